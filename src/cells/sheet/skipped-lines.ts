/** Closes up lines of a sheet that are no part of a table. Addresses still come out as they are on the sheet. */

import type { Box } from "./area";
import { createGrid } from "./grid";
import { boxOf, countKinds, isBlankRow, type GridView, viewOfGrid, rowOf, trim, viewOf } from "./grid-view";

/** The whole grid that a view is a view of. */
const windowOf = (view: GridView): GridView => viewOf(view, view.backing.box);

/** Gives the same cells as if some rows and columns of their sheet, each given in order, were not there. */
export function withoutLines(
  view: GridView,
  skipped: readonly number[],
  skippedColumns: readonly number[] = [],
): GridView {
  if (skipped.length + skippedColumns.length === 0) return view;
  const { grid, box, field, sheet } = view.backing;
  const kept = (first: number, count: number, gone: ReadonlySet<number>): number[] =>
    Array.from({ length: count }, (_, line) => line).filter((line) => !gone.has(first + line));
  const rows = kept(box.row, box.rows, new Set(skipped));
  const columns = kept(box.column, box.columns, new Set(skippedColumns));
  const closed = { ...createGrid(rows.length, columns.length), others: grid.others };
  let to = 0;
  for (const row of rows) {
    for (const column of columns) {
      closed.numbers[to] = grid.numbers[row * box.columns + column];
      closed.otherIndex[to++] = grid.otherIndex[row * box.columns + column];
    }
  }
  const whole = viewOfGrid(closed, field);
  const backing = { ...whole.backing, sheet, skipped, skippedColumns, box: closeUp(box, skipped, skippedColumns) };
  return closeUpIn({ ...whole, backing }, boxOf(view));
}

/** Works out where a box of the sheet lies once some lines are left out. */
function closeUp(box: Box, skipped: readonly number[], skippedColumns: readonly number[]): Box {
  const moved = (edge: number, lines: readonly number[]): number => edge - lines.filter((gone) => gone < edge).length;
  const row = moved(box.row, skipped);
  const column = moved(box.column, skippedColumns);
  const rows = moved(box.row + box.rows, skipped) - row;
  const columns = moved(box.column + box.columns, skippedColumns) - column;
  return { row, column, rows, columns };
}

/** Sees a box of the sheet through a view that may leave lines out. */
export const closeUpIn = (view: GridView, box: Box): GridView =>
  viewOf(view, closeUp(box, view.backing.skipped, view.backing.skippedColumns));

/** The rows inside any of a sheet's ranges that are empty in and around all of them. */
export function emptyRowsIn(ranges: readonly GridView[]): number[] {
  const windows = ranges.map(windowOf);
  const inside = ranges.flatMap((range) => {
    const { row = 0, rows = 0 } = trim(range) ?? {};
    return Array.from({ length: rows }, (_, offset) => row + offset);
  });
  const empty = [...new Set(inside)].filter((row) => windows.every((window) => isBlankRow(window, row - window.row)));
  return empty.sort((a, b) => a - b);
}

/** The single empty rows of a sheet that have numbers just above and just below them. */
export function emptyRowsAmongNumbers(sheet: GridView): number[] {
  const hasNumbers = (row: number): boolean => countKinds(rowOf(sheet, row)).number > 0;
  const rows: number[] = [];
  for (let row = 1; row < sheet.rows - 1; row++) {
    if (isBlankRow(sheet, row) && hasNumbers(row - 1) && hasNumbers(row + 1)) rows.push(sheet.row + row);
  }
  return rows;
}
