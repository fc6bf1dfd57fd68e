import { interchange } from "../../../src/core/groups/interchange";
import { arcNetwork } from "../../../src/core/groups/problem";
import { rangesOf, Switches } from "../../../src/core/groups/ranges";
import { GroupedSearch } from "../../../src/core/groups/search";
import { seeded, seeds } from "../../support/random";

const SITES = [...Array(6).keys()];
const CUSTOMERS = [...Array(9).keys()];

/** Sites without limits, so that each customer simply takes its cheapest open site. */
async function searchFromAllOpen(seed: number) {
  const { between } = seeded(seed);
  const rent = SITES.map(() => between(20, 90));
  const freight = SITES.map(() => CUSTOMERS.map(() => between(1, 60)));
  const arcs = [
    ...SITES.map((site) => [0, 1 + site, 0]),
    ...SITES.flatMap((site) => CUSTOMERS.map((at) => [1 + site, 1 + SITES.length + at, freight[site][at]])),
  ];
  const demand = Float64Array.from([0, ...SITES.map(() => 0), ...CUSTOMERS.map(() => 1)]);
  const network = arcNetwork(Array.from(demand.keys(), String), demand, {
    from: Int32Array.from(arcs, ([from]) => from),
    to: Int32Array.from(arcs, ([, to]) => to),
    cost: Float64Array.from(arcs, ([, , cost]) => cost),
    capacity: new Float64Array(arcs.length).fill(Infinity),
    minimum: new Float64Array(arcs.length),
  });
  network.supply[0] = Infinity;
  const problem = {
    network,
    blocks: [{ firstNode: 0, endNode: demand.length, firstArc: 0, endArc: arcs.length }],
    groups: [],
    decisions: SITES.map((site) => ({ cost: rent[site], lower: 0, upper: 1, arcs: [site] })),
  };
  const search = new GroupedSearch(problem, { check: () => {} });
  const [switches, ranges] = [new Switches(problem), rangesOf(problem)];
  const attempt = (setting) => search.tryRanges(setting);
  await attempt({ least: ranges.most, most: ranges.most });
  const totalOf = (open: number[]) =>
    open.reduce((sum, site) => sum + rent[site], 0) +
    CUSTOMERS.reduce((sum, at) => sum + Math.min(...open.map((site) => freight[site][at])), 0);
  return { search, totalOf, around: { switches, ranges, movable: SITES, attempt } };
}

test.each(seeds(10))("on seeded sites %i, it ends where no drop, add or swap would pay", async (seed) => {
  const { search, totalOf, around } = await searchFromAllOpen(seed);
  await interchange(search, around, Infinity);
  const open = SITES.filter((site) => search.best.choice[site] === 1);
  expect(search.loss).toBe(totalOf(open));
  const without = [open, ...open.map((dropped) => open.filter((site) => site !== dropped))];
  const neighbours = without.flatMap((kept) => [kept, ...SITES.map((added) => [...new Set([...kept, added])])]);
  expect(Math.min(...neighbours.map(totalOf))).toBe(search.loss);
});

test("with no time, it keeps the plan that it was given", async () => {
  const { search, around } = await searchFromAllOpen(0);
  const { best } = search;
  await interchange(search, around, 0);
  expect(search.best).toBe(best);
});
