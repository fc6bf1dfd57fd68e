/** From a draft to the library's network or supply chain. */

import { quote } from "../../../cells/values/diagnostics";
import type { SupplyChain, Varying } from "../../../core/chain/chain";
import { type AttributeId, attributeOf, attributesWith, isAttribute } from "../../../core/model/attributes";
import type { Place, Route } from "../../../core/sparse/network";
import type { Draft, PlaceDraft, RouteDraft } from "./draft";
import { costFor, entriesOf, hasAny, periodOf, productOf, type Slot, statedFor, type Values } from "./values";

/** The attributes that must name their product where there are several, as they are no limits that could be shared. */
const OF_ONE_PRODUCT: readonly string[] = ["demand", "safetyStock", "openingStock"];

const NETWORK_ATTRIBUTES = attributesWith({ owner: "place", model: "network" });

/** Leaves out each value that has no effect. A fixed cost of 0 has one: it makes a candidate site. */
export function placeOf(name: string, values: Omit<Place, "name"> = {}, demandIsCeiling = false): Place {
  const shortageCost = values.demand ? (values.shortageCost ?? (demandIsCeiling ? 0 : undefined)) : undefined;
  const place: Record<string, unknown> = { name };
  for (const id of NETWORK_ATTRIBUTES) {
    const value = id === "shortageCost" ? shortageCost : values[id];
    if (value !== undefined && value !== attributeOf(id).absent) place[id] = value;
  }
  return place as unknown as Place;
}

/** Records a fault at each number that lacks a key which it needs, or has one which it cannot have. */
export function checkKeys(draft: Draft): void {
  const { products, periods, places } = draft;
  draft.origins.forEach((origins, id) => {
    const hasOpening = (product: number): boolean =>
      origins.some(({ field, slot }) => field === "openingStock" && productOf(slot) === product && periodOf(slot) <= 0);
    for (const { field, slot, column, row, across } of origins) {
      if (!hasAny(places[id]?.[field])) continue;
      const { noun } = attributeOf(field);
      const isStated = statedFor(places[id]![field], slot) !== 0;
      if (OF_ONE_PRODUCT.includes(field) && productOf(slot) < 0 && products.names.length > 1 && isStated)
        draft.faultAt(
          column,
          row,
          across,
          `is ${noun} of no product. Name its product, such as ${quote(products.names[0])}.`,
        );
      else if (field === "openingStock" && !hasOpening(productOf(slot)))
        draft.faultAt(
          column,
          row,
          across,
          `is opening stock in a later period. Give it for ${quote(periods.names[0])}, or for no period.`,
        );
    }
  });
}

function varyingOf(id: AttributeId, values: Values, { products, periods, slots }: Draft): Varying {
  if (typeof values === "number") return values;
  const needsProduct = OF_ONE_PRODUCT.includes(id) && products.names.length > 1;
  // No entry can close a route to one product, so a cost for all is then stated for each of the others.
  const isPartlyClosed = [...values.values()].some(Number.isNaN);
  const entries = isPartlyClosed ? slots().map((slot) => [slot, costFor(values, slot) ?? NaN]) : [...values];
  return entries
    .filter(([slot, value]) => !Number.isNaN(value) && (value !== 0 || productOf(slot) >= 0 || !needsProduct))
    .map(([slot, value]) => ({
      ...(productOf(slot) >= 0 && { product: products.names[productOf(slot)] }),
      ...(periodOf(slot) >= 0 && { period: periods.names[periodOf(slot)] }),
      value,
    }));
}

export function chainOf(draft: Draft, demandIsCeiling = false): SupplyChain {
  const { directory, products, periods, sizes } = draft;
  const converted = <T>(values: object): T =>
    Object.fromEntries(
      Object.entries(values).flatMap(([id, value]) => {
        if (!isAttribute(id)) return [[id, value]];
        const isIdle = value === undefined || (value === 0 && OF_ONE_PRODUCT.includes(id));
        return isIdle ? [] : [[id, varyingOf(id, value, draft)]];
      }),
    ) as T;
  const withCeiling = (place: PlaceDraft = {}): PlaceDraft => {
    if (!demandIsCeiling || !hasAny(place.demand)) return place;
    const stated = entriesOf(place.shortageCost);
    return { ...place, shortageCost: new Map([[0, 0], ...stated]) };
  };
  return {
    places: directory.names.map((name, id) => converted({ name, ...withCeiling(draft.places[id]) })),
    routes: draft.routes.map((route) => converted(route)),
    ...(products.names.length > 0 && {
      products: products.names.map((name, id) => ({ name, ...(sizes[id] && { size: sizes[id] }) })),
    }),
    ...(periods.names.length > 0 && { periods: periods.names }),
  };
}

/** One number for an attribute in the outline of a chain: the sum of its quantities, or the mean of its costs. */
function overall(id: AttributeId, values: Values, { periods }: Draft): number {
  const entries = entriesOf(values).filter(([, value]) => !Number.isNaN(value));
  const { unit, variesBy } = attributeOf(id);
  const repeats = (slot: Slot): number =>
    periodOf(slot) < 0 && variesBy.includes("period") ? periods.names.length || 1 : 1;
  // A limit that the products share bounds them all, whatever their own limits add up to.
  const shared = entries.filter(([slot]) => productOf(slot) < 0);
  if (unit === "quantity")
    return (shared.length > 0 && attributeOf(id).domain === "limit" ? shared : entries).reduce(
      (sum, [slot, value]) => sum + value * repeats(slot),
      0,
    );
  return entries.reduce((sum, [, value]) => sum + value / entries.length, 0);
}

/** The network that a draft states, or the outline of its chain. */
export function networkOf(
  draft: Draft,
  isChain: boolean,
  demandIsCeiling = false,
): { places: Place[]; routes: Route[] } {
  const flattened = (values: PlaceDraft | RouteDraft | undefined): unknown =>
    Object.fromEntries(
      Object.entries(values ?? {}).flatMap(([id, value]) => {
        if (!isAttribute(id)) return [[id, value]];
        return value === undefined || attributeOf(id).model === "chain"
          ? []
          : [[id, overall(id, value as Values, draft)]];
      }),
    );
  const places = draft.directory.names.map((name, id) =>
    placeOf(name, (isChain ? flattened(draft.places[id]) : draft.places[id]) as Place, demandIsCeiling),
  );
  return { places, routes: (isChain ? draft.routes.map(flattened) : draft.routes) as Route[] };
}
