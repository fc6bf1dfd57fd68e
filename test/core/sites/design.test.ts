import { indexNetwork } from "../../../src/core/sparse/indexed";
import { checkSitePlan } from "../../../src/core/sites/check";
import { siteCurve } from "../../../src/core/sites/curve";
import { design, designNetwork } from "../../../src/core/sites/design";
import { siteProblem } from "../../../src/core/sites/problem";
import { quickBaseline, searchedBaseline, siteUses } from "../../../src/core/sites/summary";
import { scatteredSites } from "../../support/sites";
import { bestByTrial } from "./support";

const COSTS = { Cork: [3, 6, 8, 16], Lyon: [10, 2, 12, 11], Graz: [14, 4, 4, 4] };
const DEMAND = { Malmö: 30, Hull: 60, Kiel: 30, Bari: 15 };

/** `changes` has the fields to replace, by place. */
function plants(changes = {}) {
  const places = [
    { name: "Cork", supply: 105, fixedCost: 900 },
    { name: "Lyon", supply: 115, fixedCost: 400 },
    { name: "Graz", supply: 110, fixedCost: 800 },
    ...Object.entries(DEMAND).map(([name, demand]) => ({ name, demand })),
  ];
  const routes = Object.entries(COSTS).flatMap(([from, costs]) =>
    Object.keys(DEMAND).map((to, at) => ({ from, to, cost: costs[at] })),
  );
  return { places: places.map((place) => ({ ...place, ...changes[place.name] })), routes };
}

const everyPlant = (change) => plants({ Cork: change, Lyon: change, Graz: change });
const problemOf = (network, rules = {}) => siteProblem(indexNetwork(network), rules);
const solved = async (network, rules) => design(problemOf(network, rules));

test("the plan names its sites, and its flows are clean", async () => {
  expect(await designNetwork(plants())).toEqual({
    status: "optimal",
    total: 1800,
    bound: 1800,
    open: ["Lyon", "Graz"],
    flows: [0, 0, 0, 0, 30, 60, 0, 0, 0, 0, 30, 15],
    unusedSupply: [105, 25, 65, 0, 0, 0, 0],
    unmetDemand: [0, 0, 0, 0, 0, 0, 0],
  });
});

test("a count works with no fixed costs and no capacities", async () => {
  const network = everyPlant({ fixedCost: undefined, supply: Infinity });
  expect(await designNetwork(network, { sites: 1 })).toMatchObject({ total: 840, open: ["Graz"] });
});

test("a site that the count opens pays, even if it is idle", async () => {
  const network = plants({ Cork: { unitCost: 100 } });
  expect(await designNetwork(network, { sites: 3 })).toMatchObject({ total: 2700, open: ["Cork", "Lyon", "Graz"] });
});

test("a small customer cannot leak through a huge site that is shut", async () => {
  const network = plants({ Hull: { demand: 6e9 }, Lyon: { supply: 1e30 }, Graz: { supply: 1e30, fixedCost: 300 } });
  const total = bestByTrial(network, {} as never);
  expect(await designNetwork(network)).toMatchObject({ status: "optimal", total, open: ["Lyon", "Graz"] });
});

test.each([1e-9, 1e12])("costs in units of %d give the same sites", async (unit) => {
  const { places, routes } = plants();
  const network = {
    places: places.map((place) => ({ ...place, fixedCost: place.fixedCost && place.fixedCost * unit })),
    routes: routes.map((route) => ({ ...route, cost: route.cost * unit })),
  };
  expect(await designNetwork(network)).toMatchObject({ status: "optimal", open: ["Lyon", "Graz"] });
});

describe("stopping", () => {
  const large = scatteredSites(1, 40, 100);

  test("with no time there is still a plan, and no claim", async () => {
    const { status, total, bound } = await designNetwork(large, { seconds: 0 });
    expect(status).toBe("stopped");
    expect(bound).toBeLessThan(total);
  });

  test.each([false, true])("an abort keeps the best plan so far (single sourcing: %s)", async (singleSource) => {
    const stop = new AbortController();
    const totals = [];
    const onProgress = ({ total }) => totals.push(total) && total < totals[0] && stop.abort();
    const found = await designNetwork(large, { singleSource, signal: stop.signal, onProgress });
    expect(found).toMatchObject({ status: "stopped", total: Math.min(...totals) });
    expect(found.total).toBeLessThan(totals[0]);
  });

  test("with no plan yet, it says why it stopped", async () => {
    await expect(designNetwork(large, { sites: 7, seconds: 0 })).rejects.toThrow("The time ran out before any plan");
    await expect(designNetwork(large, { sites: 7, signal: AbortSignal.abort("Mine") })).rejects.toBe("Mine");
  });
});

test.each([
  [
    plants(),
    { sites: 1 },
    "1 site cannot meet the demand: it is 135, and at best Lyon can send 115. It takes at least 2",
  ],
  [plants(), { sites: 4 }, "4 sites must be open, but there are only 3 to choose from"],
  [plants(), { sites: 1, forcedOpen: ["Cork", "Lyon"] }, "you have forced Cork and Lyon open"],
  [plants(), { forcedShut: ["Cork", "Lyon"] }, /With Cork and Lyon forced shut, .* \d+ short/],
  [everyPlant({ supply: 40 }), {}, /Malmö.*135.*120/],
  [everyPlant({ supply: 50 }), { singleSource: true }, "Hull needs 60 (its largest supplier, Cork, can send it 50)"],
  [
    plants({ Cork: { supply: 60 }, Lyon: { supply: 40 }, Graz: { supply: 40 } }),
    { singleSource: true },
    /fit.* is 5 short/,
  ],
])("an impossible problem names what is at fault (%#)", async (network, rules, message) => {
  await expect(solved(network, rules)).rejects.toThrow(message);
  await expect(solved(network, rules)).rejects.toMatchObject({ code: "infeasible" });
});

test.each([
  [{ sites: 1.5 }, "The number of sites is 1.5"],
  [{ sites: "2" }, 'the text "2"'],
  [{ sites: { least: 3, most: 2 } }, "cannot both hold"],
  [{ sites: { max: 2 } }, 'no setting "max"'],
  [{ seconds: -1 }, "The time limit is -1"],
  [{ singleSource: "yes" }, "Use true or false"],
])("%j is invalid", async (options, message) => {
  const fault = { code: "invalid", message: expect.stringContaining(message) };
  await expect(designNetwork(plants(), options as never)).rejects.toMatchObject(fault);
});

test("the check catches each kind of broken limit", async () => {
  const plan = await solved(plants(), {});
  const broken =
    (changes, rules = {}, planChanges = {}) =>
    () =>
      checkSitePlan(problemOf(plants(changes), rules), { ...plan, ...planChanges });
  expect(broken({})()).toBe(1800);
  expect(broken({ Lyon: { supply: 89 } })).toThrow("supply of Lyon (89)");
  expect(broken({ Hull: { demand: 61 } })).toThrow("demand of Hull (61)");
  expect(broken({ Graz: { throughput: 44 } })).toThrow("throughput of Graz");
  expect(broken({ Graz: { fixedCost: 801 } })).toThrow("its own total");
  expect(broken({}, { sites: 3 })).toThrow("number of sites");
  expect(broken({}, { forcedOpen: ["Cork"] })).toThrow("forced state of Cork");
  expect(broken({}, {}, { open: plan.open.map((open, place) => (place === 1 ? 0 : open)) })).toThrow(
    "Lyon sends nothing",
  );
  const flows = Float64Array.of(0, 0, 0, 0, 30, 50, 0, 0, 0, 10, 30, 15);
  expect(broken({}, { singleSource: true }, { flows })).toThrow("single sourcing of Hull");
});

test("the sites' costs add up to the total, and the baseline has all open", async () => {
  const problem = problemOf(plants());
  expect(siteUses(problem, await design(problem))).toMatchObject([
    { name: "Cork", open: false, load: 0, limit: 105, fixedCost: 0, variable: 0 },
    { name: "Lyon", open: true, load: 90, limit: 115, fixedCost: 400, variable: 420 },
    { name: "Graz", open: true, load: 45, limit: 110, fixedCost: 800, variable: 180 },
  ]);
  expect(quickBaseline(problem)).toEqual({ total: 2490, exact: true });
  const [tight, rules] = [plants({ Lyon: { supply: 50 } }), { singleSource: true }];
  const total = bestByTrial(tight, { ...rules, sites: 3 } as never);
  expect(await searchedBaseline(problemOf(tight, rules), 60)).toEqual({ total, exact: true });
});

test("the curve has the optimum for each count", async () => {
  expect(await siteCurve(problemOf(plants(), { sites: 3 }), { around: 2 })).toEqual([
    { sites: 1, status: "none" },
    { sites: 2, status: "optimal", total: 1800, bound: 1800, open: [1, 2] },
    { sites: 3, status: "optimal", total: 2490, bound: 2490, open: [0, 1, 2] },
  ]);
});

test("a paying cycle leaves no best plan only if the count lets its sites be open together", async () => {
  const route = (from, to, cost) => ({ from, to, cost });
  const network = {
    places: [
      { name: "Mill", supply: 50, fixedCost: 30 },
      { name: "Yard", supply: 50, fixedCost: 5 },
      { name: "Pit", supply: 50, fixedCost: 1 },
      { name: "Shop", demand: 10 },
    ],
    routes: [
      route("Mill", "Shop", 2),
      route("Yard", "Shop", 4),
      route("Pit", "Shop", 9),
      route("Mill", "Yard", -3),
      route("Yard", "Mill", 1),
    ],
  };
  expect(await designNetwork(network, { sites: 1 })).toMatchObject({ status: "optimal", total: 45, open: ["Yard"] });
  expect(await designNetwork(network, { sites: 2, forcedOpen: ["Pit"] })).toMatchObject({ total: 46 });
  await expect(designNetwork(network, { sites: 2 })).rejects.toMatchObject({ code: "unbounded" });
  await expect(designNetwork(network)).rejects.toMatchObject({ code: "unbounded" });
  expect(quickBaseline(problemOf(network, { sites: 1 }))).toBeUndefined();
});
