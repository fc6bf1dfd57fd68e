/** Searches the blocks of the sheets that were read, either for the table at a selection or for every table. */

import { type Box, grow, span } from "../../cells/sheet/area";
import { closeUpIn, emptyRowsAmongNumbers, withoutLines } from "../../cells/sheet/skipped-lines";
import { keyOf } from "../../cells/values/names";
import { listFields } from "../fields";
import { areaOf, boxOf, columnOf, down, transpose, overlaps, type GridView, textAt } from "../../cells/sheet/grid-view";
import type { NamedArea } from "../../cells/sheet/workbook";
import { isSummary } from "../../cells/values/words";
import { headingOf } from "../headings/locate";
import { blocksOf } from "./blocks";
import type { Candidate } from "./candidates";
import { areTwins, candidatesOf, isCertain, isFarBehind, isOutranked, rankOf, withLimits } from "./choose";
import { isSparse } from "../look-alikes";
import { SheetIndex } from "./sheet-index";

/**
 * Only this many of the largest blocks are tried, which bounds the work on a workbook that is scattered with numbers.
 */
const MOST_BLOCKS = 60;
/** How far from its numbers a table's labels and title may be. */
const NEAR = 4;

const largest = (blocks: readonly GridView[]): GridView[] =>
  blocks.length <= MOST_BLOCKS
    ? [...blocks]
    : [...blocks].sort((a, b) => b.rows * b.columns - a.rows * a.columns).slice(0, MOST_BLOCKS);

/** Counts the rows or columns between two boxes, plus one. It is 0 when they meet. */
function distance(a: Box, b: Box): number {
  const whole = span(a, b);
  return Math.max(0, whole.rows - a.rows - b.rows + 1, whole.columns - a.columns - b.columns + 1);
}

/** Whether a block that is not the costs belongs to a reading: as its amounts, or as a look-alike with its labels. */
function belongsTo(block: GridView, { ranges, sources, destinations }: Candidate): boolean {
  if (listFields(ranges).some((range) => overlaps(range, grow(block, 2, 2, 2, 2)))) return true;
  const around = (view: GridView): string[] => [-2, -1, 0].flatMap((column) => down(columnOf(view, column), textAt));
  const keys = new Set([...around(block), ...around(transpose(block))].map(keyOf));
  if (sources && destinations) return [sources, destinations].every((line) => line.keys.every((key) => keys.has(key)));
  const costs = boxOf(ranges.costs);
  return (
    block.backing === ranges.costs.backing &&
    [block.rows - costs.rows, block.columns - costs.columns].every((more) => more >= 0 && more <= 2)
  );
}

/** Whether a reading leaves out places of a table that is whole in its own block, and needs other cells to do so. */
function isPartOf(own: Candidate, whole: Candidate): boolean {
  const isSelfContained = ({ ranges, block }: Candidate): boolean =>
    overlaps(ranges.supply, block) && overlaps(ranges.demand, block);
  const size = ({ ranges: { costs } }: Candidate): number => costs.rows * costs.columns;
  const isSmaller = own.block === whole.block && size(own) < size(whole);
  return isSmaller && !whole.guessed && isSelfContained(whole) && !isSelfContained(own);
}

/**
 * Whether the supposed amounts are just the row and the column of one more place, in a chart from places to places.
 *           Cork  Lyon  Riga
 *     Cork  0     6     9
 *     Lyon  6     0     8
 *     Riga  9     8     0       <- Riga is no supply and no demand
 */
function isCutFromChart({ ranges, sources, destinations }: Candidate): boolean {
  if (!sources || !destinations || sources.numeric || !areSame(sources.keys, destinations.keys)) return false;
  const [above, beside] = [ranges.supply, ranges.demand].map(headingOf);
  return above !== "" && above === beside && !isSummary(above);
}

const areSame = (a: readonly string[], b: readonly string[]): boolean =>
  a.length === b.length && a.every((key, at) => key === b[at]);

/** Drops look-alikes, and blocks that are only the amounts of a better reading. */
function withoutLookAlikes(candidates: readonly Candidate[], all: readonly Candidate[]): Candidate[] {
  const isAmountsOf = (own: Candidate, other: Candidate): boolean =>
    other.score > own.score &&
    other.block !== own.block &&
    (listFields(other.ranges).some((range) => overlaps(range, own.ranges.costs)) ||
      (isFarBehind(own, other) &&
        !areTwins(own, other) &&
        listFields(other.ranges).some(
          (range) => overlaps(range, own.ranges.supply) || overlaps(range, own.ranges.demand),
        )));
  const isBeatenBy = (own: Candidate, other: Candidate): boolean => isAmountsOf(own, other) || isPartOf(own, other);
  return candidates.filter(
    (own) => !isOutranked(own, all) && !isCutFromChart(own) && !all.some((other) => isBeatenBy(own, other)),
  );
}

/** The candidates that go with a selection on the first sheet. */
export function candidatesAt(sheetIndex: SheetIndex, selected: Box): Candidate[] {
  const [home] = sheetIndex.sheets;
  const selection = closeUpIn(home, selected);
  const blocks = sheetIndex.sheets.map(blocksOf);
  const away = (block: GridView): number => distance(block, selection);
  const least = blocks[0].reduce((nearest, block) => Math.min(nearest, away(block)), NEAR);
  const chosen = largest(blocks[0].filter((block) => away(block) <= (least === 0 ? 0 : Math.min(least + 1, NEAR))));
  const own = chosen.flatMap((block) => candidatesOf(sheetIndex, block));
  const nearest = (candidates: readonly Candidate[]): Candidate[] =>
    candidates.filter(({ block }) => candidates.every((other) => away(block) <= away(other.block)));
  if (own.length > 0 && own.every(isCertain)) return nearest(own);
  const others = largest(blocks.flat().filter((block) => !chosen.includes(block))).flatMap((block) =>
    candidatesOf(sheetIndex, block),
  );
  const all = [...own, ...others];
  const direct = withoutLookAlikes(own, all);
  if (direct.length > 0) return nearest(direct);
  const related = withoutLookAlikes(others, all).filter((candidate) =>
    [selection, ...chosen].some((block) => belongsTo(block, candidate)),
  );
  const local = related.filter(({ block }) => block.backing === selection.backing);
  return local.length > 0 ? local : related;
}

const isMostlyZero = ({ layout, ranges: { costs } }: Candidate): boolean =>
  layout === "matrix" && Math.min(costs.rows, costs.columns) > 2 && isSparse(costs);

/** The candidates on some sheets, without those that only borrow the amounts of a better twin. */
export function candidatesOn(sheetIndex: SheetIndex, sheets: readonly string[]): Candidate[] {
  const blocks = sheetIndex.sheets.filter(({ backing }) => sheets.includes(backing.sheet!)).flatMap(blocksOf);
  const all = largest(blocks).flatMap((block) => candidatesOf(sheetIndex, block));
  const found = withoutLookAlikes(all, all);
  const borrows = (own: Candidate, other: Candidate): boolean =>
    areTwins(own, other) &&
    overlaps(own.ranges.supply, other.ranges.supply) &&
    isFarBehind(own, other) &&
    rankOf(other) > rankOf(own);
  // The steps of an old plan have amounts of their own, but hardly a number that is not 0.
  const offered = found.every(isMostlyZero) ? found : found.filter((own) => !isMostlyZero(own));
  return offered.filter((own) => !offered.some((other) => borrows(own, other)));
}

/** The candidates best first, each with the limits that go with it. */
function ranked(sheetIndex: SheetIndex, candidates: readonly Candidate[]): Candidate[] {
  return [...candidates]
    .sort((a, b) => rankOf(b) - rankOf(a))
    .flatMap((candidate) => withLimits(sheetIndex, candidate));
}

/**
 * Whether a matrix touches an empty row, and has no labels to show whether it goes on beyond.
 *     4  6  50
 *
 *     5  3  40    <- one table, or two
 */
function mayBeCutOff(
  { ranges: { costs }, layout, sources, destinations }: Candidate,
  gaps: readonly number[],
): boolean {
  const { row, rows } = boxOf(costs);
  const isLabelled = (costs.transposed ? destinations : sources)?.numeric === false;
  return layout === "matrix" && !isLabelled && gaps.some((gap) => gap === row - 1 || gap === row + rows);
}

function replaces(whole: Candidate, part: Candidate): boolean {
  const [outer, inner] = [whole, part].map(({ ranges }) => areaOf(ranges.costs));
  return (
    outer.sheet === inner.sheet && distance(outer, inner) === 0 && outer.rows > inner.rows && !isFarBehind(whole, part)
  );
}

/**
 * Searches the sheets as they are, and again with the empty rows among their numbers closed up if that could matter.
 * A table that then turns out larger replaces its parts.
 */
export function search(
  sheets: readonly GridView[],
  names: readonly NamedArea[],
  pick: (sheetIndex: SheetIndex) => Candidate[],
): Candidate[] {
  const among = (views: readonly GridView[]): Candidate[] => {
    const sheetIndex = new SheetIndex(views, names);
    return ranked(sheetIndex, pick(sheetIndex));
  };
  const found = among(sheets);
  const gaps = sheets.map(emptyRowsAmongNumbers);
  const parts = found.filter((candidate) =>
    mayBeCutOff(candidate, gaps[sheets.findIndex(({ backing }) => backing === candidate.block.backing)]),
  );
  if (gaps.flat().length === 0 || (found.length > 0 && parts.length === 0)) return found;
  const closed = among(sheets.map((sheet, index) => withoutLines(sheet, gaps[index])));
  const wholes = closed.filter((whole) => found.length === 0 || parts.some((part) => replaces(whole, part)));
  return [...wholes, ...found.filter((part) => !wholes.some((whole) => replaces(whole, part)))];
}
