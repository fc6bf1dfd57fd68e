/**
 * What differs between two plans for one chain, customer by customer. A customer's cost to serve is traced through the
 * plan: each place passes on the average cost of what it made and received, by product. Fixed costs, stock and
 * shortage belong to no customer.
 */

import type { SupplyChain } from "../chain/chain";
import { indexOf } from "../chain/ledger";
import { beyondNoise } from "./complete";
import type { PricedPlan } from "./price";

/** By place and then by product: what stays at a customer, and what a unit cost to bring there, or earned. */
export interface Served {
  readonly products: number;
  readonly quantities: Float64Array;
  readonly unitCosts: Float64Array;
}

/** For each owner its first item, and for each item the next of the same owner, or -1. */
function linked(
  owners: number,
  items: number,
  ownerOf: (item: number) => number,
): { first: Int32Array; next: Int32Array } {
  const first = new Int32Array(owners).fill(-1);
  const next = new Int32Array(items);
  for (let item = items - 1; item >= 0; item--) {
    next[item] = first[ownerOf(item)];
    first[ownerOf(item)] = item;
  }
  return { first, next };
}

export function servedBy(chain: SupplyChain, { plan, ends, freights, handlings, productions }: PricedPlan): Served {
  const { shipments } = plan;
  const productAt = indexOf(chain.products?.map(({ name }) => name) ?? []);
  const products = chain.products?.length || 1;
  // A pool is one product at one place.
  const pools = chain.places.length * products;
  const amount = new Float64Array(pools);
  const had = new Float64Array(pools);
  const sent = new Float64Array(pools);
  const waiting = new Int32Array(pools);
  plan.balances.forEach(({ place, product, produced }, at) => {
    had[place * products + productAt(product)] += produced;
    amount[place * products + productAt(product)] += productions[at];
  });
  const startOf = (at: number): number => ends.from[at] * products + productAt(shipments[at].product);
  const endOf = (at: number): number => ends.to[at] * products + productAt(shipments[at].product);
  shipments.forEach(({ quantity }, at) => {
    const end = endOf(at);
    sent[startOf(at)] += quantity;
    had[end] += quantity;
    amount[end] += freights[at] + handlings[at];
    waiting[end]++;
  });

  // Each pool is settled after those that feed it. One on a circle of shipments is settled with what it has so far.
  const onward = linked(pools, shipments.length, startOf);
  const unitCosts = new Float64Array(pools).fill(NaN);
  const queue: number[] = [];
  function settleFrom(first: number): void {
    for (let pool: number | undefined = first; pool !== undefined; pool = queue.pop()) {
      if (!Number.isNaN(unitCosts[pool])) continue;
      unitCosts[pool] = amount[pool] / (Math.max(had[pool], sent[pool]) || 1);
      for (let at = onward.first[pool]; at >= 0; at = onward.next[at]) {
        const end = endOf(at);
        amount[end] += shipments[at].quantity * unitCosts[pool];
        if (--waiting[end] === 0) queue.push(end);
      }
    }
  }
  for (let pool = 0; pool < pools; pool++) if (waiting[pool] === 0) settleFrom(pool);
  for (let pool = 0; pool < pools; pool++) settleFrom(pool);
  const quantities = had.map((all, pool) =>
    chain.places[Math.floor(pool / products)].demand ? beyondNoise(all - sent[pool], all) : 0,
  );
  return { products, quantities, unitCosts };
}

function amountAt({ products, quantities, unitCosts }: Served, place: number): number {
  let amount = 0;
  for (let pool = place * products; pool < (place + 1) * products; pool++) amount += quantities[pool] * unitCosts[pool];
  return amount;
}

export const isServed = ({ products, quantities }: Served, place: number): boolean =>
  quantities.subarray(place * products, (place + 1) * products).some(Boolean);

export interface SupplierChange {
  readonly customer: string;
  /** The suppliers that lose and gain the most. One is missing where the customer gets more, or less, in all. */
  readonly from?: string;
  readonly to?: string;
  readonly moved: number;
  /** The fall in its cost to serve, or the rise in its profit. */
  readonly saving: number;
}

/** A group of changes that belong together. The savings of all the moves add up to the whole saving. */
export interface Move {
  /**
   * "sites" opens and shuts sites, with the customers who move for that. "supplier" moves customers between two places.
   * "upstream" is the change in the cost to serve those who keep their suppliers, and "rest" is stock and shortage.
   */
  readonly kind: "sites" | "supplier" | "upstream" | "rest";
  readonly changes: readonly SupplierChange[];
  readonly saving: number;
}

export interface Changes {
  readonly opened: readonly string[];
  readonly shut: readonly string[];
  /** Both lists have the largest saving first. */
  readonly customers: readonly SupplierChange[];
  readonly moves: readonly Move[];
}

/** Gives, for a customer, what it gets less of and more of in all, and the suppliers that lose and gain the most. */
function shiftsBetween(
  { places }: SupplyChain,
  plans: readonly PricedPlan[],
): (place: number) => Omit<SupplierChange, "customer" | "saving"> {
  const inbound = plans.map(({ ends }) => linked(places.length, ends.to.length, (at) => ends.to[at]));
  const net = new Float64Array(places.length);
  return (place) => {
    const senders: number[] = [];
    let size = 0;
    for (let side = 0; side < 2; side++) {
      const { plan, ends } = plans[side];
      for (let at = inbound[side].first[place]; at >= 0; at = inbound[side].next[at]) {
        senders.push(ends.from[at]);
        net[ends.from[at]] += (side > 0 ? 1 : -1) * plan.shipments[at].quantity;
        size += plan.shipments[at].quantity;
      }
    }
    const lost = { total: 0, most: 0, sender: -1 };
    const gained = { total: 0, most: 0, sender: -1 };
    for (const sender of senders) {
      const own = net[sender] < 0 ? lost : gained;
      const quantity = beyondNoise(Math.abs(net[sender]), size);
      net[sender] = 0;
      own.total += quantity;
      if (quantity > own.most) own.sender = sender;
      own.most = Math.max(own.most, quantity);
    }
    return {
      from: places[lost.sender]?.name,
      to: places[gained.sender]?.name,
      moved: Math.max(lost.total, gained.total),
    };
  };
}

export function changesBetween(chain: SupplyChain, before: PricedPlan, after: PricedPlan): Changes {
  const sign = chain.objective === "max" ? -1 : 1;
  const then = servedBy(chain, before);
  const now = servedBy(chain, after);
  const shiftAt = shiftsBetween(chain, [before, after]);
  const customers: SupplierChange[] = [];
  let upstream = 0;
  chain.places.forEach(({ name, demand }, place) => {
    if (!demand) return;
    const saving = sign * (amountAt(then, place) - amountAt(now, place));
    const shift = shiftAt(place);
    if (shift.moved > 0) customers.push({ customer: name, ...shift, saving });
    else upstream += saving;
  });
  const bySaving = (a: { saving: number }, b: { saving: number }): number => b.saving - a.saving;
  customers.sort(bySaving);

  const only = (one: PricedPlan, other: PricedPlan): string[] => {
    const others = new Set(other.plan.open);
    return one.plan.open.filter((name) => !others.has(name));
  };
  const opened = only(after, before);
  const shut = only(before, after);
  const sites = new Set([...opened, ...shut]);
  const groups = new Map<string, SupplierChange[]>(sites.size > 0 ? [["", []]] : []);
  for (const change of customers) {
    const key = sites.has(change.from!) || sites.has(change.to!) ? "" : `${change.from}\n${change.to}`;
    if (groups.get(key)?.push(change) === undefined) groups.set(key, [change]);
  }
  const moves = [...groups].map(([key, changes]): Move => {
    const fixed = key === "" ? sign * (before.parts.sites - after.parts.sites) : 0;
    return {
      kind: key ? "supplier" : "sites",
      changes,
      saving: changes.reduce((sum, { saving }) => sum + saving, fixed),
    };
  });
  const rest = moves.reduce(
    (left, { saving }) => left - saving,
    sign * (before.plan.total - after.plan.total) - upstream,
  );
  for (const [kind, saving] of [
    ["upstream", upstream],
    ["rest", rest],
  ] as const)
    if (beyondNoise(Math.abs(saving), Math.abs(before.plan.total))) moves.push({ kind, changes: [], saving });
  return { opened, shut, customers, moves: moves.sort(bySaving) };
}

/**
 * What the change in each customer's quantity adds to the total, at the cost to serve it in the earlier plan. A new
 * customer, or a product that is new to one, counts at its cost in the later plan.
 */
export function volumeEffect(then: Served, now: Served): number {
  return then.quantities.reduce(
    (effect, earlier, pool) => effect + (now.quantities[pool] - earlier) * (earlier > 0 ? then : now).unitCosts[pool],
    0,
  );
}
