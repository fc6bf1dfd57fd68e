/** Groups the dates of past shipments into periods as long as the plan's, and pairs each with one of the plan's. */

import { down, type GridView, textAt } from "../../../cells/sheet/grid-view";
import { datesIn, lengthBetween, periodOfDate } from "../../../cells/values/dates";
import { inCalendarOrder, periodLength, periodNames } from "../../../cells/values/periods";
import type { PastPeriod } from "../../../core/baseline/restate";

export interface PastPeriods {
  /** For each row, the name of its period, or "" where it has none. */
  readonly names: readonly string[];
  readonly periods: readonly PastPeriod[];
}

/** The first and the last date in a column, or its periods as they are written. */
export function spanOf(column: GridView): string | undefined {
  const dates = datesIn(column).filter(Boolean).sort();
  const names = dates.length > 0 ? dates : inCalendarOrder([...new Set(down(column, textAt))].filter(Boolean)).flat();
  return names[0] === names.at(-1) ? names[0] : `${names[0]} to ${names.at(-1)}`;
}

/** A period that the plan has is itself. Where there are others, the first is like the plan's first, and so on round. */
export function pastPeriods(column: GridView, planned: readonly string[]): PastPeriods {
  const written = periodNames(column);
  const dates = datesIn(column);
  const isPlanned = new Set(planned);
  const isDated = 2 * dates.filter(Boolean).length > written.filter(Boolean).length;
  const length = periodLength(planned) ?? lengthBetween(planned) ?? "months";
  const isAsPlanned = written.every((name) => name === "" || isPlanned.has(name));
  const grouped =
    isDated && !isAsPlanned ? dates.map((date) => date && periodOfDate(date, length, planned[0])) : written;

  const own = [...new Set(grouped)].filter(Boolean);
  const spellings = new Map<string, string>();
  for (const same of inCalendarOrder([...new Set([...planned, ...own])]))
    for (const name of same) spellings.set(name, same.find((other) => isPlanned.has(other)) ?? same[0]);
  const names = grouped.map((name) => spellings.get(name) ?? "");
  const used = new Set(names);
  const within = planned.flatMap((name, at) => (used.has(name) ? at : []));
  if (own.every((name) => isPlanned.has(spellings.get(name)!)))
    return { names, periods: planned.slice(within[0], within.at(-1)! + 1).map((name) => ({ name, like: name })) };
  const ordered = inCalendarOrder([...used].filter(Boolean)).flat();
  return { names, periods: ordered.map((name, at) => ({ name, like: planned[at % planned.length] })) };
}
