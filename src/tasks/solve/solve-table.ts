/** A shipping plan for a transportation table. */
import type { Method } from "../../core/methods/registry";
import type { Plan } from "../../core/problem";
import type { Outcome } from "../../report/plan/outcome";
import { partialPlanSheet, planSheets } from "../../report/plan/plan-sheet";
import type { Table } from "../../input/labelled";
import { planWarnings } from "../../input/load/big-m";
import { CachedProblem } from "../formulas/cached-problem";
import type { Result } from "./result";

export interface PlanOptions {
  readonly method?: Method;
  /** Whether the optimum gets a sheet of its own when it beats the method. It does by default. */
  readonly optimumSheet?: boolean;
  /** Asks for the plan that ships as much as possible, in place of one that meets every demand. */
  readonly shipMost?: boolean;
  /** Why no full plan exists, which leads the sheet of a partial one. */
  readonly why?: string;
}

export interface TablePlan extends Result<Plan> {
  readonly kind: "table";
  readonly table: Table;
  /** The plan beside the optimum, which is only found when this is called. It is null for a partial plan. */
  outcome(): Outcome | null;
}

export function solveTable(table: Table, options: PlanOptions = {}): TablePlan {
  const problem = new CachedProblem(table);
  const solution = options.shipMost ? null : problem.solution(options.method);
  const value = solution ?? problem.partialPlan();
  const outcome = (): Outcome | null => solution && problem.outcome(options.method);
  return {
    kind: "table",
    table,
    status: !solution ? "partial" : solution.method === "optimal" ? "optimal" : "heuristic",
    value,
    diagnostics: planWarnings(table, value.shipments),
    outcome,
    sheets() {
      const full = outcome();
      if (full) return planSheets(table, full, options);
      return [partialPlanSheet(table, value, table.problem.objective ?? "min", options.why ?? "")];
    },
  };
}
