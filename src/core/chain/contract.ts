/** From the flows of an expanded chain back to the caller's plan. */

import { wholeTrips } from "../groups/choice";
import type { GroupedPlan } from "../groups/problem";
import { tidy } from "../model/decimals";
import type { ChainPlan } from "./chain";
import { ARC, type Expanded } from "./expanded";
import { ALL } from "./indexed";
import type { ChainProblem } from "./problem";

const BALANCE_FIELDS: Readonly<Record<number, "produced" | "unmet" | "stock">> = {
  [ARC.production]: "produced",
  [ARC.shortage]: "unmet",
  [ARC.unserved]: "unmet",
  [ARC.stock]: "stock",
};

/** The rows are in order of period, then of product, then of route or place. */
export function contract(
  problem: ChainProblem,
  expanded: Expanded,
  plan: GroupedPlan,
): Omit<ChainPlan, "status" | "total" | "bound"> {
  const { chain } = problem;
  const { kind, owner, period: periodOf, blocks, decisions, beyondReach } = expanded;
  const { flows, choice } = plan;
  const shipments: ChainPlan["shipments"] = [];
  const balances: ChainPlan["balances"] = [];
  const trips: ChainPlan["trips"] = [];
  const next = blocks.map(({ firstArc }) => firstArc);
  for (let period = 0; period < chain.periods; period++) {
    const loads = new Map<number, number>();
    blocks.forEach(({ endArc }, product) => {
      let balance: ChainPlan["balances"][number] | undefined;
      let arc = next[product];
      for (; arc < endArc && periodOf[arc] === period; arc++) {
        const quantity = beyondReach.size > 0 ? flows[arc] + (beyondReach.get(arc) ?? 0) : flows[arc];
        if (quantity === 0) continue;
        if (kind[arc] === ARC.shipment) {
          const route = owner[arc];
          shipments.push(chain.named({ route, quantity }, product, period));
          if (chain.hasTrips(route)) loads.set(route, (loads.get(route) ?? 0) + quantity * chain.sizes[product]);
        } else if (kind[arc] in BALANCE_FIELDS) {
          if (balance?.place !== owner[arc]) {
            balances.push(
              (balance = chain.named({ place: owner[arc], produced: 0, unmet: 0, stock: 0 }, product, period)),
            );
          }
          balance[BALANCE_FIELDS[kind[arc]]] += quantity;
        }
      }
      next[product] = arc;
    });
    for (const [route, load] of [...loads].sort(([a], [b]) => a - b)) {
      const size = chain.constant("tripSize", route);
      const count = size === undefined ? 1 : problem.partLoads ? tidy(load / size) : wholeTrips(load, size);
      trips.push(chain.named({ route, trips: count }, ALL, period));
    }
  }
  const open = decisions.flatMap(({ name }, at) =>
    name.kind === "site" && choice[at] ? chain.outline.names[name.place] : [],
  );
  return { open, shipments, trips, balances };
}
