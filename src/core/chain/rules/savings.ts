/** What each rule costs: the chain is planned again without it. */

import { difference } from "../../model/totals";
import type { ChainOptions, SupplyChain } from "../chain";
import { planNetwork } from "../plan-network";
import type { RuleSaving } from "./types";

/**
 * `total` is that of the plan with all the rules. `sizes` parts the rules into runs that are dropped together, as one rule
 * on a sheet may be several here. Each search gets the options' time. An aborted signal cuts the list short.
 */
export async function ruleSavings(
  chain: SupplyChain,
  options: ChainOptions,
  total: number,
  sizes: readonly number[] = (options.rules ?? []).map(() => 1),
): Promise<RuleSaving[]> {
  const { rules = [], signal } = options;
  const savings: RuleSaving[] = [];
  for (let rule = 0, first = 0; rule < sizes.length && !signal?.aborted; first += sizes[rule++]) {
    const others = [...rules.slice(0, first), ...rules.slice(first + sizes[rule])];
    const plan = await planNetwork(chain, { ...options, rules: others, onProgress: undefined });
    const saving = chain.objective === "max" ? difference(plan.total, total) : difference(total, plan.total);
    savings.push({ rule, total: plan.total, saving, status: plan.status });
  }
  return savings;
}
