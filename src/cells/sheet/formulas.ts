/** A workbook's formulas and defined names as text, which only a saved Solver model needs. */

import type { Area, Box } from "./area";

/** A name as the workbook defines it, hidden or not, whatever it stands for. */
export interface DefinedName {
  readonly name: string;
  /** The sheet that it belongs to, if not the whole workbook. */
  readonly sheet?: string;
  /** In en-US notation, without the `=`. */
  readonly formula: string;
  /**
   * Set on a name that Excel gave, and not a file. Its formula may then use the functions of the user's language, and its
   * relative references may count from the active cell and not from A1. `number` is its value, if that is a number.
   */
  readonly live?: { readonly number?: number };
}

/** A formula and the cells that it fills. That is one cell, unless it is an array formula or spills. */
export interface CellFormula extends Box {
  /** In en-US notation, without the `=`. */
  readonly text: string;
  readonly isArray?: boolean;
  /** A file says which formulas are no array formulas. Excel instead writes `@` wherever that makes a difference. */
  readonly isOrdinary?: boolean;
  /** A file stores a filled-down formula once. This is the cell that its relative references were written for. */
  readonly writtenFor?: { readonly row: number; readonly column: number };
}

/** A saved model's plan, ready to go in the variable cells. */
export interface CellPlan {
  readonly sheet: string;
  /** Solver's list of variable cells as it stood. It changes when they move. */
  readonly variableCells: string;
  /** The objective cell, and what it should show for this plan. */
  readonly objective?: { readonly cell: Area; readonly total: number };
  readonly blocks: readonly { readonly area: Area; readonly values: readonly (readonly number[])[] }[];
}

export const NAMES_UNAVAILABLE =
  "Excel will not list a Solver model while another workbook is in front. Click a cell in this workbook, then try again.";

/** The part of an outline that holds the names. */
export function namesForModels(names: readonly DefinedName[]): { definedNames?: readonly DefinedName[] } {
  return sheetsWithModel(names).length > 0 ? { definedNames: names } : {};
}

/** The sheets that hold a saved Solver model, which are those with a name for its variable cells. */
export function sheetsWithModel(names: readonly DefinedName[] = []): string[] {
  return names.flatMap(({ name, sheet }) => (sheet !== undefined && name.toLowerCase() === "solver_adj" ? sheet : []));
}

/** The formula that lists the variable cells of a sheet's saved model. */
export function variableCellsOf(names: readonly DefinedName[] = [], sheet: string): string | undefined {
  return names.find((defined) => defined.sheet === sheet && defined.name.toLowerCase() === "solver_adj")?.formula;
}
