import { pricePlan } from "../../../src/core/baseline/price";
import type { SupplyChain } from "../../../src/core/chain/chain";
import { planNetwork } from "../../../src/core/chain/plan-network";

const chain: SupplyChain = {
  products: [{ name: "Cola" }, { name: "Water", size: 2 }],
  periods: ["Jan", "Feb"],
  places: [
    { name: "Plant", supply: 50, productionCost: 3, holdingCost: 1 },
    { name: "North", fixedCost: 100, unitCost: 2, throughput: 60 },
    { name: "South", fixedCost: 70 },
    {
      name: "Shop",
      demand: [
        { product: "Cola", period: "Jan", value: 10 },
        { product: "Cola", period: "Feb", value: 40 },
        { product: "Water", period: "Feb", value: 10 },
      ],
    },
  ],
  routes: [
    { from: "Plant", to: "South", cost: 9 },
    { from: "Plant", to: "North", cost: 1, tripCost: 20, tripSize: 25 },
    { from: "North", to: "Shop", cost: 4 },
    { from: "South", to: "Shop", cost: [{ product: "Cola", value: 5 }], capacity: 5 },
  ],
};

const through = (routes: number[], product: string, period: string, quantity: number) =>
  routes.map((route) => ({ route, product, period, quantity }));
const viaNorth = [
  ...through([1, 2], "Cola", "Jan", 10),
  ...through([1, 2], "Cola", "Feb", 40),
  ...through([1, 2], "Water", "Feb", 10),
];

test("shipments are priced with their trucks, their sites, and what had to be made ahead", () => {
  const { plan, parts, broken, freights } = pricePlan(chain, viaNorth);
  expect(parts).toEqual({
    production: 180,
    freight: 60 + 4 * 20 + 240,
    handling: 120,
    stock: 10,
    sites: 100,
    shortage: 0,
  });
  expect(plan).toMatchObject({
    total: 790,
    open: ["North"],
    trips: [
      { route: 1, trips: 1 },
      { route: 1, trips: 3 },
    ],
  });
  expect(freights.reduce((a, b) => a + b)).toBeCloseTo(parts.freight, 9);
  expect(broken).toEqual([]);
});

test("part loads and idle sites that are open count as they do in a solve", () => {
  const { parts } = pricePlan(chain, viaNorth, { partLoads: true, open: ["South"] });
  expect(parts).toMatchObject({ freight: 300 + (70 / 25) * 20, sites: 170 });
});

test("the optimum's shipments cost no less than the optimum, and with its balances exactly that", async () => {
  const best = await planNetwork(chain);
  expect(pricePlan(chain, best.shipments, best).plan.total).toBe(best.total);
  expect(pricePlan(chain, best.shipments).plan.total).toBeGreaterThanOrEqual(best.total);
});

test("every broken limit is listed", () => {
  const shipments = [
    ...through([0, 3], "Cola", "Jan", 60),
    ...through([2], "Cola", "Feb", 30),
    ...through([3], "Water", "Feb", 10),
  ];
  const { broken } = pricePlan(chain, shipments, { singleSource: true, sites: 1, forcedShut: ["South"] });
  expect(broken).toEqual([
    { kind: "closed", route: 3, product: "Water", period: "Feb", limit: 0, actual: 10 },
    { kind: "supply", place: 0, period: "Jan", limit: 50, actual: 60 },
    { kind: "capacity", route: 3, period: "Jan", limit: 5, actual: 60 },
    { kind: "demand", place: 3, product: "Cola", period: "Feb", limit: 40, actual: 30 },
    { kind: "demand", place: 3, product: "Water", period: "Feb", limit: 10, actual: 0 },
    { kind: "missing", place: 1, product: "Cola", period: "Feb", limit: 0, actual: 30 },
    { kind: "surplus", place: 3, product: "Cola", period: "Jan", limit: 10, actual: 60 },
    { kind: "forcedShut", place: 2, limit: 0, actual: 60 },
    { kind: "singleSource", place: 3, limit: 1, actual: 2 },
    { kind: "sites", limit: 1, actual: 2 },
  ]);
});
