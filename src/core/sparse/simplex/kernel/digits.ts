/**
 * Feeds the simplex costs of any size and precision, without rounding anything away.
 *
 * The simplex needs whole costs small enough for every potential to be exact. Other costs reach it a few binary digits
 * at a time, the highest first, and each round starts from the last one's tree. Between rounds each cost gives way to
 * its reduced cost, which has the same optimum. The digits still to come cannot move an arc whose reduced cost exceeds
 * the number of nodes, since a cycle has no more arcs than that and each hides less than 1. So such a cost is cut down,
 * which makes room for the next digits. Costs are rounded up, so that a cycle which seems to gain really does.
 */

import { Doubles, Int, newDoubles, oneIf } from "../../../wasm/platform";
import { ARTIFICIAL, Basis } from "./basis";

export class Digits {
  /** No cost of the first round is larger in magnitude. */
  bound: number = 0;
  /** What 1 stands for in the basis's costs. It is a power of two. */
  unit: number = 1;
  /** By arc, the part of its cost below `unit`. It holds nothing unless `areLeft`. */
  remainder: Doubles = newDoubles(0);
  areLeft: boolean = false;
}

/** The costs on any path add up to less than this, 2 ** 50, so reduced costs stay below 2 ** 53 even with the big M. */
const LONGEST_PATH: number = 1125899906842624;
const SMALLEST_DOUBLE: number = 5e-324;

/** Replaces a new basis's costs by their first digits. */
export function firstDigits(basis: Basis): Digits {
  const cost = basis.cost;
  const arcs = basis.arcs;
  const digits = new Digits();
  let largest: number = 0;
  let whole = true;
  for (let arc = 0; arc < arcs; arc++) {
    const value = cost[arc];
    if (Math.abs(value) > largest) largest = Math.abs(value);
    if (Math.floor(value) !== value) whole = false;
  }
  const room = LONGEST_PATH / (basis.root + 2);
  digits.bound = largest;
  if (whole && largest <= room) return digits;

  let unit: number = 1;
  while (largest / unit > room) unit *= 2;
  while (unit > SMALLEST_DOUBLE && largest / (unit / 2) <= room) unit /= 2;
  digits.unit = unit;
  digits.bound = Math.ceil(largest / unit);
  digits.remainder = newDoubles(arcs);
  for (let arc = 0; arc < arcs; arc++) {
    digits.remainder[arc] = cost[arc];
    cost[arc] = takeDigits(digits, arc);
  }
  return digits;
}

/** Gives an optimal basis, whose potentials are up to date, its next costs. Returns false when none are left. */
export function nextDigits(digits: Digits, basis: Basis): boolean {
  if (!digits.areLeft) return false;
  const remainder = digits.remainder;
  const root = basis.root;
  const tail = basis.tail;
  const head = basis.head;
  const cost = basis.cost;
  const reversed = basis.reversed;
  const potential = basis.potential;
  const parentArc = basis.parentArc;
  const parentArcCost = basis.parentArcCost;
  const immovable: number = root + 2;
  let factor: number = 1;
  while (2 * factor * immovable * immovable <= LONGEST_PATH) factor *= 2;
  factor = Math.min(factor, digits.unit / SMALLEST_DOUBLE);
  digits.unit /= factor;
  digits.areLeft = false;
  for (let arc = 0; arc < basis.arcs; arc++) {
    const reduced = cost[arc] + potential[tail[arc]] - potential[head[arc]];
    if (reduced >= immovable) remainder[arc] = 0;
    const roundedUpBy = remainder[arc] > 0 ? factor : 0;
    const correction = takeDigits(digits, arc) - roundedUpBy;
    cost[arc] = Math.min(reduced, immovable) * factor + (reversed[arc] ? -correction : correction);
  }
  for (let node = 0; node < root; node++) {
    const arc = parentArc[node];
    parentArcCost[node] = arc === ARTIFICIAL ? 0 : head[arc] === node ? cost[arc] : -cost[arc];
  }
  return true;
}

/** Takes the whole units out of an arc's remainder, and returns their number, plus 1 if a positive part is left. */
function takeDigits(digits: Digits, arc: Int): number {
  const units = Math.trunc(digits.remainder[arc] / digits.unit);
  const left = digits.remainder[arc] - units * digits.unit;
  digits.remainder[arc] = left;
  if (left !== 0) digits.areLeft = true;
  return units + oneIf(left > 0);
}
