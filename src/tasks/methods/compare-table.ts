/** Every starting method on one transportation table. */
import { comparisons, type Comparison } from "../../core/compare/compare";
import { tieRange } from "../../core/compare/tie-range";
import { comparisonSheet, type TieRanges } from "../../report/methods/comparison";
import type { MethodTable } from "../../report/ranges";
import { CachedProblem } from "../formulas/cached-problem";
import type { Result } from "../solve/result";

export interface TableComparison extends Result<Comparison> {
  /** The totals that LD-VAM and Vogel's method reach over every way of breaking ties, found when this is called. */
  ties(): TieRanges;
}

/** `onRow` gets the comparison so far each time that a method finishes. */
export function compareTable(table: MethodTable, onRow?: (soFar: Comparison) => void): TableComparison {
  const cached = new CachedProblem(table);
  const { problem } = table;
  const value = cached.memoise("comparison", () => {
    let comparison: Comparison = { optimum: 0, rows: [] };
    for (comparison of comparisons(problem)) onRow?.(comparison);
    return comparison;
  });
  const ties = (): TieRanges =>
    cached.memoise("ties", () => ({
      ldvam: tieRange(problem, { method: "ldvam" }),
      vam: tieRange(problem, { method: "vam" }),
    }));
  return { status: "heuristic", value, diagnostics: [], ties, sheets: () => [comparisonSheet(table, value, ties())] };
}
