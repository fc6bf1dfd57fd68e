/** Checks on a problem's shape, and the errors for its values. Messages count rows and columns from 1. */

import { ProblemError } from "../errors";
import { checkTableFields } from "../fields/table";
import { countText } from "../format";
import { shown } from "../phrases";
import { MAX_ROUTES, type Position, type Problem } from "../problem";

type TableField = "costs" | "capacities" | "minimums";

const NOUNS = { costs: "cost", supply: "supply", demand: "demand", capacities: "capacity", minimums: "minimum" };

const RULES = {
  costs: "Give a finite number, or null to close the route.",
  supply: "Give a finite number, zero or more.",
  demand: "Give a finite number, zero or more.",
  capacities: "Give a number, zero or more, or null for no limit.",
  minimums: "Give a finite number, zero or more, or null for none.",
};

export function checkShape(problem: Problem): void {
  if (typeof problem !== "object" || problem === null) {
    throw new ProblemError(
      "invalid",
      `The problem is ${shown(problem)}. Give an object with costs, supply and demand.`,
    );
  }
  checkTableFields(problem);
  for (const field of ["supply", "demand"] as const) {
    if (!isList(problem[field]) || problem[field].length === 0) {
      throw invalid({ field }, `The ${field} must be a list of at least one number.`);
    }
  }
  const routes = problem.supply.length * problem.demand.length;
  if (routes > MAX_ROUTES) {
    const [actual, most] = [routes, MAX_ROUTES].map(countText);
    throw new ProblemError("too-large", `The table has ${actual} routes, and the limit is ${most}. Split the problem.`);
  }
  checkTable(problem, "costs");
  if (problem.capacities != null) checkTable(problem, "capacities");
  if (problem.minimums != null) checkTable(problem, "minimums");
  if (problem.objective != null && problem.objective !== "min" && problem.objective !== "max") {
    throw new ProblemError("invalid", `The objective is ${shown(problem.objective)}. Use "min" or "max".`);
  }
}

function checkTable(problem: Problem, field: TableField): void {
  const table = problem[field];
  const [sources, destinations] = [problem.supply.length, problem.demand.length];
  if (!isList(table)) throw invalid({ field }, `The ${field} must be a list of rows, one for each source.`);
  if (table.length !== sources) {
    const found = `The ${field} have ${counted(table.length, "row")}, but the supply has ${counted(sources, "value")}`;
    throw invalid({ field }, `${found}. Give one row for each source.`);
  }
  for (let source = 0; source < sources; source++) {
    const row = table[source];
    if (isList(row) && row.length === destinations) continue;
    const found = isList(row) ? `has ${counted(row.length, "value")}` : `is ${shown(row)}`;
    const fault = `Row ${source + 1} of the ${field} ${found}, but the demand has ${counted(destinations, "value")}`;
    throw invalid({ field, source }, `${fault}. Give a list with one value for each destination.`);
  }
}

/** The error for a value that its field cannot hold. */
export function badValue(position: Position, value: unknown, remedy: string = RULES[position.field]): ProblemError {
  return invalid(position, `The ${NOUNS[position.field]} ${placeOf(position)} is ${shown(value)}. ${remedy}`);
}

function placeOf({ source, destination }: Position): string {
  if (source === undefined) return `of destination ${(destination ?? 0) + 1}`;
  return destination === undefined ? `of source ${source + 1}` : `in row ${source + 1}, column ${destination + 1}`;
}

function invalid(position: Position, message: string): ProblemError {
  return new ProblemError("invalid", message, { position });
}

function isList(value: unknown): value is ArrayLike<unknown> {
  return typeof value === "object" && value !== null && Number.isInteger((value as ArrayLike<unknown>).length);
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
