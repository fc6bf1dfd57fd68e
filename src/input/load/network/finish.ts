/** From a draft to the library's network or supply chain, with the way back from each of its values to a cell. */

import { areaOf, type GridView, isOnSheet, placeName, subview, textAt } from "../../../cells/sheet/grid-view";
import { quote } from "../../../cells/values/diagnostics";
import type { SupplyChain, Varying } from "../../../core/chain/chain";
import { type AttributeId, attributeOf, attributesWith, isAttribute } from "../../../core/model/attributes";
import type { Place, Route } from "../../../core/sparse/network";
import { columnFor } from "../../mapping/mapping";
import type { Draft, PlaceDraft, RouteDraft } from "./draft";
import { eachRecord, type ListKeys } from "./keys";
import { costColumns } from "./route-costs";
import type { LabelledNetwork, ValuePosition } from "./types";
import { costFor, entriesOf, hasAny, periodOf, productOf, type Slot, statedFor, type Values } from "./values";

/** The attributes that must name their product where there are several, as they are no limits that could be shared. */
const OF_ONE_PRODUCT: readonly string[] = ["demand", "safetyStock", "openingStock"];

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

const NETWORK_ATTRIBUTES = attributesWith({ owner: "place", model: "network" });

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
  // No entry can close a route to one product, so a cost for all is then stated for each of the others.
  const isPartlyClosed = [...values.values()].some(Number.isNaN);
  const entries = isPartlyClosed ? slots().map((slot) => [slot, costFor(values, slot) ?? NaN]) : [...values];
  return entries
    .filter(([slot, value]) => !Number.isNaN(value) && (value !== 0 || productOf(slot) >= 0 || !isOfOneProduct(id)))
    .map(([slot, value]) => ({
      ...(productOf(slot) >= 0 && { product: products.names[productOf(slot)] }),
      ...(periodOf(slot) >= 0 && { period: periods.names[periodOf(slot)] }),
      value,
    }));

  function isOfOneProduct(own: AttributeId): boolean {
    return OF_ONE_PRODUCT.includes(own) && products.names.length > 1;
  }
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
  if (unit === "quantity") return entries.reduce((sum, [slot, value]) => sum + value * repeats(slot), 0);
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

/** A place's cells are kept as they are read. Routes may be millions, so their lists are searched again on demand. */
export function cellFinder(routeLists: readonly ListKeys[], draft: Draft): LabelledNetwork["cellOf"] {
  const { directory, products, periods } = draft;
  const cellAt = (position: ValuePosition): GridView | undefined => {
    const { field = "", product, period } = position;
    /** How well a record's keys fit those that are asked for: 2 for both, and below 0 where one differs. */
    const fit = (slot: Slot): number => {
      const of = (id: number, name: string | undefined, names: typeof products): number =>
        id < 0 || name === undefined ? 0 : id === names.find(name) ? 1 : -3;
      return of(productOf(slot), product, products) + of(periodOf(slot), period, periods);
    };
    let best: GridView | undefined;
    let bestFit = -1;
    const offer = (cells: GridView, row: number, across: number, score: number): void => {
      if (score <= bestFit) return;
      best = subview(cells, row, across, 1, 1);
      bestFit = score;
    };
    if ("place" in position) {
      for (const { field: own, slot, column, row, across } of draft.origins[position.place] ?? [])
        if (own === field || (own === "capacity" && isAttribute(field) && attributeOf(field).unit === "quantity"))
          offer(column.cells, row, across, fit(slot) + (own === field ? 0.5 : 0));
      return best ?? (position.place < directory.names.length ? directory.cellOf(position.place) : undefined);
    }
    const route = draft.routes[position.route];
    if (!route) return undefined;
    const carrier = draft.carriers[position.route];
    for (const keys of routeLists) {
      const { list } = keys;
      const own =
        field === "cost" ? costColumns(list, draft.rate).parts[0] : isAttribute(field) && columnFor(list, field);
      const { cells } = own || columnFor(list, "from")!;
      const carriers = columnFor(list, "carrier")?.cells;
      const start = directory.find(route.from);
      const end = directory.find(route.to);
      eachRecord(keys, (row, across, from, to, slot) => {
        if (from !== start || to !== end || (carriers && textAt(carriers, row) !== carrier)) return;
        offer(cells, row, own ? across : 0, fit(slot) + (own ? 0.5 : 0));
      });
    }
    return best;
  };
  return (position) => {
    const cell = cellAt(position);
    return cell && { name: placeName(cell), ...(isOnSheet(cell) && { area: areaOf(cell) }) };
  };
}
