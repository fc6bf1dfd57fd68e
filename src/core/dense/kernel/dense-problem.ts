import { Capacities, Doubles, Int, Ints } from "./platform";

/** The cost of every open route is smaller than this in magnitude. */
export const COST_LIMIT: Int = 1 << 28;

/** The value that `costs` holds for a closed route. */
export const CLOSED: Int = (1 << 30) - 1;

/** This is added to the cost of a non-basic arc at its capacity, so that a scan for cheap arcs passes over it. */
export const SATURATED: Int = (1 << 30) + (1 << 29);

/**
 * A balanced transportation problem with whole costs and quantities, and no lower bounds. The kernel does much more
 * work for a column than for a row, so the longer side should be the rows. If there are capacities, solving changes
 * `costs`, by marking the saturated arcs in it.
 */
export class DenseProblem {
  constructor(
    readonly rows: Int,
    readonly columns: Int,
    readonly costs: Ints,
    readonly supply: Doubles,
    readonly demand: Doubles,
    readonly costBound: number,
    readonly capacities: Capacities | null,
  ) {}
}

export function capacityOf(problem: DenseProblem, row: Int, column: Int): number {
  const capacities = problem.capacities;
  return capacities === null ? Infinity : capacities.of(row, column);
}

/**
 * Returns the cost of an artificial arc. It is more than twice the cost of any cycle, so it outweighs all real costs.
 */
export function bigM(problem: DenseProblem): number {
  return 4 * (problem.costBound + 1) * (problem.columns + 1);
}

/** A table is tall when it has so many rows that most of them ship to just one column. */
export function isTall(problem: DenseProblem): boolean {
  return problem.rows > 8 * problem.columns;
}
