/** A case that `planNetwork` solves: a supply chain, or a choice of sites that cannot meet its demand. */

import type { ChainOptions, ChainPlan, SupplyChain } from "../chain/chain";
import { choosesSites } from "../chain/features";
import { planNetwork } from "../chain/plan-network";
import { ProblemError } from "../errors";
import { tidy } from "../model/decimals";
import type { CasePlan } from "./case-plan";
import { rulesFor, SECONDS_FOR_A_CASE } from "./rules";

/** The best of the plans that meet the most demand. */
export async function planMost(chain: SupplyChain, options: ChainOptions): Promise<CasePlan> {
  return planCase(chain, { ...options, shipMost: true });
}

/** The optimum or, where demand cannot all be met, the best plan that meets as much of it as possible. */
export function bestChainPlan(chain: SupplyChain, options: ChainOptions): Promise<CasePlan> {
  return planCase(chain, options).catch((error) => {
    if (error instanceof ProblemError && error.code === "infeasible") return planMost(chain, options);
    throw error;
  });
}

async function planCase(chain: SupplyChain, given: ChainOptions): Promise<CasePlan> {
  const options = { ...rulesFor(chain, given), seconds: SECONDS_FOR_A_CASE };
  const plan = await planNetwork(chain, options);
  return { ...totalsOf(chain, plan), ...(choosesSites(chain, options) && { open: plan.open }) };
}

function totalsOf({ places, routes }: SupplyChain, { status, total, shipments, balances }: ChainPlan): CasePlan {
  const flows = routes.map(() => 0);
  for (const { route, quantity } of shipments) flows[route] = tidy(flows[route] + quantity);
  const shortfalls = balances.filter(({ unmet }) => unmet > 0);
  const unmetDemand = places.map(() => 0);
  for (const { place, unmet } of shortfalls) unmetDemand[place] = tidy(unmetDemand[place] + unmet);
  return { status, total, flows, unmetDemand, shipments, shortfalls };
}
