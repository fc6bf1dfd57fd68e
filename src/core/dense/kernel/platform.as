// AssemblyScript. This takes the place of platform.ts when the kernel is compiled to WebAssembly.

import { Int, Ints } from "../../wasm/platform";

export { Doubles, Int, Ints, newDoubles, newInts } from "../../wasm/platform";

@external("host", "capacity")
declare function capacity(row: Int, column: Int): f64;

export class Capacities {
  of(row: Int, column: Int): f64 {
    return capacity(row, column);
  }
}

export const HAS_SIMD = true;

/** Writes to `least` the least cost - potential in each stripe, over `blocks` blocks of 16 costs from `start`. */
export function scanBlocks(costs: Ints, start: Int, blocks: Int, potentials: Ints, least: Ints): void {
  let cost = changetype<usize>(costs) + <usize>start * 4;
  let potential = changetype<usize>(potentials);
  let a = i32x4.splat(i32.MAX_VALUE);
  let b = a;
  let c = a;
  let d = a;
  for (const end = potential + <usize>blocks * 64; potential < end; potential += 64, cost += 64) {
    a = i32x4.min_s(a, i32x4.sub(v128.load(cost, 0), v128.load(potential, 0)));
    b = i32x4.min_s(b, i32x4.sub(v128.load(cost, 16), v128.load(potential, 16)));
    c = i32x4.min_s(c, i32x4.sub(v128.load(cost, 32), v128.load(potential, 32)));
    d = i32x4.min_s(d, i32x4.sub(v128.load(cost, 48), v128.load(potential, 48)));
  }
  v128.store(changetype<usize>(least), a, 0);
  v128.store(changetype<usize>(least), b, 16);
  v128.store(changetype<usize>(least), c, 32);
  v128.store(changetype<usize>(least), d, 48);
}
