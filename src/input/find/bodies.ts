/** Works out which part of a block of numbers could be the costs. That part is called the body. */

import { bestLine, isCounting, isNumbering, isWordy, type NameLine, rowNameLines } from "../../cells/values/names";
import {
  countKinds,
  columnOf,
  down,
  transpose,
  kindAt,
  overlaps,
  subview,
  type GridView,
  roughNumberAt,
  rowOf,
  textAt,
  wordsAt,
} from "../../cells/sheet/grid-view";
import { isRising } from "../../cells/values/sums";
import { AMOUNTS, isSummary, mentions, saysOnly, type Topic } from "../../cells/values/words";
import { isMostlyData } from "./blocks";

/** How many of a block's first lines may be labels, supply or demand. */
const MOST_LEADING = 3;
/** When several lines could mark the end of the places, this many are tried. */
const MOST_STOPS = 2;
/** How many labels at either end of a block are checked for words that name no place. */
const ENDS = 30;

const NOT_PLACES: readonly Topic[][] = [[...AMOUNTS, "total", "actual"], ["cost"], ["minimum"]];

/** The rows of a matrix, or (transposed) its columns. */
export interface Edge {
  /** The matrix, turned so that these lines are its rows. */
  readonly body: GridView;
  /** The lines that name the rows, with the one to show first. */
  readonly labels: readonly NameLine[];
  /** Lines of the block that lie outside the body and look like costs, so they have to prove to be amounts. */
  readonly unexplained: readonly GridView[];
  /** Whether the body keeps a line such as "Fixed cost" among its places, and one such as "Inventory" or "Total". */
  readonly keepsOddLine: boolean;
  readonly keepsSummary: boolean;
}

/**
 * Marks the labels that name something other than a place: a summary, or a topic that most of the other labels lack.
 *     Cork        4   6
 *     Lyon        5   3
 *     Fixed cost  90  70    <- odd
 */
function oddLabels(labels: readonly string[]): boolean[] {
  const isNearEnd = (row: number): boolean => row < ENDS || row >= labels.length - ENDS;
  const odd = labels.map((label, row) => isNearEnd(row) && isSummary(label));
  for (const topics of NOT_PLACES) {
    const hits = labels.map((label, row) => isNearEnd(row) && mentions(label, ...topics));
    const isRare = hits.filter(Boolean).length * 2 <= Math.min(labels.length, 2 * ENDS);
    if (isRare) hits.forEach((hit, row) => (odd[row] ||= hit));
  }
  return odd;
}

interface Span extends Pick<Edge, "keepsOddLine" | "keepsSummary"> {
  readonly first: number;
  readonly end: number;
  /** Rows of the block that are not odd, and that the span leaves out. */
  readonly dropped: readonly number[];
}

/** The words for each of a block's rows. A summary may have its label farther out than the places do. */
function rowLabels(block: GridView): string[] {
  const line = bestLine(rowNameLines(block, []));
  return down(
    block,
    (_, row) => line?.names[row] || wordsAt(block, row, -1) || wordsAt(block, row, -2) || wordsAt(block, row, -3),
  );
}

/**
 * Lists the runs of a block's rows that could be its places. A run stops at a summary, at a row without a label, or at
 * the end.
 *     Cork    4   6
 *     Lyon    5   3
 *     Demand  20  30    <- the run ends before this row
 */
function spansOf(block: GridView): Span[] {
  const labels = rowLabels(block);
  const odd = oddLabels(labels);
  const summaries = labels.map((label, row) => odd[row] && isSummary(label));
  const rows = [...labels.keys()];
  return rows.slice(0, MOST_LEADING + 1).flatMap((first) => {
    const labelled = labels[first] !== "" && labels.slice(first).filter(Boolean).length * 2 > labels.length - first;
    const breaks = rows.filter((row) => row > first && (summaries[row] || (labelled && !labels[row])));
    const stops = [...breaks, block.rows].slice(0, MOST_STOPS);
    const firstOdd = odd.indexOf(true, first);
    const spanOf = (end: number, stop: number): Span => ({
      first,
      end,
      dropped: rows.filter((row) => (row < first || (row >= end && row < stop)) && !odd[row]),
      keepsOddLine: odd.slice(first, end).includes(true),
      keepsSummary: summaries.slice(first, end).includes(true),
    });
    const isBeforeAmounts = (end: number): boolean => !odd[end] && mentions(labels[end + 1] ?? "", ...AMOUNTS);
    const earlier = [...new Set([stops[0] - 1, firstOdd])].filter((end) => end > first && end < stops[0]);
    const spans = [...stops.map((stop) => spanOf(stop, stop)), ...earlier.map((end) => spanOf(end, stops[0]))];
    return spans.filter(({ end }) => end === block.rows || !isBeforeAmounts(end));
  });
}

const isAscending = (line: GridView): boolean => isNumbering(line) && isRising(down(line, roughNumberAt));

/**
 * Whether a row before the body numbers its columns, as `1 2 3` or `2024 2025` does, or states its size.
 *     From  1  2  3
 *     Cork  4  6  9    <- the row above is labels
 */
function isHeader(row: GridView, body: GridView): boolean {
  if (row.column === body.row - 2 && kindAt(row, -1) !== "number" && !isSummary(wordsAt(row, -1)))
    return isCounting(row) || (isAscending(row) && !isAscending(rowOf(body, -1)));
  if (row.column !== body.row - 1) return false;
  if (roughNumberAt(row, 0) * roughNumberAt(row, 1) === body.rows * body.columns && countKinds(row).number === 2)
    return true;
  const hasCorner = textAt(row, -1) !== "" || textAt(body, 0, -1) !== "" || isAscending(row);
  const isHeaded =
    (hasCorner && saysOnly(textAt(row, -1), "source", "destination", "place", "cost")) ||
    isSummary(wordsAt(row, row.rows));
  return isNumbering(row) && (isHeaded || (row.rows > 2 && isCounting(row)));
}

/** Whether a line that the body leaves out looks like costs, and not like labels or a stray number. */
function needsExplaining(line: GridView, body: GridView): boolean {
  if (!isMostlyData(line) || (line.column < body.row && isWordy(line)) || isHeader(line, body)) return false;
  return textAt(line, -1) !== "" || countKinds(line).blank * 2 <= line.rows;
}

function edgeOf(body: GridView, { first, dropped, keepsOddLine, keepsSummary }: Span): Omit<Edge, "labels"> {
  const lines = dropped.map((row) => rowOf(body, row - first));
  return { body, unexplained: lines.filter((line) => needsExplaining(line, body)), keepsOddLine, keepsSummary };
}

/**
 * Whether a body's first column is numbered under a heading such as "Node", and so is labels.
 *     Node  Hull  Kiel
 *     1     4     6
 *     2     5     3
 */
function startsWithNumbering(body: GridView): boolean {
  const heading = wordsAt(body, -1);
  return heading !== "" && saysOnly(heading, "source", "destination", "place") && isNumbering(columnOf(body, 0));
}

/** Whether a body's first and last columns hold data. */
const hasDataAtEdges = (body: GridView): boolean =>
  (body.rows === 2 || !isWordy(columnOf(body, 0))) &&
  !startsWithNumbering(body) &&
  [0, body.columns - 1].every((column) => isMostlyData(columnOf(body, column)));

/** Whether columns are headed as the fields of a list, such as quantity and cost, and so are not places. */
const isRecords = ({ labels }: Edge): boolean =>
  (["cost", "plan"] as const).every((topic) => labels[0]?.names.some((name) => mentions(name, topic)));

/** Lists each body that a block may hold, as a pair of its rows and its columns. */
export function bodiesOf(block: GridView): [Edge, Edge][] {
  const columnSpans = spansOf(transpose(block));
  return spansOf(block).flatMap((rows) =>
    columnSpans.flatMap((columns): [Edge, Edge][] => {
      const body = subview(block, rows.first, columns.first, rows.end - rows.first, columns.end - columns.first);
      const edges = [edgeOf(body, rows), edgeOf(transpose(body), columns)];
      const spare = edges.flatMap(({ unexplained }) => unexplained);
      if (body.rows * body.columns < 2 || spare.length > 2 || ![body, transpose(body)].every(hasDataAtEdges)) return [];
      const [a, b] = edges.map((edge) => ({ ...edge, labels: labelsOf(edge.body, block, spare) }));
      return isRecords(b) ? [] : [[a, b]];
    }),
  );
}

/** Numbers are labels only as the block's own outer line, and not when that line is headed as amounts. */
function labelsOf(body: GridView, block: GridView, spare: readonly GridView[]): NameLine[] {
  const isLabels = ({ numeric, view }: NameLine): boolean =>
    !numeric || (overlaps(view, block) && !isSummary(textAt(view, -1)));
  const lines = rowNameLines(body, spare).filter(isLabels);
  const shown = bestLine(lines);
  return shown ? [shown, ...lines.filter((line) => line !== shown)] : [];
}
