/**
 * Offers a list of one stage as a table, whose three ranges the released formulas, flags and bindings hold. The list
 * and its columns are found as a network's are. Its amounts are found as a matrix's are, since they may lie anywhere.
 */

import { isSteady } from "../../load/list/list-amounts";
import { isWordy } from "../../../cells/values/names";
import { countKinds, down, overlaps, subview, type GridView, roughNumberAt } from "../../../cells/sheet/grid-view";
import { FIGURES, possibleEnds } from "../../mapping/propose/route-ends";
import type { Places } from "../../mapping/route-rows";
import { LIST_REACH } from "../../../cells/sheet/load";
import { sumOf } from "../../../cells/values/sums";
import { mentions } from "../../../cells/values/words";
import { readHeading } from "../../headings/rules";
import { headingOf } from "../../load/list/routes";
import { blocksOn } from "./blocks";
import { columnsOf, listBody } from "../../mapping/columns";
import { columnFor, type MappedColumn } from "../../mapping/mapping";
import { withRouteMeanings } from "../../mapping/propose/route-columns";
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

/** A column of the list that gives each place its own supply or demand. */
function amountsInList(places: Places, columns: readonly MappedColumn[]): Amounts[] {
  return columns.flatMap(({ cells: line, heading }) => {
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
  if (mentions(heading, ...FIGURES) || unused === column.rows) return null;
  return termsOf(POINTS, { manyZeros: unused * 4 > column.rows });
}

/** Whether a list is the shipments of a plan, such as our own: every row ships something, and routes are missing. */
function isShipmentList(numbers: readonly MappedColumn[], routes: number): boolean {
  return numbers.some(
    ({ cells, heading }) =>
      cells.rows < routes &&
      mentions(heading, "plan") &&
      !mentions(heading, ...FIGURES.filter((topic) => topic !== "plan")) &&
      down(cells, roughNumberAt).every((quantity) => quantity > 0),
  );
}

function amountsOf(
  sheetIndex: SheetIndex,
  block: GridView,
  own: Places,
  other: Places,
  numbers: readonly MappedColumn[],
): Amounts[] {
  const opposite = { count: other.names.length, keys: new Set(other.keys) };
  const found = amountsFor(sheetIndex, { body: null, block, count: own.names.length, labels: [own], opposite });
  const apart = found.filter(
    ({ line, proximity }) => proximity > PROXIMITY.none && !numbers.some(({ cells }) => overlaps(cells, line)),
  );
  return [...amountsInList(own, numbers), ...apart];
}

function candidatesWith(
  sheetIndex: SheetIndex,
  block: GridView,
  a: Places,
  b: Places,
  numbers: readonly MappedColumn[],
): Candidate[] {
  const byHeading = 2 * (sourceBiasOf(headingOf(a.view)) - sourceBiasOf(headingOf(b.view)));
  const pairs = pairsOf(amountsOf(sheetIndex, block, a, b, numbers), amountsOf(sheetIndex, block, b, a, numbers));
  return pairs.flatMap((pair) => {
    const { first, second } = pair;
    const turned = first.supplyBias - second.supplyBias + byHeading < 0;
    const [sources, destinations, supply, demand] = turned
      ? [b, a, second.line, first.line]
      : [a, b, first.line, second.line];
    const list = { columns: withRouteMeanings(numbers.filter(({ cells }) => cells !== supply && cells !== demand)) };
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

function readingsOf(sheetIndex: SheetIndex, list: GridView): Candidate[] {
  return possibleEnds(columnsOf(list)).flatMap((ends) => {
    // A total or a note under the last route is no part of the ranges.
    const rows = ends.from.ids.reduce((end, id, row) => (id < 0 ? end : row + 1), 0);
    const body = subview(list, 0, 0, rows, list.columns);
    const [from, to] = [ends.from, ends.to].map((places) => ({
      ...places,
      view: subview(places.view, 0, 0, rows, 1),
      ids: places.ids.subarray(0, rows),
    }));
    const numbers = columnsOf(body).filter(
      ({ cells }) => !overlaps(cells, from.view) && !overlaps(cells, to.view) && !isWordy(cells),
    );
    return isShipmentList(numbers, from.names.length * to.names.length)
      ? []
      : candidatesWith(sheetIndex, body, from, to, numbers);
  });
}

/** The readings of the lists in which a block of numbers lies. */
export function listCandidates(sheetIndex: SheetIndex, block: GridView): Candidate[] {
  const { headed, bare } = blocksOn(sheetIndex.sheets.find(({ backing }) => backing === block.backing)!);
  return [...headed, ...bare]
    .filter((own) => block.columns <= 2 * LIST_REACH && overlaps(own, block))
    .flatMap((own) => readingsOf(sheetIndex, listBody(own)));
}
