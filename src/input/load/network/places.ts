/** The rules that settle what the lists say of a place in the light of its routes. */

import { type GridView, subview } from "../../../cells/sheet/grid-view";
import { diagnosticOn, quote } from "../../../cells/values/diagnostics";
import type { Draft, Origin, PlaceDraft } from "./draft";
import {
  entriesOf,
  hasAny,
  periodOf,
  productOf,
  slotOf,
  statedFor,
  type Values,
  withCharge,
  withValue,
} from "./values";

const originOf = ({ origins }: Draft, id: number, ...fields: Origin["field"][]): Origin | undefined =>
  origins[id]?.find(({ field }) => fields.includes(field));

/** A blank amount is a fault only at a place that cannot do without one. */
function reportBlanks({ places, blanks, senders, receivers, directory, reader }: Draft): void {
  for (const [id, cell] of blanks) {
    const { supply, demand, capacity, throughput, openingStock } = places[id]!;
    const sends = senders.has(id);
    if (sends === receivers.has(id) || (supply ?? demand ?? capacity ?? throughput ?? openingStock) !== undefined)
      continue;
    const remedy = sends ? "0 if there is none, or inf for no limit" : "0 if there is none";
    const amount = `${sends ? "supply" : "demand"} of ${quote(directory.names[id])}`;
    reader.fault(() => diagnosticOn(cell, `is blank. Enter the ${amount} as a number, ${remedy}.`, "blank-cell"));
  }
}

/**
 * Makes the demand of some places a place apart, at which their incoming routes then end. Gives each one's new number.
 */
function splitOffDemand(ids: readonly number[], draft: Draft): Map<number, number> {
  const { places, directory, receivers } = draft;
  const customers = new Map<number, number>();
  for (const id of ids) {
    const { demand, shortageCost, priority, minFill, ...rest } = places[id]!;
    const customer = directory.add(directory.cellOf(id), 0, `${directory.names[id]} (demand)`);
    places[id] = rest;
    places[customer] = { demand, shortageCost, priority, minFill };
    draft.splitFrom.set(customer, id);
    draft.origins[customer] = draft.origins[id];
    if (receivers.delete(id)) receivers.add(customer);
    customers.set(id, customer);
  }
  const names = new Map([...customers].map((pair) => pair.map((id) => directory.names[id]) as [string, string]));
  if (names.size > 0) for (const route of draft.routes) route.to = names.get(route.to) ?? route.to;
  return customers;
}

/**
 * A priced route from a place to itself shows that one name stands for a source and for a customer. That is so where
 * two lists give the name its supply and its demand, and for all such names in a list of one stage:
 *
 *     From  To  Cost      Place  Supply  Demand
 *        1   1     4          1      30      20
 *        1   2     6          2      40      25
 *        2   1     5
 *
 * Any other such route in a list is queried. The diagonal of a matrix often holds only a filler, and is passed over.
 */
function splitNamesakes(draft: Draft): void {
  const { places, ownRoutes, senders, receivers, directory, reader } = draft;
  if (ownRoutes.length === 0) return;
  const isTwoSided = (id: number): boolean =>
    hasAny(places[id]?.demand) && hasAny(places[id]!.supply ?? places[id]!.capacity);
  const listed = ownRoutes.filter(({ isMatrix }) => !isMatrix);
  const hubs = [...senders].filter((id) => receivers.has(id));
  const isOneStage = hubs.every(isTwoSided) && ownRoutes.every(({ place }) => isTwoSided(place));
  const isInTwoLists = (id: number): boolean =>
    isTwoSided(id) && originOf(draft, id, "supply", "capacity")?.list !== originOf(draft, id, "demand")?.list;
  const ids = isOneStage
    ? [...hubs, ...ownRoutes.map(({ place }) => place)]
    : listed.map(({ place }) => place).filter(isInTwoLists);
  const customers = splitOffDemand([...new Set(ids)], draft);
  for (const { place, route } of ownRoutes) {
    const customer = customers.get(place);
    if (customer !== undefined)
      draft.addRoute(place, customer, Object.assign(route, { to: directory.names[customer] }));
  }
  const split = listed.find(({ place }) => customers.has(place));
  if (split && !isOneStage)
    reader.notice(
      split.cell,
      `prices a route from ${quote(split.route.from)} to itself, so its supply and its demand were read as two places.`,
    );
  const dropped = listed.find(
    ({ place }) => !customers.has(place) && hasAny(places[place]?.demand) && senders.has(place),
  );
  if (dropped)
    reader.notice(
      dropped.cell,
      `prices a route from ${quote(dropped.route.from)} to itself, which was not used, so it meets its own demand at no cost. To charge that, give the customer a name of its own.`,
    );
}

const lesserOf = (limits: Values, others: Values | undefined): Values =>
  entriesOf(limits).reduce<Values | undefined>(
    (least, [slot, limit]) => withValue(least, slot, Math.min(limit, statedFor(least, slot) ?? Infinity)),
    others,
  )!;

/**
 * A capacity is the supply of a place that only sends, and the demand of one that only receives, as in a table. It is
 * the throughput of one that does both, unless nothing else in the network could be the supply, or the demand.
 * A 0 there is no limit if the column has 0 for customers too, since it then only marks the places without a supply.
 */
function settleCapacities(draft: Draft): void {
  const { places, senders, receivers, directory, reader } = draft;
  const hasNone = (field: "supply" | "demand", own: Set<number>, other: Set<number>): boolean =>
    !places.some((place) => hasAny(place?.[field])) && [...own].every((id) => other.has(id));
  const lacksSupply = hasNone("supply", senders, receivers);
  const lacksDemand = hasNone("demand", receivers, senders);
  const isFiller = places.some((place, id) => place?.capacity === 0 && hasAny(place.demand) && !senders.has(id));
  let isSaid = false;
  places.forEach((place, id) => {
    if (place?.capacity === undefined) return;
    const { capacity } = place;
    delete place.capacity;
    const isOrigin = senders.has(id) && (!receivers.has(id) || lacksSupply);
    const isEnd = receivers.has(id) && (!senders.has(id) || (lacksDemand && !hasAny(place.supply)));
    if (isOrigin && capacity === 0 && isFiller && hasAny(place.supply)) return;
    if (isOrigin && !hasAny(place.supply)) place.supply = capacity;
    else if (isEnd && !hasAny(place.demand) && capacity !== Infinity) place.demand = capacity;
    else if (capacity !== 0 || !isFiller || !senders.has(id) || !receivers.has(id))
      place.throughput = lesserOf(capacity, place.throughput);
    else if (!isSaid) {
      isSaid = true;
      const { column, row, across } = originOf(draft, id, "capacity")!;
      const predicate = `gives ${quote(directory.names[id])} a capacity of 0, as it does the customers, so that was read as no supply and no limit. To shut it, give it a throughput of 0.`;
      reader.notice(subview(column.cells, row, across, 1, 1), predicate);
    }
  });
}

/** A fixed cost of 0 marks no site if customers have it too, since the column is then filled with zeros. */
function dropFillerSites(draft: Draft): void {
  const { places, senders } = draft;
  const zeros = [...places.keys()].filter((id) => places[id]?.fixedCost === 0 && originOf(draft, id, "fixedCost"));
  const isFiller = zeros.some((id) => hasAny(places[id]!.demand) && !senders.has(id));
  if (isFiller && places.some((place) => hasAny(place?.fixedCost)))
    for (const id of zeros) delete places[id]!.fixedCost;
}

/** Where no place has a supply, those that could send are limited only by their throughputs. Beside stock, only those in no list are. */
function openSupplies({ places, senders, receivers, directory, reader }: Draft): void {
  if (places.some((place) => place?.supply !== undefined)) return;
  const hasStock = places.some((place) => hasAny(place?.openingStock));
  const origins = [...senders].filter((id) => !receivers.has(id) && !(hasStock && places[id]));
  const sources =
    origins.length > 0 || hasStock ? origins : [...senders].filter((id) => places[id]?.fixedCost !== undefined);
  for (const id of sources) (places[id] ??= {}).supply = places[id].throughput ?? Infinity;
  const unlimited = sources.filter((id) => places[id]!.supply === Infinity);
  if (unlimited.length === 0) return;
  const others = unlimited.length > 1 ? ", like the other sources," : "";
  const predicate = `names ${quote(directory.names[unlimited[0]])}, which${others} has no supply. It was read as having no limit.`;
  // Sources that have a cost of their own were thought about. Those in no list at all may have a supply elsewhere,
  // unless all the workbook's lists were looked at, each of which is then used or asked about.
  const isWholeBook = directory.cellOf(unlimited[0]).backing.field === "lists";
  if (!isWholeBook && unlimited.every((id) => Object.keys(places[id]!).length === 1))
    reader.question(directory.cellOf(unlimited[0]), predicate);
  else reader.notice(directory.cellOf(unlimited[0]), predicate);
}

/**
 * A candidate site with a demand of its own could meet it without opening. So the demand becomes a place apart, which
 * the site reaches at no cost and the other sites by their routes.
 */
function splitSites(draft: Draft): void {
  const isOwnCustomer = ({ fixedCost, supply, demand }: PlaceDraft = {}): boolean =>
    fixedCost !== undefined && hasAny(supply) && hasAny(demand);
  const sites = [...draft.places.keys()].filter((id) => isOwnCustomer(draft.places[id]));
  for (const [site, customer] of splitOffDemand(sites, draft))
    draft.addRoute(site, customer, draft.newRoute(site, customer, 0));
}

/** A place that only receives pays its unit cost on what arrives, since it sends nothing. */
function chargeArrivals({ places, routes, senders, directory, slots }: Draft, sign: number): void {
  const charges = new Map<string, Values>();
  places.forEach((place, id) => {
    if (!hasAny(place?.unitCost) || senders.has(id)) return;
    charges.set(directory.names[id], place!.unitCost!);
    delete place!.unitCost;
  });
  if (charges.size === 0) return;
  for (const route of routes)
    if (charges.has(route.to)) route.cost = withCharge(route.cost, charges.get(route.to)!, slots, sign);
}

/** A production cost is paid on what a place originates, so it is never paid at one that only works on what it receives. */
function queryProductionCosts(draft: Draft): void {
  const { places, senders, receivers, directory, reader } = draft;
  const id = places.findIndex(
    (place, at) => hasAny(place?.productionCost) && !hasAny(place!.supply) && senders.has(at) && receivers.has(at),
  );
  if (id < 0) return;
  const { column, row, across } = originOf(draft, id, "productionCost")!;
  reader.question(
    subview(column.cells, row, across, 1, 1),
    `is a production cost at ${quote(directory.names[id])}, which has no supply and so never pays it. Give it a supply, or say that the column is a cost of each unit sent.`,
  );
}

/**
 * A list of plants and products says which plant makes what, where another list gives the plants their supplies:
 *
 *     Plant  Capacity      Plant  Product  Production cost
 *     Leeds       100      Leeds  Cola                  11   <- and no Water
 */
function limitToProductsMade(draft: Draft): void {
  const { places, products, directory, reader } = draft;
  places.forEach((place, id) => {
    const made = new Set(entriesOf(place?.productionCost).map(([slot]) => productOf(slot)));
    const supplies = entriesOf(place?.supply);
    if (made.size === 0 || made.has(-1) || made.size === products.names.length) return;
    const { list, column, row, across } = originOf(draft, id, "productionCost")!;
    const isShared = supplies.length > 0 && supplies.every(([slot]) => productOf(slot) < 0);
    if (!isShared || originOf(draft, id, "supply", "capacity")?.list === list) return;
    const own = supplies.flatMap(([slot]) =>
      [...made].map((product) => [slotOf(product, periodOf(slot)), Infinity] as const),
    );
    place!.supply = new Map([...supplies, ...own]);
    const missing = products.names.find((_, product) => !made.has(product))!;
    reader.notice(
      subview(column.cells, row, across, 1, 1),
      `is in a list that gives ${quote(directory.names[id])} no production cost for ${quote(missing)}, so it makes only the products listed.`,
    );
  });
}

/** In an assignment, each place that sends has 1, and each that receives needs 1. */
export function poseAssignment({ places, senders, receivers, reader }: Draft, cells: GridView): void {
  for (const id of senders) places[id] = { supply: 1 };
  for (const id of receivers) places[id] = { demand: 1 };
  reader.notice(
    cells,
    "has no supplies or demands, so it was read as an assignment, in which each name is used at most once.",
  );
}

/** Carriers that state no capacity take any volume. */
export function poseTender({ places, senders }: Draft): void {
  if (places.some((place) => (place?.supply ?? place?.capacity) !== undefined)) return;
  for (const id of senders) (places[id] ??= {}).supply = Infinity;
}

export function settlePlaces(draft: Draft, isProfit: boolean): void {
  reportBlanks(draft);
  splitNamesakes(draft);
  settleCapacities(draft);
  dropFillerSites(draft);
  openSupplies(draft);
  queryProductionCosts(draft);
  limitToProductsMade(draft);
  splitSites(draft);
  chargeArrivals(draft, isProfit ? -1 : 1);
}
