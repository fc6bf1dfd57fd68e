/**
 * The residual graph of an optimal plan, in the model's units. All of the analysis works on it.
 *
 * The nodes are the rows of the balanced table, followed by its columns. A cell that can carry more gives an arc from
 * its row to its column, whose weight is the reduced cost. A cell that can carry less gives an arc back, whose weight
 * is minus the reduced cost.
 *
 * Invariant: the plan is optimal, so no weight is negative. Every change to the plan is a sum of cycles in this graph,
 * and the cheapest way to make any small change is a shortest path (Ahuja, Magnanti and Orlin, Network Flows, 1993).
 */

import type { BasicSolution, Model } from "../model";
import type { Plan } from "../problem";
import { planOf } from "../solve";
import { type OptimalBasis, optimalBasis } from "../dense/basis";

/** These flags in `moves` say which ways a cell's flow can change, and so which residual arcs it gives. */
export const CAN_INCREASE = 1;
export const CAN_DECREASE = 2;
export const CAN_DO_BOTH = CAN_INCREASE | CAN_DECREASE;

/** A cost counts as a big M when it is this many times the plan's dearest, since it swamps the others' digits. */
const BIG_M_RATIO = 1e12;

export interface ResidualGraph {
  readonly model: Model;
  readonly solution: BasicSolution;
  /** The same in the caller's units, which has passed the last gate. */
  readonly plan: Plan;
  /** For each cell, these hold its flow, its reduced cost and its flags. */
  readonly flows: Float64Array;
  readonly reduced: Float64Array;
  readonly moves: Uint8Array;
  /** The node potentials. A path's true cost is its weight, plus the potential of its end, minus that of its start. */
  readonly potentials: Float64Array;
  /** The median magnitude of the costs that the plan uses. It sets the scale of rounding noise. */
  readonly usualCost: number;
}

/** @throws ProblemError as `solve` does */
export function residualGraphOf(model: Model): ResidualGraph {
  const { rows, columns, costs, closed, quantityTolerance } = model;
  const basis = optimalBasis(model);
  const solution = basis.flows;
  const plan = planOf(model, solution);
  const flows = new Float64Array(costs.length);
  solution.cells.forEach((cell, at) => (flows[cell] = solution.quantities[at]));
  const sizes = Float64Array.from(solution.cells, (cell) => (flows[cell] > quantityTolerance ? costs[cell] : 0))
    .filter((cost) => cost !== 0 && cost !== closed)
    .map(Math.abs)
    .sort();
  const { rowDuals, columnDuals, reducedCost } = dualsWithoutBigM(model, basis, BIG_M_RATIO * (sizes.at(-1) ?? 1));
  const potentials = new Float64Array(rows + columns);
  potentials.set(rowDuals.map((price) => 0 - price));
  potentials.set(columnDuals, rows);

  const [reduced, moves] = [new Float64Array(costs.length), new Uint8Array(costs.length)];
  const residual = {
    model,
    solution,
    plan,
    flows,
    reduced,
    moves,
    potentials,
    usualCost: sizes[sizes.length >> 1] ?? 0,
  };
  for (let row = 0, cell = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++, cell++) {
      if (costs[cell] === closed) continue;
      let value = reducedCost(row, column);
      // This route has a big-M cost, and `dualsWithoutBigM` closed it.
      if (value === Infinity) value = costs[cell] - rowDuals[row] - columnDuals[column];
      if (!isNoise(residual, value, costs[cell])) reduced[cell] = value;
      if (capacityOf(model, cell) - flows[cell] > quantityTolerance) moves[cell] |= CAN_INCREASE;
      if (flows[cell] - minimumOf(model, cell) > quantityTolerance) moves[cell] |= CAN_DECREASE;
    }
  }
  return residual;
}

/**
 * A cost such as 1e30, typed to mean "no route", can sit in the basis with no flow and swamp the digits of the duals.
 * Any optimal duals will serve, so in that case they are taken from the table with such routes closed.
 */
function dualsWithoutBigM(model: Model, basis: OptimalBasis, vast: number): OptimalBasis {
  const { costs, closed } = model;
  if (!basis.cells.some((cell) => costs[cell] > vast && costs[cell] !== closed)) return basis;
  return optimalBasis({ ...model, costs: costs.map((cost) => (cost > vast ? closed : cost)), hasClosed: true });
}

/** Returns whether a sum of costs, some of them as large as `size`, is zero apart from rounding error. */
export function isNoise({ model, usualCost }: ResidualGraph, sum: number, size: number): boolean {
  const noise = model.costTolerance === 0 ? 0 : 4 * model.costTolerance * (Math.abs(size) + usualCost);
  return Math.abs(sum) <= noise && Math.abs(sum) < Infinity;
}

export function capacityOf({ capacities }: Model, cell: number): number {
  return capacities === null ? Infinity : capacities[cell];
}

export function minimumOf({ minimums }: Model, cell: number): number {
  return minimums === null ? 0 : minimums[cell];
}

export function rowOf({ columns }: Model, cell: number): number {
  return Math.floor(cell / columns);
}

export function columnNodeOf({ rows, columns }: Model, cell: number): number {
  return rows + (cell % columns);
}

/** Returns the cell where a row's node and a column's node cross. They may be given in either order. */
export function cellBetween({ rows, columns }: Model, one: number, other: number): number {
  return one < rows ? one * columns + other - rows : other * columns + one - rows;
}

/**
 * Returns whether a cell has a residual arc of zero reduced cost. Every other cell is the same in all optimal plans.
 */
export function isTight({ moves, reduced }: ResidualGraph, cell: number): boolean {
  return reduced[cell] === 0 && moves[cell] !== 0;
}

/** Turns a dense table of flows into a list of the cells that ship anything. */
export function solutionOf(flows: Float64Array): BasicSolution {
  const cells: number[] = [];
  for (let cell = 0; cell < flows.length; cell++) if (flows[cell] > 0) cells.push(cell);
  return { cells: Int32Array.from(cells), quantities: Float64Array.from(cells, (cell) => flows[cell]) };
}
