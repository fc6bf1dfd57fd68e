/** Checks a recipe as a program or a user gave it, and reads its formulas. */

import { ProblemError } from "../core/errors";
import { joined, shown } from "../core/phrases";
import { type Formula, type FormulaField, readFormula } from "./formula";
import {
  DEFAULT_RECIPE,
  DUMMY_RULES,
  type Field,
  FIELDS,
  type FullRecipe,
  LINE_RULES,
  LONGEST_NAME,
  LONGEST_SHORTLIST,
  MOST_TIES,
  type Recipe,
  RecipeError,
} from "./recipe";
import { unknownField } from "./text";

export interface CheckedRecipe {
  /** With every field, and its formulas as they were read. */
  readonly recipe: FullRecipe;
  readonly score: Formula;
  readonly penalty: Formula;
  readonly ties: readonly Formula[];
}

function refuse(field: Field, value: unknown, remedy: string): never {
  const found = typeof value === "object" && value !== null ? JSON.stringify(value).slice(0, 60) : shown(value);
  throw new RecipeError({ field, message: `The recipe's ${field} is ${found}. ${remedy}` });
}

function formulaOf(field: FormulaField, text: unknown): Formula {
  return typeof text === "string" ? readFormula(field, text) : refuse(field, text, "Give a formula as text.");
}

/** @throws ProblemError "invalid", which is a RecipeError where one field is at fault. */
export function checkRecipe(given: Recipe): CheckedRecipe {
  if (typeof given !== "object" || given === null) {
    throw new ProblemError("invalid", `The recipe is ${shown(given)}. Give an object with its fields, or its text.`);
  }
  const entries = Object.entries(given).filter(([, value]) => value !== undefined);
  for (const [key] of entries) if (!FIELDS.includes(key as Field)) throw unknownField(key);
  const full: FullRecipe = { ...DEFAULT_RECIPE, ...Object.fromEntries(entries) };
  const { name, rescore, dummy, lines, shortlist } = full;
  if (typeof name !== "string" || name.trim() === "" || name.length > LONGEST_NAME || /\p{Cc}/u.test(name)) {
    refuse("name", name, `Give a name of 1 to ${LONGEST_NAME} characters, on one line.`);
  }
  if (typeof rescore !== "boolean") refuse("rescore", rescore, "Use true or false.");
  if (!DUMMY_RULES.includes(dummy)) refuse("dummy", dummy, `Use ${joined(DUMMY_RULES, "or")}.`);
  if (!LINE_RULES.includes(lines)) refuse("lines", lines, `Use ${joined(LINE_RULES, "or")}.`);
  const [[unit, size] = ["", 0], ...more] = Object.entries(shortlist ?? {});
  if (
    more.length > 0 ||
    (unit !== "levels" && unit !== "lines") ||
    !Number.isInteger(size) ||
    !(size >= 1 && size <= LONGEST_SHORTLIST)
  ) {
    refuse("shortlist", shortlist, `Give a whole number of levels or of lines, from 1 to ${LONGEST_SHORTLIST}.`);
  }
  if (!Array.isArray(full.ties) || full.ties.length > MOST_TIES) {
    refuse("ties", full.ties, `Give a list of up to ${MOST_TIES} formulas.`);
  }
  const score = formulaOf("score", full.score);
  const penalty = formulaOf("penalty", full.penalty);
  const ties = full.ties.map((text) => formulaOf("ties", text));
  const texts = { name: name.trim(), score: score.text, penalty: penalty.text, ties: ties.map(({ text }) => text) };
  return { recipe: { ...full, shortlist: { ...shortlist }, ...texts }, score, penalty, ties };
}
