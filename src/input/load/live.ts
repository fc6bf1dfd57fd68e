/** Ranges for formulas that follow a table's edits. A formula sees less than the pane does, so each choice is tried. */

import { type Area, grow, span } from "../../cells/sheet/area";
import { readArguments } from "./arguments";
import type { Row } from "../../cells/values/cells";
import type { Grid } from "../../cells/sheet/grid";
import type { LabelledProblem, Table, TableRanges } from "../labelled";
import { TableError } from "../../cells/diagnostic";
import { loadRanges } from "../../cells/sheet/load";
import { keyOf, nameLine } from "../../cells/values/names";
import { listFields, mapFields, ROUTE_LIMITS } from "../fields";
import { areaOf, columnOf, transpose, subview, type GridView } from "../../cells/sheet/grid-view";
import type { Workbook } from "../../cells/sheet/workbook";

function sameRow(a: Row, b: Row): boolean {
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return a.length === b.length;
}

const sameRows = (a: readonly Row[] = [], b: readonly Row[] = []): boolean =>
  a.length === b.length && a.every((row, index) => sameRow(row, b[index]));

function isSame(read: LabelledProblem, table: Table): boolean {
  const a = read.problem;
  const b = table.problem;
  return (
    read.layout === table.layout &&
    read.sourcesInColumns === table.sourcesInColumns &&
    sameRows([a.supply, a.demand], [b.supply, b.demand]) &&
    sameRows(a.costs, b.costs) &&
    ROUTE_LIMITS.every(({ id }) => sameRows(a[id], b[id]))
  );
}

const sharedNames = (read: LabelledProblem, table: Table): number =>
  (["sources", "destinations"] as const).filter((side) =>
    read[side].every((name, index) => name === table[side][index]),
  ).length;

/** A line of amounts together with its names, if they are one or two lines before it, and alone. */
function amountChoices(line: GridView, names: readonly string[]): Area[] {
  const values = line.columns > 1 ? transpose(line) : line;
  const [wanted] = names.map(keyOf);
  const offset = [1, 2].find((lines) => nameLine(columnOf(values, -lines)).keys.includes(wanted));
  return offset ? [areaOf(subview(values, 0, -offset, values.rows, offset + 1)), areaOf(line)] : [areaOf(line)];
}

function costChoices({ ranges: { costs }, nameAreas, layout }: Table): Area[] {
  const names = [nameAreas?.sources, nameAreas?.destinations].filter((area) => area?.sheet === costs.sheet) as Area[];
  const level = names.filter(
    (area) =>
      (area.row === costs.row && area.rows === costs.rows) ||
      (area.column === costs.column && area.columns === costs.columns),
  );
  const labelled = level.reduce(span, costs);
  if (layout === "list") return labelled.row > 0 ? [labelled, grow(labelled, 1, 0)] : [labelled];
  return level.length > 0 ? [labelled, costs] : [costs];
}

/**
 * Ranges that a formula reads as the very same problem, in the same order, with the table's names if any do. Null
 * when there are none: when blank costs were filled in, say, or the amounts are far from names in another order.
 */
export async function formulaRanges(book: Workbook, table: Table): Promise<TableRanges | null> {
  const { ranges } = table;
  const amounts = (["supply", "demand"] as const).map((field) => ({ area: ranges[field], field }));
  const lines = await loadRanges(book, await book.outline(), amounts);
  const supplies = amountChoices(lines[0], table.sources);
  const demands = amountChoices(lines[1], table.destinations);
  const withNames = (area: Area | undefined): (Area | undefined)[] =>
    area && table.layout === "matrix" && area.row > 0 && area.column > 0 ? [area, grow(area, 1, 1)] : [area];
  const unlimited = costChoices(table).flatMap((costs) =>
    supplies.flatMap((supply) => demands.map((demand): TableRanges => ({ costs, supply, demand }))),
  );
  const choices = ROUTE_LIMITS.reduce((known, { id }) => {
    const areas = withNames(ranges[id]);
    return known.flatMap((choice) => areas.map((area) => ({ ...choice, [id]: area })));
  }, unlimited);
  const grids = new Map<Area, Grid>();
  let fallback: TableRanges | null = null;
  for (const choice of choices) {
    const missing = listFields(choice).filter((area) => !grids.has(area));
    const wanted = grids.size === 0 ? [...new Set([...missing, ...supplies, ...demands])] : missing;
    if (wanted.length > 0) (await book.read(wanted)).forEach((grid, index) => grids.set(wanted[index], grid));
    try {
      const read = readArguments(mapFields(choice, (area) => grids.get(area)!));
      if (!isSame(read, table)) continue;
      const found = mapFields(choice, (area) => area);
      if (sharedNames(read, table) === 2) return found;
      if (!read.labelled || sharedNames(read, table) > 0) fallback ??= found;
    } catch (error) {
      if (!(error instanceof TableError)) throw error;
    }
  }
  return fallback;
}
