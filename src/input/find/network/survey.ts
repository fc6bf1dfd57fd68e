/** A sheet's blocks, sorted into those that could hold routes and the rest. */

import { MAX_ROUTES } from "../../../core/problem";
import { keysOf } from "../../mapping/direction";
import { placeKey } from "../../load/network/directory";
import { says } from "../../load/network/headings";
import { RangeColumns } from "../../mapping/columns";
import { holdsData } from "../../load/network/meanings";
import type { PlaceList } from "../../mapping/place-columns";
import { placeListsIn } from "../../load/network/place-lists";
import { type GridView, kindAt, textAt } from "../../../cells/sheet/grid-view";
import { headedBlocks } from "./headed-blocks";
import { areTwins, type Keys, meet, type Piece, pieceOf, sharedCount } from "./route-blocks";

export interface Survey {
  readonly sheet: GridView;
  readonly blocks: readonly GridView[];
  readonly pieces: readonly Piece[];
}

export function surveyOf(sheet: GridView): Survey {
  const blocks = headedBlocks(sheet);
  return { sheet, blocks, pieces: blocks.flatMap((block) => pieceOf(block) ?? []) };
}

/** Whether some place seems both to receive and to send, or a list has too many places for a table. */
export function promisesNetwork({ pieces }: Survey): boolean {
  const costs = pieces.filter(({ holds }) => holds !== "plan");
  const isSparse = ({ part, ends }: Piece): boolean => part.kind === "list" && ends[0].size * ends[1].size > MAX_ROUTES;
  return costs.some((a) => isSparse(a) || costs.some((b) => sharedCount(a.ends[1], b.ends[0]) > 0));
}

/** A quick test that spares a lone matrix the search, unless its sheet speaks of shortages. */
export function mayHoldNetwork({ pieces, sheet }: Survey): boolean {
  const saysShortage = (cell: unknown): boolean =>
    typeof cell === "string" && !/\d$/.test(cell) && says(cell, "shortage");
  return pieces.length > 1 || pieces[0]?.part.kind === "list" || sheet.backing.grid.others.some(saysShortage);
}

export const dataLines = ({ lines }: PlaceList): PlaceList["lines"] =>
  lines.filter(({ meaning }) => holdsData(meaning));

/** What a block says of some places, provided that it is mostly about them. */
export function listsAbout(block: GridView, known: Keys): PlaceList[] {
  const lists = placeListsIn(block, (name) => known.has(placeKey(name)), new RangeColumns(""));
  return lists.filter((list) => dataLines(list).length > 0 && meet(new Set(keysOf(list)), known));
}

/** Two lists of places may share headings such as "Staff" and "Area". A matrix shows that its headings are places. */
function headsHubs({ block, part, numbers }: Piece): boolean {
  const isHub = (name: string): boolean => /\d$/.test(name) || says(name, "place", "hub");
  return (
    part.kind === "chart" &&
    part.sides[1].names.rows > 1 &&
    (kindAt(block, 0) === "blank" || numbers.heading !== "" || isHub(textAt(part.sides[1].names, 0)))
  );
}

/**
 * Whether a matrix's headings are places, rather than the fields of a list: amounts stand under them, or they label
 * the rows of another matrix or of this one, or a list gives them data.
 */
export function hasPlacesAcross(piece: Piece, surveys: readonly Survey[]): boolean {
  const { part, ends, block } = piece;
  if (part.kind === "list" || dataLines(part.sides[1]).length > 0 || 2 * sharedCount(ends[0], ends[1]) > ends[1].size)
    return true;
  const isLinked = (other: Piece): boolean =>
    !areTwins(other, piece) &&
    (meet(other.ends[0], ends[1]) ||
      (meet(other.ends[1], ends[1]) && !meet(other.ends[0], ends[0]) && headsHubs(piece) && headsHubs(other)));
  return surveys.some(
    ({ blocks, pieces }) =>
      pieces.some(isLinked) || blocks.some((other) => other !== block && listsAbout(other, ends[1]).length > 0),
  );
}
