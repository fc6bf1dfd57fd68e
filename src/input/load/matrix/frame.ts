/** Finding the numbers of a matrix of known size in a range that may include labels, captions and empty margins. */

import { isCounting, isNumbering, isWordy, LABEL_REACH } from "../../../cells/values/names";
import {
  countKinds,
  columnOf,
  transpose,
  kindAt,
  subview,
  type GridView,
  rowOf,
  textAt,
  trim,
  valueAt,
} from "../../../cells/sheet/grid-view";
import { saysOnly } from "../../../cells/values/words";

/**
 * Whether the numbers just left of the body are labels. A range that is one line too large looks much the same, so
 * the corner above them has to show it: by being blank or a heading, or by labels that count up both ways.
 */
function isNumberedSide(body: GridView, top: number): boolean {
  const line = columnOf(body, -1);
  if (top === 0 || !isNumbering(line)) return false;
  const corner = kindAt(body, -1, -1);
  if (corner === "blank") return countKinds(rowOf(body, -1)).blank < body.columns;
  if (corner === "text" && saysOnly(textAt(body, -1, -1), "source", "destination", "place", "cost")) return true;
  const mayBeCorner = corner !== "number" || valueAt(body, -1, -1) === 0;
  return mayBeCorner && line.rows > 1 && body.columns > 1 && isCounting(line) && isCounting(rowOf(body, -1));
}

/** Whether the `left` columns before the body hold no data. */
function isMargin(body: GridView, left: number, top: number): boolean {
  for (let offset = 1; offset <= left; offset++) {
    const line = columnOf(body, -offset);
    const { number, marker, error, text } = countKinds(line);
    const isCaption = number + marker + error === 0 || (text > 0 && number === 0) || isWordy(line);
    if (isCaption) continue;
    if (offset > 1 || !isNumberedSide(body, top)) return false;
    for (let outer = 2; outer <= Math.min(left, LABEL_REACH); outer++) {
      if (countKinds(columnOf(body, -outer)).blank === 0) return false;
    }
  }
  return true;
}

function bodyAtEnd(box: GridView, rows: number, columns: number): GridView | null {
  const top = box.rows - rows;
  const left = box.columns - columns;
  if (top < 0 || left < 0) return null;
  const body = subview(box, top, left, rows, columns);
  return isMargin(body, left, top) && isMargin(transpose(body), top, left) ? body : null;
}

/** Whether a body still starts with a line of labels, which shows that its size is wrong. */
export function startsWithLabels(body: GridView): boolean {
  return [columnOf(body, 0), rowOf(body, 0)].some((line) => isWordy(line) && countKinds(line).number === 0);
}

/** The places where `rows` by `columns` numbers can lie in a range, such that all the rest is labels or empty. */
export function bodiesIn(range: GridView, rows: number, columns: number): GridView[] {
  const content = trim(range);
  return (content ? [content, range] : [range]).flatMap((box) => bodyAtEnd(box, rows, columns) ?? []);
}

/** A range without the rows and columns of words at its start. */
export function withoutLabels(content: GridView): GridView {
  const dropColumns = (view: GridView): GridView => {
    let left = 0;
    while (left < view.columns - 1 && countKinds(subview(view, 1, left, view.rows - 1, 1)).number === 0) left++;
    return view.rows > 1 ? subview(view, 0, left, view.rows, view.columns - left) : view;
  };
  return transpose(dropColumns(transpose(dropColumns(content))));
}
