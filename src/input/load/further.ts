/** The fields that stand beside a table: a rate and a cost at each source fold into its unit costs, and fixed costs. */

import type { Objective } from "../../core/problem";
import { numberText } from "../../core/format";
import type { CostParts, LabelledProblem, ReadOptions } from "../labelled";
import {
  columnOf,
  countKinds,
  down,
  type GridView,
  isLevel,
  kindAt,
  subview,
  textAt,
  transpose,
  trim,
} from "../../cells/sheet/grid-view";
import type { CellReader } from "../../cells/values/cells";
import { diagnosticOn, quote, refuse } from "../../cells/values/diagnostics";
import { bestMatch, isFull, keyOf, type NameLine } from "../../cells/values/names";
import { orderByName, type Vector, vectorsIn } from "./matrix/vector";
import { withoutNoise } from "./network/values";
import type { Parts, Ranges } from "../parts";
import { readRate } from "./rate";

export type FurtherOptions = Pick<ReadOptions, "rate"> & { readonly objective?: Objective };

type Further = Pick<LabelledProblem, "costParts" | "fixedCosts"> & { readonly parts: Parts };

/** A blank or a dash is no such cost. */
function costAt(line: GridView, row: number, reader: CellReader): number | null {
  const kind = kindAt(line, row);
  if (kind === "blank" || kind === "marker") return null;
  if (kind === "number") return reader.cell("cost", line, row);
  reader.fault(() =>
    diagnosticOn(subview(line, row, 0, 1, 1), `holds ${quote(textAt(line, row))}. Enter the cost as a number.`),
  );
  return 0;
}

/** One line's cost for each source: by name where it has the names, and otherwise by position. */
function readLine(range: GridView, { sources, numbers, problem }: Parts, reader: CellReader): (number | null)[] | null {
  const wanted: NameLine[] = sources ? [{ ...sources, keys: sources.names.map(keyOf), numeric: false }] : [];
  const vectors = vectorsIn(range, [numbers.costs, numbers.supply, numbers.demand]);
  const rowsByName = ({ lines }: Vector): readonly number[] | undefined => {
    const match = bestMatch(wanted, lines);
    return match?.exact && isFull(match) ? match.places : undefined;
  };
  const vector = vectors.find(rowsByName) ?? vectors.find(({ values }) => values.rows === problem.supply.length);
  if (!vector) return null;
  const { values, lines } = vector;
  const isInOrder =
    isLevel(values, numbers.costs) && !numbers.costs.backing.skipped.length && values.rows === numbers.costs.rows;
  const rows =
    rowsByName(vector) ?? (isInOrder ? down(values, (_, row) => row) : orderByName(wanted, lines, values, reader));
  return rows.map((row) => costAt(values, row, reader));
}

/** A range may hold one cost for all the sources, a line of costs, or several lines side by side, which add up. */
function readPerSource(range: GridView, parts: Parts, reader: CellReader): (number | null)[] {
  const content = trim(range) ?? refuse(range, "is empty. Select a cost for each source, or clear this field.");
  const count = parts.problem.supply.length;
  if (range.rows * range.columns === 1) return new Array<number | null>(count).fill(costAt(content, 0, reader));
  const isAcross =
    range.rows === 1 ||
    (range.columns > 1 && (range.rows < count || (range.columns === count && parts.numbers.costs.transposed)));
  const upright = isAcross ? transpose(range) : range;
  const numeric = Array.from({ length: Math.min(upright.columns, 8) }, (_, column) => columnOf(upright, column)).filter(
    (line) => countKinds(line).number > countKinds(line).text,
  );
  const lines = (numeric.length > 1 ? numeric.map((line) => (line.transposed ? transpose(line) : line)) : [range]).map(
    (line) =>
      readLine(line, parts, reader) ??
      refuse(
        range,
        `does not have a cost for each of the ${count} sources. Select one cell for each, with or without their names.`,
      ),
  );
  return lines.reduce((sums, line) => sums.map((sum, at) => (line[at] === null ? sum : (sum ?? 0) + line[at])));
}

function folded(
  { problem }: Parts,
  { rate = 1, sourceCosts }: CostParts,
  objective: Objective = "min",
): Parts["problem"] {
  const costs = problem.costs.map((row, source) => {
    const own = (objective === "max" ? -1 : 1) * (sourceCosts?.[source] ?? 0);
    return Array.from(row, (cost) => (cost === null ? null : withoutNoise(cost * rate + own)));
  });
  return { ...problem, costs };
}

/** Reads whichever further fields are given. A profit has its source's cost taken off. */
export function readFurther(parts: Parts, ranges: Ranges, options: FurtherOptions, reader: CellReader): Further {
  const rate = options.rate ?? (ranges.rate && readRate(ranges.rate, reader));
  const sourceCosts = ranges.sourceCosts && readPerSource(ranges.sourceCosts, parts, reader).map((cost) => cost ?? 0);
  const fixedCosts = ranges.fixedCosts && readPerSource(ranges.fixedCosts, parts, reader);
  const negative = fixedCosts?.find((cost) => cost !== null && cost < 0);
  if (negative)
    refuse(
      ranges.fixedCosts!,
      `has a fixed cost of ${numberText(negative)}, which cannot be negative. Enter 0 or more.`,
    );
  const costParts =
    rate === undefined && !sourceCosts
      ? undefined
      : { ...(rate !== undefined && { rate }), ...(sourceCosts && { sourceCosts }) };
  const numbers = {
    ...parts.numbers,
    sourceCosts: ranges.sourceCosts,
    rate: ranges.rate,
    fixedCosts: ranges.fixedCosts,
  };
  return {
    parts: { ...parts, numbers, problem: costParts ? folded(parts, costParts, options.objective) : parts.problem },
    ...(costParts && { costParts }),
    ...(fixedCosts && { fixedCosts }),
  };
}
