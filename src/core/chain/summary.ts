/** What a planner asks of a plan: the parts of its total, how full each limit and truck is, and what became of the stock. */

import { tidy } from "../model/decimals";
import { difference } from "../model/totals";
import { UNLIMITED } from "../sparse/scale";
import type { ChainPlan, SupplyChain } from "./chain";
import { ALL } from "./indexed";
import { type Ledger, ledgerOf, LIMITS } from "./ledger";
import { indexChain } from "./read";
import type {
  ChainSiteUse,
  ChainSummary,
  LimitUse,
  PeriodTotals,
  StockEnds,
  StrandedStock,
  TotalParts,
  TripUse,
} from "./summary-types";

/** Sums of many quantities are good to fewer digits than one is. */
export const rounded = (sum: number): number => (Number.isInteger(sum) ? sum + 0 : Number(sum.toPrecision(12)));

export function summarise(chain: SupplyChain, plan: ChainPlan): ChainSummary {
  const ledger = ledgerOf(indexChain(chain), plan);
  const parts = Object.entries(ledger.parts).map(([part, { value }]) => [part, rounded(value)]);
  return {
    parts: Object.fromEntries(parts) as Record<keyof TotalParts, number>,
    unitCosts: ledger.unitCosts,
    limits: limitUses(ledger),
    trips: tripUses(ledger),
    periods: periodTotals(ledger),
    stock: stockEnds(ledger),
    stranded: strandedStock(ledger),
    sites: siteUses(ledger, plan),
    unserved: unserved(ledger),
  };
}

function limitUses(ledger: Ledger): LimitUse[] {
  const { chain, open } = ledger;
  const uses: LimitUse[] = [];
  for (const { field, account } of LIMITS) {
    chain.grids[field].forEach((grid, owner) => {
      const isRoute = field === "capacity";
      if (grid === undefined || !open[isRoute ? chain.outline.from[owner] : owner]) return;
      for (let product = ALL; product < chain.products; product++) {
        for (let period = 0; period < chain.periods; period++) {
          const limit = chain.limit(grid, product, period);
          if (limit >= UNLIMITED) continue;
          const used = rounded(ledger[account].at(owner, product, period));
          const use = isRoute ? { field, route: owner, limit, used } : { field, place: owner, limit, used };
          uses.push(chain.named(use, product, period));
        }
      }
    });
  }
  return uses;
}

function tripUses({ chain, carried, trips: counts }: Ledger): TripUse[] {
  const uses: TripUse[] = [];
  for (let period = 0; period < chain.periods; period++) {
    for (let route = 0; route < chain.outline.from.length; route++) {
      const trips = counts[route * chain.periods + period];
      if (trips === 0) continue;
      const load = rounded(carried.at(route, ALL, period));
      const size = chain.constant("tripSize", route);
      const cost = tidy(trips * (chain.constant("tripCost", route) ?? 0));
      const fill = size !== undefined && { fill: rounded(load / (trips * size)) };
      uses.push(chain.named({ route, trips, load, ...fill, cost }, ALL, period));
    }
  }
  return uses;
}

function overPlaces({ open }: Ledger, valueAt: (place: number) => number): number {
  return rounded(open.reduce((total, _, place) => total + valueAt(place), 0));
}

const upTo = (length: number): number[] => Array.from({ length }, (_, at) => at);

function periodTotals(ledger: Ledger): PeriodTotals[] {
  const { chain } = ledger;
  return upTo(chain.products).flatMap((product) =>
    upTo(chain.periods).map((period) => {
      const totalOf = (account: "produced" | "unmet" | "stock"): number =>
        overPlaces(ledger, (place) => ledger[account].at(place, product, period));
      const demand = overPlaces(ledger, (place) => chain.value(chain.grids.demand[place], product, period, 0));
      const totals = { demand, produced: totalOf("produced"), unmet: totalOf("unmet"), stock: totalOf("stock") };
      return chain.named(totals, product, period);
    }),
  );
}

function stockEnds(ledger: Ledger): StockEnds[] {
  const { chain, open, stock } = ledger;
  return upTo(chain.products).flatMap((product) => {
    const openingAt = (place: number): number => chain.value(chain.grids.openingStock[place], product, 0, 0);
    if (overPlaces(ledger, openingAt) === 0) return [];
    const opening = overPlaces(ledger, (place) => (open[place] ? openingAt(place) : 0));
    const closing = overPlaces(ledger, (place) => (open[place] ? stock.at(place, product, chain.periods - 1) : 0));
    return chain.named({ opening, closing, used: Math.max(0, difference(opening, closing)) }, product, ALL);
  });
}

function strandedStock({ chain, open, stock }: Ledger): StrandedStock[] {
  const { openingStock, holdingCost: rates } = chain.grids;
  const shut = upTo(open.length).filter((place) => !open[place]);
  return shut.flatMap((place) =>
    upTo(chain.products).flatMap((product) => {
      let quantity = chain.value(openingStock[place], product, 0, 0);
      let paid = 0;
      for (let period = 0; period < chain.periods; period++) {
        quantity = Math.min(quantity, stock.at(place, product, period));
        paid += quantity * chain.value(rates[place], product, period, 0);
      }
      return quantity > 0 ? chain.named({ place, quantity, holdingCost: rounded(paid) }, product, ALL) : [];
    }),
  );
}

function siteUses({ chain, open, variable }: Ledger, { shipments }: ChainPlan): ChainSiteUse[] {
  const { from, fixedCost } = chain.outline;
  const sends = new Set(from);
  const loads = new Float64Array(open.length);
  for (const { route, quantity } of shipments) loads[from[route]] += quantity;
  return open.flatMap((isOpen, place) => {
    const isCandidate = !Number.isNaN(fixedCost[place]);
    if (!isCandidate && !sends.has(place)) return [];
    const paid = isCandidate && isOpen ? fixedCost[place] : 0;
    return {
      place,
      isCandidate,
      open: isOpen,
      load: rounded(loads[place]),
      fixedCost: paid,
      variable: rounded(variable[place]),
    };
  });
}

function unserved(ledger: Ledger): number {
  const { chain, unmet } = ledger;
  return overPlaces(ledger, (place) => {
    let total = 0;
    for (let product = 0; product < chain.products; product++) {
      for (let period = 0; period < chain.periods; period++) {
        const penalty = chain.value(chain.grids.shortageCost[place], product, period, Infinity);
        if (penalty === Infinity) total += unmet.at(place, product, period);
      }
    }
    return total;
  });
}
