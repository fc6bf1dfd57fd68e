/** A view of some cells of a grid that can see past its own edges, and can be transposed so that rows act as columns. */

import { type Area, areaName, type Box, intersect } from "./area";
import type { Cell, Grid } from "./grid";
import { isClosedMarker, parseNumber, tidy } from "../values/numbers";

/** `sign` is the `<=` or `=` of a Solver constraint. `marker` closes a route. `number` may be stored as text. */
export type Kind = "blank" | "number" | "marker" | "sign" | "text" | "error";

/** A grid and where it lies. A formula's argument lies on no sheet. */
interface Backing {
  readonly grid: Grid;
  readonly box: Box;
  readonly sheet: string | undefined;
  /** The field that the cells are for, such as "costs" or "supply". */
  readonly field: string;
  /** The rows of the sheet that were left out, in order. All rows but those of an `Area` are counted without them. */
  readonly skipped: readonly number[];
  /** The same for columns. */
  readonly skippedColumns: readonly number[];
  /** The kind of each of the grid's `others`, once it has been asked for. */
  readonly kinds: (Kind | undefined)[];
  /** The text of each of the grid's `others`, once it has been asked for. */
  readonly texts: (string | undefined)[];
}

export interface GridView extends Box {
  readonly backing: Backing;
  readonly transposed: boolean;
}

/** A view of the whole grid, which was read from `area` if it has one. */
export function viewOfGrid(grid: Grid, field: string, area?: Area): GridView {
  const box = { row: area?.row ?? 0, column: area?.column ?? 0, rows: grid.rows, columns: grid.columns };
  return {
    ...box,
    transposed: false,
    backing: { grid, box, field, sheet: area?.sheet, skipped: [], skippedColumns: [], kinds: [], texts: [] },
  };
}

export function transpose(view: GridView): GridView {
  const { row, column, rows, columns, transposed, backing } = view;
  return { row: column, column: row, rows: columns, columns: rows, transposed: !transposed, backing };
}

/** A box counted from the view's corner. It may reach outside the view. */
export function subview(view: GridView, row: number, column: number, rows: number, columns: number): GridView {
  const { transposed, backing } = view;
  return { row: view.row + row, column: view.column + column, rows, columns, transposed, backing };
}

export const columnOf = (view: GridView, column: number): GridView => subview(view, 0, column, view.rows, 1);

/** A row, transposed so that it reads as a column. */
export const rowOf = (view: GridView, row: number): GridView => columnOf(transpose(view), row);

export function boxOf(view: GridView): Box {
  const { row, column, rows, columns } = view.transposed ? transpose(view) : view;
  return { row, column, rows, columns };
}

/** Gives the number that a line has on the sheet, where the skipped lines are counted too. */
function withSkipped(skipped: readonly number[], line: number): number {
  let low = 0;
  let high = skipped.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (skipped[middle] - middle <= line) low = middle + 1;
    else high = middle;
  }
  return line + low;
}

/** A view's row as it is numbered on the sheet. */
export const sheetRow = ({ backing }: GridView, row: number): number => withSkipped(backing.skipped, row);

/** Where the view lies on its sheet. */
export function areaOf(view: GridView): Area {
  const box = boxOf(view);
  const row = sheetRow(view, box.row);
  const last = sheetRow(view, box.row + box.rows - 1);
  const { sheet = "", skippedColumns } = view.backing;
  const [column, right] = [box.column, box.column + box.columns - 1].map((line) => withSkipped(skippedColumns, line));
  return { sheet, row, column, rows: box.rows && last - row + 1, columns: box.columns && right - column + 1 };
}

/** The same cells seen through another box, which is not transposed. */
export function viewOf({ backing }: GridView, { row, column, rows, columns }: Box): GridView {
  return { row, column, rows, columns, transposed: false, backing };
}

export const isOnSheet = (view: GridView): boolean => view.backing.sheet !== undefined;

const shareSheet = (a: GridView, b: GridView): boolean => isOnSheet(a) && a.backing.sheet === b.backing.sheet;

export const overlaps = (a: GridView, b: GridView): boolean =>
  shareSheet(a, b) && intersect(boxOf(a), boxOf(b)) !== null;

/** Whether two views start on the same row of the same sheet, or column if both are transposed. */
export const isLevel = (a: GridView, b: GridView): boolean =>
  shareSheet(a, b) && a.transposed === b.transposed && a.row === b.row;

/** A cell's place in the grid's arrays, or -1 outside the grid. */
export function indexAt(view: GridView, row: number, column: number): number {
  const { box } = view.backing;
  const down = (view.transposed ? view.column + column : view.row + row) - box.row;
  const across = (view.transposed ? view.row + row : view.column + column) - box.column;
  return down < 0 || across < 0 || down >= box.rows || across >= box.columns ? -1 : down * box.columns + across;
}

export function valueAt(view: GridView, row: number, column = 0): Cell {
  const { numbers, others, otherIndex } = view.backing.grid;
  const index = indexAt(view, row, column);
  if (index < 0) return null;
  const number = numbers[index];
  return number === number ? number : others[otherIndex[index]];
}

function kindOf(cell: Cell): Kind {
  if (cell === null) return "blank";
  if (typeof cell !== "string") return "error";
  const text = tidy(cell);
  if (text === "") return "blank";
  if (parseNumber(text)) return "number";
  if (/^([<>]?=|=[<>=]|[<>≤≥≦≧⩽⩾])$/.test(text)) return "sign";
  return isClosedMarker(text) ? "marker" : "text";
}

export function kindAt(view: GridView, row: number, column = 0): Kind {
  const { grid, kinds } = view.backing;
  const index = indexAt(view, row, column);
  if (index < 0) return "blank";
  const number = grid.numbers[index];
  if (number === number) return "number";
  const place = grid.otherIndex[index];
  return (kinds[place] ??= kindOf(grid.others[place]));
}

function textOf(cell: Cell): string {
  if (typeof cell === "object") return cell?.error ?? "";
  return typeof cell === "string" ? tidy(cell) : `${cell}`.toUpperCase();
}

/** A cell as a label. */
export function textAt(view: GridView, row: number, column = 0): string {
  const { grid, texts } = view.backing;
  const index = indexAt(view, row, column);
  if (index < 0) return "";
  const number = grid.numbers[index];
  if (number === number) return `${number}`;
  const place = grid.otherIndex[index];
  return (texts[place] ??= textOf(grid.others[place]));
}

/** A cell's text if it is words, and not a number, a sign or a marker. */
export const wordsAt = (view: GridView, row: number, column = 0): string =>
  kindAt(view, row, column) === "text" ? textAt(view, row, column) : "";

/** A cell's number for judging a layout, where a guess at `1,234` does no harm. NaN if it has none. */
export function roughNumberAt(view: GridView, row: number, column = 0): number {
  const cell = valueAt(view, row, column);
  if (typeof cell === "number") return cell;
  const number = kindAt(view, row, column) === "number" ? parseNumber(cell as string) : null;
  if (!number) return NaN;
  return Number.isNaN(number["."]) ? number[","] : number["."];
}

/** Applies `read` to each cell in the view's first column. */
export function down<T>(line: GridView, read: (view: GridView, row: number) => T): T[] {
  const results: T[] = [];
  for (let row = 0; row < line.rows; row++) results.push(read(line, row));
  return results;
}

export function everyRow(line: GridView, holds: (row: number) => boolean): boolean {
  for (let row = 0; row < line.rows; row++) if (!holds(row)) return false;
  return true;
}

/** Visits each different text in a view, at the first cell that holds it. */
export function forEachText(view: GridView, visit: (text: string, row: number, column: number) => void): void {
  const { grid, box: whole } = view.backing;
  const box = intersect(boxOf(view), whole);
  if (!box) return;
  const cells = otherCellsIn(grid);
  const seen = new Uint8Array(grid.others.length);
  const first = indexAt(viewOf(view, box), 0, 0);
  const last = indexAt(viewOf(view, box), box.rows - 1, box.columns - 1);
  for (let at = 0; at < cells.length && cells[at] <= last; at++) {
    const place = grid.otherIndex[cells[at]];
    if (cells[at] < first || seen[place]) continue;
    const down = whole.row + Math.floor(cells[at] / whole.columns);
    const across = whole.column + (cells[at] % whole.columns);
    if (across < box.column || across >= box.column + box.columns) continue;
    seen[place] = 1;
    const text = grid.others[place];
    if (typeof text !== "string") continue;
    if (view.transposed) visit(text, across - view.row, down - view.column);
    else visit(text, down - view.row, across - view.column);
  }
}

const otherCells = new WeakMap<Grid, Int32Array>();

/** The places in a grid's arrays of the cells that are neither blank nor numbers. A large matrix has few of them. */
export function otherCellsIn(grid: Grid): Int32Array {
  let cells = otherCells.get(grid);
  if (!cells) {
    const { otherIndex } = grid;
    let count = 0;
    cells = new Int32Array(1024);
    for (let index = 0; index < otherIndex.length; index++) {
      if (otherIndex[index] === 0) continue;
      if (count === cells.length) cells = doubled(cells);
      cells[count++] = index;
    }
    otherCells.set(grid, (cells = cells.subarray(0, count)));
  }
  return cells;
}

function doubled(items: Int32Array): Int32Array {
  const longer = new Int32Array(2 * items.length);
  longer.set(items);
  return longer;
}

/** Lines shorter than this are quicker to go over again than to look up. */
const WORTH_KEEPING = 48;

/** Remembers what `read` makes of each long line, since the search for a table comes back to it many times. */
export function perLine<T>(read: (line: GridView) => T): (line: GridView) => T {
  const kept = new WeakMap<Backing, Map<string, T>>();
  return (line) => {
    if (line.rows < WORTH_KEEPING) return read(line);
    const results = kept.get(line.backing) ?? new Map<string, T>();
    const key = `${line.transposed} ${line.row} ${line.column} ${line.rows}`;
    if (!results.has(key)) kept.set(line.backing, results.set(key, read(line)));
    return results.get(key)!;
  };
}

/** How many cells of each kind the view's first column has. */
export const countKinds = perLine((line): Readonly<Record<Kind, number>> => {
  const counts = { blank: 0, number: 0, marker: 0, sign: 0, text: 0, error: 0 };
  if (line.rows >= WORTH_KEEPING && !intersect(boxOf(columnOf(line, 0)), line.backing.box))
    return { ...counts, blank: line.rows };
  for (let row = 0; row < line.rows; row++) {
    const kind = kindAt(line, row);
    if (kind === "number") counts.number++;
    else if (kind === "blank") counts.blank++;
    else counts[kind]++;
  }
  return counts;
});

export const isEmpty = (line: GridView): boolean => countKinds(line).blank === line.rows;

export function isBlankRow(view: GridView, row: number): boolean {
  for (let column = 0; column < view.columns; column++) if (kindAt(view, row, column) !== "blank") return false;
  return true;
}

function trimRows(view: GridView): GridView {
  let first = 0;
  let end = view.rows;
  while (end > 0 && isBlankRow(view, end - 1)) end--;
  while (first < end && isBlankRow(view, first)) first++;
  return subview(view, first, 0, end - first, view.columns);
}

/** The view without its empty margins, or null if it is all empty. */
export function trim(view: GridView): GridView | null {
  const read = intersect(boxOf(view), view.backing.box);
  const trimmed = read && trimRows(transpose(trimRows(viewOf(view, read))));
  if (!trimmed?.rows) return null;
  return view.transposed ? trimmed : transpose(trimmed);
}

/** How a message starts when it is about these cells: `Sheet1!B2`, or `Row 2, column 3 of costs` in a formula. */
export function placeName(view: GridView): string {
  const area = areaOf(view);
  if (isOnSheet(view)) return areaName(area);
  const { field, box } = view.backing;
  const single = area.rows * area.columns === 1 && box.rows * box.columns > 1;
  return single ? `Row ${area.row + 1}, column ${area.column + 1} of ${field}` : `The ${field} argument`;
}
