/** Ranges of cells to a labelled problem. The pane, the formulas and the command all come through here. */

import { CellReader } from "../../cells/values/cells";
import { readAssignment } from "./assignment";
import { type FurtherOptions, readFurther } from "./further";
import { startsWithLabels } from "./matrix/frame";
import type { LabelledProblem, ReadOptions } from "../labelled";
import { listIn, readList } from "./list/list";
import { fitsOf, mixedFit, readMatrix, refuseMisfit } from "./matrix/matrix";
import { listFields } from "../fields";
import type { Parts, Ranges } from "../parts";
import { transpose, overlaps, subview, type GridView, trim } from "../../cells/sheet/grid-view";
import { refuse } from "../../cells/values/diagnostics";
import type { RouteColumns } from "../mapping/route-rows";
import { headingOf } from "./list/routes";
import { areOneList, type Vector, vectorsIn } from "./matrix/vector";
import { saysOnly } from "../../cells/values/words";
import type { Separators } from "../../cells/sheet/workbook";

/** Takes a line of amounts out of a range that includes it, with whatever lies beyond. */
function cutOut(range: GridView, amounts: GridView): GridView {
  if (!overlaps(range, amounts)) return range;
  const turned = amounts.transposed ? transpose(range) : range;
  const at = amounts.column - turned.column;
  const { column, columns } = trim(turned) ?? turned;
  const [first, end] = 2 * (amounts.column - column) >= columns - 1 ? [0, at] : [at + 1, turned.columns];
  if (first === end)
    refuse(amounts, `is also the ${range.backing.field}. Select other cells for the ${amounts.backing.field}.`);
  const rest = subview(turned, 0, first, turned.rows, end - first);
  return amounts.transposed ? transpose(rest) : rest;
}

/** Where a column of supply crosses a row of demand, or the reverse, the corner belongs to neither. */
function withoutCorner(own: GridView, other: GridView): GridView {
  if (own.rows === 1 && own.columns > 1 && other.columns === 1 && other.rows > 1) return cutOut(own, other);
  return own.columns === 1 && own.rows > 1 && other.rows === 1 && other.columns > 1
    ? cutOut(own, transpose(other))
    : own;
}

/** `From` and `To` head a list, even where its numbers would also fit as a matrix. */
function isHeadedAsList({ from, to }: RouteColumns): boolean {
  const start = headingOf(from.view);
  const end = headingOf(to.view);
  return start !== "" && end !== "" && saysOnly(start, "source", "place") && saysOnly(end, "destination");
}

function readParts(given: Ranges, options: ReadOptions, reader: CellReader): Parts {
  if (!trim(given.costs)) refuse(given.costs, "is empty. Select the costs.");
  const assignment = readAssignment(given, reader);
  if (assignment) return assignment;
  const vectorsOf = (own: GridView, other: GridView): Vector[] =>
    vectorsIn(
      withoutCorner(own, other),
      listFields(given).filter((range) => !overlaps(range, own) && range !== own),
    );
  const sides = [vectorsOf(given.supply, given.demand), vectorsOf(given.demand, given.supply)];
  const shared = areOneList(sides[0][0], sides[1][0]);
  const [supplies, demands] = sides.map((vectors) => vectors.map((vector) => ({ ...vector, shared })));
  const supply = supplies[0];
  const demand = demands[0];
  const list = listIn(given, supply, demand);
  if (list && isHeadedAsList(list)) return readList(given, list, [supplies, demands], reader);
  const ranges = { ...given, costs: cutOut(cutOut(given.costs, supply.values), demand.values) };
  const fits = fitsOf(ranges.costs, supplies, demands);
  if (fits.length > 0 && !(list && startsWithLabels(fits[0].body)))
    return readMatrix(ranges, fits, options.sourcesInColumns, reader);
  if (list) return readList(given, list, [supplies, demands], reader);
  const { sourcesInColumns } = options;
  const mixed = sourcesInColumns === undefined ? [] : mixedFit(ranges.costs, supply, demand, sourcesInColumns);
  return mixed.length > 0 ? readMatrix(ranges, mixed, sourcesInColumns, reader) : refuseMisfit(ranges, supply, demand);
}

const isAssignment = ({ supply, demand }: Parts["problem"]): boolean =>
  [supply, demand].every((amounts) => amounts.length > 1 && Array.from(amounts).every((amount) => amount === 1));

const namesOr = (line: Parts["sources"], count: number, prefix: string): string[] =>
  Array.from({ length: count }, (_, index) => line?.names[index] || `${prefix}${index + 1}`);

/** Throws a TableError with every bad cell. */
export function assemble(
  ranges: Ranges,
  options: ReadOptions & FurtherOptions & { readonly separators?: Separators },
): { labelled: LabelledProblem; parts: Parts } {
  const reader = new CellReader(listFields(ranges), options);
  const plain = readParts(ranges, options, reader);
  reader.throwFaults();
  const { parts, ...further } = readFurther(plain, ranges, options, reader);
  reader.throwFaults();
  const { supply, demand } = parts.problem;
  const lines = parts.numbers;
  if (overlaps(lines.supply, lines.demand) && lines.supply.rows < supply.length + demand.length)
    reader.notice(lines.demand, "is used for both the supply and the demand.");
  const labelled: LabelledProblem = {
    problem: parts.problem,
    sources: namesOr(parts.sources, supply.length, "S"),
    destinations: namesOr(parts.destinations, demand.length, "D"),
    layout: parts.routes ? "list" : "matrix",
    sourcesInColumns: parts.numbers.costs.transposed,
    labelled: parts.sources !== undefined || parts.destinations !== undefined,
    notices: reader.notices,
    ...(parts.routes && { routes: parts.routes }),
    ...further,
    ...(isAssignment(parts.problem) && { assignment: true }),
  };
  return { labelled, parts };
}
