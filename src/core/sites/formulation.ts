/**
 * The site problem as a mixed-integer model. x[r] is route r's flow as a share of its limit u[r], and y[p] is 1 if
 * candidate p is open.
 *
 *   balance    demand - supply <= received - sent + unmet <= demand, at each place
 *   capacity   sent <= limit y[p]
 *   links      x[r] <= y[from], which the capacity rows imply for whole y, and which strengthen the relaxation
 *   count      least <= the sum of y <= most
 *   cover      the places that feed customers can send what those must receive, which is implied too
 *
 * Under single sourcing a plain customer's x are binary. Any other place with demand has a binary for each feeder.
 */

import { ModelBuilder, type LinearModel, type Terms } from "../linear/model";
import { groupArcs, type Adjacency } from "../sparse/adjacency";
import { largestFinite } from "../sparse/scale";
import { feedersOf, type Choice, type SitePlan } from "./plan";
import { OPEN, SHUT, unitLoss, type SiteProblem } from "./problem";

/** A share below this is a crumb that the solver's tolerances left. */
const CRUMB = 1e-9;

export class Formulation {
  readonly model: LinearModel;

  private readonly builder = new ModelBuilder();
  private readonly into: Adjacency;
  private readonly outOf: Adjacency;
  /** Rows count quantities in this unit, which keeps them in the range that the solver's tolerances suit. */
  private readonly unit: number;
  /** The variables. Route r's is r itself. */
  private readonly switchOf = new Map<number, number>();
  private readonly unmetOf = new Map<number, number>();
  private readonly feeds: { variable: number; routes: number[] }[] = [];

  /** Only the `links` cheapest routes into each place are linked to their switches. */
  constructor(
    private readonly problem: SiteProblem,
    links: number,
  ) {
    const { names, from, to, demand, fixedCost } = problem.network;
    [this.into, this.outOf] = [to, from].map((ends) => groupArcs(names.length, ends));
    this.unit = unitFor(largestFinite(demand), 1, 1e6);
    this.addRoutes();
    for (const place of problem.candidates) {
      const [lower, upper] = [Number(problem.state[place] === OPEN), Number(problem.state[place] !== SHUT)];
      this.switchOf.set(place, this.builder.addVariable({ cost: fixedCost[place], lower, upper, integer: true }));
    }
    for (let place = 0; place < names.length; place++) {
      this.addBalance(place);
      this.addCapacity(place);
      this.addLinks(place, links);
      if (problem.singleSource && demand[place] > 0 && !this.isPlainCustomer(place)) this.addFeeders(place);
    }
    this.builder.addRow(problem.least, ones([...this.switchOf.values()]), problem.most);
    this.addCover();
    this.model = this.builder.build();
  }

  choiceAt(values: Float64Array): Choice {
    const { network, limits, singleSource } = this.problem;
    const open = new Uint8Array(network.names.length).fill(1);
    for (const [place, variable] of this.switchOf) open[place] = values[variable];
    if (!singleSource) return { open };
    const flows = limits.route.map((limit, route) => (values[route] > CRUMB ? limit * values[route] : 0));
    // A place that receives nothing is its own feeder, which shuts out all others.
    const feeder = feedersOf(network, flows).feeder.map((by, place) => (by < 0 && network.demand[place] ? place : by));
    return { open, feeder };
  }

  valuesOf({ flows, open, unmetDemand }: SitePlan): Float64Array {
    const values = new Float64Array(this.model.costs.length);
    values.set(this.problem.limits.route.map((limit, route) => (limit > 0 ? flows[route] / limit : 0)));
    for (const [place, variable] of this.switchOf) values[variable] = open[place];
    for (const [place, variable] of this.unmetOf) {
      values[variable] = unmetDemand[place] / this.problem.network.demand[place];
    }
    for (const { variable, routes } of this.feeds) values[variable] = Number(routes.some((route) => flows[route] > 0));
    return values;
  }

  private addRoutes(): void {
    const { network, limits, state, singleSource } = this.problem;
    const whole = network.names.map((_, place) => singleSource && this.isPlainCustomer(place));
    limits.route.forEach((limit, route) => {
      const integer = whole[network.to[route]];
      const tooSmall = integer && limit < network.demand[network.to[route]] * (1 - 1e-13);
      const upper = limit === 0 || tooSmall || state[network.from[route]] === SHUT ? 0 : 1;
      const lower = network.minimum[route] > 0 ? Math.min(1, network.minimum[route] / limit) : 0;
      this.builder.addVariable({ cost: upper * limit * unitLoss(this.problem, route), lower, upper, integer });
    });
  }

  private addBalance(place: number): void {
    const { supply, demand, shortageCost } = this.problem.network;
    const [into, outOf] = [routesAt(this.into, place), routesAt(this.outOf, place)];
    if (into.length === 0 && demand[place] === 0) return;
    // A customer's row is in shares of its own demand, so that a small one is not lost in the tolerances.
    const unit = outOf.length === 0 && demand[place] > 0 ? demand[place] : this.unit;
    const terms = [...this.quantities(into, unit), ...this.quantities(outOf, -unit)];
    if (demand[place] > 0 && shortageCost[place] < Infinity) {
      const unmet = this.builder.addVariable({ cost: shortageCost[place] * demand[place], upper: 1 });
      this.unmetOf.set(place, unmet);
      terms.push([unmet, demand[place] / unit]);
    }
    this.builder.addRow((demand[place] - supply[place]) / unit, terms, demand[place] / unit);
  }

  private addCapacity(place: number): void {
    const sent = this.quantities(routesAt(this.outOf, place), this.unit);
    if (sent.length === 0) return;
    const [limit, open] = [this.problem.limits.send[place] / this.unit, this.switchOf.get(place)];
    if (open === undefined) this.builder.addRow(-Infinity, sent, limit);
    else this.builder.addRow(-Infinity, [...sent, [open, -limit]], 0);
  }

  private addLinks(place: number, links: number): void {
    const { problem } = this;
    const { from } = problem.network;
    const routes = routesAt(this.into, place).filter((route) => Math.abs(problem.state[from[route]]) !== 1);
    for (const route of routes.sort((a, b) => unitLoss(problem, a) - unitLoss(problem, b)).slice(0, links)) {
      this.addAtMost(route, this.switchOf.get(from[route])!);
    }
  }

  private addFeeders(place: number): void {
    const byFeeder = new Map<number, number[]>();
    for (const route of routesAt(this.into, place)) {
      const feeder = this.problem.network.from[route];
      if (feeder !== place) byFeeder.set(feeder, [...(byFeeder.get(feeder) ?? []), route]);
    }
    if (byFeeder.size < 2) return;
    const variables = [...byFeeder.values()].map((routes) => {
      const variable = this.builder.addVariable({ upper: 1, integer: true });
      for (const route of routes) this.addAtMost(route, variable);
      this.feeds.push({ variable, routes });
      return variable;
    });
    this.builder.addRow(0, ones(variables), 1);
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
    const terms: [number, number][] = [];
    for (const place of feeders) {
      const open = this.switchOf.get(place);
      if (open === undefined) needed -= limits.send[place];
      else terms.push([open, limits.send[place] / this.unit]);
    }
    if (needed > 0) this.builder.addRow(needed / this.unit, terms, Infinity);
  }

  private addAtMost(variable: number, other: number): void {
    this.builder.addRow(-Infinity, [...ones([variable]), [other, -1]], 0);
  }

  /** Whether one route must bring the place's whole demand, when it has a single source. */
  private isPlainCustomer(place: number): boolean {
    const { from, supply, demand, shortageCost } = this.problem.network;
    const into = routesAt(this.into, place);
    const onlyReceives = demand[place] > 0 && supply[place] === 0 && routesAt(this.outOf, place).length === 0;
    const hasParallelRoutes = new Set(into.map((route) => from[route])).size < into.length;
    return onlyReceives && shortageCost[place] === Infinity && !hasParallelRoutes;
  }

  private quantities(routes: readonly number[], unit: number): [number, number][] {
    return routes.map((route) => [route, this.problem.limits.route[route] / unit]);
  }
}

/** The power of two to divide by, which brings `size` between `low` and `high` without any rounding. */
export function unitFor(size: number, low: number, high: number): number {
  if (size > high) return 2 ** Math.ceil(Math.log2(size / high));
  return size > 0 && size < low ? 2 ** Math.floor(Math.log2(size / low)) : 1;
}

function routesAt({ first, arcs }: Adjacency, place: number): number[] {
  return Array.from(arcs.subarray(first[place], first[place + 1]));
}

function ones(variables: readonly number[]): Terms {
  return variables.map((variable) => [variable, 1]);
}
