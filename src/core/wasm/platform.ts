/**
 * A kernel is written once, in the subset of TypeScript that AssemblyScript also compiles. It uses classes in place of
 * object literals, no closures or destructuring, and `Int` for whole numbers. This file holds what every kernel needs
 * from JavaScript, and platform.as takes its place in the WebAssembly build.
 */

export type Int = number;
export type Bytes = Uint8Array;
export type Ints = Int32Array;
export type Doubles = Float64Array;

export function newBytes(length: Int): Bytes {
  return new Uint8Array(length);
}

export function newInts(length: Int): Ints {
  return new Int32Array(length);
}

export function newDoubles(length: Int): Doubles {
  return new Float64Array(length);
}

/** Gives 1 or 0 without a branch, for a condition that is hard to predict. */
export function oneIf(holds: boolean): Int {
  return Number(holds);
}
