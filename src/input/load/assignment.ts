/** A table whose supply and demand are only names. It is an assignment: each source has 1, and each destination needs 1. */

import { countKinds, type GridView, isLevel, transpose, trim } from "../../cells/sheet/grid-view";
import type { CellReader } from "../../cells/values/cells";
import { diagnosticOn } from "../../cells/values/diagnostics";
import { isDistinct, nameLine } from "../../cells/values/names";
import { mentions } from "../../cells/values/words";
import { bodiesIn, startsWithLabels } from "./matrix/frame";
import { captionsOver } from "../mapping/propose/matrix";
import type { Parts, Ranges } from "../parts";

function namesIn(range: GridView): GridView | null {
  const content = trim(range);
  const line = content && (content.columns > 1 ? transpose(content) : content);
  if (line?.columns !== 1 || line.rows < 2) return null;
  const { text, marker } = countKinds(line);
  return text > 0 && text + marker === line.rows && isDistinct(nameLine(line).keys) ? line : null;
}

/** Null unless the supply and the demand are the very labels of the costs. */
export function readAssignment(ranges: Ranges, reader: CellReader): Parts | null {
  const supply = namesIn(ranges.supply);
  const demand = namesIn(ranges.demand);
  if (!supply || !demand || ranges.capacities || ranges.minimums) return null;
  const body = [ranges.costs, transpose(ranges.costs)]
    .flatMap((way) => bodiesIn(way, supply.rows, demand.rows))
    .find((way) => isLevel(way, supply) && isLevel(transpose(way), demand) && !startsWithLabels(way));
  if (!body) return null;
  const sources = nameLine(supply);
  const destinations = nameLine(demand);
  const words = [...captionsOver(body.transposed ? transpose(body) : body), sources.names[0], destinations.names[0]];
  const predicate =
    "has no supplies or demands, so it was read as an assignment, in which each name is used at most once.";
  reader.notices.push({
    ...diagnosticOn(body, predicate),
    ...(!words.some((text) => mentions(text, "assigning")) && { asks: true }),
  });
  const ones = ({ rows }: GridView): number[] => new Array<number>(rows).fill(1);
  return {
    problem: { costs: reader.rows("cost", body), supply: ones(supply), demand: ones(demand) },
    sources,
    destinations,
    numbers: { costs: body, supply, demand },
  };
}
