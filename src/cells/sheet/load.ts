/** Getting ranges from a workbook, each with the cells around it that may hold its labels. */

import { MAX_ROUTES } from "../../core/problem";
import { type Area, areaName, grow, intersect, SHEET_COLUMNS, SHEET_ROWS } from "./area";
import { createGrid } from "./grid";
import { TableError } from "../diagnostic";
import { LABEL_REACH } from "../values/names";
import { type GridView, viewOfGrid, viewOf } from "./grid-view";
import { quote, tooMany } from "../values/diagnostics";
import type { Outline, SheetOutline, Workbook } from "./workbook";

/** How many columns away from a list's numbers its names may be. */
export const LIST_REACH = 8;
/** The farthest that labels may be from their amounts. In a Solver model, the whole plan lies between the two. */
export const VECTOR_REACH = 64;
/** About how many cells are worth reading beside a line of amounts to look for far labels. */
const MARGIN_CELLS = 8192;

export function sheetNamed(outline: Outline, name: string): SheetOutline {
  const sheet = outline.sheets.find((candidate) => candidate.name.toLowerCase() === name.toLowerCase());
  if (sheet) return sheet;
  throw new TableError([{ message: `There is no sheet called ${quote(name)}. Select the range again.` }]);
}

/** Ends whole columns and rows where the sheet's values end. */
export function narrow(outline: Outline, area: Area): Area {
  const { name, used } = sheetNamed(outline, area.sheet);
  const { row, column, rows, columns } = used ?? { row: 0, column: 0, rows: 1, columns: 1 };
  return {
    ...area,
    sheet: name,
    ...(area.rows === SHEET_ROWS && { row, rows }),
    ...(area.columns === SHEET_COLUMNS && { column, columns }),
  };
}

/** How many lines before some amounts their labels are looked for. */
export const vectorReach = (length: number): number =>
  Math.max(LIST_REACH, Math.min(VECTOR_REACH, Math.floor(MARGIN_CELLS / length)));

function withMargin(area: Area, field: string): Area {
  const near = LABEL_REACH + 1;
  const far = LIST_REACH;
  if (field !== "supply" && field !== "demand") {
    return area.columns === 1 ? grow(area, near, far, far, far) : grow(area, far, near, far, far);
  }

  const up = area.rows <= near ? vectorReach(area.columns) : near;
  const left = area.columns <= near ? vectorReach(area.rows) : near;
  return grow(area, up, left, near, near);
}

/** Reads all the ranges in one call, after refusing any that is too large. */
export async function loadRanges(
  book: Workbook,
  outline: Outline,
  ranges: readonly { readonly area: Area; readonly field: string }[],
): Promise<GridView[]> {
  const areas = ranges.map(({ area }) => narrow(outline, area));
  const large = areas.find(({ rows, columns }) => rows * columns > MAX_ROUTES);
  if (large)
    throw new TableError([{ message: `${areaName(large)} ${tooMany(large.rows, large.columns)}`, area: large }]);
  const wanted = areas.map((area, index) => {
    const { used } = sheetNamed(outline, area.sheet);
    return used && intersect(withMargin(area, ranges[index].field), used);
  });
  const grids = await book.read(wanted.filter((area) => area !== null));
  let next = 0;
  return areas.map((area, index) => {
    const grid = wanted[index] ? grids[next++] : createGrid(0, 0);
    return viewOf(viewOfGrid(grid, ranges[index].field, wanted[index] ?? area), area);
  });
}
