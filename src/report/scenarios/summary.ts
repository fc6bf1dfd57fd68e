/** The table that sets several cases beside the base. The scenarios and the sweep share it, in the pane and on sheets. */
import type { Keys } from "../../core/chain/chain";
import { gapOf } from "../../core/compare/gap";
import { numberText } from "../../core/format";
import { listOf } from "../../core/phrases";
import type { Base, Case, CasePlan } from "../../core/scenarios/cases";
import { keysText } from "../../core/scenarios/wording";
import type { NetworkTable } from "../../input/load/network/types";
import { problemSizeText } from "../../input/load/network/summary";
import { areaName, type Box, cellName } from "../../cells/sheet/area";
import { formatFor } from "../sheet/formats";
import { signedFormat, signedText, type TextTable } from "../analysis/moves";
import type { Content } from "../sheet/sheet";
import { box, type Column, SheetBuilder } from "../sheet/builder";
import { PERCENT, STYLES } from "../sheet/theme";
import { moneyWord, sum } from "../words";

export interface Subject {
  readonly table: NetworkTable;
  readonly base: Pick<Base, "network" | "plan">;
}

export type NamedCase = Case & { readonly name: string };

export const totalTitle = ({ maxFlow, network }: NetworkTable): string =>
  `Total ${maxFlow ? "flow" : moneyWord(network.objective)}`;

export const unmetIn = (plan: CasePlan): number => sum(plan.unmetDemand);

export const changeIn = (plan: CasePlan, base: CasePlan): number =>
  Math.sign(plan.total - base.total) * gapOf(plan.total, base.total).amount + 0;

/** The places whose demand had to be met, and is not. */
export function shortPlaces({ table, base }: Subject, { unmetDemand }: CasePlan): number[] {
  const { places } = base.network;
  return table.maxFlow
    ? []
    : [...places.keys()].filter((at) => unmetDemand[at] > 0 && places[at].shortageCost === undefined);
}

/** What must be said so that a total is not misread: a shortage lowers it, and a stopped search may not be the best. */
export function caveatsOf(subject: Subject, plan: CasePlan): string[] {
  const { places } = subject.base.network;
  const short = shortPlaces(subject, plan);
  const isShort = new Set(short);
  const shortfalls: readonly (Keys & { place: number; unmet: number })[] =
    plan.shortfalls?.filter(({ place }) => isShort.has(place)) ??
    short.map((place) => ({ place, unmet: plan.unmetDemand[place] }));
  const where = listOf(shortfalls, (one) => `${places[one.place].name} (${numberText(one.unmet)}${keysText(one)})`);
  return [
    ...(short.length > 0 ? [`Demand goes unmet at ${where}. The total covers only what is shipped.`] : []),
    ...(plan.status === "stopped" ? ["The search ran out of time, so a better plan may exist."] : []),
  ];
}

export function summaryTable(subject: Subject, title: string, cases: readonly NamedCase[]): TextTable {
  const { plan: base } = subject.base;
  const all = [{ name: "Base", plan: base }, ...cases];
  const showsUnmet = !subject.table.maxFlow && all.some(({ plan }) => plan && unmetIn(plan) > 0);
  const rows = all.map(({ name, plan }, at) => [
    name,
    plan ? numberText(plan.total) : "No plan",
    plan && at > 0 ? signedText(changeIn(plan, base)) : "",
    ...(showsUnmet ? [plan ? numberText(unmetIn(plan)) : ""] : []),
  ]);
  const titles = [title, "Total", "Change", ...(showsUnmet ? ["Unmet"] : [])];
  return { caption: totalTitle(subject.table), titles, firstNumber: 1, rows };
}

/** Starts a sheet with its title and whatever was said about the input. */
export function openSheet({ table }: Subject, name: string, title: string): SheetBuilder {
  const layout = new SheetBuilder(name);
  layout.title(title, `${problemSizeText(table)}. The base is the optimum of the cells as they stand.`);
  for (const { message } of table.notices) layout.paragraph(message, STYLES.warning);
  layout.row++;
  return layout;
}

export function addInputs(layout: SheetBuilder, { table }: Subject): void {
  layout.facts(table.inputs.map(({ label, area }) => ({ label, content: areaName(area) })));
}

/** A column of the caller's, with a value for each case after the base. */
export interface ExtraColumn extends Column {
  readonly cells: readonly Content[];
}

export function totalFormat({ table, base }: Subject, cases: readonly Case[]): string {
  return formatFor(
    table.formats.cost,
    [base, ...cases].flatMap(({ plan }) => plan?.total ?? []),
  );
}

/** Returns the box of the rows, the base's first, the format of their totals in the second column, and where `extra` starts. */
export function addSummary(
  layout: SheetBuilder,
  subject: Subject,
  title: string,
  cases: readonly NamedCase[],
  extra: readonly ExtraColumn[] = [],
): { body: Box; format: string; firstExtra: number } {
  const { table, base } = subject;
  const all = [{ name: "Base", plan: base.plan }, ...cases];
  const plans = all.flatMap(({ plan }) => plan ?? []);
  const format = totalFormat(subject, cases);
  const top = layout.row + 1;
  const figures = (plan: CasePlan, row: number): Content[] => {
    const change = changeIn(plan, base.plan);
    const [total, baseTotal] = [row, top].map((own) => cellName(own, 1));
    const share = { formula: `=${cellName(row, 2)}/ABS(${baseTotal})`, value: change / Math.abs(base.plan.total) };
    return [
      plan.total,
      row > top ? { formula: `=${total}-${baseTotal}`, value: change } : null,
      row > top && base.plan.total !== 0 ? share : null,
      table.maxFlow ? null : unmetIn(plan),
    ];
  };
  const columns: Column[] = [
    { title },
    { title: totalTitle(table), format },
    { title: "Change", format: signedFormat(format) },
    { title: "Change in percent", format: signedFormat(PERCENT) },
    { title: "Unmet demand", format: formatFor(table.formats.quantity, plans.map(unmetIn)) },
    ...extra,
    ...(base.plan.open ? [{ title: "Open sites", format: "#,##0" }] : []),
  ];
  const rows = all.map(({ name, plan }, at) => [
    name,
    ...(plan ? figures(plan, top + at) : [null, null, null, null]),
    ...extra.map(({ cells }) => cells[at - 1] ?? null),
    ...(base.plan.open ? [plan?.open?.length ?? null] : []),
  ]);
  const body = layout.table(columns, rows);
  layout.style(box(top, 0, 1, body.columns), STYLES.label);
  all.forEach(({ plan }, at) => {
    if (!plan || caveatsOf(subject, plan).length > 0) layout.style(box(top + at, 0, 1, body.columns), STYLES.warning);
  });
  return { body, format, firstExtra: columns.indexOf(extra[0]) };
}
