/**
 * Tells the costs from other blocks of the same shape: a plan, a plan multiplied by its costs, and limits on routes.
 */

import { columnOf, transpose, kindAt, type GridView, roughNumberAt, textAt } from "../cells/sheet/grid-view";
import { isClose } from "../cells/values/sums";
import { mentions, type Topic } from "../cells/values/words";
import { readHeading } from "./headings/rules";

/** A line of totals is recognised from this many of its rows. */
const ROWS_CHECKED = 10;
/** Solver's default precision. */
const SOLVER_NOISE = 1e-6;

/** Whether a line holds, row by row, the sum of the `width` cells that end `gap` lines before it. */
export function isTotalLine(line: GridView, width: number): boolean {
  const sumsUp = (gap: number): boolean => {
    if (kindAt(line, 0, -gap - width) === "text") return false;
    let matched = 0;
    for (let row = 0; row < Math.min(line.rows, ROWS_CHECKED); row++) {
      let sum = 0;
      for (let column = 1; column <= width; column++) sum += roughNumberAt(line, row, -gap - column) || 0;
      if (kindAt(line, row) === "blank") continue;
      if (!isClose(sum, roughNumberAt(line, row), SOLVER_NOISE)) return false;
      matched++;
    }
    return matched > 1 || (matched === 1 && line.rows === 1);
  };
  return width > 1 && (sumsUp(0) || (kindAt(line, 0, -1) === "blank" && sumsUp(1)));
}

/** Collects the words above and beside a matrix's corner, nearest first, and stops at the block above. */
export function captionsOf(body: GridView): string[] {
  const captions: string[] = [];
  for (let row = -1; row >= -5; row--) {
    const columns = Array.from({ length: row === -1 ? 2 : 2 + Math.min(body.columns, 4) }, (_, index) => index - 2);
    if (row < -2 && columns.some((column) => column >= 0 && kindAt(body, row, column) === "number")) break;
    captions.push(
      ...columns.filter((column) => kindAt(body, row, column) === "text").map((column) => textAt(body, row, column)),
    );
  }
  return captions;
}

const SUBJECTS = ["cost", "minimum", "capacity", "plan"] as const satisfies Topic[];

/** What the nearest telling caption says that a matrix holds. */
export function subjectOf(body: GridView): (typeof SUBJECTS)[number] | undefined {
  for (const caption of captionsOf(body)) {
    const subject = SUBJECTS.find((topic) => mentions(caption, topic));
    // "Max transit days" heads no limits.
    if (subject) return subject !== "cost" && readHeading(caption, "route").ruledOut ? undefined : subject;
  }
  return undefined;
}

/** How many cells hold a number other than 0 or close a route, counted up to `most`. */
export function countUsed(body: GridView, most: number): number {
  let used = 0;
  for (let row = 0; row < body.rows; row++) {
    for (let column = 0; column < body.columns; column++) {
      if (roughNumberAt(body, row, column) || kindAt(body, row, column) === "marker") used++;
      if (used >= most) return used;
    }
  }
  return used;
}

/** Whether a matrix uses no more routes than a basic plan does, and leaves some unused. */
export function isSparse(body: GridView): boolean {
  const used = countUsed(body, body.rows + body.columns);
  return used < body.rows + body.columns && used < body.rows * body.columns;
}

const hasTotals = (body: GridView): boolean =>
  [0, 1].some((gap) => isTotalLine(columnOf(body, body.columns + gap), body.columns));

/**
 * Whether a matrix is a plan followed by its totals. Costs are sometimes added up along one side too, so that alone is
 * not enough.
 *     Cork  20  0   20
 *     Lyon  0   30  30    <- each row ends in its sum
 */
export function isPlanWithTotals(body: GridView): boolean {
  const sides = [body, transpose(body)].filter(hasTotals).length;
  if (sides === 0 || countUsed(body, 1) === 0) return false;
  return isSparse(body) || subjectOf(body) === "plan" || (sides === 2 && subjectOf(body) !== "cost");
}

/** Whether a matrix is surely a plan: it is empty, it has totals, or it is mostly zeros and is captioned as one. */
export const isPlan = (body: GridView): boolean =>
  countUsed(body, 1) === 0 || isPlanWithTotals(body) || (isSparse(body) && subjectOf(body) === "plan");
