/** Between the host's places, values and formats, and Univer's. */
import {
  BooleanNumber,
  CellValueType,
  HorizontalAlign,
  RANGE_TYPE,
  VerticalAlign,
  WrapStrategy,
  type ICellData,
  type IRange,
  type IStyleData,
  type Nullable,
  type Worksheet,
} from "@univerjs/presets";
import { SHEET_COLUMNS, SHEET_ROWS } from "../../src/cells/sheet/area";
import type { Entry, Format, Place, Value } from "../../test/host/book";

const ERROR = /^#(N\/A|(DIV\/0|NULL|NUM|REF|VALUE|SPILL|CALC|CONNECT)!|NAME\?)$/;

export const pixels = (points: number) => Math.round((points * 4) / 3);

export const PIXELS_PER_CHARACTER = 7;

/** Univer's sheets are smaller than Excel's, so a whole row or column is stretched to Excel's length. */
export function placeOf(sheetId: string, { startRow, endRow, startColumn, endColumn, rangeType }: IRange): Place {
  const wholeColumns = rangeType === RANGE_TYPE.COLUMN || rangeType === RANGE_TYPE.ALL;
  const wholeRows = rangeType === RANGE_TYPE.ROW || rangeType === RANGE_TYPE.ALL;
  return {
    sheetId,
    row: wholeColumns ? 0 : startRow,
    column: wholeRows ? 0 : startColumn,
    rows: wholeColumns ? SHEET_ROWS : endRow - startRow + 1,
    columns: wholeRows ? SHEET_COLUMNS : endColumn - startColumn + 1,
  };
}

export function valueOf(cell: Nullable<ICellData>): Value {
  const value = cell?.p?.body?.dataStream.replace(/\r\n$/, "") ?? cell?.v;
  if (!cell || value == null || value === "") return null;
  if (cell.t === CellValueType.BOOLEAN) return Boolean(value);
  if (cell.t === CellValueType.NUMBER) return Number(value);
  return cell.t !== CellValueType.FORCE_STRING && ERROR.test(String(value)) ? { error: String(value) } : value;
}

/** The style that a cell was given. Univer's `getCellStyle` lays the conditional formats over it, which Excel never does. */
export function ownStyle(sheet: Worksheet, row: number, column: number): Nullable<IStyleData> {
  const style = sheet.getCellRaw(row, column)?.s;
  return typeof style === "string" ? sheet.getStyleDataByHash(style) : style;
}

export function cellOf(entry: Entry): ICellData {
  const blank = { v: null, f: null, si: null, p: null };
  if (entry === null) return blank;
  if (typeof entry === "number") return { ...blank, v: entry, t: CellValueType.NUMBER };
  if (typeof entry === "boolean") return { ...blank, v: Number(entry), t: CellValueType.BOOLEAN };
  if (typeof entry === "string") {
    // Univer reads a cell's text again whenever its style changes, and only a forced string stays text.
    const plain = /^\p{L}/u.test(entry) && !/^(true|false|infinity)$/i.test(entry);
    return { ...blank, v: entry, t: plain ? CellValueType.STRING : CellValueType.FORCE_STRING };
  }
  return "formula" in entry ? { ...blank, f: entry.formula } : { ...blank, v: entry.error, t: CellValueType.STRING };
}

export const ALIGN = { left: HorizontalAlign.LEFT, center: HorizontalAlign.CENTER, right: HorizontalAlign.RIGHT };
export const VERTICAL_ALIGN = { top: VerticalAlign.TOP, center: VerticalAlign.MIDDLE, bottom: VerticalAlign.BOTTOM };
/** Univer's font is wider than Excel's, for which the add-in sizes its columns. */
export const FONT_SCALE = 0.9;
const flag = (on: boolean) => (on ? BooleanNumber.TRUE : BooleanNumber.FALSE);

/** The parts of a format that each cell holds for itself. */
export function styleOf(format: Format): IStyleData {
  const { bold, italic, size, color, fill, align, verticalAlign, wrap, numberFormat } = format;
  return {
    ...(bold !== undefined && { bl: flag(bold) }),
    ...(italic !== undefined && { it: flag(italic) }),
    ...(size !== undefined && { fs: Math.round(size * FONT_SCALE) }),
    ...(color && { cl: { rgb: color } }),
    ...(fill && { bg: { rgb: fill } }),
    ...(align && { ht: ALIGN[align] }),
    ...(verticalAlign && { vt: VERTICAL_ALIGN[verticalAlign] }),
    ...(wrap !== undefined && { tb: wrap ? WrapStrategy.WRAP : WrapStrategy.OVERFLOW }),
    ...(numberFormat && { n: { pattern: numberFormat } }),
  };
}
