/**
 * A graph as a transportation problem or a supply network. Each is given only where its optimal plans are optimal for
 * the model too. Whatever cannot be shown to be so is left to be solved as written.
 */

import { tidy } from "../../core/model/decimals";
import { sum } from "../../core/model/totals";
import type { Network, Place } from "../../core/sparse/network";
import { MAX_ROUTES, type Objective, type Problem } from "../../core/problem";
import type { Box } from "../../cells/sheet/area";
import { type Graph, type Interval, isNoGain } from "./graph";

/** A table with fewer of its routes open than this share is a network, unless it is small. */
const LEAST_DENSITY = 0.25;
const SMALL_TABLE = 250_000;

/** Whether the values add up to 0 but for rounding. */
function cancel(values: readonly number[]): boolean {
  const scale = sum(values.map(Math.abs));
  return scale < Infinity && Math.abs(sum(values)) <= 1e-13 * scale;
}

/** Each node's net outflow. These add up to 0, so limits that do so too must all be met exactly. */
function balancesOf({ nodes }: Graph): Interval[] {
  const lowers = nodes.map((node) => (node.in.length > 0 ? node.lower : Math.max(0, node.lower)));
  const uppers = nodes.map((node) => (node.out.length > 0 ? node.upper : Math.min(0, node.upper)));
  const isCrossed = lowers.some((lower, node) => lower > uppers[node]);
  const exact = isCrossed ? undefined : [uppers, lowers].find(cancel);
  return nodes.map((_, node) => ({ lower: (exact ?? lowers)[node], upper: (exact ?? uppers)[node] }));
}

/** Whether some optimal plan sends nothing that the limits on its nodes do not demand. */
const isThrifty = ({ arcs }: Graph, objective: Objective): boolean =>
  arcs.every(({ cost, lower }) => lower === 0 && isNoGain(objective, cost));

export interface GraphTable {
  readonly problem: Problem;
  /** The nodes in the problem's order. */
  readonly sources: readonly number[];
  readonly destinations: readonly number[];
  /** For each source x destinations + destination, its variable or -1. */
  readonly variableOfRoute: Int32Array;
}

/** A table ships the lesser of its total supply and total demand. Gives the two where the model's optimum does so too. */
function amountsOf(graph: Graph, sends: Interval[], takes: Interval[], objective: Objective): number[][] | undefined {
  const isExact = ({ lower, upper }: Interval): boolean => lower === upper;
  const thrifty = isThrifty(graph, objective);
  const [uppers, lowers] = (["upper", "lower"] as const).map((end) => (side: Interval[]) => side.map((at) => at[end]));
  const isCovered = (need: number[], most: number[]): boolean =>
    sum(most) >= sum(need) || cancel([...most, ...need.map((amount) => -amount)]);
  const isCeiling = (side: Interval[]): boolean => side.every(({ lower, upper }) => lower === 0 && upper < Infinity);
  const draws = (on: Interval[], by: Interval[]): boolean =>
    isCeiling(on) && (thrifty || by.every(isExact)) && isCovered(lowers(by), uppers(on));

  if ([...sends, ...takes].every(isExact)) {
    return cancel([...uppers(sends), ...uppers(takes).map((amount) => -amount)])
      ? [uppers(sends), uppers(takes)]
      : undefined;
  }
  if (isCeiling(sends) && isCeiling(takes)) {
    // With nothing that must be shipped, the most is shipped only if a total says so, or every route is open and pays.
    const pays = graph.arcs.every(({ cost, upper }) => !isNoGain(objective, cost) && upper === Infinity);
    const isFull = pays && graph.arcs.length === sends.length * takes.length;
    const most = tidy(Math.min(sum(uppers(sends)), sum(uppers(takes))));
    return isFull || graph.total?.lower === most ? [uppers(sends), uppers(takes)] : undefined;
  }
  if (draws(sends, takes)) return [uppers(sends), lowers(takes)];
  return draws(takes, sends) ? [lowers(sends), uppers(takes)] : undefined;
}

/** Sources and destinations come in the order of their cells, whatever the order of the constraints. */
export function tableOf(graph: Graph, objective: Objective, cellOf: (node: number) => Box): GraphTable | undefined {
  const { nodes, arcs, total } = graph;
  const byCell = (a: number, b: number): number => cellOf(a).row - cellOf(b).row || cellOf(a).column - cellOf(b).column;
  const side = (own: "out" | "in"): number[] =>
    [...nodes.keys()].filter((node) => nodes[node][own].length > 0).sort(byCell);
  const [sources, destinations] = [side("out"), side("in")];
  const routes = sources.length * destinations.length;
  if (sources.length + destinations.length !== nodes.length || routes > MAX_ROUTES) return undefined;
  if (routes > SMALL_TABLE && arcs.length < routes * LEAST_DENSITY) return undefined;
  const balances = balancesOf(graph);
  if (balances.some(({ lower, upper }) => lower > upper)) return undefined;
  const takes = destinations.map((node) => ({ lower: 0 - balances[node].upper, upper: 0 - balances[node].lower }));
  const [supply, demand] =
    amountsOf(
      graph,
      sources.map((node) => balances[node]),
      takes,
      objective,
    ) ?? [];
  if (!supply) return undefined;
  const shipped = tidy(Math.min(sum(supply), sum(demand)));
  if (total && (shipped < total.lower || shipped > total.upper)) return undefined;

  const lineOf = new Map([sources, destinations].flatMap((lines) => lines.map((node, line) => [node, line] as const)));
  const matrix = (): (number | null)[][] => sources.map(() => new Array(destinations.length).fill(null));
  const costs = matrix();
  const limits: { capacities?: (number | null)[][]; minimums?: (number | null)[][] } = {};
  const variableOfRoute = new Int32Array(routes).fill(-1);
  for (const { variable, from, to, cost, lower, upper } of arcs) {
    const [row, column] = [lineOf.get(from)!, lineOf.get(to)!];
    if (costs[row][column] !== null || lower > upper) return undefined;
    costs[row][column] = cost;
    variableOfRoute[row * destinations.length + column] = variable;
    if (upper < Math.min(supply[row], demand[column])) (limits.capacities ??= matrix())[row][column] = upper;
    if (lower > 0) (limits.minimums ??= matrix())[row][column] = lower;
  }
  return { problem: { costs, supply, demand, objective, ...limits }, sources, destinations, variableOfRoute };
}

/** Its routes are the graph's arcs, in order. */
export function networkOf(graph: Graph, objective: Objective, names: readonly string[]): Network | undefined {
  const balances = balancesOf(graph);
  if (graph.total || balances.some(({ lower, upper }) => lower > upper)) return undefined;
  const isForced = cancel(balances.map(({ upper }) => upper));
  const thrifty = isThrifty(graph, objective);
  const places: Place[] = [];
  for (const [index, { lower, upper }] of balances.entries()) {
    const { out, mostOut, mostIn } = graph.nodes[index];
    const passesOn = lower === 0 && upper === 0;
    if (mostIn < Infinity && !passesOn) return undefined;
    const throughput = Math.min(mostOut, mostIn);
    const place = { name: names[index], ...(throughput < Infinity && { throughput }) };
    const needed = Math.min(0, upper);
    if (isForced || lower === needed || (thrifty && lower < needed)) {
      places.push({ ...place, ...(upper > 0 && { supply: upper }), ...(upper < 0 && { demand: -upper }) });
    } else if (out.length === 0 && upper === 0 && lower > -Infinity) {
      places.push({ ...place, demand: -lower, shortageCost: 0 });
    } else return undefined;
  }
  const routes = graph.arcs.map(({ from, to, cost, lower, upper }) => ({
    from: names[from],
    to: names[to],
    cost,
    ...(upper < Infinity && { capacity: upper }),
    ...(lower > 0 && { minimum: lower }),
  }));
  return { places, routes, objective };
}
