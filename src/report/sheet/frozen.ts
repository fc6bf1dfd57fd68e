/** Decides which names stay in view while a sheet scrolls. */
import type { Box } from "../../cells/sheet/area";
import type { Sheet } from "./sheet";

/** A sheet with more digits across, or a table with more rows, runs off the screen. */
const SCREEN_WIDTH = 120;
const SCREEN_ROWS = 30;
/** Freezing a row freezes all those above it, so only headings this near the top can stay in view. */
const MOST_FROZEN_ROWS = 8;
/** A first column that is wider than this would crowd the others out if it were frozen. */
const MOST_FROZEN_WIDTH = 62;

/** `headings` are the sheet's rows of headings, and `rows` is its length. */
export function frozenOf(widths: readonly number[], headings: readonly Box[], rows: number): Sheet["frozen"] {
  const isWide = widths.reduce((sum, width) => sum + width, 0) > SCREEN_WIDTH;
  const [top, second] = new Set(headings.map(({ row }) => row));
  const isOneList = second === undefined && rows - top > SCREEN_ROWS && top < MOST_FROZEN_ROWS;
  return { rows: isOneList ? top + 1 : 0, columns: isWide && widths[0] <= MOST_FROZEN_WIDTH ? 1 : 0 };
}
