/** Sparse directed graphs in flat arrays, and shortest paths in them. */

import { groupArcs } from "../sparse/adjacency";
import { Heap } from "../sparse/heap";

/** The arcs that leave a node are those from `first[node]` up to `first[node + 1]`. */
export interface Graph {
  readonly nodes: number;
  readonly first: Int32Array;
  readonly heads: Int32Array;
  /** The index that each arc had in the lists from which the graph was made. */
  readonly origins: Int32Array;
}

export interface WeightedGraph extends Graph {
  readonly weights: Float64Array;
}

export function graphOf(nodes: number, tails: readonly number[], heads: readonly number[]): Graph {
  const { first, arcs: origins } = groupArcs(nodes, new Int32Array(tails));
  return { nodes, first: first.subarray(0, nodes + 1), heads: origins.map((origin) => heads[origin]), origins };
}

/** Reorders one value for each arc from the order of the original lists into the order of the graph. */
export function byArc({ origins }: Graph, values: ArrayLike<number>): Float64Array {
  const ordered = new Float64Array(origins.length);
  for (let arc = 0; arc < origins.length; arc++) ordered[arc] = values[origins[arc]];
  return ordered;
}

/**
 * Dijkstra's algorithm ("A note on two problems in connexion with graphs", Numerische Mathematik 1, 1959). Every node
 * with a finite entry in `distances` is a source at that distance, and the array is updated in place. No weight may be
 * negative.
 */
export function dijkstra({ nodes, first, heads, weights }: WeightedGraph, distances: Float64Array): void {
  const heap = new Heap(nodes);
  for (let node = 0; node < nodes; node++) if (distances[node] < Infinity) heap.push(node, distances[node]);
  while (heap.length > 0) {
    const reached = heap.keys[0];
    const node = heap.pop();
    // A node is pushed each time that its distance falls, and only its last entry counts.
    if (reached > distances[node]) continue;
    for (let arc = first[node], end = first[node + 1]; arc < end; arc++) {
      const distance = reached + weights[arc];
      if (distance < distances[heads[arc]]) {
        distances[heads[arc]] = distance;
        heap.push(heads[arc], distance);
      }
    }
  }
}
