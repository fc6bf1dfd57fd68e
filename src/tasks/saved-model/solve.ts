/** The pane's Solve for a saved model. Results leave as plain data. */
import { countText, numberText } from "../../core/format";
import type { LinearProgress } from "../../core/linear/solve";
import type { TextTable } from "../../report/analysis/moves";
import { blockValues, constraintLines } from "../../report/saved-model/listing";
import { modelReport } from "../../report/saved-model/report";
import { isSameTotal, presentText } from "../../report/saved-model/wording";
import type { SolverModel } from "../../saved-model/model";
import { type ModelPlan, planSoFar } from "../../saved-model/solve";
import type { Diagnostic } from "../../cells/diagnostic";
import { type CellPlan, variableCellsOf } from "../../cells/sheet/formulas";
import type { Context } from "../context";
import { describe, type PlanResult } from "../solve/describe";
import { solveInstance } from "../solve/solve-instance";
import { judge, type ModelPlace } from "./judge";
import { Shipping } from "./result";
import { notesOf } from "./summary";

export interface ModelResult extends PlanResult {
  readonly cellPlan: CellPlan;
  /** Whether the total is a starting method's and falls short, so that `cellPlan` is a better plan than it. */
  readonly fallsShort: boolean;
  /** The constraints that hold the plan back, where no picture of flows shows it. */
  readonly binding?: TextTable;
}

/** Reports of better plans take at most this share of the time. */
const REPORTING_SHARE = 0.1;
const MOST_BINDING = 8;

function bindingTable(model: SolverModel, plan: ModelPlan): TextTable | undefined {
  const lines = constraintLines(model, plan)
    .filter(({ binding }) => binding)
    .sort((a, b) => Math.abs(b.shadowPrice ?? 0) - Math.abs(a.shadowPrice ?? 0));
  if (lines.length === 0) return undefined;
  const share = lines.length > MOST_BINDING ? ` (${MOST_BINDING} of ${countText(lines.length)})` : "";
  return {
    caption: `Binding constraints${share}`,
    titles: ["Constraint", "Limit", ...(plan.duals ? ["Shadow price"] : [])],
    firstNumber: 1,
    rows: lines
      .slice(0, MOST_BINDING)
      .map(({ label, cell, right, shadowPrice = 0 }) => [
        label ? `${label} (${cell})` : cell,
        numberText(right),
        ...(plan.duals ? [numberText(shadowPrice)] : []),
      ]),
  };
}

function resultOf(model: SolverModel, plan: ModelPlan, notes: readonly Diagnostic[], cells: string): ModelResult {
  const report = modelReport(model, plan, [...plan.slips, ...notes]);
  const isLinear = model.shape.kind === "linear";
  return {
    ...describe(report),
    parts: report.comparisons,
    sentences: [...(isLinear ? ["Solved as written, with HiGHS."] : []), ...report.sentences],
    cellPlan: {
      sheet: model.saved.sheet,
      variableCells: cells,
      objective: model.saved.objective && { cell: model.saved.objective, total: plan.total },
      blocks: blockValues(model, plan),
    },
    fallsShort: false,
    binding: isLinear ? bindingTable(model, plan) : undefined,
  };
}

/** Each better plan is reported whole, with its sheet, because Stop ends the worker and nothing can be asked of it. */
function reporter({ report }: Context, model: SolverModel, cells: string): (progress: LinearProgress) => void {
  let best: LinearProgress["incumbent"];
  let [shown, due] = [best, 0];
  return ({ incumbent, bound }) => {
    best = incumbent ?? best;
    const began = Date.now();
    if (!best || (best === shown && began < due)) return;
    const plan = planSoFar(model, best, bound);
    const proven = Number.isFinite(bound) ? `, bound ${numberText(bound)}` : "";
    const stage = `Searching. Best so far ${numberText(plan.total)}${proven}`;
    report({ stage, soFar: resultOf(model, plan, [], cells), stoppable: true });
    [shown, due] = [best, began + (Date.now() - began) / REPORTING_SHARE];
  };
}

/** A starting method applies only where the model is a table or a network. */
export async function solveSavedModel(
  context: Context,
  { place, method = "optimal" }: { place: ModelPlace; method?: string },
): Promise<ModelResult> {
  const { book, report } = context;
  report({ stage: "Reading the model" });
  const cells = variableCellsOf((await book.outline()).definedNames, place.modelSheet)!;
  // The optimum's sheet is the model's own, in the shape of its variable cells.
  const shipping = new Shipping(
    async (instance) => ({ result: await solveInstance(instance, { method, optimumSheet: false }) }),
    method,
  );
  const judgement = await judge(book, place, (opened) => {
    report({ stage: "Solving" });
    return { optimumOf: shipping.optimumOf, onProgress: reporter(context, opened, cells) };
  });
  const { model, plan: optimum, failure } = judgement;
  if (!model || !optimum) throw failure;
  const plan = await shipping.plan(model, optimum);
  const own = resultOf(model, plan, notesOf(judgement), cells);
  const solved = await shipping.answer(model);
  if (!solved) return own;
  const isOptimum = method === "optimal";
  const shown = describe(solved.result.report(), isOptimum ? [] : undefined);
  return {
    ...own,
    ...shown,
    parts: [...(shown.parts ?? []), ...(own.parts ?? [])],
    solved: isOptimum ? null : shown.solved,
    sentences: [...shown.sentences, presentText(model, { ...plan, total: shown.total })],
    warnings: [...own.warnings, ...shown.warnings],
    sheets: [...shown.sheets, ...own.sheets],
    fallsShort: !isSameTotal(shown.total, plan.total),
  };
}
