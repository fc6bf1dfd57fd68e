/** A sheet's blocks, sorted into those that could hold routes and the rest. */

import { columnOf, down, type GridView, kindAt, textAt } from "../../../cells/sheet/grid-view";
import { mentions } from "../../../cells/values/words";
import { MAX_ROUTES } from "../../../core/problem";
import { holdsData } from "../../mapping/meanings";
import { RangeColumns } from "../../mapping/columns";
import { keysOf } from "../../mapping/propose/direction";
import type { MappedColumn, MappedList } from "../../mapping/mapping";
import { placeKey } from "../../mapping/names";
import type { PlaceList } from "../../mapping/propose/place-columns";
import { placeListsIn } from "../../mapping/propose/place-lists";
import { headedBlocks } from "./blocks";
import { areTwins, type Keys, meet, type RouteBlock, routeBlockOf, sharedCount } from "./route-blocks";

export interface Survey {
  readonly sheet: GridView;
  readonly blocks: readonly GridView[];
  readonly routeBlocks: readonly RouteBlock[];
}

export function surveyOf(sheet: GridView): Survey {
  const blocks = headedBlocks(sheet);
  return { sheet, blocks, routeBlocks: blocks.flatMap((block) => routeBlockOf(block) ?? []) };
}

export const keysIn = (routeBlocks: readonly RouteBlock[]): Set<string> =>
  new Set(routeBlocks.flatMap(({ ends }) => ends.flatMap((keys) => [...keys])));

/** Whether some place seems both to receive and to send, or a list has too many places for a table. */
export function promisesNetwork({ routeBlocks }: Survey): boolean {
  const costs = routeBlocks.filter(({ holds }) => holds !== "plan");
  const isSparse = ({ shape, ends }: RouteBlock): boolean =>
    shape.kind === "list" && ends[0].size * ends[1].size > MAX_ROUTES;
  return costs.some((a) => isSparse(a) || costs.some((b) => sharedCount(a.ends[1], b.ends[0]) > 0));
}

/** A quick test that spares a lone matrix the search, unless its sheet speaks of shortages or throughputs. */
export function mayHoldNetwork({ routeBlocks, sheet }: Survey): boolean {
  const isBeyondTables = (cell: unknown): boolean =>
    typeof cell === "string" && !/\d$/.test(cell) && mentions(cell, "shortage", "throughput");
  return (
    routeBlocks.length > 1 || routeBlocks[0]?.shape.kind === "list" || sheet.backing.grid.others.some(isBeyondTables)
  );
}

export const dataColumns = ({ columns }: MappedList): MappedColumn[] =>
  columns.filter(({ meaning }) => holdsData(meaning));

/** A block of up to so many cells is remembered. */
const SMALL_BLOCK = 2000;

/** The keys of a small block's texts, and its lists of places for each set of those that were known. */
const memories = new WeakMap<
  GridView,
  { readonly keys: readonly string[]; readonly lists: Map<string, PlaceList[]> }
>();

const listsWithData = (block: GridView, known: Keys): PlaceList[] =>
  placeListsIn(block, (name) => known.has(placeKey(name)), new RangeColumns()).filter(
    (list) => dataColumns(list).length > 0,
  );

/** In a workbook of many sheets each block is asked about every other's names, of which it has the same few or none. */
function rememberedLists(block: GridView, known: Keys): PlaceList[] {
  if (!memories.has(block)) {
    const texts = Array.from({ length: block.columns }, (_, column) => down(columnOf(block, column), textAt)).flat();
    memories.set(block, { keys: [...new Set(texts)].map(placeKey), lists: new Map() });
  }
  const { keys, lists } = memories.get(block)!;
  const shared = keys.filter((key) => known.has(key)).join("\n");
  if (!lists.has(shared)) lists.set(shared, shared ? listsWithData(block, known) : []);
  return lists.get(shared)!;
}

/** What a block says of some places, provided that it is mostly about them. */
export function listsAbout(block: GridView, known: Keys): PlaceList[] {
  const lists = block.rows * block.columns > SMALL_BLOCK ? listsWithData(block, known) : rememberedLists(block, known);
  return lists.filter((list) => meet(new Set(keysOf(list)), known));
}

/**
 * Whether a matrix itself shows that its headings are places. Two lists of places may share headings too:
 *
 *            Hub 1  Hub 2      but not      Plant  Staff  Area
 *     Leeds      4      6                   Leeds      7    90
 */
function headsHubs({ block, shape, numbers }: RouteBlock): boolean {
  const isHub = (name: string): boolean => /\d$/.test(name) || mentions(name, "place", "hub");
  return (
    shape.kind === "matrix" &&
    shape.sides[1].names.rows > 1 &&
    (kindAt(block, 0) === "blank" || numbers.heading !== "" || isHub(textAt(shape.sides[1].names, 0)))
  );
}

/**
 * Whether a matrix's headings are places, rather than the fields of a list: amounts stand under them, or they label
 * the rows of another matrix or of this one, or a list gives them data.
 *
 *             Hull  York               Hub                  Hull  York
 *     Leeds      4     6       Leeds     2          Leeds      4     6
 *     Demand    20    25
 *                                     Hull          Shop  Demand
 *                              Hub       4          Hull      20
 */
export function hasPlacesAcross(routes: RouteBlock, surveys: readonly Survey[]): boolean {
  const { shape, ends, block } = routes;
  if (
    shape.kind === "list" ||
    dataColumns(shape.sides[1]).length > 0 ||
    2 * sharedCount(ends[0], ends[1]) > ends[1].size
  )
    return true;
  const isLinked = (other: RouteBlock): boolean =>
    (meet(other.ends[0], ends[1]) ||
      (meet(other.ends[1], ends[1]) && !meet(other.ends[0], ends[0]) && headsHubs(routes) && headsHubs(other))) &&
    !areTwins(other, routes);
  return surveys.some(
    ({ blocks, routeBlocks }) =>
      routeBlocks.some(isLinked) || blocks.some((other) => other !== block && listsAbout(other, ends[1]).length > 0),
  );
}
