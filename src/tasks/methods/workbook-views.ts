/** A workbook as a benchmark looks at it, once for each of its many tables. */
import { type Area, areaName, intersect, meets } from "../../cells/sheet/area";
import type { Grid } from "../../cells/sheet/grid";
import type { Workbook } from "../../cells/sheet/workbook";

/** The workbook, with each range read from it only the first time that it is asked for. */
export function readingOnce(whole: Workbook): Workbook {
  const grids = new Map<string, Promise<Grid>>();
  function read(areas: readonly Area[]): Promise<Grid[]> {
    const fresh = areas.filter((area) => !grids.has(areaName(area)));
    const reply = fresh.length > 0 ? whole.read(fresh) : Promise.resolve([]);
    fresh.forEach((area, at) =>
      grids.set(
        areaName(area),
        reply.then((each) => each[at]),
      ),
    );
    return Promise.all(areas.map((area) => grids.get(areaName(area))!));
  }
  return { ...whole, read };
}

/** The workbook with some areas blank. The review of one table would take its neighbours for rows that it leaves out. */
export function withoutCells(book: Workbook, hidden: readonly Area[]): Workbook {
  function blanked(grid: Grid, area: Area): Grid {
    const boxes = hidden.flatMap((other) => (meets(other, area) && intersect(other, area)) || []);
    if (boxes.length === 0) return grid;
    const copy = { ...grid, numbers: grid.numbers.slice(), otherIndex: grid.otherIndex.slice() };
    for (const { row, column, rows, columns } of boxes) {
      for (let down = row - area.row; down < row - area.row + rows; down++) {
        const start = down * area.columns + column - area.column;
        copy.numbers.fill(NaN, start, start + columns);
        copy.otherIndex.fill(0, start, start + columns);
      }
    }
    return copy;
  }
  return { ...book, read: async (areas) => (await book.read(areas)).map((grid, at) => blanked(grid, areas[at])) };
}
