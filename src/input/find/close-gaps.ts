/**
 * A pass beside the finder, for tables that are broken up by empty lines or by subtotals. It makes a copy of
 * each sheet with those lines closed up, lets the finder search the copies, and moves the ranges back to where they
 * are on the real sheets. The reader then leaves the same lines out by itself.
 */

import { isAboutResults, AMOUNTS, isSummary, mentions } from "../../cells/values/words";
import { listFields, mapFields } from "../fields";
import { type Area, meets, span } from "../../cells/sheet/area";
import { createGrid } from "../../cells/sheet/grid";
import {
  areaOf,
  down,
  subview,
  type GridView,
  indexAt,
  isBlankRow,
  kindAt,
  otherCellsIn,
  roughNumberAt,
  transpose,
  viewOf,
  viewOfGrid,
  wordsAt,
} from "../../cells/sheet/grid-view";
import { isClose, sumOf } from "../../cells/values/sums";
import { isSubtotalLabel, subtotalsAmong } from "../../cells/values/subtotals";
import type { Candidate } from "./candidates";
import { isFarBehind } from "./choose";

/** A table may be broken by up to this many empty lines in a row. */
const WIDEST_GAP = 10;

/** Some rows to close up, from the column of a table's labels to the end of its numbers. */
interface Cut {
  readonly row: number;
  readonly rows: number;
  readonly first: number;
  readonly end: number;
}

const isValue = (view: GridView, row: number, column: number): boolean =>
  ["number", "marker"].includes(kindAt(view, row, column));

/** Finds where the unbroken run of filled cells that starts at a cell ends. */
function endOfRun(view: GridView, row: number, column: number): number {
  while (kindAt(view, row, column) !== "blank") column++;
  return column;
}

/** Gives the names that start a row of a table, or "" if the row is not names followed by a number. */
function namesAt(view: GridView, row: number, first: number): string {
  const names: string[] = [];
  while (kindAt(view, row, first + names.length) === "text") names.push(wordsAt(view, row, first + names.length));
  const isPlace = !names.some((name) => isSummary(name) || (names.length === 1 && mentions(name, ...AMOUNTS)));
  return isPlace && isValue(view, row, first + names.length) ? names.join("\n") : "";
}

function isBlankBetween(view: GridView, row: number, first: number, end: number): boolean {
  for (let column = first; column < end; column++) if (kindAt(view, row, column) !== "blank") return false;
  return true;
}

/** Whether a row holds results, which its label shows, or a first number that is the sum of the others. */
function isResultRow(view: GridView, row: number, first: number, end: number): boolean {
  const label = wordsAt(view, row, first - 1);
  const numbers = down(transpose(subview(view, row, first, 1, end - first)), roughNumberAt);
  const isSum = (number: number): boolean => numbers.length > 2 && isClose(2 * number, sumOf(numbers));
  return label.endsWith(":") || isAboutResults(label) || isSum(numbers[0]);
}

/**
 * Finds the gaps and the subtotals in the table whose labels start at a cell, and the row at which it ends.
 *     Cork      4  6  50
 *     Subtotal  4  6  50
 *
 *     Lyon      5  3  40    <- the two rows above are cut
 */
function cutsInTable(view: GridView, top: number, first: number): { cuts: Cut[]; last: number } {
  const cuts: Cut[] = [];
  const seen = new Set([namesAt(view, top, first)]);
  const rows = [top];
  const nameCount = namesAt(view, top, first).split("\n").length;
  const end = Math.max(endOfRun(view, top, first), endOfRun(view, top - 1, first + 1));
  for (let row = top + 1; ; row++) {
    const start = row;
    while (row - start <= WIDEST_GAP && isBlankBetween(view, row, first, end)) row++;
    const names = namesAt(view, row, first);
    const isAlike = (): boolean => names.split("\n").length === nameCount && endOfRun(view, row, first) <= end;
    // Past a gap, a name that has come before starts another table about the same places.
    const carriesOn =
      names !== "" &&
      (row === start || (isAlike() && !seen.has(names) && !isResultRow(view, row, first + nameCount, end)));
    if (!carriesOn && !isSubtotalLabel(wordsAt(view, row, first))) break;
    if (row > start && carriesOn) cuts.push({ row: start, rows: row - start, first, end });
    else if (row > start) break;
    seen.add(names);
    rows.push(row);
  }
  const labels = rows.map((row) => wordsAt(view, row, first));
  if (nameCount === 1 && labels.slice(0, -1).some(isSubtotalLabel)) {
    const amounts = rows.map((row) =>
      roughNumberAt(view, row, Math.max(first + 1, endOfRun(view, rows[+isSubtotalLabel(labels[0])], first) - 1)),
    );
    for (const at of subtotalsAmong(labels, amounts)) cuts.push({ row: rows[at], rows: 1, first, end });
  }
  return { cuts, last: rows[rows.length - 1] };
}

function cutsIn(view: GridView): Cut[] {
  const cuts: Cut[] = [];
  const { grid } = view.backing;
  /** For each column, the last row of the latest table whose labels are in it. */
  const lastRows = new Int32Array(view.columns).fill(-1);
  for (const index of otherCellsIn(grid)) {
    const down = Math.floor(index / grid.columns);
    const across = index % grid.columns;
    const [row, column] = view.transposed ? [across, down] : [down, across];
    if (row <= lastRows[column] || kindAt(view, row, column) !== "text") continue;
    if (kindAt(view, row, column - 1) === "text" || !namesAt(view, row, column)) continue;
    const table = cutsInTable(view, row, column);
    for (const cut of table.cuts) cuts.push(cut);
    lastRows[column] = table.last;
  }
  return cuts;
}

/** A compacted sheet. For each of its cells, `origins` has the place in the real sheet's grid that it came from. */
interface Compacted {
  readonly sheet: GridView;
  readonly origins?: Int32Array;
}

/** Moves cells up over the cuts. A row that is empty right across goes whole, and any other only within its table. */
function closeCuts({ sheet, origins }: Compacted, transposed: boolean): Compacted {
  const view = transposed ? transpose(sheet) : sheet;
  const cuts = cutsIn(view);
  if (cuts.length === 0) return { sheet, origins };
  const isWholeRow = new Uint8Array(view.rows);
  const isCut = new Uint8Array(view.rows * view.columns);
  for (const { row, rows, first, end } of cuts) {
    for (let line = row; line < row + rows; line++) {
      isWholeRow[line] = +isBlankRow(view, line);
      isCut.fill(1, line * view.columns + first, line * view.columns + Math.min(end, view.columns));
    }
  }
  const { grid } = sheet.backing;
  const closed = { ...createGrid(grid.rows, grid.columns), others: grid.others };
  const moved = new Int32Array(isCut.length).fill(-1);
  for (let column = 0; column < view.columns; column++) {
    for (let [row, to] = [0, 0]; row < view.rows; row++) {
      if (isWholeRow[row] || isCut[row * view.columns + column]) continue;
      const source = indexAt(view, row, column);
      const target = indexAt(view, to++, column);
      [closed.numbers[target], closed.otherIndex[target]] = [grid.numbers[source], grid.otherIndex[source]];
      moved[target] = origins ? origins[source] : source;
    }
  }
  return { sheet: viewOfGrid(closed, "table", areaOf(sheet)), origins: moved };
}

/** Moves a range of a compacted sheet back to the real one, where it spans the lines that were closed up. */
function restored(range: GridView, { origins }: Compacted, real: GridView): GridView {
  if (!origins) return range;
  const corners = [indexAt(range, 0, 0), indexAt(range, range.rows - 1, range.columns - 1)].map((index) => {
    const origin = origins[index] >= 0 ? origins[index] : index;
    return {
      row: real.row + Math.floor(origin / real.columns),
      column: real.column + (origin % real.columns),
      rows: 1,
      columns: 1,
    };
  });
  const view = viewOf(real, span(corners[0], corners[1]));
  return range.transposed ? transpose(view) : view;
}

/** Moves a selection to the same cell of the compacted sheet. */
function selectionOn({ sheet, origins }: Compacted, selection: Area): Area {
  const index = origins?.indexOf(indexAt(viewOf(sheet, selection), 0, 0)) ?? -1;
  if (index < 0 || origins![index] < 0) return selection;
  return {
    ...selection,
    row: sheet.row + Math.floor(index / sheet.columns),
    column: sheet.column + (index % sheet.columns),
  };
}

const meet = (a: GridView, b: GridView): boolean => meets(areaOf(a), areaOf(b));

/**
 * Searches the sheets as they are and, if any is broken up, again with its gaps closed. A reading that spans a line that was closed up
 * replaces the readings of its parts, unless one of those scores far better. `selection` is on the first sheet.
 */
export function searchWithoutGaps(
  sheets: readonly GridView[],
  selection: Area | undefined,
  search: (sheets: readonly GridView[], selection?: Area) => Candidate[],
): Candidate[] {
  const found = search(sheets, selection);
  const compacted = sheets.map((sheet) => closeCuts(closeCuts({ sheet }, false), true));
  if (compacted.every(({ origins }) => !origins)) return found;
  const again = search(
    compacted.map(({ sheet }) => sheet),
    selection && selectionOn(compacted[0], selection),
  );
  const wholes = again.flatMap((candidate) => {
    const ranges = mapFields(candidate.ranges, (range) => {
      const index = sheets.findIndex(({ backing }) => backing.sheet === range.backing.sheet);
      // The finder may have closed up single empty rows of its own.
      const plain = viewOf(compacted[index].sheet, areaOf(range));
      return restored(range.transposed ? transpose(plain) : plain, compacted[index], sheets[index]);
    });
    const whole = { ...candidate, ranges };
    const rivals = found.filter((part) => meet(part.ranges.costs, ranges.costs));
    const cells = (views: Candidate["ranges"]): number =>
      listFields(views).reduce((sum, view) => sum + view.rows * view.columns, 0);
    const spansGap =
      cells(ranges) > cells(candidate.ranges) ||
      rivals.some((part) => cells(part.ranges) > cells(ranges) && candidate.score > part.score);
    // A list goes on past its gaps by itself, so closing any up can only have cut it short.
    const isLonger = (part: Candidate): boolean => part.layout === "list" && part.ranges.costs.rows > ranges.costs.rows;
    return spansGap && !rivals.some((part) => isFarBehind(whole, part) || isLonger(part)) ? whole : [];
  });
  const isReplaced = (part: Candidate): boolean =>
    wholes.some((whole) => listFields(whole.ranges).some((range) => meet(range, part.ranges.costs)));
  return [...wholes, ...found.filter((part) => !isReplaced(part))];
}
