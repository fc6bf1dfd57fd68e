/**
 * Finds each list's keys from its cells. Columns of two lists are linked where they share their names. Whole numbers
 * nest by chance, so they also need a like heading. A list that has one row for each thing has one key, and its other
 * texts describe that thing. In any other list the keys are the linked columns, and whatever else tells its rows apart.
 */

import { isDateColumn } from "../../../cells/values/dates";
import { periodLength, periodNames } from "../../../cells/values/periods";
import { mentions, saysOnly, termsOf } from "../../../cells/values/words";
import { coordinateMeaning } from "../../headings/lanes";
import { parseHeading } from "../../headings/parse";
import { endBias, headsPlaces, placeMeaning, routeMeaning } from "../../headings/questions";
import { keyHeaded } from "../../headings/keys";
import { isKeyMeaning } from "../meanings";
import { keysIn } from "../names";
import { type Field, fieldsOf, isNumeric, type List, looksLikePeriods, shareIn } from "./profile";
import { areAlike, namesEnd, namesPlace, saysName, stemsOf } from "./words";

const FIRST_DAY = 36_500;
const LAST_DAY = 55_000;
const MOST_DAYS = 1_100;

const isStatedKey = ({ stated }: Field): boolean => isKeyMeaning(stated.meaning);

/** The words that say what a column names. A bare "id" or "Name" takes them from its sheet. */
export const kindWords = ({ heading, list, kind }: Field): string =>
  kind ??
  (stemsOf(heading).length > 0 || namesEnd(heading) || keyHeaded(heading) === "period"
    ? heading
    : list.across
      ? ""
      : list.frame.name);

export const haveLikeHeadings = (a: Field, b: Field): boolean => areAlike(stemsOf(kindWords(a)), stemsOf(kindWords(b)));

const isAcross = (field: Field): boolean => field === field.list.across?.key;

export const isFlag = ({ values }: Field): boolean =>
  [...values].every((value) => /^[01x]$/.test(value) || (/^\p{L}+$/u.test(value) && saysOnly(value, "yes", "no")));

export const isOrderNumber = ({ heading }: Field): boolean =>
  mentions(heading, "order") && !mentions(heading, "date", "plan", "unit") && !parseHeading(heading).facts.has("money");

function mayBeKey(field: Field): boolean {
  const { heading, type, meaning } = field;
  if (meaning) return isStatedKey(field);
  if (isAcross(field)) return true;
  if (coordinateMeaning(heading) || mentions(heading, "currency", "state") || saysOnly(heading || "?x", "units"))
    return keyHeaded(heading) === "product";
  if (type === "text") return !isFlag(field) || field.values.size < 2;
  if (keyHeaded(heading) === "period" && type !== "empty") return true;
  if (
    type !== "whole" ||
    (isFlag(field) && !headsPlaces(heading) && !keyHeaded(heading) && !parseHeading(heading).facts.has("code"))
  )
    return false;
  const { facts } = parseHeading(heading);
  const isQuantity = [placeMeaning(heading), routeMeaning(heading)].some(
    (own) => own !== "unknown" && own !== "ignored",
  );
  return (
    headsPlaces(heading) || keyHeaded(heading) !== undefined || facts.has("code") || !(isQuantity || facts.has("money"))
  );
}

const saysKey = (field: Field): boolean => keyHeaded(field.heading) !== undefined || namesPlace(field.heading);

/** Whether each value comes equally often, and more than once, as the ends of a full list of routes do and its costs do not. */
function isRegular({ cells, values, isUnique }: Field): boolean {
  if (isUnique || values.size < 2) return false;
  const counts = new Map<string, number>();
  for (const key of keysIn(cells)) if (key) counts.set(key, (counts.get(key) ?? 0) + 1);
  return new Set(counts.values()).size === 1;
}

function areLinked(a: Field, b: Field): boolean {
  const share = Math.max(shareIn(a, b), shareIn(b, a));
  if (share === 0) return false;
  const isAlike = haveLikeHeadings(a, b);
  if (a.type === "text" || b.type === "text")
    return share >= 0.5 || isAlike || [a, b].some(({ heading }) => namesEnd(heading));
  const isListing = (own: Field): boolean => own.isUnique && own.list.fields.filter(isRegular).length < 2;
  if (isAlike)
    return (
      Boolean(a.kind ?? b.kind) ||
      saysKey(a) ||
      saysKey(b) ||
      (share >= 0.8 && [a, b].some((own) => isListing(own) || isRegular(own)))
    );
  const refersTo = (own: Field, other: Field): boolean =>
    (namesEnd(own.heading) || (isAcross(own) && !own.kind)) &&
    other.isUnique &&
    other === other.list.fields[0] &&
    !keyHeaded(kindWords(other)) &&
    shareIn(own, other) >= 0.5;
  return refersTo(a, b) || refersTo(b, a);
}

/** Only columns that share a name are compared, so that hundreds of sheets take no longer than their cells. */
function link(candidates: readonly Field[]): void {
  const holders = new Map<string, Field[]>();
  for (const field of candidates) {
    const met = new Set<Field>();
    for (const value of field.values) {
      const others = holders.get(value);
      if (!others) holders.set(value, [field]);
      else {
        for (const other of others) met.add(other);
        others.push(field);
      }
    }
    for (const other of met) {
      if (other.list === field.list || !areLinked(field, other)) continue;
      field.links.push(other);
      other.links.push(field);
    }
  }
}

const hasRowForEach = ({ fields }: List): boolean => fields.some(({ isUnique, links }) => isUnique && links.length > 0);

/** The column that names a list's rows, if it has one row for each thing. Other lists refer to it, and not to its city. */
function primaryOf(candidates: readonly Field[]): Field | undefined {
  const scoreOf = (field: Field): number => {
    const { heading, links, type } = field;
    const isNamed = namesPlace(heading) || keyHeaded(heading) === "product" || headsPlaces(heading);
    const isCode = parseHeading(heading).facts.has("code");
    if (isStatedKey(field)) return 100;
    if (links.length === 0 && (isOrderNumber(field) || (type !== "text" && !isNamed && !isCode))) return -Infinity;
    const references = links.some(
      (other) => isAcross(other) || namesEnd(other.heading) || (!other.isUnique && !hasRowForEach(other.list)),
    );
    const describes = mentions(heading, "descriptor");
    return 8 * +references + 2 * +isNamed + +isCode + +(links.length > 0) - 2 * +describes - +saysName(heading);
  };
  const [best] = candidates.filter((own) => own.isUnique && !isAcross(own)).sort((a, b) => scoreOf(b) - scoreOf(a));
  if (!best || scoreOf(best) === -Infinity) return undefined;
  // A list of routes or of orders may number its rows too.
  const refers = (own: Field): boolean =>
    own !== best &&
    !isAcross(own) &&
    !mentions(own.heading, "descriptor") &&
    (own.links.some((other) => other.isUnique) || namesPlace(own.heading));
  const isRowNumber =
    best.links.length === 0 &&
    !namesPlace(kindWords(best)) &&
    keyHeaded(kindWords(best)) !== "product" &&
    candidates.some(refers);
  return isRowNumber ? undefined : best;
}

/** How many different rows some columns make. */
function countRows(fields: readonly Field[]): number {
  const columns = fields.map(({ cells }) => keysIn(cells));
  const rows = new Set(columns[0]?.map((_, row) => columns.map((keys) => keys[row]).join("\n")));
  rows.delete("\n".repeat(Math.max(0, fields.length - 1)));
  return Math.max(1, rows.size);
}

const distinctRows = new WeakMap<List, number>();

export function tellRowsApart(keys: readonly Field[], list: List): boolean {
  if (!distinctRows.has(list)) distinctRows.set(list, countRows(list.fields.filter(({ type }) => type !== "empty")));
  return countRows(keys.filter((key) => !isAcross(key))) === distinctRows.get(list);
}

/** Under a heading that says nothing, numbers are Excel's dates only if they are of this century and a few years apart. */
export function isDated({ heading, cells, type, values }: Field): boolean {
  if (type === "text" || mentions(heading, "date", "days") || keyHeaded(heading) === "period")
    return isDateColumn(cells);
  if (type !== "whole" || termsOf(heading).some(({ own }) => own.length > 0)) return false;
  const days = [...values].map(Number).sort((a, b) => a - b);
  return days[0] > FIRST_DAY && days.at(-1)! < LAST_DAY && days.at(-1)! - days[0] < MOST_DAYS;
}

/** Whether a column has days, which are grouped into periods, and not the periods themselves. */
const hasDays = (field: Field): boolean =>
  isDated(field) &&
  (mentions(field.heading, "date") ||
    (keyHeaded(field.heading) !== "period" && !periodLength(periodNames(field.cells))));

function keysOf(list: List, candidates: readonly Field[], primaries: ReadonlyMap<List, Field | undefined>): Field[] {
  const primary = primaries.get(list);
  const refersToPrimary = ({ links }: Field): boolean => links.some((other) => primaries.get(other.list) === other);
  const isEnd = ({ heading }: Field): boolean => endBias(heading) !== 0 && namesEnd(heading);
  const keys = candidates.filter((field) => isAcross(field) || isStatedKey(field) || field === primary);
  const free = candidates.filter((field) => !keys.includes(field) && !isOrderNumber(field));
  const hasFreight = list.fields.some(
    (own) =>
      isNumeric(own) &&
      ["cost", "distance"].includes(routeMeaning(own.heading)) &&
      placeMeaning(own.heading) !== "fixedCost",
  );
  const hasAmounts = list.fields.some(
    (own) => isNumeric(own) && ["supply", "demand"].includes(placeMeaning(own.heading)),
  );
  if (primary) {
    const isSecondEnd = (own: Field): boolean =>
      (isEnd(own) && isEnd(primary)) ||
      (refersToPrimary(own) &&
        hasFreight &&
        !hasAmounts &&
        !own.links.some((other) => primary.links.some(({ list: to }) => to === other.list)));
    const isShared = (own: Field): boolean =>
      keyHeaded(own.heading) === "product" &&
      own.links.length > 0 &&
      !keyHeaded(kindWords(primary)) &&
      !saysName(own.heading);
    return [...keys, ...free.filter((own) => isSecondEnd(own) || isShared(own))];
  }
  const rank = (field: Field): number =>
    4 * +refersToPrimary(field) +
    2 * +(field.links.length > 0) +
    +saysKey(field) -
    3 * +mentions(field.heading, "descriptor") -
    +saysName(field.heading) / 2;
  const rowKeys = (): Field[] => keys.filter((key) => !isAcross(key));
  for (const field of free.sort((a, b) => rank(b) - rank(a))) {
    const adds = countRows([...rowKeys(), field]) > countRows(rowKeys()) || rowKeys().length === 0;
    const isNamed =
      saysKey(field) ||
      (headsPlaces(field.heading) && isRegular(field)) ||
      (mentions(field.heading, "carrier") && field.type === "text");
    // "Item" numbers the lines of an order, where another column has the products.
    const isSecond =
      keyHeaded(field.heading) && keys.some(({ heading }) => keyHeaded(heading) === keyHeaded(field.heading));
    const isLinked =
      field.links.length > 0 &&
      (refersToPrimary(field) || !mentions(field.heading, "descriptor") || (hasFreight && !hasAmounts && adds));
    const isKey = isLinked
      ? adds ||
        isEnd(field) ||
        (refersToPrimary(field) &&
          (saysKey(field) || !saysName(field.heading)) &&
          (hasFreight || !!keyHeaded(field.heading)))
      : (adds || isEnd(field)) && (isNamed || (field.type === "text" && looksLikePeriods(field.cells)));
    if (isKey && !isSecond && !hasDays(field)) keys.push(field);
  }
  // Months or weeks that run into another year need that year too.
  const dating = free.filter((own) => keyHeaded(own.heading) === "period" && own.values.size > 1 && !isDated(own));
  const year = dating.find(({ heading }) => mentions(heading, "years"));
  const part = dating.find((own) => own !== year && [...own.values].every((value) => !/\d{4}/.test(value)));
  if (year && part && dating.some((own) => keys.includes(own))) keys.push(year, part);
  // Beside one place, a word that we do not know is a key too if it is all that tells the rows apart.
  const isLastKey = (own: Field): boolean =>
    own.type === "text" &&
    !own.isUnique &&
    !keys.includes(own) &&
    !hasDays(own) &&
    !mentions(own.heading, "descriptor", "type", "status", "size", "scenario") &&
    tellRowsApart([...keys, own], list);
  const subjects = rowKeys().filter(
    ({ heading, cells }) => !keyHeaded(heading) && !(rowKeys().length > 1 && looksLikePeriods(cells)),
  );
  if (subjects.length === 1 && !tellRowsApart(keys, list)) keys.push(...free.filter(isLastKey).slice(0, 1));
  return keys;
}

export interface Keys {
  /** The keys of each list, in the order of its columns. */
  readonly ofList: ReadonlyMap<List, Field[]>;
  /** The keys that name the same things, across the lists. */
  readonly domains: readonly Field[][];
}

export function findKeys(lists: readonly List[]): Keys {
  const candidates = new Map(
    lists.map((list) => [list, fieldsOf(list).filter((own) => own !== list.across?.numbers && mayBeKey(own))]),
  );
  link([...candidates.values()].flat());
  const primaries = new Map(lists.map((list) => [list, primaryOf(candidates.get(list)!)]));
  const ofList = new Map(
    lists.map((list) => {
      const keys = keysOf(list, candidates.get(list)!, primaries);
      return [list, fieldsOf(list).filter((field) => keys.includes(field))];
    }),
  );
  const all = new Set([...ofList.values()].flat());
  // A list may refer to a place by the name beside its id, which then stands for that id.
  for (const key of all)
    for (const other of [...key.links]) {
      const primary = primaries.get(other.list);
      if (
        all.has(other) ||
        !primary ||
        !other.isUnique ||
        key.links.some((own) => all.has(own)) ||
        shareIn(key, other) < 0.9
      )
        continue;
      if (
        primaries.get(key.list) === key &&
        (primary.links.length === 0 || !haveLikeHeadings(key, primary)) &&
        !saysName(other.heading)
      )
        continue;
      other.meaning ??= "label";
      key.links.push(primary);
      primary.links.push(key);
    }
  const domains: Field[][] = [];
  const unplaced = new Set(all);
  for (const first of unplaced) {
    const domain = new Set([first]);
    for (const field of domain) {
      unplaced.delete(field);
      for (const other of field.links) if (all.has(other)) domain.add(other);
    }
    domains.push([...domain]);
  }
  for (const field of all) field.links.splice(0, Infinity, ...field.links.filter((other) => all.has(other)));
  return { ofList, domains };
}
