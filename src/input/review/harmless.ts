/** Recognises the lines of numbers that add nothing to a problem: codes, copies, totals and the workings of a plan. */

import { isTotalLine } from "../look-alikes";
import {
  columnOf,
  countKinds,
  down,
  everyRow,
  type GridView,
  isLevel,
  kindAt,
  roughNumberAt,
  rowOf,
  textAt,
  transpose,
  wordsAt,
} from "../../cells/sheet/grid-view";
import { isCounting, isNumbering } from "../../cells/values/names";
import { isSubtotalLabel } from "../../cells/values/subtotals";
import { isClose, sumOf } from "../../cells/values/sums";
import { AMOUNTS, mentions, saysOnly, isAboutLimits, isAboutMoney, isAboutResults } from "../../cells/values/words";
import { headingAbove } from "./axes";
import { type Ledger, NOISE } from "./ledger";

/** A slack is looked for among the differences of this many earlier lines. */
const MOST_COMPARED = 6;

/** Whether a line holds the sums of a plan or of the costs, or of the block that it follows. */
export function isSums(ledger: Ledger, line: GridView): boolean {
  const bodies = [...ledger.plans, ...ledger.used].flatMap((view) => [view, transpose(view)]);
  return bodies.some((body) => {
    if (body.rows !== line.rows || body.columns < 2) return false;
    const isSum = (row: number): boolean =>
      isClose(sumOf(down(rowOf(body, row), roughNumberAt)), roughNumberAt(line, row) || 0, NOISE);
    return isTotalLine(line, body.columns) || everyRow(line, isSum);
  });
}

/** Whether a line holds the sums of the last few lines before it, as a subtotal does. */
function isRunningSum(line: GridView): boolean {
  const sums = down(line, () => 0);
  for (let back = -1; kindAt(line, 0, back) !== "blank" && kindAt(line, 0, back) !== "text"; back--) {
    if (isSubtotalLabel(wordsAt(line, -1, back))) continue;
    sums.forEach((sum, row) => (sums[row] = sum + (roughNumberAt(line, row, back) || 0)));
    if (sums.every((sum, row) => isClose(sum, roughNumberAt(line, row) || 0, NOISE))) return true;
  }
  return false;
}

/** Whether a line is one of the parts beside a list's costs that add up to them, as Freight and Fuel do to Total cost. */
function isPartOfCosts({ used: [costs] }: Ledger, line: GridView): boolean {
  if (costs?.columns !== 1 || !isLevel(costs, line) || !mentions(headingAbove(costs), "total")) return false;
  const offset = line.column - costs.column;
  const step = Math.sign(offset);
  const sums = down(costs, () => 0);
  for (let away = step; step !== 0 && countKinds(columnOf(costs, away)).number > 0; away += step) {
    sums.forEach((sum, row) => (sums[row] = sum + (roughNumberAt(costs, row, away) || 0)));
    if (sums.every((sum, row) => isClose(sum, roughNumberAt(costs, row) || 0, NOISE)))
      return step * away >= step * offset;
  }
  return false;
}

/** Whether a line is the difference of two of the lines just before it, as a slack is. */
function isSlack(line: GridView): boolean {
  const earlier = Array.from({ length: MOST_COMPARED }, (_, back) => columnOf(line, -1 - back));
  const isDifference = (a: GridView, b: GridView): boolean =>
    everyRow(line, (row) => {
      const difference = Math.abs(roughNumberAt(a, row) - roughNumberAt(b, row));
      return Math.abs(difference - Math.abs(roughNumberAt(line, row))) <= NOISE * (1 + difference);
    });
  return earlier.some((a, index) => earlier.slice(index + 1).some((b) => isDifference(a, b)));
}

/** Whether a line holds names, codes or numbers for the places, or says where they lie. */
export function isIdentifiers(ledger: Ledger, line: GridView, standsBefore: boolean): boolean {
  const heading = headingAbove(line);
  if (everyRow(line, (row) => ledger.isPlace(textAt(line, row)))) return true;
  if (isAboutMoney(heading) || isAboutLimits(heading) || mentions(heading, ...AMOUNTS)) return false;
  if (mentions(heading, "identifier") && !mentions(heading, "filler") && !ledger.isPlace(heading)) return true;
  const isUnheaded = saysOnly(heading, "source", "destination", "place");
  return isUnheaded && (standsBefore ? isNumbering(line) : line.rows > 2 && isCounting(line));
}

/** A list of shipments, which stands apart from the routes, repeats the unit cost of each route that it uses. */
function repeatsCosts(ledger: Ledger, line: GridView): boolean {
  const isOfShipments = ledger.plans.some((plan) => plan.columns === 1 && isLevel(plan, line));
  return isOfShipments && mentions(headingAbove(line), "cost") && !ledger.used.some((view) => isLevel(view, line));
}

/** Whether a line that stands apart from the costs is one of their rows or columns over again, in the same order. */
function repeatsLineOfCosts({ used: [costs] }: Ledger, line: GridView, numbers: readonly number[]): boolean {
  // A few round numbers may agree by chance.
  if (!costs || new Set(numbers).size < 4) return false;
  return [costs, transpose(costs)].some(
    (body) =>
      body.columns === line.rows &&
      body.rows > 1 &&
      !isLevel(transpose(body), line) &&
      down(body, (_, row) => numbers.every((number, at) => number === roughNumberAt(body, row, at))).includes(true),
  );
}

export function isHarmless(ledger: Ledger, line: GridView, besidePlan: boolean): boolean {
  const heading = headingAbove(line);
  const numbers = down(line, roughNumberAt);
  if (!numbers.some(Boolean) || (mentions(heading, "status") && numbers.every((number) => number === 1))) return true;
  if (isSums(ledger, line) || ledger.isPlanTotal(sumOf(numbers))) return true;
  if (ledger.isCopy(numbers) && !isAboutMoney(heading) && !mentions(heading, "minimum")) return true;
  if (repeatsLineOfCosts(ledger, line, numbers) || isPartOfCosts(ledger, line)) return true;
  if (numbers.filter(Boolean).join() === ledger.usage.places.map(({ length }) => length).join()) return true;
  if (isSubtotalLabel(heading) && isRunningSum(line)) return true;
  if (ledger.plans.length === 0) return false;
  if (isAboutResults(heading) && !mentions(heading, "charge")) return true;
  return besidePlan && (repeatsCosts(ledger, line) || isSlack(line));
}
