import { alternativePlan, checkPlan, designNetwork, sensitivity, shipMost, solve, solveNetwork } from "../../../src";
import { checkNetworkFields, checkNetworkOptions } from "../../../src/core/fields/network";
import { written, writtenTable } from "../../support/problems";

const table = { costs: writtenTable("1 4; 3 2"), supply: [5, 5], demand: [5, 5] };
const limits = writtenTable("1 -; - -");

function network({ plant = {}, depot = {}, route = {}, top = {} }) {
  return {
    places: [
      { name: "Leeds", supply: 10, ...plant },
      { name: "Hub", ...depot },
      { name: "York", demand: 6 },
    ],
    routes: [
      { from: "Leeds", to: "Hub", cost: 1 },
      { from: "Hub", to: "York", cost: 2, ...route },
    ],
    ...top,
  };
}

test.each([
  [{ capacity: limits }, {}, 'The problem has "capacity", which would be ignored. Did you mean "capacities"?'],
  [{ capacites: limits }, {}, '"capacities"?'],
  [{ minimum: limits }, {}, '"minimums"?'],
  [{ Objective: "max" }, {}, '"objective"?'],
  [{ maximize: true }, {}, 'objective: "max"'],
  [{ method: "vam" }, {}, 'Put "method" in the options'],
  [{}, { objective: "max" }, 'Put "objective" in the problem'],
  [{ objective: "max" }, { objective: "min" }, 'Put "objective" in the problem'],
  [{}, { capacities: limits }, 'Put "capacities" in the problem'],
  [{}, { mehtod: "vam" }, '"method"?'],
])("a table with %j and the options %j is refused", (fields, options, message) => {
  expect(() => solve({ ...table, ...fields } as never, options as never)).toThrow(message);
});

test.each([
  [{ id: 7, name: "May", sources: ["A", "B"], method: "rail", cost: 15, demands: [1], capacity: "full" }, {}],
  [
    { objective: "min", method: "vam" },
    { objective: "min", method: "vam", label: "run 1" },
  ],
])("a table with %j and the options %j passes", (fields, options) => {
  expect(solve({ ...table, ...fields } as never, options as never).total).toBe(15);
});

test.each([
  [{ depot: { unit_cost: 1 } }, 'The place Hub has "unit_cost", which would be ignored. Did you mean "unitCost"?'],
  [{ depot: { througput: 1 } }, '"throughput"?'],
  [{ depot: { fixedCosts: 1 } }, '"fixedCost"?'],
  [{ depot: { Demand: 1 } }, '"demand"?'],
  [{ depot: { capacity: 1 } }, '"throughput" or "supply"?'],
  [{ plant: { capacity: 1 } }, '"throughput" or "supply"?'],
  [{ depot: { cost: 1 } }, '"unitCost" or "fixedCost"?'],
  [{ route: { capacities: 1 } }, 'Route 2 has "capacities"'],
  [{ route: { throughput: 1 } }, '"capacity"?'],
  [{ route: { fixedCost: 1 } }, '"fixedCost" is a field of a place'],
  [{ top: { objectve: "max" } }, '"objective"?'],
])("a network with %j is refused", (fields, message) => {
  expect(() => solveNetwork(network(fields) as never)).toThrow(message);
});

test("a caller's own fields pass on places and routes", () => {
  const names = `id km lat lon lng miles days time note code type mode city region country zip supplier supplierId cast
    host post costCentre costPerKm cost2 totalCost storageCost mixedCost minimumOrder maximum capacityT capacityKg
    _demand demand2024 demanded remand supplied output throughputs2 leadTime holdingCost size fixed unit units top tom form`;
  const own = Object.fromEntries(names.split(/\s+/).map((name) => [name, 1]));
  const plant = { ...own, capacity: 12, Supply: 10 };
  const route = { ...own, demand: 6, unitCost: 2, Cost: 2 };
  expect(solveNetwork(network({ plant, depot: own, route, top: { ...own, sites: ["Hub"] } })).total).toBe(18);
});

test("an objective is not taken for an option where there are none", () => {
  for (const [run, problem] of [
    [shipMost, table],
    [sensitivity, table],
    [solveNetwork, network({})],
  ] as [(...given: unknown[]) => unknown, unknown][]) {
    expect(() => run(problem, { objective: "max" })).toThrow('Put "objective" in the problem');
    expect([problem].map(run)).toHaveLength(1);
  }
});

test("designNetwork checks its options, and takes forced sites", async () => {
  const sites = network({ plant: { fixedCost: 5 }, top: {} });
  sites.places.push({ name: "Cork", fixedCost: 7 } as never);
  await expect(designNetwork(sites, { singlesource: true } as never)).rejects.toThrow('"singleSource"?');
  await expect(designNetwork({ ...sites, sites: 2 } as never)).rejects.toThrow('Put "sites" in the options');
  await expect(designNetwork(sites, { forcedOpen: "Cork" } as never)).rejects.toThrow("a list of the names");
  await expect(designNetwork(sites, { forcedShut: ["Leeds"] })).rejects.toThrow("With Leeds forced shut");
  expect(await designNetwork(sites, { forcedOpen: ["Cork"] })).toMatchObject({ total: 30, open: ["Leeds", "Cork"] });
});

test("a chain has more fields to misspell", () => {
  expect(() => checkNetworkFields(network({ route: { leadtime: 1 } }), "chain")).toThrow('"leadTime"?');
  expect(() => checkNetworkFields(network({ route: { loadTime: 1 }, top: { period: "May" } }), "chain")).not.toThrow();
  expect(() => checkNetworkOptions(network({}), { keepstock: true }, "chain")).toThrow('"keepStock"?');
});

test("the analysis refuses what solve refuses", () => {
  const vast = written("1e308 1e308; 1e308 1e308", "5 5", "5 5");
  for (const run of [solve, sensitivity, alternativePlan, (problem) => checkPlan(problem, [])]) {
    expect(() => run(vast)).toThrow("too large to be held as a number");
    expect(() => run({ ...table, capacity: limits } as never)).toThrow('"capacities"?');
  }
});
