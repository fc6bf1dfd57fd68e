/** Puts supplies, demands and route limits on one scale as whole numbers, so that every flow is exact. */

import { ProblemError } from "../errors";
import type { Problem } from "../problem";
import { LONGEST_DECIMAL, MOST_PLACES, placesOfAll, shift } from "./decimals";
import { checkMinimums, readLimits, surveyLimits } from "./limits";
import { sum } from "./totals";
import type { Quantities, Shape } from "./types";
import { badValue } from "./validate";

/** Rounded totals are equal when they differ by this fraction of the larger, plus a last digit for each line. */
const ROUNDING = 1e-13;

/** A total stays a little under 2 ** 53, which leaves room for rounding each quantity up. */
const LARGEST_TOTAL = 9e15;

export function readQuantities(problem: Problem): Shape & Quantities {
  const given = { supply: readLine(problem, "supply"), demand: readLine(problem, "demand") };
  const limits = [surveyLimits(problem, "capacities"), surveyLimits(problem, "minimums")];
  const needed = Math.max(
    placesOfAll(given.supply),
    placesOfAll(given.demand),
    ...limits.map((survey) => survey?.places ?? 0),
  );
  const { supply, demand, untrimmed } = trimVast(given.supply, given.demand, needed);
  const total = Math.max(sum(supply), sum(demand));
  if (total === Infinity) {
    throw new ProblemError(
      "invalid",
      "The quantities add up to more than a number can hold. Give them in larger units.",
    );
  }
  const quantityPlaces = Math.min(needed, placesWithin(total));
  const scaledTotal = shift(total, quantityPlaces);
  const exact = quantityPlaces === needed && (needed === 0 || scaledTotal < LONGEST_DECIMAL);
  const quantityTolerance = exact ? 0 : Math.ceil(scaledTotal * ROUNDING) + supply.length + demand.length;

  // Even a quantity that needs no decimal places may hold binary noise, as 1.1 * 100,000 does.
  const scaled = (value: number): number => Math.round(shift(value, quantityPlaces));
  const balanced = balance(supply.map(scaled), demand.map(scaled), quantityTolerance);
  const [capacities, minimums] = limits.map(
    (survey) => survey && readLimits(problem, survey, balanced, survey.whole && quantityPlaces === 0 ? null : scaled),
  );
  if (minimums) checkMinimums(problem, balanced, minimums, capacities);
  return { ...balanced, capacities, minimums, quantityPlaces, quantityTolerance, untrimmed };
}

function readLine(problem: Problem, field: "supply" | "demand"): Float64Array {
  const given = problem[field];
  const line = new Float64Array(given.length);
  for (let index = 0; index < line.length; index++) {
    const value = given[index];
    if (!Number.isFinite(value) || value < 0) {
      throw badValue(field === "supply" ? { field, source: index } : { field, destination: index }, value);
    }
    line[index] = value + 0;
  }
  return line;
}

function placesWithin(total: number): number {
  if (total === 0) return MOST_PLACES;
  return Math.min(Math.floor(Math.log10(LARGEST_TOTAL) - Math.log10(total)), MOST_PLACES);
}

/** Caps a huge quantity at twice what the other side can use, if scaling it would cost the others their digits. */
function trimVast(
  supply: Float64Array,
  demand: Float64Array,
  places: number,
): Pick<Quantities, "supply" | "demand" | "untrimmed"> {
  const [supplied, demanded] = [sum(supply), sum(demand)];
  const [larger, enough] = supplied > demanded ? [supply, 2 * demanded || 1] : [demand, 2 * supplied || 1];
  const fits = shift(Math.max(supplied, demanded), Math.min(places, MOST_PLACES)) < LONGEST_DECIMAL;
  if (fits || !larger.some((value) => value > 1000 * enough)) return { supply, demand, untrimmed: null };
  const trimmed = larger.map((value) => Math.min(value, enough));
  return larger === supply
    ? { supply: trimmed, demand, untrimmed: larger }
    : { supply, demand: trimmed, untrimmed: larger };
}

/** Adds a dummy line that takes the surplus. A surplus within `tolerance` comes off the largest quantity instead. */
function balance(
  supply: Float64Array,
  demand: Float64Array,
  tolerance: number,
): Shape & Pick<Quantities, "supply" | "demand"> {
  const [sources, destinations] = [supply.length, demand.length];
  const surplus = sum(supply) - sum(demand);
  let dummy: Shape["dummy"] = null;
  if (surplus > tolerance) [dummy, demand] = ["column", appended(demand, surplus)];
  else if (-surplus > tolerance) [dummy, supply] = ["row", appended(supply, -surplus)];
  else if (surplus !== 0) {
    const larger = surplus > 0 ? supply : demand;
    larger[larger.indexOf(larger.reduce((most, value) => Math.max(most, value)))] -= Math.abs(surplus);
  }
  return { sources, destinations, dummy, rows: supply.length, columns: demand.length, supply, demand };
}

function appended(line: Float64Array, value: number): Float64Array {
  const longer = new Float64Array(line.length + 1);
  longer.set(line);
  longer[line.length] = value;
  return longer;
}
