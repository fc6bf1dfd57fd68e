/** The prices of any network or chain. Where there is something to choose, it is chosen first and then held fixed. */

import type { ChainOptions, SupplyChain } from "../../chain/chain";
import { expand } from "../../chain/expand";
import { choosesSites, isPlainNetwork } from "../../chain/features";
import { planNetwork } from "../../chain/plan-network";
import { chainProblem } from "../../chain/problem";
import { siteProblem } from "../../sites/problem";
import { indexNetwork } from "../../sparse/indexed";
import { choiceOf, priceChain } from "./chain";
import { priceNetwork, withSitesOf } from "./network";
import type { Fixed, Prices } from "./types";

export type PriceOptions = Omit<ChainOptions, "shipMost">;

const FIXED: readonly (readonly [decision: string, Fixed])[] = [
  ["site", "sites"],
  ["feeder", "feeders"],
  ["trips", "trips"],
];

/** It rejects as `planNetwork` does. */
export async function pricesOf(chain: SupplyChain, options: PriceOptions = {}): Promise<Prices> {
  if (!isPlainNetwork(chain)) return chainPrices(chain, options);
  const network = indexNetwork(chain);
  if (!choosesSites(chain, options)) return { ...priceNetwork(network), stopped: false, fixed: [], open: [] };
  const plan = await planNetwork(chain, options);
  const sites = siteProblem(network, options);
  const fixed: Fixed[] = sites.candidates.length > 0 ? ["sites"] : [];
  if (sites.singleSource) fixed.push("feeders");
  const lists = priceNetwork(withSitesOf(sites, plan));
  return { ...lists, total: plan.total, stopped: plan.status === "stopped", fixed, open: plan.open };
}

async function chainPrices(chain: SupplyChain, options: PriceOptions): Promise<Prices> {
  const problem = chainProblem(chain, options);
  const expanded = expand(problem);
  const plan = expanded.decisions.length > 0 ? await planNetwork(chain, options) : undefined;
  const choice = plan ? choiceOf(problem.chain, expanded, plan) : new Float64Array();
  const priced = await priceChain(problem, expanded, choice).catch(async (error) => {
    // Only the search can say why a chain has no optimum.
    if (!plan) await planNetwork(chain, options);
    throw error;
  });
  const fixed = FIXED.flatMap(([kind, what]) => (expanded.decisions.some(({ name }) => name.kind === kind) ? what : []));
  return { ...priced, stopped: plan?.status === "stopped", fixed, open: plan?.open ?? [] };
}
