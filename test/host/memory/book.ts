/** A Book in memory, for tests. */
import { type Box, intersect } from "../../../src/cells/sheet/area";
import type {
  Book,
  BookListener,
  Chart,
  Entry,
  Format,
  Highlight,
  PageSetup,
  Picture,
  Place,
  SheetTab,
  Value,
} from "../book";
import type { Clearable } from "../redrawing";
import { findSheet, movedBox, sheetOf } from "../state";
import { Calculator, formulaCell } from "./calculator";
import { parseFormula, parts } from "./parse";
import { FormulaCell, MemorySheet, type Stored } from "./sheet";

export class MemoryBook implements Book {
  private readonly list: MemorySheet[] = [];
  private readonly calculator = new Calculator(this.list, (...call) => this.listener.callFunction(...call));
  private listener!: BookListener;
  private activeId = "";
  private added = 0;

  listen(listener: BookListener): void {
    this.listener = listener;
  }

  /** By id or name. */
  sheet(key: string): MemorySheet {
    return sheetOf(this, key) as MemorySheet;
  }

  sheets(): readonly SheetTab[] {
    return this.list;
  }

  addSheet(name: string): SheetTab {
    const sheet = new MemorySheet(`{sheet-${++this.added}}`, name);
    this.list.push(sheet);
    this.activeId ||= sheet.id;
    return sheet;
  }

  deleteSheet(sheetId: string): void {
    const sheet = this.sheet(sheetId);
    const index = this.list.indexOf(sheet);
    for (const cell of sheet.eager.keys()) cell.cancel();
    this.list.splice(index, 1);
    this.calculator.invalidate();
    if (this.activeId === sheetId) this.activate((this.list[index] ?? this.list[index - 1]).id);
  }

  activate(sheetId: string): void {
    this.activeId = sheetId;
    this.listener.selectionChanged();
  }

  selection(): Place {
    return { ...this.sheet(this.activeId).selected, sheetId: this.activeId };
  }

  select(place: Place): void {
    this.sheet(place.sheetId).selected = place;
    this.activate(place.sheetId);
  }

  usedBox(sheetId: string): Box | null {
    this.calculator.settle();
    return this.sheet(sheetId).usedBox();
  }

  read(place: Place): Value[][] {
    this.calculator.settle();
    return this.calculator.read(this.sheet(place.sheetId), place);
  }

  formulas({ sheetId, row, column, rows, columns }: Place): (string | undefined)[][] {
    const { cells } = this.sheet(sheetId);
    return Array.from({ length: rows }, (_, down) =>
      Array.from({ length: columns }, (_, across) => {
        const stored = cells[row + down]?.[column + across];
        return stored instanceof FormulaCell ? stored.formula : undefined;
      }),
    );
  }

  spills(sheetId: string): readonly Box[] {
    this.calculator.settle();
    return this.sheet(sheetId).spills.filter(({ rows, columns }) => rows * columns > 1);
  }

  write(place: Place, entries: readonly (readonly (Entry | undefined)[])[]): void {
    const sheet = this.sheet(place.sheetId);
    entries.forEach((line, down) =>
      line.forEach((entry, across) => {
        if (entry !== undefined) sheet.put(place.row + down, place.column + across, this.stored(entry, sheet));
      }),
    );
    this.calculator.invalidate();
    this.listener.cellsChanged(place);
  }

  private stored(entry: Entry, sheet: MemorySheet): Stored {
    if (typeof entry !== "object" || entry === null || "error" in entry) return entry;
    const expression = parseFormula(entry.formula, (name) => (name ? findSheet(this, name) : sheet)?.id);
    return formulaCell(entry.formula, expression);
  }

  insertRows(sheetId: string, at: number, count: number): void {
    this.moveLines(sheetId, "row", at, count);
  }

  /** Inserts `count` whole lines at `at`, or deletes them if it is negative. */
  moveLines(sheetId: string, axis: "row" | "column", at: number, count: number): void {
    const sheet = this.sheet(sheetId);
    const move = (box: Box): Box | null => movedBox(box, axis, at, count);
    const cells: [Stored, Box | null][] = [];
    sheet.forEach((stored, row, column) => cells.push([stored, move({ row, column, rows: 1, columns: 1 })]));
    sheet.cells.length = 0;
    sheet.eager.clear();
    for (const [stored, box] of cells) {
      if (box) sheet.put(box.row, box.column, stored);
      else if (stored instanceof FormulaCell) stored.cancel();
    }
    sheet.formats = sheet.formats.flatMap(({ box, format }) =>
      [move(box) ?? []].flat().map((to) => ({ box: to, format })),
    );
    for (const other of this.list) {
      other.forEach((stored) => {
        if (!(stored instanceof FormulaCell)) return;
        for (const part of parts(stored.expression)) {
          if (part.kind === "reference" && part.sheetId === sheetId) part.box &&= move(part.box);
        }
      });
    }
    this.calculator.invalidate();
    this.listener.linesMoved(sheetId, axis, at, count);
  }

  numberFormat({ sheetId, row, column }: Place): string {
    return this.sheet(sheetId).formatAt(row, column).numberFormat ?? "General";
  }

  hiddenLines(place: Place, axis: "row" | "column"): number {
    const end = place[axis] + (axis === "row" ? place.rows : place.columns);
    return [...this.sheet(place.sheetId).hidden[axis]].filter((line) => line >= place[axis] && line < end).length;
  }

  format(place: Place, format: Format): void {
    this.sheet(place.sheetId).formats.push({ box: place, format });
  }

  merges(sheetId: string): readonly Box[] {
    return this.sheet(sheetId).merges;
  }

  isStruckOut(place: Place): boolean | null {
    const struck = this.sheet(place.sheetId).formats.flatMap(
      ({ box, format }) => (format.strikethrough && intersect(box, place)) || [],
    );
    return struck.length === 0
      ? false
      : struck.some(({ rows, columns }) => rows === place.rows && columns === place.columns) || null;
  }

  /** Only the first cell keeps its value. */
  merge({ sheetId, ...box }: Place): void {
    const sheet = this.sheet(sheetId);
    sheet.merges.push(box);
    for (let i = 1; i < box.rows * box.columns; i++) {
      sheet.put(box.row + Math.floor(i / box.columns), box.column + (i % box.columns), null);
    }
    this.calculator.invalidate();
  }

  showGridlines(sheetId: string, shown: boolean): void {
    this.sheet(sheetId).gridlines = shown;
  }

  look({ sheetId, row, column }: Place): Format {
    return this.sheet(sheetId).formatAt(row, column);
  }

  clear(place: Place, what: Clearable): void {
    const sheet = this.sheet(place.sheetId);
    const remove = <T>(list: T[], goes: (item: T) => unknown): unknown =>
      list.splice(0, Infinity, ...list.filter((item) => !goes(item)));
    const kindOf = ({ columnWidth, rowHeight }: Format) => (rowHeight ? "heights" : columnWidth ? "widths" : "formats");
    if (what === "merges") remove(sheet.merges, (box) => intersect(box, place));
    else if (what === "highlights") remove(sheet.highlights, (highlight) => intersect(highlight.place, place));
    else remove(sheet.formats, ({ box, format }) => kindOf(format) === what && intersect(box, place));
  }

  removeChart(sheetId: string, index: number): void {
    this.sheet(sheetId).charts.splice(index, 1);
  }

  freeze(sheetId: string, rows: number, columns: number): void {
    this.sheet(sheetId).frozen = { rows, columns };
  }

  pageOf(sheetId: string): PageSetup {
    return this.sheet(sheetId).page;
  }

  setPage(sheetId: string, page: PageSetup): void {
    Object.assign(this.sheet(sheetId).page, page);
  }

  addHighlight(highlight: Highlight): void {
    this.sheet(highlight.place.sheetId).highlights.push(highlight);
  }

  pictures(sheetId: string): Picture[] {
    return this.sheet(sheetId).pictures;
  }

  addChart(sheetId: string, chart: Chart): void {
    this.sheet(sheetId).charts.push(chart);
  }
}
