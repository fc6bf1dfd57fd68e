/** A shipping plan for a transportation table. */
import type { Method } from "../../core/methods/registry";
import type { Plan } from "../../core/problem";
import { outcomeReport, partialReport } from "../../report/plan/table-report";
import type { Table } from "../../input/labelled";
import { planWarnings } from "../../input/load/big-m";
import { CachedProblem } from "../formulas/cached-problem";
import { type Solved, solvedOf } from "./result";

export interface PlanOptions {
  readonly method?: Method;
  /** Whether the optimum gets a sheet of its own when it beats the method. It does by default. */
  readonly optimumSheet?: boolean;
  /** Asks for the plan that ships as much as possible, in place of one that meets every demand. */
  readonly shipMost?: boolean;
}

export function solveTable(table: Table, options: PlanOptions = {}): Solved<Plan> {
  const problem = new CachedProblem(table);
  const solution = options.shipMost ? null : problem.solution(options.method);
  const value = solution ?? problem.partialPlan();
  const status = !solution ? "partial" : solution.method === "optimal" ? "optimal" : "heuristic";
  // The optimum is found only for the report.
  return solvedOf({ status, value, diagnostics: planWarnings(table, value.shipments) }, () =>
    solution ? outcomeReport(table, problem.outcome(options.method), options) : partialReport(table, value),
  );
}
