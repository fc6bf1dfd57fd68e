/**
 * Gathers the lines that could be the supply or the demand. Such a line is level with the costs, or stands beside the
 * same labels, or has a heading that says what it is.
 */

import { vectorReach } from "../../cells/sheet/load";
import {
  bestMatch,
  isDistinct,
  isNumbering,
  isWordy,
  nameLine,
  type NameLine,
  nameLinesAt,
} from "../../cells/values/names";
import {
  countKinds,
  columnOf,
  isEmpty,
  kindAt,
  overlaps,
  type GridView,
  rowOf,
  wordsAt,
} from "../../cells/sheet/grid-view";
import { AMOUNTS, isSummary, mentions } from "../../cells/values/words";
import { headingOf } from "../headings/locate";
import { isAllData, isMostlyData } from "./blocks";
import type { SheetIndex } from "./sheet-index";

/** One axis of a table. It is either the sources or the destinations, but it is not yet known which. */
export interface TableAxis {
  /** The costs, transposed if need be so that this axis is their rows. It is null for a route list. */
  readonly body: GridView | null;
  /** The block that holds the costs. */
  readonly block: GridView;
  readonly count: number;
  /** The lines that name the places on this axis, such as their codes and their names. The one to show comes first. */
  readonly labels: readonly NameLine[];
  readonly opposite: { readonly count: number; readonly keys: ReadonlySet<string> };
}

/**
 * The points that a line starts with, for how closely it is linked to the costs. `inLine` is level with them past a
 * gap, and `before` is level with them above or to the left. `labels` shares their labels on the same sheet, and
 * `farLabels` on another.
 */
export const PROXIMITY = { touching: 5, inLine: 4, before: 3.5, labels: 3, farLabels: 2.5, similarLabels: 1, none: 0 };

export interface AmountCandidate {
  readonly line: GridView;
  readonly proximity: number;
  /** The run of labels that the line was found by, and the labels of the axis that they match. */
  readonly by?: { readonly run: GridView; readonly labels: NameLine };
  /** This is set when the line is a named range. */
  readonly name?: string;
  /** Whether the same labels head several other lines, so that only words can single this one out. */
  readonly crowded?: boolean;
}

/** Amounts may lie up to `REACH` lines from the costs or from the end of a plan. `GAP` empty lines end the search. */
const [REACH, GAP] = [8, 3];
/** The widest plan that may lie between labels and their amounts. */
const WIDEST_PLAN = 300;

export const followsMatrix = (line: GridView): boolean =>
  [-1, -2].every((offset) => isMostlyData(columnOf(line, offset)));

/**
 * Walks outwards from the costs. It only passes a line of numbers that is plainly not one more line of costs.
 *           Hull  Kiel  Fixed cost  Supply
 *     Cork  4     6     900         50        <- the walk passes "Fixed cost"
 */
function linesOutwards(body: GridView, block: GridView, step: 1 | -1): AmountCandidate[] {
  const candidates: AmountCandidate[] = [];
  for (let [distance, gaps] = [1, 0]; distance <= REACH && gaps < GAP; distance++) {
    const line = columnOf(body, step > 0 ? body.columns - 1 + distance : -distance);
    if (isEmpty(line)) gaps++;
    if (step > 0 && isWordy(line)) break;
    if (!isMostlyData(line)) continue;
    if (step < 0 && !overlaps(line, block) && followsMatrix(line)) break;
    candidates.push({
      line,
      proximity: step < 0 ? PROXIMITY.before : gaps === 0 ? PROXIMITY.touching : PROXIMITY.inLine,
    });
    const isKnown = mentions(headingOf(line), ...AMOUNTS, "total", "actual", "cost", "minimum");
    if (!isKnown && !(step < 0 && isNumbering(line)) && kindAt(line, 0, step) !== "sign") break;
  }
  return candidates;
}

export const linesInLine = ({ body, block }: TableAxis): AmountCandidate[] =>
  body ? [...linesOutwards(body, block, 1), ...linesOutwards(body, block, -1)] : [];

/** The lines of numbers that follow a run of labels, up to the next labels or a wide gap. */
function linesAfter(run: GridView, reach: number): GridView[] {
  const lines: GridView[] = [];
  for (let [offset, gaps] = [1, 0]; offset <= reach && gaps < GAP; offset++) {
    const line = columnOf(run, offset);
    if (isMostlyData(line)) lines.push(line);
    else if (isWordy(line) && (lines.length > 0 || gaps > 0)) break;
    else if (isEmpty(line) && kindAt(line, -1) === "blank") gaps++;
  }
  return lines;
}

/** Whether a run of numbers is part of a longer one or lies inside a matrix, and so is no list of labels. */
const isAmongNumbers = (run: GridView): boolean =>
  [-1, run.rows].some((row) => kindAt(run, row) === "number") || followsMatrix(run);

function linesBeside(run: GridView, labels: NameLine, { block, opposite }: TableAxis): AmountCandidate[] {
  if (overlaps(run, labels.view) || (labels.numeric && isAmongNumbers(run))) return [];
  const inOrder = nameLine(run).keys.every((key, row) => key === labels.keys[row]);
  // Labels in another order must be near enough for the reader to see them.
  const reach = inOrder ? Math.min(opposite.count, WIDEST_PLAN) + REACH : labels.numeric ? 1 : vectorReach(run.rows);
  const candidate = {
    proximity: run.backing === block.backing ? PROXIMITY.labels : PROXIMITY.farLabels,
    by: { run, labels },
  };
  const after = linesAfter(run, reach).map((line, _, all) => ({ ...candidate, line, crowded: all.length > 2 }));
  const before = columnOf(run, -1);
  const outer = columnOf(run, -2);
  const standsBefore = isAllData(before) && !isMostlyData(outer) && !isWordy(outer) && (inOrder || !labels.numeric);
  return standsBefore ? [...after, { ...candidate, line: before }] : after;
}

/**
 * Finds the lines that stand beside the same labels, in any order and on any sheet.
 *     Cork  4  6    Lyon  40
 *     Lyon  5  3    Cork  50    <- 40 and 50
 */
export function linesByLabel(sheetIndex: SheetIndex, axis: TableAxis): AmountCandidate[] {
  return axis.labels
    .filter(({ keys }) => isDistinct(keys) && !keys.includes(""))
    .flatMap((labels) => sheetIndex.runsOf(labels.keys).flatMap((run) => linesBeside(run, labels, axis)));
}

/**
 * Whether some labels match those of the axis except for their wording, or for one name that the reader will point out.
 */
function areNearly({ labels, opposite, count }: TableAxis, beside: readonly NameLine[], length: number): boolean {
  const match = bestMatch(labels, beside);
  if (!match || beside.some(({ keys }) => opposite.keys.has(keys[0]))) return false;
  return match.exact ? match.found >= Math.max(count, length) - 1 : length === count;
}

/**
 * Finds the lines that a heading or a range name announces, and those that follow a run of signs on the sheet of the
 * costs.
 *     Supply    Shipped
 *     50        20       <=  50
 *     40        30       <=  40    <- either 50 and 40
 */
export function linesByWords(sheetIndex: SheetIndex, axis: TableAxis): AmountCandidate[] {
  const { count, labels, block, body } = axis;
  const isNamed = count > 1 && labels.some(({ numeric }) => !numeric);
  const lengths = isNamed ? [count, count + 1, count - 1].filter((length) => length > 1) : [count];
  return lengths
    .flatMap((length) => sheetIndex.linesOfLength(length))
    .flatMap(({ line, name }): AmountCandidate[] => {
      if (name) return line.rows === count ? [{ line, name, proximity: PROXIMITY.none }] : [];
      const isHeaded = isSummary(headingOf(line));
      if (line.backing !== block.backing && !isHeaded) return [];
      const beside = nameLinesAt(line, [-1, -2, 1], body ? [rowOf(body, -1)] : []).filter(({ numeric }) => !numeric);
      if (isNamed && beside.length > 0) {
        const isWhole = kindAt(line, line.rows) !== "number" || isSummary(wordsAt(beside[0].view, line.rows));
        const isList = line.rows === count || (isWhole && !overlaps(line, block) && !beside[0].names.some(isSummary));
        return isList && areNearly(axis, beside, line.rows) ? [{ line, proximity: PROXIMITY.similarLabels }] : [];
      }
      const isSigned = countKinds(columnOf(line, -1)).sign === count;
      const isAnothers = !overlaps(line, block) && followsMatrix(line);
      return line.rows === count && (isHeaded || isSigned) && !isAnothers ? [{ line, proximity: PROXIMITY.none }] : [];
    });
}
