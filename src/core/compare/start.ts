/** The steps that the comparison, the worked solutions and the tie ranges share. */

import { ProblemError } from "../errors";
import type { StartingMethod } from "../methods/method";
import { findMethod, type Method } from "../methods/registry";
import { ldvam } from "../methods/rules/ldvam";
import { type BasicSolution, buildModel, hasLimits, type Model } from "../model";
import { shipsOnClosed, totalOf } from "../model/unscale";
import type { Problem } from "../problem";
import { planOf } from "../solve";
import { optimalBasis } from "../dense/basis";
import { repair } from "../dense/repair";
import { Pricing } from "./modi/pricing";

/** Builds the model, and refuses one with capacities or minimums. `what` is the subject of that error's sentence. */
export function modelWithoutLimits(problem: Problem, what: string): Model {
  const model = buildModel(problem);
  if (!hasLimits(model)) return model;
  const fault = `${what} needs the starting methods, which cannot keep to capacities or minimums`;
  throw new ProblemError("invalid", `${fault}. Remove the limits, or solve with the method "optimal".`);
}

/** Finds a starting method. LD-VAM is the default, and is also where the steps to the optimum start from. */
export function findStartingMethod(idOrName: string | Method | undefined): {
  method: StartingMethod;
  wantsOptimum: boolean;
} {
  const method = findMethod(idOrName ?? ldvam.id);
  return method.id === "optimal" ? { method: ldvam, wantsOptimum: true } : { method, wantsOptimum: false };
}

/** Repairs a plan that ships on a closed route, and returns any other plan as it is. */
export function offClosedRoutes(model: Model, picked: BasicSolution): BasicSolution {
  return shipsOnClosed(model, picked) ? repair(model, picked) : picked;
}

/** Moves basic zeros off closed routes, where they would bring M into MODI. A plan without any is returned as it is. */
export function readyForModi(model: Model, start: BasicSolution): BasicSolution {
  const holdsClosed = model.hasClosed && start.cells.some((cell) => model.costs[cell] === model.closed);
  return holdsClosed ? repair(model, start) : start;
}

/**
 * A plan's total. Where quantities had to be rounded, the plan passes the last gate first, as it would in `solve`.
 * @throws ProblemError "imprecise", or "invalid" where the total overflows.
 */
export function finiteTotal(model: Model, solution: BasicSolution): number {
  const total = model.quantityTolerance > 0 ? planOf(model, solution).total : totalOf(model, solution);
  if (Number.isFinite(total)) return total;
  throw new ProblemError("invalid", "A total is too large to be held as a number. Give the costs in larger units.");
}

/** Returns the proven optimum, and the pricing that MODI uses on the way there from any start. */
export function yardstickFor(model: Model): { optimum: number; pricing: Pricing } {
  const { flows, rowDuals, columnDuals } = optimalBasis(model);
  return { optimum: finiteTotal(model, flows), pricing: new Pricing(model, rowDuals, columnDuals) };
}
