/** Looks up the words of a text in all our languages at once. Words only settle what structure leaves open. */

import { LANGUAGES } from "../languages";
import { NOTATION } from "../languages/notation";
import type { Topic as LanguageTopic } from "../languages/topics";

/** The topics that a word itself can have. */
export type OwnTopic = LanguageTopic | keyof typeof NOTATION;

/** The narrower topics that each of these takes in. */
const NARROWER = {
  supply: ["stock"],
  capacity: ["maximum"],
  cost: ["price", "rate", "freight", "profit", "distance"],
  freight: ["transport"],
  extra: ["tax", "handling"],
  revenue: ["selling", "profit"],
  fixed: ["facility"],
  shortage: ["penalty"],
  buying: ["production", "vendor"],
  actual: ["leftover"],
  time: ["leadTime", "minutes", "hours", "days"],
  position: ["latitude", "longitude"],
  identifier: ["position", "latitude", "longitude", "date", "years"],
  /** Anything that is paid on top of the freight, or taken off it. */
  charge: ["extra", "tax", "handling", "discount", "penalty", "fixed", "holding"],
  /** What a place pays for on each unit. */
  making: ["production", "buying", "handling", "operating", "holding", "throughput", "units"],
  /** What a plan says of a route or a place. */
  result: ["outcome", "choice", "route"],
} as const satisfies Record<string, readonly OwnTopic[]>;

export type Topic = OwnTopic | keyof typeof NARROWER;

/** A word, a number or a known phrase. */
export interface Term {
  readonly text: string;
  readonly own: readonly OwnTopic[];
  /** Its own topics, and those that take them in. */
  readonly topics: readonly Topic[];
}

const LONGEST_CAPTION = 120;
const LONGEST_PHRASE = 4;

const withoutAccents = (text: string): string => text.normalize("NFKD").replace(/\p{M}/gu, "").replaceAll("ı", "i");

/** The words and numbers of a text, in lower case and without accents: `DCUnitCost_2` gives dc, unit, cost and 2. */
export function wordsOf(text: string): string[] {
  // Most labels are ASCII, for which the patterns are far quicker to compile and to run.
  const [plain, humps, words] = /[^ -~]/.test(text)
    ? [withoutAccents(text), /\p{Ll}(?=\p{Lu})|\p{Lu}(?=\p{Lu}\p{Ll}{2})/gu, /\p{L}+|\d+/gu]
    : [text, /[a-z](?=[A-Z])|[A-Z](?=[A-Z][a-z]{2})/g, /[a-z]+|\d+/g];
  return plain.replace(humps, "$& ").toLowerCase().match(words) ?? [];
}

const VOCABULARIES: readonly Partial<Record<OwnTopic, string>>[] = [...Object.values(LANGUAGES), NOTATION];

/** Every entry, by how it is looked up. A phrase is kept without its gaps, so that "leadtime" is found too. */
class Lexicon {
  private readonly words = new Map<string, OwnTopic[]>();
  private readonly beginnings = new Map<string, OwnTopic[]>();
  private readonly patterns: { readonly parts: readonly string[]; readonly topics: readonly OwnTopic[] }[] = [];
  readonly phrases = new Set<string>();
  readonly firstWords = new Set<string>();

  constructor() {
    for (const vocabulary of VOCABULARIES) {
      for (const [topic, entries] of Object.entries(vocabulary) as [OwnTopic, string][]) {
        const plain = /[^ -~]/.test(entries) ? withoutAccents(entries) : entries;
        for (const entry of plain.match(/\S+/g) ?? []) {
          if (entry.startsWith("/")) this.add(entry.slice(1), [topic, "per"]);
          else this.add(entry, [topic]);
        }
      }
    }
  }

  private add(entry: string, topics: OwnTopic[]): void {
    const key = entry.replaceAll("_", "");
    const parts = key.split("*");
    if (key !== entry) {
      this.phrases.add(key);
      this.firstWords.add(entry.split("_")[0]);
    }
    const map = parts.length === 1 ? this.words : parts.length === 2 && parts[1] === "" ? this.beginnings : undefined;
    if (map) map.set(parts[0], [...(map.get(parts[0]) ?? []), ...topics]);
    else this.patterns.push({ parts, topics });
  }

  topicsOf(word: string): OwnTopic[] {
    const found = [...(this.words.get(word) ?? [])];
    if (this.phrases.has(word)) return found;
    for (let end = 3; end <= word.length; end++) found.push(...(this.beginnings.get(word.slice(0, end)) ?? []));
    for (const { parts, topics } of this.patterns) {
      if (word.includes(parts[1]) && word.startsWith(parts[0]) && word.endsWith(parts.at(-1)!)) found.push(...topics);
    }
    return found;
  }
}

let lexicon: Lexicon | undefined;

/** The same few texts come up over and over, so what is known of them is kept, until there are this many. */
const MOST_KEPT = 50_000;

export function remembered<T extends object>(work: (text: string) => T): (text: string) => T {
  const kept = new Map<string, T>();
  return (text) => {
    let result = kept.get(text);
    if (!result) {
      if (kept.size >= MOST_KEPT) kept.clear();
      kept.set(text, (result = work(text)));
    }
    return result;
  };
}

const BROADER = Object.entries(NARROWER) as [Topic, readonly OwnTopic[]][];
const NONE: readonly OwnTopic[] = [];
const LAST_DIGIT = "9".charCodeAt(0);

const termOf = remembered((text): Term => {
  const own = lexicon!.topicsOf(text);
  const broader = BROADER.filter(([, narrower]) => own.some((topic) => narrower.includes(topic)));
  return { text, own, topics: [...own, ...broader.map(([topic]) => topic)] };
});

export const isNumeral = (word: string): boolean => word.charCodeAt(0) <= LAST_DIGIT;

/** The terms of a text in order. The longest phrase wins. */
export const termsOf = remembered((text): readonly Term[] => {
  const { firstWords, phrases } = (lexicon ??= new Lexicon());
  const words = wordsOf(text.slice(0, LONGEST_CAPTION));
  const terms: Term[] = [];
  for (let at = 0; at < words.length; at++) {
    let length = firstWords.has(words[at]) ? Math.min(LONGEST_PHRASE, words.length - at) : 1;
    while (length > 1 && !phrases.has(words.slice(at, at + length).join(""))) length--;
    const word = length > 1 ? words.slice(at, at + length).join("") : words[at];
    terms.push(isNumeral(word) ? { text: word, own: NONE, topics: NONE } : termOf(word));
    at += length - 1;
  }
  return terms;
});

export const isOn = (term: Term, ...topics: Topic[]): boolean => term.topics.some((topic) => topics.includes(topic));

/** Whether any word of the text is on one of the topics. */
export const mentions = (text: string, ...topics: Topic[]): boolean =>
  termsOf(text).some((term) => term.topics.length > 0 && isOn(term, ...topics));

/** Whether every word is on one of the topics, which tells a heading (`Plant`, `From \ To`) from a name (`Plant 1`). */
export const saysOnly = (text: string, ...topics: Topic[]): boolean =>
  termsOf(text).every((term) => isOn(term, ...topics));

/** Whether a text speaks of money that is paid or earned on what is shipped. */
export const isAboutMoney = (text: string): boolean => mentions(text, "cost", "charge", "revenue");

export const isAboutLimits = (text: string): boolean => mentions(text, "capacity", "minimum", "budget");

/** Whether a text heads something that was worked out from a plan. */
export const isAboutResults = (text: string): boolean =>
  mentions(text, "total", "subtotal", "actual", "outcome", "objective", "maximise", "minimise", "net") ||
  /\((min|max)\)/i.test(text);

/** The topics that head a line of supply or demand. */
export const AMOUNTS = ["supply", "demand", "capacity"] as const;

const SUMMARIES = [...AMOUNTS, "total", "actual"] as const;
const IN_SUMMARIES = [
  "minimum",
  "minimise",
  "maximise",
  "cost",
  "plan",
  "unit",
  "source",
  "destination",
  "place",
  "filler",
] as const;

/** Whether a label heads a line of totals, supplies or demands, and so names no place. */
export const isSummary = (label: string): boolean =>
  mentions(label, ...SUMMARIES) &&
  !isOn(termsOf(label).at(-1)!, "filler") &&
  saysOnly(label.replace(/\(.*\)|\[.*\]/g, ""), ...SUMMARIES, ...IN_SUMMARIES);
