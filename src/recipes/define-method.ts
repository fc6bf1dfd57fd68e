/** Makes a starting method of a recipe. */

import { FIRST_LINE, type PickingMethod, ZERO_DUMMY } from "../core/methods/method";
import type { Ranking } from "../core/methods/tableau/ranking";
import { checkRecipe } from "./check";
import { checkSize, RecipePicker } from "./picker";
import { DEFAULT_RECIPE, type FullRecipe, type Recipe, sizeOf } from "./recipe";
import { Scores } from "./scores";
import { parseRecipe, recipeText } from "./text";

const COMPETITORS: Record<FullRecipe["lines"], string> = {
  both: "",
  rows: " Only rows compete.",
  columns: " Only columns compete.",
  "skip-dummy": " With a dummy, only the real lines on its side compete.",
  "one-side": " Only the dummy's side competes, or else that of the first line to win.",
};

/**
 * A method of one's own, from a recipe or its one-line text. It is accepted wherever a method's id is.
 * @throws ProblemError "invalid", with the place of the slip and the names that exist.
 */
export function defineMethod(given: Recipe | string): PickingMethod<"recipe"> {
  const checked = checkRecipe(typeof given === "string" ? parseRecipe(given) : given);
  const { recipe } = checked;
  // A run asks for its ranking and then for its picker, and the two share that run's scores.
  const scoresOf = new WeakMap<Ranking, Scores>();
  return {
    id: "recipe",
    name: recipe.name,
    recipe: recipeText(recipe),
    rule: ruleOf(recipe),
    tieRule:
      recipe.ties.length > 0 ? `The least ${recipe.ties.join(", then the least ")}, then the first line.` : FIRST_LINE,
    dummyRule: recipe.dummy === "zero" ? ZERO_DUMMY : "Has the table's largest open cost while cells are chosen.",
    citation: "A recipe of your own.",
    ranking(model) {
      checkSize(model, checked);
      const scores = new Scores(model, checked.score, recipe);
      scoresOf.set(scores.ranking, scores);
      return scores.ranking;
    },
    picker: (tableau) => new RecipePicker(tableau, scoresOf.get(tableau.ranking)!, checked),
  };
}

function ruleOf({ score, rescore, lines, penalty, shortlist }: FullRecipe): string {
  const isCost = score === DEFAULT_RECIPE.score;
  const scoring = isCost ? "" : `Each cell scores ${score}${rescore ? ", afresh at every step" : ""}. `;
  const size = sizeOf(shortlist);
  const field =
    size === 1
      ? "the line with the largest penalty"
      : `one of the ${"lines" in shortlist ? `${size} lines with the largest` : `lines at the ${size} highest distinct`} penalties`;
  return `${scoring}The ${isCost ? "cheapest" : "least-scored"} cell of ${field}, where a penalty is ${penalty}.${COMPETITORS[lines]}`;
}
