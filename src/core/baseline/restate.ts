/**
 * Past shipments seldom delivered the demand that is now being planned for, and a difference in volume is no saving.
 * So the chain is restated to ask for just what they delivered, at the same costs and within the same limits.
 */

import type { ChainPlace, Entry, SupplyChain, Varying } from "../chain/chain";
import { type AttributeId, attributesWith } from "../model/attributes";
import { tidy } from "../model/decimals";
import { difference } from "../model/totals";
import type { BrokenLimit } from "./broken";
import { beyondNoise } from "./complete";
import type { Shipments } from "./price";

/** A period of the past, and the period of the plan whose costs and limits it takes. */
export interface PastPeriod {
  readonly name: string;
  readonly like: string;
}

export const arePlanned = ({ periods = [] }: SupplyChain, past: readonly PastPeriod[] = []): boolean =>
  past.length === periods.length && past.every(({ name }, at) => name === periods[at]);

/** The chain in other periods. A fixed cost is for the whole plan, so it is scaled to their number. */
export function overPeriods(chain: SupplyChain, periods: readonly PastPeriod[] = []): SupplyChain {
  if (arePlanned(chain, periods)) return chain;
  const namesLike = new Map<string, string[]>();
  for (const { name, like } of periods) namesLike.set(like, [...(namesLike.get(like) ?? []), name]);
  function moved<Owner extends Partial<Record<AttributeId, Varying>>>(
    owner: Owner,
    ids: readonly AttributeId[],
  ): Owner {
    let copy = owner;
    for (const id of ids) {
      const entries = owner[id];
      if (typeof entries !== "object" || entries.every(({ period }) => period === undefined)) continue;
      const renamed = entries.flatMap((entry: Entry) =>
        entry.period === undefined
          ? entry
          : (namesLike.get(entry.period) ?? []).map((period) => ({ ...entry, period })),
      );
      copy = { ...copy, [id]: renamed };
    }
    return copy;
  }
  const share = periods.length / chain.periods!.length;
  const ofPlaces = attributesWith({ owner: "place" });
  const ofRoutes = attributesWith({ owner: "route" });
  return {
    ...chain,
    periods: periods.map(({ name }) => name),
    places: chain.places.map((place) => ({
      ...moved(place, ofPlaces),
      ...(place.fixedCost && { fixedCost: tidy(place.fixedCost * share) }),
    })),
    routes: chain.routes.map((route) => moved(route, ofRoutes)),
  };
}

/** By place, and then by period and product, what arrived and what was sent. */
function passing(chain: SupplyChain, shipments: Shipments): Map<string, { arrived: Float64Array; sent: Float64Array }> {
  const { products = [], periods = [] } = chain;
  const productAt = new Map(products.map(({ name }, at) => [name, at]));
  const periodAt = new Map(periods.map((name, at) => [name, at]));
  const width = Math.max(1, products.length);
  const size = width * Math.max(1, periods.length);
  const accounts = new Map<string, { arrived: Float64Array; sent: Float64Array }>();
  const accountOf = (name: string): { arrived: Float64Array; sent: Float64Array } =>
    accounts.get(name) ??
    accounts.set(name, { arrived: new Float64Array(size), sent: new Float64Array(size) }).get(name)!;
  for (const { route, quantity, product, period } of shipments) {
    const { from, to, leadTime = 0 } = chain.routes[route];
    const slot = (periodAt.get(period!) ?? 0) * width + (productAt.get(product!) ?? 0);
    accountOf(from).sent[slot] += quantity;
    accountOf(to).arrived[slot + leadTime * width] += quantity;
  }
  return accounts;
}

export interface Restated {
  readonly chain: SupplyChain;
  /** The places that sent goods which the shipments never brought them. Any plan gets those there for nothing. */
  readonly given: readonly { readonly name: string; readonly quantity: number }[];
}

/**
 * Whatever stayed at a place becomes its demand, and a warehouse's closing stock does at the end. Opening and safety
 * stock are dropped: today's were not those of the past, and a plan that ran them down would seem to save their cost.
 */
export function onDelivered(chain: SupplyChain, shipments: Shipments): Restated {
  const { products = [], periods = [] } = chain;
  const width = Math.max(1, products.length);
  const accounts = passing(chain, shipments);
  const given: { name: string; quantity: number }[] = [];
  const places = chain.places.map((stated): ChainPlace => {
    const { demand: needs, shortageCost: _penalty, openingStock, safetyStock, ...place } = stated;
    const keepsStock = (openingStock ?? safetyStock ?? place.holdingCost ?? place.storage) !== undefined;
    const { arrived, sent } = accounts.get(place.name) ?? { arrived: [], sent: [] };
    const demand: Entry[] = [];
    const supply: Entry[] = [];
    const held = new Float64Array(width);
    for (let slot = 0; slot < arrived.length; slot++) {
      const product = slot % width;
      const had = held[product] + arrived[slot];
      const left = beyondNoise(difference(had, sent[slot]), had);
      const lacking = beyondNoise(difference(sent[slot], had), had);
      const keys = {
        ...(products.length > 0 && { product: products[product].name }),
        ...(periods.length > 0 && { period: periods[Math.floor(slot / width)] }),
      };
      const stays = keepsStock && needs === undefined && slot + width < arrived.length;
      held[product] = stays ? left : 0;
      if (left > 0 && !stays) demand.push({ ...keys, value: tidy(left) });
      if (lacking > 0 && !place.supply) supply.push({ ...keys, value: tidy(lacking) });
    }
    const varying = (entries: Entry[]): Varying => (products.length + periods.length > 0 ? entries : entries[0].value);
    if (supply.length > 0)
      given.push({ name: place.name, quantity: supply.reduce((sum, { value }) => sum + value, 0) });
    return {
      ...place,
      ...(keepsStock && { holdingCost: place.holdingCost ?? 0 }),
      ...(demand.length > 0 && { demand: varying(demand) }),
      ...(supply.length > 0 && { supply: varying(supply) }),
    };
  });
  return { chain: { ...chain, places }, given };
}

/** The chain with each broken limit moved to what the shipments did, so that they are a feasible plan for it. */
export function allowing(chain: SupplyChain, broken: readonly BrokenLimit[]): SupplyChain {
  const places = [...chain.places];
  const routes = [...chain.routes];
  for (const { kind, place, route, product, period, actual: value } of broken) {
    const moved = (stated: Varying = []): Varying => {
      if (product === undefined && period === undefined && typeof stated === "number") return value;
      const entries: readonly Entry[] = typeof stated === "number" ? [{ value: stated }] : stated;
      return [...entries.filter((own) => own.product !== product || own.period !== period), { product, period, value }];
    };
    if (kind === "capacity" || kind === "minimum")
      routes[route!] = { ...routes[route!], [kind]: moved(routes[route!][kind]) };
    if (kind === "supply" || kind === "throughput" || kind === "storage")
      places[place!] = { ...places[place!], [kind]: moved(places[place!][kind]) };
  }
  return { ...chain, places, routes };
}
