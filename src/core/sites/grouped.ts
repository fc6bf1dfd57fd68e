/**
 * A site problem as a grouped network, which is the form that HiGHS is given. Place p is node p + 1 and route r is arc r.
 * Each supply and each optional demand is an arc from node 0. With y[p] for the switch of candidate p, the groups are:
 *
 *   capacity   sent <= limit y[p]
 *   count      least <= the sum of y <= most
 *   feeders    a place with demand has at most one, and a plain customer takes all of its demand from that one
 *   cover      the places that feed customers can send what those must receive, which the others imply for whole y
 */

import {
  arcNetwork,
  type Block,
  type Decision,
  type Group,
  type GroupedNetwork,
  type GroupedPlan,
  type Term,
} from "../groups/problem";
import { type Adjacency, groupArcs } from "../sparse/adjacency";
import type { IndexedNetwork } from "../sparse/network";
import { ANY, type Choice, feedersOf, loadsOf, type SitePlan } from "./plan";
import { OPEN, SHUT, type SiteProblem, unitLoss } from "./problem";

export class GroupedSites implements GroupedNetwork {
  readonly network: IndexedNetwork;
  readonly blocks: readonly Block[];
  readonly groups: Group[] = [];
  readonly decisions: (Decision & { readonly arcs: number[] })[] = [];
  /** The most that each arc carries. */
  readonly limits: Float64Array;

  private readonly into: Adjacency;
  private readonly outOf: Adjacency;
  private readonly suppliers: number[];
  private readonly optional: number[];
  private readonly switchOf = new Map<number, number>();
  private readonly feeds: { decision: number; routes: number[] }[] = [];

  /** Only the `links` cheapest routes into each place are tied to their switches one by one. */
  constructor(
    private readonly problem: SiteProblem,
    links: number,
  ) {
    const { names, from, to, supply, demand, shortageCost, fixedCost } = problem.network;
    const { state, candidates, least, most } = problem;
    this.into = groupArcs(names.length, to);
    this.outOf = groupArcs(names.length, from);
    this.suppliers = [...names.keys()].filter((place) => supply[place] > 0);
    this.optional = [...names.keys()].filter((place) => demand[place] > 0 && shortageCost[place] < Infinity);
    this.network = this.withArcsForPlaces();
    this.limits = this.network.capacity;
    this.blocks = [{ firstNode: 0, endNode: names.length + 1, firstArc: 0, endArc: this.limits.length }];
    for (const place of candidates) {
      const range = { lower: Number(state[place] === OPEN), upper: Number(state[place] !== SHUT) };
      this.switchOf.set(place, this.decisions.push({ cost: fixedCost[place], ...range, arcs: [] }) - 1);
    }
    for (let place = 0; place < names.length; place++) {
      this.addCapacity(place);
      this.addLinks(place, links);
      if (problem.singleSource && demand[place] > 0) this.addFeeders(place);
    }
    this.addGroup(
      least,
      [],
      [...this.switchOf.values()].map((site) => [site, 1]),
      most,
    );
    this.addCover();
  }

  choiceOf({ flows, choice }: GroupedPlan): Choice {
    const { network, singleSource } = this.problem;
    const open = new Uint8Array(network.names.length).fill(1);
    for (const [place, site] of this.switchOf) open[place] = choice[site];
    if (!singleSource) return { open };
    // A place that receives nothing is its own feeder, which shuts out all others.
    const feeder = feedersOf(network, flows).feeder.map((by, place) =>
      by === ANY && network.demand[place] ? place : by,
    );
    return { open, feeder };
  }

  planOf({ flows, open, unmetDemand }: SitePlan): GroupedPlan {
    const { network } = this.problem;
    const originated = loadsOf(network, flows).map((sent, place) => sent + network.demand[place] - unmetDemand[place]);
    flows.forEach((flow, route) => (originated[network.to[route]] -= flow));
    const choice = new Float64Array(this.decisions.length);
    for (const [place, site] of this.switchOf) choice[site] = open[place];
    for (const { decision, routes } of this.feeds) choice[decision] = Number(routes.some((route) => flows[route] > 0));
    const ofPlaces = [
      ...this.suppliers.map((place) => originated[place]),
      ...this.optional.map((place) => unmetDemand[place]),
    ];
    return { flows: Float64Array.from([...flows, ...ofPlaces]), choice };
  }

  private withArcsForPlaces(): IndexedNetwork {
    const { problem, suppliers, optional } = this;
    const { names, from, to, supply, demand, shortageCost, minimum } = problem.network;
    const { route, send } = problem.limits;
    const places = [...suppliers, ...optional];
    const network = arcNetwork(["Source", ...names], Float64Array.from([0, ...demand]), {
      from: Int32Array.from([...from.map((place) => place + 1), ...places.map(() => 0)]),
      to: Int32Array.from([...to, ...places], (place) => place + 1),
      cost: Float64Array.from([
        ...route.map((_, at) => unitLoss(problem, at)),
        ...suppliers.map(() => 0),
        ...optional.map((place) => shortageCost[place]),
      ]),
      capacity: Float64Array.from([
        ...route.map((limit, at) => (problem.state[from[at]] === SHUT ? 0 : Math.max(limit, minimum[at]))),
        ...suppliers.map((place) => Math.min(supply[place], send[place] + demand[place])),
        ...optional.map((place) => demand[place]),
      ]),
      minimum: Float64Array.from([...minimum, ...places.map(() => 0)]),
    });
    network.supply[0] = Infinity;
    return network;
  }

  private addCapacity(place: number): void {
    const routes = routesAt(this.outOf, place);
    if (routes.length === 0) return;
    const limit = this.problem.limits.send[place];
    const site = this.switchOf.get(place);
    if (site === undefined) this.addGroup(-Infinity, routes, [], limit);
    else this.addGroup(-Infinity, routes, [[site, -limit]], 0);
  }

  private addLinks(place: number, links: number): void {
    const { problem } = this;
    const { from } = problem.network;
    const routes = routesAt(this.into, place).filter((route) => Math.abs(problem.state[from[route]]) !== 1);
    for (const route of routes.sort((a, b) => unitLoss(problem, a) - unitLoss(problem, b)).slice(0, links)) {
      this.decisions[this.switchOf.get(from[route])!].arcs.push(route);
    }
  }

  private addFeeders(place: number): void {
    const { from, supply, demand, shortageCost } = this.problem.network;
    const byFeeder = new Map<number, number[]>();
    for (const route of routesAt(this.into, place)) {
      if (from[route] !== place) byFeeder.set(from[route], [...(byFeeder.get(from[route]) ?? []), route]);
    }
    if (byFeeder.size < 2) return;
    const isPlain = supply[place] === 0 && shortageCost[place] === Infinity && routesAt(this.outOf, place).length === 0;
    const terms = [...byFeeder.values()].map((routes): Term => {
      const decision = this.decisions.push({ cost: 0, lower: 0, upper: 1, arcs: isPlain ? [] : routes }) - 1;
      if (isPlain) this.addGroup(0, routes, [[decision, -demand[place]]], 0);
      this.feeds.push({ decision, routes });
      return [decision, 1];
    });
    // A plain customer's balance says this already.
    if (!isPlain) this.addGroup(0, [], terms, 1);
  }

  private addCover(): void {
    const { network, limits } = this.problem;
    const feeders = new Set<number>();
    let needed = 0;
    network.demand.forEach((demand, place) => {
      if (network.shortageCost[place] < Infinity || demand <= network.supply[place]) return;
      needed += demand - network.supply[place];
      for (const route of routesAt(this.into, place)) feeders.add(network.from[route]);
    });
    const terms: Term[] = [];
    for (const place of feeders) {
      const site = this.switchOf.get(place);
      if (site === undefined) needed -= limits.send[place];
      else terms.push([site, limits.send[place]]);
    }
    if (needed > 0) this.addGroup(needed, [], terms, Infinity);
  }

  private addGroup(lower: number, arcs: readonly number[], terms: readonly Term[], upper: number): void {
    this.groups.push({ arcs, weights: arcs.map(() => 1), terms, lower, upper });
  }
}

function routesAt({ first, arcs }: Adjacency, place: number): number[] {
  return Array.from(arcs.subarray(first[place], first[place + 1]));
}
