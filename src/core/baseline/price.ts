/** Prices any shipments on a supply chain, by the ledger that prices the chain's own plans, and lists what they break. */

import type { ChainOptions, ChainPlan, SupplyChain } from "../chain/chain";
import { ALL } from "../chain/indexed";
import { indexOf, type Ledger, ledgerOf } from "../chain/ledger";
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
export function pricePlan(given: SupplyChain, shipments: Shipments, options: PriceOptions = {}): PricedPlan {
  // A plan uses few of what may be millions of routes, so only those that matter are indexed.
  const numberOf = new Map(shipments.map(({ route }) => [route, 0]));
  given.routes.forEach(({ minimum }, route) => minimum && numberOf.set(route, 0));
  const routes = [...numberOf.keys()];
  routes.forEach((route, at) => numberOf.set(route, at));
  const chain = indexChain({ ...given, routes: routes.map((route) => given.routes[route]) });
  const inGiven = <Row extends { readonly route?: number }>(row: Row): Row =>
    row.route === undefined ? row : { ...row, route: routes[row.route] };

  const { names, fixedCost } = chain.outline;
  const used = new Set(shipments.map(({ route }) => given.routes[route].from));
  for (const name of [...(options.open ?? []), ...(options.forcedOpen ?? [])]) used.add(name);
  const open = names.filter((name, place) => used.has(name) && !Number.isNaN(fixedCost[place]));
  const all = shipments.map((shipment) => ({ ...shipment, route: numberOf.get(shipment.route)! }));
  const bare: ChainPlan = { status: "stopped", total: 0, bound: 0, open, shipments: all, trips: [], balances: [] };
  let moved = ledgerOf(chain, bare);
  const isClosed = moved.unitCosts.map(Number.isNaN);
  const closed = all.flatMap(({ quantity, ...keys }, at): BrokenLimit[] =>
    isClosed[at] ? [{ kind: "closed", ...keys, limit: 0, actual: quantity }] : [],
  );
  bare.shipments = all.filter((_, at) => !isClosed[at]);
  if (closed.length > 0) moved = ledgerOf(chain, bare);

  const { balances, imbalances } = options.balances
    ? { balances: options.balances, imbalances: [] }
    : balancesOf(moved);
  const trips = options.trips?.flatMap((run) =>
    numberOf.has(run.route) ? { ...run, route: numberOf.get(run.route)! } : [],
  );
  const plan = { ...bare, trips: trips ?? tripsOf(moved, options.partLoads ?? false), balances };
  const ledger = ledgerOf(chain, plan);
  const sums = Object.entries(ledger.parts);
  const total = rounded(sums.reduce((sum, [, { value }]) => sum + value, 0));
  return {
    plan: { ...plan, total, bound: total, shipments: plan.shipments.map(inGiven), trips: plan.trips.map(inGiven) },
    parts: Object.fromEntries(sums.map(([part, { value }]) => [part, rounded(value)])) as Record<
      keyof TotalParts,
      number
    >,
    broken: [...closed, ...brokenLimits(ledger, plan, imbalances, options)].map(inGiven),
    unitCosts: ledger.unitCosts,
    ...amountsOf(ledger, plan),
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
