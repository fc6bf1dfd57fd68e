import { buildModel } from "../../../src/core/model";
import { totalOf } from "../../../src/core/model/unscale";
import { runMethod } from "../../../src/core/methods/tableau/run";
import { findMethod, METHODS, STARTING_METHODS } from "../../../src/core/methods/registry";
import { allocate } from "../../../src/core/methods/rules/ssm";
import { byCost } from "../../../src/core/methods/tableau/ranking";
import { ReducedTableau } from "../../../src/core/methods/tableau/reduced-tableau";
import { describeShared, sharedList } from "../../support/shared";
import paper from "../../support/paper.json";
import { seeded } from "../../support/random";
import { literalSsm, literalSteps, literalTocmMt, tiedProblem } from "./literal";

function stepsOf(problem, method) {
  const model = buildModel(problem);
  const { cells, quantities } = runMethod(model, method);
  return Array.from(cells, (cell, at) => [Math.floor(cell / model.columns), cell % model.columns, quantities[at]]);
}
const routesOf = (steps) => steps.map(([row, column]) => [row, column]);
const total = (problem, method) => totalOf(buildModel(problem), runMethod(buildModel(problem), method));
const table = (text) => text.split(";").map((row) => row.trim().split(" ").map(Number));
const withCosts = (problem, change) => ({
  ...problem,
  costs: problem.costs.map((row) => row.map((cost) => (cost === null ? null : change(cost)))),
});
const withQuantities = (problem, change) => ({
  ...problem,
  supply: problem.supply.map(change),
  demand: problem.demand.map(change),
});

describe.each(paper)("the paper's $id", (example) => {
  test.each(["ldvam", "vam"])("%s takes the recorded steps to the published total", (id) => {
    expect(stepsOf(example, findMethod(id))).toEqual(example.steps[id]);
    expect(total(example, findMethod(id))).toBe(example.published[id]);
  });
});

const B = { costs: table("6 10 14; 12 19 21; 15 14 17"), supply: [50, 50, 50], demand: [30, 40, 55] };
const C = {
  costs: table("46 74 9 28 99; 12 75 6 36 48; 35 199 4 5 71; 61 81 44 88 9; 85 60 14 25 79"),
  supply: [461, 277, 356, 488, 393],
  demand: [278, 60, 461, 116, 1060],
};
const CHECK_VALUES = {
  ldvam: [2220, 1745, 68804],
  vam: [2310, 1745, 68804],
  nwc: [4285, 1815, 68969],
  lcm: [2455, 1885, 72174],
  "row-minima": [2290, 1925, 59356],
  "column-minima": [2915, 1695, 68913],
  russell: [2700, 1745, 59356],
  shimshak: [2310, 1695, 68804],
  goyal: [2310, 1665, 68804],
  "vam-toc": [2170, 1695, 59356],
  ivam: [2310, 1695, 59356],
  hakim: [2310, 1650, 66587],
  thp: [2325, 1695, 66587],
  "tocm-mt": [2310, 1650, 59356],
  ssm: [2500, 1650, 59356],
  tdm1: [2310, 1650, 68559],
  mrm: [2310, 1695, 66587],
};

/** SSM and TOCM-MT have no zero shipments of their own, so only their plans are compared. */
function expectLiteral(problem, method) {
  const literalPlan = { ssm: literalSsm, "tocm-mt": literalTocmMt }[method.id];
  const steps = stepsOf(problem, method);
  expect({ problem, steps: literalPlan ? steps.filter(([, , quantity]) => quantity > 0).sort() : steps }).toEqual({
    problem,
    steps: literalPlan ? literalPlan(problem).sort() : literalSteps(problem, method.id),
  });
}

describe.each(STARTING_METHODS)("$id", (method) => {
  test("gives its check values", () => {
    expect([paper[2], B, C].map((problem) => total(problem, method))).toEqual(CHECK_VALUES[method.id]);
  });

  test("equals its literal rule on small tables with ties, dummies and closed routes", () => {
    const random = seeded(1);
    for (let round = 0; round < 120; round++) {
      const problem = tiedProblem(random, random.between(1, 7), random.between(1, 7), random.pick([0, 0, 0.2, 0.7]));
      expectLiteral(problem, method);
    }
  });

  test("equals its literal rule on lines long enough to be sorted in several batches", () => {
    const random = seeded(2);
    const problems = [
      tiedProblem(random, 30, 30),
      tiedProblem(random, 25, 35, 0.9),
      tiedProblem(random, 3, 140),
      tiedProblem(random, 140, 3, 0.3),
    ];
    for (const cost of [(i, j) => i * j, (i, j) => -i * j, () => 7, (i, j) => (i - j / 20) ** 2 * 400]) {
      const problem = tiedProblem(random, 5, 100);
      problems.push({ ...problem, costs: problem.costs.map((row, i) => row.map((_, j) => Math.round(cost(i, j)))) });
    }
    for (const problem of problems) expectLiteral(problem, method);
  });

  test("picks the same routes in any units, whether or not they are decimals", () => {
    const random = seeded(3);
    for (let round = 0; round < 16; round++) {
      const problem = tiedProblem(random, random.between(2, 7), random.between(2, 7), random.pick([0, 0.3]));
      const routes = routesOf(stepsOf(problem, method));
      for (const unit of [10, 1000, 3, 7e9, Math.PI, 2 ** -33]) {
        const scale = (value) => value / unit;
        for (const scaled of [withCosts(problem, scale), withQuantities(problem, scale)]) {
          expect({ scaled, routes: routesOf(stepsOf(scaled, method)) }).toEqual({ scaled, routes });
        }
      }
    }
  });

  test("gives a feasible tree of rows + columns - 1 cells, whatever the costs", () => {
    const random = seeded(4);
    const awkward = [() => random.next(), () => (random.next() - 0.5) * 10 ** random.between(-300, 300), () => 0];
    for (let round = 0; round < 20; round++) {
      const shape = tiedProblem(random, random.between(1, 40), random.between(1, 40), random.pick([0, 0.5]));
      const model = buildModel(withCosts(shape, awkward[round % 3]));
      const { cells, quantities } = runMethod(model, method);
      const left = [...model.supply, ...model.demand];
      const parent = left.map((_, line) => line);
      const root = (line) => (parent[line] === line ? line : root(parent[line]));
      cells.forEach((cell, at) => {
        const ends = [Math.floor(cell / model.columns), model.rows + (cell % model.columns)];
        for (const line of ends) left[line] -= quantities[at];
        parent[root(ends[0])] = root(ends[1]);
      });
      expect(cells).toHaveLength(left.length - 1);
      expect(new Set(left.map((_, line) => root(line))).size).toBe(1);
      expect(Math.min(...quantities)).toBeGreaterThanOrEqual(0);
      expect(left.filter((rest) => rest !== 0)).toEqual([]);
    }
  });
});

test.each(["ldvam", "vam", "lcm", "vam-toc"])("%s tells small costs apart beside a vast one", (id) => {
  const problem = withCosts(C, (cost) => (cost === 199 ? 1e30 : cost));
  const thirds = withCosts(problem, (cost) => cost / 3);
  for (const each of [problem, thirds]) expect(stepsOf(each, findMethod(id))).toEqual(literalSteps(problem, id));
});

describeShared("the tables that papers print", () => {
  test.each([
    ["tocm-mt", 69, 69],
    ["ssm", 57, 56],
    ["tdm1", 39, 36],
    ["mrm", 13, 13],
  ])("%s runs on %i, and gives the published total on %i", (id, count, matches) => {
    const tables = sharedList("data/method-totals.json").filter(({ method }) => method === id);
    const totals = tables.map(({ costs, supply, demand }) => total({ costs, supply, demand }, findMethod(id)));
    expect(totals).toHaveLength(count);
    expect(totals).toEqual(tables.map(({ ours }) => ours));
    expect(tables.filter(({ published }, at) => published === totals[at])).toHaveLength(matches);
  });
});

test("SSM says so when its moves run out", () => {
  const model = buildModel(C);
  expect(() => allocate(new ReducedTableau(model, byCost(model)), undefined, 1)).toThrow(/SSM did not finish/);
});

test.each(["ssm", "tocm-mt"])("%s refuses a table that is too long for it", (id) => {
  const ones = Array(30_000).fill(1);
  const problem = { costs: [ones, ones], supply: [15_000, 15_000], demand: ones };
  expect(() => total(problem, findMethod(id))).toThrow(/takes at most 30,000 sources and destinations/);
});

describe("findMethod", () => {
  test("finds each method by its id or its name, in any letter case", () => {
    for (const method of METHODS) {
      for (const key of [method.id, method.name.toUpperCase(), ` ${method.name} `])
        expect(findMethod(key)).toBe(method);
    }
  });

  test.each(["simplex", "", "constructor", 3])("lists the ids for %p", (key) => {
    expect(() => findMethod(key as string)).toThrow(/There is no method .* ldvam, vam, nwc/);
  });
});
