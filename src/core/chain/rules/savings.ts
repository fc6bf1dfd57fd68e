/** What each rule costs: the chain is planned again without it. */

import { difference } from "../../model/totals";
import type { ChainOptions, SupplyChain } from "../chain";
import { planNetwork } from "../plan-network";
import type { RuleSaving } from "./types";

/** `total` is that of the plan with all the rules. Each search gets the options' time. An aborted signal cuts the list short. */
export async function ruleSavings(chain: SupplyChain, options: ChainOptions, total: number): Promise<RuleSaving[]> {
  const { rules = [], signal } = options;
  const savings: RuleSaving[] = [];
  for (let rule = 0; rule < rules.length && !signal?.aborted; rule++) {
    const others = rules.filter((_, at) => at !== rule);
    const plan = await planNetwork(chain, { ...options, rules: others, onProgress: undefined });
    const saving = chain.objective === "max" ? difference(plan.total, total) : difference(total, plan.total);
    savings.push({ rule, total: plan.total, saving, status: plan.status });
  }
  return savings;
}
