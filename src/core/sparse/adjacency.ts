/** Lists of the arcs at each node, for searches of a sparse graph. */

import { newInts } from "./scratch";

/** The arcs at `node` are `arcs[first[node]]` up to, but not including, `arcs[first[node + 1]]`. */
export interface Adjacency {
  readonly first: Int32Array;
  readonly arcs: Int32Array;
}

/** Groups arcs by one of their ends, with a counting sort that keeps their order. */
export function groupArcs(nodes: number, ends: Int32Array): Adjacency {
  const first = newInts(nodes + 2);
  for (let arc = 0; arc < ends.length; arc++) first[ends[arc] + 2]++;
  for (let node = 2; node <= nodes; node++) first[node] += first[node - 1];
  const arcs = newInts(ends.length);
  for (let arc = 0; arc < ends.length; arc++) arcs[first[ends[arc] + 1]++] = arc;
  return { first, arcs };
}

/** The nodes in an order in which every arc runs forwards. Those on a cycle or beyond one are left out. */
export function topologicalOrder(nodes: number, tails: Int32Array, heads: Int32Array): Int32Array {
  const { first, arcs } = groupArcs(nodes, tails);
  const waiting = newInts(nodes);
  for (let arc = 0; arc < heads.length; arc++) waiting[heads[arc]]++;
  const order = newInts(nodes);
  let length = 0;
  for (let node = 0; node < nodes; node++) if (waiting[node] === 0) order[length++] = node;
  for (let at = 0; at < length; at++) {
    for (let slot = first[order[at]]; slot < first[order[at] + 1]; slot++) {
      if (--waiting[heads[arcs[slot]]] === 0) order[length++] = heads[arcs[slot]];
    }
  }
  return order.subarray(0, length);
}
