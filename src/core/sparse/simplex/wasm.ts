/** Hands a problem to the WebAssembly build of the kernel, and takes its result back. */

import { copyIn, copyOut, type Exports, runnerOf } from "../../wasm/run";
import { newDoubles } from "../scratch";
import { KERNEL_BASE64 } from "./binary";
import type { KernelProblem } from "./kernel/kernel-problem";
import { KernelResult } from "./kernel/solve";

/** The functions that kernel/exports.as defines. */
interface Kernel extends Exports {
  problemOf(root: number, arcs: number, ...arrays: number[]): number;
  solve(problem: number, tolerance: number): number;
  isInfeasible(result: number): number;
  cycleOf(result: number): number;
  cycleLengthOf(result: number): number;
  flowsOf(result: number): number;
  unshippedOf(result: number): number;
  parentArcOf(result: number): number;
}

const withKernel = runnerOf<Kernel>(KERNEL_BASE64);

/** As the kernel's `solve`. Returns `null` where WebAssembly cannot run. */
export function solveInWasm(problem: KernelProblem, tolerance: number): KernelResult | null {
  const { root, arcs, demand, tail, head, cost, capacity } = problem;
  return withKernel((kernel) => {
    const arrays = [demand, tail, head, cost, capacity].map((array) => copyIn(kernel, array));
    const solved = kernel.solve(kernel.problemOf(root, arcs, ...arrays), tolerance);
    const result = new KernelResult(root);
    result.isInfeasible = kernel.isInfeasible(solved) !== 0;
    result.cycleLength = kernel.cycleLengthOf(solved);
    if (result.cycleLength > 0) {
      copyOut(kernel, kernel.cycleOf(solved), result.cycle);
      return result;
    }
    result.flows = newDoubles(arcs);
    copyOut(kernel, kernel.flowsOf(solved), result.flows);
    copyOut(kernel, kernel.unshippedOf(solved), result.unshipped);
    copyOut(kernel, kernel.parentArcOf(solved), result.parentArc);
    return result;
  });
}
