/**
 * A pass beside the finder, for very long lists. Where a list starts and ends, and which places it names, show as well
 * in a copy without the rows that bring nothing new. The finder searches that copy, and its ranges are then moved back.
 */

import { mapFields } from "../fields";
import type { Area } from "../../cells/sheet/area";
import { createGrid, type Grid } from "../../cells/sheet/grid";
import { areaOf, boxOf, type GridView, transpose, viewOf, viewOfGrid } from "../../cells/sheet/grid-view";
import type { NameLine } from "../../cells/values/names";
import type { Candidate } from "./candidates";

/** A sheet with fewer rows, or with more columns, is searched as it is. */
const [LEAST_ROWS, MOST_COLUMNS] = [5000, 120];
/** So many rows are kept on each side of a row whose blanks differ from those of the row above. */
const CONTEXT = 50;

/** Marks the rows in which a column holds a name for the first time, and those near a change of shape. */
function tellingRows({ rows, columns, numbers, otherIndex, others }: Grid): Uint8Array {
  const kept = new Uint8Array(rows).fill(1, 0, CONTEXT).fill(1, rows - CONTEXT);
  const seenTexts = new Uint8Array(others.length * columns);
  const seenNumbers = Array.from({ length: columns }, () => new Set<number>());
  const isBlank = (cell: number): boolean => numbers[cell] !== numbers[cell] && others[otherIndex[cell]] === null;
  for (let row = 1; row < rows; row++) {
    const start = row * columns;
    let texts = 0;
    for (let column = 0, cell = start; column < columns; column++, cell++) {
      const blank = isBlank(cell);
      if (blank !== isBlank(cell - columns)) kept.fill(1, Math.max(0, row - CONTEXT), row + CONTEXT);
      if (blank || numbers[cell] === numbers[cell]) continue;
      texts++;
      if (seenTexts[otherIndex[cell] * columns + column] === 0) kept[row] = 1;
      seenTexts[otherIndex[cell] * columns + column] = 1;
    }
    // Without two names in words, any whole number may be the name of a place.
    for (let column = 0; texts < 2 && column < columns; column++) {
      const number = numbers[start + column];
      if (!Number.isInteger(number) || seenNumbers[column].has(number)) continue;
      seenNumbers[column].add(number);
      kept[row] = 1;
    }
  }
  return kept;
}

/** The copy, and for each of its rows the row of the real sheet that it came from. It is null where little would go. */
function abridged(real: GridView): { sheet: GridView; origins: number[] } | null {
  const { grid } = real.backing;
  if (grid.rows < LEAST_ROWS || grid.columns > MOST_COLUMNS) return null;
  const origins: number[] = [];
  tellingRows(grid).forEach((isKept, row) => isKept && origins.push(real.row + row));
  if (2 * origins.length > grid.rows) return null;
  const copy = { ...createGrid(origins.length, grid.columns), others: grid.others };
  origins.forEach((origin, row) => {
    const start = (origin - real.row) * grid.columns;
    copy.numbers.set(grid.numbers.subarray(start, start + grid.columns), row * grid.columns);
    copy.otherIndex.set(grid.otherIndex.subarray(start, start + grid.columns), row * grid.columns);
  });
  return { sheet: viewOfGrid(copy, "table", areaOf(real)), origins };
}

type Search = (sheets: readonly GridView[], selection?: Area) => Candidate[];

/**
 * Only a list can be told from the copy. If anything else turns up there, or nothing, the sheets
 * are searched as they are. `selection` is on the first sheet.
 */
export function searchAbridged(sheets: readonly GridView[], selection: Area | undefined, search: Search): Candidate[] {
  const copies = sheets.map(abridged);
  if (!copies.some(Boolean)) return search(sheets, selection);
  const rowsAbove = copies[0]?.origins.filter((origin) => selection && origin <= selection.row).length;
  const found = search(
    copies.map((copy, at) => copy?.sheet ?? sheets[at]),
    selection && rowsAbove ? { ...selection, row: sheets[0].row + rowsAbove - 1 } : selection,
  );
  if (found.length === 0 || found.some(({ layout }) => layout !== "list")) return search(sheets, selection);

  function restored(view: GridView): GridView {
    const at = sheets.findIndex(({ backing }) => backing.sheet === view.backing.sheet);
    const real = sheets[at];
    const origins = copies[at]?.origins;
    const area = areaOf(view);
    if (!origins) return view;
    const [row, last] = [area.row, area.row + area.rows - 1].map((line) => origins[line - real.row] ?? line);
    const whole = viewOf(real, { ...boxOf(view), row, rows: last - row + 1 });
    return view.transposed ? transpose(whole) : whole;
  }
  const names = (line?: NameLine): NameLine | undefined =>
    line && { ...line, view: restored(line.view), ids: undefined };
  return found.map((candidate) => ({
    ...candidate,
    ranges: mapFields(candidate.ranges, restored),
    block: restored(candidate.block),
    sources: names(candidate.sources),
    destinations: names(candidate.destinations),
  }));
}
