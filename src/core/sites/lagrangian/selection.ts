/** Which sites the relaxation opens, given what each is worth. */

import { sum } from "../../model/totals";
import { FREE, OPEN, SHUT } from "../problem";
import { Knapsack } from "./knapsack";
import { NONE, type Market } from "./market";

/** In every plan, the open ones among these sites have at least this capacity in all. */
interface Cover {
  readonly sites: readonly number[];
  readonly need: number;
}

export class Selection {
  /** After `choose`, 1 for each open site. */
  readonly chosen: Uint8Array;

  private readonly covers: readonly Cover[];
  private readonly isCounted: boolean;
  private readonly knapsack = new Knapsack();

  constructor(private readonly market: Market) {
    this.chosen = new Uint8Array(market.state.length);
    this.covers = coversOf(market);
    const available = market.state.subarray(0, market.candidates).filter((state) => state !== SHUT).length;
    this.isCounted = market.least > 0 || market.most < available;
  }

  /** The least total value of sites that obey `state`, or Infinity if no such sites can have a plan. */
  choose(value: Float64Array, state: Int8Array): number {
    const { chosen } = this;
    let total = 0;
    for (let site = 0; site < state.length; site++) {
      chosen[site] = state[site] === OPEN || (state[site] === FREE && value[site] <= 0 && !this.isCounted) ? 1 : 0;
      if (chosen[site]) total += value[site];
    }
    if (this.isCounted) return total + this.chooseByCount(value, state);
    for (const cover of this.covers) {
      const lack = this.lackOf(cover);
      if (lack <= 0) continue;
      const spare = cover.sites.filter((site) => state[site] === FREE && !chosen[site]);
      total += this.knapsack.solve(spare, value, this.market.capacity, lack, chosen);
    }
    return total;
  }

  /** Keeps the count in place of the covers, which are only tested, since the two together are much harder. */
  private chooseByCount(value: Float64Array, state: Int8Array): number {
    const { chosen } = this;
    const { least, most, candidates, capacity } = this.market;
    const free: number[] = [];
    let count = 0;
    for (let site = 0; site < candidates; site++) {
      if (state[site] === FREE) free.push(site);
      count += chosen[site];
    }
    if (count > most || count + free.length < least) return Infinity;
    let total = 0;
    for (const [rank, site] of free.sort((a, b) => value[a] - value[b]).entries()) {
      if (count + rank >= (value[site] < 0 ? most : least)) break;
      chosen[site] = 1;
      total += value[site];
    }
    const isBeyondReach = ({ sites, need }: Cover): boolean => {
      const [open, spare] = [OPEN, FREE].map((wanted) =>
        Float64Array.from(sites, (site) => (state[site] === wanted ? capacity[site] : 0)),
      );
      return (
        sum(open) +
          sum(
            spare
              .sort()
              .reverse()
              .subarray(0, most - count),
          ) <
        need
      );
    };
    return this.covers.some((cover) => this.lackOf(cover) > 0 && isBeyondReach(cover)) ? Infinity : total;
  }

  private lackOf({ sites, need }: Cover): number {
    for (const site of sites) if (this.chosen[site]) need -= this.market.capacity[site];
    return need;
  }
}

/** The sites that feed customers must cover the demand, and so must those that originate goods. No site is in both. */
function coversOf({ demand, customers, firstArc, arcSite, buyerOfSite, capacity }: Market): Cover[] {
  // Sums of decimal capacities can fall short of an equal demand by rounding.
  const need = sum(demand) * (1 - 1e-12);
  const feeders = new Set(arcSite.subarray(0, firstArc[customers]));
  const origins = [...capacity.keys()].filter((site) => buyerOfSite[site] === NONE && capacity[site] > 0);
  const direct = origins.reduce((total, site) => (feeders.has(site) ? total + capacity[site] : total), 0);
  return [
    { sites: [...feeders].filter((site) => capacity[site] > 0), need },
    { sites: origins.filter((site) => !feeders.has(site)), need: need - direct },
  ];
}
