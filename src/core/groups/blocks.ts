/** Solves the network block by block with the sparse simplex, which knows nothing of the groups. */

import { ProblemError } from "../errors";
import type { IndexedNetwork } from "../sparse/network";
import { tryIndexed } from "../sparse/solve";
import type { Block, GroupedNetwork } from "./problem";

/** The block as a network of its own, whose columns are views wherever they can be. */
export function blockOf(network: IndexedNetwork, { firstNode, endNode, firstArc, endArc }: Block): IndexedNetwork {
  const ofNodes = (column: Float64Array): Float64Array => column.subarray(firstNode, endNode);
  const ofArcs = (column: Float64Array): Float64Array => column.subarray(firstArc, endArc);
  const renumbered = (ends: Int32Array): Int32Array => {
    const own = ends.slice(firstArc, endArc);
    for (let arc = 0; arc < own.length; arc++) own[arc] -= firstNode;
    return own;
  };
  return {
    objective: "min",
    names: network.names.slice(firstNode, endNode),
    supply: ofNodes(network.supply),
    demand: ofNodes(network.demand),
    unitCost: ofNodes(network.unitCost),
    throughput: ofNodes(network.throughput),
    shortageCost: ofNodes(network.shortageCost),
    fixedCost: ofNodes(network.fixedCost),
    from: renumbered(network.from),
    to: renumbered(network.to),
    cost: ofArcs(network.cost),
    capacity: ofArcs(network.capacity),
    minimum: ofArcs(network.minimum),
  };
}

/**
 * Writes the block's best flows into `flows`, and returns whether it has any.
 * @throws ProblemError "unbounded", whose `cycle` holds arcs of the whole network
 */
export function solveBlock(network: IndexedNetwork, block: Block, flows: Float64Array): boolean {
  try {
    const plan = tryIndexed(blockOf(network, block));
    if (plan) flows.set(plan.flows, block.firstArc);
    return plan !== null;
  } catch (error) {
    if (!(error instanceof ProblemError) || !error.cycle) throw error;
    throw new ProblemError("unbounded", error.message, { cycle: error.cycle.map((arc) => block.firstArc + arc) });
  }
}

/** The best flows that keep the arcs' own limits, or `null` if there are none. */
export function solveBlocks({ network, blocks }: Pick<GroupedNetwork, "network" | "blocks">): Float64Array | null {
  const flows = new Float64Array(network.cost.length);
  return blocks.every((block) => solveBlock(network, block, flows)) ? flows : null;
}

/** No arc carries more than would fill one of its groups. Rounding up keeps the quantities short decimals. */
export function withImpliedCapacities({ network, groups }: GroupedNetwork): IndexedNetwork {
  if (groups.length === 0) return network;
  const capacity = network.capacity.slice();
  for (const { arcs, weights, upper } of groups) {
    if (weights.some((weight) => weight <= 0)) continue;
    arcs.forEach(
      (arc, at) =>
        (capacity[arc] = Math.min(capacity[arc], Math.max(Math.ceil(upper / weights[at]), network.minimum[arc]))),
    );
  }
  return { ...network, capacity };
}

/**
 * Flows that give each block in turn the room that those before it left in the groups. They are seldom the best, and
 * they ignore the groups' lower limits. Returns `null` if a block finds too little room.
 */
export function solveInTurn({ network, blocks, groups }: GroupedNetwork): Float64Array | null {
  const flows = new Float64Array(network.cost.length);
  const capacity = network.capacity.slice();
  for (const block of blocks) {
    for (const { arcs, weights, upper } of groups) {
      const room = arcs.reduce(
        (left, arc, at) => left - weights[at] * Math.max(flows[arc], network.minimum[arc]),
        upper,
      );
      arcs.forEach((arc, at) => {
        if (arc < block.firstArc || arc >= block.endArc || weights[at] <= 0) return;
        capacity[arc] = Math.min(capacity[arc], network.minimum[arc] + Math.max(0, Math.floor(room / weights[at])));
      });
    }
    if (!solveBlock({ ...network, capacity }, block, flows)) return null;
  }
  return flows;
}
