/**
 * Finds how far each node's shadow price holds: the maximum flow between it and one sink over all of the shortest paths
 * together, with each node taken on its own.
 */

import { Edges, FlowNetwork } from "./dinic";
import type { Graph } from "./graph";
import { isNoise, type ResidualGraph, roomToFall, roomToRise } from "./residual-graph";

/** The direction is 1 when a unit is left over at a node, and -1 when a unit is missing there. */
export type Direction = 1 | -1;

/**
 * Returns the arcs that lie on shortest paths, directed so that units always travel towards the sink. `weights` are the
 * nodes' distances to the sink, or from it. `isEndless` picks the arcs whose flow may fall without limit.
 */
export function cheapestPaths(
  residual: ResidualGraph,
  weights: Float64Array,
  direction: Direction,
  isEndless?: (arc: number) => boolean,
): Edges {
  const { reduced, moves } = residual;
  const { tailOf, headOf } = residual.arcs;
  const edges = new Edges();
  // An arc on a shortest path weighs no more than the nodes' weights differ, which rules most out at a glance.
  const finite = weights.filter(Number.isFinite);
  const least = finite.reduce((a, b) => Math.min(a, b), Infinity);
  const most = finite.reduce((a, b) => Math.max(a, b), -Infinity);
  const heaviest = most - least + 2 * residual.costNoise * (Math.abs(least) + Math.abs(most) + residual.usualCost);
  for (let arc = 0; arc < moves.length; arc++) {
    if (Math.abs(reduced[arc]) > heaviest || moves[arc] === 0) continue;
    const tail = tailOf(arc);
    const head = headOf(arc);
    if (weights[tail] === Infinity || weights[head] === Infinity) continue;
    const excess = reduced[arc] + direction * (weights[head] - weights[tail]);
    if (!isNoise(residual, excess, Math.abs(weights[tail]) + Math.abs(weights[head]))) continue;
    const rise = roomToRise(residual, arc);
    const fall = isEndless?.(arc) ? Infinity : roomToFall(residual, arc);
    if (direction === 1) edges.add(tail, head, rise, fall);
    else edges.add(tail, head, fall, rise);
  }
  return edges;
}

export interface MaxFlows {
  readonly maxFlows: Float64Array;
  /** This is false if the budget of steps ran out, in which case some of the flows are lower bounds. */
  readonly exact: boolean;
}

/**
 * A node can send at least as much as one arc carries to a neighbour that can pass it on. In the parts of the network
 * that are trees, which is usually most of it, that is also the maximum. Only the nodes of the remaining core need a
 * maximum-flow computation of their own.
 */
export function maxFlowsToSink(edges: Edges, nodes: number, sink: number, budget: number): MaxFlows {
  const { graph, residualCapacity, mate } = new FlowNetwork(nodes, edges);
  const { first, heads } = graph;
  const inCore = coreOf(graph, sink);
  const core = new FlowNetwork(nodes, within(edges, inCore));
  const residualAt = (node: number, leaving: boolean): number => {
    let total = 0;
    for (let arc = core.graph.first[node]; arc < core.graph.first[node + 1]; arc++) {
      total += core.residualCapacity[leaving ? arc : core.mate[arc]];
    }
    return total;
  };
  const intoSink = residualAt(sink, false);
  const maxFlows = new Float64Array(nodes);
  maxFlows[sink] = Infinity;
  let exact = true;
  const found = [sink];
  for (const next of found) {
    for (let arc = first[next]; arc < first[next + 1]; arc++) {
      const node = heads[arc];
      if (maxFlows[node] > 0 || residualCapacity[mate[arc]] === 0) continue;
      found.push(node);
      maxFlows[node] = Math.min(residualCapacity[mate[arc]], maxFlows[next]);
      const most = inCore[node] ? Math.min(intoSink, residualAt(node, true)) : 0;
      if (maxFlows[node] >= most) continue;
      if (core.work < budget) maxFlows[node] = core.measure(node, sink, most);
      else exact = false;
    }
  }
  return { maxFlows, exact };
}

/** Marks the core, which is what remains when leaves other than the sink are removed until there are none. */
function coreOf({ nodes, first, heads }: Graph, sink: number): Uint8Array {
  const inCore = new Uint8Array(nodes).fill(1);
  const degrees = first.subarray(1).map((end, node) => end - first[node]);
  degrees[sink] += 2;
  const leaves = Array.from(degrees.keys()).filter((node) => degrees[node] === 1);
  for (const leaf of leaves) {
    inCore[leaf] = 0;
    for (let arc = first[leaf]; arc < first[leaf + 1]; arc++) if (--degrees[heads[arc]] === 1) leaves.push(heads[arc]);
  }
  return inCore;
}

function within({ tails, heads, capacities }: Edges, kept: Uint8Array): Edges {
  const edges = new Edges();
  for (let arc = 0; arc < tails.length; arc += 2) {
    if (kept[tails[arc]] && kept[heads[arc]]) edges.add(tails[arc], heads[arc], capacities[arc], capacities[arc + 1]);
  }
  return edges;
}
