/** A matrix with labels and no amounts at all, read as an assignment: each of its rows takes one of its columns. */

import { mentions, wordsOf } from "../../../cells/values/words";
import { captionsOver, type Matrix } from "../../mapping/propose/matrix";
import { countKinds } from "../../../cells/sheet/grid-view";
import { nameLine } from "../../../cells/values/names";
import { parseHeading } from "../../headings/parse";
import type { Candidate } from "../candidates";
import { type RouteBlock, rivalGroups, sharedCount } from "../lists/route-blocks";
import type { Survey } from "../lists/survey";

/** Amounts that were not understood are not the same as none. But a title such as "Hours that each job needs" is none. */
function speaksOfAmounts({ sheet, routeBlocks }: Survey): boolean {
  const titles = routeBlocks
    .flatMap(({ numbers }) => captionsOver(numbers.cells))
    .filter((text) => wordsOf(text).length > 3);
  return sheet.backing.grid.others.some(
    (cell) =>
      typeof cell === "string" &&
      cell.length < 40 &&
      (mentions(cell, "supply", "demand") || parseHeading(cell).facts.has("capacity")) &&
      !titles.includes(cell.trim()),
  );
}

function isBare({ shape, ends, numbers }: RouteBlock): boolean {
  if (shape.kind === "list" || sharedCount(ends[0], ends[1]) > 0 || Math.min(ends[0].size, ends[1].size) < 2)
    return false;
  return (
    numbers.meaning !== "capacity" &&
    shape.sides.every(({ names, columns }) => columns.length === 0 && countKinds(names).number === 0)
  );
}

/** The labels stand in for the supply and the demand, which the reader takes to be 1 for each name. */
export function assignmentsOn(survey: Survey): Candidate[] {
  if (speaksOfAmounts(survey)) return [];
  return rivalGroups(survey.routeBlocks.filter(isBare))
    .flat()
    .map(({ block, shape }): Candidate => {
      const { numbers, sides } = shape as Matrix;
      const [supply, demand] = sides.map(({ names }) => names);
      const sources = nameLine(supply);
      const destinations = nameLine(demand);
      return {
        ranges: { costs: numbers.cells, supply, demand },
        layout: "matrix",
        block,
        sources,
        destinations,
        score: 0,
        terms: {},
      };
    });
}
