/** Reads some ranges together with the cells around them, in the one call that the ranges alone would take. */

import { type Area, cellCount, intersect, grow, span } from "../../cells/sheet/area";
import { type GridView, viewOf } from "../../cells/sheet/grid-view";
import { loadRanges, narrow } from "../../cells/sheet/load";
import type { Outline, Workbook } from "../../cells/sheet/workbook";

/** A sheet of the reading is read whole up to this many cells. The other sheets share `OTHER_SHEETS` cells. */
const [OWN_SHEET, OTHER_SHEETS] = [20_000, 5_000];
/** On a larger sheet, this many lines are read on each side of the ranges, if that keeps within the same bound. */
const MARGIN = 40;

/** Picks the areas to read besides the ranges. A large table gets none, and is checked within its own margins. */
function surroundingsOf(outline: Outline, ranges: readonly Area[]): Area[] {
  let room = OTHER_SHEETS;
  return outline.sheets.flatMap(({ name: sheet, used, hidden }) => {
    if (!used) return [];
    const whole = { ...used, sheet };
    const own = ranges.filter((area) => area.sheet === sheet);
    if (own.length === 0) {
      if (hidden || cellCount(whole) > room) return [];
      room -= cellCount(whole);
      return whole;
    }
    const near = intersect(grow(own.reduce(span), MARGIN, MARGIN, MARGIN, MARGIN), used);
    return [whole, near].find((area) => area && cellCount(area) <= OWN_SHEET) ?? [];
  });
}

/** Gives a view of each range, as `loadRanges` does, and the windows that `accountFor` needs. */
export async function loadWithSurroundings(
  book: Workbook,
  outline: Outline,
  ranges: readonly { readonly area: Area; readonly field: string }[],
): Promise<{ views: GridView[]; windows: GridView[] }> {
  const around = surroundingsOf(
    outline,
    ranges.map(({ area }) => narrow(outline, area)),
  );
  const loaded = await loadRanges(book, outline, [...ranges, ...around.map((area) => ({ area, field: "table" }))]);
  const views = loaded.slice(0, ranges.length);
  const isCovered = ({ backing }: GridView): boolean => around.some(({ sheet }) => sheet === backing.sheet);
  const windows = [...loaded.slice(ranges.length), ...views.filter((view) => !isCovered(view))]
    .map((view) => viewOf(view, view.backing.box))
    .sort((a, b) => b.rows * b.columns - a.rows * a.columns);
  return { views, windows };
}
