/** What Excel knows beyond the cells: what is saved in the file, and what the user is doing. */
import { type Box, columnName, boxName, quoteSheet, SHEET_COLUMNS, SHEET_ROWS } from "../../src/cells/sheet/area";
import type { Book, Place, SheetTab } from "./book";
import { Refusal } from "./protocol";

/** Something that follows its cells when lines are inserted or deleted. `place` is null once they are all gone. */
export interface Anchor {
  place: Place | null;
}

export interface DefinedName extends Anchor {
  readonly name: string;
  /** The sheet that it belongs to, if not the whole workbook. */
  readonly scope?: string;
  hidden?: boolean;
  /** With its `=`, for a name that is not one area. It does not follow its cells. */
  readonly formula?: string;
}

export interface Table extends Anchor {
  readonly name: string;
  readonly showHeaders: boolean;
  readonly showTotals: boolean;
}

/** States that a test may switch at any time. */
export interface Conditions {
  /** A cell is being edited. */
  editing: boolean;
  /** The workbook's structure is protected. */
  protected: boolean;
  manualCalculation: boolean;
  /** Whether the add-in is told of edits, which it can turn off. */
  eventsEnabled: boolean;
  chartSelected: boolean;
  /** A chart sheet is active, so that there is no active worksheet (OfficeDev/office-js, issue 2444). */
  chartSheetActive: boolean;
  /** Several tabs are selected, and adding a sheet fails with a general error (issue 2266). */
  sheetsGrouped: boolean;
  /** Another workbook has the focus. No sheet can be activated, and names cannot be listed (issue 6365). */
  otherWorkbookInFront: boolean;
  /** A write within an undo group fails, as it has for many formulas (issue 6491). */
  undoGroupsFail: boolean;
  /** Any use of a page layout fails. No source says that it can, but the add-in does not rely on that. */
  pageSetupFails?: boolean;
  /** How a blank cell reaches a custom function. Builds of Excel differ. */
  blankArgument: null | 0 | "";
  /** Milliseconds before each reply. */
  latency: number;
}

export interface State {
  readonly book: Book;
  readonly locale: Locale;
  readonly conditions: Conditions;
  readonly settings: Map<string, unknown>;
  readonly bindings: Map<string, Anchor>;
  readonly names: DefinedName[];
  readonly tables: Table[];
  readonly hiddenSheets: Set<string>;
  readonly protectedSheets: Set<string>;
  /** The range that has filter buttons, by its sheet. */
  readonly filters: Map<string, Place>;
  /** The areas of a selection after its first. */
  readonly moreSelected: Place[];
  /** The charts, conditional formats and fills that the add-in made, oldest first. */
  readonly drawn: { readonly kind: "chart" | "highlight" | "fill"; readonly place: Place; readonly color?: string }[];
  /** The events of the worksheet collection that the add-in asked for. */
  readonly events: Set<number>;
  /** Work for the end of the batch, when a chart or a conditional format is complete. */
  readonly afterBatch: (() => void)[];
  sheetDeleted(sheetId: string): void;
}

export const EVENT = { changed: 10, deleted: 15, paneVisibility: 65_539 };

export interface Locale {
  readonly name: string;
  readonly decimal: string;
  readonly thousands: string;
  readonly list: string;
  /** We do not know that Excel translates errors in `values`, so the host takes the harder case. */
  readonly errors: Readonly<Record<string, string>>;
}

export const LOCALES = {
  "en-US": { name: "en-US", decimal: ".", thousands: ",", list: ",", errors: {} },
  "de-DE": {
    name: "de-DE",
    decimal: ",",
    thousands: ".",
    list: ";",
    errors: { "#N/A": "#NV", "#VALUE!": "#WERT!", "#REF!": "#BEZUG!", "#NUM!": "#ZAHL!", "#BUSY!": "#BELEGT!" },
  },
} satisfies Record<string, Locale>;

/** By id, or by name in any letter case. */
export function findSheet(book: Book, key: string): SheetTab | undefined {
  return book.sheets().find(({ id, name }) => id === key || name.toLowerCase() === key.toLowerCase());
}

export function sheetOf(book: Book, key: string): SheetTab {
  const sheet = findSheet(book, key);
  if (!sheet) throw new Refusal("ItemNotFound", `There is no sheet ${key}.`);
  return sheet;
}

export function isUnbounded({ rows, columns }: Box): boolean {
  return rows === SHEET_ROWS || columns === SHEET_COLUMNS;
}

/** `B2:F5`, `B:F` or `2:5`. */
export function localAddress(box: Box): string {
  if (box.columns === SHEET_COLUMNS) return `${box.row + 1}:${box.row + box.rows}`;
  return isUnbounded(box) ? `${columnName(box.column)}:${columnName(box.column + box.columns - 1)}` : boxName(box);
}

export function addressOf(book: Book, place: Place): string {
  return `${quoteSheet(sheetOf(book, place.sheetId).name)}!${localAddress(place)}`;
}

/** An anchor's place, unless its cells or its sheet are gone. */
export function placeOfAnchor(book: Book, { place }: Anchor): Place | null {
  return place && findSheet(book, place.sheetId) ? place : null;
}

/** Where a box is after `count` lines came at `at`, or went from there if it is negative. Null if none of it is left. */
export function movedBox<T extends Box>(box: T, axis: "row" | "column", at: number, count: number): T | null {
  const size = axis === "row" ? "rows" : "columns";
  const limit = axis === "row" ? SHEET_ROWS : SHEET_COLUMNS;
  if (box[size] === limit) return box;
  const [first, past] = [box[axis], box[axis] + box[size]];
  const start = first < at ? first : Math.max(at, first + count);
  const end = past <= at ? past : Math.min(Math.max(at, past + count), limit);
  return end > start ? { ...box, [axis]: start, [size]: end - start } : null;
}
