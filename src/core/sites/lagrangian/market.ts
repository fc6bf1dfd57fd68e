/**
 * A site problem as sellers and buyers, in the flat arrays that the relaxation scans. A place that passes goods on is
 * both: it buys what it sells.
 */

import { groupArcs } from "../../sparse/adjacency";
import { OPEN, SHUT, unitLoss, type SiteProblem } from "../problem";

/**
 * The candidates come first among the sites, then the senders that are always open. The last is no place: it stands
 * for unmet demand and for a buyer's own supply. The customers, which have demand, come first among the buyers.
 */
export interface Market {
  readonly candidates: number;
  readonly placeOfSite: Int32Array;
  /** The buyer that is the same place, or NONE for a site that originates what it sells. */
  readonly buyerOfSite: Int32Array;
  readonly fixedCost: Float64Array;
  readonly capacity: Float64Array;
  /** FREE, OPEN or SHUT. */
  readonly state: Int8Array;
  readonly least: number;
  readonly most: number;

  readonly customers: number;
  readonly placeOfBuyer: Int32Array;
  readonly demand: Float64Array;
  /** The most that it may buy. */
  readonly size: Float64Array;
  /** For a buyer that sells, the cost of the cheapest path to it, and otherwise -Infinity. Its price stays above this. */
  readonly floor: Float64Array;

  /** A buyer's arcs run from `firstArc[buyer]` up to `firstArc[buyer + 1]`, cheapest first. */
  readonly firstArc: Int32Array;
  readonly arcSite: Int32Array;
  /** It includes the seller's floor. */
  readonly arcCost: Float64Array;
  readonly arcLimit: Float64Array;
}

export const NONE = -1;

/** Paths of more routes than this are not followed. Any floor gives a valid bound. */
const LONGEST_PATH = 8;

/** There is none if a route has a minimum. */
export function marketOf(problem: SiteProblem): Market | undefined {
  const { network, limits, candidates, least, most } = problem;
  const { from, to, supply, demand, shortageCost } = network;
  if (network.minimum.some((minimum) => minimum > 0)) return undefined;
  const usable = from.map((_, route) => route).filter((at) => limits.route[at] > 0 && problem.state[from[at]] !== SHUT);
  const senders = new Set(candidates);
  const customers = [...demand.keys()].filter((place) => demand[place] > 0);
  const buyers = new Set(customers);
  for (const route of usable) {
    senders.add(from[route]);
    buyers.add(to[route]);
  }
  const [siteOf, buyerOf] = [senders, buyers].map((places) => new Map([...places].map((place, at) => [place, at])));
  const floors = cheapestPaths(problem, usable).map((cost, place) => (buyers.has(place) && cost < Infinity ? cost : 0));

  const into = groupArcs(
    demand.length,
    usable.map((route) => to[route]),
  );
  const firstArc = new Int32Array(buyers.size + 1);
  const room = usable.length + 2 * buyers.size;
  const [arcSite, arcCost, arcLimit] = [new Int32Array(room), new Float64Array(room), new Float64Array(room)];
  let [count, withoutPlace] = [0, 0];
  for (const [place, buyer] of buyerOf) {
    const arcs = Array.from(into.arcs.subarray(into.first[place], into.first[place + 1]), (at) => ({
      site: siteOf.get(from[usable[at]])!,
      cost: unitLoss(problem, usable[at]) + floors[from[usable[at]]],
      limit: limits.route[usable[at]],
    }));
    const own = Math.min(supply[place], demand[place] + limits.send[place]);
    const unmet = shortageCost[place] < Infinity ? demand[place] : 0;
    if (own > 0) arcs.push({ site: senders.size, cost: 0, limit: own });
    if (unmet > 0) arcs.push({ site: senders.size, cost: shortageCost[place], limit: unmet });
    withoutPlace += own + unmet;
    for (const { site, cost, limit } of arcs.sort((a, b) => a.cost - b.cost)) {
      [arcSite[count], arcCost[count], arcLimit[count]] = [site, cost, limit];
      count++;
    }
    firstArc[buyer + 1] = count;
  }

  const places = [...senders, NONE];
  return {
    candidates: candidates.length,
    placeOfSite: Int32Array.from(places),
    buyerOfSite: Int32Array.from(places, (place) => buyerOf.get(place) ?? NONE),
    fixedCost: Float64Array.from(places, (place, site) => (site < candidates.length ? network.fixedCost[place] : 0)),
    capacity: Float64Array.from(places, (place) => (place === NONE ? withoutPlace : limits.send[place])),
    state: Int8Array.from(places, (place) => (place === NONE ? OPEN : problem.state[place])),
    least,
    most,
    customers: customers.length,
    placeOfBuyer: Int32Array.from(buyers),
    demand: Float64Array.from(buyers, (place) => demand[place]),
    size: Float64Array.from(buyers, (place) => demand[place] + limits.send[place] || 1),
    floor: Float64Array.from(buyers, (place) => (senders.has(place) ? floors[place] : -Infinity)),
    firstArc,
    arcSite: arcSite.subarray(0, count),
    arcCost: arcCost.subarray(0, count),
    arcLimit: arcLimit.subarray(0, count),
  };
}

/** The least loss on a unit that reaches each place from any supply. */
function cheapestPaths(problem: SiteProblem, routes: Int32Array): Float64Array {
  const { from, to, supply } = problem.network;
  const costs = supply.map((own) => (own > 0 ? 0 : Infinity));
  for (let pass = 0, changed = true; pass < LONGEST_PATH && changed; pass++) {
    changed = false;
    for (const route of routes) {
      const cost = costs[from[route]] + unitLoss(problem, route);
      if (cost < costs[to[route]]) [costs[to[route]], changed] = [cost, true];
    }
  }
  return costs;
}
