import { indexNetwork } from "../../../src/core/sparse/indexed";
import { design, designNetwork } from "../../../src/core/sites/design";
import { Knapsack } from "../../../src/core/sites/lagrangian/knapsack";
import { marketOf } from "../../../src/core/sites/lagrangian/market";
import { Tree } from "../../../src/core/sites/lagrangian/tree";
import { siteProblem } from "../../../src/core/sites/problem";
import { Search } from "../../../src/core/sites/search";
import { randomNetwork } from "../../support/networks";
import { seeded, seeds } from "../../support/random";
import { describeShared, sharedList } from "../../support/shared";
import { bestByTrial, randomRules, randomStage } from "./support";

const problemOf = (network, rules) => siteProblem(indexNetwork(network), rules);
const noPlan = (error) => (error.code === "infeasible" ? undefined : Promise.reject(error));

/** Compares `solve` with trying everything, and checks that no bound on the way was beyond the optimum. */
async function compare(count, draw, solve) {
  let feasible = 0;
  for (const seed of seeds(count)) {
    const { network, rules } = draw(seeded(seed));
    const expected = bestByTrial(network, rules);
    const bounds = [];
    const onProgress = ({ bound }) => bounds.push(bound);
    const found = await (async () => solve(problemOf(network, rules), { onProgress }))().catch(noPlan);
    expect([seed, found?.status]).toEqual([seed, expected === null ? undefined : "optimal"]);
    if (expected === null) continue;
    feasible++;
    const excess = (value) => ((network.objective === "max" ? -1 : 1) * (value - expected)) / (Math.abs(expected) || 1);
    expect([seed, excess(found.total)]).toEqual([seed, expect.closeTo(0, 9)]);
    expect([seed, bounds.filter((bound) => excess(bound) > 1e-7)]).toEqual([seed, []]);
  }
  expect(feasible).toBeGreaterThan(seeds(count).length / 4);
}

const stages = (sites, customers, singleSource) => (random) => {
  const network = randomStage(random, sites, customers);
  network.places[0].fixedCost ??= 7;
  return { network, rules: { ...randomRules(random, network), singleSource } };
};

const networks =
  (size, singleSource, noMinimums = false) =>
  (random) => {
    const network = randomNetwork(random, size);
    if (noMinimums) for (const route of network.routes) delete route.minimum;
    // A capacity on each route that gains keeps the network bounded.
    const sign = network.objective === "max" ? -1 : 1;
    for (const route of network.routes) if (sign * route.cost < 1) route.capacity ??= 25;
    for (const place of network.places) if (random.chance(0.6)) place.fixedCost = random.between(0, 80);
    Object.assign(network.places[0], { fixedCost: 30, supply: 70 });
    return { network, rules: { ...randomRules(random, network), singleSource } };
  };

async function byTree(problem, options) {
  const search = new Search(problem, options);
  const tree = new Tree(search, marketOf(problem));
  await tree.start();
  await tree.branch(Infinity);
  return search.design;
}

describe("the optimum is the best of every subset of sites", () => {
  test("by HiGHS, in a single stage", () => compare(8, stages(4, 5, false), design));
  test("by HiGHS, in a network of any shape", () => compare(25, networks(6, false), design));
  test("by HiGHS, in a single stage with single sourcing", () => compare(6, stages(3, 3, true), design));
  test("by HiGHS, in a network with single sourcing", () => compare(15, networks(5, true), design));
  test("by the Lagrangian tree", () => compare(20, stages(5, 8, false), byTree));
  test("by the Lagrangian tree, in a network of any shape", () => compare(25, networks(7, false, true), byTree));
  test("by the Lagrangian tree, with single sourcing", () => compare(6, stages(3, 3, true), byTree));
});

test("the covering knapsack is the best of every subset of items", () => {
  const { between, chance } = seeded(1);
  const knapsack = new Knapsack();
  for (let trial = 0; trial < 200; trial++) {
    const sizes = Float64Array.from({ length: between(1, 8) }, () => (trial % 4 ? between(1, 30) : 10));
    const costs = sizes.map((size) => (chance(0.5) ? size + 2 : between(1, 30)));
    const need = between(1, 90);
    const totalOf = (values, has) => values.reduce((sum, value, item) => (has(item) ? sum + value : sum), 0);
    const costOf = (has) => (totalOf(sizes, has) >= need ? totalOf(costs, has) : Infinity);
    const subsets = Array.from({ length: 2 ** sizes.length }, (_, mask) => costOf((item) => mask & (1 << item)));
    const chosen = new Uint8Array(sizes.length);
    const bound = knapsack.solve([...sizes.keys()], costs, sizes, need, chosen);
    expect([bound, costOf((item) => chosen[item])]).toEqual([Math.min(...subsets), Math.min(...subsets)]);
  }
});

describeShared("published problems", () => {
  test.each(["cap44", "cap124", "holmberg-p41"])("%s is proved", async (name) => {
    const { network, singleSource, optimal } = sharedList("data/sites.json").find(({ id }) => id === name);
    const total = expect.closeTo(optimal, 4);
    expect(await designNetwork(network, { singleSource })).toMatchObject({ status: "optimal", total, bound: total });
  });
});
