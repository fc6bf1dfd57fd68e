/**
 * One printed page for the board: the total, the saving, the cost parts, the map or the flows, the sites, and the
 * assumptions. It holds plain values, so that it can be forwarded by itself, and shows money in whole units.
 */
import type { PricedPlan } from "../../core/baseline/price";
import type { SupplyChain } from "../../core/chain/chain";
import { difference } from "../../core/model/totals";
import { driftRows, mainMoves, partsIn } from "../baseline/lists";
import type { Baseline, Drift, Money } from "../baseline/types";
import {
  BASELINE_NAMES,
  cautionTexts,
  changeTexts,
  decisionText,
  driftText,
  savingLabel,
  savingText,
  savingWord,
  volumeText,
} from "../baseline/wording";
import { shortened } from "../map/labels";
import type { Report } from "../result/report";
import { originOf } from "../result/sheet";
import { box, type Rows, SheetBuilder } from "../sheet/builder";
import { MIN_WIDTH, PADDING } from "../sheet/columns";
import { moneyText, wholeFormatFor } from "../sheet/formats";
import { measure } from "../sheet/measures";
import { onePage } from "../sheet/page";
import type { Picture } from "../sheet/picture";
import type { Sheet } from "../sheet/sheet";
import { COLORS, STYLES } from "../sheet/theme";
import { choiceText } from "../sites/outcome";
import { capitalised, counted, moneyWord, percentText, sum } from "../words";
import { flowPicture } from "./flow-picture";
import { atMost, type SiteRow, siteRows } from "./sites";

export interface Board {
  readonly report: Report;
  readonly chain: SupplyChain;
  readonly plan: PricedPlan;
  readonly baseline?: Baseline;
  /** Left out, the flows are drawn. */
  readonly map?: Picture;
  /** What the plan rests on, and what the money is counted in. */
  readonly assumptions: readonly string[];
  readonly currency?: string;
}

/** The page is a grid: two small tables side by side, each with a column of labels, and a gap between them. */
const WIDTHS = [14, 9, 9, 9, 1, 16, 7, 8, 8];
const COLUMNS = WIDTHS.length;
const RIGHT_COLUMN = 5;
const CHART_COLUMN = 4;
const PARAGRAPH_WIDTH = WIDTHS.reduce((total, width) => total + Math.max(MIN_WIDTH, width + PADDING), 0);
const LONGEST_MOVE = 95;
const LONGEST_NAME = 34;
const CHART_ROWS = 8;
const MOST_SITES = 7;
const MOST_NOTES = 4;
const LONGEST_NOTE = 260;
const SMALL = { ...STYLES.note, size: 10 };

interface Page extends Board {
  readonly layout: SheetBuilder;
  readonly format: string;
  readonly money: Money;
}

export function boardSheet(board: Board): Sheet {
  const { report, baseline, plan, map, currency } = board;
  const layout = new SheetBuilder("Summary", PARAGRAPH_WIDTH);
  const format = wholeFormatFor(report.formats.cost);
  const money: Money = (amount) => moneyText(Math.round(amount) + 0, format);
  const page = { ...board, layout, format, money };
  WIDTHS.forEach((width, column) => layout.fit(column, "0".repeat(width)));
  layout.title(report.names[1], `${report.size}.${currency ? ` Money is in ${currency}.` : ""}`);
  addFigures(page);
  const lead = baseline
    ? [
        decisionText(baseline, plan),
        baseline.drift ? driftText(baseline.drift, plan.plan.total, money) : savingText(baseline, money),
        ...changeTexts(baseline, plan, money),
      ]
    : [choiceText(report.sites ?? [])];
  if (lead.some(Boolean)) layout.paragraph(lead.filter(Boolean).join(" "));
  addParts(page);
  const tables = [
    baseline && (baseline.drift ? driftTable(page, baseline.drift) : savingTable(page, baseline)),
    siteTable(page),
  ];
  const top = layout.row;
  const ends = tables.flatMap((table) => table ?? []).map((table, at) => addTable(page, table, top, at * RIGHT_COLUMN));
  layout.row = Math.max(top, ...ends);
  if (baseline && !baseline.drift) addMoves(page, baseline);
  const flows = map ? undefined : report.picture();
  if (map || flows!.flows.length > 0) {
    layout.row++;
    layout.picture(map ?? flowPicture(flows!));
    // A map has a margin of its own.
    if (map) layout.row--;
  }

  addNotes(page);

  const sheet = layout.finish();
  return { ...sheet, frozen: undefined, print: onePage(measure(sheet, [])) };
}

/** Up to three figures in large type, side by side. */
function addFigures({ layout, report, baseline, format }: Page): void {
  const { total, unmet } = report;
  const { drift, saving = 0, before } = baseline ?? {};
  const base = drift?.earlier ?? before?.plan.total;
  const change = drift ? difference(total.amount, drift.earlier) : saving;
  const figures: [label: string, amount: number, format: string][] = [[total.label, total.amount, format]];
  if (baseline) figures.push([drift ? "Change since the earlier plan" : savingLabel(baseline), change, format]);
  if (unmet > 0) figures.push(["Unmet demand", unmet, Number.isInteger(unmet) ? "#,##0" : "#,##0.00"]);
  else if (base)
    figures.push([drift ? "Change in percent" : "In percent of the baseline", change / Math.abs(base), "0.0%"]);
  const row = layout.row + 1;
  layout.style(box(row, 0, 2, COLUMNS), { fill: COLORS.band, align: "left" });
  figures.forEach(([label, amount, numberFormat], at) => {
    const [column, columns] = [
      [0, 2],
      [2, 4],
      [6, 3],
    ][at];
    layout.place(row, column, [[label]], STYLES.note);
    layout.place(row + 1, column, [[amount]], { ...STYLES.title, size: 20, numberFormat });
    for (const own of [row, row + 1]) layout.merge(box(own, column, 1, columns));
  });
  layout.row = row + 3;
}

interface Table {
  readonly heading: string;
  readonly titles: readonly string[];
  /** Each starts with its label. */
  readonly rows: Rows;
  /** One for each column after the labels. Words have none. */
  readonly formats: readonly (string | undefined)[];
  /** Whether its last row is a total. */
  readonly totalled?: boolean;
}

/** Starts after one empty row, as a section does. Gives the first row that is free under it. */
function addTable(
  { layout }: Page,
  { heading, titles, rows, formats, totalled }: Table,
  row: number,
  left = 0,
): number {
  const top = row + 3;
  layout.place(row + 1, left, [[heading]], STYLES.heading);
  layout.place(top - 1, left, [titles], STYLES.header);
  const labels = rows.map(([label]) => [shortened(String(label), LONGEST_NAME)]);
  layout.place(top, left, labels);
  for (const [label] of labels) layout.fit(left, label);
  formats.forEach((numberFormat, at) => {
    const cells = rows.map((own) => [own[at + 1]]);
    layout.put(top, left + at + 1, cells, numberFormat ? { numberFormat } : undefined);
    layout.style(box(top - 1, left + at + 1, rows.length + 1), { align: numberFormat ? "right" : "left" });
  });
  rows.forEach((_, down) => layout.style(box(top + down, left, 1, titles.length), { lineBelow: COLORS.line }));
  if (totalled) layout.style(box(top + rows.length - 1, left, 1, titles.length), STYLES.total);
  return top + rows.length;
}

/** The total beside its chart. Where it has one part only, it is shown by the places that send. */
function addParts(page: Page): void {
  const { layout, chain, plan, format } = page;
  const parts = partsIn(chain.objective, [plan.parts]);
  const senders = (): SiteRow[] => siteRows(chain, plan).sort((a, b) => b.variable - a.variable);
  const amounts: [string, number][] =
    parts.length > 1
      ? parts.map(([id, label]) => [label, plan.parts[id]])
      : atMost(MOST_SITES - 1, senders()).map(({ name, variable }) => [name, variable]);
  if (amounts.length === 0) return;
  const word = capitalised(moneyWord(chain.objective));
  const kind = parts.length > 1 ? "part" : "source";
  const total = sum(amounts.map(([, amount]) => amount));
  const hasShares = total > 0 && amounts.every(([, amount]) => amount >= 0);
  const formats = hasShares ? [format, "0%"] : [format];
  const rows = [...amounts, ["Total", total] as const].map(([label, amount]) => [label, amount, amount / total]);
  const titles = [capitalised(kind), word, "Share"].slice(0, formats.length + 1);
  const { row } = layout;
  const end = addTable(
    page,
    { heading: `This plan's ${word.toLowerCase()}`, titles, rows, formats, totalled: true },
    row,
  );
  layout.chart({
    title: `${word} by ${kind}`,
    categories: box(row + 3, 0, amounts.length),
    values: box(row + 3, formats.length, amounts.length),
    numberFormat: formats.at(-1)!,
    position: box(row + 1, CHART_COLUMN, CHART_ROWS, COLUMNS - CHART_COLUMN),
  });
  layout.row = Math.max(end, row + 1 + CHART_ROWS);
}

function savingTable({ format }: Page, baseline: Baseline): Table {
  const { chain, before, after, restated } = baseline;
  const parts = partsIn(chain.objective, [before.parts, after.parts]);
  const sign = chain.objective === "max" ? -1 : 1;
  const amounts = parts.map(([id]) => [
    before.parts[id],
    after.parts[id],
    sign * difference(before.parts[id], after.parts[id]) + 0,
  ]);
  const totals = [0, 1, 2].map((column) => sum(amounts.map((row) => row[column])));
  return {
    heading: savingLabel(baseline),
    titles: ["Part", "Baseline", restated ? "Replanned" : "This plan", savingWord(baseline)],
    rows: [...(parts.length > 1 ? parts.map(([, label], at) => [label, ...amounts[at]]) : []), ["Total", ...totals]],
    formats: totals.map(() => format),
    totalled: true,
  };
}

const driftTable = ({ format, plan }: Page, drift: Drift): Table => ({
  heading: "From the earlier total to this one",
  titles: ["Cause", "Amount"],
  rows: [...driftRows(drift), ["This plan", plan.plan.total]],
  formats: [format],
  totalled: true,
});

function siteTable({ chain, plan, baseline }: Page): Table | undefined {
  const sites = atMost(MOST_SITES, siteRows(chain, plan, baseline?.before));
  const format = sites.every(({ sent }) => sent >= 100 || Number.isInteger(sent)) ? "#,##0" : "#,##0.00";
  const columns = [
    sites.some(({ decision }) => decision) && {
      title: "Decision",
      format: undefined,
      cells: sites.map(({ decision }) => decision || null),
    },
    baseline && { title: "Before", format, cells: sites.map(({ sentBefore }) => sentBefore) },
    { title: "This plan", format, cells: sites.map(({ sent }) => sent) },
  ].flatMap((column) => column || []);
  if (sites.length === 0) return undefined;
  return {
    heading: "Sites, and the quantities that they send",
    titles: ["Site", ...columns.map(({ title }) => title)],
    rows: sites.map(({ name }, at) => [name, ...columns.map(({ cells }) => cells[at])]),
    formats: columns.map((column) => column.format),
  };
}

function addMoves({ layout, format }: Page, baseline: Baseline): void {
  const moves = mainMoves(baseline);
  if (moves.length > 0) layout.heading(`Where the ${savingWord(baseline).toLowerCase()} comes from`);
  for (const { text, saving } of moves) {
    layout.place(layout.row, 0, [[shortened(text, LONGEST_MOVE)]]);
    layout.merge(box(layout.row, 0, 1, COLUMNS - 1));
    layout.put(layout.row, COLUMNS - 1, [[saving]], { numberFormat: format });
    layout.style(box(layout.row++, 0, 1, COLUMNS), { lineBelow: COLORS.line });
  }
}

function proofText({ status, method, search, solved }: Report, money: Money): string {
  if (status === "partial") return "Not all demand can be met, so this plan ships as much as possible.";
  if (status === "stopped")
    return `This is the best plan found in the time, and is within ${percentText(search!.gap)} of the best possible.`;
  const gap = solved?.gap.amount ?? 0;
  return gap > 0
    ? `This is the plan of ${method}, and the optimal plan is better by ${money(gap)}.`
    : "The plan is proven optimal.";
}

function addNotes({ layout, report, baseline, assumptions, money }: Page): void {
  const source =
    baseline?.source &&
    `${BASELINE_NAMES[baseline.kind]} in ${baseline.source} are the baseline, priced at the plan's own rates.`;
  const volume =
    baseline?.restated &&
    !baseline.drift &&
    `${volumeText(baseline)} The saving is from planning their deliveries again.`;
  const remarks = [...report.diagnostics, ...report.notices].map(({ message }) => message);
  const shown = remarks
    .slice(0, MOST_NOTES)
    .map((text) => (text.length > LONGEST_NOTE ? `${text.slice(0, LONGEST_NOTE)}…` : text));
  const more = remarks.length - shown.length;
  const notes = [
    [
      proofText(report, money),
      ...assumptions,

      report.usesStock && "The plan's total takes the opening stock that it uses up as free.",
    ],
    [baseline?.kind === "earlier" ? `The earlier plan is that of ${baseline.source}.` : source, volume],
    baseline && !baseline.drift ? cautionTexts(baseline, money) : [],
    [...shown, more > 0 && `The plan's own sheet has ${counted(more, "more note")}.`, originOf(report.inputs)],
  ];
  layout.heading("Assumptions and notes");
  for (const note of notes.map((sentences) => sentences.filter(Boolean).join(" ")))
    if (note) layout.paragraph(note, SMALL);
}
