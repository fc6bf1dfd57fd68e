/**
 * Columns of one quantity whose headings or sheets differ in a name, which is then a product, a period or a carrier:
 *
 *     Customer  Demand Cola  Demand Tonic        Plant  cap_t1  cap_t2  cap_t3
 *
 * Where nothing shows which, they may as well be rivals, as a low and a high forecast are, and that is asked.
 */

import type { Diagnostic } from "../../../cells/diagnostic";
import { diagnosticOn, quote } from "../../../cells/values/diagnostics";
import { keyOf } from "../../../cells/values/names";
import { periodLength } from "../../../cells/values/periods";
import { mentions, saysOnly, termsOf } from "../../../cells/values/words";
import { readHeading } from "../../headings/rules";
import { type ColumnMeaning, holdsData, MEANING_LABELS } from "../meanings";
import type { Answer, Grouping } from "../spec";
import { askAmong, stating } from "./ask";
import { type Field, fieldsOf, headingsOf, isNumeric, type List, meaning, openNumbers } from "./profile";
import { areSamePlaces, isOfRoutes, placesIn } from "./roles";

type Key = "product" | "period" | "carrier";

interface Family {
  readonly fields: Field[];
  /** What each heading has apart from the quantity. */
  readonly words: string[][];
  readonly quantity: ColumnMeaning;
}

const wordsIn = (text: string): string[] =>
  text
    .replace(/[([].*?[)\]]/g, "")
    .replace(/(?<=\p{L}{3})(?=\d)/gu, " ")
    .split(/[\s_:]+/)
    .filter((word) => /[\p{L}\d]/u.test(word));

const isOfQuantity = (word: string): boolean =>
  !/^[tm]\d*$/i.test(word) &&
  termsOf(word).some(({ own }) => own.length > 0) &&
  !mentions(word, "product", "period", "weeks", "months", "mode");

function familiesIn(list: List): Family[] {
  const families = new Map<string, Family>();
  for (const field of list.fields.filter((own) => isNumeric(own) && !own.product && !own.period)) {
    const reading = readHeading(field.heading, isOfRoutes(list) ? "route" : "place");
    const quantity = field.meaning ?? (holdsData(reading.meaning) ? reading.meaning : reading.field);
    const words = wordsIn(field.heading);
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
function spellingsOf(words: readonly string[][]): string[][] {
  const isCommon = (word: string): boolean => words.every((own) => own.includes(word));
  const bare = words.map((own) => own.filter((word) => !isCommon(word)));
  return [bare, words]
    .map((all) => all.map((own) => own.join(" ")))
    .filter((names) => new Set(names.filter(Boolean)).size === names.length);
}

const areYears = (names: readonly string[]): boolean => names.every((name) => /^(fy ?)?20\d\d$/i.test(name));

/** What the headings' own words say of the names. */
function keySaidBy(words: readonly string[][], names: readonly string[]): Key | undefined {
  const texts = words.map((own) => own.join(" "));
  const isCounted = (text: string): boolean =>
    /^[tm] ?\d+$/i.test(text) || (/\d/.test(text) && mentions(text, "period", "weeks", "months"));
  if (!areYears(names) && (periodLength(names) || texts.every(isCounted))) return "period";
  if (names.every((name) => saysOnly(name, "mode"))) return "carrier";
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

/** The key that some names are of, by their own words or because other lists have them all. */
function keyNamedBy(words: readonly string[][], lists: readonly List[]): { key: Key; names: string[] } | undefined {
  const spellings = spellingsOf(words);
  for (const key of ["product", "period"] as const) {
    const known = new Set(
      lists.flatMap((list) => [
        ...meaning(list, key).flatMap(({ values }) => [...values]),
        ...fieldsOf(list).flatMap((field) => (field[key] === undefined ? [] : keyOf(field[key]))),
      ]),
    );
    const names = spellings.find((own) => own.every((name) => known.has(keyOf(name))));
    if (names) return { key, names };
  }
  const key = spellings.length > 0 ? keySaidBy(words, spellings[0]) : undefined;
  return key && { key, names: spellings[0] };
}

/** `chosen` is how the user wants periods to be grouped, which also says that numbered columns are periods. */
export function findKeysInHeadings(lists: readonly List[], chosen: Grouping | undefined, doubts: Diagnostic[]): void {
  const families = lists
    .filter((list) => placesIn(list).length > 0 && !list.across)
    .flatMap(familiesIn)
    // The demand's headings may name the products for all the rest.
    .sort((a, b) => +(b.quantity === "demand") - +(a.quantity === "demand"));
  for (const family of families) {
    const { fields, words, quantity } = family;
    const [{ list, cells }] = fields;
    const [bare] = spellingsOf(words);
    if (!bare) continue;
    const areNumbers = bare.every((name) => /^\D{0,2}\d+$/.test(name));
    const isStated = quantity === "demand" && fields.every(({ stated }) => stated.meaning);
    const statedKey = areYears(bare) || (areNumbers && chosen) ? "period" : "product";
    const { key, names } = keyNamedBy(words, lists) ?? { key: isStated ? statedKey : undefined, names: bare };
    if (key && meaning(list, key).length === 0 && (key !== "carrier" || isOfRoutes(list))) {
      fields.forEach((field, at) => (field[key] = names[at]));
      if (key === "carrier" && quantity === "cost")
        doubts.push(
          diagnosticOn(
            cells,
            `starts the costs of ${names.map(quote).join(" and ")}, which were read as parallel routes.`,
          ),
        );
    } else if (quantity === "demand") doubts.push(question(family, bare, areNumbers));
  }
}

/** Lists with the same headings and places are one list, and their sheets' names may be its products or periods. */
export function findKeysInSheetNames(lists: readonly List[], doubts: Diagnostic[]): void {
  const candidates = lists.filter((list) => placesIn(list).length > 0 && !list.addsUp && !list.sharesSheet);
  const stemOf = (list: List): string =>
    `${headingsOf(list)} ${keyOf(wordsIn(list.frame.name).filter(isOfQuantity).join(" "))}`;
  for (const stem of new Set(candidates.map(stemOf))) {
    const parts = candidates.filter((list) => stemOf(list) === stem);
    const isPart = (list: List): boolean =>
      placesIn(list).every((key, at) => areSamePlaces(key, placesIn(parts[0])[at]));
    const words = parts.map(({ frame }) => wordsIn(frame.name).filter((word) => !isOfQuantity(word)));
    const named = parts.length > 1 && parts.slice(1).every(isPart) ? keyNamedBy(words, lists) : undefined;
    if (!named || named.key === "carrier" || meaning(parts[0], named.key).length > 0) continue;
    const { key, names } = named;
    parts.forEach((list, at) => openNumbers(list).forEach((field) => (field[key] ??= names[at])));
    doubts.push(
      diagnosticOn(
        parts[0].frame.body,
        `was read as the ${key} ${quote(names[0])}, and each sheet like it as the one in its name.`,
      ),
    );
  }
}
