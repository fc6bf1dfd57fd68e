/** The planner's next questions: prices, other optimal plans, and how their own plan stands. */
import { furtherPlan } from "../core/analysis/alternative";
import { checkPlan } from "../core/analysis/check";
import { analyse } from "../core/analysis/sensitivity";
import { checksumOf } from "../core/checksum";
import type { Shipment } from "../core/problem";
import { bestMoves, checkFindings, checkSheet } from "../report/analysis/check";
import { movesList, movesTable, shipmentMoves, type TextTable } from "../report/analysis/moves";
import { atOptimum } from "../report/plan/outcome";
import { outcomeReport } from "../report/plan/table-report";
import { reportSheet } from "../report/result/sheet";
import { sensitivityFindings, sensitivitySheet } from "../report/analysis/sensitivity";
import type { Sheet } from "../report/sheet/sheet";
import { counted, moneyWord, numberText } from "../report/words";
import { readPlan } from "../input/load/current-plan";
import { resolveRange } from "../cells/sheet/resolve";
import { CachedProblem } from "./formulas/cached-problem";
import type { Context } from "./context";
import { chosenMethod } from "./methods/choose-method";
import { withPlaceNames } from "./failure";
import { loadTable, type TableRequest } from "./table";

/** A few sentences, most important first, and the sheets that back them. */
export interface Findings {
  readonly findings: readonly string[];
  readonly table?: TextTable;
  readonly sheets: readonly Sheet[];
}

export async function prices(context: Context, request: TableRequest): Promise<Findings> {
  const table = await loadTable(context, request);
  context.report({ stage: "Working out prices" });
  const analysis = withPlaceNames(table, () => analyse(table.problem));
  return { findings: sensitivityFindings(table, analysis), sheets: [sensitivitySheet(table, analysis)] };
}

export interface OtherPlanRequest {
  readonly table: TableRequest;
  readonly method?: string;
  readonly shown?: ShownPlans;
}

/** The other plans that the user has been shown. None is given again while the problem has the same checksum. */
export interface ShownPlans {
  readonly problem: string;
  readonly plans: readonly (readonly Shipment[])[];
}

/** The first plan, which the others are set against, is that of `method` if that is optimal, and else the optimum's. */
export async function otherPlan(
  context: Context,
  request: OtherPlanRequest,
): Promise<Findings & { readonly shown: ShownPlans }> {
  const table = await loadTable(context, request.table);
  context.report({ stage: "Looking for another plan" });
  const outcome = new CachedProblem(table).outcome(await chosenMethod(request.method));
  const { objective, plan, optimum, gap } = outcome;
  const first = gap.amount === 0 ? plan : optimum;
  const problem = checksumOf(table.problem);
  const shown = request.shown?.problem === problem ? request.shown : { problem, plans: [] };
  const known = [first.shipments, ...shown.plans];
  const other = furtherPlan(table.problem, known);
  const total = `total ${moneyWord(objective)}, ${numberText(optimum.total)}`;
  if (!other) {
    const none =
      known.length === 1
        ? `There is only one optimal plan: no other reaches its ${total}.`
        : `No further plan was found. Any blend of the ${known.length} plans so far has the same ${total}.`;
    return { findings: [none], shown, sheets: [] };
  }
  const moves = shipmentMoves(table, first.shipments, other.shipments);
  const name = `Other optimal plan${known.length > 1 ? ` ${known.length}` : ""}`;
  const lead = `The optimal plan is not the only one. This one has the same ${total}, and differs on ${counted(moves.length, "route")}.`;
  const report = outcomeReport(table, { ...atOptimum(outcome), plan: { ...optimum, ...other } });
  const sheet = reportSheet({
    ...report,
    names: [name, "Another optimal shipping plan", report.names[2]],
    sentences: [lead, ...report.sentences.slice(1)],
    lists: [movesList(moves), ...report.lists],
  });
  return {
    findings: [lead],
    table: movesTable("What differs", moves),
    shown: { problem, plans: [...shown.plans, other.shipments] },
    sheets: [sheet],
  };
}

/** `plan` is the range of the quantities that the user ships today. */
export async function check(context: Context, request: { table: TableRequest; plan: string }): Promise<Findings> {
  const table = await loadTable(context, request.table);
  const area = resolveRange(await context.book.outline(), request.plan, request.table.sheet);
  const { shipments, notices } = await readPlan(context.book, table, area);
  context.report({ stage: "Checking the plan" });
  const checked = withPlaceNames(table, () => checkPlan(table.problem, shipments, table));
  return {
    findings: [...checkFindings(checked), ...notices.map(({ message }) => message)],
    table: bestMoves(table, checked),
    sheets: [checkSheet({ ...table, notices: [...table.notices, ...notices] }, checked, area)],
  };
}
