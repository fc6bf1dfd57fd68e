/** Takes the caller's costs into one flat table, in the narrowest form that holds them exactly. */

import type { Costs, CostTable, Shape } from "./types";
import type { Problem } from "../problem";
import { placesOf, scaleAll, shift } from "./decimals";
import { badValue } from "./validate";

/** Costs below this magnitude go in 32 bits, with room to spare for differences. */
const NARROW_BOUND = 2 ** 28;
const NARROW_CLOSED = 2 ** 30 - 1;

/** Sums of eight whole numbers up to this are exact. */
const EXACT_BOUND = 2 ** 50;
const TOLERANCE = 1e-14;

/** The costs are multiplied by 10 ** `places` and rounded, or held as they are when `places` is `Infinity`. */
interface Format {
  readonly places: number;
  readonly narrow: boolean;
}

const AS_GIVEN: Format = { places: Infinity, narrow: false };

/** The largest magnitude in the rows that have been read so far, and whether any of them closes a route. */
interface Seen {
  bound: number;
  closed: boolean;
}

type Row = ArrayLike<number | null>;

/** Tries the narrowest format, and starts again in a wider one whenever a row does not fit. */
export function readCosts(problem: Problem, shape: Shape): Costs {
  const sign = problem.objective === "max" ? -1 : 1;
  let format = widen({ places: 0, narrow: true }, problem.costs[0], 0);
  let costs: CostTable | undefined;
  for (;;) {
    const Table = format.narrow ? Int32Array : Float64Array;
    if (!(costs instanceof Table)) costs = new Table(shape.rows * shape.columns);
    const seen = { bound: 0, closed: false };
    const misfit = fill(costs, problem.costs, shape.columns, format, sign, seen);
    if (misfit < 0) {
      const whole = format.places !== Infinity;
      return {
        costs,
        sign,
        costPlaces: whole ? format.places : 0,
        closed: closedIn(format),
        hasClosed: seen.closed,
        costBound: seen.bound,
        costTolerance: whole && seen.bound <= EXACT_BOUND ? 0 : TOLERANCE,
      };
    }
    const wider = widen(format, problem.costs[misfit], misfit);
    // A value on the very edge of being noise can pass `widen` and fail `fill`.
    format = wider.places === format.places && wider.narrow === format.narrow ? AS_GIVEN : wider;
  }
}

/** Returns the narrowest format, from `format` up, that holds a row. This is also where a bad cost is reported. */
function widen(format: Format, row: Row, source: number): Format {
  let { places } = format;
  let bound = 0;
  // Rows of every kind come here, so it reads a copy. `hasNull` explains why that matters.
  const values = Array.from(row);
  for (let destination = 0; destination < values.length; destination++) {
    const value = values[destination];
    if (value === null) continue;
    if (!Number.isFinite(value)) throw badValue({ field: "costs", source, destination }, value);
    if (places !== Infinity) places = placesOf(value, places);
    bound = Math.max(bound, Math.abs(value));
  }
  const scaled = places === Infinity ? Infinity : Math.round(shift(bound, places));
  return scaled === Infinity ? AS_GIVEN : { places, narrow: format.narrow && scaled < NARROW_BOUND };
}

/** Copies the rows into `costs`. Returns the first row that does not fit the format, or -1 if all do. */
function fill(
  costs: CostTable,
  rows: readonly Row[],
  columns: number,
  format: Format,
  sign: number,
  seen: Seen,
): number {
  const values = new Float64Array(rows[0].length);
  const whole = format.places !== Infinity;
  const factor = whole ? shift(sign, format.places) : sign;
  const small = costs instanceof Int32Array && format.places === 0;
  for (let source = 0; source < rows.length; source++) {
    const row = rows[source];
    const start = source * columns;
    const plain = !hasNull(row);
    if (small && (plain ? copyWhole : copyWholeWithNulls)(row, costs, start, sign, seen)) continue;
    if (!(plain ? readPlain(row, values) : readWithNulls(row, values))) return source;
    seen.bound = Math.max(seen.bound, scaleAll(values, factor, whole, closedIn(format)));
    if (seen.bound >= (format.narrow ? NARROW_BOUND : Infinity)) return source;
    seen.closed ||= !plain;
    costs.set(values, start);
  }
  return -1;
}

/**
 * Rows with and without nulls are read by different loops. An engine that sees both kinds in one loop converts the
 * caller's arrays of plain numbers to the general kind, which takes longer and more memory than solving.
 */
function hasNull(row: Row): boolean {
  return !ArrayBuffer.isView(row) && Array.prototype.includes.call(row, null);
}

/** Copies a row of small whole numbers, the usual case. Working from both ends at once halves the loop's overhead. */
function copyWhole(row: Row, costs: Int32Array, start: number, sign: number, seen: Seen): boolean {
  let bits = 0;
  for (let left = 0, right = row.length - 1; left <= right; left++, right--) {
    const first = row[left];
    const second = row[right];
    if (typeof first !== "number" || (first | 0) !== first) return false;
    if (typeof second !== "number" || (second | 0) !== second) return false;
    bits |= (first ^ (first >> 31)) | (second ^ (second >> 31));
    costs[start + left] = Math.imul(first, sign);
    costs[start + right] = Math.imul(second, sign);
  }
  if (bits + 1 >= NARROW_BOUND) return false;
  seen.bound = Math.max(seen.bound, bits + 1);
  return true;
}

/** Copies a row of small whole numbers and closed routes. Most may be closed, so only the open ones are written. */
function copyWholeWithNulls(row: Row, costs: Int32Array, start: number, sign: number, seen: Seen): boolean {
  let largest = 0;
  costs.fill(NARROW_CLOSED, start, start + row.length);
  for (let column = 0, length = row.length; column < length; column++) {
    const value = row[column];
    if (value === null) continue;
    if (typeof value !== "number" || (value | 0) !== value) return false;
    if (Math.abs(value) > largest) largest = Math.abs(value);
    costs[start + column] = Math.imul(value, sign);
  }
  if (largest >= NARROW_BOUND) return false;
  seen.bound = Math.max(seen.bound, largest);
  seen.closed = true;
  return true;
}

function readPlain(row: Row, values: Float64Array): boolean {
  for (let column = 0; column < values.length; column++) {
    if (!Number.isFinite(row[column])) return false;
  }
  values.set(row as ArrayLike<number>);
  return true;
}

/** A closed route is read as NaN. */
function readWithNulls(row: Row, values: Float64Array): boolean {
  for (let column = 0; column < values.length; column++) {
    const value = row[column];
    if (value !== null && !Number.isFinite(value)) return false;
    values[column] = value ?? NaN;
  }
  return true;
}

function closedIn(format: Format): number {
  return format.narrow ? NARROW_CLOSED : Infinity;
}
