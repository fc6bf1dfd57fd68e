import { compare, comparisons } from "../../../src/core/compare/compare";
import { gapOf } from "../../../src/core/compare/gap";
import { runModi } from "../../../src/core/compare/modi/modi";
import { Basis } from "../../../src/core/compare/modi/basis";
import { NO_CELL } from "../../../src/core/compare/modi/pricing";
import { yardstickFor } from "../../../src/core/compare/start";
import { recordSteps } from "../../../src/core/compare/steps/record";
import { tieRange } from "../../../src/core/compare/tie-range";
import { runMethod } from "../../../src/core/methods/tableau/run";
import { DEFAULT_METHODS } from "../../../src/core/methods/registry";
import { nwc } from "../../../src/core/methods/rules/nwc";
import { buildModel } from "../../../src/core/model";
import { totalOf } from "../../../src/core/model/unscale";
import { solve } from "../../../src/core/solve";
import paper from "../../support/paper.json";
import { randomProblem, written } from "../../support/problems";
import { seeded } from "../../support/random";
import { literalSteps, tiedProblem } from "../methods/literal";
import { feasibleProblems } from "./feasible";
import { literalPivots } from "./literal";

describe("compare", () => {
  test.each(paper)("gives the three published totals of $id", (example) => {
    const { optimum, rows } = compare(example);
    const totals = Object.fromEntries(rows.map(({ method, total }) => [method, total]));
    expect({ ldvam: totals.ldvam, vam: totals.vam, optimal: optimum }).toEqual(example.published);
  });

  test("agrees with solve, is ranked, and has no negative gap", () => {
    let repairs = 0;
    for (const problem of feasibleProblems(60)) {
      const { optimum, rows } = structuredClone(compare(problem));
      expect(optimum).toBe(solve(problem, { method: "optimal" }).total);
      expect(rows).toHaveLength(DEFAULT_METHODS.length);
      rows.forEach((row, rank) => {
        const { total, repaired } = solve(problem, { method: row.method });
        expect(row).toMatchObject({ total, repaired });
        expect(row.gapAmount).toBeCloseTo(problem.objective === "max" ? optimum - total : total - optimum, 6);
        expect(row.gap).toBeGreaterThanOrEqual(rows[rank - 1]?.gap ?? 0);
        if (row.gap > 0) expect(row.pivots).toBeGreaterThan(0);
        repairs += Number(repaired);
      });
    }
    expect(repairs).toBeGreaterThan(10);
  });

  test("yields every total first, and then the pivots", () => {
    const counts = [...comparisons(paper[0], { methods: ["nwc", "vam"] })].map(({ comparison: { rows } }) => [
      rows.length,
      rows.filter(({ pivots }) => pivots !== undefined).length,
    ]);
    expect(counts.join(" ")).toBe("1,0 2,0 2,1 2,2");
  });

  test.each([compare, tieRange, recordSteps])("%p refuses route limits, and explains an infeasible table", (run) => {
    const problem = written("1 2; 3 4", "5 5", "5 5");
    const capacities = [
      [4, null],
      [null, null],
    ];
    expect(() => run({ ...problem, capacities })).toThrow(/cannot keep to capacities or minimums\. Remove the limits/);
    expect(() => run(written("1 -; 3 -", "5 5", "5 5"))).toThrow(/No plan exists/);
    expect(() => run(written("1e308 1e308; 1e308 1e308", "5 5", "5 5"))).toThrow(/too large/);
  });
});

test.each([
  [110, 100, 10, 0.1],
  [90, 100, 10, 0.1],
  [-90, -100, 10, 0.1],
  [0, 0, 0, 0],
  [5, 0, 5, Infinity],
  [1234.56, 1234.5, 0.06, 0.06 / 1234.5],
  [33.3333333333334, 33.3333333333333, 0, 0],
  [9e15 + 1, 9e15, 1, 1 / 9e15],
])("the gap from %p to %p is %p", (total, optimum, amount, fraction) => {
  expect(gapOf(total, optimum)).toEqual({ amount, fraction });
});

describe("MODI", () => {
  test("takes the textbook's pivots from every start", () => {
    const random = seeded(5);
    const sizes = [...Array.from({ length: 40 }, () => [random.between(1, 7), random.between(1, 7)]), [4, 30], [25, 6]];
    for (const [sources, destinations] of sizes) {
      const problem = tiedProblem(random, sources, destinations);
      for (const { method, pivots } of compare(problem).rows) {
        const expected = literalPivots(problem, literalSteps(problem, method));
        const { steps } = recordSteps(problem, { method, modi: true, tableaus: false });
        expect(steps.filter(({ kind }) => kind === "pivot").map(({ move }) => Object.values(move!))).toEqual(expected);
        expect(pivots).toBe(expected.length);
      }
    }
  });

  test("takes as many pivots when the costs are thirds", () => {
    const pivotsOf = (problem) => compare(problem).rows.map(({ method, pivots }) => [method, pivots]);
    for (let seed = 0; seed < 20; seed++) {
      const problem = randomProblem(seed, { costs: "whole", quantities: "whole", closed: 0 });
      const thirds = { ...problem, costs: problem.costs.map((row) => row.map((cost) => cost! / 3)) };
      expect(pivotsOf(thirds)).toEqual(pivotsOf(problem));
    }
  });

  test("turns to Bland's rule when a basis comes round again, and still ends at the optimum", () => {
    const model = buildModel(written("9 8 1; 7 2 9; 3 9 6", "1 1 1", "1 1 1"));
    const { optimum, pricing } = yardstickFor(model);
    const basis = new Basis(model, runMethod(model, nwc));
    // A pricing that would swap two zero cells for ever.
    let circling = 6;
    let trapped = true;
    const rules: boolean[] = [];
    const trap = {
      mostNegative: (potentials) => (trapped ? circling : pricing.mostNegative(potentials)),
      firstNegative: (potentials) => pricing.firstNegative(potentials),
    };
    runModi(basis, trap, (loop, cautious) => {
      if (rules.push(cautious) > 50) throw new Error("MODI is going round in circles.");
      circling = loop.leaving;
      trapped &&= !cautious;
    });
    expect(rules).toContain(true);
    expect(pricing.mostNegative(basis.potentials)).toBe(NO_CELL);
    expect(totalOf(model, basis.solution())).toBe(optimum);
  });
});
