/**
 * Approaches the optimum of a linear programme by matrix-vector products alone: the primal-dual hybrid gradient method,
 * with reflection, Halpern's averaging and restarts (Lu and Yang, "Restarted Halpern PDHG for linear programming", 2024),
 * and the diagonal steps of Pock and Chambolle (2011). Three digits come quickly even where a simplex is slow, and a
 * changed bound costs little. Its points are neither feasible nor optimal, so they only guide exact methods.
 */

import { groupArcs } from "../sparse/adjacency";
import type { LinearModel } from "./model";

/** The values of the variables, and the duals of the rows. The model is minimised. */
export interface Estimate {
  readonly values: Float64Array;
  readonly duals: Float64Array;
}

/** How large each variable and each dual is likely to be. Only the speed depends on these. */
export interface Magnitudes {
  readonly values: Float64Array;
  readonly duals: Float64Array;
}

const STEPS_TO_RESTART = 50;

export class FirstOrderSolver {
  /** The matrix by columns. */
  private readonly first: Int32Array;
  private readonly row: Int32Array;
  private readonly entry: Float64Array;
  private readonly primalStep: Float64Array;
  private readonly dualStep: Float64Array;
  private readonly activity: Float64Array;

  constructor(
    private readonly model: LinearModel,
    magnitudes: Magnitudes,
  ) {
    const { costs, rowLower, rowStart, entryVariable, entryValue } = model;
    const { first, arcs: entries } = groupArcs(costs.length, entryVariable);
    const rowOf = new Int32Array(entryValue.length);
    const columnSums = new Float64Array(costs.length);
    this.dualStep = rowLower.map((_, row) => {
      let sum = 0;
      for (let at = rowStart[row]; at < rowStart[row + 1]; at++) {
        rowOf[at] = row;
        sum += Math.abs(entryValue[at]) * magnitudes.values[entryVariable[at]];
        columnSums[entryVariable[at]] += Math.abs(entryValue[at]) * magnitudes.duals[row];
      }
      return sum > 0 ? magnitudes.duals[row] / sum : 0;
    });
    this.primalStep = columnSums.map((sum, variable) => magnitudes.values[variable] / (sum || 1));
    this.first = first;
    this.row = entries.map((at) => rowOf[at]);
    this.entry = Float64Array.from(entries, (at) => entryValue[at]);
    this.activity = new Float64Array(rowLower.length);
  }

  /** Takes about `steps` steps from `start`, with these bounds on the variables. */
  improve(start: Estimate, lower: Float64Array, upper: Float64Array, steps: number): Estimate {
    let anchor = start;
    for (let done = 0; done < steps; done += STEPS_TO_RESTART) {
      const point = { values: anchor.values.slice(), duals: anchor.duals.slice() };
      for (let step = 1; step < STEPS_TO_RESTART; step++) {
        const share = step / (step + 1);
        this.movePrimal(point, anchor.values, lower, upper, 2 * share, -share, 1 - share);
        this.moveDual(point.duals, anchor.duals, 2 * share, -share, 1 - share);
      }
      this.movePrimal(point, anchor.values, lower, upper, 1, 0, 0);
      this.moveDual(point.duals, anchor.duals, 1, 0, 0);
      anchor = point;
    }
    return anchor;
  }

  /** Each value becomes a mix of its next, its present and its anchor's. The activities are those of the reflected point. */
  private movePrimal(
    { values, duals }: Estimate,
    anchor: Float64Array,
    lower: Float64Array,
    upper: Float64Array,
    ofNext: number,
    ofPresent: number,
    ofAnchor: number,
  ): void {
    const { first, row, entry, primalStep, activity } = this;
    const { costs } = this.model;
    activity.fill(0);
    for (let variable = 0; variable < values.length; variable++) {
      const end = first[variable + 1];
      let reduced = costs[variable];
      for (let at = first[variable]; at < end; at++) reduced -= entry[at] * duals[row[at]];
      const present = values[variable];
      let next = present - primalStep[variable] * reduced;
      if (next < lower[variable]) next = lower[variable];
      else if (next > upper[variable]) next = upper[variable];
      values[variable] = ofNext * next + ofPresent * present + ofAnchor * anchor[variable];
      const reflected = 2 * next - present;
      if (reflected !== 0) for (let at = first[variable]; at < end; at++) activity[row[at]] += entry[at] * reflected;
    }
  }

  private moveDual(
    duals: Float64Array,
    anchor: Float64Array,
    ofNext: number,
    ofPresent: number,
    ofAnchor: number,
  ): void {
    const { dualStep, activity } = this;
    const { rowLower, rowUpper } = this.model;
    for (let row = 0; row < duals.length; row++) {
      const present = duals[row];
      const atLower = present + dualStep[row] * (rowLower[row] - activity[row]);
      const atUpper = present + dualStep[row] * (rowUpper[row] - activity[row]);
      const next = atLower > 0 ? atLower : atUpper < 0 ? atUpper : 0;
      duals[row] = ofNext * next + ofPresent * present + ofAnchor * anchor[row];
    }
  }
}
