/** How a plan stands by the rules, by each measure, and with each customer. */

import { difference } from "../../model/totals";
import type { ChainPlan, Rule, SupplyChain } from "../chain";
import { indexChain } from "../read";
import { rounded } from "../summary";
import { namesIn, ownValue } from "./keys";
import { measured } from "./measure";
import { indexRules } from "./read";
import type { FillRate, RuleUse } from "./types";

type Shipped = Pick<ChainPlan, "shipments">;

/** Every group of every rule. The shipments need not keep them. @throws ProblemError for bad input */
export function ruleUses(given: SupplyChain, { shipments }: Shipped, rules: readonly Rule[]): RuleUse[] {
  const chain = indexChain(given);
  return indexRules(given, chain, rules).flatMap((rule) =>
    measured(chain, rule, shipments).map(({ value: exact, size }, group) => {
      const value = rounded(exact);
      const slack = Number.isNaN(value)
        ? Infinity
        : Math.min(difference(value, rule.lower), difference(rule.upper, value));
      return { rule: rule.index, values: rule.groups[group], value, slack: Math.abs(slack) <= 1e-9 * size ? 0 : slack };
    }),
  );
}

/** For each measure that a route has, the sum of quantity times that measure. */
export function measureTotals({ routes }: SupplyChain, { shipments }: Shipped): Record<string, number> {
  const totalOf = (name: string): number =>
    shipments.reduce(
      (total, { route, quantity }) => total + quantity * (ownValue(routes[route].measures, name) ?? 0),
      0,
    );
  return Object.fromEntries(namesIn(routes, "route", "measures").map((name) => [name, rounded(totalOf(name))]));
}

export function fillRates(given: SupplyChain, { balances }: Pick<ChainPlan, "balances">): FillRate[] {
  const chain = indexChain(given);
  const unmet = new Float64Array(given.places.length);
  for (const balance of balances) unmet[balance.place] += balance.unmet;
  return chain.grids.demand.flatMap((grid, place) => {
    let total = 0;
    for (let product = 0; product < chain.products; product++) {
      for (let period = 0; period < chain.periods; period++) total += chain.value(grid, product, period, 0);
    }
    const delivered = rounded(difference(total, unmet[place]));
    return total > 0 ? { place, demand: rounded(total), delivered, rate: rounded(delivered / total) } : [];
  });
}
