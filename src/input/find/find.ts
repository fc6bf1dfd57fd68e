/**
 * The table finder. It generates every plausible reading of a sheet, scores each by the evidence for it, and offers
 * the best. It is a heuristic, so it never has the last word: `review/` checks what a reading leaves out.
 *
 * A line is always one row or one column of cells, seen as a column, so that each rule serves both ways. A block is
 * a rectangle of numbers, and its body is the part that could be the costs.
 *
 * 1. `sheets.ts` reads the sheet, or on a large one only the cells around the selection.
 * 2. `blocks.ts` cuts the sheet into rectangular blocks of numbers.
 * 3. Each block is tried as a matrix (`matrices.ts`), a part of a list of routes (`lists/as-table.ts`) and a stack of
 *    bare lines (`stacks.ts`).
 * 4. For each side of such a reading, `amount-candidates.ts` gathers the lines that could be its supply or demand.
 *    A line starts with points for its proximity to the costs, and `score-amounts.ts` adds and subtracts points for its
 *    heading, for Solver's signs beside it and for looking like the totals of a plan.
 * 5. A reading's score is the sum of the points of its two lines and of its own. `choose.ts` keeps the best readings
 *    of each block that the reader accepts, and `search.ts` drops those that are only a plan or a part of another.
 *
 * Readings of a block within two points of its best are all offered, so that a close call is the user's to make. The
 * weights are frozen under `test/input/scores.test.ts`: a new layout gets a pass beside the finder, not a new weight.
 * `scripts/explain-find.ts` prints the scores for a file, term by term.
 */

import { captionsOfCosts, profitHeadingIn } from "../review/objective";
import type { Reading } from "../labelled";
import type { GridView } from "../../cells/sheet/grid-view";
import type { Outline, Workbook } from "../../cells/sheet/workbook";
import { searchAbridged } from "./abridge";
import type { Candidate } from "./candidates";
import { isCertain, toReading } from "./choose";
import { searchWithoutGaps } from "./close-gaps";
import { type SheetsAtSelection, sheetsOf } from "./sheets";
import { candidatesAt, candidatesOn, search } from "./search";

const MOST_READINGS = 8;

export function toReadings(candidates: readonly Candidate[], home?: string): Reading[] {
  const readings = candidates.map((candidate): Reading => {
    const isProfit = profitHeadingIn(
      captionsOfCosts(candidate.ranges.costs, candidate.sources, candidate.destinations),
    );
    return { ...toReading(candidate, home), ...(isProfit && { objective: "max" }) };
  });
  return [...new Map(readings.map((reading) => [reading.description, reading])).values()].slice(0, MOST_READINGS);
}

const searchPrepared: typeof searchWithoutGaps = (sheets, selection, searchViews) =>
  searchAbridged(sheets, selection, (shorter, at) => searchWithoutGaps(shorter, at, searchViews));

/** Other sheets are read only when the selection's own leaves doubt. */
export async function candidatesAtSelection({
  outline,
  sheet,
  selection,
  others,
}: SheetsAtSelection): Promise<Candidate[]> {
  const searchWith = (more: readonly GridView[]): Candidate[] =>
    searchPrepared([sheet, ...more], selection, (sheets, at) =>
      search(sheets, outline.names, (index) => candidatesAt(index, at!)),
    );
  const found = searchWith([]);
  if (outline.sheets.length === 1 || (found.length > 0 && found.every(isCertain))) return found;
  return searchWith(await others());
}

/** The tables whose costs are on the sheets that `homes` names. */
export function candidatesOnSheets(
  outline: Outline,
  sheets: readonly GridView[],
  homes: readonly string[],
): Candidate[] {
  return searchPrepared(sheets, undefined, (views) =>
    search(views, outline.names, (index) => candidatesOn(index, homes)),
  );
}

/** The scored readings of every table in a workbook, or on one of its sheets, for `scripts/explain-find.ts`. */
export async function candidatesInWorkbook(book: Workbook, sheet?: string): Promise<Candidate[]> {
  const outline = await book.outline();
  const { sheets, homes } = await sheetsOf(book, outline, sheet);
  return candidatesOnSheets(outline, sheets, homes);
}
