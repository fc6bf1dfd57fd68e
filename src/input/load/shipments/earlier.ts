/** One of our own result sheets as past shipments: its list of flows, and the totals that stand above it. */

import { type GridView, roughNumberAt, subview, textAt } from "../../../cells/sheet/grid-view";

export interface EarlierTotals {
  /** A supply chain's sheet of shipments has no total of its own. */
  readonly total?: number;
  readonly shortage: number;
}

/** The figures of a result are within so many rows of its top. */
const HEAD_ROWS = 80;

function figureCalled(sheet: GridView, ...labels: string[]): number | undefined {
  for (let row = 0; row < Math.min(sheet.rows, HEAD_ROWS); row++) {
    const amount = labels.includes(textAt(sheet, row)) ? roughNumberAt(sheet, row, 1) : NaN;
    if (!Number.isNaN(amount)) return amount;
  }
  return undefined;
}

export const earlierTotals = (sheet: GridView): EarlierTotals => ({
  total: figureCalled(sheet, "Total cost", "Total profit"),
  shortage: figureCalled(sheet, "Shortage", "Less shortage") ?? 0,
});

/**
 * The rows of a result's list of flows, which stands under a title of ours and has our headings:
 *
 *     Shipments
 *     From   To    Quantity  Unit cost  Cost
 *     Leeds  Hull        40          3   120
 *     Total              40              120
 */
export function earlierFlows(sheet: GridView): GridView | undefined {
  for (let row = 1; row < sheet.rows; row++) {
    if (textAt(sheet, row) !== "From" || ![row - 1, 0].some((at) => /^(Shipments|Flows)$/.test(textAt(sheet, at))))
      continue;
    const headings = Array.from({ length: sheet.columns }, (_, column) => textAt(sheet, row, column));
    const last = Math.max(headings.indexOf("Cost"), headings.indexOf("Profit"), headings.indexOf("Carrier"));
    if (!headings.includes("Quantity") || !headings.some((heading) => /^Unit (cost|profit)$/.test(heading))) continue;
    let end = row + 1;
    while (end < sheet.rows && textAt(sheet, end, 1) !== "") end++;
    return subview(sheet, row + 1, 0, end - row - 1, last + 1);
  }
  return undefined;
}
