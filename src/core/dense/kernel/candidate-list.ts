/**
 * The candidate list holds a few promising arcs for each row, and entering arcs are chosen only from it. Scans of whole
 * rows replace its weakest arcs as the potentials change.
 */

import { RowScan, scanRow, takeBest, loadPotentials } from "./row-scan";
import { CLOSED, SATURATED, isTall, DenseProblem } from "./dense-problem";
import { Doubles, Int, Ints, newDoubles, newInts } from "./platform";
import { rowPotentialOf, Tree } from "./tree";

/**
 * These are the number of slots for each row, the number of rows that are scanned before each batch, and the number of
 * arcs that one scan may add. All three were tuned by measurement, and affect only the speed.
 */
const WIDTH: Int = 8;
const ROWS_PER_BATCH: Int = 20;
const MOST_ADDED: Int = 2;

export class CandidateList {
  /** Row r owns the `width` slots that start at `r * width`. An empty slot has the cost `Infinity`. */
  readonly width: Int;
  readonly column: Ints;
  readonly cost: Doubles;
  readonly scan: RowScan;
  /** Only the first `active` rows of `order` are priced. They are scanned in rotation, resuming at `next`. */
  readonly order: Ints;
  active: Int;
  next: Int = 0;

  constructor(
    readonly problem: DenseProblem,
    readonly tree: Tree,
  ) {
    const most = isTall(problem) ? WIDTH >> 1 : WIDTH;
    const width = problem.columns < most ? problem.columns : most;
    this.width = width;
    this.column = newInts(problem.rows * width);
    this.cost = newDoubles(problem.rows * width);
    this.order = newInts(problem.rows);
    this.active = problem.rows;
    this.scan = new RowScan(problem, tree.potential);
    for (let slot = 0; slot < problem.rows * width; slot++) this.cost[slot] = Infinity;
    for (let row = 0; row < problem.rows; row++) this.order[row] = row;
  }
}

/** Fills each row's slots with some of its cheapest arcs, cheapest first. */
export function listCheapest(candidates: CandidateList): void {
  const problem = candidates.problem;
  loadPotentials(candidates.scan);
  for (let row = 0; row < problem.rows; row++) {
    scanRow(candidates.scan, row);
    for (let rank = 0; rank < candidates.width; rank++) {
      const column = takeBest(candidates.scan, row, Infinity);
      if (column < 0) break;
      candidates.column[row * candidates.width + rank] = column;
      candidates.cost[row * candidates.width + rank] = problem.costs[row * problem.columns + column];
    }
  }
}

/** Scans the next few active rows in full, so that the list keeps up with the potentials. */
export function priceSomeRows(candidates: CandidateList, margin: number): void {
  loadPotentials(candidates.scan);
  for (let left = candidates.active < ROWS_PER_BATCH ? candidates.active : ROWS_PER_BATCH; left > 0; left--) {
    refreshRow(candidates, candidates.order[candidates.next], margin);
    if (++candidates.next === candidates.active) candidates.next = 0;
  }
}

/** Prices every arc of the table, and returns whether any may enter. The rows that hold such arcs become active. */
export function priceAllArcs(candidates: CandidateList, margin: number): boolean {
  const order = candidates.order;
  let found = false;
  loadPotentials(candidates.scan);
  for (let at = 0; at < candidates.problem.rows; at++) {
    const row = order[at];
    if (!refreshRow(candidates, row, margin)) continue;
    found = true;
    if (at < candidates.active) continue;
    order[at] = order[candidates.active];
    order[candidates.active++] = row;
  }
  return found;
}

/** Lists the best of a row's arcs whose violation is above `margin`, and returns whether there are any. */
function refreshRow(candidates: CandidateList, row: Int, margin: number): boolean {
  const rowPotential = rowPotentialOf(candidates.tree, candidates.problem.columns + row);
  const anySaturated = candidates.problem.capacities !== null && addSaturatedArcs(candidates, row, rowPotential);
  scanRow(candidates.scan, row);
  let added = 0;
  for (; added < MOST_ADDED; added++) {
    const column = takeBest(candidates.scan, row, -rowPotential - margin);
    if (column < 0) break;
    add(candidates, row, column, rowPotential);
  }
  return added > 0 || anySaturated;
}

/** Lists saturated arcs that have a positive reduced cost and should carry less. Returns whether there are any. */
function addSaturatedArcs(candidates: CandidateList, row: Int, rowPotential: number): boolean {
  const costs = candidates.problem.costs;
  const potential = candidates.tree.potential;
  const columns = candidates.problem.columns;
  let most: number = 0;
  for (let column = 0; column < columns; column++) {
    const cost = costs[row * columns + column];
    if (cost <= CLOSED) continue;
    const violation = cost - SATURATED + rowPotential - potential[column];
    if (violation <= most) continue;
    most = violation;
    add(candidates, row, column, rowPotential);
  }
  return most > 0;
}

/** Puts an arc in the slot of the row's weakest candidate, unless it is listed already. */
function add(candidates: CandidateList, row: Int, column: Int, rowPotential: number): void {
  let least = Infinity;
  let worst = 0;
  for (let slot = row * candidates.width, end = slot + candidates.width; slot < end; slot++) {
    if (candidates.column[slot] === column && candidates.cost[slot] < Infinity) return;
    const violation = dualViolation(
      candidates,
      row,
      slot,
      rowPotential - candidates.tree.potential[candidates.column[slot]],
    );
    if (violation < least) {
      least = violation;
      worst = slot;
    }
  }
  const cost = candidates.problem.costs[row * candidates.problem.columns + column];
  candidates.column[worst] = column;
  candidates.cost[worst] = cost > CLOSED ? cost - SATURATED : cost;
}

/**
 * Returns by how much an arc violates its optimality condition, which is what a pivot on it saves for each unit of
 * flow. That is minus the reduced cost for an empty arc, and the reduced cost itself for a saturated one.
 * `potentialGap` is the row's potential minus the column's.
 */
export function dualViolation(candidates: CandidateList, row: Int, slot: Int, potentialGap: number): number {
  const problem = candidates.problem;
  const reducedCost = candidates.cost[slot] + potentialGap;
  if (problem.capacities === null || reducedCost === Infinity) return -reducedCost;
  return problem.costs[row * problem.columns + candidates.column[slot]] > CLOSED ? reducedCost : -reducedCost;
}
