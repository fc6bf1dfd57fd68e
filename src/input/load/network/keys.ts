/** Which place or route, product and period each number of a list is for. */

import { down, type GridView, kindAt, roughNumberAt, textAt } from "../../../cells/sheet/grid-view";
import { quote, refuse } from "../../../cells/values/diagnostics";
import { keyOf } from "../../../cells/values/names";
import { inCalendarOrder, periodNames } from "../../../cells/values/periods";
import { isSummary, mentions, saysOnly } from "../../../cells/values/words";
import { columnFor, columnsMeaning, type MappedColumn, type MappedList } from "../../mapping/mapping";
import { type Places, placesIn, settleRoutes } from "../../mapping/route-rows";
import type { Directory } from "./directory";
import type { Draft } from "./draft";
import { holdsData } from "../../mapping/meanings";
import { type Slot, slotOf } from "./values";

/** A key's number in each row, or in each column where it runs across. It is -1 where it names nothing. */
interface KeyNumbers {
  readonly ids: ArrayLike<number>;
  readonly isAcross: boolean;
}

export interface ListKeys {
  readonly list: MappedList;
  /** The place, or the start of the route. It is -1 in a row that is no part of the problem. */
  readonly first: ArrayLike<number>;
  readonly to?: KeyNumbers;
  readonly product?: KeyNumbers;
  readonly period?: KeyNumbers;
}

const isTotal = (name: string): boolean => mentions(name, "total") && isSummary(name);

/** The texts of a column of products or periods. A blank stands for all of them, and so does a dash or a star. */
function keyNames({ cells, meaning }: MappedColumn): string[] {
  const names = meaning === "period" ? periodNames(cells) : down(cells, textAt);
  return names.map((name) =>
    /^[*–—-]$/.test(name) || (mentions(name, "every") && saysOnly(name, "every")) ? "" : name,
  );
}

/** Whether a row passes the list's filters, and is no subtotal over the products or the periods. */
function rowFilter({ columns }: MappedList): (row: number) => boolean {
  const filters = columns.flatMap(({ cells, only }) => (only ? { cells, kept: new Set(only.map(keyOf)) } : []));
  const keys = columnsMeaning(columns, "product", "period");
  return (row) =>
    filters.every(({ cells, kept }) => kept.has(keyOf(textAt(cells, row)))) &&
    !keys.some(({ cells }) => isTotal(textAt(cells, row)));
}

function numberKey(list: MappedList, meaning: "product" | "period", directory: Directory): KeyNumbers | undefined {
  const column = columnFor(list, meaning);
  if (!column) return undefined;
  const isAcross = column === list.across;
  const isKept = isAcross ? () => true : rowFilter(list);
  const ids = keyNames(column).map((name, row) => (name && isKept(row) ? directory.add(column.cells, row, name) : -1));
  return { ids, isAcross };
}

/** Numbers the periods of all the lists in the calendar's order, before any list is read. */
export function numberPeriods(lists: readonly MappedList[], { periods }: Draft): void {
  const firstCells = new Map<string, [GridView, number]>();
  const sequences = lists.flatMap((list) => {
    const column = columnFor(list, "period");
    if (!column) return [];
    const isKept = column === list.across ? () => true : rowFilter(list);
    const names = keyNames(column).filter((name, row) => {
      if (name && isKept(row) && !firstCells.has(name)) firstCells.set(name, [column.cells, row]);
      return name && isKept(row);
    });
    return [[...new Set(names)]];
  });
  // The fullest list shows the order of names that no calendar has.
  const names = new Set(sequences.sort((a, b) => b.length - a.length).flat());
  for (const [name, ...spellings] of inCalendarOrder([...names])) {
    const id = periods.add(...firstCells.get(name)!, name);
    for (const spelling of spellings) periods.alias(spelling, id);
  }
}

const withSlots = (list: MappedList, first: ArrayLike<number>, { products, periods }: Draft): ListKeys => ({
  list,
  first,
  product: numberKey(list, "product", products),
  period: numberKey(list, "period", periods),
});

/** Throws a TableError for a list that lacks one of its ends. */
export function routeKeys(list: MappedList, draft: Draft): ListKeys {
  const { directory, reader } = draft;
  const from = columnFor(list, "from");
  const to = columnFor(list, "to");
  if (!from || !to)
    refuse((from ?? to)!.cells, `has no ${from ? "To" : "From"} column. Say which column holds each end of a route.`);
  const isKept = rowFilter(list);
  if (to === list.across) {
    const numbered = ({ cells }: MappedColumn, keeps: typeof isKept): number[] =>
      down(cells, textAt).map((name, row) =>
        !name || isSummary(name) || !keeps(row) ? -1 : directory.add(cells, row),
      );
    return { ...withSlots(list, numbered(from, isKept), draft), to: { ids: numbered(to, () => true), isAcross: true } };
  }
  const values = (columnsMeaning(list.columns, "cost", "distance", "capacity", "tripCost")[0] ?? to).cells;
  const ends = settleRoutes({ values, from: placesIn(from.cells), to: placesIn(to.cells) }, reader);
  const numbered = ({ view, ids, names }: Places): Int32Array => {
    const known = new Int32Array(names.length).fill(-1);
    return ids.map((id, row) => {
      if (id < 0 || !isKept(row)) return -1;
      return known[id] < 0 ? (known[id] = directory.add(view, row, names[id])) : known[id];
    });
  };
  return { ...withSlots(list, numbered(ends.from), draft), to: { ids: numbered(ends.to), isAcross: false } };
}

/** A total is no place. Nor is a row without a name, which is a fault if it has numbers and is not the last. */
export function placeKeys(list: MappedList, draft: Draft): ListKeys {
  const { directory } = draft;
  const names = columnFor(list, "name")!;
  const isKept = rowFilter(list);
  const numbers = list.columns.filter(({ meaning }) => holdsData(meaning));
  const ids = down(names.cells, textAt).map((name, row) => {
    if (!isKept(row)) return -1;
    if (name === "" && row < names.cells.rows - 1 && numbers.some(({ cells }) => roughNumberAt(cells, row)))
      draft.faultAt(names, row, 0, "is blank. Name the place.");
    const isSum = directory.find(name) < 0 && (isSummary(name) || mentions(name, "total"));
    return name === "" || isSum ? -1 : directory.add(names.cells, row);
  });
  return withSlots(list, ids, draft);
}

/** A list of products alone has no place, so each of its rows counts as the first place's. */
export const productKeys = (list: MappedList, draft: Draft): ListKeys =>
  withSlots(
    list,
    down(list.columns[0].cells, (_, row) => row)
      .map(rowFilter(list))
      .map((isKept) => (isKept ? 0 : -1)),
    draft,
  );

/** `across` counts along the key that runs across, and is 0 without one. `to` is -1 in a list of places. */
export type RecordVisitor = (row: number, across: number, first: number, to: number, slot: Slot) => void;

/** Visits each row that is a part of the problem, once for each name of the key that runs across. */
export function eachRecord({ list, first, to, product, period }: ListKeys, visit: RecordVisitor): void {
  const width = list.across?.cells.rows ?? 1;
  const idAt = (key: KeyNumbers | undefined, row: number, across: number): number =>
    key ? key.ids[key.isAcross ? across : row] : -1;
  const acrossKey = [to, product, period].find((key) => key?.isAcross);
  for (let row = 0; row < first.length; row++) {
    if (first[row] < 0) continue;
    for (let across = 0; across < width; across++) {
      const end = idAt(to, row, across);
      if ((to && end < 0) || (acrossKey && acrossKey.ids[across] < 0)) continue;
      visit(row, across, first[row], end, slotOf(idAt(product, row, across), idAt(period, row, across)));
    }
  }
}

/** The column that was not understood and tells two rows apart. One that differs in every row, as an id does, comes last. */
export function columnApart(
  { columns }: MappedList,
  a: number,
  b: number,
): { column: MappedColumn; isId: boolean } | undefined {
  const apart = columnsMeaning(columns, "unknown")
    .filter(({ cells }) => textAt(cells, a) !== textAt(cells, b))
    .map((column) => ({ column, isId: isId(column) }));
  return apart.find(({ isId }) => !isId) ?? apart[0];
}

const ids = new WeakMap<MappedColumn, boolean>();

function isId(column: MappedColumn): boolean {
  if (!ids.has(column)) {
    const texts = down(column.cells, textAt);
    const filled = texts.filter((_, row) => kindAt(column.cells, row) !== "blank");
    ids.set(column, 2 * filled.length > texts.length + 1 && new Set(filled).size === filled.length);
  }
  return ids.get(column)!;
}

/** What to say of a column that is all that tells two rows of one place or route apart. */
export const toldApart = ({ heading }: MappedColumn, subject: string): string =>
  `${heading ? `(${quote(heading)}) ` : ""}is all that tells two rows for ${subject} apart. Say whether its column holds`;
