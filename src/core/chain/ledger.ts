/** A plan's quantities and money, added up by place or route, product and period. The gate and the summary read it. */

import { Row } from "../gate/gate";
import type { ChainPlan } from "./chain";
import { ALL, type IndexedChain } from "./indexed";
import type { TotalParts } from "./summary-types";

/** The quantities of each place, or of each route, by product and period. */
export class Account {
  private readonly values: Float64Array;

  constructor(
    private readonly chain: IndexedChain,
    owners: number,
  ) {
    this.values = new Float64Array(owners * chain.products * chain.periods);
  }

  add(owner: number, product: number, period: number, quantity: number): void {
    this.values[(owner * this.chain.periods + period) * this.chain.products + product] += quantity;
  }

  /** For ALL products, each unit counts as its size. */
  at(owner: number, product: number, period: number): number {
    const { products, periods, sizes } = this.chain;
    const first = (owner * periods + period) * products;
    if (product !== ALL) return this.values[first + product];
    let total = 0;
    for (let each = 0; each < products; each++) total += sizes[each] * this.values[first + each];
    return total;
  }
}

export interface Ledger {
  readonly chain: IndexedChain;
  /** By route, in the period of departure. */
  readonly carried: Account;
  /** By route and then by period. */
  readonly trips: Float64Array;
  readonly sent: Account;
  readonly arrived: Account;
  readonly produced: Account;
  readonly unmet: Account;
  readonly stock: Account;
  /** By place. One that is no candidate is open. */
  readonly open: readonly boolean[];
  /** For each shipment, the route's cost for a unit, which is NaN if the route is closed to it. */
  readonly unitCosts: number[];
  /** By place: the part of freight and handling that is for what it sends. */
  readonly variable: Float64Array;
  /** As they count in the total. */
  readonly parts: Readonly<Record<keyof TotalParts, Row>>;
}

export function ledgerOf(chain: IndexedChain, plan: ChainPlan): Ledger {
  const { grids, sign, periods } = chain;
  const { names, from, to, fixedCost } = chain.outline;
  const productAt = indexOf(chain.productNames);
  const periodAt = indexOf(chain.periodNames);
  const opened = new Set(plan.open);
  const ofPlaces = (): Account => new Account(chain, names.length);
  const ledger: Ledger = {
    chain,
    carried: new Account(chain, from.length),
    trips: new Float64Array(from.length * periods),
    sent: ofPlaces(),
    arrived: ofPlaces(),
    produced: ofPlaces(),
    unmet: ofPlaces(),
    stock: ofPlaces(),
    open: names.map((name, place) => Number.isNaN(fixedCost[place]) || opened.has(name)),
    unitCosts: [],
    variable: new Float64Array(names.length),
    parts: {
      production: new Row(),
      freight: new Row(),
      handling: new Row(),
      stock: new Row(),
      sites: new Row(),
      shortage: new Row(),
    },
  };
  const { parts } = ledger;
  for (const shipment of plan.shipments) {
    const { route, quantity } = shipment;
    const product = productAt(shipment.product);
    const period = periodAt(shipment.period);
    const arrival = period + (chain.constant("leadTime", route) ?? 0);
    const cost = arrival < periods ? chain.value(grids.cost[route], product, period, NaN) : NaN;
    ledger.unitCosts.push(cost);
    ledger.carried.add(route, product, period, quantity);
    ledger.sent.add(from[route], product, period, quantity);
    if (arrival < periods) ledger.arrived.add(to[route], product, arrival, quantity);
    parts.freight.add(quantity * cost);
    const handling = sign * quantity * chain.value(grids.unitCost[from[route]], product, period, 0);
    parts.handling.add(handling);
    ledger.variable[from[route]] += quantity * cost + handling;
  }
  addTripsAndBalances(ledger, plan);
  fixedCost.forEach((cost, place) => !Number.isNaN(cost) && ledger.open[place] && parts.sites.add(sign * cost));
  return ledger;
}

/** Enters the rest of a plan, which can be worked out from the ledger of its shipments alone. */
export function addTripsAndBalances(ledger: Ledger, plan: Pick<ChainPlan, "trips" | "balances">): void {
  const { chain, parts } = ledger;
  const { grids, sign, periods } = chain;
  const { from } = chain.outline;
  const productAt = indexOf(chain.productNames);
  const periodAt = indexOf(chain.periodNames);
  for (const { route, period, trips } of plan.trips) {
    ledger.trips[route * periods + periodAt(period)] += trips;
    const paid = sign * trips * (chain.constant("tripCost", route) ?? 0);
    parts.freight.add(paid);
    ledger.variable[from[route]] += paid;
  }
  for (const balance of plan.balances) {
    const { place, produced, unmet, stock } = balance;
    const product = productAt(balance.product);
    const period = periodAt(balance.period);
    const penalty = chain.value(grids.shortageCost[place], product, period, Infinity);
    ledger.produced.add(place, product, period, produced);
    ledger.unmet.add(place, product, period, unmet);
    ledger.stock.add(place, product, period, stock);
    parts.production.add(sign * produced * chain.value(grids.productionCost[place], product, period, 0));
    parts.stock.add(sign * stock * chain.value(grids.holdingCost[place], product, period, 0));
    if (penalty < Infinity) parts.shortage.add(sign * unmet * penalty);
  }
}

/** The most that a place may originate, send or keep, or a route carry, with the account that each is held against. */
export const LIMITS = [
  { field: "supply", account: "produced" },
  { field: "throughput", account: "sent" },
  { field: "storage", account: "stock" },
  { field: "capacity", account: "carried" },
] as const;

export function indexOf(names: readonly string[]): (name: string | undefined) => number {
  const index = new Map<string, number>();
  names.forEach((name, at) => index.set(name, at));
  return (name) => (name === undefined ? 0 : (index.get(name) ?? 0));
}
