/** Of all optimal plans, finds the one that moves the fewest units away from a given plan. */

import { Edges, FlowNetwork } from "./dinic";
import { dijkstra } from "./graph";
import { isTight, type ResidualGraph } from "./residual-graph";

/**
 * The tight arcs, whose reduced cost is zero, start at their given quantities. All others must take their optimal ones.
 * That leaves an excess or a deficit at some nodes, which is then cancelled through the tight arcs. This is a
 * minimum-cost flow problem in which each unit changed on a route costs 1. No plan puts more on an arc than `ceilingOf`.
 */
export function nearestOptimum(
  residual: ResidualGraph,
  given: Float64Array,
  ceilingOf = residual.arcs.capacityOf,
): Float64Array {
  const { arcs, flows } = residual;
  const source = arcs.nodes;
  const sink = source + 1;
  const nearest = flows.slice();
  const excess = new Float64Array(arcs.nodes);
  const edges = new Edges();
  const changed: number[] = [];
  const signs: number[] = [];
  const costs: number[] = [];
  for (let arc = 0; arc < flows.length; arc++) {
    if (!isTight(residual, arc)) continue;
    const tail = arcs.tailOf(arc);
    const head = arcs.headOf(arc);
    const least = arcs.minimumOf(arc);
    const most = ceilingOf(arc);
    nearest[arc] = Math.max(least, Math.min(most, given[arc]));
    excess[tail] += flows[arc] - nearest[arc];
    excess[head] -= flows[arc] - nearest[arc];
    const join = (from: number, to: number, residualCapacity: number, sign: number): void => {
      if (residualCapacity <= 0) return;
      edges.add(from, to, residualCapacity, 0);
      changed.push(arc);
      signs.push(sign);
      costs.push(Number(arcs.isRoute(arc)));
    };
    join(tail, head, most - nearest[arc], 1);
    join(head, tail, nearest[arc] - least, -1);
  }
  excess.forEach((units, node) => {
    if (units > 0) edges.add(source, node, units, 0);
    if (units < 0) edges.add(node, sink, -units, 0);
  });

  const network = new FlowNetwork(sink + 1, edges);
  primalDual(network, costs, source, sink);
  network.graph.origins.forEach((origin, arc) => {
    if (origin % 2 === 1 || origin / 2 >= changed.length) return;
    const moved = network.residualCapacity[network.mate[arc]];
    nearest[changed[origin / 2]] += signs[origin / 2] * moved;
  });
  return nearest;
}

/**
 * The primal-dual algorithm. It updates the potentials by shortest paths, sends a maximum flow over the arcs of zero
 * reduced cost, and repeats. `costs` holds one cost for each edge, and edges past its end cost 0.
 */
function primalDual(network: FlowNetwork, costs: readonly number[], source: number, sink: number): void {
  const { graph, residualCapacity } = network;
  const { nodes, first, heads, origins } = graph;
  const potentials = new Float64Array(nodes);
  const weights = new Float64Array(heads.length);
  const weigh = (full: number): void => {
    for (let node = 0; node < nodes; node++) {
      for (let arc = first[node]; arc < first[node + 1]; arc++) {
        const cost = origins[arc] >> 1 < costs.length ? costs[origins[arc] >> 1] : 0;
        const weight = (origins[arc] & 1 ? -cost : cost) + potentials[node] - potentials[heads[arc]];
        weights[arc] = residualCapacity[arc] > 0 ? weight : Math.max(full, Math.abs(weight));
      }
    }
  };
  for (;;) {
    const distances = new Float64Array(nodes).fill(Infinity);
    distances[source] = 0;
    weigh(Infinity);
    dijkstra({ ...graph, weights }, distances);
    if (distances[sink] === Infinity) return;
    distances.forEach((distance, node) => (potentials[node] += Math.min(distance, distances[sink])));
    weigh(0);
    network.send(source, sink, Infinity, weights);
  }
}
