/** The most that each arc carries in some optimal plan, whatever the decisions. It is finite, and ties flows to switches. */

import { flowLimits } from "../sites/limits";
import type { IndexedNetwork } from "../sparse/network";
import { blockOf, withImpliedCapacities } from "./blocks";
import type { GroupedNetwork } from "./problem";
import { carrierOf, restrict } from "./restrict";

export function arcLimits(problem: GroupedNetwork): Float64Array {
  const limits = new Float64Array(problem.network.cost.length);
  boundingBlocks(problem).forEach((own, block) => limits.set(flowLimits(own).route, problem.blocks[block].firstArc));
  // A flow that must be whole may have to be rounded up.
  for (const arc of problem.whole ?? []) limits[arc] = Math.min(Math.ceil(limits[arc]), problem.network.capacity[arc]);
  return limits;
}

/** For each block, a plain network whose bounds on the flows also hold with the groups. It is not one to solve. */
export function boundingBlocks(problem: GroupedNetwork): IndexedNetwork[] {
  const network = withImpliedCapacities(restrict(problem) ?? { ...problem, groups: [] });
  const forced = forcedFlows(problem);
  return problem.blocks.map((block) => {
    const own = blockOf(network, block);
    // As demand at the source, what the groups force counts towards the most that may flow, and asks nothing of any arc.
    const demand = own.demand.slice();
    for (let arc = block.firstArc; arc < block.endArc; arc++) demand[0] += forced[arc];
    return { ...own, demand };
  });
}

/** What each arc may have to carry beyond any demand: to reach a group's lower limit, or to fill a trip that pays. */
function forcedFlows(problem: GroupedNetwork): Float64Array {
  const { network, groups, decisions } = problem;
  const forced = new Float64Array(network.cost.length);
  const mayGain = network.cost.some((cost) => cost < 0);
  for (const arc of problem.whole ?? []) forced[arc] = 1;
  // To keep a share, goods may be sent where they are not needed, in proportion to those that are.
  const lever = groups.reduce((most, { weights }) => Math.max(most, leverOf(weights)), 0);
  const needed = network.demand.reduce((total, demand) => total + demand, 0);
  for (const { firstArc, endArc } of problem.blocks)
    if (firstArc < endArc) forced[firstArc] += Math.ceil(lever * needed);
  for (const group of groups) {
    let { lower } = group;
    for (const [decision, coefficient] of group.terms) {
      if (coefficient < 0 && lower > -Infinity) lower -= coefficient * decisions[decision].upper;
    }
    const load = Math.max(0, lower, -group.upper) + (mayGain ? (carrierOf(problem, group)?.room ?? 0) : 0);
    if (load > 0) group.arcs.forEach((arc, at) => (forced[arc] += Math.ceil(load / Math.abs(group.weights[at]))));
  }
  return forced;
}

/** For weights of both signs, how many units on one arc it may take to make up for a unit on another. */
function leverOf(weights: readonly number[]): number {
  if (weights.every((weight) => weight > 0) || weights.every((weight) => weight < 0)) return 0;
  const sizes = Float64Array.from(weights, Math.abs).sort();
  return sizes.at(-1)! / sizes[0];
}
