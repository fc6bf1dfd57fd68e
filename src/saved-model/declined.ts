/** Why a saved model cannot be used, and the limits past which it is declined. */

import { countText } from "../core/format";
import { TableError } from "../cells/diagnostic";
import { type Area, areaName } from "../cells/sheet/area";

export const LIMITS = {
  variables: 1_000_000,
  constraints: 1_000_000,
  /** The cells that are read on one sheet. */
  sheetCells: 3_000_000,
  /** The formulas that the objective and the constraints lead to. A chain of them may be this long. */
  formulas: 1_000_000,
  /** Excel's own limit on a formula. */
  characters: 8192,
  /** Brackets, functions and names inside one another. Excel allows 64 functions. */
  depth: 200,
  /** One step is about one cell read, and a term of a sum is `STEPS_PER_TERM`. */
  steps: 60_000_000,
} as const;

export const STEPS_PER_TERM = 5;

/** The saved model cannot be turned into a linear one. The message names the cell, the cause and the remedy. */
export class Declined extends TableError {
  constructor(message: string, area?: Area) {
    super([{ message, ...(area && { area }) }]);
  }
}

/** Ends the compilation at once. Any other refusal of a cell matters only if the model reads that cell. */
export class PastLimit extends Declined {
  constructor(limit: number, unit: string) {
    super(
      `The model is past the limit of ${countText(limit)} ${unit}. Split it, or state it as a table or a list of routes.`,
    );
  }
}

/** Thrown from within a formula, where the cell is not known. Its message goes on from the cell's name. */
export class Unsupported extends Error {
  in(area: Area): Declined {
    return new Declined(`${areaName(area)} ${this.message}`, area);
  }
}

export function notLinear(what: string): never {
  throw new Unsupported(
    `${what}, which is not linear. Only sums of variable cells times constants can be solved here.`,
  );
}
