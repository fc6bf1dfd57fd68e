/**
 * Tightens the big M of rows such as `x <= M y`. HiGHS takes y as whole within 1e-6, so an M of 1e8 lets a hundred units
 * through a switch that is off. M need be no larger than the most that the rest of the row can reach, which follows from
 * the other rows. These are bound propagation and coefficient strengthening, as in Savelsbergh, "Preprocessing and probing
 * techniques for mixed integer programming problems" (1994).
 */
import { BIG, INFINITE, leastCoefficient, type LinearModel } from "./model";

const MOST_PASSES = 12;
/** An implied bound is loosened by this share of its row's size, to cover the rounding in its sum. */
const SAFETY = 1e-9;

/** A row with one limit, in which an integer variable has a big M. Times `sign`, its terms are at most its limit. */
export interface SwitchedRow {
  readonly row: number;
  readonly sign: 1 | -1;
  /** The least and the largest of its coefficients, by magnitude. */
  readonly least: number;
  readonly bigM: number;
}

export function switchedRows(model: LinearModel): SwitchedRow[] {
  const { rowStart, entryVariable, entryValue, integer } = model;
  const found: SwitchedRow[] = [];
  model.rowLower.forEach((lower, row) => {
    const hasLower = lower > -Infinity;
    if (hasLower === model.rowUpper[row] < Infinity) return;
    const least = leastCoefficient(model, row);
    let bigM = 0;
    for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
      if (integer[entryVariable[entry]]) bigM = Math.max(bigM, Math.abs(entryValue[entry]));
    }
    if (bigM >= BIG * least) found.push({ row, sign: hasLower ? -1 : 1, least, bigM });
  });
  return found;
}

class ImpliedBounds {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  private narrowed = true;

  /** They hold at every feasible point whose objective is no worse than `cutoff`. */
  constructor(model: LinearModel, cutoff?: number) {
    const { rowStart, entryVariable, entryValue, rowLower, rowUpper, costs } = model;
    this.lower = model.lower.slice();
    this.upper = model.upper.slice();
    const everyVariable = Int32Array.from(costs.keys());
    for (let pass = 0; pass < MOST_PASSES && this.narrowed; pass++) {
      this.narrowed = false;
      if (cutoff !== undefined) {
        this.narrow(everyVariable, costs, model.sense === "min" ? 1 : -1, cutoff - model.constant);
      }
      for (let step = 0; step < rowLower.length; step++) {
        // Going each way in turn carries a bound along a whole chain of balances in two passes.
        const row = pass % 2 ? rowLower.length - 1 - step : step;
        const variables = entryVariable.subarray(rowStart[row], rowStart[row + 1]);
        const values = entryValue.subarray(rowStart[row], rowStart[row + 1]);
        this.narrow(variables, values, 1, rowUpper[row]);
        this.narrow(variables, values, -1, rowLower[row]);
      }
    }
  }

  /** No term can take more than the limit leaves when all the others are at their least. */
  private narrow(variables: Int32Array, values: Float64Array, sign: number, limit: number): void {
    if (Math.abs(limit) >= INFINITE) return;
    const { lower, upper } = this;
    const leastOf = (at: number): number => {
      const value = sign * values[at];
      return value === 0 ? 0 : value * (value > 0 ? lower : upper)[variables[at]];
    };
    let room = sign * limit;
    let size = Math.abs(limit);
    let unbounded = -1;
    for (let at = 0; at < values.length; at++) {
      const least = leastOf(at);
      if (least > -INFINITE) {
        room -= least;
        size += Math.abs(least);
      } else if (unbounded >= 0) return;
      else unbounded = at;
    }
    for (let at = 0; at < values.length; at++) {
      const value = sign * values[at];
      if (value === 0 || (unbounded >= 0 && at !== unbounded)) continue;
      const bound = (room + SAFETY * size + (at === unbounded ? 0 : leastOf(at))) / value;
      const bounds = value > 0 ? upper : lower;
      const gain = Math.sign(value) * (bounds[variables[at]] - bound);
      if (gain > 0) bounds[variables[at]] = bound;
      if (gain > 0.01 * Math.abs(bound)) this.narrowed = true;
    }
  }
}

/**
 * Cuts each big M down to `mostFor` its row, and moves the row's limit so that it says the same with the switch off.
 * Every whole point of the result is feasible in `model`.
 */
export function withBigM(
  model: LinearModel,
  rows: readonly SwitchedRow[],
  mostFor: (row: SwitchedRow) => number,
): LinearModel {
  const { rowStart, entryVariable, integer, lower, upper } = model;
  const entryValue = model.entryValue.slice();
  const rowLower = model.rowLower.slice();
  const rowUpper = model.rowUpper.slice();
  for (const switched of rows) {
    const { row, sign, least } = switched;
    const most = mostFor(switched);
    const limits = sign > 0 ? rowUpper : rowLower;
    let added = 0;
    for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
      const variable = entryVariable[entry];
      const value = entryValue[entry];
      const off = sign * value > 0 ? Math.floor(upper[variable]) : Math.ceil(lower[variable]);
      const isSwitch = integer[variable] && Math.abs(value) >= BIG * least && Number.isFinite(off);
      if (!isSwitch || !(Math.abs(value) > most)) continue;
      entryValue[entry] = Math.sign(value) * most;
      limits[row] -= value * off;
      added += entryValue[entry] * off;
    }
    limits[row] += added;
  }
  return { ...model, entryValue, rowLower, rowUpper };
}

/** The model with each big M as small as it can be without losing any whole point that is as good as `cutoff`. */
export function tightened(model: LinearModel, rows: readonly SwitchedRow[], cutoff?: number): LinearModel {
  if (rows.length === 0) return model;
  const { rowStart, entryVariable, entryValue, integer } = model;
  const implied = new ImpliedBounds(model, cutoff);
  return withBigM(model, rows, ({ row, sign, least }) => {
    // The big terms cancel against the limit, so they are summed apart from the small ones.
    let big = -sign * (sign > 0 ? model.rowUpper : model.rowLower)[row];
    let small = 0;
    for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
      const variable = entryVariable[entry];
      const value = sign * entryValue[entry];
      const end = value > 0 ? "upper" : "lower";
      if (value === 0) continue;
      // A switch's own bound is used, since that is the one from which `withBigM` measures.
      const own = model[end][variable];
      if (integer[variable] && Math.abs(value) >= BIG * least && Number.isFinite(own)) big += value * own;
      else small += value * implied[end][variable];
    }
    return Math.max(least, least * Math.ceil((big + small) / least));
  });
}
