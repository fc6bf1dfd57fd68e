/**
 * The guesses that need all the lists at once: which columns are the keys of products and periods, which then hold
 * stock, lead times and trips, and which lists are order lines.
 */

import type { Diagnostic } from "../../../cells/diagnostic";
import { countKinds, roughNumberAt } from "../../../cells/sheet/grid-view";
import { diagnosticOn, quote } from "../../../cells/values/diagnostics";
import { periodLength, periodNames } from "../../../cells/values/periods";
import { mentions, saysOnly } from "../../../cells/values/words";
import { isAttribute } from "../../../core/model/attributes";
import { keyHeaded } from "../../headings/keys";
import { readHeading } from "../../headings/rules";
import { hasWords } from "../columns";
import { allColumns, columnFor, columnsMeaning, isOfRoutes, type MappedColumn, type MappedList } from "../mapping";
import { distinctKeys, keysIn } from "../names";

type Key = "product" | "period";

/** Whether two rows are for the same place or route, and differ in a column. */
export function tellsRowsApart(list: MappedList, { cells }: MappedColumn): boolean {
  const ends = columnsMeaning(list.columns, "name", "from", "to").map((end) => keysIn(end.cells));
  const firsts = new Map<string, string>();
  return keysIn(cells).some((key, row) => {
    const subject = ends.map((names) => names[row]).join("\n");
    if (!firsts.has(subject)) firsts.set(subject, key);
    return ends[0][row] !== "" && firsts.get(subject) !== key;
  });
}

/**
 * Order lines have a column for the order, and are added up:
 *
 *     Order no  Date   Customer  Qty
 *         5001  2 Mar  Porto       1
 *         5002  3 Mar  Porto      26
 */
function isOfOrders(list: MappedList): boolean {
  const isOrder = (column: MappedColumn): boolean =>
    mentions(column.heading, "order") &&
    ["unknown", "ignored"].includes(column.meaning) &&
    tellsRowsApart(list, column);
  const amounts = columnsMeaning(list.columns, "demand", "amount");
  return !isOfRoutes(list) && amounts.length === 1 && !columnFor(list, "supply") && list.columns.some(isOrder);
}

/**
 * The columns that hold a key. One that only describes its rows, as the main product beside each plant does, holds
 * none. So one of them must tell two rows apart, or stand beside both a supply and a demand, or share names with
 * another list's:
 *
 *     Plant  Product  Supply      Customer  Product  Demand
 *     Leeds  Apples       50      Hull      Pears        40
 *     Cork   Pears        50
 */
function keyColumns(key: Key, lists: readonly MappedList[]): MappedColumn[] {
  const found = lists.flatMap((list) => {
    const isFree = ({ meaning, stated, heading }: MappedColumn): boolean =>
      !stated && ["unknown", "ignored", "type", "distance"].includes(meaning) && keyHeaded(heading) === key;
    const [dated, plain] = [true, false].map((is) =>
      list.columns.filter((own) => isFree(own) && mentions(own.heading, "date") === is),
    );
    const column = columnFor(list, key) ?? plain[0] ?? dated.find((own) => !list.addsUp && tellsRowsApart(list, own));
    return column && list.across === undefined ? { list, column, names: distinctKeys(column.cells) } : [];
  });
  const isShared = ({ column, names }: (typeof found)[number]): boolean =>
    (key === "period" || hasWords(column.cells) || names.size < column.cells.rows) &&
    found.some((other) => other.column.cells !== column.cells && [...names].some((name) => other.names.has(name)));
  const isKey = (own: (typeof found)[number]): boolean =>
    own.column.meaning === key ||
    tellsRowsApart(own.list, own.column) ||
    isShared(own) ||
    (hasWords(own.column.cells) &&
      (own.list.columns.filter(({ meaning }) => meaning === "supply" || meaning === "demand").length > 1 ||
        columnFor(own.list, "amount") !== undefined));
  const areSeveral = new Set(found.flatMap(({ names }) => [...names])).size > 1;
  const areSplit =
    key === "product" &&
    ["supply", "demand"].every((end) =>
      found.some(({ list, column }) => hasWords(column.cells) && list.columns.some(({ meaning }) => meaning === end)),
    );
  return areSeveral && (areSplit || found.some(isKey)) ? found.map(({ column }) => column) : [];
}

/** How long the periods are, where a heading or their names show it. */
function lengthOf(periods: readonly MappedColumn[]): string | undefined {
  const headed = (["weeks", "months", "years"] as const).find((length) =>
    periods.some(({ heading }) => mentions(heading, length)),
  );
  return headed ?? periods.map(({ cells }) => periodLength(periodNames(cells))).find(Boolean);
}

/** What a column of numbers means once it is known which keys there are, or nothing where that changes nothing. */
function inChain(
  column: MappedColumn,
  list: MappedList,
  periods: { readonly length: string | undefined } | undefined,
  hasProduct: boolean,
): Partial<MappedColumn> | undefined {
  const owner = isOfRoutes(list) ? "route" : "place";
  const { field, facts, unit } = readHeading(column.heading, owner);
  if (field === "tripCost" || field === "tripSize") {
    const fields = list.columns.map(({ heading, meaning }) =>
      meaning === "tripCost" || meaning === "tripSize" ? meaning : readHeading(heading, owner).field,
    );
    return fields.includes("tripCost") && fields.includes("tripSize") ? { meaning: field } : undefined;
  }
  if (hasProduct && owner === "place" && facts.has("size") && saysOnly(column.heading, "size", "product", "units"))
    return { meaning: "size" };
  if (!periods) return hasProduct && field === "productionCost" ? { meaning: field } : undefined;
  if (column.meaning === "fixedCost")
    return facts.has("perPeriod") && (!unit.period || unit.period === periods.length) ? { per: "period" } : undefined;
  const written = (["minutes", "hours", "days", "weeks", "months", "years"] as const).find((own) => facts.has(own));
  if (field === "leadTime" && written && written !== periods.length) return { meaning: "unknown" };
  return field && { meaning: field };
}

/**
 * Asks about a column that is for another length of time than the periods have, as "Capacity per week" is in a plan by
 * months. A fixed cost for a length of time is asked about unless that is known to be the periods' own.
 */
export function questionsAboutLengths(lists: readonly MappedList[]): Diagnostic[] {
  const columns = allColumns({ lists });
  const periods = columnsMeaning(columns, "period");
  const length = lengthOf(periods);
  return (periods.length > 0 ? columns : []).flatMap(({ heading, cells, meaning }) => {
    const stated = isAttribute(meaning) && readHeading(heading, "place").unit.period;
    if (!stated || stated === length || (!length && meaning !== "fixedCost")) return [];
    const read = meaning === "fixedCost" ? "paid once for the whole plan" : "for each period";
    const predicate = `is headed ${quote(heading)}, but the periods are ${length ?? "of no stated length"}, so it was read as ${read}. Write it for one period, and head it "per period".`;
    return { ...diagnosticOn(cells, predicate), asks: true };
  });
}

/** The lists with their keys, and with the meanings that only a supply chain has. */
export function withChainColumns(plain: readonly MappedList[]): MappedList[] {
  const lists = plain.map((list) => (!list.across && isOfOrders(list) ? { ...list, addsUp: true } : list));
  const products = keyColumns("product", lists);
  const periods = keyColumns("period", lists);
  const timing = periods.length > 0 ? { length: lengthOf(periods) } : undefined;
  const changed = (column: MappedColumn, list: MappedList): MappedColumn => {
    if (column.stated) return column;
    if (products.includes(column)) return { ...column, meaning: "product" };
    if (periods.includes(column)) return { ...column, meaning: "period" };
    if (list.addsUp && column.meaning === "unknown" && mentions(column.heading, "order", "date"))
      return { ...column, meaning: "ignored" };
    const isNumbers =
      !list.across && !["name", "from", "to"].includes(column.meaning) && countKinds(column.cells).number > 0;
    const change =
      isNumbers &&
      inChain(
        column,
        list,
        timing,
        list.columns.some((own) => products.includes(own)),
      );
    return change ? { ...column, ...change } : column;
  };
  return lists.map((list) => ({ ...list, columns: list.columns.map((column) => changed(column, list)) }));
}

/**
 * Asks about a column of words that was not understood, where it sorts the supplies into kinds and the demands into
 * the same kinds. A region or a city only describes its row.
 *
 *     Plant  Fruit   Supply      Customer  Fruit  Demand
 *     Leeds  Apples      50      Hull      Pears      40
 *     Cork   Pears       50
 */
export function questionsAboutKinds(lists: readonly MappedList[]): Diagnostic[] {
  const kindsBeside = (...meanings: MappedColumn["meaning"][]): { column: MappedColumn; kinds: Set<string> }[] =>
    lists.flatMap((list) => {
      const amounts = columnsMeaning(list.columns, ...meanings);
      const isKind = ({ heading, cells }: MappedColumn): boolean =>
        hasWords(cells) &&
        !mentions(heading, "descriptor", "place", "hub", "status", "required", "currency", "units", "priority");
      return columnsMeaning(isOfRoutes(list) || amounts.length === 0 ? [] : list.columns, "unknown")
        .filter(isKind)
        .map((column) => ({
          column,
          kinds: new Set(
            keysIn(column.cells).filter((kind, row) => kind && amounts.some(({ cells }) => roughNumberAt(cells, row))),
          ),
        }));
    });
  const needed = kindsBeside("demand");
  const doubted = kindsBeside("supply", "capacity").find(
    ({ kinds }) =>
      kinds.size > 1 &&
      needed.some((other) => other.kinds.size > 0 && [...other.kinds].every((kind) => kinds.has(kind))),
  );
  if (!doubted) return [];
  const { heading, cells } = doubted.column;
  const predicate = `(${quote(heading)}) sorts the supplies and the demands into the same kinds, which would be pooled. Say whether it holds products or periods, or is to be ignored.`;
  return [{ ...diagnosticOn(cells, predicate), asks: true }];
}
