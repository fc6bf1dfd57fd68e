/** Narrows the candidates of many blocks down to the few readings that are worth offering. */

import { areaName, boxName, meets } from "../../cells/sheet/area";
import { assemble } from "../load/assemble";
import type { Reading, TableRanges } from "../labelled";
import { TableError } from "../../cells/diagnostic";
import { isFull, bestMatch, rowNameLines } from "../../cells/values/names";
import { listFields, mapFields, ROUTE_LIMITS } from "../fields";
import { areaOf, transpose, overlaps, subview, type GridView } from "../../cells/sheet/grid-view";
import { counted } from "../../cells/values/diagnostics";
import type { Topic } from "../../cells/values/words";
import type { Candidate } from "./candidates";
import { listCandidates } from "./lists/as-table";
import { countUsed, isSparse, subjectOf } from "../look-alikes";
import { matrixCandidates } from "./matrices";
import type { SheetIndex } from "./sheet-index";
import { stackCandidates } from "./stacks";

const MOST_PER_BLOCK = 6;
const FEW_SHEETS = 4;
/**
 * A reading with `CERTAIN_SCORE` needs no second look. A rival is offered too if it is less than `CLOSE_SCORE` behind
 * the best.
 */
const [CERTAIN_SCORE, CLOSE_SCORE] = [10, 2];
/** What `1,234` is worth does not change where the ranges are. */
const ANY_SEPARATORS = { decimal: ".", thousands: "," };

const upright = (view: GridView): GridView => (view.transposed ? transpose(view) : view);

export const isFarBehind = (own: Candidate, other: Candidate): boolean => own.score <= other.score - CLOSE_SCORE;

/**
 * Whether the reader takes these ranges for the same layout. Blank costs, a few bad cells or one odd name do not spoil
 * a reading, since the user should hear about them.
 */
function isReadable({ ranges, layout }: Candidate): boolean {
  const sourcesInColumns = ranges.costs.transposed;
  try {
    const { labelled } = assemble(mapFields(ranges, upright), {
      sourcesInColumns,
      blankCosts: "closed",
      separators: ANY_SEPARATORS,
    });
    return labelled.layout === layout;
  } catch (error) {
    if (!(error instanceof TableError)) throw error;
    const cells = error.diagnostics.flatMap(({ area }) => (area?.rows === 1 && area.columns === 1 ? area : []));
    const areas = listFields(ranges).map(areaOf);
    const names = cells.filter((cell) => !areas.some((area) => meets(cell, area)));
    const tolerated = 2 + (ranges.costs.rows * ranges.costs.columns) / 4;
    return cells.length === error.diagnostics.length && names.length <= 2 && error.count <= tolerated;
  }
}

const keyOf = (candidate: Candidate): string => toReading(candidate, undefined).description;

/** The best readings of a block, and those too close to call. */
export function candidatesOf(sheetIndex: SheetIndex, block: GridView): Candidate[] {
  // Among many sheets with the same labels, as with one for each week, every other sheet would offer its amounts.
  const own = sheetIndex.sheets.length > FEW_SHEETS ? candidatesOf(sheetIndex.ofSheetWith(block), block) : [];
  if (own.length > 0 && own.every(isCertain)) return own;
  const lists = listCandidates(sheetIndex, block);
  const matrices = lists.some(({ score }) => score >= CERTAIN_SCORE + CLOSE_SCORE)
    ? []
    : matrixCandidates(sheetIndex, block);
  const all = [...lists, ...matrices, ...stackCandidates(block)].sort((a, b) => b.score - a.score);
  const best: Candidate[] = [];
  for (const candidate of all.slice(0, 2 * MOST_PER_BLOCK)) {
    if (best.length === MOST_PER_BLOCK || (best.length > 0 && isFarBehind(candidate, best[0]))) break;
    if (!best.some((other) => keyOf(other) === keyOf(candidate)) && isReadable(candidate)) best.push(candidate);
  }
  return best;
}

/** Whether two readings are of different blocks with the same routes. */
export function areTwins(a: Candidate, b: Candidate): boolean {
  const shares = (field: "supply" | "demand"): boolean => overlaps(a.ranges[field], b.ranges[field]);
  const named = (side: "sources" | "destinations"): boolean =>
    a[side] !== undefined && a[side].names.length === b[side]?.names.length && isFull(bestMatch([a[side]], [b[side]]));
  return (
    !overlaps(a.ranges.costs, b.ranges.costs) &&
    ((shares("supply") && shares("demand")) || (named("sources") && named("destinations")))
  );
}

/**
 * Rates how much a matrix looks like the costs: 0 for a plan or limits, 1 when nothing shows it, and 2 under a caption
 * that says costs.
 */
function costLikeness({ layout, ranges }: Candidate): number {
  if (layout === "list") return 2;
  const body = upright(ranges.costs);
  const subject = subjectOf(body);
  if (isSparse(body) && (subject !== "cost" || body.rows * body.columns > 4)) return 0;
  return subject === "cost" ? 2 : subject ? 0 : 1;
}

/** Whether a reading is of a look-alike of another's costs. */
export const isOutranked = (candidate: Candidate, all: readonly Candidate[]): boolean =>
  costLikeness(candidate) === 0 && all.some((other) => costLikeness(other) > 0 && areTwins(candidate, other));

/** Whether a reading stands whatever else is on the sheet. */
export const isCertain = (candidate: Candidate): boolean =>
  candidate.score >= CERTAIN_SCORE && !candidate.guessed && costLikeness(candidate) > 0;

/** A reading's rank among those of other blocks. */
export const rankOf = (candidate: Candidate): number => candidate.score + 2 * costLikeness(candidate);

/**
 * A matrix with the same labels as the costs, on their sheet, under a caption that says capacities or minimums.
 *     Costs  Hull  Kiel    Max   Hull  Kiel
 *     Cork   4     6       Cork  10    25
 */
function limitsFor(
  sheetIndex: SheetIndex,
  { ranges, sources, destinations }: Candidate,
  topics: readonly Topic[],
): GridView | undefined {
  const { costs } = ranges;
  if (!sources || !destinations) return undefined;
  return sheetIndex
    .runsOf(sources.keys)
    .filter((run) => run.backing === costs.backing)
    .map((run) => subview(run, 0, 1, costs.rows, costs.columns))
    .find(
      (body) =>
        !overlaps(body, costs) &&
        countUsed(body, 1) > 0 &&
        topics.some((topic) => topic === subjectOf(upright(body))) &&
        isFull(bestMatch([destinations], rowNameLines(transpose(body), []))),
    );
}

/** Offers the reading with its matrices of limits, if it has any, and then without them. */
export function withLimits(sheetIndex: SheetIndex, candidate: Candidate): Candidate[] {
  if (candidate.layout === "list") return [candidate];
  const limits = ROUTE_LIMITS.map(({ id, topics }) => [id, limitsFor(sheetIndex, candidate, topics)]);
  const ranges = { ...candidate.ranges, ...Object.fromEntries(limits) };
  return listFields(ranges).length > 3 ? [{ ...candidate, ranges }, candidate] : [candidate];
}

/** The addresses in the description leave out the sheet called `home`. */
export function readingOf(
  ranges: TableRanges,
  [rows, columns]: readonly number[],
  { layout, sourcesInColumns, home }: { layout: Candidate["layout"]; sourcesInColumns: boolean; home?: string },
): Reading {
  const places = listFields(
    mapFields(ranges, (area, field) => `${field} ${area.sheet === home ? boxName(area) : areaName(area)}`),
  );
  const shape = layout === "list" ? " in a route list" : "";
  const description = `${counted(rows, "source")}${sourcesInColumns ? " in columns" : ""} and ${counted(columns, "destination")}${shape}: ${places.join(", ")}`;
  return { ranges, sourcesInColumns, description };
}

export function toReading({ ranges, layout, sources, destinations }: Candidate, home: string | undefined): Reading {
  const size =
    layout === "list" ? [sources!.names.length, destinations!.names.length] : [ranges.costs.rows, ranges.costs.columns];
  return readingOf(mapFields(ranges, areaOf), size, { layout, sourcesInColumns: ranges.costs.transposed, home });
}
