/** What a study finds, and each method's record in it. */

import { DEFAULT_METHODS, type StartingMethodId } from "../../methods/registry";
import type { Size, StudyOptions } from "./options";
import { sum } from "./problems";
import { signTest } from "./sign-test";

/** One problem. `totals` and `pivots` are in the order of `DEFAULT_METHODS`. */
export interface Trial extends Size {
  /** From 1, within its size. */
  readonly number: number;
  readonly optimum: number;
  readonly totals: readonly number[];
  readonly pivots: readonly number[];
}

export interface MethodRecord {
  readonly method: StartingMethodId;
  /** Fractions of the optimum. */
  readonly meanGap: number;
  readonly worstGap: number;
  /** How often no starting method did better, and how often the total was the optimum. */
  readonly timesBest: number;
  readonly timesOptimal: number;
  readonly meanPivots: number;
  /** Against Vogel's method, with the two-sided sign test's p-value. */
  readonly wins: number;
  readonly ties: number;
  readonly losses: number;
  readonly pValue: number;
}

export interface Study {
  readonly options: StudyOptions;
  /** Over all the problems, with the least mean gap first. */
  readonly methods: readonly MethodRecord[];
  readonly trials: readonly Trial[];
}

/** Each method's record over some trials, with the least mean gap first. */
export function recordsOf(trials: readonly Trial[]): MethodRecord[] {
  const vam = DEFAULT_METHODS.findIndex(({ id }) => id === "vam");
  const times = (happens: (trial: Trial) => boolean): number => trials.filter(happens).length;
  const records = DEFAULT_METHODS.map(({ id }, at): MethodRecord => {
    const gaps = trials.map(({ totals, optimum }) => (totals[at] - optimum) / optimum);
    const wins = times(({ totals }) => totals[at] < totals[vam]);
    const losses = times(({ totals }) => totals[at] > totals[vam]);
    return {
      method: id,
      meanGap: sum(gaps) / trials.length,
      worstGap: gaps.reduce((a, b) => Math.max(a, b)),
      timesBest: times(({ totals }) => totals[at] === Math.min(...totals)),
      timesOptimal: times(({ totals, optimum }) => totals[at] === optimum),
      meanPivots: sum(trials.map(({ pivots }) => pivots[at])) / trials.length,
      wins,
      ties: trials.length - wins - losses,
      losses,
      pValue: signTest(wins, losses),
    };
  });
  return records.sort((a, b) => a.meanGap - b.meanGap);
}
