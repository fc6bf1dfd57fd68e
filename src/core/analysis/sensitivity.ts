/**
 * Sensitivity analysis: how the optimum responds to a change in one supply, demand or cost.
 *
 * Invariant: every result is a property of the problem and the plan, which solving again would confirm. None depends on
 * the basis that the simplex happened to end on. So the results come from shortest paths in the residual graph (see
 * residual-graph.ts), and not from the final tableau, which misleads when the optimum is degenerate.
 */

import { checkNoOptions } from "../fields/check";
import { buildModel } from "../model";
import type { Objective, Plan, Problem } from "../problem";
import { distancesOf } from "./distances";
import { componentsOf, isUnique } from "./components";
import { type Margin, type Margins, marginsOf } from "./shadow-prices";
import { tableResidual } from "./table-residual";
import { type CostRanging, costRanging } from "./cost-ranging";

export type { Margin };

/** Each search may take this many steps, a few seconds' worth, before it settles for a safe bound. */
const BUDGET = 1e9;

export interface Analysis extends Margins, CostRanging {
  readonly objective: Objective;
  /** The plan that `solve` gives with the method "optimal". */
  readonly plan: Plan;
  /** Whether it is the only optimal plan. */
  readonly unique: boolean;
  /** Whether the routes that it uses, short of their limits, fail to join all the places together. */
  readonly degenerate: boolean;
  /**
   * False only for some vast tables with many ties. The prices are still exact, but a range may then be narrower than
   * the true one, and a reduced cost may look better than it is.
   */
  readonly exact: boolean;
}

/** Both ends are included, and either may be infinite. */
export interface Interval {
  low: number;
  high: number;
}

export interface Sensitivity extends Pick<Analysis, "plan" | "unique" | "degenerate" | "exact"> {
  /** The change in the total for each unit more. Infinite if any more would leave no plan. */
  supplyPrices: number[];
  demandPrices: number[];
  /** The quantities over which each price holds. */
  supplyRanges: Interval[];
  demandRanges: Interval[];
  /** The same for a unit less as well as a unit more, since the two can differ. */
  supplyMargins: Margin[];
  demandMargins: Margin[];
  /**
   * The change in the total for each unit more on a route that is unused or at its minimum, or for each unit more of
   * capacity on a full one. It is 0 on other routes, infinite where no plan could ship more, and `null` if closed.
   */
  reducedCosts: (number | null)[][];
  /** The unit costs over which the plan stays optimal. A closed route has no cost that matters, so its range is all. */
  costRanges: Interval[][];
}

/** @throws ProblemError as `solve` does */
export function analyse(problem: Problem, budget: number = BUDGET): Analysis {
  const residual = tableResidual(buildModel(problem));
  const components = componentsOf(residual);
  const distances = distancesOf(components, 2 * budget);
  const margins = marginsOf(residual, components, distances, budget);
  const routes = costRanging(residual, components, distances, budget);
  return {
    ...margins,
    ...routes,
    objective: problem.objective ?? "min",
    plan: residual.plan,
    unique: isUnique(components),
    degenerate: components.count > 1,
    exact: margins.exact && routes.exact,
  };
}

/** Returns whether the shadow price for a unit less differs from the one for a unit more. */
export function isOneSided({ more, less }: Margin): boolean {
  return more !== -less && !(Math.abs(more + less) < 1e-12 * Math.abs(more - less));
}

/**
 * Shadow prices, reduced costs and the ranges over which they hold, for the optimal plan.
 * @throws ProblemError as `solve` does
 */
export function sensitivity(problem: Problem): Sensitivity;
export function sensitivity(problem: Problem, options?: unknown): Sensitivity {
  checkNoOptions(problem, options);
  const { plan, supply, demand, reducedCosts, lowCosts, highCosts, unique, degenerate, exact } = analyse(problem);
  const rangesOf = (margins: readonly Margin[], stated: ArrayLike<number>): Interval[] =>
    margins.map((margin, line) => ({ low: isOneSided(margin) ? stated[line] : margin.downTo, high: margin.upTo }));
  const byRoute = <T>(open: (route: number) => T, closed: () => T): T[][] =>
    supply.map((_, source) =>
      demand.map((_, destination) => {
        const route = source * demand.length + destination;
        return Number.isNaN(reducedCosts[route]) ? closed() : open(route);
      }),
    );
  return {
    supplyPrices: supply.map(({ more }) => more),
    demandPrices: demand.map(({ more }) => more),
    supplyRanges: rangesOf(supply, problem.supply),
    demandRanges: rangesOf(demand, problem.demand),
    supplyMargins: supply,
    demandMargins: demand,
    reducedCosts: byRoute<number | null>(
      (route) => reducedCosts[route],
      () => null,
    ),
    costRanges: byRoute(
      (route) => ({ low: lowCosts[route], high: highCosts[route] }),
      () => ({ low: -Infinity, high: Infinity }),
    ),
    plan,
    unique,
    degenerate,
    exact,
  };
}
