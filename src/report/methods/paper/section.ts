/** A paper's table as a section of a sheet. */
import { type Box, cellName } from "../../../cells/sheet/area";
import type { MethodLabel } from "../../../core/methods/names";
import { box, type SheetBuilder } from "../../sheet/builder";
import { formatFor } from "../../sheet/formats";
import { COLORS, PERCENT, STYLES } from "../../sheet/theme";
import { isStarred, LEAST_P, type PaperCell, type PaperTable, type Unit } from "./table";

const FORMATS: Record<Unit, string> = {
  count: "#,##0",
  total: "General",
  percent: PERCENT,
  figure: "#,##0.00",
  p: `[<${LEAST_P}]"<${LEAST_P}";0.0000`,
};

const plain = (cell: PaperCell): string | number | null => (isStarred(cell) ? cell.starred : cell);

export function addPaperTable(layout: SheetBuilder, table: PaperTable): void {
  const { title, note, columns, rows, footer } = table;
  layout.heading(title);
  const body = layout.table(
    columns.map((column) => ({ title: column.title, format: column.unit && FORMATS[column.unit] })),
    [...rows, ...(footer ? [footer] : [])].map((row) => row.map(plain)),
  );
  if (footer) layout.style(box(body.row + rows.length, 0, 1, body.columns), STYLES.total);
  if (table.id === "totals") markOptima(layout, table, body);
  layout.paragraph(note, STYLES.note);
  if (table.id === "spread") addSpreadChart(layout, table, body);
}

/** The star is part of the number format, so that a total stays a number. Each problem has its own decimals. */
function markOptima(layout: SheetBuilder, { columns, rows }: PaperTable, body: Box): void {
  const first = columns.findIndex(({ unit }) => unit);
  const totals = (row: number): Box => box(body.row + row, first, 1, columns.length - first);
  rows.forEach((cells, row) => {
    const numbers = cells.map(plain).filter((cell) => typeof cell === "number");
    const format = formatFor("General", numbers);
    layout.style(totals(row), { numberFormat: `${format}_*` });
    cells.forEach((cell, column) => {
      if (column >= first) layout.fit(column, plain(cell), `${format}"*"`, 1.1);
      if (isStarred(cell))
        layout.style(box(body.row + row, column), { ...STYLES.chosen, numberFormat: `${format}"*"` });
    });
  });
  layout.style(totals(rows.length), { numberFormat: `${FORMATS.count}_*` });
}

const QUARTERS = [
  { name: "Best quarter", color: COLORS.line },
  { name: "Second quarter", color: "#7CC39F" },
  { name: "Third quarter", color: COLORS.accent },
  { name: "Worst quarter", color: COLORS.faint },
];

/** A box plot, as stacked bars: a white one up to the least gap, and then the length of each quarter. */
function addSpreadChart(layout: SheetBuilder, { rows }: PaperTable, body: Box): void {
  const lengths = rows.map((cells, at) =>
    QUARTERS.map((_, quarter) => {
      const [from, to] = cells.slice(quarter + 1);
      const formula = `=${cellName(body.row + at, quarter + 2)}-${cellName(body.row + at, quarter + 1)}`;
      return { formula, value: Number(to) - Number(from) };
    }),
  );
  const header = box(body.row - 1, body.columns, 1, QUARTERS.length);
  layout.put(header.row, header.column, [QUARTERS.map(({ name }) => `${name}'s width`)], {
    ...STYLES.header,
    align: "right",
  });
  layout.put(body.row, body.columns, lengths, { ...STYLES.body, ...STYLES.note, numberFormat: PERCENT });
  const height = 8 + Math.ceil(1.2 * rows.length);
  layout.chart({
    kind: "stacked",
    color: "#FFFFFF",
    name: " ",
    title: "Gap to the optimum, from the least to the worst",
    categories: box(body.row, 0, rows.length),
    values: box(body.row, 1, rows.length),
    more: QUARTERS.map((quarter, at) => ({ ...quarter, values: box(body.row, body.columns + at, rows.length) })),
    numberFormat: "0%",
    position: box(layout.row, 0, height, body.columns + QUARTERS.length),
  });
  layout.row += height;
}

/** States each of the user's own methods, so that the sheet can be repeated from what it says. */
export function addRecipes(
  layout: SheetBuilder,
  methods: readonly (Pick<MethodLabel, "name" | "recipe"> | undefined)[],
): void {
  for (const method of methods)
    if (method?.recipe) layout.paragraph(`The recipe of ${method.name}: ${method.recipe}`, STYLES.note);
}
