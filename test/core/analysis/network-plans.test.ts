import { checkPlan } from "../../../src/core/analysis/check";
import { furtherNetworkPlan, improveNetworkPlan } from "../../../src/core/analysis/network-plans";
import { pricePlan } from "../../../src/core/baseline/price";
import type { Network } from "../../../src/core/sparse/network";
import { solveNetwork } from "../../../src/core/sparse/solve";
import { solve } from "../../../src/core/solve";
import { labelledNetworkOf } from "../../../src/input/load/network/from-table";
import { networkFaults } from "../../support/networks";
import { seeded, seeds } from "../../support/random";
import { solvableNetwork } from "./networks";

const priced = (network: Network, flows: number[]) =>
  pricePlan(
    network,
    flows.flatMap((quantity, route) => (quantity > 1e-9 ? { route, quantity } : [])),
  );
const withCosts = (network: Network, costOf: (cost: number, route: number) => number): Network => ({
  ...network,
  routes: network.routes.map((route, at) => ({ ...route, cost: costOf(route.cost, at) })),
});

test("each move keeps a network's plan feasible and saves what it says, and together they reach the optimum", () => {
  let moves = 0;
  for (const seed of seeds(40)) {
    const network = solvableNetwork(seed);
    const { between } = seeded(seed);
    const sign = network.objective === "max" ? -1 : 1;
    const today = solveNetwork(withCosts(network, () => sign * between(2, 30))).flows;
    const before = priced(network, today).plan.total;
    const { nearest, reroutings } = improveNetworkPlan(network, today, true);
    expect(networkFaults(network, nearest)).toEqual([]);
    expect(nearest.total).toBe(solveNetwork(network).total);
    for (const { saving, changes } of reroutings) {
      const flows = [...today];
      for (const on of changes) if ("route" in on) flows[on.route] += on.change;
      const { plan, broken } = priced(network, flows);
      expect(broken).toEqual([]);
      expect(sign * (before - plan.total)).toBeCloseTo(saving, 6);
      moves++;
    }
    expect(reroutings.reduce((sum, { saving }) => sum + saving, 0)).toBeCloseTo(sign * (before - nearest.total), 6);
  }
  expect(moves).toBeGreaterThan(40);
});

test("a table and its network move as few units to the nearest optimum", () => {
  for (const seed of seeds(15)) {
    const { between } = seeded(seed);
    const problem = {
      costs: [0, 1, 2].map(() => [0, 1, 2, 3].map(() => between(1, 3))),
      supply: [20, 20, 25],
      demand: [10, 20, 15, 10],
    };
    const { shipments } = solve(problem, { method: "nwc" });
    const { network } = labelledNetworkOf({
      problem,
      sources: [..."ABC"],
      destinations: [..."WXYZ"],
      notices: [],
    });
    const flows = new Array(12).fill(0);
    for (const { source, destination, quantity } of shipments) flows[4 * source + destination] = quantity;
    const moved = ({ changes }: { changes: { from: number; to: number }[] }) =>
      changes.reduce((sum, { from, to }) => sum + Math.abs(to - from), 0);
    expect(moved(improveNetworkPlan(network, flows, true))).toBe(moved(checkPlan(problem, shipments)));
  }
});

test("a network has another optimal plan exactly when some nudge of a cost changes the optimum", () => {
  const counts = { only: 0, several: 0 };
  for (const seed of seeds(40)) {
    const network = solvableNetwork(seed);
    const { first, other } = furtherNetworkPlan(network);
    counts[other ? "several" : "only"]++;
    if (!other) {
      for (const route of network.routes.keys()) {
        for (const nudge of [-1 / 1024, 1 / 1024]) {
          const { flows } = solveNetwork(withCosts(network, (cost, at) => (at === route ? cost + nudge : cost)));
          expect(flows[route]).toBeCloseTo(first.flows[route], 9);
        }
      }
      continue;
    }
    expect(networkFaults(network, other)).toEqual([]);
    expect(other.total).toBe(first.total);
    expect(other).not.toEqual(first);
    const third = furtherNetworkPlan(network, [other.flows]).other;
    expect([first, other]).not.toContainEqual(third);
  }
  expect(Math.min(counts.only, counts.several)).toBeGreaterThan(5);
});
