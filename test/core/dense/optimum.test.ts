import { ProblemError } from "../../../src/core/errors";
import { shipMost, solve } from "../../../src/core/solve";
import { assertClose, assertConsistent, assertCut, assertOptimal } from "../../support/certificate";
import { loadOracle } from "../../support/highs";
import { randomProblem, written, writtenTable } from "../../support/problems";
import { seeded, seeds } from "../../support/random";

let oracle;
beforeAll(async () => {
  oracle = await loadOracle();
});

const optimum = (problem) => solve(problem, { method: "optimal" });

function outcomeOf(problem) {
  try {
    return { plan: optimum(problem) };
  } catch (error) {
    if (error instanceof ProblemError && error.code === "infeasible") return { why: error.infeasibility };
    throw error;
  }
}

describe.each([
  ["small tables", 100, {}],
  ["one source", 30, { sources: 1 }],
  ["one destination", 30, { destinations: 1 }],
  ["capacities", 80, { capacities: true }],
  ["minimums", 60, { minimums: true }],
  ["both limits", 100, { capacities: true, minimums: true }],
  ["tables wider than the shortlist", 25, { largest: 60 }],
  ["the same with limits", 12, { largest: 60, capacities: true, minimums: true }],
  ["a few sources and many destinations", 10, { sources: 4, destinations: 200, closed: 0.25 }],
  ["the same the other way round, with capacities", 10, { sources: 200, destinations: 4, closed: 0, capacities: true }],
  ["large tables with few open routes", 25, { largest: 60, closed: 0.85 }],
])("%s", (_, count, traits) => {
  const problems = seeds(count).map((seed) => randomProblem(seed, traits));

  test("each has HiGHS's optimum and a certificate, or is infeasible for HiGHS too and has a real cut", () => {
    const kinds = problems.map((problem) => {
      const [{ plan, why }, expected] = [outcomeOf(problem), oracle.optimum(problem)];
      expect(plan === undefined).toBe(expected === null);
      if (why) assertCut(problem, why);
      else {
        assertOptimal(problem, plan);
        assertClose(plan.total, expected, "total");
      }
      return why?.kind ?? "solved";
    });
    expect(kinds).toContain("solved");
    expect(new Set(kinds).size).toBeGreaterThan(1);
  });

  test("shipMost ships as much as HiGHS can, as cheaply, and leaves exactly the cut's shortfall", () => {
    for (const problem of problems.slice(0, 80)) {
      const { plan, why } = outcomeOf(problem);
      if (plan) expect(plan).toMatchObject(shipMost(problem));
      else if (why.kind === "minimums") expect(() => shipMost(problem)).toThrow(/minimums/);
      else {
        const [most, expected] = [shipMost(problem), oracle.most(problem)];
        const sum = (values) => values.reduce((total, value) => total + value, 0);
        assertConsistent(problem, most);
        assertClose(sum(most.shipments.map(({ quantity }) => quantity)), expected.shipped, "quantity shipped");
        assertClose(most.total, expected.total, "total");
        assertClose(sum(why.kind === "demand" ? most.unmetDemand : most.unusedSupply), why.shortfall, "shortfall");
      }
    }
  });
});

describe("costs of very different sizes", () => {
  test.each([1e9, 1e15, 1e32, 1e300])("%d in place of a closed route changes no optimum", (huge) => {
    for (let seed = 0; seed < 60; seed++) {
      const problem = randomProblem(seed, { largest: 25, closed: 0.4, objective: "min", capacities: seed % 3 === 0 });
      const { plan } = outcomeOf(problem);
      const costs = problem.costs.map((row) => row.map((cost) => cost ?? huge));
      if (plan) assertClose(optimum({ ...problem, costs }).total, plan.total, "total");
    }
  });

  test("costs spread over thirty powers of ten have the same optimum whichever way round the table is", () => {
    const random = seeded(1);
    const { supply, demand } = randomProblem(1, { sources: 70, destinations: 80, quantities: "whole", balanced: true });
    const costs = supply.map(() => demand.map(() => 10 ** (30 * random.next())));
    const turned = { costs: demand.map((_, j) => costs.map((row) => row[j])), supply: demand, demand: supply };
    const routes = (plan, from, to) => plan.shipments.map((s) => `${s[from]} ${s[to]} ${s.quantity}`).sort();
    expect(routes(optimum({ costs, supply, demand }), "source", "destination")).toEqual(
      routes(optimum(turned), "destination", "source"),
    );
  });

  test("a huge charge on whole rows and columns changes no choice", () => {
    for (let seed = 0; seed < 30; seed++) {
      const random = seeded(seed);
      const problem = randomProblem(seed, { largest: 70, closed: 0, balanced: true, costs: "whole" });
      const charges = (line) => line.map(() => random.between(0, 1000) * 2 ** 40);
      const [ofRows, ofColumns] = [charges(problem.supply), charges(problem.demand)];
      const costs = problem.costs.map((row, i) => row.map((cost, j) => cost + ofRows[i] + ofColumns[j]));
      const plan = optimum({ ...problem, costs });
      const total = plan.shipments.reduce((sum, s) => sum + s.quantity * problem.costs[s.source][s.destination], 0);
      assertOptimal(problem, { ...plan, total });
    }
  });
});

describe("minimums", () => {
  test("hold on the larger side too, where they make a dearer source ship", () => {
    const plan = optimum({ ...written("1; 9", "10 10", "10"), minimums: writtenTable("-; 4") });
    expect(plan).toMatchObject({ total: 42, unusedSupply: [4, 6] });
  });

  test("may use up a line exactly, in thirds too", () => {
    const minimums = [[2 / 3, 2 / 3, 2 / 3]];
    assertClose(optimum({ ...written("1 2 3", "2", "1 1 1"), minimums }).total, 4);
  });
});
