/**
 * The potentials of a tree at the model's true costs, with no rounding at all. Every double is a whole multiple of some
 * power of two, so the potentials are held as big integers of the smallest such unit in the table. Each is also kept as
 * the sum of two doubles, `high` and `low`, which settles almost every reduced cost without big arithmetic.
 */

import type { Model } from "../model";
import { cellAbove, type State, topDown } from "./flows";

/** The arrays are indexed by node. An arc's reduced cost is its cost, plus its row's potential, minus its column's. */
export interface ExactPotentials {
  /** The unit is 2 ** -bits, and `bits` is a multiple of 32. */
  readonly bits: number;
  readonly exact: bigint[];
  readonly high: Float64Array;
  readonly low: Float64Array;
}

/** A sum of doubles that has not cancelled below this fraction of its terms is right to about ten digits. */
const CANCELLED = 2 ** -20;
const EXACT_SUM = 2 ** 53;

export function exactPotentialsOf(state: State, bits: number = bitsOf(state.model)): ExactPotentials {
  const { tree } = state;
  const nodes = tree.root + 1;
  const exact = new Array<bigint>(nodes).fill(0n);
  const potentials = { bits, exact, high: new Float64Array(nodes), low: new Float64Array(nodes) };
  for (const node of topDown(tree))
    setPotential(potentials, node, exact[tree.parent[node]] + exactParentArcCost(state, bits, node));
  return potentials;
}

/** Returns a node's potential minus its parent's, in units of 2 ** -bits. */
export function exactParentArcCost(state: State, bits: number, node: number): bigint {
  if (state.tree.parent[node] === state.tree.root) return 0n;
  const cost = toExact(state.model.costs[cellAbove(state, node)], bits);
  return node < state.problem.columns ? cost : -cost;
}

export function setPotential(potentials: ExactPotentials, node: number, potential: bigint): void {
  const high = toDouble(potential, potentials.bits);
  potentials.exact[node] = potential;
  potentials.high[node] = high;
  potentials.low[node] = Number.isFinite(high)
    ? toDouble(potential - toExact(high, potentials.bits), potentials.bits)
    : 0;
}

/** Returns an arc's reduced cost. Its sign is always right, and it is exact for whole costs of ordinary size. */
export function reducedCost(potentials: ExactPotentials, cost: number, rowNode: number, column: number): number {
  const { high, low, bits } = potentials;
  const gap = high[rowNode] - high[column];
  const estimate = cost + gap + (low[rowNode] - low[column]);
  const terms = Math.abs(cost) + Math.abs(gap) + Math.abs(low[rowNode]) + Math.abs(low[column]);
  if (Math.abs(estimate) > CANCELLED * terms || (bits === 0 && terms < EXACT_SUM)) return estimate;
  return toDouble(exactReducedCost(potentials, cost, rowNode, column), bits);
}

/** Returns the reduced cost at the model's row and column. It is `Infinity` for a closed route and for no other. */
export function modelReducedCost(state: State, potentials: ExactPotentials, row: number, column: number): number {
  const { model, problem, transposed } = state;
  const cost = model.costs[row * model.columns + column];
  if (cost === model.closed) return Infinity;
  const reduced = reducedCost(
    potentials,
    cost,
    problem.columns + (transposed ? column : row),
    transposed ? row : column,
  );
  return Math.min(reduced, Number.MAX_VALUE);
}

export function exactReducedCost(
  { exact, bits }: ExactPotentials,
  cost: number,
  rowNode: number,
  column: number,
): bigint {
  return toExact(cost, bits) + exact[rowNode] - exact[column];
}

export function toExact(value: number, bits: number): bigint {
  for (; !Number.isInteger(value); bits -= 32) value *= 2 ** 32;
  return BigInt(value) << BigInt(bits);
}

function toDouble(value: bigint, bits: number): number {
  for (; !Number.isFinite(Number(value)); bits -= 512) value >>= 512n;
  // The scaling is done in two halves, since the whole power of two may be out of a double's range.
  const half = 2 ** (-bits / 2);
  return Number(value) * half * half;
}

/** Returns how many bits after the binary point are enough to hold every cost exactly. */
function bitsOf({ costs, costTolerance }: Model): number {
  if (costTolerance === 0) return 0;
  let smallest = Infinity;
  for (let cell = 0; cell < costs.length; cell++) {
    const size = Math.abs(costs[cell]);
    if (size < smallest && !Number.isInteger(size)) smallest = size;
  }
  return smallest === Infinity ? 0 : 32 * Math.ceil((54 - Math.log2(smallest)) / 32);
}
