/** The blocks of a sheet that could hold routes, and the choice among those that hold the same ones. */

import { type Chart, chartIn } from "../../mapping/matrix";
import { keysOf } from "../../mapping/direction";
import { distinctKeys } from "../../load/network/directory";
import { endBias, says } from "../../load/network/headings";
import { type Line, linesMeaning, RangeColumns } from "../../mapping/columns";
import { type RouteList, routeListIn } from "../../mapping/route-columns";
import { down, type GridView, kindAt, roughNumberAt, subview, textAt, transpose } from "../../../cells/sheet/grid-view";
import { isDistinct } from "../../../cells/values/names";
import { isPlan, isSparse } from "../look-alikes";

export type Keys = ReadonlySet<string>;

export interface Piece {
  readonly block: GridView;
  readonly part: RouteList | Chart;
  /** The places at the routes' two ends. For a matrix they are its rows and its columns, whichever way it runs. */
  readonly ends: readonly [Keys, Keys];
  /** The numbers that make it what it is. */
  readonly numbers: Line;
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

function listPiece(block: GridView, part: RouteList): Piece | null {
  const lines = (["from", "to"] as const).map((end) => linesMeaning(part.lines, end)[0]);
  const [from, to] = lines.map(({ cells }) => distinctKeys(cells));
  const [priced] = linesMeaning(part.lines, "cost", "distance", "extra");
  const [limits] = linesMeaning(part.lines, "capacity");
  const isHeaded = endBias(lines[0].heading) >= 0 && endBias(lines[1].heading) < 0;
  const repeats = Math.max(from.size, to.size) < part.body.rows;
  if (!isHeaded && sharedCount(from, to) === 0 && !(repeats && priced)) return null;
  return {
    block,
    part,
    ends: [from, to],
    numbers: priced ?? limits ?? lines[1],
    holds: priced ? "costs" : limits ? "further" : "plan",
  };
}

function hasZero(body: GridView): boolean {
  return down(body, (_, row) =>
    down(transpose(subview(body, row, 0, 1, body.columns)), roughNumberAt).includes(0),
  ).includes(true);
}

/** Whether a matrix holds only zeros and ones, and is not said to be costs. */
const isYesOrNo = (numbers: Line): boolean =>
  !(numbers.heading && ["cost", "distance"].includes(numbers.meaning)) &&
  [...new Set(sampleOf({ numbers }))].join() === "0,1";

function chartPiece(block: GridView, part: Chart): Piece | null {
  const [rows, columns] = part.sides.map((side) => keysOf(side).filter(Boolean));
  const { numbers } = part;
  if (!isDistinct(rows) || !isDistinct(columns) || columns.every((key) => says(key, "position"))) return null;
  const isFurther = ["capacity", "minimum", "extra"].includes(numbers.meaning);
  const isBlank = numbers.cells.rows * numbers.cells.columns > 1 && (isPlan(numbers.cells) || isYesOrNo(numbers));
  const isShipped =
    !isFurther && (isBlank || (isSparse(numbers.cells) && hasZero(numbers.cells) && numbers.meaning === "ignored"));
  return {
    block,
    part,
    ends: [new Set(rows), new Set(columns)],
    numbers,
    holds: isFurther ? "further" : isShipped ? "plan" : "costs",
  };
}

export function pieceOf(block: GridView): Piece | null {
  const list = routeListIn(block, new RangeColumns(""));
  const listed = list && listPiece(block, list);
  if (listed) return listed;
  const matrix = chartIn(block);
  return matrix && chartPiece(block, matrix);
}

const isWithin = (a: Keys, b: Keys): boolean => a.size <= b.size && sharedCount(a, b) === a.size;

/** Whether every place at each end of one piece is at the same end of another, or of a matrix that is turned. */
export function isCovered({ ends: [from, to] }: Piece, { ends, part }: Piece): boolean {
  const fits = (a: Keys, b: Keys): boolean => isWithin(from, a) && isWithin(to, b);
  return fits(ends[0], ends[1]) || (part.kind === "chart" && fits(ends[1], ends[0]));
}

export const areTwins = (a: Piece, b: Piece): boolean => isCovered(a, b) && isCovered(b, a);

function sampleOf({ numbers: { cells } }: Pick<Piece, "numbers">): string[] {
  const [rows, columns] = [Math.min(cells.rows, COMPARED), Math.min(cells.columns, COMPARED)];
  return Array.from({ length: rows * columns }, (_, at) => textAt(cells, at % rows, Math.floor(at / rows))).sort();
}

/** How much a piece looks like the costs beside its twins. A plan is mostly zeros, or all alike before it is solved. */
function standingOf(piece: Piece): number {
  const { part, numbers } = piece;
  if (part.kind === "list") return 2;
  if (isSparse(numbers.cells) || new Set(sampleOf(piece)).size === 1)
    return kindAt(numbers.cells, 0) === "blank" ? -1 : 0;
  return numbers.meaning === "ignored" ? 1 : 2;
}

/** Groups the pieces of costs by their routes. A group has the likeliest of its twins, less any copies. */
export function rivalGroups(pieces: readonly Piece[]): Piece[][] {
  const costs = pieces.filter(({ holds }) => holds === "costs");
  const groups: Piece[][] = [];
  for (const piece of costs) {
    const group = groups.find(([first]) => areTwins(first, piece));
    if (group) group.push(piece);
    else groups.push([piece]);
  }
  return groups.map((twins) => {
    if (twins.length === 1) return twins;
    const standings = twins.map(standingOf);
    const best = twins.filter((_, at) => standings[at] === Math.max(...standings));
    const samples = best.map((piece) => sampleOf(piece).join());
    return best.filter((_, at) => samples.indexOf(samples[at]) === at);
  });
}
