/** Lines of labels: finding them beside numbers, and matching one against another. */

import {
  countKinds,
  columnOf,
  down,
  kindAt,
  overlaps,
  type GridView,
  perLine,
  roughNumberAt,
  textAt,
} from "../sheet/grid-view";
import { wordsOf } from "./words";

export interface NameLine {
  readonly view: GridView;
  readonly names: readonly string[];
  /** The names as they are compared. */
  readonly keys: readonly string[];
  /** Numbers such as 1, 2, 3 or years, which may also be data and so count for less. */
  readonly numeric: boolean;
  /** Where names repeat and `names` has each once: for each row, its place in `names`, or -1. */
  readonly ids?: Int32Array;
}

/** How many lines away from a matrix its labels may be. */
export const LABEL_REACH = 3;

/** Names are compared without their letter case, Unicode form, spaces and final punctuation. 02110 is 2110. */
export function keyOf(name: string): string {
  const plain = (/[^ -~]/.test(name) ? name.normalize("NFKC") : name).toLowerCase();
  return plain.replace(/ |(?<=[^.,;:])[.,;:]$|^0+(?=\d+$)/g, "");
}

export const isDistinct = (keys: readonly string[]): boolean => new Set(keys).size === keys.length;

const namesIn = perLine((line) => {
  const names = down(line, textAt);
  return { names, keys: names.map(keyOf) };
});

export const nameLine = (view: GridView, numeric = false): NameLine => ({ view, ...namesIn(view), numeric });

/** Whether a line of closed-route markers is really names, such as M and X: all differ, and it has no heading. */
const isLettered = (line: GridView): boolean =>
  line.rows > 1 && kindAt(line, -1) === "blank" && kindAt(line, -1, 1) !== "blank" && isDistinct(nameLine(line).keys);

/** Whether a line is mostly words, though a name may well be `X` or `007`. */
export function isWordy(line: GridView): boolean {
  const { text, marker, number, blank } = countKinds(line);
  if (blank * 2 > line.rows) return false;
  if (text === 0) return marker === line.rows && isLettered(line);
  return text + marker >= number || down(line, kindAt).every((_, row) => !isDataAt(line, row));
}

/** Among words, a number may be a name only if it is a whole one that follows on from its neighbour, or is text. */
function isDataAt(line: GridView, row: number): boolean {
  if (kindAt(line, row) !== "number" || textAt(line, row).startsWith("0")) return false;
  return [-1, 1].every((step) => roughNumberAt(line, row + step) !== roughNumberAt(line, row) + step);
}

/** Whether a line is of whole numbers, all different. */
export function isNumbering(line: GridView): boolean {
  const seen = new Set<number>();
  for (let row = 0; row < line.rows; row++) {
    const number = roughNumberAt(line, row);
    if (!Number.isInteger(number) || number < 0 || seen.has(number)) return false;
    seen.add(number);
  }
  return true;
}

/** Whether a line goes up in ones. */
export function isCounting(line: GridView): boolean {
  return isNumbering(line) && down(line, roughNumberAt).every((number, row, all) => number === all[0] + row);
}

/**
 * The lines of labels at some offsets from a view's first column, words before numbers and otherwise in the order
 * given. A line of numbers counts only at the outer edge of its block. `taken` are cells known to be data.
 */
export function nameLinesAt(view: GridView, offsets: readonly number[], taken: readonly GridView[]): NameLine[] {
  const isFree = (line: GridView): boolean => !taken.some((other) => overlaps(line, other));
  const [words, numbers]: NameLine[][] = [[], []];
  for (const offset of offsets) {
    const line = columnOf(view, offset);
    const outer = columnOf(view, offset - 1);
    if (!isFree(line)) continue;
    if (isWordy(line)) words.push(nameLine(line));
    else if (offset < 0 && isNumbering(line) && (!isFree(outer) || countKinds(outer).number < line.rows)) {
      numbers.push(nameLine(line, true));
    }
  }
  return [...words, ...numbers];
}

/** Gives the offsets -1, -2 and so on, down to -reach. */
export const before = (reach: number): number[] => Array.from({ length: reach }, (_, index) => -1 - index);

/** The lines that may name a matrix's rows: those before it, or else words just after it or after its amounts. */
export function rowNameLines(matrix: GridView, taken: readonly GridView[]): NameLine[] {
  const lines = nameLinesAt(matrix, before(LABEL_REACH), taken);
  if (lines.length > 0 || matrix.rows === 1) return lines;
  const isAmounts = taken.some((other) => overlaps(other, columnOf(matrix, matrix.columns)));
  return nameLinesAt(matrix, [matrix.columns + +isAmounts], taken).filter(({ keys }) => isDistinct(keys));
}

/** The line to show: the first whose names all differ, or else the one with the most different names. */
export function bestLine(lines: readonly NameLine[]): NameLine | undefined {
  const telling = lines.filter(({ keys }) => keys.length === 1 || keys.some((key) => key !== keys[0]));
  const variety = ({ keys }: NameLine): number => new Set(keys).add("").size;
  return telling.sort((a, b) => variety(b) - variety(a))[0];
}

export interface Match {
  readonly wanted: NameLine;
  readonly offered: NameLine;
  /** For each wanted name, its place among those offered, or -1. */
  readonly places: readonly number[];
  readonly found: number;
  /** False when the names agree only after their accents, punctuation and common words are dropped. */
  readonly exact: boolean;
}

/** A name that comes twice is paired in order. */
function placesOf(wanted: readonly string[], offered: readonly string[]): number[] {
  const free = new Map<string, number[]>();
  for (let place = offered.length - 1; place >= 0; place--) {
    const places = free.get(offered[place]);
    if (places) places.push(place);
    else if (offered[place]) free.set(offered[place], [place]);
  }
  return wanted.map((key) => free.get(key)?.pop() ?? -1);
}

/** Keys without the words that all the names have, so that `Supply at Plant 2` meets `Plant 2`. */
function looseKeys({ names }: NameLine): string[] {
  const words = names.map(wordsOf);
  const common = new Set(words[0].filter((word) => words.every((others) => others.includes(word))));
  return words.map((own) => own.filter((word) => !common.has(word)).join(""));
}

function matchWith(wanted: NameLine, offered: NameLine, exact: boolean): Match {
  const places = exact ? placesOf(wanted.keys, offered.keys) : placesOf(looseKeys(wanted), looseKeys(offered));
  return { wanted, offered, places, found: places.filter((place) => place >= 0).length, exact };
}

export const isFull = (match: Match | undefined): boolean => match !== undefined && match.found === match.places.length;

/**
 * Finds the pair of lines that share the most names, if any share one. `offered` is in order of distance, and no line
 * counts beyond the first that shares a name, since it may belong to another block. Numbers, loose matches and names
 * that repeat (units, regions) prove little, so they count only when they match in full and nothing better does.
 */
export function bestMatch(wanted: readonly NameLine[], offered: readonly NameLine[]): Match | undefined {
  const shown = bestLine(wanted);
  const same =
    shown &&
    offered
      .slice(0, 1)
      .find(
        ({ keys }) => keys.length === shown.keys.length && keys.every((key, row) => key && key === shown.keys[row]),
      );
  if (same)
    return { wanted: shown, offered: same, places: [...same.keys.keys()], found: same.keys.length, exact: true };
  const known = new Set(wanted.flatMap(({ keys, numeric }) => (numeric || !isDistinct(keys) ? [] : keys)));
  const nearest = offered.findIndex(({ keys, numeric }) => !numeric && keys.some((key) => key && known.has(key)));
  const pairs = wanted.flatMap((a) =>
    (nearest < 0 ? offered : offered.slice(0, nearest + 1)).map((b) => [a, b] as const),
  );
  const exact = pairs.map(([a, b]) => matchWith(a, b, true));
  const telling = exact.filter((match) => match.wanted === shown || isDistinct(match.wanted.keys));
  const full = telling.find(isFull);
  if (full) return full;
  const wordy = pairs.filter(([a, b]) => !b.numeric && isDistinct(a.keys));
  const partial = telling.filter((match) => match.found > 0 && !match.wanted.numeric && !match.offered.numeric);
  return wordy.map(([a, b]) => matchWith(a, b, false)).find(isFull) ?? partial.sort((a, b) => b.found - a.found)[0];
}
