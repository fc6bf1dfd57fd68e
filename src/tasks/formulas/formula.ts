/** What each LDVAM formula returns. */
import { alternativePlan, hasUniqueOptimum } from "../../core/analysis/alternative";
import { checkPlan } from "../../core/analysis/check";
import { analyse, type Analysis } from "../../core/analysis/sensitivity";
import { compare } from "../../core/compare/compare";
import { recordSteps } from "../../core/compare/steps/record";
import { ProblemError } from "../../core/errors";
import { methodArgument } from "../../core/methods/names";
import type { Method } from "../../core/methods/registry";
import type { Objective } from "../../core/problem";
import { checkValues } from "../../report/analysis/check";
import { comparisonRows, methodRows } from "../../report/methods/comparison";
import { costRangeValues, priceValues, reducedCostValues } from "../../report/analysis/sensitivity-values";
import { allocationValues, balanceValues, shipmentList, type Values } from "../../report/plan/shipments";
import { listValues } from "../../report/result/lists";
import { stepRows } from "../../report/methods/steps";
import type { Grids } from "../../input/load/arguments";
import type { Grid } from "../../cells/sheet/grid";
import { readPlanArgument } from "../../input/load/current-plan";
import { solvedFor } from "./cache";
import type { CachedProblem } from "./cached-problem";
import type { Context } from "../context";
import { withPlaceNames } from "../blame";
import { type Failure, failureOf } from "../failure";
import { chooseMethod, chooseMethods, chosenMethod } from "../methods/choose-method";

export interface FormulaRequest {
  readonly name: FormulaName;
  readonly grids: Grids;
  readonly objective: Objective;
  readonly method?: string;
  /** The methods for COMPARE. */
  readonly methods?: readonly string[];
  /** The user's own plan, for CHECK. */
  readonly plan?: Grid;
}

export type FormulaName = keyof typeof FORMULAS;
export type FormulaValue<Name extends FormulaName> = ReturnType<(typeof FORMULAS)[Name]>;

function analysis(solved: CachedProblem): Analysis {
  return solved.memoise("analysis", () => analyse(solved.table.problem));
}

interface Call {
  readonly objective: Objective;
  readonly method?: Method;
  readonly methods?: readonly Method[];
  readonly plan?: Grid;
}

const FORMULAS = {
  COST: (solved, { method }): number => solved.solution(method).total,
  ALLOCATION: (solved, { method }): Values => allocationValues(solved.table, solved.solution(method)),
  SHIPMENTS: (solved, call): Values =>
    listValues(shipmentList(solved.table, solved.solution(call.method), call.objective)),
  BALANCE: (solved, { method }): Values => balanceValues(solved.table, solved.solution(method)),
  GAP(solved, { method }): number {
    const { amount, fraction } = solved.outcome(method).gap;
    if (Number.isFinite(fraction)) return fraction;
    const remedy = "Subtract one LDVAM.COST from the other instead.";
    throw new ProblemError("invalid", `The optimum is 0, so the gap of ${amount} is no fraction of it. ${remedy}`);
  },
  STEPS: ({ table }, { method }): Values =>
    stepRows(recordSteps(table.problem, { method, names: table, tableaus: false })),
  COMPARE(solved, { methods }): Values {
    const key = `comparison ${JSON.stringify(methods?.map(methodArgument))}`;
    return solved.memoise(key, () => comparisonRows(compare(solved.table.problem, { methods })));
  },
  PRICES: (solved): Values => priceValues(solved.table, analysis(solved)),
  REDUCEDCOSTS: (solved): Values => reducedCostValues(solved.table, analysis(solved)),
  COSTRANGES: (solved): Values => costRangeValues(solved.table, analysis(solved)),
  ISUNIQUE: (solved): boolean => solved.memoise("unique", () => hasUniqueOptimum(solved.table.problem)),
  ALTERNATIVE({ table }): Values {
    const other = alternativePlan(table.problem);
    if (!other) throw new ProblemError("infeasible", "There is only one optimal plan.");
    return allocationValues(table, other);
  },
  SHIPMOST: (solved): Values => allocationValues(solved.table, solved.partialPlan()),
  CHECK({ table }, { plan }): Values {
    if (!plan) throw new ProblemError("invalid", "The plan is missing. Give the quantities that you ship today first.");
    return checkValues(checkPlan(table.problem, readPlanArgument(plan, table), table));
  },
} satisfies Record<string, (solved: CachedProblem, call: Call) => number | boolean | Values>;

/** A reply past Excel's limit never arrives, which would leave the cell at #BUSY! for good. */
const MOST_BYTES = 4_900_000;

export function withinReplyLimit<Value extends number | boolean | unknown[][]>(value: Value, remedy: string): Value {
  let bytes = 0;
  if (Array.isArray(value) && value.some((row) => (bytes += JSON.stringify(row).length + 1) > MOST_BYTES)) {
    throw new ProblemError("too-large", `The result is more than Excel takes from a formula (5 MB). ${remedy}`);
  }
  return value;
}

export async function formula(_: Context, request: FormulaRequest): Promise<FormulaValue<FormulaName>> {
  const methods = request.methods && (await chooseMethods(request.methods));
  const call = { ...request, method: await chosenMethod(request.method), methods };
  const solved = solvedFor(request.grids, request.objective);
  const value = withPlaceNames(solved.table, () => FORMULAS[request.name](solved, call));
  return withinReplyLimit(value, "Use LDVAM.SHIPMENTS for the plan, or the pane, which writes results of any size.");
}

/** COST or GAP for each of several methods. A method's failure spoils only its own cell. */
export async function formulaForEach(
  _: Context,
  {
    name,
    grids,
    objective,
    methods,
  }: FormulaRequest & { readonly name: "COST" | "GAP"; readonly methods: readonly string[] },
): Promise<(number | Failure)[]> {
  const solved = solvedFor(grids, objective);
  const valueOf = async (text: string): Promise<number> =>
    FORMULAS[name](solved, { objective, method: await chooseMethod(text) });
  return Promise.all(methods.map((text) => valueOf(text).catch(failureOf)));
}

export async function methodList(): Promise<Values> {
  return methodRows();
}
