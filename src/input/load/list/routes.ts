/** Finds the From and To columns that go with a range of numbers, which is all that a table's formulas and flags give. */

import { LIST_REACH } from "../../../cells/sheet/load";
import { keyOf } from "../../../cells/values/names";
import {
  countKinds,
  columnOf,
  isEmpty,
  kindAt,
  subview,
  type GridView,
  rowOf,
  textAt,
  trim,
  wordsAt,
} from "../../../cells/sheet/grid-view";
import { mayNamePlaces, type Places, placesIn, type RouteColumns } from "../../mapping/route-rows";
import { AMOUNTS, mentions, saysOnly, type Topic } from "../../../cells/values/words";

/** What a list's columns may be headed as. */
const HEADINGS: readonly Topic[] = [...AMOUNTS, "cost", "plan", "minimum", "total", "source", "destination", "place"];

/** The words over a column, passing over a blank or a unit such as `£/t`. */
export function headingOf(column: GridView): string {
  const near = wordsAt(column, -1);
  const far = wordsAt(column, -2);
  const isUnit = !mentions(near, ...HEADINGS) && /^\P{L}*$|[/\p{Sc}]|^[([]/u.test(near);
  return isUnit && kindAt(column, -1) !== "number" ? far : near;
}

/** The column of numbers in a range of one column or of several, without its heading. */
export function valuesIn(range: GridView, topic: Topic): GridView | null {
  const content = trim(range);
  if (!content || content.columns === 2 || content.columns > 2 * LIST_REACH) return null;
  const isHeading = (row: number): boolean => {
    const { number, marker, error, blank } = countKinds(rowOf(content, row));
    const last = kindAt(content, row, content.columns - 1);
    return number + error === 0 && (last === "text" || (marker === 0 && content.columns - blank < 2));
  };
  let top = 0;
  while (top < content.rows && isHeading(top)) top++;
  const body = subview(content, top, 0, content.rows - top, content.columns);
  if (body.rows === 0) return null;
  if (body.columns === 1) return body;
  const columns = Array.from({ length: body.columns }, (_, column) => columnOf(body, column));
  const numeric = columns.filter((column) => countKinds(column).number > countKinds(column).text);
  const headed = numeric.filter(
    (column) => mentions(headingOf(column), topic) && !mentions(headingOf(column), "total"),
  );
  if (headed.length === 1) return headed[0];
  const others = HEADINGS.filter((other) => other !== topic);
  const unclaimed = numeric.filter((column) => !mentions(headingOf(column), ...others));
  if (unclaimed.length === 1 || numeric.length === 1) return unclaimed[0] ?? numeric[0];
  return body.columns === 3 ? columns[2] : null;
}

/** The columns that may name places, nearest first. An empty column ends the list, unless names are still lacking. */
function placesBeside(values: GridView, isFree: (column: GridView) => boolean): Places[] {
  const outwards = (step: number, pastGaps: boolean): GridView[] => {
    const columns: GridView[] = [];
    for (let offset = step; Math.abs(offset) <= LIST_REACH; offset += step) {
      const column = columnOf(values, offset);
      if (isEmpty(column) && kindAt(column, -1) === "blank" && !pastGaps) break;
      if (isFree(column) && mayNamePlaces(column)) columns.push(column);
    }
    return columns;
  };
  const touching = [...outwards(-1, false), ...outwards(1, false)];
  const isEnough = touching.filter((column) => countKinds(column).text > 0).length > 1;
  return (isEnough ? touching : [...outwards(-1, true), ...outwards(1, false)]).map((column) => placesIn(column));
}

/**
 * Picks the from and to columns beside a column of numbers: by `evidence` (0 to 1) that they hold the known sources
 * and destinations, then by their headings, then as the nearest two columns of words, from before to.
 */
export function routeColumns(
  values: GridView,
  isFree: (column: GridView) => boolean,
  evidence: (places: Places, side: "source" | "destination") => number,
): RouteColumns | null {
  const candidates = placesBeside(values, isFree);
  const scores = (side: "source" | "destination"): number[] =>
    candidates.map((places, rank) => {
      const heading = headingOf(places.view);
      const data = places.numeric && mentions(heading, "cost", "plan", "capacity", "minimum", "supply", "demand");
      const words = (mentions(heading, side) ? 8 : 0) + (places.numeric ? 0 : 4) - (data ? 30 : 0);
      return 20 * evidence(places, side) + words - rank / 10;
    });
  const asFrom = scores("source");
  const asTo = scores("destination");
  const pairs = candidates.flatMap((from, i) =>
    candidates.map((to, j) => ({ from, to, score: asFrom[i] + asTo[j] + +(from.view.column < to.view.column) })),
  );
  const [best] = pairs.filter(({ from, to }) => from !== to).sort((a, b) => b.score - a.score);
  return best ? { values, from: best.from, to: best.to } : null;
}

/** Takes back the routes at either end of a range that were trimmed because their number is blank or text. */
export function withBadEnds(columns: RouteColumns, range: GridView): RouteColumns {
  const { values, from, to } = columns;
  const isUnheaded = (row: number): boolean =>
    kindAt(values, row) === "blank" && [from, to].every(({ view }) => !saysOnly(textAt(view, row), ...HEADINGS));
  const isRoute = (row: number): boolean =>
    values.row + row >= range.row &&
    values.row + row < range.row + range.rows &&
    (isUnheaded(row) || [from, to].some(({ view, keys }) => keys.includes(keyOf(textAt(view, row)))));
  let first = 0;
  let end = values.rows;
  while (isRoute(first - 1)) first--;
  while (isRoute(end)) end++;
  if (end - first === values.rows) return columns;
  const longer = (column: GridView): GridView => subview(column, first, 0, end - first, 1);
  return { values: longer(values), from: placesIn(longer(from.view)), to: placesIn(longer(to.view)) };
}
