/** How far down a block goes. */

import { type GridView, kindAt, textAt, wordsAt } from "../../../cells/sheet/grid-view";
import { isSummary } from "../../../cells/values/words";
import { endBias, isFieldLabel } from "../../headings/questions";
import {
  columnsIn,
  isBlankIn,
  isHeadingRow,
  kindsIn,
  lacksItsNumbers,
  NEAR_ROWS,
  SAMPLE,
  type Span,
} from "./block-rows";

/** A block goes on past this many rows without a label. */
const MOST_GAPS = 3;

/** The columns that name the ends of routes, if a block is a list of those: by their words, or else by their headings. */
function nameColumns(sheet: GridView, top: number, span: Span): number[] {
  const columns = columnsIn(span);
  const worded = columns.filter((column) => [1, 2].some((down) => kindAt(sheet, top + down, column) === "text"));
  const names = worded.length > 1 ? worded : columns.filter((column) => endBias(wordsAt(sheet, top, column)) !== 0);
  return names.length > 1 ? names : [];
}

/**
 * Whether a row is one more route of a list, whatever else is odd about it. It names a new pair, and one of its places
 * is in another row too:
 *
 *     From   To    Cost
 *     Leeds  Hull     4
 *     Leeds  York   tbc   <- no row of headings
 */
function isAnotherRoute(sheet: GridView, top: number, span: Span, row: number): boolean {
  const names = nameColumns(sheet, top, span);
  const sharedWith = (other: number): number =>
    names.filter(
      (column) => textAt(sheet, row, column) !== "" && textAt(sheet, row, column) === textAt(sheet, other, column),
    ).length;
  if (names.length === 0 || sharedWith(top) > 0 || names.some((column) => isSummary(textAt(sheet, row, column))))
    return false;
  // After an empty row, another list may start with the same names, so the row must be like the first.
  const isAlike = (column: number): boolean =>
    kindAt(sheet, row, column) === kindAt(sheet, top + 1, column) ||
    (!names.includes(column) && kindAt(sheet, top + 1, column) !== "number");
  if (isBlankIn(sheet, row - 1, span) && !columnsIn(span).every(isAlike)) return false;
  const shares: number[] = [];
  for (let other = Math.max(top + 1, row - NEAR_ROWS); other < row; other++) shares.push(sharedWith(other));
  if (shares.includes(names.length)) return false;
  for (let other = row + 1; other < row + NEAR_ROWS && kindsIn(sheet, other, span).number > 0; other++)
    shares.push(sharedWith(other));
  return shares.some((count) => count > 0);
}

/** Whether a list of routes has its headings again, as at the top of a printed page, and then goes on. */
const repeatsHeadings = (sheet: GridView, top: number, span: Span, row: number): boolean =>
  !isBlankIn(sheet, row - 1, span) &&
  columnsIn(span).every((column) => textAt(sheet, row, column) === textAt(sheet, top, column)) &&
  isAnotherRoute(sheet, top, span, row + 1);

/**
 * The row after a block's last. It goes on past a few empty rows, but new headings end it, and so does a total or a
 * rate that stands apart from it:
 *
 *     From   To    Cost
 *     Leeds  Hull     4
 *
 *     Cork   Hull     5   <- the last row
 *
 *     Total          90
 */
export function endOf(sheet: GridView, top: number, span: Span): number {
  const data = { ...span, left: span.left + 1 };
  const width = Math.min(span.end - data.left, SAMPLE);
  let first = top + 1;
  while (lacksItsNumbers(sheet, first, 1, span)) first++;
  const words = kindsIn(sheet, first, data).text;
  const headings = new Set(Array.from({ length: span.end - span.left }, (_, at) => textAt(sheet, top, span.left + at)));
  const firstLabel = textAt(sheet, top + 1, span.left);
  const isWider = (row: number): boolean =>
    [span.left, span.end].every((column) => kindAt(sheet, row, column) === "number") &&
    kindAt(sheet, top + 1, span.end) === "blank";
  let last = top;
  for (let row = top + 1, gaps = 0; row < sheet.rows && gaps <= MOST_GAPS; row++) {
    const { number, marker, error, text } = kindsIn(sheet, row, data);
    const label = textAt(sheet, row, span.left);
    const filled = number + marker + error;
    const isNewHeading =
      filled === 0 &&
      (gaps > 0
        ? text > 0
        : text > words &&
          !(text === 1 && label !== "") &&
          !([-1, 1] as const).some((step) => lacksItsNumbers(sheet, row, step, span)));
    const isNamed = label !== "" || (gaps === 0 && filled + text > 0);
    const startsAgain = label === firstLabel && kindAt(sheet, row, span.left) === "text" && words === 0;
    const standsApart =
      gaps > 0 &&
      isNamed &&
      (isHeadingRow(sheet, row, span) ||
        text < words ||
        startsAgain ||
        isWider(row) ||
        (isFieldLabel(label) ? filled < 2 : filled === 0 || 3 * filled < width));
    const goesOn =
      isNamed && !isNewHeading && !standsApart
        ? filled + text > 0 || headings.has(label)
        : filled + text > 0 && (isAnotherRoute(sheet, top, span, row) || repeatsHeadings(sheet, top, span, row));
    if (goesOn) [last, gaps] = [row, 0];
    else if (isNewHeading || standsApart) break;
    else if (!isNamed) gaps++;
  }
  return last + 1;
}
