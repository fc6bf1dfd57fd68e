/** Which way the goods cross each stage's matrix. Its sources may be in its rows or in its columns. */

import { roughNumberAt, textAt } from "../../../cells/sheet/grid-view";
import { columnsMeaning } from "../mapping";
import { type Matrix, sideBias } from "./matrix";
import { keysIn } from "../names";
import type { PlaceList } from "./place-columns";
import { endBias } from "../../headings/questions";

/** Whether a matrix's corner is like "To \ From". */
function isToByFrom(corner: string): boolean {
  const [first, second = ""] = corner.split(/[\\/]/);
  return endBias(first) < 0 && endBias(second) > 0;
}

export const keysOf = ({ names }: PlaceList): readonly string[] => keysIn(names);

function keysWith(meaning: "supply" | "demand", lists: readonly PlaceList[]): Set<string> {
  return new Set(
    lists.flatMap((list) => {
      const columns = columnsMeaning(list.columns, meaning);
      return keysOf(list).filter((_, row) => columns.some(({ cells }) => roughNumberAt(cells, row)));
    }),
  );
}

/** For each side of each matrix, how many stages lie between it and the nearest of some places. */
function stagesFrom(start: ReadonlySet<string>, sides: readonly (readonly string[])[][]): number[][] {
  const stages = sides.map(() => [Infinity, Infinity]);
  const reached = new Set(start);
  for (let stage = 0; stage <= sides.length; stage++) {
    const isReached = sides.map((pair) =>
      pair.map((keys) => 2 * keys.filter((key) => reached.has(key)).length > keys.length),
    );
    isReached.forEach((pair, matrix) =>
      pair.forEach((is, side) => {
        if (!is) return;
        stages[matrix][side] = Math.min(stages[matrix][side], stage);
        for (const key of sides[matrix][1 - side]) reached.add(key);
      }),
    );
  }
  return stages;
}

/**
 * For each matrix, whether its sources are in its columns. Goods move towards the demand and away from the supply, and
 * where neither tells, the words around the labels do. A matrix of all the places is read from its rows by custom.
 */
export function turnedMatrices(matrices: readonly Matrix[], lists: readonly PlaceList[]): boolean[] {
  if (matrices.length === 0) return [];
  const sides = matrices.map((matrix) => matrix.sides.map(keysOf));
  const [toDemand, fromSupply] = (["demand", "supply"] as const).map((end) => stagesFrom(keysWith(end, lists), sides));
  return matrices.map(({ sides: [rows, columns] }, index) => {
    const inRows = new Set(sides[index][0]);
    if (sides[index][1].some((key) => inRows.has(key))) return isToByFrom(textAt(rows.names, -1));
    const [rowsToDemand, columnsToDemand] = toDemand[index];
    const [rowsFromSupply, columnsFromSupply] = fromSupply[index];
    return (
      (rowsToDemand - columnsToDemand || columnsFromSupply - rowsFromSupply || sideBias(rows) - sideBias(columns)) < 0
    );
  });
}
