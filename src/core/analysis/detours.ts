/**
 * Shortest paths in a sparse residual graph, and how much they can carry. One more unit on an arc must come back from
 * its head to its tail, so the arc's true price is its reduced cost plus the weight of that detour. The duals of a basis
 * leave the detour out, and so mislead where the optimum is degenerate.
 *
 * As for a table (components.ts), the arcs that can change both ways are contracted, and the searches run on the links
 * between the components that they form. Here the links are listed, since few pairs of components have one.
 */

import { type Adjacency, groupArcs } from "../sparse/adjacency";
import { Heap } from "../sparse/heap";
import { Edges, FlowNetwork } from "./dinic";
import { type Forest, forestOf } from "./forest";
import { byArc, dijkstra } from "./graph";
import { CAN_DECREASE, CAN_DO_BOTH, CAN_INCREASE, isNoise, roomToFall, roomToRise } from "./residual-graph";
import type { SparseResidual } from "./sparse-residual";

/** Building an edge of a flow network takes about as long as scanning this many links. */
const STEPS_AN_EDGE = 30;

/** A link is arc a taken forwards, written a, or backwards, written ~a. Its ends are components. */
interface Links {
  readonly arcs: Int32Array;
  readonly tails: Int32Array;
  readonly heads: Int32Array;
  readonly weights: Float64Array;
}

export class Detours {
  /** By node: the weight of the shortest path from the root, and to it. */
  readonly fromRoot: Float64Array;
  readonly toRoot: Float64Array;
  /** Roughly how many links have been examined, so that a caller can keep to a budget. */
  work = 0;

  readonly forest: Forest;
  private readonly links: Links;
  private readonly leaving: Adjacency;
  private readonly entering: Adjacency;
  /** The last search: the components that it reached, and for each its distance and the link that gave that. */
  private reached: number[] = [];
  private readonly distances: Float64Array;
  private readonly linkInto: Int32Array;
  /** By node: its number in the flow network at hand, or -1. */
  private readonly localOf: Int32Array;

  constructor(private readonly residual: SparseResidual) {
    const { count, componentOf } = (this.forest = forestOf(residual));
    const { tails, heads, weights } = (this.links = lightestLinks(residual, this.forest));
    this.leaving = groupArcs(count, tails);
    this.entering = groupArcs(count, heads);
    this.distances = new Float64Array(count).fill(Infinity);
    this.linkInto = new Int32Array(count);
    this.localOf = new Int32Array(componentOf.length).fill(-1);
    const spread = ({ first, arcs: origins }: Adjacency, ends: Int32Array): Float64Array => {
      const graph = { nodes: count, first, origins, heads: origins.map((link) => ends[link]) };
      const distances = this.distances.slice();
      distances[componentOf[residual.optimum.root]] = 0;
      dijkstra({ ...graph, weights: byArc(graph, weights) }, distances);
      return new Float64Array(componentOf.length).map((_, node) => distances[componentOf[node]]);
    };
    this.fromRoot = spread(this.leaving, heads);
    this.toRoot = spread(this.entering, tails);
  }

  /** A lower bound on the weight of a path, by the triangle inequality through the root. */
  atLeast(start: number, end: number): number {
    const { fromRoot, toRoot } = this;
    const outwards = fromRoot[start] === Infinity ? 0 : fromRoot[end] - fromRoot[start];
    const inwards = toRoot[end] === Infinity ? 0 : toRoot[start] - toRoot[end];
    return Math.max(0, outwards, inwards);
  }

  /** Whether that bound is the weight itself, as it is in one component or where the root lies on the way. */
  isKnown(start: number, end: number): boolean {
    const { componentOf } = this.forest;
    return (
      componentOf[start] === componentOf[end] || this.toRoot[start] + this.fromRoot[end] <= this.atLeast(start, end)
    );
  }

  /** The weight of the shortest path. The search gives up at `most`, and then returns that. */
  weightOf(start: number, end: number, most = Infinity): number {
    const { distances, linkInto, residual } = this;
    const { heads, weights } = this.links;
    const { first, arcs: links } = this.leaving;
    const origin = this.forest.componentOf[start];
    const goal = this.forest.componentOf[end];
    for (const component of this.reached) distances[component] = Infinity;
    this.reached = [origin];
    distances[origin] = 0;
    const heap = new Heap(16);
    for (heap.push(origin, 0); heap.length > 0;) {
      const distance = heap.keys[0];
      const component = heap.pop();
      // Components as far away as the goal are searched too, since they may lie on paths that tie.
      const beyond = distance - distances[goal];
      if (distance >= most || (beyond > 0 && !isNoise(residual, beyond, distance))) break;
      if (distance > distances[component]) continue;
      this.work += 10 + first[component + 1] - first[component];
      for (let at = first[component]; at < first[component + 1]; at++) {
        const link = links[at];
        const further = distance + weights[link];
        if (further >= distances[heads[link]] || further >= most) continue;
        if (distances[heads[link]] === Infinity) this.reached.push(heads[link]);
        distances[heads[link]] = further;
        linkInto[heads[link]] = link;
        heap.push(heads[link], further);
      }
    }
    return Math.min(most, distances[goal]);
  }

  /**
   * How much can go from an arc's head to its tail at the weight that `weightOf` has just found: the maximum flow over
   * all of the shortest paths, or what one of them carries, which is far quicker. Only their links, and the forest above
   * the ends of those, go into the flow network.
   */
  capacityOf(lifted: number, paths: "all" | "one"): number {
    const { residual, localOf } = this;
    const { from, to, partOf } = residual.optimum;
    const start = to[lifted];
    const end = from[lifted];
    const { parentArc, componentOf } = this.forest;
    const edges = new Edges();
    const nodes: number[] = [];
    const enter = (bottom: number): number => {
      for (let node = bottom; localOf[node] < 0;) {
        localOf[node] = nodes.push(node) - 1;
        const arc = parentArc[node];
        if (arc >= 0) node = from[arc] === node ? to[arc] : from[arc];
      }
      return localOf[bottom];
    };
    const source = enter(start);
    const sink = enter(end);
    for (const link of this.linksBetween(componentOf[start], componentOf[end], paths)) {
      const arc = this.links.arcs[link];
      if (partOf && partOf[arc >= 0 ? arc : ~arc] !== partOf[lifted]) continue;
      if (arc >= 0) edges.add(enter(from[arc]), enter(to[arc]), roomToRise(residual, arc), 0);
      else edges.add(enter(to[~arc]), enter(from[~arc]), roomToFall(residual, ~arc), 0);
    }
    for (const node of nodes) {
      const arc = parentArc[node];
      if (arc >= 0)
        edges.add(localOf[from[arc]], localOf[to[arc]], roomToRise(residual, arc), roomToFall(residual, arc));
    }
    for (const node of nodes) localOf[node] = -1;
    const network = new FlowNetwork(nodes.length, edges);
    const sent = source === sink ? Infinity : network.send(source, sink, Infinity);
    this.work += network.work + (STEPS_AN_EDGE * edges.tails.length) / 2;
    return sent;
  }

  /** Walks back from the goal of the last search. */
  private linksBetween(origin: number, goal: number, paths: "all" | "one"): number[] {
    const { distances, linkInto, residual } = this;
    const { tails, weights } = this.links;
    const { first, arcs: links } = this.entering;
    const found: number[] = [];
    if (paths === "one") {
      for (let component = goal; component !== origin; component = tails[linkInto[component]])
        found.push(linkInto[component]);
      return found;
    }
    const components = new Set([goal]);
    for (const component of components) {
      this.work += first[component + 1] - first[component];
      for (let at = first[component]; at < first[component + 1]; at++) {
        const link = links[at];
        if (!isNoise(residual, distances[tails[link]] + weights[link] - distances[component], distances[goal]))
          continue;
        found.push(link);
        components.add(tails[link]);
      }
    }
    return found;
  }
}

/** The residual arcs outside the forest that can lie on a shortest path: those that tie for lightest between their ends. */
function lightestLinks(residual: SparseResidual, { count, componentOf, parentArc }: Forest): Links {
  const { moves, reduced } = residual;
  const { from, to } = residual.optimum;
  const all: number[] = [];
  for (let arc = 0; arc < moves.length; arc++) {
    if (reduced[arc] !== 0 && componentOf[from[arc]] === componentOf[to[arc]]) continue;
    if (moves[arc] === CAN_DO_BOTH && (parentArc[from[arc]] === arc || parentArc[to[arc]] === arc)) continue;
    if (moves[arc] & CAN_INCREASE) all.push(arc);
    if (moves[arc] & CAN_DECREASE) all.push(~arc);
  }
  const tailOf = (link: number): number => componentOf[link >= 0 ? from[link] : to[~link]];
  const headOf = (link: number): number => tailOf(~link);
  const weightOf = (link: number): number => Math.abs(reduced[link >= 0 ? link : ~link]);
  const { first, arcs: order } = groupArcs(count, new Int32Array(all).map(tailOf));
  const lightest = new Float64Array(count).fill(Infinity);
  const kept: number[] = [];
  for (let component = 0; component < count; component++) {
    const end = first[component + 1];
    for (let at = first[component]; at < end; at++) {
      const link = all[order[at]];
      lightest[headOf(link)] = Math.min(lightest[headOf(link)], weightOf(link));
    }
    const firstKept = kept.length;
    for (let at = first[component]; at < end; at++) {
      const link = all[order[at]];
      if (isNoise(residual, weightOf(link) - lightest[headOf(link)], weightOf(link))) kept.push(link);
    }
    for (let at = firstKept; at < kept.length; at++) lightest[headOf(kept[at])] = Infinity;
  }
  const arcs = new Int32Array(kept);
  return { arcs, tails: arcs.map(tailOf), heads: arcs.map(headOf), weights: new Float64Array(kept).map(weightOf) };
}
