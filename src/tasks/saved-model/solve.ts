/** The pane's Solve for a saved model. Results leave as plain data. */
import { countText, numberText } from "../../core/format";
import type { LinearProgress } from "../../core/linear/solve";
import type { TextTable } from "../../report/analysis/moves";
import { blockValues, constraintLines } from "../../report/saved-model/listing";
import { solverSheet } from "../../report/saved-model/solver-sheet";
import { isSameTotal, presentText, statusText } from "../../report/saved-model/wording";
import { openModel, type SolverModel } from "../../saved-model/model";
import { type ModelPlan, planSoFar, solveModel } from "../../saved-model/solve";
import { presentPlan } from "../../saved-model/standing";
import type { Diagnostic } from "../../cells/diagnostic";
import type { Area } from "../../cells/sheet/area";
import { variableCellsOf } from "../../cells/sheet/formulas";
import type { Context } from "../context";
import { describe, type PlanResult } from "../solve/describe";
import { solveInstance } from "../solve/solve-instance";
import { checkPresent, judge, type ModelPlace, readingsNear } from "./judge";
import { instanceOf, preferring } from "./result";
import { notesOf } from "./summary";

/** The best plan, ready to go in the variable cells. */
export interface CellPlan {
  readonly sheet: string;
  /** Solver's list of variable cells as it stood. It changes when they move. */
  readonly variableCells: string;
  readonly objective?: { readonly cell: Area; readonly total: number };
  readonly blocks: readonly { readonly area: Area; readonly values: readonly (readonly number[])[] }[];
}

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
  const warnings = [...plan.slips, ...notes];
  const present = presentPlan(model, model.present);
  const isLinear = model.shape.kind === "linear";
  return {
    objective: model.model.sense,
    total: plan.total,
    totalLabel: "Objective",
    parts: present ? [{ label: "Plan in your cells", amount: present.total }] : [],
    solved: null,
    sentences: [
      isLinear ? "Solved as written, with HiGHS." : "",
      plan.status === "optimal" ? statusText(plan) : "",
      presentText(model, plan),
    ].filter(Boolean),
    warnings: plan.status === "optimal" ? warnings : [{ message: statusText(plan) }, ...warnings],
    flows: { places: [], flows: [], note: null },
    sheets: [solverSheet(model, plan, warnings)],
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
  const sheet = place.modelSheet;
  report({ stage: "Reading the model" });
  await checkPresent(book, place);
  const outline = await book.outline();
  const cells = variableCellsOf(outline.definedNames, sheet)!;
  const opened = await openModel(book, outline, sheet);
  report({ stage: "Solving" });
  const optimum = await solveModel(opened, { onProgress: reporter(context, opened, cells) });
  const judgement = await judge(book, { sheet, model: opened, plan: optimum }, await readingsNear(book, place.near));
  const { model = opened } = judgement;
  const instance = instanceOf(model);
  if (!instance) return resultOf(model, optimum, notesOf(judgement), cells);

  // The optimum's sheet is the model's own, in the shape of its variable cells.
  const solved = await solveInstance(instance, { method, optimumSheet: false });
  const shipping = describe(solved.report());
  const plan = preferring(model, optimum, solved.value);
  const own = resultOf(model, plan, notesOf(judgement), cells);
  const isOptimum = method === "optimal";
  return {
    ...own,
    ...shipping,
    parts: [...(shipping.parts ?? []), ...(own.parts ?? [])],
    solved: isOptimum ? null : shipping.solved,
    sentences: [...shipping.sentences, presentText(model, { ...plan, total: shipping.total })].filter(Boolean),
    warnings: [...own.warnings, ...shipping.warnings],
    sheets: isOptimum ? own.sheets : [...shipping.sheets, ...own.sheets],
    fallsShort: !isSameTotal(shipping.total, plan.total),
  };
}
