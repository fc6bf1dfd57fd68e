/**
 * The residual graph of an optimal flow. All of the analysis works on it, for a table (table-residual.ts) as for a
 * network or a chain (sparse-residual.ts).
 *
 * An arc that can carry more gives a residual arc from its tail to its head, whose weight is the reduced cost. An arc
 * that can carry less gives one back, whose weight is minus the reduced cost.
 *
 * Invariant: the flow is optimal, so no weight is negative. Every change to it is a sum of cycles in this graph, and the
 * cheapest way to make any small change is a shortest path (Ahuja, Magnanti and Orlin, Network Flows, 1993).
 */

import type { BasicSolution } from "../model";

/** These flags in `moves` say which ways an arc's flow can change, and so which residual arcs it gives. */
export const CAN_INCREASE = 1;
export const CAN_DECREASE = 2;
export const CAN_DO_BOTH = CAN_INCREASE | CAN_DECREASE;

export interface ArcSet {
  readonly nodes: number;
  tailOf(arc: number): number;
  headOf(arc: number): number;
  minimumOf(arc: number): number;
  capacityOf(arc: number): number;
  /** Whether the user ships on it. The others hold such things as unused supply and unmet demand. */
  isRoute(arc: number): boolean;
}

export interface ResidualGraph {
  readonly arcs: ArcSet;
  /** For each arc, these hold its flow, its reduced cost and its flags. */
  readonly flows: Float64Array;
  readonly reduced: Float64Array;
  readonly moves: Uint8Array;
  /** The node potentials. A path's true cost is its weight, plus the potential of its end, minus that of its start. */
  readonly potentials: Float64Array;
  /** A quantity up to this is rounding error, and so is this fraction of a sum of costs. Both are 0 where all is exact. */
  readonly quantityTolerance: number;
  readonly costNoise: number;
  /** The median magnitude of the costs that the plan uses. It sets the scale of rounding noise. */
  readonly usualCost: number;
}

/** Returns whether a sum of costs, some of them as large as `size`, is zero apart from rounding error. */
export function isNoise({ costNoise, usualCost }: ResidualGraph, sum: number, size: number): boolean {
  const noise = costNoise === 0 ? 0 : costNoise * (Math.abs(size) + usualCost);
  return Math.abs(sum) <= noise && Math.abs(sum) < Infinity;
}

/** Returns whether an arc can change at no reduced cost. Every other arc is the same in all optimal plans. */
export function isTight({ moves, reduced }: ResidualGraph, arc: number): boolean {
  return reduced[arc] === 0 && moves[arc] !== 0;
}

/** How much more an arc can carry. */
export function roomToRise({ arcs, flows, moves }: ResidualGraph, arc: number): number {
  return moves[arc] & CAN_INCREASE ? arcs.capacityOf(arc) - flows[arc] : 0;
}

/** How much less an arc can carry. */
export function roomToFall({ arcs, flows, moves }: ResidualGraph, arc: number): number {
  return moves[arc] & CAN_DECREASE ? flows[arc] - arcs.minimumOf(arc) : 0;
}

/** Turns the flow on every arc into a list of the arcs that carry anything. */
export function solutionOf(flows: Float64Array): BasicSolution {
  const cells: number[] = [];
  for (let cell = 0; cell < flows.length; cell++) if (flows[cell] > 0) cells.push(cell);
  return { cells: Int32Array.from(cells), quantities: Float64Array.from(cells, (cell) => flows[cell]) };
}
