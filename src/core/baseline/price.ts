/** Prices any shipments on a supply chain, by the ledger that prices the chain's own plans, and lists what they break. */

import type { ChainOptions, ChainPlan, SupplyChain } from "../chain/chain";
import { ALL } from "../chain/indexed";
import { addTripsAndBalances, indexOf, type Ledger, ledgerOf } from "../chain/ledger";
import { indexChain } from "../chain/read";
import type { TotalParts } from "../chain/summary-types";
import { type BrokenLimit, brokenLimits, type PriceRules } from "./broken";
import { balancesOf, tripsOf } from "./complete";

export type Shipments = Readonly<ChainPlan["shipments"]>;

export interface PriceOptions extends PriceRules, Pick<ChainOptions, "partLoads" | "forcedOpen"> {
  /** The sites that are open even if they send nothing. Any that sends is open. */
  readonly open?: readonly string[];
  /** What was made, kept and left unmet, where that is known. Otherwise it is worked out from the shipments. */
  readonly balances?: ChainPlan["balances"];
  /** Left out, they are as few as can carry the shipments. */
  readonly trips?: ChainPlan["trips"];
}

export interface PricedPlan {
  /** The shipments that have a cost, with their trips, balances and sites. Its status and bound mean nothing. */
  readonly plan: ChainPlan;
  readonly parts: TotalParts;
  /** Empty where the plan is feasible. */
  readonly broken: readonly BrokenLimit[];
  /** What the shipments leave at the places that have demand. */
  readonly delivered: number;
  /** For each of the plan's shipments, the places at its two ends. */
  readonly ends: { readonly from: readonly number[]; readonly to: readonly number[] };
  /** For each of the plan's shipments: the route's cost for a unit, and its whole freight, with its share of the trips. */
  readonly unitCosts: readonly number[];
  readonly freights: readonly number[];
  /** For each shipment its handling, and for each balance its production. They are signed as the parts are. */
  readonly handlings: readonly number[];
  readonly productions: readonly number[];
}

/** Sums of many amounts are good to fewer digits than one is. */
export const rounded = (sum: number): number => (Number.isInteger(sum) ? sum + 0 : Number(sum.toPrecision(12)));

/**
 * Each shipment names a route, a product and a period of the chain, and is positive. One on a closed route is broken,
 * and is otherwise passed over.
 * @throws ProblemError "invalid" or "too-large"
 */
export const pricePlan = (chain: SupplyChain, shipments: Shipments, options?: PriceOptions): PricedPlan =>
  pricerFor(chain, [shipments])(shipments, options);

/** `pricePlan` for several plans on one chain. They use few of what may be millions of routes, so only those are indexed. */
export function pricerFor(
  given: SupplyChain,
  plans: readonly Shipments[],
): (shipments: Shipments, options?: PriceOptions) => PricedPlan {
  const numbers = new Int32Array(given.routes.length).fill(-1);
  for (const shipments of plans) for (const { route } of shipments) numbers[route] = 0;
  const routes: number[] = [];
  given.routes.forEach(({ minimum }, route) => {
    if (numbers[route] === 0 || minimum) numbers[route] = routes.push(route) - 1;
  });
  const chain = indexChain({ ...given, routes: routes.map((route) => given.routes[route]) });
  const inGiven = <Row extends { readonly route?: number }>(row: Row): Row =>
    row.route === undefined ? row : { ...row, route: routes[row.route] };

  return (shipments, options = {}) => {
    const { names, from, to, fixedCost } = chain.outline;
    const all = shipments.map(({ route, product, period, quantity }) => ({
      route: numbers[route],
      product,
      period,
      quantity,
    }));
    const sends = new Uint8Array(names.length);
    for (const { route } of all) sends[from[route]] = 1;
    const kept = new Set([...(options.open ?? []), ...(options.forcedOpen ?? [])]);
    const open = names.filter((name, place) => !Number.isNaN(fixedCost[place]) && (sends[place] || kept.has(name)));
    const trips = options.trips?.flatMap((run) =>
      numbers[run.route] < 0 ? [] : { ...run, route: numbers[run.route] },
    );
    const plan: ChainPlan = {
      status: "stopped",
      total: 0,
      bound: 0,
      open,
      shipments: all,
      trips: [],
      balances: [],
    };
    let ledger = ledgerOf(chain, plan);
    const isClosed = ledger.unitCosts.map(Number.isNaN);
    const closed = shipments
      .filter((_, at) => isClosed[at])
      .map(({ quantity, ...keys }): BrokenLimit => ({ kind: "closed", ...keys, limit: 0, actual: quantity }));
    if (closed.length > 0) {
      plan.shipments = all.filter((_, at) => !isClosed[at]);
      ledger = ledgerOf(chain, plan);
    }

    const { balances, imbalances } = options.balances
      ? { balances: options.balances, imbalances: [] }
      : balancesOf(ledger);
    plan.balances = balances;
    plan.trips = trips ?? tripsOf(ledger, options.partLoads ?? false);
    addTripsAndBalances(ledger, plan);
    const sums = Object.entries(ledger.parts);
    const total = rounded(sums.reduce((sum, [, { value }]) => sum + value, 0));
    const ends = {
      from: plan.shipments.map(({ route }) => from[route]),
      to: plan.shipments.map(({ route }) => to[route]),
    };
    const hasDemand = names.map((_, place) => Number(chain.hasDemand(place)));
    let delivered = 0;
    plan.shipments.forEach(({ quantity }, at) => {
      delivered += quantity * (hasDemand[ends.to[at]] - hasDemand[ends.from[at]]);
    });
    return {
      plan: {
        ...plan,
        total,
        bound: total,
        shipments: shipments.filter((_, at) => !isClosed[at]),
        trips: plan.trips.map(inGiven),
      },
      parts: Object.fromEntries(sums.map(([part, { value }]) => [part, rounded(value)])) as Record<
        keyof TotalParts,
        number
      >,
      broken: [...closed, ...Array.from(brokenLimits(ledger, plan, imbalances, options), inGiven)],
      delivered: rounded(delivered),
      ends,
      unitCosts: ledger.unitCosts,
      ...amountsOf(ledger, plan),
    };
  };
}

function amountsOf(ledger: Ledger, plan: ChainPlan): Pick<PricedPlan, "freights" | "handlings" | "productions"> {
  const { chain, carried, trips, unitCosts } = ledger;
  const { grids, sign } = chain;
  const productAt = indexOf(chain.productNames);
  const periodAt = indexOf(chain.periodNames);
  return {
    freights: plan.shipments.map(({ route, quantity, product, period: name }, at) => {
      const period = periodAt(name);
      const paid = trips[route * chain.periods + period] * (chain.constant("tripCost", route) ?? 0);
      const share = paid && (quantity * chain.sizes[productAt(product)]) / carried.at(route, ALL, period);
      return quantity * unitCosts[at] + sign * paid * share;
    }),
    handlings: plan.shipments.map(
      ({ route, quantity, product, period }) =>
        sign *
        quantity *
        chain.value(grids.unitCost[chain.outline.from[route]], productAt(product), periodAt(period), 0),
    ),
    productions: plan.balances.map(
      ({ place, produced, product, period }) =>
        sign * produced * chain.value(grids.productionCost[place], productAt(product), periodAt(period), 0),
    ),
  };
}
