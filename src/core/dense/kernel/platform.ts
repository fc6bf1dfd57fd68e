/** All that the dense kernel needs from JavaScript. platform.as takes its place in the WebAssembly build. */

import type { Int, Ints } from "../../wasm/platform";

export { type Doubles, type Int, type Ints, newDoubles, newInts } from "../../wasm/platform";

/** The kernel asks for capacities one at a time, which saves copying a whole table of them. */
export interface Capacities {
  of(row: Int, column: Int): number;
}

/** `scanBlocks` is the SIMD part of `scanRow`. Without SIMD, `scanRow` does the same work one column at a time. */
export const HAS_SIMD: boolean = false;
export const scanBlocks: (costs: Ints, start: Int, blocks: Int, potentials: Ints, least: Ints) => void = () => {
  throw new Error("Only the WebAssembly build has SIMD.");
};
