/** Comparing methods, following their steps, and studying them on random tables. */
import type { Comparison } from "../../core/compare/compare";
import { firstParting, type Parting } from "../../core/compare/steps/parting";
import { recordSteps } from "../../core/compare/steps/record";
import type { Steps } from "../../core/compare/steps/types";
import type { StudyOptions } from "../../core/compare/study/options";
import type { MethodRecord } from "../../core/compare/study/records";
import { study as runStudy } from "../../core/compare/study/study";
import { DEFAULT_METHODS } from "../../core/methods/registry";
import { comparisonSheet, comparisonVerdict, tieSentence } from "../../report/methods/comparison";
import type { MethodTable } from "../../report/ranges";
import type { Sheet } from "../../report/sheet/sheet";
import { stepsSheet } from "../../report/methods/steps";
import { studySheet, studyVerdict } from "../../report/methods/study";
import { numberText } from "../../report/words";
import { compareTable } from "./compare-table";
import type { Context } from "../context";
import { withPlaceNames } from "../failure";
import { methodTableOf } from "./method-table";
import { loadInstance, type TableRequest } from "../table";

export interface ComparisonResult {
  readonly comparison: Comparison;
  readonly verdict: string;
  readonly ties: readonly string[];
  readonly sheets: readonly Sheet[];
}

/** Reports each method as it finishes, with the result that a Cancel would leave. */
export async function compare(context: Context, request: TableRequest): Promise<ComparisonResult> {
  const table = methodTableOf(await loadInstance(context, request));
  context.report({ stage: "Finding the optimum" });
  const result = compareTable(table, (comparison) => {
    const [done, all] = [comparison.rows.length, DEFAULT_METHODS.length];
    const stage = done < all ? `Compared ${done} of ${all} methods` : "Trying the ties";
    const sheets = [comparisonSheet(table, comparison)];
    const soFar: ComparisonResult = { comparison, verdict: comparisonVerdict(comparison), ties: [], sheets };
    context.report({ stage, fraction: done / (all + 1), soFar });
  });
  const { ldvam, vam } = result.ties();
  return {
    comparison: result.value,
    verdict: comparisonVerdict(result.value),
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

async function record(context: Context, { table: request, method, modi }: StepsRequest): Promise<[MethodTable, Steps]> {
  const table = methodTableOf(await loadInstance(context, request));
  context.report({ stage: "Recording the steps" });
  return [table, withPlaceNames(table, () => recordSteps(table.problem, { method, modi, names: table }))];
}

export async function steps(context: Context, request: StepsRequest & { rival?: string }): Promise<StepsResult> {
  const [table, own] = await record(context, request);
  const rival = request.rival && recordSteps(table.problem, { method: request.rival, names: table, tableaus: false });
  return { steps: own, parting: rival ? firstParting(own, rival) : null };
}

export async function stepsOnSheet(context: Context, request: StepsRequest): Promise<{ sheets: readonly Sheet[] }> {
  return { sheets: [stepsSheet(...(await record(context, request)))] };
}

export interface StudyResult {
  readonly methods: readonly MethodRecord[];
  readonly verdict: string;
  readonly sheets: readonly Sheet[];
}

const REPORT_MILLISECONDS = 100;

export async function study({ report }: Context, options: StudyOptions): Promise<StudyResult> {
  let reported = -Infinity;
  const found = runStudy(options, (done, all) => {
    if (performance.now() - reported < REPORT_MILLISECONDS) return;
    reported = performance.now();
    report({ stage: `Solved ${numberText(done)} of ${numberText(all)} problems`, fraction: done / all });
  });
  return { methods: found.methods, verdict: studyVerdict(found), sheets: [studySheet(found)] };
}
