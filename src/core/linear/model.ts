/**
 * A linear or mixed-integer model:
 *
 *   minimise or maximise   constant + the sum of costs[j] x[j]
 *   subject to             rowLower[i] <= the sum of a[i][j] x[j] <= rowUpper[i]
 *                          lower[j] <= x[j] <= upper[j], with x[j] whole where integer[j] is 1.
 *
 * A missing bound is Infinity or -Infinity. The matrix is in compressed sparse rows: row i holds the entries from
 * rowStart[i] up to rowStart[i + 1], and names no variable twice.
 */
export interface LinearModel {
  readonly sense: "min" | "max";
  readonly constant: number;
  readonly costs: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly integer: Uint8Array;
  readonly rowLower: Float64Array;
  readonly rowUpper: Float64Array;
  readonly rowStart: Int32Array;
  readonly entryVariable: Int32Array;
  readonly entryValue: Float64Array;
}

/** HiGHS takes a bound, a limit or a cost of this size as infinite. */
export const INFINITE = 1e20;

/** An integer variable's coefficient counts as a big M from this many times the least coefficient of its row. */
export const BIG = 1e4;
/** A whole number of big Ms is exact, so it adds only this share of itself to a row's size. */
const WHOLE_SHARE = 1e-5;

/** By default a variable is continuous, costs nothing and runs from 0 to Infinity. */
export interface Variable {
  readonly cost?: number;
  readonly lower?: number;
  readonly upper?: number;
  readonly integer?: boolean;
}

/** Pairs of a variable's index and its coefficient. A Map will do. */
export type Terms = Iterable<readonly [variable: number, coefficient: number]>;

export class ModelBuilder {
  private readonly costs: number[] = [];
  private readonly lower: number[] = [];
  private readonly upper: number[] = [];
  private readonly integer: number[] = [];
  private readonly rowLower: number[] = [];
  private readonly rowUpper: number[] = [];
  private readonly rowStart: number[] = [0];
  private readonly entryVariable: number[] = [];
  private readonly entryValue: number[] = [];
  /** Each variable's latest entry, which finds a repeat within a row in constant time. */
  private readonly lastEntry: number[] = [];

  /** Returns the variable's index. */
  addVariable({ cost = 0, lower = 0, upper = Infinity, integer = false }: Variable = {}): number {
    this.lower.push(lower);
    this.upper.push(upper);
    this.integer.push(integer ? 1 : 0);
    this.lastEntry.push(-1);
    return this.costs.push(cost) - 1;
  }

  /** Adds lower <= terms <= upper and returns the row's index. The coefficients of a repeated variable add up. */
  addRow(lower: number, terms: Terms, upper: number): number {
    const start = this.entryValue.length;
    for (const [variable, coefficient] of terms) {
      if (coefficient === 0) continue;
      if (this.lastEntry[variable] >= start) {
        this.entryValue[this.lastEntry[variable]] += coefficient;
      } else {
        this.lastEntry[variable] = this.entryValue.push(coefficient) - 1;
        this.entryVariable.push(variable);
      }
    }
    this.rowStart.push(this.entryValue.length);
    this.rowLower.push(lower);
    return this.rowUpper.push(upper) - 1;
  }

  build(sense: LinearModel["sense"] = "min", constant = 0): LinearModel {
    return {
      sense,
      constant,
      costs: Float64Array.from(this.costs),
      lower: Float64Array.from(this.lower),
      upper: Float64Array.from(this.upper),
      integer: Uint8Array.from(this.integer),
      rowLower: Float64Array.from(this.rowLower),
      rowUpper: Float64Array.from(this.rowUpper),
      rowStart: Int32Array.from(this.rowStart),
      entryVariable: Int32Array.from(this.entryVariable),
      entryValue: Float64Array.from(this.entryValue),
    };
  }
}

export function objectiveOf({ constant, costs }: LinearModel, values: ArrayLike<number>): number {
  return costs.reduce((sum, cost, variable) => sum + cost * values[variable], constant);
}

/** The value of each row's terms. */
export function activitiesOf(model: LinearModel, values: ArrayLike<number>): Float64Array {
  const { rowStart, entryVariable, entryValue } = model;
  return model.rowLower.map((_, row) => {
    let sum = 0;
    for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
      sum += entryValue[entry] * values[entryVariable[entry]];
    }
    return sum;
  });
}

/**
 * The size of each row, from which its tolerance follows: the sum of its terms' magnitudes. A limit that is met only by
 * cancelling a whole number of big Ms, as in `x + M y <= M`, lends it little of their size.
 */
export function sizesOf(model: LinearModel, values: ArrayLike<number>): Float64Array {
  const { rowStart, entryVariable, entryValue, integer } = model;
  return model.rowLower.map((_, row) => {
    const least = leastCoefficient(model, row);
    let size = 0;
    for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
      const isBigM = integer[entryVariable[entry]] && Math.abs(entryValue[entry]) >= BIG * least;
      size += Math.abs(entryValue[entry] * values[entryVariable[entry]]) * (isBigM ? WHOLE_SHARE : 1);
    }
    return size;
  });
}

/** By magnitude, leaving out any 0. */
export function leastCoefficient({ rowStart, entryValue }: LinearModel, row: number): number {
  let least = Infinity;
  for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
    least = Math.min(least, Math.abs(entryValue[entry]) || Infinity);
  }
  return least;
}
