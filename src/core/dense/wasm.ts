/** Runs the kernel's WebAssembly build, which gives the same tree as its TypeScript source, several times sooner. */

import { KERNEL_BASE64 } from "./binary";
import type { DenseProblem } from "./kernel/dense-problem";
import type { Capacities } from "./kernel/platform";
import { Tree } from "./kernel/tree";

/** The functions that kernel/exports.as defines. Arrays and trees are passed as addresses in `memory`. */
interface Kernel {
  readonly memory: WebAssembly.Memory;
  reset(): void;
  allocate(bytes: number): number;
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

/** A WebAssembly memory never shrinks, so one that has grown past this is dropped after use. */
const LARGEST_KEPT_MEMORY = 32 * 2 ** 20;

let compiled: WebAssembly.Module | null | undefined;
let kept: Kernel | undefined;
let capacities: Capacities | null = null;

/**
 * Runs `optimise`, but returns a tree without its potentials. Returns `null` where WebAssembly with SIMD cannot run.
 */
export function optimiseInWasm(problem: DenseProblem): Tree | null {
  if (compiled === undefined) compiled = compile();
  if (compiled === null) return null;
  try {
    const kernel = kept ?? instantiate(compiled);
    kept = undefined;
    capacities = problem.capacities;
    const tree = run(kernel, problem);
    if (kernel.memory.buffer.byteLength <= LARGEST_KEPT_MEMORY) kept = kernel;
    return tree;
  } catch (error) {
    // WebAssembly reports a lack of memory by one of these two errors.
    if (error instanceof RangeError || error instanceof WebAssembly.RuntimeError) return null;
    throw error;
  } finally {
    capacities = null;
  }
}

/** Returns `null` if an old engine or a content security policy refuses to compile the kernel. */
function compile(): WebAssembly.Module | null {
  try {
    const text = atob(KERNEL_BASE64);
    const bytes = new Uint8Array(text.length);
    for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
    return new WebAssembly.Module(bytes);
  } catch {
    return null;
  }
}

function instantiate(module: WebAssembly.Module): Kernel {
  const capacity = (row: number, column: number): number | undefined => capacities?.of(row, column);
  return new WebAssembly.Instance(module, { host: { capacity } }).exports as unknown as Kernel;
}

function run(kernel: Kernel, problem: DenseProblem): Tree {
  const { rows, columns, costBound } = problem;
  const capacitated = problem.capacities !== null;
  kernel.reset();
  const [costs, supply, demand] = [problem.costs, problem.supply, problem.demand].map((array) => copyIn(kernel, array));
  const solved = kernel.solve(rows, columns, costs, supply, demand, costBound, capacitated);
  const tree = new Tree(rows, columns);
  copyOut(kernel, kernel.parentOf(solved), tree.parent);
  copyOut(kernel, kernel.residualUpOf(solved), tree.residualUp);
  copyOut(kernel, kernel.residualDownOf(solved), tree.residualDown);
  if (capacitated) copyOut(kernel, costs, problem.costs);
  return tree;
}

function copyIn(kernel: Kernel, array: ArrayBufferView): number {
  const address = kernel.allocate(array.byteLength);
  new Uint8Array(kernel.memory.buffer).set(bytesOf(array), address >>> 0);
  return address;
}

function copyOut(kernel: Kernel, address: number, array: ArrayBufferView): void {
  bytesOf(array).set(new Uint8Array(kernel.memory.buffer, address >>> 0, array.byteLength));
}

function bytesOf(array: ArrayBufferView): Uint8Array {
  return new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
}
