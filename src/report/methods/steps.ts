/** A worked solution: the sheet with a tableau for each step, and the log that big tables and formulas get. */
import type { Step, Steps } from "../../core/compare/steps/types";
import { formatFor } from "../sheet/formats";
import { SheetBuilder } from "../sheet/builder";
import { type MethodTable, methodTableFacts } from "../ranges";
import type { Sheet } from "../sheet/sheet";
import type { Values } from "../plan/shipments";
import { bracketLegend, LOOP_LEGEND, MOVE_LEGEND, PENALTY_LEGEND, tieLegend } from "./steps-legend";
import { addTableau } from "./steps-tableau";
import { STYLES } from "../sheet/theme";
import { counted, moneyWord, sizeText } from "../words";

function logTitles({ objective }: Steps): string[] {
  return ["Step", "From", "To", "Quantity", `Total ${moneyWord(objective)}`, "Removed", "Reason"];
}

function logRow({ sources, destinations }: Steps, { title, move, total, removed, reason }: Step): Values[number] {
  const shipment = move ? [sources[move.source], destinations[move.destination], move.quantity] : ["", "", ""];
  return [title, ...shipment, total, removed ?? "", reason];
}

function omission({ omitted }: Steps): string {
  return `The log is too long to show in full, and leaves out ${counted(omitted, "later step")}.`;
}

/** One row a shipment, repair or pivot, under a header row. */
export function stepRows(steps: Steps): Values {
  const rows = steps.steps.filter(({ kind }) => kind !== "plan").map((step) => logRow(steps, step));
  return [
    logTitles(steps),
    ...rows,
    ...(steps.omitted > 0 ? [["…", "", "", "", steps.total, "", omission(steps)]] : []),
  ];
}

export function stepsSheet(table: MethodTable, steps: Steps): Sheet {
  const { objective, modi } = steps;
  const { name, rule, tieRule } = steps.method;
  const money = moneyWord(objective);
  const totals = steps.steps.map(({ total }) => total);
  const format = formatFor(table.formats.cost, totals);
  const layout = new SheetBuilder(`${name} steps`);
  layout.title(`${name}, step by step`, `${sizeText(table.problem)}.`);
  const maximising = objective === "max" ? " These are profits, so the cheapest cell is the most profitable one." : "";
  layout.paragraph(`Rule: ${rule} Ties: ${tieRule}${maximising}`);
  if (steps.omitted > 0) layout.paragraph(omission(steps), STYLES.warning);
  layout.facts([
    { label: `Total ${money}`, content: steps.total, format, strong: true },
    ...(modi ? [{ label: "Optimum", content: modi.optimum, format }] : []),
    ...(modi ? [{ label: "MODI pivots", content: modi.pivots, format: "#,##0" }] : []),
    ...methodTableFacts(table, objective),
  ]);
  if (steps.table) addTableaus(layout, steps);
  else addLog(layout, table, steps, format);
  return layout.finish();
}

function addTableaus(layout: SheetBuilder, steps: Steps): void {
  layout.row++;
  layout.paragraph(legend(steps), STYLES.note);
  let inModi = false;
  for (const step of steps.steps) {
    layout.heading(step.title);
    layout.paragraph(`${step.reason}.`);
    if (step.tableau?.reducedCosts && !inModi) {
      layout.paragraph(modiLegend(steps), STYLES.note);
      inModi = true;
    }
    if (steps.table && step.tableau) addTableau(layout, { ...steps, table: steps.table }, step, step.tableau);
  }
}

function legend({ objective, table, dummy, steps }: Steps): string {
  const closed = table?.costs.some((row) => row.some((cost) => typeof cost === "string"));
  const sentences = [
    `Each route has its ${moneyWord(objective)} above, and its shipment below in bold.`,
    steps[0].kind === "assign"
      ? MOVE_LEGEND
      : "The chosen cell is green, and crossed-out lines are grey. Supply and demand are what is left before the step.",
    steps[0].tableau?.figureNames?.rows === "Penalty" && PENALTY_LEGEND,
    steps.some(({ kind, tableau }) => kind === "ship" && tableau?.rivals.length) && tieLegend(objective),
    dummy && `The dummy takes up the ${dummy === "row" ? "unmet demand" : "unused supply"}.`,
    closed && "M is larger than any number, and marks a closed route.",
    table?.ranked?.note,
  ];
  return sentences.filter(Boolean).join(" ");
}

function modiLegend({ objective }: Steps): string {
  const potentials = `In MODI, u + v is the ${moneyWord(objective)} of each cell in the plan.`;
  return `${potentials} ${bracketLegend(objective)} ${LOOP_LEGEND} Each arrow points to the loop's next corner.`;
}

function addLog(layout: SheetBuilder, table: MethodTable, steps: Steps, totalFormat: string): void {
  const quantities = steps.steps.map(({ move }) => move?.quantity ?? 0);
  const formats: Record<number, string> = { 3: formatFor(table.formats.quantity, quantities), 4: totalFormat };
  layout.heading("Log");
  layout.paragraph("The table is too large for tableaus, so each step has one row.", STYLES.note);
  layout.table(
    logTitles(steps).map((title, column) => ({
      title,
      format: formats[column],
      ...(title === "Removed" && { align: "center" }),
    })),
    steps.steps.map((step) => logRow(steps, step).map((cell) => (cell === "" ? null : cell))),
  );
}
