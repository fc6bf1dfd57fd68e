/** How cells look: their number formats, and whether they are hidden, struck out or merged. */
import { type Box, cellCount, parseBox } from "../../cells/sheet/area";
import type { Appearance, AppearanceRequest } from "../../cells/sheet/workbook";
import { hasExcelApi } from "../host";
import { queryOnSheets } from "./query";
import { rangeOf } from "../ranges";

/** Excel takes far longer over a format than over a value, so only an area this small is looked at cell by cell. */
const MOST_CELLS = 2_500;

/** Every query here goes out in the same sync. */
export function loadAppearance(areas: readonly AppearanceRequest[]): Promise<Appearance[]> {
  return Promise.all(
    areas.map(async (area) => {
      const [look, merges] = await Promise.all([loadLook(area), area.withMerges ? loadMerges(area) : undefined]);
      return { ...look, ...(merges && { merges }) };
    }),
  );
}

function loadLook(area: AppearanceRequest): Promise<Appearance> {
  return queryOnSheets([area], (context) => {
    const isSmall = cellCount(area) <= MOST_CELLS;
    const all = rangeOf(context, area).load("rowHidden,columnHidden");
    const formatted = rangeOf(context, isSmall ? area : { ...area, rows: 1, columns: 1 }).load("numberFormat");
    const cells = isSmall ? all.getCellProperties({ format: { font: { strikethrough: true } } }) : null;
    const font = isSmall ? null : all.format.font.load("strikethrough");
    const { row, column, rows, columns } = area;
    const cellAt = (down: number, across: number): Box => ({
      row: row + down,
      column: column + across,
      rows: 1,
      columns: 1,
    });
    return () => {
      const formats = new Map<string, Box>();
      formatted.numberFormat.forEach((line, down) =>
        line.forEach((format, across) => formats.has(format) || formats.set(String(format), cellAt(down, across))),
      );
      const struck = cells?.value.flatMap((line, down) =>
        line.flatMap(({ format }, across) => (format?.font?.strikethrough ? cellAt(down, across) : [])),
      );
      // A property of a range is null when its cells differ in it.
      return {
        numberFormat: String(formatted.numberFormat[0][0]),
        hidden: all.rowHidden !== false || all.columnHidden !== false,
        formats: [...formats].map(([format, cell]) => ({ format, cell })),
        struck: struck ?? (font?.strikethrough === false ? [] : [{ row, column, rows, columns }]),
      };
    };
  });
}

/** The call needs ExcelApi 1.13, and fails past 512 merges. Without it, the rest of a merged cell reads as blank. */
async function loadMerges(area: AppearanceRequest): Promise<Box[] | undefined> {
  if (!hasExcelApi("1.13")) return undefined;
  return queryOnSheets([area], (context) => {
    const merged = rangeOf(context, area).getMergedAreasOrNullObject().load("address");
    // Each part of the address starts with the sheet's name, which may itself hold a comma.
    const parts = (): string[] => merged.address.replace(/'(?:[^']|'')*'!/g, "").split(/[,;]/);
    return () => (merged.isNullObject ? [] : parts().flatMap((part) => parseBox(part.replace(/.*!/, "")) ?? []));
  }).catch(() => undefined);
}
