/** Which columns a block takes in. */

import { type GridView, type Kind, kindAt, wordsAt } from "../../../cells/sheet/grid-view";
import { AMOUNTS, mentions } from "../../../cells/values/words";
import { endBias, headsPlaces } from "../../headings/questions";
import {
  columnsIn,
  isBlankIn,
  hasHeadingWord,
  kindsIn,
  lacksItsNumbers,
  NEAR_ROWS,
  SAMPLE,
  type Span,
} from "./block-rows";

/** The headings that follow one another on one side of a column. */
function headingsBeside(sheet: GridView, row: number, column: number, step: 1 | -1): Span {
  let count = 0;
  while (count < SAMPLE && kindAt(sheet, row, column + step * (count + 1)) !== "blank") count++;
  return step > 0 ? { left: column + 1, end: column + 1 + count } : { left: column - count, end: column };
}

/** Counts the rows that only `own` fills, down to where it and the `other` are both empty. */
function overhang(sheet: GridView, top: number, own: Span, other: Span): number {
  let count = 0;
  for (let row = top + 1; row < top + NEAR_ROWS; row++) {
    if (!isBlankIn(sheet, row, other)) continue;
    if (isBlankIn(sheet, row, own)) break;
    count++;
  }
  return count;
}

/**
 * Whether the figures past an empty column are about the same rows as those before it. They are not if they have names
 * of their own or go further down, nor if they are amounts that stop short of a list of routes:
 *
 *     Plant  Supply    Cost      but not      Cost    Supply  Plant      From   To    Cost    Supply
 *     Leeds      40       2                      4        40  Leeds      Leeds  Hull     4        40
 *                                                                        Leeds  York     6
 */
function isLevelBeyond(sheet: GridView, row: number, column: number): boolean {
  const before = headingsBeside(sheet, row, column, -1);
  const after = headingsBeside(sheet, row, column, 1);
  const headings = (span: Span): string[] => columnsIn(span).map((at) => wordsAt(sheet, row, at));
  const [next = ""] = headings(after);
  if (next === "" || kindAt(sheet, row + 1, after.left) !== "number") return false;
  if (kindsIn(sheet, row + 1, after).text > 1 || headings(after).some(headsPlaces)) return false;
  if (overhang(sheet, row, after, { ...before, left: before.left - 1 }) > 0 && after.end - after.left > 2) return false;
  const isOfRoutes =
    kindsIn(sheet, row + 1, before).text > 1 ||
    [1, -1].every((side) => headings(before).some((heading) => headsPlaces(heading) && side * endBias(heading) > 0));
  return !(isOfRoutes && mentions(next, ...AMOUNTS) && overhang(sheet, row, before, after) > 1);
}

/**
 * Whether a column without a heading lies inside a block. It has signs, or it spells out the numbered places before it,
 * or it is empty and more figures for the same rows follow it:
 *
 *     Sent      Limit        Node         Supply
 *       30  <=     40           1  Leeds      40
 */
export function isSpacer(sheet: GridView, row: number, column: number): boolean {
  if (kindAt(sheet, row + 1, column) === "text" && kindAt(sheet, row + 1, column - 1) === "number")
    return headsPlaces(wordsAt(sheet, row, column - 1));
  if (kindAt(sheet, row + 1, column) !== "blank")
    return [1, 2].some((down) => kindAt(sheet, row + down, column) === "sign");
  return isLevelBeyond(sheet, row, column);
}

/**
 * The columns of the block under a run of headings. Its corner may be blank, a title may head a bare list, and its
 * amounts may come before its names:
 *
 *            Hull  York        Supply               Supply  Plant
 *     Leeds     4     6        Leeds   30               30  Leeds
 */
export function columnsUnder(
  sheet: GridView,
  row: number,
  run: Span,
  isFree: (column: number) => boolean,
): Span | null {
  const below = (column: number): Kind => kindAt(sheet, row + 1, column);
  const hasNumbersLower =
    below(run.left - 1) === "text" &&
    [2, 3, 4].some(
      (down) => kindAt(sheet, row + down, run.left) === "number" && kindAt(sheet, row + down - 1, run.left) !== "blank",
    );
  const hasBlankCorner =
    below(run.left - 1) !== "blank" && isFree(run.left - 1) && (below(run.left) !== "text" || hasNumbersLower);
  const isLone = run.end - run.left === 1;
  const span = {
    left: run.left - +hasBlankCorner,
    end: run.end + +(isLone && !hasBlankCorner && below(run.left) === "text"),
  };
  if (span.end - span.left < 2 || (isLone && below(span.end) === "number")) return null;
  const [first, second] = [1, 2].map((down) => kindsIn(sheet, row + down, { ...span, left: span.left + 1 }));
  const areAmountsFirst =
    below(span.left) === "number" && below(span.left + 1) === "text" && headsPlaces(wordsAt(sheet, row, span.left + 1));
  const isCostFirst = below(span.left) === "number" && first.text > 1;
  const startsBadly = (hasBlankCorner || hasHeadingWord(sheet, row, run)) && lacksItsNumbers(sheet, row + 1, 1, span);
  const hasData =
    startsBadly ||
    first.number > 0 ||
    areAmountsFirst ||
    isCostFirst ||
    (second.number > 0 && first.text <= second.text);
  return hasData && (below(span.left) !== "blank" || below(span.left + 1) === "text") ? span : null;
}
