/** What kind of row some cells are. */

import { type GridView, type Kind, kindAt, roughNumberAt, textAt, wordsAt } from "../../../cells/sheet/grid-view";
import { wordsOf } from "../../../cells/values/words";
import { parseHeading } from "../../headings/parse";
import { headsPlaces, placeMeaning, routeMeaning } from "../../headings/questions";

/** So many cells at the start of a row tell what kind of row it is. */
export const SAMPLE = 12;
/** So many rows are looked at to settle a doubt about one of them. */
export const NEAR_ROWS = 200;
/** So many rows that follow one another may lack their numbers. */
const MOST_WANTING = 20;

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

function isHeadingWord(text: string): boolean {
  const hasMeaning = [routeMeaning, placeMeaning].some((meaningOf) => meaningOf(text) !== "unknown");
  return hasMeaning || headsPlaces(text) || parseHeading(text).unit.measure !== undefined;
}

/** Whether a text is also in one of the rows that have numbers, and follow one another above or below a row. */
function recursNear(sheet: GridView, row: number, span: Span, text: string): boolean {
  return [-1, 1].some((step) => {
    for (let other = row + step; Math.abs(other - row) < NEAR_ROWS && !isBlankIn(sheet, other, span); other += step) {
      const isData = kindsIn(sheet, other, span).number > 0;
      if (isData && columnsIn(span).some((column) => textAt(sheet, other, column) === text)) return true;
    }
    return false;
  });
}

/** A word such as Hub heads a column, unless it is what a place is called. */
export const hasHeadingWord = (sheet: GridView, row: number, span: Span): boolean =>
  columnsIn(span).some((column) => {
    const text = wordsAt(sheet, row, column);
    return isHeadingWord(text) && !recursNear(sheet, row, span, text);
  });

/**
 * Whether a row of words is data whose numbers are wanting. It has a label, and one and the same text wherever the nearest
 * row with numbers, going by `step`, has those. A word that heads columns makes it a row of headings instead, unless it
 * is one remark several times, has a name from another row, or has nothing under it to head:
 *
 *     Customer  Region  Demand
 *     Hull      North       20
 *     York      North      tbc
 */
export function lacksItsNumbers(sheet: GridView, row: number, step: 1 | -1, span: Span): boolean {
  const data = { ...span, left: span.left + 1 };
  if (kindAt(sheet, row, span.left) === "blank" || kindsIn(sheet, row, data).number > 0) return false;
  let like = row + step;
  while (
    Math.abs(like - row) < MOST_WANTING &&
    !isBlankIn(sheet, like, span) &&
    kindsIn(sheet, like, data).number === 0
  ) {
    if (textAt(sheet, like, span.end - 1) !== textAt(sheet, row, span.end - 1) && hasHeadingWord(sheet, like, span))
      return false;
    like += step;
  }
  const wanting = columnsIn(data).filter(
    (column) => kindAt(sheet, like, column) === "number" && kindAt(sheet, row, column) !== "blank",
  );
  if (new Set(wanting.map((column) => textAt(sheet, row, column))).size !== 1) return false;
  const names = columnsIn(span).filter((column) => !wanting.includes(column) && kindAt(sheet, like, column) === "text");
  return (
    !hasHeadingWord(sheet, row, span) ||
    (wanting.length > 1 && wordsOf(textAt(sheet, row, wanting[0])).length > 2) ||
    names.some(
      (column) => kindAt(sheet, row, column) === "text" && recursNear(sheet, row, span, textAt(sheet, row, column)),
    ) ||
    (isBlankIn(sheet, row + 1, span) &&
      isBlankIn(sheet, row + 2, data) &&
      names.every((column) => kindAt(sheet, row, column) === "text"))
  );
}
