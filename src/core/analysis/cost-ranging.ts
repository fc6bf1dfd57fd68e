/**
 * Finds each route's reduced cost, and the range of its unit cost over which the plan stays optimal. Both come from the
 * shortest cycle through the route in the residual graph.
 */

import { toCost } from "../model/unscale";
import { replacementPathsOf } from "./replacement-paths";
import type { Distances } from "./distances";
import { type Components, pairAt } from "./components";
import { CAN_DO_BOTH, CAN_DECREASE, isNoise, CAN_INCREASE } from "./residual-graph";
import type { TableResidual } from "./table-residual";

/** Each array has a route's value at `source * destinations + destination`, in the caller's units, or NaN if closed. */
export interface CostRanging {
  /**
   * For a route that is unused or at its minimum, the change in the total for each unit more that it is made to carry:
   * infinite if no plan could. For any other, the change for each unit more of capacity, so 0 unless it is full.
   */
  readonly reducedCosts: Float64Array;
  readonly lowCosts: Float64Array;
  readonly highCosts: Float64Array;
  readonly exact: boolean;
}

export function costRanging(
  residual: TableResidual,
  components: Components,
  distances: Distances,
  budget: number,
): CostRanging {
  const { model, reduced, moves } = residual;
  const { sources, destinations, rows, columns, costs, closed } = model;
  const { componentOf, parentOf } = components;
  const { between } = distances;
  const { out, back, exact } = replacementPathsOf(residual, components, distances, budget);
  const [reducedCosts, lowCosts, highCosts] = [0, 0, 0].map(() => new Float64Array(sources * destinations).fill(NaN));
  const [falling, rising] = model.sign === 1 ? [lowCosts, highCosts] : [highCosts, lowCosts];

  for (let row = 0, route = 0; row < sources; row++) {
    for (let column = rows, cell = row * columns; column < rows + destinations; column++, cell++, route++) {
      if (costs[cell] === closed) continue;
      const more = between[pairAt(components, componentOf[column], componentOf[row])] + reduced[cell];
      let [mayFall, mayRise] = [Infinity, Infinity];
      if (moves[cell] === CAN_INCREASE) mayFall = more;
      else if (moves[cell] === CAN_DECREASE)
        mayRise = between[pairAt(components, componentOf[row], componentOf[column])] - reduced[cell];
      else if (moves[cell] === CAN_DO_BOTH) {
        [mayFall, mayRise] = parentOf[row] === column ? [back[row], out[row]] : [out[column], back[column]];
      }
      reducedCosts[route] = costOf(residual, more, costs[cell]);
      falling[route] = costOf(residual, costs[cell] - mayFall, costs[cell]);
      rising[route] = costOf(residual, costs[cell] + mayRise, costs[cell]);
    }
  }
  return { reducedCosts, lowCosts, highCosts, exact: exact && distances.exact };
}

/** Converts a sum of costs to the caller's units and sign. A sum that is only rounding error becomes 0. */
export function costOf(residual: TableResidual, sum: number, size: number): number {
  return isNoise(residual, sum, size) ? 0 : toCost(residual.model, sum);
}
