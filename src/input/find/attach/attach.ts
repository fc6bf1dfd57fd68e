/** Further fields beside a table that the finder found: a cost at each source, a fixed cost, and a rate. */

import { listFields } from "../../fields";
import { headingOf } from "../../load/list/routes";
import { captionsOver } from "../../mapping/propose/matrix";
import { keysOf } from "../../mapping/propose/direction";
import { placeKey } from "../../mapping/names";
import { placeMeaning, saysMoney } from "../../headings/questions";
import type { MappedColumn } from "../../mapping/mapping";
import {
  columnOf,
  countKinds,
  type GridView,
  isEmpty,
  kindAt,
  overlaps,
  subview,
  transpose,
  wordsAt,
} from "../../../cells/sheet/grid-view";
import { mentions } from "../../../cells/values/words";
import { isWordy } from "../../../cells/values/names";
import type { Candidate } from "../candidates";
import { listsAbout, type Survey } from "../lists/survey";
import { feeBeside, rateCellFor } from "./rate";

/** How many lines from the costs a line of their sources may be, and how many of those may be empty. */
const [REACH, MOST_GAPS] = [8, 2];

/** A heading may be split over two cells, as "Production" over "cost" is. */
function headedLine(cells: GridView): MappedColumn {
  const near = wordsAt(cells, -1);
  const far = kindAt(cells, -1) === "number" ? "" : wordsAt(cells, -2);
  const isPart = near === "" || (saysMoney(near) && !mentions(near, "making", "fixed", "extra", "total"));
  const heading = isPart ? `${far} ${near}`.trim() : near;
  return { cells, heading, meaning: placeMeaning(heading) };
}

/** The lines that are level with a matrix's sources, up to the next labels. */
function linesBeside({ ranges: { costs }, layout }: Candidate): MappedColumn[] {
  return (layout === "list" ? [] : [1, -1]).flatMap((step) => {
    const lines: MappedColumn[] = [];
    for (let [distance, gaps] = [1, 0]; distance <= REACH && gaps <= MOST_GAPS; distance++) {
      const cells = columnOf(costs, step > 0 ? costs.columns - 1 + distance : -distance);
      if (isWordy(cells)) break;
      if (isEmpty(cells)) gaps++;
      else if (countKinds(cells).number > 0) lines.push(headedLine(cells));
    }
    return lines;
  });
}

/** The lines of the lists that name every source. Those beside a plan are its results, so a block of routes has none. */
function linesListed({ sources, destinations }: Candidate, surveys: readonly Survey[]): MappedColumn[] {
  if (!sources || !destinations) return [];
  const own = new Set(sources.names.map(placeKey));
  const opposite = placeKey(destinations.names[0]);
  return surveys.flatMap(({ blocks, routeBlocks }) => {
    const routes = routeBlocks.filter(
      ({ ends }) => ends[1].has(opposite) || (ends[0].has(opposite) && ends[1].has([...own][0])),
    );
    return blocks
      .filter((block) => !routes.some((own) => own.block === block))
      .flatMap((block) => listsAbout(block, own))
      .filter((list) => new Set(keysOf(list).filter((key) => own.has(key))).size === own.size)
      .flatMap(({ columns }) =>
        columns
          .filter(({ meaning, cells }) => meaning !== "name" && !isEmpty(cells))
          .map(({ cells }) => headedLine(cells)),
      );
  });
}

/** The first line, with those that touch it one after another. Costs in several such lines are added up. */
function runOf([first, ...rest]: readonly MappedColumn[]): GridView | undefined {
  const isNext = ({ cells }: MappedColumn, at: number): boolean => overlaps(cells, columnOf(first.cells, at + 1));
  const end = rest.findIndex((line, at) => !isNext(line, at) || /\d/.test(line.heading));
  return first && subview(first.cells, 0, 0, first.cells.rows, 1 + (end < 0 ? rest.length : end));
}

function captionOf({ ranges: { costs }, layout }: Candidate): string {
  if (layout === "list") return headingOf(costs);
  const captions = captionsOver(costs.transposed ? transpose(costs) : costs);
  return captions.find((caption) => mentions(caption, "distance") || saysMoney(caption)) ?? "";
}

/**
 * The reading with whatever is plainly headed as a further field. A bare "Cost" is not, since it may be a total. What
 * is left out here is named to the user when the table is read.
 */
export function withFurtherFields(candidate: Candidate, all: readonly Survey[]): Candidate {
  const { ranges } = candidate;
  const surveys = all.filter(({ sheet }) =>
    listFields(ranges).some(({ backing }) => backing.sheet === sheet.backing.sheet),
  );
  const lines = [...linesBeside(candidate), ...linesListed(candidate, surveys)].filter(
    ({ cells }) => !listFields(ranges).some((range) => overlaps(range, cells)),
  );
  const fixedCosts = lines.find(({ meaning }) => meaning === "fixedCost")?.cells;
  const unitCosts = runOf(
    lines.filter(({ meaning, heading }) => meaning === "unitCost" && mentions(heading, "making", "extra", "per")),
  );
  const rate = rateCellFor(
    captionOf(candidate),
    surveys.map(({ sheet }) => sheet),
  );
  return { ...candidate, ranges: { ...ranges, sourceCosts: unitCosts ?? (rate && feeBeside(rate)), fixedCosts, rate } };
}
