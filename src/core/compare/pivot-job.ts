/** The counting of pivots from several starts, as plain data, so that a second thread can take a share of it. */

import type { BasicSolution, Model } from "../model";

export interface PivotJob {
  readonly model: Model;
  /** The optimum's duals of the rows, and of the columns. */
  readonly duals: readonly [Float64Array, Float64Array];
  /** No two are the same basis, and the slowest are likely to be the last. */
  readonly starts: readonly BasicSolution[];
}

/** Starts on a job. What it returns gives the count from one start, or undefined if the caller is to count that one. */
export type PivotHelper = (job: PivotJob) => (start: number) => number | undefined;
