/** Hands a table to the WebAssembly build of the kernel, and takes its tree back. */

import { copyIn, copyOut, type Exports, runnerOf } from "../wasm/run";
import { KERNEL_BASE64 } from "./binary";
import type { DenseProblem } from "./kernel/dense-problem";
import type { Capacities } from "./kernel/platform";
import { Tree } from "./kernel/tree";

/** The functions that kernel/exports.as defines. Arrays and trees are passed as addresses in `memory`. */
interface Kernel extends Exports {
  solve(
    rows: number,
    columns: number,
    costs: number,
    supply: number,
    demand: number,
    costBound: number,
    capacitated: boolean,
  ): number;
  parentOf(tree: number): number;
  residualUpOf(tree: number): number;
  residualDownOf(tree: number): number;
}

let capacities: Capacities | null = null;

const capacity = (row: number, column: number): number | undefined => capacities?.of(row, column);
const withKernel = runnerOf<Kernel>(KERNEL_BASE64, { host: { capacity } });

/**
 * Runs `optimise`, but returns a tree without its potentials. Returns `null` where WebAssembly with SIMD cannot run.
 */
export function optimiseInWasm(problem: DenseProblem): Tree | null {
  capacities = problem.capacities;
  try {
    return withKernel((kernel) => run(kernel, problem));
  } finally {
    capacities = null;
  }
}

function run(kernel: Kernel, problem: DenseProblem): Tree {
  const { rows, columns, costBound } = problem;
  const capacitated = problem.capacities !== null;
  const [costs, supply, demand] = [problem.costs, problem.supply, problem.demand].map((array) => copyIn(kernel, array));
  const solved = kernel.solve(rows, columns, costs, supply, demand, costBound, capacitated);
  const tree = new Tree(rows, columns);
  copyOut(kernel, kernel.parentOf(solved), tree.parent);
  copyOut(kernel, kernel.residualUpOf(solved), tree.residualUp);
  copyOut(kernel, kernel.residualDownOf(solved), tree.residualDown);
  if (capacitated) copyOut(kernel, costs, problem.costs);
  return tree;
}
