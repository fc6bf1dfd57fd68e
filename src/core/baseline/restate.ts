/**
 * Past shipments seldom delivered the demand that is now being planned for, and a difference in volume is no saving.
 * So the chain is restated to ask for just what they delivered, at the same costs and within the same limits.
 */

import type { ChainPlace, Entry, SupplyChain, Varying } from "../chain/chain";
import { indexOf } from "../chain/ledger";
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
function passing(
  chain: SupplyChain,
  shipments: Shipments,
  width: number,
  slots: number,
): { arrived: Float64Array; sent: Float64Array } {
  const productAt = indexOf(chain.products?.map(({ name }) => name) ?? []);
  const periodAt = indexOf(chain.periods ?? []);
  const placeAt = indexOf(chain.places.map(({ name }) => name));
  const arrived = new Float64Array(chain.places.length * slots);
  const sent = new Float64Array(arrived.length);
  for (const { route, quantity, product, period } of shipments) {
    const { from, to, leadTime = 0 } = chain.routes[route];
    const slot = periodAt(period) * width + productAt(product);
    sent[placeAt(from) * slots + slot] += quantity;
    arrived[placeAt(to) * slots + slot + leadTime * width] += quantity;
  }
  return { arrived, sent };
}

export interface Restated {
  readonly chain: SupplyChain;
  /** What the shipments left at the places that have demand in the chain as it was stated. */
  readonly delivered: number;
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
  const slots = width * Math.max(1, periods.length);
  const { arrived, sent } = passing(chain, shipments, width, slots);
  const given: { name: string; quantity: number }[] = [];
  const held = new Float64Array(width);
  const entryAt = (slot: number, amount: number): Entry => ({
    product: products[slot % width]?.name,
    period: periods[Math.floor(slot / width)],
    value: tidy(amount),
  });
  const varying = (entries: Entry[]): Varying => (products.length + periods.length > 0 ? entries : entries[0].value);
  let delivered = 0;
  const places = chain.places.map((stated, at): ChainPlace => {
    const {
      demand: needs,
      shortageCost: _penalty,
      priority: _rank,
      minFill: _fill,
      openingStock,
      safetyStock,
      ...rest
    } = stated;
    const place: { -readonly [Field in keyof ChainPlace]: ChainPlace[Field] } = rest;
    const keepsStock = (openingStock ?? safetyStock ?? place.holdingCost ?? place.storage) !== undefined;
    const demand: Entry[] = [];
    const supply: Entry[] = [];
    for (let slot = 0; slot < slots; slot++) {
      const had = held[slot % width] + arrived[at * slots + slot];
      const out = sent[at * slots + slot];
      const left = beyondNoise(difference(had, out), had);
      const lacking = beyondNoise(difference(out, had), had);
      const stays = keepsStock && needs === undefined && slot + width < slots;
      held[slot % width] = stays ? left : 0;
      if (needs) delivered += had - out;
      if (left > 0 && !stays) demand.push(entryAt(slot, left));
      if (lacking > 0 && !stated.supply) supply.push(entryAt(slot, lacking));
    }
    if (keepsStock) place.holdingCost ??= 0;
    if (demand.length > 0) place.demand = varying(demand);
    if (supply.length === 0) return place;
    given.push({ name: place.name, quantity: supply.reduce((sum, { value }) => sum + value, 0) });
    return { ...place, supply: varying(supply) };
  });
  return { chain: { ...chain, places }, given, delivered };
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
