/** From a choice of sites to a plan. The flows always come from our own simplex, so they hold no rounding crumbs. */

import { tidy } from "../model/decimals";
import type { IndexedNetwork, IndexedPlan } from "../sparse/network";
import { tryIndexed } from "../sparse/solve";
import { FREE, OPEN, SHUT, type SiteProblem } from "./problem";

export interface Choice {
  /** 1 for each place that may send, which includes all that are not candidates. */
  readonly open: Uint8Array;
  /** Under single sourcing, the one place that may feed each place, or ANY. */
  readonly feeder?: Int32Array;
}

export const ANY = -1;

/** The total includes the fixed costs. */
export interface SitePlan extends IndexedPlan {
  readonly open: Uint8Array;
}

export function allOpen({ state }: SiteProblem): Uint8Array {
  return Uint8Array.from(state, (forced) => (forced === SHUT ? 0 : 1));
}

/** The best flows for a choice, without its fixed costs, or `null` if there are none. */
export function flowsFor(network: IndexedNetwork, { open, feeder }: Choice): IndexedPlan | null {
  const { from, to, minimum } = network;
  // Most routes are usually ruled out, and the simplex is much faster without them.
  const kept: number[] = [];
  for (let route = 0; route < from.length; route++) {
    const fedBy = feeder && from[route] !== to[route] ? feeder[to[route]] : ANY;
    if (open[from[route]] && (fedBy === ANY || fedBy === from[route])) kept.push(route);
    else if (minimum[route] > 0) return null;
  }
  const pick = <Column extends Int32Array | Float64Array>(column: Column): Column => {
    const picked = column.slice(0, kept.length) as Column;
    for (let at = 0; at < kept.length; at++) picked[at] = column[kept[at]];
    return picked;
  };
  const plan = tryIndexed({
    ...network,
    from: pick(from),
    to: pick(to),
    cost: pick(network.cost),
    capacity: pick(network.capacity),
    minimum: pick(minimum),
  });
  if (!plan) return null;
  const flows = new Float64Array(from.length);
  for (let at = 0; at < kept.length; at++) flows[kept[at]] = plan.flows[at];
  return { ...plan, flows };
}

/** What each place sends. */
export function loadsOf({ names, from }: IndexedNetwork, flows: ArrayLike<number>): Float64Array {
  const loads = new Float64Array(names.length);
  for (let route = 0; route < from.length; route++) loads[from[route]] += flows[route];
  return loads;
}

/** The cheapest sites that obey the rules and include all that have a load, or `null` if those are too many. */
export function cheapestSites(problem: SiteProblem, loads: Float64Array): Uint8Array | null {
  const { network, candidates, state, least, most } = problem;
  const open = Uint8Array.from(state, (forced, place) => (forced === OPEN || loads[place] > 0 ? 1 : 0));
  let count = candidates.filter((place) => open[place]).length;
  if (count > most) return null;
  const idle = candidates.filter((place) => !open[place] && state[place] === FREE);
  for (const place of idle.sort((a, b) => network.fixedCost[a] - network.fixedCost[b])) {
    if (count >= least && (count === most || network.fixedCost[place] >= 0)) break;
    open[place] = 1;
    count++;
  }
  return open;
}

export function fixedCostOf({ network, candidates }: SiteProblem, open: Uint8Array): number {
  return tidy(candidates.reduce((sum, place) => (open[place] ? sum + network.fixedCost[place] : sum), 0));
}

export function withFixedCosts(problem: SiteProblem, flows: IndexedPlan, open: Uint8Array): SitePlan {
  return { ...flows, open, total: tidy(flows.total + problem.sign * fixedCostOf(problem, open)) };
}

/** The largest supplier of each place with demand, and the places that have a second one. */
export function feedersOf(network: IndexedNetwork, flows: ArrayLike<number>): { feeder: Int32Array; split: number[] } {
  const { from, to, demand } = network;
  const feeder = new Int32Array(demand.length).fill(ANY);
  const largest = new Float64Array(demand.length);
  const split = new Set<number>();
  for (let route = 0; route < from.length; route++) {
    const place = to[route];
    if (!(flows[route] > 0) || demand[place] === 0 || from[route] === place) continue;
    if (feeder[place] !== ANY && feeder[place] !== from[route]) split.add(place);
    if (flows[route] > largest[place]) [largest[place], feeder[place]] = [flows[route], from[route]];
  }
  return { feeder, split: [...split] };
}
