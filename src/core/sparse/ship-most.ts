/** Variants of a graph in which demand that must be met may go unserved. */

import { emptyProblem, type Graph, setArc } from "./graph";
import { scaleQuantity } from "./scale";
import type { FlowProblem } from "./simplex/problem";

/**
 * Adds a node that makes up for missing goods:
 *
 *     root --(up to `allowance`)--> relief --(up to its demand)--> each place whose demand must be met
 *
 * The graph's arcs and nodes keep their numbers, except that the relief node takes the root's. The arc to place `p`
 * follows the graph's arcs at offset `p`, and the arc from the root comes last.
 */
export function withRelief(graph: Graph, allowance: number): FlowProblem {
  const { network, scale, root: relief, shortageArc } = graph;
  const arcs = graph.cost.length;
  const problem = emptyProblem(relief + 1, arcs + shortageArc.length + 1);
  problem.tail.set(graph.tail.map((node) => (node === relief ? problem.root : node)));
  for (const column of ["head", "cost", "capacity", "demand"] as const) problem[column].set(graph[column]);
  shortageArc.forEach((arc, place) => {
    setArc(problem, arcs + place, relief, place, arc < 0 ? scaleQuantity(scale, network.demand[place]) : 0);
  });
  setArc(problem, arcs + shortageArc.length, problem.root, relief, allowance);
  return problem;
}

/** The problem whose optimum leaves the least demand unserved, whatever that costs. Its last arc carries that much. */
export function leastUnserved(graph: Graph): FlowProblem {
  const problem = withRelief(graph, Infinity);
  problem.cost.fill(0).fill(1, -1);
  return problem;
}
