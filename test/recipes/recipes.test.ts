import { defineMethod, solve } from "../../src";
import { firstParting } from "../../src/core/compare/steps/parting";
import { recordSteps } from "../../src/core/compare/steps/record";
import { findMethod } from "../../src/core/methods/registry";
import { runMethod } from "../../src/core/methods/tableau/run";
import { buildModel } from "../../src/core/model";
import { checkRecipe } from "../../src/recipes/check";
import { BUILT_IN_RECIPES, SAMPLE_RECIPES, STARTING_RECIPES } from "../../src/recipes/samples";
import { parseRecipe } from "../../src/recipes/text";
import { tiedProblem } from "../core/methods/literal";
import { MANUAL } from "../support/manual";
import paper from "../support/paper.json";
import { written } from "../support/problems";
import { seeded } from "../support/random";
import { describeShared, sharedList } from "../support/shared";

const [A, B, C] = [
  { costs: paper[2].costs, supply: paper[2].supply, demand: paper[2].demand },
  written("6 10 14; 12 19 21; 15 14 17", "50 50 50", "30 40 55"),
  written(
    "46 74 9 28 99; 12 75 6 36 48; 35 199 4 5 71; 61 81 44 88 9; 85 60 14 25 79",
    "461 277 356 488 393",
    "278 60 461 116 1060",
  ),
];
const cellsOf = (problem, method) => runMethod(buildModel(problem), method).cells.sort().join();
const scaled = (problem, costUnit, quantityUnit) => ({
  ...problem,
  costs: problem.costs.map((row) => row.map((cost) => cost && cost / costUnit)),
  supply: problem.supply.map((quantity) => quantity / quantityUnit),
  demand: problem.demand.map((quantity) => quantity / quantityUnit),
});
const slipIn = (recipe) => {
  try {
    defineMethod(recipe);
  } catch (error) {
    return error;
  }
};

test.each(Object.entries(BUILT_IN_RECIPES))("the recipe of %s picks the built-in method's cells", (id, recipe) => {
  const random = seeded(1);
  const method = defineMethod(recipe);
  for (let round = 0; round < 90; round++) {
    const whole = tiedProblem(random, random.between(1, 7), random.between(1, 7), random.pick([0, 0, 0.2, 0.6]));
    const problem = scaled(whole, random.pick([1, 10, 100]), random.pick([1, 10]));
    expect({ problem, cells: cellsOf(problem, method) }).toEqual({ problem, cells: cellsOf(problem, findMethod(id)) });
  }
});

test.each([
  [SAMPLE_RECIPES[0], [2310, 1650, 68559]],
  [SAMPLE_RECIPES[1], [2350, 1705, 62484]],
])("the sample %j gives its check values", (recipe, totals) => {
  expect([A, B, C].map((problem) => solve(problem, { method: defineMethod(recipe) }).total)).toEqual(totals);
});

describeShared("the tables that papers print", () => {
  test.each(SAMPLE_RECIPES)("$name gives the recorded totals", (recipe) => {
    const tables = sharedList("data/method-totals.json").filter(({ method }) => method === recipe.name.toLowerCase());
    const method = defineMethod(recipe);
    expect(tables.length).toBeGreaterThan(1);
    for (const { costs, supply, demand, ours } of tables)
      expect(solve({ costs, supply, demand }, { method }).total).toBe(ours);
  });
});

test.each([
  "penalty=SUM((costs-MIN(costs))^2)",
  "penalty=AVERAGE(costs)-score; ties=score*shipment",
  "penalty=IFERROR(SMALL(UNIQUE(costs),2)-MIN(costs),0)",
  "penalty=INDEX(costs,1)-score; ties=COUNTIF(costs,score)",
  "penalty=CHOOSE(1,MAX(costs),0)-score",
  "score=cost*demand/(supply+demand+cost*0+1e-99); rescore=yes",
])("%s breaks ties alike in any units", (text) => {
  const random = seeded(2);
  const method = defineMethod(text);
  for (let round = 0; round < 25; round++) {
    const problem = tiedProblem(random, random.between(2, 6), random.between(2, 6));
    for (const unit of [10, 3]) expect(cellsOf(scaled(problem, unit, unit), method)).toBe(cellsOf(problem, method));
  }
});

test("formulas see the user's own units, and profits as negative costs", () => {
  const method = defineMethod("lines=rows; penalty=cost*100+shipment");
  const problem = written("0.5 0.75; 0.25 2", "1.5 2", "2.5 1");
  const penalties = (each) => recordSteps(each, { method }).steps[0].tableau!.rows.map(({ figure }) => figure);
  expect(penalties(problem)).toEqual([51.5, 27]);
  expect(penalties({ ...problem, objective: "max" })).toEqual([-74, -199]);
});

test("rescoring sees what remains of each supply and demand, and scoring once does not", () => {
  const problem = written("1 1 1; 1 1 1; 1 1 1", "9 8 7", "6 6 12");
  const rowsTaken = (rescore) => {
    const method = defineMethod({ score: "-supply", rescore, lines: "rows", penalty: "-score" });
    return recordSteps(problem, { method })
      .steps.slice(0, 2)
      .map(({ move }) => move!.source);
  };
  expect([rowsTaken(false), rowsTaken(true)]).toEqual([
    [0, 0],
    [0, 1],
  ]);
});

test("the steps explain a recipe in its own terms, with M for a closed route", () => {
  const method = defineMethod("name=Mine; ties=-score");
  const steps = recordSteps(paper[0], { method });
  expect(steps.steps[0].reason).toBe(
    "S1, S2 and S3 tie at penalty 3; S1 has the least -score, −5; its least cost is 5; ship 50 to D4",
  );
  expect(firstParting(steps, recordSteps(paper[0]))!.sentence).toBe(
    "At step 1, Mine ships 50 from S1 to D4, and LD-VAM ships 40 from S3 to D2.",
  );
  expect(structuredClone(steps).method).toMatchObject({
    name: "Mine",
    tieRule: "The least -score, then the first line.",
  });
  const closed = recordSteps(written("0.3 -; 2 9", "5 5", "5 5"), { method: defineMethod({ score: "2*cost" }) });
  expect(closed.steps[0].reason).toBe("S1 has the largest penalty, 2M − 0.6; its least score is 0.6; ship 5 to D1");
});

describe("the text of a recipe", () => {
  test("gives back the recipe", () => {
    const odd = { name: 'A; "b" (c', penalty: "SUM({1;2})+MAX(costs,1)", ties: ["SMALL(costs,2)", "-shipment"] };
    for (const recipe of [odd, ...STARTING_RECIPES.map(({ recipe }) => recipe)]) {
      expect(checkRecipe(parseRecipe(defineMethod(recipe).recipe!)).recipe).toEqual(checkRecipe(recipe).recipe);
    }
  });

  test("stands in the manual for each method that a user can start from", () => {
    const page = MANUAL.find(({ path }) => path === "docs/recipes.md")!.text.replace(/ +/g, " ");
    for (const { name, recipe } of STARTING_RECIPES) {
      expect(page).toContain(`| ${name} | \`${defineMethod({ ...recipe, name: undefined }).recipe}\` |`);
    }
  });

  test("takes any letter case, spaces, and a formula with its equals sign", () => {
    const text = " Penalty = =max( COSTS )-Min(costs) ;; LINES=Rows; Shortlist=2 Lines; rescore=TRUE;";
    expect(defineMethod(text).recipe).toBe(
      "rescore=yes; lines=rows; penalty=max( COSTS )-Min(costs); shortlist=2 lines",
    );
  });
});

describe("a slip", () => {
  test.each([
    ["penalty", "MAX(costs)-MIN(cots)", "cots", "The names here are score, cost, shipment and costs."],
    ["score", "cost-shipment", "shipment", "cost, rowMin, colMin, rowMax, colMax, supply and demand."],
    ["penalty", "KKLEINSTE(costs,2)", "KKLEINSTE", "Functions are in English"],
    ["penalty", "SMALL(costs;2)", ";", "Put commas between arguments"],
    ["penalty", "(MAX(costs)-1", "(", "is not closed"],
    ["penalty", "MAX(costs))", ")", "closes nothing"],
    ["penalty", "MAX(costs)-", "-", "has nothing after"],
    ["penalty", "score*B2", "B2", "refers to cells"],
    ["penalty", "costs-1", "costs-1", "gives a list"],
    ["penalty", '"high"', '"high"', "gives no number"],
    ["penalty", "SUM(SEQUENCE(1e5,1e3))", "SUM(SEQUENCE(1e5,1e3))", "too much work"],
    ["penalty", "process.exit(1)", "process.exit", "unknown function"],
    ["penalty", "constructor", "constructor", "unknown name"],
  ])("in the %s %s is placed at %s", (field, formula, marked, words) => {
    const { slip, message, code } = slipIn({ [field]: formula });
    expect([code, slip.field, formula.slice(slip.place.start, slip.place.end)]).toEqual(["invalid", field, marked]);
    expect(message).toContain(words);
  });

  test.each([
    ["tie=score", "Its fields are name, score, rescore, dummy, lines, penalty, shortlist and ties"],
    [{ penality: "0" }, '"penality"'],
    ["ties=score; ties=cost", "twice"],
    ["lines=all", "both, rows, columns, skip-dummy or one-side"],
    ["shortlist=many", '"2 levels" or "3 lines"'],
    [{ shortlist: { lines: 0 } }, "from 1 to 100"],
    [{ shortlist: 3 }, "levels or of lines"],
    [{ ties: "score" }, "a list"],
    [{ score: 0 }, "as text"],
    ["penalty=", "is empty"],
    ["name=", "Give a name"],
    [null, "Give an object"],
  ])("in %j says what to write", (recipe, words) => expect(slipIn(recipe).message).toContain(words));

  test("that only a table shows names the error and where it arose", () => {
    expect(() => solve(A, { method: defineMethod("penalty=SMALL(costs,3)") })).toThrow(
      /^The penalty "SMALL\(costs,3\)" gives #NUM! at step \d+, for (row|column) \d, which has 2 cells left\. .*IFERROR/,
    );
    expect(() => solve(B, { method: defineMethod("score=1/cost") })).toThrow("#DIV/0! in row 1 and the dummy column");
  });
});

test("a table that is too large is refused before any work", () => {
  const ones = Array(50_000).fill(1);
  const problem = { costs: [ones, ones], supply: [25_000, 25_000], demand: ones };
  expect(() => solve(problem, { method: defineMethod({}) })).toThrow(
    expect.objectContaining({ code: "too-large", message: expect.stringContaining("up to 1,000 × 1,000") }),
  );
});
