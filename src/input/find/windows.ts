/** The parts of a workbook that are read in order to find a table. */

import { MAX_ROUTES } from "../../core/problem";
import { type Area, areaName, type Box, cellCount, intersect, grow } from "../../cells/sheet/area";
import { createGrid, type Grid, pasteGrid } from "../../cells/sheet/grid";
import { TableError } from "../../cells/diagnostic";
import { countKinds, transpose, type GridView, viewOfGrid, rowOf } from "../../cells/sheet/grid-view";
import { tooMany } from "../../cells/values/diagnostics";
import type { SheetOutline, Workbook } from "../../cells/sheet/workbook";

/** A sheet with no more cells than this in use is read whole. */
const WHOLE_SHEET = 100_000;
/**
 * Lists of supply and demand may be on other sheets. This many cells and columns are read from each, on this many
 * sheets.
 */
const [OTHER_SHEET, OTHER_COLUMNS, OTHER_SHEETS] = [20_000, 40, 24];
/** How far around a table its other parts are looked for on a large sheet. */
const [SURROUNDINGS, LEAST_SURROUNDINGS] = [100, 10];
/** How deep the edges of a large matrix are read. Its middle does not change where the ranges are. */
const EDGE = 12;
/** This many empty lines end a table. */
const GAP = 3;

export const isSmall = (used: Box): boolean => cellCount(used) <= WHOLE_SHEET;

/** How many lines lie from `start` to the last filled one before a gap, going one way. */
function runLength(band: GridView, start: number, step: number): number {
  let length = 0;
  for (let distance = 1; distance <= length + GAP; distance++) {
    if (countKinds(rowOf(band, start + step * distance)).blank < band.columns) length = distance;
  }
  return length;
}

/** Finds the filled box around a cell, by reading ever longer narrow bands through it. */
async function extentAround(book: Workbook, cell: Area, used: Box): Promise<Area> {
  for (let reach = 2048; ; reach *= 24) {
    const bands = [grow(cell, reach, 2, reach, 2), grow(cell, 2, reach, 2, reach)].map((band) =>
      intersect(band, used)!,
    );
    const [tall, wide] = (await book.read(bands)).map((grid, index) => viewOfGrid(grid, "table", bands[index]));
    const [up, down] = [-1, 1].map((step) => runLength(tall, cell.row - tall.row, step));
    const [left, right] = [-1, 1].map((step) => runLength(transpose(wide), cell.column - wide.column, step));
    if (Math.max(up, down, left, right) + GAP <= reach) return grow(cell, up, left, down, right);
  }
}

/** Reads a window but for its middle, which is filled with ones. */
async function readFrame(book: Workbook, window: Area, middle: Box): Promise<Grid> {
  const below = middle.row + middle.rows;
  const beyond = middle.column + middle.columns;
  const strips = [
    { ...window, rows: middle.row - window.row },
    { ...window, row: below, rows: window.row + window.rows - below },
    { ...window, ...middle, column: window.column, columns: middle.column - window.column },
    { ...window, ...middle, column: beyond, columns: window.column + window.columns - beyond },
  ];
  const grid = createGrid(window.rows, window.columns);
  grid.numbers.fill(1);
  (await book.read(strips)).forEach((strip, index) =>
    pasteGrid(grid, strip, strips[index].row - window.row, strips[index].column - window.column),
  );
  return grid;
}

/** The table at a cell of a large sheet, with its surroundings. Throws a TableError if it is too large to solve. */
export async function readAround(book: Workbook, cell: Area, used: Box): Promise<GridView> {
  const extent = await extentAround(book, cell, used);
  const inner = grow(extent, -GAP, -GAP, -GAP, -GAP);
  if (inner.rows > 0 && cellCount(inner) > MAX_ROUTES) {
    throw new TableError([{ message: `${areaName(extent)} ${tooMany(extent.rows, extent.columns)}`, area: extent }]);
  }
  const margin = (length: number): number =>
    Math.max(LEAST_SURROUNDINGS, Math.min(SURROUNDINGS, Math.floor(WHOLE_SHEET / 8 / length)));
  const rows = margin(extent.columns);
  const columns = margin(extent.rows);
  const window = intersect(grow(extent, rows, columns, rows, columns), used)!;
  const middle = grow(extent, -EDGE, -EDGE, -EDGE, -EDGE);
  const isLarge = Math.min(middle.rows, middle.columns) > EDGE && !isSmall(middle);
  const view = viewOfGrid(
    isLarge ? await readFrame(book, window, middle) : (await book.read([window]))[0],
    "table",
    window,
  );
  // A longer list beside the table would be cut off at the window's edge, so the window is then read to the sheet's end.
  const longer = { ...window, rows: used.row + used.rows - window.row };
  const isCut =
    longer.rows > window.rows &&
    window.columns <= OTHER_COLUMNS &&
    countKinds(rowOf(view, view.rows - 1)).blank <= view.columns - 3;
  return isCut && cellCount(longer) <= 2 * MAX_ROUTES
    ? viewOfGrid((await book.read([longer]))[0], "table", longer)
    : view;
}

/** Reads, in one call, the whole of each small `main` sheet and the top left corner of every other sheet. */
export async function readSheets(
  book: Workbook,
  main: readonly SheetOutline[],
  others: readonly SheetOutline[],
): Promise<GridView[]> {
  const areas = [...main, ...others.slice(0, OTHER_SHEETS)].flatMap((sheet) => {
    const { name, used } = sheet;
    if (!used) return [];
    if (cellCount(used) <= (main.includes(sheet) ? WHOLE_SHEET : OTHER_SHEET)) return { sheet: name, ...used };
    const columns = Math.min(used.columns, OTHER_COLUMNS);
    return { sheet: name, ...used, columns, rows: Math.min(used.rows, Math.floor(OTHER_SHEET / columns)) };
  });
  const grids = areas.length > 0 ? await book.read(areas) : [];
  return grids.map((grid, index) => viewOfGrid(grid, "table", areas[index]));
}
