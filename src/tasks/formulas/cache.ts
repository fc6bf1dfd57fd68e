/** Lets several formulas on the same cells share one reading and one solve. */
import type { Objective } from "../../core/problem";
import { readArguments, type Grids } from "../../input/load/arguments";
import type { Cell, Grid } from "../../cells/sheet/grid";
import { listFields, fieldsOf } from "../../input/fields";
import { CachedProblem } from "./cached-problem";

interface Entry {
  readonly grids: Grids;
  readonly objective: Objective;
  readonly solved: CachedProblem;
}

const MOST_ENTRIES = 32;
/** The latest problem is kept whatever its size. */
const MOST_CELLS = 2_500_000;

/** Latest first. */
let entries: Entry[] = [];

function sameCell(a: Cell, b: Cell): boolean {
  return a === b || (typeof a === "object" && typeof b === "object" && a?.error === b?.error);
}

/** Cell by cell, since with a hash two different tables could share an answer. */
export function sameGrid(a: Grid, b: Grid): boolean {
  if (a.rows !== b.rows || a.columns !== b.columns) return false;
  for (let at = 0; at < a.numbers.length; at++) {
    if (a.numbers[at] === b.numbers[at]) continue;
    if (!Number.isNaN(a.numbers[at]) || !Number.isNaN(b.numbers[at])) return false;
    if (!sameCell(a.others[a.otherIndex[at]], b.others[b.otherIndex[at]])) return false;
  }
  return true;
}

function sameGrids(a: Grids, b: Grids): boolean {
  const others = listFields(b);
  return fieldsOf(a).join() === fieldsOf(b).join() && listFields(a).every((grid, at) => sameGrid(grid, others[at]));
}

/** The problem in these cells, with the objective set. Throws a TableError. */
export function solvedFor(grids: Grids, objective: Objective): CachedProblem {
  let entry = entries.find((known) => known.objective === objective && sameGrids(known.grids, grids));
  if (!entry) {
    const table = readArguments(grids);
    entry = { grids, objective, solved: new CachedProblem({ ...table, problem: { ...table.problem, objective } }) };
  }
  let cells = 0;
  entries = [entry, ...entries.filter((known) => known !== entry)].filter((known, at) => {
    // A short list of routes is held as a full table.
    const { supply, demand } = known.solved.table.problem;
    cells += Math.max(known.grids.costs.numbers.length, supply.length * demand.length);
    return at === 0 || (at < MOST_ENTRIES && cells <= MOST_CELLS);
  });
  return entry.solved;
}
