/** What each of a network's ranges holds, before any number is read. */

import { type GridView, trim } from "../../cells/sheet/grid-view";
import { refuse } from "../../cells/values/diagnostics";
import { type Chart, chartIn, settleChart } from "./matrix";
import { turnedCharts } from "./direction";
import { distinctKeys, placeKey } from "../load/network/directory";
import { linesMeaning, RangeColumns } from "./columns";
import type { PlaceList } from "./place-columns";
import { placeListsIn } from "../load/network/place-lists";
import { type RouteList, routeListIn } from "./route-columns";
import type { Column, NetworkOptions, NetworkRanges } from "../load/network/types";

export interface Layout {
  readonly lists: readonly RouteList[];
  readonly charts: readonly { readonly chart: Chart; readonly turned: boolean }[];
  /** Every list of places, those along the edges of a matrix and inside a list of routes included. */
  readonly places: readonly PlaceList[];
  readonly columns: readonly Column[];
}

const NOT_ROUTES =
  "is neither a list of routes nor a matrix with labels. Select From, To and Cost columns with their headings, " +
  "or a matrix with the names beside and above it.";
const NOT_PLACES =
  "names no place that has a route. Select the places with their names and headings, spelt as in the routes.";

const contentOf = (range: GridView): GridView =>
  trim(range) ?? refuse(range, `is empty. Select the ${range.backing.field}.`);

/** A supply beside a route belongs to its start, and a demand to its end. */
function placesInList({ lines }: RouteList): PlaceList[] {
  return (
    [
      ["from", "supply"],
      ["to", "demand"],
    ] as const
  ).flatMap(([end, amount]) =>
    linesMeaning(lines, end)
      .slice(0, Math.min(1, linesMeaning(lines, amount).length))
      .map(({ cells }) => ({ names: cells, lines: linesMeaning(lines, amount) })),
  );
}

/** The keys of all the places that routes name. */
function routeKeys(parts: readonly (RouteList | Chart)[]): Set<string> {
  const lines = parts.flatMap((part) =>
    part.kind === "list"
      ? linesMeaning(part.lines, "from", "to").map(({ cells }) => cells)
      : part.sides.map(({ names }) => names),
  );
  return new Set(lines.flatMap((line) => [...distinctKeys(line)]));
}

/** Throws a TableError for a range that is not what it was given as. */
export function layoutOf(ranges: NetworkRanges<GridView>, { meanings }: NetworkOptions): Layout {
  const books = (part: "routes" | "places"): RangeColumns[] =>
    ranges[part].map((_, index) => new RangeColumns(`${part}${index + 1}`, meanings));
  const [routeColumns, placeColumns] = [books("routes"), books("places")];
  const parts = ranges.routes.map((range, index) => {
    const [content, columns] = [contentOf(range), routeColumns[index]];
    return routeListIn(content, columns) ?? settleChart(chartIn(content) ?? refuse(range, NOT_ROUTES), columns);
  });
  const known = routeKeys(parts);
  const listed = ranges.places.flatMap((range, index) => {
    const lists = placeListsIn(contentOf(range), (name) => known.has(placeKey(name)), placeColumns[index]);
    return lists.length > 0 ? lists : refuse(range, NOT_PLACES);
  });
  const places = [...parts.flatMap((part) => (part.kind === "list" ? placesInList(part) : part.sides)), ...listed];
  const matrices = parts.filter((part) => part.kind === "chart");
  const charts = turnedCharts(matrices, places).map((turned, index) => {
    const chart = matrices[index];
    const labels = { heading: "Row labels", cells: chart.sides[0].names, meaning: turned ? "to" : "from" } as const;
    return { chart, turned: routeColumns[parts.indexOf(chart)].settle(labels, "labels").meaning === "to" };
  });
  const columns = [...routeColumns, ...placeColumns].flatMap((range) => range.columns);
  return { lists: parts.filter((part) => part.kind === "list"), charts, places, columns };
}
