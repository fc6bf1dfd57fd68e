/** A problem whose costs are a matrix. */

import type { CellReader, Meaning, Row } from "../../../cells/values/cells";
import { bodiesIn, startsWithLabels, withoutLabels } from "./frame";
import { bestLine, bestMatch, isDistinct, isFull, type NameLine, rowNameLines } from "../../../cells/values/names";
import { mapRouteLimits } from "../../fields";
import type { Parts, Ranges } from "../../parts";
import {
  down,
  roughNumberAt,
  transpose,
  isLevel,
  isOnSheet,
  subview,
  type GridView,
  trim,
} from "../../../cells/sheet/grid-view";
import { counted, figure, Findings, refuse } from "../../../cells/values/diagnostics";
import { endsInSum, isBeside, orderByName, readVector, reportUnmatched, type Vector } from "./vector";
import { isSummary, saysOnly } from "../../../cells/values/words";

/** A matrix turned so that its rows are sources, with the lines that may name its rows and columns. */
export interface Matrix {
  readonly body: GridView;
  readonly sources: readonly NameLine[];
  readonly destinations: readonly NameLine[];
}

/** A way in which the three ranges agree in size. */
interface Fit extends Matrix {
  readonly supply: Vector;
  readonly demand: Vector;
}

function matrixOf(body: GridView, taken: readonly GridView[]): Matrix {
  return { body, sources: rowNameLines(body, taken), destinations: rowNameLines(transpose(body), taken) };
}

/**
 * Finds how the costs fit the likeliest supply and demand that they can. There is at most one fit for each orientation.
 */
export function fitsOf(costs: GridView, supplies: readonly Vector[], demands: readonly Vector[]): Fit[] {
  let fallback: Fit[] | undefined;
  for (const supply of supplies) {
    for (const demand of demands) {
      const taken = [supply.values, demand.values];
      const ways = [costs, transpose(costs)].map((way) => bodiesIn(way, supply.values.rows, demand.values.rows));
      const toFits = (bodies: GridView[]): Fit[] =>
        bodies.map((body) => ({ ...matrixOf(body, taken), supply, demand }));
      const clean = ways.flatMap((bodies) => bodies.find((body) => !startsWithLabels(body)) ?? []);
      if (clean.length > 0) return toFits(clean);
      if (!fallback?.length) fallback = toFits(ways.flatMap((bodies) => bodies.slice(0, 1)));
    }
  }
  return fallback ?? [];
}

/** The fit of amounts that list the places of both sides in any order. Such a list cannot show which way round it is. */
export function mixedFit(costs: GridView, supply: Vector, demand: Vector, sourcesInColumns: boolean): Fit[] {
  const body = withoutLabels(trim(costs) ?? costs);
  const matrix = matrixOf(sourcesInColumns ? transpose(body) : body, [supply.values, demand.values]);
  const places = new Set([...matrix.sources, ...matrix.destinations].flatMap(({ keys }) => keys));
  const lists = (names: readonly NameLine[], { lines }: Vector): boolean => {
    const match = bestMatch(names, lines);
    const keys = match?.exact && isFull(match) && match.offered.keys;
    return keys ? isDistinct(keys) && keys.every((key) => places.has(key)) : false;
  };
  return lists(matrix.sources, supply) && lists(matrix.destinations, demand) ? [{ ...matrix, supply, demand }] : [];
}

/**
 * Scores the evidence for an orientation. Shared labels count most, then amounts that are level with the costs, then
 * their direction.
 */
function support({ body, sources, destinations, supply, demand }: Fit): number {
  const side = (rows: GridView, names: readonly NameLine[], { values, lines }: Vector): number => {
    const match = bestMatch(names, lines);
    const shared = match ? ((match.exact ? 1 : 0.1) * match.found) / rows.rows : 0;
    return 100 * shared + (isLevel(rows, values) ? 3 : 0) + (values.transposed === rows.transposed ? 1 : 0);
  };
  return side(body, sources, supply) + side(transpose(body), destinations, demand);
}

function orient(fits: readonly Fit[], sourcesInColumns: boolean | undefined, findings: Findings): Fit {
  const [first, second] = fits;
  if (sourcesInColumns !== undefined) {
    const asked = fits.find(({ body }) => body.transposed === sourcesInColumns);
    const lines = sourcesInColumns ? "column" : "row";
    return (
      asked ?? refuse(first.body, `does not have one ${lines} for each supply. Swap the sources and destinations.`)
    );
  }
  if (!second || first.body.rows * first.body.columns === 1) return first;
  const advantage = support(first) - support(second);
  if (advantage === 0) {
    findings.notice(
      first.body,
      "is square, and was read with a source in each row. Swap if the sources are its columns.",
    );
  }
  return advantage < 0 ? second : first;
}

/** Says why the three ranges do not fit, by name where they have names. */
export function refuseMisfit({ costs }: Ranges, supply: Vector, demand: Vector): never {
  const body = withoutLabels(trim(costs) ?? costs);
  const { sources, destinations } = matrixOf(body, [supply.values, demand.values]);
  const findings = new Findings();
  for (const { lines } of [supply, demand]) {
    const matches = [sources, destinations].flatMap((names) => bestMatch(names, lines) ?? []);
    const [match] = matches.filter(({ exact }) => exact).sort((a, b) => b.found - a.found);
    if (match && match.places.length !== match.offered.names.length) reportUnmatched(match, findings);
  }
  findings.throwFaults();
  return refuse(
    costs,
    `has ${counted(body.rows, "row")} and ${counted(body.columns, "column")} of costs, but the supply has ` +
      `${counted(supply.values.rows, "amount")} and the demand has ${figure(demand.values.rows)}. ` +
      "Select one supply for each source and one demand for each destination.",
  );
}

interface Alike {
  readonly body: GridView;
  readonly rows: Row[];
  /** The cell of a source and a destination. */
  readonly cellAt: (i: number, j: number) => GridView;
}

/**
 * Finds a second matrix of the same routes, such as capacities or a plan, and gives its rows in the order of `like`.
 * It may have labels of its own, in another order or the other way round. Null when its size does not fit.
 */
export function readAlike(
  meaning: Meaning,
  ranges: readonly GridView[],
  like: Matrix,
  reader: CellReader,
): Alike | null {
  const ways = ranges.flatMap((range) =>
    like.body.transposed ? [transpose(range), range] : [range, transpose(range)],
  );
  const bodies = ways.flatMap((way) => bodiesIn(way, like.body.rows, like.body.columns));
  const shared = ({ sources, destinations }: Matrix): number =>
    [bestMatch(like.sources, sources), bestMatch(like.destinations, destinations)].filter(
      (match) => isFull(match) && match?.exact,
    ).length;
  const [matrix] = bodies
    .map((body) => matrixOf(body, [like.body]))
    .sort((a, b) => +startsWithLabels(a.body) - +startsWithLabels(b.body) || shared(b) - shared(a));
  if (!matrix) return null;
  const { body } = matrix;
  const rowOrder = orderByName(like.sources, matrix.sources, body, reader);
  const columnOrder = orderByName(like.destinations, matrix.destinations, transpose(body), reader);
  const rows = reader.rows(meaning, body);
  const inPlace = columnOrder.every((place, column) => place === column);
  return {
    body,
    cellAt: (i, j) => subview(body, rowOrder[i], columnOrder[j], 1, 1),
    rows: rowOrder.map((row) => (inPlace ? rows[row] : columnOrder.map((place) => rows[row][place]))),
  };
}

function readLimit(meaning: Meaning, range: GridView, costs: GridView, fit: Fit, reader: CellReader): Alike {
  const { body } = fit;
  const upright = body.transposed ? transpose(body) : body;
  const twin = subview(range, upright.row - costs.row, upright.column - costs.column, upright.rows, upright.columns);
  const sameSize = range.rows === costs.rows && range.columns === costs.columns;
  return (
    readAlike(meaning, sameSize ? [twin, range] : [range], fit, reader) ??
    refuse(range, `is not shaped like the costs. Select ${figure(upright.rows)} by ${figure(upright.columns)} cells.`)
  );
}

/** The names of one side: those beside the costs, or else those beside its amounts. */
function namesOf(lines: readonly NameLine[], vector: Vector, findings: Findings): NameLine | undefined {
  const own = vector.lines.filter((line) => !line.numeric && isBeside(line, vector.values));
  const match = bestMatch(lines, vector.lines);
  const line = (match?.exact && isFull(match) && !match.wanted.numeric && match.wanted) || bestLine(lines);
  const summary =
    line?.names.findIndex((name, row, all) => Math.min(row, all.length - 1 - row) < 3 && isSummary(name)) ?? -1;
  if (line && summary >= 0) {
    const cell = subview(line.view, summary, 0, 1, 1);
    const isLast = summary === line.names.length - 1 && saysOnly(line.names[summary], "total", "supply", "demand");
    if (isLast && !isOnSheet(cell)) refuse(cell, "heads totals, not a place. Leave its line out.");
    // A customer may be called Total, but hardly Supply, and its demand is not the sum of all the others.
    const isLikely =
      saysOnly(line.names[summary], "supply", "demand") || (isLast && endsInSum(down(vector.values, roughNumberAt)));
    findings[isLikely ? "question" : "notice"](cell, "seems to head totals, not a place. If so, leave its line out.");
  }
  return line ?? bestLine(own.filter(({ names }) => !names.some(isSummary)));
}

export function readMatrix(
  ranges: Ranges,
  fits: readonly Fit[],
  sourcesInColumns: boolean | undefined,
  reader: CellReader,
): Parts {
  const fit = orient(fits, sourcesInColumns, reader);
  const costs = reader.rows("cost", fit.body);
  const written = readVector("supply", fit.supply, { costs: fit.body, wanted: fit.sources }, reader);
  const demand = readVector("demand", fit.demand, { costs: transpose(fit.body), wanted: fit.destinations }, reader);
  const supply = reader.bounded(written, demand);
  const limits = mapRouteLimits(ranges, (range, { meaning }) => readLimit(meaning, range, ranges.costs, fit, reader));
  const problem = { costs, supply, demand, ...mapRouteLimits(limits, ({ rows }) => rows) };
  const { minimums } = limits;
  minimums?.rows.forEach((row, i) => {
    for (let j = 0; j < row.length; j++) if (row[j]) reader.checkMinimum(problem, i, j, () => minimums.cellAt(i, j));
  });
  const sources = namesOf(fit.sources, fit.supply, reader);
  const destinations = namesOf(fit.destinations, fit.demand, reader);
  return {
    problem,
    sources,
    destinations,
    numbers: {
      costs: fit.body,
      supply: fit.supply.values,
      demand: fit.demand.values,
      ...mapRouteLimits(limits, ({ body }) => body),
    },
  };
}
