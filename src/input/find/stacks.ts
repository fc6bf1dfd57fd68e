/** Reads a stack: costs with their supply and demand as lines above or below them, as in a text file of numbers. */

import {
  transpose,
  kindAt,
  overlaps,
  subview,
  type GridView,
  roughNumberAt,
  down,
  wordsAt,
} from "../../cells/sheet/grid-view";
import { isClose, sumOf } from "../../cells/values/sums";
import { mentions } from "../../cells/values/words";
import { isAllData } from "./blocks";
import type { Candidate } from "./candidates";
import { supplyBiasOf } from "./score-amounts";
import { isPlan } from "../look-alikes";
import { scored, termsOf } from "./terms";

/** A stack that has nothing for it but the lengths of its lines scores just below a tableau made of the same cells. */
const POINTS = { lengths: 9, balanced: 2, setApart: 4, headed: 4 };
/**
 * This many rows without numbers end a stack. If that takes in another problem, a smaller gap is tried, but the stack
 * then needs more evidence than its lengths.
 */
const GAP = 3;

/** The numbers of a row that start under the block's first column, or after a heading there. */
function lineAt(block: GridView, row: number): GridView | null {
  const isData = (column: number): boolean => isAllData(subview(block, row, column, 1, 1));
  const first = kindAt(block, row) === "text" ? 1 : 0;
  if (!isData(first) || isData(first - 1)) return null;
  let end = isData(block.columns - 1) ? block.columns : first + 1;
  while (isData(end)) end++;
  return transpose(subview(block, row, first, 1, end - first));
}

function linesThrough(block: GridView, widest: number): GridView[] {
  const outwards = (start: number, step: number): GridView[] => {
    const lines: GridView[] = [];
    for (let [row, gap] = [start, 0]; gap < widest; row += step) {
      const line = lineAt(block, row);
      gap = line ? 0 : gap + 1;
      if (line) lines.push(line);
    }
    return lines;
  };
  return [...outwards(-1, -1).reverse(), ...outwards(0, 1)];
}

const numbersOf = (line: GridView): number[] => down(line, roughNumberAt);

/** The words before or after a line, or alone above its start. */
const captionOf = (line: GridView): string =>
  wordsAt(line, -1) || wordsAt(line, line.rows) || (kindAt(line, 1, -1) === "blank" ? wordsAt(line, 0, -1) : "");

/** The rows of costs as one matrix, if they are all alike and touch each other. */
function bodyOf(lines: readonly GridView[]): GridView | null {
  const [first] = lines;
  const isAlike = (line: GridView, index: number): boolean =>
    line.column === first.column + index && line.row === first.row && line.rows === first.rows;
  return lines.length > 1 && first.rows > 1 && lines.every(isAlike)
    ? transpose(subview(first, 0, 0, first.rows, lines.length))
    : null;
}

function readingsOf(
  block: GridView,
  body: GridView,
  amounts: readonly GridView[],
  size: GridView | undefined,
): Candidate[] {
  const isSized = size !== undefined && numbersOf(size).join() === `${body.rows},${body.columns}`;
  const isOtherData = (line: GridView): boolean =>
    mentions(captionOf(line), "total", "actual", "cost", "minimum") || !numbersOf(line).every((amount) => amount >= 0);
  if ((size && !isSized) || !overlaps(body, block) || amounts.some(isOtherData)) return [];
  const [a, b] = amounts;
  const isBalanced = isClose(sumOf(numbersOf(a)), sumOf(numbersOf(b)));
  const isApart = amounts.every(({ column }) => column < body.row - 1 || column > body.row + body.rows);
  const statesSize = !captionOf(a) && numbersOf(a).join() === `${body.rows + 1},${body.columns}`;
  if (statesSize) return [];
  const isSquare = body.rows === body.columns;
  const isLabelled = down(body, (_, row) => wordsAt(body, row, -1)).some(Boolean);
  if (isLabelled && (isSquare || !isApart || amounts.some(captionOf))) return [];
  return [amounts, [b, a]].flatMap(([forRows, forColumns]): Candidate[] => {
    const supplyBias = supplyBiasOf(captionOf(forRows)) - supplyBiasOf(captionOf(forColumns));
    if (forRows.rows !== body.rows || forColumns.rows !== body.columns || isPlan(body)) return [];
    if (isSquare && (supplyBias < 0 || !(supplyBias > 0 || isSized || isBalanced))) return [];
    const terms = termsOf(POINTS, { lengths: true, balanced: isBalanced, setApart: isApart, headed: supplyBias !== 0 });
    const [costs, supply, demand] =
      supplyBias < 0 ? [transpose(body), forColumns, forRows] : [body, forRows, forColumns];
    const ranges = { costs, supply, demand };
    return [{ ranges, ...scored(terms), layout: "matrix", block, sources: undefined, destinations: undefined }];
  });
}

/**
 * Every line must serve as costs or as amounts, unless a first line states the size and so shows where the stack ends.
 *     2   3
 *     50  40
 *     20  30  25
 *     4   6   9
 *     5   3   8     <- a size, a supply, a demand and the costs
 */
function stacksIn(block: GridView, all: readonly GridView[]): Candidate[] {
  const isStart = (index: number): boolean => all[index]?.column !== all[index - 1]?.column + 1;
  const sized = all.flatMap((size, index) => {
    const end = index + 3 + roughNumberAt(size, 0);
    return size.rows === 2 && isStart(index) && isStart(end) ? { size, lines: all.slice(index + 1, end) } : [];
  });
  return [{ size: undefined, lines: all }, ...sized].flatMap(({ size, lines }) =>
    [0, 1, 2].flatMap((above) => {
      const end = lines.length - 2 + above;
      const body = end > above ? bodyOf(lines.slice(above, end)) : null;
      return body ? readingsOf(block, body, [...lines.slice(0, above), ...lines.slice(end)], size) : [];
    }),
  );
}

export function stackCandidates(block: GridView): Candidate[] {
  for (let gap = GAP; gap > 0; gap--) {
    const found = stacksIn(block, linesThrough(block, gap)).filter(
      ({ score }) => gap === GAP || score > POINTS.lengths,
    );
    if (found.length > 0) return found;
  }
  return [];
}
