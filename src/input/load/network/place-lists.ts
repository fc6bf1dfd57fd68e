/** What a range says about places: it is a list of them, or a matrix such as a plan with lines along its edges. */

import { down, type GridView, textAt } from "../../../cells/sheet/grid-view";
import { chartIn } from "../../mapping/matrix";
import type { RangeColumns } from "../../mapping/columns";
import { type IsKnown, type PlaceList, placeListIn } from "../../mapping/place-columns";

/** `content` has no empty margins. There are no lists if it names no place that has a route. */
export function placeListsIn(content: GridView, isKnown: IsKnown, columns: RangeColumns): PlaceList[] {
  const isOfPlaces = ({ names }: PlaceList): boolean => 2 * down(names, textAt).filter(isKnown).length > names.rows;
  const sides = chartIn(content)?.sides;
  if (sides && isOfPlaces(sides[1]) && isOfPlaces(sides[0]))
    return sides.map(({ names, lines }) => ({ names, lines: lines.map((line) => columns.settle(line, "place")) }));
  const list = placeListIn(content, isKnown, columns);
  return list ? [list] : [];
}
