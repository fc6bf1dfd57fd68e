/** A saved Solver model and its plan as text. */
import { countText, numberText } from "../core/format";
import { modelText, shapeText, statusText } from "../report/saved-model/wording";
import type { SolverModel } from "../saved-model/model";
import type { ModelPlan } from "../saved-model/solve";
import type { SavedModelValue } from "../tasks/saved-model/result";
import { aligned } from "./terminal";

/** The sheet and the JSON have the rest. */
const MOST_BINDING = 50;

export function modelLines(model: SolverModel): string[] {
  return [`Solver model on ${model.saved.sheet}: ${modelText(model)}.`, shapeText(model)];
}

export function modelPlanLines(plan: ModelPlan, { variables, constraints }: SavedModelValue["savedModel"]): string[] {
  const binding = constraints.filter((line) => line.binding);
  const limits = binding
    .slice(0, MOST_BINDING)
    .map(({ cell, label, relation, right }) => [cell, label, relation, numberText(right)]);
  const values = variables.map(({ cell, labels, value }) => [cell, labels.join(", "), numberText(value)]);
  return [
    ...(values.length > 0 ? aligned([["Cell", "Variable", "Value"], ...values], "llr") : ["Every variable cell is 0."]),
    ...(limits.length > 0 ? ["", ...aligned([["Cell", "Binding constraint", "", "Limit"], ...limits], "lllr")] : []),
    ...(binding.length > limits.length ? [`${countText(binding.length - limits.length)} more bind.`] : []),
    "",
    `Objective: ${numberText(plan.total)} (HiGHS)`,
    statusText(plan),
  ];
}
