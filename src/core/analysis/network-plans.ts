/** Another optimal plan of a network, and the way from a given plan to the nearest optimal one, as for a table. */

import { SolverError } from "../errors";
import { checkNetworkPlan } from "../gate/network";
import { arcNetwork } from "../groups/problem";
import { indexNetwork } from "../sparse/indexed";
import { untrimPlan } from "../sparse/most-flow";
import type { IndexedNetwork, IndexedPlan, Network, NetworkPlan } from "../sparse/network";
import { toNetworkPlan, tryIndexed } from "../sparse/solve";
import { changesBetween, decomposeIntoCycles, type FlowChange, gainOf } from "./cycles";
import { nearestOptimum } from "./nearest";
import { arcFlows, type NetworkArcs, networkArcs } from "./network-arcs";
import { leastOnFace, mostOnFace, unknownOptimum } from "./optimal-face";
import { solutionOf } from "./residual-graph";
import { cleanCost, cleanQuantity } from "./sparse-residual";

/** A route, or the unmet demand at a place. */
export type Carrier = { readonly route: number } | { readonly place: number };

export interface Improvement {
  /** The optimal plan that moves the fewest units from the given one, and where it differs. */
  readonly nearest: NetworkPlan;
  readonly changes: (Carrier & { from: number; to: number })[];
  /** The same changes in steps that each keep every balance, best first. They mean nothing unless the plan is feasible. */
  readonly reroutings: { saving: number; changes: (Carrier & { change: number })[] }[];
}

/** `given` has a quantity for each route. @throws ProblemError as `solveNetwork` does */
export function improveNetworkPlan(network: Network, given: ArrayLike<number>, isFeasible: boolean): Improvement {
  const stated = indexNetwork(network);
  const laid = networkArcs(stated);
  const { residual } = laid;
  const { to, isRoute } = residual.optimum;
  const flows = arcFlows(laid, residual.flows.length, given);
  const clean = (quantity: number): number => cleanQuantity(residual, quantity);
  const target = nearestOptimum(residual, flows).map(clean);
  const moves = changesBetween(residual, flows, target);
  const told = <T>(part: readonly FlowChange[], describe: (move: FlowChange) => T): (Carrier & T)[] =>
    part.flatMap((move): (Carrier & T)[] => {
      if (isRoute(move.arc)) return [{ route: move.arc, ...describe(move) }];
      const place = to[move.arc];
      // A demand that is only a ceiling has no shortage to speak of.
      return laid.shortageArc[place] === move.arc && stated.shortageCost[place] > 0
        ? [{ place, ...describe(move) }]
        : [];
    });
  const stepOf = (part: readonly FlowChange[]): Improvement["reroutings"][number] => {
    const moved = part.reduce((units, { change }) => units + Math.abs(change), 0);
    const gain = gainOf(residual, part);
    const saving = cleanCost(residual, gain, gain + moved * residual.usualCost);
    return { saving, changes: told(part, ({ change }) => ({ change: clean(change) })) };
  };
  const { cycles, rest } = decomposeIntoCycles(residual, isFeasible ? moves : []);
  const reroutings = cycles.map(stepOf).sort((a, b) => b.saving - a.saving);
  if (rest.length > 0) reroutings.push(stepOf(rest));
  return {
    nearest: optimalPlanAt(stated, laid, target),
    changes: told(moves, ({ arc }) => ({ from: clean(flows[arc]), to: target[arc] })),
    reroutings: reroutings.filter(({ changes }) => changes.length > 0),
  };
}

/**
 * The plan that `solveNetwork` gives, and an optimal one that is neither that nor any of those `shown`, as
 * `unknownOptimum` finds it. Each shown plan has a quantity for each route.
 * @throws ProblemError as `solveNetwork` does
 */
export function furtherNetworkPlan(
  network: Network,
  shown: readonly ArrayLike<number>[] = [],
): { first: NetworkPlan; other: NetworkPlan | null } {
  const stated = indexNetwork(network);
  const laid = networkArcs(stated);
  const { residual, plan } = laid;
  const { from, to, root } = residual.optimum;
  const minimum = residual.flows.map((_, arc) => leastOnFace(residual, arc));
  // Goods may go round a cycle that costs nothing, and something must stop them.
  const ceiling = Number((2 * laid.mostFlow || 1).toPrecision(1));
  const capacity = residual.flows.map((_, arc) => Math.min(mostOnFace(residual, arc), ceiling));
  const demand = new Float64Array(root + 1);
  demand.set(laid.network.demand);
  const face = arcNetwork(new Array<string>(root + 1).fill(""), demand, { from, to, cost: minimum, capacity, minimum });
  face.supply[root] = Infinity;
  const known = [residual.flows, ...shown.map((flows) => arcFlows(laid, minimum.length, flows))];
  const other = unknownOptimum(residual, known, (direction) => {
    const cost = minimum.map((least, arc) => (least < capacity[arc] ? direction(arc, least, capacity[arc]) : 0));
    const found = tryIndexed({ ...face, cost });
    if (!found)
      throw new SolverError("failed", "The optimal plans could not be searched. Round the quantities, and retry.");
    const rounding = found.rounding ?? 0;
    return solutionOf(
      found.flows.map((flow, arc) => {
        // Long fractions are rounded afresh in each solve, which is no difference between plans.
        return known.find((flows) => Math.abs(flows[arc] - flow) <= rounding)?.[arc] ?? flow;
      }),
    );
  });
  const flows = new Float64Array(minimum.length);
  other?.cells.forEach((arc, at) => (flows[arc] = cleanQuantity(residual, other.quantities[at])));
  return { first: toNetworkPlan(plan), other: other && optimalPlanAt(stated, laid, flows) };
}

/** The last gate confirms that these flows keep every limit, and have the optimal total. */
function optimalPlanAt(stated: IndexedNetwork, laid: NetworkArcs, flows: Float64Array): NetworkPlan {
  const { network, supplyArc, shortageArc, plan, residual } = laid;
  const trimmed: IndexedPlan = {
    total: plan.total,
    flows: flows.subarray(0, network.cost.length),
    unusedSupply: network.supply.map((supply, place) =>
      cleanQuantity(residual, supply - (flows[supplyArc[place]] ?? 0)),
    ),
    unmetDemand: network.demand.map((_, place) => flows[shortageArc[place]] ?? 0),
  };
  const found = { ...untrimPlan(stated, network, trimmed), total: plan.total };
  checkNetworkPlan(stated, found, { rounding: 4 * residual.quantityTolerance });
  return toNetworkPlan(found);
}
