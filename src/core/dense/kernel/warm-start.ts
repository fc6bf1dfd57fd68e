/**
 * A warm start for tall tables. Solving one is like searching for a median, and plain pivots would sort its rows as
 * slowly as a bubble sort. So a sample of the rows is solved first, to estimate the columns' potentials. Pricing then
 * concentrates on the rows whose best column is still in doubt at those potentials.
 */

import { DenseProblem } from "./dense-problem";
import { Doubles, Int, newDoubles, newInts } from "./platform";
import { listCheapest, CandidateList } from "./candidate-list";

/** The supply of each sampled row. It is large enough for the rounded demands to keep their proportions. */
const SAMPLE_SUPPLY: number = 1000;

/** This many grades cover every regret up to `LARGEST_REGRET`. */
const GRADES: Int = 128;
const LARGEST_REGRET: number = 1e9;

/**
 * Returns a problem with a quarter as many rows, all with the same supply. They are taken at even steps through the
 * total supply, so a large row may be taken several times. Capacities are left out.
 */
export function sampleOf(problem: DenseProblem): DenseProblem {
  const columns = problem.columns;
  const rows = problem.rows >> 2;
  let total: number = 0;
  for (let row = 0; row < problem.rows; row++) total += problem.supply[row];
  const costs = newInts(rows * columns);
  const supply = newDoubles(rows);
  let passed = problem.supply[0];
  for (let row = 0, from = 0; row < rows; row++) {
    while (passed < (total / rows) * (row + 0.5)) passed += problem.supply[++from];
    supply[row] = SAMPLE_SUPPLY;
    for (let column = 0; column < columns; column++)
      costs[row * columns + column] = problem.costs[from * columns + column];
  }
  const share = (rows * SAMPLE_SUPPLY) / Math.max(total, 1);
  const demand = newDoubles(columns);
  for (let column = 0; column < columns; column++) demand[column] = Math.floor(problem.demand[column] * share);
  return new DenseProblem(rows, columns, costs, supply, demand, problem.costBound, null);
}

/** Fills the candidate list at the estimated potentials, and leaves only the rows in doubt active. */
export function warmStart(candidates: CandidateList, estimate: Doubles): void {
  const problem = candidates.problem;
  for (let column = 0; column < problem.columns; column++) candidates.tree.potential[column] = estimate[column];
  listCheapest(candidates);
  orderByRegret(candidates);
  // The estimate misplaces about the square root of each column's rows, so several times that many stay active.
  candidates.active = Math.min(Math.floor(6 * Math.sqrt(problem.rows * problem.columns)), problem.rows) as Int;
}

/** Sorts the rows by their regret, which is the gap between their two best arcs, least first. It is a counting sort. */
function orderByRegret(candidates: CandidateList): void {
  const rows = candidates.problem.rows;
  const potential = candidates.tree.potential;
  const grades = newInts(rows);
  const next = newInts(GRADES + 1);
  for (let row = 0, slot = 0; row < rows; row++, slot += candidates.width) {
    let regret = LARGEST_REGRET;
    if (candidates.width > 1 && candidates.cost[slot + 1] < Infinity) {
      regret =
        candidates.cost[slot + 1] -
        potential[candidates.column[slot + 1]] -
        (candidates.cost[slot] - potential[candidates.column[slot]]);
    }
    grades[row] = gradeOf(Math.min(regret, LARGEST_REGRET) as Int);
    next[grades[row] + 1] += 1;
  }
  for (let grade = 1; grade < GRADES; grade++) next[grade] += next[grade - 1];
  for (let row = 0; row < rows; row++) {
    candidates.order[next[grades[row]]] = row;
    next[grades[row]] += 1;
  }
}

/** Returns a coarse logarithm of `value`, with four grades to each doubling. */
function gradeOf(value: Int): Int {
  const dropped = 29 - (Math.clz32(value | 4) as Int);
  return 4 * dropped + (value >> dropped);
}
