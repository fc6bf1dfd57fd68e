/** Finds the amounts in a range of supply or demand, and works out which amount belongs to which name. */

import { VECTOR_REACH } from "../../../cells/sheet/load";
import type { CellReader } from "../../../cells/values/cells";
import {
  before,
  bestLine,
  bestMatch,
  isFull,
  isNumbering,
  isWordy,
  type Match,
  nameLine,
  type NameLine,
  nameLinesAt,
} from "../../../cells/values/names";
import {
  countKinds,
  columnOf,
  down,
  transpose,
  isEmpty,
  isLevel,
  isOnSheet,
  kindAt,
  overlaps,
  subview,
  type GridView,
  roughNumberAt,
  textAt,
  trim,
} from "../../../cells/sheet/grid-view";
import { type Findings, quote, refuse, diagnosticOn } from "../../../cells/values/diagnostics";
import { isClose, isRising, sumOf } from "../../../cells/values/sums";
import { isSummary } from "../../../cells/values/words";

/** One way to take a range as a line of amounts. */
export interface Vector {
  /** The amounts as a column. A row is transposed. */
  readonly values: GridView;
  readonly lines: readonly NameLine[];
  /** The range has a second line of numbers, which is only labels if it proves to be. */
  readonly mustMatch: boolean;
  /** A total that the range ends with, left out of `values`. */
  readonly total?: GridView;
  /** Whether the other side's amounts are in the same list. */
  readonly shared?: boolean;
}

/** Whether the last of some numbers is the sum of the others. */
export const endsInSum = (numbers: readonly number[]): boolean =>
  numbers.length > 2 && isClose(numbers[numbers.length - 1], sumOf(numbers.slice(0, -1)));

function withoutHeading(line: GridView): GridView {
  let first = 0;
  while (first < line.rows && ["text", "blank"].includes(kindAt(line, first))) first++;
  return subview(line, first, 0, line.rows - first, 1);
}

/** The column of amounts in a view whose other columns are labels, if it is such a view. */
function amountsIn(view: GridView): { line: GridView; mustMatch: boolean } | null {
  if (view.columns > 4) return null;
  const lines = Array.from({ length: view.columns }, (_, column) => columnOf(view, column));
  const line = lines.filter((candidate) => countKinds(candidate).number > 0).at(-1);
  if (!line) return null;
  const { row, rows } = withoutHeading(line);
  const others = lines.filter((other) => other !== line).map((other) => subview(other, row - view.row, 0, rows, 1));
  const numeric = others.filter((other) => countKinds(other).number > 0 && countKinds(other).text === 0);
  if (numeric.length > 1 || !numeric.every(isNumbering)) return null;
  return { line, mustMatch: numeric.length > 0 };
}

/** Whether supply and demand are one list of places: the same amounts, or one straight after the other. */
export function areOneList({ values: a, lines }: Vector, { values: b }: Vector): boolean {
  if (!isOnSheet(a)) return lines.length > 0 && a.rows > 1 && down(a, textAt).join() === down(b, textAt).join();
  return overlaps(subview(a, -1, 0, a.rows + 2, 1), b) && a.column === b.column && a.transposed === b.transposed;
}

export const isBeside = (line: NameLine, values: GridView): boolean => values.column - line.view.column === 1;

/** How far back some amounts' own labels can be: an empty line beyond a line of words ends their block. */
function reachOf(values: GridView): number {
  let named = false;
  for (let distance = 1; distance <= VECTOR_REACH; distance++) {
    const line = columnOf(values, -distance);
    if (named && isEmpty(line)) return distance;
    named ||= isWordy(line);
  }
  return VECTOR_REACH;
}

function vectorOf(values: GridView, mustMatch: boolean, taken: readonly GridView[]): Vector {
  const lines = nameLinesAt(values, before(reachOf(values)), taken);
  // Far numbers count only in rising order, as labels often are and a plan's first column seldom is.
  const near = lines.filter((line) => !line.numeric || isBeside(line, values) || isRising(line.names.map(Number)));
  const after = mustMatch ? [] : nameLinesAt(values, [1], taken);
  return { values, mustMatch, lines: [...near, ...after] };
}

function withoutTotal({ values, mustMatch, lines }: Vector, taken: readonly GridView[]): Vector[] {
  const last = values.rows - 1;
  const named = last > 0 && lines.some((line) => isSummary(line.names[last]));
  if (!named && !endsInSum(down(values, roughNumberAt))) return [];
  const rest = trim(subview(values, 0, 0, last, 1));
  return rest ? [{ ...vectorOf(rest, mustMatch, taken), total: subview(values, last, 0, 1, 1) }] : [];
}

/**
 * The ways to take a range as amounts, likeliest first: without its heading and empty ends, without a final total too,
 * and just as it is, so that a bad cell at either end gets named. `taken` are the table's other ranges.
 */
export function vectorsIn(range: GridView, taken: readonly GridView[]): Vector[] {
  const content = trim(range) ?? refuse(range, `is empty. Select the ${range.backing.field}.`);
  const ways = content.rows >= content.columns ? [content, transpose(content)] : [transpose(content), content];
  const found = ways.flatMap((way) => amountsIn(way) ?? []).sort((a, b) => +a.mustMatch - +b.mustMatch);
  const trimmed = found.map(({ line, mustMatch }) => vectorOf(trim(withoutHeading(line))!, mustMatch, taken));
  const given = range.columns === 1 ? range : transpose(range);
  const literal = given.columns === 1 ? [given, withoutHeading(given)] : [];
  const whole = found.slice(0, 1).filter(({ mustMatch }) => !mustMatch);
  const fallbacks = [...literal, ...whole.map(({ line }) => line), ...whole.map(({ line }) => withoutHeading(line))];
  const vectors = [...trimmed.slice(0, content.rows === content.columns ? 2 : 1)];
  vectors.push(...vectors.flatMap((vector) => withoutTotal(vector, taken)));
  for (const line of fallbacks) {
    const isNew = !vectors.some(({ values }) => values.row === line.row && values.rows === line.rows);
    if (isNew && line.rows > 0) vectors.push(vectorOf(line, false, taken));
  }
  if (vectors.length > 0) return vectors;
  return refuse(
    range,
    `is not one row or column of amounts. Select only the ${range.backing.field}, with or without names.`,
  );
}

/** Reports each name that only one of the two lines has, as far as their cells are known. */
export function reportUnmatched({ wanted, offered, places }: Match, findings: Findings): void {
  const report = (line: NameLine, row: number, other: NameLine): void =>
    findings.fault(() =>
      diagnosticOn(
        subview(line.view, line.ids?.indexOf(row) ?? row, 0, 1, 1),
        `names ${quote(line.names[row])}, which is missing from the ${other.view.backing.field}. ` +
          "Spell it the same in both places, or correct the ranges.",
      ),
    );
  const used = new Set(places);
  offered.names.forEach(
    (name, row) => used.has(row) || (!name && wanted.view.rows > 0) || report(offered, row, wanted),
  );
  if (wanted.view.rows > 0) places.forEach((place, row) => place >= 0 || report(wanted, row, offered));
}

/** Whether names such as S1, S2 say no more than their positions do. */
const isPositional = ({ names }: NameLine): boolean =>
  names.every((name, row) => name.replace(/^[SD]/, "") === `${row + 1}`);

/**
 * For each of a matrix's rows, the place of its counterpart in something of the same length: by name where both have
 * names, and by position where they have none or those that agree are in the same places. A formula cannot show the
 * notice that goes with names that differ, so there they are refused.
 */
export function orderByName(
  wanted: readonly NameLine[],
  offered: readonly NameLine[],
  values: GridView,
  findings: Findings,
): readonly number[] {
  const match = bestMatch(wanted, offered);
  const inPlace = !match || match.places.every((place, row) => place < 0 || place === row);
  if (match && isFull(match)) {
    if (!inPlace && !match.exact)
      findings.notice(values, "was matched to the costs by similar names. Check the order.");
    return match.places;
  }
  const own = bestLine(offered.filter((line) => !line.numeric && isBeside(line, values)));
  const [ours, theirs] = match ? [match.wanted, match.offered] : [bestLine(wanted), bestLine(offered)];
  if (match && !inPlace) reportUnmatched(match, findings);
  else if (!isOnSheet(values) && values.rows > 1 && ours && theirs && (match || !isPositional(ours))) {
    const place = match?.places.indexOf(-1) ?? 0;
    refuse(
      values,
      `has the name ${quote(theirs.names[place])} where the costs have ${quote(ours.names[place])}. ` +
        "Spell the names the same, or leave them out of this argument to match it by position.",
    );
  } else if (match || (own && values.rows > 1 && wanted.some((line) => !line.numeric))) {
    findings.notice(
      values,
      "has names that differ from those of the costs, so it was matched by position.",
      "by-position",
    );
  }
  return down(values, (_, row) => row);
}

export function noteTotal({ total }: Vector, findings: Findings): void {
  if (total) findings.notice(total, `(${textAt(total, 0)}) was taken for a total and left out.`);
}

/** The amounts for the rows of `costs`, which `wanted` name. */
export function readVector(
  meaning: "supply" | "demand",
  vector: Vector,
  { costs, wanted }: { readonly costs: GridView; readonly wanted: readonly NameLine[] },
  reader: CellReader,
): number[] {
  const { values, lines, mustMatch } = vector;
  if (mustMatch && !isFull(bestMatch(wanted, [nameLine(columnOf(values, -1), true)]))) {
    refuse(values, `comes with a second line of numbers. Select only the ${meaning}.`);
  }
  noteTotal(vector, reader);
  const isNamed = (names: readonly NameLine[]): boolean => names.some((line) => !line.numeric);
  if (
    isOnSheet(values) &&
    !isLevel(values, costs) &&
    values.rows > 1 &&
    isNamed(wanted) !== isNamed(lines) &&
    !bestMatch(wanted, lines)
  ) {
    reader.notice(values, "shares no names with the costs, so it was matched by position.", "by-position");
  }
  return reader.amounts(meaning, values, orderByName(wanted, lines, values, reader), vector.shared);
}
