/**
 * Finds other plans with the optimal total. By complementary slackness, the optimal plans are exactly the feasible ones
 * that differ from the known optimum only on cells whose reduced cost is zero.
 */

import { scramble } from "../compare/hash";
import { buildModel, hasLimits, type Model } from "../model";
import { planOf } from "../solve";
import type { Plan, Problem, Shipment } from "../problem";
import { CLOSED } from "../dense/kernel/dense-problem";
import { optimalFlows } from "../dense/optimum";
import { readGivenPlan } from "./given-plan";
import { componentsOf, isUnique } from "./components";
import { capacityOf, isTight, minimumOf, type ResidualGraph, residualGraphOf } from "./residual-graph";

/** @throws ProblemError as `solve` does */
export function hasUniqueOptimum(problem: Problem): boolean {
  return isUnique(componentsOf(residualGraphOf(buildModel(problem))));
}

/**
 * The optimal plan that ships the most on routes that `from` does not use, or `null` if `from` is the only optimal
 * plan. Left out, `from` is the plan that `solve` gives with the method "optimal".
 * @throws ProblemError as `solve` does
 */
export function alternativePlan(problem: Problem, from?: readonly Shipment[]): Plan | null {
  const given = from && readGivenPlan(problem, from);
  const residual = residualGraphOf(given?.model ?? buildModel(problem));
  const avoided = given?.flows ?? residual.flows;
  return unlessKnown(residual, [avoided], awayFrom(residual, [avoided]));
}

/** How many directions are drawn at random before the search for a further plan gives up. */
const RANDOM_DIRECTIONS = 24;

/**
 * An optimal plan that is none of `known`, which holds at least one. It tries the routes that none of them uses, then
 * those that each alone does not use, and then seeded random directions. With one known plan, `null` proves that there
 * is no other. With more it does not, since listing every vertex of a polytope is hard.
 * @throws ProblemError as `solve` does
 */
export function furtherPlan(problem: Problem, known: readonly (readonly Shipment[])[]): Plan | null {
  const given = known.map((shipments) => readGivenPlan(problem, shipments));
  const residual = residualGraphOf(given[0].model);
  const avoided = given.map(({ flows }) => flows);
  const directions = [awayFrom(residual, avoided)];
  if (known.length > 1) {
    directions.push(...avoided.map((flows) => awayFrom(residual, [flows])));
    for (let seed = 1; seed <= RANDOM_DIRECTIONS; seed++)
      directions.push((cell) => (scramble(cell + scramble(seed)) % 3) - 1);
  }
  for (const direction of directions) {
    const plan = unlessKnown(residual, avoided, direction);
    if (plan) return plan;
  }
  return null;
}

/** A cost of -1, 0 or 1 for a cell whose flow may lie between these bounds. */
type Direction = (cell: number, least: number, most: number) => number;

function unlessKnown(residual: ResidualGraph, known: readonly Float64Array[], direction: Direction): Plan | null {
  const { model } = residual;
  const other = optimalFlows(optimalFace(residual, direction));
  const isNew = known.every((flows) => {
    const changes = flows.slice();
    other.cells.forEach((cell, at) => (changes[cell] -= other.quantities[at]));
    return changes.some((change) => Math.abs(change) > model.quantityTolerance);
  });
  return isNew ? planOf(model, other) : null;
}

/** Rewards each unit that moves off a bound at which all of the avoided plans have it. */
function awayFrom({ model: { quantityTolerance } }: ResidualGraph, avoided: readonly Float64Array[]): Direction {
  return (cell, least, most) => {
    if (avoided.every((flows) => flows[cell] - least <= quantityTolerance)) return -1;
    return avoided.every((flows) => most - flows[cell] <= quantityTolerance) ? 1 : 0;
  };
}

/**
 * Builds a problem whose feasible plans are the optimal ones, with the costs of `direction`. The dummy is treated like
 * any other line here, since its cells too may be fixed.
 */
function optimalFace(residual: ResidualGraph, direction: Direction): Model {
  const { model, flows } = residual;
  const { rows, columns } = model;
  const costs = new Int32Array(flows.length);
  const [capacities, minimums] = [0, 0].map(() => (hasLimits(model) ? new Float64Array(flows.length) : null));
  for (let cell = 0; cell < costs.length; cell++) {
    const tight = isTight(residual, cell);
    const least = tight ? minimumOf(model, cell) : flows[cell];
    const most = tight ? capacityOf(model, cell) : flows[cell];
    costs[cell] = most === 0 ? CLOSED : direction(cell, least, most);
    if (capacities && minimums) [minimums[cell], capacities[cell]] = [least, most];
  }
  const shape = { sources: rows, destinations: columns, dummy: null };
  const scale = { closed: CLOSED, hasClosed: true, costBound: 1, costTolerance: 0 };
  return { ...model, ...shape, ...scale, costs, capacities, minimums };
}
