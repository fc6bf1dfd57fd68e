/** Two columns of coordinates look just like a matrix of costs with two destinations. */

import { boxOf, down, type GridView, rowOf, textAt, viewOf } from "../../cells/sheet/grid-view";
import { mentions, type Topic } from "../../cells/values/words";
import { MOST_LIST_COLUMNS } from "../mapping/columns";

const headingsOn = (cells: GridView, row: number): string[] =>
  cells.columns > MOST_LIST_COLUMNS ? [] : down(rowOf(cells, row), textAt);

const namesPlane = (headings: readonly string[]): boolean =>
  [/^x($|[ _-]?(\(|[ck]oord|pos))/i, /^y($|[ _-]?(\(|[ck]oord|pos))/i].every((axis) =>
    headings.some((own) => axis.test(own)),
  );

/** Places may well be called X and Y, so those are coordinates only where a list of sources and one of customers both have them. */
export function isOfCoordinates(costs: GridView, sheets: readonly { readonly blocks: readonly GridView[] }[]): boolean {
  const own = headingsOn(viewOf(costs, boxOf(costs)), -1);
  const says = (headings: readonly string[], ...topics: Topic[]): boolean =>
    headings.some((heading) => mentions(heading, ...topics));
  if (says(own, "latitude") && says(own, "longitude")) return true;
  if (own.length !== 2 || !namesPlane(own)) return false;
  const located = sheets
    .flatMap(({ blocks }) => blocks.flatMap((block) => [0, 1].map((row) => headingsOn(block, row))))
    .filter(namesPlane);
  return (
    located.some((headings) => says(headings, "demand")) &&
    located.some((headings) => says(headings, "supply", "capacity", "fixed") && !says(headings, "demand"))
  );
}
