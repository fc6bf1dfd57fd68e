/** How a plan stands against a model's objective and constraints. */

import { activitiesOf } from "../core/linear/model";
import { tidy } from "../core/model/decimals";
import type { Compiled, Constraint } from "./compile";
import type { Flat } from "../formula/linear";

/** Excel's Solver takes a constraint as met within this much by default. */
const TOLERANCE = 1e-6;

export interface Standing {
  readonly left: number;
  readonly right: number;
  /** How far the left side is from its limit: 0 if the constraint binds, and negative if it is broken. */
  readonly slack: number;
}

export function valueOf({ constant, terms }: Flat, values: ArrayLike<number>): number {
  return tidy(terms.reduce((sum, [variable, coefficient]) => sum + coefficient * values[variable], constant));
}

/** One for each of the model's constraints. */
export function standingsOf({ model, constraints }: Compiled, values: ArrayLike<number>): Standing[] {
  const activities = activitiesOf(model, values);
  return constraints.map(({ range, rightSide, constant, row, bound }: Constraint) => {
    const excess = constant + (bound ? bound.sign * values[bound.variable] : row === undefined ? 0 : activities[row]);
    const right = valueOf(rightSide, values);
    if (Math.abs(excess) <= TOLERANCE * Math.max(1, Math.abs(right) * 1e-3)) return { left: right, right, slack: 0 };
    const slack = range.relation === "=" ? -Math.abs(excess) : range.relation === "<=" ? -excess : excess;
    return { left: tidy(right + excess), right, slack: tidy(slack) };
  });
}

/** What the plan that is in the cells now comes to. */
export interface PresentPlan {
  readonly total: number;
  /** How many constraints it breaks, counting a variable's sign and its being whole. */
  readonly broken: number;
}

/** Undefined while the variable cells are empty or all 0. */
export function presentPlan(compiled: Compiled, present: Float64Array): PresentPlan | undefined {
  if (!present.subarray(0, compiled.variables.cells.length).some(Boolean)) return undefined;
  const { integer, lower } = compiled.model;
  const isOff = (value: number, variable: number): boolean =>
    (lower[variable] === 0 && value < -TOLERANCE) ||
    (integer[variable] === 1 && Math.abs(value - Math.round(value)) > TOLERANCE);
  const broken = standingsOf(compiled, present).filter(({ slack }) => slack < 0).length + present.filter(isOff).length;
  return { total: valueOf(compiled.objective, present), broken };
}
