/** Solves a minimum-cost flow problem exactly, whatever its costs. */

import { type Basis, emptyBasis, setUnshipped, unshippedAt } from "./basis";
import { firstDigits, nextDigits } from "./digits";
import { optimise, raiseBigM, type Search, startSearch } from "./optimise";
import type { FlowProblem } from "./problem";
import { startOnShortestPaths } from "./start";

export type Outcome =
  /** An infeasible problem's basis ships as much as can be shipped. */
  | { readonly status: "optimal" | "infeasible"; readonly basis: Basis }
  /** The arcs of a cycle that gains without limit, in order. */
  | { readonly status: "unbounded"; readonly cycle: readonly number[] };

/** A cycle that gains less than this fraction of its largest cost gains only binary noise, as 0.3 - 0.1 - 0.2 does. */
const NOISE = 1e-14;

/** Up to `tolerance` may be left unshipped, for quantities that had to be rounded. */
export function minCostFlow(problem: FlowProblem, tolerance: number): Outcome {
  const basis = emptyBasis(problem);
  const digits = firstDigits(basis);
  const bigM = (problem.root + 1) * (digits.bound + 1);
  const distance = startOnShortestPaths(basis, bigM);
  const search = startSearch(basis);
  raiseBigM(search, distance, bigM);
  let cycle = optimiseThroughNoise(search);
  const unshipped = cycle ? 0 : totalUnshipped(basis);
  if (unshipped > tolerance) return { status: "infeasible", basis };
  if (unshipped > 0) {
    for (let node = 0; node < basis.root; node++)
      if (unshippedAt(basis, node) !== 0) setUnshipped(basis, node, 0, bigM);
    cycle = optimiseThroughNoise(search);
  }
  while (!cycle && nextDigits(digits, basis)) cycle = optimiseThroughNoise(search);
  if (!cycle) return { status: "optimal", basis };
  // A problem with no plan at all is infeasible, whatever its cycles would gain.
  const anyPlan = minCostFlow({ ...problem, cost: new Float64Array(problem.cost.length) }, tolerance);
  return anyPlan.status === "infeasible" ? anyPlan : { status: "unbounded", cycle };
}

function optimiseThroughNoise(search: Search): number[] | null {
  const { problem, original, cost, reversed } = search.basis;
  for (;;) {
    const cycle = optimise(search);
    if (!cycle) return null;
    let [gain, largest, gainSeen] = [0, 0, 0];
    for (const arc of cycle) {
      gain -= problem.cost[original[arc]];
      largest = Math.max(largest, Math.abs(problem.cost[original[arc]]));
      gainSeen += reversed[arc] ? cost[arc] : -cost[arc];
    }
    if (gain > NOISE * largest) return cycle.map((arc) => original[arc]);
    cost[cycle[0]] += gainSeen;
  }
}

function totalUnshipped(basis: Basis): number {
  let total = 0;
  for (let node = 0; node < basis.root; node++) total += Math.abs(unshippedAt(basis, node));
  return total;
}
