/** The inner loops of compiled formulas. Each takes the first `count` of its values, and a statistic is NaN if any of them is. */

import { roundAt } from "./decimal";

/** An operator's code is its place here. */
export const OPERATORS = ["+", "-", "*", "/", "^", "=", "<>", "<", "<=", ">", ">="];
export const FIRST_COMPARISON = OPERATORS.indexOf("=");

/** One function with a switch is inlined into the loops that call it, where a function for each operator would not be. */
export function apply(code: number, a: number, b: number): number {
  if (code >= FIRST_COMPARISON) return compare(code, a - b);
  let value: number;
  if (code < 2) {
    value = code === 0 ? a + b : a - b;
    if ((value | 0) === value) return value;
    return roundAt(value, Math.abs(a) + Math.abs(b)) + 0 * value;
  }
  if (code === 2) value = a * b;
  else if (code === 3) value = a / b;
  else value = b === 2 ? a * a : a ** b + 0 * a;
  // Zero times an infinity is NaN, so an overflow or a division by zero becomes an error.
  return (value | 0) === value ? value : roundAt(value, value) + 0 * value;
}

/** For each comparison in turn, its result where the left side is less, equal and greater. */
const TRUTHS = Uint8Array.from("010 101 100 110 001 011".replaceAll(" ", ""), Number);

function compare(code: number, difference: number): number {
  if (Number.isNaN(difference)) return NaN;
  return TRUTHS[3 * (code - FIRST_COMPARISON) + (difference < 0 ? 0 : difference === 0 ? 1 : 2)];
}

export function least(values: Float64Array, count: number): number {
  let result = Infinity;
  for (let at = 0; at < count; at++) {
    if (values[at] >= result) continue;
    result = values[at];
    if (Number.isNaN(result)) break;
  }
  return result;
}

export function largest(values: Float64Array, count: number): number {
  let result = -Infinity;
  for (let at = 0; at < count; at++) {
    if (values[at] <= result) continue;
    result = values[at];
    if (Number.isNaN(result)) break;
  }
  return result;
}

export function sum(values: Float64Array, count: number): number {
  let total = 0;
  let size = 0;
  for (let at = 0; at < count; at++) {
    total += values[at];
    size += Math.abs(values[at]);
  }
  return roundAt(total, size);
}

/** Up to this rank, keeping the best few in order beats sorting. */
export const FEW = 8;
const leaders = new Float64Array(FEW);

/**
 * The value of this rank, from 1: among the least where `sign` is 1, and among the largest where it is -1. With `once`,
 * which needs a rank of at most `FEW`, equal values count as one.
 */
export function nthLeast(values: Float64Array, count: number, rank: number, sign: number, once = false): number {
  if (!(rank >= 1 && rank <= count)) return NaN;
  if (rank > FEW) {
    const sorted = values.slice(0, count).sort();
    return sorted[sign > 0 ? rank - 1 : count - rank] + 0 * sorted[count - 1];
  }
  for (let place = 0; place < rank; place++) leaders[place] = Infinity;
  let bar = Infinity;
  for (let at = 0; at < count; at++) {
    const value = sign * values[at];
    if (value >= bar) continue;
    if (Number.isNaN(value)) return NaN;
    if (once && leaders.lastIndexOf(value, rank - 1) >= 0) continue;
    let place = rank - 1;
    for (; place > 0 && leaders[place - 1] > value; place--) leaders[place] = leaders[place - 1];
    leaders[place] = value;
    bar = leaders[rank - 1];
  }
  return sign * bar + 0 * bar;
}

export function countOf(values: Float64Array, count: number, wanted: number): number {
  let found = 0;
  for (let at = 0; at < count; at++) if (values[at] === wanted) found++;
  return found + 0 * wanted;
}

export function numbersAmong(values: Float64Array, count: number): number {
  let numbers = 0;
  for (let at = 0; at < count; at++) if (!Number.isNaN(values[at])) numbers++;
  return numbers;
}

/** The first place of a value, from 1. */
export function placeOf(values: Float64Array, count: number, wanted: number): number {
  for (let at = 0; at < count; at++) if (values[at] === wanted) return at + 1;
  return NaN;
}

/** Hoare's selection, which takes linear time where sorting would not. It works on a copy in `scratch`. */
export function median(values: Float64Array, count: number, scratch: Float64Array): number {
  for (let at = 0; at < count; at++) if (Number.isNaN((scratch[at] = values[at]))) return NaN;
  const middle = count >> 1;
  for (let first = 0, last = count - 1; first < last;) {
    const pivot = scratch[middle];
    let low = first;
    let high = last;
    while (low <= high) {
      while (scratch[low] < pivot) low++;
      while (scratch[high] > pivot) high--;
      if (low > high) break;
      const held = scratch[low];
      scratch[low++] = scratch[high];
      scratch[high--] = held;
    }
    if (high < middle) first = low;
    if (middle < low) last = high;
  }
  return count % 2 === 1 ? scratch[middle] : (largest(scratch, middle) + scratch[middle]) / 2;
}

/** Copies the first of each distinct value into `into`, and returns how many there are. */
export function distinct(values: Float64Array, count: number, into: Float64Array): number {
  const seen = new Set<number>();
  for (let at = 0; at < count; at++) {
    into[seen.size] = values[at];
    seen.add(values[at]);
  }
  return seen.size;
}
