/** A problem from ranges of a workbook, in three calls to it. */

import { loadWithSurroundings } from "../review/surroundings";
import { reviewTable } from "../review/table";
import { listFields, mapFields, type PerField, ROUTE_LIMITS } from "../fields";
import type { LabelledProblem, ReadOptions, Table, TableRanges } from "../labelled";
import { TableError } from "../../cells/diagnostic";
import { areaOf, indexAt, subview, type GridView, viewOf } from "../../cells/sheet/grid-view";
import type { Appearance, Separators, Workbook } from "../../cells/sheet/workbook";
import { diagnosticOn } from "../../cells/values/diagnostics";
import { assemble } from "./assemble";
import { readOverGaps } from "./gaps";
import { mergedValuesIn, withMergesFilled } from "./merges";
import type { Parts, Ranges } from "../parts";

type Settings = ReadOptions & { readonly separators?: Separators };

interface Assembled {
  readonly labelled: LabelledProblem;
  readonly parts: Parts;
}

/** The first true number in the view's first row, whose format stands for all. A closed route may have another. */
function firstNumber(view: GridView): GridView {
  const { numbers } = view.backing.grid;
  const cells = Math.min(view.rows * view.columns, 1000);
  for (let cell = 0; cell < cells; cell++) {
    const row = Math.floor(cell / view.columns);
    const column = cell % view.columns;
    if (Number.isFinite(numbers[indexAt(view, row, column)])) return subview(view, row, column, 1, 1);
  }
  return subview(view, 0, 0, 1, 1);
}

/** Numbers stored as text have the format `@`, under which results would be text too. */
const forNumbers = (format: string): string => (format === "@" || format === "" ? "General" : format);

/** A refusal is returned and not thrown, since merged cells may yet explain it. */
function attempt(ranges: Ranges, settings: Settings): Assembled | TableError {
  try {
    return readOverGaps(ranges, (views, notices) => {
      const { labelled, parts } = assemble(views, settings);
      return { labelled: { ...labelled, notices: [...notices, ...labelled.notices] }, parts };
    });
  } catch (error) {
    if (error instanceof TableError) return error;
    throw error;
  }
}

/** Reads again with each merged value in all of its cells, if the first reading has met any of those as a blank. */
function withMerges(
  first: Assembled | TableError,
  given: Ranges,
  looks: PerField<Appearance>,
  settings: Settings,
): Assembled {
  const isRead = !(first instanceof TableError);
  const merged = mapFields(given, (range, field) => {
    const read = isRead ? first.parts.numbers[field] : undefined;
    // A reading that succeeded has no blank amounts, and may have closed up the empty halves of wide merged cells.
    const isSettled = read && (field === "supply" || field === "demand" || read.backing.grid !== range.backing.grid);
    return isSettled ? [] : mergedValuesIn(range, looks[field]?.merges ?? []);
  });
  const notices = listFields(
    mapFields(merged, (merges, field) =>
      merges.slice(0, 1).map((merge) => {
        const others = merges.length > 1 ? `, like ${merges.length - 1} more` : "";
        const notice = diagnosticOn(
          viewOf(given[field]!, merge),
          `is merged${others}, so each of its cells was given its value.`,
        );
        // One supply over two sources may be what they have between them.
        return field === "supply" || field === "demand" ? { ...notice, asks: true as const } : notice;
      }),
    ),
  ).flat();
  const filled = (): Ranges => mapFields(given, (range, field) => withMergesFilled(range, merged[field]!));
  const read = notices.length > 0 ? attempt(filled(), settings) : first;
  if (read instanceof TableError) throw read;
  return { ...read, labelled: { ...read.labelled, notices: [...notices, ...read.labelled.notices] } };
}

/** Throws a TableError that lists every bad cell. The problem's rows may be views of the grids that `book` gave. */
export async function readTable(book: Workbook, ranges: TableRanges, options: ReadOptions = {}): Promise<Table> {
  const outline = await book.outline();
  const wanted = listFields(mapFields(ranges, (area, field) => ({ area, field })));
  const { views, windows } = await loadWithSurroundings(book, outline, wanted);
  const given = mapFields(ranges, (_area, _field, index) => views[index]);
  const settings = { ...options, separators: outline.separators };
  const first = attempt(given, settings);
  const isRefused = first instanceof TableError;
  if (isRefused && !first.diagnostics.some(({ kind }) => kind === "blank-cost" || kind === "blank-cell")) throw first;

  const cells = isRefused ? given : first.parts.numbers;
  const mayHaveBlanks = isRefused || options.blankCosts !== undefined || ROUTE_LIMITS.some(({ id }) => ranges[id]);
  const samples = [cells.costs, cells.supply].map((view) => areaOf(firstNumber(view)));
  const areas = listFields(cells).map((view) => ({ ...areaOf(view), withMerges: mayHaveBlanks && !options.preview }));
  const [cost, quantity, ...rest] = await book.appearance([...samples, ...areas]);
  const looks = mapFields(cells, (_view, _field, index) => rest[index]);

  const { labelled, parts } = withMerges(first, given, looks, settings);
  return {
    ...labelled,
    ...reviewTable(labelled, parts, { outline, windows, looks }),
    ranges: mapFields(parts.numbers, areaOf),
    formats: { cost: forNumbers(cost.numberFormat), quantity: forNumbers(quantity.numberFormat) },
    nameAreas: {
      sources: parts.sources && areaOf(parts.sources.view),
      destinations: parts.destinations && areaOf(parts.destinations.view),
    },
  };
}
