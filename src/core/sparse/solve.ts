/** From a network to its optimal plan. The same network always gives the same plan. */

import { ProblemError } from "../errors";
import { checkNoOptions } from "../fields/check";
import { checkNetworkPlan } from "../gate/network";
import { findBottleneck } from "./cut";
import { buildGraph, type Graph } from "./graph";
import { indexNetwork } from "./indexed";
import { forcedFlowOf } from "./most-flow";
import type { IndexedNetwork, IndexedPlan, Network, NetworkPlan } from "./network";
import { pricesOf } from "./prices";
import { withScratch } from "./scratch";
import { leastUnserved, withRelief } from "./ship-most";
import { type FlowSolution, minCostFlow } from "./simplex/min-cost-flow";
import type { FlowProblem } from "./simplex/problem";
import { toIndexedPlan } from "./unscale";
import { explainBottleneck, explainCycle } from "./wording";

export interface NetworkSolution extends NetworkPlan {
  /** One for each place: what a unit of demand there adds to the total, at the margin. */
  prices: number[];
}

interface Outcome {
  readonly graph: Graph;
  readonly status: "optimal" | "infeasible";
  readonly solution: FlowSolution;
}

/**
 * The proven optimum of a network.
 * @throws ProblemError "invalid", "too-large", "imprecise", "infeasible" with a `bottleneck`, or "unbounded" with a `cycle`
 */
export function solveNetwork(network: Network): NetworkSolution;
export function solveNetwork(network: Network, options?: unknown): NetworkSolution {
  checkNoOptions(network, options);
  return withScratch(() => {
    const { prices, ...plan } = pricedOptimum(withoutSites(indexNetwork(network)));
    return { ...toNetworkPlan(plan), prices };
  });
}

/**
 * The best of the plans that meet as much as possible of the demand that has no shortage cost: the answer to offer when
 * `solveNetwork` finds no plan. For a feasible network it is the optimum.
 * @throws ProblemError as `solveNetwork`, but "infeasible" only when the minimums cannot be kept.
 */
export function shipMostNetwork(network: Network): NetworkPlan;
export function shipMostNetwork(network: Network, options?: unknown): NetworkPlan {
  checkNoOptions(network, options);
  const graph = buildGraph(withoutSites(indexNetwork(network)));
  // This throws if the minimums cannot be kept.
  if (mayHideShortage(graph)) relievedSolution(buildGraph(withoutCosts(graph.stated)));
  const unserved = relievedSolution(graph).flows.at(-1) ?? 0;
  const { flows } = feasibleSolution(graph, withRelief(graph, unserved));
  const plan = toIndexedPlan(graph, flows, flows.subarray(graph.cost.length));
  checkNetworkPlan(graph.stated, plan, { partial: true, rounding: plan.rounding });
  return toNetworkPlan(plan);
}

/** As `solveNetwork`, for a network that is checked already. It ignores fixed costs. */
export function solveIndexed(network: IndexedNetwork): IndexedPlan & { readonly prices: number[] } {
  return withScratch(() => copyOf(pricedOptimum(network)));
}

function pricedOptimum(network: IndexedNetwork): IndexedPlan & { readonly prices: number[] } {
  const { graph, status, solution } = outcomeOf(network);
  if (status === "infeasible") {
    // This throws the deeper fault, if even a plan that ships less cannot keep the minimums.
    if (network.minimum.some((least) => least > 0)) relievedSolution(graph);
    throw infeasible(graph, solution, true);
  }
  const { flows } = solution;
  const plan = toIndexedPlan(graph, flows);
  checkNetworkPlan(network, plan, { rounding: plan.rounding });
  return { ...plan, prices: pricesOf(graph, solution) };
}

/** As `solveIndexed`, but it spends no time on prices or the last gate, and returns `null` when no plan exists. */
export function tryIndexed(network: IndexedNetwork): IndexedPlan | null {
  return withScratch(() => {
    const { graph, status, solution } = outcomeOf(network);
    return status === "optimal" ? copyOf(toIndexedPlan(graph, solution.flows)) : null;
  });
}

/** Takes a plan out of the scratch memory. */
function copyOf<Plan extends IndexedPlan>(plan: Plan): Plan {
  const { flows, unusedSupply, unmetDemand } = plan;
  return { ...plan, flows: flows.slice(), unusedSupply: unusedSupply.slice(), unmetDemand: unmetDemand.slice() };
}

export function toNetworkPlan({ total, flows, unusedSupply, unmetDemand }: IndexedPlan): NetworkPlan {
  return { total, flows: toArray(flows), unusedSupply: toArray(unusedSupply), unmetDemand: toArray(unmetDemand) };
}

/** Several times quicker than `Array.from`, which goes through an iterator. */
function toArray(values: Float64Array): number[] {
  const array = new Array<number>(values.length);
  for (let at = 0; at < values.length; at++) array[at] = values[at];
  return array;
}

function withoutSites(network: IndexedNetwork): IndexedNetwork {
  const place = network.fixedCost.findIndex((cost) => !Number.isNaN(cost));
  if (place < 0) return network;
  const message = `${network.names[place]} has a fixed cost, so there are sites to choose. Use designNetwork, or remove it.`;
  throw new ProblemError("invalid", message, { networkPosition: { place, field: "fixedCost" } });
}

function outcomeOf(network: IndexedNetwork): Outcome {
  const graph = buildGraph(network);
  if (mayHideShortage(graph)) {
    const costless = buildGraph(withoutCosts(network));
    const outcome = boundedOutcome(costless, costless);
    if (outcome.status === "infeasible") return outcome;
  }
  return boundedOutcome(graph, graph);
}

/** Whether a plan may move so much for gain that rounding would pass over a demand that cannot be met. */
function mayHideShortage({ network, scale }: Graph): boolean {
  const forced = scale.quantityTolerance > 0 ? forcedFlowOf(network) : 0;
  return forced > 0 && scale.mostFlow > 1000 * forced;
}

/** The network with the same plans, in which nothing is worth moving unless it must be. */
function withoutCosts(network: IndexedNetwork): IndexedNetwork {
  return {
    ...network,
    cost: new Float64Array(network.cost.length),
    unitCost: new Float64Array(network.unitCost.length),
    shortageCost: network.shortageCost.map((cost) => (cost === Infinity ? cost : 0)),
  };
}

function boundedOutcome(graph: Graph, problem: FlowProblem): Outcome {
  const outcome = minCostFlow(problem, graph.scale.quantityTolerance);
  if (outcome.status !== "unbounded") return { graph, ...outcome };
  const routes = outcome.cycle.filter((arc) => arc < graph.network.cost.length);
  const first = routes.indexOf(routes.reduce((least, route) => Math.min(least, route)));
  const cycle = [...routes.slice(first), ...routes.slice(0, first)];
  throw new ProblemError("unbounded", explainCycle(graph.network, cycle), { cycle });
}

function relievedSolution(graph: Graph): FlowSolution {
  return feasibleSolution(graph, leastUnserved(graph));
}

/** Solves a variant in which all demand is optional, so that only the minimums can make it infeasible. */
function feasibleSolution(graph: Graph, relieved: FlowProblem): FlowSolution {
  const { status, solution } = boundedOutcome(graph, relieved);
  if (status === "infeasible") throw infeasible(graph, solution, false);
  return solution;
}

function infeasible(graph: Graph, solution: FlowSolution, canShipLess: boolean): ProblemError {
  const bottleneck = findBottleneck(graph, solution, canShipLess);
  return new ProblemError("infeasible", explainBottleneck(graph.network, bottleneck), { bottleneck });
}
