/** A table's total, split into what its routes cost and what its sources cost. */
import { tidy } from "../../core/model/decimals";
import type { Objective, Plan } from "../../core/problem";
import type { LabelledProblem } from "../../input/labelled";
import { cellName } from "../../cells/sheet/area";
import type { SheetBuilder } from "../sheet/builder";
import type { Formats } from "./shipments";
import { STYLES } from "../sheet/theme";
import { moneyWord, sum } from "../words";

export interface CostPart {
  readonly label: string;
  readonly amount: number;
}

const LABELS = { min: ["Freight", "Cost at sources"], max: ["Profit before the sources' costs", "Cost at sources"] };

function sentBySource({ sources }: LabelledProblem, { shipments }: Plan): number[] {
  const sent = sources.map(() => 0);
  for (const { source, quantity } of shipments) sent[source] = tidy(sent[source] + quantity);
  return sent;
}

/** There are none unless the sources have costs of their own. A profit is the first part less the second. */
export function costPartsOf(table: LabelledProblem, plan: Plan, objective: Objective): CostPart[] {
  const costs = table.costParts?.sourceCosts;
  if (!costs) return [];
  const atSources = tidy(sum(sentBySource(table, plan).map((sent, source) => sent * costs[source])));
  const amounts = [tidy(plan.total + (objective === "max" ? atSources : -atSources)), atSources];
  return amounts.map((amount, part) => ({ label: LABELS[objective][part], amount }));
}

/** How the unit costs were made, or "" where they are the figures as written. */
export function costPartsText({ costParts }: LabelledProblem, objective: Objective): string {
  if (!costParts) return "";
  const rate = costParts.rate === undefined ? "" : ` times the rate of ${costParts.rate}`;
  const own = costParts.sourceCosts
    ? `${rate && ","} ${objective === "max" ? "less" : "plus"} its source's own cost`
    : "";
  return `Each unit ${moneyWord(objective)} is the table's figure${rate}${own}.`;
}

/**
 * Adds what each source sends and what that costs, and the two parts of the total. `sentCell` gives the cell of what a
 * source sends, where the sheet has one, so that the parts follow an edited plan.
 */
export function addCostParts(
  layout: SheetBuilder,
  table: LabelledProblem,
  { plan, objective }: { readonly plan: Plan; readonly objective: Objective },
  { formats, totalCell, sentCell }: { formats: Formats; totalCell: string; sentCell?: (source: number) => string },
): void {
  if (!table.costParts) return;
  layout.heading(`Parts of the ${moneyWord(objective)}`);
  layout.paragraph(costPartsText(table, objective), STYLES.note);
  const costs = table.costParts.sourceCosts;
  if (!costs) return;
  const first = layout.row + 1;
  const rows = sentBySource(table, plan).map((sent, source) => [
    table.sources[source],
    sentCell ? { formula: `=${sentCell(source)}`, value: sent } : sent,
    costs[source],
    { formula: `=${cellName(first + source, 1)}*${cellName(first + source, 2)}`, value: tidy(sent * costs[source]) },
  ]);
  const columns = [
    { title: "Source" },
    { title: "Sent", format: formats.quantity },
    { title: "Own unit cost", format: formats.cost },
    { title: "Cost", format: formats.total },
  ];
  layout.table(columns, rows);
  const atSources = `SUM(${cellName(first, 3)}:${cellName(first + rows.length - 1, 3)})`;
  const formulas = [
    `=IF(ISNUMBER(${totalCell}),${totalCell}${objective === "max" ? "+" : "-"}${atSources},${totalCell})`,
    `=${atSources}`,
  ];
  layout.facts(
    costPartsOf(table, plan, objective).map(({ label, amount }, part) => ({
      label,
      content: { formula: formulas[part], value: amount },
      format: formats.total,
    })),
  );
}
