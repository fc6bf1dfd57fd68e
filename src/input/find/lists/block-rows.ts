/** What kind of row some cells are. */

import { type GridView, type Kind, kindAt, roughNumberAt } from "../../../cells/sheet/grid-view";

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
