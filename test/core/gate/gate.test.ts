import { compare, solve, solveNetwork } from "../../../src";
import { keeps } from "../../../src/core/gate/gate";
import { checkNetworkPlan } from "../../../src/core/gate/network";
import { checkTablePlan } from "../../../src/core/gate/table";
import { indexNetwork } from "../../../src/core/sparse/indexed";
import { networkFaults, randomNetwork } from "../../support/networks";
import { written, writtenTable } from "../../support/problems";
import { seeded } from "../../support/random";

test("a row's tolerance comes from its own size, whatever an engine had to round", () => {
  expect(keeps(0, 1 + 1e-10, 1, 1)).toBe(true);
  expect(keeps(0, 1 + 1e-8, 1, 1)).toBe(false);
  expect(keeps(0, 1 + 1e-7, 1, 1, 1e9)).toBe(true);
  expect(keeps(0, 1 + 1e-5, 1, 1, 1e9)).toBe(false);
  expect(keeps(0, NaN, 1, 1)).toBe(false);
});

describe("a table's plan", () => {
  const table = written("1 4; 3 2", "5 1e30", "5 5");
  const plan = solve(table);

  test.each([
    ["the closed route from source 1 to destination 1", { costs: writtenTable("- 4; 3 2") }, {}],
    ["the capacity of source 2 to destination 2 (4.999)", { capacities: writtenTable("- -; - 4.999") }, {}],
    ["the minimum of source 1 to destination 2 (1)", { minimums: writtenTable("- 1; - -") }, {}],
    ["the supply of source 1 (4)", { supply: [4, 1e30] }, {}],
    ["the demand of destination 2 (5.001)", { demand: [5, 5.001] }, {}],
    ["the demand of destination 2 (6)", { demand: [5, 6] }, { unmetDemand: [0, 1] }],
    ["its own total (15.001)", {}, { total: 15.001 }],
  ])("is withheld if it breaks %s", (broken, changes, planChanges) => {
    expect(() => checkTablePlan({ ...table, ...changes }, { ...plan, ...planChanges })).toThrow(`breaks ${broken}`);
  });

  test("may fall short on both sides if it is partial", () => {
    const short = { ...plan, unmetDemand: [0, 1] };
    expect(() => checkTablePlan({ ...table, demand: [5, 6] }, short, { partial: true })).not.toThrow();
  });

  test.each(["ldvam", "optimal"])("by %s is an error where huge amounts on both sides leave no digits", (method) => {
    const attempt = () => solve(written("1 4; 3 2", "5 1e30", "7 1e30"), { method });
    expect(attempt).toThrow("because the supply of source 2 (1e+30) and the demand of destination 2 (1e+30)");
    expect(attempt).toThrow(expect.objectContaining({ code: "imprecise", position: { field: "supply", source: 1 } }));
  });

  test("is not compared where it would be withheld", () => {
    expect(() => compare(written("1 4; 3 2", "5 1e30", "7 1e30"))).toThrow("No plan is shown");
  });

  test("is exact where a quantity holds binary noise", () => {
    expect(solve({ costs: [[2, 3]], supply: [1.1 * 100_000], demand: [10_000, 100_000] }).total).toBe(320_000);
  });
});

test("the gate agrees with an independent check on networks' plans that are tampered with", () => {
  let caught = 0;
  for (let seed = 0; seed < 400; seed++) {
    const random = seeded(seed);
    const network = randomNetwork(random, 6);
    // A huge number must not loosen the check of any other row.
    network.places.push({ name: "Spot", demand: 1e30, shortageCost: 0 });
    let plan;
    try {
      plan = solveNetwork(network);
    } catch (error) {
      expect(error.code).toMatch(/infeasible|unbounded/);
      continue;
    }
    const change = random.pick([0.001, -0.001, 1]);
    const field = random.pick(["flows", "unmetDemand", "total"]);
    if (field === "total") plan.total += change;
    else plan[field][random.between(0, plan[field].length - 2)] += change;
    if (networkFaults(network, { ...plan, prices: undefined }).length === 0) continue;
    expect(() => checkNetworkPlan(indexNetwork(network), plan)).toThrow("No plan is shown");
    caught++;
  }
  expect(caught).toBeGreaterThan(100);
});

test("a huge capacity that does bind, and leaves no digits for a customer, gets the blame", () => {
  const places = [{ name: "Leeds", supply: 9 }, { name: "York", demand: 1 / 3 }, { name: "A" }, { name: "B" }];
  const routes = [
    { from: "Leeds", to: "York", cost: 1, capacity: 1e30 },
    { from: "A", to: "B", cost: -1, capacity: 1e14 },
    { from: "B", to: "A", cost: 0 },
  ];
  expect(() => solveNetwork({ places, routes })).toThrow(
    "because the capacity of A to B (100,000,000,000,000) is too large",
  );
});
