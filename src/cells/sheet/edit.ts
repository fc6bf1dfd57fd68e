/** What a user can do to a sheet, and where that leaves a range. */
import { type Area, SHEET_COLUMNS, SHEET_ROWS } from "./area";

export type SheetEdit = { readonly sheet: string } & (
  | { readonly kind: "typed" | "shifted"; readonly area: Area }
  | LineEdit
  | { readonly kind: "renamed"; readonly to: string }
  | { readonly kind: "deleted" }
);

/** Whole rows or columns came at `at`, or went from there if `count` is negative. */
interface LineEdit {
  readonly kind: "lines";
  readonly axis: "row" | "column";
  readonly at: number;
  readonly count: number;
}

/** As in Excel, a range grows by lines that are inserted inside it, and not by those at its edges. */
function afterLines(area: Area, { axis, at, count }: LineEdit): Area | null {
  const size = axis === "row" ? "rows" : "columns";
  const limit = axis === "row" ? SHEET_ROWS : SHEET_COLUMNS;
  if (area[size] === limit) return area;
  const shifted = (line: number): number => Math.min(Math.max(at, line + count), limit);
  const past = area[axis] + area[size];
  const start = area[axis] < at ? area[axis] : shifted(area[axis]);
  const end = past <= at ? past : shifted(past);
  return end > start ? { ...area, [axis]: start, [size]: end - start } : null;
}

const isOnSheet = (area: Area, { sheet }: SheetEdit): boolean => area.sheet.toLowerCase() === sheet.toLowerCase();

/** Where the cells of an area are after an edit, or null if they are all gone. */
export function areaAfter(area: Area, edit: SheetEdit): Area | null {
  if (!isOnSheet(area, edit)) return area;
  if (edit.kind === "lines") return afterLines(area, edit);
  if (edit.kind === "renamed") return { ...area, sheet: edit.to };
  return edit.kind === "deleted" ? null : area;
}

/**
 * Whether some cells were inserted or deleted above the area or to its left. Before ExcelApi 1.14, Excel does not say
 * which way their neighbours were shifted, so there is no telling where the area's cells went.
 */
export function mayDisplace(edit: SheetEdit, area: Area): boolean {
  if (edit.kind !== "shifted" || !isOnSheet(area, edit)) return false;
  const { row, column, rows, columns } = edit.area;
  const isBefore = row < area.row + area.rows && column < area.column + area.columns;
  return isBefore && (row + rows > area.row || column + columns > area.column);
}
