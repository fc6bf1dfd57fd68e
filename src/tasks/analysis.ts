/** The planner's next questions: prices, other optimal plans, and how their own plan stands. */
import { resolveRange } from "../cells/sheet/resolve";
import { furtherPlan } from "../core/analysis/alternative";
import { checkPlan } from "../core/analysis/check";
import { analyse } from "../core/analysis/sensitivity";
import { checksumOf } from "../core/checksum";
import { readPlan } from "../input/load/current-plan";
import { checkResult, tableSubject } from "../report/analysis/check";
import type { Findings } from "../report/analysis/findings";
import { shipmentMoves } from "../report/analysis/moves";
import { otherPlanFindings } from "../report/analysis/other-plan";
import { sensitivityFindings, sensitivitySheet } from "../report/analysis/sensitivity";
import { atOptimum } from "../report/plan/outcome";
import { outcomeReport } from "../report/plan/table-report";
import type { Context } from "./context";
import { withPlaceNames } from "./blame";
import { CachedProblem } from "./formulas/cached-problem";
import { chosenMethod } from "./methods/choose-method";
import type * as OnNetworks from "./network-analysis";
import { type OtherPlan, type ShownPlans, shownFor } from "./shown-plans";
import { choosesSites } from "./solve/site-options";
import { loadInstance, type TableRequest } from "./table";

export type { Findings, ShownPlans };

const onNetworks = (): Promise<typeof OnNetworks> =>
  import(/* webpackChunkName: "network-analysis" */ "./network-analysis");

export async function prices(context: Context, request: TableRequest): Promise<Findings> {
  const instance = await loadInstance(context, request);
  const hasSites = choosesSites(instance, request.options.siteRules);
  context.report({ stage: hasSites ? "Choosing sites, and working out prices" : "Working out prices" });
  if (instance.kind === "network" || hasSites) return (await onNetworks()).networkPrices(instance, request);
  const { table } = instance;
  const analysis = withPlaceNames(table, () => analyse(table.problem));
  return { findings: sensitivityFindings(table, analysis), sheets: [sensitivitySheet(table, analysis)] };
}

export interface OtherPlanRequest {
  readonly table: TableRequest;
  readonly method?: string;
  readonly shown?: ShownPlans;
}

/** The others are set against the optimum or, in a table, against the plan of `method` if that is optimal. */
export async function otherPlan(context: Context, request: OtherPlanRequest): Promise<OtherPlan> {
  const instance = await loadInstance(context, request.table);
  context.report({ stage: "Looking for another plan" });
  if (instance.kind === "network") return (await onNetworks()).otherNetworkPlan(instance, request.shown);
  const { table } = instance;
  const outcome = new CachedProblem(table).outcome(await chosenMethod(request.method));
  const { objective, plan, optimum, gap } = outcome;
  const first = gap.amount === 0 ? plan : optimum;
  const shown = shownFor(checksumOf(table.problem), request.shown);
  const other = furtherPlan(table.problem, [first.shipments, ...shown.plans]);
  const found = other && {
    report: outcomeReport(table, { ...atOptimum(outcome), plan: { ...optimum, ...other } }),
    moves: shipmentMoves(table, first.shipments, other.shipments),
  };
  return {
    ...otherPlanFindings(objective, optimum.total, 1 + shown.plans.length, found),
    shown: other ? { ...shown, plans: [...shown.plans, other.shipments] } : shown,
  };
}

/** `plan` is the range of the quantities that the user ships today. */
export async function check(context: Context, request: { table: TableRequest; plan: string }): Promise<Findings> {
  const instance = await loadInstance(context, request.table);
  const area = resolveRange(await context.book.outline(), request.plan, request.table.sheet);
  if (instance.kind === "network") return (await onNetworks()).checkNetwork(context, instance, area);
  const { table } = instance;
  const { shipments, notices } = await readPlan(context.book, table, area);
  context.report({ stage: "Checking the plan" });
  const checked = withPlaceNames(table, () => checkPlan(table.problem, shipments, table));
  return checkResult(tableSubject(table), checked, area, notices);
}
