/** A list of routes: which columns hold its two ends, and what each of the others means. */

import { countKinds, type GridView, roughNumberAt } from "../../../cells/sheet/grid-view";
import { mentions } from "../../../cells/values/words";
import { keyHeaded } from "../../headings/keys";
import { columnsMeaning, type MappedColumn, type MappedList } from "../mapping";
import { isClose } from "../../../cells/values/sums";
import { endBias, headsPlaces, isSurchargeHeading, routeMeaning, saysMoney } from "../../headings/questions";
import { readHeading } from "../../headings/rules";
import { hasWords, columnsOf, listBody, MOST_LIST_COLUMNS, type RangeColumns, signBeside } from "../columns";
import { endsAmong } from "./route-ends";
import type { ColumnMeaning } from "../meanings";

export interface RouteList extends MappedList {
  readonly kind: "list";
  readonly body: GridView;
}

/** Checking so many rows settles whether one column is worked out from others. */
const ROWS_CHECKED = 50;

function meaningOf({ cells, heading }: MappedColumn): ColumnMeaning {
  if (hasWords(cells) && routeMeaning(heading) !== "cost" && routeMeaning(heading) !== "capacity")
    return mentions(heading, "carrier") ? "carrier" : "unknown";
  if (keyHeaded(heading)) return "unknown";
  if (headsPlaces(heading)) return "ignored";
  if (isSurchargeHeading(heading)) return "surcharge";
  const meaning = routeMeaning(heading);
  if (meaning !== "unknown") return meaning;
  return signBeside(cells, 1) === "<=" || signBeside(cells, -1) === ">=" ? "ignored" : "unknown";
}

/** The columns with the meanings that their headings give. Beside a freight, what the goods cost adds to it. */
function byHeadings(columns: readonly MappedColumn[]): MappedColumn[] {
  const hasFreight = columns.some(({ heading }) => mentions(heading, "freight") && routeMeaning(heading) === "cost");
  return columns.map((column) => {
    const meaning = meaningOf(column);
    const isGoods =
      meaning === "cost" && mentions(column.heading, "buying") && !mentions(column.heading, "freight", "total");
    return { ...column, meaning: hasFreight && isGoods ? "extra" : meaning };
  });
}

const everyCheckedRow = ({ cells }: MappedColumn, holds: (row: number) => boolean): boolean =>
  Array.from({ length: Math.min(cells.rows, ROWS_CHECKED) }).every((_, row) => holds(row));

function isSumOf(total: MappedColumn, parts: readonly MappedColumn[]): boolean {
  return everyCheckedRow(total, (row) =>
    isClose(
      parts.reduce((sum, { cells }) => sum + (roughNumberAt(cells, row) || 0), 0),
      roughNumberAt(total.cells, row) || 0,
    ),
  );
}

/** Whether a total is a column of quantities times another column, and so is what a plan costs. */
function isPlanCost(total: MappedColumn, columns: readonly MappedColumn[]): boolean {
  const numeric = columns.filter((column) => column !== total && countKinds(column.cells).number > 0);
  const quantities = numeric.filter(({ heading }) => mentions(heading, "plan", "unit", "flow") && !saysMoney(heading));
  const isProduct = (a: MappedColumn, b: MappedColumn): boolean =>
    a !== b &&
    everyCheckedRow(total, (row) => {
      const product = roughNumberAt(a.cells, row) * roughNumberAt(b.cells, row);
      return Number.isNaN(product) || isClose(product, roughNumberAt(total.cells, row) || 0);
    });
  return quantities.some((quantity) => numeric.some((column) => isProduct(quantity, column)));
}

/**
 * Leaves one column as the unit cost. Two costs may be parts to add up, or rival figures such as two years' rates, so a
 * second one is never guessed at. A total that is the sum of the rest stands for them, and any other is a plan's cost.
 */
function withOneCost(columns: readonly MappedColumn[]): MappedColumn[] {
  const parts = columnsMeaning(columns, "cost", "extra");
  const totals = parts.filter(({ heading }) => mentions(heading, "total"));
  const plain = parts.filter((column) => !totals.includes(column));
  const sum = plain.length > 1 ? totals.find((total) => isSumOf(total, plain)) : undefined;
  const measures = columnsMeaning(columns, "distance");
  const distance = measures.find(({ heading }) => mentions(heading, "distance")) ?? measures[0];
  const isPriced = columnsMeaning(columns, "rate").length > 0 && distance !== undefined;
  const unheaded = columnsMeaning(columns, "unknown").filter(
    ({ cells, heading }) =>
      countKinds(cells).number > 0 && !keyHeaded(heading) && !readHeading(heading, "route").ruledOut,
  );
  const [total] = totals.filter((column) => !isPlanCost(column, columns));
  const isCostless = plain.length + measures.length === 0 && unheaded.length === 1;
  const cost =
    sum ?? columnsMeaning(plain, "cost")[0] ?? (isPriced ? undefined : (total ?? (isCostless && unheaded[0])));
  return columns.map((column): MappedColumn => {
    if (column === cost) return { ...column, meaning: "cost" };
    if (totals.includes(column) || (sum && plain.includes(column))) return { ...column, meaning: "ignored" };
    const isRival = column.meaning === "cost" || (column.meaning === "distance" && column !== distance);
    return isRival ? { ...column, meaning: "unknown" } : column;
  });
}

/** Whether a column that has no meaning seems to number the bands of a tariff, or to give their edges, as "From qty" does. */
export const namesBand = ({ heading, meaning, stated }: MappedColumn): boolean =>
  !stated &&
  (meaning === "unknown" || meaning === "ignored") &&
  (mentions(heading, "band") || (endBias(heading) !== 0 && !headsPlaces(heading) && mentions(heading, "plan", "unit")));

/** What the columns of a list of routes mean, apart from its two ends. */
export const withRouteMeanings = (columns: readonly MappedColumn[]): MappedColumn[] => withOneCost(byHeadings(columns));

/** A range without empty margins as a list of routes, or null if it has no two columns of places. */
export function routeListIn(content: GridView, range: RangeColumns): RouteList | null {
  if (content.columns > MOST_LIST_COLUMNS) return null;
  const body = listBody(content);
  const columns = columnsOf(body);
  const ends = body.rows > 0 ? endsAmong(columns) : null;
  if (!ends) return null;
  const guessed = byHeadings(columns).map((column, at): MappedColumn => ({
    ...column,
    meaning: columns[at] === ends[0] ? "from" : columns[at] === ends[1] ? "to" : column.meaning,
  }));
  const numeric = guessed.filter((column, index) => !ends.includes(columns[index]) && !hasWords(column.cells));
  const isUnexplained = numeric.length > 1 && numeric.every(({ meaning }) => meaning === "unknown");
  const isHeadedAsList = endBias(ends[0].heading) > 0 && endBias(ends[1].heading) < 0;
  if (isUnexplained && !isHeadedAsList) return null;
  return { kind: "list", body, columns: withOneCost(guessed).map((column) => range.settle(column, "route")) };
}
