/**
 * Turns a network into a plain minimum-cost flow problem, with no limits or costs at nodes and no lower bounds.
 *
 *            supply             throughput          route: cost + unit cost
 *     root ----------> place --------------> exit ---------------------------> place
 *       \------------> (keeps its demand)
 *         unmet demand, at the shortage cost
 *
 * The root originates everything. Only a place whose throughput may bind has an exit node apart from its own. A route's
 * minimum is shipped in advance, so its arc holds only the flow above that.
 */

import { ProblemError } from "../errors";
import { trimNetwork } from "./most-flow";
import type { IndexedNetwork } from "./network";
import { chooseScale, type Scale, scaleCost, scaleQuantity } from "./scale";
import type { FlowProblem } from "./simplex/problem";
import { newDoubles, newInts } from "./scratch";

/** Place `p` is node `p`, and route `r` is arc `r`. The costs are minimised. */
export interface Graph extends FlowProblem {
  /** The network as it was stated, and as it is solved, with any huge optional demand trimmed. */
  readonly stated: IndexedNetwork;
  readonly network: IndexedNetwork;
  readonly scale: Scale;
  /** For each place, its arc of that kind, or -1. */
  readonly supplyArc: Int32Array;
  readonly throughputArc: Int32Array;
  readonly shortageArc: Int32Array;
}

export function buildGraph(stated: IndexedNetwork): Graph {
  const { network, mostFlow } = trimNetwork(stated);
  const scale = chooseScale(network, mostFlow);
  const { supply, demand, throughput, shortageCost } = network;
  const places = demand.length;
  const [supplyArc, throughputArc, shortageArc] = [0, 0, 0].map(() => newInts(places));
  const exit = newInts(places);
  let arcs = network.cost.length;
  let root = places;
  for (let place = 0; place < places; place++) {
    const isLimited = throughput[place] <= scale.mostFlow;
    exit[place] = isLimited ? root++ : place;
    supplyArc[place] = supply[place] > 0 ? arcs++ : -1;
    throughputArc[place] = isLimited ? arcs++ : -1;
    shortageArc[place] = demand[place] > 0 && shortageCost[place] !== Infinity ? arcs++ : -1;
  }
  const graph = { stated, network, scale, supplyArc, throughputArc, shortageArc, ...emptyProblem(root, arcs) };
  addPlaces(graph, exit);
  addRoutes(graph, exit);
  return graph;
}

export function emptyProblem(root: number, arcs: number): FlowProblem {
  const [tail, head] = [newInts(arcs), newInts(arcs)];
  const [cost, capacity] = [newDoubles(arcs), newDoubles(arcs)];
  return { root, tail, head, cost, capacity, demand: newDoubles(root) };
}

export function setArc(
  problem: FlowProblem,
  arc: number,
  tail: number,
  head: number,
  capacity: number,
  cost = 0,
): void {
  problem.tail[arc] = tail;
  problem.head[arc] = head;
  problem.capacity[arc] = capacity;
  problem.cost[arc] = cost;
}

function addPlaces(graph: Graph, exit: Int32Array): void {
  const { network, scale, root, supplyArc, throughputArc, shortageArc } = graph;
  for (let place = 0; place < exit.length; place++) {
    const demand = scaleQuantity(scale, network.demand[place]);
    graph.demand[place] = demand;
    if (supplyArc[place] >= 0)
      setArc(graph, supplyArc[place], root, place, scaleQuantity(scale, network.supply[place]));
    if (throughputArc[place] >= 0) {
      setArc(graph, throughputArc[place], place, exit[place], scaleQuantity(scale, network.throughput[place]));
    }
    if (shortageArc[place] >= 0) {
      setArc(graph, shortageArc[place], root, place, demand, scaleCost(scale, network.shortageCost[place]));
    }
  }
}

function addRoutes(graph: Graph, exit: Int32Array): void {
  const { scale, demand } = graph;
  const { from, to, cost, capacity, minimum, unitCost, objective } = graph.network;
  const sign = objective === "max" ? -1 : 1;
  for (let route = 0; route < cost.length; route++) {
    const tail = exit[from[route]];
    const paid = sign * scaleCost(scale, cost[route]) + scaleCost(scale, unitCost[from[route]]);
    if (!Number.isFinite(paid)) throw tooCostly();
    setArc(graph, route, tail, to[route], scaleQuantity(scale, capacity[route]), paid);
    if (minimum[route] === 0) continue;
    const least = scaleQuantity(scale, minimum[route]);
    graph.capacity[route] -= least;
    demand[tail] += least;
    demand[to[route]] -= least;
  }
}

export function tooCostly(): ProblemError {
  return new ProblemError("invalid", "The total is too large to be held as a number. Give the costs in larger units.");
}
