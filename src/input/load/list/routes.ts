/** The columns of a from / to / number list. */

import { LIST_REACH } from "../../../cells/sheet/load";
import { keyOf, type NameLine } from "../../../cells/values/names";
import {
  countKinds,
  columnOf,
  down,
  isEmpty,
  kindAt,
  subview,
  type GridView,
  roughNumberAt,
  rowOf,
  textAt,
  trim,
  wordsAt,
} from "../../../cells/sheet/grid-view";
import { type Findings, diagnosticOn } from "../../../cells/values/diagnostics";
import { AMOUNTS, isSummary, mentions, saysOnly, type Topic } from "../../../cells/values/words";

/** A column of places, each of which may come many times. `names` and `keys` have each once, in order of appearance. */
export interface Places extends NameLine {
  /** For each row, its place in `names`, or -1 where it is blank. */
  readonly ids: Int32Array;
}

export interface RouteColumns {
  readonly values: GridView;
  readonly from: Places;
  readonly to: Places;
}

/** What a list's columns may be headed as. */
const HEADINGS: readonly Topic[] = [...AMOUNTS, "cost", "plan", "minimum", "total", "source", "destination", "place"];

/** The words over a column, passing over a blank or a unit such as `£/t`. */
export function headingOf(column: GridView): string {
  const [near, far] = [wordsAt(column, -1), wordsAt(column, -2)];
  const isUnit = !mentions(near, ...HEADINGS) && /^\P{L}*$|[/\p{Sc}]|^[([]/u.test(near);
  return isUnit && kindAt(column, -1) !== "number" ? far : near;
}

export function placesIn(view: GridView, texts: readonly string[] = down(view, textAt)): Places {
  const [names, keys]: string[][] = [[], []];
  const idOfKey = new Map<string, number>();
  const idOf = (name: string): number => {
    const key = keyOf(name);
    if (key && !idOfKey.has(key)) {
      idOfKey.set(key, keys.push(key) - 1);
      names.push(name);
    }
    return idOfKey.get(key) ?? -1;
  };
  const idOfName = new Map<string, number>();
  const ids = new Int32Array(texts.length);
  texts.forEach((name, row) => {
    ids[row] = idOfName.get(name) ?? idOfName.set(name, idOf(name)).get(name)!;
  });
  return { view, names, keys, ids, numeric: countKinds(view).text === 0 };
}

export function mayNamePlaces(column: GridView): boolean {
  const { text, number, marker } = countKinds(column);
  if (kindAt(column, 0) === "blank" || text + number + marker === 0) return false;
  return text > 0 || down(column, roughNumberAt).every((value) => Number.isInteger(value) || Number.isNaN(value));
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
  const [asFrom, asTo] = [scores("source"), scores("destination")];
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
  let [first, end] = [0, values.rows];
  while (isRoute(first - 1)) first--;
  while (isRoute(end)) end++;
  if (end - first === values.rows) return columns;
  const longer = (column: GridView): GridView => subview(column, first, 0, end - first, 1);
  return { values: longer(values), from: placesIn(longer(from.view)), to: placesIn(longer(to.view)) };
}

/**
 * Settles which rows are routes, and leaves the others with no place at either end. Empty rows and totals are passed
 * over. A blank in the first of the two columns repeats the name above, as in a pivot table or under a merged cell.
 */
export function settleRoutes({ values, from, to }: RouteColumns, findings: Findings): RouteColumns {
  const [outer, inner] = from.view.column < to.view.column ? [from, to] : [to, from];
  const [outerNames, innerNames] = [outer, inner].map(() => new Array<string>(values.rows).fill(""));
  let [group, repeated] = ["", false];
  for (let row = 0; row < values.rows; row++) {
    const [own = "", name = ""] = [outer.names[outer.ids[row]], inner.names[inner.ids[row]]];
    group = own || group;
    if (!name) {
      if (mentions(own, "total") || kindAt(values, row) === "blank") continue;
      findings.fault(() =>
        diagnosticOn(subview(inner.view, row, 0, 1, 1), "is blank. Name both ends of the route.", "blank-cell"),
      );
    } else if (own || !isSummary(name)) {
      repeated ||= !own;
      [outerNames[row], innerNames[row]] = [group, name];
    }
  }
  if (repeated) findings.notice(outer.view, "has blank cells, each of which was read as the name above it.");
  const [first, second] = [placesIn(outer.view, outerNames), placesIn(inner.view, innerNames)];
  return outer === from ? { values, from: first, to: second } : { values, from: second, to: first };
}
