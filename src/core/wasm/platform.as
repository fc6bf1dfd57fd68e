// AssemblyScript. This takes the place of platform.ts when a kernel is compiled to WebAssembly.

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

export type Bytes = Items<u8>;
export type Ints = Items<i32>;
export type Doubles = Items<f64>;

function zeroed(bytes: usize): usize {
  const address = heap.alloc(bytes);
  memory.fill(address, 0, bytes);
  return address;
}

export function newBytes(length: Int): Bytes {
  return changetype<Bytes>(zeroed(<usize>length));
}

export function newInts(length: Int): Ints {
  return changetype<Ints>(zeroed(<usize>length * 4));
}

export function newDoubles(length: Int): Doubles {
  return changetype<Doubles>(zeroed(<usize>length * 8));
}

@inline
export function oneIf(holds: boolean): Int {
  return <i32>holds;
}
