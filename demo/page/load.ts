/** From an opened document to Univer's workbook and the host's state. */
import type { ICellData, IWorkbookData, IWorksheetData } from "@univerjs/presets";
import { type Box, intersect, parseArea } from "../../src/cells/sheet/area";
import { findSheet, type State } from "../../test/host/state";
import { type Document, type DocumentCell, type DocumentSheet, isHiddenName, type Line } from "../files/document";
import { NEW_SHEET } from "./book";
import { cellOf, pixels, PIXELS_PER_CHARACTER } from "./cells";
import { gridStyle } from "./file-styles";

/** A file marks Excel's newer functions with prefixes such as `_xlfn.`, and writes the spill `A1#` as a function. */
const typedFormula = (formula: string): string =>
  `=${formula.replace(/_xlfn\.ANCHORARRAY\(([^()]*)\)/g, "$1#").replace(/_xl(fn|ws|pm)\./g, "")}`;

/** A formula keeps the result that Excel saved, until its inputs change. An array formula must spill for itself. */
function gridCell(cell: DocumentCell, arrays: readonly Box[]): ICellData {
  const { formula, sharedIndex, style } = cell;
  const isInArray = arrays.some((array) => intersect(array, { ...cell, rows: 1, columns: 1 }));
  return {
    ...cellOf(isInArray ? null : cell.value),
    ...(formula && { f: typedFormula(formula) }),
    ...(sharedIndex !== undefined && { si: `shared${sharedIndex}` }),
    ...(style && { s: gridStyle(style) }),
  };
}

function lineData(lines: readonly Line[], sized: (size: number) => object) {
  return Object.fromEntries(
    lines.map(({ index, size, hidden }) => [index, { ...(size && sized(size)), hd: hidden ? 1 : 0 }]),
  );
}

function gridSheet(sheet: DocumentSheet, id: string): Partial<IWorksheetData> {
  const { cells, merges = [], rows = [], columns = [], frozen: { rows: ySplit = 0, columns: xSplit = 0 } = {} } = sheet;
  const arrays = cells.flatMap(({ array }) => (array && array.rows * array.columns > 1 ? [array] : []));
  const cellData: Record<number, Record<number, ICellData>> = {};
  for (const cell of cells) (cellData[cell.row] ??= {})[cell.column] = gridCell(cell, arrays);
  return {
    ...{ ...NEW_SHEET, id, name: sheet.name, cellData },
    rowCount: cells.reduce((count, { row }) => Math.max(count, row + 50), NEW_SHEET.rowCount),
    columnCount: cells.reduce((count, { column }) => Math.max(count, column + 5), NEW_SHEET.columnCount),
    hidden: sheet.hidden ? 1 : 0,
    showGridlines: sheet.hideGridlines ? 0 : 1,
    freeze: { xSplit, ySplit, startRow: ySplit || -1, startColumn: xSplit || -1 },
    mergeData: merges.map(({ startCol, endCol, ...rows }) => ({ ...rows, startColumn: startCol, endColumn: endCol })),
    rowData: lineData(rows, (points) => ({ h: pixels(points), ia: 0 })),
    columnData: lineData(columns, (characters) => ({ w: Math.round(characters * PIXELS_PER_CHARACTER) })),
  };
}

export function gridWorkbook({ sheets, names }: Document): Partial<IWorkbookData> {
  const ids = sheets.map((_, at) => `opened${at}`);
  const defined = names
    .filter(({ name }) => !isHiddenName(name))
    .map(({ name, range, scope }, at) => {
      const localSheetId = ids[sheets.findIndex((sheet) => sheet.name === scope)] ?? "AllDefaultWorkbook";
      return [`name${at}`, { id: `name${at}`, name, formulaOrRefString: range, localSheetId }];
    });
  return {
    sheetOrder: ids,
    sheets: Object.fromEntries(sheets.map((sheet, at) => [ids[at], gridSheet(sheet, ids[at])])),
    resources: [{ name: "SHEET_DEFINED_NAME_PLUGIN", data: JSON.stringify(Object.fromEntries(defined)) }],
  };
}

/** Tells the host what Excel would know beyond the cells: the names, a saved Solver model among them, and the tables. */
export function describeToHost({ sheets, names, tables }: Document, state: State): void {
  const idOf = (sheet = "") => findSheet(state.book, sheet)?.id;
  for (const { name, range, scope } of names) {
    const area = /^('([^']|'')*'|[^!,(]*)![$\w:]+$/.test(range) ? parseArea(range, "") : null;
    const sheetId = idOf(area?.sheet);
    const target = area && sheetId ? { place: { ...area, sheetId } } : { place: null, formula: `=${range}` };
    state.names.push({ name, scope: idOf(scope), hidden: isHiddenName(name), ...target });
  }
  for (const { name, area } of tables)
    state.tables.push({ name, showHeaders: true, showTotals: false, place: { ...area, sheetId: idOf(area.sheet)! } });
  for (const { name, hidden } of sheets) if (hidden) state.hiddenSheets.add(idOf(name)!);
}
