/**
 * Scans the `sheetData` of a worksheet straight into typed arrays. A library would build an object or an array slot for
 * every cell from A1 to the last, which takes ten times as long, and all the memory there is for one stray cell.
 */
import { parseBox, SHEET_COLUMNS, SHEET_ROWS } from "../../cells/sheet/area";
import type { Cell } from "../../cells/sheet/grid";
import { checkCellCount } from "./limits";
import { OtherValues } from "./other-values";
import { plainNumber } from "./plain-number";
import { SparseCells } from "./sparse-cells";
import { type FormulaSource, type StoredSheet, UNCALCULATED } from "./xlsx-book";
import { attribute, ATTRIBUTES, decodeCellText, decodeXml, element, richText } from "./xml-text";

const CELL = new RegExp(element("c"), "y");
const ROW_START = new RegExp(String.raw`<(?:\w+:)?row${ATTRIBUTES}/?>`, "y");
const OTHER_MARKUP = /<!--[^]*?-->|<(?!(?:\w+:)?c[\s/>])[^<>]*>/y;
const [VALUE, FORMULA, INLINE_TEXT] = ["v", "f", "is"].map((name) => new RegExp(element(name)));
const [addressOf, styleOf, typeOf, hiddenOf, rangeOf, sharedIndexOf] = ["r", "s", "t", "hidden", "ref", "si"].map(
  attribute,
);
const [QUOTE, ZERO, LETTER_A] = [...'"0A'].map((character) => character.charCodeAt(0));
/** No cell with a value is much shorter than this in XML, so it gives a safe guess at their number. */
const CELL_LENGTH = 24;

const sourceOf = (attributes: string, content: string): FormulaSource => ({
  formula: decodeXml(content),
  formulaType: typeOf(attributes) as FormulaSource["formulaType"],
  formulaRef: rangeOf(attributes),
  formulaSharedIndex: Number(sharedIndexOf(attributes)),
});

/** Scans the sheets of one workbook, which share their strings. */
export class SheetScanner {
  readonly others = new OtherValues();
  /** The largest style number that any filled cell has. */
  lastStyle = 0;
  private readonly sharedPlaces: number[] = [];
  private readonly errors = new Map<string, Cell>();
  private cellsBefore = 0;
  private xml = "";
  /** The scan's place in `xml`, and the position of the last cell, from which one without an address counts on. */
  private at = 0;
  private row = -1;
  private column = -1;

  constructor(sharedStrings: string) {
    for (const item of sharedStrings.matchAll(new RegExp(element("si"), "g"))) {
      this.sharedPlaces.push(this.others.placeOf(richText(item[2] ?? "")));
    }
  }

  /** Scans the rows that lie in `xml` from `start` up to `end`. */
  scan(xml: string, start: number, end: number): StoredSheet {
    const cells = new SparseCells(Math.ceil((end - start) / CELL_LENGTH), this.others);
    const sheet: StoredSheet = { cells, formulas: [], hiddenRows: new Set() };
    [this.xml, this.at, this.row, this.column] = [xml, start, -1, -1];
    while (this.at < end) if (!this.plainCell(cells)) this.anyMarkup(sheet, end);
    checkCellCount((this.cellsBefore += cells.count));
    return sheet;
  }

  /** Reads a number or a shared string in the form that Excel writes, which is nearly every cell of a large sheet. */
  private plainCell(cells: SparseCells): boolean {
    const { xml } = this;
    const start = this.at;
    if (!this.skip('<c r="')) return false;
    const column = this.digits(LETTER_A, 26, 1) - 1;
    const row = this.digits(ZERO, 10, 0) - 1;
    const style = this.skip('" s="') ? this.digits(ZERO, 10, 0) : 0;
    const isShared = !this.skip('" t="n') && this.skip('" t="s');
    if (xml.charCodeAt(this.at++) === QUOTE) {
      if (this.skip("/>")) return this.moveTo(row, column, 0);
      if (this.skip("><v>")) {
        const first = this.at;
        while (this.at < xml.length && xml[this.at] !== "<") this.at++;
        let number = plainNumber(xml, first, this.at);
        if (Number.isNaN(number) && this.at > first) number = Number(xml.slice(first, this.at));
        if (!Number.isNaN(number) && this.skip("</v></c>")) {
          if (isShared) cells.setOther(row, column, this.sharedPlaces[number] ?? 0, style);
          else cells.setNumber(row, column, number, style);
          return this.moveTo(row, column, style);
        }
      }
    }
    this.at = start;
    return false;
  }

  /** Steps over `expected` if it comes next, and returns whether it did. */
  private skip(expected: string): boolean {
    const { xml, at } = this;
    for (let index = 0; index < expected.length; index++) {
      if (xml.charCodeAt(at + index) !== expected.charCodeAt(index)) return false;
    }
    this.at += expected.length;
    return true;
  }

  /** Reads a number in a base whose first digit has the character code `first` and is worth `least`. */
  private digits(first: number, base: number, least: number): number {
    for (let value = 0; ; this.at++) {
      const digit = this.xml.charCodeAt(this.at) - first;
      if (!(digit >= 0 && digit < base)) return value;
      value = value * base + digit + least;
    }
  }

  private moveTo(row: number, column: number, style: number): true {
    if (!(row >= 0 && row < SHEET_ROWS && column >= 0 && column < SHEET_COLUMNS)) {
      throw new Error("a cell lies outside its sheet");
    }
    this.row = row;
    this.column = column;
    if (style > this.lastStyle) this.lastStyle = style;
    return true;
  }

  private match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.xml);
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  /** Reads the next cell or tag, in whatever form XML allows. */
  private anyMarkup(sheet: StoredSheet, end: number): void {
    if (this.skip("</row>")) return;
    this.at = this.xml.indexOf("<", this.at);
    if (this.at >= end) return;
    const rowStart = this.match(ROW_START);
    if (rowStart) {
      this.row = Number(addressOf(rowStart[1]) ?? this.row + 2) - 1;
      this.column = -1;
      if (["1", "true"].includes(hiddenOf(rowStart[1]) ?? "")) sheet.hiddenRows.add(this.row);
      return;
    }
    const cell = this.match(CELL);
    if (cell) this.anyCell(sheet, cell[1], cell[2] ?? "");
    else if (!this.match(OTHER_MARKUP)) throw new Error("a sheet's XML is not well formed");
  }

  private anyCell({ cells, formulas }: StoredSheet, attributes: string, content: string): void {
    const address = addressOf(attributes);
    const { row = -1, column = -1 } = address ? (parseBox(address) ?? {}) : { row: this.row, column: this.column + 1 };
    const style = Number(styleOf(attributes)) || 0;
    this.moveTo(row, column, style);
    let value = this.valueOf(typeOf(attributes), content);
    const formula = FORMULA.exec(content);
    if (formula) {
      value ??= UNCALCULATED;
      const [, ofFormula, text = ""] = formula;
      formulas.push({ row, column, result: value, source: () => sourceOf(ofFormula, text) });
    }
    if (typeof value === "number") cells.setNumber(row, column, value, style);
    else cells.setOther(row, column, this.others.placeOf(value), style);
  }

  private valueOf(type: string | undefined, content: string): Cell {
    if (type === "inlineStr") return richText(INLINE_TEXT.exec(content)?.[2] ?? "");
    const stored = VALUE.exec(content)?.[2] ?? "";
    if (type === "str") return decodeCellText(stored);
    const text = decodeXml(stored).trim();
    if (text === "") return null;
    if (type === "s") return this.others.values[this.sharedPlaces[Number(text)] ?? 0];
    if (type === "b") return text === "1" || text.toLowerCase() === "true";
    if (type !== "e") return Number.isNaN(Number(text)) ? text : Number(text);
    if (!this.errors.has(text)) this.errors.set(text, { error: text });
    return this.errors.get(text)!;
  }
}
