/** From the flows on a graph's arcs back to the caller's plan. */

import { difference, exactSum, roundedSum } from "../model/totals";
import { type Graph, tooCostly } from "./graph";
import { untrimPlan } from "./most-flow";
import type { IndexedPlan } from "./network";
import { scaleQuantity, unscaleCost, unscaleQuantity } from "./scale";
import { newDoubles } from "./scratch";

/** A place may lose the rounding dust of several of its arcs. */
const DUSTY_ARCS = 16;

/** `arcFlows` are above the routes' minimums. `unserved` is the scaled demand that a plan which ships less leaves. */
export function toIndexedPlan(graph: Graph, arcFlows: Float64Array, unserved?: Float64Array): IndexedPlan {
  const { network, scale, supplyArc, shortageArc } = graph;
  const { minimum, supply } = network;
  const carried = newDoubles(graph.cost.length);
  carried.set(arcFlows.subarray(0, carried.length));
  const flows = newDoubles(minimum.length);
  for (let route = 0; route < flows.length; route++) {
    if (minimum[route] > 0) carried[route] += scaleQuantity(scale, minimum[route]);
    if (carried[route] > 0) flows[route] = unscaleQuantity(scale, carried[route]);
  }
  const [unusedSupply, unmetDemand] = [newDoubles(supply.length), newDoubles(supply.length)];
  for (let place = 0; place < supply.length; place++) {
    const arc = supplyArc[place];
    if (arc >= 0) {
      unusedSupply[place] =
        graph.capacity[arc] === Infinity
          ? difference(supply[place], unscaleQuantity(scale, carried[arc]))
          : unscaleQuantity(scale, graph.capacity[arc] - carried[arc]);
    }
    const unmet = shortageArc[place] >= 0 ? carried[shortageArc[place]] : (unserved?.[place] ?? 0);
    unmetDemand[place] = unscaleQuantity(scale, unmet);
  }
  const rounding = unscaleQuantity(scale, DUSTY_ARCS * scale.quantityTolerance);
  const plan = untrimPlan(graph.stated, network, {
    total: totalOf(graph, carried),
    flows,
    unusedSupply,
    unmetDemand,
    rounding,
  });
  if (!Number.isFinite(plan.total)) throw tooCostly();
  return plan;
}

function totalOf({ network, scale, cost }: Graph, carried: Float64Array): number {
  const sign = network.objective === "max" ? -1 : 1;
  const total =
    scale.costPlaces === Infinity || scale.quantityTolerance > 0
      ? roundedSum(cost.length, (arc) => unscaleCost(scale, cost[arc]) * unscaleQuantity(scale, carried[arc]))
      : exactSum(cost, carried, scale.costPlaces + scale.quantityPlaces);
  return sign * total + 0;
}
