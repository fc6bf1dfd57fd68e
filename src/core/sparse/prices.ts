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
import { ARTIFICIAL, type Basis } from "./simplex/basis";
import { treePaths, updatePotentials, updateSinks } from "./simplex/paths";
import { newDoubles } from "./scratch";

export function pricesOf(graph: Graph, basis: Basis, flows: Float64Array): number[] {
  const { scale, network } = graph;
  const { parentArc, original } = basis;
  const potential = sumFromRoot(basis, (node) => {
    if (parentArc[node] === ARTIFICIAL) return 0;
    const arc = original[parentArc[node]];
    return graph.head[arc] === node ? graph.cost[arc] : -graph.cost[arc];
  });
  if (parentArc.indexOf(ARTIFICIAL) < basis.root) lowerStranded(graph, basis, flows, potential);
  if (potential.some((value) => value < 0)) raiseTowardsZero(graph, flows, potential);
  const sign = network.objective === "max" ? -1 : 1;
  const inexact = scale.costPlaces === Infinity;
  return network.names.map((_, place) => {
    const price = unscaleCost(scale, sign * potential[place]);
    return inexact ? tidy(price) : price;
  });
}

/** For each node, the sum of `valueAt` over its path from the root. */
function sumFromRoot(basis: Basis, valueAt: (node: number) => number): Float64Array {
  const [parentArcCost, potential] = [newDoubles(basis.root + 1), newDoubles(basis.root + 1)];
  for (let node = 0; node < basis.root; node++) parentArcCost[node] = valueAt(node);
  const summed = { ...basis, parentArcCost, potential };
  updatePotentials(summed, treePaths(basis));
  updateSinks(summed, 0, basis.root);
  return potential;
}

/**
 * Nodes that hang from an empty artificial arc have no use for a further unit, and their potentials hold the big M.
 * They take the smallest stand-in for it that still lets no arc enter.
 */
function lowerStranded(graph: Graph, basis: Basis, flows: Float64Array, potential: Float64Array): void {
  const stranded = sumFromRoot(basis, (node) => Number(basis.parentArc[node] === ARTIFICIAL));
  let shift = 0;
  forEachResidualArc(graph, flows, (tail, head, cost) => {
    if (stranded[head] > stranded[tail]) shift = Math.min(shift, cost + potential[tail] - potential[head]);
  });
  for (let node = 0; node < basis.root; node++) potential[node] += shift * stranded[node];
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
