/** Runs starting methods on one problem, and ranks them against the proven optimum. */

import type { Problem } from "../problem";
import type { PivotHelper } from "./pivot-job";
import { type Measure, type MethodList, methodsOf, Race, type Run, type Unmeasured } from "./race";
import { modelWithoutLimits } from "./start";

export interface ComparisonRow extends Measure {
  /** How many MODI pivots lead from the method's plan, after any repair, to the optimum. */
  readonly pivots: number;
}

export interface Comparison<Row = ComparisonRow> {
  readonly optimum: number;
  /** Best first: by total, then by pivots, then in the order of the methods. */
  readonly rows: readonly Row[];
  /** The methods that gave no plan, and why. It is left out when all did. */
  readonly unfinished?: readonly Unmeasured[];
}

/** A comparison whose pivots are not counted, or not yet. */
export type AnyComparison = Comparison<Measure & { readonly pivots?: number }>;

export interface CompareOptions {
  /** Ids, names or methods from `defineMethod`, or "all". The default is the thirteen from `ldvam` to `thp`. */
  readonly methods?: MethodList;
  /** Whether to count MODI's pivots, which is most of the time on a large table. The default is true. */
  readonly pivots?: boolean;
}

export interface Stage {
  readonly comparison: AnyComparison;
  /** What is being worked out, and for how many of the methods it is done. */
  readonly counting: "totals" | "pivots";
  readonly done: number;
  readonly all: number;
}

/** @throws ProblemError as `solve` does, and "invalid" for a problem with route limits. */
export function compare(problem: Problem): Comparison;
export function compare(problem: Problem, options?: CompareOptions & { readonly pivots?: true }): Comparison;
export function compare(problem: Problem, options?: CompareOptions): AnyComparison;
export function compare(problem: Problem, options?: CompareOptions): AnyComparison {
  // A caller may pass `compare` to `map`, whose second argument is a number.
  return [...comparisons(problem, typeof options === "object" && options ? options : {})].at(-1)!.comparison;
}

/** Yields the comparison so far after each total, and then after each count of pivots. The last one is complete. */
export function* comparisons(
  problem: Problem,
  { methods: wanted, pivots = true }: CompareOptions = {},
  helper?: PivotHelper,
): Generator<Stage> {
  const methods = methodsOf(wanted);
  const race = new Race(modelWithoutLimits(problem, "A comparison"), pivots);
  const rows: AnyComparison["rows"][number][] = [];
  const runs: Run[] = [];
  const unfinished: Unmeasured[] = [];
  const soFar = (isCounted: boolean): AnyComparison => ({
    optimum: race.optimum,
    rows: [...rows].sort((a, b) => a.gapAmount - b.gapAmount || (isCounted ? a.pivots! - b.pivots! : 0)),
    ...(unfinished.length > 0 && { unfinished: [...unfinished] }),
  });
  for (const [at, method] of methods.entries()) {
    const run = race.run(method);
    if ("reason" in run) unfinished.push(run);
    else {
      rows.push(run.measure);
      runs.push(run);
    }
    yield { comparison: soFar(false), counting: "totals", done: at + 1, all: methods.length };
  }
  if (!pivots) return;
  const bestFirst = [...runs].sort((a, b) => a.measure.gapAmount - b.measure.gapAmount);
  if (helper) race.share(bestFirst, helper);
  for (const [at, run] of bestFirst.entries()) {
    rows[runs.indexOf(run)] = { ...run.measure, pivots: race.pivotsOf(run) };
    yield { comparison: soFar(at === rows.length - 1), counting: "pivots", done: at + 1, all: rows.length };
  }
}
