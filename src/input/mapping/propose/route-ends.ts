/** Which two columns of a list name the ends of its routes. */

import { countKinds, down, kindAt } from "../../../cells/sheet/grid-view";
import { Findings } from "../../../cells/values/diagnostics";
import { mentions, type Topic } from "../../../cells/values/words";
import { keyHeaded } from "../../headings/keys";
import { endBias, headsPlaces } from "../../headings/questions";
import { hasWords } from "../columns";
import type { MappedColumn } from "../mapping";
import { mayNamePlaces, type Places, placesIn, type RouteColumns, settleRoutes } from "../route-rows";

/** This many columns of a list are tried as the two ends of its routes. */
const MOST_PLACE_COLUMNS = 5;

/** The headings under which numbers are no names. */
export const FIGURES: readonly Topic[] = ["cost", "plan", "capacity", "minimum", "supply", "demand", "total", "actual"];

/** The two columns that name the routes' ends: by their headings, and otherwise the first two that name anything. */
export function endsAmong(columns: readonly MappedColumn[]): [MappedColumn, MappedColumn] | null {
  const isBare =
    columns.length === 3 && columns.every(({ heading, cells }) => !heading && kindAt(cells, 0) === "number");
  const named = columns.filter(
    ({ cells, heading }, index) =>
      (hasWords(cells) || headsPlaces(heading) || (isBare && index < 2) || /^[ij]$/.test(heading)) &&
      (endBias(heading) !== 0 || !(mentions(heading, "carrier", "type", "result", "order") || keyHeaded(heading))),
  );
  const leaning = (side: number): MappedColumn | undefined =>
    named
      .filter(({ heading }) => side * endBias(heading) > 0)
      .sort((a, b) => side * (endBias(b.heading) - endBias(a.heading)))[0];
  const from = leaning(1);
  const to = leaning(-1);
  const rest = named.filter(({ heading }) => endBias(heading) === 0 && !/^(id|no|nr|#)\.?$/i.test(heading));
  const start = from ?? (to ? (rest.filter(({ cells }) => cells.column < to.cells.column).at(-1) ?? rest[0]) : rest[0]);
  const others = rest.filter((column) => column !== start);
  const end = to ?? others.find(({ cells }) => cells.column > start.cells.column) ?? others[0];
  if (!start || !end) return null;
  // Words beside numbers are more often the labels of a matrix and its first column of costs.
  return hasWords(start.cells) === hasWords(end.cells) || (from && to) ? [start, end] : null;
}

/** Whether numbers come in groups, as the first column of a sorted list does. */
const isGrouped = ({ ids }: Places): boolean => ids.every((id, row) => row === 0 || id < 0 || id >= ids[row - 1]);

/**
 * Whether two columns look like the ends of routes, where places repeat but pairs seldom do. Columns of numbers need
 * headings that say so, or else must be the first two, and sorted:
 *
 *     1  1  4
 *     1  2  6
 *     2  1  5
 */
function areRoutes({ from, to }: RouteColumns, areHeaded: boolean): boolean {
  const rows = down(from.view, (_, row) => row).filter((row) => from.ids[row] >= 0);
  const pairs = new Set(rows.map((row) => from.ids[row] * to.names.length + to.ids[row]));
  if (pairs.size < Math.max(2, 0.8 * rows.length) || rows.length * 2 <= from.view.rows) return false;
  const counts = [from.names.length, to.names.length];
  if (areHeaded && Math.min(...counts) < rows.length) return true;
  const mayBeNumbered =
    to.view.column === from.view.column + 1 && isGrouped(from) && kindAt(from.view, 0, -1) !== "number";
  return (
    Math.min(...counts) > 1 && Math.max(...counts) < rows.length && (mayBeNumbered || (!from.numeric && !to.numeric))
  );
}

/** Every pair of columns whose cells could be the ends, each from left to right. The amounts can then choose among them. */
export function possibleEnds(columns: readonly MappedColumn[]): RouteColumns[] {
  const named = columns
    .filter(
      ({ cells, heading }) => mayNamePlaces(cells) && (countKinds(cells).text > 0 || !mentions(heading, ...FIGURES)),
    )
    .slice(0, MOST_PLACE_COLUMNS)
    .map(({ cells, heading }) => ({
      places: placesIn(cells),
      isHeaded: mentions(heading, "source", "destination", "place"),
    }));
  return named.flatMap((left, at) =>
    named.slice(at + 1).flatMap((right) => {
      const { cells: values } =
        columns.find(({ cells }) => cells !== left.places.view && cells !== right.places.view) ?? columns[0];
      const ends = settleRoutes({ values, from: left.places, to: right.places }, new Findings());
      return areRoutes(ends, left.isHeaded && right.isHeaded) ? ends : [];
    }),
  );
}
