/** From a supply chain to its best plan, by the simplest engine that fits it. */

import { checkNetworkFields, checkNetworkOptions } from "../fields/network";
import { difference } from "../model/totals";
import { checkSeconds } from "../search/search";
import { designNetwork, type NetworkDesign } from "../sites/design";
import type { Network, NetworkPlan } from "../sparse/network";
import { shipMostNetwork, solveNetwork } from "../sparse/solve";
import type { ChainOptions, ChainPlan, SupplyChain } from "./chain";
import { explainNoPlan } from "./explain";
import { choosesSites, hasRules, isPlainNetwork } from "./features";
import { chainProblem, flagsOf } from "./problem";
import { ChainSearch } from "./search";

/** A search with products, periods or trips seldom closes its last fraction of a percent, so it has a time limit. */
export const CHAIN_SECONDS = 60;

/**
 * The best plan for several products over several periods, with stock, trips and a choice of sites.
 * It rejects with a ProblemError for a bad or infeasible problem, and with a SolverError if HiGHS fails or the time
 * runs out before any plan is found.
 */
export async function planNetwork(chain: SupplyChain, given?: ChainOptions): Promise<ChainPlan> {
  const options = given ?? {};
  const { signal, onProgress } = options;
  checkNetworkFields(chain, "chain");
  checkNetworkOptions(chain, options, "chain");
  const { shipMost } = flagsOf(options);
  checkSeconds(options.seconds);
  const isPlain = isPlainNetwork(chain) && !hasRules(options);
  if (isPlain && !choosesSites(chain, options))
    return planOf(chain, shipMost ? shipMostNetwork(chain) : solveNetwork(chain));
  if (isPlain && !shipMost) return designPlain(chain, options);
  const problem = chainProblem(chain, options);
  const seconds = options.seconds ?? (isPlain ? Infinity : CHAIN_SECONDS);
  const plan = await new ChainSearch(problem, { seconds, signal, onProgress }).run();
  if (!plan) throw await explainNoPlan(problem, signal);
  return plan;
}

async function designPlain(network: Network, options: ChainOptions): Promise<ChainPlan> {
  const { sites, singleSource, forcedOpen, forcedShut, seconds, signal, onProgress } = options;
  const report = onProgress && ((soFar: NetworkDesign) => onProgress(planOf(network, soFar)));
  const rules = { sites, singleSource, forcedOpen, forcedShut };
  return planOf(network, await designNetwork(network, { ...rules, seconds, signal, onProgress: report }));
}

function planOf({ places, routes }: Network, found: NetworkPlan & Partial<NetworkDesign>): ChainPlan {
  const { status = "optimal", total, bound = total, open = [], flows, unmetDemand } = found;
  // Only a place with a supply produces, and those are few.
  const supplierAt = new Map<string, number>();
  places.forEach(({ name, supply }, place) => supply && supplierAt.set(name, place));
  const taken = places.map(({ demand }, place) => difference(demand ?? 0, unmetDemand[place]));
  const received = new Float64Array(places.length);
  const shipments: ChainPlan["shipments"] = [];
  flows.forEach((quantity, route) => {
    if (quantity === 0) return;
    shipments.push({ route, quantity });
    const from = supplierAt.get(routes[route].from);
    const to = supplierAt.get(routes[route].to);
    if (from !== undefined) taken[from] += quantity;
    if (to !== undefined) received[to] += quantity;
  });
  const balances = places.flatMap(({ supply }, place) => {
    const produced = supply ? Math.max(0, difference(taken[place], received[place])) : 0;
    return produced > 0 || unmetDemand[place] > 0 ? { place, produced, unmet: unmetDemand[place], stock: 0 } : [];
  });
  return { status, total, bound, open, shipments, trips: [], balances };
}
