/** A merged value covers all of its cells, though only the top left one holds it. */

import { type Box, intersect } from "../../cells/sheet/area";
import { boxOf, type GridView, indexAt, kindAt, viewOf } from "../../cells/sheet/grid-view";

/** Picks the merges that spread a number or a closed route over several cells of a range. */
export function mergedValuesIn(range: GridView, merges: readonly Box[]): Box[] {
  return merges.filter((merge) => {
    const inside = intersect(merge, boxOf(range));
    return inside && inside.rows * inside.columns > 1 && ["number", "marker"].includes(kindAt(viewOf(range, merge), 0));
  });
}

/** Gives the range over a copy of its grid, in which every cell of each merge holds the merge's value. */
export function withMergesFilled(range: GridView, merges: readonly Box[]): GridView {
  if (merges.length === 0) return range;
  const { grid, box } = range.backing;
  const numbers = grid.numbers.slice();
  const otherIndex = grid.otherIndex.slice();
  for (const merge of merges) {
    const cells = viewOf(range, intersect(merge, box)!);
    const first = indexAt(cells, 0, 0);
    for (let row = 0; row < cells.rows; row++) {
      const start = indexAt(cells, row, 0);
      numbers.fill(numbers[first], start, start + cells.columns);
      otherIndex.fill(otherIndex[first], start, start + cells.columns);
    }
  }
  return { ...range, backing: { ...range.backing, grid: { ...grid, numbers, otherIndex } } };
}
