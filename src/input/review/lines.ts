/** Accounts for the single lines beside an axis: further data on each place or route, and places that were left out. */

import {
  countKinds,
  down,
  type GridView,
  isLevel,
  kindAt,
  roughNumberAt,
  subview,
  textAt,
  transpose,
  trim,
  wordsAt,
} from "../../cells/sheet/grid-view";
import { AMOUNTS, mentions, isAboutLimits, isAboutMoney, isAboutResults } from "../../cells/values/words";
import { readHeading } from "../headings/rules";
import { type Axis, headingAbove, isText, type Neighbour, neighboursOf } from "./axes";
import { isHarmless, isIdentifiers, isSums } from "./harmless";
import { type Ledger, OPEN, PLAN, SETTLED } from "./ledger";
import { captionOf, recordPlan, shipsEnough } from "./twins";
import { doubtAboutNumbers, doubtAboutWords } from "./unused";

/** Names a line such as "Status" or "Currency", if it marks some places or routes off from the others. */
function nameWords(ledger: Ledger, line: GridView): boolean {
  const heading = wordsAt(line, -1);
  const isPlace = (name: string): boolean => ledger.isPlace(name);
  if (isPlace(textAt(line, 0)) || isPlace(heading)) return false;
  const doubt = doubtAboutWords(heading, line, {
    hasSites: ledger.usage.hasSites,
    hasPlan: ledger.plans.length > 0,
    isPlace,
  });
  if (doubt) ledger.name(line, heading, doubt);
  return doubt !== undefined;
}

/** Whether a column beside a route list holds the quantities of a plan. */
function isQuantities(ledger: Ledger, line: GridView, heading: string): boolean {
  const isRouteList = line.rows > Math.max(...ledger.usage.places.map(({ length }) => length));
  const hasBothEnds = [-1, -2, -3].filter((offset) => ledger.isPlace(textAt(line, 0, offset))).length > 1;
  if (!(isRouteList || hasBothEnds) || isAboutMoney(heading) || isAboutLimits(heading)) return false;
  const { ruledOut, facts } = readHeading(heading, "route");
  if (ruledOut || facts.has("emission")) return false;
  const numbers = down(line, roughNumberAt);
  const hasUnusedRoutes = numbers.filter((number) => !number).length * 4 >= line.rows;
  return mentions(heading, "plan", "unit", "actual") || (hasUnusedRoutes && shipsEnough(ledger, numbers));
}

/** Records the columns of quantities beside a list of routes as plans. */
export function settleQuantities(ledger: Ledger, axis: Axis): void {
  for (const { line } of neighboursOf(ledger, axis)) {
    const isOpen = ledger.stateAt(line, 0) === OPEN && !isText(line) && countKinds(line).number > 0;
    if (isOpen && isQuantities(ledger, line, headingAbove(line))) recordPlan(ledger, line);
  }
}

/** Whether a line runs along the costs and has an amount as well, so that it may be one more place. */
function isFurtherPlace(ledger: Ledger, line: GridView): boolean {
  const heading = headingAbove(line);
  const [costs, ...others] = ledger.used.map((view) => (line.transposed ? transpose(view) : view));
  const isAlongCosts = costs && isLevel(costs, line) && costs.rows === line.rows && costs.columns > 1;
  const isKnown = isAboutMoney(heading) || isAboutLimits(heading) || isAboutResults(heading);
  if (!isAlongCosts || isKnown || mentions(heading, ...AMOUNTS) || countKinds(line).blank * 2 > line.rows) return false;
  const hasAmount = (amounts: GridView): boolean =>
    amounts.rows === 1 &&
    amounts.backing === line.backing &&
    amounts.column === costs.column &&
    kindAt(line, amounts.row - line.row) !== "blank";
  return !ledger.isPlace(heading) && others.some(hasAmount) && !isSums(ledger, line);
}

function nameLine(ledger: Ledger, line: GridView, besidePlan: boolean): void {
  const heading = headingAbove(line);
  const cells = trim(line)!;
  if (!besidePlan && isFurtherPlace(ledger, line)) {
    const advice = heading
      ? "It looks like one more place. Delete any empty lines before it, and give it a number as its amount."
      : "It has no heading. If the line of headings is one cell short, move it along by one.";
    return ledger.name(cells, heading, { asks: true, advice });
  }
  const { asks, advice } = doubtAboutNumbers(heading);
  ledger.name(cells, heading, { asks: asks && !besidePlan && ledger.isOnOwnSheet(line), advice });
}

/** Whether a line has enough numbers to be judged as a line. The rest are left to be judged cell by cell. */
function isLineOfNumbers(ledger: Ledger, { line, gap }: Neighbour): boolean {
  const { number, marker, text } = countKinds(line);
  if (number === 0 || isText(line) || (number === 1 && text > 0)) return false;
  if (!down(line, (_, row) => ledger.isOpenNumber(line, row)).includes(true)) return false;
  const heading = wordsAt(line, -1);
  const isHeaded = !line.transposed && (isAboutMoney(heading) || isAboutLimits(heading)) && !isAboutResults(heading);
  return 2 * (number + marker) > line.rows || (gap === 0 && (number > 1 || isHeaded));
}

/** Several lines under names of their own are a table for another stage or purpose, and get one note. */
function nameTable(ledger: Ledger, lines: readonly GridView[]): boolean {
  const [first, last] = [lines[0], lines[lines.length - 1]].sort((a, b) => a.column - b.column);
  const isPlain = (heading: string): boolean => !isAboutMoney(heading) && !isAboutLimits(heading);
  const isBlock = lines.length > 2 && last.column - first.column === lines.length - 1;
  if (!isBlock || !lines.map(headingAbove).every(isPlain)) return false;
  const body = subview(first, 0, 0, first.rows, lines.length);
  if (!isFurtherPlace(ledger, first)) ledger.name(body, captionOf(ledger, body));
  else
    ledger.name(body, headingAbove(first) && `${headingAbove(first)} and the rest`, {
      asks: true,
      advice: "They look like more places.",
    });
  return true;
}

export function accountForLines(ledger: Ledger, axis: Axis): void {
  const neighbours = neighboursOf(ledger, axis);
  const plan = [axis.line, ...neighbours.map(({ line }) => line)].find((line) => ledger.stateAt(line, 0) === PLAN);
  const isBesidePlan = (line: GridView): boolean => !!plan && axis.step * (line.column - plan.column) > 0;
  const left: GridView[] = [];
  for (const neighbour of neighbours) {
    const { line, gap } = neighbour;
    if (gap === 0 && ledger.stateAt(line, 0) === OPEN && nameWords(ledger, line)) continue;
    if (!isLineOfNumbers(ledger, neighbour)) continue;
    // A place that was left out may have the very costs of another, so it must not pass for a copy.
    const isPlace = (): boolean => !isBesidePlan(line) && headingAbove(line) !== "" && isFurtherPlace(ledger, line);
    if (isIdentifiers(ledger, line, axis.step < 0) || (isHarmless(ledger, line, isBesidePlan(line)) && !isPlace()))
      ledger.mark(line, SETTLED);
    else left.push(line);
  }
  if (left.length === 0 || nameTable(ledger, left)) return;
  for (const line of left) nameLine(ledger, line, isBesidePlan(line));
}
