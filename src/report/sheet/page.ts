/**
 * Decides how a sheet is cut into printed pages. The sheet is shrunk to one page's width while that stays legible, and
 * a page ends between two sections, which are the runs of rows that an empty row sets apart. All sizes are in points.
 *
 * The result is a scale and a list of breaks, because Excel ignores manual breaks on a sheet that is set to "Fit to".
 */
import type { Box } from "../../cells/sheet/area";
import { sum } from "../../core/model/totals";
import { PAGE, type PrintSetup } from "./sheet";

/** What a sheet's rows and columns take up. */
export interface Measures {
  readonly widths: readonly number[];
  readonly heights: readonly number[];
  /** For each row, how many columns it reaches across, text that runs on included. It is 0 for an empty row. */
  readonly reaches: readonly number[];
  /** The rows of headings, in order. */
  readonly headingRows: readonly number[];
}

/** The rows from `top` up to, but not including, `end`. */
interface Span {
  readonly top: number;
  readonly end: number;
}

/** The paper is the user's choice, so a page is as narrow as A4 and as short as Letter. */
const SHORT_SIDE = 595;
const LONG_SIDE = 792;
/** Printers differ a little in the room that they give to the same rows and columns. */
const USABLE = 0.97;
/** At this scale, type of 11 points prints at 6. Past it, a sheet takes more pages across. */
const LEAST_SCALE = 0.55;
/** A sheet is shrunk this far rather than turned sideways, and this far rather than run on to a second page. */
const PORTRAIT_SCALE = 0.65;
const ONE_PAGE_SCALE = 0.75;
/** A section that needs several pages starts on a fresh one unless this share of the present page is free. */
const LEAST_START = 0.25;
/** Each break costs Excel a call. Past this many, it breaks the pages by itself. */
const MOST_BREAKS = 200;
/** The address of a print area may be 255 characters long. */
const MOST_AREAS = 10;

function roomOn(landscape: boolean): { width: number; height: number } {
  const { left, right, top, bottom } = PAGE.margins;
  return {
    width: USABLE * ((landscape ? LONG_SIDE : SHORT_SIDE) - left - right),
    height: USABLE * ((landscape ? SHORT_SIDE : LONG_SIDE) - top - bottom),
  };
}

export function printSetupOf(measures: Measures): PrintSetup {
  const { widths, heights, reaches } = measures;
  const landscape = sum(widths) * PORTRAIT_SCALE > roomOn(false).width;
  const room = roomOn(landscape);
  const titleColumn = sum(widths) * LEAST_SCALE > room.width && widths[0] * LEAST_SCALE < room.width / 3;
  const across = scaleAcross(widths, room.width, titleColumn);
  const down = room.height / sum(heights);
  const scale = down < across && down >= ONE_PAGE_SCALE ? Math.floor(100 * down) / 100 : across;

  const parts = partsOf(reaches, columnsWithin(widths, room.width / scale));
  const paginate = (titleRow?: number): number[] =>
    parts.flatMap((part) => breaksIn(part, measures, room.height / scale, titleRow));
  const laterParts = parts.slice(1).map(({ top }) => top);
  const titleRow = titleRowFor([...paginate(), ...laterParts], measures);
  const boxOf = ({ top, end }: Span): Box => {
    const columns = reaches.slice(top, end).reduce((most, reach) => Math.max(most, reach), 1);
    return { row: top, column: 0, rows: end - top, columns };
  };
  const areas = parts.length > 1 ? parts.map(boxOf) : [];
  return { landscape, scale, titleRow, titleColumn, breaks: paginate(titleRow).slice(0, MOST_BREAKS), areas };
}

/** For a sheet that must be one upright page, however small that makes it. */
export function onePage({ widths, heights }: Measures): PrintSetup {
  const { width, height } = roomOn(false);
  const scale = Math.floor(100 * Math.min(1, width / sum(widths), height / sum(heights))) / 100;
  return { landscape: false, scale, titleColumn: false, breaks: [], areas: [] };
}

function columnsWithin(widths: readonly number[], room: number): number {
  let used = 0;
  const first = widths.findIndex((width) => (used += width) > room);
  return first < 0 ? widths.length : first;
}

/** The largest scale at which the columns take no more pages than they do at the least. */
function scaleAcross(widths: readonly number[], room: number, titleColumn: boolean): number {
  const pagesAt = (percent: number): number => {
    let pages = 1;
    let used = 0;
    for (const width of widths) {
      if (used + width > (100 * room) / percent) {
        pages++;
        used = titleColumn ? widths[0] : 0;
      }
      used += width;
    }
    return pages;
  };
  let percent = 100;
  const fewest = pagesAt(Math.round(100 * LEAST_SCALE));
  while (pagesAt(percent) > fewest) percent--;
  return percent / 100;
}

/**
 * Sets the rows that are wider than a page apart from the others. Printed as one rectangle, a list under a wide matrix
 * would be followed by as many pages again with nothing on them but its first column.
 */
function partsOf(reaches: readonly number[], columnsOnPage: number): Span[] {
  const parts: (Span & { isWide: boolean })[] = [];
  const add = (top: number, end: number, isWide: boolean): void => {
    if (top < end) parts.push({ top: parts.at(-1)?.isWide === isWide ? parts.pop()!.top : top, end, isWide });
  };
  for (const { top, end } of sectionsIn({ top: 0, end: reaches.length }, reaches)) {
    const wide = reaches.slice(top, end).map((reach) => reach > columnsOnPage);
    if (!wide.includes(true)) {
      add(top, end, false);
      continue;
    }
    let first = top + wide.indexOf(true);
    const after = top + wide.lastIndexOf(true) + 1;
    // A short heading goes with its matrix. A sentence cannot, as the repeated first column would show a piece of it.
    while (reaches[first - 1] === 1) first--;
    add(top, first, false);
    add(first, after, true);
    add(after, end, false);
  }
  return parts.length <= MOST_AREAS ? parts : [{ top: 0, end: reaches.length }];
}

function* sectionsIn(part: Span, reaches: readonly number[]): Generator<Span> {
  for (let top = part.top; top < part.end; top++) {
    let end = top;
    while (end < part.end && reaches[end] > 0) end++;
    if (end > top) yield { top, end };
    top = end;
  }
}

/** The first row of each page after the first. */
function breaksIn(part: Span, { heights, reaches }: Measures, page: number, titleRow = Infinity): number[] {
  const breaks: number[] = [];
  const roomFrom = (row: number): number => page - (row > titleRow ? heights[titleRow] : 0);
  let free = roomFrom(part.top);
  const breakAt = (row: number): void => {
    breaks.push(row);
    free = roomFrom(row);
  };
  let placed = part.top;
  for (const { top, end } of sectionsIn(part, reaches)) {
    free -= sum(heights.slice(placed, top));
    const height = sum(heights.slice(top, end));
    if (top > part.top && height > free && (height <= roomFrom(top) || free < LEAST_START * page)) breakAt(top);
    for (let row = top; row < end; row++) {
      // A last row, which is often the total, is not left on a page by itself.
      const needed = heights[row] + (row === end - 2 ? heights[row + 1] : 0);
      if (needed > free && row > top) breakAt(row);
      free -= heights[row];
    }
    placed = end;
  }
  return breaks;
}

/**
 * A sheet can repeat one row, and repeats it on every later page. That must be the headings of the last table that is
 * split, or they would stand over another's figures. They are left off if more pages follow the table than continue it.
 */
function titleRowFor(pageTops: readonly number[], { headingRows, reaches }: Measures): number | undefined {
  for (const [index, row] of [...headingRows.entries()].reverse()) {
    let end = row + 1;
    while (reaches[end] > 0 && end !== headingRows[index + 1]) end++;
    const continuing = pageTops.filter((top) => top > row && top < end).length;
    if (continuing > 0) return continuing >= pageTops.filter((top) => top >= end).length ? row : undefined;
  }
  return undefined;
}
