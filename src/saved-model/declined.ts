/** Why a saved model cannot be used, and the limits past which it is declined. */

import { countText } from "../core/format";
import { TableError } from "../cells/diagnostic";
import { type Area } from "../cells/sheet/area";

export const LIMITS = {
  variables: 1_000_000,
  constraints: 1_000_000,
  /** The cells that are read on one sheet. */
  sheetCells: 3_000_000,
  /** The formulas that the objective and the constraints lead to. A chain of them may be this long. */
  formulas: 1_000_000,
  /** One step is about one cell read, and a term of a sum is `STEPS_PER_TERM`. */
  steps: 60_000_000,
} as const;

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
