/** What kind of row some cells are. */

import { type GridView, type Kind, kindAt, roughNumberAt, textAt, wordsAt } from "../../../cells/sheet/grid-view";
import { parseHeading } from "../../headings/parse";
import { headsPlaces, placeMeaning, routeMeaning } from "../../headings/questions";

/** So many cells at the start of a row tell what kind of row it is. */
export const SAMPLE = 12;
/** So many rows are looked at to settle a doubt about one of them. */
export const NEAR_ROWS = 200;

/** Some columns of a sheet. */
export interface Span {
  readonly left: number;
  readonly end: number;
}

export const columnsIn = ({ left, end }: Span): number[] =>
  Array.from({ length: Math.min(end - left, SAMPLE) }, (_, at) => left + at);

export function kindsIn(sheet: GridView, row: number, { left, end }: Span): Record<Kind, number> {
  const counts = { blank: 0, number: 0, marker: 0, sign: 0, text: 0, error: 0 };
  for (let column = left; column < Math.min(end, left + SAMPLE); column++) counts[kindAt(sheet, row, column)]++;
  return counts;
}

export const isBlankIn = (sheet: GridView, row: number, span: Span): boolean =>
  columnsIn(span).every((column) => kindAt(sheet, row, column) === "blank");

/** Whether a run of cells is words, or a numbering such as 1, 2, 3 with or without words at its ends. */
export function isHeadingRow(sheet: GridView, row: number, span: Span): boolean {
  const { number, text, error } = kindsIn(sheet, row, span);
  if (number + error === 0) return text > 0;
  const first = span.left + +(kindAt(sheet, row, span.left) !== "number");
  const start = roughNumberAt(sheet, row, first);
  const isCounting = Array.from({ length: number }).every(
    (_, at) => roughNumberAt(sheet, row, first + at) === start + at,
  );
  const hasCorner = first > span.left || kindAt(sheet, row + 1, span.left - 1) !== "blank";
  const hasDiagonal = [0, 1, 2].every((at) => roughNumberAt(sheet, row + 1 + at, first + at) === 0);
  return number > 1 && start <= 1 && isCounting && (hasCorner || hasDiagonal);
}

export function isHeadingWord(text: string): boolean {
  const hasMeaning = [routeMeaning, placeMeaning].some((meaningOf) => meaningOf(text) !== "unknown");
  return hasMeaning || headsPlaces(text) || parseHeading(text).unit.measure !== undefined;
}

/**
 * Whether a row of words is data whose numbers are wanting, and no row of headings. It has a label, no word that heads
 * anything, and one and the same text wherever the row that is `like` it has a number:
 *
 *     Customer  Region  Demand
 *     Hull      North       20
 *     York      North      tbc
 */
export function lacksItsNumbers(sheet: GridView, row: number, like: number, span: Span): boolean {
  const columns = columnsIn(span);
  const overNumbers = columns.filter(
    (column) => kindAt(sheet, like, column) === "number" && kindAt(sheet, row, column) === "text",
  );
  return (
    kindAt(sheet, row, span.left) !== "blank" &&
    new Set(overNumbers.map((column) => textAt(sheet, row, column))).size === 1 &&
    !columns.some((column) => isHeadingWord(wordsAt(sheet, row, column)))
  );
}
