import { type ChainPlan, planNetwork, ProblemError, solveNetwork, type SupplyChain } from "../../../src";
import { summarise } from "../../../src/core/chain/summary";
import { company } from "../../support/company";
import { randomChain } from "./random";

const cola = (value: number, period?: string) => ({ product: "Cola", period, value });
const drinks = (plant: object = {}, town: object = {}, route: object = {}): SupplyChain => ({
  products: [{ name: "Cola" }, { name: "Water", size: 2 }],
  periods: ["Jan", "Feb", "March"],
  places: [
    { name: "Leeds", supply: [cola(1300)], holdingCost: 1, productionCost: 5, ...plant },
    { name: "Hull", demand: [cola(3000, "March")], ...town },
  ],
  routes: [{ from: "Leeds", to: "Hull", cost: 2, ...route }],
});
const errorOf = (chain: unknown, options?: object) =>
  planNetwork(chain as SupplyChain, options).then(
    () => Promise.reject(new Error("It found a plan.")),
    (error: ProblemError) => error,
  );

describe("a plan", () => {
  test("builds stock ahead, and its summary adds up", async () => {
    const chain = drinks({}, {}, { tripCost: 100, tripSize: 800 });
    const plan = await planNetwork(chain);
    expect(plan).toEqual({
      status: "optimal",
      total: 23_500,
      bound: 23_500,
      open: [],
      shipments: [{ route: 0, product: "Cola", period: "March", quantity: 3000 }],
      trips: [{ route: 0, period: "March", trips: 4 }],
      balances: [
        { place: 0, product: "Cola", period: "Jan", produced: 400, unmet: 0, stock: 400 },
        { place: 0, product: "Cola", period: "Feb", produced: 1300, unmet: 0, stock: 1700 },
        { place: 0, product: "Cola", period: "March", produced: 1300, unmet: 0, stock: 0 },
      ],
    });
    const { parts, trips, limits } = summarise(chain, plan);
    expect(parts).toEqual({ production: 15_000, freight: 6400, handling: 0, stock: 2100, sites: 0, shortage: 0 });
    expect(trips).toEqual([{ route: 0, period: "March", trips: 4, load: 3000, fill: 0.9375, cost: 400 }]);
    expect(limits.map(({ used }) => used)).toEqual([400, 1300, 1300]);
    expect((await planNetwork(chain, { partLoads: true })).trips[0].trips).toBe(3.75);
  });

  test("says what became of the opening stock, and can end with as much", async () => {
    const chain: SupplyChain = {
      periods: ["Jan", "Feb"],
      places: [
        { name: "Leeds", supply: 100, openingStock: 30, productionCost: 4 },
        { name: "York", fixedCost: 900, openingStock: 10, holdingCost: 1, safetyStock: 50 },
        { name: "Hull", demand: 20 },
      ],
      routes: ["Leeds", "York"].map((from) => ({ from, to: "Hull", cost: 1 })),
    };
    const { stock, stranded } = summarise(chain, await planNetwork(chain));
    expect(stock).toEqual([{ opening: 30, closing: 0, used: 30 }]);
    expect(stranded).toEqual([{ place: 1, quantity: 10, holdingCost: 20 }]);
    expect((await planNetwork(chain, { keepStock: true })).total).toBe(40 * 4 + 40 + 20);
  });

  test("of a plain network is solveNetwork's", async () => {
    const network = {
      places: [{ name: "A", supply: 9 }, { name: "B", demand: 12, shortageCost: 7 }], // prettier-ignore
      routes: [{ from: "A", to: "B", cost: 2 }],
    };
    expect(await planNetwork(network)).toMatchObject({
      total: solveNetwork(network).total,
      shipments: [{ route: 0, quantity: 9 }],
      balances: [{ place: 0, produced: 9 }, { place: 1, unmet: 3 }], // prettier-ignore
    });
  });

  test("is kept when the search is stopped, with a true bound", async () => {
    const chain = company({ plants: 2, depots: 6, customers: 6, products: 2, periods: 2, sites: true }, 1);
    const controller = new AbortController();
    const reports: ChainPlan[] = [];
    const onProgress = (plan: ChainPlan) => reports.push(plan) && controller.abort();
    const stopped = await planNetwork(chain, { signal: controller.signal, onProgress });
    const { total } = await planNetwork(chain);
    expect(stopped).toMatchObject({ status: "stopped", total: reports.at(-1)!.total });
    expect(stopped.bound).toBeLessThan(total);
    expect(stopped.total).toBeGreaterThan(total);
    expect((await planNetwork(chain, { seconds: 0 })).status).toBe("stopped");
  });
});

describe("a huge number", () => {
  test.each([3, 7, 11, 14, 18, 21, 23, 29])("for no limit changes nothing in seeded chain %i", async (seed) => {
    const { chain, options } = randomChain(seed);
    const totalOf = (given: SupplyChain) => planNetwork(given, options).then(({ total }) => total, ({ code }) => code); // prettier-ignore
    const huge = [1e9, 1e12, 1e15, 1e30][seed % 4];
    const places = chain.places.map((place) => ({ ...place, throughput: place.throughput ?? huge }));
    const routes = chain.routes.map((route) => ({ ...route, capacity: route.capacity ?? huge }));
    const expected = await totalOf(chain);
    expect(await totalOf({ ...chain, places, routes })).toEqual(
      typeof expected === "number" ? expect.closeTo(expected, 6) : expected,
    );
  });

  test.each([1e7, 1e12, 1e15])("as a ceiling on demand, %d, takes no digits from the rest", async (value) => {
    const demand = [cola(value), { product: "Water", value }];
    const chain = drinks(
      { supply: 10.5, fixedCost: 3 },
      { demand, shortageCost: 0 },
      { cost: 20, tripCost: 1, tripSize: 4 },
    );
    const plan = await planNetwork({ ...chain, objective: "max" });
    expect(plan).toMatchObject({ status: "optimal", total: 31.5 * 15 - 3 - 9 });
  });
});

describe("no plan", () => {
  test("names the period, the product and the limits that bind", async () => {
    const chain = drinks({}, { demand: [cola(4200, "March")] });
    const { code, message, bottleneck } = await errorOf(chain);
    expect(code).toBe("infeasible");
    expect(message).toContain("In March, Cola needs 4,200 and at most 3,900 can be made or stocked: 300 short.");
    expect(message).toContain("the supply of Leeds for Cola in Jan to March (3,900 in all)");
    expect(bottleneck).toMatchObject({
      product: "Cola",
      period: "March",
      needed: 4200,
      shortfall: 300,
      canShipLess: true,
    });
    expect(summarise(chain, await planNetwork(chain, { shipMost: true })).unserved).toBe(300);
  });

  test("names a limit that the products share, in the first period that fails", async () => {
    const demand = [cola(60), { product: "Water", period: "Feb", value: 30 }];
    const { message, bottleneck } = await errorOf(drinks({ supply: 1000 }, { demand }, { capacity: 100 }));
    expect(message).toContain("In Feb, the products together need 90");
    expect(message).toContain("the capacity of Leeds to Hull in Feb (100)");
    expect(bottleneck).toMatchObject({ period: "Feb", capacities: [0], shortfall: 10 });
  });

  test.each([
    [
      { safetyStock: [cola(2000, "Jan")] },
      {},
      "The safety stock of Leeds for Cola in Jan (2,000) cannot be kept: 700 short.",
    ],
    [
      { openingStock: [cola(900)], storage: 800 },
      {},
      "Of the opening stock of Leeds for Cola (900), 100 can be neither used nor kept.",
    ],
    [{ fixedCost: 1 }, { forcedShut: ["Leeds"] }, "Leeds being forced shut"],
    [
      { fixedCost: 1 },
      { sites: 0 },
      "with at most 0 sites open. In the closest plan found, Hull is 3,000 short for Cola in March.",
    ],
  ])("is explained for %j", async (plant, options, words) => {
    expect((await errorOf(drinks(plant, { demand: [cola(3000, "March")], storage: 0 }), options)).message).toContain(
      words,
    );
  });

  test("is the best where stock pays without limit", async () => {
    const chain = { ...drinks({ supply: Infinity }, { holdingCost: 0 }, { cost: 9 }), objective: "max" };
    expect(await errorOf(chain)).toMatchObject({
      code: "unbounded",
      cycle: [0],
      message: expect.stringContaining("made at Leeds"),
    });
  });
});

describe("bad input", () => {
  test.each([
    [drinks({ supply: [cola(-1, "Feb")] }), { place: 0, field: "supply", product: "Cola", period: "Feb" }, "is -1"],
    [drinks({}, { demand: 5 }), { place: 1, field: "demand" }, "names no product"],
    [
      drinks({}, { demand: [cola(1, "May")] }),
      { place: 1, field: "demand", product: "Cola", period: "May" },
      'The periods are "Jan"',
    ],
    [
      drinks({ openingStock: [cola(1, "Jan")] }),
      { place: 0, field: "openingStock", product: "Cola", period: "Jan" },
      "names a period",
    ],
    [drinks({}, {}, { cost: [cola(1), cola(2)] }), { route: 0, field: "cost", product: "Cola" }, "given twice"],
    [drinks({}, {}, { leadTime: 0.5 }), { route: 0, field: "leadTime" }, "whole number"],
    [drinks({}, {}, { minimum: 9, capacity: 5 }), { route: 0, field: "minimum", period: "Jan" }, "capacity is only 5"],
    [drinks({}, {}, { to: "Hul" }), { route: 0, field: "to" }, "not among the places"],
    [drinks({}, {}, { tripcost: 4 }), undefined, 'Did you mean "tripCost"?'],
    [drinks({ supply: [{ product: "Cola", periods: "Jan", value: 1 }] }), undefined, 'Did you mean "period"?'],
    [{ ...drinks(), products: ["Cola"] }, undefined, "Product 1 has no name"],
  ])("%# is refused with its position", async (chain, position, words) => {
    const { code, networkPosition, message } = await errorOf(chain);
    expect([code, networkPosition]).toEqual(["invalid", position]);
    expect(message).toContain(words);
  });

  test("past the limit on the expanded size is refused before expanding", async () => {
    const names = Array.from({ length: 2000 }, (_, at) => `N${at}`);
    const { code, message } = await errorOf({ ...drinks(), periods: names, products: names.map((name) => ({ name })) });
    expect(code).toBe("too-large");
    expect(message).toContain("12,000,000 combinations, and the limit is 6,000,000");
  });
});
