/** Which rows of a list a filter keeps, and how dated rows become periods. */

import { down, type GridView, textAt } from "../../cells/sheet/grid-view";
import { datesIn, periodOfDate } from "../../cells/values/dates";
import { keyOf } from "../../cells/values/names";
import { inCalendarOrder, periodNames } from "../../cells/values/periods";
import { withValues } from "./frame";
import type { Grouping } from "./spec";

const isIsoStart = (text: string): boolean => /^\d{4}(-\d\d){0,2}$/.test(text);

/** The texts of a column that some values or FIRST..LAST ranges take in. "2027-01" takes in each day of that month. */
export function textsKept(cells: GridView, wanted: readonly string[]): string[] {
  const dates = datesIn(cells);
  const dateOf = new Map(down(cells, textAt).map((text, row) => [text, dates[row]]));
  const texts = [...dateOf.keys()];
  return wanted.flatMap((value) => {
    const [first, last = first] = value.split("..").map((end) => end.trim());
    const same = texts.filter((text) => keyOf(text) === keyOf(value));
    if (same.length > 0) return same;
    const ends = [first, last].filter(Boolean);
    if (ends.every(isIsoStart) && dates.some(Boolean))
      return texts.filter((text) => {
        const date = dateOf.get(text)!;
        return date !== "" && date >= first && date.slice(0, last.length) <= last;
      });
    const filled = texts.filter(Boolean);
    if (ends.every((end) => Number.isFinite(+end)))
      return filled.filter((text) => +text >= +(first || -Infinity) && +text <= +(last || Infinity));
    const order = inCalendarOrder([...new Set([...filled, ...ends])]).map((spellings) => spellings.map(keyOf));
    const rank = (text: string): number => order.findIndex((spellings) => spellings.includes(keyOf(text)));
    return filled.filter((text) => (!first || rank(text) >= rank(first)) && (!last || rank(text) <= rank(last)));
  });
}

/** A column of dates with each one's period in its place. `example` is a period as another list names it. */
export function grouped(cells: GridView, by: Exclude<Grouping, "all">, example?: string): GridView {
  const dates = datesIn(cells);
  const periods = new Map([...new Set(dates)].map((date) => [date, date && periodOfDate(date, `${by}s`, example)]));
  // Periods that are named without a year, such as "Jan", can only be matched without it.
  const isYearless = by !== "week" && example !== undefined && !/\d\d/.test(example);
  const month = new Intl.DateTimeFormat("en", { month: "short", timeZone: "UTC" });
  if (isYearless)
    for (const [date, period] of periods)
      if (date) periods.set(date, by === "month" ? month.format(Date.parse(date)) : period.slice(-2));
  const written = dates.includes("") ? periodNames(cells) : [];
  return withValues(cells, (row) => periods.get(dates[row]) || written[row]);
}
