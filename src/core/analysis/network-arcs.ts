/**
 * A plain network's optimum as arcs. Place p is node p and route r is arc r. As in sparse/graph.ts, the root feeds each
 * supply and each demand that may go unmet, and a place with a throughput sends through an exit node of its own. Unlike
 * there, no limit is left out for being too large to bind, since a range may end at it.
 */

import { trimNetwork, untrimPlan } from "../sparse/most-flow";
import type { IndexedNetwork, IndexedPlan } from "../sparse/network";
import { solveIndexed } from "../sparse/solve";
import { SIMPLEX_PRECISION, type SparseResidual, sparseResidual } from "./sparse-residual";

export interface NetworkArcs {
  /** The network with any huge optional demand cut down, as the arcs have it. */
  readonly network: IndexedNetwork;
  /** No optimal plan needs more than this on an arc. */
  readonly mostFlow: number;
  /** The plan of the network as it was stated, which has passed the last gate. */
  readonly plan: IndexedPlan;
  readonly residual: SparseResidual;
  /** For each place, its arc of that kind, or -1. */
  readonly supplyArc: Int32Array;
  readonly throughputArc: Int32Array;
  readonly shortageArc: Int32Array;
}

type Layout = Pick<NetworkArcs, "network" | "supplyArc" | "throughputArc" | "shortageArc">;

/** @throws ProblemError as `solveNetwork` does */
export function networkArcs(stated: IndexedNetwork): NetworkArcs {
  const { network, mostFlow } = trimNetwork(stated);
  const { prices, ...plan } = solveIndexed(network);
  const { supply, demand, throughput, shortageCost, unitCost } = network;
  const routes = network.cost.length;
  let count = routes;
  let root = demand.length;
  const numbered = (has: (place: number) => boolean): Int32Array =>
    new Int32Array(demand.length).map((_, place) => (has(place) ? count++ : -1));
  const supplyArc = numbered((place) => supply[place] > 0);
  const throughputArc = numbered((place) => throughput[place] < Infinity);
  const shortageArc = numbered((place) => demand[place] > 0 && shortageCost[place] < Infinity);
  const exit = throughputArc.map((arc, place) => (arc < 0 ? place : root++));
  const layout = { network, supplyArc, throughputArc, shortageArc };

  const from = new Int32Array(count).fill(root, routes);
  const to = new Int32Array(count);
  const cost = new Float64Array(count);
  const capacity = new Float64Array(count);
  const minimum = new Float64Array(count);
  to.set(network.to);
  capacity.set(network.capacity);
  minimum.set(network.minimum);
  const sign = network.objective === "max" ? -1 : 1;
  const potentials = new Float64Array(root + 1);
  for (let place = 0; place < demand.length; place++) {
    potentials[place] = potentials[exit[place]] = sign * prices[place];
    const lay = (arc: number, head: number, most: number, paid = 0): void => {
      to[arc] = head;
      capacity[arc] = most;
      cost[arc] = paid;
    };
    if (supplyArc[place] >= 0) lay(supplyArc[place], place, supply[place]);
    if (shortageArc[place] >= 0) lay(shortageArc[place], place, demand[place], shortageCost[place]);
    if (throughputArc[place] < 0) continue;
    lay(throughputArc[place], exit[place], throughput[place]);
    from[throughputArc[place]] = place;
  }
  const flows = arcFlows(layout, count, plan.flows, plan.unmetDemand);
  for (let route = 0; route < routes; route++) {
    const tail = (from[route] = exit[network.from[route]]);
    cost[route] = sign * network.cost[route] + unitCost[network.from[route]];
    // The solver prices only the places. An exit takes the least price at which no route with room would pay.
    if (
      tail >= demand.length &&
      capacity[route] - flows[route] > (plan.rounding ?? 0) + SIMPLEX_PRECISION * flows[route]
    )
      potentials[tail] = Math.max(potentials[tail], potentials[to[route]] - cost[route]);
  }
  const isRoute = (arc: number): boolean => arc < routes;
  const solved = { flows, potentials, precision: SIMPLEX_PRECISION, rounding: plan.rounding };
  const residual = sparseResidual({ root, from, to, cost, capacity, minimum, isRoute, ...solved });
  return { ...layout, mostFlow, plan: untrimPlan(stated, network, plan), residual };
}

/**
 * The flow on each of `count` arcs that follows from the routes' flows. Unless `unmet` says otherwise, a place draws on
 * its own supply before it leaves demand unmet.
 */
export function arcFlows(
  layout: Layout,
  count: number,
  routeFlows: ArrayLike<number>,
  unmet?: Float64Array,
): Float64Array {
  const { network, supplyArc, throughputArc, shortageArc } = layout;
  const flows = new Float64Array(count);
  flows.set(routeFlows);
  const needs = network.demand.slice();
  for (let route = 0; route < routeFlows.length; route++) {
    if (flows[route] === 0) continue;
    const sender = network.from[route];
    needs[sender] += flows[route];
    needs[network.to[route]] -= flows[route];
    if (throughputArc[sender] >= 0) flows[throughputArc[sender]] += flows[route];
  }
  needs.forEach((need, place) => {
    const short = shortageArc[place] < 0 ? 0 : (unmet?.[place] ?? Math.max(0, need - network.supply[place]));
    if (shortageArc[place] >= 0) flows[shortageArc[place]] = short;
    if (supplyArc[place] >= 0) flows[supplyArc[place]] = need - short;
  });
  return flows;
}
