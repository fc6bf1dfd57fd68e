/** Problems without decisions, made from one that has them. */

import { keeps } from "../gate/gate";
import { type Group, type GroupedNetwork, lossOf, type Ranges } from "./problem";

/**
 * The flows that some choice between `least` and `most` allows, each group taken alone. Where the two are equal, those
 * are exactly that choice's flows. A group of one arc becomes a limit on that arc. Returns `null` if limits cross.
 */
export function restrict(
  problem: GroupedNetwork,
  least: ArrayLike<number> = problem.decisions.map(({ lower }) => lower),
  most: ArrayLike<number> = problem.decisions.map(({ upper }) => upper),
): GroupedNetwork | null {
  const { network } = problem;
  const isPlain = problem.groups.length + problem.decisions.length === 0;
  if (isPlain && network.minimum.every((lower, arc) => lower <= network.capacity[arc])) return problem;
  const capacity = network.capacity.slice();
  const minimum = network.minimum.slice();
  problem.decisions.forEach(({ arcs }, decision) => {
    if (most[decision] === 0) for (const arc of arcs) capacity[arc] = 0;
  });
  const groups: Group[] = [];
  for (const given of problem.groups) {
    const group = withoutTerms(given, least, most);
    const { arcs, weights, lower, upper } = group;
    const isPositive = weights.every((weight) => weight > 0);
    if (isPositive && lower <= 0 && upper === Infinity) continue;
    if (arcs.length === 0) {
      if (!keeps(lower, 0, upper, 0)) return null;
    } else if (isPositive && (arcs.length === 1 || upper === 0)) {
      arcs.forEach((arc, at) => {
        capacity[arc] = Math.min(capacity[arc], upper / weights[at]);
        minimum[arc] = Math.max(minimum[arc], lower / weights[at]);
      });
    } else groups.push(group);
  }
  for (let arc = 0; arc < capacity.length; arc++) {
    if (minimum[arc] <= capacity[arc]) continue;
    if (!keeps(0, minimum[arc], capacity[arc], minimum[arc])) return null;
    minimum[arc] = capacity[arc];
  }
  return { network: { ...network, capacity, minimum }, blocks: problem.blocks, groups, decisions: [] };
}

/** The widest limits that the group's arcs have under any choice between `least` and `most`. */
export function withoutTerms<Given extends Group>(
  group: Given,
  least: ArrayLike<number>,
  most: ArrayLike<number>,
): Given {
  let { lower, upper } = group;
  for (const [decision, coefficient] of group.terms) {
    if (coefficient === 0) continue;
    const ends = [coefficient * least[decision], coefficient * most[decision]];
    lower -= Math.max(...ends);
    upper -= Math.min(...ends);
  }
  return { ...group, terms: [], lower, upper };
}

/** The count that alone makes room for a group's load, as trips do, and the room that each one makes. */
export function carrierOf(
  { decisions }: GroupedNetwork,
  { terms, upper }: Group,
): { count: number; room: number } | undefined {
  if (terms.length !== 1 || upper !== 0) return undefined;
  const [[count, coefficient]] = terms;
  return coefficient < 0 && decisions[count].upper > 1 ? { count, room: -coefficient } : undefined;
}

export interface Relaxed extends GroupedNetwork {
  /** The loss of some flows, with the least that the decisions cost besides. */
  lossAt(flows: Float64Array): number;
}

/**
 * As `restrict`, with the cost of each count that is still open spread over the load that it makes room for. No plan
 * within the ranges has a smaller loss than this problem's optimum.
 */
export function relax(problem: GroupedNetwork, { least, most }: Ranges): Relaxed | null {
  const restricted = restrict(problem, least, most);
  if (!restricted) return null;
  const cost = problem.decisions.length > 0 ? problem.network.cost.slice() : problem.network.cost;
  for (const group of problem.groups) {
    const carrier = carrierOf(problem, group);
    if (!carrier || least[carrier.count] === most[carrier.count]) continue;
    const rate = problem.decisions[carrier.count].cost / carrier.room;
    group.arcs.forEach((arc, at) => (cost[arc] += rate * group.weights[at]));
  }
  const network = { ...restricted.network, cost };
  const choice = least.map((lower, decision) => (problem.decisions[decision].cost < 0 ? most[decision] : lower));
  return { ...restricted, network, lossAt: (flows) => lossOf({ ...problem, network }, { flows, choice }).loss };
}
