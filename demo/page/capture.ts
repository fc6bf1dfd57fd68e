/** From Univer's workbook and the host's state to a document that can be saved. */
import { FormulaDataModel, type FWorkbook, type FWorksheet } from "@univerjs/preset-sheets-core";
import { type Box, quoteSheet } from "../../src/cells/sheet/area";
import type { PrintSetup } from "../../src/report/sheet/sheet";
import type { PageSetup } from "../../test/host/book";
import { findSheet, localAddress, placeOfAnchor, type State } from "../../test/host/state";
import type { Document, DocumentCell, DocumentSheet, Line } from "../files/document";
import type { UniverBook } from "./book";
import { ownStyle, PIXELS_PER_CHARACTER, placeOf } from "./cells";
import { fileStyle } from "./file-styles";

/** These would be errors in the copy, which has neither the add-in nor the tables or files that they refer to. */
const isSavedAsValue = (formula: string): boolean => /LDVAM[._]|\[/i.test(formula.replace(/"[^"]*"/g, ""));

export interface Workspace {
  readonly workbook: FWorkbook;
  readonly book: UniverBook;
  readonly state: State;
  readonly opened: Document;
}

/** How the opened file wrote its formulas, which the grid does not remember. */
function notationOf({ sheets }: Document) {
  const cells = sheets.flatMap((sheet) => sheet.cells).filter(({ formula }) => formula);
  const prefixed = cells.flatMap(({ formula }) => [...formula!.matchAll(/(?:_xl(?:fn|ws)\.)+([A-Z.\d]+\()/g)]);
  const calls = new Map(prefixed.map(([call, plain]) => [plain, call]));
  const written = (formula: string): string =>
    formula
      .slice(1)
      .replace(/[A-Z][A-Z.\d]*\(/g, (call) => calls.get(call) ?? call)
      .replace(/"[^"]*"|((?:\w+!)?\$?[A-Z]+\$?\d+)#/g, (text, cell) => (cell ? `_xlfn.ANCHORARRAY(${cell})` : text));
  return { written, arrays: new Set(cells.filter(({ array }) => array).map(({ formula }) => formula)) };
}

function cellsOf(sheet: FWorksheet, { workbook, book, opened }: Workspace): DocumentCell[] {
  const sheetId = sheet.getSheetId();
  const { written, arrays } = notationOf(opened);
  const used = book.usedBox(sheetId);
  if (!used) return [];
  const place = { sheetId, row: 0, column: 0, rows: used.row + used.rows, columns: used.column + used.columns };
  const formulas = book.formulas(place);
  const spills = sheet.getInject().get(FormulaDataModel).getArrayFormulaRange()[workbook.getId()]?.[sheetId];
  return book.read(place).flatMap((line, row) =>
    line.flatMap((value, column): DocumentCell[] => {
      const [typed, own] = [formulas[row][column], ownStyle(sheet.getSheet(), row, column)];
      if (value === null && !typed && !own) return [];
      const formula = typed && !isSavedAsValue(typed) ? written(typed) : undefined;
      const spill = spills?.[row]?.[column];
      const single: Box | undefined = arrays.has(formula) ? { row, column, rows: 1, columns: 1 } : undefined;
      const array = formula ? (spill ? placeOf(sheetId, spill) : single) : undefined;
      return [{ row, column, value, formula, array, style: own ? fileStyle(own) : undefined }];
    }),
  );
}

function linesOf<Data extends { hd?: number }>(
  data: Record<number, Data>,
  sizeOf: (line: Data) => number | undefined,
): Line[] {
  return Object.entries(data).map(([index, line]) => ({
    index: Number(index),
    size: sizeOf(line),
    hidden: Boolean(line.hd),
  }));
}

function printOf({
  orientation,
  scale,
  titleRows,
  titleColumns,
  breaks = [],
  areas = [],
}: PageSetup): PrintSetup | undefined {
  if (scale === undefined) return undefined;
  const titles = {
    titleRow: titleRows ? parseInt(titleRows.slice(1)) - 1 : undefined,
    titleColumn: Boolean(titleColumns),
  };
  return { landscape: orientation === "Landscape", scale: scale / 100, ...titles, breaks, areas };
}

function sheetOf(sheet: FWorksheet, workspace: Workspace): DocumentSheet {
  const { name, hidden, showGridlines, freeze, mergeData, rowData, columnData } = sheet.getSheet().getSnapshot();
  return {
    name,
    cells: cellsOf(sheet, workspace),
    hidden: Boolean(hidden),
    hideGridlines: !showGridlines,
    frozen: freeze.xSplit || freeze.ySplit ? { rows: freeze.ySplit, columns: freeze.xSplit } : undefined,
    merges: mergeData.map((box) => ({
      startRow: box.startRow,
      endRow: box.endRow,
      startCol: box.startColumn,
      endCol: box.endColumn,
    })),
    rows: linesOf(rowData, ({ h }) => h && (h * 3) / 4),
    columns: linesOf(columnData, ({ w }) => w && w / PIXELS_PER_CHARACTER),
    ...workspace.book.drawnOn(sheet.getSheetId()),
    print: printOf(workspace.book.pageOf(sheet.getSheetId())),
  };
}

function namesOf({ book, names }: State): Document["names"] {
  return names.flatMap((entry) => {
    const scope = entry.scope === undefined ? undefined : findSheet(book, entry.scope)?.name;
    if (entry.scope !== undefined && scope === undefined) return [];
    const place = placeOfAnchor(book, entry);
    const cells = place && localAddress(place).replace(/[A-Z]+|\d+/g, (part) => `$${part}`);
    const range = place ? `${quoteSheet(findSheet(book, place.sheetId)!.name)}!${cells}` : "#REF!";
    return [{ name: entry.name, scope, range: entry.formula?.slice(1) ?? range }];
  });
}

/** The document as it now stands, with `dropped` extended by what saving itself leaves out. */
export function captureDocument(workspace: Workspace, sheets: readonly FWorksheet[]): Document {
  const { book, state, opened } = workspace;
  const hasValueOnly = sheets.some((sheet) => {
    const [sheetId, used] = [sheet.getSheetId(), book.usedBox(sheet.getSheetId())];
    return (
      used && book.formulas({ sheetId, ...used }).some((line) => line.some((text) => text && isSavedAsValue(text)))
    );
  });
  const dropped = [
    ...opened.dropped,
    "typefaces and the weights of borders",
    ...(hasValueOnly ? ["formulas that use the add-in, a table or another file (their values are kept)"] : []),
    ...(state.settings.size > 0 ? ["the pane's saved problems and scenarios"] : []),
  ];
  const active = workspace.workbook.getActiveSheet().getSheetName();
  return {
    ...opened,
    active,
    sheets: sheets.map((sheet) => sheetOf(sheet, workspace)),
    names: namesOf(state),
    dropped,
  };
}
