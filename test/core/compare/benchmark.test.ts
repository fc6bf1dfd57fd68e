import { benchmark, compare, defineMethod, solve } from "../../../src";
import { STARTER_SET } from "../../../src/core/compare/benchmark/starter-set";
import { EXAMPLES } from "../../../src/core/examples";
import { written } from "../../support/problems";

const mean = (values) => values.reduce((a, b) => a + b) / values.length;

test("the paper's five give its totals, and the figures that follow from those", () => {
  const { problems, methods } = benchmark(EXAMPLES, { methods: ["ldvam", "vam"] });
  expect(problems[1]).toEqual({ name: "Problem 2", optimum: 410, totals: [415, 470] });
  expect(methods[0]).toEqual({
    name: "LD-VAM",
    optimal: 2,
    meanGap: expect.closeTo(mean([0, 5 / 410, 50 / 2170, 5 / 1160, 0]), 12),
    worstGap: 50 / 2170,
    meanImprovement: expect.closeTo(mean([60 / 2130, 55 / 470, 90 / 2310, 55 / 1220, 30 / 1930]), 12),
    wins: 5,
    ties: 0,
    losses: 0,
    milliseconds: expect.any(Number),
    rankSums: [15, 0],
    wilcoxonP: 2 / 32,
    // This is SciPy's ttest_rel on the two lists of gaps.
    pairedTP: expect.closeTo(0.06218597431727049, 9),
  });
  expect(methods[1]).toMatchObject({ ties: 5, meanImprovement: 0, rankSums: [0, 0], wilcoxonP: 1, pairedTP: 1 });
});

test("the rival need not be listed, and maximising the negated costs changes nothing", () => {
  const negated = EXAMPLES.map((each) => ({
    ...each,
    objective: "max" as const,
    costs: each.costs.map((row) => row.map((cost) => -cost)),
  }));
  const [least, most] = [EXAMPLES, negated].map((problems) =>
    benchmark(problems, { methods: ["vam"], against: "ldvam" }),
  );
  expect(least.problems[1].totals).toEqual([470]);
  expect(least.methods).toMatchObject([{ losses: 5, rankSums: [0, 15] }]);
  expect(most.methods).toEqual([{ ...least.methods[0], milliseconds: expect.any(Number) }]);
});

test("a method that fails on one table says so, and is judged on the others", () => {
  const fussy = defineMethod("name=Fussy; score=1/cost");
  const free = { ...written("0 1; 1 0", "1 1", "1 1"), name: "Free" };
  const { problems, methods, unfinished } = benchmark([EXAMPLES[0], free], { methods: [fussy, "nwc"] });
  expect(problems[1]).toEqual({ name: "Free", optimum: 0, totals: [null, 0] });
  expect(unfinished).toEqual([{ problem: "Free", name: "Fussy", reason: expect.stringContaining("#DIV/0!") }]);
  expect(methods.map(({ wins, ties, losses }) => wins + ties + losses)).toEqual([1, 2]);
  expect(methods.every(({ meanGap, pairedTP }) => Number.isFinite(meanGap + pairedTP))).toBe(true);
  expect(compare(free, { methods: [fussy, "nwc"] })).toMatchObject({
    rows: [{ method: "nwc" }],
    unfinished: [{ name: "Fussy" }],
  });
});

test("a problem that cannot be solved is named", () => {
  expect(() => benchmark([EXAMPLES[0], { ...written("1 -; 3 -", "5 5", "5 5"), name: "Cut" }])).toThrow(
    /^Cut: No plan exists/,
  );
  expect(() => benchmark([])).toThrow(/at least one problem/);
});

test("a comparison takes any list of methods, tells recipes apart, and can leave the pivots out", () => {
  const recipes = ["ties=score", "ties=-score", "name=Vogel; lines=rows"].map(defineMethod);
  const { rows } = compare(EXAMPLES[1], { methods: [...recipes, "vam", "optimal"], pivots: false });
  expect(rows.map(({ name }) => name).sort()).toEqual([
    "My method",
    "My method 2",
    "Proven optimum",
    "Vogel",
    "Vogel 2",
  ]);
  expect(rows.some((row) => "pivots" in row)).toBe(false);
  expect([compare(EXAMPLES[1]).rows.length, compare(EXAMPLES[1], { methods: "all" }).rows.length]).toEqual([13, 17]);
  expect(() => compare(EXAMPLES[1], { methods: [] })).toThrow(/Give a list of 1 to 200 methods/);
});

test("the starter set has the optima that its books print", () => {
  const optima = STARTER_SET.map(
    ({ costs, supply, demand }) => solve({ costs, supply, demand }, { method: "optimal" }).total,
  );
  expect(optima).toEqual([2070, 410, 2170, 1160, 1900, 435, 313200, 1020, 152535, 2460, 77.3, 153.675]);
});
