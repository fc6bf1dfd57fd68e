/** Makes a basis of a plan that was not built one crossed-out line at a time. */

import type { BasicSolution, Model } from "../../model";

/** Adds zero shipments to a plan without loops until its cells join every line. */
export function spanningTree({ rows, columns, costs }: Model, plan: BasicSolution): BasicSolution {
  const parent = Int32Array.from({ length: rows + columns }, (_, line) => line);
  function root(line: number): number {
    while (parent[line] !== line) line = parent[line] = parent[parent[line]];
    return line;
  }
  const cells = Array.from(plan.cells);
  const join = (cell: number): void => void (parent[root(Math.floor(cell / columns))] = root(rows + (cell % columns)));
  cells.forEach(join);
  // Each line that is apart from the first row joins it by its cheapest cell. The columns go first, as they all cross that row.
  for (let turn = 0; turn < rows + columns; turn++) {
    const line = (turn + rows) % (rows + columns);
    if (root(line) === root(0)) continue;
    let best = -1;
    for (let other = line < rows ? rows : 0, end = line < rows ? rows + columns : rows; other < end; other++) {
      const cell = Math.min(line, other) * columns + Math.max(line, other) - rows;
      if (root(other) === root(0) && (best < 0 || costs[cell] < costs[best])) best = cell;
    }
    cells.push(best);
    join(best);
  }
  const quantities = new Float64Array(cells.length);
  quantities.set(plan.quantities);
  return { cells: Int32Array.from(cells), quantities };
}
