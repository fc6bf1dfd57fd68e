/**
 * Takes a basis that is optimal for rounded costs on to the optimum for the true costs. It is the same primal simplex
 * with the same pivots, but the sign of each reduced cost is decided in exact arithmetic.
 */

import { isSaturated, type State } from "./flows";
import { TreePaths, potentialDifference } from "./kernel/potentials";
import { CLOSED } from "./kernel/dense-problem";
import { pivot } from "./kernel/pivot";
import { exactParentArcCost, type ExactPotentials, exactPotentialsOf, reducedCost, toExact } from "./exact-potentials";

interface Candidate {
  readonly row: number;
  readonly column: number;
  readonly violation: number;
}

/** The state at which exact pivoting gave up: the tree's potentials, and the largest dual violation that it saw. */
interface Remainder {
  readonly potentials: ExactPotentials;
  readonly violation: number;
}

/**
 * Pivots to the optimum and returns `null`. Exact pivots are slow, so it gives up if many arcs may enter and all of
 * their violations are below `giveUpBelow`. The caller can then run the kernel again on the reduced costs.
 */
export function reoptimiseExactly(state: State, giveUpBelow: number): Remainder | null {
  const { rows } = state.problem;
  const paths = new TreePaths(state.tree);
  for (let potentials = exactPotentialsOf(state); ; potentials = exactPotentialsOf(state, potentials.bits)) {
    // This is far more than rounding can add to a reduced cost that is computed from `high` alone.
    const roundingBound =
      potentials.high.reduce((most, potential) => Math.max(most, Math.abs(potential)), 0) * 2 ** -48;
    const batch: Candidate[] = [];
    for (let row = 0; row < rows; row++) {
      const best = bestInRow(state, potentials, row, roundingBound);
      if (best) batch.push(best);
    }
    if (batch.length === 0) return null;
    const { violation } = batch.sort((a, b) => b.violation - a.violation)[0];
    if (batch.length > 16 + state.problem.columns / 4 && violation < giveUpBelow) return { potentials, violation };
    for (const candidate of batch) pivotIfBetter(state, paths, potentials.bits, candidate);
  }
}

function bestInRow(
  { model, problem, cellOf }: State,
  potentials: ExactPotentials,
  row: number,
  roundingBound: number,
): Candidate | null {
  const { columns, costs: marks } = problem;
  const { costs } = model;
  const { high } = potentials;
  const first = cellOf(row, 0);
  const stride = cellOf(0, 1);
  const closed = CLOSED;
  const clearlyWorse = roundingBound - high[columns + row];
  let best: Candidate | null = null;
  for (let column = 0; column < columns; column++) {
    const mark = marks[row * columns + column];
    const cost = costs[first + column * stride];
    if (mark === closed || (mark < closed && cost - high[column] > clearlyWorse)) continue;
    const violation = reducedCost(potentials, cost, columns + row, column) * (mark > closed ? 1 : -1);
    if (violation > (best?.violation ?? 0)) best = { row, column, violation };
  }
  return best;
}

/**
 * Earlier pivots of the batch may have changed the arc's cycle, so its reduced cost is computed again from the tree.
 */
function pivotIfBetter(state: State, paths: TreePaths, bits: number, { row, column }: Candidate): void {
  const { model, problem, tree, cellOf } = state;
  const pathCost = (from: number): bigint => {
    let sum = 0n;
    for (let node = from; node !== paths.joinNode; node = tree.parent[node])
      sum += exactParentArcCost(state, bits, node);
    return sum;
  };
  potentialDifference(paths, problem.columns + row, column);
  const reduced = toExact(model.costs[cellOf(row, column)], bits) + pathCost(problem.columns + row) - pathCost(column);
  if (isSaturated(state, row, column) ? reduced > 0n : reduced < 0n) pivot(problem, tree, row, column, paths.joinNode);
}
