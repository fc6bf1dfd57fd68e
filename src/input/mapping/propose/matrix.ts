/** A matrix of routes with its labels: one stage of a network, or a square one of all its places. */

import {
  columnOf,
  countKinds,
  down,
  type GridView,
  kindAt,
  roughNumberAt,
  rowOf,
  subview,
  textAt,
  transpose,
  wordsAt,
} from "../../../cells/sheet/grid-view";
import { isCounting, isNumbering, isWordy } from "../../../cells/values/names";
import { isSummary, mentions, wordsOf } from "../../../cells/values/words";
import { endBias, isFieldLabel, routeMeaning } from "../../headings/questions";
import type { MappedColumn } from "../mapping";
import { hasSigns, type RangeColumns, repeatsOneText, withoutTopRows } from "../columns";
import type { ColumnMeaning } from "../meanings";
import { meaningAtPlaces, type PlaceList } from "./place-columns";

export interface Matrix {
  readonly kind: "matrix";
  /** The routes' numbers, under their caption. */
  readonly numbers: MappedColumn;
  /** The places in the rows and those in the columns, each with what stands for them along the matrix's edges. */
  readonly sides: readonly [PlaceList, PlaceList];
}

/** How many rows above its labels a matrix's caption may be. */
const CAPTION_REACH = 3;
/** The most words in a caption that says what a matrix holds. */
const LONGEST_HEADING = 12;
/** How many lines at each edge of a matrix may hold something other than routes. */
const EDGE_LINES = 20;

const withoutLeftColumns = (view: GridView, columns: number): GridView =>
  transpose(withoutTopRows(transpose(view), columns));

/** The cells right of the row labels and below the column labels, or null where either kind of label is missing. */
function pastLabels(content: GridView): GridView | null {
  const pastWords = (view: GridView): GridView => {
    const isWords = (line: GridView): boolean => {
      const { number, marker, text } = countKinds(line);
      if (number > 0 && repeatsOneText(line)) return false;
      return number + marker === 0 || isWordy(line) || (number === 0 && text >= marker);
    };
    let left = 0;
    while (left < view.columns && isWords(subview(view, 1, left, view.rows - 1, 1))) left++;
    return view.rows > 1 ? withoutLeftColumns(view, left) : view;
  };
  let top = 0;
  while (
    top < content.rows &&
    countKinds(rowOf(content, top)).number === 0 &&
    countKinds(rowOf(content, top)).marker < 2 &&
    !(top > 0 && kindAt(content, top) === "text" && repeatsOneText(withoutTopRows(rowOf(content, top), 1)))
  )
    top++;
  const headed = withoutTopRows(content, Math.max(top - 1, 0));
  const inner = withoutTopRows(pastWords(headed), +(top > 0));
  const isLabelled = (view: GridView): boolean =>
    countKinds(columnOf(view, -1)).text >= Math.min(2, view.rows) && kindAt(view, 0, -1) !== "number";
  const hasRows = isLabelled(inner) || isWordy(columnOf(inner, -1));
  const hasColumns = isLabelled(transpose(inner));
  const past = withoutLeftColumns(withoutTopRows(inner, +!hasColumns), +!hasRows);
  // Numbers are labels only where they differ, and where the corner is not one of them.
  const isNumbered = (view: GridView): boolean =>
    isNumbering(subview(view, 0, -1, Math.min(2, view.rows), 1)) && kindAt(view, -1, -1) !== "number";
  const isFit = (hasRows || isNumbered(past)) && (hasColumns || isNumbered(transpose(past)));
  return isFit && past.rows > 0 && past.columns > 0 ? past : null;
}

/**
 * The first and the end of the rows that are places. Those before and after hold amounts, totals or signs, and so does
 * the left-hand side of a constraint, whatever it is called. Only a subtotal may lie among the places.
 */
function placeRows(inner: GridView): [number, number] {
  const labels = down(inner, (_, row) => textAt(inner, row, -1));
  const allAreFields = labels.every((label) => !label || isFieldLabel(label));
  const isSigns = (row: number): boolean => kindAt(inner, row) === "sign" || kindAt(inner, row, 1) === "sign";
  const isField = labels.map(
    (label, row) =>
      Math.min(row, labels.length - 1 - row) < EDGE_LINES &&
      ([row - 1, row, row + 1].some((near) => isSigns(near) && kindAt(inner, near, 1) !== "number") ||
        (allAreFields ? isSummary(label) : isFieldLabel(label))),
  );
  const first = labels.findIndex((label, row) => label !== "" && !isField[row]);
  let end = first;
  for (let row = first; first >= 0 && row < labels.length; row++) {
    if (isField[row] && !mentions(labels[row], "total")) break;
    if (!isField[row] && labels[row] !== "") end = row + 1;
  }
  return [first, end];
}

/** The lines beside `body`, out to the edges of `inner`, as a list of the places in its rows. */
function sideOf(body: GridView, inner: GridView): PlaceList {
  const names = subview(body, 0, inner.column - body.column - 1, body.rows, 1);
  const edges = Array.from({ length: inner.columns }, (_, column) => column + inner.column - body.column)
    .filter((column) => column < 0 || column >= body.columns)
    .map((column) => columnOf(body, column))
    .filter((cells) => !hasSigns(cells) && countKinds(cells).blank < cells.rows)
    .map((cells): MappedColumn => ({ cells, heading: textAt(cells, inner.row - body.row - 1), meaning: "unknown" }));
  return { names, columns: edges.map((edge) => ({ ...edge, meaning: meaningAtPlaces(edge) })) };
}

/** The words in and over a matrix's corner, nearest first, up to the block above. */
export function captionsOver(inner: GridView): string[] {
  const captions = [wordsAt(inner, -1, -1), wordsAt(inner, -1, -2)];
  const columns = Array.from({ length: 2 + Math.min(inner.columns, 3) }, (_, index) => index - 2);
  for (let row = -2; row >= -1 - CAPTION_REACH; row--) {
    if (columns.some((column) => column >= 0 && kindAt(inner, row, column) === "number")) break;
    captions.push(...columns.map((column) => wordsAt(inner, row, column)));
  }
  return captions.filter(Boolean);
}

const MATRIX_MEANINGS: readonly ColumnMeaning[] = ["cost", "extra", "distance", "capacity", "minimum", "ignored"];

/** A square of numbers under a row of names has no labels at its side. Its rows are the same places, in the same order. */
function unlabelledSquare(content: GridView): Matrix | null {
  const names = rowOf(content, 0);
  const body = withoutTopRows(content, 1);
  const isSquare = body.rows === body.columns && body.rows > 2 && (isWordy(names) || isCounting(names));
  if (!isSquare || down(body, (_, row) => roughNumberAt(body, row, row)).some((number) => number !== 0)) return null;
  const side = { names, columns: [] };
  return { kind: "matrix", numbers: { cells: body, heading: "", meaning: "cost" }, sides: [side, side] };
}

/** A range without empty margins as a matrix, as its headings have it. Null if it has no labels. */
export function matrixIn(content: GridView): Matrix | null {
  const square = unlabelledSquare(content);
  if (square) return square;
  const inner = pastLabels(content);
  if (!inner) return null;
  const [top, bottom] = placeRows(inner);
  const [left, right] = placeRows(transpose(inner));
  if (top < 0 || left < 0) return null;
  const body = subview(inner, top, left, bottom - top, right - left);
  const captions = [...captionsOver(inner), content.backing.sheet ?? ""];
  // A sentence that states the problem may well say "max" or "at least", and heads no matrix of limits.
  const isHeading = (caption: string): boolean =>
    wordsOf(caption).length <= LONGEST_HEADING || routeMeaning(caption) === "cost";
  const heading = captions.find((caption) => MATRIX_MEANINGS.includes(routeMeaning(caption)) && isHeading(caption));
  return {
    kind: "matrix",
    numbers: { cells: body, heading: heading ?? "", meaning: heading ? routeMeaning(heading) : "cost" },
    sides: [sideOf(body, inner), sideOf(transpose(body), transpose(inner))],
  };
}

/** Above 0 where the words around a side's labels speak of sources, and below 0 where they speak of destinations. */
export function sideBias({ names }: PlaceList): number {
  const corner = names.transposed ? "" : wordsAt(names, -1);
  const [, first, second] = /^\W*(\p{L}+)\s*[\\/]\s*(\p{L}+)/u.exec(wordsAt(names, -1)) ?? [];
  if (first) return endBias(names.transposed ? second : first);
  return endBias(corner) || endBias(wordsAt(names, 0, -1)) || endBias(textAt(names, 0));
}

/** The matrix with the user's corrections. A matrix that was given as routes holds costs, whatever else it is called. */
export function settleMatrix({ numbers, sides }: Matrix, range: RangeColumns): Matrix {
  const meaning = numbers.meaning === "ignored" ? "cost" : numbers.meaning;
  const settled = range.settle({ ...numbers, heading: numbers.heading || "Matrix", meaning }, "matrix");
  const [rows, across] = sides.map(({ names, columns }) => ({
    names,
    columns: columns.map((column) => range.settle(column, "place")),
  }));
  return { kind: "matrix", numbers: { ...settled, heading: numbers.heading }, sides: [rows, across] };
}
