/** Recipes, and the command's comparison, against their targets. */

import assert from "node:assert/strict";
import type * as Library from "../src";
import { DEFAULT_STUDY } from "../src/core/compare/study/options";
import { studyProblem } from "../src/core/compare/study/problems";
import { BUILT_IN_RECIPES, SAMPLE_RECIPES } from "../src/recipes/samples";
import { FAMILIES } from "./families";
import { comparisons } from "./files";
import { chosen, flags } from "./flags";
import { builtLibrary, figure, printHead, printRow, timed } from "./measure";

/** Where a recipe spells out a built-in method, `id` is that method, whose totals it must give. */
const RECIPES: readonly { name: string; recipe: Library.Recipe; id?: string }[] = [
  { name: "LD-VAM", id: "ldvam", recipe: BUILT_IN_RECIPES.ldvam },
  { name: "Russell, which scores again", id: "russell", recipe: BUILT_IN_RECIPES.russell },
  { name: "IVAM", id: "ivam", recipe: BUILT_IN_RECIPES.ivam },
  { name: "TDSM, on both sides", recipe: { ...SAMPLE_RECIPES[0], lines: "both" } },
  { name: "`SMALL(UNIQUE(costs),2)`", recipe: { penalty: "IFERROR(SMALL(UNIQUE(costs),2)-MIN(costs),0)" } },
  { name: "`MEDIAN(costs)`", recipe: { penalty: "MEDIAN(costs)-MIN(costs)" } },
  { name: "`COUNTIF`", recipe: { penalty: 'COUNTIF(costs,">"&2*score)' } },
  { name: "`FILTER`", recipe: { penalty: "SUM(FILTER(costs,costs<=2*score))" } },
  { name: "`SMALL(costs,{1,2,3})`", recipe: { penalty: "IFERROR(SUM(SMALL(costs,{1,2,3})),0)" } },
  { name: "`AVERAGE(ABS(costs-AVERAGE(costs)))`", recipe: { penalty: "AVERAGE(ABS(costs-AVERAGE(costs)))" } },
  // This one misses the targets by far, and takes so long that it runs only with `--only XLOOKUP`.
  ...(flags.only ? [{ name: "`XLOOKUP`, not compiled", recipe: { penalty: "XLOOKUP(2*score,costs,costs,0,1)" } }] : []),
];

function recipes(): void {
  const { defineMethod, solve } = builtLibrary();
  const small = Array.from({ length: 1000 }, (_, at) => studyProblem(DEFAULT_STUDY, DEFAULT_STUDY.sizes[0], at + 1));
  const sets = [[FAMILIES.uniform(300, 300)], [FAMILIES["two decimals"](300, 300)], small];
  const columns = ["Recipe", "300 x 300", "with two decimals", "1,000 tables of 10 x 20"];
  printHead("Recipes, in milliseconds: the targets are 2,000, 2,000 and 3,000", columns);
  for (const { name, recipe, id } of chosen(RECIPES)) {
    const cells = sets.map((problems) => {
      const total = (method: string | Library.Method): number =>
        problems.reduce((sum, problem) => sum + solve(problem, { method }).total, 0);
      const run = timed(() => total(defineMethod(recipe)), 1, 0);
      if (id) assert.equal(run.total, total(id), name);
      return figure(run.milliseconds);
    });
    printRow([name, ...cells]);
  }
}

export async function methods(): Promise<void> {
  recipes();
  await comparisons();
}
