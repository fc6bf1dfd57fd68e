/**
 * Offers a list of one stage as a table, whose three ranges the released formulas, flags and bindings hold. Its
 * columns mean what they would in a network. Its amounts are found as a matrix's are, since they may have no names.
 */

import { isSteady } from "../../load/list/list-amounts";
import { isWordy } from "../../../cells/values/names";
import {
  countKinds,
  columnOf,
  down,
  kindAt,
  overlaps,
  subview,
  type GridView,
  roughNumberAt,
  rowOf,
  textAt,
} from "../../../cells/sheet/grid-view";
import { headingOf, mayNamePlaces, type Places, placesIn, settleRoutes } from "../../load/list/routes";
import { LIST_REACH } from "../../../cells/sheet/load";
import { Findings } from "../../../cells/values/diagnostics";
import { sumOf } from "../../../cells/values/sums";
import { isSummary, mentions, type Topic } from "../../../cells/values/words";
import { readHeading } from "../../headings/rules";
import { columnFor, type MappedColumn } from "../../mapping/mapping";
import { withRouteMeanings } from "../../mapping/route-columns";
import { amountsFor, pairsOf, termsOfPair } from "../amounts";
import { isMostlyData } from "../blocks";
import { type Candidate, sourceBiasOf } from "../candidates";
import { type Amounts, supplyBiasOf, PLAIN_SUPPLY_BIAS } from "../score-amounts";
import { PROXIMITY } from "../amount-candidates";
import type { SheetIndex } from "../sheet-index";
import { scored, type Terms, termsOf } from "../terms";

/** What each finding adds to a reading's score, on the scale of `PROXIMITY`. */
const POINTS = {
  routes: 2,
  costHeading: 3,
  distanceHeading: 2.5,
  manyZeros: -2.5,
  amountsInList: 7,
  /** A "Capacity" column is more likely to limit the routes than to be the supply. */
  capacityInList: 3,
};
/** This many columns of a list are tried as the two ends of its routes. */
const MOST_PLACE_COLUMNS = 5;

const NUMBERS: readonly Topic[] = ["cost", "plan", "capacity", "minimum", "supply", "demand", "total", "actual"];

/**
 * Finds the rows of the list that a block is in. It reaches across single empty rows and bad costs, and leaves out a
 * final total.
 */
function listRows(block: GridView, names: GridView): GridView {
  const sides = [-1, 0, 1].map((offset) => columnOf(names, offset)).filter((column, at) => at === 1 || isWordy(column));
  const known = sides.map((column) => new Set(down(column, textAt)));
  const isKnown = (row: number): boolean =>
    sides.some((column, side) => textAt(column, row) !== "" && known[side].has(textAt(column, row)));
  const isRoute = (row: number): boolean => {
    const name = textAt(names, row);
    const inBlock = row >= 0 && row < block.rows;
    return name !== "" && !isSummary(name) && (inBlock || isKnown(row) || isMostlyData(rowOf(block, row)));
  };
  const isEmpty = (row: number): boolean => kindAt(names, row) === "blank" && countKinds(rowOf(block, row)).text === 0;
  const reach = (from: number, step: number): number => {
    let last = from;
    while (isRoute(last + step) || (isEmpty(last + step) && isRoute(last + 2 * step)))
      last += isRoute(last + step) ? step : 2 * step;
    return last;
  };
  let end = block.rows - 1;
  while (end > 0 && !isRoute(end)) end--;
  const [first, last] = [reach(0, -1), reach(end, 1)];
  return subview(block, first, 0, last - first + 1, block.columns);
}

/** The list's columns: those that touch the block, one after another, on either side. */
function columnsOf(list: GridView): GridView[] {
  const isEmpty = (column: number): boolean =>
    kindAt(list, -1, column) === "blank" && countKinds(columnOf(list, column)).blank === list.rows;
  let [first, end] = [0, list.columns];
  while (first > -LIST_REACH && !isEmpty(first - 1)) first--;
  while (end < list.columns + LIST_REACH && !isEmpty(end)) end++;
  return Array.from({ length: end - first }, (_, index) => columnOf(list, first + index));
}

const isHeaded = ({ view }: Places): boolean => mentions(headingOf(view), "source", "destination", "place");

/** Whether numbers come in groups, as the first column of a sorted list does. */
const isGrouped = ({ ids }: Places): boolean => ids.every((id, row) => row === 0 || id < 0 || id >= ids[row - 1]);

/**
 * Whether two columns look like the ends of routes, where places repeat but pairs seldom do. Columns of numbers need
 * more evidence than columns of words.
 */
function areRoutes(a: Places, b: Places): boolean {
  const rows = down(a.view, (_, row) => row).filter((row) => a.ids[row] >= 0);
  const pairs = new Set(rows.map((row) => a.ids[row] * b.names.length + b.ids[row]));
  if (pairs.size < Math.max(2, 0.8 * rows.length) || rows.length * 2 <= a.view.rows) return false;
  const counts = [a.names.length, b.names.length];
  if (isHeaded(a) && isHeaded(b) && Math.min(...counts) < rows.length) return true;
  const mayBeNumbered = b.view.column === a.view.column + 1 && isGrouped(a) && kindAt(a.view, 0, -1) !== "number";
  return Math.min(...counts) > 1 && Math.max(...counts) < rows.length && (mayBeNumbered || (!a.numeric && !b.numeric));
}

/** A column of the list that gives each place its own supply or demand. */
function amountsInList(places: Places, columns: readonly GridView[]): Amounts[] {
  return columns.flatMap((line) => {
    const heading = headingOf(line);
    const supplyBias = supplyBiasOf(heading);
    const isOwn = Math.abs(supplyBias) === PLAIN_SUPPLY_BIAS && supplyBias * sourceBiasOf(headingOf(places.view)) > 0;
    if (supplyBias === 0 || mentions(heading, "cost", "actual") || !(isOwn || isSteady(places, line))) return [];
    const isPlain = Math.abs(supplyBias) === PLAIN_SUPPLY_BIAS;
    const amounts = places.names.map(() => 0);
    places.ids.forEach((id, row) => id < 0 || (amounts[id] ||= roughNumberAt(line, row)));
    return {
      line,
      supplyBias,
      ...scored(termsOf(POINTS, { amountsInList: isPlain, capacityInList: !isPlain })),
      sum: sumOf(amounts),
      proximity: PROXIMITY.touching,
      confirmed: true,
    };
  });
}

/** How much a column looks like the costs. Without a heading, a column with zeros is more likely the plan. */
function costTerms({ cells: column, heading, meaning }: MappedColumn): Terms | null {
  if (readHeading(heading, "route").ruledOut) return null;
  if (mentions(heading, "cost")) {
    const isDistance = mentions(heading, "distance");
    return meaning === "ignored" ? null : termsOf(POINTS, { distanceHeading: isDistance, costHeading: !isDistance });
  }
  const unused = countKinds(column).blank + down(column, roughNumberAt).filter((number) => number === 0).length;
  if (mentions(heading, ...NUMBERS) || unused === column.rows) return null;
  return termsOf(POINTS, { manyZeros: unused * 4 > column.rows });
}

/** Whether a list is the shipments of a plan, such as our own: every row ships something, and routes are missing. */
function isShipmentList(numbers: readonly GridView[], routes: number): boolean {
  const isShipped = (column: GridView): boolean =>
    mentions(headingOf(column), "plan") &&
    !mentions(headingOf(column), ...NUMBERS.filter((topic) => topic !== "plan")) &&
    down(column, roughNumberAt).every((quantity) => quantity > 0);
  return numbers.some((column) => column.rows < routes && isShipped(column));
}

function amountsOf(
  sheetIndex: SheetIndex,
  block: GridView,
  own: Places,
  other: Places,
  numbers: readonly GridView[],
): Amounts[] {
  const opposite = { count: other.names.length, keys: new Set(other.keys) };
  const found = amountsFor(sheetIndex, { body: null, block, count: own.names.length, labels: [own], opposite });
  const apart = found.filter(
    ({ line, proximity }) => proximity > PROXIMITY.none && !numbers.some((column) => overlaps(column, line)),
  );
  return [...amountsInList(own, numbers), ...apart];
}

function candidatesWith(
  sheetIndex: SheetIndex,
  block: GridView,
  a: Places,
  b: Places,
  numbers: readonly GridView[],
): Candidate[] {
  const byHeading = 2 * (sourceBiasOf(headingOf(a.view)) - sourceBiasOf(headingOf(b.view)));
  const pairs = pairsOf(amountsOf(sheetIndex, block, a, b, numbers), amountsOf(sheetIndex, block, b, a, numbers));
  return pairs.flatMap((pair) => {
    const { first, second } = pair;
    const turned = first.supplyBias - second.supplyBias + byHeading < 0;
    const [sources, destinations, supply, demand] = turned
      ? [b, a, second.line, first.line]
      : [a, b, first.line, second.line];
    const free = numbers.filter((column) => column !== supply && column !== demand);
    const list = {
      columns: withRouteMeanings(free.map((cells) => ({ cells, heading: headingOf(cells), meaning: "unknown" }))),
    };
    const limits = { minimums: columnFor(list, "minimum")?.cells, capacities: columnFor(list, "capacity")?.cells };
    return list.columns.flatMap((column): Candidate[] => {
      const costs = column.cells;
      const ofCosts = isMostlyData(costs) ? costTerms(column) : null;
      if (!ofCosts || costs.column - a.view.column > LIST_REACH) return [];
      const ranges = { costs, supply, demand, ...limits };
      const terms = { ...termsOfPair(pair, turned), ...ofCosts, routes: POINTS.routes };
      return [{ ranges, ...scored(terms), layout: "list", block, sources, destinations }];
    });
  });
}

export function listCandidates(sheetIndex: SheetIndex, block: GridView): Candidate[] {
  if (block.columns > 2 * LIST_REACH) return [];
  const nearest =
    [-1, block.columns, -2, -3].map((column) => columnOf(block, column)).find(isWordy) ?? columnOf(block, 0);
  const list = listRows(block, nearest);
  const columns = columnsOf(list);
  const isPlaces = (column: GridView): boolean =>
    mayNamePlaces(column) && (countKinds(column).text > 0 || !mentions(headingOf(column), ...NUMBERS));
  const ends = list.rows > 1 ? columns.filter(isPlaces).slice(0, MOST_PLACE_COLUMNS) : [];
  const places = ends.map((column) => placesIn(column));
  return places.flatMap((left, index) =>
    places.slice(index + 1).flatMap((right) => {
      const { from, to } = settleRoutes(
        { values: columnOf(list, list.columns - 1), from: left, to: right },
        new Findings(),
      );
      const numbers = columns.filter((column) => column !== left.view && column !== right.view && !isWordy(column));
      const isList =
        from.names.length > 0 && areRoutes(from, to) && !isShipmentList(numbers, from.names.length * to.names.length);
      return isList ? candidatesWith(sheetIndex, list, from, to, numbers) : [];
    }),
  );
}
