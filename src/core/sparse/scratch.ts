/**
 * Working memory that one solve hands on to the next. Touching fresh memory for the first time can cost more than
 * solving an easy network does, and formulas, scenarios and site searches solve again and again.
 *
 * Inside `withScratch` the arrays below are views of one kept buffer, so none may outlive that call. Outside it, or once
 * the buffer is full, they are ordinary arrays. Either way they start as zeros.
 */

const MOST_KEPT_BYTES = 32 * 2 ** 20;

let buffer = new ArrayBuffer(0);
/** The bytes that are asked for so far, which may be more than the buffer has. It is -1 outside `withScratch`. */
let used = -1;

export function withScratch<T>(work: () => T): T {
  if (used >= 0) return work();
  used = 0;
  try {
    return work();
  } finally {
    const wanted = Math.min(used, MOST_KEPT_BYTES);
    used = -1;
    if (wanted > buffer.byteLength) buffer = new ArrayBuffer(Math.min(2 * wanted, MOST_KEPT_BYTES));
  }
}

/** Returns where the bytes start in the buffer, or -1 if they are not to come from it. */
function reserve(bytes: number): number {
  if (used < 0) return -1;
  const start = used;
  used += 8 * Math.ceil(bytes / 8);
  return used <= buffer.byteLength ? start : -1;
}

export function newBytes(length: number): Uint8Array {
  const start = reserve(length);
  return start < 0 ? new Uint8Array(length) : new Uint8Array(buffer, start, length).fill(0);
}

export function newInts(length: number): Int32Array {
  const start = reserve(4 * length);
  return start < 0 ? new Int32Array(length) : new Int32Array(buffer, start, length).fill(0);
}

export function newDoubles(length: number): Float64Array {
  const start = reserve(8 * length);
  return start < 0 ? new Float64Array(length) : new Float64Array(buffer, start, length).fill(0);
}
