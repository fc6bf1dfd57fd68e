/** The pane's Solve, and the plan that it offers when none meets every demand. Results leave as plain data. */
import type { Gap } from "../../core/compare/gap";
import type { MethodLabel } from "../../core/methods/names";
import type { Objective, Plan } from "../../core/problem";
import { assignmentValues, isWholeAssignment } from "../../report/plan/assignment";
import { costPartsOf } from "../../report/plan/cost-parts";
import { flowsOf, type Flows } from "../../report/flows";
import { formatFor, moneyText } from "../../report/sheet/formats";
import { liveSheet, type LiveSource } from "../../report/plan/live";
import { atOptimum, type Outcome, verdict } from "../../report/plan/outcome";
import { leftoverTexts, partialLead } from "../../report/plan/plan-sheet";
import type { Sheet } from "../../report/sheet/sheet";
import type { Values } from "../../report/plan/shipments";
import type { SitesOutcome } from "../../report/sites/outcome";
import { sum } from "../../report/words";
import { readArguments } from "../../input/load/arguments";
import { planWarnings } from "../../input/load/big-m";
import type { Table } from "../../input/labelled";
import { TableError, type Diagnostic } from "../../cells/diagnostic";
import { formulaRanges } from "../../input/load/live";
import { listFields, mapFields } from "../../input/fields";
import type { Workbook } from "../../cells/sheet/workbook";
import type { Context } from "../context";
import { choosesSites } from "./site-options";
import type * as Sites from "./sites";
import { type Solved, solveInstance, type SolveOptions } from "./solve-instance";
import type { TablePlan } from "./solve-table";
import { loadInstance, type TableRequest } from "../table";

export interface SolveRequest {
  readonly table: TableRequest;
  readonly method?: string;
  readonly optimumSheet: boolean;
  readonly live: boolean;
}

export interface PlanResult {
  readonly objective: Objective;
  readonly total: number;
  /** What to call the total where it is not simply a cost or a profit, and its split where it has one. */
  readonly totalLabel?: string;
  readonly parts?: readonly { readonly label: string; readonly amount: number }[];
  /** The number format of the costs, which gives sums of money their currency. */
  readonly moneyFormat?: string;
  /** The demand that the plan leaves unmet, in all. */
  readonly unmet?: number;
  /** The optimum that beats this plan, if it has a sheet of its own. That is the second sheet. */
  readonly better?: Omit<PlanResult, "sheets">;
  /** Null where there is no gap to show: for a network's optimum, and for a plan that ships as much as possible. */
  readonly solved: { readonly method: MethodLabel; readonly optimum: number; readonly gap: Gap } | null;
  readonly sentences: readonly string[];
  readonly warnings: readonly Diagnostic[];
  readonly flows: Flows;
  /** For an assignment, the list of who does what, under its header row. */
  readonly assignments?: Values;
  readonly sites?: SitesOutcome;
  readonly sheets: readonly Sheet[];
}

const sites = (): Promise<typeof Sites> => import(/* webpackChunkName: "site-tasks" */ "./sites");

const NOT_LIVE =
  "Formulas cannot read this table as the pane does, because of its blank costs, its swapped sides or where its " +
  "labels are. Turn off the live sheet under Options, or lay the table out with supply beside and demand below the costs.";

const NOT_LIVE_WITH_PARTS =
  "Formulas take no rate and no cost at source. Turn off the live sheet under Options, or put whole unit costs in the table.";

function describePlan(table: Table, plan: Plan, outcome: Outcome | null): Omit<PlanResult, "sheets"> {
  const { objective = "min" } = table.problem;
  const moneyFormat = formatFor(table.formats.cost, [plan.total, outcome?.optimum.total ?? 0]);
  const lead = outcome ? verdict(outcome, moneyText(outcome.gap.amount, moneyFormat)) : partialLead(objective);
  return {
    objective,
    total: plan.total,
    moneyFormat,
    unmet: sum(plan.unmetDemand),
    ...(table.costParts?.sourceCosts && { parts: costPartsOf(table, plan, objective) }),
    ...(isWholeAssignment(table, plan) && { assignments: assignmentValues(table, plan, objective) }),
    solved: outcome && { method: outcome.method, optimum: outcome.optimum.total, gap: outcome.gap },
    sentences: [lead, ...leftoverTexts(plan)],
    warnings: planWarnings(table, plan.shipments),
    flows: flowsOf(table, plan.shipments),
  };
}

export function describe({ table, value, outcome: outcomeOf }: TablePlan, sheets: readonly Sheet[]): PlanResult {
  const outcome = outcomeOf();
  const hasBetter = outcome && outcome.gap.amount > 0 && sheets.length > 1;
  const better = hasBetter ? describePlan(table, outcome.optimum, atOptimum(outcome)) : undefined;
  return { ...describePlan(table, value, outcome), better, sheets };
}

async function liveSource(book: Workbook, table: Table): Promise<LiveSource> {
  const ranges = await formulaRanges(book, table);
  if (!ranges) throw new TableError([{ message: table.costParts ? NOT_LIVE_WITH_PARTS : NOT_LIVE }]);
  const grids = await book.read(listFields(ranges));
  return { ranges, labelled: readArguments(mapFields(ranges, (_area, _role, index) => grids[index])).labelled };
}

async function planFor(context: Context, request: TableRequest, options: SolveOptions): Promise<Solved> {
  const instance = await loadInstance(context, request);
  const { siteRules } = request.options;
  if (choosesSites(instance, siteRules)) return (await sites()).chooseSites(context, instance, siteRules);
  context.report({ stage: "Solving" });
  return solveInstance(instance, options);
}

export async function solve(context: Context, request: SolveRequest): Promise<PlanResult> {
  const result = await planFor(context, request.table, request);
  if (result.kind === "sites") return (await sites()).describeSites(result);
  if (result.kind === "network") return (await import("./solve-network")).describeNetwork(result, request.live);
  const outcome = result.outcome();
  if (!request.live || !outcome) return describe(result, result.sheets());
  const source = await liveSource(context.book, result.table);
  const outcomes = request.optimumSheet && outcome.gap.amount > 0 ? [outcome, atOptimum(outcome)] : [outcome];
  const sheets = outcomes.map((shown) => liveSheet(result.table, shown, source));
  return describe(result, sheets);
}

/** `why` is the explanation that Solve gave, which leads the sheet. */
export async function partialPlan(
  context: Context,
  request: { table: TableRequest; why: string },
): Promise<PlanResult> {
  const result = await planFor(context, request.table, { shipMost: true, why: request.why });
  if (result.kind === "sites") return (await sites()).describeSites(result);
  if (result.kind === "network") return (await import("./solve-network")).describeNetwork(result);
  return describe(result, result.sheets());
}
