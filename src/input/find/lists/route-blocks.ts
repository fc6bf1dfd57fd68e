/** The blocks of a sheet that could hold routes, and the choice among those that hold the same ones. */

import { mentions } from "../../../cells/values/words";
import { endBias, headsPlaces } from "../../headings/questions";
import { RangeColumns } from "../../mapping/columns";
import { keysOf } from "../../mapping/propose/direction";
import { columnsMeaning, type MappedColumn } from "../../mapping/mapping";
import { type Matrix, matrixIn } from "../../mapping/propose/matrix";
import { distinctKeys, keysIn } from "../../mapping/names";
import { type RouteList, routeListIn } from "../../mapping/propose/route-columns";
import { down, type GridView, kindAt, roughNumberAt, subview, textAt, transpose } from "../../../cells/sheet/grid-view";
import { isDistinct } from "../../../cells/values/names";
import { isPlan, isSparse } from "../../look-alikes";

export type Keys = ReadonlySet<string>;

export interface RouteBlock {
  readonly block: GridView;
  readonly shape: RouteList | Matrix;
  /** The places at the routes' two ends. For a matrix they are its rows and its columns, whichever way it runs. */
  readonly ends: readonly [Keys, Keys];
  /** The numbers that make it what it is. */
  readonly numbers: MappedColumn;
  readonly holds: "costs" | "further" | "plan";
}

/** So many rows and columns of two blocks are compared to tell a copy. */
const COMPARED = 30;

export function sharedCount(a: Keys, b: Keys): number {
  if (a.size > b.size) return sharedCount(b, a);
  let count = 0;
  for (const key of a) count += +b.has(key);
  return count;
}

/** Whether at least half of the smaller set is in the other. */
export const meet = (a: Keys, b: Keys): boolean => 2 * sharedCount(a, b) >= Math.max(1, Math.min(a.size, b.size));

/** Whether each name in one column always has the same name beside it in another. */
function determines(own: MappedColumn, other: MappedColumn): boolean {
  const beside = new Map<string, string>();
  const others = keysIn(other.cells);
  return keysIn(own.cells).every(
    (key, row) => (beside.get(key) ?? beside.set(key, others[row]).get(key)) === others[row],
  );
}

/**
 * Two columns of names are the ends of routes if they are headed so, or share names, or both repeat beside a cost.
 * They are not where one only describes the other, beside that place's amount:
 *
 *     Customer  Region  Demand
 *     Hull      North       20
 *     York      North       25
 */
function listBlock(block: GridView, shape: RouteList): RouteBlock | null {
  const ends = (["from", "to"] as const).map((end) => columnsMeaning(shape.columns, end)[0]);
  const [from, to] = ends.map(({ cells }) => distinctKeys(cells));
  const [priced] = columnsMeaning(shape.columns, "cost", "distance", "extra");
  const [limits] = columnsMeaning(shape.columns, "capacity");
  const isHeaded = endBias(ends[0].heading) >= 0 && endBias(ends[1].heading) < 0;
  const repeats = Math.max(from.size, to.size) < shape.body.rows;
  const describes = (column: MappedColumn, at: number): boolean =>
    endBias(column.heading) === 0 &&
    (!headsPlaces(column.heading) || mentions(column.heading, "descriptor")) &&
    columnsMeaning(shape.columns, at === 0 ? "demand" : "supply").length > 0 &&
    (!priced || determines(ends[1 - at], column));
  if (sharedCount(from, to) === 0 && (!(isHeaded || (repeats && priced)) || ends.some(describes))) return null;
  return {
    block,
    shape,
    ends: [from, to],
    numbers: priced ?? limits ?? ends[1],
    holds: priced ? "costs" : limits ? "further" : "plan",
  };
}

function hasZero(body: GridView): boolean {
  return down(body, (_, row) =>
    down(transpose(subview(body, row, 0, 1, body.columns)), roughNumberAt).includes(0),
  ).includes(true);
}

/** Whether a matrix holds only zeros and ones, and is not said to be costs. */
const isYesOrNo = (numbers: MappedColumn): boolean =>
  !(numbers.heading && ["cost", "distance"].includes(numbers.meaning)) &&
  [...new Set(sampleOf({ numbers }))].join() === "0,1";

function matrixBlock(block: GridView, shape: Matrix): RouteBlock | null {
  const [rows, columns] = shape.sides.map((side) => keysOf(side).filter(Boolean));
  const { numbers } = shape;
  if (!isDistinct(rows) || !isDistinct(columns) || columns.every((key) => mentions(key, "position"))) return null;
  const isFurther = ["capacity", "minimum", "extra"].includes(numbers.meaning);
  const isBlank = numbers.cells.rows * numbers.cells.columns > 1 && (isPlan(numbers.cells) || isYesOrNo(numbers));
  const isShipped =
    !isFurther && (isBlank || (isSparse(numbers.cells) && hasZero(numbers.cells) && numbers.meaning === "ignored"));
  return {
    block,
    shape,
    ends: [new Set(rows), new Set(columns)],
    numbers,
    holds: isFurther ? "further" : isShipped ? "plan" : "costs",
  };
}

export function routeBlockOf(block: GridView): RouteBlock | null {
  const list = routeListIn(block, new RangeColumns());
  const listed = list && listBlock(block, list);
  if (listed) return listed;
  const matrix = matrixIn(block);
  return matrix && matrixBlock(block, matrix);
}

const isWithin = (a: Keys, b: Keys): boolean => a.size <= b.size && sharedCount(a, b) === a.size;

/** Whether every place at each end of one block is at the same end of another, or of a matrix that is turned. */
export function isCovered({ ends: [from, to] }: RouteBlock, { ends, shape }: RouteBlock): boolean {
  const fits = (a: Keys, b: Keys): boolean => isWithin(from, a) && isWithin(to, b);
  return fits(ends[0], ends[1]) || (shape.kind === "matrix" && fits(ends[1], ends[0]));
}

export const areTwins = (a: RouteBlock, b: RouteBlock): boolean => isCovered(a, b) && isCovered(b, a);

function sampleOf({ numbers: { cells } }: Pick<RouteBlock, "numbers">): string[] {
  const rows = Math.min(cells.rows, COMPARED);
  const columns = Math.min(cells.columns, COMPARED);
  return Array.from({ length: rows * columns }, (_, at) => textAt(cells, at % rows, Math.floor(at / rows))).sort();
}

/** How much a block looks like the costs beside its twins. A plan is mostly zeros, or all alike before it is solved. */
function standingOf(routes: RouteBlock): number {
  const { shape, numbers } = routes;
  if (shape.kind === "list") return 2;
  if (isSparse(numbers.cells) || new Set(sampleOf(routes)).size === 1)
    return kindAt(numbers.cells, 0) === "blank" ? -1 : 0;
  return numbers.meaning === "ignored" ? 1 : 2;
}

/** Groups the blocks of costs by their routes. A group has the likeliest of its twins, less any copies. */
export function rivalGroups(routeBlocks: readonly RouteBlock[]): RouteBlock[][] {
  const costs = routeBlocks.filter(({ holds }) => holds === "costs");
  const groups: RouteBlock[][] = [];
  for (const routes of costs) {
    const group = groups.find(([first]) => areTwins(first, routes));
    if (group) group.push(routes);
    else groups.push([routes]);
  }
  return groups.map((twins) => {
    if (twins.length === 1) return twins;
    const standings = twins.map(standingOf);
    const best = twins.filter((_, at) => standings[at] === Math.max(...standings));
    const samples = best.map((routes) => sampleOf(routes).join());
    return best.filter((_, at) => samples.indexOf(samples[at]) === at);
  });
}
