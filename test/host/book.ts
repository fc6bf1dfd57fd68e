/**
 * The grid behind the stand-in host. The host applies Excel's rules (limits, names, what a typed string becomes), so
 * a Book only stores, calculates and draws what it is given. Rows and columns count from 0.
 */
import type { Style } from "../../src/report/sheet/sheet";
import type { Box } from "../../src/cells/sheet/area";

export interface SheetTab {
  /** Never changes, and is never used again. */
  readonly id: string;
  readonly name: string;
}

export interface Place extends Box {
  readonly sheetId: string;
}

/** An error value such as `#N/A`, with the message that a custom function gave it. */
export interface ErrorValue {
  readonly error: string;
  readonly message?: string;
}

/** `null` is a blank cell, and a string is always text. */
export type Value = number | string | boolean | ErrorValue | null;

/** What a cell is given: a value, or a formula in en-US notation with its `=`. */
export type Entry = Value | { readonly formula: string };

export type Edge = "top" | "bottom" | "left" | "right" | "insideHorizontal" | "insideVertical";

/** Colours are `#RRGGBB`. */
export interface Format extends Omit<Style, "lineAbove" | "lineBelow" | "gridLines"> {
  readonly strikethrough?: boolean;
  readonly verticalAlign?: "top" | "center" | "bottom";
  /** The colour of a thin line along each edge named. */
  readonly borders?: Readonly<Partial<Record<Edge, string>>>;
  /** In points, for the place's whole columns. */
  readonly columnWidth?: number;
  /** In points, for the place's whole rows. */
  readonly rowHeight?: number;
}

/** A conditional format: `fill` and `color` go to the cells of `place` that pass `rule`. */
export interface Highlight {
  readonly place: Place;
  /** A formula written for the top left cell, such as `=N(B2)>0`. */
  readonly rule: string;
  readonly fill?: string;
  readonly color?: string;
}

/** A chart of lines, of stacked bars, or else of one series of horizontal bars. */
export interface Chart {
  readonly kind?: "line" | "stacked";
  readonly title: string;
  readonly values: Place;
  readonly categories?: Place;
  /** The cells that it covers. */
  readonly position?: Place;
  readonly color?: string;
  readonly name?: string;
  /** Further lines, drawn over the first, or further parts of each bar. */
  readonly more?: readonly {
    readonly name: string;
    readonly values: Place;
    readonly color: string;
    readonly markSize?: number;
  }[];
  readonly numberFormat?: string;
  readonly firstAtTop: boolean;
  readonly legend: boolean;
  readonly dataLabels: boolean;
}

/** Its place and size are in points. */
export interface Picture {
  /** In base64. */
  readonly png: string;
  name: string;
  description: string;
  left: number;
  top: number;
  width: number;
  height: number;
}

export interface PageSetup {
  readonly orientation?: "Portrait" | "Landscape";
  /** In percent. */
  readonly scale?: number;
  readonly titleRows?: string;
  readonly titleColumns?: string;
  /** In points. */
  readonly margins?: Readonly<Record<string, number>>;
  readonly footer?: string;
  /** The rows that start a new page. */
  readonly breaks?: readonly number[];
  readonly areas?: readonly Box[];
}

/** One call of a custom function. A cancelled call never settles. */
export interface FunctionCall {
  /** A single value comes as one row of one. */
  readonly result: Promise<Value[][]>;
  cancel(): void;
}

/** What a Book tells the host, whether the user or the host caused it. */
export interface BookListener {
  selectionChanged(): void;
  /** After an edit, but not after a recalculation. */
  cellsChanged(place: Place): void;
  /** After whole rows or columns came (`count` above 0) or went (below 0), so that bindings can follow. */
  linesMoved(sheetId: string, axis: "row" | "column", at: number, count: number): void;
  /**
   * Runs a custom function, named with its namespace (`LDVAM.COST`), in the add-in. A range is rows of values,
   * anything else is a single value, and an argument that was left out is undefined.
   */
  callFunction(name: string, args: readonly (Value | Value[][] | undefined)[], site?: CallSite): FunctionCall;
}

/** The cell that calls a custom function, and the cells of each argument that is a plain range. */
export interface CallSite {
  readonly cell: Place;
  readonly args: readonly (Place | undefined)[];
}

export interface Book {
  listen(listener: BookListener): void;

  sheets(): readonly SheetTab[];
  /** Adds it at the end, without activating it. */
  addSheet(name: string): SheetTab;
  deleteSheet(sheetId: string): void;
  activate(sheetId: string): void;
  /** The selection on the active sheet. */
  selection(): Place;
  /** Activates the place's sheet too. */
  select(place: Place): void;

  /** The smallest box that holds every value, or null on an empty sheet. */
  usedBox(sheetId: string): Box | null;
  /** Calculated values, spilled ones included, in exactly the place's shape, even past the end of the grid. */
  read(place: Place): Value[][];
  /** Each cell's formula with its `=`, in the place's shape. It is undefined where there is none. */
  formulas(place: Place): (string | undefined)[][];
  /** The blocks of more than one cell that a formula spills over. */
  spills(sheetId: string): readonly Box[];
  /** `entries` has the place's shape. `undefined` leaves a cell as it is. The grid grows to fit. */
  write(place: Place, entries: readonly (readonly (Entry | undefined)[])[]): void;
  /** Inserts whole rows above row `at`, and reports them through `linesMoved`. */
  insertRows(sheetId: string, at: number, count: number): void;
  /** Of the place's first cell; `General` where none is set. */
  numberFormat(place: Place): string;
  /** How many of the place's rows or columns are hidden or filtered out. */
  hiddenLines(place: Place, axis: "row" | "column"): number;

  /** Changes only the properties given. */
  format(place: Place, format: Format): void;
  merge(place: Place): void;
  merges(sheetId: string): readonly Box[];
  /** Null if only some of the cells are struck out. */
  isStruckOut(place: Place): boolean | null;
  showGridlines(sheetId: string, shown: boolean): void;
  freeze(sheetId: string, rows: number, columns: number): void;
  pageOf(sheetId: string): PageSetup;
  /** Changes only the properties given. */
  setPage(sheetId: string, page: PageSetup): void;
  addHighlight(highlight: Highlight): void;
  addChart(sheetId: string, chart: Chart): void;
  /** The sheet's own list, which the host changes. */
  pictures(sheetId: string): Picture[];
}
