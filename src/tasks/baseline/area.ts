import type { Area } from "../../cells/sheet/area";
import { narrow } from "../../cells/sheet/load";
import { resolveRange } from "../../cells/sheet/resolve";
import type { Outline } from "../../cells/sheet/workbook";

/** The cells of a baseline. A sheet's name stands for all that is on it. */
export function baselineArea(outline: Outline, text: string, home: string): Area {
  const name = text
    .trim()
    .replace(/^'(.*)'$/, "$1")
    .toLowerCase();
  const sheet = outline.sheets.find((own) => own.name.toLowerCase() === name);
  if (!sheet) return narrow(outline, resolveRange(outline, text, home));
  return { sheet: sheet.name, ...(sheet.used ?? { row: 0, column: 0, rows: 1, columns: 1 }) };
}
