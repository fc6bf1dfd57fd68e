/**
 * HiGHS's tolerances are absolute, about 1e-7, so it solves a model well only in units that make its numbers moderate.
 * This restates a model in such units. Each is a power of two, so that no digit is lost, and is 1 for an ordinary model.
 */
import { INFINITE, type LinearModel } from "./model";

/** A value this close to 0, in the moderate units, is what is left of numbers that cancel. */
const NOISE = 1e-10;

const powerOfTwo = (size: number): number => 2 ** Math.round(Math.log2(size));
const isSized = (size: number): boolean => size > 0 && size < INFINITE;
const denoised = (value: number): number => (Math.abs(value) < NOISE ? 0 : value);

/** The amounts that the model's limits and bounds ask of its continuous variables, in ascending order. */
export function amountsOf(
  model: LinearModel,
  isCounted = (variable: number): boolean => !model.integer[variable],
): Float64Array {
  const { rowStart, entryVariable, entryValue } = model;
  const amounts: number[] = [];
  const add = (amount: number): unknown => isSized(Math.abs(amount)) && amounts.push(Math.abs(amount));
  model.lower.forEach((lower, variable) => isCounted(variable) && [lower, model.upper[variable]].forEach(add));
  model.rowLower.forEach((lower, row) => {
    let largest = 0;
    for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
      if (isCounted(entryVariable[entry])) largest = Math.max(largest, Math.abs(entryValue[entry]));
    }
    add(lower / largest);
    if (lower !== model.rowUpper[row]) add(model.rowUpper[row] / largest);
  });
  return Float64Array.from(amounts).sort();
}

/** The smallest amount decides, since a huge one may only stand for no limit. */
function quantityUnit(model: LinearModel): number {
  const amounts = amountsOf(model);
  const median = amounts[amounts.length >> 1];
  if (median < 1e-2) return powerOfTwo(median);
  return median > 1e6 && amounts[0] > 1e2 ? powerOfTwo(Math.min(amounts[0], median / 1e4)) : 1;
}

/** The unit that lifts tiny numbers clear of the tolerances, as far as the largest allows, or brings huge ones down. */
function unitOf(numbers: Float64Array): number {
  let least = Infinity;
  let largest = 0;
  for (const number of numbers) {
    if (!isSized(Math.abs(number))) continue;
    least = Math.min(least, Math.abs(number));
    largest = Math.max(largest, Math.abs(number));
  }
  if (least < 1e-3) return Math.min(1, powerOfTwo(Math.max(least, largest / 1e6)));
  return least > 1e6 && least < Infinity ? powerOfTwo(least / 1e2) : 1;
}

export class Units {
  /** The model in these units, without its constant. */
  readonly model: LinearModel;
  readonly objective: number;
  private readonly columns: Float64Array;
  private readonly rows: Float64Array;

  constructor(original: LinearModel) {
    const { rowStart, entryVariable, integer } = original;
    const quantity = quantityUnit(original);
    const columns = (this.columns = original.costs.map((_, variable) => (integer[variable] ? 1 : quantity)));
    const entryValue = original.entryValue.map((value, entry) => value * columns[entryVariable[entry]]);
    const rows = (this.rows = original.rowLower.map((_, row) => {
      const first = rowStart[row];
      const end = rowStart[row + 1];
      const hasQuantity = quantity !== 1 && entryVariable.subarray(first, end).some((variable) => !integer[variable]);
      const unit = hasQuantity ? quantity : unitOf(entryValue.subarray(first, end));
      for (let entry = first; entry < end; entry++) entryValue[entry] /= unit;
      return unit;
    }));
    const costs = original.costs.map((cost, variable) => (isSized(Math.abs(cost)) ? cost * columns[variable] : cost));
    this.objective = unitOf(costs);
    const inUnits = (value: number, unit: number): number => (Math.abs(value) < INFINITE ? value / unit : value);
    this.model = {
      ...original,
      constant: 0,
      costs: costs.map((cost) => inUnits(cost, this.objective)),
      lower: original.lower.map((bound, variable) => inUnits(bound, columns[variable])),
      upper: original.upper.map((bound, variable) => inUnits(bound, columns[variable])),
      rowLower: original.rowLower.map((limit, row) => inUnits(limit, rows[row])),
      rowUpper: original.rowUpper.map((limit, row) => inUnits(limit, rows[row])),
      entryValue,
    };
  }

  scaled(values: Float64Array): Float64Array {
    return values.map((value, variable) => value / this.columns[variable]);
  }

  values(scaled: Float64Array): Float64Array {
    // An integer keeps its noise, which shows what leaked through a switch.
    return scaled.map((value, at) => (this.model.integer[at] ? value : denoised(value) * this.columns[at]));
  }

  duals(scaled: Float64Array): Float64Array {
    return scaled.map((dual, row) => (denoised(dual) * this.objective) / this.rows[row]);
  }

  reducedCosts(scaled: Float64Array): Float64Array {
    return scaled.map((cost, variable) => (denoised(cost) * this.objective) / this.columns[variable]);
  }
}

/** The power of two to divide by, which brings `size` between `low` and `high` without any rounding. */
export function unitFor(size: number, low: number, high: number): number {
  if (size > high) return 2 ** Math.ceil(Math.log2(size / high));
  return size > 0 && size < low ? 2 ** Math.floor(Math.log2(size / low)) : 1;
}
