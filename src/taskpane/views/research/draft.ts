/** A recipe as the fields of My method hold it. */
import { DEFAULT_RECIPE, type FullRecipe, type Recipe, sizeOf } from "../../../recipes/recipe";
import { STARTING_RECIPES } from "../../../recipes/samples";
import { parseRecipe, recipeText, splitOutside } from "../../../recipes/text";
import type { OwnMethod } from "../../../excel/saved/methods";

export interface Draft extends Omit<FullRecipe, "shortlist" | "ties"> {
  readonly size: string;
  readonly unit: "levels" | "lines";
  readonly ties: string;
  /** The method that it started from, and is compared with. */
  readonly origin: Origin;
  /** The name under which it was last saved or opened. It may replace that method, and no other. */
  readonly savedAs?: string;
}

export interface Origin {
  readonly name: string;
  /** Its id, or its recipe's text. */
  readonly argument: string;
  readonly recipe: Recipe;
  readonly isSaved?: boolean;
}

export const BUILT_IN_ORIGINS: readonly Origin[] = STARTING_RECIPES.map(({ id, name, recipe }) => ({
  name,
  recipe,
  argument: id ?? recipeText({ ...DEFAULT_RECIPE, ...recipe }),
}));

/** @throws ProblemError for a text that was damaged in the workbook. */
export const savedOrigin = ({ name, recipe }: OwnMethod): Origin => ({
  name,
  argument: recipe,
  recipe: parseRecipe(recipe),
  isSaved: true,
});

/** `name` is for a recipe that has none of its own. */
export function draftFrom(origin: Origin, name: string): Draft {
  const { shortlist, ties, ...rest } = {
    ...DEFAULT_RECIPE,
    name: origin.isSaved ? origin.name : name,
    ...origin.recipe,
  };
  const unit = "lines" in shortlist ? "lines" : "levels";
  return {
    ...rest,
    size: String(sizeOf(shortlist)),
    unit,
    ties: ties.join(", "),
    origin,
    savedAs: origin.isSaved ? origin.name : undefined,
  };
}

export function recipeOf({ name, score, rescore, dummy, lines, penalty, size, unit, ties }: Draft): Recipe {
  const shortlist = unit === "lines" ? { lines: Number(size) } : { levels: Number(size) };
  return { name, score, rescore, dummy, lines, penalty, shortlist, ties: splitOutside(ties, ",") };
}

/** "My method", or the first of "My method 2" and so on that is free. */
export function freeName(saved: readonly OwnMethod[]): string {
  let { name } = DEFAULT_RECIPE;
  for (let copy = 2; saved.some((method) => method.name === name); copy++) name = `${DEFAULT_RECIPE.name} ${copy}`;
  return name;
}
