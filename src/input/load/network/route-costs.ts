/** A route's unit cost, from the columns that make it up: costs, further costs, and a distance with its rate. */

import { down, kindAt, roughNumberAt, valueAt } from "../../../cells/sheet/grid-view";
import type { Meaning } from "../../../cells/values/cells";
import {
  columnFor,
  columnsMeaning,
  isOfRoutes,
  type MappedColumn,
  type MappedList,
  type Mapping,
} from "../../mapping/mapping";
import type { Draft } from "./draft";
import { withoutNoise } from "./values";

/** A cell's number under one of the reader's rules, times its column's factors. */
export function numberIn(
  column: MappedColumn,
  rule: Meaning,
  row: number,
  across: number,
  draft: Draft,
): number | null {
  const value = draft.reader.cell(rule, column.cells, row, column.cells.columns > 1 ? across : 0);
  const factor = (column.times ?? 1) * (column.per ? Math.max(1, draft.periods.names.length) : 1);
  return value === null || factor === 1 ? value : withoutNoise(value * factor);
}

/** Whether a column writes 90% as 90, by all its numbers above 0 or by any. */
export function isInPercent({ cells }: MappedColumn, by: "every" | "some"): boolean {
  const numbers = down(cells, roughNumberAt).filter((number) => number > 0);
  return numbers.length > 0 && numbers[by]((number) => number > 1);
}

/** Programs often write -1 for a limit that there is none of. */
export function isNoLimit(column: MappedColumn, row: number, across: number, draft: Draft): boolean {
  const isLimit = ["capacity", "minimum", "throughput", "storage"].includes(column.meaning);
  if (!isLimit || valueAt(column.cells, row, across) !== -1) return false;
  draft.noteOnce(column, row, "is -1, which was read as no limit, here and in the rest of its column.");
  return true;
}

interface CostColumns {
  /** The columns that are added up. */
  readonly parts: readonly MappedColumn[];
  /** The one among them that a rate multiplies. */
  readonly distance?: MappedColumn;
  readonly rates?: MappedColumn;
  /** The share that is added to the first part. */
  readonly surcharge?: MappedColumn;
}

/** A distance counts where it has a rate, or where there is no cost at all. Without a distance, a rate multiplies the cost. */
export function costColumns(list: MappedList, commonRate: number | undefined): CostColumns {
  const added = columnsMeaning(list.columns, "cost", "extra");
  const rates = columnFor(list, "rate");
  const hasRate = rates !== undefined || commonRate !== undefined;
  const cost = columnFor(list, "cost");
  const measure = hasRate || !(cost ?? columnFor(list, "tripCost")) ? columnFor(list, "distance") : undefined;
  const distance = measure ?? (hasRate ? cost : undefined);
  const first = distance ?? cost;
  const surcharge = first && columnFor(list, "surcharge");
  const parts = first ? [first, ...added.filter((column) => column !== first)] : added;
  return { parts, surcharge, ...(distance && { distance, rates }) };
}

/** The columns and matrices whose numbers are in the routes' unit costs. */
export const pricingColumns = ({ lists }: Mapping, commonRate: number | undefined): MappedColumn[] =>
  lists.filter(isOfRoutes).flatMap((list) => {
    const { parts, rates, surcharge } = costColumns(list, commonRate);
    return [...parts, ...[rates, surcharge].filter((column) => column !== undefined)];
  });

/** Reads a record's unit cost, which is null for a closed route. A further cost may be left blank. */
export function costReader(list: MappedList, draft: Draft): (row: number, across: number) => number | null {
  const { parts, distance, rates, surcharge } = costColumns(list, draft.rate);
  const hundred = surcharge && isInPercent(surcharge, "some") ? 100 : 1;
  const isPlain = parts.length === 1 && !rates && !surcharge && draft.rate === undefined;
  if (isPlain) return (row, across) => numberIn(parts[0], "cost", row, across, draft);
  if (parts.length > 0 && !list.across) {
    const name = ({ heading }: MappedColumn): string => heading || "the cost";
    const factor = rates ? ` × ${name(rates)}` : draft.rate === undefined ? "" : ` × ${draft.rate}`;
    const more = surcharge ? ` × (1 + ${name(surcharge)}${hundred > 1 ? " / 100" : ""})` : "";
    const sum = parts
      .map((part, at) => name(part) + (part === distance ? factor : "") + (at === 0 ? more : ""))
      .join(" + ");
    draft.reader.notice(parts[0].cells, `gives each route a unit cost of ${sum}.`);
  }
  return (row, across) => {
    let cost = 0;
    for (const part of parts) {
      const isNone =
        part.meaning === "extra" && parts.length > 1 && ["blank", "marker"].includes(kindAt(part.cells, row, across));
      const value = isNone ? 0 : numberIn(part, "cost", row, across, draft);
      if (value === null) return null;
      const rate = part !== distance ? 1 : rates ? numberIn(rates, "cost", row, across, draft) : (draft.rate ?? 1);
      if (rate === null) return null;
      const isSurcharged = surcharge && part === parts[0] && kindAt(surcharge.cells, row) !== "blank";
      const share = isSurcharged ? (numberIn(surcharge, "cost", row, 0, draft) ?? 0) / hundred : 0;
      cost += value * rate * (1 + share);
    }
    return withoutNoise(cost);
  };
}
