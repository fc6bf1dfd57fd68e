import { buildGraph } from "../../../src/core/sparse/graph";
import { indexNetwork } from "../../../src/core/sparse/indexed";
import type { Network } from "../../../src/core/sparse/network";
import { KernelProblem } from "../../../src/core/sparse/simplex/kernel/kernel-problem";
import { type KernelResult, solve } from "../../../src/core/sparse/simplex/kernel/solve";
import { solveInWasm } from "../../../src/core/sparse/simplex/wasm";
import { solveNetwork } from "../../../src/core/sparse/solve";
import { networkFaults, randomNetwork } from "../../support/networks";
import { seeded } from "../../support/random";

afterEach(() => jest.restoreAllMocks());

/** Every site reaches every customer, so that few of the routes are on the shortlist, and a pass has many rounds. */
function crowded(seed: number, cost: (distance: number) => number): Network {
  const { next, between } = seeded(seed);
  const points = Array.from({ length: 330 }, (_, at) => ({ name: `P${at}`, x: next(), y: next() }));
  const sites = points.slice(0, 30);
  const customers = points.slice(30);
  return {
    places: [
      ...sites.map(({ name }) => ({ name, supply: 520 })),
      ...customers.map(({ name }) => ({ name, demand: between(30, 70) })),
    ],
    routes: sites.flatMap((from) =>
      customers.map((to) => ({
        from: from.name,
        to: to.name,
        cost: cost(Math.hypot(from.x - to.x, from.y - to.y)),
        capacity: between(10, 90),
      })),
    ),
  };
}

const CROWDED = [crowded(1, (distance) => Math.ceil(20 * distance)), crowded(2, (distance) => distance)];

function outcomeOf({ cycle, cycleLength, isInfeasible, flows, unshipped, parentArc }: KernelResult): string[] {
  if (cycleLength > 0) return ["unbounded", cycle.subarray(0, cycleLength).join()];
  return [isInfeasible ? "infeasible" : "optimal", flows.join(), unshipped.join(), parentArc.join()];
}

test("WebAssembly and TypeScript reach the very same tree, or the same cycle", () => {
  const costs = [(n: number) => n, (n: number) => n / 7, (n: number) => n * 1e-300, (n: number) => n * 1e200];
  const random = Array.from({ length: 240 }, (_, seed) => randomNetwork(seeded(seed), 30, costs[seed % costs.length]));
  const seen = new Set<string>();
  for (const network of [...random, ...CROWDED]) {
    const { root, demand, tail, head, cost, capacity } = buildGraph(indexNetwork(network));
    const problem = new KernelProblem(root, head.length, demand, tail, head, cost, capacity);
    const plain = outcomeOf(solve(problem, 0));
    expect(outcomeOf(solveInWasm(problem, 0)!)).toEqual(plain);
    seen.add(plain[0]);
  }
  expect([...seen].sort()).toEqual(["infeasible", "optimal", "unbounded"]);
});

test("the prices prove a plan optimal where most routes are left off the shortlist", () => {
  for (const network of CROWDED) expect(networkFaults(network, solveNetwork(network))).toEqual([]);
});

test("where WebAssembly is refused, the plan is the same", async () => {
  const expected = solveNetwork(CROWDED[0]);
  const refusal = jest.spyOn(WebAssembly, "Module").mockImplementation(() => {
    throw new WebAssembly.CompileError("Refused by the content security policy");
  });
  jest.resetModules();
  const reloaded = await import("../../../src/core/sparse/solve");
  expect(reloaded.solveNetwork(CROWDED[0])).toEqual(expected);
  expect(refusal).toHaveBeenCalled();
});
