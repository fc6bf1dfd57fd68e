/** Splits a problem without decisions into its plain sinks, which are nearly all of a supply chain, and a small core. */

import { type Adjacency, groupArcs } from "../../sparse/adjacency";
import type { GroupedNetwork } from "../problem";

/** A plain sink only receives, and any one of its open arcs could bring all of its demand. */
export interface Split {
  readonly problem: GroupedNetwork;
  /** By sink: its demand, and where its arcs start in the next three columns. */
  readonly demand: Float64Array;
  readonly first: Int32Array;
  readonly arc: Int32Array;
  readonly tail: Int32Array;
  readonly cost: Float64Array;
  /** By node. */
  readonly isSink: Uint8Array;
  /** The other arcs that can carry anything. */
  readonly coreArcs: Int32Array;
  /** By arc, its memberships of groups, and by membership, the group and the weight. */
  readonly memberships: Adjacency;
  readonly group: Int32Array;
  readonly weight: Float64Array;
}

/** Without `hasSinks`, every node is in the core. */
export function splitSinks(problem: GroupedNetwork, hasSinks = true): Split {
  const { from, to, cost, capacity, minimum, demand } = problem.network;
  const isSink = new Uint8Array(demand.length);
  for (let arc = 0; arc < to.length; arc++)
    if (capacity[arc] > 0 && demand[to[arc]] > 0) isSink[to[arc]] = Number(hasSinks);
  for (let arc = 0; arc < to.length; arc++) {
    if (capacity[arc] === 0) continue;
    isSink[from[arc]] = 0;
    if (minimum[arc] > 0 || capacity[arc] < demand[to[arc]]) isSink[to[arc]] = 0;
  }
  const into = groupArcs(demand.length, to);
  const sinkArcs = new Int32Array(to.length);
  const coreArcs: number[] = [];
  const demands: number[] = [];
  const first = [0];
  let count = 0;
  for (let node = 0; node < demand.length; node++) {
    for (let at = into.first[node]; at < into.first[node + 1]; at++) {
      const arc = into.arcs[at];
      if (capacity[arc] === 0) continue;
      if (isSink[node]) sinkArcs[count++] = arc;
      else coreArcs.push(arc);
    }
    if (!isSink[node]) continue;
    demands.push(demand[node]);
    first.push(count);
  }
  const tail = new Int32Array(count);
  const costs = new Float64Array(count);
  for (let at = 0; at < count; at++) {
    tail[at] = from[sinkArcs[at]];
    costs[at] = cost[sinkArcs[at]];
  }
  const { groups } = problem;
  return {
    problem,
    demand: Float64Array.from(demands),
    first: Int32Array.from(first),
    arc: sinkArcs.subarray(0, count),
    tail,
    cost: costs,
    isSink,
    coreArcs: Int32Array.from(coreArcs),
    memberships: groupArcs(to.length, Int32Array.from(groups.flatMap(({ arcs }) => arcs))),
    group: Int32Array.from(groups.flatMap(({ arcs }, group) => arcs.map(() => group))),
    weight: Float64Array.from(groups.flatMap(({ weights }) => weights)),
  };
}

/** What a unit pays for the room that it takes in the arc's groups. A price is positive where the upper limit binds. */
export function tollOf({ memberships, group, weight }: Split, arc: number, groupPrices: Float64Array): number {
  let toll = 0;
  for (let at = memberships.first[arc]; at < memberships.first[arc + 1]; at++) {
    toll += weight[memberships.arcs[at]] * groupPrices[group[memberships.arcs[at]]];
  }
  return toll;
}
