/** The last gate for a saved model: its plan against every constraint as the user wrote it, with the cells to blame. */

import { type Area, areaName } from "../cells/sheet/area";
import { ProblemError } from "../core/errors";
import { numberText } from "../core/format";
import type { Figure } from "../core/gate/breach";
import { brokenPlan, keeps } from "../core/gate/gate";
import { activitiesOf, INFINITE, sizesOf } from "../core/linear/model";
import type { Constraint } from "./compile";
import type { SolverModel } from "./model";
import { valueOf } from "./standing";

/** HiGHS meets a row only within its own tolerance, which is Solver's default precision too. */
const ROUNDING = 1e-6;

/** The numbers of the model, each named by the cell in which it takes effect. */
function* figuresOf({ model, constraints, costCells, saved, variables }: SolverModel): Generator<Figure> {
  for (const { left, right, row, rightSide } of constraints) {
    const cells = right && rightSide.terms.length > 0 ? `${areaName(left)} or ${areaName(right)}` : areaName(left);
    const factors = row === undefined ? [] : model.entryValue.subarray(model.rowStart[row], model.rowStart[row + 1]);
    let largest = 0;
    for (const factor of factors) largest = Math.max(largest, Math.abs(factor));
    yield { name: `a factor in ${cells}`, value: largest };
    if (Math.abs(rightSide.constant) < INFINITE) yield { name: limitName(left, right), value: rightSide.constant };
  }
  for (const [variable, cell] of variables.cells.entries()) {
    const cost = costCells[variable];
    const name = cost ? areaName(cost) : `the cost of ${areaName(cell)} in ${areaName(saved.objective ?? cell)}`;
    yield { name, value: model.costs[variable] };
  }
}

function limitName(left: Area, right?: Area): string {
  return `the limit on ${areaName(left)}${right ? ` in ${areaName(right)}` : ""}`;
}

/** Throws a ProblemError unless the values keep every constraint, sign and whole number. */
export function checkPlan(solver: SolverModel, values: Float64Array): void {
  const { model, constraints, variables } = solver;
  const fail = (broken: Figure, actual?: number): never => {
    throw brokenPlan(broken, actual, figuresOf(solver));
  };
  const failOn = ({ left, right, rightSide }: Constraint, excess: number): never => {
    const limit = valueOf(rightSide, values);
    return fail({ name: limitName(left, right), value: limit }, limit + excess);
  };
  const sizes = sizesOf(model, values);
  activitiesOf(model, values).forEach((sum, row) => {
    if (keeps(model.rowLower[row], sum, model.rowUpper[row], sizes[row], ROUNDING * Math.max(1, sizes[row]))) return;
    const constraint = constraints.find((candidate) => candidate.row === row);
    if (constraint) failOn(constraint, sum + constraint.constant);
    fail({ name: `the model's target or one of its running totals` });
  });
  variables.cells.forEach((cell, variable) => {
    const value = values[variable];
    const isWhole = !model.integer[variable] || Number.isInteger(value);
    if (isWhole && keeps(model.lower[variable], value, model.upper[variable], Math.abs(value), ROUNDING)) return;
    fail({ name: isWhole ? `the bounds of ${areaName(cell)}` : `the rule that ${areaName(cell)} is whole` }, value);
  });
}

/** For a model that HiGHS failed on. Its largest number is the likely cause. */
export function tooWide(solver: SolverModel, subject: string): ProblemError {
  let largest: Figure = { name: "", value: 0 };
  for (const figure of figuresOf(solver)) if (Math.abs(figure.value!) > Math.abs(largest.value!)) largest = figure;
  return new ProblemError(
    "imprecise",
    `${subject} could not be solved, probably because ${largest.name} (${numberText(largest.value!)}) is too large beside its other numbers. ` +
      "Use the smallest number that is enough.",
  );
}
