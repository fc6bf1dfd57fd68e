/** The sums behind a network's plan, which its sheet, its picture and the command's text all show. */
import { tidy } from "../../core/model/decimals";
import { difference, roundedSum } from "../../core/model/totals";
import type { Network, NetworkPlan } from "../../core/sparse/network";

export interface Ledger {
  /** The routes that carry anything, with their ends as indices of places. */
  readonly used: readonly { readonly route: number; readonly from: number; readonly to: number }[];
  /** By place. */
  readonly sent: readonly number[];
  readonly received: readonly number[];
  readonly originated: readonly number[];
  /** What the routes cost or earn, what is paid at places, and what is paid for unmet demand. */
  readonly freight: number;
  readonly atPlaces: number;
  readonly shortage: number;
}

export function ledgerOf({ places, routes }: Network, { flows, unmetDemand }: NetworkPlan): Ledger {
  const indexOf = new Map(places.map(({ name }, place) => [name, place]));
  const [sums, receipts] = [new Float64Array(places.length), new Float64Array(places.length)];
  const used: Ledger["used"][number][] = [];
  flows.forEach((quantity, route) => {
    if (quantity === 0) return;
    const [from, to] = [indexOf.get(routes[route].from)!, indexOf.get(routes[route].to)!];
    used.push({ route, from, to });
    sums[from] += quantity;
    receipts[to] += quantity;
  });
  const [sent, received] = [Array.from(sums, tidy), Array.from(receipts, tidy)];
  return {
    used,
    sent,
    received,
    originated: places.map(({ supply, demand = 0 }, at) =>
      supply ? difference(sent[at] + demand, received[at] + unmetDemand[at]) : 0,
    ),
    freight: roundedSum(used.length, (at) => flows[used[at].route] * routes[used[at].route].cost),
    atPlaces: roundedSum(places.length, (at) => sent[at] * (places[at].unitCost ?? 0)),
    shortage: roundedSum(places.length, (at) => unmetDemand[at] * finiteOrZero(places[at].shortageCost)),
  };
}

export const finiteOrZero = (value = 0): number => (Number.isFinite(value) ? value : 0);
