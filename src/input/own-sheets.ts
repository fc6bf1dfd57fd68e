/** Our own result sheets are full of look-alikes. They are known by the lines that state their table's ranges. */

import { type Area, parseArea } from "../cells/sheet/area";
import { kindAt, type GridView, textAt, valueAt } from "../cells/sheet/grid-view";

/** A sheet that does not state all the ranges names the first, at the end of a paragraph. */
export const originText = (range: string): string => `Made from ${range}.`;
const ORIGIN = /(?:^|\. )Made from (.+)\.$/;

/** How far down a result sheet those lines may be. */
const HEAD_ROWS = 80;

/** The costs or the routes that a result sheet was made from, or null for any other sheet. */
export function sourceOfReport(sheet: GridView): Area | null {
  const stated = (row: number): Area | null =>
    kindAt(sheet, row, 1) === "text" ? parseArea(valueAt(sheet, row, 1) as string, "") : null;
  const origin = (row: number): Area | null => {
    const [, range] = ORIGIN.exec(textAt(sheet, row)) ?? [];
    return range ? parseArea(range, "") : null;
  };
  for (let row = 0; row < Math.min(sheet.rows, HEAD_ROWS); row++) {
    const isStatement = ["Supply", "Demand"].every(
      (label, below) => textAt(sheet, row + 1 + below) === label && stated(row + 1 + below),
    );
    const costs = isStatement || ["Routes", "List"].includes(textAt(sheet, row)) ? stated(row) : origin(row);
    if (costs && costs.sheet !== sheet.backing.sheet) return costs;
  }
  return null;
}
