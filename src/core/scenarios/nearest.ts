/**
 * Of a network's best plans, the one nearest to a base plan, so that a scenario shows only the changes that it forces.
 *
 * Model: minimise the cost first, and the sum of |flow - base flow| second. Each route that the base uses is split into
 * two parallel routes. The part up to the base flow is a little cheaper than the route, and the rest a little dearer.
 * Two plans differ by cycles, a cycle has at most one route for each place, and its true cost is a whole number of the
 * costs' last decimal place. So a nudge below that unit divided by the number of places can only ever break ties.
 */

import { ProblemError } from "../errors";
import { placesOfAll, tidy } from "../model/decimals";
import type { Network, NetworkPlan, Route } from "../sparse/network";
import { shipMostNetwork, solveNetwork } from "../sparse/solve";

/** Costs that are not short decimals have no last place. They are nudged by this fraction of the smallest. */
const RELATIVE_NUDGE = 1e-11;

/** The optimum or, where demand cannot all be met, the best plan that meets as much of it as possible. */
export function bestPlan(network: Network): NetworkPlan {
  try {
    return solveNetwork(network);
  } catch (error) {
    if (error instanceof ProblemError && error.code === "infeasible") return shipMostNetwork(network);
    throw error;
  }
}

/** `base` has one flow for each route. It need not be feasible. */
export function nearestBestPlan(network: Network, base: readonly number[]): NetworkPlan {
  const { total } = bestPlan(network);
  const nudge = nudgeFor(network) * (network.objective === "max" ? -1 : 1);
  const kept: { route: Route; of: number }[] = [];
  const added = network.routes.map((route, at): Route => {
    const { cost, capacity = Infinity, minimum = 0 } = route;
    const share = Math.min(base[at], capacity);
    if (share <= minimum) return { ...route, cost: cost + nudge };
    kept.push({ route: { ...route, cost: cost - nudge, capacity: share }, of: at });
    return { ...route, cost: cost + nudge, capacity: tidy(capacity - share), minimum: 0 };
  });
  const plan = bestPlan({ ...network, routes: [...added, ...kept.map(({ route }) => route)] });
  const flows = plan.flows.slice(0, added.length);
  kept.forEach(({ of }, at) => (flows[of] = tidy(flows[of] + plan.flows[added.length + at])));
  return { total, flows, unusedSupply: plan.unusedSupply, unmetDemand: plan.unmetDemand };
}

function nudgeFor({ places, routes }: Network): number {
  const atPlaces = places.flatMap(({ unitCost = 0, shortageCost = 0 }) => [unitCost, shortageCost]);
  const costs = Float64Array.from([...routes.map(({ cost }) => cost), ...atPlaces.filter(Number.isFinite)]);
  const smallest = costs.reduce((least, cost) => (cost === 0 ? least : Math.min(least, Math.abs(cost))), Infinity);
  const decimals = placesOfAll(costs);
  if (decimals === Infinity) return smallest * RELATIVE_NUDGE;
  // A place with a throughput counts twice, since a cycle may pass both its entry and its exit.
  return 10 ** -(decimals + Math.ceil(Math.log10(2 * places.length + 1)));
}
