// AssemblyScript. This takes the place of platform.ts when the kernel is compiled to WebAssembly.

export type Int = i32;

/** A bare address that is indexed like a typed array. */
@unmanaged
@final
class Items<T> {
  @inline
  @operator("[]")
  get(index: i32): T {
    return load<T>(changetype<usize>(this) + (<usize>index << alignof<T>()));
  }

  @inline
  @operator("[]=")
  set(index: i32, value: T): void {
    store<T>(changetype<usize>(this) + (<usize>index << alignof<T>()), value);
  }
}

export type Ints = Items<i32>;
export type Doubles = Items<f64>;

function zeroed(bytes: usize): usize {
  const address = heap.alloc(bytes);
  memory.fill(address, 0, bytes);
  return address;
}

export function newInts(length: Int): Ints {
  return changetype<Ints>(zeroed(<usize>length * 4));
}

export function newDoubles(length: Int): Doubles {
  return changetype<Doubles>(zeroed(<usize>length * 8));
}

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
