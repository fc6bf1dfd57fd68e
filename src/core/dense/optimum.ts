/**
 * Finds the proven optimum of a model. This is the way in to the simplex, and it takes four steps.
 *
 * 1. layout.ts restates the model for the kernel, rounding any costs that do not fit in 32 bits.
 * 2. The network simplex in kernel/ solves that, as WebAssembly where it can.
 * 3. If flow remains on the artificial arcs, the model is infeasible, and min-cut.ts says why.
 * 4. If anything was rounded, reoptimise.ts pivots on in exact arithmetic, so the result is optimal for the true costs.
 */

import type { BasicSolution, Model } from "../model";
import { checkMinimums, explainCut } from "./min-cut";
import { allFlows, excessAt, type State } from "./flows";
import { optimise } from "./kernel/network-simplex";
import { setParentArc } from "./kernel/tree";
import { type Layout, layOut } from "./layout";
import { reoptimiseExactly } from "./reoptimise";
import { modelReducedCost } from "./exact-potentials";
import { roundCosts } from "./rounding";
import { optimiseInWasm } from "./wasm";

/**
 * Returns cells that hold everything that an optimal plan ships. They need not form a basis: `optimalBasis` gives one.
 * @throws ProblemError "infeasible"
 */
export function optimalFlows(model: Model): BasicSolution {
  return allFlows(optimalState(model));
}

/** @throws ProblemError "infeasible" */
export function optimalState(model: Model): State {
  const state = shipAllPossible(model);
  if (shortfallOf(state) > model.quantityTolerance) throw explainCut(state);
  const hadExcess = dropRoundingExcess(state);
  return state.rounded || hadExcess ? refine(state) : state;
}

/**
 * Takes the tree on to the optimum for the true costs. Rounding may have hidden a great deal, as when every cost is
 * 1e12 plus a little. The kernel then runs again on the reduced costs, which have the same optimum and show the detail.
 * That is repeated only while it shrinks the largest dual violation.
 */
function refine(state: State): State {
  const { model } = state;
  const values = new Float64Array(model.columns);
  for (let left = reoptimiseExactly(state, Infinity); left; left = reoptimiseExactly(state, left.violation / 16)) {
    const [before, { potentials, violation }] = [state, left];
    const reducedRow = (row: number): Float64Array =>
      values.map((_, column) => modelReducedCost(before, potentials, row, column));
    state = runKernel(layOut(model, roundCosts(model, 64 * violation, reducedRow)));
    dropRoundingExcess(state);
  }
  return state;
}

/** @throws ProblemError "infeasible" only if the minimums cannot be met even by a plan that ships nothing else. */
export function shipAllPossible(model: Model): State {
  checkMinimums(model);
  return runKernel(layOut(model));
}

function runKernel(layout: Layout): State {
  return { ...layout, tree: optimiseInWasm(layout.problem) ?? optimise(layout.problem) };
}

/** Returns how much could not be shipped. The excess and the deficit differ only by the rounding of quantities. */
export function shortfallOf(state: State): number {
  let [excess, lack] = [0, 0];
  for (let node = 0; node < state.tree.root; node++) {
    excess += Math.max(excessAt(state, node), 0);
    lack += Math.max(-excessAt(state, node), 0);
  }
  return Math.min(excess, lack);
}

/**
 * Empties the artificial arcs, which by now hold only rounding error, and returns whether any did. In that case the
 * tree's potentials included the big M, and must be computed again.
 */
function dropRoundingExcess(state: State): boolean {
  const { tree } = state;
  let found = false;
  for (let node = 0; node < tree.root; node++) {
    if (excessAt(state, node) === 0) continue;
    setParentArc(tree, node, tree.root, Infinity, 0, 0);
    found = true;
  }
  return found;
}
