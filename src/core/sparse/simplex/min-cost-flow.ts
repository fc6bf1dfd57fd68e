/** Solves a minimum-cost flow problem exactly, whatever its costs. The kernel runs as WebAssembly where it can. */

import { KernelProblem } from "./kernel/kernel-problem";
import { solve } from "./kernel/solve";
import type { FlowProblem } from "./problem";
import { solveInWasm } from "./wasm";

/** The last basis of the simplex. */
export interface FlowSolution {
  readonly problem: FlowProblem;
  /** By arc. */
  readonly flows: Float64Array;
  /** By node: what it still lacks or, if negative, what it cannot get rid of. */
  readonly unshipped: Float64Array;
  /** By node: the arc to its parent in a strongly feasible tree, or `ARTIFICIAL` for such an arc to the root. */
  readonly parentArc: Int32Array;
}

export type Outcome =
  /** An infeasible problem's solution ships as much as can be shipped. */
  | { readonly status: "optimal" | "infeasible"; readonly solution: FlowSolution }
  /** The arcs of a cycle that gains without limit, in order. */
  | { readonly status: "unbounded"; readonly cycle: readonly number[] };

/** Up to `tolerance` may be left unshipped, for quantities that had to be rounded. */
export function minCostFlow(problem: FlowProblem, tolerance: number): Outcome {
  const { root, demand, tail, head, cost, capacity } = problem;
  const given = new KernelProblem(root, head.length, demand, tail, head, cost, capacity);
  const { isInfeasible, cycle, cycleLength, flows, unshipped, parentArc } =
    solveInWasm(given, tolerance) ?? solve(given, tolerance);
  if (cycleLength === 0) {
    return { status: isInfeasible ? "infeasible" : "optimal", solution: { problem, flows, unshipped, parentArc } };
  }
  // A problem with no plan at all is infeasible, whatever its cycles would gain.
  const anyPlan = minCostFlow({ ...problem, cost: new Float64Array(cost.length) }, tolerance);
  if (anyPlan.status === "infeasible") return anyPlan;
  return { status: "unbounded", cycle: Array.from(cycle.subarray(0, cycleLength)) };
}
