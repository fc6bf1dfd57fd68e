/** Every price is checked by changing that figure and solving the textbook model again, which shares no code with it. */

import loadHighs, { type Highs } from "highs";
import { BUDGET } from "../../../src/core/analysis/prices/price-arcs";
import { pricesOf } from "../../../src/core/analysis/prices/prices";
import type { Prices } from "../../../src/core/analysis/prices/types";
import type { ChainOptions, Keys, SupplyChain } from "../../../src/core/chain/chain";
import { planNetwork } from "../../../src/core/chain/plan-network";
import { FEW } from "../../../src/core/groups/problem";
import { solveNetwork } from "../../../src/core/sparse/solve";
import { company } from "../../support/company";
import { solveTextbook } from "../../support/textbook-chain";
import { randomChain } from "../chain/random";
import { solvableNetwork } from "./networks";
import { seeds } from "../../support/random";

let highs: Highs;
beforeAll(async () => void (highs = await loadHighs()));
afterEach(() => jest.restoreAllMocks());

const STEP = 1 / 64;

type Solver = (chain: SupplyChain) => number | undefined;

/** The chain with one figure set, for exactly these keys. */
function withFigure(chain, field: string, owner: number, { product, period }: Keys, value: number): SupplyChain {
  const list = ["capacity", "minimum", "cost"].includes(field) ? "routes" : "places";
  const given = chain[list][owner][field];
  const entries = typeof given === "number" ? [{ value: given }] : (given ?? []);
  const others = entries.filter((entry: Keys) => entry.product !== product || entry.period !== period);
  const figure =
    chain.products || chain.periods || Array.isArray(given) ? [...others, { product, period, value }] : value;
  return { ...chain, [list]: chain[list].with(owner, { ...chain[list][owner], [field]: figure }) };
}

/** Checks up to `most` rows of each list, and returns how many of them had a price that is not 0. */
function expectConfirmed(chain: SupplyChain, prices: Prices, solve: Solver, most = Infinity): number {
  const sign = chain.objective === "max" ? -1 : 1;
  const base = solve(chain)!;
  const lossWith = (...figure: [string, number, Keys, number]) =>
    sign * ((solve(withFigure(chain, ...figure)) ?? sign * Infinity) - base);
  const expectRate = (loss: number, units: number, rate: number, row: { exact: boolean }) => {
    const slack = 1e-4 + 1e-6 * Math.abs(loss / units);
    const holds =
      loss / units === rate || (row.exact ? Math.abs(loss / units - rate) < slack : loss / units > rate - 1e-4);
    if (!holds) throw new Error(`${loss / units} a unit over ${units}, against ${rate} in ${JSON.stringify(row)}`);
  };
  const expectMargin = (field: string, owner: number, row, now: number, rate: number) => {
    const units = (row.upTo ?? now) - now;
    const step = units > 0 ? Math.min(STEP, units) : STEP;
    expectRate(lossWith(field, owner, row, now + step), step, rate, row);
    if (row.upTo === undefined || rate === Infinity) return;
    const far = Math.min(units, 1000);
    expectRate(lossWith(field, owner, row, now + far), far, rate, row);
    if (
      units < Infinity &&
      prices.fullRanges &&
      !(lossWith(field, owner, row, row.upTo + 1) > rate * (units + 1) + 1e-4)
    )
      throw new Error(`The range goes further in ${JSON.stringify(row)}`);
  };
  const some = <T>(rows: readonly T[]) => rows.filter((_, at) => at % Math.ceil(Math.max(1, rows.length / most)) === 0);
  const binding = prices.limits.filter(({ used, limit }) => used > limit - 1e-6);
  for (const row of [...some(binding), ...prices.limits.slice(-1)])
    expectMargin(row.field, row.owner, row, row.limit, -row.worth);
  for (const row of some(prices.demands)) {
    expectMargin("demand", row.place, row, row.demand, sign * row.more);
    expectRate(lossWith("demand", row.place, row, row.demand - STEP), STEP, sign * row.less, row);
  }
  for (const row of some(prices.lanes)) expectRate(lossWith("minimum", row.route, row, STEP), STEP, row.gap, row);
  return binding.filter(({ worth }) => worth > 0).length;
}

const bySimplex: Solver = (network) => {
  try {
    return solveNetwork(network).total;
  } catch (error) {
    if (error.code !== "infeasible") throw error;
  }
};
const byTextbook =
  (options?: ChainOptions): Solver =>
  (chain) =>
    solveTextbook(highs, chain, options)?.total;

test("a network's prices and ranges are what solving again shows, degenerate or not", async () => {
  let binding = 0;
  let oneSided = 0;
  for (const seed of seeds(60)) {
    const network = solvableNetwork(seed);
    const prices = await pricesOf(network);
    expect(prices).toMatchObject({ total: solveNetwork(network).total, fullRanges: true, fixed: [] });
    expect([...prices.limits, ...prices.demands, ...prices.lanes].every(({ exact }) => exact)).toBe(true);
    binding += expectConfirmed(network, prices, bySimplex);
    oneSided += prices.demands.filter(({ more, less }) => more !== -less).length;
  }
  expect(Math.min(binding, oneSided)).toBeGreaterThan(20);
});

test("with little work allowed, every figure is still a safe bound", async () => {
  jest.replaceProperty(BUDGET, "steps", 40);
  let loose = 0;
  for (const seed of seeds(30, 200)) {
    const network = solvableNetwork(seed);
    const prices = await pricesOf(network);
    expectConfirmed(network, prices, bySimplex);
    loose += Number(!prices.fullRanges);
  }
  expect(loose).toBeGreaterThan(0);
});

/** The chain whose sites are no longer a choice. */
function withSitesFixed(chain: SupplyChain, { open }: Prices): ChainOptions {
  const names = chain.places.filter(({ fixedCost }) => fixedCost !== undefined).map(({ name }) => name);
  return { forcedOpen: open, forcedShut: names.filter((name) => !open.includes(name)) };
}

test.each(seeds(10))("seeded chain %i has the prices that solving again shows", async (seed) => {
  // Every other chain is priced as if it were large.
  if (seed % 2 === 1) jest.replaceProperty(FEW, "sinks", 0);
  const drawn = randomChain(seed, seed % 5 === 0);
  const chain = drawn.chain;
  const options = { keepStock: drawn.options.keepStock, partLoads: true };
  chain.routes.forEach((route) => (route.tripSize ??= route.tripCost ? 10 : undefined));
  const expected = solveTextbook(highs, chain, options);
  if (!expected) return expect(pricesOf(chain, options)).rejects.toMatchObject({ code: "infeasible" });
  const prices = await pricesOf(chain, options);
  expect(prices.total).toBeCloseTo(expected.total, 4);
  expectConfirmed(chain, prices, byTextbook({ ...options, ...withSitesFixed(chain, prices) }), 3);
});

test("a company whose products share its limits is priced by sifting, within any budget", async () => {
  const chain = company({ plants: 2, depots: 4, customers: 36, products: 2, periods: 3 }, 1);
  const prices = await pricesOf(chain);
  expect(expectConfirmed(chain, prices, byTextbook(), 2)).toBeGreaterThan(2);
  jest.replaceProperty(BUDGET, "programme", 300);
  const quick = await pricesOf(chain);
  expect(quick.demands.some(({ upTo }) => upTo === undefined)).toBe(true);
  expect(quick.limits[0]).toEqual(prices.limits[0]);
});

test("without any run of the programme, a price is exact where it says so, and otherwise a bound", async () => {
  const counts = { exact: 0, bound: 0 };
  for (const seed of seeds(4, 316)) {
    const { chain } = randomChain(seed);
    const full = await pricesOf(chain).catch(() => undefined);
    if (!full) continue;
    const budget = jest.replaceProperty(BUDGET, "programme", 0);
    const quick = await pricesOf(chain);
    budget.restore();
    const sign = chain.objective === "max" ? -1 : 1;
    quick.demands.forEach(({ exact, upTo, ...row }, at) => {
      if (upTo === undefined) counts[exact ? "exact" : "bound"]++;
      for (const side of ["more", "less"] as const) {
        if (exact) expect(row[side]).toBeCloseTo(full.demands[at][side], 6);
        else expect(sign * row[side]).toBeLessThanOrEqual(sign * full.demands[at][side] + 1e-6);
      }
    });
  }
  expect(Math.min(counts.exact, counts.bound)).toBeGreaterThan(0);
});

const DEPOTS = {
  places: [
    { name: "Plant", supply: 100 },
    { name: "North", fixedCost: 10, throughput: 20 },
    { name: "South", fixedCost: 10 },
    { name: "West", fixedCost: 900 },
    { name: "York", demand: 30 },
  ],
  routes: [
    ...["North", "South", "West"].map((to) => ({ from: "Plant", to, cost: 1 })),
    { from: "North", to: "York", cost: 1 },
    { from: "South", to: "York", cost: 4 },
    { from: "West", to: "York", cost: 0 },
    { from: "Plant", to: "York", cost: 7 },
  ],
};

test.each([DEPOTS, { ...DEPOTS, periods: ["May"] }])("sites and feeders stay as they are chosen", async (chain) => {
  const prices = await pricesOf(chain);
  expect(prices).toMatchObject({ total: 110, fixed: ["sites"], open: ["North", "South"] });
  expect(prices.limits[0]).toMatchObject({ field: "throughput", owner: 1, worth: 3, upTo: 30 });
  expect(prices.demands).toMatchObject([{ more: 5, upTo: 100, less: -5 }]);
  expect(prices.lanes).toMatchObject([{ route: 6, cost: 7, gap: 2 }]);
  const single = await pricesOf(chain, { singleSource: true });
  expect(single).toMatchObject({ total: 160, fixed: ["sites", "feeders"], demands: [{ more: 5 }], lanes: [] });
});

test("with the trips fixed, more demand rides free until the truck is full", async () => {
  const chain = {
    places: [
      { name: "Plant", supply: 100, productionCost: 2 },
      { name: "York", demand: 25, shortageCost: 50 },
    ],
    routes: [{ from: "Plant", to: "York", cost: 0, tripCost: 90, tripSize: 10 }],
  };
  const prices = await pricesOf(chain);
  expect(prices).toMatchObject({ total: (await planNetwork(chain)).total, fixed: ["trips"] });
  expect(prices.demands).toMatchObject([{ more: 2, upTo: 30, less: -2 }]);
});

test("prices keep to the rules, and there are none with whole units or priorities", async () => {
  const network = { ...DEPOTS, places: DEPOTS.places.map((place) => ({ ...place, fixedCost: undefined })) };
  const rules = [{ where: { from: "West" }, each: ["to"], measure: "share" as const, atMost: 0.5 }];
  // Half of a further unit may come through West, for 1, and the rest comes through North, for 2, until that is full.
  expect((await pricesOf(network, { rules })).demands).toMatchObject([{ more: 1.5, upTo: 40, less: -1.5 }]);
  await expect(pricesOf(network, { wholeUnits: true })).rejects.toThrow("whole units");
  await expect(pricesOf(network, { fair: true })).rejects.toThrow("Use What if?");
});
