/** The study sheet: each method's record, a chart, and every problem's row. Nothing on it depends on the clock. */
import type { Size, StudyOptions } from "../../core/compare/study/options";
import { type MethodRecord, recordsOf, type Study } from "../../core/compare/study/records";
import { findMethod, DEFAULT_METHODS } from "../../core/methods/registry";
import { box, SheetBuilder, type Column } from "../sheet/builder";
import type { Sheet } from "../sheet/sheet";
import { PERCENT, STYLES } from "../sheet/theme";
import { counted, numberText, percentText } from "../words";

const WHOLE = "#,##0";
const CHART_ROWS = 18;
const SIGNIFICANT = 0.05;

const RECORD_COLUMNS: Column[] = [
  { title: "Method" },
  { title: "Mean gap", format: PERCENT },
  { title: "Worst gap", format: PERCENT },
  { title: "Times best", format: WHOLE },
  { title: "Times optimal", format: WHOLE },
  { title: "Mean pivots", format: "#,##0.0" },
  { title: "Wins", format: WHOLE },
  { title: "Ties", format: WHOLE },
  { title: "Losses", format: WHOLE },
  { title: "Sign test p", format: "0.0000" },
];

const sizeName = ({ sources, destinations }: Size): string => `${sources} × ${destinations}`;

/** What the study shows about the best method, and about LD-VAM against Vogel's, and no more. */
export function studyVerdict({ methods }: Study): string {
  const [best] = methods;
  const lead = `No method has a smaller mean gap than ${findMethod(best.method).name}, at ${percentText(best.meanGap)}.`;
  const { wins, ties, losses, pValue } = methods.find(({ method }) => method === "ldvam") ?? best;
  const record = `Against Vogel, LD-VAM won ${numberText(wins)}, tied ${numberText(ties)} and lost ${numberText(losses)}`;
  const finding =
    pValue < SIGNIFICANT
      ? `on such problems it ${wins > losses ? "wins" : "loses"} more often than chance explains`
      : "no evidence that either is better";
  const p = pValue < 0.0001 ? "p under 0.0001" : `p = ${Number(pValue.toPrecision(2))}`;
  return `${lead} ${record}: ${finding} (sign test, ${p}).`;
}

export function studySheet(study: Study): Sheet {
  const { options, methods, trials } = study;
  const sizes = [...new Set(trials.map(sizeName))];
  const layout = new SheetBuilder("Study");
  layout.title("A study of the starting methods", `${counted(trials.length, "random problem")}, minimising.`);
  layout.paragraph(studyVerdict(study));
  layout.facts([
    { label: "Sizes", content: options.sizes.map(sizeName).join(", ") },
    { label: "Problems of each size", content: options.count, format: WHOLE },
    { label: "Costs", content: `${numberText(options.lowestCost)} to ${numberText(options.highestCost)}` },
    { label: "Imbalance", content: imbalanceText(options) },
    { label: "Seed", content: options.seed, format: "0" },
  ]);

  const top = addRecords(layout, sizes.length > 1 ? "All sizes" : "Results", methods);
  const notes = [
    "Best: no starting method did better. Wins, ties and losses are against Vogel.",
    "The sign test's p is the chance of so uneven a split of wins and losses if neither method were better.",
  ];
  layout.paragraph(notes.join(" "), STYLES.note);
  layout.chart({
    title: "Mean gap to the proven optimum",
    categories: box(top, 0, methods.length),
    values: box(top, 1, methods.length),
    numberFormat: PERCENT,
    position: box(layout.row + 1, 0, CHART_ROWS, RECORD_COLUMNS.length - 2),
  });
  layout.row += CHART_ROWS + 1;
  for (const size of sizes.length > 1 ? sizes : []) {
    addRecords(layout, size, recordsOf(trials.filter((trial) => sizeName(trial) === size)));
  }
  addTrials(layout, study);
  return layout.finish();
}

function imbalanceText({ imbalance }: StudyOptions): string {
  if (imbalance === 0) return "None: supply equals demand";
  return `Supply is ${percentText(Math.abs(imbalance))} ${imbalance > 0 ? "above" : "below"} demand`;
}

/** Gives the row of the first method. */
function addRecords(layout: SheetBuilder, heading: string, records: readonly MethodRecord[]): number {
  layout.heading(heading);
  const rows = records.map((record) => {
    const { method, meanGap, worstGap, timesBest, timesOptimal, meanPivots, wins, ties, losses, pValue } = record;
    const againstVam = [wins, ties, losses, pValue].map((figure) => (method === "vam" ? null : figure));
    return [findMethod(method).name, meanGap, worstGap, timesBest, timesOptimal, meanPivots, ...againstVam];
  });
  return layout.table(RECORD_COLUMNS, rows).row;
}

function addTrials(layout: SheetBuilder, { trials }: Study): void {
  const ids = DEFAULT_METHODS.map(({ id }) => id);
  const titles = ["Problem", "Optimum", ...ids, ...ids.map((id) => `${id} pivots`)];
  layout.heading("Every problem");
  layout.paragraph("Each method's total, by its id, and then its MODI pivots.", STYLES.note);
  layout.table(
    [{ title: "Size" }, ...titles.map((title) => ({ title, format: WHOLE }))],
    trials.map((trial) => [sizeName(trial), trial.number, trial.optimum, ...trial.totals, ...trial.pivots]),
  );
}
