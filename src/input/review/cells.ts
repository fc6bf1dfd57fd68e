/** Accounts for what is left cell by cell: rows past the end of a list, rates and fees, strays and remarks. */

import { type GridView, kindAt, roughNumberAt, subview, textAt, transpose, wordsAt } from "../../cells/sheet/grid-view";
import { figure } from "../../cells/values/diagnostics";
import { LABEL_REACH } from "../../cells/values/names";
import { isSubtotalLabel } from "../../cells/values/subtotals";
import { isClose, sumOf } from "../../cells/values/sums";
import { AMOUNTS, mentions, isAboutLimits, isAboutMoney, isAboutResults } from "../../cells/values/words";
import { parseHeading } from "../headings/parse";
import { WIDEST_GAP } from "./axes";
import { type Ledger, nextOpen, NOISE, numbersIn, USED } from "./ledger";
import { captionOf } from "./twins";

/** Only this many different texts are searched for remarks. Any more are the names in a long list. */
const MOST_TEXTS = 5000;
/** The topics that make a lone sum of money a setting, and not a result. */
const PER_UNIT = ["per", "by", "rate", "multiplier", "extra", "fixed", "once"] as const;
const RATE_ADVICE = "The table holds distances, and was not multiplied by it.";

/** Names the rows that carry a list on past either of its ends, in the same pattern of names and numbers. */
export function nameFurtherRows(ledger: Ledger, list: GridView): void {
  for (const [end, step] of [
    [list.rows - 1, 1],
    [0, -1],
  ]) {
    let left = 0;
    while (left < 2 * LABEL_REACH && kindAt(list, end, -1 - left) !== "blank") left++;
    const columns = Array.from({ length: left + list.columns }, (_, index) => index - left);
    const names = columns.filter((column) => kindAt(list, end, column) === "text");
    const values = columns.filter((column) => column >= 0 && kindAt(list, end, column) !== "text");
    const isEmpty = (row: number): boolean => columns.every((column) => kindAt(list, row, column) === "blank");
    const isName = (text: string): boolean =>
      ledger.isPlace(text) ||
      (/[^:]$/.test(text) && !isAboutResults(text) && !isAboutMoney(text) && !mentions(text, ...AMOUNTS, "minimum"));
    const isAlike = (row: number): boolean =>
      names.every((column) => isName(wordsAt(list, row, column))) &&
      values.some((column) => ledger.isOpenNumber(list, row, column) && roughNumberAt(list, row, column) !== 0);
    if (names.length === 0) continue;
    let first = end + step;
    while (isEmpty(first) && Math.abs(first - end) <= WIDEST_GAP) first += step;
    if (!isAlike(first) || values.some((column) => ledger.isPlanTotal(roughNumberAt(list, first, column)))) continue;
    let last = first;
    while (isAlike(last + step)) last += step;
    const rows = subview(list, Math.min(first, last), -left, Math.abs(last - first) + 1, columns.length);
    const label = names.map((column) => wordsAt(list, Math.min(first, last), column)).join(" to ");
    const isApart = Math.abs(first - end) > 1 && names.length === 1 && first === last;
    const advice = "It looks like more of the table. Delete any empty rows before it, and check its names.";
    ledger.name(rows, first === last ? label : `${label} and the rest`, { asks: !isApart, advice });
  }
}

/** The figures that a sheet may state about the reading itself: its sizes, its sums and their differences. */
function knownFigures({ used, usage }: Ledger): number[] {
  const amounts = (usage.amounts ?? []).map((line) => sumOf(Array.from(line)));
  const sums = [...amounts, ...used.map((view) => sumOf(numbersIn(view)))];
  const sizes = usage.places.map(({ length }) => length);
  return [...sizes, ...sums, ...sums.flatMap((a) => sums.flatMap((b) => [a - b, a + b]))];
}

/** The words that label a lone number. They stand before it, or else above it, or else after it. */
function labelOf(ledger: Ledger, cell: GridView): string {
  const before = (view: GridView): string => {
    if (ledger.isOpenNumber(view, 1) && ledger.isOpenNumber(view, 2)) return "";
    const near = ["blank", "sign"].includes(kindAt(view, -1)) ? "" : textAt(view, -1);
    return near ? wordsAt(view, -1) : wordsAt(view, -2);
  };
  const words = [before(transpose(cell)), before(cell)].filter(Boolean);
  const label = words.find((text) => !ledger.isPlace(text)) ?? words[0] ?? "";
  const after = wordsAt(cell, 0, 1);
  return /^[/\p{Sc}]/u.test(after) || mentions(after.split(" ")[0], "per") ? `${label} ${after}`.trim() : label;
}

function touchesUsed(ledger: Ledger, cell: GridView): boolean {
  return [-1, 0, 1].some((row) => [-1, 0, 1].some((column) => ledger.stateAt(cell, row, column) === USED));
}

/** Whether a number is the sum of some of the numbers straight above it or to its left. A subtotal may cover just one. */
function addsUp(cell: GridView, label: string): boolean {
  const least = isSubtotalLabel(label) ? 1 : 2;
  return [cell, transpose(cell)].some((view) => {
    for (let [sum, count] = [0, 1]; kindAt(view, -count) === "number"; count++) {
      sum += roughNumberAt(view, -count);
      if (count >= least && isClose(sum, roughNumberAt(cell, 0), NOISE)) return true;
    }
    return false;
  });
}

class CellAccount {
  private figures: number[] | undefined;
  private readonly hasDistances: boolean;

  constructor(private readonly ledger: Ledger) {
    const [costs] = ledger.used;
    const caption = costs ? (costs.columns === 1 ? wordsAt(costs, -1) : captionOf(ledger, costs)) : "";
    const isRated = ledger.used.some(({ rows, columns }) => rows * columns === 1);
    this.hasDistances = mentions(caption, "distance") && !isRated;
  }

  number(cell: GridView): void {
    const { ledger } = this;
    const value = roughNumberAt(cell, 0);
    if (value === 0 || ledger.isPlanTotal(value)) return;
    const label = labelOf(ledger, cell);
    const isResult =
      isAboutResults(label) || (isAboutMoney(label) && isAboutLimits(label) && !mentions(label, ...PER_UNIT));
    const isPerUnit = mentions(label, ...PER_UNIT, "charge") || label.includes("/");
    const isRate = !isResult && isPerUnit && (isAboutMoney(label) || /\p{Sc}/u.test(label));
    if (isRate && this.hasDistances && !mentions(label, "charge"))
      return ledger.name(cell, label, { asks: ledger.isOnOwnSheet(cell), advice: RATE_ADVICE });
    if (!ledger.isOnOwnSheet(cell)) return;
    const isCost = isAboutMoney(label) && ledger.plans.length === 0;
    const isLimit = isAboutLimits(label) && !isAboutMoney(label);
    const isSetting = !isResult && (isRate || isCost || isLimit) && !ledger.isPlace(label);
    if (!isSetting && !touchesUsed(ledger, cell)) return;
    const isKnown = (this.figures ??= knownFigures(ledger)).some((known) => isClose(known, value, NOISE));
    if (!isRate && (isKnown || addsUp(cell, label) || ledger.isPlace(textAt(cell, 0)))) return;
    if (!isSetting && ledger.plans.length > 0 && (isResult || label === "" || isAboutMoney(label))) return;
    const isTotal = mentions(label, "total") && !isAboutMoney(label);
    if (isResult && !isTotal) return;
    const advice = isTotal ? `It is ${figure(value)}, which is not the sum of the amounts that were read.` : "";
    ledger.name(cell, label, { advice });
  }

  /** Whether a text may state a rate or close a route, and so is worth a closer look. */
  isTelling(text: string): boolean {
    return mentions(text, "closed") || (this.hasDistances && /\d/.test(text));
  }

  text(cell: GridView): void {
    const { ledger } = this;
    const text = wordsAt(cell, 0);
    if (!text || ledger.isPlace(text) || !ledger.isOnOwnSheet(cell)) return;
    const statesRate = /\p{Sc}|\d[.,]\d/u.test(text) && parseHeading(text).facts.has("perDistance");
    if (this.hasDistances && statesRate) return ledger.name(cell, `"${text}"`, { asks: true, advice: RATE_ADVICE });
    const namesPlace = (): boolean =>
      ledger.usage.places.some((names) => names.some((name) => name.length > 2 && text.includes(name)));
    if (mentions(text, "closed") && !text.includes("=") && (touchesUsed(ledger, cell) || namesPlace()))
      ledger.name(cell, `"${text}"`, { advice: "To close a route, enter x as its cost." });
  }
}

/** Goes over the cells that are still open, until `most` notes have been made. */
export function accountForCells(ledger: Ledger, windows: readonly GridView[], most: number): void {
  const account = new CellAccount(ledger);
  let texts = 0;
  for (const window of windows) {
    const { others, otherIndex, numbers, columns } = window.backing.grid;
    const states = ledger.statesOf(window);
    const isTelling = new Array<boolean | undefined>(others.length);
    for (let index = nextOpen(states, 0); index >= 0; index = nextOpen(states, index + 1)) {
      const place = otherIndex[index];
      if (Number.isNaN(numbers[index]) && (place === 0 || isTelling[place] === false)) continue;
      if (ledger.notes.length >= most) return;
      const row = Math.floor(index / columns);
      const column = index % columns;
      if (kindAt(window, row, column) === "number") account.number(subview(window, row, column, 1, 1));
      else if ((isTelling[place] ??= texts++ < MOST_TEXTS && account.isTelling(wordsAt(window, row, column))))
        account.text(subview(window, row, column, 1, 1));
    }
  }
}
