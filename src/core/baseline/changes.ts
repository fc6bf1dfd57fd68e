/**
 * What differs between two plans for one chain, customer by customer. A customer's cost to serve is traced through the
 * plan: each place passes on the average cost of what it made and received, by product. Fixed costs, stock and
 * shortage belong to no customer.
 */

import type { SupplyChain } from "../chain/chain";
import { beyondNoise } from "./complete";
import type { PricedPlan } from "./price";

/** What stays at a place, what that cost to bring there (or earned, when maximising), and who sent how much to it. */
export interface Served {
  readonly products: Map<string | undefined, { quantity: number; unitCost: number }>;
  readonly suppliers: Map<string, number>;
}

interface Pool {
  readonly name: string;
  readonly product?: string;
  amount: number;
  had: number;
  sent: number;
  waiting: number;
  readonly onward: { readonly to: Pool; readonly quantity: number }[];
}

/** By name, for each place that has demand and gets anything. */
export function servedBy(
  chain: SupplyChain,
  { plan, freights, handlings, productions }: PricedPlan,
): Map<string, Served> {
  const pools = new Map<string, Pool>();
  function poolOf(name: string, product?: string): Pool {
    const key = product === undefined ? name : `${name}\n${product}`;
    return (
      pools.get(key) ?? pools.set(key, { name, product, amount: 0, had: 0, sent: 0, waiting: 0, onward: [] }).get(key)!
    );
  }
  const customers = new Set(chain.places.flatMap(({ name, demand }) => (demand ? name : [])));
  const served = new Map<string, Served>();
  const servedAt = (name: string): Served =>
    served.get(name) ?? served.set(name, { products: new Map(), suppliers: new Map() }).get(name)!;
  plan.balances.forEach(({ place, product, produced }, at) => {
    const pool = poolOf(chain.places[place].name, product);
    pool.had += produced;
    pool.amount += productions[at];
  });
  plan.shipments.forEach(({ route, product, quantity }, at) => {
    const from = poolOf(chain.routes[route].from, product);
    const to = poolOf(chain.routes[route].to, product);
    from.sent += quantity;
    from.onward.push({ to, quantity });
    to.had += quantity;
    to.amount += freights[at] + handlings[at];
    to.waiting++;
    if (!customers.has(to.name)) return;
    const { suppliers } = servedAt(to.name);
    suppliers.set(from.name, (suppliers.get(from.name) ?? 0) + quantity);
  });

  // Each pool is settled after those that feed it. One on a circle of shipments is settled with what it has so far.
  const settled = new Set<Pool>();
  function settleFrom(first: Pool): void {
    for (const queue = [first]; queue.length > 0;) {
      const pool = queue.pop()!;
      if (settled.has(pool)) continue;
      settled.add(pool);
      const unitCost = pool.amount / (Math.max(pool.had, pool.sent) || 1);
      const quantity = beyondNoise(pool.had - pool.sent, pool.had);
      if (quantity > 0 && customers.has(pool.name))
        servedAt(pool.name).products.set(pool.product, { quantity, unitCost });
      for (const { to, quantity } of pool.onward) {
        to.amount += quantity * unitCost;
        if (--to.waiting === 0) queue.push(to);
      }
    }
  }
  for (const pool of pools.values()) if (pool.waiting === 0) settleFrom(pool);
  for (const pool of pools.values()) settleFrom(pool);
  return served;
}

export function totalServed(served: Served | undefined): { quantity: number; amount: number } {
  const total = { quantity: 0, amount: 0 };
  for (const { quantity, unitCost } of served?.products.values() ?? []) {
    total.quantity += quantity;
    total.amount += quantity * unitCost;
  }
  return total;
}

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

function largestExcess(one: Served | undefined, other: Served | undefined): { name?: string; total: number } {
  const largest: { name?: string; total: number } = { total: 0 };
  let most = 0;
  for (const [name, quantity] of one?.suppliers ?? []) {
    const excess = beyondNoise(quantity - (other?.suppliers.get(name) ?? 0), quantity);
    largest.total += excess;
    if (excess > most) largest.name = name;
    most = Math.max(most, excess);
  }
  return largest;
}

export function changesBetween(chain: SupplyChain, before: PricedPlan, after: PricedPlan): Changes {
  const sign = chain.objective === "max" ? -1 : 1;
  const then = servedBy(chain, before);
  const now = servedBy(chain, after);
  const customers: SupplierChange[] = [];
  let upstream = 0;
  for (const customer of new Set([...then.keys(), ...now.keys()])) {
    const lost = largestExcess(then.get(customer), now.get(customer));
    const gained = largestExcess(now.get(customer), then.get(customer));
    const saving = sign * (totalServed(then.get(customer)).amount - totalServed(now.get(customer)).amount);
    const moved = Math.max(lost.total, gained.total);
    if (moved > 0) customers.push({ customer, from: lost.name, to: gained.name, moved, saving });
    else upstream += saving;
  }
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
export function volumeEffect(then: ReadonlyMap<string, Served>, now: ReadonlyMap<string, Served>): number {
  let effect = 0;
  for (const served of then.values()) effect -= totalServed(served).amount;
  for (const [name, { products }] of now)
    for (const [product, { quantity, unitCost }] of products)
      effect += quantity * (then.get(name)?.products.get(product)?.unitCost ?? unitCost);
  return effect;
}
