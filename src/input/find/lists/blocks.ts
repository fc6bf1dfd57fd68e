/**
 * Cuts a sheet into blocks: the lists, and the matrices that have labels. Whatever looks for a list starts from these,
 * so a table, a network and a tender agree on where it begins and ends.
 */

import { type GridView, kindAt, overlaps, subview, wordsAt } from "../../../cells/sheet/grid-view";
import { headsPlaces } from "../../headings/questions";
import { isRowOfUnits, MOST_LIST_COLUMNS } from "../../mapping/columns";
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

/** The filled cells that follow one another in a row, through a column. */
function runThrough(sheet: GridView, row: number, column: number): Span {
  const isFilled = (at: number): boolean =>
    Math.abs(at - column) <= MOST_LIST_COLUMNS && kindAt(sheet, row, at) !== "blank";
  const run = { left: column, end: column };
  while (isFilled(run.end)) run.end++;
  while (run.end > column && isFilled(run.left - 1)) run.left--;
  return run;
}

/**
 * The list that starts with a run of cells, if one may. It has no headings, or not one for each column:
 *
 *     Leeds  Hull  4                   Cost
 *     Leeds  York  6      Leeds  Hull     4
 */
function bareList(sheet: GridView, row: number, run: Span): GridView | null {
  const width = run.end - run.left;
  if (width < 3 || width > MOST_LIST_COLUMNS || kindsIn(sheet, row, run).number === 0) return null;
  const rows = endOf(sheet, row - 1, run) - row;
  return rows > 1 ? subview(sheet, row, run.left, rows, width) : null;
}

export interface Blocks {
  /** In reading order, each with its headings and labels. */
  readonly headed: readonly GridView[];
  /** Those that lack some or all of their headings, and are narrow enough to be lists. */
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
  const claim = (block: GridView): void => {
    const left = block.column - sheet.column;
    endRows.fill(block.row - sheet.row + block.rows, left, left + block.columns);
    endColumns.fill(left + block.columns, left, left + block.columns);
  };
  const addBare = (first: number, run: Span): GridView | null => {
    const start = subview(sheet, first, run.left, 1, run.end - run.left);
    const isNew = bare.length < MOST_BLOCKS && !bare.some((other) => overlaps(other, start));
    const list = isNew ? bareList(sheet, first, run) : null;
    if (list) bare.push(list);
    return list;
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
      if (!isHeadingRow(sheet, row, run)) {
        const list = addBare(row, run);
        // Without names they may be loose figures, with the headings of another block under them.
        if (list && kindsIn(sheet, row, run).text > 1) claim(list);
        continue;
      }
      const top = hasUnits(sheet, row, run) ? row + 1 : row;
      const span = columnsUnder(sheet, top, run, isFree);
      const data = runThrough(sheet, top + 1, left);
      if (data.left < (span ?? run).left || data.end > (span ?? run).end) addBare(top + 1, data);
      const end = span ? endOf(sheet, top, span) : 0;
      if (!span || end <= row + 1) continue;
      headed.push(subview(sheet, row, span.left, end - row, span.end - span.left));
      claim(headed.at(-1)!);
    }
  }
  return { headed, bare };
}

const kept = new WeakMap<GridView, Blocks>();

export const blocksOn = (sheet: GridView): Blocks => kept.get(sheet) ?? kept.set(sheet, cutSheet(sheet)).get(sheet)!;

export const headedBlocks = (sheet: GridView): readonly GridView[] => blocksOn(sheet).headed;
