/** A scenario in which sites are chosen. Of equally good designs it keeps the base's, so that no site moves for nothing. */

import { gapOf } from "../compare/gap";
import { ProblemError } from "../errors";
import { indexNetwork } from "../sparse/indexed";
import type { Network, NetworkPlan } from "../sparse/network";
import { design, type NetworkDesign, toNetworkDesign } from "../sites/design";
import { siteProblem, type SiteRules } from "../sites/problem";
import { nearestBestPlan } from "./nearest";
import { candidatesIn, rulesFor, SECONDS_FOR_A_CASE } from "./rules";

type Sites = Pick<NetworkDesign, "open" | "flows">;

/** A count makes sites of a table's sources. They are given their fixed cost of 0 here, so that an edit can close one. */
export function withCandidates(network: Network, rules: SiteRules): Network {
  const { fixedCost } = siteProblem(indexNetwork(network), rules).network;
  const places = network.places.map((place, at) =>
    Number.isNaN(fixedCost[at]) ? place : { ...place, fixedCost: fixedCost[at] },
  );
  return { ...network, places };
}

async function bestDesign(network: Network, rules: SiteRules): Promise<NetworkDesign> {
  const problem = siteProblem(indexNetwork(network), rulesFor(network, rules));
  return toNetworkDesign(problem, await design(problem, { seconds: SECONDS_FOR_A_CASE }));
}

/** The best design with the base's sites and, under single sourcing, the base's routes. Null if there is none. */
async function baseDesign(network: Network, rules: SiteRules, base: Sites): Promise<NetworkDesign | null> {
  const forcedShut = candidatesIn(network).filter((name) => !base.open.includes(name));
  const routes = network.routes.map((route, at) =>
    rules.singleSource && base.flows[at] === 0 ? { ...route, capacity: 0 } : route,
  );
  try {
    return await bestDesign({ ...network, routes }, { ...rules, forcedOpen: base.open, forcedShut });
  } catch (error) {
    if (error instanceof ProblemError) return null;
    throw error;
  }
}

function nearestFlows(network: Network, open: readonly string[], base: readonly number[]): NetworkPlan {
  const places = network.places.map(({ fixedCost, ...place }) =>
    fixedCost === undefined || open.includes(place.name) ? place : { ...place, throughput: 0 },
  );
  return nearestBestPlan({ ...network, places }, base);
}

export async function designNear(network: Network, rules: SiteRules, base?: Sites): Promise<NetworkDesign> {
  const best = await bestDesign(network, rules);
  if (!base) return best;
  const kept = await baseDesign(network, rules, base);
  const sign = network.objective === "max" ? -1 : 1;
  const isAsGood = kept && (gapOf(kept.total, best.total).amount === 0 || sign * kept.total < sign * best.total);
  const chosen = isAsGood ? { ...kept, status: best.status, bound: best.bound } : best;
  return rules.singleSource
    ? chosen
    : { ...chosen, ...nearestFlows(network, chosen.open, base.flows), total: chosen.total };
}
