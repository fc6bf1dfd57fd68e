/** Chooses the width of each column of a sheet, and finds the text that must wrap in order to be seen whole. */
import type { Box } from "../../cells/sheet/area";
import { lineCount, longestWordWidth, textWidth } from "./text-width";

/** A cell whose text takes more than one line. */
export interface Wrapped {
  readonly row: number;
  readonly column: number;
  readonly lines: number;
}

interface TextCell {
  readonly row: number;
  readonly column: number;
  readonly text: string;
}

export const MIN_WIDTH = 9;
/** The room that is left around a cell's content. */
export const PADDING = 1.2;
/** A sheet is wide when a row of headings has more cells than this. Its columns are then kept as narrow as they can be. */
const WIDE_COLUMNS = 10;
/** Past these widths a heading wraps, a matrix is not evened out, and a name in the first column wraps. */
const LIMITS = { wide: { heading: 11, even: 11, name: 34 }, narrow: { heading: 20, even: 16, name: 60 } };
const TEXT_WIDTH = 60;
const HEADING_LINES = 3;
/** A heading is bold and has neighbours, so it gets this much more room: in width or, on a wide sheet, in lines. */
const HEADING_SCALE = 1.1;
/** Each wrapped row costs Excel a call, so a column with more long texts than this is widened instead. */
const MOST_WRAPPED = 300;
const MAX_WIDTH = 250;
/** Past this many columns all share one width, since each run of columns costs Excel a call. */
const FITTED_COLUMNS = 40;

export class ColumnFitter {
  /** The rows of headings, in the order in which they were added. */
  readonly headings: Box[] = [];
  private readonly texts: TextCell[] = [];
  private readonly needed: number[] = [];
  private readonly evened: Box[] = [];

  get isWide(): boolean {
    return this.headings.some(({ columns }) => columns > WIDE_COLUMNS);
  }

  /** Asks for room that wrapping cannot save, as a number does. */
  need(column: number, width: number): void {
    this.needed[column] = Math.max(this.needed[column] ?? 0, width + PADDING);
  }

  addText(row: number, column: number, text: string): void {
    this.texts.push({ row, column, text });
  }

  /** For a cell that is no heading. One that is too short ever to wrap is not kept, since a list may have a million. */
  addBodyText(row: number, column: number, text: string): void {
    const width = textWidth(text);
    if (width <= LIMITS.wide.name) this.need(column, width);
    else this.addText(row, column, text);
  }

  even(target: Box): void {
    this.evened.push(target);
  }

  fit(): { widths: number[]; wrapped: Wrapped[] } {
    const { isWide } = this;
    const limits = LIMITS[isWide ? "wide" : "narrow"];
    const headingRows = new Set(this.headings.map(({ row }) => row));
    const needed = [...this.needed];
    const long = new Map<number, number[]>();
    for (const { row, column, text } of this.texts) {
      const whole = textWidth(text) * (headingRows.has(row) && !isWide ? HEADING_SCALE : 1);
      const limit = column === 0 ? limits.name : TEXT_WIDTH;
      const width = headingRows.has(row) && whole > limits.heading ? headingWidth(text, limits.heading) : whole;
      needed[column] = Math.max(needed[column] ?? 0, Math.min(width, limit) + PADDING);
      if (width > limit) (long.get(column) ?? long.set(column, []).get(column)!).push(width);
    }
    for (const [column, all] of long) {
      if (all.length > MOST_WRAPPED) needed[column] = widest(all) + PADDING;
    }

    const widths = Array.from(needed, (need = 0) => Math.min(MAX_WIDTH, Math.max(MIN_WIDTH, Math.ceil(need))));
    for (const { column, columns } of this.evened) {
      const width = widest(widths.slice(column, column + columns));
      if (width <= limits.even) widths.fill(width, column, column + columns);
    }
    widths.fill(widest(widths.slice(FITTED_COLUMNS)), FITTED_COLUMNS);

    const wrapped = this.texts.flatMap(({ row, column, text }) => {
      const room = (widths[column] - PADDING) / (headingRows.has(row) ? HEADING_SCALE : 1);
      return textWidth(text) > room ? [{ row, column, lines: lineCount(text, room) }] : [];
    });
    return { widths, wrapped };
  }
}

function widest(widths: readonly number[]): number {
  return widths.reduce((a, b) => Math.max(a, b), 0);
}

/** The width at which a long heading keeps its words whole, and takes about three lines at most. */
function headingWidth(text: string, limit: number): number {
  return Math.max(longestWordWidth(text), textWidth(text) / HEADING_LINES, 0.75 * limit);
}
