/** From a problem to a plan, by any method. */

import { ProblemError } from "./errors";
import { checkNoOptions } from "./fields/check";
import { checkTableOptions } from "./fields/table";
import { checkTablePlan } from "./gate/table";
import { runMethod } from "./methods/tableau/run";
import { findMethod, type Method, type MethodId } from "./methods/registry";
import { type BasicSolution, buildModel, hasLimits, type Model } from "./model";
import { shipsOnClosed, toPlan, toQuantity } from "./model/unscale";
import type { Plan, Problem } from "./problem";
import { minCostMaxFlow } from "./dense/max-flow";
import { optimalFlows } from "./dense/optimum";
import { repair } from "./dense/repair";

export interface SolveOptions {
  /** A method's id or name, in any letter case, or a method from `defineMethod`. It defaults to `ldvam`, or to `optimal` when routes have limits. */
  readonly method?: string | Method;
}

export interface Solution extends Plan {
  method: MethodId;
  /** Whether the method shipped on a closed route, so that its plan had to be moved off it. */
  repaired: boolean;
}

/** A line may lose the rounding dust of several of its cells. */
const DUSTY_CELLS = 16;

/**
 * Solves a transportation problem. When the totals differ, the smaller side is shipped in full.
 * @throws ProblemError "invalid", "too-large", "infeasible" or "imprecise"
 */
export function solve(problem: Problem, options?: SolveOptions): Solution {
  checkTableOptions(problem, options, namesMethod);
  return solveModel(buildModel(problem), options?.method);
}

function namesMethod(value: unknown): boolean {
  try {
    return Boolean(findMethod(value as string));
  } catch {
    return false;
  }
}

/** The method that is asked for, or else the model's default. */
export function methodFor(model: Model, wanted?: string | Method): Method {
  return findMethod(wanted ?? (hasLimits(model) ? "optimal" : "ldvam"));
}

/** As `solve`, for a model that several solves share. */
export function solveModel(model: Model, wanted?: string | Method): Solution {
  const method = methodFor(model, wanted);
  if (method.id === "optimal") return { method: method.id, ...planOf(model, optimalFlows(model)), repaired: false };
  if (hasLimits(model)) {
    const fault = `${method.name} is a starting method, and cannot keep to capacities or minimums`;
    throw new ProblemError("invalid", `${fault}. Use the method "optimal", or remove the limits.`);
  }
  const start = runMethod(model, method);
  const repaired = shipsOnClosed(model, start);
  return { method: method.id, ...planOf(model, repaired ? repair(model, start) : start), repaired };
}

/**
 * The best of the plans that ship as much as the open routes and their limits allow: the answer to offer when `solve`
 * finds a problem infeasible. For a feasible one it is the optimum.
 * @throws ProblemError "infeasible" only when one source's or destination's minimums exceed its supply or demand.
 */
export function shipMost(problem: Problem): Plan;
export function shipMost(problem: Problem, options?: unknown): Plan {
  checkNoOptions(problem, options);
  const model = buildModel(problem);
  return planOf(model, minCostMaxFlow(model), true);
}

/**
 * The plan in the caller's units, once it has passed the last gate. A `partial` one may ship less than it could.
 * @throws ProblemError "imprecise", or "invalid" where the total overflows
 */
export function planOf(model: Model, flows: BasicSolution, partial = false): Plan {
  const plan = toPlan(model, flows);
  if (!Number.isFinite(plan.total)) {
    throw new ProblemError("invalid", "The total is too large to be held as a number. Give the costs in larger units.");
  }
  checkTablePlan(model.problem, plan, { partial, rounding: toQuantity(model, DUSTY_CELLS * model.quantityTolerance) });
  return plan;
}
