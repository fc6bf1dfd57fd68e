/** Sentences about a saved Solver model and its plan, for the sheet, the pane and the command. */
import { gapOf } from "../../core/compare/gap";
import { counted, numberText } from "../../core/format";
import type { SolverModel } from "../../saved-model/model";
import type { ModelPlan } from "../../saved-model/solve";
import { type PresentPlan, presentPlan } from "../../saved-model/standing";
import { areaName, boxName } from "../../cells/sheet/area";

/** `Minimise F20 over 12 variable cells, with 7 constraints`. */
export function modelText({ saved, model, constraints, variables }: SolverModel): string {
  const { objective, goal, sheet } = saved;
  const cell = objective && (objective.sheet === sheet ? boxName(objective) : areaName(objective));
  const aim = !cell
    ? "Find a plan"
    : typeof goal === "number"
      ? `Bring ${cell} to ${numberText(goal)}`
      : `${goal === "max" ? "Maximise" : "Minimise"} ${cell}`;
  const whole = model.integer.reduce((count, flag) => count + flag, 0);
  const integers = whole > 0 ? ` (${whole === variables.cells.length ? "all" : numberText(whole)} whole)` : "";
  return `${aim} over ${counted(variables.cells.length, "variable cell")}${integers}, with ${counted(constraints.length, "constraint")}`;
}

export function shapeText({ shape }: SolverModel): string {
  if (shape.kind === "table") {
    const { sources, destinations } = shape.table;
    return `It is a transportation table of ${counted(sources.length, "source")} and ${counted(destinations.length, "destination")}.`;
  }
  if (shape.kind === "network") {
    const { places, routes } = shape.network;
    return `It is a network of ${counted(places.length, "place")} and ${counted(routes.length, "route")}.`;
  }
  return "It is not a plain table or network, so it is solved as written, with HiGHS. Starting methods do not apply.";
}

export function statusText({ status, bound }: ModelPlan): string {
  if (status === "optimal") return "This plan is optimal: no other that meets the constraints does better.";
  const proven = Number.isFinite(bound) ? ` No plan does better than ${numberText(bound)}.` : "";
  return `The search was stopped, and this is the best plan that it found.${proven}`;
}

/** What the plan in the variable cells comes to beside the one that was found. */
export function presentText(model: SolverModel, { total }: ModelPlan): string {
  const present: PresentPlan | undefined = presentPlan(model, model.present);
  if (!present)
    return "Your cells hold no plan yet, so the formulas could not be checked against the sheet's own values.";
  const lead = `The plan in your cells comes to ${numberText(present.total)}`;
  if (present.broken > 0) return `${lead}, but breaks ${counted(present.broken, "constraint")}.`;
  if (isSameTotal(present.total, total)) return `${lead}, so it is just as good.`;
  const isWorse = present.total > total === (model.model.sense === "min");
  return `${lead}, which is ${numberText(Math.abs(gapOf(present.total, total).amount))} ${isWorse ? "worse" : "better"}.`;
}

/** Two solvers may differ in the last few digits. */
export function isSameTotal(a: number, b: number): boolean {
  return Math.abs(a - b) <= 1e-9 * Math.max(Math.abs(a), Math.abs(b)) + 1e-13;
}
