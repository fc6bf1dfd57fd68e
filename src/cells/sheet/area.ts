/** Rectangles of cells, and their A1 addresses. Rows and columns count from 0. */

export interface Box {
  readonly row: number;
  readonly column: number;
  readonly rows: number;
  readonly columns: number;
}

export interface Area extends Box {
  readonly sheet: string;
}

export const SHEET_ROWS = 1_048_576;
export const SHEET_COLUMNS = 16_384;

export function columnName(column: number): string {
  return (column < 26 ? "" : columnName(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));
}

export function cellName(row: number, column: number): string {
  return `${columnName(column)}${row + 1}`;
}

/** `B2:F5`, or `B2` for one cell. */
export function boxName({ row, column, rows, columns }: Box): string {
  const first = cellName(row, column);
  return rows * columns === 1 ? first : `${first}:${cellName(row + rows - 1, column + columns - 1)}`;
}

/** Quotes a sheet's name wherever a formula would need it. */
export function quoteSheet(sheet: string): string {
  const plain = /^[A-Za-z_]\w*$/.test(sheet) && !/^([A-Z]{1,3}\d+|R\d*(C\d*)?|C\d*|TRUE|FALSE)$/i.test(sheet);
  return plain ? sheet : `'${sheet.replace(/'/g, "''")}'`;
}

/** `Sheet1!B2:F5`. */
export function areaName(area: Area): string {
  return `${quoteSheet(area.sheet)}!${boxName(area)}`;
}

interface Corner {
  readonly row: number | undefined;
  readonly column: number | undefined;
}

function parseCorner(text: string): Corner | null {
  const match = /^(?:\$?([A-Z]{1,3}))?(?:\$?([1-9]\d*))?$/.exec(text.trim().toUpperCase());
  if (!match?.[0]) return null;
  const column = match[1] ? [...match[1]].reduce((n, letter) => n * 26 + letter.charCodeAt(0) - 64, 0) - 1 : undefined;
  const row = match[2] ? Number(match[2]) - 1 : undefined;
  return (column ?? 0) < SHEET_COLUMNS && (row ?? 0) < SHEET_ROWS ? { row, column } : null;
}

/** Reads `B2`, `$B$2:$F$5`, `B:F` or `2:5`. Anything else gives null. */
export function parseBox(text: string): Box | null {
  const parts = text.split(":").map(parseCorner);
  const [from, to = from] = parts;
  if (parts.length > 2 || !from || !to) return null;
  const wholeColumns = from.row === undefined;
  const wholeRows = from.column === undefined;
  if (wholeColumns !== (to.row === undefined) || wholeRows !== (to.column === undefined)) return null;
  if (parts.length === 1 && (wholeColumns || wholeRows)) return null;
  const top = from.row ?? 0;
  const bottom = to.row ?? SHEET_ROWS - 1;
  const left = from.column ?? 0;
  const right = to.column ?? SHEET_COLUMNS - 1;
  return {
    row: Math.min(top, bottom),
    column: Math.min(left, right),
    rows: Math.abs(bottom - top) + 1,
    columns: Math.abs(right - left) + 1,
  };
}

/** Reads an address with or without a sheet and a leading `=`. Anything else, a name included, gives null. */
export function parseArea(text: string, defaultSheet: string): Area | null {
  const address = text.trim().replace(/^=/, "");
  const bang = address.lastIndexOf("!");
  const box = parseBox(address.slice(bang + 1));
  const named = address.slice(0, Math.max(bang, 0));
  const quoted = /^'((?:[^']|'')+)'$/.exec(named);
  const sheet = bang < 0 ? defaultSheet : quoted ? quoted[1].replace(/''/g, "'") : named;
  return box && sheet && !/[:\\/?*[\]]/.test(sheet) ? { sheet, ...box } : null;
}

/** The part of `area` inside `box`, or null when they do not meet. */
export function intersect<T extends Box>(area: T, box: Box): T | null {
  const row = Math.max(area.row, box.row);
  const column = Math.max(area.column, box.column);
  const rows = Math.min(area.row + area.rows, box.row + box.rows) - row;
  const columns = Math.min(area.column + area.columns, box.column + box.columns) - column;
  return rows > 0 && columns > 0 ? { ...area, row, column, rows, columns } : null;
}

export const cellCount = ({ rows, columns }: Box): number => rows * columns;

/** Whether two areas share a cell. */
export const meets = (a: Area, b: Area): boolean => a.sheet === b.sheet && intersect(a, b) !== null;

export function holds(outer: Box, inner: Box): boolean {
  const shared = intersect(inner, outer);
  return shared !== null && cellCount(shared) === cellCount(inner);
}

export const contains = (outer: Area, inner: Area): boolean => outer.sheet === inner.sheet && holds(outer, inner);

export function grow<T extends Box>(box: T, up: number, left: number, down = 0, right = 0): T {
  return {
    ...box,
    row: box.row - up,
    column: box.column - left,
    rows: box.rows + up + down,
    columns: box.columns + left + right,
  };
}

/** The smallest box that holds both. */
export function span<T extends Box>(a: T, b: Box): T {
  const row = Math.min(a.row, b.row);
  const column = Math.min(a.column, b.column);
  const rows = Math.max(a.row + a.rows, b.row + b.rows) - row;
  return { ...a, row, column, rows, columns: Math.max(a.column + a.columns, b.column + b.columns) - column };
}
