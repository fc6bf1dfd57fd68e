/** Why a saved model and the table on its sheet come to different totals, in words. */
import { counted, numberText } from "../../core/format";
import type { Problem } from "../../core/problem";
import type { SolverModel } from "../../saved-model/model";
import type { Table } from "../../input/labelled";
import { sum } from "../words";

/** The first route or place in which two tables of one size differ. */
function firstDifference(own: Table, { supply, demand, costs }: Problem): string | undefined {
  const { problem, sources, destinations } = own;
  const against = (what: string, a: number | null, b: number | null): string => {
    const [model, table] = [a, b].map((value) => (value === null ? "closed" : numberText(value)));
    return `${what} is ${model} in the model and ${table} in the table.`;
  };
  const source = sources.findIndex((_, at) => problem.supply[at] !== supply[at]);
  if (source >= 0) return against(`The supply of ${sources[source]}`, problem.supply[source], supply[source]);
  const destination = destinations.findIndex((_, at) => problem.demand[at] !== demand[at]);
  if (destination >= 0)
    return against(`The demand of ${destinations[destination]}`, problem.demand[destination], demand[destination]);
  for (const [row, from] of sources.entries()) {
    const column = destinations.findIndex((_, at) => problem.costs[row][at] !== costs[row][at]);
    if (column >= 0)
      return against(
        `The route from ${from} to ${destinations[column]}`,
        problem.costs[row][column],
        costs[row][column],
      );
  }
  return problem.capacities || problem.minimums ? "The model puts limits on single routes." : undefined;
}

function inShape({ shape, model, variables, objective }: SolverModel, table: Table | undefined): string {
  const other = "The model's formulas state other costs, limits or constraints than the cells alone do.";
  if (!table) return other;
  const { supply, demand } = table.problem;
  if (shape.kind === "network") return "The model sends goods through further places.";
  if (shape.kind === "table") {
    const own = shape.table.problem;
    if (own.supply.length === supply.length && own.demand.length === demand.length)
      return firstDifference(shape.table, table.problem) ?? other;
    return `The model has ${counted(own.supply.length, "source")} with a supply of ${numberText(sum(own.supply))}, and the table ${supply.length} with ${numberText(sum(supply))}.`;
  }
  const routes = supply.length * demand.length;
  if (variables.cells.length !== routes)
    return `The model has ${counted(variables.cells.length, "variable cell")}, and the table ${counted(routes, "route")}.`;
  if (objective.constant !== 0) return `The model's objective has a fixed part of ${numberText(objective.constant)}.`;
  const further = model.rowLower.length - supply.length - demand.length;
  return further > 0 ? `The model has ${counted(further, "constraint")} besides supply and demand.` : other;
}

/** `table` is left out where the other reading is a network. */
export function differenceText(model: SolverModel, totals: { saved: number; table: number }, table?: Table): string {
  const difference = totals.table - totals.saved;
  return (
    `The Solver model comes to ${numberText(totals.saved)}, and the table alone to ${numberText(totals.table)}, ` +
    `which is ${numberText(Math.abs(difference))} ${difference > 0 ? "more" : "less"}. ${inShape(model, table)}`
  );
}
