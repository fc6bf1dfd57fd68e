import { DEFAULT_STUDY } from "../../../src/core/compare/study/options";
import { sum } from "../../../src/core/model/totals";
import { duelOf, standingOf } from "../../../src/core/compare/benchmark/summary";
import { studyProblem } from "../../../src/core/compare/study/problems";
import { study } from "../../../src/core/compare/study/study";
import { DEFAULT_METHODS } from "../../../src/core/methods/registry";
import { solve } from "../../../src/core/solve";

const size = { sources: 4, destinations: 5 };
const SMALL = { ...DEFAULT_STUDY, sizes: [size, { sources: 6, destinations: 3 }], highestCost: 9, count: 15 };

test("the same seed gives the same study, and another seed another", () => {
  expect(study(SMALL)).toEqual(study(SMALL));
  expect(study({ ...SMALL, seed: 2 }).trials).not.toEqual(study(SMALL).trials);
});

test("a size given twice gets new problems", () => {
  const twice = study({ ...SMALL, sizes: [size, size], count: 3 });
  expect(twice.trials).toEqual(study({ ...SMALL, sizes: [size], count: 6 }).trials);
});

test("each record is what solving the problems one by one gives", () => {
  const options = { ...SMALL, imbalance: 0.25 };
  const { entrants, trials } = study(options);
  const problems = trials.map((trial) => studyProblem(options, trial, Number(trial.name)));
  const totalsOf = (method) => problems.map((problem) => solve(problem, { method }).total);
  const [optima, vam] = [totalsOf("optimal"), totalsOf("vam")];
  const all = DEFAULT_METHODS.map(({ id }) => totalsOf(id));
  for (const [place, { method }] of entrants.entries()) {
    const record = { ...standingOf(trials, place), ...duelOf(trials, place, 1) };
    const totals = totalsOf(method!.id);
    const gaps = totals.map((total, at) => total / optima[at] - 1);
    expect(record).toMatchObject({
      meanGap: expect.closeTo(sum(gaps) / 30, 10),
      worstGap: expect.closeTo(Math.max(...gaps), 10),
      best: totals.filter((total, at) => all.every((other) => total <= other[at])).length,
      optimal: gaps.filter((gap) => gap === 0).length,
      wins: totals.filter((total, at) => total < vam[at]).length,
      ties: totals.filter((total, at) => total === vam[at]).length,
      losses: totals.filter((total, at) => total > vam[at]).length,
    });
  }
});

test.each([0, 0.2, -0.5, 10, -0.9])("problems have the costs and the imbalance %p asked for", (imbalance) => {
  const costs = new Set();
  for (let number = 1; number <= 30; number++) {
    const problem = studyProblem({ ...SMALL, lowestCost: 7, imbalance }, SMALL.sizes[number % 2], number);
    const [supply, demand] = [problem.supply, problem.demand] as number[][];
    expect(Math.abs(sum(supply) - sum(demand) * (1 + imbalance))).toBeLessThanOrEqual(0.5 + 1e-9);
    expect([...supply, ...demand].every((quantity) => Number.isInteger(quantity) && quantity > 0)).toBe(true);
    problem.costs.flat().forEach((cost) => costs.add(cost));
  }
  expect(costs).toEqual(new Set([7, 8, 9]));
});

test("progress counts every problem", () => {
  const seen: number[][] = [];
  study({ ...SMALL, count: 2 }, ["vam"], (done, all) => seen.push([done, all]));
  expect(seen).toEqual([1, 2, 3, 4].map((done) => [done, 4]));
});

test.each([
  [{ count: 0 }, "The number of tables of each size must be a whole number from 1 to 10,000."],
  [{ sizes: [] }, "number of sizes"],
  [{ sizes: [{ sources: 2.5, destinations: 3 }] }, "number of sources"],
  [{ lowestCost: 10 }, "The highest cost must be a whole number from 10"],
  [{ imbalance: NaN }, "spare supply"],
  [{ seed: -1 }, "seed"],
])("refuses %j", (change, message) => expect(() => study({ ...SMALL, ...change })).toThrow(message));
