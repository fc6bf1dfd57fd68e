/** Apart from propose.ts, since the finder of plain tables needs this and nothing else of a proposal. */

import { down, type GridView, textAt } from "../../../cells/sheet/grid-view";
import type { RangeColumns } from "../columns";
import { matrixIn } from "./matrix";
import { type IsKnown, type PlaceList, placeListIn } from "./place-columns";

/**
 * What a range without empty margins says about places: it is a list of them, or a matrix such as a plan with amounts
 * along its edges. There are no lists if it names no place that has a route.
 */
export function placeListsIn(content: GridView, isKnown: IsKnown, range: RangeColumns): PlaceList[] {
  const isOfPlaces = ({ names }: PlaceList): boolean => 2 * down(names, textAt).filter(isKnown).length > names.rows;
  const sides = matrixIn(content)?.sides;
  if (sides && isOfPlaces(sides[1]) && isOfPlaces(sides[0]))
    return sides.map(({ names, columns }) => ({
      names,
      columns: columns.map((column) => range.settle(column, "place")),
    }));
  const list = placeListIn(content, isKnown, range);
  return list ? [list] : [];
}
