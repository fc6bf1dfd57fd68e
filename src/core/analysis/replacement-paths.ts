/**
 * Cost ranging for the cells of the forest, as a replacement-path problem. Removing a cell's arc splits its tree in
 * two. The cell's cost may move by the weight of the shortest other path from one part to the other, before the plan
 * stops being optimal. That path is either a single arc, or leads through other components.
 *
 *     rest of the tree --- cell --- branch
 *            ^                       |  |
 *            +------- one arc -------+  |
 *            +- through other components +
 */

import type { Distances } from "./distances";
import { type Components, isOnShorterSide, pairAt } from "./components";
import { CAN_DECREASE, CAN_INCREASE } from "./residual-graph";
import { cellBetween, type TableResidual } from "./table-residual";

/** The search stores 32 bytes for each pair of a tree's node and another component, for at most this many pairs. */
const MOST_PAIRS = 4e6;

/** For each node, `out` is the shortest path from its branch to the rest of its tree, and `back` is the reverse. */
export interface ReplacementPaths {
  readonly out: Float64Array;
  readonly back: Float64Array;
  /** This is false if the budget ran out, in which case some of the weights are lower bounds. */
  readonly exact: boolean;
}

interface Context {
  readonly residual: TableResidual;
  readonly components: Components;
  readonly between: Float64Array;
  /** The number of steps that are left for searching through other components. */
  budget: number;
  exact: boolean;
}

/** One component's tree, indexed by place in depth-first order. The branch at place p runs up to `ends[p]`. */
interface Tree {
  readonly component: number;
  readonly nodes: Int32Array;
  readonly parents: Int32Array;
  readonly ends: Int32Array;
  readonly out: Float64Array;
  readonly back: Float64Array;
}

export function replacementPathsOf(
  residual: TableResidual,
  components: Components,
  { between }: Distances,
  budget: number,
): ReplacementPaths {
  const context = { residual, components, between, budget, exact: true };
  const [out, back] = [0, 0].map(() => new Float64Array(components.order.length));
  const placeOf = new Int32Array(components.order.length);
  for (let component = 0; component < components.major; component++) {
    const tree = treeOf(components, component, placeOf);
    if (tree.nodes.length === 1) continue;
    crossByOneArc(residual, tree);
    crossThroughOthers(context, tree);
    tree.nodes.forEach((node, place) => ([out[node], back[node]] = [tree.out[place], tree.back[place]]));
  }
  return { out, back, exact: context.exact };
}

function treeOf({ order, starts, parentOf }: Components, component: number, placeOf: Int32Array): Tree {
  const nodes = order.subarray(starts[component], starts[component + 1]);
  nodes.forEach((node, place) => (placeOf[node] = place));
  const parents = nodes.map((node, place) => (place === 0 ? -1 : placeOf[parentOf[node]]));
  const ends = nodes.map((_, place) => place + 1);
  for (let place = nodes.length - 1; place > 0; place--) {
    ends[parents[place]] = Math.max(ends[parents[place]], ends[place]);
  }
  const [out, back] = [0, 0].map(() => new Float64Array(nodes.length).fill(Infinity));
  return { component, nodes, parents, ends, out, back };
}

/** Returns the weight of the arc from one node to another, or `Infinity` if there is none outside the forest. */
function weightOf({ model, moves, reduced }: TableResidual, from: number, to: number): number {
  if (from < model.rows === to < model.rows) return Infinity;
  const cell = cellBetween(model, from, to);
  return moves[cell] === (from < model.rows ? CAN_INCREASE : CAN_DECREASE) ? Math.abs(reduced[cell]) : Infinity;
}

/**
 * `inside` starts with one value for each place. It ends with the least value in each place's branch, and `outside`
 * gets the least value beyond that branch.
 */
function splitLeast({ parents, ends }: Tree, inside: Float64Array, outside: Float64Array): void {
  const size = ends.length;
  for (let place = size - 1, least = Infinity; place >= 0; place--) {
    if (inside[place] < least) least = inside[place];
    outside[place] = least;
  }
  for (let place = 0, before = Infinity; place < size; place++) {
    outside[place] = ends[place] < size ? Math.min(before, outside[ends[place]]) : before;
    if (inside[place] < before) before = inside[place];
  }
  for (let place = size - 1; place > 0; place--) {
    if (inside[place] < inside[parents[place]]) inside[parents[place]] = inside[place];
  }
}

/** Every arc has an end on the table's shorter side, so one sweep of the tree for each such line sees them all. */
function crossByOneArc(residual: TableResidual, tree: Tree): void {
  const { nodes, ends } = tree;
  const [inside, outside] = [0, 0].map(() => new Float64Array(nodes.length));
  const sweep = (at: number, leaving: boolean): void => {
    const [fromWithin, fromBeyond] = leaving ? [tree.out, tree.back] : [tree.back, tree.out];
    for (let place = 0; place < nodes.length; place++) {
      inside[place] = leaving
        ? weightOf(residual, nodes[at], nodes[place])
        : weightOf(residual, nodes[place], nodes[at]);
    }
    splitLeast(tree, inside, outside);
    for (let place = 1; place < nodes.length; place++) {
      if (place <= at && at < ends[place]) fromWithin[place] = Math.min(fromWithin[place], outside[place]);
      else if (inside[place] < fromBeyond[place]) fromBeyond[place] = inside[place];
    }
  };
  nodes.forEach((node, at) => {
    if (!isOnShorterSide(residual, node)) return;
    sweep(at, true);
    sweep(at, false);
  });
}

/** Shortens the replacement paths of a tree by those that leave it and return through other components. */
function crossThroughOthers(context: Context, tree: Tree): void {
  const { components, between } = context;
  const { component, nodes, out, back } = tree;
  const roundTrip = (other: number): number =>
    between[pairAt(components, component, other)] + between[pairAt(components, other, component)];
  const others: number[] = [];
  for (let other = 0; other < components.count; other++) {
    if (other !== component && roundTrip(other) < Infinity) others.push(other);
  }
  const shortest = others.reduce((least, other) => Math.min(least, roundTrip(other)), Infinity);
  if (others.length * nodes.length > Math.min(MOST_PAIRS, Math.max(0, context.budget))) {
    for (const ways of [out, back]) {
      for (let place = 1; place < nodes.length; place++) {
        if (ways[place] > shortest) [ways[place], context.exact] = [shortest, false];
      }
    }
    return;
  }
  const [exits, entries] = [true, false].map((leaving) => boundaryArcsOf(context, tree, others, leaving));
  const search = searcher(context, component, others);
  for (let place = 1; place < nodes.length; place++) {
    const at = (doors: Float64Array): Float64Array =>
      doors.subarray(place * others.length, (place + 1) * others.length);
    if (out[place] > shortest) out[place] = search(at(exits.branch), at(entries.rest), out[place]);
    if (back[place] > shortest) back[place] = search(at(exits.rest), at(entries.branch), back[place]);
  }
}

/** For each place, finds the lightest arc to (or from) each other component: for its branch, and for the rest. */
function boundaryArcsOf(
  { residual, components: { order, starts } }: Context,
  tree: Tree,
  others: readonly number[],
  leaving: boolean,
): { branch: Float64Array; rest: Float64Array } {
  const { nodes } = tree;
  const [branch, rest] = [0, 0].map(() => new Float64Array(nodes.length * others.length));
  const [inside, outside] = [0, 0].map(() => new Float64Array(nodes.length));
  for (let index = 0; index < others.length; index++) {
    inside.fill(Infinity);
    for (let at = starts[others[index]]; at < starts[others[index] + 1]; at++) {
      for (let place = 0; place < nodes.length; place++) {
        const weight = leaving
          ? weightOf(residual, nodes[place], order[at])
          : weightOf(residual, order[at], nodes[place]);
        if (weight < inside[place]) inside[place] = weight;
      }
    }
    splitLeast(tree, inside, outside);
    for (let place = 0; place < nodes.length; place++) {
      branch[place * others.length + index] = inside[place];
      rest[place * others.length + index] = outside[place];
    }
  }
  return { branch, rest };
}

type Search = (exits: Float64Array, entries: Float64Array, known: number) => number;

/**
 * Makes a search for the shortest path that leaves a component by one of `exits` and returns by one of `entries`, if
 * that beats `known`. It is an A* search, whose estimate is the distance back to any part of the component.
 */
function searcher(context: Context, component: number, others: readonly number[]): Search {
  const { components, between } = context;
  const { links, major } = components;
  const [travelled, ahead] = [0, 0].map(() => new Float64Array(others.length));
  const open = new Int32Array(others.length);

  return (exits, entries, known) => {
    let [best, leastExit, leastEntry, anyEntryServes] = [known, Infinity, Infinity, true];
    for (let at = 0; at < others.length; at++) {
      best = Math.min(best, exits[at] + entries[at]);
      leastExit = Math.min(leastExit, exits[at]);
      leastEntry = Math.min(leastEntry, entries[at]);
      anyEntryServes &&= entries[at] === links[pairAt(components, others[at], component)];
    }
    let left = 0;
    for (let at = 0; at < others.length; at++) {
      travelled[at] = exits[at];
      ahead[at] = Math.max(leastEntry, between[pairAt(components, others[at], component)]);
      if (Math.max(leastExit, between[pairAt(components, component, others[at])]) + ahead[at] < best) open[left++] = at;
    }
    for (let from = -1; ;) {
      let [next, bound] = [-1, best];
      for (let index = 0; index < left; index++) {
        const at = open[index];
        if (from >= 0 && (others[from] < major || others[at] < major)) {
          const distance = travelled[from] + links[pairAt(components, others[from], others[at])];
          if (distance < travelled[at]) travelled[at] = distance;
        }
        if (travelled[at] + ahead[at] < bound) {
          next = index;
          bound = travelled[at] + ahead[at];
        }
      }
      if (next < 0 || anyEntryServes) return bound;
      context.budget -= left;
      if (context.budget < 0) {
        context.exact = false;
        return bound;
      }
      from = open[next];
      open[next] = open[--left];
      best = Math.min(best, travelled[from] + entries[from]);
    }
  };
}
