import type { Diagnostic } from "../../cells/diagnostic";
import { type Area, areaName } from "../../cells/sheet/area";

/** Something in a saved model that its author is unlikely to have meant. */
export interface Slip extends Diagnostic {
  /** Whether it casts doubt on the model's total, so that a table on the sheet is the better guide. */
  readonly grave: boolean;
}

/** One warning for all the cells that share a fault: `Sheet1!I3, and 4 more like it, ...`. */
export function slipOn(cells: readonly Area[], predicate: string, grave = true): Slip[] {
  if (cells.length === 0) return [];
  const more = cells.length > 1 ? `, and ${cells.length - 1} more like it,` : "";
  return [{ message: `${areaName(cells[0])}${more} ${predicate}`, area: cells[0], grave }];
}
