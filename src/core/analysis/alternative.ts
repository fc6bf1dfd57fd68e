/** Finds other plans of a table that have the optimal total. */

import { buildModel, hasLimits, type Model } from "../model";
import { planOf } from "../solve";
import type { Plan, Problem, Shipment } from "../problem";
import { CLOSED } from "../dense/kernel/dense-problem";
import { optimalFlows } from "../dense/optimum";
import { readGivenPlan } from "./given-plan";
import { componentsOf, isUnique } from "./components";
import { type Direction, leastOnFace, mostOnFace, unknownOptimum } from "./optimal-face";
import { type TableResidual, tableResidual } from "./table-residual";

/** @throws ProblemError as `solve` does */
export function hasUniqueOptimum(problem: Problem): boolean {
  return isUnique(componentsOf(tableResidual(buildModel(problem))));
}

/**
 * The optimal plan that ships the most on routes that `from` does not use, or `null` if `from` is the only optimal
 * plan. Left out, `from` is the plan that `solve` gives with the method "optimal".
 * @throws ProblemError as `solve` does
 */
export function alternativePlan(problem: Problem, from?: readonly Shipment[]): Plan | null {
  const given = from && readGivenPlan(problem, from);
  const residual = tableResidual(given?.model ?? buildModel(problem));
  return unlessKnown(residual, [given?.flows ?? residual.flows]);
}

/**
 * An optimal plan that is none of `known`, as `unknownOptimum` finds it.
 * @throws ProblemError as `solve` does
 */
export function furtherPlan(problem: Problem, known: readonly (readonly Shipment[])[]): Plan | null {
  const given = known.map((shipments) => readGivenPlan(problem, shipments));
  const avoided = given.map(({ flows }) => flows);
  return unlessKnown(tableResidual(given[0].model), avoided);
}

function unlessKnown(residual: TableResidual, known: readonly Float64Array[]): Plan | null {
  const other = unknownOptimum(residual, known, (direction) => optimalFlows(optimalFace(residual, direction)));
  return other && planOf(residual.model, other);
}

/**
 * Builds a problem whose feasible plans are the optimal ones, with the costs of `direction`. The dummy is treated like
 * any other line here, since its cells too may be fixed.
 */
function optimalFace(residual: TableResidual, direction: Direction): Model {
  const { model, flows } = residual;
  const { rows, columns } = model;
  const costs = new Int32Array(flows.length);
  const [capacities, minimums] = [0, 0].map(() => (hasLimits(model) ? new Float64Array(flows.length) : null));
  for (let cell = 0; cell < costs.length; cell++) {
    const least = leastOnFace(residual, cell);
    const most = mostOnFace(residual, cell);
    costs[cell] = most === 0 ? CLOSED : direction(cell, least, most);
    if (capacities && minimums) [minimums[cell], capacities[cell]] = [least, most];
  }
  const shape = { sources: rows, destinations: columns, dummy: null };
  const scale = { closed: CLOSED, hasClosed: true, costBound: 1, costTolerance: 0 };
  return { ...model, ...shape, ...scale, costs, capacities, minimums };
}
