/** The worksheet functions that a formula may use, but for those that need a sheet. */

import { notLinear, Unsupported } from "../unsupported";
import { Linear } from "../linear";
import { amountOf, broadcast, isError, matrixOf, type Scalar, textOf, type Value } from "../values";
import { CONDITIONAL } from "./conditional";
import type { Definition, Parameter, Scope } from "../scope";
import { LOOKUPS } from "./lookups";
import { RANKS } from "./ranks";
import { SCALARS } from "./scalars";
import { SUMS } from "./sums";

export const FUNCTIONS: Readonly<Record<string, Definition>> = {
  ...SUMS,
  ...RANKS,
  ...CONDITIONAL,
  ...LOOKUPS,
  ...SCALARS,
};

export function parameterOf({ takes }: Definition, index: number): Parameter {
  const [fixed, repeated = "v"] = takes.split("|");
  return (fixed[index] ?? repeated[(index - fixed.length) % repeated.length]) as Parameter;
}

function coerced(name: string, parameter: Parameter, value: Scalar): Scalar {
  if (parameter === "v" || isError(value)) return value;
  if (value instanceof Linear) notLinear(`uses ${name} on a variable cell`);
  return parameter === "n" ? amountOf(value) : parameter === "t" ? textOf(value) : value;
}

/** Where a parameter for one value is given an array, the function is applied to each of its cells. */
export function callFunction(name: string, definition: Definition, values: readonly Value[], scope: Scope): Value {
  const parameters = values.map((_, index) => parameterOf(definition, index));
  const args = values.map((value, index) => (parameters[index] === "r" ? matrixOf(value) : value));
  const singles = parameters.flatMap((parameter, index) => ("ra".includes(parameter) ? [] : index));
  return broadcast(
    singles.map((index) => values[index]),
    scope.spend,
    (cells) => {
      for (const [at, index] of singles.entries()) {
        const cell = (args[index] = coerced(name, parameters[index], cells[at]));
        if (isError(cell) && parameters[index] !== "v") return cell;
      }
      try {
        return definition.run({ name, spend: scope.spend, sheets: scope.sheets }, ...(args as never[]));
      } catch (error) {
        // Excel refuses a call that lacks an argument, but another program may have written one.
        throw error instanceof TypeError
          ? new Unsupported(`gives ${name} too few arguments. Enter its formula again.`)
          : error;
      }
    },
  );
}
