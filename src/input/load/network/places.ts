/** From what the lists say of each place to a `Place`, in the light of the routes. */

import type { Place } from "../../../core/sparse/network";
import { diagnosticOn, quote } from "../../../cells/values/diagnostics";
import type { PlaceDraft, PlaceValues } from "./place-values";
import { type Gathering, withoutNoise } from "./draft";

/**
 * A capacity is the supply of a place that only sends, and the demand of one that only receives, as in a table. It is
 * the throughput of one that does both, unless nothing else in the network could be the supply, or the demand.
 */
function settleCapacities({ drafts }: PlaceValues, { routes: { senders, receivers } }: Gathering): void {
  const hasNone = (field: "supply" | "demand", own: Set<number>, other: Set<number>): boolean =>
    !drafts.some((draft) => draft?.[field]) && [...own].every((id) => other.has(id));
  const [lacksSupply, lacksDemand] = [hasNone("supply", senders, receivers), hasNone("demand", receivers, senders)];
  drafts.forEach((draft, id) => {
    if (draft?.capacity === undefined) return;
    const isOrigin = senders.has(id) && (!receivers.has(id) || lacksSupply);
    const isEnd = receivers.has(id) && (!senders.has(id) || (lacksDemand && !draft.supply));
    if (isOrigin && !draft.supply) draft.supply = draft.capacity;
    else if (isEnd && !draft.demand && Number.isFinite(draft.capacity)) draft.demand = draft.capacity;
    else draft.throughput = Math.min(draft.capacity, draft.throughput ?? Infinity);
    delete draft.capacity;
  });
}

/** Where no place has a supply, those that could send are limited only by their throughputs. */
function openSupplies({ drafts }: PlaceValues, { routes, directory, reader }: Gathering): void {
  if (drafts.some((draft) => draft?.supply !== undefined)) return;
  const origins = [...routes.senders].filter((id) => !routes.receivers.has(id));
  const sources =
    origins.length > 0 ? origins : [...routes.senders].filter((id) => drafts[id]?.fixedCost !== undefined);
  for (const id of sources) (drafts[id] ??= {}).supply = drafts[id].throughput ?? Infinity;
  const unlimited = sources.filter((id) => drafts[id]!.supply === Infinity);
  if (unlimited.length === 0) return;
  const others = unlimited.length > 1 ? ", like the other sources," : "";
  const predicate = `names ${quote(directory.names[unlimited[0]])}, which${others} has no supply. It was read as having no limit.`;
  // Sources that have a cost of their own were thought about. Those in no list at all may have a supply elsewhere.
  const isUnlisted = unlimited.every((id) => Object.keys(drafts[id]!).length === 1);
  reader.notices.push({
    ...diagnosticOn(directory.cellOf(unlimited[0]), predicate),
    ...(isUnlisted && { asks: true }),
  });
}

/** A blank amount is a fault only at a place that cannot do without one. */
function reportBlanks({ drafts, blanks }: PlaceValues, { routes, directory, reader }: Gathering): void {
  for (const [id, cell] of blanks) {
    const { supply, demand, capacity, throughput } = drafts[id]!;
    const sends = routes.senders.has(id);
    if (sends === routes.receivers.has(id) || (supply ?? demand ?? capacity ?? throughput) !== undefined) continue;
    const remedy = sends ? "0 if there is none, or inf for no limit" : "0 if there is none";
    const amount = `${sends ? "supply" : "demand"} of ${quote(directory.names[id])}`;
    reader.fault(() => diagnosticOn(cell, `is blank. Enter the ${amount} as a number, ${remedy}.`));
  }
}

/** A place that only receives pays its unit cost on what arrives, since it sends nothing. */
function chargeArrivals({ drafts }: PlaceValues, { routes, directory }: Gathering, sign: number): void {
  const charges = new Map<string, number>();
  drafts.forEach((draft, id) => {
    if (!draft?.unitCost || routes.senders.has(id)) return;
    charges.set(directory.names[id], sign * draft.unitCost);
    delete draft.unitCost;
  });
  if (charges.size === 0) return;
  for (const route of routes.all) route.cost = withoutNoise(route.cost + (charges.get(route.to) ?? 0));
}

/**
 * A candidate site with a demand of its own could meet it without opening. So the demand becomes a place apart, which
 * the site reaches at no cost and the other sites by their routes.
 */
function splitSites({ drafts }: PlaceValues, { routes, directory }: Gathering): void {
  const customers = new Map<string, string>();
  [...drafts.keys()].forEach((id) => {
    const { fixedCost, supply, demand, shortageCost } = drafts[id] ?? {};
    if (fixedCost === undefined || !supply || !demand) return;
    const customer = directory.add(directory.cellOf(id), 0, `${directory.names[id]} (demand)`);
    [drafts[id], drafts[customer]] = [
      { ...drafts[id], demand: undefined },
      { demand, shortageCost },
    ];
    routes.add(id, customer, 0, "");
    customers.set(directory.names[id], directory.names[customer]);
  });
  if (customers.size > 0) for (const route of routes.all) route.to = customers.get(route.to) ?? route.to;
}

export function settlePlaces(values: PlaceValues, gathering: Gathering, isProfit: boolean): void {
  reportBlanks(values, gathering);
  settleCapacities(values, gathering);
  openSupplies(values, gathering);
  splitSites(values, gathering);
  chargeArrivals(values, gathering, isProfit ? -1 : 1);
}

/** Leaves out each value that has no effect. A fixed cost of 0 has one: it makes a candidate site. */
export function placeOf(name: string, draft: PlaceDraft = {}, demandIsCeiling = false): Place {
  const { supply, demand, unitCost, throughput = Infinity, fixedCost } = draft;
  const shortageCost = draft.shortageCost ?? (demandIsCeiling ? 0 : undefined);
  return {
    name,
    ...(supply && { supply }),
    ...(demand && { demand }),
    ...(unitCost && { unitCost }),
    ...(throughput < Infinity && { throughput }),
    ...(demand && shortageCost !== undefined && { shortageCost }),
    ...(fixedCost !== undefined && { fixedCost }),
  };
}
