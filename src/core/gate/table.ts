/** The last gate for a table's plan. It reads only the cells that ship, unless routes have minimums. */

import type { Plan, Position, Problem } from "../problem";
import type { Figure } from "./breach";
import { brokenPlan, keeps, Row } from "./gate";

export interface TableCheck {
  /** Whether the plan may ship less than the smaller of the two totals. */
  readonly partial?: boolean;
  /** As for `keeps`. */
  readonly rounding?: number;
}

const NOUNS = { costs: "cost", supply: "supply", demand: "demand", capacities: "capacity", minimums: "minimum" };

/** @throws ProblemError "imprecise" */
export function checkTablePlan(problem: Problem, plan: Plan, { partial, rounding }: TableCheck = {}): void {
  const { costs, supply, demand, capacities } = problem;
  const sent = new Float64Array(supply.length);
  const received = new Float64Array(demand.length);
  const total = new Row();
  for (const { source, destination, quantity } of plan.shipments) {
    const cost = costs[source][destination];
    if (cost === null) throw broken(problem, { field: "costs", source, destination }, quantity);
    if (!keeps(0, quantity, capacities?.[source][destination] ?? Infinity, quantity, rounding)) {
      throw broken(problem, { field: quantity < 0 ? "minimums" : "capacities", source, destination }, quantity);
    }
    sent[source] += quantity;
    received[destination] += quantity;
    total.add(cost * quantity);
  }
  if (problem.minimums) checkMinimums(problem, problem.minimums, plan, rounding);

  const source = firstShort(problem, "supply", sent, plan.unusedSupply, rounding);
  const destination = firstShort(problem, "demand", received, plan.unmetDemand, rounding);
  // One side may be left over, since the totals may differ, but not both.
  if (!partial && source >= 0 && destination >= 0) {
    throw broken(problem, { field: "demand", destination }, received[destination]);
  }
  if (!total.keeps(plan.total, plan.total)) throw brokenPlan({ name: "its own total", value: plan.total }, total.value);
}

/** Checks each line of one side against its amount and what is said to be left. Returns the first with some left, or -1. */
function firstShort(
  problem: Problem,
  field: "supply" | "demand",
  shipped: Float64Array,
  left: readonly number[],
  rounding?: number,
): number {
  const amounts = problem[field];
  let short = -1;
  for (let line = 0; line < shipped.length; line++) {
    const amount = amounts[line];
    if (!(left[line] >= 0) || !keeps(amount, shipped[line] + left[line], amount, amount, rounding)) {
      throw broken(problem, linePosition(field, line), shipped[line]);
    }
    if (short < 0 && !keeps(amount, shipped[line], amount, amount, rounding)) short = line;
  }
  return short;
}

/** The shipments are in the order of the cells, so one pass pairs them. */
function checkMinimums(
  problem: Problem,
  minimums: NonNullable<Problem["minimums"]>,
  { shipments }: Plan,
  rounding?: number,
): void {
  let next = 0;
  for (let source = 0; source < minimums.length; source++) {
    const row = minimums[source];
    for (let destination = 0; destination < row.length; destination++) {
      const ships = shipments[next]?.source === source && shipments[next].destination === destination;
      const quantity = ships ? shipments[next++].quantity : 0;
      const least = row[destination];
      if (least && !keeps(least, quantity, Infinity, least, rounding)) {
        throw broken(problem, { field: "minimums", source, destination }, quantity);
      }
    }
  }
}

function linePosition(field: "supply" | "demand", line: number): Position {
  return field === "supply" ? { field, source: line } : { field, destination: line };
}

function broken(problem: Problem, position: Position, actual: number): Error {
  const amounts = (["supply", "demand"] as const).flatMap((field) =>
    Array.from(problem[field], (_, line) => figureAt(problem, linePosition(field, line))),
  );
  return brokenPlan(figureAt(problem, position), actual, amounts);
}

function figureAt(problem: Problem, position: Position): Figure {
  const { field, source = 0, destination = 0 } = position;
  const value =
    field === "supply" || field === "demand"
      ? problem[field][field === "supply" ? source : destination]
      : problem[field]?.[source][destination];
  return { name: tableFigureName(position), value: value ?? undefined, position };
}

/** The name of the number at `position`. Only a closed route can break its cost. */
export function tableFigureName(
  { field, source, destination }: Position,
  labels?: { readonly sources: readonly string[]; readonly destinations: readonly string[] },
): string {
  const ends = [
    source !== undefined && (labels?.sources[source] ?? `source ${source + 1}`),
    destination !== undefined && (labels?.destinations[destination] ?? `destination ${destination + 1}`),
  ];
  return `${field === "costs" ? "the closed route from" : `the ${NOUNS[field]} of`} ${ends.filter(Boolean).join(" to ")}`;
}
