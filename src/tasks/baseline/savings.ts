/** The pane's "What would we save?": the lists that could be a baseline, and the plan measured against one. */
import type { Diagnostic } from "../../cells/diagnostic";
import { baselinesIn, type OfferedBaseline } from "../../input/load/shipments/offers";
import { networkOfTable } from "../../input/load/network/from-table";
import type { TextTable } from "../../report/analysis/moves";
import { mainMoves } from "../../report/baseline/lists";
import { baselineFigures, baselineTexts } from "../../report/baseline/report";
import { savingWord } from "../../report/baseline/wording";
import type { Panel } from "../../report/map/page";
import { moneyText, wholeFormatFor } from "../../report/sheet/formats";
import type { Sheet } from "../../report/sheet/sheet";
import type { Context } from "../context";
import { solveInstance } from "../solve/solve-instance";
import { loadInstance, previewInstance, type TableRequest } from "../table";
import { baselineArea } from "./area";
import { measure, readPast } from "./measure";

type Figure = readonly [label: string, text: string];

export interface Savings {
  /** The first is the main one. */
  readonly figures: readonly Figure[];
  readonly findings: readonly string[];
  readonly warnings: readonly Diagnostic[];
  readonly moves?: TextTable;
  readonly panels?: readonly Panel[];
  readonly sheets: readonly Sheet[];
}

/** Sums below this keep their cents in the pane. */
const LARGE = 10_000;

export async function baselines(context: Context, request: TableRequest): Promise<OfferedBaseline[]> {
  const instance = await previewInstance(context, request);
  return baselinesIn(context.book, instance.kind === "table" ? networkOfTable(instance.table) : instance);
}

/** `baseline` is a sheet's name or a range, or is empty where there are no past shipments. */
export async function savings(context: Context, request: { table: TableRequest; baseline: string }): Promise<Savings> {
  const { book, report: tell } = context;
  const instance = await loadInstance(context, request.table);
  const area = request.baseline && baselineArea(await book.outline(), request.baseline, request.table.sheet);
  const past = area ? await readPast(book, area, instance) : undefined;
  const { siteRules, keepStock } = request.table.options;
  const options = { ...siteRules, keepStock, withMap: true };
  tell({ stage: "Solving" });
  const found = await solveInstance(instance, { ...options, method: "optimal", measured: true });
  tell({ stage: "Working out the saving" });
  const { solved, plan, baseline, panels } = await measure(instance, found, past, options);

  const { total, formats, sentences, diagnostics } = solved.report();
  const places = Math.abs(total.amount) < LARGE ? 100 : 1;
  const format = wholeFormatFor(formats.cost);
  const money = (amount: number): string => moneyText(Math.round(amount * places) / places + 0, format);
  const own = { warnings: diagnostics, panels, sheets: solved.sheets() };
  const planned: Figure = [`${total.label} of this plan`, money(total.amount)];
  if (!baseline) return { ...own, figures: [[total.label, planned[1]]], findings: sentences };
  const compared = baselineFigures(baseline).map(({ label, amount }): Figure => [label, money(amount)]);
  const saving = compared.pop()!;
  const { drift } = baseline;
  const rows = mainMoves(baseline).map((move) => [move.text, money(move.saving)]);
  return {
    ...own,
    figures: drift
      ? [["Change", money(total.amount - drift.earlier)], ["Earlier total", money(drift.earlier)], planned, saving]
      : [saving, ...compared, planned],
    findings: baselineTexts(baseline, plan, money),
    moves:
      rows.length > 0
        ? {
            caption: "The moves that bring the most",
            titles: ["Move", savingWord(baseline)],
            firstNumber: 1,
            rows,
          }
        : undefined,
  };
}
