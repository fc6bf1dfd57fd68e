/** Which way the goods cross each stage's matrix. Its sources may be in its rows or in its columns. */

import { down, perLine, roughNumberAt, textAt } from "../../cells/sheet/grid-view";
import { type Chart, sideBias } from "./matrix";
import { placeKey } from "../load/network/directory";
import { linesMeaning } from "./columns";
import type { PlaceList } from "./place-columns";

const keysIn = perLine((line) => down(line, textAt).map(placeKey));

export const keysOf = ({ names }: PlaceList): readonly string[] => keysIn(names);

function keysWith(meaning: "supply" | "demand", lists: readonly PlaceList[]): Set<string> {
  return new Set(
    lists.flatMap((list) => {
      const lines = linesMeaning(list.lines, meaning);
      return keysOf(list).filter((_, row) => lines.some(({ cells }) => roughNumberAt(cells, row)));
    }),
  );
}

/** For each side of each chart, how many stages lie between it and the nearest of some places. */
function stagesFrom(start: ReadonlySet<string>, sides: readonly (readonly string[])[][]): number[][] {
  const stages = sides.map(() => [Infinity, Infinity]);
  const reached = new Set(start);
  for (let stage = 0; stage <= sides.length; stage++) {
    const isReached = sides.map((pair) =>
      pair.map((keys) => 2 * keys.filter((key) => reached.has(key)).length > keys.length),
    );
    isReached.forEach((pair, chart) =>
      pair.forEach((is, side) => {
        if (!is) return;
        stages[chart][side] = Math.min(stages[chart][side], stage);
        for (const key of sides[chart][1 - side]) reached.add(key);
      }),
    );
  }
  return stages;
}

/**
 * For each chart, whether its sources are in its columns. Goods move towards the demand and away from the supply, and
 * where neither tells, the words around the labels do. A chart of all the places is read from its rows by custom.
 */
export function turnedCharts(charts: readonly Chart[], lists: readonly PlaceList[]): boolean[] {
  if (charts.length === 0) return [];
  const sides = charts.map((chart) => chart.sides.map(keysOf));
  const [toDemand, fromSupply] = (["demand", "supply"] as const).map((end) => stagesFrom(keysWith(end, lists), sides));
  return charts.map(({ sides: [rows, columns] }, index) => {
    const inRows = new Set(sides[index][0]);
    if (sides[index][1].some((key) => inRows.has(key))) return /^\W*to\s*[\\/]\s*from/i.test(textAt(rows.names, -1));
    const [[rowsToDemand, columnsToDemand], [rowsFromSupply, columnsFromSupply]] = [toDemand[index], fromSupply[index]];
    return (
      (rowsToDemand - columnsToDemand || columnsFromSupply - rowsFromSupply || sideBias(rows) - sideBias(columns)) < 0
    );
  });
}
