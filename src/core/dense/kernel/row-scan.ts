/**
 * Scans a whole row for the arcs with the least reduced costs. The columns are dealt into 16 stripes by their
 * remainder, and the scan finds the least value of cost - potential in each stripe. Those are nearly the best 16 of the
 * row, and SIMD finds them without a branch. The column that holds a value is looked up only when it is wanted.
 */

import { CLOSED, COST_LIMIT, DenseProblem } from "./dense-problem";
import { Doubles, HAS_SIMD, Int, Ints, newDoubles, newInts, scanBlocks } from "./platform";

const STRIPES: Int = 16;

export class RowScan {
  /** The least value in each stripe. It is `Infinity` if all of the stripe's arcs are closed or saturated. */
  readonly least: Doubles = newDoubles(STRIPES);
  /** SIMD works in 32 bits. It covers this many blocks of 16 columns, up to the first potential that does not fit. */
  blocks: Int = 0;
  readonly narrowLeast: Ints = newInts(STRIPES);
  readonly narrowPotential: Ints;

  constructor(
    readonly problem: DenseProblem,
    readonly potential: Doubles,
  ) {
    this.narrowPotential = newInts(HAS_SIMD ? problem.columns : 0);
  }
}

/** Makes the 32-bit copy of the potentials. Call it whenever they have changed. */
export function loadPotentials(scan: RowScan): void {
  if (!HAS_SIMD) return;
  const potential = scan.potential;
  const narrowPotential = scan.narrowPotential;
  const columns = scan.problem.columns;
  let column = 0;
  for (; column < columns && Math.abs(potential[column]) < COST_LIMIT; column++)
    narrowPotential[column] = potential[column] as Int;
  scan.blocks = column >> 4;
}

export function scanRow(scan: RowScan, row: Int): void {
  const costs = scan.problem.costs;
  const columns = scan.problem.columns;
  const potential = scan.potential;
  const least = scan.least;
  const start = row * columns;
  if (HAS_SIMD) scanBlocks(costs, start, scan.blocks, scan.narrowPotential, scan.narrowLeast);
  for (let stripe = 0; stripe < STRIPES; stripe++) {
    // Costs and potentials are both under the limit, so only a closed or saturated arc can reach twice the limit.
    least[stripe] = HAS_SIMD && scan.narrowLeast[stripe] < 2 * COST_LIMIT ? scan.narrowLeast[stripe] : Infinity;
  }
  for (let column = scan.blocks * STRIPES; column < columns; column++) {
    const cost = costs[start + column];
    const net = cost - potential[column];
    if (net < least[column & 15] && cost < CLOSED) least[column & 15] = net;
  }
}

/**
 * Removes the best remaining arc from the scan of `row` and returns its column, or -1 if its value is not below
 * `limit`. Each row starts looking in a different place, so that rows with many equal costs do not all choose the same
 * columns.
 */
export function takeBest(scan: RowScan, row: Int, limit: number): Int {
  const least = scan.least;
  let best = -1;
  for (let turn = 0; turn < STRIPES; turn++) {
    const stripe = (row + turn) & 15;
    if (least[stripe] < limit) {
      limit = least[stripe];
      best = stripe;
    }
  }
  if (best < 0) return -1;
  least[best] = Infinity;
  return locate(scan, row, best, limit);
}

/** Finds a column of the stripe whose cost minus potential is `net`. The scan has shown that there is one. */
function locate(scan: RowScan, row: Int, stripe: Int, net: number): Int {
  const costs = scan.problem.costs;
  const columns = scan.problem.columns;
  const potential = scan.potential;
  const start = row * columns;
  let column = ((row % columns) & ~15) + stripe;
  while (true) {
    if (column >= columns) column = stripe;
    if (costs[start + column] - potential[column] === net && costs[start + column] < CLOSED) return column;
    column += STRIPES;
  }
}
