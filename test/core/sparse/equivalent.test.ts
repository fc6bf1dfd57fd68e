import { STARTING_METHODS } from "../../../src/core/methods/registry";
import { equivalentTable } from "../../../src/core/sparse/equivalent";
import { indexNetwork } from "../../../src/core/sparse/indexed";
import { tryIndexed } from "../../../src/core/sparse/solve";
import { solve } from "../../../src/core/solve";
import { networkFaults, randomNetwork } from "../../support/networks";
import { seeded, seeds } from "../../support/random";

test("a transshipment problem gets the textbook's buffer stock", () => {
  const table = equivalentTable(
    indexNetwork({
      places: [{ name: "A", supply: 30 }, { name: "B", supply: 10 }, { name: "Hub" }, { name: "C", demand: 40 }],
      routes: [
        { from: "A", to: "Hub", cost: 1 },
        { from: "A", to: "B", cost: 2 },
        { from: "B", to: "C", cost: 3 },
        { from: "Hub", to: "C", cost: 5 },
        { from: "Hub", to: "C", cost: 4 },
      ],
    }),
  );
  expect(table).toMatchObject({ sources: ["A", "B", "Hub"], destinations: ["B", "Hub", "C"], buffer: 40 });
  expect(table.problem).toMatchObject({
    costs: [
      [2, 1, null],
      [0, null, 3],
      [null, 0, 4],
    ],
    supply: [30, 50, 40],
    demand: [40, 40, 40],
  });
});

test.each([
  ["whole numbers", (n: number) => n],
  ["decimals", (n: number) => n * 0.07],
  ["thirds", (n: number) => n / 3],
])("the table has the network's optimum, and each method's plan is one of the network's, in %s", (_, scaled) => {
  let solved = 0;
  for (const seed of seeds(70)) {
    const network = randomNetwork(seeded(seed), 8, scaled, scaled);
    const indexed = indexNetwork(network);
    let optimum;
    try {
      optimum = tryIndexed(indexed);
    } catch (error) {
      expect(error).toMatchObject({ code: "unbounded" });
    }
    if (!optimum) continue;
    const table = equivalentTable(indexed);
    const [best, start] = ["optimal", STARTING_METHODS[solved++ % STARTING_METHODS.length].id].map((method) =>
      table.toNetworkPlan(solve(table.problem, { method })),
    );
    expect([seed, best.total]).toEqual([seed, expect.closeTo(optimum.total, 7)]);
    expect([seed, ...networkFaults(network, best), ...networkFaults(network, start)]).toEqual([seed]);
    expect(network.places.filter((place, at) => start.unmetDemand[at] > 0 && place.shortageCost === undefined)).toEqual(
      [],
    );
  }
  expect(solved).toBeGreaterThan(20);
});

test("a network whose table would be too large is refused", () => {
  const places = Array.from({ length: 2100 }, (_, at) => ({ name: `P${at}`, supply: 1, demand: 1 }));
  expect(() => equivalentTable(indexNetwork({ places, routes: [] }))).toThrow(/2,100 rows and 2,100 columns/);
});
