/** Every column of the user's lists, joined to the routes or the places that it is about. Rules take their keys from these. */

import { down, textAt, wordsAt } from "../../../cells/sheet/grid-view";
import { saysMoney } from "../../headings/questions";
import { columnFor, isOfRoutes, type MappedColumn, type Mapping } from "../../mapping/mapping";
import type { Draft, RouteDraft } from "./draft";
import { eachRecord, type ListKeys } from "./keys";

export interface ListedColumn extends MappedColumn {
  readonly owner: "route" | "place";
  /** Visits each of its cells with the number of a route or a place that the cell is about. */
  eachCell(visit: (owner: number, row: number, across: number) => void): void;
}

type Visitor = Parameters<ListedColumn["eachCell"]>[0];

/** A list that made no routes, such as a matrix of emissions, is about all the routes that have a record's two ends. */
function eachRouteCell(keys: ListKeys, draft: Draft, visit: Visitor): void {
  const made = draft.routesOfRecords.get(keys.list);
  if (made) {
    const numbers = new Map<RouteDraft, number>(draft.routes.map((route, at) => [route, at]));
    const width = keys.list.across?.cells.rows ?? 1;
    return made.forEach(
      (route, record) => numbers.has(route) && visit(numbers.get(route)!, Math.floor(record / width), record % width),
    );
  }
  const { names } = draft.directory;
  const ofPair = new Map<string, number[]>();
  draft.routes.forEach(({ from, to }, at) =>
    ofPair.set(`${from}\n${to}`, [...(ofPair.get(`${from}\n${to}`) ?? []), at]),
  );
  eachRecord(keys, (row, across, from, to) =>
    ofPair.get(`${names[from]}\n${names[to]}`)?.forEach((route) => visit(route, row, across)),
  );
}

function eachPlaceCell(keys: ListKeys, { splitFrom }: Draft, visit: Visitor): void {
  const customerOf = new Map([...splitFrom].map(([customer, place]) => [place, customer]));
  eachRecord(keys, (row, across, place) => {
    visit(place, row, across);
    if (customerOf.has(place)) visit(customerOf.get(place)!, row, across);
  });
}

/** A mapping may leave out the heading of a list's names. Over a matrix's labels stands its caption, which is none. */
function headingOver({ cells, meaning }: MappedColumn): string {
  const words = meaning === "name" ? wordsAt(cells, -1) : "";
  return saysMoney(words) || /[\\/]/.test(words) ? "" : words;
}

/** A list of places that holds no data was not loaded, and adds no place here either. */
export function listedColumns({ lists }: Mapping, loaded: readonly ListKeys[], draft: Draft): ListedColumn[] {
  const read = new Set(loaded.map(({ list }) => list));
  const describing = lists.filter((list) => !read.has(list));
  const joined = describing.flatMap((list): ListKeys | [] => {
    const names = columnFor(list, "name")?.cells;
    return names ? { list, first: down(names, textAt).map((name) => draft.directory.find(name)) } : [];
  });
  return [...loaded, ...joined].flatMap((keys) => {
    const owner = isOfRoutes(keys.list) ? "route" : "place";
    return keys.list.columns.map((column): ListedColumn => ({
      ...column,
      heading: column.heading || headingOver(column),
      owner,
      eachCell: (visit) =>
        (owner === "route" ? eachRouteCell : eachPlaceCell)(keys, draft, (at, row, across) =>
          visit(at, row, column.cells.columns > 1 ? across : 0),
        ),
    }));
  });
}
