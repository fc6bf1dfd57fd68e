/** The limits that a given plan breaks. The gate stops at the first, whereas a planner wants them all. */

import type { ChainOptions, ChainPlan, Keys } from "../chain/chain";
import { ALL } from "../chain/indexed";
import { type Ledger, LIMITS } from "../chain/ledger";
import { keeps } from "../gate/gate";
import type { Imbalance } from "./complete";

/** Places and routes count from 0. A limit without a product is on all products together. */
export interface BrokenLimit extends Keys {
  readonly kind:
    | (typeof LIMITS)[number]["field"]
    | Imbalance["kind"]
    | "demand"
    | "safetyStock"
    | "minimum"
    /** The route has no cost for the product or the period, or the shipment would arrive after the last period. */
    | "closed"
    | "forcedShut"
    | "singleSource"
    | "sites";
  /** A capacity, a minimum and a closed route have a route, the number of sites has neither, and the rest a place. */
  readonly place?: number;
  readonly route?: number;
  readonly limit: number;
  readonly actual: number;
}

export type PriceRules = Pick<ChainOptions, "sites" | "singleSource" | "forcedShut" | "shipMost">;

const exceeds = (larger: number, smaller: number): boolean => !keeps(-Infinity, larger, smaller, larger);

export function* brokenLimits(
  ledger: Ledger,
  plan: ChainPlan,
  imbalances: readonly Imbalance[],
  rules: PriceRules,
): Generator<BrokenLimit> {
  const { chain } = ledger;
  yield* upperLimits(ledger);
  yield* lowerLimits(ledger, rules);
  for (const { kind, place, product, period, quantity } of imbalances) {
    const limit = kind === "surplus" ? chain.value(chain.grids.demand[place], product, period, 0) : 0;
    yield chain.named({ kind, place, limit, actual: limit + quantity }, product, period);
  }
  yield* siteRules(ledger, plan, rules);
}

function* upperLimits(ledger: Ledger): Generator<BrokenLimit> {
  const { chain } = ledger;
  for (const { field: kind, account } of LIMITS) {
    const grids = chain.grids[kind];
    for (let owner = 0; owner < grids.length; owner++) {
      const grid = grids[owner];
      for (let product = ALL; product < chain.products && grid !== undefined; product++) {
        for (let period = 0; period < chain.periods; period++) {
          const isOwnSupply = kind === "supply" && product !== ALL;
          const limit = isOwnSupply ? chain.supplyOf(owner, product, period) : chain.limit(grid, product, period);
          const actual = ledger[account].at(owner, product, period);
          // A shared supply of 0 is also each product's, and is told once.
          if (!exceeds(actual, limit) || (isOwnSupply && chain.limit(grid, ALL, period) === 0)) continue;
          const at = kind === "capacity" ? { route: owner } : { place: owner };
          yield chain.named({ kind, ...at, limit, actual }, product, period);
        }
      }
    }
  }
}

function* lowerLimits({ chain, open, unmet, stock, carried }: Ledger, rules: PriceRules): Generator<BrokenLimit> {
  const { grids } = chain;
  for (let period = 0; period < chain.periods; period++) {
    for (let product = 0; product < chain.products; product++) {
      for (let place = 0; place < open.length; place++) {
        const short = unmet.at(place, product, period);
        if (
          short > 0 &&
          !rules.shipMost &&
          chain.value(grids.shortageCost[place], product, period, Infinity) === Infinity
        ) {
          const limit = chain.value(grids.demand[place], product, period, 0);
          yield chain.named({ kind: "demand", place, limit, actual: limit - short } as const, product, period);
        }
        const limit = open[place] ? chain.value(grids.safetyStock[place], product, period, 0) : 0;
        const actual = stock.at(place, product, period);
        if (exceeds(limit, actual))
          yield chain.named({ kind: "safetyStock", place, limit, actual } as const, product, period);
      }
    }
    for (let route = 0; route < grids.minimum.length; route++) {
      const minimum = grids.minimum[route];
      if (minimum === undefined || period + (chain.constant("leadTime", route) ?? 0) >= chain.periods) continue;
      for (let product = ALL; product < chain.products; product++) {
        const limit = chain.limit(minimum, product, period, 0);
        const actual = carried.at(route, product, period);
        if (exceeds(limit, actual))
          yield chain.named({ kind: "minimum", route, limit, actual } as const, product, period);
      }
    }
  }
}

function* siteRules({ chain }: Ledger, plan: ChainPlan, rules: PriceRules): Generator<BrokenLimit> {
  const { names, from, to, fixedCost } = chain.outline;
  const { sites, singleSource, forcedShut = [] } = rules;
  if (sites === undefined && !singleSource && forcedShut.length === 0) return;
  const loads = new Map<number, number>();
  const feeders = new Map<number, Set<number>>();
  for (const { route, quantity } of plan.shipments) {
    loads.set(from[route], (loads.get(from[route]) ?? 0) + quantity);
    if (singleSource && from[route] !== to[route] && chain.hasDemand(to[route]))
      feeders.set(to[route], (feeders.get(to[route]) ?? new Set<number>()).add(from[route]));
  }
  for (const [place, actual] of loads)
    if (forcedShut.includes(names[place])) yield { kind: "forcedShut", place, limit: 0, actual };
  for (const [place, { size }] of feeders) if (size > 1) yield { kind: "singleSource", place, limit: 1, actual: size };
  if (sites === undefined) return;
  const { least = 0, most = Infinity } = typeof sites === "number" ? { least: sites, most: sites } : sites;
  // Without fixed costs the sources are the sites, and an idle one may count as open.
  const isPriced = fixedCost.some((cost) => !Number.isNaN(cost));
  const actual = isPriced ? plan.open.length : loads.size;
  if (actual > most) yield { kind: "sites", limit: most, actual };
  else if (isPriced && actual < least) yield { kind: "sites", limit: least, actual };
}
