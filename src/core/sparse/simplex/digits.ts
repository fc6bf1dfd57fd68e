/**
 * Feeds the simplex costs of any size and precision, without rounding anything away.
 *
 * The simplex needs whole costs small enough for every potential to be exact. Other costs reach it a few binary digits
 * at a time, the highest first, and each round starts from the last one's tree. Between rounds each cost gives way to
 * its reduced cost, which has the same optimum. The digits still to come cannot move an arc whose reduced cost exceeds
 * the number of nodes, since a cycle has no more arcs than that and each hides less than 1. So such a cost is cut down,
 * which makes room for the next digits. Costs are rounded up, so that a cycle which seems to gain really does.
 */

import { ARTIFICIAL, type Basis } from "./basis";

export interface Digits {
  /** No cost of the first round is larger in magnitude. */
  readonly bound: number;
  /** What 1 stands for in the basis's costs. It is a power of two. */
  unit: number;
  /** By arc, the part of its cost below `unit`, or `null` when no arc has any. */
  remainder: Float64Array | null;
}

/** The costs on any path add up to less than this, so reduced costs stay below 2 ** 53 even with the big M. */
const LONGEST_PATH = 2 ** 50;

/** Replaces a new basis's costs by their first digits. */
export function firstDigits({ cost, root }: Basis): Digits {
  let largest = 0;
  let whole = true;
  for (let arc = 0; arc < cost.length; arc++) {
    const value = cost[arc];
    if (Math.abs(value) > largest) largest = Math.abs(value);
    if (Math.floor(value) !== value) whole = false;
  }
  const room = LONGEST_PATH / (root + 2);
  if (whole && largest <= room) return { bound: largest, unit: 1, remainder: null };

  const unit = Math.max(2 ** Math.ceil(Math.log2(largest) - Math.log2(room)), Number.MIN_VALUE);
  const remainder = cost.slice();
  for (let arc = 0; arc < cost.length; arc++) cost[arc] = takeDigits(remainder, arc, unit);
  return { bound: Math.ceil(largest / unit), unit, remainder: unlessZero(remainder) };
}

/** Gives an optimal basis, whose potentials are up to date, its next costs. Returns false when none are left. */
export function nextDigits(digits: Digits, basis: Basis): boolean {
  const { remainder } = digits;
  if (!remainder) return false;
  const { root, tail, head, cost, reversed, potential, parentArc, parentArcCost } = basis;
  const immovable = root + 2;
  const factor = Math.min(2 ** Math.floor(Math.log2(LONGEST_PATH / immovable ** 2)), digits.unit / Number.MIN_VALUE);
  const unit = (digits.unit /= factor);
  for (let arc = 0; arc < cost.length; arc++) {
    const reduced = cost[arc] + potential[tail[arc]] - potential[head[arc]];
    if (reduced >= immovable) remainder[arc] = 0;
    const roundedUpBy = remainder[arc] > 0 ? factor : 0;
    const correction = takeDigits(remainder, arc, unit) - roundedUpBy;
    cost[arc] = Math.min(reduced, immovable) * factor + (reversed[arc] ? -correction : correction);
  }
  for (let node = 0; node < root; node++) {
    const arc = parentArc[node];
    parentArcCost[node] = arc === ARTIFICIAL ? 0 : head[arc] === node ? cost[arc] : -cost[arc];
  }
  digits.remainder = unlessZero(remainder);
  return true;
}

/** Takes the whole units out of an arc's remainder, and returns their number, plus 1 if a positive part is left. */
function takeDigits(remainder: Float64Array, arc: number, unit: number): number {
  const units = Math.trunc(remainder[arc] / unit);
  remainder[arc] -= units * unit;
  return remainder[arc] > 0 ? units + 1 : units;
}

function unlessZero(values: Float64Array): Float64Array | null {
  for (let at = 0; at < values.length; at++) if (values[at] !== 0) return values;
  return null;
}
