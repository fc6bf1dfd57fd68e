/** The sheets of a benchmark on the user's own tables, and of its check on random ones. */
import { LONGEST_LOOK_ALIKE } from "../../core/compare/study/look-alikes";
import { SheetBuilder } from "../sheet/builder";
import type { Sheet } from "../sheet/sheet";
import { STYLES } from "../sheet/theme";
import { counted } from "../words";
import { addPaperTable, addRecipes } from "./paper/section";
import type { PaperTable } from "./paper/table";
import type { Contest } from "./paper/tables";
import { LEAD_RULE } from "./verdicts";

/** The first cell of each sheet of results on many tables. A later benchmark knows by it that the sheet holds no problem. */
export const CONTEST_TITLES = {
  benchmark: "A benchmark of the starting methods",
  check: "A check on random tables",
  study: "A study of the starting methods",
} as const;

export interface ContestPage {
  readonly contest: Contest;
  readonly verdict: readonly string[];
  /** What was left out or doubted. */
  readonly warnings: readonly string[];
  readonly tables: readonly PaperTable[];
}

export const CAUTION = "A method that was picked on these tables will look good on them. Try it on random tables too.";

const LOOK_ALIKES =
  `Each takes after one of yours: its size, up to ${LONGEST_LOOK_ALIKE} × ${LONGEST_LOOK_ALIKE}, its spare supply, and ` +
  "whole costs from 1 to its largest, kept between 5 and 1,000. They are the same every time.";

export function contestLayout(name: string, title: string, subtitle: string, page: ContestPage): SheetBuilder {
  const layout = new SheetBuilder(name);
  layout.title(title, subtitle);
  layout.paragraph(page.verdict.join(" "));
  for (const warning of page.warnings) layout.paragraph(warning, STYLES.warning);
  addRecipes(
    layout,
    page.contest.entrants.map(({ method }) => method),
  );
  return layout;
}

/** `places` says where each problem is. */
export function benchmarkSheet(page: ContestPage, places: readonly string[]): Sheet {
  const { trials } = page.contest;
  const layout = contestLayout(
    "Benchmark",
    CONTEST_TITLES.benchmark,
    `${counted(trials.length, "problem")}. ${CAUTION}`,
    page,
  );
  for (const table of page.tables) addPaperTable(layout, table);
  layout.heading("Where the problems are");
  layout.table(
    [{ title: "Problem" }, { title: "Costs", span: 5 }],
    trials.map(({ name }, at) => [name, places[at]]),
  );
  return layout.finish();
}

export function randomCheckSheet(page: ContestPage): Sheet {
  const subtitle = `${counted(page.contest.trials.length, "random table")}. ${LOOK_ALIKES} ${LEAD_RULE}`;
  const layout = contestLayout("Random check", CONTEST_TITLES.check, subtitle, page);
  for (const table of page.tables) addPaperTable(layout, table);
  return layout.finish();
}
