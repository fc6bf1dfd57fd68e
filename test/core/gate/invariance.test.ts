/** A huge number for "no limit", or a change of units, must change every engine's answer only as it should. */

import { designNetwork, shipMost, shipMostNetwork, solve, solveNetwork } from "../../../src";
import { planNetwork } from "../../../src/core/chain/plan-network";
import { ModelBuilder } from "../../../src/core/linear/model";
import { solveLinear } from "../../../src/core/linear/solve";
import { STARTING_METHODS } from "../../../src/core/methods/registry";
import { marketOf } from "../../../src/core/sites/lagrangian/market";
import { Tree } from "../../../src/core/sites/lagrangian/tree";
import { siteProblem } from "../../../src/core/sites/problem";
import { Search } from "../../../src/core/sites/search";
import { equivalentTable } from "../../../src/core/sparse/equivalent";
import { indexNetwork } from "../../../src/core/sparse/indexed";
import { randomNetwork } from "../../support/networks";
import { randomProblem } from "../../support/problems";
import { seeded, seeds } from "../../support/random";
import { randomStage } from "../sites/support";

/** A demand that may go unmet, and is so large that a customer who takes it all could take any amount. */
const ANY_AMOUNT = 3000;

const REFUSED = "refused, as it may be";

const QUANTITIES = ["supply", "demand", "throughput", "capacity", "minimum", "capacities", "minimums", "fixedCost"];
const COSTS = ["cost", "costs", "unitCost", "shortageCost", "fixedCost"];

/** Draws the numbers that stand for no limit: one for the whole problem, or a new one each time. */
function hugeNumbers({ between, chance, next, pick }) {
  const draw = () => pick([10 ** between(6, 30), 10 ** between(7, 15) - 1, 10 ** (6 + 24 * next())]);
  const same = draw();
  return chance(0.5) ? draw : () => same;
}

function times(data, fields, factor, isScaled = false) {
  if (typeof data === "number") return isScaled ? data * factor : data;
  if (Array.isArray(data)) return data.map((item) => times(item, fields, factor, isScaled));
  if (typeof data !== "object" || data === null) return data;
  const entries = Object.entries(data);
  return Object.fromEntries(entries.map(([key, value]) => [key, times(value, fields, factor, fields.includes(key))]));
}

/** `draw` gives a problem and its twin with huge numbers, and `engine` gives a problem's total. */
async function expectInvariance(count, draw, engine) {
  const outcomeOf = async (problem, seed) =>
    (async () => engine(problem, seed))().catch((error) => error.code ?? error);
  const faults = [];
  let solved = 0;
  for (const seed of seeds(count)) {
    const random = seeded(seed + 1e6);
    const { plain, huge } = draw(random, seed);
    const expected = await outcomeOf(plain, seed);
    // A huge limit does bind on a cycle that pays without one.
    if (expected === "unbounded") continue;
    expect([seed, typeof expected === "number" ? "infeasible" : expected]).toEqual([seed, "infeasible"]);
    if (typeof expected === "number") solved++;
    const factor = 10 ** random.between(-6, 9);
    for (const [change, problem, ratio] of [
      ["huge limits", huge, 1],
      [`quantities times ${factor}`, times(random.pick([plain, huge]), QUANTITIES, factor), factor],
      [`costs times ${factor}`, times(random.pick([plain, huge]), COSTS, factor), factor],
    ]) {
      const outcome = await outcomeOf(problem, seed);
      const isSame = outcome === expected || Math.abs(outcome / ratio - expected) <= 1e-9 * (Math.abs(expected) + 100);
      if (!isSame && outcome !== REFUSED)
        faults.push({ seed, change, expected, outcome, problem: JSON.stringify(problem) });
    }
  }
  expect(faults).toEqual([]);
  expect(solved).toBeGreaterThan(seeds(count).length / 5);
}

/** The first source has more than enough. Twice the demand is enough for it never to run out under any method. */
const tables = (limits) => (random, seed) => {
  const plain = randomProblem(seed, { capacities: limits, minimums: limits && random.chance(0.3) });
  const next = hugeNumbers(random);
  const huge = { ...plain, capacities: plain.capacities?.map((row) => row.map((limit) => limit ?? next())) };
  if (random.chance(0.3)) return { plain, huge };
  const [side, other] = random.pick([
    ["supply", "demand"],
    ["demand", "supply"],
  ]);
  const enough = 2 * Math.ceil(plain[other].reduce((sum, amount) => sum + amount, 1));
  return {
    plain: { ...plain, [side]: plain[side].with(0, enough) },
    huge: { ...huge, [side]: plain[side].with(0, next()) },
  };
};

function withHugeLimits(random, network) {
  const next = hugeNumbers(random);
  const limit = (value = Infinity) => (value === Infinity ? next() : value);
  const places = network.places.map((place) => ({
    ...place,
    ...(place.supply && { supply: limit(place.supply) }),
    ...(random.chance(0.5) && { throughput: limit(place.throughput) }),
    ...(place.demand === ANY_AMOUNT && { demand: next() }),
  }));
  const routes = network.routes.map((route) => ({ ...route, capacity: limit(route.capacity) }));
  return { plain: network, huge: { ...network, places, routes } };
}

function cyclicNetwork(random, size) {
  const part = () => random.pick([1, 1, 100, 3, 52]);
  const costDivisor = part();
  const amountDivisor = part();
  return randomNetwork(
    random,
    size,
    (whole) => whole / costDivisor,
    (whole) => whole / amountDivisor,
  );
}

const withoutSites = (network) => ({
  ...network,
  places: network.places.map((place) => ({ ...place, fixedCost: undefined })),
});

/** Some customers take any amount, unless that would let the plan gain without limit. */
function withCeilings(random, network) {
  const places = network.places.map((place) =>
    random.chance(0.15) ? { ...place, demand: ANY_AMOUNT, shortageCost: 0 } : place,
  );
  try {
    const { unmetDemand } = shipMostNetwork(withoutSites({ ...network, places }));
    const fills = places.some(({ demand }, at) => demand === ANY_AMOUNT && unmetDemand[at] < ANY_AMOUNT / 2);
    return fills ? network : { ...network, places };
  } catch {
    return network;
  }
}

const networks = (size) => (random) => withHugeLimits(random, withCeilings(random, cyclicNetwork(random, size)));

const siteNetworks = (minimums) => (random) => {
  const network = random.chance(0.3) ? randomStage(random, 4, 6) : cyclicNetwork(random, 7);
  if (network.places.some(({ demand }) => demand > 1e5)) return siteNetworks(minimums)(random);
  for (const route of minimums ? [] : network.routes) delete route.minimum;
  for (const place of network.places) if (random.chance(0.6)) place.fixedCost ??= random.between(0, 80);
  Object.assign(network.places[0], { fixedCost: 30, supply: 70 });
  return withHugeLimits(random, withCeilings(random, network));
};

/** The network as a person would model it in Solver: each limit is a row, and a site's throughput is its big M. */
function linearModelOf({ places, routes, objective }) {
  const builder = new ModelBuilder();
  const sign = objective === "max" ? -1 : 1;
  for (const { from, cost, minimum = 0, capacity = Infinity } of routes) {
    const { unitCost = 0 } = places.find(({ name }) => name === from);
    const flow = builder.addVariable({ cost: cost + sign * unitCost });
    builder.addRow(minimum, [[flow, 1]], capacity);
  }
  for (const { name, supply = 0, demand = 0, throughput = Infinity, shortageCost, fixedCost } of places) {
    const at = (end, factor) => routes.flatMap((route, flow) => (route[end] === name ? [[flow, factor]] : []));
    const made = [builder.addVariable({ upper: supply }), 1];
    const terms = [made, ...at("to", 1), ...at("from", -1)];
    if (shortageCost) terms.push([builder.addVariable({ cost: sign * shortageCost, upper: demand }), 1]);
    builder.addRow(shortageCost === 0 ? 0 : demand, terms as never, demand);
    if (fixedCost === undefined) builder.addRow(0, at("from", 1), throughput);
    else {
      const open = builder.addVariable({ cost: sign * fixedCost, upper: 1, integer: true });
      builder.addRow(-Infinity, [...at("from", 1), [open, -throughput]], 0);
    }
  }
  return builder.build(objective);
}

/** Every site needs a big M, and in the plain twin a modest one. */
function bigMNetworks(random) {
  const { plain, huge } = siteNetworks(true)(random);
  const next = hugeNumbers(random);
  const needsM = (at) => plain.places[at].fixedCost !== undefined && plain.places[at].throughput === undefined;
  const withM = (network, bigM) => ({
    ...network,
    places: network.places.map((place, at) => (needsM(at) ? { ...place, throughput: bigM() } : place)),
  });
  try {
    solveNetwork(withoutSites(plain));
  } catch (error) {
    if (error.code === "unbounded") return bigMNetworks(random);
  }
  return { plain: withM(plain, () => ANY_AMOUNT), huge: withM(huge, next) };
}

const proven = ({ status, total }) => (status === "optimal" ? total : status);

test("the dense simplex", async () => {
  await expectInvariance(75, tables(true), (table) => solve(table, { method: "optimal" }).total);
  await expectInvariance(25, tables(true), (table) => shipMost(table).total);
});

test("the starting methods", async () => {
  await expectInvariance(100, tables(false), (table, seed) => {
    return solve(table, { method: STARTING_METHODS[seed % STARTING_METHODS.length].id }).total;
  });
});

test("the sparse simplex", async () => {
  await expectInvariance(150, networks(12), (network) => solveNetwork(network).total);
  await expectInvariance(50, networks(30), (network) => shipMostNetwork(network).total);
});

test("a network's equivalent table", async () => {
  await expectInvariance(50, networks(8), (network) => {
    solveNetwork(network);
    const table = equivalentTable(indexNetwork(network));
    table.toNetworkPlan(solve(table.problem));
    return table.toNetworkPlan(solve(table.problem, { method: "optimal" })).total;
  });
});

test("the site search by HiGHS", async () => {
  await expectInvariance(15, siteNetworks(true), async (network, seed) =>
    proven(await designNetwork(network, { singleSource: seed % 4 === 0 })),
  );
});

test("both site searches, with huge costs for routes that may not be used and demand that must be met", async () => {
  const engine = async (network) => proven(await designNetwork(network));
  const draw = (random, seed) => {
    const plain = seed % 4 ? siteNetworks(true)(random).plain : randomStage(random, 6, 30);
    const next = hugeNumbers(random);
    const isSmall = plain.places.every(({ demand = 0 }) => demand < 1e5);
    try {
      solveNetwork(withoutSites(plain));
    } catch {
      return draw(random, seed);
    }
    if (!isSmall) return draw(random, seed);
    const places = plain.places.map((place) => ({ ...(random.chance(0.3) && { shortageCost: next() }), ...place }));
    const sign = plain.objective === "max" ? -1 : 1;
    const barred = plain.routes
      .filter(() => random.chance(0.2))
      .map(({ from }) => ({ from, to: random.pick(places).name, cost: sign * next() }));
    return { plain, huge: { ...plain, places, routes: [...plain.routes, ...barred] } };
  };
  await expectInvariance(10, draw, engine);
});

test("supply chains", async () => {
  await expectInvariance(10, siteNetworks(true), async (network, seed) => {
    const { places, ...rest } = seed % 2 ? network : withoutSites(network);
    const stocked = places.map((place, at) => (at === 1 ? { ...place, holdingCost: 0 } : place));
    return proven(await planNetwork({ ...rest, places: stocked, periods: ["May", "June"] }));
  });
});

test("linear and integer models", async () => {
  await expectInvariance(12, bigMNetworks, async (network) => {
    const model = linearModelOf(network);
    // HiGHS takes no coefficient of 1e15, so such an M is an error where the other rows do not bound it.
    const isVast = model.entryValue.some((value) => Math.abs(value) >= 1e15);
    const result = await solveLinear(model).catch((error) => Promise.reject(isVast ? { code: REFUSED } : error));
    return result.status === "optimal" ? result.solution.objective : result.status;
  });
});

test("the site search by Lagrangian relaxation", async () => {
  await expectInvariance(15, siteNetworks(false), async (network) => {
    solveNetwork(withoutSites(network));
    const search = new Search(siteProblem(indexNetwork(network), {}), {});
    const tree = new Tree(search, marketOf(search.problem));
    await tree.start();
    await tree.branch(Infinity);
    return proven(search.design);
  });
});
