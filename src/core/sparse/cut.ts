/** Why a network has no plan: a minimum cut, read off a solution that ships as much as it can. */

import { groupArcs } from "./adjacency";
import type { Bottleneck } from "./bottleneck";
import type { Graph } from "./graph";
import { shift } from "../model/decimals";
import { scaleQuantity } from "./scale";
import type { FlowSolution } from "./simplex/min-cost-flow";

/** With `canShipLess` false, the solution is of the graph in which all demand is optional. */
export function findBottleneck(graph: Graph, solution: FlowSolution, canShipLess: boolean): Bottleneck {
  const { network, scale, root, tail, head, capacity, supplyArc, throughputArc, shortageArc } = graph;
  const nodes = Array.from({ length: root }, (_, node) => node);
  const lacking = nodes.filter((node) => solution.unshipped[node] > 0);
  const kind = lacking.length > 0 ? "demand" : "surplus";
  const starts = kind === "demand" ? lacking : nodes.filter((node) => solution.unshipped[node] < 0);
  const inCut = reach(solution, starts, kind === "demand");
  // An arc that crosses the cut either relieves the group, up to its capacity, or burdens it with its minimum.
  const relieves = (arc: number): boolean => inCut[head[arc]] - inCut[tail[arc]] === (kind === "demand" ? 1 : -1);

  const [places, capacities, throughputs, minimums]: number[][] = [[], [], [], []];
  let [needed, available] = [0, 0];
  for (let place = 0; place < supplyArc.length; place++) {
    const limit = throughputArc[place];
    if (limit >= 0 && relieves(limit)) {
      throughputs.push(place);
      available += capacity[limit];
    }
    if (!inCut[place]) continue;
    places.push(place);
    const demand = scaleQuantity(scale, network.demand[place]);
    if (kind === "surplus") available += demand;
    else {
      if (shortageArc[place] < 0 && canShipLess) needed += demand;
      if (supplyArc[place] >= 0) available += capacity[supplyArc[place]];
    }
  }
  for (let route = 0; route < network.minimum.length; route++) {
    if (inCut[tail[route]] === inCut[head[route]]) continue;
    const least = scaleQuantity(scale, network.minimum[route]);
    if (relieves(route)) {
      capacities.push(route);
      available += capacity[route] + least;
    } else if (least > 0) {
      minimums.push(route);
      needed += least;
    }
  }
  const unscaled = (quantity: number): number => shift(quantity, -scale.quantityPlaces);
  const amounts = { needed: unscaled(needed), available: unscaled(available), shortfall: unscaled(needed - available) };
  return { kind, places, capacities, throughputs, minimums, ...amounts, canShipLess };
}

/** Marks the nodes that could send more to one of `starts`, or else those to which one of `starts` could send more. */
function reach(solution: FlowSolution, starts: readonly number[], backwards: boolean): Uint8Array {
  const { root, tail, head, capacity } = solution.problem;
  const { flows } = solution;
  const [near, far] = backwards ? [head, tail] : [tail, head];
  const [atNear, atFar] = [groupArcs(root + 1, near), groupArcs(root + 1, far)];
  const marked = new Uint8Array(root + 1);
  const queue: number[] = [];
  const visit = (node: number): void => {
    if (!marked[node]) queue.push(node);
    marked[node] = 1;
  };
  starts.forEach(visit);
  for (const node of queue) {
    for (const arc of atNear.arcs.subarray(atNear.first[node], atNear.first[node + 1])) {
      if (flows[arc] < capacity[arc]) visit(far[arc]);
    }
    for (const arc of atFar.arcs.subarray(atFar.first[node], atFar.first[node + 1])) {
      if (flows[arc] > 0) visit(near[arc]);
    }
  }
  return marked;
}
