/**
 * Scores a line as the supply or the demand. It starts from its proximity, and each further finding adds or subtracts
 * points.
 */

import { isCounting, isNumbering, keyOf } from "../../cells/values/names";
import {
  countKinds,
  columnOf,
  down,
  kindAt,
  subview,
  type GridView,
  overlaps,
  roughNumberAt,
  rowOf,
  textAt,
  wordsAt,
} from "../../cells/sheet/grid-view";
import { isClose, isRising, sumOf } from "../../cells/values/sums";
import { AMOUNTS, isSummary, mentions, wordsOf } from "../../cells/values/words";
import { readHeading } from "../headings/rules";
import { isMostlyData } from "./blocks";
import { type AmountCandidate, type TableAxis, PROXIMITY } from "./amount-candidates";
import { headingOf } from "../headings/locate";
import { isTotalLine } from "../look-alikes";
import { type Scored, scored, type Terms, termsOf } from "./terms";

export interface Amounts extends Scored {
  readonly line: GridView;
  readonly proximity: number;
  /** This is above 0 when the evidence says supply, and below 0 when it says demand. */
  readonly supplyBias: number;
  readonly sum: number;
  /** Whether a heading or the sign of a constraint confirms that the line holds amounts. */
  readonly confirmed: boolean;
  /** Whether the line has the other side's places among its own, so that it may serve both. */
  readonly mixed?: boolean;
}

/** What each finding adds to a line's score, on the scale of `PROXIMITY`. */
const POINTS = {
  amountsHeading: 3,
  totalAmountsHeading: 2.5,
  afterSign: 3,
  headedAfterSign: 1,
  amountsCaption: 1.5,
  /** Any other heading on a line that touches the costs, which may just be one more place. */
  otherHeading: -1,
  totalHeading: -1,
  headingLikeAPlace: -4,
  headingOfOtherData: -5,
  badCells: -1,
  beforeSign: -4,
  planTotals: -5,
  headedPlanTotals: -1.5,
  pastAnotherMatrix: -1.5,
  countsUp: -5,
  mayBeLabels: -0.5,
};

/** The bias of a heading that says supply. "Capacity" has less, since a warehouse that receives goods has one too. */
export const PLAIN_SUPPLY_BIAS = 3;

export const supplyBiasOf = (text: string): number =>
  PLAIN_SUPPLY_BIAS * (+mentions(text, "supply") - +mentions(text, "demand")) || +mentions(text, "capacity");

const namesNoPlace = (label: string): boolean => isSummary(label) || mentions(label, "total", "cost");

/** Whether the list that a line was found in has the next place of the costs' block too. */
function hasNextPlace({ by }: AmountCandidate, { body, count }: TableAxis): boolean {
  const next = by && body ? wordsAt(by.labels.view, count) : "";
  const isPlace = next !== "" && !namesNoPlace(next) && !mentions(next, ...AMOUNTS);
  return isPlace && next === textAt(by!.run, count) && isMostlyData(rowOf(body!, count));
}

/**
 * Whether the numbers go on past an end of the line, as they would if the line were cut from a longer one.
 *     Cork  50
 *     Lyon  40
 *     Riga  30    <- 50 and 40 are not the amounts of two places
 */
function runsOn(
  { line, by, proximity }: AmountCandidate,
  { body, labels, opposite }: TableAxis,
  sum: number,
  headed: boolean,
): boolean {
  const labelColumn =
    by?.run ??
    (proximity === PROXIMITY.similarLabels ? columnOf(line, -1) : line.row === body?.row ? labels[0]?.view : undefined);
  return [-1, line.rows].some((row) => {
    const next = roughNumberAt(line, row);
    const label = labelColumn ? textAt(labelColumn, row) : "";
    if (Number.isNaN(next) || namesNoPlace(label) || (by && opposite.keys.has(keyOf(label)))) return false;
    const isFiller = next === 0 && labels.length === 0;
    const isCorner =
      proximity === PROXIMITY.touching && (isFiller || isTotalLine(subview(line, row, 0, 1, 1), opposite.count));
    return row < 0 || !(isClose(next, sum) || isCorner || (headed && mentions(label, ...AMOUNTS)));
  });
}

/** Whether a line can be the amounts at all. Under a telling heading it may have bad cells, for the user to correct. */
function isFit(candidate: AmountCandidate, axis: TableAxis, numbers: readonly number[], headed: boolean): boolean {
  const { line, proximity, name } = candidate;
  const labelAt = proximity === PROXIMITY.touching ? wordsAt : textAt;
  const isOfMatrix = [-1, -2].some((row) => axis.opposite.keys.has(keyOf(labelAt(line, row))));
  if (isOfMatrix || sumOf(numbers) <= 0 || (axis.body && overlaps(line, axis.body))) return false;
  const faults = numbers.filter((number) => !(number >= 0)).length;
  const isWellLabelled = !axis.labels[0]?.keys.includes("");
  const allowed =
    headed && isWellLabelled && proximity > PROXIMITY.none ? line.rows / 2 : Math.min(countKinds(line).error, 1);
  if (faults > allowed || isSummary(wordsAt(line, 0))) return false;
  return name !== undefined || !(runsOn(candidate, axis, sumOf(numbers), headed) || hasNextPlace(candidate, axis));
}

/** Whether a word for amounts is ruled out, as in "Safety stock". A "Minimum requirement" is a demand all the same. */
function isOtherMeasure(heading: string): boolean {
  const by = mentions(heading, ...AMOUNTS) && readHeading(heading, "place").ruledOut?.by;
  return by === "safety" || by === "leadTime" || by === "code" || by === "date" || by === "priority";
}

/** Says what kind of heading a line has, or nothing if the heading makes no difference. */
function headingKind(
  heading: string,
  { proximity }: AmountCandidate,
  { opposite }: TableAxis,
): keyof typeof POINTS | undefined {
  if (mentions(heading, "actual", "cost") || isOtherMeasure(heading)) return "headingOfOtherData";
  if (mentions(heading, ...AMOUNTS)) return mentions(heading, "total") ? "totalAmountsHeading" : "amountsHeading";
  if (mentions(heading, "total")) return "totalHeading";
  const [word] = wordsOf(heading);
  if (!word) return undefined;
  const [first, second = first] = opposite.keys;
  if (first?.startsWith(word) && second.startsWith(word)) return "headingLikeAPlace";
  return proximity === PROXIMITY.touching || proximity === PROXIMITY.before ? "otherHeading" : undefined;
}

/** Collects the words around the start of a list of labels, with the name of its sheet. */
function captionOf(run: GridView): string {
  const before = [-1, -2, -3].map((row) => wordsAt(run, row));
  return [...before, wordsAt(run, 0, -1), wordsAt(run, -1, -1), wordsAt(run, -1, -2), run.backing.sheet].join(" ");
}

/**
 * Finds the sign of the constraints whose right-hand side is this line. A line straight after the totals of a plan
 * counts as "=".
 *     Cork  20  10  30  <=  50    <- 50 is a supply
 */
function signBefore(line: GridView, width: number): string {
  if (countKinds(columnOf(line, -1)).sign === line.rows) return textAt(line, 0, -1);
  const totals = columnOf(line, kindAt(line, 0, -1) === "blank" ? -2 : -1);
  return line.rows > 1 && isTotalLine(totals, width) && sumOf(down(totals, roughNumberAt)) > 0 ? "=" : "";
}

/** Gives the terms that count against a line when no sign confirms it. */
function doubtTerms({ line, by, proximity }: AmountCandidate, { opposite }: TableAxis, heading: string): Terms {
  const headed = mentions(heading, ...AMOUNTS);
  const isTotals = proximity < PROXIMITY.inLine && isTotalLine(line, opposite.count);
  const isPlainlyHeaded = headed && !mentions(heading, "total");
  const followsMatrix = by && opposite.keys.has(keyOf(textAt(by.run, -1, 1)));
  const isNumbered = !headed && proximity !== PROXIMITY.touching && line.rows > 1 && isNumbering(line);
  const countsUp = isNumbered && isCounting(line);
  return termsOf(POINTS, {
    badCells: countKinds(line).number < line.rows,
    beforeSign: countKinds(columnOf(line, 1)).sign === line.rows,
    planTotals: isTotals && !isPlainlyHeaded,
    headedPlanTotals: isTotals && isPlainlyHeaded,
    pastAnotherMatrix: by && line.column - by.run.column > Math.max(opposite.count, followsMatrix ? 0 : 3),
    countsUp,
    mayBeLabels: isNumbered && !countsUp && proximity === PROXIMITY.before && isRising(down(line, roughNumberAt)),
  });
}

/** Scores a line as the amounts of an axis. It gives null for a line that cannot be the amounts at all. */
export function scoreAmounts(candidate: AmountCandidate, axis: TableAxis): Amounts | null {
  const { line, by, proximity } = candidate;
  const numbers = down(line, roughNumberAt);
  const heading = candidate.name ?? headingOf(line);
  const headed = mentions(heading, ...AMOUNTS);
  if (!isFit(candidate, axis, numbers, headed)) return null;

  const kind = headingKind(heading, candidate, axis);
  const found = { line, proximity, sum: sumOf(numbers) };
  const sign = signBefore(line, axis.opposite.count);
  if (sign && kind !== "headingLikeAPlace" && kind !== "headingOfOtherData") {
    const supplyBias = supplyBiasOf(heading) || (PLAIN_SUPPLY_BIAS / 2) * (+/[<≤≦⩽]/.test(sign) - +/[>≥≧⩾]/.test(sign));
    const terms = { proximity, ...termsOf(POINTS, { afterSign: true, headedAfterSign: headed }) };
    return { ...found, ...scored(terms), supplyBias, confirmed: true };
  }
  const caption = by && line.column - by.run.column <= 3 && !headed ? captionOf(by.run) : "";
  const captioned = mentions(caption, ...AMOUNTS);
  // A heading such as "Total" counts double against a line that is not in line with the costs.
  const times = kind === "totalHeading" && proximity < PROXIMITY.before ? 2 : 1;
  const words = termsOf(POINTS, { ...(kind && { [kind]: times }), amountsCaption: captioned });
  return {
    ...found,
    ...scored({ proximity, ...words, ...doubtTerms(candidate, axis, heading) }),
    supplyBias: supplyBiasOf(heading) || supplyBiasOf(caption) / 2,
    confirmed: headed || captioned,
  };
}
