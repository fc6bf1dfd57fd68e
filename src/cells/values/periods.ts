/** Periods as people write them: dates, `2027-01`, `Jan`, `W05`, `Q1` or numbers. */

import { down, type GridView, textAt, valueAt } from "../sheet/grid-view";
import { wordsOf } from "./words";

/** Numbers in this range are Excel's dates from 1954 to 2119. No list counts its periods so high. */
const DATES = { first: 20_000, last: 80_000 };
const DAY = 86_400_000;
const EXCEL_EPOCH = Date.UTC(1899, 11, 30);

/** The name of the period in each row. A date is written as 2027-01-04, or as 2027-01 where all are the first of a month. */
export function periodNames(column: GridView): string[] {
  const dates = down(column, valueAt).map((cell) =>
    typeof cell === "number" && cell >= DATES.first && cell <= DATES.last
      ? new Date(EXCEL_EPOCH + Math.floor(cell) * DAY).toISOString().slice(0, 10)
      : "",
  );
  const areMonths = dates.every((date) => date === "" || date.endsWith("-01"));
  return dates.map((date, row) => (areMonths ? date.slice(0, 7) : date) || textAt(column, row));
}

const LOCALES = ["en", "de", "fr", "es", "pt", "it", "nl", "pl", "sv", "da", "nb", "ru", "tr", "id"];

/** Those of "Week" and of the German "KW". */
const WEEK_INITIALS = ["w", "k"];

let monthNames: string[][] | undefined;

/** From 1 to 12 for a month's name, or its first three letters or more, in any of our languages. Otherwise 0. */
export function monthOf(word: string): number {
  if (word.length < 3 || /^\d/.test(word)) return 0;
  monthNames ??= LOCALES.map((locale) => {
    const format = new Intl.DateTimeFormat(locale, { month: "long", timeZone: "UTC" });
    return Array.from({ length: 12 }, (_, month) => wordsOf(format.format(Date.UTC(2000, month)))[0]);
  });
  return monthNames.map((names) => names.findIndex((name) => name.startsWith(word)) + 1).find(Boolean) ?? 0;
}

const namesMonth = (name: string): boolean => wordsOf(name).some(monthOf);

/** How long some periods are, where their names show it. */
export function periodLength(names: readonly string[]): "weeks" | "months" | "quarters" | undefined {
  const parts = [...new Set(names)].filter(Boolean).map((name) => ({ name, ...partsOf(name) }));
  if (parts.length === 0 || parts.some(({ numbers }) => numbers.length !== 1)) return undefined;
  if (parts.every(({ initials }) => WEEK_INITIALS.includes(initials))) return "weeks";
  if (parts.every(({ initials }) => initials === "q")) return "quarters";
  const isMonth = ({ name, year, numbers, initials }: (typeof parts)[number]): boolean =>
    namesMonth(name) || (year !== undefined && initials === "" && numbers[0] <= 12);
  return parts.every(isMonth) ? "months" : undefined;
}

interface Parts {
  /** Its last two digits. */
  readonly year: number | undefined;
  /** The other numbers as they are written, after that of a month's name. */
  readonly numbers: readonly number[];
  /** The initials of the other words, such as the "w" of "W05" and of "Week 5". */
  readonly initials: string;
}

function partsOf(name: string): Parts {
  const words = wordsOf(name);
  const month = words.map(monthOf).find(Boolean);
  const initials = words.flatMap((word) => (/^\d/.test(word) || monthOf(word) ? [] : word[0])).join("");
  const digits = words.flatMap(
    (word) => /^(20\d\d)(\d\d)(\d\d)?$/.exec(word)?.slice(1).filter(Boolean) ?? word.match(/^\d+$/) ?? [],
  );
  // "Jan 27", "Q1 27" and "4/1/27" end in a short year.
  const endsInYear = digits.at(-1)?.length === 2 && digits.length === (month ? 1 : initials ? 2 : 3);
  const long = digits.findIndex(({ length }) => length === 4);
  const at = long < 0 && endsInYear && !/^\d/.test(month ? name : "") ? digits.length - 1 : long;
  const numbers = digits.filter((_, index) => index !== at).map(Number);
  return {
    year: at < 0 ? undefined : Number(digits[at]) % 100,
    numbers: month ? [month, ...numbers] : numbers,
    initials,
  };
}

/** In 04/01/2027 the day comes first, unless the second numbers are past 12, or are all 1 while the first ones vary. */
function withMonthsFirst(names: readonly string[], parts: readonly Parts[]): Parts[] {
  const isWritten = (at: number): boolean => /^\d\d?[./-]\d\d?[./-]\d+$/.test(names[at]);
  const dates = parts.filter((_, at) => isWritten(at)).map(({ numbers }) => numbers);
  const isMonthFirst =
    dates.some(([, second]) => second > 12) || dates.every(([first, second]) => first <= 12 && second === 1);
  return parts.map((own, at) =>
    isWritten(at) && !isMonthFirst ? { ...own, numbers: [own.numbers[1], own.numbers[0]] } : own,
  );
}

/**
 * Sorts periods into the calendar's order, and groups the spellings of each, such as "Jan" and "January". Names that
 * no calendar has, such as "Peak", keep the order given. Months or weeks without a year start after the longest gap
 * between them, so that November, December and January stay in that order. Twelve months start at January, unless
 * they are given in order from another.
 */
export function inCalendarOrder(names: readonly string[]): string[][] {
  const parts = withMonthsFirst(names, names.map(partsOf));
  const isDated = ({ year, numbers, initials }: Parts): boolean =>
    (year !== undefined || numbers.length > 0) && numbers.length <= 2 && initials === parts[0].initials;
  if (names.length === 0 || !parts.every(isDated)) return names.map((name) => [name]);
  const spellings = new Map<number, string[]>();
  parts.forEach(({ year = 0, numbers: [first = 0, second = 1] }, at) => {
    const time = year * 1000 + first + (second - 1) / 1000;
    spellings.set(time, [...(spellings.get(time) ?? []), names[at]]);
  });
  const given = [...spellings.keys()];
  const times = [...given].sort((a, b) => a - b);
  const isWeeks = WEEK_INITIALS.includes(parts[0].initials);
  const cycle = parts.some(({ year }) => year !== undefined) ? 0 : names.every(namesMonth) ? 12 : isWeeks ? 52 : 0;
  const gaps = times.map((time, at) => time - (at > 0 ? times[at - 1] : times.at(-1)! - cycle));
  const from = (start: number): number[] => [...times.slice(start), ...times.slice(0, start)];
  const longest = gaps.reduce((most, gap) => Math.max(most, gap));
  const givenStart = times.indexOf(given[0]);
  const isInOrder = gaps[givenStart] === longest && from(givenStart).every((time, at) => time === given[at]);
  return from(cycle === 0 ? 0 : isInOrder ? givenStart : gaps.indexOf(longest)).map((time) => spellings.get(time)!);
}
