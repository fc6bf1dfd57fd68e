/** Why a problem has no plan, as data and in words. Sources and destinations count from 0. */

import { joined, listOf } from "../phrases";

/** A route and one of its limits. */
export interface LimitedRoute {
  readonly source: number;
  readonly destination: number;
  readonly limit: number;
}

/**
 * A group of sources and destinations that needs more than it can get: `needed - available = shortfall > 0`.
 *
 * - `"demand"`: the `destinations` cannot all be served. `needed` is their demand. `available` is the supply of the
 *   `sources`, less the `minimums` that those owe to other destinations, plus the `capacities` of the routes from all
 *   other sources.
 * - `"supply"`: its mirror, when demand exceeds supply, so that all supply must go. `needed` is the supply of the
 *   `sources`. `available` is the demand of the `destinations`, less the `minimums` that those must take from other
 *   sources, plus the `capacities` of the routes to all other destinations.
 * - `"minimums"`: the `minimums` of one source, or of one destination, add up to `needed`, and its own supply or demand
 *   is only `available`. The other list of places is empty.
 */
export interface Infeasibility {
  readonly kind: "demand" | "supply" | "minimums";
  readonly sources: readonly number[];
  readonly destinations: readonly number[];
  readonly capacities: readonly LimitedRoute[];
  readonly minimums: readonly LimitedRoute[];
  readonly needed: number;
  readonly available: number;
  readonly shortfall: number;
}

export interface Names {
  readonly sources?: readonly string[];
  readonly destinations?: readonly string[];
}

/** Words an infeasibility in a few sentences. Places without a name are S1, S2, ... and D1, D2, ... */
export function explainInfeasibility(why: Infeasibility, names: Names = {}): string {
  const source = (index: number): string => names.sources?.[index] ?? `S${index + 1}`;
  const destination = (index: number): string => names.destinations?.[index] ?? `D${index + 1}`;
  const route = (route: LimitedRoute): string =>
    `${source(route.source)} to ${destination(route.destination)} (${route.limit})`;
  const lists = {
    sources: listOf(why.sources, source),
    destinations: listOf(why.destinations, destination),
    capacities: listOf(why.capacities, route),
    minimums: listOf(why.minimums, route),
  };
  const sentences = { demand: unservedDemand, supply: strandedSupply, minimums: excessMinimums }[why.kind](why, lists);
  return ["No plan exists.", ...sentences.filter(Boolean)].join(" ");
}

type Lists = Record<"sources" | "destinations" | "capacities" | "minimums", string>;

function unservedDemand(why: Infeasibility, lists: Lists): string[] {
  const [need, them] = why.destinations.length === 1 ? ["needs", "it"] : ["need", "them"];
  const reach = why.sources.length === 1 ? "reaches" : "reach";
  let limit = `no open route reaches ${them}`;
  if (lists.sources) limit = `only ${lists.sources} ${reach} ${them}, with ${why.available}`;
  if (lists.capacities) limit = `at most ${why.available} can reach ${them}, ${ways("from", lists.sources, lists)}`;
  return [
    `${lists.destinations} ${need} ${why.needed}, but ${limit}: ${why.shortfall} short.`,
    lists.minimums && `Minimums send supply elsewhere: ${lists.minimums}.`,
    remedy(lists, lists.sources && "add supply there", "lower the demand"),
  ];
}

function strandedSupply(why: Infeasibility, lists: Lists): string[] {
  const [have, they, them] = why.sources.length === 1 ? ["has", "it reaches", "it"] : ["have", "they reach", "them"];
  let limit = `no open route leaves ${them}`;
  if (lists.destinations) limit = `${they} only ${lists.destinations}, with room for ${why.available}`;
  if (lists.capacities) limit = `at most ${why.available} can leave ${them}, ${ways("for", lists.destinations, lists)}`;
  return [
    "Demand exceeds supply, so all supply must be shipped.",
    `${lists.sources} ${have} ${why.needed}, but ${limit}: ${why.shortfall} left over.`,
    lists.minimums && `Minimums from other sources take up room: ${lists.minimums}.`,
    remedy(lists, lists.destinations && "add demand there", "lower the supply"),
  ];
}

function excessMinimums(why: Infeasibility, lists: Lists): string[] {
  const [place, has, quantity] = lists.sources
    ? [`from ${lists.sources}`, "has", "supply"]
    : [`into ${lists.destinations}`, "needs", "demand"];
  return [
    `The minimums ${place} add up to ${why.needed}, but it ${has} only ${why.available}: ${why.shortfall} too much.`,
    `Lower the minimum on ${lists.minimums}, or raise the ${quantity}.`,
  ];
}

function ways(preposition: string, places: string, lists: Lists): string {
  const routes = `within the capacity of ${lists.capacities}`;
  return places ? `${preposition} ${places}, and ${routes}` : routes;
}

function remedy(lists: Lists, ...others: string[]): string {
  const limits = [lists.capacities && "raise a capacity", lists.minimums && "lower a minimum"];
  return `${joined(["Open another route", ...limits, ...others].filter(Boolean), "or")}.`;
}
