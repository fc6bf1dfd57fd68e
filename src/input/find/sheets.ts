/** The sheets that the finder and its passes look at. They are read once, and the other sheets only on demand. */

import { type Area, type Box, intersect, grow } from "../../cells/sheet/area";
import { areaOf, type GridView } from "../../cells/sheet/grid-view";
import { sheetNamed } from "../../cells/sheet/load";
import type { Outline, SheetOutline, Workbook } from "../../cells/sheet/workbook";
import { sourceOfReport } from "../own-sheets";
import { isSmall, readAround, readSheets } from "./windows";

export interface SheetsAtSelection {
  readonly outline: Outline;
  /** The selection's sheet, or the part of it around the selection. */
  readonly sheet: GridView;
  /** The selection, or the cells that a selected result sheet was made from. */
  readonly selection: Area;
  others(): Promise<GridView[]>;
}

/** Lists the other sheets, starting with those whose tabs are nearest. */
function neighboursOf({ sheets }: Outline, home: SheetOutline): SheetOutline[] {
  const away = (sheet: SheetOutline): number => Math.abs(sheets.indexOf(sheet) - sheets.indexOf(home));
  return sheets.filter((sheet) => sheet !== home).sort((a, b) => away(a) - away(b));
}

/** Picks a cell in use near the corner of a box, but far enough in to be past any title. */
function startOf(box: Area, used: Box): Area {
  const within = (start: number, length: number, first: number, count: number): number =>
    Math.max(first, Math.min(start + Math.min(length >> 1, 8), first + count - 1));
  const row = within(box.row, box.rows, used.row, used.rows);
  const column = within(box.column, box.columns, used.column, used.columns);
  return { sheet: box.sheet, row, column, rows: 1, columns: 1 };
}

/**
 * The cells that a selection means, or null where there is nothing. Only a corner of their sheet is read until `read` is
 * called, which throws a TableError for a table past the limit on routes.
 */
export async function selectionMeant(
  book: Workbook,
  outline: Outline,
  selected: Area,
  followReport = true,
): Promise<{ readonly selection: Area; read(): Promise<SheetsAtSelection> } | null> {
  const home = sheetNamed(outline, selected.sheet);
  const { name, used } = home;
  const selection = used && intersect({ ...selected, sheet: name }, grow(used, 1, 1, 1, 1));
  if (!selection) return null;
  const [corner] = await readSheets(book, [home], []);
  const source = sourceOfReport(corner);
  if (source) {
    const isThere = outline.sheets.some((sheet) => sheet.name === source.sheet);
    return isThere && followReport ? selectionMeant(book, outline, source, false) : null;
  }
  let others: Promise<GridView[]> | undefined;
  const readOthers = async (): Promise<GridView[]> =>
    (await readSheets(book, [], neighboursOf(outline, home))).filter((other) => !sourceOfReport(other));
  const read = async (): Promise<SheetsAtSelection> => {
    const sheet = isSmall(used) ? corner : await readAround(book, startOf(selection, used), used);
    return { outline, sheet, selection, others: () => (others ??= readOthers()) };
  };
  return { selection, read };
}

export const sheetsAt = async (
  book: Workbook,
  outline: Outline,
  selected: Area,
  followReport = true,
): Promise<SheetsAtSelection | null> => (await selectionMeant(book, outline, selected, followReport))?.read() ?? null;

/** The first table of a large sheet with its surroundings, where `corner` is only the sheet's top left corner. */
export async function readFirstTable(book: Workbook, outline: Outline, corner: GridView): Promise<GridView> {
  const { used } = sheetNamed(outline, corner.backing.sheet!);
  if (!used || (corner.rows === used.rows && corner.columns === used.columns)) return corner;
  if (isSmall(used)) return (await readSheets(book, [{ name: corner.backing.sheet!, used }], []))[0];
  return readAround(book, startOf({ ...areaOf(corner), ...used }, used), used);
}

/** Every sheet but our own results, and the names of those to search: the one that is named, or else all. */
export async function sheetsOf(
  book: Workbook,
  outline: Outline,
  sheet?: string,
): Promise<{ sheets: GridView[]; homes: string[] }> {
  const homes = (sheet === undefined ? outline.sheets : [sheetNamed(outline, sheet)]).filter(({ used }) => used);
  const names = homes.map(({ name }) => name);
  const others = outline.sheets.filter((other) => !homes.includes(other));
  const sheets: GridView[] = [];
  for (const corner of await readSheets(book, homes, others)) {
    if (sourceOfReport(corner)) continue;
    sheets.push(names.includes(corner.backing.sheet!) ? await readFirstTable(book, outline, corner) : corner);
  }
  return { sheets, homes: names };
}
