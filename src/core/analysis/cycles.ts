/**
 * Flow decomposition: the difference between two feasible plans is a circulation, and so a sum of cycles. Round a
 * cycle, each arc gains or loses the same amount, so every node keeps its balance. No arc gains in one cycle and
 * loses in another, so applying any subset of the cycles also gives a feasible plan.
 */

import { byArc, graphOf } from "./graph";
import type { ResidualGraph } from "./residual-graph";

/** At most this many cycles are separated out. */
const MOST_CYCLES = 500;

export interface FlowChange {
  readonly arc: number;
  readonly change: number;
}

export interface Cycles {
  /** Each cycle lists its arcs in order. In a table it starts with a gain, which shares its column with the next loss. */
  readonly cycles: FlowChange[][];
  /** The changes that remain after `MOST_CYCLES` cycles. */
  readonly rest: FlowChange[];
}

/** The arcs on which two flows differ. */
export function changesBetween(
  { quantityTolerance }: ResidualGraph,
  from: Float64Array,
  to: Float64Array,
): FlowChange[] {
  const moves: FlowChange[] = [];
  for (let arc = 0; arc < from.length; arc++) {
    const change = to[arc] - from[arc];
    if (Math.abs(change) > quantityTolerance) moves.push({ arc, change });
  }
  return moves;
}

/** Changes that keep every balance can be valued at reduced costs, which avoids cancelling large terms. */
export function gainOf({ reduced }: ResidualGraph, moves: readonly FlowChange[]): number {
  return moves.reduce((total, { arc, change }) => total - reduced[arc] * change, 0);
}

/** Takes the changes that save most first, and closes each with the shortest cycle that passes through it. */
export function decomposeIntoCycles(residual: ResidualGraph, moves: readonly FlowChange[]): Cycles {
  const { reduced, quantityTolerance } = residual;
  const { tailOf, headOf } = residual.arcs;
  const tails = moves.map(({ arc, change }) => (change > 0 ? tailOf(arc) : headOf(arc)));
  const ends = moves.map(({ arc, change }) => (change > 0 ? headOf(arc) : tailOf(arc)));
  const graph = graphOf(residual.arcs.nodes, tails, ends);
  const { nodes, first, heads, origins } = graph;
  const left = byArc(
    graph,
    moves.map(({ change }) => Math.abs(change)),
  );
  const isLeft = (arc: number): boolean => left[arc] > quantityTolerance;
  const moveOf = (arc: number, amount: number): FlowChange => {
    const move = moves[origins[arc]];
    return { arc: move.arc, change: Math.sign(move.change) * amount };
  };

  const arcInto = new Int32Array(nodes);
  const cycleThrough = (start: number): number[] | null => {
    const goal = tails[origins[start]];
    arcInto.fill(-1)[heads[start]] = start;
    const found = [heads[start]];
    for (let at = 0; at < found.length && arcInto[goal] < 0; at++) {
      for (let arc = first[found[at]]; arc < first[found[at] + 1]; arc++) {
        if (arcInto[heads[arc]] >= 0 || !isLeft(arc)) continue;
        arcInto[heads[arc]] = arc;
        found.push(heads[arc]);
      }
    }
    if (arcInto[goal] < 0) return null;
    const arcs = [arcInto[goal]];
    for (let arc = arcs[0]; arc !== start; arcs.push(arc)) arc = arcInto[tails[origins[arc]]];
    arcs.reverse();
    return moves[origins[start]].change > 0 ? arcs : [...arcs.slice(-1), ...arcs.slice(0, -1)];
  };

  const worth = left.map((amount, arc) => amount * Math.abs(reduced[moves[origins[arc]].arc]));
  const ranked = Array.from(worth.keys()).sort((a, b) => worth[b] - worth[a]);
  const cycles: FlowChange[][] = [];
  for (const start of ranked) {
    while (isLeft(start) && cycles.length < MOST_CYCLES) {
      // Where quantities were rounded, a tiny amount can be left that lies on no cycle.
      const cycle = cycleThrough(start);
      const arcs = cycle ?? [start];
      const amount = arcs.reduce((least, arc) => Math.min(least, left[arc]), Infinity);
      for (const arc of arcs) left[arc] -= amount;
      if (cycle) cycles.push(arcs.map((arc) => moveOf(arc, amount)));
    }
  }
  return { cycles, rest: ranked.filter(isLeft).map((arc) => moveOf(arc, left[arc])) };
}
