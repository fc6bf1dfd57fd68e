/** Decides which names stay in view while a sheet scrolls, and how the sheet is cut into printed pages. */
import type { Box } from "../../cells/sheet/area";
import type { Sheet } from "./sheet";

/** How many digits fit across a page at full size, on A4 and Letter alike, between Excel's usual margins. */
const [PORTRAIT_WIDTH, LANDSCAPE_WIDTH] = [86, 120];
/** A sheet is shrunk this far at most. Past that it takes more pages across. */
const LEAST_SCALE = 0.7;
/** A table with more rows than this may run on to another page, or off the screen. */
const PAGE_ROWS = 30;
/** Freezing a row freezes all those above it, so only headings this near the top can stay in view. */
const MOST_FROZEN_ROWS = 8;
/** A first column that is wider than this would crowd the others out if it were frozen. */
const MOST_FROZEN_WIDTH = 62;

/** `headings` are the sheet's rows of headings, and `rows` is its length. */
export function pageOf(
  widths: readonly number[],
  headings: readonly Box[],
  rows: number,
): Pick<Sheet, "frozen" | "print"> {
  const total = widths.reduce((sum, width) => sum + width, 0);
  const keepsNames = total > LANDSCAPE_WIDTH && widths[0] <= MOST_FROZEN_WIDTH;
  const landscape = total * LEAST_SCALE > PORTRAIT_WIDTH || keepsNames;
  const [page, repeated] = [landscape ? LANDSCAPE_WIDTH : PORTRAIT_WIDTH, keepsNames ? widths[0] : 0];
  const pagesAcross = Math.max(1, Math.ceil((total - repeated) / (page / LEAST_SCALE - repeated)));
  const scale = Math.max(LEAST_SCALE, Math.min(1, page / total));

  const tops = [...new Set(headings.map(({ row }) => row))].sort((a, b) => a - b);
  const isLong = (index: number): boolean => (tops[index + 1] ?? rows) - tops[index] > PAGE_ROWS;
  const [first] = headings;
  // One row is repeated on every page after it. A long matrix cannot be read without its own, and otherwise the
  // last table's headings are the only ones that are right for all that follows.
  const isMatrix = first && headings.every(({ columns }) => columns <= first.columns) && keepsNames;
  const titleRow = isMatrix && isLong(0) ? tops[0] : tops.at(-1);
  const frozenRows = tops.length === 1 && isLong(0) && tops[0] < MOST_FROZEN_ROWS ? tops[0] + 1 : 0;
  return {
    frozen: { rows: frozenRows, columns: keepsNames ? 1 : 0 },
    print: { landscape, pagesAcross, scale, titleRow, titleColumn: keepsNames },
  };
}
