/** What a planner should take from the prices and ranges, in a few sentences. */
import { type Analysis, isOneSided } from "../../core/analysis/sensitivity";
import { tidy } from "../../core/model/decimals";
import type { LabelledProblem } from "../../input/labelled";
import { ownFigures, routeAt, unusedRoutes } from "./sensitivity-values";
import { counted, moneyWord, numberText } from "../words";

/** The side that is left over, if either is. */
export function excessOf({ plan }: Analysis): "supply" | "demand" | null {
  if (plan.unusedSupply.some((left) => left > 0)) return "supply";
  return plan.unmetDemand.some((left) => left > 0) ? "demand" : null;
}

export function sensitivityFindings(table: LabelledProblem, analysis: Analysis): string[] {
  return [
    supplyFinding(table, analysis),
    demandFinding(table, analysis),
    routeFinding(table, analysis),
    capacityFinding(table, analysis),
    analysis.unique
      ? "This is the only optimal plan."
      : `Other plans have the same total ${moneyWord(analysis.objective)}, so you have a choice.`,
    sidesFinding(analysis),
    analysis.exact
      ? ""
      : "This table has too many ties to find every range in full. The prices are exact, and each range is safe " +
        "but may be narrower than the true one, so an unused route may be further from paying than it looks.",
  ].filter(Boolean);
}

/** The first of the finite changes that is best for the objective, or worst. -1 if none is finite. */
function extreme({ objective }: Analysis, changes: ArrayLike<number>, which: "best" | "worst" = "best"): number {
  const sign = (objective === "max") === (which === "best") ? 1 : -1;
  let found = -1;
  for (let at = 0; at < changes.length; at++) {
    if (Number.isFinite(changes[at]) && (found < 0 || sign * changes[at] > sign * changes[found])) found = at;
  }
  return found;
}

function helps({ objective }: Analysis, change: number): boolean {
  return objective === "max" ? change > 0 : change < 0;
}

/** `saves 3`, `adds 3 to the cost`. */
function effect({ objective }: Analysis, change: number): string {
  if (change === 0) return "changes nothing";
  const size = numberText(Math.abs(change));
  if (objective === "max") return change > 0 ? `earns ${size}` : `loses ${size}`;
  return change < 0 ? `saves ${size}` : `adds ${size} to the cost`;
}

const gainWord = ({ objective }: Analysis): string => (objective === "max" ? "earns" : "saves");

function supplyFinding({ sources, problem }: LabelledProblem, analysis: Analysis): string {
  const prices = analysis.supply.map(({ more }) => more);
  const best = extreme(analysis, prices);
  if (best < 0) return "Demand exceeds supply, but the open routes could not carry more from any source.";
  const { more, upTo } = analysis.supply[best];
  if (helps(analysis, more)) {
    const units = upTo === Infinity ? "" : `, for up to ${numberText(tidy(upTo - problem.supply[best]))} more`;
    return `More supply ${gainWord(analysis)} the most at ${sources[best]}: ${numberText(Math.abs(more))} a unit${units}.`;
  }
  if (excessOf(analysis) !== "demand") return "More supply at any one source would not improve the total.";
  const place = `It is best added at ${sources[best]}, where one more unit ${effect(analysis, more)}`;
  return `Demand exceeds supply, so any more supply gets shipped. ${place}.`;
}

function demandFinding({ destinations }: LabelledProblem, analysis: Analysis): string {
  const excess = excessOf(analysis);
  if (excess === "demand") return "";
  // With equal totals more demand goes unmet, so it is the last unit served that says what a destination costs.
  const changes = analysis.demand.map(({ more, less }) => (excess ? more : -less));
  const at = extreme(analysis, changes, analysis.objective === "max" ? "best" : "worst");
  if (at < 0 || destinations.length === 1) return "";
  const most = analysis.objective === "max" ? "most profitable" : "dearest";
  const unit = excess
    ? `one more unit ${effect(analysis, changes[at])}`
    : `one unit less ${effect(analysis, -changes[at])}`;
  return `Demand is ${most} to serve at ${destinations[at]}, where ${unit}.`;
}

function routeName(table: LabelledProblem, route: number): string {
  const { source, destination } = routeAt(table, route);
  return `${table.sources[source]} to ${table.destinations[destination]}`;
}

function routeFinding(table: LabelledProblem, analysis: Analysis): string {
  const { nearest, gapOf } = unusedRoutes(analysis, 1);
  const [route] = nearest;
  const { objective, exact } = analysis;
  if (route === undefined) return "";
  if (gapOf(route) === Infinity) return `No unused route would pay, whatever its unit ${moneyWord(objective)}.`;
  const lead = `The unused route ${exact ? "nearest" : "that looks nearest"} to paying is ${routeName(table, route)}`;
  if (gapOf(route) === 0) return exact ? `${lead}: it could be used with no change in the total.` : `${lead}.`;
  const [move, past, ends] =
    objective === "max" ? ["rise", "above", analysis.highCosts] : ["fall", "below", analysis.lowCosts];
  const { source, cost } = routeAt(table, route);
  const figureOf = ownFigures(table, analysis);
  const [now, needed] = [cost, ends[route]].map((unitCost) => numberText(figureOf?.(source, unitCost) ?? unitCost));
  const what = figureOf ? "figure in your table" : `unit ${moneyWord(objective)}`;
  return `${lead}: its ${what} would have to ${move} from ${now} to ${past} ${needed}.`;
}

function capacityFinding(table: LabelledProblem, analysis: Analysis): string {
  if (!table.problem.capacities) return "";
  const route = extreme(analysis, analysis.reducedCosts);
  const change = analysis.reducedCosts[route];
  if (!helps(analysis, change)) return "More capacity on any one route would not improve the total.";
  return `More capacity ${gainWord(analysis)} the most on ${routeName(table, route)}: ${numberText(Math.abs(change))} a unit.`;
}

function sidesFinding(analysis: Analysis): string {
  const consequence = "one unit less does not simply undo one unit more";
  if (excessOf(analysis) === null) {
    const also = analysis.degenerate ? " The optimum is also degenerate." : "";
    const why = "Supply equals demand, so more supply leaves some unused and more demand leaves some unmet";
    return `${why}. Prices are therefore one-sided: ${consequence}.${also}`;
  }
  if (!analysis.degenerate) return "";
  const count = analysis.supply.filter(isOneSided).length + analysis.demand.filter(isOneSided).length;
  if (count === 0) return "The optimum is degenerate, but every price holds in both directions.";
  return `The optimum is degenerate, so prices are one-sided at ${counted(count, "place")}, where ${consequence}.`;
}
