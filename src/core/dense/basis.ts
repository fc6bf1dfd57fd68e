/** An optimal basis of the balanced table with its dual solution, in the model's rows, columns and units. */

import type { BasicSolution, Model } from "../model";
import { completeBasis } from "./complete-basis";
import { allFlows, isSaturated, type State } from "./flows";
import { routeOf } from "./layout";
import { optimalState } from "./optimum";
import { modelReducedCost, exactPotentialsOf, setPotential } from "./exact-potentials";

/**
 * `cells` form a spanning tree, and `quantities` include the minimums. A closed route is in the tree, with no flow,
 * only where no open route could join its two sides. It then puts no condition on their duals.
 */
export interface OptimalBasis extends BasicSolution {
  /** The non-basic cells that are at their capacity, in order. Every other non-basic cell is at its minimum. */
  readonly atCapacity: Int32Array;
  /** Every cell that ships anything. `toPlan` turns this into the plan that `solve` gives. */
  readonly flows: BasicSolution;
  /** The duals u and v, with u + v = cost in each open basic cell. The dummy's is 0, or else the first row's is. */
  readonly rowDuals: Float64Array;
  readonly columnDuals: Float64Array;
  /**
   * Returns cost - u - v, without the rounding error that very large duals would bring, or `Infinity` for a closed
   * route. It is at least 0 at a minimum and at most 0 at a capacity, and may have either sign where the two are equal.
   */
  readonly reducedCost: (row: number, column: number) => number;
}

/** @throws ProblemError "infeasible" */
export function optimalBasis(model: Model): OptimalBasis {
  const state = optimalState(model);
  const { problem, transposed } = state;
  const potentials = exactPotentialsOf(state);
  const { cells, quantities } = completeBasis(state, potentials);
  const [firstRow, firstColumn] = transposed ? [0, problem.columns] : [problem.columns, 0];

  const anchor = model.dummy === "column" ? firstColumn + model.destinations : firstRow + (model.sources % model.rows);
  const offset = potentials.exact[anchor];
  potentials.exact.forEach((potential, node) => setPotential(potentials, node, potential - offset));
  const dualsFrom = (first: number, length: number): Float64Array =>
    potentials.high.slice(first, first + length).map((potential) => (first === 0 ? potential : 0 - potential));

  return {
    cells,
    quantities: quantities.map((quantity, at) => quantity + (model.minimums?.[cells[at]] ?? 0)),
    atCapacity: saturatedNonBasic(state, cells),
    flows: allFlows(state),
    rowDuals: dualsFrom(firstRow, model.rows),
    columnDuals: dualsFrom(firstColumn, model.columns),
    reducedCost: (row, column) => modelReducedCost(state, potentials, row, column),
  };
}

function saturatedNonBasic(state: State, tree: Int32Array): Int32Array {
  const { capacities } = state.model;
  const basic = new Set(capacities && tree);
  const full: number[] = [];
  capacities?.forEach((capacity, cell) => {
    if (capacity === Infinity) return;
    const { row, column } = routeOf(state, cell);
    if (isSaturated(state, row, column) && !basic.has(cell)) full.push(cell);
  });
  return Int32Array.from(full);
}
