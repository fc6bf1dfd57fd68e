import { type Network, ProblemError, shipMostNetwork, solve, solveNetwork } from "../../../src";
import { indexNetwork } from "../../../src/core/sparse/indexed";
import { MAX_NETWORK_ROUTES } from "../../../src/core/sparse/network";
import { solveIndexed, tryIndexed } from "../../../src/core/sparse/solve";
import { networkFaults, randomNetwork } from "../../support/networks";
import { seeded } from "../../support/random";

const THROUGH_A_DEPOT: Network = {
  places: [
    { name: "Leeds", supply: 100, unitCost: 2 },
    { name: "Depot", throughput: 60, unitCost: 1 },
    { name: "York", demand: 50 },
    { name: "Hull", demand: 30 },
  ],
  routes: [
    { from: "Leeds", to: "Depot", cost: 1 },
    { from: "Depot", to: "York", cost: 2 },
    { from: "Depot", to: "Hull", cost: 3 },
    { from: "Leeds", to: "Hull", cost: 9, capacity: 25 },
  ],
};

function changed(list: "places" | "routes", at: number, change: object): Network {
  const items = THROUGH_A_DEPOT[list].map((item, index) => (index === at ? { ...item, ...change } : item));
  return { ...THROUGH_A_DEPOT, [list]: items };
}

function failure(network: Network): ProblemError {
  try {
    solveNetwork(network);
  } catch (error) {
    return error as ProblemError;
  }
  throw new Error("It was solved.");
}

/** Every place may go short at a price, and no cycle gains, so there is always an optimum. */
function solvable(seed: number, size: number, cost = (n: number) => n): Network {
  const { places, routes } = randomNetwork(seeded(seed), size);
  return {
    places: places.map((place) => ({ ...place, unitCost: 0, shortageCost: cost(place.shortageCost ?? 60) })),
    routes: routes.map((route) => ({
      ...route,
      minimum: 0,
      cost: cost(route.capacity === undefined ? Math.abs(route.cost) : route.cost),
    })),
  };
}

test("a small network has the plan and the prices that are worked out by hand", () => {
  expect(solveNetwork(THROUGH_A_DEPOT)).toEqual({
    total: 590,
    flows: [60, 50, 10, 20],
    unusedSupply: [20, 0, 0, 0],
    unmetDemand: [0, 0, 0, 0],
    prices: [0, 3, 10, 11],
  });
});

test("the prices prove the optimum of networks large enough for many rounds of pricing", () => {
  for (let seed = 0; seed < 6; seed++) {
    const network = solvable(seed, 1500, seed % 3 ? undefined : (n) => n * Math.PI);
    const firm = { ...network, places: network.places.map((place) => ({ ...place, shortageCost: undefined })) };
    expect(networkFaults(network, solveNetwork(network))).toEqual([]);
    expect(networkFaults(firm, shipMostNetwork(firm))).toEqual([]);
  }
});

test("a table has the same optimum as a network as it has in the dense simplex", () => {
  const { between } = seeded(1);
  const [supply, demand] = [20, 300].map((length) => Array.from({ length }, () => between(1, 30_000 / length)));
  supply[0] += 15_000;
  const costs = supply.map(() => demand.map(() => between(100, 9999) / 100));
  const network = {
    places: [
      ...supply.map((s, at) => ({ name: `S${at}`, supply: s })),
      ...demand.map((d, at) => ({ name: `D${at}`, demand: d })),
    ],
    routes: costs.flatMap((row, from) => row.map((cost, to) => ({ from: `S${from}`, to: `D${to}`, cost }))),
  };
  expect(solveNetwork(network).total).toBe(solve({ costs, supply, demand }, { method: "optimal" }).total);
});

describe("arithmetic is exact", () => {
  const parallel = (costs: number[], demand = 1): Network => ({
    places: [
      { name: "A", supply: Infinity },
      { name: "B", demand },
    ],
    routes: costs.map((cost) => ({ from: "A", to: "B", cost })),
  });

  test("decimals add up as on paper", () => expect(solveNetwork(parallel([0.1], 3)).total).toBe(0.3));

  test("the last bit of a cost decides, even beside 1e30", () => {
    const third = 1 / 3;
    expect(solveNetwork(parallel([1e30, third + 2 ** -54, third, third + 2 ** -53])).flows).toEqual([0, 0, 1, 0]);
  });

  test("routes at 1e30 change no total", () => {
    for (let seed = 0; seed < 20; seed++) {
      const network = solvable(seed, 40);
      const routes = network.routes.flatMap((route) => [route, { from: route.to, to: route.from, cost: 1e30 }]);
      expect(solveNetwork({ ...network, routes }).total).toBe(solveNetwork(network).total);
    }
  });

  test("three thirds make a whole, and 1e30 is an unlimited supply", () => {
    const places = [..."ABC"].map((name) => ({ name, supply: 1 / 3 }));
    const routes = places.map(({ name }) => ({ from: name, to: "D", cost: 3 }));
    expect(solveNetwork({ places: [...places, { name: "D", demand: 1 }], routes }).total).toBeCloseTo(3, 12);
    expect(solveNetwork(changed("places", 0, { supply: 1e30 })).total).toBe(590);
  });

  test("a cycle that gains only binary noise is not unbounded", () => {
    const costs = [0.3 / 7, -0.1 / 7, -0.2 / 7 - 1e-17];
    const routes = costs.map((cost, at) => ({ from: "ABC"[at], to: "BCA"[at], cost }));
    expect(solveNetwork({ places: [..."ABC"].map((name) => ({ name })), routes }).total).toBe(0);
  });
});

describe("with no plan", () => {
  test("the bottleneck is named, and the most is shipped", () => {
    const network = changed("places", 1, { throughput: 52 });
    expect(failure(network)).toMatchObject({
      code: "infeasible",
      bottleneck: { kind: "demand", places: [2, 3], throughputs: [1], capacities: [3], shortfall: 3 },
      message:
        "No plan exists. York and Hull need 80, but at most 77 can reach them, within the throughput of Depot (52), and " +
        "the capacity of Leeds to Hull (25): 3 short. Add a route, raise a capacity, raise a throughput or give the " +
        "demand a shortage cost.",
    });
    expect(shipMostNetwork(network)).toMatchObject({ flows: [52, 50, 2, 25], unmetDemand: [0, 0, 0, 3] });
  });

  test("a minimum that cannot be kept is named", () => {
    const { message, bottleneck } = failure(changed("routes", 1, { minimum: 55 }));
    expect(message).toContain("because of the minimum of Depot to York (55), but only 50 can be kept");
    expect(bottleneck).toMatchObject({ kind: "surplus", canShipLess: false });
  });

  test("a cycle that pays is named", () => {
    const routes = [
      ...THROUGH_A_DEPOT.routes,
      { from: "York", to: "Hull", cost: -5 },
      { from: "Hull", to: "York", cost: 3 },
    ];
    expect(failure({ ...THROUGH_A_DEPOT, routes })).toMatchObject({
      code: "unbounded",
      cycle: [4, 5],
      message: expect.stringContaining("round York to Hull to York saves 2,"),
    });
  });
});

test.each([
  ["places", 2, { demand: -1 }, "demand", "The demand of York is -1."],
  ["places", 1, { unitCost: "2" }, "unitCost", 'The unit cost of Depot is the text "2".'],
  ["places", 3, { name: "York" }, "name", 'Places 3 and 4 are both called "York".'],
  ["places", 1, { fixedCost: 0 }, "fixedCost", "Depot has a fixed cost"],
  ["routes", 1, { to: "Yrok" }, "to", 'Route 2 runs to "Yrok", which is not among the places.'],
  ["routes", 0, { cost: NaN }, "cost", "The cost of route 1, Leeds to Depot, is NaN."],
  ["routes", 3, { minimum: 26 }, "minimum", "capacity is only 25"],
] as const)("a bad value among the %s is named: %i, %j", (list, at, change, field, words) => {
  expect(failure(changed(list, at, change))).toMatchObject({
    code: "invalid",
    message: expect.stringContaining(words),
    networkPosition: { [list.slice(0, -1)]: at, field },
  });
});

test("a network past the limit is refused before any route is read", () => {
  expect(failure({ ...THROUGH_A_DEPOT, routes: new Array(MAX_NETWORK_ROUTES + 1) })).toMatchObject({
    code: "too-large",
    message: expect.stringContaining("5,000,001 routes, and the limit is 5,000,000"),
  });
});

test("a later solve changes neither an earlier result nor its own", () => {
  const [first, second] = [solvable(1, 60), solvable(2, 90)].map(indexNetwork);
  solveIndexed(second);
  const plans = [solveIndexed(first), tryIndexed(first)];
  const copies = structuredClone(plans);
  solveIndexed(second);
  expect(plans.map((plan) => [...plan!.flows, ...plan!.unmetDemand])).toEqual(
    copies.map((plan) => [...plan!.flows, ...plan!.unmetDemand]),
  );
  expect(solveIndexed(first)).toEqual(plans[0]);
});
