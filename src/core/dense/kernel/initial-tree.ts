/**
 * Builds the first basis greedily, much as the least-cost method does. Each shipment uses up a row or a column, which
 * becomes a child of the other. A node with something left at the end is joined to the root by an artificial arc.
 */

import { capacityOf, CLOSED, SATURATED, isTall, DenseProblem, bigM } from "./dense-problem";
import { Doubles, Int, Ints, newDoubles, newInts } from "./platform";
import { CandidateList } from "./candidate-list";
import { setParentArc, Tree } from "./tree";

export function buildInitialTree(candidates: CandidateList): void {
  const problem = candidates.problem;
  const tree = candidates.tree;
  const rows = problem.rows;
  const columns = problem.columns;
  const left = newDoubles(rows + columns);
  for (let column = 0; column < columns; column++) left[column] = problem.demand[column];
  for (let row = 0; row < rows; row++) left[columns + row] = problem.supply[row];

  for (let rank = 0; rank < candidates.width; rank++) {
    for (let at = rows - 1; at >= 0; at--) {
      const row = candidates.order[at];
      const slot = row * candidates.width + rank;
      if (candidates.cost[slot] < Infinity) ship(problem, tree, left, row, candidates.column[slot]);
    }
  }
  shipTheRest(candidates, left);

  const artificialCost = bigM(problem);
  for (let node = 0; node < tree.root; node++) {
    if (left[node] === 0) continue;
    if (node < columns) setParentArc(tree, node, tree.root, left[node], Infinity, artificialCost);
    else setParentArc(tree, node, tree.root, Infinity, left[node], 0);
  }
}

/**
 * Lets each row with supply left ship to the cheapest columns that still have demand. When few columns do, the choice
 * is poor and would take many pivots to undo. A row then ships only at its own least cost, and leaves the rest to
 * `raiseBigM`.
 */
function shipTheRest(candidates: CandidateList, left: Doubles): void {
  const problem = candidates.problem;
  const columns = problem.columns;
  const needy: Ints = newInts(columns);
  let count = 0;
  for (let column = 0; column < columns; column++) if (left[column] > 0) needy[count++] = column;
  const atAnyCost = isTall(problem) || 5 * count > columns;
  for (let at = problem.rows - 1; at >= 0; at--) {
    const row = candidates.order[at];
    const limit = atAnyCost ? Infinity : candidates.cost[row * candidates.width] + 1;
    while (left[columns + row] > 0) {
      const best = cheapestOf(candidates, row, needy, count, limit);
      if (best < 0) break;
      ship(problem, candidates.tree, left, row, needy[best]);
      if (left[needy[best]] === 0) needy[best] = needy[--count];
    }
  }
}

/** Returns the place, among the first `count` of `columns`, with the least cost - potential below `limit`, or -1. */
function cheapestOf(candidates: CandidateList, row: Int, columns: Ints, count: Int, limit: number): Int {
  const costs = candidates.problem.costs;
  const potential = candidates.tree.potential;
  const start = row * candidates.problem.columns;
  let best = -1;
  for (let at = 0; at < count; at++) {
    const cost = costs[start + columns[at]];
    if (cost - potential[columns[at]] < limit && cost < CLOSED) {
      limit = cost - potential[columns[at]];
      best = at;
    }
  }
  return best;
}

/** Ships as much as possible on one arc. The arc joins the tree unless the shipment saturates it. */
function ship(problem: DenseProblem, tree: Tree, left: Doubles, row: Int, column: Int): void {
  const node = problem.columns + row;
  if (left[node] === 0 || left[column] === 0) return;
  const cell = row * problem.columns + column;
  const capacity = capacityOf(problem, row, column);
  const amount = Math.min(capacity, Math.min(left[node], left[column]));
  left[node] -= amount;
  left[column] -= amount;
  if (amount === capacity) problem.costs[cell] += SATURATED;
  else if (left[node] === 0) setParentArc(tree, node, column, capacity - amount, amount, -problem.costs[cell]);
  else setParentArc(tree, column, node, amount, capacity - amount, problem.costs[cell]);
}
