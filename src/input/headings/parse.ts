/**
 * Takes a heading apart into what it speaks of and the unit that it is in. "Fixed cost ($000 per year)" speaks of a
 * fixed cost, which is money, in thousands of dollars, for each year. `rules.ts` says what such facts mean.
 */

import { currencyIn, DISTANCE_UNITS, GOODS_UNITS, MEASURES, PERIODS } from "../../cells/values/units";
import { isNumeral, type OwnTopic, remembered, type Term, termsOf } from "../../cells/values/words";

/** A topic of the heading's own words, which leaves out those after "per", or something that follows from several. */
export type Fact =
  | OwnTopic
  | "money"
  /** It has a length of time as its figures, and not just as the period that they are for. */
  | "duration"
  /** It ends in a word such as "no" or "id". */
  | "code"
  /** It has no word but for money. */
  | "bareCost"
  /** It has no word but for a quantity. */
  | "bareQuantity"
  /** It has no word but for a total or a position. */
  | "bareTotal"
  | "perUnit"
  | "perDistance"
  | "perTrip"
  | "perPeriod"
  /** It is for each lane, order or shipment. */
  | "perUse"
  /** It is for each of something that we do not know, as in "per bushel". */
  | "perOther";

type Measure = (typeof GOODS_UNITS)[number] | (typeof DISTANCE_UNITS)[number];
export type Period = (typeof PERIODS)[number] | "hours";

export interface HeadingUnit {
  readonly currency?: string;
  /** What the figures count, as the tonnes in "Supply (t)". */
  readonly measure?: Measure;
  /** What a figure of 1 stands for: 1,000 under "$000". */
  readonly times: number;
  /** The goods that a figure is for, as the tonnes in "Cost per t". */
  readonly per?: Measure;
  /** How many of them it is for: 1,000 under "per thousand units". */
  readonly perTimes: number;
  readonly period?: Period;
}

export interface Heading {
  readonly facts: ReadonlySet<Fact>;
  readonly unit: HeadingUnit;
  /** The words that are in none of our languages. */
  readonly unknown: readonly string[];
}

const SCALES = { hundreds: 100, thousands: 1000, millions: 1e6 } as const;
const TIME_UNITS = [...PERIODS, "hours", "minutes"] as const;

/** What "per" makes of the word after it. */
const DENOMINATORS: readonly (readonly [Fact, readonly OwnTopic[]])[] = [
  ["perUnit", [...GOODS_UNITS, "product"]],
  ["perDistance", [...DISTANCE_UNITS, "distance"]],
  ["perTrip", ["trip"]],
  ["perPeriod", [...TIME_UNITS, "period"]],
  ["perUse", ["route", "order", "shipped", "transport"]],
];

const MONEY = ["cost", "price", "profit", "revenue", "selling", "extra", "tax"] as const;
/** These speak of money only where nothing else is measured: "Rate" is a cost, and "Demand rate" is not. */
const MONEY_ALONE = ["rate", "freight", "handling"] as const;
// prettier-ignore
const NOT_MONEY = [
  "supply", "stock", "demand", "capacity", "throughput", "time", "leadTime", "size", "emission", "loss", "length",
] as const;

const isAny = (term: Term | undefined, topics: readonly OwnTopic[]): boolean =>
  term !== undefined && term.own.some((topic) => topics.includes(topic));

const firstOf = <T extends OwnTopic>(terms: readonly Term[], topics: readonly T[]): T | undefined =>
  topics.find((topic) => terms.some(({ own }) => own.includes(topic)));

const denominatorOf = (term: Term | undefined): Fact | undefined =>
  DENOMINATORS.find(([, topics]) => isAny(term, topics))?.[0];

const isCurrency = ({ text }: Term): boolean => text.length === 3 && currencyIn(text.toUpperCase()) !== undefined;
const isMultiple = (term: Term): boolean => isNumeral(term.text) || isAny(term, ["hundreds", "thousands", "millions"]);

/** Picks one sense of "min" and "lb", and leaves no unit in a name such as "T1" or "Week 2". */
function inContext(term: Term, earlier: readonly Term[], next: Term | undefined, isBracketed: boolean): Term {
  const only = (...own: OwnTopic[]): Term => ({ ...term, own });
  if (term.text === "min") return earlier.some((other) => isAny(other, ["time", "leadTime"])) ? only("minutes") : term;
  if (term.text === "lb") {
    const isPounds = earlier.some((other) => isAny(other, [...NOT_MONEY, ...MONEY, "per"]));
    return only(isPounds || (isBracketed && earlier.length === 0) ? "lb" : "minimum");
  }
  const isNumbered = next !== undefined && /^[1-9]\d?$/.test(next.text) && !term.own.includes("per");
  if (isNumbered && isAny(term, TIME_UNITS)) return only("period");
  return term.text.length === 1 && next && !isBracketed && isAny(term, MEASURES) ? only() : term;
}

/** Parts the words into the heading's own and those that follow "per" or a slash. */
function split(text: string): { own: Term[]; per: Term[]; hasOther: boolean } {
  const own: Term[] = [];
  const per: Term[] = [];
  let hasOther = false;
  const parts = text.split(/([()[\]/])/);
  for (let part = 0; part < parts.length; part += 2) {
    const mark = parts[part - 1] ?? "";
    const terms = termsOf(parts[part]);
    let isPer = mark === "/";
    terms.forEach((written, at) => {
      const earlier = isPer ? termsOf("per") : own;
      const term = inContext(written, earlier, isPer ? undefined : terms[at + 1], /[([]/.test(mark));
      const following = terms.slice(at + 1).find((other) => !isMultiple(other));
      if (isAny(term, ["per"]) && denominatorOf(term)) per.push(term);
      else if (isAny(term, ["per"]) || (isAny(term, ["by"]) && denominatorOf(following))) {
        isPer = true;
        hasOther ||= following?.own.length === 0;
      } else if (isPer && (denominatorOf(term) || (isMultiple(term) && denominatorOf(following)))) per.push(term);
      else if (!isPer || term.own.length > 0 || !denominatorOf(following)) {
        isPer = false;
        own.push(term);
      }
    });
  }
  return { own, per, hasOther };
}

/** What "000s", "k" or "thousand" multiplies by. "m" is a million only beside a currency. */
function scaleOf(terms: readonly Term[], text: string): number {
  const word = firstOf(terms, ["millions", "thousands", "hundreds"]);
  if (word) return SCALES[word];
  if (/\p{Sc} ?mm?\b|\bm ?\p{Sc}/iu.test(text)) return SCALES.millions;
  const digits = terms.flatMap((term) => (isNumeral(term.text) ? term.text : [])).join("");
  return /^1?000$/.test(digits) ? SCALES.thousands : 1;
}

export const parseHeading = remembered((text): Heading => {
  const { own, per, hasOther } = split(text);
  const facts = new Set<Fact>(own.flatMap((term) => term.own));
  const has = (...wanted: readonly Fact[]): boolean => wanted.some((fact) => facts.has(fact));
  const words = own.filter((term) => !isCurrency(term) && !isMultiple(term) && !isAny(term, ["filler"]));
  const isOnly = (...topics: OwnTopic[]): boolean => words.length > 0 && words.every((term) => isAny(term, topics));
  for (const term of per) if (denominatorOf(term)) facts.add(denominatorOf(term)!);

  const currency = currencyIn(text);
  const hasSign = /\p{Sc}/u.test(text);
  const derived: Partial<Record<Fact, boolean>> = {
    perOther: hasOther,
    money: has(...MONEY) || hasSign || ((has(...MONEY_ALONE) || own.some(isCurrency)) && !has(...NOT_MONEY)),
    // A tax rate is a share of something, unless it is said to be so much for a unit.
    share: text.includes("%") || (has("tax", "discount", "loss") && has("rate") && !currency && !has("perUnit")),
    duration: has("time", "leadTime", ...TIME_UNITS),
    code: isAny(termsOf(text.replace(/[([].*/, "")).at(-1), ["identifier"]),
    bareCost: isOnly("cost", "price", "rate", "freight", "extra", "tax", "handling"),
    bareQuantity:
      has("plan", "unit", "bound") && isOnly("plan", "unit", "bound", "time", ...GOODS_UNITS, ...TIME_UNITS),
    bareTotal: isOnly("total", "position", "latitude", "longitude"),
  };
  for (const [fact, holds] of Object.entries(derived)) if (holds) facts.add(fact as Fact);

  const perCount = Number(per.flatMap((term) => (isNumeral(term.text) ? term.text : [])).join(""));
  const unit: HeadingUnit = {
    currency,
    measure: firstOf(own, [...GOODS_UNITS, ...DISTANCE_UNITS]),
    times: scaleOf(own, text),
    per: firstOf(per, GOODS_UNITS),
    perTimes: perCount || scaleOf(per, ""),
    period: firstOf(per, [...PERIODS, "hours"]),
  };
  return { facts, unit, unknown: words.filter((term) => term.own.length === 0).map((term) => term.text) };
});
