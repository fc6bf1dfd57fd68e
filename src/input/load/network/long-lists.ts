/**
 * Reads a long list in two steps, since most columns of an export have nothing to do with the problem. Bands of rows
 * from all along it show what each column means. Then only the columns that are used are fetched, in chunks.
 */

import { type Area, cellCount, grow, intersect } from "../../../cells/sheet/area";
import { createGrid, type Grid, pasteGrid } from "../../../cells/sheet/grid";
import { type GridView, viewOf, viewOfGrid } from "../../../cells/sheet/grid-view";
import { LIST_REACH, sheetNamed } from "../../../cells/sheet/load";
import type { Outline, Workbook } from "../../../cells/sheet/workbook";
import { MOST_LIST_COLUMNS } from "../../mapping/columns";

/** An export is often sorted, so its first rows alone may all be of one month or one status. */
const BANDS = 10;
const BAND_ROWS = 300;
/** One round trip to Excel takes this many cells. */
const CHUNK_CELLS = 100_000;

export const isLong = (list: Area): boolean =>
  cellCount(list) > CHUNK_CELLS && list.columns <= MOST_LIST_COLUMNS && list.rows > 2 * BANDS * BAND_ROWS;

export interface LongList {
  readonly area: Area;
  /** The list with the rows above and below it, which may hold its headings or show that it has grown. */
  readonly window: Area;
  readonly bands: readonly { readonly area: Area; readonly grid: Grid }[];
}

export async function sampleList(book: Workbook, outline: Outline, area: Area): Promise<LongList> {
  const { used } = sheetNamed(outline, area.sheet);
  const window = (used && intersect(grow(area, LIST_REACH, 0, LIST_REACH, 0), used)) ?? area;
  const rows = Math.min(BAND_ROWS, Math.floor(window.rows / BANDS));
  const step = (window.rows - rows) / (BANDS - 1);
  const areas = Array.from({ length: BANDS }, (_, at) => ({
    ...window,
    row: window.row + Math.round(at * step),
    rows,
  }));
  const grids = await book.read(areas);
  return { area, window, bands: areas.map((band, at) => ({ area: band, grid: grids[at] })) };
}

/** The bands, closed up into a shorter list with the same corner. Only its first band has its true addresses. */
export function sampleView({ area, window, bands }: LongList, field: string): GridView {
  const { rows } = bands[0].area;
  const grid = createGrid(bands.length * rows, window.columns);
  bands.forEach((band, at) => pasteGrid(grid, band.grid, at * rows, 0));
  return viewOf(viewOfGrid(grid, field, window), { ...area, rows: area.rows - (window.rows - grid.rows) });
}

/** Neighbouring columns of the sheet, each run cut into chunks. */
function chunksOf({ window }: LongList, columns: ReadonlySet<number>): Area[][] {
  const runs: Area[] = [];
  for (let column = window.column; column < window.column + window.columns; column++) {
    if (!columns.has(column)) continue;
    const run = columns.has(column - 1) && column > window.column ? runs.pop() : undefined;
    runs.push(run ? { ...run, columns: run.columns + 1 } : { ...window, column, columns: 1 });
  }
  const rows = Math.floor(CHUNK_CELLS / runs.reduce((sum, run) => sum + run.columns, 0));
  const end = window.row + window.rows;
  const chunks: Area[][] = [];
  for (let row = window.row; runs.length > 0 && row < end; row += rows)
    chunks.push(runs.map((run) => ({ ...run, row, rows: Math.min(rows, end - row) })));
  return chunks;
}

/** The whole list, in which any column of the sheet that is not among `columns` has only the cells of the bands. */
export async function fetchColumns(
  book: Workbook,
  list: LongList,
  columns: ReadonlySet<number>,
  field: string,
  onProgress?: (fraction: number) => void,
): Promise<GridView> {
  const { area, window, bands } = list;
  const grid = createGrid(window.rows, window.columns);
  const paste = (part: Area, cells: Grid): void =>
    pasteGrid(grid, cells, part.row - window.row, part.column - window.column);
  for (const band of bands) paste(band.area, band.grid);
  const chunks = chunksOf(list, columns);
  for (const [done, chunk] of chunks.entries()) {
    onProgress?.(done / chunks.length);
    (await book.read(chunk)).forEach((cells, at) => paste(chunk[at], cells));
  }
  return viewOf(viewOfGrid(grid, field, window), area);
}
