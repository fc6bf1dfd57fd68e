/**
 * The Lagrangian relaxation of the balance rows. Each buyer offers a price for a unit, and need no longer be served
 * exactly. A site then sells to the buyers that pay most over its cost, up to its capacity, and its value is its fixed
 * cost less that margin. A site that passes goods on pays its own price for them. The sites of least value that can
 * cover the demand are opened. For any prices,
 *
 *   the sum of price x demand + the sum of the open sites' values
 *
 * is a lower bound on the loss of every plan.
 */

import { groupArcs } from "../../sparse/adjacency";
import { SHUT } from "../problem";
import { NONE, type Market } from "./market";
import { Selection } from "./selection";

export class Relaxation {
  /** After `solve`: the open sites, and what each buyer needs less what they sold it, which is a subgradient. */
  readonly chosen: Uint8Array;
  readonly unserved: Float64Array;

  private readonly selection: Selection;
  private readonly value: Float64Array;
  /** What each site pays for a unit above its floor. */
  private readonly surcharge: Float64Array;
  private revenue = 0;
  /** A site's sales are in the slots from `firstSale[site]` up to `endSale[site]`. */
  private readonly firstSale: Int32Array;
  private readonly endSale: Int32Array;
  private readonly buyer: Int32Array;
  private readonly margin: Float64Array;
  private readonly quantity: Float64Array;

  constructor(private readonly market: Market) {
    const [sites, arcs] = [market.capacity.length, market.arcSite.length];
    this.selection = new Selection(market);
    this.chosen = this.selection.chosen;
    this.unserved = new Float64Array(market.demand.length);
    [this.value, this.surcharge] = [new Float64Array(sites), new Float64Array(sites)];
    this.firstSale = groupArcs(sites, market.arcSite).first;
    this.endSale = new Int32Array(sites);
    [this.buyer, this.margin, this.quantity] = [new Int32Array(arcs), new Float64Array(arcs), new Float64Array(arcs)];
  }

  /**
   * The bound at these prices, none of which is under its floor, with the sites forced as in `state`. It is Infinity
   * if that allows no plan.
   */
  solve(prices: Float64Array, state: Int8Array): number {
    const { chosen, unserved, firstSale, endSale, buyer, quantity } = this;
    const { demand, buyerOfSite } = this.market;
    this.collectSales(prices, state);
    for (let site = 0; site < state.length; site++) if (state[site] !== SHUT) this.valueSite(site);
    const bound = this.choose(state);
    unserved.set(demand);
    for (let site = 0; site < state.length; site++) {
      if (!chosen[site]) continue;
      let sold = 0;
      for (let slot = firstSale[site], end = endSale[site]; slot < end; slot++) {
        unserved[buyer[slot]] -= quantity[slot];
        sold += quantity[slot];
      }
      if (buyerOfSite[site] !== NONE) unserved[buyerOfSite[site]] += sold;
    }
    return bound;
  }

  /** Chooses the sites again at the prices of the last `solve`, under a state that forces more, and gives the bound. */
  choose(state: Int8Array): number {
    return this.revenue + this.selection.choose(this.value, state);
  }

  private collectSales(prices: Float64Array, state: Int8Array): void {
    const { firstArc, arcSite, arcCost, arcLimit, demand, buyerOfSite, floor } = this.market;
    const { endSale, buyer, margin, quantity, surcharge } = this;
    for (let site = 0; site < state.length; site++) {
      const own = buyerOfSite[site];
      surcharge[site] = state[site] === SHUT ? Infinity : own === NONE ? 0 : prices[own] - floor[own];
      endSale[site] = this.firstSale[site];
    }
    let revenue = 0;
    for (let at = 0; at < prices.length; at++) {
      const price = prices[at];
      revenue += price * demand[at];
      for (let arc = firstArc[at], end = firstArc[at + 1]; arc < end && arcCost[arc] < price; arc++) {
        const site = arcSite[arc];
        const gain = price - arcCost[arc] - surcharge[site];
        if (gain <= 0) continue;
        const slot = endSale[site]++;
        buyer[slot] = at;
        margin[slot] = gain;
        quantity[slot] = arcLimit[arc];
      }
    }
    this.revenue = revenue;
  }

  private valueSite(site: number): void {
    const { margin, quantity } = this;
    const first = this.firstSale[site];
    let wanted = 0;
    for (let slot = first, end = this.endSale[site]; slot < end; slot++) wanted += quantity[slot];
    const capacity = this.market.capacity[site];
    if (wanted > capacity) this.endSale[site] = this.keepBestSales(first, this.endSale[site], capacity);
    let value = this.market.fixedCost[site];
    for (let slot = first, end = this.endSale[site]; slot < end; slot++) value -= margin[slot] * quantity[slot];
    this.value[site] = value;
  }

  /** Moves the sales of the highest margins that fill `room` to the front, by quickselect, and returns their end. */
  private keepBestSales(first: number, end: number, room: number): number {
    const { margin, quantity } = this;
    while (first < end) {
      this.swap((first + end) >> 1, end - 1);
      const pivot = margin[end - 1];
      let [split, better] = [first, 0];
      for (let slot = first; slot < end - 1; slot++) {
        // Equal margins go to each side in turn, so that a table of ties does not take quadratic time.
        if (margin[slot] < pivot || (margin[slot] === pivot && slot & 1)) continue;
        better += quantity[slot];
        this.swap(slot, split++);
      }
      this.swap(split, end - 1);
      if (better > room) end = split;
      else if (better + quantity[split] >= room) {
        quantity[split] = room - better;
        return split + 1;
      } else {
        room -= better + quantity[split];
        first = split + 1;
      }
    }
    return first;
  }

  private swap(one: number, other: number): void {
    const { buyer, margin, quantity } = this;
    const oneBuyer = buyer[one];
    const oneMargin = margin[one];
    const oneQuantity = quantity[one];
    buyer[one] = buyer[other];
    margin[one] = margin[other];
    quantity[one] = quantity[other];
    buyer[other] = oneBuyer;
    margin[other] = oneMargin;
    quantity[other] = oneQuantity;
  }
}
