/** The check of a user's own plan: as sentences, as a sheet, and as the rows of a formula. */
import type { PlanCheck } from "../../core/analysis/check";
import type { Carrier } from "../../core/analysis/network-plans";
import { tidy } from "../../core/model/decimals";
import { type Area, areaName, boxName, cellName } from "../../cells/sheet/area";
import type { Diagnostic } from "../../cells/diagnostic";
import type { Table } from "../../input/labelled";
import { networkSizeText } from "../../input/load/network/summary";
import type { NetworkTable } from "../../input/load/network/types";
import type { Findings } from "./findings";
import { formatFor } from "../sheet/formats";
import { box, type Fact, SheetBuilder } from "../sheet/builder";
import { noteCut } from "../sheet/listing";
import { signedFormat, signedText, type TextTable } from "./moves";
import { inputFacts, rangeFacts } from "../ranges";
import type { Sheet } from "../sheet/sheet";
import type { Formats, Values } from "../plan/shipments";
import { PERCENT, STYLES } from "../sheet/theme";
import { counted, moneyWord, numberText, percentText, sizeText, sum } from "../words";

/** The most faults or moves that the pane shows, and the most moves that are ruled off on the sheet. */
const [MOST_FOUND, MOST_RULED] = [3, 20];
/** The most rows in the list of faults, and in a list of routes. */
const [MOST_FAULTS, MOST_ROWS] = [500, 20_000];

/** A check whose changes are on a table's cells, or on a network's routes. */
export interface Checked<On> extends Pick<PlanCheck, "objective" | "feasible" | "total" | "optimum" | "saving"> {
  readonly violations: readonly { readonly kind: string; readonly text: string }[];
  readonly changes: readonly (On & { from: number; to: number })[];
  readonly reroutings: readonly { readonly saving: number; readonly changes: readonly (On & { change: number })[] }[];
}

/** The problem whose plan was checked. */
export interface Subject<On> extends Pick<Table, "formats" | "notices"> {
  readonly size: string;
  readonly inputs: readonly Fact[];
  /** The two ends, and what a unit adds to the total, which is `null` on a closed route. */
  describe(on: On): { readonly from: string; readonly to: string; readonly cost: number | null };
}

export function tableSubject(table: Table): Subject<{ source: number; destination: number }> {
  const { problem, sources, destinations, formats, notices } = table;
  return {
    formats,
    notices,
    size: sizeText(problem),
    inputs: rangeFacts(table.ranges, problem.objective ?? "min"),
    describe: ({ source, destination }) => ({
      from: sources[source],
      to: destinations[destination],
      cost: problem.costs[source][destination],
    }),
  };
}

/** A route's cost includes its sender's unit cost, so that the changes add up to the saving. */
export function networkSubject(source: NetworkTable): Subject<Carrier> {
  const { network, carriers, formats, notices } = source;
  const { places, routes } = network;
  const sign = network.objective === "max" ? -1 : 1;
  const unitCosts = new Map(places.map(({ name, unitCost = 0 }) => [name, unitCost]));
  const describe: Subject<Carrier>["describe"] = (on) => {
    if ("place" in on)
      return { from: "Shortage", to: places[on.place].name, cost: sign * places[on.place].shortageCost! };
    const { from, to, cost } = routes[on.route];
    const carrier = carriers?.[on.route];
    return { from, to: carrier ? `${to} (${carrier})` : to, cost: tidy(cost + sign * unitCosts.get(from)!) };
  };
  return { formats, notices, size: networkSizeText(network), inputs: inputFacts(source), describe };
}

/** `notices` are about how the plan in `area` was read. */
export function checkResult<On>(
  subject: Subject<On>,
  check: Checked<On>,
  area: Area,
  notices: readonly Diagnostic[],
): Findings {
  return {
    findings: [...checkFindings(check), ...notices.map(({ message }) => message)],
    table: bestMoves(subject, check),
    sheets: [checkSheet({ ...subject, notices: [...subject.notices, ...notices] }, check, area)],
  };
}

/** A change in a network's unmet demand is on no route. */
const routesChanged = ({ changes }: Checked<unknown>): string =>
  counted(changes.filter((on) => !("place" in on)).length, "route");

const gainTitle = ({ objective }: Checked<unknown>): string => (objective === "max" ? "Gain" : "Saving");

/** The verdict, then the first few faults. */
export function checkFindings(check: Checked<unknown>): string[] {
  return [...verdictOf(check), ...check.violations.slice(0, MOST_FOUND).map(({ text }) => text)];
}

/** The best few moves, with a row for each route that one changes and its saving in the first of them. */
export function bestMoves<On>({ describe }: Subject<On>, check: Checked<On>): TextTable | undefined {
  const { reroutings } = check;
  const rows = reroutings
    .slice(0, MOST_FOUND)
    .flatMap(({ saving, changes }, move) =>
      changes.map((on, at) => [
        at === 0 ? String(move + 1) : "",
        `${describe(on).from} to ${describe(on).to}`,
        signedText(on.change),
        at === 0 ? numberText(saving) : "",
      ]),
    );
  const caption = reroutings.length > MOST_FOUND ? `The best ${MOST_FOUND} moves` : "The moves";
  return rows.length > 0
    ? { caption, titles: ["Move", "Route", "Change", gainTitle(check)], firstNumber: 2, rows }
    : undefined;
}

function verdictOf(check: Checked<unknown>): string[] {
  const { objective, feasible, violations, total, optimum, saving, reroutings } = check;
  const [verb, money] = [objective === "max" ? "earns" : "costs", moneyWord(objective)];
  if (!feasible) {
    const closed = violations.some(({ kind }) => kind === "closed") ? ", without its closed routes" : "";
    return [
      `Your plan is not feasible: it has ${counted(violations.length, "fault")}.`,
      `It ${verb} ${numberText(total)} as it stands${closed}. The best feasible plan ${verb} ${numberText(optimum)}, ` +
        `and differs from yours on ${routesChanged(check)}.`,
    ];
  }
  if (saving === 0)
    return [`Your plan is feasible and optimal: no other beats its total ${money} of ${numberText(total)}.`];
  const share = total === 0 ? "" : ` (${percentText(saving / Math.abs(total))})`;
  const better = `${numberText(saving)}${share} ${objective === "max" ? "more" : "less"}`;
  const way = `Getting there changes ${routesChanged(check)}, in ${counted(reroutings.length, "move")}.`;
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

export function checkSheet<On>(subject: Subject<On>, check: Checked<On>, planArea?: Area): Sheet {
  const formats = formatsOf(subject, check);
  const layout = new SheetBuilder("Plan check");
  layout.title("Check of your plan", `${subject.size}.`);
  verdictOf(check).forEach((text, at) => layout.paragraph(text, at === 0 && !check.feasible ? STYLES.warning : {}));
  for (const { message } of subject.notices) layout.paragraph(message, STYLES.warning);
  layout.facts([
    ...totalFacts(check, layout.row + 1, formats),
    ...(planArea ? [{ label: "Plan checked", content: areaName(planArea) }] : []),
    ...subject.inputs,
  ]);
  if (!check.feasible) addFaults(layout, check);
  if (check.reroutings.length > 0) addReroutings(layout, subject, check, formats);
  if (check.changes.length > 0) addChanges(layout, subject, check, formats);
  return layout.finish();
}

function formatsOf<On>(
  { formats, describe }: Subject<On>,
  { total, optimum, changes, reroutings }: Checked<On>,
): Formats {
  const costs = changes.map((on) => describe(on).cost ?? 0);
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
function totalFacts(check: Checked<unknown>, top: number, { total: format }: Formats): Fact[] {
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

function addFaults(layout: SheetBuilder, { violations }: Checked<unknown>): void {
  layout.heading("Faults");
  noteCut(layout, violations.length, MOST_FAULTS);
  const lines = violations.slice(0, MOST_FAULTS).map(({ text }) => [text]);
  layout.row += layout.place(layout.row, 0, lines).rows;
}

function addReroutings<On>(
  layout: SheetBuilder,
  { describe }: Subject<On>,
  check: Checked<On>,
  formats: Formats,
): void {
  const { reroutings } = check;
  layout.heading(`Moves that ${check.objective === "max" ? "earn" : "save"} the most`);
  layout.paragraph("Each move keeps the plan feasible. Take any of them, in any order.", STYLES.note);
  const rows = reroutings.flatMap(({ saving, changes }, move) =>
    changes.map((on, at) => {
      const { from, to } = describe(on);
      return [at === 0 ? `Move ${move + 1}` : null, from, to, on.change, at === 0 ? saving : null];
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

function addChanges<On>(
  layout: SheetBuilder,
  { describe }: Subject<On>,
  { objective, changes }: Checked<On>,
  formats: Formats,
): void {
  const money = moneyWord(objective);
  layout.heading("All changes, from your plan to the nearest optimal one");
  noteCut(layout, changes.length, MOST_ROWS);
  const top = layout.row + 1;
  const effects: number[] = [];
  const rows = changes.slice(0, MOST_ROWS).map((on, at) => {
    const { from, to } = on;
    const [now, optimal, change, unit] = [2, 3, 4, 5].map((column) => cellName(top + at, column));
    const { cost, ...ends } = describe(on);
    effects.push(tidy((to - from) * (cost ?? 0)));
    return [
      ...[ends.from, ends.to, from, to],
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
