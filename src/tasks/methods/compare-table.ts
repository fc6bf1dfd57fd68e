/** Starting methods on one transportation table. */
import { type AnyComparison, type CompareOptions, comparisons, type Stage } from "../../core/compare/compare";
import type { PivotHelper } from "../../core/compare/pivot-job";
import { tieRange } from "../../core/compare/tie-range";
import { comparisonSheet, type TieRanges, unfinishedText } from "../../report/methods/comparison";
import type { MethodTable } from "../../report/ranges";
import { CachedProblem } from "../formulas/cached-problem";
import type { Result } from "../solve/result";

export interface TableComparison extends Result<AnyComparison> {
  /** The totals that LD-VAM and Vogel's method reach over every way of breaking ties, found when this is called. */
  ties(): TieRanges;
}

/** `onStage` gets the comparison so far after each total, and then after each count of pivots. */
export function compareTable(
  table: MethodTable,
  { helper, ...options }: CompareOptions & { readonly helper?: PivotHelper },
  onStage?: (stage: Stage) => void,
): TableComparison {
  const cached = new CachedProblem(table);
  const { problem } = table;
  const value = cached.memoise("comparison", () => {
    let last: Stage | undefined;
    for (last of comparisons(problem, options, helper)) onStage?.(last);
    return last!.comparison;
  });
  const ties = (): TieRanges =>
    cached.memoise("ties", () => ({
      ldvam: tieRange(problem, { method: "ldvam" }),
      vam: tieRange(problem, { method: "vam" }),
    }));
  const diagnostics = (value.unfinished ?? []).map(({ name, reason }) => ({ message: unfinishedText(name, reason) }));
  return {
    status: "heuristic",
    value,
    diagnostics,
    ties,
    sheets: () => [comparisonSheet(table, value, { ties: ties() })],
  };
}

export function stageText({ counting, done, all }: Stage): string {
  return counting === "totals"
    ? `Compared ${done} of ${all} methods`
    : `Counted the pivots of ${done} of ${all} methods`;
}
