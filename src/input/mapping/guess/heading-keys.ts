/**
 * Columns of one quantity whose headings differ in a name, which is then a product or a period:
 *
 *     Customer  Demand Cola  Demand Tonic        Plant  cap_t1  cap_t2  cap_t3
 *
 * Where nothing shows which, they may as well be rivals, as a low and a high forecast are, and that is asked.
 */

import type { Diagnostic } from "../../../cells/diagnostic";
import { keyOf } from "../../../cells/values/names";
import { periodLength } from "../../../cells/values/periods";
import { mentions, termsOf } from "../../../cells/values/words";
import { readHeading } from "../../headings/rules";
import { type ColumnMeaning, holdsData, MEANING_LABELS } from "../meanings";
import type { Answer, Grouping } from "../spec";
import { askAmong, stating } from "./ask";
import { type Field, isNumeric, type List, meaning } from "./profile";
import { isOfRoutes, placesIn } from "./roles";

type Key = "product" | "period";

interface Family {
  readonly fields: Field[];
  /** What each heading has apart from the quantity. */
  readonly words: string[][];
  readonly quantity: ColumnMeaning;
}

const isOfQuantity = (word: string): boolean =>
  !/^[tm]\d*$/i.test(word) &&
  termsOf(word).some(({ own }) => own.length > 0) &&
  !mentions(word, "product", "period", "weeks", "months");

function familiesIn(list: List): Family[] {
  const families = new Map<string, Family>();
  for (const field of list.fields.filter((own) => isNumeric(own) && !own.product && !own.period)) {
    const reading = readHeading(field.heading, isOfRoutes(list) ? "route" : "place");
    const quantity = field.meaning ?? (holdsData(reading.meaning) ? reading.meaning : reading.field);
    const written = field.heading.replace(/[([].*?[)\]]/g, "").replace(/(?<=\p{L}{3})(?=\d)/gu, " ");
    const words = written.split(/[\s_:]+/).filter((word) => /[\p{L}\d]/u.test(word));
    const others = words.filter((word) => !isOfQuantity(word));
    if (!quantity || !holdsData(quantity) || others.length === 0) continue;
    const stem = `${quantity} ${keyOf(words.filter(isOfQuantity).join(" "))}`;
    if (!families.has(stem)) families.set(stem, { fields: [], words: [], quantity });
    families.get(stem)!.fields.push(field);
    families.get(stem)!.words.push(others);
  }
  return [...families.values()].filter(({ fields }) => fields.length > 1);
}

/** The names with and without the words that they all have: "product A" and "A". */
function spellingsOf({ words }: Family): string[][] {
  const isCommon = (word: string): boolean => words.every((own) => own.includes(word));
  const bare = words.map((own) => own.filter((word) => !isCommon(word)));
  return [bare, words]
    .map((all) => all.map((own) => own.join(" ")))
    .filter((names) => new Set(names.filter(Boolean)).size === names.length);
}

const areYears = (names: readonly string[]): boolean => names.every((name) => /^(fy ?)?20\d\d$/i.test(name));

/** What the headings' own words say of the names. */
function keySaidBy({ words }: Family, names: readonly string[]): Key | undefined {
  const texts = words.map((own) => own.join(" "));
  const isCounted = (text: string): boolean =>
    /^[tm] ?\d+$/i.test(text) || (/\d/.test(text) && mentions(text, "period", "weeks", "months"));
  if (!areYears(names) && (periodLength(names) || texts.every(isCounted))) return "period";
  return texts.every((text) => mentions(text, "product")) ? "product" : undefined;
}

function question({ fields, quantity }: Family, names: readonly string[], areNumbers: boolean): Diagnostic {
  const as = (key: Key, label: string, ...more: string[]): Answer => {
    const { flags } = stating(label, fields, quantity);
    const columns = fields.map(({ heading }, at) => [heading, { meaning: quantity, [key]: names[at] }]);
    return {
      label,
      change: { [fields[0].list.key]: { columns: Object.fromEntries(columns) } },
      flags: [...flags, ...more],
    };
  };
  const noun = MEANING_LABELS[quantity].toLowerCase();
  return askAmong(fields, `could each be the ${noun}. Are they all used?`, [
    ...(areYears(names) ? [as("period", "Each is a period")] : [as("product", "Each is a product")]),
    ...(areNumbers && !areYears(names) ? [as("period", "Each is a period", "--period", "month")] : []),
  ]);
}

/** `chosen` is how the user wants periods to be grouped, which also says that numbered columns are periods. */
export function findKeysInHeadings(lists: readonly List[], chosen: Grouping | undefined, doubts: Diagnostic[]): void {
  const known = (key: Key): Set<string> =>
    new Set(
      lists.flatMap((list) => [
        ...meaning(list, key).flatMap(({ values }) => [...values]),
        ...list.fields.flatMap((field) => (field[key] === undefined ? [] : keyOf(field[key]))),
      ]),
    );
  const families = lists
    .filter((list) => placesIn(list).length > 0 && !list.across)
    .flatMap(familiesIn)
    // The demand's headings may name the products for all the rest.
    .sort((a, b) => +(b.quantity === "demand") - +(a.quantity === "demand"));
  for (const family of families) {
    const { fields, quantity } = family;
    const spellings = spellingsOf(family);
    if (spellings.length === 0) continue;
    const [bare] = spellings;
    const [match] = (["product", "period"] as const).flatMap((key) => {
      const others = known(key);
      return spellings.filter((own) => own.every((name) => others.has(keyOf(name)))).map((names) => ({ key, names }));
    });
    const areNumbers = bare.every((name) => /^\D{0,2}\d+$/.test(name));
    const isStated = quantity === "demand" && fields.every(({ stated }) => stated.meaning);
    const statedKey = areYears(bare) || (areNumbers && chosen) ? "period" : "product";
    const key = match?.key ?? keySaidBy(family, bare) ?? (isStated ? statedKey : undefined);
    if (key && meaning(fields[0].list, key).length === 0)
      fields.forEach((field, at) => (field[key] = (match?.names ?? bare)[at]));
    else if (quantity === "demand") doubts.push(question(family, bare, areNumbers));
  }
}
