// AssemblyScript. What the WebAssembly module offers to ../wasm.ts. Arrays cross as addresses in its memory.

import { Doubles, Int, Ints } from "../../../wasm/platform";
import { KernelProblem } from "./kernel-problem";
import { KernelResult } from "./solve";

export { allocate, reset } from "../../../wasm/memory";
export { solve } from "./solve";

// A running function is never swapped for its optimised code. Exporting these keeps them from being inlined into one
// that runs for the whole solve.
export { pass } from "./optimise";
export { potentialDifference, updatePotentials } from "./paths";
export { pivot } from "./pivot";
export { findEnteringArcs } from "./pricing";
export { rehangAll } from "./rehang";

export function problemOf(
  root: Int,
  arcs: Int,
  demand: Doubles,
  tail: Ints,
  head: Ints,
  cost: Doubles,
  capacity: Doubles,
): KernelProblem {
  return new KernelProblem(root, arcs, demand, tail, head, cost, capacity);
}

export function isInfeasible(result: KernelResult): bool {
  return result.isInfeasible;
}

export function cycleOf(result: KernelResult): Ints {
  return result.cycle;
}

export function cycleLengthOf(result: KernelResult): Int {
  return result.cycleLength;
}

export function flowsOf(result: KernelResult): Doubles {
  return result.flows;
}

export function unshippedOf(result: KernelResult): Doubles {
  return result.unshipped;
}

export function parentArcOf(result: KernelResult): Ints {
  return result.parentArc;
}
