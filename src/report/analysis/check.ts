/** The check of a user's own plan: as sentences, as a sheet, and as the rows of a formula. */
import type { PlanCheck } from "../../core/analysis/check";
import { tidy } from "../../core/model/decimals";
import { type Area, areaName, boxName, cellName } from "../../cells/sheet/area";
import type { Labels, Table } from "../../input/labelled";
import { formatFor } from "../sheet/formats";
import { box, type Fact, SheetBuilder } from "../sheet/builder";
import { noteCut } from "../sheet/listing";
import { signedFormat, signedText, type TextTable } from "./moves";
import { rangeFacts } from "../ranges";
import type { Sheet } from "../sheet/sheet";
import type { Formats, Values } from "../plan/shipments";
import { PERCENT, STYLES } from "../sheet/theme";
import { counted, moneyWord, numberText, percentText, sizeText, sum } from "../words";

/** The most faults or moves that the pane shows, and the most moves that are ruled off on the sheet. */
const [MOST_FOUND, MOST_RULED] = [3, 20];
/** The most rows in the list of faults, and in a list of routes. */
const [MOST_FAULTS, MOST_ROWS] = [500, 20_000];

const gainTitle = ({ objective }: PlanCheck): string => (objective === "max" ? "Gain" : "Saving");

/** The verdict, then the first few faults. */
export function checkFindings(check: PlanCheck): string[] {
  return [...verdictOf(check), ...check.violations.slice(0, MOST_FOUND).map(({ text }) => text)];
}

/** The best few moves, with a row for each route that one changes and its saving in the first of them. */
export function bestMoves({ sources, destinations }: Labels, check: PlanCheck): TextTable | undefined {
  const { reroutings } = check;
  const rows = reroutings
    .slice(0, MOST_FOUND)
    .flatMap(({ saving, changes }, move) =>
      changes.map(({ source, destination, change }, at) => [
        at === 0 ? String(move + 1) : "",
        `${sources[source]} to ${destinations[destination]}`,
        signedText(change),
        at === 0 ? numberText(saving) : "",
      ]),
    );
  const caption = reroutings.length > MOST_FOUND ? `The best ${MOST_FOUND} moves` : "The moves";
  return rows.length > 0
    ? { caption, titles: ["Move", "Route", "Change", gainTitle(check)], firstNumber: 2, rows }
    : undefined;
}

function verdictOf(check: PlanCheck): string[] {
  const { objective, feasible, violations, total, optimum, saving, changes, reroutings } = check;
  const [verb, money] = [objective === "max" ? "earns" : "costs", moneyWord(objective)];
  if (!feasible) {
    const closed = violations.some(({ kind }) => kind === "closed") ? ", without its closed routes" : "";
    return [
      `Your plan is not feasible: it has ${counted(violations.length, "fault")}.`,
      `It ${verb} ${numberText(total)} as it stands${closed}. The best feasible plan ${verb} ${numberText(optimum)}, ` +
        `and differs from yours on ${counted(changes.length, "route")}.`,
    ];
  }
  if (saving === 0)
    return [`Your plan is feasible and optimal: no other beats its total ${money} of ${numberText(total)}.`];
  const share = total === 0 ? "" : ` (${percentText(saving / Math.abs(total))})`;
  const better = `${numberText(saving)}${share} ${objective === "max" ? "more" : "less"}`;
  const way = `Getting there changes ${counted(changes.length, "route")}, in ${counted(reroutings.length, "move")}.`;
  const best =
    reroutings.length > 1
      ? ` The first alone gives ${percentText(reroutings[0].saving / saving)} of the difference.`
      : "";
  return [
    `Your plan is feasible, and ${verb} ${numberText(total)}. The optimum ${verb} ${numberText(optimum)}, which is ${better}.`,
    way + best,
  ];
}

/** The verdict and the totals, then each fault or each step. */
export function checkValues(check: PlanCheck): Values {
  const { feasible, violations, reroutings } = check;
  const faults = violations.slice(0, MOST_FAULTS).map(({ text }, at) => [`Fault ${at + 1}`, "", text]);
  return [
    ["Item", "Value", "Detail"],
    ["Feasible", feasible ? "Yes" : "No", verdictOf(check)[0]],
    [`Total ${moneyWord(check.objective)}`, check.total, ""],
    ["Optimum", check.optimum, ""],
    [gainTitle(check), check.saving, feasible ? "" : "Not a fair comparison, since the plan is not feasible."],
    ...faults,
    ...reroutings.map(({ saving, text }, at) => [`Step ${at + 1}`, saving, text]),
  ];
}

export function checkSheet(table: Table, check: PlanCheck, planArea?: Area): Sheet {
  const formats = formatsOf(table, check);
  const layout = new SheetBuilder("Plan check");
  layout.title("Check of your plan", `${sizeText(table.problem)}.`);
  verdictOf(check).forEach((text, at) => layout.paragraph(text, at === 0 && !check.feasible ? STYLES.warning : {}));
  for (const { message } of table.notices) layout.paragraph(message, STYLES.warning);
  layout.facts([
    ...totalFacts(check, layout.row + 1, formats),
    ...(planArea ? [{ label: "Plan checked", content: areaName(planArea) }] : []),
    ...rangeFacts(table.ranges, check.objective),
  ]);
  if (!check.feasible) addFaults(layout, check);
  if (check.reroutings.length > 0) addReroutings(layout, table, check, formats);
  if (check.changes.length > 0) addChanges(layout, table, check, formats);
  return layout.finish();
}

function formatsOf({ formats, problem }: Table, { total, optimum, changes, reroutings }: PlanCheck): Formats {
  const costs = changes.map(({ source, destination }) => problem.costs[source][destination] ?? 0);
  const effects = changes.map(({ from, to }, at) => (to - from) * costs[at]);
  return {
    quantity: formatFor(
      formats.quantity,
      changes.flatMap(({ from, to }) => [from, to]),
    ),
    cost: formatFor(formats.cost, costs),
    total: formatFor(formats.cost, [total, optimum, ...effects, ...reroutings.map(({ saving }) => saving)]),
  };
}

/** The first goes in row `top`. */
function totalFacts(check: PlanCheck, top: number, { total: format }: Formats): Fact[] {
  const { objective, feasible, total, optimum, saving } = check;
  const [totalCell, optimumCell, savingCell] = [0, 1, 2].map((down) => cellName(top + down, 1));
  const formula = objective === "max" ? `=${optimumCell}-${totalCell}` : `=${totalCell}-${optimumCell}`;
  const share = { formula: `=${savingCell}/ABS(${totalCell})`, value: saving / Math.abs(total) };
  const facts: Fact[] = [
    { label: "Your plan", content: total, format },
    { label: "Proven optimum", content: optimum, format },
  ];
  if (feasible) facts.push({ label: gainTitle(check), content: { formula, value: saving }, format, strong: true });
  if (feasible && total !== 0) facts.push({ label: `${gainTitle(check)} in percent`, content: share, format: PERCENT });
  return facts;
}

function addFaults(layout: SheetBuilder, { violations }: PlanCheck): void {
  layout.heading("Faults");
  noteCut(layout, violations.length, MOST_FAULTS);
  const lines = violations.slice(0, MOST_FAULTS).map(({ text }) => [text]);
  layout.row += layout.place(layout.row, 0, lines).rows;
}

function addReroutings(
  layout: SheetBuilder,
  { sources, destinations }: Table,
  check: PlanCheck,
  formats: Formats,
): void {
  const { reroutings } = check;
  layout.heading(`Moves that ${check.objective === "max" ? "earn" : "save"} the most`);
  layout.paragraph("Each move keeps the plan feasible. Take any of them, in any order.", STYLES.note);
  const rows = reroutings.flatMap(({ saving, changes }, move) =>
    changes.map(({ source, destination, change }, at) => {
      return [
        at === 0 ? `Move ${move + 1}` : null,
        sources[source],
        destinations[destination],
        change,
        at === 0 ? saving : null,
      ];
    }),
  );
  noteCut(layout, rows.length, MOST_ROWS);
  const columns = [
    ...["Move", "From", "To"].map((title) => ({ title })),
    { title: "Change", format: signedFormat(formats.quantity) },
    { title: gainTitle(check), format: formats.total },
  ];
  const body = layout.table(columns, rows.slice(0, MOST_ROWS));
  let row = body.row;
  for (const { changes } of reroutings.slice(0, MOST_RULED)) {
    if (row < layout.row) layout.style(box(row, 0, 1, body.columns), { lineAbove: STYLES.total.lineAbove });
    row += changes.length;
  }
}

function addChanges(layout: SheetBuilder, table: Table, { objective, changes }: PlanCheck, formats: Formats): void {
  const money = moneyWord(objective);
  layout.heading("All changes, from your plan to the nearest optimal one");
  noteCut(layout, changes.length, MOST_ROWS);
  const top = layout.row + 1;
  const effects: number[] = [];
  const rows = changes.slice(0, MOST_ROWS).map(({ source, destination, from, to }, at) => {
    const [now, optimal, change, unit] = [2, 3, 4, 5].map((column) => cellName(top + at, column));
    const cost = table.problem.costs[source][destination];
    effects.push(tidy((to - from) * (cost ?? 0)));
    return [
      ...[table.sources[source], table.destinations[destination], from, to],
      { formula: `=${optimal}-${now}`, value: tidy(to - from) },
      ...(cost === null ? ["closed", null] : [cost, { formula: `=${change}*${unit}`, value: effects[at] }]),
    ];
  });
  const columns = [
    ...["From", "To"].map((title) => ({ title })),
    ...["Your plan", "Optimal", "Change"].map((title) => ({ title, format: formats.quantity })),
    { title: `Unit ${money}`, format: formats.cost },
    { title: `Change in ${money}`, format: formats.total },
  ];
  const body = layout.table(columns, rows);
  if (rows.length < changes.length) return;
  const total = { formula: `=SUM(${boxName(box(top, 6, rows.length))})`, value: sum(effects) };
  layout.put(layout.row, 0, [["Total"]]);
  layout.put(layout.row, 6, [[total]], { numberFormat: formats.total });
  layout.style(box(layout.row++, 0, 1, body.columns), STYLES.total);
}
