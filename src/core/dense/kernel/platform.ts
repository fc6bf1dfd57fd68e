/**
 * The kernel is written once, in the subset of TypeScript that AssemblyScript also compiles. It uses classes in place
 * of object literals, no closures or destructuring, and `Int` for whole numbers. This file holds all that it needs from
 * JavaScript, and platform.as takes its place in the WebAssembly build.
 */

export type Int = number;
export type Ints = Int32Array;
export type Doubles = Float64Array;

export function newInts(length: Int): Ints {
  return new Int32Array(length);
}

export function newDoubles(length: Int): Doubles {
  return new Float64Array(length);
}

/** The kernel asks for capacities one at a time, which saves copying a whole table of them. */
export interface Capacities {
  of(row: Int, column: Int): number;
}

/** `scanBlocks` is the SIMD part of `scanRow`. Without SIMD, `scanRow` does the same work one column at a time. */
export const HAS_SIMD: boolean = false;
export const scanBlocks: (costs: Ints, start: Int, blocks: Int, potentials: Ints, least: Ints) => void = () => {
  throw new Error("Only the WebAssembly build has SIMD.");
};
