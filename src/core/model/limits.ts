/** The capacities and minimums of routes, checked and laid out on the balanced table. */

import type { LimitTable, Shape } from "./types";
import type { Problem } from "../problem";
import { placesOf } from "./decimals";
import { badValue } from "./validate";

/** A 32-bit float holds every whole number up to this, and `Infinity` too. */
const LARGEST_NARROW = 2 ** 24;

interface Survey {
  readonly field: "capacities" | "minimums";
  /** The decimal places that the limits need. */
  readonly places: number;
  readonly largest: number;
  /** Whether every limit is a whole number as it stands, with no binary noise. */
  readonly whole: boolean;
}

/** Checks a table of limits. Gives `null` if it limits nothing. */
export function surveyLimits(problem: Problem, field: Survey["field"]): Survey | null {
  const table = problem[field] ?? [];
  const none = field === "capacities" ? Infinity : 0;
  let places = 0;
  let largest = -1;
  let whole = true;
  for (let source = 0; source < table.length; source++) {
    const row = table[source];
    for (let destination = 0; destination < row.length; destination++) {
      const value = row[destination];
      if (value === null || value === none) continue;
      if (!Number.isFinite(value) || value < 0) throw badValue({ field, source, destination }, value);
      if (value > largest) largest = value;
      if (Number.isInteger(value)) continue;
      whole = false;
      if (places !== Infinity) places = placesOf(value, places);
    }
  }
  return largest < 0 ? null : { field, places, largest, whole };
}

/** Lays a table of limits out on the balanced table. `scaled` makes a limit whole, and is `null` if all are already. */
export function readLimits(
  problem: Problem,
  { field, largest }: Survey,
  shape: Shape,
  scaled: ((value: number) => number) | null,
): LimitTable {
  const table = problem[field] ?? [];
  const size = shape.rows * shape.columns;
  const limits = (scaled?.(largest) ?? largest) <= LARGEST_NARROW ? new Float32Array(size) : new Float64Array(size);
  if (field === "capacities") limits.fill(Infinity);
  for (let source = 0; source < table.length; source++) {
    const row = table[source];
    for (let destination = 0; destination < row.length; destination++) {
      const value = row[destination];
      if (value !== null) limits[source * shape.columns + destination] = scaled ? scaled(value + 0) : value + 0;
    }
  }
  return limits;
}

/** Refuses a minimum on a closed route or above its capacity. That is a slip in one cell, so it counts as bad input. */
export function checkMinimums(
  problem: Problem,
  shape: Shape,
  minimums: LimitTable,
  capacities: LimitTable | null,
): void {
  for (let cell = 0; cell < minimums.length; cell++) {
    if (minimums[cell] === 0) continue;
    const [source, destination] = [Math.floor(cell / shape.columns), cell % shape.columns];
    let remedy = "";
    if (problem.costs[source][destination] === null) remedy = "The route is closed: open it, or remove the minimum.";
    else if (capacities && minimums[cell] > capacities[cell]) {
      remedy = `The route's capacity is only ${problem.capacities?.[source][destination]}: raise it, or lower the minimum.`;
    }
    if (remedy) {
      throw badValue({ field: "minimums", source, destination }, problem.minimums?.[source][destination], remedy);
    }
  }
}
