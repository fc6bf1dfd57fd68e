/** People write 999 for "no route". Such a cost is read as the number that it is, and a plan that pays it is flagged. */

import type { ChainPlan, Entry, Keys, SupplyChain, Varying } from "../../core/chain/chain";
import type { Problem, Shipment } from "../../core/problem";
import type { Network } from "../../core/sparse/network";
import { lossWarnings } from "../review/objective";
import type { LabelledProblem } from "../labelled";
import type { Diagnostic } from "../../cells/diagnostic";
import { counted, figure } from "../../cells/values/diagnostics";

/** How many times the dearest ordinary cost a number must be: a 999 or 1000, or any other. */
const [ROUND_GAP, OTHER_GAP] = [5, 100];

const isRound = (size: number): boolean => size >= 99 && /^(9+|10+|1e\+\d+)$/.test(String(size));

/**
 * The least size of a stand-in, or Infinity: where the costs jump by a wide gap, with at most three values above. The
 * search ends as soon as the dearest cost that is `paid` cannot be one of those three.
 */
function standInSize(costs: Problem["costs"], sign: number, paid: number): number {
  const top: number[] = [];
  let floor = 0;
  let ordinary = 0;
  for (const row of costs) {
    for (let column = 0; column < row.length; column++) {
      const size = sign * (row[column] ?? 0);
      if (-size > ordinary) ordinary = -size;
      if (size <= floor || top.includes(size)) continue;
      top.push(size);
      top.sort((a, b) => b - a).splice(4);
      floor = top[3] ?? 0;
      if (floor >= paid) return Infinity;
    }
  }
  const jumps = top.slice(0, 3).filter((size, rank) => {
    const below = Math.max(top[rank + 1] ?? 0, ordinary);
    return below > 0 && size >= (isRound(size) ? below * ROUND_GAP : Math.max(below * OTHER_GAP, 1000));
  });
  return Math.min(...jumps);
}

/** Gives every warning that a plan earns: for paying a stand-in cost, and for serving a place at a loss. */
export const planWarnings = (table: LabelledProblem, shipments: readonly Shipment[]): Diagnostic[] => [
  ...bigMWarnings(table, shipments),
  ...lossWarnings(table, shipments),
];

/** At most one warning. When the objective is "max", the stand-ins are hugely negative profits. */
function standInWarnings<Used>(
  { costs, objective }: Pick<Problem, "costs" | "objective">,
  used: readonly Used[],
  costOf: (route: Used) => number,
  nameOf: (route: Used) => string,
): Diagnostic[] {
  const sign = objective === "max" ? -1 : 1;
  const paid = used.reduce((dearest, route) => Math.max(dearest, sign * costOf(route)), 0);
  const least = standInSize(costs, sign, paid);
  const [first, ...others] = used.filter((route) => sign * costOf(route) >= least);
  if (!first) return [];
  const more = others.length > 0 ? `, and ${counted(others.length, "more such route")}` : "";
  const cost = Math.abs(costOf(first)) < 1e15 ? figure(costOf(first)) : costOf(first);
  const message =
    `The plan uses ${nameOf(first)} at ${cost} a unit${more}. That looks like a stand-in for "no route", ` +
    "but it counts in the total. To close a route, enter x as its cost.";
  return [{ message }];
}

export const bigMWarnings = (
  { problem, sources, destinations }: LabelledProblem,
  shipments: readonly Shipment[],
): Diagnostic[] =>
  standInWarnings(
    problem,
    shipments,
    ({ source, destination }) => problem.costs[source][destination] ?? 0,
    ({ source, destination }) => `${sources[source]} to ${destinations[destination]}`,
  );

/** `flows` has the quantity on each of the network's routes. */
export const networkWarnings = ({ routes, objective }: Network, flows: ArrayLike<number>): Diagnostic[] =>
  standInWarnings(
    { costs: [routes.map(({ cost }) => cost)], objective },
    routes.filter((_, route) => flows[route] > 0),
    ({ cost }) => cost,
    ({ from, to }) => `${from} to ${to}`,
  );

/** The entry that names the product beats the one that names the period, which beats the one that names neither. */
function costFor(cost: Varying, { product, period }: Keys): number {
  if (typeof cost === "number") return cost;
  const rank = (entry: Entry): number => (entry.product ? 2 : 0) + (entry.period ? 1 : 0);
  const fitting = cost.filter((entry) => (entry.product ?? product) === product && (entry.period ?? period) === period);
  return fitting.sort((a, b) => rank(b) - rank(a))[0]?.value ?? 0;
}

export function chainWarnings({ routes, objective }: SupplyChain, { shipments }: ChainPlan): Diagnostic[] {
  const sign = objective === "max" ? -1 : 1;
  const dearest = new Map<number, number>();
  for (const shipment of shipments) {
    const cost = costFor(routes[shipment.route].cost, shipment);
    if (sign * cost > sign * (dearest.get(shipment.route) ?? 0)) dearest.set(shipment.route, cost);
  }
  const costs: number[] = [];
  for (const { cost } of routes) {
    if (typeof cost === "number") costs.push(cost);
    else for (const { value } of cost) costs.push(value);
  }
  return standInWarnings(
    { costs: [costs], objective },
    [...dearest],
    ([, cost]) => cost,
    ([route]) => `${routes[route].from} to ${routes[route].to}`,
  );
}
