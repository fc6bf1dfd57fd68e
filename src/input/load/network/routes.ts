/**
 * The routes of a mapping. A list with costs makes a route for each of its records. One without, such as a matrix of
 * capacities, adds to the routes that have the same ends. It takes time in proportion to the records.
 */

import { kindAt, roughNumberAt, subview, textAt } from "../../../cells/sheet/grid-view";
import { quote } from "../../../cells/values/diagnostics";
import { isEndless } from "../../../cells/values/numbers";
import { attributeOf, DOMAINS, type RouteAttribute } from "../../../core/model/attributes";
import { columnFor, columnsMeaning, type MappedColumn, type MappedList } from "../../mapping/mapping";
import type { Draft, RouteDraft } from "./draft";
import { eachRecord, type ListKeys, type RecordVisitor } from "./keys";
import { FURTHER, isParallel } from "./repeated-routes";
import { costColumns, costReader, isNoLimit, numberIn } from "./route-costs";
import { entriesOf, overlap, type Slot, statedFor, withCharge, withValue } from "./values";

/** More than any network has places, so that a pair of them makes one exact number. */
const PAIR_BASE = 2 ** 26;

const pairOf = (from: number, to: number): number => from * PAIR_BASE + to;

const endsOf = ({ directory: { names } }: Draft, from: number, to: number): string =>
  `${quote(names[from])} to ${quote(names[to])}`;

/** Visits each record at the cell that has its numbers, which in a mirrored matrix may be across the diagonal. */
function eachRoute(keys: ListKeys, visit: RecordVisitor): void {
  const { mirrored } = keys.list;
  if (!mirrored) return eachRecord(keys, visit);
  eachRecord(keys, (row, across, from, to, slot) =>
    row < across === (mirrored === "upper") ? visit(across, row, from, to, slot) : visit(row, across, from, to, slot),
  );
}

type FurtherReader = (route: RouteDraft | undefined, row: number, across: number, slot: Slot) => void;

/** Gives a route the limits, lead time and trips of a record. A closed route has no draft, but its cells are checked. */
function furtherReader(list: MappedList, draft: Draft): FurtherReader {
  const columns = FURTHER.flatMap((id) => columnFor(list, id) ?? []);
  return (route, row, across, keyed) => {
    for (const column of columns) {
      const id = column.meaning as RouteAttribute;
      const { noun, domain, variesBy } = attributeOf(id);
      if (isNoLimit(column, row, across, draft)) continue;
      const value = numberIn(column, id === "capacity" ? id : "minimum", row, across, draft);
      if (value === null || (value === 0 && id === "minimum")) continue;
      const slot = variesBy.length > 0 ? keyed : 0;
      const fault = (predicate: string): void => draft.faultAt(column, row, across, predicate);
      const capacity = statedFor(route?.capacity, slot) ?? Infinity;
      if (id === "minimum" && !route)
        fault(`is a minimum of ${value}, but its route is closed. Lower it, or open the route.`);
      else if (id === "minimum" && value > capacity)
        fault(
          `is a minimum of ${value}, but its route has a capacity of ${capacity}. Lower it, or raise the capacity.`,
        );
      else if (!DOMAINS[domain].has(value as unknown)) fault(`is a ${noun} of ${value}. ${DOMAINS[domain].remedy}`);
      else if (variesBy.length === 0 && (route?.[id] ?? value) !== value)
        fault(`gives its route a second ${noun}. Give it the same one on each of its rows.`);
      else if (route) route[id] = withValue(route[id], slot, value);
    }
  };
}

/** Gives a record's cost, or undefined for a row that repeats an earlier one and is no parallel route. */
function costsOfRecords(
  list: MappedList,
  draft: Draft,
): (...record: Parameters<RecordVisitor>) => number | null | undefined {
  const costAt = costReader(list, draft);
  const lastRows = new Map<number | string, number>();
  return (row, across, from, to, slot) => {
    const cost = costAt(row, across);
    if (list.across || from === to) return cost;
    const id = slot === 0 ? pairOf(from, to) : `${from} ${to} ${slot}`;
    const earlier = lastRows.get(id);
    lastRows.set(id, row);
    const isNew =
      earlier === undefined ||
      isParallel(list, [earlier, row], [costAt(earlier, 0), cost], endsOf(draft, from, to), draft);
    return isNew ? cost : undefined;
  };
}

/** The records for a route's products and periods are one route, which `keyedRoutes` holds across the lists. */
function addRoutes(keys: ListKeys, commonCarrier: string, keyedRoutes: Map<string, RouteDraft>, draft: Draft): void {
  const { list } = keys;
  const costOf = costsOfRecords(list, draft);
  const addFurther = furtherReader(list, draft);
  const carriers = columnFor(list, "carrier")?.cells;
  const capacities = columnFor(list, "capacity")?.cells;
  const further = columnsMeaning(list.columns, ...FURTHER);
  const [priced] = costColumns(list, draft.rate).parts;
  const isKeyed = keys.product !== undefined || keys.period !== undefined;
  const isMatrix = keys.to!.isAcross;
  const carrierAt = (row: number): string => (carriers ? textAt(carriers, row) : commonCarrier);
  /** A row for a product or a period may leave the cost to the others, and state only a limit, as one that all the products share. */
  const limitRows: Parameters<RecordVisitor>[] = [];
  const made: RouteDraft[] = [];
  if (!list.mirrored) draft.routesOfRecords.set(list, made);
  eachRoute(keys, (row, across, from, to, slot) => {
    if (from === to && !(priced && roughNumberAt(priced.cells, row, across))) return;
    // In a matrix of capacities alone, only a number above 0 or an endless one makes a route.
    if (isMatrix && !priced && !roughNumberAt(capacities!, row, across) && !isEndless(textAt(capacities!, row, across)))
      return;
    const isUnpriced = isKeyed && priced && kindAt(priced.cells, row, across) === "blank";
    if (isUnpriced && further.some(({ cells }) => kindAt(cells, row) === "number"))
      return void limitRows.push([row, across, from, to, slot]);
    const cost = costOf(row, across, from, to, slot);
    if (cost === undefined) return;
    if (cost === null && !isKeyed) return addFurther(undefined, row, across, slot);
    const name = isKeyed ? `${from} ${to} ${carrierAt(row)}` : "";
    let route = isKeyed ? keyedRoutes.get(name) : undefined;
    if (!route || statedFor(route.cost, slot) !== undefined) {
      route = draft.newRoute(from, to, isKeyed ? new Map() : 0);
      if (isKeyed) keyedRoutes.set(name, route);
      if (from !== to) draft.addRoute(from, to, route, carrierAt(row));
      else draft.ownRoutes.push({ place: from, route, cell: subview(priced.cells, row, across, 1, 1), isMatrix });
    }
    route.cost = withValue(route.cost, slot, cost ?? NaN);
    made[row * (list.across?.cells.rows ?? 1) + across] = route;
    addFurther(route, row, across, slot);
  });
  for (const [row, across, from, to, slot] of limitRows) {
    const route = keyedRoutes.get(`${from} ${to} ${carrierAt(row)}`);
    // Where no other row prices these goods on the route, the blank is a missing cost like any other.
    if (!route || !entriesOf(route.cost).some(([own]) => overlap(own, slot))) costOf(row, across, from, to, slot);
    else if (
      further.some(
        ({ meaning, cells }) =>
          attributeOf(meaning as RouteAttribute).variesBy.length > 0 &&
          kindAt(cells, row) === "number" &&
          statedFor(route[meaning as RouteAttribute], slot) !== undefined,
      )
    )
      draft.faultAt(
        priced,
        row,
        across,
        `gives ${endsOf(draft, from, to)} a second time. Keep one row for each route, product and period.`,
      );
    else addFurther(route, row, across, slot);
  }
}

function addToRoutes(keys: ListKeys, routesOfPair: ReadonlyMap<number, RouteDraft[]>, draft: Draft): void {
  const addFurther = furtherReader(keys.list, draft);
  const extras = columnsMeaning(keys.list.columns, "extra");
  for (const { cells, heading } of extras)
    draft.reader.notice(cells, `(${heading || "a further cost"}) was added to the unit costs.`);
  eachRoute(keys, (row, across, from, to, slot) => {
    const routes = routesOfPair.get(pairOf(from, to));
    if (!routes && from !== to && columnFor(keys.list, "minimum")) addFurther(undefined, row, across, slot);
    for (const route of routes ?? []) {
      addFurther(route, row, across, slot);
      for (const extra of extras) {
        const charge =
          kindAt(extra.cells, row, across) === "blank" ? null : numberIn(extra, "cost", row, across, draft);
        if (charge !== null) route.cost = withCharge(route.cost, withValue(undefined, slot, charge), draft.slots);
      }
    }
  });
}

function sharesRoutes(a: ListKeys, b: ListKeys): boolean {
  const meet = (own: ArrayLike<number>, other: ArrayLike<number>): boolean => {
    const places = new Set(Array.from(own));
    return Array.from(other).some((place) => place >= 0 && places.has(place));
  };
  return meet(a.first, b.first) && meet(a.to!.ids, b.to!.ids);
}

/** Names the first route that two lists both have, unless a product, a period or a carrier may tell them apart. */
function noteRepeatedRoutes(lists: readonly ListKeys[], draft: Draft): void {
  const plain = lists.filter(({ list, product, period }) => !product && !period && !columnFor(list, "carrier"));
  const listOfPair = new Map<number, ListKeys>();
  for (const keys of plain.length > 1 ? plain : []) {
    let isSaid = false;
    eachRecord(keys, (row, _across, from, to) => {
      const isRepeat = (listOfPair.get(pairOf(from, to)) ?? keys) !== keys;
      listOfPair.set(pairOf(from, to), keys);
      if (!isRepeat || isSaid || from === to) return;
      isSaid = true;
      const cell = subview(columnFor(keys.list, "from")!.cells, row, 0, 1, 1);
      draft.reader.notice(
        cell,
        `has ${endsOf(draft, from, to)}, as another list does. Such routes were read as parallel, so the cheaper is used first.`,
      );
    });
  }
}

export function loadRoutes(lists: readonly ListKeys[], draft: Draft): void {
  const holding = (...meanings: MappedColumn["meaning"][]): ListKeys[] =>
    lists.filter(({ list }) => columnsMeaning(list.columns, ...meanings).length > 0);
  const priced = holding("cost", "distance", "tripCost");
  const makesRoutes = (keys: ListKeys): boolean => {
    if (priced.includes(keys)) return true;
    if (!keys.to!.isAcross) return !priced.some((other) => sharesRoutes(other, keys));
    return (
      !priced.some(({ to }) => to!.isAcross) &&
      holding("capacity").includes(keys) &&
      !priced.some((other) => sharesRoutes(other, keys))
    );
  };
  const makers = lists.filter(makesRoutes);
  const matrices = makers.filter(({ to }) => to!.isAcross);
  const keyedRoutes = new Map<string, RouteDraft>();
  for (const keys of makers) {
    const numbers = keys.list.columns.at(-1)!;
    const twin =
      matrices.includes(keys) &&
      !keys.product &&
      !keys.period &&
      matrices.find((other) => other !== keys && sharesRoutes(other, keys));
    if (twin && matrices.indexOf(twin) < matrices.indexOf(keys))
      draft.reader.notice(numbers.cells, "has routes that another matrix has too. They were read as parallel routes.");
    addRoutes(keys, twin ? numbers.heading : "", keyedRoutes, draft);
  }
  noteRepeatedRoutes(
    makers.filter((keys) => !matrices.includes(keys)),
    draft,
  );
  const further = new Set([...holding("extra"), ...holding("capacity"), ...holding(...FURTHER)]);
  for (const keys of makers) further.delete(keys);
  if (further.size === 0) return;
  const routesOfPair = new Map<number, RouteDraft[]>();
  for (const route of draft.routes) {
    const pair = pairOf(draft.directory.find(route.from), draft.directory.find(route.to));
    routesOfPair.set(pair, [...(routesOfPair.get(pair) ?? []), route]);
  }
  for (const keys of further) {
    if (makers.some((maker) => sharesRoutes(maker, keys))) addToRoutes(keys, routesOfPair, draft);
    else
      draft.faultAt(
        keys.list.columns.at(-1)!,
        0,
        0,
        "starts a matrix with no route that has a cost. Check its labels, or what it holds.",
      );
  }
}
