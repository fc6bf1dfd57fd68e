/** Doubts about the cells that a table does use, where they may not mean what they were read as. */

import type { Problem } from "../../core/problem";
import type { LabelledProblem } from "../labelled";
import type { Diagnostic } from "../../cells/diagnostic";
import type { Parts } from "../parts";
import { boxName } from "../../cells/sheet/area";
import {
  areaOf,
  everyRow,
  type GridView,
  kindAt,
  subview,
  textAt,
  transpose,
  valueAt,
  wordsAt,
} from "../../cells/sheet/grid-view";
import { diagnosticOn, quote } from "../../cells/values/diagnostics";
import { parseHeading } from "../headings/parse";
import { headsPlaces, saysMoney } from "../headings/questions";
import { keyOf } from "../../cells/values/names";
import { isClose } from "../../cells/values/sums";
import { isSummary, mentions, saysOnly } from "../../cells/values/words";

const MOST_LISTED = 5;
/** In a table with more routes than this, a 0 is ordinary if it is no commoner than the costs just above it. */
const SMALL_TABLE = 100;

const question = (view: GridView, predicate: string): Diagnostic => ({ ...diagnosticOn(view, predicate), asks: true });

/** Counts the kinds of cost in one pass. `ofLeast` counts the routes that have the least cost above 0. */
function surveyCosts({
  costs,
}: Problem): Record<"zeros" | "closed" | "least" | "ofLeast" | "most" | "negative", number> {
  let zeros = 0;
  let closed = 0;
  let negative = 0;
  let least = Infinity;
  let ofLeast = 0;
  let most = 0;
  for (const row of costs) {
    for (let column = 0; column < row.length; column++) {
      const cost = row[column];
      if (cost === null) closed++;
      else if (cost > least) most = cost > most ? cost : most;
      else if (cost === least) ofLeast++;
      else if (cost > 0) [least, ofLeast] = [cost, 1];
      else if (cost === 0) zeros++;
      else negative++;
    }
  }
  return { zeros, closed, negative, least, ofLeast, most: Math.max(most, ofLeast && least) };
}

/** Lists the routes that cost 0, except those of a dummy, whose whole line is 0, and those from a place to itself. */
function loneZeros({ problem: { costs }, sources, destinations }: LabelledProblem): [number, number][] {
  const isFree = (cost: number | null): boolean => !cost;
  const isDummy = destinations.map((_, j) => costs.every((row) => isFree(row[j])));
  const isDiagonal = costs.length === destinations.length && costs.every((row, i) => row[i] === 0);
  const routes: [number, number][] = [];
  costs.forEach((row, i) => {
    if (Array.from(row).every(isFree)) return;
    for (let j = 0; j < row.length; j++) {
      const isOwn = row[j] !== 0 || isDummy[j] || (isDiagonal && i === j);
      if (!isOwn && keyOf(sources[i]) !== keyOf(destinations[j])) routes.push([i, j]);
    }
  });
  return routes;
}

function zeroDoubts(table: LabelledProblem, { numbers, routes }: Parts): Diagnostic[] {
  const { zeros, closed, negative, least, ofLeast, most } = surveyCosts(table.problem);
  const rows = table.sources.length;
  const columns = table.destinations.length;
  const open = rows * columns - closed;
  if (zeros === 0 || negative > 0) return [];
  // A table that closes routes with a mark, or by leaving them out of its list, has no need of a 0 for that.
  const isOrdinary = open > SMALL_TABLE && least * 8 <= most && zeros <= 3 * ofLeast + 2;
  const lone = closed > 0 || isOrdinary ? [] : loneZeros(table);
  if (lone.length === 0) return [];
  if (lone.length * 2 > open && !table.assignment)
    return [question(numbers.costs, "holds mostly 0, so it looks like a plan or a set of flags, and not like costs.")];
  const { costs } = numbers;
  const cells = lone.slice(0, MOST_LISTED).map(([i, j]) => {
    if (!routes) return subview(costs, i, j, 1, 1);
    return subview(costs, routes.indexOf(i * columns + j), 0, 1, 1);
  });
  if (valueAt(cells[0], 0) === null) return [];
  const others = cells.slice(1).map((cell) => boxName(areaOf(cell)));
  const more = lone.length > MOST_LISTED ? ` and ${lone.length - MOST_LISTED} more` : "";
  const also = others.length > 0 ? `, like ${others.join(", ")}${more}` : "";
  return [
    diagnosticOn(cells[0], `is 0${also}, and was read as a free route. If 0 means "no route", enter x in its place.`),
  ];
}

/** A place on both sides with neither supply nor demand is there to pass goods on, which a table cannot do. */
function hubs({ problem, sources, destinations }: LabelledProblem, { numbers }: Parts): Diagnostic[] {
  const idle = new Set(destinations.filter((_, j) => problem.demand[j] === 0).map(keyOf));
  const hub = idle.size > 0 && sources.find((name, i) => problem.supply[i] === 0 && idle.has(keyOf(name)));
  if (!hub) return [];
  const predicate = `has routes into and out of ${quote(hub)}, but was read as a table, in which nothing passes through a place.`;
  return [question(numbers.costs, predicate)];
}

/** A place whose amount and costs are all the sums of those just before it is a subtotal, whatever it is called. */
function unnamedSubtotals({ problem, sources, destinations }: LabelledProblem, parts: Parts): Diagnostic[] {
  const { costs, supply, demand } = problem;
  const sides = [
    { amounts: supply, names: sources, width: demand.length, costAt: (at: number, j: number) => costs[at][j] },
    { amounts: demand, names: destinations, width: supply.length, costAt: (at: number, i: number) => costs[i][at] },
  ];
  return sides.flatMap(({ amounts, names, width, costAt }, side) => {
    const isSumFrom = (first: number, at: number, valueOf: (place: number) => number | null): boolean => {
      let sum = 0;
      for (let place = first; place < at; place++) sum += valueOf(place) ?? 0;
      return sum > 0 && isClose(sum, valueOf(at) ?? 0);
    };
    for (let at = 2; at < names.length && width > 1; at++) {
      for (let first = at - 2; first >= Math.max(0, at - 12); first--) {
        if (!isSumFrom(first, at, (place) => amounts[place]) || isSummary(names[at])) continue;
        let other = 0;
        while (other < width && isSumFrom(first, at, (place) => costAt(place, other))) other++;
        const predicate = `gives ${quote(names[at])} the sums of the places before it, so that looks like a subtotal. If it is, put "Total" in its name.`;
        if (other === width) return question(side === 0 ? parts.numbers.supply : parts.numbers.demand, predicate);
      }
    }
    return [];
  });
}

/**
 * A line between a matrix and its labels may be a place whose figures are all wanting:
 *
 *            Hull  York
 *     Leeds   tbc   tbc
 *     Cork      5     3
 */
function placesWithoutFigures({ numbers: { costs }, routes }: Parts): Diagnostic[] {
  return (routes ? [] : [costs, transpose(costs)]).flatMap((view) => {
    const line = subview(view, -1, 0, 1, view.columns);
    const text = textAt(line, 0);
    const name = wordsAt(line, 0, -1);
    const isWanting =
      view.columns > 1 &&
      ["text", "error"].includes(kindAt(line, 0)) &&
      everyRow(transpose(line), (at) => textAt(line, 0, at) === text);
    const isCaption = [name, text].some(
      (words) => mentions(words, "units", "unit", "currency") || saysMoney(words) || parseHeading(words).unit.measure,
    );
    return isWanting && name && kindAt(view, -2) === "text" && !isCaption && !headsPlaces(name)
      ? question(line, `holds ${quote(text)}, so ${quote(name)} was left out. Enter its figures, or delete its line.`)
      : [];
  });
}

/** `caption` is the nearest heading of the costs. */
export function doubtsAbout(table: LabelledProblem, parts: Parts, caption: string): Diagnostic[] {
  const isQuantities = saysOnly(caption, "plan", "unit", "actual") && mentions(caption, "plan") && !isSummary(caption);
  const isListed = parts.numbers.costs.columns === 1;
  return [
    ...(isQuantities && isListed && mentions(caption, "shipped")
      ? [question(parts.numbers.costs, `was read as the costs, but it is headed ${quote(caption)}.`)]
      : []),
    ...zeroDoubts(table, parts),
    ...placesWithoutFigures(parts),
    ...hubs(table, parts),
    ...unnamedSubtotals(table, parts),
  ];
}
