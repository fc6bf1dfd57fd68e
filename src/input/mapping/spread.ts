/** Numbers that one list states for the places or the routes of others, put where the loader looks for them. */

import type { Diagnostic } from "../../cells/diagnostic";
import { down, type GridView, roughNumberAt, subview, textAt } from "../../cells/sheet/grid-view";
import { diagnosticOn, quote } from "../../cells/values/diagnostics";
import { attributeOf, isAttribute } from "../../core/model/attributes";
import { isRateHeading } from "../headings/questions";
import { withValues } from "./frame";
import { placesOfRole } from "./identities";
import { columnFor, columnsMeaning, isOfRoutes, type MappedColumn, type MappedList } from "./mapping";
import { type ColumnMeaning, holdsData, STOCK_MEANINGS } from "./meanings";
import { distinctKeys, keysIn } from "./names";

/** A key that has one name in every row of a list. `level` is any of that list's columns. */
export const constantKey = (meaning: ColumnMeaning, name: string, level: GridView): MappedColumn => ({
  heading: "",
  cells: withValues(subview(level, 0, 0, level.rows, 1), () => name),
  meaning,
});

/** The places that some list gives a number above 0 with one of these meanings. */
function placesWith(meanings: readonly ColumnMeaning[], all: readonly MappedList[]): string[] {
  const named = all.flatMap((list) => {
    const names = columnFor(list, "name")?.cells;
    const numbers = columnsMeaning(list.columns, ...meanings);
    const has = (row: number): boolean =>
      numbers.some(({ cells }) => cells.columns > 1 || roughNumberAt(cells, row) > 0);
    return names ? down(names, textAt).filter((name, row) => name && has(row)) : [];
  });
  return [...new Set(named)];
}

/** Without a role, a shortage cost or a least fill rate holds wherever there is a demand, and a holding cost wherever stock is kept. */
function placesFor({ role, meaning }: MappedColumn, all: readonly MappedList[]): string[] {
  if (role) return meaning === "capacity" || isOfPlaces(meaning) ? placesOfRole(role, all) : [];
  if (meaning === "shortageCost" || meaning === "minFill") return placesWith(["demand"], all);
  return meaning === "holdingCost" ? placesWith(STOCK_MEANINGS, all) : [];
}

export const isOfPlaces = (meaning: ColumnMeaning): boolean =>
  isAttribute(meaning) && attributeOf(meaning).owner === "place";

/** A parameter, or a number by product alone, holds at each place of its role. */
export function spreadOverPlaces(list: MappedList, all: readonly MappedList[]): MappedList[] {
  if (isOfRoutes(list) || columnFor(list, "name")) return [list];
  const keys = list.columns.filter(({ meaning, only }) => meaning === "product" || only);
  const each = list.columns.flatMap((column) =>
    placesFor(column, all).map((name): MappedList => ({
      columns: [constantKey("name", name, column.cells), ...keys, column],
      role: column.role,
    })),
  );
  const used = new Set(each.map(({ columns }) => columns.at(-1)));
  return [{ ...list, columns: list.columns.filter((column) => !used.has(column)) }, ...each];
}

/** Plants and products without numbers say which plant makes what, as they do with a production cost of 0. */
export function withProductsMade(list: MappedList, all: readonly MappedList[]): MappedList {
  const isByProduct = (own: MappedList): boolean => Boolean(columnFor(own, "name") && columnFor(own, "product"));
  const isSaidElsewhere = all.some((own) => isByProduct(own) && columnFor(own, "productionCost"));
  if (!isByProduct(list) || isSaidElsewhere || list.columns.some(({ meaning }) => holdsData(meaning))) return list;
  const cells = withValues(columnFor(list, "product")!.cells, () => 0);
  return { ...list, columns: [...list.columns, { heading: "", cells, meaning: "productionCost" }] };
}

/** What routes may take from another list, and the columns that they must have for it to matter. */
const ROUTE_TERMS = {
  rate: ["distance", "cost"],
  tripSize: ["tripCost"],
  surcharge: ["cost", "distance"],
} as const satisfies Record<string, readonly ColumnMeaning[]>;

/** A column of `source` made level with the routes, through the key that they share. */
function lookedUp(term: MappedColumn, own: MappedColumn, key: MappedColumn, doubts: Diagnostic[]): MappedColumn {
  const numbers = new Map(keysIn(own.cells).map((name, row) => [name, roughNumberAt(term.cells, row)]));
  const values = keysIn(key.cells).map((name) => (name ? (numbers.get(name) ?? NaN) : 0));
  const lacking = values.findIndex(Number.isNaN);
  if (lacking >= 0) {
    const predicate = `names ${quote(textAt(key.cells, lacking))}, which has no ${quote(term.heading)} in ${term.cells.backing.sheet}. Give it one.`;
    doubts.push({ ...diagnosticOn(subview(key.cells, lacking, 0, 1, 1), predicate), asks: true });
  }
  return { ...term, cells: withValues(key.cells, (row) => (Number.isNaN(values[row]) ? "x" : values[row])) };
}

/** The routes with a term of `source`, which has one row for all, or one for each place, carrier or product. */
function withTerm(
  routes: MappedList,
  term: MappedColumn,
  source: MappedList,
  doubts: Diagnostic[],
): MappedList[] | undefined {
  const level = routes.columns[0].cells;
  const valueIn = (row: number): MappedColumn => ({
    ...term,
    cells: withValues(level, () => roughNumberAt(term.cells, row)),
  });
  const plus = (...columns: MappedColumn[]): MappedList => ({ ...routes, columns: [...routes.columns, ...columns] });
  const [own] = columnsMeaning(source.columns, "name", "product", "carrier");
  const isPlace = own?.meaning === "name";
  const key = (own ? columnsMeaning(routes.columns, ...(isPlace ? (["from", "to"] as const) : [own.meaning])) : [])
    .sort((a, b) => +(b.meaning === "from") - +(a.meaning === "from"))
    .find(({ cells }) => [...distinctKeys(cells)].some((name) => distinctKeys(own.cells).has(name)));
  if (key) return [plus(lookedUp(term, own, key, doubts))];
  if (isPlace || down(term.cells, roughNumberAt).some(Number.isNaN)) return undefined;
  if (own?.meaning !== "product") return term.cells.rows === 1 ? [plus(valueIn(0))] : undefined;
  if (columnFor(routes, "product") || term.meaning !== "rate") return undefined;
  return down(own.cells, textAt).map((name, row) => plus(constantKey("product", name, level), valueIn(row)));
}

/** Where parameters or a rate card price all the lanes, one surcharge raises each of their prices. */
export function withTariffsSurcharged(lists: readonly MappedList[]): readonly MappedList[] {
  const tariffs = lists.filter((list) => !isOfRoutes(list) && !columnFor(list, "name") && !columnFor(list, "product"));
  const columns = tariffs.flatMap((list) => list.columns);
  const prices = columnsMeaning(columns, "cost", "rate", "tripCost", "tripRate", "leastCharge");
  const surcharge = columnsMeaning(columns, "surcharge").find(({ cells }) => cells.rows === 1);
  const share = surcharge ? roughNumberAt(surcharge.cells, 0) : NaN;
  const isListed = lists.some((list) => isOfRoutes(list) && (columnFor(list, "cost") ?? columnFor(list, "tripCost")));
  if (isListed || prices.length === 0 || !(share >= 0)) return lists;
  const factor = 1 + (share > 1 ? share / 100 : share);
  const raised = (column: MappedColumn): MappedColumn[] =>
    column === surcharge ? [] : [prices.includes(column) ? { ...column, times: (column.times ?? 1) * factor } : column];
  return lists.map((list) => ({ ...list, columns: list.columns.flatMap(raised) }));
}

/** Gives listed routes the rates, trip sizes and surcharges that parameters, places, carriers or products have. */
export function withRouteTerms(lists: readonly MappedList[], doubts: Diagnostic[]): MappedList[] {
  const taken = new Set<MappedColumn>();
  let joined = [...lists];
  for (const source of lists.filter((list) => !isOfRoutes(list) && !list.across)) {
    for (const term of source.columns) {
      const needs = ROUTE_TERMS[term.meaning as keyof typeof ROUTE_TERMS];
      // The rates of parameters and of a rate card are the loader's to apply, since they may have legs and bands.
      const isTariff = term.meaning === "rate" && columnsMeaning(source.columns, "name", "product").length === 0;
      if (!needs || isTariff) continue;
      joined = joined.flatMap((list) => {
        // A rate for the distance leaves alone the routes that have their costs.
        const isPriced = isRateHeading(term.heading) && columnFor(list, "cost");
        const wants =
          isOfRoutes(list) && !isPriced && !columnFor(list, term.meaning) && needs.some((id) => columnFor(list, id));
        const made = wants ? withTerm(list, term, source, doubts) : undefined;
        if (made) taken.add(term);
        return made ?? list;
      });
    }
  }
  return joined.map((list) => ({ ...list, columns: list.columns.filter((column) => !taken.has(column)) }));
}
