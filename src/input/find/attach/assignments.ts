/** A matrix with labels and no amounts at all, read as an assignment: each of its rows takes one of its columns. */

import { says } from "../../load/network/headings";
import type { Chart } from "../../mapping/matrix";
import { countKinds } from "../../../cells/sheet/grid-view";
import { nameLine } from "../../../cells/values/names";
import type { Candidate } from "../candidates";
import { type Piece, rivalGroups, sharedCount } from "../network/route-blocks";
import type { Survey } from "../network/survey";

/** Amounts that were not understood are not the same as none. */
const speaksOfAmounts = ({ sheet }: Survey): boolean =>
  sheet.backing.grid.others.some(
    (cell) => typeof cell === "string" && cell.length < 40 && (says(cell, "supply", "demand") || /capacit/i.test(cell)),
  );

function isBare({ part, ends, numbers }: Piece): boolean {
  if (part.kind === "list" || sharedCount(ends[0], ends[1]) > 0 || Math.min(ends[0].size, ends[1].size) < 2)
    return false;
  return (
    numbers.meaning !== "capacity" &&
    part.sides.every(({ names, lines }) => lines.length === 0 && countKinds(names).number === 0)
  );
}

/** The labels stand in for the supply and the demand, which the reader takes to be 1 for each name. */
export function assignmentsOn(survey: Survey): Candidate[] {
  if (speaksOfAmounts(survey)) return [];
  return rivalGroups(survey.pieces.filter(isBare))
    .flat()
    .map(({ block, part }): Candidate => {
      const { numbers, sides } = part as Chart;
      const [supply, demand] = sides.map(({ names }) => names);
      const [sources, destinations] = [nameLine(supply), nameLine(demand)];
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
