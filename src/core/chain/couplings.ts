/** Gathers the groups and the decisions that tie a chain's arcs together, while `expand` adds the arcs. */

import type { Term } from "../groups/problem";
import { OPEN, SHUT } from "../sites/problem";
import type { DecisionName, GroupName, NamedDecision, NamedGroup } from "./expanded";
import { ALL, type IndexedChain } from "./indexed";
import type { ChainProblem } from "./problem";

type SharedField = "supply" | "throughput" | "storage" | "capacity" | "minimum" | "tripSize";

interface DraftGroup extends NamedGroup {
  readonly arcs: number[];
  readonly weights: number[];
}

export class Couplings {
  private readonly chain: IndexedChain;
  private readonly groups: DraftGroup[] = [];
  private readonly decisions: (NamedDecision & { readonly arcs: number[] })[] = [];
  /** By place, its switch, and by route, the switch of its sender as a feeder. Either may be -1. */
  private readonly siteOf: Int32Array;
  private readonly feederOf: Int32Array;
  /** By field, and then by owner and period. */
  private readonly shared = new Map<SharedField, Map<number, DraftGroup>>();
  private readonly trips = new Map<number, number>();

  constructor(private readonly problem: ChainProblem) {
    this.chain = problem.chain;
    const { names, from } = this.chain.outline;
    this.siteOf = new Int32Array(names.length).fill(-1);
    this.feederOf = new Int32Array(from.length).fill(-1);
    this.addSites();
    if (problem.sites.singleSource) this.addFeeders();
  }

  finish(): { groups: NamedGroup[]; decisions: NamedDecision[] } {
    return { groups: this.groups, decisions: this.decisions };
  }

  isSite(place: number): boolean {
    return this.siteOf[place] >= 0;
  }

  /** The arc carries nothing while the place is shut. */
  tieToSite(place: number, arc: number): void {
    if (this.isSite(place)) this.decisions[this.siteOf[place]].arcs.push(arc);
  }

  /** Counts the arc towards its owner's limit on all products together, if there is one. */
  share(field: Exclude<SharedField, "tripSize">, owner: number, product: number, period: number, arc: number): void {
    const grid = this.chain.grids[field][owner];
    if (grid === undefined) return;
    const limit = this.chain.limit(grid, ALL, period, field === "minimum" ? 0 : Infinity);
    if (limit === (field === "minimum" ? 0 : Infinity)) return;
    this.join(this.sharedGroup(field, owner, period, limit), product, arc);
  }

  addShipment(route: number, product: number, period: number, arc: number): void {
    this.share("capacity", route, product, period, arc);
    this.share("minimum", route, product, period, arc);
    this.tieToSite(this.chain.outline.from[route], arc);
    if (this.feederOf[route] >= 0) this.decisions[this.feederOf[route]].arcs.push(arc);
    const cost = this.chain.constant("tripCost", route);
    if (!cost) return;
    const size = this.chain.constant("tripSize", route);
    if (size === undefined) this.decisions[this.tripsOf(route, period, cost, 1)].arcs.push(arc);
    else if (!this.problem.partLoads) this.join(this.sharedGroup("tripSize", route, period, size), product, arc);
  }

  /** A route's minimums hold even for a product to which it is closed, and no plan can then keep them. */
  closeRoute(route: number, product: number, period: number, minimum: number): void {
    if (minimum > 0)
      this.addGroup({ kind: "limit", field: "minimum", owner: route, product, period }, minimum, Infinity);
    const common = this.chain.limit(this.chain.grids.minimum[route], ALL, period, 0);
    if (common > 0) this.sharedGroup("minimum", route, period, common);
  }

  /** What a unit pays towards its trip, where trips are not counted whole. */
  partLoadCost(route: number, product: number): number {
    if (!this.problem.partLoads) return 0;
    const { chain } = this;
    return (
      ((chain.constant("tripCost", route) ?? 0) * chain.sizes[product]) /
      (chain.constant("tripSize", route) ?? Infinity)
    );
  }

  holdWhileOpen(place: number, product: number, period: number, arc: number, safetyStock: number): void {
    const name = { kind: "limit", field: "safetyStock", owner: place, product, period } as const;
    this.addGroup(name, 0, Infinity, [[this.siteOf[place], -safetyStock]], arc);
  }

  /** The arc, which carries the closing stock of the open places, carries at least their opening stock. */
  keepStock(product: number, arc: number): void {
    const terms: Term[] = [];
    let least = 0;
    this.chain.grids.openingStock.forEach((grid, place) => {
      const opening = this.chain.value(grid, product, 0, 0);
      if (!this.isSite(place)) least += opening;
      else if (opening > 0) terms.push([this.siteOf[place], -opening]);
    });
    this.addGroup({ kind: "closing stock", product }, least, Infinity, terms, arc);
  }

  private addSites(): void {
    const { network, candidates, state, least, most } = this.problem.sites;
    for (const place of candidates) {
      const upper = Number(state[place] !== SHUT);
      const site = this.addDecision(
        { kind: "site", place },
        network.fixedCost[place],
        upper,
        Number(state[place] === OPEN),
      );
      this.siteOf[place] = site;
    }
    if (least === 0 && most >= candidates.filter((place) => state[place] !== SHUT).length) return;
    const terms = candidates.map((place): Term => [this.siteOf[place], 1]);
    this.addGroup({ kind: "site count" }, least, most, terms);
  }

  private addFeeders(): void {
    const { from, to } = this.chain.outline;
    const routesInto = new Map<number, number[]>();
    to.forEach((place, route) => {
      if (!routesInto.has(place)) routesInto.set(place, []);
      if (from[route] !== place) routesInto.get(place)!.push(route);
    });
    for (const [place, routes] of routesInto) {
      const feeders = [...new Set(routes.map((route) => from[route]))];
      if (feeders.length < 2 || !this.chain.hasDemand(place)) continue;
      const switches = new Map(
        feeders.map((feeder) => [feeder, this.addDecision({ kind: "feeder", place, feeder }, 0, 1)]),
      );
      for (const route of routes) this.feederOf[route] = switches.get(from[route])!;
      const terms = [...switches.values()].map((decision): Term => [decision, 1]);
      this.addGroup({ kind: "one feeder", place }, -Infinity, 1, terms);
    }
  }

  private sharedGroup(field: SharedField, owner: number, period: number, limit: number): DraftGroup {
    const groups = this.shared.get(field) ?? this.shared.set(field, new Map()).get(field)!;
    const key = owner * this.chain.periods + period;
    if (groups.has(key)) return groups.get(key)!;
    const name = { kind: "limit", field, owner, product: ALL, period } as const;
    // The limit is for each trip, or for a site that is open.
    const decision =
      field === "tripSize"
        ? this.tripsOf(owner, period, this.chain.constant("tripCost", owner)!, Infinity)
        : field === "throughput"
          ? this.siteOf[owner]
          : -1;
    const group =
      field === "minimum"
        ? this.addGroup(name, limit, Infinity)
        : decision < 0
          ? this.addGroup(name, -Infinity, limit)
          : this.addGroup(name, -Infinity, 0, [[decision, -limit]]);
    groups.set(key, group);
    return group;
  }

  private tripsOf(route: number, period: number, cost: number, most: number): number {
    const key = route * this.chain.periods + period;
    if (!this.trips.has(key)) this.trips.set(key, this.addDecision({ kind: "trips", route, period }, cost, most));
    return this.trips.get(key)!;
  }

  private join({ arcs, weights }: DraftGroup, product: number, arc: number): void {
    arcs.push(arc);
    weights.push(this.chain.sizes[product]);
  }

  private addGroup(name: GroupName, lower: number, upper: number, terms: Term[] = [], ...arcs: number[]): DraftGroup {
    const group = { name, arcs, weights: arcs.map(() => 1), terms, lower, upper };
    this.groups.push(group);
    return group;
  }

  private addDecision(name: DecisionName, cost: number, upper: number, lower = 0): number {
    return this.decisions.push({ name, cost, lower, upper, arcs: [] }) - 1;
  }
}
