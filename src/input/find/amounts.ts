/** Picks the best lines for the amounts of each axis, and pairs them up as supply and demand. */

import { nameLine } from "../../cells/values/names";
import { down, overlaps, textAt } from "../../cells/sheet/grid-view";
import { isClose } from "../../cells/values/sums";
import { isAllData } from "./blocks";
import { type Amounts, scoreAmounts, PLAIN_SUPPLY_BIAS } from "./score-amounts";
import {
  type AmountCandidate,
  linesByLabel,
  linesByWords,
  linesInLine,
  type TableAxis,
  PROXIMITY,
} from "./amount-candidates";
import { isTotalLine } from "../look-alikes";
import { amountsInNodeList } from "./nodes";
import type { SheetIndex } from "./sheet-index";
import { prefixed, type Terms, termsOf } from "./terms";

const LEAST_SCORE = 3;
const MOST_RIVALS = 6;
/** What a pair gains when its totals are equal, and loses when both headings say supply or both say demand. */
const POINTS = { equalTotals: 1, clashingHeadings: -3 };

/** Writes out the amounts in the order of the labels, so that copies of one line can be recognised. */
function fingerprint({ line, by }: AmountCandidate): string {
  const values = down(line, textAt);
  if (!by) return values.join();
  const valueOf = new Map(nameLine(by.run).keys.map((key, row) => [key, values[row]]));
  return by.labels.keys.map((key) => valueOf.get(key)).join();
}

/** The amounts that are in line with the costs, which are quick to find. */
export const amountsInLine = (axis: TableAxis): Amounts[] =>
  linesInLine(axis).flatMap((candidate) => scoreAmounts(candidate, axis) ?? []);

function candidateLinesFor(sheetIndex: SheetIndex, axis: TableAxis): AmountCandidate[] {
  const linked = [...linesInLine(axis), ...linesByLabel(sheetIndex, axis)].sort((a, b) => b.proximity - a.proximity);
  const isNew = ({ line, name }: AmountCandidate): boolean =>
    name !== undefined ||
    !linked.some(
      (candidate) =>
        candidate.line.transposed === line.transposed &&
        candidate.line.rows === line.rows &&
        overlaps(candidate.line, line),
    );
  return [...linked, ...linesByWords(sheetIndex, axis).filter(isNew)];
}

/**
 * Lists the lines that could be an axis's amounts, best first. When several hold the same amounts, the closest stands
 * for them all.
 */
export function amountsFor(sheetIndex: SheetIndex, axis: TableAxis): Amounts[] {
  const byValues = new Map<string, Amounts>();
  const singledOut = new Set<string>();
  for (const candidate of candidateLinesFor(sheetIndex, axis)) {
    const amounts = scoreAmounts(candidate, axis);
    if (!amounts || amounts.score < LEAST_SCORE) continue;
    const key = fingerprint(candidate);
    const first = byValues.get(key) ?? amounts;
    if (amounts.confirmed || !candidate.crowded) singledOut.add(key);
    const best = amounts.score > first.score ? amounts : first;
    byValues.set(key, {
      ...(isTotalLine(first.line, axis.opposite.count) ? amounts : first),
      score: best.score,
      terms: best.terms,
      supplyBias: first.supplyBias || amounts.supplyBias,
      confirmed: first.confirmed || amounts.confirmed,
    });
  }
  const listed = amountsInNodeList(sheetIndex, axis);
  const single = [...singledOut].map((key) => byValues.get(key)!);
  const all = [...listed, ...single.filter(({ line }) => !listed.some((other) => overlaps(other.line, line)))];
  all.sort((a, b) => b.score - a.score);
  const hasHeadedInLine = all.some(({ confirmed, proximity }) => confirmed && proximity >= PROXIMITY.before);
  const found = all.filter(({ confirmed }) => confirmed || !hasHeadedInLine);
  const local = found.filter(({ line }) => line.backing === axis.block.backing);
  const isSure = ({ confirmed, proximity, line }: Amounts): boolean =>
    confirmed && proximity >= PROXIMITY.labels && isAllData(line);
  return (local.some(isSure) ? local : found).slice(0, MOST_RIVALS);
}

/**
 * Whether a line is credible beside its partner. Any number makes a line of one, and any matrix has a first and a last
 * row. So a line that nothing confirms needs a partner that is confirmed, or is as close to the costs, or has the same
 * total.
 */
function isCredible(own: Amounts, partner: Amounts): boolean {
  if (own.line.rows === 1)
    return own.confirmed && partner.confirmed && Math.min(own.proximity, partner.proximity) >= PROXIMITY.inLine;
  if (own.confirmed) return true;
  if (partner.proximity <= PROXIMITY.similarLabels)
    return own.proximity > PROXIMITY.similarLabels && own.proximity <= PROXIMITY.labels;
  if (isClose(own.sum, partner.sum)) return true;
  if (own.proximity === PROXIMITY.before)
    return partner.confirmed
      ? partner.proximity >= PROXIMITY.before
      : partner.proximity === own.proximity && own.score >= own.proximity;
  return (
    partner.confirmed ||
    partner.proximity === own.proximity ||
    Math.max(own.proximity, partner.proximity) <= PROXIMITY.labels
  );
}

export interface Pair {
  readonly first: Amounts;
  readonly second: Amounts;
  /** The terms that the two lines earn together, beyond their own. */
  readonly terms: Terms;
}

/** All the terms of a pair. With `turned`, its second line is the supply. */
export const termsOfPair = ({ first, second, terms }: Pair, turned: boolean): Terms => ({
  ...prefixed("supply", (turned ? second : first).terms),
  ...prefixed("demand", (turned ? first : second).terms),
  ...terms,
});

/** Lists every credible pair of one line from each list. */
export function pairsOf(firsts: readonly Amounts[], seconds: readonly Amounts[]): Pair[] {
  return firsts.flatMap((first) =>
    seconds.flatMap((second) => {
      const clash = first.supplyBias * second.supplyBias >= PLAIN_SUPPLY_BIAS ** 2;
      const collide = overlaps(first.line, second.line) && !first.mixed && !second.mixed;
      if (collide || !isCredible(first, second) || !isCredible(second, first)) return [];
      const shareHeading = first.proximity === PROXIMITY.before && second.proximity === PROXIMITY.before;
      if (clash && (shareHeading || Math.min(first.proximity, second.proximity) < PROXIMITY.labels)) return [];
      const terms = termsOf(POINTS, { equalTotals: isClose(first.sum, second.sum), clashingHeadings: clash });
      return { first, second, terms };
    }),
  );
}
