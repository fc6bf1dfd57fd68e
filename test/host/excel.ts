/** The stand-in as a person uses it: by sheet names and A1 addresses. An address without a sheet is on the active one. */
import { cellName, parseArea } from "../../src/cells/sheet/area";
import type { Entry, Format, Place, Value } from "./book";
import { Host, type HostOptions } from "./host";
import { MemoryBook } from "./memory/book";
import { FormulaCell, type MemorySheet } from "./memory/sheet";
import { addressOf, type Conditions } from "./state";
import { typed } from "./typing";

/** Rows of cells. A string is text, and "" is blank; a formula is `{ formula: "=..." }`. */
export type Rows = readonly (readonly Entry[])[];

export interface ExcelOptions extends HostOptions {
  /** Each sheet's cells from A1 on. The first sheet is active. The default is one empty Sheet1. */
  readonly sheets?: Readonly<Record<string, Rows>>;
  /** The add-in's settings, as saved in the workbook. */
  readonly settings?: Readonly<Record<string, unknown>>;
  /** The address of each saved binding. */
  readonly bindings?: Readonly<Record<string, string>>;
  readonly conditions?: Partial<Conditions>;
}

export class StandInExcel {
  readonly book = new MemoryBook();
  readonly host: Host;

  constructor(options: ExcelOptions = {}) {
    this.host = new Host(this.book, options);
    const sheets = Object.entries(options.sheets ?? { Sheet1: [] });
    for (const [name] of sheets) this.book.addSheet(name);
    for (const [name, rows] of sheets) this.put({ ...this.place("A1"), sheetId: this.sheet(name).id }, rows);
    const { settings, bindings } = this.host.state;
    for (const [key, value] of Object.entries(options.settings ?? {})) settings.set(key, value);
    for (const [id, address] of Object.entries(options.bindings ?? {}))
      bindings.set(id, { place: this.place(address) });
    this.set(options.conditions ?? {});
  }

  /** Switches states such as a cell being edited or a protected workbook. */
  set(conditions: Partial<Conditions>): void {
    Object.assign(this.host.state.conditions, conditions);
  }

  /** Several addresses make a selection of several areas. */
  select(address: string, ...more: string[]): void {
    this.book.select(this.place(address));
    this.host.state.moreSelected.push(...more.map((other) => this.place(other)));
  }

  /** As at the keyboard: `=A1` is a formula, and `007` a number. */
  type(address: string, text: string | number): void {
    const place = this.place(address);
    this.put(place, [[typed(String(text), () => this.book.numberFormat(place)).entry]]);
  }

  /** Fills cells from the address's first cell on. */
  setCells(address: string, rows: Rows): void {
    this.put(this.place(address), rows);
  }

  setFormat(address: string, format: Format): void {
    this.book.format(this.place(address), format);
  }

  merge(address: string): void {
    this.book.merge(this.place(address));
  }

  /** Takes whole rows (`2:3`) or whole columns (`B:C`), as do the next two. */
  hide(address: string): void {
    const { sheetId, axis, at, count } = this.lines(address);
    for (let i = 0; i < count; i++) this.sheet(sheetId).hidden[axis].add(at + i);
  }

  insertLines(address: string): void {
    const { sheetId, axis, at, count } = this.lines(address);
    this.book.moveLines(sheetId, axis, at, count);
  }

  deleteLines(address: string): void {
    const { sheetId, axis, at, count } = this.lines(address);
    this.book.moveLines(sheetId, axis, at, -count);
  }

  renameSheet(name: string, to: string): void {
    this.sheet(name).name = to;
  }

  deleteSheet(name: string): void {
    const { id } = this.sheet(name);
    this.book.deleteSheet(id);
    this.host.state.sheetDeleted(id);
  }

  addName(name: string, address: string, options: { readonly scope?: string; readonly hidden?: boolean } = {}): void {
    const scope = options.scope && this.sheet(options.scope).id;
    this.host.state.names.push({ name, place: this.place(address), scope, hidden: options.hidden });
  }

  /** Gives a sheet hidden names as Solver does. Each formula is without its `=`. */
  addHiddenNames(sheet: string, formulas: Readonly<Record<string, string>>): void {
    const scope = this.sheet(sheet).id;
    for (const [name, formula] of Object.entries(formulas)) {
      this.host.state.names.push({ name, scope, hidden: true, place: null, formula: `=${formula}` });
    }
  }

  /** The address takes in the header row and the total row, where they are shown. */
  addTable(name: string, address: string, showTotals = false, showHeaders = true): void {
    this.host.state.tables.push({ name, place: this.place(address), showHeaders, showTotals });
  }

  sheetNames(): string[] {
    return this.book.sheets().map(({ name }) => name);
  }

  activeSheet(): string {
    return this.sheet(this.book.selection().sheetId).name;
  }

  /** Such as `Sheet1!B2:F5`. */
  selection(): string {
    return addressOf(this.book, this.book.selection());
  }

  /** Has the sheet's `charts`, `highlights`, `merges` and `gridlines`. */
  sheet(name: string): MemorySheet {
    return this.book.sheet(name);
  }

  /** A blank is null, and an error is `{ error, message }`. A custom function under way gives `#BUSY!`. */
  value(address: string): Value {
    return this.values(address)[0][0];
  }

  values(address: string): Value[][] {
    return this.book.read(this.place(address));
  }

  /** From A1 to the last cell with a value. */
  sheetValues(name: string): Value[][] {
    const sheetId = this.sheet(name).id;
    const used = this.book.usedBox(sheetId);
    if (!used) return [];
    return this.book.read({
      sheetId,
      row: 0,
      column: 0,
      rows: used.row + used.rows,
      columns: used.column + used.columns,
    });
  }

  /** Such as `{ B7: "=SUM(B2:B6)" }`. */
  formulas(name: string): Record<string, string> {
    const found: Record<string, string> = {};
    this.sheet(name).forEach((stored, row, column) => {
      if (stored instanceof FormulaCell) found[cellName(row, column)] = stored.formula;
    });
    return found;
  }

  format(address: string): Format {
    const { sheetId, row, column } = this.place(address);
    return this.sheet(sheetId).formatAt(row, column);
  }

  private place(address: string): Place {
    const area = parseArea(address, this.activeSheet());
    if (!area) throw new Error(`${address} is not an address.`);
    const { sheet, ...box } = area;
    return { ...box, sheetId: this.sheet(sheet).id };
  }

  private lines(address: string) {
    const { sheetId, row, column, rows, columns } = this.place(address);
    return /\d$/.test(address)
      ? { sheetId, axis: "row" as const, at: row, count: rows }
      : { sheetId, axis: "column" as const, at: column, count: columns };
  }

  private put(corner: Place, rows: Rows): void {
    const columns = rows.reduce((widest, line) => Math.max(widest, line.length), 0);
    const entries = rows.map((line) => line.map((entry) => (entry === "" ? null : entry)));
    if (columns > 0) this.book.write({ ...corner, rows: rows.length, columns }, entries);
  }
}
