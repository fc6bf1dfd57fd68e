/**
 * Selects entering arcs a batch at a time. A batch holds at most one arc from each row. All of them are priced at the
 * same potentials, and they are then tried in order of their dual violation, largest first.
 */

import { TreePaths, potentialDifference } from "./potentials";
import { pivot } from "./pivot";
import { Doubles, Int, Ints, newDoubles, newInts } from "./platform";
import { dualViolation, CandidateList } from "./candidate-list";
import { rowPotentialOf } from "./tree";

export const BATCH_SIZE: Int = 48;

export class EnteringArcs {
  readonly row: Ints = newInts(BATCH_SIZE);
  readonly slot: Ints = newInts(BATCH_SIZE);
  readonly violation: Doubles = newDoubles(BATCH_SIZE);
  length: Int = 0;
  /** The rows are priced in rotation, and each batch resumes at this place, where the last one stopped. */
  next: Int = 0;
}

/** Fills the batch with arcs whose dual violation is above `margin`. It stays empty only if no candidate qualifies. */
export function selectEnteringArcs(batch: EnteringArcs, candidates: CandidateList, margin: number): void {
  const active = candidates.active;
  const capacitated = candidates.problem.capacities !== null;
  let next = batch.next;
  batch.length = 0;
  for (let left = active; left > 0 && batch.length < BATCH_SIZE; left--) {
    if (capacitated) priceCapacitatedRow(batch, candidates, candidates.order[next], margin);
    else priceRow(batch, candidates, candidates.order[next], margin);
    if (++next === active) next = 0;
  }
  batch.next = next;
}

/**
 * Adds the row's best candidate to the batch. This is the innermost loop, so capacities have a version of their own.
 */
function priceRow(batch: EnteringArcs, candidates: CandidateList, row: Int, margin: number): void {
  const potential = candidates.tree.potential;
  const column = candidates.column;
  const cost = candidates.cost;
  const rowPotential = rowPotentialOf(candidates.tree, candidates.problem.columns + row);
  let most = rowPotential + margin;
  let best = -1;
  for (let slot = row * candidates.width, end = slot + candidates.width; slot < end; slot++) {
    const worth = potential[column[slot]] - cost[slot];
    if (worth > most) {
      most = worth;
      best = slot;
    }
  }
  if (best >= 0) insert(batch, row, best, most - rowPotential);
}

function priceCapacitatedRow(batch: EnteringArcs, candidates: CandidateList, row: Int, margin: number): void {
  const rowPotential = rowPotentialOf(candidates.tree, candidates.problem.columns + row);
  let most = margin;
  let best = -1;
  for (let slot = row * candidates.width, end = slot + candidates.width; slot < end; slot++) {
    const violation = dualViolation(
      candidates,
      row,
      slot,
      rowPotential - candidates.tree.potential[candidates.column[slot]],
    );
    if (violation > most) {
      most = violation;
      best = slot;
    }
  }
  if (best >= 0) insert(batch, row, best, most);
}

/** Inserts an arc so that the batch stays sorted, with the largest violation first. */
function insert(batch: EnteringArcs, row: Int, slot: Int, violation: number): void {
  const rows = batch.row;
  const slots = batch.slot;
  const violations = batch.violation;
  let at = batch.length++;
  for (; at > 0 && violations[at - 1] < violation; at--) {
    rows[at] = rows[at - 1];
    slots[at] = slots[at - 1];
    violations[at] = violations[at - 1];
  }
  rows[at] = row;
  slots[at] = slot;
  violations[at] = violation;
}

/** Pivots on each arc whose violation is still above `margin` after the pivots that came before it. */
export function pivotOn(batch: EnteringArcs, candidates: CandidateList, paths: TreePaths, margin: number): void {
  const problem = candidates.problem;
  for (let at = 0; at < batch.length; at++) {
    const row = batch.row[at];
    const column = candidates.column[batch.slot[at]];
    const violation = dualViolation(
      candidates,
      row,
      batch.slot[at],
      potentialDifference(paths, problem.columns + row, column),
    );
    if (violation > margin) pivot(problem, candidates.tree, row, column, paths.joinNode);
  }
}
