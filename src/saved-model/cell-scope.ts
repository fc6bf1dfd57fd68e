/** What the formula language leaves to a workbook: addresses, names, and the functions that know where cells are. */

import { type Area, cellName, intersect, quoteSheet, SHEET_COLUMNS, SHEET_ROWS, span } from "../cells/sheet/area";
import { evaluateFormula } from "../formula/evaluate";
import { SUMS } from "../formula/functions/sums";
import type { Call, Definitions, Scope, Sheets } from "../formula/scope";
import { type NameNode, parseFormula, type RangeNode, type TableNode, type Tree } from "../formula/syntax";
import { Unsupported } from "../formula/unsupported";
import { ERRORS, type Matrix, type Plain, rangesOf, tabulate, Union, type Value } from "../formula/values";
import type { Addresses, Origin } from "./addresses";
import { areaOf, Reference } from "./reference";
import type { RunningSums } from "./running-sums";

/** What all of a model's formulas share. */
export interface Book extends Pick<Scope, "spend">, Pick<Sheets, "remember" | "isNonNegative"> {
  readonly addresses: Addresses;
  readonly running: RunningSums;
  /** The cells of an area, once everything that they depend on has been evaluated. */
  range(area: Area): Reference;
  /** Whether no variable feeds any of these cells. */
  isConstant(areas: readonly Area[]): boolean;
  /** The area's cells as a SUBTOTAL in `formula` takes them, which is without other subtotals. */
  forSubtotal(area: Area, formula: Area): Matrix;
  /** The cells that the formula in `anchor` fills. */
  spill(anchor: Area): Area;
  pair(kind: "product" | "match", ranges: readonly Matrix[], formula: Area): void;
}

export class CellScope implements Scope, Sheets {
  readonly sheets = this;
  readonly functions = SHEET_FUNCTIONS;
  readonly spend: Book["spend"];
  readonly remember: Book["remember"];
  readonly isNonNegative: Book["isNonNegative"];

  constructor(
    readonly book: Book,
    readonly origin: Origin,
    readonly intersectsArguments = false,
    /** Each name is worked out once for a formula, however often it and other names use it. */
    private readonly names = new Map<Tree, Value>(),
  ) {
    ({ spend: this.spend, remember: this.remember, isNonNegative: this.isNonNegative } = book);
  }

  named(name: NameNode, depth: number): Value | undefined {
    const { book, names } = this;
    const named = book.addresses.named(name, this.origin.cells);
    if (!named) return undefined;
    const { tree, origin } = named;
    if (names.has(tree)) return names.get(tree);
    const shown = origin.within?.live?.number;
    // Excel's own value serves for a constant, whose functions may have come in the user's language.
    const read = shown === undefined ? undefined : book.addresses.precedentsOf(named);
    const isConstant = read && !read.computed && tree.kind !== "range" && book.isConstant(read.areas);
    const value = isConstant ? shown! : evaluateFormula(tree, new CellScope(book, origin, false, names), true, depth);
    names.set(tree, value);
    return value;
  }

  cells(reference: RangeNode | TableNode): Value {
    const ranges = this.book.addresses.areasOf(reference, this.origin).map((area) => this.book.range(area));
    return ranges.length === 1 ? ranges[0] : new Union(ranges);
  }

  combine(operator: string, left: Value, right: Value): Value {
    const [a, b] = [left, right].map(areaOf);
    const area = a && b && a.sheet === b.sheet && (operator === ":" ? span(a, b) : intersect(a, b));
    return area ? this.book.range(area) : ERRORS.value;
  }

  intersect(range: Matrix): Value {
    const area = areaOf(range);
    if (!area) return range.at(0, 0);
    const down = range.rows === 1 ? 0 : this.origin.cells.row - area.row;
    const across = range.columns === 1 ? 0 : this.origin.cells.column - area.column;
    const isInside = down >= 0 && down < range.rows && across >= 0 && across < range.columns;
    return isInside ? range.part(down, across, 1, 1) : ERRORS.value;
  }

  resize(range: Matrix, { rows, columns }: Matrix): Matrix {
    const area = areaOf(range);
    return area ? this.book.range({ ...area, rows, columns }) : range;
  }

  pair(kind: "product" | "match", ranges: readonly Matrix[]): void {
    this.book.pair(kind, ranges, this.origin.cells);
  }
}

/** These functions are reached only through a CellScope. */
type CellCall = Call & { readonly sheets: CellScope };

function offset(
  { sheets: { book } }: CellCall,
  from: Matrix,
  down: number,
  across: number,
  height = 0,
  width = 0,
): Value {
  const area = areaOf(from);
  if (!area) return ERRORS.value;
  const row = area.row + Math.trunc(down);
  const column = area.column + Math.trunc(across);
  const rows = Math.trunc(height) || area.rows;
  const columns = Math.trunc(width) || area.columns;
  const fits =
    Math.min(row, column, rows, columns) >= 0 && row + rows <= SHEET_ROWS && column + columns <= SHEET_COLUMNS;
  return fits ? book.range({ sheet: area.sheet, row, column, rows, columns }) : ERRORS.reference;
}

function indirect({ sheets: { book, origin } }: CellCall, text: string): Value {
  const area = book.addresses.areaOf({ tree: parseFormula(text), origin: { cells: origin.cells, down: 0, across: 0 } });
  if (area) return book.range(area);
  throw new Unsupported("uses INDIRECT on a text that is no address in this workbook. Refer to the cells directly.");
}

/** `kind` runs from 1, for `$A$1`, through `A$1` and `$A1` to 4, for `A1`. */
function address(_: Call, row: number, column: number, kind = 1, isA1: Plain = true, sheet = ""): Value {
  if (isA1 === false || isA1 === 0) throw new Unsupported("uses ADDRESS in R1C1 style. Refer to the cells directly.");
  if (row < 1 || column < 1) return ERRORS.value;
  const marks = ["$$$1$$$2", "$$$1$$$2", "$1$$$2", "$$$1$2", "$1$2"][kind];
  const cell = cellName(Math.trunc(row) - 1, Math.trunc(column) - 1).replace(/(\D+)(\d+)/, marks);
  return sheet ? `${quoteSheet(sheet)}!${cell}` : cell;
}

function spill({ sheets: { book } }: CellCall, anchor: Matrix): Value {
  const area = areaOf(anchor);
  return area ? book.range(book.spill(area)) : ERRORS.reference;
}

function rowNumbers({ sheets: { origin }, spend }: CellCall, range?: Matrix): Value {
  const { row, rows } = areaOf(range) ?? origin.cells;
  return tabulate(rows, 1, spend, (down) => row + down + 1);
}

function columnNumbers({ sheets: { origin }, spend }: CellCall, range?: Matrix): Value {
  const { column, columns } = areaOf(range) ?? origin.cells;
  return tabulate(1, columns, spend, (_, across) => column + across + 1);
}

const SUBTOTALS: Readonly<Record<number, string>> = {
  1: "AVERAGE",
  2: "COUNT",
  3: "COUNTA",
  4: "MAX",
  5: "MIN",
  6: "PRODUCT",
  9: "SUM",
};

function subtotal(call: CellCall, code: number, ...values: Value[]): Value {
  const { book, origin } = call.sheets;
  const name = SUBTOTALS[code % 100];
  if (!name) throw new Unsupported(`uses SUBTOTAL's function ${code}, which is not linear. Use SUM or AVERAGE.`);
  const ranges = values.flatMap(rangesOf).map((range) => {
    const area = areaOf(range);
    return area ? book.forSubtotal(area, origin.cells) : range;
  });
  return SUMS[name].run(call, ...(ranges as never[]));
}

function sum(call: CellCall, ...values: Value[]): Value {
  const { running } = call.sheets.book;
  const add = (...parts: Value[]): Value => SUMS.SUM.run(call, ...(parts as never[]));
  return add(
    ...values.map((value) =>
      value instanceof Reference && running.has(value.area) ? running.total(value, add) : value,
    ),
  );
}

const SHEET_FUNCTIONS: Definitions = {
  "#": { takes: "r", run: spill },
  OFFSET: { takes: "rnnnn", run: offset },
  INDIRECT: { takes: "t", run: indirect },
  ADDRESS: { takes: "nnnct", run: address },
  ROW: { takes: "r", run: rowNumbers },
  COLUMN: { takes: "r", run: columnNumbers },
  SUM: { takes: "|a", run: sum },
  SUBTOTAL: { takes: "n|r", run: subtotal },
};
