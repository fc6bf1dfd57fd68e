/** The study sheet: the summary that a benchmark has, and every problem's row. Nothing on it depends on the clock. */
import type { Trials } from "../../core/compare/benchmark/trials";
import type { StudyOptions } from "../../core/compare/study/options";
import type { SheetBuilder } from "../sheet/builder";
import type { Sheet } from "../sheet/sheet";
import { STYLES } from "../sheet/theme";
import { counted, numberText, percentText } from "../words";
import { CONTEST_TITLES, contestLayout, type ContestPage } from "./benchmark";
import { addPaperTable } from "./paper/section";
import { sizeName, summaryTable } from "./paper/tables";

const WHOLE = "#,##0";

export function studySheet(page: ContestPage, options: StudyOptions): Sheet {
  const { entrants, trials } = page.contest;
  const sizes = [...new Set(trials.map(sizeName))];
  const layout = contestLayout(
    "Study",
    CONTEST_TITLES.study,
    `${counted(trials.length, "random problem")}, minimising.`,
    page,
  );
  layout.facts([
    { label: "Sizes", content: options.sizes.map(sizeName).join(", ") },
    { label: "Problems of each size", content: options.count, format: WHOLE },
    { label: "Costs", content: `${numberText(options.lowestCost)} to ${numberText(options.highestCost)}` },
    { label: "Imbalance", content: imbalanceText(options) },
    { label: "Seed", content: options.seed, format: "0" },
  ]);
  for (const table of page.tables) addPaperTable(layout, table);
  for (const size of sizes.length > 1 ? sizes : []) {
    const own = trials.filter((trial) => sizeName(trial) === size);
    addPaperTable(layout, summaryTable({ entrants, trials: own }, `Summary at ${size}`));
  }
  addTrials(layout, page.contest);
  return layout.finish();
}

function imbalanceText({ imbalance }: StudyOptions): string {
  if (imbalance === 0) return "None: supply equals demand";
  return `Supply is ${percentText(Math.abs(imbalance))} ${imbalance > 0 ? "above" : "below"} demand`;
}

function addTrials(layout: SheetBuilder, { entrants, trials }: Trials): void {
  const ids = entrants.map(({ name, method }) => (method && !method.recipe ? method.id : name));
  const titles = ["Problem", "Optimum", ...ids, ...ids.map((id) => `${id} pivots`)];
  layout.heading("Every problem");
  layout.paragraph("Each method's total, by its id, and then its MODI pivots.", STYLES.note);
  layout.table(
    [{ title: "Size" }, ...titles.map((title) => ({ title, format: WHOLE }))],
    trials.map((trial) => [
      sizeName(trial),
      Number(trial.name),
      trial.optimum,
      ...trial.totals,
      ...(trial.pivots ?? []),
    ]),
  );
}
