/** Sums, and totals of cost times quantity that lose nothing on the way. */

import { isShort, tidy } from "./decimals";

export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let index = 0; index < values.length; index++) total += values[index];
  return total;
}

/** The number nearest to the sum of `costs[i] * quantities[i]`, all of them whole, divided by 10 ** `places`. */
export function exactSum(costs: Float64Array, quantities: Float64Array, places: number): number {
  let total = 0;
  let carried = 0n;
  for (let index = 0; index < costs.length; index++) {
    const term = costs[index] * quantities[index];
    if (Math.abs(term) + Math.abs(total) <= Number.MAX_SAFE_INTEGER) total += term;
    else carried += BigInt(costs[index]) * BigInt(quantities[index]);
  }
  return Number(`${carried + BigInt(total)}e${-places}`);
}

/** A sum that is good to 15 digits, by Neumaier's summation, which keeps what each addition rounds away. */
export function roundedSum(count: number, termAt: (index: number) => number): number {
  let [total, lost] = [0, 0];
  for (let index = 0; index < count; index++) {
    const term = termAt(index);
    const next = total + term;
    lost += Math.abs(total) >= Math.abs(term) ? total - next + term : term - next + total;
    total = next;
  }
  return tidy(Number.isFinite(total) ? total + lost : total);
}

/** `a - b` without the binary noise that cancelling lays bare: it keeps only the digits that the larger is good to. */
export function difference(a: number, b: number): number {
  const exact = a - b;
  if (a === 0 || b === 0 || Number.isInteger(exact) || !Number.isFinite(exact)) return exact;
  if (isShort(exact) && isShort(a) && isShort(b)) return exact;
  const places = 13 - Math.floor(Math.log10(Math.max(Math.abs(a), Math.abs(b))));
  return places < 0 || places > 100 ? exact : Number(exact.toFixed(places)) + 0;
}
