/** A list of places: which column names them, and what each of the others means. */

import { coordinateMeaning } from "../../headings/lanes";
import { rankOf } from "../../../cells/values/ranks";
import { isSellingPrice, readHeading } from "../../headings/rules";
import { down, type GridView, roughNumberAt, textAt, transpose, wordsAt } from "../../../cells/sheet/grid-view";
import { mentions } from "../../../cells/values/words";
import { keyHeaded } from "../../headings/keys";
import type { MappedColumn, MappedList } from "../mapping";
import { isCounting } from "../../../cells/values/names";
import { headsPlaces, placeMeaning } from "../../headings/questions";
import { hasWords, columnsOf, listBody, MOST_LIST_COLUMNS, type RangeColumns, signBeside } from "../columns";
import type { ColumnMeaning } from "../meanings";

export interface PlaceList extends MappedList {
  /** A column of names, which the columns are level with. */
  readonly names: GridView;
}

/** Whether a name is that of a place which has routes. */
export type IsKnown = (name: string) => boolean;

/** So many names are looked up to tell which column has the places. */
const NAMES_CHECKED = 200;

/** A column's meaning by its heading or, in a Solver model, by the sign that it is the right-hand side of. */
export function meaningAtPlaces({ cells, heading }: MappedColumn): ColumnMeaning {
  if (keyHeaded(heading)) return "unknown";
  const axis = coordinateMeaning(heading);
  if (axis) return axis;
  const headed = placeMeaning(heading);
  if (headed === "priority" && down(cells, wordsAt).every((words) => !words || rankOf(words) !== undefined))
    return headed;
  if (hasWords(cells) && mentions(heading, "type")) return "type";
  if (hasWords(cells) && ["unknown", "ignored", "priority"].includes(headed)) return "unknown";
  if (signBeside(cells, 1)) return "ignored";
  const sign = signBeside(cells, -1);
  if (headed === "unknown" && !sign)
    return cells.rows > 2 && isCounting(cells) && !mentions(heading, "time") ? "ignored" : headed;
  const isOpen = headed === "unknown" || headed === "amount";
  if ((isOpen || headed === "supply") && down(cells, roughNumberAt).some((number) => number < 0)) return "amount";
  if (isOpen && sign) return sign === "<=" ? "capacity" : sign === ">=" ? "demand" : "amount";
  return headed;
}

/** How likely a column is to hold the names: by its looks, and by the share of them that have routes. */
function namingScore({ cells, heading }: MappedColumn, isKnown: IsKnown): number {
  const rows = Math.min(cells.rows, NAMES_CHECKED);
  const known = new Set(Array.from({ length: rows }, (_, row) => textAt(cells, row)).filter(isKnown));
  const mayBeNames = hasWords(cells) || headsPlaces(heading) || placeMeaning(heading) === "unknown";
  return mayBeNames && !keyHeaded(heading) && known.size > 0
    ? known.size / rows + +hasWords(cells) + +headsPlaces(heading) / 2
    : 0;
}

/** A plan's columns are headed by places. A lone column of numbers under words that say nothing holds the amounts. */
function withMeanings(columns: readonly MappedColumn[], names: MappedColumn, isKnown: IsKnown): MappedColumn[] {
  const meant = columns.map((column): MappedColumn => {
    const meaning = column === names ? "name" : isKnown(column.heading) ? "ignored" : meaningAtPlaces(column);
    return { ...column, meaning };
  });
  const numeric = meant.filter(
    ({ cells, meaning, heading }) => meaning !== "name" && !hasWords(cells) && !keyHeaded(heading),
  );
  const [only] = numeric;
  const isAmounts =
    numeric.length === 1 &&
    only.meaning === "unknown" &&
    !mentions(only.heading, "cost", "revenue", "minimum") &&
    !readHeading(only.heading, "place").ruledOut;
  // Beside stated amounts, a net flow is what a plan comes to.
  const isFlow = ({ heading }: MappedColumn): boolean => mentions(heading, "flow");
  const hasStated = meant.some((column) => ["amount", "supply", "demand"].includes(column.meaning) && !isFlow(column));
  // A price beside a demand alone is what the customer pays, and no cost.
  const has = (wanted: string): boolean => meant.some(({ meaning }) => meaning === wanted);
  const isOfCustomers = has("demand") && !has("supply") && !has("capacity");
  return meant.map((column): MappedColumn => {
    if (isOfCustomers && column.meaning === "unitCost" && isSellingPrice(column.heading))
      return { ...column, meaning: "unknown" };
    // Only a customer can go short.
    if (
      ["priority", "minFill"].includes(column.meaning) &&
      !has("demand") &&
      !has("amount") &&
      (has("supply") || has("capacity"))
    )
      return { ...column, meaning: "unknown" };
    if (hasStated && column.meaning === "amount" && isFlow(column)) return { ...column, meaning: "ignored" };
    return isAmounts && column === only ? { ...column, meaning: "amount" } : column;
  });
}

/** A list runs down or across. It is null if it names no place that has a route. */
export function placeListIn(content: GridView, isKnown: IsKnown, range: RangeColumns): PlaceList | null {
  const ways = [content, transpose(content)]
    .filter((way) => way.columns <= MOST_LIST_COLUMNS)
    .flatMap((way) => {
      const columns = columnsOf(listBody(way));
      const isHeaded = columns.some(({ heading }) => placeMeaning(heading) !== "unknown");
      return columns.map((names) => ({ columns, names, score: namingScore(names, isKnown) * (isHeaded ? 2 : 1) }));
    });
  const [best] = ways.sort((a, b) => b.score - a.score);
  if (!best?.score) return null;
  const columns = withMeanings(best.columns, best.names, isKnown).map((column) => range.settle(column, "place"));
  const named = columns.filter(({ meaning }) => meaning === "name");
  return { names: (named.find(({ stated }) => stated) ?? named[0] ?? best.names).cells, columns };
}
