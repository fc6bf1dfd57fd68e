/**
 * A recipe is a starting method as data. It scores the cells, gives each competing line a penalty and its least-scored
 * cell, shortlists the highest penalties, and takes the least by each tie key in turn.
 */

import { ProblemError } from "../core/errors";

export const DUMMY_RULES = ["zero", "largest"] as const;
export const LINE_RULES = ["both", "rows", "columns", "skip-dummy", "one-side"] as const;

/** Formulas are in Excel's language, in English and with commas. Whatever is left out is as in Vogel's method. */
export interface Recipe {
  /** The default is "My method". */
  readonly name?: string;
  /** A formula over `cost`, `rowMin`, `colMin`, `rowMax`, `colMax`, `supply` and `demand`. The default is `cost`. */
  readonly score?: string;
  /** Whether the scores are worked out again at every step, from what remains. The default is false. */
  readonly rescore?: boolean;
  /** What the dummy costs while cells are chosen. The default is "zero". */
  readonly dummy?: (typeof DUMMY_RULES)[number];
  /** The lines that compete. The default is "both". */
  readonly lines?: (typeof LINE_RULES)[number];
  /**
   * A formula over `costs`, the line's remaining scores, and the `score`, `cost` and `shipment` of its least-scored cell.
   * The default is `SMALL(costs,2)-MIN(costs)`.
   */
  readonly penalty?: string;
  /** The lines at so many of the highest distinct penalties, or so many lines. The default is one level. */
  readonly shortlist?: Shortlist;
  /** Formulas over the same names as the penalty. The least wins. The default is none, so the first line wins. */
  readonly ties?: readonly string[];
}

export type Shortlist = { readonly levels: number } | { readonly lines: number };
export type FullRecipe = Required<Recipe>;
export type Field = keyof Recipe;

export const DEFAULT_RECIPE: FullRecipe = {
  name: "My method",
  score: "cost",
  rescore: false,
  dummy: "zero",
  lines: "both",
  penalty: "SMALL(costs,2)-MIN(costs)",
  shortlist: { levels: 1 },
  ties: [],
};

export const FIELDS = Object.keys(DEFAULT_RECIPE) as Field[];

/** The names that a score may use, and those that a penalty or a tie key may. */
export const CELL_NAMES = ["cost", "rowMin", "colMin", "rowMax", "colMax", "supply", "demand"] as const;
export const LINE_NAMES = ["score", "cost", "shipment", "costs"] as const;

export const LONGEST_NAME = 40;
export const LONGEST_SHORTLIST = 100;
export const MOST_TIES = 10;

/** A mistake in a recipe, and its place. */
export interface Slip {
  readonly field: Field;
  readonly message: string;
  /** The formula at fault, and the characters in it, where those are known. */
  readonly place?: { readonly formula: string; readonly start: number; readonly end: number };
}

export class RecipeError extends ProblemError {
  constructor(readonly slip: Slip) {
    super("invalid", slip.message);
  }
}

export function sizeOf(shortlist: Shortlist): number {
  return "lines" in shortlist ? shortlist.lines : shortlist.levels;
}
