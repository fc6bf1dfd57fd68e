/** The residual graph of a network's or a chain's optimum, in the caller's units. */

import { CAN_DECREASE, CAN_DO_BOTH, CAN_INCREASE, isNoise, type ResidualGraph } from "./residual-graph";

/** An optimal flow, with potentials that prove it optimal. The costs are minimised, and the root makes up the balance. */
export interface OptimalArcs {
  readonly root: number;
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly cost: Float64Array;
  readonly capacity: Float64Array;
  readonly minimum: Float64Array;
  readonly flows: Float64Array;
  /** By node. The root's is 0. */
  readonly potentials: Float64Array;
  readonly isRoute: (arc: number) => boolean;
  /** By arc, where the arcs fall into parts that meet only at the root, as products do. */
  readonly partOf?: Int32Array;
  /** The fraction to which the solver's quantities and costs are good, and any rounding of the quantities besides. */
  readonly precision: number;
  readonly rounding?: number;
}

export interface SparseResidual extends ResidualGraph {
  readonly optimum: OptimalArcs;
}

/** The network simplex is exact, but for the rounding of its results to binary fractions. */
export const SIMPLEX_PRECISION = 1e-13;

export function sparseResidual(optimum: OptimalArcs): SparseResidual {
  const { from, to, cost, capacity, minimum, flows, potentials, isRoute, precision, rounding = 0 } = optimum;
  let largestFlow = 0;
  const usedCosts: number[] = [];
  for (let arc = 0; arc < flows.length; arc++) {
    if (flows[arc] === 0) continue;
    if (flows[arc] > largestFlow) largestFlow = flows[arc];
    if (cost[arc] !== 0) usedCosts.push(Math.abs(cost[arc]));
  }
  const step = 1 + (usedCosts.length >> 10);
  const sample = Float64Array.from(usedCosts.filter((_, at) => at % step === 0)).sort();
  const quantityTolerance = Math.max(rounding, precision * largestFlow);
  const reduced = new Float64Array(flows.length);
  const moves = new Uint8Array(flows.length);
  const residual: SparseResidual = {
    optimum,
    arcs: {
      nodes: potentials.length,
      tailOf: (arc) => from[arc],
      headOf: (arc) => to[arc],
      minimumOf: (arc) => minimum[arc],
      capacityOf: (arc) => capacity[arc],
      isRoute,
    },
    flows,
    reduced,
    moves,
    potentials,
    quantityTolerance,
    costNoise: precision,
    usualCost: sample[sample.length >> 1] ?? 1,
  };
  for (let arc = 0; arc < flows.length; arc++) {
    if (capacity[arc] - flows[arc] > quantityTolerance) moves[arc] |= CAN_INCREASE;
    if (flows[arc] - minimum[arc] > quantityTolerance) moves[arc] |= CAN_DECREASE;
    if (moves[arc] === CAN_DO_BOTH) continue;
    const value = cost[arc] + potentials[from[arc]] - potentials[to[arc]];
    // Only a solver's tolerance can give a residual arc a negative weight.
    const isNegative = moves[arc] === (value < 0 ? CAN_INCREASE : CAN_DECREASE);
    const size = Math.abs(cost[arc]) + Math.abs(potentials[to[arc]]);
    if (!isNegative && !isNoise(residual, value, size)) reduced[arc] = value;
  }
  return residual;
}

/** Takes a value that is within `noise` of a short decimal as that decimal. */
export function denoised(value: number, noise: number): number {
  const short = Math.round(value * 1e6) / 1e6;
  return Math.abs(value - short) <= noise ? short + 0 : value;
}

/** A sum of costs, some of them as large as `size`, without its rounding error. */
export function cleanCost({ costNoise, usualCost }: ResidualGraph, sum: number, size = sum): number {
  return denoised(sum, costNoise * (Math.abs(size) + usualCost));
}

export function cleanQuantity({ quantityTolerance }: ResidualGraph, quantity: number): number {
  return denoised(quantity, quantityTolerance + SIMPLEX_PRECISION * Math.abs(quantity));
}
