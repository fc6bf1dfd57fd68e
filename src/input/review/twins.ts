/** Accounts for twins, which are matrices shaped like the costs. A twin is a plan, a copy, or data that is left out. */

import { captionsOf, isPlanWithTotals, isSparse } from "../look-alikes";
import {
  columnOf,
  countKinds,
  down,
  type GridView,
  roughNumberAt,
  rowOf,
  subview,
  textAt,
  transpose,
} from "../../cells/sheet/grid-view";
import { sumOf } from "../../cells/values/sums";
import { mentions, saysOnly, isAboutLimits, isAboutMoney } from "../../cells/values/words";
import { type Axis, isText, neighboursOf } from "./axes";
import { type Ledger, numbersIn, OPEN, PLAN, SETTLED } from "./ledger";

const upright = (view: GridView): GridView => (view.transposed ? transpose(view) : view);

/** The nearest words over a block that are more than its labels. A caption that says what it holds comes first. */
export function captionOf(ledger: Pick<Ledger, "isPlace">, body: GridView): string {
  const captions = captionsOf(upright(body)).filter(
    (text) => !ledger.isPlace(text) && !saysOnly(text, "source", "destination", "place"),
  );
  const isTelling = (text: string): boolean => isAboutMoney(text) || isAboutLimits(text) || mentions(text, "plan");
  return captions.find(isTelling) ?? captions[0] ?? "";
}

const rowSums = (body: GridView): number[] => down(body, (_, row) => sumOf(down(rowOf(body, row), roughNumberAt)));

/** Whether quantities are enough to be a plan, which a few flags or surcharges are not. */
export function shipsEnough({ usage }: Ledger, quantities: readonly number[]): boolean {
  const totals = usage.amounts?.map((line) => sumOf(Array.from(line))) ?? [0];
  return 2 * sumOf(quantities) >= Math.min(...totals);
}

function isPlan(ledger: Ledger, body: GridView, numbers: readonly number[]): boolean {
  if (!numbers.some(Boolean)) return true;
  const caption = captionOf(ledger, body);
  // Solver is often started from a plan of ones, whose caption may well speak of costs.
  if (numbers.every((number) => number === 1) && !mentions(caption, "charge") && !mentions(caption, "minimum"))
    return true;
  const isData = isAboutMoney(caption) || isAboutLimits(caption);
  if ([body, transpose(body)].some((view) => ledger.isCopy(rowSums(view))) && !isAboutLimits(caption)) return true;
  if (isSparse(body) && isPlanWithTotals(upright(body))) return true;
  if (isData) return false;
  const isStart = numbers.every((number) => number === numbers[0]);
  return mentions(caption, "plan") || isStart || (isSparse(body) && shipsEnough(ledger, numbers));
}

/** Records a plan, and what it costs against each used area of its shape. */
export function recordPlan(ledger: Ledger, body: GridView): void {
  ledger.mark(body, PLAN);
  ledger.plans.push(body);
  const quantities = numbersIn(body);
  for (const costs of ledger.used.flatMap((view) => [view, transpose(view)])) {
    if (costs.rows !== body.rows || costs.columns !== body.columns) continue;
    ledger.planTotals.push(sumOf(numbersIn(costs).map((cost, cell) => cost * quantities[cell])));
  }
}

const isLineOf = (view: GridView, place: string): boolean =>
  [view, transpose(view)].some((line) => line.columns === 1 && line.rows > 1 && textAt(line, -1) === place);

/** Lists the blocks beside an axis that may be twins. `named` is set where each line is headed by a place. */
function blocksBeside(ledger: Ledger, axis: Axis): { body: GridView; named: boolean }[] {
  const isOpen = (line: GridView): boolean =>
    ledger.stateAt(line, 0) === OPEN && !isText(line) && countKinds(line).sign === 0;
  const lines = neighboursOf(ledger, axis).flatMap(({ line }) => (isOpen(line) ? line : []));
  const columns = new Set(lines.map(({ column }) => column));
  const starts = lines.filter(({ column }) => !columns.has(column - 1));
  const widths = ledger.used.flatMap(({ rows, columns }) =>
    rows === axis.line.rows ? columns : columns === axis.line.rows ? rows : [],
  );
  return starts.flatMap((start) => {
    let length = 1;
    while (columns.has(start.column + length)) length++;
    const isNamed = down(transpose(subview(start, 0, 0, 1, length)), (_, at) => ledger.isPlace(textAt(start, -1, at)));
    const first = isNamed.indexOf(true);
    const count = isNamed.filter(Boolean).length;
    // A stage with a single warehouse has a plan of one line.
    const isOneLine = count === 1 && ledger.used.some((view) => isLineOf(view, textAt(start, -1, first)));
    if (count > 1 || isOneLine) return { body: subview(start, 0, first, start.rows, count), named: true };
    const skip = +mentions(textAt(start, -1), "total");
    const width = widths.find((size) => size > 1 && size + skip <= length);
    return width ? { body: subview(start, 0, skip, start.rows, width), named: false } : [];
  });
}

/** Settles the plans and the copies beside an axis. */
export function settlePlans(ledger: Ledger, axis: Axis): void {
  for (const { body, named } of blocksBeside(ledger, axis)) {
    const numbers = numbersIn(body);
    const headings = down(transpose(body), (_, column) => textAt(columnOf(body, column), -1));
    // Columns such as "Fixed cost" and "Minimum" may be as many as the places by chance.
    if (!named && headings.some((text) => isAboutMoney(text) || isAboutLimits(text))) continue;
    if (ledger.isCopy(numbers)) ledger.mark(body, SETTLED);
    else if (isPlan(ledger, body, numbers)) recordPlan(ledger, body);
  }
}

/** Names the other twins beside an axis, except those that hold what a plan costs on each route. */
export function nameTwins(ledger: Ledger, axis: Axis): void {
  for (const { body, named } of blocksBeside(ledger, axis)) {
    if (ledger.isPlanTotal(sumOf(numbersIn(body)))) recordPlan(ledger, body);
    else if (named) {
      const caption = captionOf(ledger, body);
      const asks = mentions(caption, "charge") && ledger.isOnOwnSheet(body);
      const advice = asks ? "If it is paid on each unit, add it to the costs." : "";
      ledger.name(body, caption, { asks, advice });
    }
  }
}
