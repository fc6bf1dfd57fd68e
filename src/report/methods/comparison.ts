/** The methods side by side: the ranked comparison sheet, and the rows that the formulas spill. */
import type { AnyComparison, Comparison, Stage } from "../../core/compare/compare";
import type { Measure } from "../../core/compare/race";
import type { TieRange } from "../../core/compare/tie-range";
import { METHOD_NAMES } from "../../core/methods/names";
import { METHODS } from "../../core/methods/registry";
import type { Objective } from "../../core/problem";
import { cellName } from "../../cells/sheet/area";
import { formatFor } from "../sheet/formats";
import { box, SheetBuilder } from "../sheet/builder";
import { type MethodTable, methodTableFacts } from "../ranges";
import type { Sheet } from "../sheet/sheet";
import type { Values } from "../plan/shipments";
import { PERCENT, STYLES } from "../sheet/theme";
import { counted, moneyWord, numberText, percentText, sizeText } from "../words";
import { addRecipes } from "./paper/section";

export interface TieRanges {
  readonly ldvam: TieRange;
  readonly vam: TieRange;
}

const CHART_ROWS = 18;
const TOTALS_LISTED = 24;

/** Each method's id, name, rules and source, under a header row. */
export function methodRows(): Values {
  return [
    ["Id", "Name", "Rule", "Ties", "Dummy", "Source"],
    ...METHODS.map(({ id, name, rule, tieRule, dummyRule, citation }) => [
      id,
      name,
      rule,
      tieRule,
      dummyRule,
      citation,
    ]),
  ];
}

/** One row a method under a header row. The gap is a fraction, and empty text where the optimum is 0. */
export function comparisonRows({ rows, unfinished = [] }: Comparison): Values {
  return [
    ["Method", "Total", "Gap", "Gap fraction", "MODI pivots", "Time (ms)", "Repaired", "Id"],
    ...rows.map(({ method, name, recipe, total, gapAmount, gap, pivots, milliseconds, repaired }) => [
      name,
      total,
      gapAmount,
      Number.isFinite(gap) ? gap : "",
      pivots,
      Math.round(milliseconds * 100) / 100,
      repaired ? "Yes" : "No",
      recipe ?? method,
    ]),
    ...unfinished.map(({ name, reason }) => [name, "No total", "", "", "", "", "", reason]),
  ];
}

/** Which methods do best, in one sentence. */
export function comparisonVerdict({ optimum, rows }: AnyComparison): string {
  if (rows.length === 0) return `The proven optimum is ${numberText(optimum)}.`;
  const [{ total, gapAmount, gap }] = rows;
  const names = rows.filter((row) => row.gapAmount === gapAmount).map(({ name }) => name);
  const one = names.length === 1;
  let who = one ? names[0] : `${names.slice(0, -1).join(", ")} and ${names.at(-1)}`;
  if (names.length > 4)
    who = `${names.length === rows.length ? "All" : `${names.length} of the`} ${rows.length} methods`;
  if (gapAmount === 0) return `${who} ${one ? "reaches" : "reach"} the proven optimum, ${numberText(optimum)}.`;
  const distance = numberText(gapAmount) + (Number.isFinite(gap) ? ` (${percentText(gap)})` : "");
  return `${who} ${one ? "comes" : "come"} closest with ${numberText(total)}, which is ${distance} from the proven optimum.`;
}

/** What the ties are worth to one method, in a sentence or two. */
export function tieSentence(method: keyof TieRanges, { totals, complete }: TieRange): string {
  const name = METHOD_NAMES[method];
  const [lowest, highest] = [totals[0], totals[totals.length - 1]].map(numberText);
  if (totals.length === 1 && complete) return `${name} gives ${lowest} however its ties are broken.`;
  if (totals.length === 1) return `${name} gives ${lowest}. The table is too large to try every way of breaking ties.`;
  const listed = totals.length > 2 && totals.length <= TOTALS_LISTED ? `: ${totals.map(numberText).join("; ")}` : "";
  const range =
    totals.length === 2 ? `${lowest} or ${highest}` : `${counted(totals.length, "total")} from ${lowest} to ${highest}`;
  return `${name} can give ${range}${listed}.${complete ? "" : " There were too many ties to try them all, so there may be more."}`;
}

export const unfinishedText = (name: string, reason: string): string => `${name} has no total. ${reason}`;

/** What a comparison lacks when it was cancelled at this stage. It is empty if that is nothing. */
export function cancelledText({ counting, done, all }: Stage): string {
  if (counting === "pivots" && done === all) return "";
  const lacks =
    counting === "totals" && done < all ? `has only ${done} of the ${all} methods` : "lacks some counts of pivots";
  return `The comparison was cancelled, so it ${lacks}.`;
}

/** `table.problem` holds the objective. After a Cancel, `cancelled` says what the comparison lacks. */
export function comparisonSheet(
  table: MethodTable,
  comparison: AnyComparison,
  { ties, cancelled }: { ties?: TieRanges; cancelled?: string } = {},
): Sheet {
  const { optimum, rows } = comparison;
  const objective = table.problem.objective ?? "min";
  const format = formatFor(table.formats.cost, [optimum, ...rows.map(({ total }) => total)]);
  const layout = new SheetBuilder("Comparison");
  layout.title("Starting methods compared", `${sizeText(table.problem)}.`);
  layout.paragraph(comparisonVerdict(comparison));
  if (cancelled) layout.paragraph(cancelled, STYLES.warning);
  for (const { name, reason } of comparison.unfinished ?? [])
    layout.paragraph(unfinishedText(name, reason), STYLES.warning);
  addRecipes(layout, rows);
  const facts = layout.facts([
    { label: "Proven optimum", content: optimum, format, strong: true },
    ...methodTableFacts(table, objective),
  ]);
  if (rows.length > 0) addRanking(layout, comparison, { objective, format, optimumCell: cellName(facts.row, 1) });
  if (ties) {
    layout.heading("How much the ties matter");
    layout.paragraph(
      "Both methods leave some ties open. These are the totals that other choices there lead to.",
      STYLES.note,
    );
    for (const method of ["ldvam", "vam"] as const) layout.paragraph(tieSentence(method, ties[method]));
  }
  return layout.finish();
}

function addRanking(
  layout: SheetBuilder,
  { optimum, rows }: AnyComparison,
  { objective, format, optimumCell }: { objective: Objective; format: string; optimumCell: string },
): void {
  layout.heading("Ranking");
  const top = layout.row + 1;
  const rankOf = (row: Measure): number => rows.findIndex(({ gapAmount }) => gapAmount === row.gapAmount) + 1;
  const body = layout.table(
    [
      { title: "Method" },
      { title: "Rank", format: "0" },
      { title: `Total ${moneyWord(objective)}`, format },
      { title: "Gap", format },
      { title: "Gap in percent", format: PERCENT },
      { title: "MODI pivots", format: "#,##0" },
      { title: "Time (ms)", format: "#,##0.00" },
      { title: "Repaired", align: "center" },
    ],
    rows.map((row, index) => [
      row.name,
      rankOf(row),
      row.total,
      { formula: `=ABS(${cellName(top + index, 2)}-${optimumCell})`, value: row.gapAmount },
      optimum === 0 ? null : { formula: `=${cellName(top + index, 3)}/ABS(${optimumCell})`, value: row.gap },
      row.pivots ?? null,
      row.milliseconds,
      row.repaired ? "Yes" : "No",
    ]),
  );
  layout.style(box(top, 0, rows.filter((row) => rankOf(row) === 1).length, body.columns), STYLES.chosen);
  const notes = [
    "MODI pivots: how many it takes to go on from the method's plan to the optimum.",
    "Time: the method alone, in one run.",
    "Repaired: the method shipped on a closed route, and its plan was moved off it.",
  ];
  layout.paragraph(notes.join(" "), STYLES.note);
  layout.chart({
    title: "Gap to the proven optimum",
    categories: box(top, 0, rows.length),
    values: box(top, optimum === 0 ? 3 : 4, rows.length),
    numberFormat: optimum === 0 ? format : PERCENT,
    position: box(layout.row + 1, 0, CHART_ROWS, body.columns),
  });
  layout.row += CHART_ROWS + 1;
}
