/** Keys that are not in one plain column: in the headings of the numbers, or in a year's column and a month's. */

import { textAt } from "../../cells/sheet/grid-view";
import { mentions } from "../../cells/values/words";
import { withValues } from "./frame";
import { columnsMeaning, isOfRoutes, type MappedColumn } from "./mapping";
import { holdsData, isKeyMeaning } from "./meanings";
import { type ColumnDetails, CONSTANT_KEYS } from "./spec";
import { constantKey } from "./spread";

export type KeyedColumn = MappedColumn & Pick<ColumnDetails, (typeof CONSTANT_KEYS)[number]>;

/** The keys that a column of numbers has in all its rows. */
export const constantKeysOf = (column: KeyedColumn): MappedColumn[] =>
  CONSTANT_KEYS.flatMap((key) => (column[key] === undefined ? [] : constantKey(key, column[key], column.cells)));

/**
 * Parts a list's columns by the product, the period, the carrier or the leg that each is for, and gives each part that key.
 *
 *     Customer  Demand Cola  Demand Tonic      Customer  (Cola)  Demand Cola      Customer  (Tonic)  Demand Tonic
 *     Hull               40            25  ->  Hull      Cola             40  and  Hull      Tonic              25
 */
export function partedByHeadings(columns: readonly KeyedColumn[]): MappedColumn[][] {
  const keys = columns.filter(({ meaning, only }) => isKeyMeaning(meaning) || only);
  const parts = new Map<string, MappedColumn[]>();
  const rest: MappedColumn[] = [];
  for (const column of columns) {
    const id = CONSTANT_KEYS.map((key) => column[key]).join("\n");
    if (id.trim() === "" || !holdsData(column.meaning)) rest.push(column);
    else if (parts.has(id)) parts.get(id)!.push(column);
    else parts.set(id, [...keys, ...constantKeysOf(column), column]);
  }
  const [first, ...others] = parts.values();
  if (!first) return [rest];
  // Routes without a number are not loaded, so what describes them goes with a part that is.
  return isOfRoutes({ columns }) && !rest.some(({ meaning }) => holdsData(meaning))
    ? [[...first, ...rest.filter((column) => !keys.includes(column))], ...others]
    : [rest, first, ...others];
}

/** A year and a month, a week or a quarter in two columns are one period, such as 2027-03 or 2027-W09. */
export function withPeriodsJoined<Column extends MappedColumn>(columns: readonly Column[]): readonly Column[] {
  const periods = columnsMeaning(columns, "period");
  const years = periods.find(({ heading }) => mentions(heading, "years"));
  const part = periods.find((column) => column !== years);
  if (!years || !part) return columns;
  const mark = mentions(part.heading, "months") ? "" : mentions(part.heading, "weeks") ? "W" : part.heading[0];
  const cells = withValues(part.cells, (row) => {
    const year = textAt(years.cells, row);
    const text = textAt(part.cells, row);
    return /^\d+$/.test(text) ? `${year}-${mark}${text.padStart(2, "0")}` : text && `${text} ${year}`;
  });
  return columns.map((column) =>
    column === years ? { ...column, meaning: "ignored" } : column === part ? { ...column, cells } : column,
  );
}
