/** The last gate for a network's flows: one pass over the routes, and one over the places. */

import type { IndexedNetwork, Place } from "../sparse/network";
import type { Figure } from "./breach";
import { brokenPlan, keeps, Row } from "./gate";

export interface Flows {
  readonly total: number;
  readonly flows: ArrayLike<number>;
  readonly unusedSupply: ArrayLike<number>;
  readonly unmetDemand: ArrayLike<number>;
}

export interface NetworkCheck {
  /** Whether demand without a shortage cost may go unmet too. */
  readonly partial?: boolean;
  /** As for `keeps`. */
  readonly rounding?: number;
  /** What the plan pays besides its flows and shortages, such as the fixed costs of its sites. */
  readonly otherCosts?: number;
}

/**
 * Returns the size of the total: the sum of its terms' magnitudes, to which its rounding errors are in proportion.
 * @throws ProblemError "imprecise"
 */
export function checkNetworkPlan(network: IndexedNetwork, plan: Flows, check: NetworkCheck = {}): number {
  const { from, to, cost, capacity, minimum, supply, demand, unitCost, throughput, shortageCost } = network;
  const { flows, unusedSupply, unmetDemand } = plan;
  const { partial, rounding, otherCosts = 0 } = check;
  const sign = network.objective === "max" ? -1 : 1;
  const sent = new Float64Array(demand.length);
  const received = new Float64Array(demand.length);
  const broken = (figure: Figure, actual: number): Error => brokenPlan(figure, actual, figuresInPlay(network, plan));
  const total = new Row();
  total.add(sign * otherCosts);
  for (let route = 0; route < from.length; route++) {
    const flow = flows[route];
    if (flow === 0 && minimum[route] === 0) continue;
    if (!keeps(minimum[route], flow, capacity[route], flow, rounding)) {
      throw broken(routeFigure(network, route, flow > capacity[route] ? "capacity" : "minimum"), flow);
    }
    sent[from[route]] += flow;
    received[to[route]] += flow;
    total.add(flow * cost[route]);
  }
  // A wrong figure for what is left is told last, since a customer who goes short says more.
  let misstated = -1;
  for (let place = 0; place < demand.length; place++) {
    const unmet = unmetDemand[place];
    const mayLack = partial || shortageCost[place] < Infinity;
    if (!keeps(0, sent[place], throughput[place], sent[place], rounding)) {
      throw broken(placeFigure(network, place, "throughput"), sent[place]);
    }
    if (!keeps(0, unmet, mayLack ? demand[place] : 0, demand[place], rounding)) {
      throw broken(placeFigure(network, place, "demand"), demand[place] - unmet);
    }
    const originated = sent[place] - received[place] + (demand[place] - unmet);
    const size = sent[place] + received[place] + demand[place];
    const stated = supply[place] === Infinity ? originated : supply[place] - unusedSupply[place];
    // A huge demand that may go unmet must not hide a place that sends more than it has.
    const surplus = sent[place] - received[place];
    if (
      !keeps(0, originated, supply[place], size, rounding) ||
      !keeps(-Infinity, surplus, supply[place], sent[place] + received[place], rounding)
    ) {
      if (supply[place] > 0) throw broken(placeFigure(network, place, "supply"), originated);
      if (demand[place] > 0) throw broken(placeFigure(network, place, "demand"), -surplus);
      throw broken({ name: `the balance of ${network.names[place]}, which must send all that it gets` }, surplus);
    }
    if (!keeps(stated, originated, stated, size + supply[place], rounding)) misstated = place;
    total.add(sign * sent[place] * unitCost[place]);
    if (shortageCost[place] < Infinity) total.add(sign * unmet * shortageCost[place]);
  }
  if (misstated >= 0) {
    throw broken({ name: `the account of what is left at ${network.names[misstated]}` }, unusedSupply[misstated]);
  }
  if (!total.keeps(plan.total, plan.total)) throw brokenPlan({ name: "its own total", value: plan.total }, total.value);
  return total.size;
}

/** The quantities that the plan comes near to, since a limit that stays far off costs no digits. */
function* figuresInPlay(network: IndexedNetwork, { flows }: Flows): Generator<Figure> {
  let moved = 0;
  for (let route = 0; route < flows.length; route++) moved += Math.abs(flows[route]) || 0;
  const isInPlay = (limit: number): boolean => limit > 0 && (moved === 0 || limit <= 2 * moved);
  for (let place = 0; place < network.names.length; place++) {
    if (network.demand[place] > 0) yield placeFigure(network, place, "demand");
    for (const field of ["supply", "throughput"] as const) {
      if (isInPlay(network[field][place])) yield placeFigure(network, place, field);
    }
  }
  for (let route = 0; route < flows.length; route++) {
    if (network.minimum[route] > 0) yield routeFigure(network, route, "minimum");
    if (isInPlay(network.capacity[route])) yield routeFigure(network, route, "capacity");
  }
}

function placeFigure(network: IndexedNetwork, place: number, field: keyof Place & keyof IndexedNetwork): Figure {
  const name = `the ${field} of ${network.names[place]}`;
  return { name, value: network[field][place], networkPosition: { place, field } };
}

function routeFigure(network: IndexedNetwork, route: number, field: "capacity" | "minimum"): Figure {
  const { names, from, to } = network;
  const name = `the ${field} of ${names[from[route]]} to ${names[to[route]]}`;
  return { name, value: network[field][route], networkPosition: { route, field } };
}
