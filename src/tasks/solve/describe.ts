/** A result as the pane shows it. It is plain data, so that it can leave the worker. */
import type { Diagnostic } from "../../cells/diagnostic";
import type { Objective } from "../../core/problem";
import type { Flows } from "../../report/flows";
import type { PlanMap } from "../../report/map/plan-map";
import type { Values } from "../../report/plan/shipments";
import type { TextTable } from "../../report/analysis/moves";
import { cellText, isForcedShort, listValues, rowCount } from "../../report/result/lists";
import type { List, Report } from "../../report/result/report";
import { reportSheets } from "../../report/result/sheet";
import { formatFor } from "../../report/sheet/formats";
import type { Sheet } from "../../report/sheet/sheet";

export interface PlanResult extends Pick<Report, "search" | "sites" | "usesStock" | "offers"> {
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
  readonly solved: NonNullable<Report["solved"]> | null;
  readonly sentences: readonly string[];
  readonly warnings: readonly Diagnostic[];
  readonly flows: Flows;
  readonly map?: PlanMap;
  /** For an assignment, the list of who does what, under its header row. */
  readonly assignments?: Values;
  /** The short lists that the pane shows. */
  readonly tables: readonly TextTable[];
  readonly sheets: readonly Sheet[];
}

/** The sheet has the rest. */
const MOST_ROWS = 12;

/** A column that is kept for some media is one for which the pane has no room. */
function tableOf(list: List): TextTable {
  const columns = list.columns.filter(({ only }) => !only);
  const count = rowCount(list);
  const firstNumber = columns.findIndex(({ unit }) => unit);
  return {
    caption: count > MOST_ROWS ? `${list.title}: the first ${MOST_ROWS} of ${count}` : list.title,
    titles: columns.map(({ title }) => title),
    firstNumber: firstNumber < 0 ? columns.length : firstNumber,
    rows: columns[0].cells
      .slice(0, MOST_ROWS)
      .map((_, row) => columns.map((column) => cellText(column.cells[row], column))),
  };
}

function describePlan(report: Report): Omit<PlanResult, "sheets"> {
  const { objective, total, solved = null, doubt, search, sites, unmet, sentences } = report;
  const assignments = report.lists.find(({ id }) => id === "assignments");
  return {
    objective,
    total: total.amount,
    totalLabel: total.label,
    parts: report.parts.map(({ label, amount }) => ({ label, amount })),
    moneyFormat: total.unit ? undefined : formatFor(report.formats.cost, [total.amount, solved?.optimum ?? 0]),
    unmet,
    better: report.better && describePlan(report.better()),
    solved,
    search,
    sentences,
    warnings: [...(doubt ? [{ message: doubt }] : []), ...report.diagnostics],
    flows: report.picture(),
    map: report.map?.data(),
    assignments: assignments && listValues(assignments),
    sites,
    usesStock: report.usesStock,
    offers: { fair: isForcedShort(report) && !assignments, ...report.offers },
    tables: report.lists.filter(({ inPane }) => inPane).map(tableOf),
  };
}

export function describe(report: Report, sheets: readonly Sheet[] = reportSheets(report)): PlanResult {
  return { ...describePlan(report), sheets };
}
