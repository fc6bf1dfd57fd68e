/**
 * Guesses the mapping of a company's lists, from structure first and words second. It never looks at a total.
 *
 * 1. `profile.ts` sees what each column's cells are like, and finds a key that runs across.
 * 2. `keys.ts` links the columns that share names, and picks each list's keys.
 * 3. `kinds.ts` says what those keys name, and leaves out the lists that are something else.
 * 4. `roles.ts` tells plants from customers, and turns each list of routes towards the demand.
 * 5. `heading-keys.ts` finds the products and periods that headings name.
 * 6. `numbers.ts` and `time.ts` give the other columns their meanings and their units.
 *
 * Whatever the user stated stands, and the rest is guessed around it. A sample of a long list's rows is enough.
 */

import type { Diagnostic } from "../../../cells/diagnostic";
import { areaOf, type GridView } from "../../../cells/sheet/grid-view";
import { diagnosticOn, quote } from "../../../cells/values/diagnostics";
import { keyOf } from "../../../cells/values/names";
import { placeMeaning } from "../../headings/questions";
import {
  type ColumnDetails,
  type ColumnSpec,
  type Grouping,
  isSettled,
  type ListSpec,
  type ListSpecs,
  type Question,
} from "../spec";
import { leaveOut, nameOf } from "./ask";
import { findKeysInHeadings, findKeysInSheetNames } from "./heading-keys";
import { findKeys } from "./keys";
import { findZones, leaveOutStrangers, settleByHeadings, settleKinds } from "./kinds";
import { settleNumbers } from "./numbers";
import { type Field, fieldsOf, headingsOf, type List, meaning, openNumbers, profileLists, shareIn } from "./profile";
import { areSamePlaces, isOfRoutes, placesIn, settleDirections, settleRoles, sideOf } from "./roles";
import { convertUnits, findOrderLines, groupDatedRows, havePeriods } from "./time";

export interface Guess {
  readonly lists: ListSpecs;
  /** Questions, and notes on what was assumed. */
  readonly doubts: readonly Diagnostic[];
}

/** Two lists that could each be the demand are a question, and are never added. Parts of one list have the same headings. */
function chooseDemand(lists: readonly List[], doubts: Diagnostic[]): void {
  const statesDemand = (list: List): boolean =>
    placesIn(list).length === 1 &&
    (meaning(list, "demand").length > 0 ||
      openNumbers(list).some(
        ({ heading }) =>
          placeMeaning(heading) === "demand" ||
          ((placeMeaning(heading) === "amount" || list.across) &&
            sideOf(placesIn(list)[0], lists) < 0 &&
            placeMeaning(list.frame.name) !== "shortageCost"),
      ));
  const stating = lists
    .filter(statesDemand)
    .sort((a, b) => +(b.leftOut === false) - +(a.leftOut === false) || +!!a.addsUp - +!!b.addsUp);
  const [first] = stating;
  const differIn = (key: "product" | "period", list: List): boolean =>
    meaning(list, key).some((own) => meaning(first, key).some((other) => shareIn(own, other) === 0)) &&
    headingsOf(list) === headingsOf(first);
  const hasConstantKey = (list: List): boolean => fieldsOf(list).some(({ product, period }) => product ?? period);
  const rivals = stating.filter(
    (list) =>
      list !== first &&
      list.leftOut === undefined &&
      areSamePlaces(placesIn(list)[0], placesIn(first)[0]) &&
      shareIn(placesIn(list)[0], placesIn(first)[0]) > 0 &&
      !(list.addsUp && headingsOf(list) === headingsOf(first)) &&
      !(hasConstantKey(list) && hasConstantKey(first)) &&
      !differIn("period", list) &&
      !differIn("product", list),
  );
  for (const list of rivals) list.leftOut = true;
  if (rivals.length === 0 || first.leftOut === false) return;
  const all = lists.filter((list) => list === first || rivals.includes(list));
  const answers = all.map((list) => {
    const answer = leaveOut(
      all.filter((other) => other !== list),
      nameOf(list),
    );
    return { ...answer, change: { ...answer.change, [list.key]: { leftOut: false } } };
  });
  const message = `Is the demand in ${all.map(nameOf).join(" or in ")}?`;
  doubts.push({ message, area: areaOf(first.frame.body), asks: true, answers } satisfies Question as Diagnostic);
}

/** Distances among one set of places, each pair given once, hold both ways where sites are to be chosen among them. */
function findOneWayDistances(lists: readonly List[]): void {
  const hasSupply = lists.some((list) => !isOfRoutes(list) && meaning(list, "supply", "capacity", "amount").length > 0);
  for (const list of hasSupply ? [] : lists.filter((own) => isOfRoutes(own) && !own.across)) {
    const [from, to] = placesIn(list);
    const count = new Set([...from.values, ...to.values]).size;
    const isTriangle = [count - 1, count + 1].some((other) => 2 * from.cells.rows === count * other);
    if (isTriangle && count > 3 && meaning(list, "distance").length > 0) list.bothWays ??= true;
  }
}

const defined = <T extends object>(record: T): T =>
  Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined)) as T;

const conversionOf = ({ times, per, product, period, carrier, leg }: ColumnDetails): ColumnDetails => ({
  times,
  per,
  product,
  period,
  carrier,
  leg,
});

function columnSpec(field: Field): ColumnSpec {
  const { meaning: own, role, only, by, fillsDown } = field;
  const details: ColumnDetails = defined({ role, ...conversionOf(field), only, by, fillsDown });
  const said = own === "unknown" && only ? "ignored" : (own ?? "unknown");
  return Object.keys(details).length === 0 ? said : { meaning: said, ...details };
}

function specOf({ stated, role, leftOut, holds, layout, addsUp, bothWays, fields, across }: List): ListSpec {
  if (isSettled(stated)) return stated;
  if (leftOut) return defined({ ...stated, role, leftOut, holds, layout });
  const key = across?.key.meaning;
  const isKey = key === "from" || key === "to" || key === "name" || key === "product" || key === "period";
  return defined({
    role,
    leftOut,
    layout,
    addsUp,
    bothWays,
    columns: {
      ...stated.columns,
      ...Object.fromEntries(
        fields.map((field) => [
          Object.keys(stated.columns ?? {}).find((own) => keyOf(own) === keyOf(field.heading)) ?? field.heading,
          columnSpec(field),
        ]),
      ),
    },
    across: isKey
      ? defined({
          ...conversionOf(across!.numbers),
          key,
          meaning: across!.numbers.meaning ?? "unknown",
          role: across!.key.role,
        })
      : undefined,
  });
}

/** `period` is how the user wants dated rows to be grouped. */
export function guessLists(views: readonly GridView[], stated: ListSpecs = {}, period?: Grouping): Guess {
  const all = profileLists(views, stated);
  const doubts: Diagnostic[] = [];
  const inUse = (lists: readonly List[]): List[] => lists.filter(({ leftOut }) => !leftOut);
  const keyed = all.filter((list) => !settleByHeadings(list));
  for (const { fillsDown, stated: said, cells, heading } of keyed.flatMap(({ fields }) => fields))
    if (fillsDown && !said.fillsDown)
      doubts.push(diagnosticOn(cells, `(${quote(heading)}) has blanks, which were read as the name above them.`));
  // A list that the user left out still shows which columns of the others are keys.
  settleKinds(findKeys(keyed), doubts);
  const unasked = doubts.splice(0).filter(({ area }) => inUse(keyed).some(({ frame }) => frame.name === area?.sheet));
  doubts.push(...unasked);
  findZones(keyed);
  leaveOutStrangers(keyed, doubts);
  settleRoles(inUse(keyed));
  settleDirections(inUse(keyed));
  findOrderLines(keyed);
  findKeysInSheetNames(inUse(keyed), doubts);
  chooseDemand(inUse(keyed), doubts);
  findKeysInHeadings(inUse(keyed), period, doubts);
  groupDatedRows(inUse(keyed), period, doubts);
  const lists = inUse(all);
  settleNumbers({ lists, hasPeriods: havePeriods(lists), doubts });
  convertUnits(lists, doubts);
  findOneWayDistances(lists);
  return { lists: Object.fromEntries(all.map((list) => [list.key, specOf(list)])), doubts };
}
