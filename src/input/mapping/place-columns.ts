/** A list of places: which line names them, and what each of the others means. */

import { isSellingPrice } from "../headings/rules";
import { down, type GridView, roughNumberAt, textAt, transpose } from "../../cells/sheet/grid-view";
import { isCounting } from "../../cells/values/names";
import { headsPlaces, placeMeaning, says } from "../load/network/headings";
import { hasWords, type Line, linesOf, listBody, MOST_LIST_COLUMNS, type RangeColumns, signBeside } from "./columns";
import type { ColumnMeaning } from "../load/network/meanings";

export interface PlaceList {
  /** A column of names, which the lines are level with. */
  readonly names: GridView;
  readonly lines: readonly Line[];
}

/** Whether a name is that of a place which has routes. */
export type IsKnown = (name: string) => boolean;

/** So many names are looked up to tell which line has the places. */
const NAMES_CHECKED = 200;

/** A line's meaning by its heading or, in a Solver model, by the sign that it is the right-hand side of. */
export function meaningAtPlaces({ cells, heading }: Line): ColumnMeaning {
  const headed = placeMeaning(heading);
  if (hasWords(cells) && says(heading, "type")) return "type";
  if (hasWords(cells) && (headed === "unknown" || headed === "ignored")) return "unknown";
  if (signBeside(cells, 1)) return "ignored";
  const sign = signBeside(cells, -1);
  if (headed === "unknown" && !sign) return cells.rows > 2 && isCounting(cells) ? "ignored" : headed;
  const isOpen = headed === "unknown" || headed === "amount";
  if ((isOpen || headed === "supply") && down(cells, roughNumberAt).some((number) => number < 0)) return "amount";
  if (isOpen && sign) return sign === "<=" ? "capacity" : sign === ">=" ? "demand" : "amount";
  return headed;
}

/** How likely a line is to hold the names: by its looks, and by the share of them that have routes. */
function namingScore({ cells, heading }: Line, isKnown: IsKnown): number {
  const rows = Math.min(cells.rows, NAMES_CHECKED);
  const known = new Set(Array.from({ length: rows }, (_, row) => textAt(cells, row)).filter(isKnown));
  const mayBeNames = hasWords(cells) || headsPlaces(heading) || placeMeaning(heading) === "unknown";
  return mayBeNames && known.size > 0 ? known.size / rows + +hasWords(cells) + +headsPlaces(heading) / 2 : 0;
}

/** A plan's columns are headed by places. A lone column of numbers under words that say nothing holds the amounts. */
function withMeanings(lines: readonly Line[], names: Line, isKnown: IsKnown): Line[] {
  const meant = lines.map((line): Line => {
    const meaning = line === names ? "name" : isKnown(line.heading) ? "ignored" : meaningAtPlaces(line);
    return { ...line, meaning };
  });
  const numeric = meant.filter(({ cells, meaning }) => meaning !== "name" && !hasWords(cells));
  const [only] = numeric;
  const isAmounts =
    numeric.length === 1 && only.meaning === "unknown" && !says(only.heading, "cost", "revenue", "minimum");
  // Beside stated amounts, a net flow is what a plan comes to.
  const isFlow = ({ heading }: Line): boolean => /flow/i.test(heading);
  const hasStated = meant.some((line) => ["amount", "supply", "demand"].includes(line.meaning) && !isFlow(line));
  // A price beside a demand alone is what the customer pays, and no cost.
  const has = (wanted: string): boolean => meant.some(({ meaning }) => meaning === wanted);
  const isOfCustomers = has("demand") && !has("supply") && !has("capacity");
  return meant.map((line): Line => {
    if (isOfCustomers && line.meaning === "unitCost" && isSellingPrice(line.heading))
      return { ...line, meaning: "unknown" };
    if (hasStated && line.meaning === "amount" && isFlow(line)) return { ...line, meaning: "ignored" };
    return isAmounts && line === only ? { ...line, meaning: "amount" } : line;
  });
}

/** A list runs down or across. It is null if it names no place that has a route. */
export function placeListIn(content: GridView, isKnown: IsKnown, columns: RangeColumns): PlaceList | null {
  const ways = [content, transpose(content)]
    .filter(({ columns }) => columns <= MOST_LIST_COLUMNS)
    .flatMap((way) => {
      const lines = linesOf(listBody(way));
      const isHeaded = lines.some(({ heading }) => placeMeaning(heading) !== "unknown");
      return lines.map((names) => ({ lines, names, score: namingScore(names, isKnown) * (isHeaded ? 2 : 1) }));
    });
  const [best] = ways.sort((a, b) => b.score - a.score);
  if (!best?.score) return null;
  const lines = withMeanings(best.lines, best.names, isKnown).map((line) => columns.settle(line, "place"));
  const named = lines.filter(({ meaning }) => meaning === "name");
  return { names: (named.find(({ stated }) => stated) ?? named[0] ?? best.names).cells, lines };
}
