/**
 * The last gate, which every engine's plan passes before it is shown. It trusts no solver: it works from the plan and
 * the problem as the user stated it, in the user's units.
 *
 * Each row, which is a balance, a limit or the total, gets a tolerance from its own size: the sum of the magnitudes of
 * its terms in this plan. So a huge number elsewhere in the problem cannot hide a customer who gets nothing.
 */

import { ProblemError } from "../errors";
import { type Breach, explainBreach, type Figure } from "./breach";

/** A row may be off by this fraction of its size. */
const TOLERANCE = 1e-9;

/** However much an engine had to round, a row keeps six digits of its size, or is off by less than a crumb. */
const LOOSEST = 1e-6;
const CRUMB = 1e-9;

/** A number is a suspect if it is this many times the size of the broken row. */
const DWARFING = 1e4;
const MOST_SUSPECTS = 5;

/**
 * Whether `lower <= value <= upper`, within the tolerance for a row of this `size`. NaN never is.
 * @param rounding How far the engine's rounding may have moved any row, as when it holds thirds in whole numbers.
 */
export function keeps(lower: number, value: number, upper: number, size: number, rounding = 0): boolean {
  if (value >= lower && value <= upper) return true;
  const slack = Math.max(TOLERANCE * size, Math.min(rounding, LOOSEST * size + CRUMB));
  return Number.isFinite(value) && value >= lower - slack && value <= upper + slack;
}

/** A sum that knows its own size. */
export class Row {
  value = 0;
  size = 0;

  add(term: number): void {
    this.value += term;
    this.size += Math.abs(term);
  }

  keeps(lower: number, upper: number, rounding = 0): boolean {
    return keeps(lower, this.value, upper, this.size, rounding);
  }
}

/**
 * The error for a plan that breaks a row. It blames the largest of `figures`, which are the problem's numbers that
 * could have cost the row its digits, if they dwarf the row.
 */
export function brokenPlan(broken: Figure, actual?: number, figures: Iterable<Figure> = []): ProblemError {
  let largest = DWARFING * Math.abs(broken.value || actual || 0);
  let suspects: Figure[] = [];
  for (const figure of figures) {
    const size = Math.abs(figure.value ?? 0);
    if (size === 0 || size === Infinity || !(size >= largest)) continue;
    if (size > largest) suspects = [];
    largest = size;
    if (suspects.length < MOST_SUSPECTS) suspects.push(figure);
  }
  return breachError({ broken, actual, suspects });
}

/** A caller that knows better names for the figures, such as their cells, makes the error again with this. */
export function breachError(breach: Breach): ProblemError {
  const { position, networkPosition } = breach.suspects[0] ?? breach.broken;
  return new ProblemError("imprecise", explainBreach(breach), { breach, position, networkPosition });
}
