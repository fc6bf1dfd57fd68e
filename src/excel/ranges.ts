/** Converts between our boxes and Excel's ranges, and cuts boxes into tiles. */
import { type Area, type Box, parseArea, SHEET_COLUMNS } from "../cells/sheet/area";
import { ExcelError } from "./errors";

/** Returns a range that lasts until the next sync. Excel would otherwise keep a handle to each one, and slow down. */
export function rangeOn(sheet: Excel.Worksheet, { row, column, rows, columns }: Box): Excel.Range {
  return sheet.getRangeByIndexes(row, column, rows, columns).untrack();
}

export function rangeOf(context: Excel.RequestContext, area: Area): Excel.Range {
  return rangeOn(context.workbook.worksheets.getItem(area.sheet), area);
}

/** Returns the area of a range whose address has been loaded. */
export function areaOf({ address }: { readonly address: string }): Area {
  const area = parseArea(address, "");
  if (!area) throw new ExcelError("failed", `Excel gave the address ${address}. Select one block of cells instead.`);
  return area;
}

/** Returns the smallest box that holds both boxes. */
export function around(a: Box, b: Box): Box {
  const row = Math.min(a.row, b.row);
  const column = Math.min(a.column, b.column);
  const rows = Math.max(a.row + a.rows, b.row + b.rows) - row;
  return { row, column, rows, columns: Math.max(a.column + a.columns, b.column + b.columns) - column };
}

/** Cuts a box into tiles of at most `cells` cells. None spans a whole row, for which Excel passes no values. */
export function* tiles<T extends Box>(box: T, cells: number): Generator<T> {
  const width = Math.min(box.columns, cells, SHEET_COLUMNS / 2);
  const height = Math.floor(cells / width);
  for (let down = 0; down < box.rows; down += height) {
    for (let across = 0; across < box.columns; across += width) {
      const [rows, columns] = [Math.min(height, box.rows - down), Math.min(width, box.columns - across)];
      yield { ...box, row: box.row + down, column: box.column + across, rows, columns };
    }
  }
}
