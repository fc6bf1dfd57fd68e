/**
 * Bounds the flow that an optimal plan needs, without letting a huge number that cannot bind into the bound. The scale
 * of the quantities, the big M of each site and the equivalent table's buffer all come from it.
 *
 * By flow decomposition (Ahuja, Magnanti and Orlin, "Network Flows", section 3.5), some optimal plan consists of what
 * the demands and minimums force, and of paths and cycles that gain. Call a quantity near if it is at most `reach`, and
 * otherwise far. If no gaining path or cycle runs through far quantities alone, each uses up a near one, so the sum of
 * the near ones bounds the flow. The reach starts a little above the demand, and grows until that holds. Shutting sites
 * only removes paths and cycles, so the bound holds for every choice of them.
 */

import { ProblemError } from "../errors";
import { tidy } from "../model/decimals";
import { difference, sum } from "../model/totals";
import { topologicalOrder } from "./adjacency";
import type { IndexedNetwork, IndexedPlan } from "./network";
import { costPlacesOf, scaleCost, UNLIMITED } from "./scale";
import { newDoubles } from "./scratch";
import { minCostFlow } from "./simplex/min-cost-flow";

export interface Trimmed {
  /** The network, or a copy in which each optional demand that no plan could meet is cut to one that none needs to. */
  readonly network: IndexedNetwork;
  /** No optimal plan of that network needs more than this on any route or through any place. */
  readonly mostFlow: number;
}

/** The first reach is this many times the demand or, where none must be met, times the smallest quantity. */
const BEYOND_DEMAND = 16;
const BEYOND_SMALLEST = 1024;

/** @throws ProblemError "invalid" where the quantities overflow */
export function trimNetwork(network: IndexedNetwork): Trimmed {
  const { supply, demand, throughput, capacity, shortageCost } = network;
  const optional = newDoubles(demand.length);
  for (let place = 0; place < demand.length; place++)
    if (shortageCost[place] !== Infinity) optional[place] = demand[place];
  const forced = forcedFlowOf(network);
  const hasCycles = mayGainOnCycle(network);
  const hasFarDemand = (reach: number): boolean => hasBetween(optional, reach, Infinity);
  const hasFarLimit = (reach: number): boolean =>
    hasCycles && (hasBetween(capacity, reach, UNLIMITED) || hasBetween(throughput, reach, UNLIMITED));
  const pastNearDemand = (reach: number): number => {
    const next = BEYOND_DEMAND * (forced + sumUpTo(optional, reach));
    return next > reach ? pastNearDemand(next) : reach;
  };

  let reach = pastNearDemand(forced > 0 ? 0 : BEYOND_SMALLEST * smallestQuantity(network));
  while (hasFarDemand(reach) || hasFarLimit(reach)) {
    const binding = limitOfFarGain(network, reach);
    if (binding === undefined) break;
    // A cycle that nothing limits is for the solver to report. With a site on it shut, any other limit may bind.
    reach = pastNearDemand(Math.max(2 * reach, binding === Infinity ? UNLIMITED - 1 : binding));
    if (binding === Infinity) break;
  }

  const isTrimmed = hasFarDemand(reach);
  let near = forced + sumUpTo(optional, reach);
  if (hasCycles || isTrimmed) near += sumUpTo(capacity, reach) + sumUpTo(throughput, reach);
  if (!isTrimmed) return { network, mostFlow: finite(near) };
  near += sumUpTo(supply, reach);
  const enough = Number((2 * near || reach).toPrecision(1));
  const trimmed = demand.map((own, place) => (shortageCost[place] === Infinity ? own : Math.min(own, enough)));
  const far = sum(trimmed.filter((_, place) => demand[place] > reach));
  return { network: { ...network, demand: trimmed }, mostFlow: finite(near + far) };
}

/** The demand that must be met, plus the minimums. */
export function forcedFlowOf({ demand, shortageCost, minimum }: IndexedNetwork): number {
  let total = 0;
  for (let place = 0; place < demand.length; place++) if (shortageCost[place] === Infinity) total += demand[place];
  return total + sum(minimum);
}

/** The plan of the `stated` network for a plan of its `trimmed` copy: the demand that was cut off goes unmet. */
export function untrimPlan<Plan extends Pick<IndexedPlan, "total"> & { unmetDemand: Float64Array | number[] }>(
  stated: IndexedNetwork,
  trimmed: IndexedNetwork,
  plan: Plan,
): Plan {
  if (stated.demand === trimmed.demand) return plan;
  const unmetDemand = plan.unmetDemand.map((unmet, place) =>
    stated.demand[place] === trimmed.demand[place]
      ? unmet
      : difference(stated.demand[place], trimmed.demand[place] - unmet),
  );
  return { ...plan, unmetDemand, total: untrimTotal(stated, trimmed, plan.total) };
}

/** Adds the shortage cost of the demand that was cut off to a total, or to a bound on one. */
export function untrimTotal(stated: IndexedNetwork, trimmed: IndexedNetwork, total: number): number {
  let shortage = 0;
  stated.demand.forEach((demand, place) => {
    if (demand > trimmed.demand[place]) shortage += stated.shortageCost[place] * (demand - trimmed.demand[place]);
  });
  return shortage === 0 ? total : tidy(stated.objective === "max" ? total - shortage : total + shortage);
}

/**
 * Looks for a way to gain that meets only quantities beyond `reach`, and returns the least of those that it meets. That
 * is `Infinity` for a cycle without a limit. A path from a supply to an optional demand is closed into a cycle through
 * one more node, so that the simplex finds either as an unbounded cycle.
 */
function limitOfFarGain(network: IndexedNetwork, reach: number): number | undefined {
  const { from, to, supply, demand, throughput, capacity, unitCost, shortageCost } = network;
  const scale = { costPlaces: costPlacesOf(network) };
  const sign = network.objective === "max" ? -1 : 1;
  const outside = demand.length;
  const room = from.length + 2 * outside;
  const tail = new Int32Array(room);
  const head = new Int32Array(room);
  const cost = new Float64Array(room);
  const limits = new Float64Array(room);
  let arcs = 0;
  function addIfFar(start: number, end: number, paid: number, limit: number): void {
    if (!(limit > reach) || !Number.isFinite(paid)) return;
    tail[arcs] = start;
    head[arcs] = end;
    cost[arcs] = paid;
    limits[arcs++] = limit;
  }
  for (let route = 0; route < from.length; route++) {
    const paid = sign * scaleCost(scale, network.cost[route]) + scaleCost(scale, unitCost[from[route]]);
    addIfFar(from[route], to[route], paid, Math.min(capacity[route], throughput[from[route]]));
  }
  for (let place = 0; place < outside; place++) {
    addIfFar(outside, place, 0, supply[place]);
    addIfFar(place, outside, -scaleCost(scale, shortageCost[place]), demand[place]);
  }
  const outcome = minCostFlow(
    {
      root: outside + 1,
      demand: new Float64Array(outside + 1),
      tail: tail.subarray(0, arcs),
      head: head.subarray(0, arcs),
      cost: cost.subarray(0, arcs),
      capacity: new Float64Array(arcs).fill(Infinity),
    },
    0,
  );
  if (outcome.status !== "unbounded") return undefined;
  const least = outcome.cycle.reduce((limit, arc) => Math.min(limit, limits[arc]), Infinity);
  return least < UNLIMITED || outcome.cycle.some((arc) => head[arc] === outside) ? least : Infinity;
}

/** Whether the routes form a cycle and one of them gains, so that a plan may move more than the demand. */
function mayGainOnCycle({ from, to, cost, unitCost, objective, names }: IndexedNetwork): boolean {
  const sign = objective === "max" ? -1 : 1;
  let gains = false;
  for (let route = 0; route < cost.length && !gains; route++) gains = sign * cost[route] + unitCost[from[route]] < 0;
  return gains && topologicalOrder(names.length, from, to).length < names.length;
}

function smallestQuantity({ supply, demand, throughput, capacity }: IndexedNetwork): number {
  let smallest = Infinity;
  for (const column of [supply, demand, throughput, capacity]) {
    for (let at = 0; at < column.length; at++) if (column[at] > 0 && column[at] < smallest) smallest = column[at];
  }
  return smallest === Infinity ? 0 : smallest;
}

function sumUpTo(values: Float64Array, largest: number): number {
  let total = 0;
  for (let at = 0; at < values.length; at++) if (values[at] <= largest && values[at] !== Infinity) total += values[at];
  return total;
}

function hasBetween(values: Float64Array, low: number, high: number): boolean {
  for (let at = 0; at < values.length; at++) if (values[at] > low && values[at] < high) return true;
  return false;
}

function finite(total: number): number {
  if (total !== Infinity) return total;
  throw new ProblemError("invalid", "The quantities add up to more than a number can hold. Give them in larger units.");
}
