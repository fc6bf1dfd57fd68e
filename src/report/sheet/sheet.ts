/** A result sheet as plain data. The add-in writes it to Excel, and the command to an .xlsx file. */
import type { Box } from "../../cells/sheet/area";
import type { PlacedPicture } from "./picture";

/** A formula in en-US notation, with its `=`. `value` is its result, for files that are read without recalculating. */
export interface Formula {
  readonly formula: string;
  readonly value?: number | string;
}

/** A string is always text, whatever it looks like: every writer must keep it so. `null` leaves the cell empty. */
export type Content = string | number | Formula | null;

export function valueOf(content: Content): string | number | undefined {
  return typeof content === "object" ? content?.value : content;
}

/** A full rectangle of contents. Blocks never overlap. */
export interface Block {
  readonly row: number;
  readonly column: number;
  readonly cells: readonly (readonly Content[])[];
}

/** Colours are `#RRGGBB`. */
export interface Style {
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly size?: number;
  readonly color?: string;
  readonly fill?: string;
  readonly align?: "left" | "center" | "right";
  /** Wrapped text is aligned to the top of its cell. */
  readonly wrap?: boolean;
  /** In en-US notation. */
  readonly numberFormat?: string;
  /** Thin lines of this colour along the box's top, along its bottom, or around every cell in it. */
  readonly lineAbove?: string;
  readonly lineBelow?: string;
  readonly gridLines?: string;
}

/** Later styles override earlier ones, property by property. */
export interface StyledBox {
  readonly box: Box;
  readonly style: Style;
}

/** A conditional format. Where two cover one cell, their rules must never both hold, since writers rank them differently. */
export interface Highlight {
  readonly box: Box;
  /**
   * A condition written for the box's first cell, without `=` and without any list separator, which some locales
   * would misread. Without it, the cells that hold a number above zero are marked.
   */
  readonly rule?: string;
  readonly fill: string;
  readonly color: string;
}

/** A further line of a chart, or a further part of its stacked bars. */
export interface Series {
  readonly name: string;
  readonly values: Box;
  readonly color: string;
  /** The size in points of its markers, where they must stand out. */
  readonly markSize?: number;
}

export interface Chart {
  /** Left out, it has horizontal bars, with the first category at the top. A line has a gap at each empty cell. */
  readonly kind?: "line" | "stacked";
  readonly title: string;
  /** Single columns of equal height, without headers. */
  readonly categories: Box;
  readonly values: Box;
  readonly numberFormat: string;
  readonly color: string;
  /** The name of the first series. A chart that has one shows a legend. */
  readonly name?: string;
  readonly more?: readonly Series[];
  /** The cells that the chart covers. */
  readonly position: Box;
}

export interface PrintSetup {
  readonly landscape: boolean;
  /** The share of its full size at which the sheet prints, to two decimal places. */
  readonly scale: number;
  /** The row of headings that is repeated at the top of every later page. */
  readonly titleRow?: number;
  /** Whether the first column is repeated at the left of every page. */
  readonly titleColumn: boolean;
  /** The rows that start a new page. */
  readonly breaks: readonly number[];
  /** The parts that are printed, each on pages of its own. Without any, the whole sheet is. */
  readonly areas: readonly Box[];
}

/** What every printed page has. The margins are in points, and the footer holds the sheet's name and the page's number. */
export const PAGE = {
  margins: { left: 36, right: 36, top: 36, bottom: 50, header: 18, footer: 24 },
  footer: "&A, page &P of &N",
} as const;

export interface Sheet {
  /** The name wanted. Writers pass it through `freeSheetName`, so no formula may rely on it. */
  readonly name: string;
  readonly blocks: readonly Block[];
  readonly styles: readonly StyledBox[];
  readonly highlights: readonly Highlight[];
  readonly merges: readonly Box[];
  /** Runs of columns, with their width in characters. */
  readonly widths: readonly { readonly column: number; readonly columns: number; readonly width: number }[];
  /** In points. Excel does not fit a row to merged, wrapped text by itself. */
  readonly heights: readonly { readonly row: number; readonly height: number }[];
  readonly charts: readonly Chart[];
  readonly pictures?: readonly PlacedPicture[];
  /** A list, with its row of headings, that gets buttons to filter and sort it. */
  readonly filter?: Box;
  /** How many of the first rows and columns stay in view while the others scroll. */
  readonly frozen?: { readonly rows: number; readonly columns: number };
  readonly print?: PrintSetup;
}

export const EMPTY_SHEET: Sheet = {
  name: "",
  blocks: [],
  styles: [],
  highlights: [],
  merges: [],
  widths: [],
  heights: [],
  charts: [],
};

/** A cell holds 32,767 characters, and one of those may be the apostrophe that marks it as text. */
const TEXT_LENGTH = 32_766;

/** As much of `text` as a cell holds. Every writer passes its text through this. */
export function cellText(text: string): string {
  return text.length > TEXT_LENGTH ? `${text.slice(0, TEXT_LENGTH - 1).replace(/[\ud800-\udbff]$/, "")}…` : text;
}

const NAME_LENGTH = 31;

/** A legal sheet name, close to `wanted`, that differs from all of `taken` in any letter case. */
export function freeSheetName(wanted: string, taken: readonly string[]): string {
  const used = new Set([...taken, "History"].map((name) => name.toLowerCase()));
  const base = wanted.replace(/[\\/?*[\]:']/g, " ").trim() || "Sheet";
  for (let copy = 1; ; copy++) {
    const suffix = copy === 1 ? "" : ` ${copy}`;
    const name = base.slice(0, NAME_LENGTH - suffix.length).trimEnd() + suffix;
    if (!used.has(name.toLowerCase())) return name;
  }
}
