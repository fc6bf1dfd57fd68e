/**
 * One printed page for the board: the total, the saving, the cost parts, the map or the flows, the sites, and the
 * assumptions. It holds plain values, so that it can be forwarded by itself, and shows money in whole units.
 */
import type { PricedPlan } from "../../core/baseline/price";
import type { SupplyChain } from "../../core/chain/chain";
import { difference } from "../../core/model/totals";
import { driftRows, mainMoves, partsIn } from "../baseline/lists";
import type { Baseline, Money } from "../baseline/types";
import {
  BASELINE_NAMES,
  cautionTexts,
  changeTexts,
  driftText,
  savingLabel,
  savingText,
  volumeText,
} from "../baseline/wording";
import type { Report } from "../result/report";
import { box, type Rows, SheetBuilder } from "../sheet/builder";
import { moneyText, wholeFormatFor } from "../sheet/formats";
import { measure } from "../sheet/measures";
import { onePage } from "../sheet/page";
import type { Picture } from "../sheet/picture";
import type { Sheet } from "../sheet/sheet";
import { COLORS, STYLES } from "../sheet/theme";
import { choiceText } from "../sites/outcome";
import { counted, moneyWord, numberText, percentText, sum } from "../words";
import { flowPicture } from "./flow-picture";
import { atMost, siteRows } from "./sites";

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

/** The page is a grid: a column of labels and seven of figures, as wide as a picture. */
const WIDTHS = [19, 10, 10, 10, 10, 10, 10, 10];
const COLUMNS = WIDTHS.length;
const PARAGRAPH_WIDTH = 100;
const CHART_COLUMN = 5;
const CHART_ROWS = 9;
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
        baseline.drift ? driftText(baseline.drift, plan.plan.total, money) : savingText(baseline, money),
        ...changeTexts(baseline, plan, money),
      ]
    : [choiceText(report.sites ?? [])];
  if (lead[0]) layout.paragraph(lead.join(" "));
  addParts(page);
  if (baseline) addMoves(page, baseline);
  const flows = map ? undefined : report.picture();
  if (map || flows!.flows.length > 0) {
    layout.row++;
    layout.picture(map ?? flowPicture(flows!));
    layout.row--;
  }
  addSites(page);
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
      [2, 3],
      [5, 3],
    ][at];
    layout.place(row, column, [[label]], STYLES.note);
    layout.place(row + 1, column, [[amount]], { ...STYLES.title, size: 20, numberFormat });
    for (const own of [row, row + 1]) layout.merge(box(own, column, 1, columns));
  });
  layout.row = row + 3;
}

/** A small table at the left, whose last row may be its total. Its headings wrap, so that no column grows for them. */
function addTable(
  { layout }: Page,
  titles: readonly string[],
  rows: Rows,
  formats: readonly (string | undefined)[],
  totalled = false,
): number {
  const top = layout.row + 1;
  layout.place(layout.row, 0, [titles], STYLES.header);
  layout.put(
    top,
    0,
    rows.map(([label]) => [label]),
  );
  formats.forEach((numberFormat, at) => {
    layout.put(
      top,
      at + 1,
      rows.map((row) => [row[at + 1]]),
      { numberFormat },
    );
    layout.style(box(top - 1, at + 1, rows.length + 1), { align: numberFormat ? "right" : "left" });
  });
  rows.forEach((_, down) => layout.style(box(top + down, 0, 1, titles.length), { lineBelow: COLORS.line }));
  if (totalled) layout.style(box(top + rows.length - 1, 0, 1, titles.length), STYLES.total);
  layout.row = top + rows.length;
  return top;
}

/** Where the total has one part only, it is shown by the places that send. */
function addParts(page: Page): void {
  const { layout, chain, plan, baseline, format } = page;
  const compared = baseline?.drift ? undefined : baseline;
  const parts = partsIn(chain.objective, [
    plan.parts,
    ...(compared ? [compared.before.parts, compared.after.parts] : []),
  ]);
  const word = moneyWord(chain.objective);
  const sign = chain.objective === "max" ? -1 : 1;
  const isSplit = parts.length > 1;
  const sides = !compared || !isSplit ? [] : compared.restated ? [compared.before, compared.after] : [compared.before];
  const rows: [string, ...number[]][] = isSplit
    ? parts.map(([id, label]) => [
        label,
        plan.parts[id],
        ...sides.map((side) => side.parts[id]),
        ...(compared ? [sign * difference(compared.before.parts[id], compared.after.parts[id]) + 0] : []),
      ])
    : atMost(MOST_SITES - 1, siteRows(chain, plan)).map(({ name, variable }) => [name, variable]);
  if (rows.length === 0) return;
  const titles = ["This plan", ...["Baseline", "Best then"].slice(0, sides.length), sign < 0 ? "Gain" : "Saving"].slice(
    0,
    rows[0].length - 1,
  );
  const totals = titles.map((_, at) => sum(rows.map((row) => Number(row[at + 1]))));
  layout.heading(isSplit ? `The ${word} by part` : `The ${word} by source`);
  const position = box(layout.row - 1, titles.length > 2 ? CHART_COLUMN : CHART_COLUMN - 2, CHART_ROWS);
  const top = addTable(
    page,
    [isSplit ? "Part" : "Source", ...titles],
    [...rows, ["Total", ...totals]],
    titles.map(() => format),
    true,
  );
  layout.chart({
    title: `This plan's ${word}`,
    categories: box(top, 0, rows.length),
    values: box(top, 1, rows.length),
    numberFormat: format,
    position: { ...position, columns: COLUMNS - position.column },
  });
  layout.row = Math.max(layout.row, position.row + CHART_ROWS - 1);
}

function addMoves({ layout, format }: Page, baseline: Baseline): void {
  const { drift } = baseline;
  const rows: (readonly [string, number])[] = drift
    ? driftRows(drift)
    : mainMoves(baseline).map(({ text, saving }) => [text, saving]);
  if (rows.length === 0) return;
  layout.heading(
    drift
      ? "From the earlier total to this one"
      : `Where the ${savingLabel(baseline).split(" ")[0].toLowerCase()} comes from`,
  );
  for (const [text, amount] of rows) {
    layout.place(layout.row, 0, [[text]]);
    layout.merge(box(layout.row, 0, 1, COLUMNS - 1));
    layout.put(layout.row, COLUMNS - 1, [[amount]], { numberFormat: format });
    layout.style(box(layout.row++, 0, 1, COLUMNS), { lineBelow: COLORS.line });
  }
}

function addSites(page: Page): void {
  const { layout, chain, plan, baseline, format } = page;
  const sites = atMost(MOST_SITES, siteRows(chain, plan, baseline?.before));
  const quantity = sites.every(({ sent }) => sent >= 100 || Number.isInteger(sent)) ? "#,##0" : "#,##0.00";
  const chooses = sites.some(({ decision }) => decision);
  const columns = [
    chooses && { title: "Decision", cells: sites.map(({ decision }) => decision || null) },
    baseline && { title: "Sent before", format: quantity, cells: sites.map(({ sentBefore }) => sentBefore) },
    { title: "Sends", format: quantity, cells: sites.map(({ sent }) => sent) },
    { title: chain.objective === "max" ? "Earns" : "Variable", format, cells: sites.map(({ variable }) => variable) },
    chooses && { title: "Fixed", format, cells: sites.map(({ fixed }) => fixed) },
  ].flatMap((column) => column || []);
  if (sites.length === 0) return;
  layout.heading("Sites");
  const rows = sites.map(({ name }, at) => [name, ...columns.map(({ cells }) => cells[at])]);
  addTable(
    page,
    ["Site", ...columns.map(({ title }) => title)],
    rows,
    columns.map((column) => ("format" in column ? column.format : undefined)),
  );
  for (const [at, { decision }] of sites.entries())
    if (baseline && (decision === "Open" || decision === "Shut"))
      layout.style(box(layout.row - sites.length + at, 0, 1, 2), { bold: true });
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
    `${volumeText(baseline)} "Best then" is the best plan for what they delivered.`;
  const remarks = [...report.diagnostics, ...report.notices].map(({ message }) => message);
  const shown = remarks
    .slice(0, MOST_NOTES)
    .map((text) => (text.length > LONGEST_NOTE ? `${text.slice(0, LONGEST_NOTE)}…` : text));
  const more = remarks.length - shown.length;
  const notes = [
    [proofText(report, money), ...assumptions],
    [
      report.unmet > 0 && `Demand of ${numberText(report.unmet)} is not met.`,
      report.usesStock && "The plan's total takes the opening stock that it uses up as free.",
    ],
    [baseline?.kind === "earlier" ? `The earlier plan is that of ${baseline.source}.` : source, volume],
    baseline && !baseline.drift ? cautionTexts(baseline, money) : [],
    [...shown, more > 0 && `The plan's own sheet has ${counted(more, "more note")}.`],
  ];
  layout.heading("Assumptions and notes");
  for (const note of notes.map((sentences) => sentences.filter(Boolean).join(" ")))
    if (note) layout.paragraph(note, SMALL);
}
