/**
 * Estimates the price of a unit at each node of the core, by subgradient steps on a Lagrangian relaxation. Every limit
 * gives way to a toll, so that each demand simply takes its cheapest path. Tolls then rise where the paths overload a
 * limit, and fall elsewhere. The estimate proves nothing, and only decides where the exact method starts.
 */

import { groupArcs } from "../../sparse/adjacency";
import { loadOf, typicalCost } from "../problem";
import { type Split, tollOf } from "./sinks";

export interface Prices {
  readonly nodes: Float64Array;
  readonly groups: Float64Array;
}

const STEPS = 120;
/** The first and the last step, as fractions of a typical cost. */
const FIRST_STEP = 0.3;
const LAST_STEP = 0.03;
/** Whole customers change paths at once, so each step follows the mean overload of the last few. */
const MEMORY = 0.7;

export function estimatePrices(split: Split): Prices {
  const { network, groups } = split.problem;
  const paths = new CheapestPaths(split);
  const limited = paths.arcs.filter((arc) => network.capacity[arc] < Infinity);
  const groupTolls = new Float64Array(groups.length);
  const overloads = new Float64Array(groups.length + limited.length);
  const moved = (toll: number, at: number, load: number, limit: number, step: number): number => {
    overloads[at] = MEMORY * overloads[at] + (1 - MEMORY) * Math.min(1, load / limit - 1);
    return Math.max(0, toll + step * overloads[at]);
  };
  const typical = typicalCost(split.problem);
  for (let done = 0; done < STEPS; done++) {
    const step = typical * FIRST_STEP * (LAST_STEP / FIRST_STEP) ** (done / STEPS);
    const flows = paths.follow(groupTolls);
    groups.forEach((group, at) => {
      if (group.upper > 0) groupTolls[at] = moved(groupTolls[at], at, loadOf(group, flows), group.upper, step);
    });
    limited.forEach((arc, at) => {
      paths.tolls[arc] = moved(paths.tolls[arc], groups.length + at, flows[arc], network.capacity[arc], step);
    });
  }
  return { nodes: paths.prices, groups: groupTolls };
}

class CheapestPaths {
  /** The core's arcs in an order in which paths run, without those that return to a source. */
  readonly arcs: Int32Array;
  /** By arc: the toll on its own capacity. */
  readonly tolls: Float64Array;
  readonly prices: Float64Array;

  private readonly flows: Float64Array;
  private readonly nodes: Int32Array;
  private readonly lastArc: Int32Array;
  private readonly needs: Float64Array;
  /** The places among the sinks' arcs of those that are in a group, and the costs of all with their tolls. */
  private readonly grouped: number[] = [];
  private readonly sinkCosts: Float64Array;

  constructor(private readonly split: Split) {
    const { from, to, supply } = split.problem.network;
    const forwards = split.coreArcs.filter((arc) => supply[to[arc]] !== Infinity);
    const rank = ranksOf(supply.length, forwards.map((arc) => from[arc]), forwards.map((arc) => to[arc])); // prettier-ignore
    this.arcs = forwards.filter((arc) => rank[from[arc]] < rank[to[arc]]).sort((a, b) => rank[to[a]] - rank[to[b]]);
    this.nodes = Int32Array.from(supply.keys()).filter((node) => !split.isSink[node]);
    this.tolls = new Float64Array(from.length);
    this.flows = new Float64Array(from.length);
    this.prices = new Float64Array(supply.length);
    this.needs = new Float64Array(supply.length);
    this.lastArc = new Int32Array(supply.length);
    this.sinkCosts = split.cost.slice();
    const { first } = split.memberships;
    split.arc.forEach((arc, at) => first[arc] < first[arc + 1] && this.grouped.push(at));
  }

  /** Sets the prices, and returns the flows on the arcs that are in the core or in a group. */
  follow(groupTolls: Float64Array): Float64Array {
    const { split, arcs, nodes, prices, lastArc, needs, flows, tolls } = this;
    const { from, to, cost, supply, demand } = split.problem.network;
    for (let at = 0; at < nodes.length; at++) {
      prices[nodes[at]] = supply[nodes[at]] === Infinity ? 0 : Infinity;
      needs[nodes[at]] = demand[nodes[at]];
      lastArc[nodes[at]] = -1;
    }
    for (let at = 0; at < arcs.length; at++) {
      const arc = arcs[at];
      const price = prices[from[arc]] + cost[arc] + tolls[arc] + tollOf(split, arc, groupTolls);
      if (price >= prices[to[arc]]) continue;
      prices[to[arc]] = price;
      lastArc[to[arc]] = arc;
    }
    for (const at of this.grouped) {
      this.sinkCosts[at] = split.cost[at] + tollOf(split, split.arc[at], groupTolls);
      flows[split.arc[at]] = 0;
    }
    this.serveSinks();
    for (let at = arcs.length - 1; at >= 0; at--) {
      const arc = arcs[at];
      flows[arc] = lastArc[to[arc]] === arc ? needs[to[arc]] : 0;
      needs[from[arc]] += flows[arc];
    }
    return flows;
  }

  private serveSinks(): void {
    const { prices, needs, flows, sinkCosts } = this;
    const { demand, first, tail, arc } = this.split;
    const isGrouped = this.grouped.length > 0;
    for (let sink = 0; sink < demand.length; sink++) {
      let best = first[sink];
      let least = Infinity;
      for (let at = best; at < first[sink + 1]; at++) {
        const price = prices[tail[at]] + sinkCosts[at];
        if (price >= least) continue;
        least = price;
        best = at;
      }
      needs[tail[best]] += demand[sink];
      if (isGrouped) flows[arc[best]] = demand[sink];
    }
  }
}

/** Each node's place in an order in which every arc runs forwards, but for one that would close a cycle. */
function ranksOf(nodes: number, tails: Int32Array, heads: Int32Array): Int32Array {
  const { first, arcs } = groupArcs(nodes, tails);
  const waiting = new Int32Array(nodes);
  for (const head of heads) waiting[head]++;
  const rank = new Int32Array(nodes).fill(-1);
  const ready = [...waiting.keys()].filter((node) => waiting[node] === 0);
  const reached: number[] = [];
  for (let ranked = 0, oldest = 0; ready.length > 0 || oldest < reached.length;) {
    const node = ready.pop() ?? reached[oldest++];
    if (rank[node] >= 0) continue;
    rank[node] = ranked++;
    for (let at = first[node]; at < first[node + 1]; at++)
      (--waiting[heads[arcs[at]]] === 0 ? ready : reached).push(heads[arcs[at]]);
  }
  return rank;
}
