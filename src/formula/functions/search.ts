/**
 * Finding cells in a range, for the conditional sums and the lookups. A range is indexed once, so a balance formula for
 * each of n places over m routes takes time in line with n + m.
 */

import { notLinear, Unsupported } from "../unsupported";
import { Linear } from "../linear";
import { COMPARISONS, isError, type Matrix, numberInText, order, type Plain, type Scalar } from "../values";
import type { Call } from "../scope";

interface Index {
  readonly places: ReadonlyMap<Plain, readonly number[]>;
  readonly hasVariables: boolean;
}

/** What a cell must be. With `equals`, only the cells that have that key can pass. */
export interface Criterion {
  readonly equals?: Plain;
  passes(cell: Scalar): boolean;
}

const GROUPED = /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/;
const ISO_DATE = /^\d{4}-\d\d-\d\d$/;
/** Another date, a time, an amount of money or a decimal comma. What number it spells depends on the user's region. */
const REGIONAL = /^(\p{Sc}\s?-?\d[\d.,]*|-?[\d.,]+\s?\p{Sc}|-?\d+([-/.,:]\d+)+|\d+[- ]\p{L}{3,}[- ]\d+)$/u;
const DAY_OF_1970 = 25_569;
const DAY_MILLISECONDS = 86_400_000;

/** A text that spells a number or a date has that number's key, as SUMIF takes the two alike. */
function keyOf(cell: Plain): Plain {
  if (typeof cell !== "string") return cell;
  const number = ISO_DATE.test(cell)
    ? DAY_OF_1970 + Date.parse(cell) / DAY_MILLISECONDS
    : numberInText(GROUPED.test(cell) ? cell.replaceAll(",", "") : cell);
  return Number.isNaN(number) ? cell.toLowerCase() : number;
}

function indexOf(range: Matrix, call: Call): Index {
  const build = (): Index => {
    call.spend(range.size);
    const places = new Map<Plain, number[]>();
    let hasVariables = false;
    for (let place = 0; place < range.size; place++) {
      const cell = range.item(place);
      if (cell instanceof Linear) hasVariables = true;
      else if (!isError(cell)) {
        const key = keyOf(cell);
        if (!places.get(key)?.push(place)) places.set(key, [place]);
      }
    }
    return { places, hasVariables };
  };
  return call.sheets?.remember(range, build) ?? build();
}

/** The places that may pass, in order. */
export function candidates(range: Matrix, { equals }: Criterion, call: Call): readonly number[] | undefined {
  if (equals === undefined) return undefined;
  const { places, hasVariables } = indexOf(range, call);
  return hasVariables && typeof equals === "number" ? undefined : (places.get(equals) ?? []);
}

export function everyPlace({ size }: Matrix, { spend }: Call): number[] {
  spend(size);
  return Array.from({ length: size }, (_, place) => place);
}

/** Excel's wildcards `*`, `?` and `~`. Only the latest `*` is ever retried, so no pattern can take long. */
function fitsPattern(pattern: readonly string[], text: string): boolean {
  let [at, star, resume] = [0, -1, 0];
  for (let letter = 0; letter < text.length;) {
    if (pattern[at] === "*") [star, resume] = [at++, letter];
    else if (pattern[at] === "?" || pattern[at]?.at(-1) === text[letter]) [at, letter] = [at + 1, letter + 1];
    else if (star >= 0) [at, letter] = [star + 1, ++resume];
    else return false;
  }
  return pattern.slice(at).every((part) => part === "*");
}

const patternOf = (text: string): string[] => text.match(/~[*?~]|[^]/g) ?? [];

/** As SEARCH: the first place from `start` on where the pattern fits, or -1. */
export function findPattern(part: string, text: string, start: number, { spend }: Call): number {
  const pattern = [...patternOf(part.toLowerCase()), "*"];
  const lower = text.toLowerCase();
  if (!/[*?~]/.test(part)) return lower.indexOf(part.toLowerCase(), start);
  for (let at = start; at < text.length; at++) {
    spend(text.length - at);
    if (fitsPattern(pattern, lower.slice(at))) return at;
  }
  return -1;
}

/** Makes a test of constants into one of any cell. A variable is some number, so only a test for a text can tell it. */
function testing(wanted: Plain, { name }: Call, passes: (cell: Plain) => boolean): Criterion["passes"] {
  return (cell) => {
    if (!(cell instanceof Linear)) return !isError(cell) && passes(cell);
    return typeof wanted === "number" ? notLinear(`uses ${name} to test variable cells`) : passes(0);
  };
}

export function equalTo(wanted: Plain, call: Call, { wildcards = true, strict = false } = {}): Criterion {
  const key = keyOf(wanted);
  if (wildcards && typeof key === "string" && /[*?~]/.test(key)) {
    const pattern = patternOf(key);
    return {
      passes: testing(key, call, (cell) => typeof cell === "string" && fitsPattern(pattern, cell.toLowerCase())),
    };
  }
  const passes = (cell: Plain): boolean =>
    strict ? typeof cell === typeof wanted && order(cell, wanted) === 0 : keyOf(cell) === key;
  return { equals: key, passes: testing(key, call, passes) };
}

/** A criterion of SUMIF and its kin: a value, or a text such as `>=5` or `<>Leeds`. */
export function criterionOf(given: Plain, call: Call): Criterion {
  if (typeof given !== "string") return equalTo(given ?? 0, call);
  const [, operator = "=", rest] = /^(<=|>=|<>|<|>|=)?([^]*)$/.exec(given)!;
  const wanted = /^(true|false)$/i.test(rest) ? rest.toLowerCase() === "true" : keyOf(rest);
  const equal: Criterion = rest === "" ? { passes: (cell) => cell === null || cell === "" } : equalTo(wanted, call);
  if (typeof wanted === "string" && REGIONAL.test(rest)) {
    return {
      passes: (cell) =>
        typeof cell === "number" ? unclear(given) : compared(operator, wanted, equal, call).passes(cell),
    };
  }
  return compared(operator, wanted, equal, call);
}

function unclear(criterion: string): never {
  throw new Unsupported(
    `compares numbers with the text "${criterion}", whose meaning depends on the region. Put the value in a cell, and join it on with &.`,
  );
}

function compared(operator: string, wanted: Plain, equal: Criterion, call: Call): Criterion {
  if (operator === "=") return equal;
  if (operator === "<>") return { passes: (cell) => !equal.passes(cell) };
  const holds = COMPARISONS[operator];
  return { passes: testing(wanted, call, (cell) => typeof cell === typeof wanted && holds(order(cell, wanted))) };
}

/** The first place that passes, or the last, or -1. */
export function findExact(range: Matrix, criterion: Criterion, call: Call, fromEnd = false): number {
  const places = candidates(range, criterion, call) ?? everyPlace(range, call);
  const passes = (place: number): boolean => criterion.passes(range.item(place));
  return (fromEnd ? [...places].reverse() : places).find(passes) ?? -1;
}

/** The place of the nearest value at or below `wanted` (`side` -1) or at or above it (1), or -1. */
export function findNearest(range: Matrix, wanted: Plain, side: number, call: Call): number {
  const isAlike = testing(wanted, call, (cell) => typeof cell === typeof wanted);
  let best = -1;
  for (const place of everyPlace(range, call)) {
    const cell = range.item(place) as Plain;
    if (!isAlike(cell) || side * order(cell, wanted) < 0) continue;
    if (best < 0 || side * order(cell, range.item(best) as Plain) <= 0) best = place;
  }
  return best;
}

/** As `findNearest`, for the functions that bisect. Where the keys' order could mislead them, it is not guessed at. */
export function findSorted(range: Matrix, wanted: Plain, side: number, call: Call): number {
  const best = findNearest(range, wanted, side, call);
  const isMisplaced = (place: number): boolean => {
    const cell = range.item(place) as Plain;
    return typeof cell === typeof wanted && side * order(cell, wanted) >= 0 !== place <= best;
  };
  if (!everyPlace(range, call).some(isMisplaced)) return best;
  throw new Unsupported(
    `uses ${call.name} for a near match in keys that are not sorted. Sort them, or ask for an exact match with FALSE or 0.`,
  );
}
