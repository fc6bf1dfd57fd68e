/** The stand-in host's `Book`, kept in a Univer workbook. */
import {
  AddWorksheetMergeMutation,
  FormulaDataModel,
  SetWorksheetColWidthMutation,
  type FRange,
  type FWorkbook,
  type FWorksheet,
} from "@univerjs/preset-sheets-core";
import { BorderStyleTypes, BorderType, ObjectMatrix, type FUniver, type ICellData } from "@univerjs/presets";
import { intersect, SHEET_COLUMNS, SHEET_ROWS, type Box } from "../../src/cells/sheet/area";
import type {
  Book,
  BookListener,
  Chart,
  Picture,
  Edge,
  Entry,
  Format,
  Highlight,
  PageSetup,
  Place,
  Value,
} from "../../test/host/book";
import type { Clearable } from "../../test/host/redrawing";
import { BULK_CELLS, formatInBulk } from "./bulk-format";
import { cellOf, ownStyle, pixels, placeOf, styleOf, valueOf } from "./cells";
import { ChartLayer } from "./charts";
import { PictureLayer } from "./pictures";
import { reportEvents } from "./events";

/** Excel's default cell, on a sheet that grows when it is written past its end. */
export const NEW_SHEET = {
  rowCount: 1000,
  columnCount: 52,
  defaultColumnWidth: pixels(48),
  defaultRowHeight: pixels(15),
  defaultStyle: styleOf({ size: 11 }),
};

const BORDERS: Record<Edge, BorderType> = {
  top: BorderType.TOP,
  bottom: BorderType.BOTTOM,
  left: BorderType.LEFT,
  right: BorderType.RIGHT,
  insideHorizontal: BorderType.HORIZONTAL,
  insideVertical: BorderType.VERTICAL,
};

const count = (from: number, length: number) => Array.from({ length }, (_, index) => from + index);

export class UniverBook implements Book {
  listener?: BookListener;
  /** Settles when the formulas last written have their values. Univer calculates later, where Excel does so at once. */
  calculated: Promise<void> = Promise.resolve();
  private readonly highlights: Highlight[] = [];
  private readonly charts = new Map<string, Chart[]>();
  private readonly picturesOn = new Map<string, Picture[]>();
  private readonly pages = new Map<string, PageSetup>();

  constructor(
    private readonly univer: FUniver,
    private readonly workbook: FWorkbook,
  ) {
    const layer = new ChartLayer(this, (sheetId) => this.charts.get(sheetId) ?? []);
    univer.registerSheetMainExtension(workbook.getId(), layer);
    const redraw = () => void workbook.getActiveSheet().refreshCanvas();
    univer.registerSheetMainExtension(workbook.getId(), new PictureLayer((sheetId) => this.pictures(sheetId), redraw));
  }

  private sheet(sheetId: string): FWorksheet {
    const sheet = this.workbook.getSheetBySheetId(sheetId);
    if (!sheet) throw new Error(`No sheet has the id ${sheetId}.`);
    return sheet;
  }

  /** Grows the sheet to hold the place, except along whole rows and columns, which end where the sheet does. */
  private range({ sheetId, row, column, rows, columns }: Place): FRange {
    const sheet = this.sheet(sheetId);
    const height = rows === SHEET_ROWS ? sheet.getMaxRows() : rows;
    const width = columns === SHEET_COLUMNS ? sheet.getMaxColumns() : columns;
    if (row + height > sheet.getMaxRows()) sheet.setRowCount(row + height + 50);
    if (column + width > sheet.getMaxColumns()) sheet.setColumnCount(column + width + 5);
    return sheet.getRange(row, column, height, width);
  }

  listen(listener: BookListener): void {
    this.listener = listener;
    reportEvents(this.univer, this, listener);
  }

  sheets() {
    return this.workbook.getSheets().map((sheet) => ({ id: sheet.getSheetId(), name: sheet.getSheetName() }));
  }

  addSheet(name: string) {
    const active = this.workbook.getActiveSheet();
    const sheet = this.workbook.insertSheet(name, { sheet: NEW_SHEET });
    this.workbook.setActiveSheet(active);
    return { id: sheet.getSheetId(), name: sheet.getSheetName() };
  }

  deleteSheet(sheetId: string): void {
    this.workbook.deleteSheet(sheetId);
  }

  activate(sheetId: string): void {
    this.workbook.setActiveSheet(sheetId);
  }

  selection(): Place {
    const range = this.workbook.getActiveRange()?.getRange() ?? {
      startRow: 0,
      endRow: 0,
      startColumn: 0,
      endColumn: 0,
    };
    return placeOf(this.workbook.getActiveSheet().getSheetId(), range);
  }

  select(place: Place): void {
    this.activate(place.sheetId);
    this.range(place).activate();
  }

  usedBox(sheetId: string): Box | null {
    const sheet = this.sheet(sheetId);
    let [top, left, bottom, right] = [Infinity, Infinity, -1, -1];
    const include = (row: number, column: number) => {
      [top, left] = [Math.min(top, row), Math.min(left, column)];
      [bottom, right] = [Math.max(bottom, row), Math.max(right, column)];
    };
    const spills = sheet.getInject().get(FormulaDataModel).getArrayFormulaCellData()[this.workbook.getId()]?.[sheetId];
    for (const cells of [sheet.getSheet().getCellMatrix(), new ObjectMatrix(spills ?? {})]) {
      cells.forValue((row, column, cell) => {
        if (valueOf(cell) !== null || cell?.f) include(row, column);
      });
    }
    return bottom < 0 ? null : { row: top, column: left, rows: bottom - top + 1, columns: right - left + 1 };
  }

  read({ sheetId, row, column, rows, columns }: Place): Value[][] {
    const sheet = this.sheet(sheetId).getSheet();
    // Spilled values come from an interceptor, as does the text of a formatted number, which is not wanted.
    const cellAt = (r: number, c: number) =>
      sheet.getCellWithFilteredInterceptors(r, c, "preview-values", (interceptor) => !("displayOnly" in interceptor));
    return count(row, rows).map((r) => count(column, columns).map((c) => valueOf(cellAt(r, c))));
  }

  formulas(place: Place): (string | undefined)[][] {
    return this.range(place)
      .getFormulas()
      .map((line) => line.map((formula) => formula || undefined));
  }

  /** The demo declares an ExcelApi that cannot ask for spills. */
  spills(): Box[] {
    return [];
  }

  write(place: Place, entries: readonly (readonly (Entry | undefined)[])[]): void {
    const cells: Record<number, Record<number, ICellData>> = {};
    for (const [i, line] of entries.entries()) {
      for (const [j, entry] of line.entries()) {
        if (entry !== undefined) (cells[place.row + i] ??= {})[place.column + j] = cellOf(entry);
      }
    }
    this.range(place).setValues(cells);
    if (Object.values(cells).some((line) => Object.values(line).some((cell) => cell.f))) {
      // The limit matters where the formula is the add-in's own, since its answer needs a sync in turn.
      this.calculated = this.univer
        .getFormula()
        .onCalculationResultApplied(1000)
        .catch(() => undefined);
    }
  }

  insertRows(sheetId: string, at: number, rows: number): void {
    this.sheet(sheetId).insertRows(at, rows);
  }

  numberFormat({ sheetId, row, column }: Place): string {
    return this.sheet(sheetId).getSheet().getComposedCellStyle(row, column).n?.pattern || "General";
  }

  hiddenLines({ sheetId, row, column, rows, columns }: Place, axis: "row" | "column"): number {
    const sheet = this.sheet(sheetId).getSheet();
    if (axis === "row") return count(row, rows).filter((line) => !sheet.getRowVisible(line)).length;
    return count(column, columns).filter((line) => !sheet.getColVisible(line)).length;
  }

  format(place: Place, format: Format): void {
    const [sheet, range, style] = [this.sheet(place.sheetId), this.range(place), styleOf(format)];
    if (range.getWidth() * range.getHeight() >= BULK_CELLS) {
      const box = { ...place, rows: range.getHeight(), columns: range.getWidth() };
      formatInBulk(sheet.getSheet(), this.workbook.getWorkbook().getStyles(), box, format);
      if (place.sheetId === this.workbook.getActiveSheet().getSheetId()) sheet.refreshCanvas();
    } else {
      if (Object.keys(style).length > 0) range.setValue({ s: style });
      for (const [edge, color] of Object.entries(format.borders ?? {})) {
        range.setBorder(BORDERS[edge as Edge], BorderStyleTypes.THIN, color);
      }
    }
    if (format.columnWidth !== undefined) {
      // Univer's own command would measure every cell of the columns, to fit rows whose heights we set ourselves.
      const target = { unitId: this.workbook.getId(), subUnitId: place.sheetId, ranges: [range.getRange()] };
      this.univer.syncExecuteCommand(SetWorksheetColWidthMutation.id, {
        ...target,
        colWidth: pixels(format.columnWidth),
      });
    }
    if (format.rowHeight !== undefined)
      sheet.setRowHeightsForced(place.row, range.getHeight(), pixels(format.rowHeight));
  }

  merge(place: Place): void {
    // Univer's own merge command would also move the selection.
    const target = { unitId: this.workbook.getId(), subUnitId: place.sheetId };
    this.univer.syncExecuteCommand(AddWorksheetMergeMutation.id, { ...target, ranges: [this.range(place).getRange()] });
  }

  showGridlines(sheetId: string, shown: boolean): void {
    this.sheet(sheetId).setHiddenGridlines(!shown);
  }

  merges(sheetId: string): readonly Box[] {
    return this.sheet(sheetId)
      .getSheet()
      .getMergeData()
      .map(({ startRow, startColumn, endRow, endColumn }) => ({
        row: startRow,
        column: startColumn,
        rows: endRow - startRow + 1,
        columns: endColumn - startColumn + 1,
      }));
  }

  isStruckOut({ sheetId, row, column, rows, columns }: Place): boolean | null {
    const sheet = this.sheet(sheetId).getSheet();
    let struck = 0;
    for (let cell = 0; cell < rows * columns; cell++) {
      const [down, across] = [row + Math.floor(cell / columns), column + (cell % columns)];
      if (sheet.getCellRaw(down, across)?.s && sheet.getCellStyle(down, across)?.st?.s) struck++;
    }
    return struck === 0 ? false : struck === rows * columns || null;
  }

  look({ sheetId, row, column }: Place): Format {
    const { bl, it, st, cl, bg } = ownStyle(this.sheet(sheetId).getSheet(), row, column) ?? {};
    return {
      bold: Boolean(bl),
      italic: Boolean(it),
      strikethrough: Boolean(st?.s),
      color: cl?.rgb ?? undefined,
      fill: bg?.rgb ?? undefined,
    };
  }

  clear(place: Place, what: Clearable): void {
    const [sheet, range] = [this.sheet(place.sheetId), this.range(place)];
    if (what === "merges") range.breakApart();
    else if (what === "formats") range.clearFormat();
    else if (what === "heights") sheet.setRowAutoHeight(place.row, range.getHeight());
    else {
      range.clearConditionalFormatRules();
      const kept = this.highlights.filter(
        (other) => other.place.sheetId !== place.sheetId || !intersect(other.place, place),
      );
      this.highlights.splice(0, Infinity, ...kept);
    }
  }

  removeChart(sheetId: string, index: number): void {
    this.charts.get(sheetId)?.splice(index, 1);
    this.sheet(sheetId).refreshCanvas();
  }

  freeze(sheetId: string, rows: number, columns: number): void {
    const [startRow, startColumn] = [rows || -1, columns || -1];
    this.sheet(sheetId).setFreeze({ xSplit: columns, ySplit: rows, startRow, startColumn });
  }

  pageOf(sheetId: string): PageSetup {
    return this.pages.get(sheetId) ?? {};
  }

  setPage(sheetId: string, page: PageSetup): void {
    this.pages.set(sheetId, { ...this.pageOf(sheetId), ...page });
  }

  /** The charts and conditional formats that the add-in has put on a sheet. */
  drawnOn(sheetId: string): {
    charts: readonly Chart[];
    highlights: readonly Highlight[];
    pictures: readonly Picture[];
  } {
    const highlights = this.highlights.filter(({ place }) => place.sheetId === sheetId);
    return { charts: this.charts.get(sheetId) ?? [], highlights, pictures: this.pictures(sheetId) };
  }

  addHighlight(highlight: Highlight): void {
    const { place, rule, fill, color } = highlight;
    this.highlights.push(highlight);
    const sheet = this.sheet(place.sheetId);
    const draft = sheet
      .newConditionalFormattingRule()
      .whenFormulaSatisfied(rule)
      .setBackground(fill)
      .setFontColor(color);
    sheet.addConditionalFormattingRule(draft.setRanges([this.range(place).getRange()]).build());
  }

  pictures(sheetId: string): Picture[] {
    return this.picturesOn.get(sheetId) ?? this.picturesOn.set(sheetId, []).get(sheetId)!;
  }

  addChart(sheetId: string, chart: Chart): void {
    this.charts.set(sheetId, [...(this.charts.get(sheetId) ?? []), chart]);
    this.sheet(sheetId).refreshCanvas();
  }
}
