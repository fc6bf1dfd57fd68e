/**
 * Cuts a sheet into blocks: the lists, and the matrices that have labels. Whatever looks for a list starts from these,
 * so a table, a network and a tender agree on where it begins and ends.
 */

import { type GridView, kindAt, subview, wordsAt } from "../../../cells/sheet/grid-view";
import { LIST_REACH } from "../../../cells/sheet/load";
import { headsPlaces } from "../../headings/questions";
import { isRowOfUnits } from "../../mapping/columns";
import { endOf } from "./block-end";
import { isHeadingRow, kindsIn, type Span } from "./block-rows";
import { columnsUnder, isSpacer } from "./block-sides";

/** Bounds the work on a sheet that is scattered with small tables. */
const MOST_BLOCKS = 200;

/**
 * Whether the row under some headings holds their units, or is empty, and the block's data comes after it:
 *
 *     From   To    Cost
 *                   €/t
 *     Leeds  Hull     4
 */
function hasUnits(sheet: GridView, row: number, run: Span): boolean {
  const width = run.end - run.left;
  if (width < 2 || !isRowOfUnits(subview(sheet, 0, run.left, sheet.rows, width), row + 1)) return false;
  const isNamed = kindAt(sheet, row + 2, run.left) === "text" && headsPlaces(wordsAt(sheet, row, run.left));
  return !isHeadingRow(sheet, row + 2, run) && (isNamed || (width > 2 && kindsIn(sheet, row + 2, run).number > 0));
}

/**
 * Whether a run of cells may be the first row of a list without headings. It has a number, and none is just above it:
 *
 *     Leeds  Hull  4
 *     Leeds  York  6
 */
function startsBareList(sheet: GridView, row: number, run: Span): boolean {
  const width = run.end - run.left;
  return width > 2 && width <= 2 * LIST_REACH && kindsIn(sheet, row - 1, run).number === 0;
}

export interface Blocks {
  /** In reading order, each with its headings and labels. */
  readonly headed: readonly GridView[];
  /** Those without headings, which are narrow enough to be lists. */
  readonly bare: readonly GridView[];
}

/** It never looks inside a large block. */
function cutSheet(sheet: GridView): Blocks {
  const headed: GridView[] = [];
  const bare: GridView[] = [];
  /** For each column, the row at which the latest block over it ends, and the column at which that block ends. */
  const endRows = new Int32Array(sheet.columns);
  const endColumns = new Int32Array(sheet.columns);
  let row = 0;
  const isFree = (column: number): boolean => column >= 0 && endRows[column] <= row;
  const isFilled = (column: number): boolean => isFree(column) && kindAt(sheet, row, column) !== "blank";
  const isInRun = (column: number): boolean =>
    isFilled(column) || (isFree(column) && isFilled(column - 1) && isSpacer(sheet, row, column));
  const blockOf = ({ left, end }: Span, endRow: number): GridView =>
    subview(sheet, row, left, endRow - row, end - left);
  const claim = (span: Span, endRow: number): void => {
    endRows.fill(endRow, span.left, span.end);
    endColumns.fill(span.end, span.left, span.end);
  };
  for (; row < sheet.rows - 1 && headed.length < MOST_BLOCKS; row++) {
    for (let column = 0; column < sheet.columns;) {
      if (!isFilled(column)) {
        column = isFree(column) ? column + 1 : endColumns[column];
        continue;
      }
      const left = column;
      while (isInRun(column)) column++;
      const run = { left, end: column };
      if (isHeadingRow(sheet, row, run)) {
        const top = hasUnits(sheet, row, run) ? row + 1 : row;
        const span = columnsUnder(sheet, top, run, isFree);
        const end = span ? endOf(sheet, top, span) : 0;
        if (!span || end <= row + 1) continue;
        headed.push(blockOf(span, end));
        claim(span, end);
      } else if (bare.length < MOST_BLOCKS && startsBareList(sheet, row, run)) {
        const end = endOf(sheet, row - 1, run);
        if (end > row + 1) bare.push(blockOf(run, end));
        // Other numbers may lie over a heading that belongs to the next block.
        if (kindsIn(sheet, row, run).text > 1) claim(run, end);
      }
    }
  }
  return { headed, bare };
}

const kept = new WeakMap<GridView, Blocks>();

export const blocksOn = (sheet: GridView): Blocks => kept.get(sheet) ?? kept.set(sheet, cutSheet(sheet)).get(sheet)!;

export const headedBlocks = (sheet: GridView): readonly GridView[] => blocksOn(sheet).headed;
