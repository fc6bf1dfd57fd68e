/**
 * The starting basis. Each node draws its demand along its shortest path from the root, as if nothing had a capacity.
 * Where that overloads an arc, the arc is filled and an artificial arc brings the rest.
 */

import { newBytes, newDoubles, newInts } from "../scratch";
import type { Adjacency } from "../adjacency";
import { ARTIFICIAL, type Basis, reverseArc, setUnshipped } from "./basis";
import { Heap } from "../heap";

interface ShortestPaths {
  /** `Infinity` where no path leads. */
  readonly distance: Float64Array;
  readonly lastArc: Int32Array;
  /** The nodes that send and can be reached, each after the nodes on its path. */
  readonly order: readonly number[];
}

/** Gives an empty basis its tree, and returns each node's distance from the root. */
export function startOnShortestPaths(basis: Basis, bigM: number): Float64Array {
  const { root, sends, problem } = basis;
  const paths = dijkstra(basis);
  const { distance, lastArc, order } = paths;
  const need = newDoubles(root + 1);
  need.set(problem.demand);
  for (let node = 0; node < root; node++) {
    if (!sends[node]) reachSink(basis, paths, node);
    if (!sends[node] || distance[node] === Infinity) draw(basis, need, node, lastArc[node], bigM);
  }
  for (let at = order.length - 1; at > 0; at--) draw(basis, need, order[at], lastArc[order[at]], bigM);
  return distance;
}

/** With negative costs the paths may not be the shortest, which only makes the start a poorer one. */
function dijkstra(basis: Basis): ShortestPaths {
  const { root } = basis;
  const { first, arcs, heads, costs } = arcsBetweenSenders(basis);
  const distance = newDoubles(root + 1).fill(Infinity);
  const lastArc = newInts(root + 1).fill(ARTIFICIAL);
  const settled = newBytes(root + 1);
  const order: number[] = [];
  const heap = new Heap(arcs.length + 1);
  heap.push(root, (distance[root] = 0));
  while (heap.length > 0) {
    const node = heap.pop();
    if (settled[node]) continue;
    settled[node] = 1;
    order.push(node);
    for (let slot = first[node]; slot < first[node + 1]; slot++) {
      const head = heads[slot];
      const through = distance[node] + costs[slot];
      if (through >= distance[head] || settled[head]) continue;
      lastArc[head] = arcs[slot];
      heap.push(head, (distance[head] = through));
    }
  }
  return { distance, lastArc, order };
}

/** Those arcs by their tails. The heads and costs are copied beside them, since the basis has them scattered by head. */
function arcsBetweenSenders(basis: Basis): Adjacency & { heads: Int32Array; costs: Float64Array } {
  const { root, firstArc, sends, tail, cost } = basis;
  const first = newInts(root + 3);
  for (let node = 0; node < root; node++) {
    if (sends[node]) for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) first[tail[arc] + 2]++;
  }
  for (let node = 2; node < first.length; node++) first[node] += first[node - 1];
  const count = first[root + 2];
  const arcs = newInts(count);
  const heads = newInts(count);
  const costs = newDoubles(count);
  for (let node = 0; node < root; node++) {
    for (let arc = firstArc[node]; sends[node] && arc < firstArc[node + 1]; arc++) {
      const slot = first[tail[arc] + 1]++;
      arcs[slot] = arc;
      heads[slot] = node;
      costs[slot] = cost[arc];
    }
  }
  return { first, arcs, heads, costs };
}

/** No path leads through a sink, so it needs no turn in the heap. */
function reachSink({ firstArc, tail, cost }: Basis, { distance, lastArc }: ShortestPaths, sink: number): void {
  for (let arc = firstArc[sink]; arc < firstArc[sink + 1]; arc++) {
    const through = distance[tail[arc]] + cost[arc];
    if (through >= distance[sink]) continue;
    distance[sink] = through;
    lastArc[sink] = arc;
  }
}

/** Hangs a node from the tail of `arc`, which takes over its need. An empty arc would not be strongly feasible. */
function draw(basis: Basis, need: Float64Array, node: number, arc: number, bigM: number): void {
  if (arc === ARTIFICIAL || need[node] <= 0) return setUnshipped(basis, node, need[node], bigM);
  const room = basis.capacity[arc] - need[node];
  need[basis.tail[arc]] += Math.min(need[node], basis.capacity[arc]);
  if (room < 0) {
    reverseArc(basis, arc);
    return setUnshipped(basis, node, -room, bigM);
  }
  basis.parent[node] = basis.tail[arc];
  basis.parentArc[node] = arc;
  basis.residualUp[node] = need[node];
  basis.residualDown[node] = room;
  basis.parentArcCost[node] = basis.cost[arc];
}
