/**
 * Restates a model as the kernel wants it: the longer side as rows, costs in 32 bits, and no lower bounds. The minimums
 * are shipped in advance, and taken off the supplies, demands and capacities.
 */

import type { Model } from "../model";
import { CLOSED, DenseProblem } from "./kernel/dense-problem";
import type { Capacities } from "./kernel/platform";
import { type NarrowCosts, narrowCosts } from "./rounding";

/** In this folder a row or a column is the kernel's, unless a comment says otherwise, and a cell is the model's. */
export interface Layout {
  readonly model: Model;
  readonly problem: DenseProblem;
  /** Whether the kernel's rows are the model's columns. */
  readonly transposed: boolean;
  /** Whether the kernel's costs only approximate the model's. */
  readonly rounded: boolean;
  readonly cellOf: (row: number, column: number) => number;
}

/** Transposing takes a pass over the table, so it pays only when there are this many columns to each row. */
const WIDE = 1.5;

/** `narrow` may hold other costs than the model's, as long as they have the same optimum or nearly so. */
export function layOut(model: Model, narrow: NarrowCosts = narrowCosts(model)): Layout {
  const transposed = model.columns > WIDE * model.rows;
  const [rows, columns] = transposed ? [model.columns, model.rows] : [model.rows, model.columns];
  const [rowStride, columnStride] = transposed ? [1, rows] : [columns, 1];
  const cellOf = (row: number, column: number): number => row * rowStride + column * columnStride;

  let { costs } = narrow;
  if (transposed) costs = transpose(costs, model.rows, model.columns);
  const capacities = capacitiesOf(model, cellOf);
  if (capacities) costs = closeFixedRoutes(costs === model.costs ? costs.slice() : costs, columns, capacities);

  const { supply, demand } = afterMinimums(model);
  // Minimums that were rounded can add up to slightly more than a line has.
  if (model.minimums) for (const line of [supply, demand]) line.set(line.map((quantity) => Math.max(quantity, 0)));
  const [ofRows, ofColumns] = transposed ? [demand, supply] : [supply, demand];
  const problem = new DenseProblem(rows, columns, costs, ofRows, ofColumns, narrow.bound, capacities);
  return { model, problem, transposed, rounded: narrow.costs !== model.costs, cellOf };
}

/** Returns the kernel's row and column for a cell of the model. */
export function routeOf({ model, transposed }: Layout, cell: number): { row: number; column: number } {
  const [source, destination] = [Math.floor(cell / model.columns), cell % model.columns];
  return transposed ? { row: destination, column: source } : { row: source, column: destination };
}

/** Returns what is left of each supply and demand after the minimums. It is negative where they ask too much. */
export function afterMinimums({ supply, demand, minimums, rows, columns }: Model): Pick<Model, "supply" | "demand"> {
  if (!minimums) return { supply, demand };
  const left = { supply: supply.slice(), demand: demand.slice() };
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      left.supply[row] -= minimums[row * columns + column];
      left.demand[column] -= minimums[row * columns + column];
    }
  }
  return left;
}

function capacitiesOf({ capacities, minimums }: Model, cellOf: Layout["cellOf"]): Capacities | null {
  if (!capacities) return null;
  return { of: (row, column) => capacities[cellOf(row, column)] - (minimums ? minimums[cellOf(row, column)] : 0) };
}

/** Closes each route whose capacity equals its minimum, since there is nothing to decide about it. */
function closeFixedRoutes(costs: Int32Array, columns: number, capacities: Capacities): Int32Array {
  for (let row = 0; row * columns < costs.length; row++) {
    for (let column = 0; column < columns; column++) {
      if (capacities.of(row, column) === 0) costs[row * columns + column] = CLOSED;
    }
  }
  return costs;
}

function transpose(costs: Int32Array, rows: number, columns: number): Int32Array {
  const turned = new Int32Array(costs.length);
  for (let column = 0, at = 0; column < columns; column++) {
    for (let row = 0; row < rows; row++) turned[at++] = costs[row * columns + column];
  }
  return turned;
}
