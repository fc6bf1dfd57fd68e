/** What the pane shows while a recipe is being typed: its slip, or its total beside that of the method it started from. */
import { gapOf } from "../../core/compare/gap";
import { advantage } from "../../core/compare/benchmark/summary";
import { firstParting } from "../../core/compare/steps/parting";
import { recordSteps } from "../../core/compare/steps/record";
import { modelWithoutLimits } from "../../core/compare/start";
import { likenessOf } from "../../core/compare/study/look-alikes";
import { EXAMPLES } from "../../core/examples";
import { countText } from "../../core/format";
import { Unfinished } from "../../core/methods/method";
import type { Method } from "../../core/methods/registry";
import { solveModel } from "../../core/solve";
import { defineMethod } from "../../recipes/define-method";
import { type Recipe, RecipeError, type Slip } from "../../recipes/recipe";
import type { MethodTable } from "../../report/ranges";
import { numberText, percentText } from "../../report/words";
import type { Context } from "../context";
import { withPlaceNames } from "../blame";
import { failureOf } from "../failure";
import { previewInstance, type TableRequest } from "../table";
import { chooseMethod } from "./choose-method";
import { methodTableOf } from "./method-table";
import type { RandomCheckRequest } from "./random-tables";

export interface RecipeRequest {
  readonly recipe: Recipe;
  /** The method that the recipe started from, as its id or its text. */
  readonly origin: string;
  /** Without a table, the recipe is tried on the paper's first example. */
  readonly table?: TableRequest;
}

export interface RecipeTrial {
  /** The recipe's one-line text. */
  readonly text: string;
  /** Says which table was used, where that is not the user's. */
  readonly note?: string;
  readonly totals: readonly { readonly name: string; readonly total: string; readonly detail: string }[];
  /** The first step that differs from the origin's, or why the recipe gave no plan. */
  readonly sentence: string;
  readonly check: RandomCheckRequest;
}

/** Each keystroke runs the recipe, so a larger table gives way to the example. */
const MOST_ROUTES = 40_000;

const EXAMPLE = { problem: EXAMPLES[0], sources: [], destinations: [] };

async function tableFor(
  context: Context,
  request?: TableRequest,
): Promise<{ table: Pick<MethodTable, "problem" | "sources" | "destinations">; note?: string }> {
  const instead = (why: string): { table: typeof EXAMPLE; note: string } => ({
    table: EXAMPLE,
    note: `${why} so this is Example 1 of the paper.`,
  });
  if (!request) return instead("No table is selected,");
  try {
    const table = methodTableOf(await previewInstance(context, request));
    if (table.sources.length * table.destinations.length > MOST_ROUTES) {
      return instead(`Your table has over ${countText(MOST_ROUTES)} routes, too many to solve as you type,`);
    }
    solveModel(modelWithoutLimits(table.problem, "A recipe"), "optimal");
    return { table };
  } catch (error) {
    if (failureOf(error).kind === "other") throw error;
    return instead("Starting methods cannot solve the selected problem as it stands,");
  }
}

export async function tryRecipe(
  context: Context,
  request: RecipeRequest,
): Promise<RecipeTrial | { readonly slip: Slip }> {
  let own: Method;
  try {
    own = defineMethod(request.recipe);
  } catch (error) {
    if (error instanceof RecipeError) return { slip: error.slip };
    throw error;
  }
  const { table, note } = await tableFor(context, request.table);
  const { problem } = table;
  const text = own.recipe!;
  const origin = await chooseMethod(request.origin);
  const model = modelWithoutLimits(problem, "A recipe");
  const optimum = solveModel(model, "optimal").total;
  const check = { lineup: { methods: [text], against: request.origin }, originals: [likenessOf(model)], led: [] };
  try {
    const [ours, theirs] = [own, origin].map((method) =>
      withPlaceNames(table, () => recordSteps(problem, { method, names: table, tableaus: false })),
    );
    const totals = [ours, theirs].map(({ method, total }) => {
      const { amount, fraction } = gapOf(total, optimum);
      const share = Number.isFinite(fraction) ? percentText(fraction) : numberText(amount);
      return { name: method.name, total: numberText(total), detail: amount === 0 ? "Optimal" : `${share} off` };
    });
    const sentence = firstParting(ours, theirs)?.sentence ?? `On this table it takes the same steps as ${origin.name}.`;
    const leads = advantage(ours, ours.total, theirs.total) > 0;
    return { text, note, totals, sentence, check: { ...check, led: leads ? [1] : [] } };
  } catch (error) {
    if (!(error instanceof Unfinished)) throw error;
    return { text, note, totals: [], sentence: error.message, check };
  }
}
