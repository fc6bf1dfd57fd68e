/**
 * The price of each place, from an optimal basis: the dual value of its balance. A route that is neither full nor at
 * its minimum costs exactly the difference of the prices at its ends.
 *
 * Every node of a strongly feasible tree can send a unit to the root at no reduced cost. So where several duals are
 * optimal, the tree gives the lowest, which is what one unit less of demand would save.
 */

import { tidy } from "../model/decimals";
import type { Graph } from "./graph";
import { unscaleCost } from "./scale";
import { newBytes, newDoubles, newInts } from "./scratch";
import { ARTIFICIAL } from "./simplex/kernel/basis";
import type { FlowSolution } from "./simplex/min-cost-flow";

export function pricesOf(graph: Graph, { flows, parentArc }: FlowSolution): number[] {
  const { scale, network } = graph;
  const { potential, stranded } = potentialsOf(graph, parentArc);
  if (stranded.includes(1)) lowerStranded(graph, stranded, flows, potential);
  if (potential.some((value) => value < 0)) raiseTowardsZero(graph, flows, potential);
  const sign = network.objective === "max" ? -1 : 1;
  const inexact = scale.costPlaces === Infinity;
  return network.names.map((_, place) => {
    const price = unscaleCost(scale, sign * potential[place]);
    return inexact ? tidy(price) : price;
  });
}

/** Each node's cost from the root along the tree, and a mark on those whose path starts with an artificial arc. */
function potentialsOf(graph: Graph, parentArc: Int32Array): { potential: Float64Array; stranded: Uint8Array } {
  const { root, tail, head, cost } = graph;
  const potential = newDoubles(root + 1);
  const stranded = newBytes(root + 1);
  const isDone = newBytes(root + 1);
  const path = newInts(root);
  for (let node = 0; node < root; node++) if (parentArc[node] === ARTIFICIAL) isDone[node] = stranded[node] = 1;
  isDone[root] = 1;
  for (let start = 0; start < root; start++) {
    let depth = 0;
    let above = start;
    for (; !isDone[above]; above = tail[parentArc[above]] + head[parentArc[above]] - above) path[depth++] = above;
    for (; depth > 0; above = path[--depth]) {
      const node = path[depth - 1];
      const arc = parentArc[node];
      potential[node] = potential[above] + (head[arc] === node ? cost[arc] : -cost[arc]);
      stranded[node] = stranded[above];
      isDone[node] = 1;
    }
  }
  return { potential, stranded };
}

/**
 * Nodes that hang from an empty artificial arc have no use for a further unit, and their potentials hold the big M.
 * They take the smallest stand-in for it that still lets no arc enter.
 */
function lowerStranded(graph: Graph, stranded: Uint8Array, flows: Float64Array, potential: Float64Array): void {
  let shift = 0;
  forEachResidualArc(graph, flows, (tail, head, cost) => {
    if (stranded[head] > stranded[tail]) shift = Math.min(shift, cost + potential[tail] - potential[head]);
  });
  for (let node = 0; node < graph.root; node++) potential[node] += shift * stranded[node];
}

/** An idle place has a range of valid prices. Where that includes 0, 0 says more plainly that it is worth nothing. */
function raiseTowardsZero(graph: Graph, flows: Float64Array, potential: Float64Array): void {
  const ceiling = newDoubles(potential.length);
  forEachResidualArc(graph, flows, (tail, head, cost) => {
    if (potential[tail] + cost < ceiling[head]) ceiling[head] = potential[tail] + cost;
  });
  for (let node = 0; node < graph.root; node++) potential[node] = Math.max(potential[node], ceiling[node]);
}

/** Visits each direction in which an arc's flow can change, with the cost of a unit sent that way. */
function forEachResidualArc(
  { tail, head, cost, capacity }: Graph,
  flows: Float64Array,
  visit: (tail: number, head: number, cost: number) => void,
): void {
  for (let arc = 0; arc < flows.length; arc++) {
    if (flows[arc] < capacity[arc]) visit(tail[arc], head[arc], cost[arc]);
    if (flows[arc] > 0) visit(head[arc], tail[arc], -cost[arc]);
  }
}
