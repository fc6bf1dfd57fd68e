import loadHighs, { type Highs } from "highs";
import type { SupplyChain } from "../../../src/core/chain/chain";
import { chainTable } from "../../../src/core/chain/equivalent";
import { planNetwork } from "../../../src/core/chain/plan-network";
import { summarise } from "../../../src/core/chain/summary";
import { FEW } from "../../../src/core/groups/problem";
import { solve } from "../../../src/core/solve";
import { company } from "../../support/company";
import { solveTextbook } from "../../support/textbook-chain";
import chains from "./chains.json";
import { randomChain, randomRules } from "./random";
import { seeds } from "../../support/random";

type Recorded = { id: string; chain: SupplyChain; optimal: number | null; sites?: number; singleSource?: boolean };

let highs: Highs;
beforeAll(async () => void (highs = await loadHighs()));

test.each(chains as unknown as Recorded[])(
  "$id has its recorded optimum",
  async ({ chain, optimal, sites, singleSource }) => {
    const planned = planNetwork(chain, { sites, singleSource });
    if (optimal === null) return expect(planned).rejects.toMatchObject({ code: "infeasible" });
    const { status, total, bound } = await planned;
    expect([status, bound]).toEqual(["optimal", total]);
    expect(total).toBeCloseTo(optimal, 4);
  },
);

afterEach(() => jest.restoreAllMocks());

test.each(seeds(36))("seeded chain %i agrees with the textbook model", async (seed) => {
  // Every other chain is solved as if it were large.
  if (seed % 2 === 1) for (const size of ["arcs", "sinks"] as const) jest.replaceProperty(FEW, size, 0);
  const { chain, options } = seed < 20 ? randomChain(seed) : randomRules(seed, seed % 4 === 0);
  const expected = solveTextbook(highs, chain, options);
  const planned = planNetwork(chain, options);
  if (!expected) return expect(planned).rejects.toMatchObject({ code: "infeasible" });
  const plan = await planned;
  expect(plan.status).toBe("optimal");
  expect(plan.total).toBeCloseTo(expected.total, 1);
  expect(Object.values(summarise(chain, plan).parts).reduce((a, b) => a + b)).toBeCloseTo(plan.total, 6);
});

test.each(seeds(12, 100))("seeded chain %i, whose products share nothing, has an equivalent table", async (seed) => {
  const { chain, options } = randomChain(seed, true);
  const expected = solveTextbook(highs, chain, options);
  if (!expected) return expect(planNetwork(chain, options)).rejects.toMatchObject({ code: "infeasible" });
  expect((await planNetwork(chain, options)).total).toBeCloseTo(expected.total, 6);
  const { problem, toChainPlan } = chainTable(chain, options)!;
  expect(solve(problem, { method: "optimal" }).total).toBeCloseTo(expected.total, 6);
  const start = solve(problem);
  expect(toChainPlan(start).total).toBeCloseTo(start.total, 6);
});

test("a company whose products share its limits has the textbook's optimum, which sifting finds", async () => {
  const chain = company({ plants: 3, depots: 5, customers: 30, products: 3, periods: 4 }, 1);
  expect(await planNetwork(chain)).toMatchObject({
    status: "optimal",
    total: expect.closeTo(solveTextbook(highs, chain)!.total, 4),
  });
});
