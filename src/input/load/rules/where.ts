/** The conditions of a rule, such as "Mode = Rail, Barge and Transit days > 3", or "Carrier = Incumbent". */

import { quote } from "../../../cells/values/diagnostics";
import { parseNumber } from "../../../cells/values/numbers";
import { joined, listOf } from "../../../core/phrases";
import { isPhrase } from "../../headings/rule-list";
import { placeKey } from "../../mapping/names";
import type { Key, Keys } from "./keys";

/** What is wrong with one part of a rule, as the rest of a sentence that starts with its cell. */
export class RuleSlip extends Error {}

export interface Condition {
  readonly key: Key;
  readonly words: string;
  /** Whether it holds, for each of the key's `texts`. */
  readonly holds: readonly boolean[];
}

const MOST_KEYS_NAMED = 30;

export const keysText = (keys: readonly Key[]): string =>
  joined(
    keys.slice(0, MOST_KEYS_NAMED).map(({ name }) => quote(name)),
    "and",
  );

export function keyNamed(text: string, keys: Keys): Key {
  const key = keys.find(text);
  if (key?.ends)
    throw new RuleSlip(
      `names ${quote(text)}, which both ends of a route have. Write ${key.ends.map(quote).join(" or ")}.`,
    );
  if (key) return keys.use(key);
  if (placeKey(text) === "today")
    throw new RuleSlip('names "Today", which needs a baseline. Say where the past shipments are.');
  throw new RuleSlip(
    `names ${quote(text)}, which is no column of the problem. The columns are ${keysText(keys.offered)}.`,
  );
}

/** Parts a text at its commas and semicolons, and at a word such as "and". A part that `isWhole` is never parted. */
export function partsOf(text: string, word: "and" | "or", isWhole: (part: string) => boolean): string[] {
  const pieces = text.split(/(\s*[,;|\n]\s*|\s+)/);
  const isBreak = (at: number): boolean => (at % 2 === 1 ? /\S|\n/.test(pieces[at]) : isPhrase(pieces[at], word));
  const ends = [...pieces.keys()].filter(isBreak).concat(pieces.length);
  const parts: string[] = [];
  for (let start = 0; start < pieces.length;) {
    const upTo = (end: number): string => pieces.slice(start, end).join("").trim();
    const later = ends.filter((end) => end >= start);
    const end =
      later
        .slice(0, LONGEST_NAME)
        .reverse()
        .find((own) => isWhole(upTo(own))) ?? later[0];
    parts.push(upTo(end));
    start = end + 1;
  }
  return parts.filter(Boolean);
}

/** A name has at most this many commas and conjunctions in it. */
const LONGEST_NAME = 6;

const COMPARISONS = {
  "=": (a: number, b: number) => a === b,
  "<>": (a: number, b: number) => a !== b,
  "<": (a: number, b: number) => a < b,
  "<=": (a: number, b: number) => a <= b,
  ">": (a: number, b: number) => a > b,
  ">=": (a: number, b: number) => a >= b,
};
type Sign = keyof typeof COMPARISONS;
const OTHER_SIGNS: Readonly<Record<string, Sign>> = {
  "==": "=",
  ":": "=",
  "!=": "<>",
  "≠": "<>",
  "≤": "<=",
  "≥": ">=",
  "=<": "<=",
  "=>": ">=",
};
const SIGN_WORDS: Readonly<Record<Sign, string>> = {
  "=": "is",
  "<>": "is not",
  "<": "is below",
  "<=": "is at most",
  ">": "is above",
  ">=": "is at least",
};

/** The two sides of a comparison, which is a sign or a phrase such as "is not". */
function sidesOf(text: string, keys: Keys): [string, Sign, string] | undefined {
  const [, left, sign, right] = /^([^<>=!≠≤≥:]+)(<>|[<>=!]=|=[<>]|[<>=≠≤≥:])(.*)$/s.exec(text) ?? [];
  if (sign) return [left.trim(), OTHER_SIGNS[sign] ?? sign, right.trim()];
  const words = text.split(" ");
  for (let at = 1; at < words.length; at++) {
    for (const [size, topic] of [
      [2, "isNot"],
      [1, "isNot"],
      [1, "is"],
    ] as const) {
      if (isPhrase(words.slice(at, at + size).join(" "), topic) && keys.find(words.slice(0, at).join(" ")))
        return [words.slice(0, at).join(" "), topic === "is" ? "=" : "<>", words.slice(at + size).join(" ")];
    }
  }
  return undefined;
}

const unquoted = (text: string): string => text.replace(/^["'“„(](.*)["'”“)]$/, "$1");

function conditionOf(text: string, keys: Keys): Condition {
  const sides = sidesOf(text, keys);
  if (!sides?.[2])
    throw new RuleSlip(
      `has ${quote(text)}, which compares nothing. Write a column, a sign and a value, as in "Mode = Rail".`,
    );
  const [left, sign, right] = sides;
  const key = keyNamed(left, keys);
  const texts = key.texts();
  const known = new Map(
    [...new Set(texts)].flatMap((value) => (value === undefined ? [] : [[placeKey(value), value] as const])),
  );
  const valueNamed = (name: string): string | undefined =>
    known.get(placeKey(name)) ?? known.get(placeKey(unquoted(name)));
  const said = (what: string, holds: boolean[]): Condition => ({
    key,
    words: `${key.name} ${SIGN_WORDS[sign]} ${what}`,
    holds,
  });
  const isEquality = sign === "=" || sign === "<>";
  const compared = (a: number | undefined, b: number | undefined): boolean =>
    a !== undefined && b !== undefined && COMPARISONS[sign](a, b);

  // A value comes before a column of the same name.
  const other = valueNamed(right) === undefined && keys.find(right) ? keyNamed(right, keys) : undefined;
  if (other) {
    if (key.varies ?? other.varies)
      throw new RuleSlip("compares a product or a period with a column. Name the products or the periods.");
    const others = other.numbers?.();
    if (key.numbers && others)
      return said(
        other.name,
        key.numbers().map((number, at) => compared(number, others[at])),
      );
    const names = other.texts();
    const isSame = (name: string | undefined, at: number): boolean =>
      name !== undefined && placeKey(name) === placeKey(names[at] ?? "");
    if (isEquality)
      return said(
        other.name,
        texts.map((name, at) => isSame(name, at) === (sign === "=")),
      );
  }
  if (!isEquality) {
    const number = parseNumber(right);
    const limit = number && (Number.isNaN(number["."]) ? number[","] : number["."]);
    if (!key.numbers || limit === null)
      throw new RuleSlip(`has ${quote(text)}, and only numbers can be compared with ${sign}. Use = or <>.`);
    return said(
      String(limit),
      key.numbers().map((value) => compared(value, limit)),
    );
  }
  const values = partsOf(
    valueNamed(right) ? right : right.replace(/^\((.*)\)$/, "$1"),
    "or",
    (part) => valueNamed(part) !== undefined,
  ).map((name) => {
    const value = valueNamed(name);
    if (value !== undefined) return value;
    throw new RuleSlip(
      `names ${quote(name)}, which no route has as its ${key.name}. The values are ${listOf([...known.values()], quote)}.`,
    );
  });
  return said(
    joined(values, "or"),
    texts.map((value) => values.includes(value!) === (sign === "=")),
  );
}

/** All of them must hold. A comma or an "and" starts another only where a comparison follows it. */
export function conditionsIn(text: string, keys: Keys): Condition[] {
  const pieces = text.split(/(\s*[,;\n]\s*|\s+)/);
  const isBreak = (at: number): boolean =>
    at % 2 === 1 ? /\S|\n/.test(pieces[at]) : isPhrase(pieces[at], "and") || pieces[at] === "&";
  const breaks = [...pieces.keys()].filter(isBreak);
  const starts = breaks.filter((at, next) =>
    sidesOf(
      pieces
        .slice(at + 1, breaks[next + 1])
        .join("")
        .trim(),
      keys,
    ),
  );
  return [-1, ...starts].map((start, at) =>
    conditionOf(
      pieces
        .slice(start + 1, starts[at])
        .join("")
        .replace(/^\s+|[\s,;]+$/g, ""),
      keys,
    ),
  );
}
