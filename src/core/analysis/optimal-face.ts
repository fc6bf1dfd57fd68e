/**
 * Searches the optimal plans for one that is not yet known. By complementary slackness, they are exactly the feasible
 * plans that differ from the known optimum only on arcs whose reduced cost is zero.
 */

import { scramble } from "../compare/hash";
import type { BasicSolution } from "../model";
import { isTight, type ResidualGraph } from "./residual-graph";

/** A cost of -1, 0 or 1 for an arc whose flow may lie between these bounds. */
export type Direction = (arc: number, least: number, most: number) => number;

/** How many directions are drawn at random before the search gives up. */
const RANDOM_DIRECTIONS = 24;

/**
 * An optimal plan that is none of `known`, which holds at least one. It tries the arcs that none of them uses, then
 * those that each alone does not use, and then seeded random directions. With one known plan, `null` proves that there
 * is no other. With more it does not, since listing every vertex of a polytope is hard.
 *
 * `furthest` gives the plan that costs least by a direction, of those that keep to `leastOnFace` and `mostOnFace`.
 */
export function unknownOptimum(
  residual: ResidualGraph,
  known: readonly Float64Array[],
  furthest: (direction: Direction) => BasicSolution,
): BasicSolution | null {
  const directions = [awayFrom(residual, known)];
  if (known.length > 1) {
    directions.push(...known.map((flows) => awayFrom(residual, [flows])));
    for (let seed = 1; seed <= RANDOM_DIRECTIONS; seed++)
      directions.push((arc) => (scramble(arc + scramble(seed)) % 3) - 1);
  }
  for (const direction of directions) {
    const other = furthest(direction);
    const isNew = known.every((flows) => {
      const changes = flows.slice();
      other.cells.forEach((arc, at) => (changes[arc] -= other.quantities[at]));
      return changes.some((change) => Math.abs(change) > residual.quantityTolerance);
    });
    if (isNew) return other;
  }
  return null;
}

export function leastOnFace(residual: ResidualGraph, arc: number): number {
  return isTight(residual, arc) ? residual.arcs.minimumOf(arc) : residual.flows[arc];
}

export function mostOnFace(residual: ResidualGraph, arc: number): number {
  return isTight(residual, arc) ? residual.arcs.capacityOf(arc) : residual.flows[arc];
}

/** Rewards each unit that moves off a bound at which all of the avoided plans have it. */
function awayFrom({ quantityTolerance }: ResidualGraph, avoided: readonly Float64Array[]): Direction {
  return (arc, least, most) => {
    if (avoided.every((flows) => flows[arc] - least <= quantityTolerance)) return -1;
    return avoided.every((flows) => most - flows[arc] <= quantityTolerance) ? 1 : 0;
  };
}
