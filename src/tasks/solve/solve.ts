/** The pane's Solve, and the plan that it offers when none meets every demand. Results leave as plain data. */
import { TableError } from "../../cells/diagnostic";
import type { Workbook } from "../../cells/sheet/workbook";
import { listFields, mapFields } from "../../input/fields";
import type { Table } from "../../input/labelled";
import { readArguments } from "../../input/load/arguments";
import { formulaRanges } from "../../input/load/live";
import { liveSheet, type LiveSource } from "../../report/plan/live";
import { atOptimum } from "../../report/plan/outcome";
import type { Report } from "../../report/result/report";
import type { Context } from "../context";
import { loadInstance, type TableRequest } from "../table";
import { describe, type PlanResult } from "./describe";
import type { Solved } from "./result";
import { choosesSites } from "./site-options";
import { solveInstance, type SolveOptions } from "./solve-instance";

export type { PlanResult };

export interface SolveRequest {
  readonly table: TableRequest;
  readonly method?: string;
  readonly optimumSheet: boolean;
  readonly live: boolean;
}

/** Reports take at most this share of the time, except that a better plan is always shown if that is quick. */
const REPORTING_SHARE = 0.1;
const QUICK_MILLISECONDS = 200;

const NOT_LIVE =
  "Formulas cannot read this table as the pane does, because of its blank costs, its swapped sides or where its " +
  "labels are. Turn off the live sheet under Options, or lay the table out with supply beside and demand below the costs.";

const NOT_LIVE_WITH_PARTS =
  "Formulas take no rate and no cost at source. Turn off the live sheet under Options, or put whole unit costs in the table.";

const FLOWS_NOT_LIVE = { message: "This sheet does not follow edits. For flows that do, use the formula LDVAM.FLOWS." };

async function liveSource(book: Workbook, table: Table): Promise<LiveSource> {
  const ranges = await formulaRanges(book, table);
  if (!ranges) throw new TableError([{ message: table.costParts ? NOT_LIVE_WITH_PARTS : NOT_LIVE }]);
  const grids = await book.read(listFields(ranges));
  return { ranges, labelled: readArguments(mapFields(ranges, (_area, _role, index) => grids[index])).labelled };
}

/** A search reports each better plan whole, with its sheet, because Stop ends the worker and nothing can be asked of it. */
async function reportFor(context: Context, request: TableRequest, options: SolveOptions): Promise<Report> {
  const instance = await loadInstance(context, request);
  const { siteRules, keepStock, partLoads, priceRules } = request.options;
  const hasSites = choosesSites(instance, siteRules);
  const stage = hasSites ? "Choosing sites" : "Solving";
  context.report({ stage });
  let shown = "";
  let due = 0;
  let took = 0;
  function onPlan(plan: Solved): void {
    const began = Date.now();
    const news = `${plan.status} ${plan.value.total}`;
    if (began < due && (news === shown || took > QUICK_MILLISECONDS)) return;
    context.report({ stage, soFar: describe(plan.report()), stoppable: true });
    shown = news;
    took = Date.now() - began;
    due = began + took / REPORTING_SHARE;
  }
  // The pane offers no method where sites are chosen, so one that is left from before is no news.
  const method = hasSites ? undefined : options.method;
  return (
    await solveInstance(instance, {
      ...options,
      ...siteRules,
      keepStock,
      partLoads,
      priceRules,
      method,
      onPlan,
      withMap: true,
    })
  ).report();
}

export async function solve(context: Context, request: SolveRequest): Promise<PlanResult> {
  const report = await reportFor(context, request.table, request);
  if (!request.live || report.sites) return describe(report);
  const { table, outcome } = report.allocation ?? {};
  if (!table || !outcome) {
    const result = describe(report);
    return { ...result, warnings: [...result.warnings, FLOWS_NOT_LIVE] };
  }
  const source = await liveSource(context.book, table);
  const outcomes = report.better ? [outcome, atOptimum(outcome)] : [outcome];
  return describe(
    report,
    outcomes.map((shown) => liveSheet(table, shown, source)),
  );
}

/** `why` is the explanation that Solve gave, which leads the sheet. */
export async function partialPlan(
  context: Context,
  request: { table: TableRequest; why: string },
): Promise<PlanResult> {
  return describe({ ...(await reportFor(context, request.table, { shipMost: true })), why: request.why });
}
