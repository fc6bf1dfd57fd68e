import { STARTING_METHODS } from "../../../src/core/methods/registry";
import { runMethod } from "../../../src/core/methods/tableau/run";
import { buildModel } from "../../../src/core/model";
import { shipsOnClosed, toPlan } from "../../../src/core/model/unscale";
import { optimalBasis } from "../../../src/core/dense/basis";
import { repair } from "../../../src/core/dense/repair";
import { solve } from "../../../src/core/solve";
import { assertFeasible } from "../../support/certificate";
import { randomProblem, written, writtenTable } from "../../support/problems";
import { seeds } from "../../support/random";

function isFeasible(problem) {
  try {
    return Boolean(solve(problem, { method: "optimal" }));
  } catch (error) {
    if (error.code === "infeasible") return false;
    throw error;
  }
}

function expectSpanningTree({ rows, columns }, cells) {
  let group = Array.from({ length: rows + columns }, (_, line) => line);
  for (const cell of cells) {
    const [from, to] = [group[Math.floor(cell / columns)], group[rows + (cell % columns)]];
    group = group.map((name) => (name === from ? to : name));
  }
  expect([cells.length, new Set(group).size]).toEqual([rows + columns - 1, 1]);
}

describe("optimalBasis", () => {
  test("is a spanning tree whose prices prove the plan that solve gives", () => {
    const traits = (seed) => ({ largest: 12, capacities: seed % 2 === 0, minimums: seed % 3 === 0 });
    const problems = seeds(250)
      .map((seed) => randomProblem(seed, traits(seed)))
      .filter(isFeasible);
    expect(problems.length).toBeGreaterThan(80);
    for (const problem of problems) {
      const model = buildModel(problem);
      const basis = optimalBasis(model);
      expectSpanningTree(model, basis.cells);
      expect(solve(problem, { method: "optimal" })).toMatchObject(toPlan(model, basis.flows));
      expect(model.dummy === "column" ? basis.columnDuals.at(-1) : basis.rowDuals.at(model.dummy ? -1 : 0)).toBe(0);

      const faults = Array.from(model.costs.keys()).filter((cell) => {
        const [row, column] = [Math.floor(cell / model.columns), cell % model.columns];
        const [low, high] = [model.minimums?.[cell] ?? 0, model.capacities?.[cell] ?? Infinity];
        const flow = basis.flows.quantities[basis.flows.cells.indexOf(cell)] ?? 0;
        const reduced = basis.reducedCost(row, column);
        if (model.costs[cell] === model.closed) return flow !== 0 || reduced !== Infinity;
        const fromPrices = model.costs[cell] - basis.rowDuals[row] - basis.columnDuals[column];
        if (Math.abs(reduced - fromPrices) > 1e-9) return true;
        if (basis.cells.includes(cell)) return reduced !== 0 || flow !== basis.quantities[basis.cells.indexOf(cell)];
        if (basis.atCapacity.includes(cell)) return reduced > 0 || flow !== high;
        return flow !== low || (reduced < 0 && low < high);
      });
      expect(faults).toEqual([]);
    }
  });

  test("keeps small reduced costs beside a price of 1e32", () => {
    const basis = optimalBasis(buildModel(written("3 1e32 1e32; 1e32 2 1; 1e32 1 2", "1 2 2", "1 1 3")));
    expect(basis.reducedCost(1, 1)).toBe(2);
  });

  test("uses a closed cell only to join what nothing else can", () => {
    const model = buildModel(written("1 - -; - 2 9; - 9 3", "1 1 1", "1 1 1"));
    const closed = optimalBasis(model).cells.filter((cell) => model.costs[cell] === model.closed);
    expect(closed).toHaveLength(1);
  });

  test("lists the routes that their capacity holds back", () => {
    const model = buildModel({ ...written("1 2; 3 1", "5 5", "5 5"), capacities: writtenTable("4 -; - -") });
    expect(Array.from(optimalBasis(model).atCapacity)).toEqual([0]);
  });
});

describe("repair", () => {
  test("turns any start on closed routes into a feasible basic solution, or explains why there is none", () => {
    let repaired = 0;
    for (const seed of seeds(60)) {
      const problem = randomProblem(seed, { largest: seed % 10 === 0 ? 40 : 9, closed: 0.4 });
      const [model, feasible] = [buildModel(problem), isFeasible(problem)];
      for (const method of STARTING_METHODS) {
        const start = runMethod(model, method);
        if (!feasible) expect(() => repair(model, start)).toThrow(/No plan exists/);
        else if (shipsOnClosed(model, start)) {
          const solution = repair(model, start);
          expectSpanningTree(model, solution.cells);
          assertFeasible(problem, toPlan(model, solution));
          repaired++;
        }
      }
    }
    expect(repaired).toBeGreaterThan(60);
  });

  test("leaves alone a poor choice that has nothing to do with closed routes", () => {
    const problem = written("- 1 50 50; 1 1 50 50; 50 50 9 1; 50 50 1 9", "1 1 1 1", "1 1 1 1");
    expect(solve(problem, { method: "nwc" })).toMatchObject({ repaired: true, total: 20 });
    expect(solve(problem, { method: "optimal" })).toMatchObject({ repaired: false, total: 4 });
  });
});
