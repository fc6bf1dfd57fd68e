/** A network's size in words. */

import type { SupplyChain } from "../../../core/chain/chain";
import { counted } from "../../../core/format";
import type { Network } from "../../../core/sparse/network";
import type { LabelledNetwork } from "./types";

/** As `networkSizeText`, but a tender is in its own words: "8 carriers, 60 lanes, 374 bids". */
export function problemSizeText({ network, chain, tender }: LabelledNetwork): string {
  if (!tender) return networkSizeText(network, chain);
  const carriers = new Set(network.routes.map(({ from }) => from)).size;
  const lanes = network.places.filter(({ demand }) => demand).length;
  return [counted(carriers, "carrier"), counted(lanes, "lane"), counted(network.routes.length, "bid")].join(", ");
}

/** "3 plants, 2 warehouses, 5 customers, 16 routes". Where sources also receive, or customers send, all are "places". */
export function networkSizeText({ places, routes }: Network, chain?: SupplyChain): string {
  const senders = new Set<string>();
  const receivers = new Set<string>();
  for (const { from, to } of routes) {
    senders.add(from);
    receivers.add(to);
  }
  const plants = places.filter(({ supply }) => supply);
  const customers = places.filter(({ demand }) => demand);
  const isTiered =
    plants.every(({ name }) => !receivers.has(name)) && customers.every(({ name }) => !senders.has(name));
  const hubs = places.filter(({ name }) => senders.has(name) && receivers.has(name)).length;
  const idle = places.length - plants.length - hubs - customers.length;
  const counts: [number, string][] = isTiered
    ? [
        [plants.length, "plant"],
        [hubs, "warehouse"],
        [customers.length, "customer"],
        [idle, "other place"],
      ]
    : [[places.length, "place"]];
  counts.push(
    [routes.length, "route"],
    [chain?.products?.length ?? 0, "product"],
    [chain?.periods?.length ?? 0, "period"],
  );
  return counts.flatMap(([count, noun]) => (count > 0 || noun === "route" ? counted(count, noun) : [])).join(", ");
}
