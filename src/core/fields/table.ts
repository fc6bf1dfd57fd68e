/** The fields of a table and of the options for solving it. */

import { belongingIn, checkFields, isNumeric, isObject, isText, maximising, OBJECTIVE, objectiveIn } from "./check";

const LIMITS = { capacities: isNumeric, minimums: isNumeric };
const TABLE = { costs: isNumeric, supply: isNumeric, demand: isNumeric, ...LIMITS, ...OBJECTIVE };

/** @throws ProblemError "invalid" */
export function checkTableFields(problem: unknown): void {
  checkFields([problem], { own: TABLE, misplaced: maximising(problem) }, () => "The problem");
}

/**
 * `isMethod` tells one of our methods from a caller's own `method`, such as "rail".
 * @throws ProblemError "invalid"
 */
export function checkTableOptions(problem: unknown, options: unknown, isMethod: (value: unknown) => boolean): void {
  const own = { method: (value: unknown): boolean => isText(value) || isObject(value) };
  const inProblem = { ...belongingIn(problem, LIMITS, "the problem"), ...objectiveIn(problem) };
  checkFields([options], { own, misplaced: inProblem }, () => "The second argument");
  const misplaced = belongingIn(options, { method: isMethod }, "the options, which are the second argument");
  checkFields([problem], { own: {}, misplaced }, () => "The problem");
}
