/**
 * An axis is a run of cells with one for each of some places: the edge of a used area, or the places' names written
 * again elsewhere. Whatever is level with an axis, and near it, says something about those places.
 */

import { headingOf } from "../headings/locate";
import { meets } from "../../cells/sheet/area";
import {
  areaOf,
  columnOf,
  countKinds,
  down,
  everyRow,
  type GridView,
  kindAt,
  subview,
  textAt,
  transpose,
} from "../../cells/sheet/grid-view";
import { keyOf } from "../../cells/values/names";
import { type Ledger, nextOpen, USED } from "./ledger";

export interface Axis {
  /** The cells as a column. The lines to look at are the columns beside it. */
  readonly line: GridView;
  /** The direction in which to look. */
  readonly step: 1 | -1;
}

/** A line beside an axis, with the number of empty lines that lie between them. */
export interface Neighbour {
  readonly line: GridView;
  readonly gap: number;
}

/** Past this many empty lines, a line has to be complete and labelled to count. Nothing counts past `WIDEST_GAP`. */
export const [NEAR_GAP, WIDEST_GAP] = [2, 10];
/** Bounds the work on a sheet that repeats the names thousands of times. */
const MOST_RUNS = 400;

export const edgesOf = (body: GridView): Axis[] =>
  [body, transpose(body)]
    .filter(({ rows }) => rows > 1)
    .flatMap((view): Axis[] => [
      { line: columnOf(view, view.columns - 1), step: 1 },
      { line: columnOf(view, 0), step: -1 },
    ]);

/** Marks the cells of a window that hold the name of a place and are not used numbers. */
function namesIn(ledger: Ledger, window: GridView): number[] {
  const { numbers, others, otherIndex, columns } = window.backing.grid;
  const states = ledger.statesOf(window);
  const isName = new Array<boolean | undefined>(others.length);
  const cells: number[] = [];
  const isNamed = (index: number): boolean =>
    ledger.isPlace(textAt(window, Math.floor(index / columns), index % columns));
  for (let index = nextOpen(states, 0); index >= 0; index = nextOpen(states, index + 1)) {
    if (Number.isNaN(numbers[index]) ? (isName[otherIndex[index]] ??= isNamed(index)) : isNamed(index))
      cells.push(index);
  }
  return cells;
}

/**
 * Numbers, and names on a sheet that the reading does not use, may match by chance. They must list a whole side, and such
 * names must be longer than one letter.
 */
function isTelling(ledger: Ledger, run: GridView): boolean {
  const isNumeric = countKinds(run).number === run.rows;
  // A run that goes on with as many other names is part of a list about something else.
  const isForeign = (row: number): boolean => kindAt(run, row) === "text" && kindAt(run, row, 1) !== "blank";
  const goesOn = [-1, 1].some((step) => everyRow(run, (row) => isForeign(step > 0 ? run.rows + row : -1 - row)));
  if (goesOn && run.rows > 3) return false;
  if (!isNumeric && ledger.isOnOwnSheet(run)) return true;
  if (!isNumeric && down(run, textAt).every((name) => name.length === 1)) return false;
  if (isNumeric && [-1, run.rows].some((row) => kindAt(run, row) === "number")) return false;
  const keys = new Set(down(run, textAt).map(keyOf));
  const isWhole = (names: readonly string[]): boolean =>
    names.length <= keys.size && names.every((name) => keys.has(keyOf(name)));
  return ledger.usage.places.some(isWhole) && (!isNumeric || keys.size === run.rows);
}

/** Finds every run of two or more names of places in a window, down or across. */
export function runsOfNames(ledger: Ledger, window: GridView): GridView[] {
  const cells = namesIn(ledger, window);
  const isName = new Uint8Array(window.rows * window.columns);
  for (const index of cells) isName[index] = 1;
  const { columns } = window;
  const runs: GridView[] = [];
  for (const index of cells) {
    const row = Math.floor(index / columns);
    const column = index % columns;
    let tall = 0;
    let wide = 0;
    if (!isName[index - columns]) while (isName[index + tall * columns]) tall++;
    if (column === 0 || !isName[index - 1]) while (column + wide < columns && isName[index + wide]) wide++;
    if (tall > 1) runs.push(subview(window, row, column, tall, 1));
    // The two ends of a route in a list are no heading of a matrix.
    const isRoute = wide === 2 && [-columns, columns].some((next) => isName[index + next] && isName[index + next + 1]);
    if (wide > 1 && !isRoute) runs.push(transpose(subview(window, row, column, 1, wide)));
    if (runs.length >= MOST_RUNS) break;
  }
  return runs.filter((run) => isTelling(ledger, run));
}

/** Whether a line is mostly words. A line that holds TRUE and FALSE counts too. */
export function isText(line: GridView): boolean {
  const { text, error, number } = countKinds(line);
  return text + error > 0 && text + error >= number;
}

function meetsUsed(ledger: Ledger, line: GridView): boolean {
  const area = areaOf(line);
  if (!ledger.usage.numbers.some((used) => meets(used, area))) return false;
  for (let row = 0; row < line.rows; row++) if (ledger.stateAt(line, row) === USED) return true;
  return false;
}

/** Finds a line's heading. A line that starts part of the way down a list has the heading of the whole column. */
export function headingAbove(line: GridView): string {
  let top = 0;
  while (!line.transposed && kindAt(line, top - 1) === "number") top--;
  return headingOf(subview(line, top, 0, line.rows - top, 1));
}

/**
 * Walks away from an axis and gives the lines that belong with it. The walk ends at a wide gap, at another used area,
 * and at words that start something else, which is any words past a gap and any names of places past some numbers.
 */
export function neighboursOf(ledger: Ledger, { line: start, step }: Axis): Neighbour[] {
  const found: Neighbour[] = [];
  let gap = 0;
  let empty = 0;
  let hasNumbers = false;
  let hasLabels = false;
  for (let offset = step; empty <= WIDEST_GAP; offset += step) {
    const line = columnOf(start, offset);
    if (meetsUsed(ledger, line)) break;
    const { blank, number } = countKinds(line);
    // A place that gets nothing leaves its line of a plan empty.
    if (blank === line.rows && !ledger.isPlace(textAt(line, -1))) {
      gap = Math.max(gap, ++empty);
      continue;
    }
    if (isText(line) && (gap > 0 || (hasNumbers && ledger.isPlace(textAt(line, 0))))) break;
    if (step < 0 && hasLabels && gap > 0) break;
    if (gap > NEAR_GAP && empty > 0 && (number < line.rows || !headingOf(line))) break;
    // Numbers that start before the axis does belong to another block.
    if (gap > 0 && ledger.isOpenNumber(line, -1) && !ledger.isPlace(textAt(line, -1))) break;
    found.push({ line, gap });
    [empty, hasNumbers, hasLabels] = [0, hasNumbers || number > 0, hasLabels || isText(line)];
  }
  return found;
}
