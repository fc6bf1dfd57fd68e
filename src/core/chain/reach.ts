/** Keeps a huge optional demand, such as 1e12 for "they buy all we can send", from taking the other numbers' digits. */

import { boundingBlocks } from "../groups/limits";
import { type GroupedPlan, lossOf } from "../groups/problem";
import { tidy } from "../model/decimals";
import { trimNetwork } from "../sparse/most-flow";
import { ARC, type Expanded } from "./expanded";

/** A smaller demand does no harm as it stands. */
const HUGE = 1e5;

/** Cuts each such demand down to more than any plan can bring it. The network's columns are changed in place. */
export function withinReach(expanded: Omit<Expanded, "beyondReach">): Expanded {
  const { kind, blocks } = expanded;
  const { to, cost, capacity, demand } = expanded.network;
  const beyondReach = new Map<number, number>();
  if (!demand.some((amount) => amount >= HUGE)) return { ...expanded, beyondReach };
  boundingBlocks(expanded).forEach((own, product) => {
    const { firstNode, firstArc } = blocks[product];
    const arcs = [...own.cost.keys()]
      .map((arc) => firstArc + arc)
      .filter((arc) => kind[arc] === ARC.shortage && capacity[arc] === demand[to[arc]]);
    const optional = { ...own, shortageCost: own.shortageCost.slice(), capacity: own.capacity.slice() };
    for (const arc of arcs) {
      optional.shortageCost[to[arc] - firstNode] = cost[arc];
      optional.capacity[arc - firstArc] = 0;
    }
    const trimmed = trimNetwork(optional).network.demand;
    for (const arc of arcs) {
      const enough = trimmed[to[arc] - firstNode];
      if (enough >= capacity[arc]) continue;
      beyondReach.set(arc, capacity[arc] - enough);
      capacity[arc] = demand[to[arc]] = enough;
    }
  });
  return { ...expanded, beyondReach };
}

/** What the demand that was cut off adds to every plan's loss. */
export function lossBeyondReach({ beyondReach, network }: Expanded): number {
  return [...beyondReach].reduce((loss, [arc, cut]) => loss + cut * network.cost[arc], 0);
}

/** The plan's loss in the chain as it was stated. */
export function statedLoss(expanded: Expanded, plan: GroupedPlan): number {
  const { loss, magnitude } = lossOf(expanded, plan);
  // Quantities such as thirds leave noise in the last digits, which a short decimal nearby shows up.
  const short = Math.round(loss * 1e4) / 1e4;
  return tidy((Math.abs(loss - short) <= 1e-12 * Math.min(magnitude, 1e7) ? short : loss) + lossBeyondReach(expanded));
}
