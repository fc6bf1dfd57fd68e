/** The recipes that a user can start from: each built-in method that fits one, and two published methods that are not built in. */

import { METHOD_NAMES, type MethodId } from "../core/methods/names";
import type { Recipe } from "./recipe";

const OPPORTUNITY = "2*cost-rowMin-colMin";
const RANGE = "MAX(costs)-MIN(costs)";
const LEAST_COST: Recipe = { lines: "rows", penalty: "-MIN(costs)" };

/** TOCM-MT and SSM fit no recipe. */
export const BUILT_IN_RECIPES = {
  ldvam: { ties: ["score", "-shipment"] },
  vam: {},
  nwc: { score: "0", lines: "rows", penalty: "0" },
  lcm: LEAST_COST,
  "row-minima": { lines: "rows", penalty: "0" },
  "column-minima": { lines: "columns", penalty: "0" },
  russell: { ...LEAST_COST, score: "cost-rowMax-colMax", rescore: true },
  shimshak: { lines: "skip-dummy" },
  goyal: { dummy: "largest" },
  "vam-toc": { score: OPPORTUNITY },
  ivam: { score: OPPORTUNITY, shortlist: { lines: 3 }, ties: ["shipment*cost"] },
  hakim: { penalty: RANGE },
  thp: { penalty: RANGE, shortlist: { levels: 2 }, ties: ["shipment*cost", "cost"] },
  tdm1: { lines: "rows", penalty: "SUM(costs-MIN(costs))" },
  mrm: { lines: "one-side", penalty: RANGE, ties: ["score"] },
} satisfies Partial<Record<MethodId, Recipe>>;

export const SAMPLE_RECIPES = [
  // Hosseini 2017, doi 10.12988/ams.2017.75178, who allows any power above 1 and up to 2.
  { name: "TDSM", lines: "rows", penalty: "SUM((costs-MIN(costs))^2)" },
  // Azad et al. 2017, from the program in deyanarajib/transportation-problem.
  { name: "ATOC", score: OPPORTUNITY, penalty: "AVERAGE(costs)", ties: ["score"] },
] as const satisfies readonly Recipe[];

export interface StartingRecipe {
  readonly name: string;
  readonly recipe: Recipe;
  /** The built-in method that the recipe spells out, if there is one. */
  readonly id?: MethodId;
}

export const STARTING_RECIPES: readonly StartingRecipe[] = [
  ...(Object.keys(BUILT_IN_RECIPES) as (keyof typeof BUILT_IN_RECIPES)[]).map((id) => ({
    id,
    name: METHOD_NAMES[id],
    recipe: BUILT_IN_RECIPES[id],
  })),
  ...SAMPLE_RECIPES.map((recipe) => ({ name: recipe.name, recipe })),
];
