/**
 * Expands a chain over its products and periods. For one place, product and period:
 *
 *                 stock of the period before
 *                            |
 *     source --production--> place --dispatch--> exit --shipments--> other places, after the lead time
 *     source --shortage----> (keeps its demand)
 *                            |
 *                 stock, which after the last period returns to the source
 *
 * A limit on one product is an arc's capacity or minimum. A limit on all products is a group of one arc from each.
 */

import { arcNetwork, type Arcs, type Block } from "../groups/problem";
import { tidy } from "../model/decimals";
import { difference } from "../model/totals";
import { Couplings } from "./couplings";
import { ARC, type Expanded } from "./expanded";
import { ALL, type IndexedChain } from "./indexed";
import { type ChainProblem, mayGoShort } from "./problem";
import { withinReach } from "./reach";
import { addRules } from "./rules/groups";

export function expand(problem: ChainProblem): Expanded {
  return withinReach(new Expansion(problem).build());
}

/** Each product's nodes start with its source, and the node through which closing stock passes. */
const SOURCE = 0;
const CLOSING = 1;
const FIRST_PLACE = 2;

class Expansion {
  private readonly chain: IndexedChain;
  private readonly couplings: Couplings;
  private readonly places: number;
  /** By place. */
  private readonly sends: Uint8Array;
  private readonly keeps: Uint8Array;
  /** By place: the node from which its routes leave in the period at hand. */
  private readonly exit: Int32Array;

  private readonly names: string[] = [];
  private readonly nodePeriod: number[] = [];
  private readonly demand: Float64Array;
  private readonly arcs: Arcs & Pick<Expanded, "kind" | "owner" | "product" | "period">;
  private arcCount = 0;
  /** The product and the period at hand, and that product's first node. */
  private product = 0;
  private period = 0;
  private first = 0;

  constructor(private readonly problem: ChainProblem) {
    const chain = (this.chain = problem.chain);
    const { names, from } = chain.outline;
    this.couplings = new Couplings(problem);
    this.places = names.length;
    this.sends = new Uint8Array(this.places);
    for (const place of from) this.sends[place] = 1;
    this.keeps = this.sends.map((_, place) => Number(chain.keepsStock(place)));
    this.exit = new Int32Array(this.places);
    this.demand = new Float64Array(chain.products * (FIRST_PLACE + this.places * (2 * chain.periods + 1)));
    const most = chain.products * (chain.periods * (from.length + 5 * this.places) + 3 * this.places + 2);
    const ints = (): Int32Array => new Int32Array(most);
    const doubles = (): Float64Array => new Float64Array(most);
    const keys = { kind: new Uint8Array(most), owner: ints(), product: ints(), period: ints() };
    this.arcs = { from: ints(), to: ints(), cost: doubles(), capacity: doubles(), minimum: doubles(), ...keys };
  }

  build(): Omit<Expanded, "beyondReach"> {
    const blocks = Array.from({ length: this.chain.products }, (_, product) => this.addProduct(product));
    const columns = Object.entries(this.arcs).map(([name, column]) => [name, column.subarray(0, this.arcCount)]);
    const { kind, owner, product, period, ...arcs } = Object.fromEntries(columns) as Expansion["arcs"];
    const network = arcNetwork(this.names, this.demand.subarray(0, this.names.length), arcs);
    for (const { firstNode } of blocks) network.supply[firstNode + SOURCE] = Infinity;
    const keys = { kind, owner, product, period };
    const { groups, decisions } = this.couplings.finish();
    const whole = this.problem.wholeUnits ? [...kind.keys()].filter((arc) => kind[arc] === ARC.shipment) : undefined;
    for (const arc of whole ?? []) {
      arcs.capacity[arc] = Math.floor(arcs.capacity[arc]);
      arcs.minimum[arc] = Math.ceil(arcs.minimum[arc]);
    }
    addRules(this.problem, { network, whole, ...keys }, groups, decisions);
    return { network, blocks, groups, decisions, whole, nodePeriod: this.nodePeriod, ...keys };
  }

  private addProduct(product: number): Block {
    const { chain, names } = this;
    const firstArc = this.arcCount;
    this.product = product;
    this.period = 0;
    this.first = names.length;
    for (const name of ["Production", "Stock to end with"]) this.addNode(name, ALL);
    for (let period = 0; period < chain.periods; period++) {
      for (let place = 0; place < this.places; place++) {
        const node = this.addNode(chain.outline.names[place], period);
        this.demand[node] = chain.value(chain.grids.demand[place], product, period, 0);
      }
    }
    for (let period = 0; period < chain.periods; period++) {
      this.period = period;
      for (let place = 0; place < this.places; place++) this.addPlace(place);
      for (let route = 0; route < chain.outline.from.length; route++) this.addRoute(route);
    }
    if (this.problem.keepStock) {
      this.couplings.keepStock(product, this.addArc(ARC.closing, -1, this.first + CLOSING, this.first + SOURCE));
    }
    return { firstNode: this.first, endNode: names.length, firstArc, endArc: this.arcCount };
  }

  private addPlace(place: number): void {
    const { chain, product, period, couplings } = this;
    const { grids } = chain;
    const node = this.nodeOf(place, period);
    const source = this.first + SOURCE;
    const supply = chain.supplyOf(place, product, period);
    if (supply > 0) {
      const cost = chain.value(grids.productionCost[place], product, period, 0);
      couplings.share("supply", place, product, period, this.addArc(ARC.production, place, source, node, cost, supply));
    }
    if (this.demand[node] > 0) this.addShortage(place, node);
    if (this.keeps[place]) this.addStock(place, node);
    this.exit[place] = node;
    if (this.sends[place] && (grids.throughput[place] ?? grids.unitCost[place]) !== undefined) {
      this.exit[place] = this.addNode(this.chain.outline.names[place], this.period);
      const cost = chain.value(grids.unitCost[place], product, period, 0);
      const limit = chain.limit(grids.throughput[place], product, period);
      const arc = this.addArc(ARC.dispatch, place, node, this.exit[place], cost, limit);
      couplings.share("throughput", place, product, period, arc);
      couplings.tieToSite(place, arc);
    }
  }

  private addShortage(place: number, node: number): void {
    const { problem, chain } = this;
    const source = this.first + SOURCE;
    const demand = this.demand[node];
    const penalty = chain.value(chain.grids.shortageCost[place], this.product, this.period, Infinity);
    const share = penalty < Infinity || mayGoShort(problem, place) ? (problem.minFill[place] ?? 0) : 1;
    let required = share === 0 || share === 1 ? share * demand : tidy(share * demand);
    // Whole shipments are all that such a place has, and saying so keeps a network's flows whole.
    if (problem.wholeUnits && share < 1 && !this.keeps[place] && chain.grids.supply[place] === undefined)
      required = Math.min(demand, Math.ceil(required));
    const optional = difference(demand, required);
    if (penalty < Infinity) this.addArc(ARC.shortage, place, source, node, penalty, optional);
    else if (mayGoShort(problem, place))
      this.addArc(problem.elastic ? ARC.shortage : ARC.unserved, place, source, node, 0, optional);
    if (problem.elastic && required > 0) this.addArc(ARC.unserved, place, source, node, 0, required);
  }

  private addStock(place: number, node: number): void {
    const { chain, product, period, couplings } = this;
    const { grids } = chain;
    const opening = period === 0 ? chain.value(grids.openingStock[place], product, 0, 0) : 0;
    if (opening > 0) this.addArc(ARC.opening, place, this.first + SOURCE, node, 0, opening, opening);
    const next = period + 1 < chain.periods ? this.nodeOf(place, period + 1) : this.closingNode(place);
    const cost = chain.value(grids.holdingCost[place], product, period, 0);
    const arc = this.addArc(ARC.stock, place, node, next, cost, chain.limit(grids.storage[place], product, period));
    couplings.share("storage", place, product, period, arc);
    const safety = chain.value(grids.safetyStock[place], product, period, 0);
    if (!couplings.isSite(place)) this.arcs.minimum[arc] = safety;
    else if (safety > 0) couplings.holdWhileOpen(place, product, period, arc, safety);
  }

  /** Where the last period's stock goes. A site's counts towards the stock to end with only if the site is open. */
  private closingNode(place: number): number {
    if (!this.problem.keepStock) return this.first + SOURCE;
    if (!this.couplings.isSite(place)) return this.first + CLOSING;
    const node = this.addNode(this.chain.outline.names[place], this.period);
    this.addArc(ARC.closing, place, node, this.first + SOURCE);
    this.couplings.tieToSite(place, this.addArc(ARC.closing, place, node, this.first + CLOSING));
    return node;
  }

  private addRoute(route: number): void {
    const { chain, product, period, couplings } = this;
    const { grids, outline } = chain;
    const arrival = period + (chain.constant("leadTime", route) ?? 0);
    if (arrival >= chain.periods) return;
    const to = outline.to[route];
    const head = this.nodeOf(to, arrival);
    const price = chain.value(grids.cost[route], product, period, NaN);
    const minimum = chain.limit(grids.minimum[route], product, period, 0);
    if (Number.isNaN(price)) return couplings.closeRoute(route, product, period, minimum);
    if (this.demand[head] === 0 && !this.sends[to] && !this.keeps[to] && grids.minimum[route] === undefined) return;
    const cost = chain.sign * price + couplings.partLoadCost(route, product);
    const capacity = chain.limit(grids.capacity[route], product, period);
    const arc = this.addArc(ARC.shipment, route, this.exit[outline.from[route]], head, cost, capacity, minimum);
    couplings.addShipment(route, product, period, arc);
  }

  private nodeOf(place: number, period: number): number {
    return this.first + FIRST_PLACE + period * this.places + place;
  }

  private addNode(name: string, period: number): number {
    this.nodePeriod.push(period);
    return this.names.push(name) - 1;
  }

  private addArc(
    kind: number,
    owner: number,
    from: number,
    to: number,
    cost = 0,
    capacity = Infinity,
    minimum = 0,
  ): number {
    const { arcs } = this;
    const arc = this.arcCount++;
    arcs.kind[arc] = kind;
    arcs.owner[arc] = owner;
    arcs.product[arc] = this.product;
    arcs.period[arc] = this.period;
    arcs.from[arc] = from;
    arcs.to[arc] = to;
    arcs.cost[arc] = cost;
    arcs.capacity[arc] = capacity;
    arcs.minimum[arc] = minimum;
    return arc;
  }
}
