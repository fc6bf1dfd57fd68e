/** A chain as a transportation table, so that the starting methods can run on it. */

import { arcLimits } from "../groups/limits";
import { restrict } from "../groups/restrict";
import { tidy } from "../model/decimals";
import type { Plan } from "../problem";
import { type EquivalentTable, equivalentTable } from "../sparse/equivalent";
import { indexNetwork } from "../sparse/indexed";
import type { IndexedNetwork, NetworkPlan, Place, Route } from "../sparse/network";
import type { ChainOptions, ChainPlan, SupplyChain } from "./chain";
import { checkChainPlan } from "./check";
import { contract } from "./contract";
import { expand } from "./expand";
import { ARC, type Expanded } from "./expanded";
import type { IndexedChain } from "./indexed";
import { chainProblem } from "./problem";
import { statedLoss } from "./reach";

export interface ChainTable extends Omit<EquivalentTable, "toNetworkPlan"> {
  /** The chain's plan for a plan of the table. Nothing is proved of it, so it is "stopped", and its bound is endless. */
  toChainPlan(plan: Plan): ChainPlan;
}

/**
 * The table has a line for each place, product and period, and its totals are the chain's. The chain must have an
 * optimum. Returns undefined if there is no such table, because products share a limit, or there are choices or rules.
 * @throws ProblemError as `planNetwork` does for bad input, or "too-large"
 */
export function chainTable(chain: SupplyChain, options: ChainOptions = {}): ChainTable | undefined {
  const problem = chainProblem(chain, { ...options, shipMost: false });
  const expanded = expand(problem);
  const hasRules =
    problem.rules.length > 0 ||
    problem.wholeUnits ||
    expanded.kind.includes(ARC.unserved) ||
    problem.minFill.some(Boolean);
  const isPlain = expanded.decisions.length === 0 && !hasRules;
  const restricted = isPlain && restrict(expanded);
  if (!restricted || restricted.groups.length > 0) return undefined;
  const { network, toFlows } = restate(problem.chain, { ...expanded, network: restricted.network });
  const { toNetworkPlan, ...table } = equivalentTable(network);
  const toChainPlan = (tablePlan: Plan): ChainPlan => {
    const plan = { flows: toFlows(toNetworkPlan(tablePlan)), choice: new Float64Array() };
    const { sign } = problem.chain;
    const total = sign * statedLoss(expanded, plan) + 0;
    const contracted = {
      status: "stopped" as const,
      total,
      bound: -sign * Infinity,
      ...contract(problem, expanded, plan),
    };
    checkChainPlan(problem, contracted);
    return contracted;
  };
  return { ...table, toChainPlan };
}

interface Restated {
  readonly network: IndexedNetwork;
  toFlows(plan: NetworkPlan): Float64Array;
}

/**
 * The expanded chain without its sources, so that it makes a textbook's table. Shortage is a place's own again, and
 * production and opening stock are supplies. The source's node stays as a customer who may take any closing stock.
 */
function restate({ sign, productNames, periodNames }: IndexedChain, expanded: Expanded): Restated {
  const { network, blocks, kind, product, period } = expanded;
  const label = (name: string, product: number, period: number): string =>
    [name, productNames[product], periodNames[period]].filter(Boolean).join(", ");
  const places: Writable<Place>[] = blocks.flatMap(({ firstNode, endNode }, product) =>
    network.names.slice(firstNode, endNode).map((name, at) => ({
      name: label(at === 0 ? "Closing stock" : name, product, expanded.nodePeriod[firstNode + at]),
      demand: network.demand[firstNode + at],
    })),
  );
  const limits = arcLimits(expanded);
  const mayGain = network.cost.some((cost) => cost < 0);
  const routes: (Omit<Route, "from" | "to"> & { arc: number; from: number; to: number })[] = [];
  for (const { firstNode: source, firstArc, endArc } of blocks) {
    let forced = 0;
    let closing = 0;
    for (let arc = firstArc; arc < endArc; arc++) {
      const from = network.from[arc];
      const to = network.to[arc];
      const cost = network.cost[arc];
      const capacity = network.capacity[arc];
      const minimum = network.minimum[arc];
      forced += minimum;
      if (to === source) closing += limits[arc];
      if (kind[arc] === ARC.shortage) places[to].shortageCost = cost;
      else if (from !== source) {
        if (kind[arc] === ARC.dispatch) places[to].name += " (sent)";
        routes.push({ arc, from, to, cost: sign * cost + 0, capacity, minimum });
      } else {
        const role = kind[arc] === ARC.opening ? "opening stock" : "production";
        const name = `${label(network.names[to], product[arc], period[arc])} (${role})`;
        routes.push({ arc, from: places.push({ name, supply: capacity }) - 1, to, cost: sign * cost + 0, minimum });
      }
    }
    Object.assign(places[source], { demand: tidy(mayGain ? closing : Math.min(forced, closing)), shortageCost: 0 });
  }
  // A product or a period may have a comma in its name, so the labels need not differ.
  const indexed = indexNetwork({
    objective: sign < 0 ? "max" : "min",
    places: places.map((place, at) => ({ ...place, name: String(at) })),
    routes: routes.map((route) => ({ ...route, from: String(route.from), to: String(route.to) })),
  });
  return {
    network: { ...indexed, names: places.map(({ name }) => name) },
    toFlows({ flows, unmetDemand }) {
      const all = network.cost.map((_, arc) => (kind[arc] === ARC.shortage ? unmetDemand[network.to[arc]] : 0));
      routes.forEach(({ arc }, route) => (all[arc] = flows[route]));
      return all;
    },
  };
}

type Writable<T> = { -readonly [Key in keyof T]: T[Key] };
