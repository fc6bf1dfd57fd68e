/** Prices and ranges as rows of plain values, for the sheet and the formulas. Words stand where a number cannot. */
import type { Analysis, Margin } from "../../core/analysis/sensitivity";
import { ProblemError } from "../../core/errors";
import { tidy } from "../../core/model/decimals";
import { SHEET_ROWS } from "../../cells/sheet/area";
import type { LabelledProblem } from "../../input/labelled";
import { routeValues, type Values } from "../plan/shipments";
import { counted, moneyWord } from "../words";

type Value = Values[number][number];

export type ConstraintKind = "supply" | "demand";

/** Routes are numbered source x destinations + destination. */
export interface Route {
  readonly source: number;
  readonly destination: number;
  readonly cost: number;
}

const SURE_DIGITS = 14;

export const MARGIN_TITLES = ["One more unit", "Holds up to", "One less unit", "Holds down to"] as const;

function shown(value: number, infinite: string): Value {
  if (Number.isInteger(value)) return value + 0;
  return Number.isFinite(value) ? tidy(value) : infinite;
}

function marginCells({ more, upTo, less, downTo }: Margin, stated: number): Value[] {
  const pair = (change: number, end: number): Value[] =>
    Number.isFinite(change) ? [shown(change, ""), shown(end, "no limit")] : ["no plan", ""];
  return [...pair(more, upTo), ...(stated === 0 ? ["", ""] : pair(less, downTo))];
}

/** For each place on one side: its name, its supply or demand, what the plan moves of that, and its margins. */
export function placeRows(table: LabelledProblem, analysis: Analysis, side: ConstraintKind): Values {
  const { unusedSupply, unmetDemand } = analysis.plan;
  const [names, left] = side === "supply" ? [table.sources, unusedSupply] : [table.destinations, unmetDemand];
  const moved = new Float64Array(names.length);
  for (const { source, destination, quantity } of analysis.plan.shipments) {
    moved[side === "supply" ? source : destination] += quantity;
  }
  return names.map((name, at) => {
    const stated = table.problem[side][at];
    return [name, stated, left[at] === 0 ? stated : tidy(moved[at]), ...marginCells(analysis[side][at], stated)];
  });
}

export function priceValues(table: LabelledProblem, analysis: Analysis): Values {
  const rows = (side: ConstraintKind, role: string): Values =>
    placeRows(table, analysis, side).map(([name, ...figures]) => [name, role, ...figures]);
  const titles = ["Place", "Side", "Quantity", "Moved", ...MARGIN_TITLES];
  return [titles, ...rows("supply", "Supply"), ...rows("demand", "Demand")];
}

function reducedCostCell(value: number): Value {
  return Number.isNaN(value) ? "closed" : shown(value, "no plan");
}

export function reducedCostValues(table: LabelledProblem, { reducedCosts }: Analysis): Values {
  const width = table.destinations.length;
  return routeValues(table, (source, destination) => reducedCostCell(reducedCosts[source * width + destination]));
}

export function routeAt({ problem, destinations }: LabelledProblem, route: number): Route {
  const [source, destination] = [Math.floor(route / destinations.length), route % destinations.length];
  return { source, destination, cost: problem.costs[source][destination] ?? 0 };
}

/** What the plan ships, by route. */
function quantitiesOf({ plan, demand, reducedCosts }: Analysis): Float64Array {
  const quantities = new Float64Array(reducedCosts.length);
  for (const { source, destination, quantity } of plan.shipments) {
    quantities[source * demand.length + destination] = quantity;
  }
  return quantities;
}

/**
 * Takes a unit cost back to the figure in the user's table, by undoing the rate and the source's own cost. Null if the
 * two are the same, and at a rate of 0, where the figure makes no difference.
 */
export function ownFigures(
  { costParts }: LabelledProblem,
  { objective }: Analysis,
): ((source: number, unitCost: number) => number) | null {
  if (!costParts || costParts.rate === 0) return null;
  const { rate = 1, sourceCosts } = costParts;
  const sign = objective === "max" ? -1 : 1;
  return (source, unitCost) => {
    if (!Number.isFinite(unitCost)) return unitCost;
    const own = sign * (sourceCosts?.[source] ?? 0);
    // A difference keeps only the digits that the larger of its terms has.
    const places = SURE_DIGITS - Math.ceil(Math.log10(Math.max(Math.abs(unitCost), Math.abs(own), 1e-80)));
    return tidy(Number((unitCost - own).toFixed(Math.max(0, places))) / rate);
  };
}

export function routeTitles(table: LabelledProblem, analysis: Analysis): string[] {
  const money = moneyWord(analysis.objective);
  if (ownFigures(table, analysis))
    return ["From", "To", "Quantity", "In your table", "Reduced cost", "Lowest", "Highest"];
  return ["From", "To", "Quantity", `Unit ${money}`, "Reduced cost", `Lowest ${money}`, `Highest ${money}`];
}

/** One row for each of the given open routes, under `routeTitles`. */
export function routeRows(table: LabelledProblem, analysis: Analysis, routes: readonly number[]): Values {
  const { reducedCosts, lowCosts, highCosts } = analysis;
  const quantities = quantitiesOf(analysis);
  const figureOf = ownFigures(table, analysis) ?? ((_, unitCost) => unitCost);
  return routes.map((route) => {
    const { source, destination, cost } = routeAt(table, route);
    const range = [lowCosts[route], highCosts[route]].map((end) => shown(figureOf(source, end), "no limit"));
    const ends = [table.sources[source], table.destinations[destination]];
    return [...ends, quantities[route], figureOf(source, cost), reducedCostCell(reducedCosts[route]), ...range];
  });
}

/** One row an open route, by source and then destination. */
export function costRangeValues(table: LabelledProblem, analysis: Analysis): Values {
  const open: number[] = [];
  analysis.reducedCosts.forEach((value, route) => Number.isNaN(value) || open.push(route));
  if (open.length >= SHEET_ROWS) {
    const size = `The table has ${counted(open.length, "open route")}, more than a sheet can list`;
    throw new ProblemError("too-large", `${size}. Use Sensitivity in the pane, which lists those that matter most.`);
  }
  return [routeTitles(table, analysis), ...routeRows(table, analysis, open)];
}

/**
 * The open routes that the plan does not use: how many there are, and up to `most` of them, nearest to paying first.
 * `gapOf` is how far a route's unit cost must improve before it pays.
 */
export function unusedRoutes(
  analysis: Analysis,
  most: number,
): { count: number; nearest: number[]; gapOf: (route: number) => number } {
  const { reducedCosts, objective } = analysis;
  const turning = objective === "max" ? analysis.highCosts : analysis.lowCosts;
  const quantities = quantitiesOf(analysis);
  // A route with no capacity has a reduced cost, but no unit cost would bring it into use.
  const gapOf = (route: number): number => (Number.isFinite(turning[route]) ? Math.abs(reducedCosts[route]) : Infinity);
  const nearest: number[] = [];
  const trim = (): void => void nearest.sort((a, b) => gapOf(a) - gapOf(b) || a - b).splice(most);
  let [count, bar] = [0, NaN];
  for (let route = 0; route < quantities.length; route++) {
    if (quantities[route] > 0 || Number.isNaN(reducedCosts[route])) continue;
    count++;
    if (gapOf(route) >= bar || nearest.push(route) < 2 * most) continue;
    trim();
    bar = gapOf(nearest[most - 1]);
  }
  trim();
  return { count, nearest, gapOf };
}
