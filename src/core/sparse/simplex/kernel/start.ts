/**
 * The starting basis. Each node draws its demand along its shortest path from the root, as if nothing had a capacity.
 * Where that overloads an arc, the arc is filled and an artificial arc brings the rest.
 */

import { Doubles, Int, Ints, newBytes, newDoubles, newInts } from "../../../wasm/platform";
import { ARTIFICIAL, Basis, reverseArc, setUnshipped } from "./basis";
import { Heap } from "../../heap";

class ShortestPaths {
  /** `Infinity` where no path leads. */
  readonly distance: Doubles;
  readonly lastArc: Ints;
  /** The first `reached` are the nodes that send and can be reached, each after the nodes on its path. */
  readonly order: Ints;
  reached: Int = 0;

  constructor(nodes: Int) {
    this.distance = newDoubles(nodes);
    this.lastArc = newInts(nodes);
    this.order = newInts(nodes);
    for (let node = 0; node < nodes; node++) {
      this.distance[node] = Infinity;
      this.lastArc[node] = ARTIFICIAL;
    }
  }
}

/** Arcs by their tails. The heads and costs are copied beside them, since the basis has them scattered by head. */
class OutgoingArcs {
  readonly arcs: Ints;
  readonly heads: Ints;
  readonly costs: Doubles;

  constructor(
    readonly first: Ints,
    count: Int,
  ) {
    this.arcs = newInts(count);
    this.heads = newInts(count);
    this.costs = newDoubles(count);
  }
}

/** Gives an empty basis its tree, and returns each node's distance from the root. */
export function startOnShortestPaths(basis: Basis, bigM: number): Doubles {
  const root = basis.root;
  const sends = basis.sends;
  const paths = dijkstra(basis);
  const distance = paths.distance;
  const lastArc = paths.lastArc;
  const order = paths.order;
  const need = newDoubles(root + 1);
  for (let node = 0; node < root; node++) need[node] = basis.problem.demand[node];
  for (let node = 0; node < root; node++) {
    if (!sends[node]) reachSink(basis, paths, node);
    if (!sends[node] || distance[node] === Infinity) draw(basis, need, node, lastArc[node], bigM);
  }
  for (let at = paths.reached - 1; at > 0; at--) draw(basis, need, order[at], lastArc[order[at]], bigM);
  return distance;
}

/** With negative costs the paths may not be the shortest, which only makes the start a poorer one. */
function dijkstra(basis: Basis): ShortestPaths {
  const root = basis.root;
  const outgoing = arcsBetweenSenders(basis);
  const paths = new ShortestPaths(root + 1);
  const distance = paths.distance;
  const settled = newBytes(root + 1);
  const heap = new Heap(64);
  distance[root] = 0;
  heap.push(root, 0);
  while (heap.length > 0) {
    const node = heap.pop();
    if (settled[node]) continue;
    settled[node] = 1;
    paths.order[paths.reached++] = node;
    for (let slot = outgoing.first[node]; slot < outgoing.first[node + 1]; slot++) {
      const head = outgoing.heads[slot];
      const through = distance[node] + outgoing.costs[slot];
      if (through >= distance[head] || settled[head]) continue;
      paths.lastArc[head] = outgoing.arcs[slot];
      distance[head] = through;
      heap.push(head, through);
    }
  }
  return paths;
}

function arcsBetweenSenders(basis: Basis): OutgoingArcs {
  const root = basis.root;
  const firstArc = basis.firstArc;
  const sends = basis.sends;
  const tail = basis.tail;
  const first = newInts(root + 3);
  for (let node = 0; node < root; node++) {
    if (sends[node]) for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) first[tail[arc] + 2]++;
  }
  for (let node = 2; node <= root + 2; node++) first[node] += first[node - 1];
  const outgoing = new OutgoingArcs(first, first[root + 2]);
  for (let node = 0; node < root; node++) {
    if (!sends[node]) continue;
    for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
      const slot = first[tail[arc] + 1];
      first[tail[arc] + 1] = slot + 1;
      outgoing.arcs[slot] = arc;
      outgoing.heads[slot] = node;
      outgoing.costs[slot] = basis.cost[arc];
    }
  }
  return outgoing;
}

/** No path leads through a sink, so it needs no turn in the heap. */
function reachSink(basis: Basis, paths: ShortestPaths, sink: Int): void {
  const distance = paths.distance;
  for (let arc = basis.firstArc[sink]; arc < basis.firstArc[sink + 1]; arc++) {
    const through = distance[basis.tail[arc]] + basis.cost[arc];
    if (through >= distance[sink]) continue;
    distance[sink] = through;
    paths.lastArc[sink] = arc;
  }
}

/** Hangs a node from the tail of `arc`, which takes over its need. An empty arc would not be strongly feasible. */
function draw(basis: Basis, need: Doubles, node: Int, arc: Int, bigM: number): void {
  if (arc === ARTIFICIAL || need[node] <= 0) {
    setUnshipped(basis, node, need[node], bigM);
    return;
  }
  const room = basis.capacity[arc] - need[node];
  need[basis.tail[arc]] += Math.min(need[node], basis.capacity[arc]);
  if (room < 0) {
    reverseArc(basis, arc);
    setUnshipped(basis, node, -room, bigM);
    return;
  }
  basis.parent[node] = basis.tail[arc];
  basis.parentArc[node] = arc;
  basis.residualUp[node] = need[node];
  basis.residualDown[node] = room;
  basis.parentArcCost[node] = basis.cost[arc];
}
