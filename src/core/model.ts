/**
 * The problem as every algorithm sees it. A model is validated, balanced and minimising. It is held in flat typed
 * arrays, and in whole numbers wherever a power of ten makes them so. Nothing changes a model once it is built, so many
 * solves can share one.
 */

import { readCosts } from "./model/costs";
import { readQuantities } from "./model/quantities";
import type { Costs, Quantities, Shape } from "./model/types";
import { checkShape } from "./model/validate";
import type { Problem } from "./problem";

export type { CostTable, LimitTable } from "./model/types";

export interface Model extends Shape, Costs, Quantities {
  /** The problem as it was stated, against which every plan is checked. */
  readonly problem: Problem;
}

/** A basic solution: the `rows + columns - 1` cells of a spanning tree, in the order chosen, and the flow in each. */
export interface BasicSolution {
  readonly cells: Int32Array;
  readonly quantities: Float64Array;
}

/** @throws ProblemError "invalid" or "too-large". Whether a plan exists is only known after solving. */
export function buildModel(problem: Problem): Model {
  checkShape(problem);
  const quantities = readQuantities(problem);
  return { ...quantities, ...readCosts(problem, quantities), problem };
}

export function hasLimits(model: Model): boolean {
  return model.capacities !== null || model.minimums !== null;
}
