/** Days as exports write them, and the weeks, months and quarters that they fall in. */

import { down, type GridView, perLine } from "../sheet/grid-view";
import { monthOf, periodNames } from "./periods";
import { wordsOf } from "./words";

type Day = readonly [year: number, month: number, day: number];
export type Length = "days" | "weeks" | "months" | "quarters";

const DAY = 86_400_000;

function isoOf([year, month, day]: Day): string {
  const date = new Date(Date.UTC(year < 100 ? 2000 + year : year, month - 1, day));
  return date.getUTCMonth() === month - 1 && year < 2200 ? date.toISOString().slice(0, 10) : "";
}

/** A text's day if days come before months, and if months come first. A time after it is passed over. */
function readingsOf(text: string): readonly [string, string] {
  const date = text.replace(/[ T]\d\d?:\d\d.*$/, "");
  const [, year, month, day = 1] =
    /^(20\d\d)(\d\d)(\d\d)$/.exec(date) ?? /^(\d{4})[-./](\d\d?)(?:[-./](\d\d?))?$/.exec(date) ?? [];
  if (year) return [0, 1].map(() => isoOf([+year, +month, +day])) as [string, string];
  const [, first, second, last] = /^(\d\d?)[-./](\d\d?)[-./](\d{4}|\d\d)$/.exec(date) ?? [];
  if (last) return [isoOf([+last, +second, +first]), isoOf([+last, +first, +second])];
  const named = wordsOf(date).map(monthOf).find(Boolean);
  const numbers = date.match(/\d+/g)?.map(Number) ?? [];
  const iso = named && numbers.length === 2 ? isoOf([numbers[1], named, numbers[0]]) : "";
  return [iso, iso];
}

/**
 * Each row's day as 2027-01-04, or "" where it has none. Whether 04/01/2027 starts with its day is settled for the
 * whole column: by which order reads more rows, and then by which puts them closer together.
 */
export const datesIn = perLine((column): readonly string[] => {
  const texts = periodNames(column);
  const readings = new Map([...new Set(texts)].map((text) => [text, readingsOf(text)]));
  const [dayFirst, monthFirst] = [0, 1].map((order) => {
    const days = [...readings.values()].flatMap((both) => both[order] || []).sort();
    return { count: days.length, span: Date.parse(days.at(-1)!) - Date.parse(days[0]) };
  });
  const order = +(monthFirst.count === dayFirst.count
    ? monthFirst.span < dayFirst.span
    : monthFirst.count > dayFirst.count);
  return down(column, (_, row) => readings.get(texts[row])![order]);
});

export const isDateColumn = (column: GridView): boolean => 2 * datesIn(column).filter(Boolean).length > column.rows;

const timeOf = (name = ""): number => (/^\d{4}-\d\d-\d\d$/.test(name) ? Date.parse(name) : NaN);

/** The length of periods that are named by their first days. */
export function lengthBetween([first, second]: readonly string[]): Length | undefined {
  const days = (timeOf(second) - timeOf(first)) / DAY;
  return days < 7 ? "days" : days < 28 ? "weeks" : days < 89 ? "months" : days >= 89 ? "quarters" : undefined;
}

/** The period that a day falls in, named as `example` is where that is a day. Weeks start on its weekday, or on Monday. */
export function periodOfDate(date: string, length: Length, example?: string): string {
  if (length === "days") return date;
  if (length === "months") return date.slice(0, 7);
  if (length === "quarters") return `${date.slice(0, 4)} Q${Math.ceil(Number(date.slice(5, 7)) / 3)}`;
  const time = Date.parse(date);
  const weekday = Number.isNaN(timeOf(example)) ? 1 : new Date(timeOf(example)).getUTCDay();
  return new Date(time - ((new Date(time).getUTCDay() - weekday + 7) % 7) * DAY).toISOString().slice(0, 10);
}
