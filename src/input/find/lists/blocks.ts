/** Cutting a sheet into blocks that have a row of headings and a column of labels: lists and matrices alike. */

import {
  type GridView,
  type Kind,
  kindAt,
  roughNumberAt,
  subview,
  textAt,
  wordsAt,
} from "../../../cells/sheet/grid-view";
import { isRowOfUnits } from "../../mapping/columns";
import { headsPlaces, isFieldLabel } from "../../headings/questions";

/** So many cells at the start of a row tell what kind of row it is. */
const SAMPLE = 12;
/** A block goes on past this many rows without a label. */
const MOST_GAPS = 3;
/** Bounds the work on a sheet that is scattered with small tables. */
const MOST_BLOCKS = 200;

interface Span {
  readonly left: number;
  readonly end: number;
}

function kindsIn(sheet: GridView, row: number, { left, end }: Span): Record<Kind, number> {
  const counts = { blank: 0, number: 0, marker: 0, sign: 0, text: 0, error: 0 };
  for (let column = left; column < Math.min(end, left + SAMPLE); column++) counts[kindAt(sheet, row, column)]++;
  return counts;
}

/** Whether a run of cells is words, or a numbering such as 1, 2, 3 with or without words at its ends. */
function isHeadingRow(sheet: GridView, row: number, span: Span): boolean {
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

/**
 * Whether a column without a heading lies inside a block. It has signs, or it spells out the numbered places before it,
 * or it is empty and more figures follow it that have no names of their own:
 *
 *     Sent      Limit        Node         Supply        Supply    Cost        but not    Cost    Supply  Plant
 *       30  <=     40           1  Leeds      40            40       2                      4        40  Leeds
 */
function isSpacer(sheet: GridView, row: number, column: number): boolean {
  if (kindAt(sheet, row + 1, column) === "text" && kindAt(sheet, row + 1, column - 1) === "number")
    return headsPlaces(wordsAt(sheet, row, column - 1));
  if (kindAt(sheet, row + 1, column) !== "blank")
    return [1, 2].some((down) => kindAt(sheet, row + down, column) === "sign");
  const next = wordsAt(sheet, row, column + 1);
  const hasOwnNames = headsPlaces(wordsAt(sheet, row, column + 2)) && kindAt(sheet, row + 1, column + 2) === "text";
  return next !== "" && !headsPlaces(next) && !hasOwnNames && kindAt(sheet, row + 1, column + 1) === "number";
}

/**
 * The columns of the block under a run of headings. Its corner may be blank, a title may head a bare list, and its
 * amounts may come before its names:
 *
 *            Hull  York        Supply               Supply  Plant
 *     Leeds     4     6        Leeds   30               30  Leeds
 */
function columnsUnder(sheet: GridView, row: number, run: Span, isFree: (column: number) => boolean): Span | null {
  const below = (column: number): Kind => kindAt(sheet, row + 1, column);
  const hasBlankCorner = below(run.left - 1) !== "blank" && isFree(run.left - 1) && below(run.left) !== "text";
  const isLone = run.end - run.left === 1;
  const span = {
    left: run.left - +hasBlankCorner,
    end: run.end + +(isLone && !hasBlankCorner && below(run.left) === "text"),
  };
  if (span.end - span.left < 2 || (isLone && below(span.end) === "number")) return null;
  const [first, second] = [1, 2].map((down) => kindsIn(sheet, row + down, { ...span, left: span.left + 1 }));
  const areAmountsFirst =
    below(span.left) === "number" && below(span.left + 1) === "text" && headsPlaces(wordsAt(sheet, row, span.left + 1));
  const hasData = first.number > 0 || areAmountsFirst || (second.number > 0 && first.text <= second.text);
  return hasData && (below(span.left) !== "blank" || below(span.left + 1) === "text") ? span : null;
}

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
function endOf(sheet: GridView, top: number, span: Span): number {
  const data = { ...span, left: span.left + 1 };
  const width = Math.min(span.end - data.left, SAMPLE);
  const words = kindsIn(sheet, top + 1, data).text;
  const headings = new Set(Array.from({ length: span.end - span.left }, (_, at) => textAt(sheet, top, span.left + at)));
  const firstLabel = textAt(sheet, top + 1, span.left);
  let last = top;
  for (let row = top + 1, gaps = 0; row < sheet.rows && gaps <= MOST_GAPS; row++) {
    const { number, marker, error, text } = kindsIn(sheet, row, data);
    const [label, filled] = [textAt(sheet, row, span.left), number + marker + error];
    const isNewHeading = text > words && filled === 0 && !(text === 1 && gaps === 0 && label !== "");
    const isNamed = label !== "" || (gaps === 0 && filled + text > 0);
    const startsAgain = label === firstLabel && kindAt(sheet, row, span.left) === "text" && words === 0;
    if (isNewHeading || (gaps > 0 && text > 0 && filled === 0)) break;
    if (!isNamed) gaps++;
    else if (gaps > 0 && (isHeadingRow(sheet, row, span) || text < words || startsAgain)) break;
    else if (gaps > 0 && (isFieldLabel(label) ? filled < 2 : filled === 0 || 3 * filled < width)) break;
    else if (filled + text > 0 || headings.has(label)) [last, gaps] = [row, 0];
  }
  return last + 1;
}

/** The blocks of a sheet in reading order, each with its headings and labels. It never looks inside a large one. */
export function headedBlocks(sheet: GridView): GridView[] {
  const blocks: GridView[] = [];
  /** For each column, the row at which the latest block over it ends, and the column at which that block ends. */
  const [endRows, endColumns] = [new Int32Array(sheet.columns), new Int32Array(sheet.columns)];
  let row = 0;
  const isFree = (column: number): boolean => column >= 0 && endRows[column] <= row;
  const isFilled = (column: number): boolean => isFree(column) && kindAt(sheet, row, column) !== "blank";
  const isInRun = (column: number): boolean =>
    isFilled(column) || (isFree(column) && isFilled(column - 1) && isSpacer(sheet, row, column));
  for (; row < sheet.rows - 1 && blocks.length < MOST_BLOCKS; row++) {
    for (let column = 0; column < sheet.columns;) {
      if (!isFilled(column)) {
        column = isFree(column) ? column + 1 : endColumns[column];
        continue;
      }
      const left = column;
      while (isInRun(column)) column++;
      const run = { left, end: column };
      if (!isHeadingRow(sheet, row, run)) continue;
      const hasUnits = column - left > 1 && isRowOfUnits(subview(sheet, 0, left, sheet.rows, column - left), row + 1);
      const own =
        hasUnits && kindAt(sheet, row + 2, left) === "text" && headsPlaces(wordsAt(sheet, row, left)) ? row + 1 : row;
      const span = columnsUnder(sheet, own, run, isFree);
      const end = span ? endOf(sheet, own, span) : 0;
      if (!span || end <= row + 1) continue;
      blocks.push(subview(sheet, row, span.left, end - row, span.end - span.left));
      endRows.fill(end, span.left, span.end);
      endColumns.fill(span.end, span.left, span.end);
    }
  }
  return blocks;
}
