/** The prices of a plain network, which is priced without being expanded. */

import type { ChainPlan } from "../../chain/chain";
import type { SiteProblem } from "../../sites/problem";
import type { IndexedNetwork } from "../../sparse/network";
import { networkArcs } from "../network-arcs";
import { priceArcs } from "./price-arcs";
import type { Demand, Limit } from "./questions";
import type { FlowPrices, LimitField } from "./types";

/** Fixed costs are no part of the total. @throws ProblemError as `solveNetwork` does */
export function priceNetwork(network: IndexedNetwork): FlowPrices {
  const { residual, plan, supplyArc, throughputArc, shortageArc, network: trimmed } = networkArcs(network);
  const { capacity } = residual.optimum;
  const { objective, cost } = network;
  const limits: Limit[] = [];
  const demands: Demand[] = [];
  const addLimit = (field: LimitField, owner: number, arc: number): void => {
    if (arc >= 0 && capacity[arc] > 0 && capacity[arc] < Infinity)
      limits.push({ field, owner, limit: capacity[arc], arc });
  };
  network.demand.forEach((demand, place) => {
    // A shut site's supply is of no account.
    if (network.throughput[place] > 0 || demand > 0) addLimit("supply", place, supplyArc[place]);
    addLimit("throughput", place, throughputArc[place]);
    if (demand > 0)
      demands.push({ place, node: place, demand, held: trimmed.demand[place], shortageArc: shortageArc[place] });
  });
  for (let route = 0; route < cost.length; route++) addLimit("capacity", route, route);
  const lists = priceArcs(residual, {
    sign: objective === "max" ? -1 : 1,
    limits,
    demands,
    routes: cost.length,
    routeOf: (arc) => arc,
    laneOf: (arc) => ({ cost: cost[arc] }),
  });
  return { objective, total: plan.total, ...lists };
}

/** The network in which a plan's shut sites send nothing and, under single sourcing, each customer keeps its feeder. */
export function withSitesOf({ network, candidates, singleSource }: SiteProblem, plan: ChainPlan): IndexedNetwork {
  const { names, from, to, demand } = network;
  const open = new Set(plan.open);
  const throughput = network.throughput.slice();
  for (const place of candidates) if (!open.has(names[place])) throughput[place] = 0;
  const isFed = (route: number): boolean => singleSource && demand[to[route]] > 0 && from[route] !== to[route];
  const feederOf = new Int32Array(names.length).fill(-1);
  for (const { route } of plan.shipments) if (isFed(route)) feederOf[to[route]] = from[route];
  // A customer who gets nothing has no feeder, unless only one place could be that.
  const onlyFeeder = new Map<number, number>();
  from.forEach((sender, route) => {
    if (isFed(route)) onlyFeeder.set(to[route], (onlyFeeder.get(to[route]) ?? sender) === sender ? sender : -1);
  });
  const isShut = (route: number): boolean =>
    throughput[from[route]] === 0 ||
    (isFed(route) && from[route] !== feederOf[to[route]] && from[route] !== onlyFeeder.get(to[route]));
  return { ...network, throughput, capacity: network.capacity.map((most, route) => (isShut(route) ? 0 : most)) };
}
