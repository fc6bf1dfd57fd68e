/** The labelled allocation matrix of a plan sheet, with totals as formulas along both edges. */
import { tidy } from "../../core/model/decimals";
import type { Plan } from "../../core/problem";
import { boxName, cellName, SHEET_COLUMNS, SHEET_ROWS, type Box } from "../../cells/sheet/area";
import type { LabelledProblem } from "../../input/labelled";
import { box, type SheetBuilder } from "../sheet/builder";
import type { Content } from "../sheet/sheet";
import { COLORS, STYLES } from "../sheet/theme";

/** Past this many routes only the used cells are written, and the sheet does not carry the costs. */
const DENSE_ROUTES = 20_000;
/** Rows and columns that the rest of the sheet may need. */
const MARGIN = 100;
export const CLOSED = "x";

/** The sources or the destinations, as one edge of the matrix shows them. */
interface MatrixEdge {
  readonly names: readonly string[];
  readonly stated: ArrayLike<number>;
  readonly left: readonly number[];
  readonly titles: readonly [moved: string, stated: string, left: string];
}

/** Where the parts of an allocation matrix are. */
export interface Allocation {
  readonly body: Box;
  readonly turned: boolean;
  /** Whether the matrix is small enough to be written in full. */
  readonly dense: boolean;
  /** The cells of each side's own amounts, and of what the plan leaves of them. */
  readonly supply: { readonly stated: Box; readonly left: Box };
  readonly demand: { readonly stated: Box; readonly left: Box };
  /** Gives the address of a route's cell. */
  cellOf(source: number, destination: number): string;
  /** Gives the address of the total that a source ships. */
  sentCell(source: number): string;
}

/** Whether to put sources in columns: as the input has them, unless only the other way fits. Null if neither does. */
export function orientation({ sources, destinations, sourcesInColumns }: LabelledProblem): boolean | null {
  const fits = (turned: boolean): boolean => {
    const [down, across] = turned ? [destinations, sources] : [sources, destinations];
    return across.length + MARGIN <= SHEET_COLUMNS && 2 * down.length + across.length + MARGIN <= SHEET_ROWS;
  };
  return [sourcesInColumns, !sourcesInColumns].find(fits) ?? null;
}

export function isDense({ sources, destinations }: LabelledProblem): boolean {
  return sources.length * destinations.length <= DENSE_ROUTES;
}

export function cornerText(turned: boolean): string {
  return turned ? "To \\ From" : "From \\ To";
}

/** Styles a matrix whose labels are just above and to the left of `body`, with `totals` lines after it each way. */
export function styleMatrix(layout: SheetBuilder, body: Box, totals: number, format: string): void {
  const { row, rows, columns } = body;
  layout.style(box(row - 1, 0, 1, 1 + columns + totals), STYLES.header);
  layout.style(box(row, 0, rows), STYLES.label);
  layout.style(box(row, 0, rows, 1 + columns + totals), STYLES.body);
  layout.style(box(row, 1 + columns, rows, totals), { fill: COLORS.band });
  layout.style(box(row, 1 + columns, rows, Math.min(1, totals)), { bold: true });
  layout.style(box(row + rows, 0, totals, 1 + columns), { fill: COLORS.band, ...STYLES.body });
  layout.style(box(row + rows, 0, Math.min(1, totals), 1 + columns), STYLES.total);
  layout.style(box(row - 1, 1, 1 + rows + totals, columns + totals), { align: "right" });
  layout.style(box(row, 1, rows + totals, columns + totals), { numberFormat: format });
  layout.even(body);
  layout.row = row + rows + totals;
}

/** The three totals of one line: what it moves, what it states, and the difference. */
function lineTotals(side: MatrixEdge, index: number, line: Box, cellAfter: (step: number) => string): Content[] {
  const [stated, left] = [side.stated[index], side.left[index]];
  const difference = `${cellAfter(1)}-${cellAfter(0)}`;
  // Decimals can leave 1E-17 over, which would be marked as a shortfall. Rounding to 13 digits removes it.
  const places = Math.max(0, 12 - Math.floor(Math.log10(stated || 1)));
  return [
    { formula: `=SUM(${boxName(line)})`, value: tidy(stated - left) },
    stated,
    { formula: `=ROUND(${difference},${places})`, value: left },
  ];
}

/** Marking the used routes is left to the caller, who may also have faults to mark. */
export function addAllocation(
  layout: SheetBuilder,
  table: LabelledProblem,
  plan: Plan,
  { turned, format }: { turned: boolean; format: string },
): Allocation {
  const { supply, demand } = table.problem;
  const sides: MatrixEdge[] = [
    { names: table.sources, stated: supply, left: plan.unusedSupply, titles: ["Shipped", "Supply", "Unused"] },
    { names: table.destinations, stated: demand, left: plan.unmetDemand, titles: ["Received", "Demand", "Unmet"] },
  ];
  const [down, across] = turned ? sides.reverse() : sides;
  const body = box(layout.row + 1, 1, down.names.length, across.names.length);
  const [below, right] = [body.row + body.rows, 1 + body.columns];
  const placeOf = (source: number, destination: number): [number, number] =>
    turned ? [destination, source] : [source, destination];

  layout.put(layout.row, 0, [[cornerText(turned), ...across.names, ...down.titles]]);
  const names = [...down.names, ...across.titles].map((name) => [name]);
  layout.put(body.row, 0, names);

  const dense = isDense(table);
  const unused = (row: number, column: number): Content => {
    const [source, destination] = placeOf(row, column);
    return table.problem.costs[source][destination] === null ? CLOSED : null;
  };
  const cells = dense ? down.names.map((_, row) => across.names.map((_, column) => unused(row, column))) : [];
  for (const { source, destination, quantity } of plan.shipments) {
    const [row, column] = placeOf(source, destination);
    if (dense) cells[row][column] = quantity;
    else layout.place(body.row + row, 1 + column, [[quantity]]);
  }
  layout.place(body.row, 1, cells);

  const rowTotals = down.names.map((_, index) => {
    const row = body.row + index;
    return lineTotals(down, index, box(row, 1, 1, body.columns), (step) => cellName(row, right + step));
  });
  const columnTotals = across.names.map((_, index) =>
    lineTotals(across, index, box(body.row, 1 + index, body.rows), (step) => cellName(below + step, 1 + index)),
  );
  const totalRows = across.titles.map((_, step) => columnTotals.map((totals) => totals[step]));
  layout.put(body.row, right, rowTotals, { numberFormat: format });
  layout.put(below, 1, totalRows, { numberFormat: format });
  styleMatrix(layout, body, 3, format);
  const beside = { stated: box(body.row, right + 1, body.rows), left: box(body.row, right + 2, body.rows) };
  const under = { stated: box(below + 1, 1, 1, body.columns), left: box(below + 2, 1, 1, body.columns) };
  for (const { left } of [beside, under]) {
    layout.highlight(left, STYLES.warning);
    layout.highlight(left, STYLES.fault, `N(${cellName(left.row, left.column)})<0`);
  }
  if (cells.some((line) => line.includes(CLOSED))) layout.paragraph(`${CLOSED} is a closed route.`, STYLES.note);

  const cellOf = (source: number, destination: number): string => {
    const [row, column] = placeOf(source, destination);
    return cellName(body.row + row, 1 + column);
  };
  const sentCell = (source: number): string =>
    turned ? cellName(below, 1 + source) : cellName(body.row + source, right);
  return { body, turned, dense, supply: turned ? under : beside, demand: turned ? beside : under, cellOf, sentCell };
}
