/** A table is three ranges and no mapping, so the columns that its rules can name are those beside its amounts and its costs. */

import { type Area, grow, intersect, meets } from "../../../cells/sheet/area";
import {
  areaOf,
  columnOf,
  down,
  type GridView,
  isEmpty,
  textAt,
  transpose,
  viewOf,
  viewOfGrid,
  wordsAt,
} from "../../../cells/sheet/grid-view";
import { sheetNamed } from "../../../cells/sheet/load";
import type { Workbook } from "../../../cells/sheet/workbook";
import type { Network } from "../../../core/sparse/network";
import type { Table } from "../../labelled";
import { placeKey } from "../../mapping/names";
import type { ListedColumn } from "../network/listed";

/** How many lines on each side are looked at. */
const REACH = 40;

/** The lines that are level with one, up to the first empty one on each side. Each is turned to run down. */
async function linesBeside(book: Workbook, line: Area): Promise<GridView[]> {
  const isDown = line.columns === 1;
  const wide = isDown ? grow(line, 1, REACH, 0, REACH) : grow(line, REACH, 1, REACH, 0);
  const area = intersect(wide, sheetNamed(await book.outline(), line.sheet).used!)!;
  const view = viewOf(viewOfGrid((await book.read([area]))[0], "rules", area), line);
  const own = isDown ? view : transpose(view);
  const lines = [own];
  for (let at = -1; !isEmpty(columnOf(own, at)); at--) lines.unshift(columnOf(own, at));
  for (let at = 1; !isEmpty(columnOf(own, at)); at++) lines.push(columnOf(own, at));
  return lines;
}

/** `network` is the table's own, whose places are its sources and then its destinations. */
export async function columnsBeside(book: Workbook, table: Table, network: Network): Promise<ListedColumn[]> {
  const { ranges, sources, destinations, layout, nameAreas } = table;
  const placeNames = new Set([...sources, ...destinations].map(placeKey));
  const listed = (
    lines: readonly GridView[],
    owner: ListedColumn["owner"],
    owners: readonly (number | undefined)[],
    keys: readonly GridView[],
  ): ListedColumn[] =>
    lines
      .filter(
        (cells) =>
          !placeNames.has(placeKey(wordsAt(cells, -1))) && (layout === "list" || !meets(areaOf(cells), ranges.costs)),
      )
      .map((cells) => ({
        heading: wordsAt(cells, -1),
        cells,
        owner,
        meaning: keys.includes(cells) ? "name" : "unknown",
        eachCell: (visit) => owners.forEach((own, row) => own === undefined || visit(own, row, 0)),
      }));
  const numbered = (line: GridView, names: readonly string[], first: number): (number | undefined)[] => {
    const numberOf = new Map(names.map((name, at) => [placeKey(name), first + at]));
    return down(line, textAt).map((name) => numberOf.get(placeKey(name)));
  };

  const columns: ListedColumn[] = [];
  if (layout === "list" && nameAreas?.sources && nameAreas.destinations) {
    const lines = await linesBeside(book, ranges.costs);
    const [from, to] = [nameAreas.sources, nameAreas.destinations].map((area) =>
      lines.find((line) => meets(areaOf(line), area)),
    );
    if (from && to) {
      const routeOf = new Map(network.routes.map((route, at) => [`${route.from}\n${route.to}`, at]));
      const ends = numbered(to, destinations, sources.length);
      const routes = numbered(from, sources, 0).map((start, row) =>
        routeOf.get(`${network.places[start!]?.name}\n${network.places[ends[row]!]?.name}`),
      );
      columns.push(...listed(lines, "route", routes, [from, to]));
    }
  }
  for (const [area, names, first] of [
    [ranges.supply, sources, 0],
    [ranges.demand, destinations, sources.length],
  ] as const) {
    const lines = await linesBeside(book, area);
    const key = lines.find((line) => new Set(numbered(line, names, first)).add(undefined).size > names.length / 2 + 1);
    if (key) columns.push(...listed(lines, "place", numbered(key, names, first), [key]));
  }
  return columns;
}
