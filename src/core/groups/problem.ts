/**
 * A minimum-cost flow problem with side constraints and whole-number decisions:
 *
 *   minimise    the sum of cost[a] x[a] + the sum of cost[d] y[d]
 *   subject to  inflow - outflow = demand, at each node but a source
 *               minimum[a] <= x[a] <= capacity[a]
 *               lower[g] <= the sum of weight[g][a] x[a] + the sum of coefficient[g][d] y[d] <= upper[g]
 *               x[a] = 0 for each arc of a decision whose y[d] is 0.
 *
 * A shared limit is a group. A site, a customer's feeder and the trips on a lane are decisions.
 */

import { roundedSum } from "../model/totals";
import type { IndexedNetwork } from "../sparse/network";

/** A stretch of the nodes and of the arcs that no other arc touches, such as one product. Its first node is its source. */
export interface Block {
  readonly firstNode: number;
  readonly endNode: number;
  readonly firstArc: number;
  readonly endArc: number;
}

export type Term = readonly [decision: number, coefficient: number];

export interface Group {
  readonly arcs: readonly number[];
  /** One for each arc. */
  readonly weights: readonly number[];
  readonly terms: readonly Term[];
  readonly lower: number;
  readonly upper: number;
}

export interface Decision {
  readonly cost: number;
  readonly lower: number;
  /** It is 1 for a switch, and may be Infinity for a count. */
  readonly upper: number;
  /** These carry nothing while the decision is 0. */
  readonly arcs: readonly number[];
}

export interface GroupedNetwork {
  /** It is minimised. Each source has an unlimited supply, and every other cost and limit is on an arc. */
  readonly network: IndexedNetwork;
  readonly blocks: readonly Block[];
  readonly groups: readonly Group[];
  readonly decisions: readonly Decision[];
  /** The arcs whose flows must be whole. */
  readonly whole?: readonly number[];
}

/** The least and the most that each decision may still be. */
export interface Ranges {
  readonly least: Float64Array;
  readonly most: Float64Array;
}

export interface GroupedPlan {
  readonly flows: Float64Array;
  readonly choice: Float64Array;
}

/** Below these numbers of arcs, and of plain sinks, HiGHS needs no help and solves the whole model at once. */
export const FEW = { arcs: 1500, sinks: 200 };

export type Arcs = Pick<IndexedNetwork, "from" | "to" | "cost" | "capacity" | "minimum">;

/** A network whose nodes have only demands. The caller gives each source its supply. */
export function arcNetwork(names: readonly string[], demand: Float64Array, arcs: Arcs): IndexedNetwork {
  const filled = (value: number): Float64Array => new Float64Array(names.length).fill(value);
  const absent = {
    unitCost: filled(0),
    throughput: filled(Infinity),
    shortageCost: filled(Infinity),
    fixedCost: filled(NaN),
  };
  return { objective: "min", names, supply: filled(0), demand, ...absent, ...arcs };
}

export function isWhole({ whole = [] }: GroupedNetwork, flows: Float64Array): boolean {
  return whole.every((arc) => Number.isInteger(flows[arc]));
}

export function loadOf({ arcs, weights }: Group, flows: ArrayLike<number>): number {
  let load = 0;
  for (let at = 0; at < arcs.length; at++) load += weights[at] * flows[arcs[at]];
  return load;
}

/** The plan's loss, and the sum of its terms' sizes, to which rounding errors are in proportion. */
export function lossOf({ network, decisions }: GroupedNetwork, plan: GroupedPlan): { loss: number; magnitude: number } {
  const { flows, choice } = plan;
  const { cost } = network;
  let count = decisions.length;
  for (let arc = 0; arc < flows.length; arc++) if (flows[arc] !== 0) count++;
  const terms = new Float64Array(count);
  decisions.forEach((decision, at) => (terms[at] = decision.cost * choice[at]));
  for (let arc = 0, at = decisions.length; at < count; arc++)
    if (flows[arc] !== 0) terms[at++] = cost[arc] * flows[arc];
  let magnitude = 0;
  for (let at = 0; at < count; at++) magnitude += Math.abs(terms[at]);
  return { loss: roundedSum(count, (at) => terms[at]), magnitude };
}

/** The median size of the arcs' costs that are not 0, in an even sample. */
export function typicalCost(problem: GroupedNetwork): number {
  const { cost } = problem.network;
  const sample: number[] = [];
  for (let arc = 0; arc < cost.length; arc += 1 + (cost.length >> 10))
    if (cost[arc] !== 0) sample.push(Math.abs(cost[arc]));
  return Float64Array.from(sample).sort()[sample.length >> 1] ?? 1;
}
