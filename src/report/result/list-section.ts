/** One list on a sheet: its heading, its rows, a row of totals, its note and its chart. */
import { boxName, cellName, SHEET_ROWS, type Box } from "../../cells/sheet/area";
import { ProblemError } from "../../core/errors";
import { box, type SheetBuilder } from "../sheet/builder";
import { COLORS, STYLES } from "../sheet/theme";
import { numberText, sum } from "../words";
import { rowCount, shownIn } from "./lists";
import type { Addresses, Column, List, Unit } from "./report";

export type UnitFormats = Readonly<Record<Unit, string>>;

/** Where each column of a list is, by its id. */
export interface PlacedList {
  readonly bodies: ReadonlyMap<string, Box>;
  readonly sums: ReadonlyMap<string, string>;
  /** Writes the cells' formulas, which may point at sections that were laid out later. */
  link(at: Addresses): void;
}

/** The rows that the sections under a list may need. */
const ROWS_BELOW = 20;
const CHART_ROWS = 16;
/** The height of one bar. */
const BAR_ROWS = 0.7;
const CHART_COLUMNS = 5;
const LINE_COLORS = [COLORS.bar, COLORS.text, "#D98E04", STYLES.fault.color];
/** As wide as the button that a filter puts in each heading. */
const FILTER_BUTTON = "00";

/** A formula is left empty, for `link` to fill in. */
function contentOf(
  { cells, formula }: Column,
  row: number,
): string | number | { formula: string; value: number } | null {
  const value = cells[row];
  if (value === Infinity) return "No limit";
  if (typeof value === "number") return formula ? { formula: "", value } : value;
  return value === null ? null : String(value);
}

interface Placing {
  /** Under a wide matrix, lets the names in the second column run on, so that they do not widen its columns. */
  readonly spans?: boolean;
  readonly filtered?: boolean;
}

export function addList(
  layout: SheetBuilder,
  list: List,
  formats: UnitFormats,
  { spans, filtered }: Placing,
): PlacedList {
  const columns = list.columns.filter(shownIn("sheet"));
  const top = layout.row + 1;
  const count = rowCount(list);
  if (top + count + ROWS_BELOW >= SHEET_ROWS) {
    const fault = `The list "${list.title}" would end in row ${numberText(top + count)}, and a sheet has no room for that`;
    throw new ProblemError("too-large", `${fault}. Use "ldvam solve --json", or group nearby places.`);
  }
  const span = spans && !columns[1].unit ? layout.spanFor(1, columns[1].cells.map(String)) : 1;
  const formatOf = ({ unit }: Column): string | undefined => unit && formats[unit];
  const rows = columns[0].cells.map((_, row) => columns.map((column) => contentOf(column, row)));
  const headings = columns.map((column, at) => ({
    title: column.title,
    format: formatOf(column),
    span: at === 1 ? span : 1,
  }));
  const body = layout.table(headings, rows);
  const bodies = new Map(columns.map(({ id }, at) => [id, box(top, at > 1 ? at + span - 1 : at, count)]));
  for (const { id, alarming } of columns) if (alarming && count > 0) layout.highlight(bodies.get(id)!, STYLES.warning);
  list.chosen?.forEach((isChosen, row) => isChosen && layout.style(box(top + row, 0, 1, 2), STYLES.chosen));

  if (filtered) {
    layout.filter = box(top - 1, 0, count + 1, body.columns);
    // A button sits at the right of each heading, where it would hide the end of a title that is aligned with numbers.
    columns.forEach(({ title, unit }, at) => {
      layout.fit(at, title + FILTER_BUTTON.repeat(unit ? 2 : 1));
      if (unit) layout.style(box(top - 1, at), { align: "center" });
    });
    layout.row++;
  }

  const sums = new Map<string, string>();
  for (const column of columns.filter(({ summed }) => summed)) {
    const own = bodies.get(column.id)!;
    const total = count > 0 ? { formula: `=SUM(${boxName(own)})`, value: sum(column.cells.map(Number)) } : 0;
    sums.set(column.id, boxName(layout.put(layout.row, own.column, [[total]], { numberFormat: formatOf(column) })));
  }
  if (sums.size > 0) {
    layout.put(layout.row, 0, [["Total"]]);
    layout.style(box(layout.row++, 0, 1, body.columns), STYLES.total);
  }
  if (list.note) layout.paragraph(list.note, STYLES.note);
  if (list.chart) {
    const lines = list.chart.lines.map((id, at) => {
      const name = columns.find((column) => column.id === id)!.title;
      return { name, values: bodies.get(id)!, color: LINE_COLORS[at] };
    });
    const [{ name, values }, ...more] = lines;
    const { bars } = list.chart;
    const height = bars ? Math.max(CHART_ROWS / 2, Math.ceil(BAR_ROWS * count) + 4) : CHART_ROWS;
    const position = box(layout.row + 1, 0, height, Math.max(CHART_COLUMNS, body.columns));
    const categories = bodies.get(columns[0].id)!;
    layout.chart({
      ...(!bars && { kind: "line", name, more }),
      title: list.chart.title,
      categories,
      values,
      numberFormat: bars ? formats.share : formats.quantity,
      position,
    });
    layout.row += height + 1;
  }

  function link(at: Addresses): void {
    rows.forEach((cells, row) => {
      const cell = (id: string): string => cellName(top + row, bodies.get(id)!.column);
      // Joining makes one flat string, where a template would keep each of its pieces in memory.
      cells.forEach((content, column) => {
        if (content && typeof content === "object")
          content.formula = ["=", columns[column].formula!(cell, at, row)].join("");
      });
    });
  }
  return { bodies, sums, link };
}
