import loadHighs from "highs";
import { ProblemError } from "../../../src/core/errors";
import type { Bottleneck } from "../../../src/core/sparse/bottleneck";
import type { Network } from "../../../src/core/sparse/network";
import { shipMostNetwork, solveNetwork } from "../../../src/core/sparse/solve";
import { networkFaults, networkProgramme, randomNetwork } from "../../support/networks";
import { seeded, seeds } from "../../support/random";
import { describeShared, sharedList } from "../../support/shared";

let highs: Awaited<ReturnType<typeof loadHighs>>;
beforeAll(async () => void (highs = await loadHighs()));

function attempt<T>(work: () => T): T | ProblemError {
  try {
    return work();
  } catch (error) {
    if (error instanceof ProblemError) return error;
    throw error;
  }
}

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

/** Adds up a bottleneck's two sides from the network, as its type describes them. */
function expectProof({ places, routes }: Network, why: Bottleneck) {
  const group = why.places.map((place) => places[place]);
  const firm = group.filter((place) => why.canShipLess && place.shortageCost === undefined);
  const ways =
    sum(why.capacities.map((route) => routes[route].capacity!)) +
    sum(why.throughputs.map((place) => places[place].throughput!));
  const forced = sum(why.minimums.map((route) => routes[route].minimum!));
  const lacking = why.kind === "demand";
  expect(why.needed).toBeCloseTo(forced + (lacking ? sum(firm.map((place) => place.demand ?? 0)) : 0), 8);
  expect(why.available).toBeCloseTo(ways + sum(group.map((place) => (lacking ? place.supply : place.demand) ?? 0)), 8);
  expect(why.shortfall).toBeGreaterThan(1e-6);
}

const whole = (n: number) => n;

test.each([
  ["whole numbers", whole, whole],
  ["decimals", (n: number) => n * 0.07, (n: number) => n * 0.1],
  ["sevenths and thirds", (n: number) => n / 7, (n: number) => n / 3],
])("agrees with HiGHS and proves each outcome, in %s", (_, cost, amount) => {
  const seen = new Set<string>();
  for (const seed of seeds(60)) {
    const network = randomNetwork(seeded(seed), 12, cost, amount);
    const oracle = highs.solve(networkProgramme(network), { presolve: "off" });
    const plan = attempt(() => solveNetwork(network));
    const status = plan instanceof ProblemError ? plan.code : "optimal";
    seen.add(status);
    expect([seed, status]).toEqual([seed, oracle.Status.toLowerCase()]);
    if (!(plan instanceof ProblemError)) {
      expect(plan.total).toBeCloseTo(oracle.ObjectiveValue, 6);
      expect(networkFaults(network, plan)).toEqual([]);
    } else if (plan.cycle) {
      const cycle = plan.cycle.map((route) => network.routes[route]);
      expect(cycle.map(({ to }) => to)).toEqual([...cycle.slice(1), cycle[0]].map(({ from }) => from));
      expect(cycle.filter(({ capacity }) => capacity !== undefined)).toEqual([]);
    } else {
      expectProof(network, plan.bottleneck!);
      const least = highs.solve(networkProgramme(network, "least"));
      expect(plan.bottleneck!.canShipLess).toBe(least.Status === "Optimal");
      const most = attempt(() => shipMostNetwork(network));
      if (most instanceof ProblemError) expect(most.code).toBe(least.Status === "Optimal" ? "unbounded" : "infeasible");
      else {
        expect(networkFaults(network, most)).toEqual([]);
        expect(most.total).toBeCloseTo(highs.solve(networkProgramme(network, least.ObjectiveValue)).ObjectiveValue, 5);
      }
    }
  }
  expect([...seen].sort()).toEqual(["infeasible", "optimal", "unbounded"]);
});

describeShared("published networks", () => {
  test("each has its known optimum", () => {
    for (const { id, network, optimal } of sharedList("data/flows.json")) {
      const plan = attempt(() => solveNetwork(network));
      expect([id, plan instanceof ProblemError ? null : plan.total]).toEqual([
        id,
        optimal && expect.closeTo(optimal, 6),
      ]);
      if (!(plan instanceof ProblemError)) expect(networkFaults(network, plan)).toEqual([]);
    }
  });
});
