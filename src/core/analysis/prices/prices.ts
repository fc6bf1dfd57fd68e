/** The prices of any network or chain. Where there is something to choose, it is chosen first and then held fixed. */

import type { ChainOptions, SupplyChain } from "../../chain/chain";
import { expand } from "../../chain/expand";
import { choosesSites, hasRules, isPlainNetwork } from "../../chain/features";
import { planNetwork } from "../../chain/plan-network";
import { chainProblem, mayGoShort } from "../../chain/problem";
import { ProblemError } from "../../errors";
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
  ["rule", "rules"],
];

/** It rejects as `planNetwork` does. */
export async function pricesOf(chain: SupplyChain, options: PriceOptions = {}): Promise<Prices> {
  if (!isPlainNetwork(chain) || hasRules(options)) return chainPrices(chain, options);
  const network = indexNetwork(chain);
  if (!choosesSites(chain, options)) return { ...priceNetwork(network), stopped: false, fixed: [], open: [] };
  const plan = await planNetwork(chain, options);
  const sites = siteProblem(network, options);
  const fixed: Fixed[] = sites.candidates.length > 0 ? ["sites"] : [];
  if (sites.singleSource) fixed.push("feeders");
  const lists = priceNetwork(withSitesOf(sites, plan));
  return { ...lists, total: plan.total, stopped: plan.status === "stopped", fixed, open: plan.open };
}

function noPrices(why: string): ProblemError {
  return new ProblemError("invalid", `${why}, so a unit has no price. Use What if? to try a change.`);
}

async function chainPrices(chain: SupplyChain, options: PriceOptions): Promise<Prices> {
  const problem = chainProblem(chain, options);
  if (problem.wholeUnits) throw noPrices("With whole units, the total moves in steps");
  if (chain.places.some((_, place) => mayGoShort(problem, place)))
    throw noPrices("With priorities or fair shares, a further unit goes to whoever is short, whatever that costs");
  const expanded = expand({ ...problem, demandVaries: true });
  const plan = expanded.decisions.length > 0 ? await planNetwork(chain, options) : undefined;
  const choice = plan ? choiceOf(problem.chain, expanded, plan) : new Float64Array();
  const priced = await priceChain(problem, expanded, choice).catch(async (error) => {
    // Only the search can say why a chain has no optimum.
    if (!plan) await planNetwork(chain, options);
    throw error;
  });
  const fixed = FIXED.flatMap(([kind, what]) =>
    expanded.decisions.some(({ name }) => name.kind === kind) ? what : [],
  );
  const open = plan?.open ?? [];
  const shut = new Set(problem.sites.candidates.filter((place) => !open.includes(chain.places[place].name)));
  // A shut site's supply and storage are of no account.
  const limits = priced.limits.filter(({ field, owner, used }) => field === "capacity" || used > 0 || !shut.has(owner));
  return { ...priced, limits, stopped: plan?.status === "stopped", fixed, open };
}
