/** A saved model's plan as lists: of its variables, and of its constraints with how each stands. */
import type { Constraint } from "../../saved-model/compile";
import type { SolverModel } from "../../saved-model/model";
import type { Relation } from "../../saved-model/saved";
import type { ModelPlan } from "../../saved-model/solve";
import { type Standing, standingsOf } from "../../saved-model/standing";
import { type Area, areaName, boxName } from "../../cells/sheet/area";

export interface VariableLine {
  readonly cell: string;
  readonly labels: readonly string[];
  readonly value: number;
}

export interface ConstraintLine extends Standing {
  readonly cell: string;
  readonly label: string;
  readonly relation: Relation;
  readonly binding: boolean;
  /** What the objective gains for one unit more on the right side. Only HiGHS's continuous optimum has it. */
  readonly shadowPrice?: number;
}

/** A cell on the model's own sheet goes without the sheet's name. */
export const addressIn = ({ saved }: SolverModel, area: Area): string =>
  area.sheet === saved.sheet ? boxName(area) : areaName(area);

export function variableLine(model: SolverModel, { values }: ModelPlan, variable: number): VariableLine {
  const cell = addressIn(model, model.variables.cells[variable]);
  return { cell, labels: model.labels.partsOf(variable), value: values[variable] };
}

/** The variables that are not 0. */
export function variableLines(model: SolverModel, plan: ModelPlan): VariableLine[] {
  return [...model.variables.cells.keys()]
    .filter((variable) => plan.values[variable] !== 0)
    .map((variable) => variableLine(model, plan, variable));
}

function isSignOnly({ bound, constant, range }: Constraint): boolean {
  return bound !== undefined && constant === 0 && range.relation === (bound.sign > 0 ? ">=" : "<=");
}

function shadowPriceOf({ row, bound, range }: Constraint, { model }: SolverModel, plan: ModelPlan): number | undefined {
  if (row !== undefined) return plan.duals?.[row];
  const price = bound && plan.reducedCosts && bound.sign * plan.reducedCosts[bound.variable];
  if (price === undefined || range.relation === "=") return price;
  // A variable that is held at both of its bounds owes its price to only one of them.
  return price > 0 === ((range.relation === ">=") === (model.sense === "min")) ? price + 0 : 0;
}

/** Leaves out the constraints that only keep a variable at or above 0. */
export function constraintLines(model: SolverModel, plan: ModelPlan): ConstraintLine[] {
  const standings = standingsOf(model, plan.values);
  return model.constraints.flatMap((constraint, index) => {
    if (isSignOnly(constraint)) return [];
    const binding = standings[index].slack === 0;
    const price = shadowPriceOf(constraint, model, plan);
    return {
      cell: addressIn(model, constraint.left),
      label: model.labels.constraint(constraint),
      relation: constraint.range.relation,
      ...standings[index],
      binding,
      ...(price !== undefined && { shadowPrice: binding ? price : 0 }),
    };
  });
}

/** The plan's values in the shape of each block of variable cells. */
export function blockValues({ variables }: SolverModel, { values }: ModelPlan): { area: Area; values: number[][] }[] {
  return variables.blocks.map((area) => ({
    area,
    values: Array.from({ length: area.rows }, (_, down) =>
      Array.from({ length: area.columns }, (_, across) => values[variables.at(area, down, across)]),
    ),
  }));
}
