/** Measures a plan's shipments by a rule. The gate and the results read it. */

import { Row } from "../../gate/gate";
import type { ChainPlan } from "../chain";
import type { IndexedChain } from "../indexed";
import { indexOf } from "../ledger";
import type { IndexedRule } from "./read";

/** For each group: the rule's measure, and the sum of the sizes of its terms. */
export function measured(
  chain: IndexedChain,
  rule: IndexedRule,
  shipments: ChainPlan["shipments"],
): { value: number; size: number }[] {
  const productAt = indexOf(chain.productNames);
  const periodAt = indexOf(chain.periodNames);
  const tallies = rule.groups.map(() => ({ sum: new Row(), units: 0, values: new Set<number>() }));
  for (const { route, product, period, quantity } of shipments) {
    const at = [route, productAt(product), periodAt(period)] as const;
    const tally = tallies[rule.groupAt(...at)];
    if (!tally) continue;
    const weight = rule.weightAt(...at);
    tally.sum.add(weight * quantity);
    tally.units += quantity;
    if (rule.counted && weight * quantity > 0 && rule.counted.at(...at) >= 0) tally.values.add(rule.counted.at(...at));
  }
  return tallies.map(({ sum, units, values }) =>
    rule.counted ? { value: values.size, size: 0 } : rule.isShare ? { value: sum.value / units, size: 1 } : sum,
  );
}
