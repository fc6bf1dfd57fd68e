import { buildModel } from "../../../src/core/model";
import { optimise } from "../../../src/core/dense/kernel/network-simplex";
import { layOut } from "../../../src/core/dense/layout";
import { optimiseInWasm } from "../../../src/core/dense/wasm";
import { solve } from "../../../src/core/solve";
import { FAMILIES } from "../../../bench/families";
import { randomProblem } from "../../support/problems";

afterEach(() => jest.restoreAllMocks());

test("WebAssembly and TypeScript reach the very same tree", () => {
  const withLimits = (seed) => ({ largest: 70, capacities: seed % 3 === 0, minimums: seed % 5 === 0 });
  const problems = [
    ...Array.from({ length: 120 }, (_, seed) => randomProblem(seed, withLimits(seed))),
    ...Object.values(FAMILIES).flatMap((build) => [build(100, 100), build(20, 300)]),
  ];
  for (const problem of problems) {
    const [fast, plain] = [optimiseInWasm, optimise].map((run) => {
      const { problem: dense } = layOut(buildModel(problem));
      const { parent, residualUp, residualDown } = run(dense);
      return [parent, residualUp, residualDown, dense.costs].join(";");
    });
    expect(fast).toBe(plain);
  }
});

test("a result does not depend on what was solved before", () => {
  const problem = FAMILIES["costs 1-10"](60, 60);
  const first = solve(problem, { method: "optimal" });
  solve(FAMILIES.distances(200, 90), { method: "optimal" });
  expect(solve(problem, { method: "optimal" })).toEqual(first);
});

test.each([
  ["is refused", "Module", new WebAssembly.CompileError("Refused by the content security policy")],
  ["has no memory", "Instance", new RangeError("Out of memory")],
])("where WebAssembly %s, the plan is the same", async (_, step, error) => {
  const problem = FAMILIES.uniform(40, 40);
  const expected = solve(problem, { method: "optimal" });
  const refusal = jest.spyOn(WebAssembly, step).mockImplementation(() => {
    throw error;
  });
  jest.resetModules();
  const reloaded = await import("../../../src/core/solve");
  expect(reloaded.solve(problem, { method: "optimal" })).toEqual(expected);
  expect(refusal).toHaveBeenCalled();
});
