/**
 * The minimum-cost maximum flow: the cheapest of the plans that ship as much as possible. One solve measures the
 * shortfall. A second solves the table with an added row and column, which absorb exactly that much.
 */

import type { BasicSolution, CostTable, LimitTable, Model } from "../model";
import { optimalFlows, shipAllPossible, shortfallOf } from "./optimum";

/** @throws ProblemError "infeasible" if one line's minimums are more than it has or needs. */
export function minCostMaxFlow(model: Model): BasicSolution {
  const shortfall = shortfallOf(shipAllPossible(model));
  if (shortfall <= model.quantityTolerance) return optimalFlows(model);
  const { rows, columns } = model;
  const { cells, quantities } = optimalFlows(withOutlets(model, shortfall));
  const isInside = (at: number): boolean => cells[at] < rows * (columns + 1) && cells[at] % (columns + 1) < columns;
  return {
    cells: cells.filter((_, at) => isInside(at)).map((cell) => cell - Math.floor(cell / (columns + 1))),
    quantities: quantities.filter((_, at) => isInside(at)),
  };
}

/** Adds a row that makes up the shortfall and a column that takes it, at no cost and with no route between the two. */
function withOutlets(model: Model, shortfall: number): Model {
  const { rows, columns } = model;
  const size = (rows + 1) * (columns + 1);
  const padded = <Table extends CostTable>(table: CostTable | LimitTable, larger: Table): Table => {
    for (let row = 0; row < rows; row++)
      larger.set(table.subarray(row * columns, (row + 1) * columns), row * (columns + 1));
    return larger;
  };
  const costs = padded(model.costs, model.costs instanceof Int32Array ? new Int32Array(size) : new Float64Array(size));
  costs[size - 1] = model.closed;
  return {
    ...model,
    rows: rows + 1,
    columns: columns + 1,
    costs,
    hasClosed: true,
    supply: Float64Array.from([...model.supply, shortfall]),
    demand: Float64Array.from([...model.demand, shortfall]),
    capacities: model.capacities && padded(model.capacities, new Float64Array(size).fill(Infinity)),
    minimums: model.minimums && padded(model.minimums, new Float64Array(size)),
  };
}
