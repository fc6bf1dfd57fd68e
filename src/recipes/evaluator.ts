/** Runs a recipe's formulas on one table, and turns an error in one into a message that says where it arose. */

import { Unfinished } from "../core/methods/method";
import type { Model } from "../core/model";
import { Unsupported } from "../formula/unsupported";
import { compile } from "./compile";
import { roundAt } from "./decimal";
import { errorOf, type Formula, type Inputs, interpret, subjectOf } from "./formula";

/** The general evaluator may take this many steps for one value, and this many on one table. */
const STEPS_FOR_A_VALUE = 2e6;
const STEPS_FOR_A_TABLE = 4e8;

export class Evaluator {
  private readonly get: () => number;
  /** Values are rounded at the 13th digit of this multiple of themselves, to drop the noise that would break ties. */
  private readonly coarseness: number;
  private spent = 0;
  private limit = 0;

  constructor(
    private readonly formula: Formula,
    private readonly inputs: Inputs,
    { costTolerance, quantityTolerance }: Pick<Model, "costTolerance" | "quantityTolerance">,
  ) {
    const compiled = compile(formula, inputs);
    this.get = compiled ?? (() => this.interpreted());
    this.coarseness = compiled && costTolerance === 0 && quantityTolerance === 0 ? 1 : 1000;
  }

  /** Returns the formula's value for the present inputs, or NaN, which `failure` then explains. */
  value(): number {
    const value = this.get();
    return (value | 0) === value ? value : roundAt(value, value * this.coarseness);
  }

  /** `place` is a phrase such as "in row 2". */
  failure(place: string): Unfinished {
    const fault = `${subjectOf(this.formula)} gives ${errorOf(this.formula, this.inputs)} ${place}`;
    return new Unfinished("invalid", `${fault}. Say what it should be there, as with IFERROR(..., 0).`);
  }

  private interpreted(): number {
    this.limit = Math.min(STEPS_FOR_A_TABLE, this.spent + STEPS_FOR_A_VALUE);
    try {
      const value = interpret(this.formula, this.inputs, this.spend);
      return typeof value === "number" || typeof value === "boolean" ? Number(value) + 0 * Number(value) : NaN;
    } catch (error) {
      throw error instanceof Unsupported
        ? new Unfinished("invalid", `${subjectOf(this.formula)} ${error.message}`)
        : error;
    }
  }

  private readonly spend = (steps: number): void => {
    if ((this.spent += steps) <= this.limit) return;
    const fault = `${subjectOf(this.formula)} takes too much work on this table`;
    throw new Unfinished("too-large", `${fault}. Make it simpler, or use a smaller table.`);
  };
}
