/** Comparing methods on one table, and following their steps. */
import type { AnyComparison } from "../../core/compare/compare";
import { firstParting, type Parting } from "../../core/compare/steps/parting";
import { recordSteps } from "../../core/compare/steps/record";
import type { Steps } from "../../core/compare/steps/types";
import { cancelledText, comparisonSheet, comparisonVerdict, tieSentence } from "../../report/methods/comparison";
import type { MethodTable } from "../../report/ranges";
import type { Sheet } from "../../report/sheet/sheet";
import { stepsSheet } from "../../report/methods/steps";
import { chooseMethod, chooseMethods } from "./choose-method";
import { compareTable, stageText } from "./compare-table";
import type { Context } from "../context";
import { withPlaceNames } from "../blame";
import { methodTableOf } from "./method-table";
import { loadInstance, type TableRequest } from "../table";

export interface ComparisonResult {
  readonly comparison: AnyComparison;
  readonly verdict: string;
  readonly ties: readonly string[];
  readonly sheets: readonly Sheet[];
}

/** Reports each total as it is found, and then each count of pivots, with the result that a Cancel would leave. */
export async function compare(
  context: Context,
  request: { table: TableRequest; methods?: readonly string[] },
): Promise<ComparisonResult> {
  const methods = request.methods && (await chooseMethods(request.methods));
  const table = methodTableOf(await loadInstance(context, request.table));
  context.report({ stage: "Finding the optimum" });
  const result = compareTable(table, { methods }, (stage) => {
    const { comparison, counting, done, all } = stage;
    const cancelled = cancelledText(stage);
    const verdict = `${comparisonVerdict(comparison)} ${cancelled}`.trim();
    const soFar: ComparisonResult = {
      comparison,
      verdict,
      ties: [],
      sheets: [comparisonSheet(table, comparison, { cancelled })],
    };
    const fraction = counting === "totals" ? (0.3 * done) / all : 0.3 + (0.65 * done) / all;
    context.report({ stage: cancelled ? stageText(stage) : "Trying the ties", fraction, soFar });
  });
  const { ldvam, vam } = result.ties();
  return {
    comparison: result.value,
    verdict: [comparisonVerdict(result.value), ...result.diagnostics.map(({ message }) => message)].join(" "),
    ties: [tieSentence("ldvam", ldvam), tieSentence("vam", vam)],
    sheets: result.sheets(),
  };
}

export interface StepsRequest {
  readonly table: TableRequest;
  readonly method: string;
  readonly modi: boolean;
}

export interface StepsResult {
  readonly steps: Steps;
  /** Where the rival's steps first differ. Null when they never do, or there is no rival. */
  readonly parting: Parting | null;
}

async function record(
  context: Context,
  { table: request, method: text, modi }: StepsRequest,
): Promise<[MethodTable, Steps]> {
  const method = await chooseMethod(text);
  const table = methodTableOf(await loadInstance(context, request));
  context.report({ stage: "Recording the steps" });
  return [table, withPlaceNames(table, () => recordSteps(table.problem, { method, modi, names: table }))];
}

export async function steps(context: Context, request: StepsRequest & { rival?: string }): Promise<StepsResult> {
  const [table, own] = await record(context, request);
  const rival =
    request.rival &&
    recordSteps(table.problem, { method: await chooseMethod(request.rival), names: table, tableaus: false });
  return { steps: own, parting: rival ? firstParting(own, rival) : null };
}

export async function stepsOnSheet(context: Context, request: StepsRequest): Promise<{ sheets: readonly Sheet[] }> {
  return { sheets: [stepsSheet(...(await record(context, request)))] };
}
