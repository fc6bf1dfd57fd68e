/** A list of routes: which columns hold its two ends, and what each of the others means. */

import { countKinds, type GridView, kindAt, roughNumberAt } from "../../cells/sheet/grid-view";
import { isClose } from "../../cells/values/sums";
import { endBias, headsPlaces, routeMeaning, says } from "../load/network/headings";
import {
  hasWords,
  type Line,
  linesMeaning,
  linesOf,
  listBody,
  MOST_LIST_COLUMNS,
  type RangeColumns,
  signBeside,
} from "./columns";
import type { ColumnMeaning } from "../load/network/meanings";

export interface RouteList {
  readonly kind: "list";
  readonly body: GridView;
  readonly lines: readonly Line[];
}

/** Checking so many rows settles whether one column is worked out from others. */
const ROWS_CHECKED = 50;

/** The two lines that name the routes' ends: by their headings, and otherwise the first two that name anything. */
function endsAmong(lines: readonly Line[]): [Line, Line] | null {
  const isBare = lines.length === 3 && lines.every(({ heading, cells }) => !heading && kindAt(cells, 0) === "number");
  const named = lines.filter(
    ({ cells, heading }, index) =>
      (hasWords(cells) || headsPlaces(heading) || (isBare && index < 2) || /^[ij]$/.test(heading)) &&
      (endBias(heading) !== 0 || !says(heading, "carrier", "type", "result")),
  );
  const leaning = (side: number): Line | undefined =>
    named
      .filter(({ heading }) => side * endBias(heading) > 0)
      .sort((a, b) => side * (endBias(b.heading) - endBias(a.heading)))[0];
  const [from, to] = [leaning(1), leaning(-1)];
  const rest = named.filter(({ heading }) => endBias(heading) === 0 && !/^(id|no|nr|#)\.?$/i.test(heading));
  const start = from ?? (to ? (rest.filter(({ cells }) => cells.column < to.cells.column).at(-1) ?? rest[0]) : rest[0]);
  const others = rest.filter((line) => line !== start);
  const end = to ?? others.find(({ cells }) => cells.column > start.cells.column) ?? others[0];
  if (!start || !end) return null;
  // Words beside numbers are more often the labels of a matrix and its first column of costs.
  return hasWords(start.cells) === hasWords(end.cells) || (from && to) ? [start, end] : null;
}

function meaningOf({ cells, heading }: Line): ColumnMeaning {
  if (hasWords(cells) && routeMeaning(heading) !== "cost" && routeMeaning(heading) !== "capacity")
    return says(heading, "carrier") ? "carrier" : "unknown";
  if (headsPlaces(heading)) return "ignored";
  const meaning = routeMeaning(heading);
  if (meaning !== "unknown") return meaning;
  return signBeside(cells, 1) === "<=" || signBeside(cells, -1) === ">=" ? "ignored" : "unknown";
}

function isSumOf(total: Line, parts: readonly Line[]): boolean {
  return Array.from({ length: Math.min(total.cells.rows, ROWS_CHECKED) }).every((_, row) =>
    isClose(
      parts.reduce((sum, { cells }) => sum + (roughNumberAt(cells, row) || 0), 0),
      roughNumberAt(total.cells, row) || 0,
    ),
  );
}

/**
 * Leaves one line as the unit cost. Two costs may be parts to add up, or rival figures such as two years' rates, so a
 * second one is never guessed at. A total that is the sum of the rest stands for them, and any other is a plan's cost.
 */
function withOneCost(lines: readonly Line[]): Line[] {
  const parts = linesMeaning(lines, "cost", "extra");
  const totals = parts.filter(({ heading }) => says(heading, "total"));
  const plain = parts.filter((line) => !totals.includes(line));
  const sum = plain.length > 1 ? totals.find((total) => isSumOf(total, plain)) : undefined;
  const measures = linesMeaning(lines, "distance");
  const distance = measures.find(({ heading }) => says(heading, "distance")) ?? measures[0];
  const isPriced = linesMeaning(lines, "rate").length > 0 && distance !== undefined;
  const unheaded = linesMeaning(lines, "unknown").filter(({ cells }) => countKinds(cells).number > 0);
  const isCostless = parts.length + measures.length === 0 && unheaded.length === 1;
  const cost =
    sum ?? linesMeaning(plain, "cost")[0] ?? (isPriced ? undefined : (totals[0] ?? (isCostless && unheaded[0])));
  return lines.map((line): Line => {
    if (line === cost) return { ...line, meaning: "cost" };
    if (totals.includes(line) || (sum && plain.includes(line))) return { ...line, meaning: "ignored" };
    const isRival = line.meaning === "cost" || (line.meaning === "distance" && line !== distance);
    return isRival ? { ...line, meaning: "unknown" } : line;
  });
}

/** A range without empty margins as a list of routes, or null if it has no two columns of places. */
export function routeListIn(content: GridView, columns: RangeColumns): RouteList | null {
  if (content.columns > MOST_LIST_COLUMNS) return null;
  const body = listBody(content);
  const lines = linesOf(body);
  const ends = body.rows > 0 ? endsAmong(lines) : null;
  if (!ends) return null;
  const hasFreight = lines.some(({ heading }) => says(heading, "freight") && routeMeaning(heading) === "cost");
  /** What the goods cost adds to their freight. */
  const meaningBeside = (line: Line): ColumnMeaning =>
    hasFreight && meaningOf(line) === "cost" && says(line.heading, "buying") && !says(line.heading, "freight", "total")
      ? "extra"
      : meaningOf(line);
  const guessed = lines.map((line): Line => ({
    ...line,
    meaning: line === ends[0] ? "from" : line === ends[1] ? "to" : meaningBeside(line),
  }));
  const numeric = guessed.filter((line, index) => !ends.includes(lines[index]) && !hasWords(line.cells));
  const isUnexplained = numeric.length > 1 && numeric.every(({ meaning }) => meaning === "unknown");
  const isHeadedAsList = endBias(ends[0].heading) > 0 && endBias(ends[1].heading) < 0;
  if (isUnexplained && !isHeadedAsList) return null;
  return { kind: "list", body, lines: withOneCost(guessed).map((line) => columns.settle(line, "route")) };
}
