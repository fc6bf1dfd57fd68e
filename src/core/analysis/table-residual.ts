/**
 * The residual graph of a table's optimum, in the model's units. The nodes are the rows of the balanced table, followed
 * by its columns, and each cell is an arc from its row to its column. The arcs are never listed, so it stays dense.
 */

import type { BasicSolution, Model } from "../model";
import type { Plan } from "../problem";
import { planOf } from "../solve";
import { type OptimalBasis, optimalBasis } from "../dense/basis";
import { type ArcSet, CAN_DECREASE, CAN_INCREASE, isNoise, type ResidualGraph } from "./residual-graph";

/** A cost counts as a big M when it is this many times the plan's dearest, since it swamps the others' digits. */
const BIG_M_RATIO = 1e12;

export interface TableResidual extends ResidualGraph {
  readonly model: Model;
  readonly solution: BasicSolution;
  /** The same in the caller's units, which has passed the last gate. */
  readonly plan: Plan;
}

/** @throws ProblemError as `solve` does */
export function tableResidual(model: Model): TableResidual {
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
    arcs: cellsAsArcs(model),
    quantityTolerance,
    costNoise: 4 * model.costTolerance,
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

function cellsAsArcs(model: Model): ArcSet {
  const { rows, columns, sources, destinations } = model;
  return {
    nodes: rows + columns,
    tailOf: (cell) => (cell / columns) | 0,
    headOf: (cell) => rows + (cell % columns),
    minimumOf: (cell) => minimumOf(model, cell),
    capacityOf: (cell) => capacityOf(model, cell),
    isRoute: (cell) => cell < sources * columns && cell % columns < destinations,
  };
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

export function capacityOf({ capacities }: Model, cell: number): number {
  return capacities === null ? Infinity : capacities[cell];
}

export function minimumOf({ minimums }: Model, cell: number): number {
  return minimums === null ? 0 : minimums[cell];
}

export function rowOf({ columns }: Model, cell: number): number {
  return Math.floor(cell / columns);
}

/** Returns the cell where a row's node and a column's node cross. They may be given in either order. */
export function cellBetween({ rows, columns }: Model, one: number, other: number): number {
  return one < rows ? one * columns + other - rows : other * columns + one - rows;
}
