/**
 * What a list of shipments leaves unsaid: what was made, kept and left unmet, and how many trips were run. Each follows
 * from the balance of a place, with goods made as late as the supplies allow and trips as full as they can be.
 */

import type { ChainPlan } from "../chain/chain";
import { ALL, type IndexedChain } from "../chain/indexed";
import { Account, type Ledger } from "../chain/ledger";
import { difference } from "../model/totals";

/** A place that sends what it never had, or receives what it can neither use nor keep. */
export interface Imbalance {
  readonly kind: "missing" | "surplus";
  readonly place: number;
  readonly product: number;
  readonly period: number;
  readonly quantity: number;
}

/** A balance that is off by this fraction of what passes through it is only rounded. */
const NOISE = 1e-9;

export const beyondNoise = (amount: number, size: number): number => (amount > NOISE * size ? amount : 0);

/** `moved` is the ledger of the shipments alone. */
export function tripsOf({ chain, carried }: Ledger, partLoads: boolean): ChainPlan["trips"] {
  const runs: ChainPlan["trips"] = [];
  for (let period = 0; period < chain.periods; period++) {
    for (let route = 0; route < chain.outline.from.length; route++) {
      const load = chain.hasTrips(route) ? carried.at(route, ALL, period) : 0;
      if (load === 0) continue;
      const loads = load / (chain.constant("tripSize", route) ?? load);
      runs.push(chain.named({ route, trips: partLoads ? loads : Math.ceil(loads * (1 - NOISE)) }, ALL, period));
    }
  }
  return runs;
}

export function balancesOf(moved: Ledger): { balances: ChainPlan["balances"]; imbalances: Imbalance[] } {
  const { chain, open, sent, arrived } = moved;
  const { grids } = chain;
  const produced = new Account(chain, open.length);
  const unmet = new Account(chain, open.length);
  const stock = new Account(chain, open.length);
  const imbalances: Imbalance[] = [];
  for (let place = 0; place < open.length; place++) {
    const keepsStock = chain.keepsStock(place);
    for (let product = 0; product < chain.products; product++) {
      let held = chain.value(grids.openingStock[place], product, 0, 0);
      for (let period = 0; period < chain.periods; period++) {
        const had = held + arrived.at(place, product, period);
        const out = sent.at(place, product, period);
        const demand = chain.value(grids.demand[place], product, period, 0);
        const safety = open[place] ? chain.value(grids.safetyStock[place], product, period, 0) : 0;
        const lacking = beyondNoise(difference(out, had), out);
        const shared = chain.limit(grids.supply[place], ALL, period) - produced.at(place, ALL, period);
        const supply = Math.min(chain.supplyOf(place, product, period), shared / chain.sizes[product]);
        // A supplier makes whatever it sent, past its limit if need be. For itself it makes no more than the limit.
        const wanted = Math.max(0, difference(out + demand + safety, had));
        const made = grids.supply[place] === undefined ? 0 : Math.max(lacking, Math.min(wanted, supply));
        const left = Math.max(0, difference(had + made, out));
        const spare = beyondNoise(difference(left, demand), had + made);
        if (made < lacking) imbalances.push({ kind: "missing", place, product, period, quantity: lacking });
        if (spare > 0 && !keepsStock) imbalances.push({ kind: "surplus", place, product, period, quantity: spare });
        held = keepsStock ? spare : 0;
        produced.add(place, product, period, beyondNoise(made, out + demand));
        unmet.add(place, product, period, beyondNoise(difference(demand, left), demand));
        stock.add(place, product, period, held);
      }
    }
    if (keepsStock && grids.supply[place] !== undefined) makeAhead(chain, place, produced, stock);
  }
  const balances: ChainPlan["balances"] = [];
  for (let period = 0; period < chain.periods; period++) {
    for (let product = 0; product < chain.products; product++) {
      for (let place = 0; place < open.length; place++) {
        const made = produced.at(place, product, period);
        const short = unmet.at(place, product, period);
        const kept = stock.at(place, product, period);
        if (made + short + kept === 0) continue;
        balances.push(chain.named({ place, produced: made, unmet: short, stock: kept }, product, period));
      }
    }
  }
  return { balances, imbalances };
}

/** What a plant that keeps stock sent beyond a period's supply, it made in the period before. */
function makeAhead(chain: IndexedChain, place: number, produced: Account, stock: Account): void {
  for (let period = chain.periods - 1; period > 0; period--) {
    const advance = (product: number, excess: number): void => {
      const made = produced.at(place, product, period);
      const quantity = Math.min(made, beyondNoise(excess, made));
      produced.add(place, product, period, -quantity);
      produced.add(place, product, period - 1, quantity);
      stock.add(place, product, period - 1, quantity);
    };
    for (let product = 0; product < chain.products; product++)
      advance(product, produced.at(place, product, period) - chain.supplyOf(place, product, period));
    const shared = chain.limit(chain.grids.supply[place], ALL, period);
    for (let product = 0; product < chain.products; product++)
      advance(product, (produced.at(place, ALL, period) - shared) / chain.sizes[product]);
  }
}
