/** A first look at a table or a network, for the user to check before anything is solved. */
import { checksumOf } from "../core/checksum";
import type { Objective } from "../core/problem";
import { numberText, sizeText } from "../report/words";
import { objectiveNotices } from "../input/review/objective";
import { findProblemsAt, type ProblemReading } from "../input/find/problems";
import type { Table, TableRanges } from "../input/labelled";
import { type Diagnostic, TableError } from "../cells/diagnostic";
import { allRanges, isNetwork, type ProblemRanges } from "../input/ranges";
import { loadNetwork, readLoadedNetwork } from "../input/load/network/read";
import { networkSizeText } from "../input/load/network/summary";
import type { Column, NetworkRanges } from "../input/load/network/types";
import { type Area, cellCount, meets } from "../cells/sheet/area";
import type { Context } from "./context";
import { type Failure, failureOf } from "./failure";
import { tableOf } from "./instance";
import { type Candidates, candidatesIn } from "./solve/site-options";
import { previewInstance, resolvedRanges, type TableRequest } from "./table";

/** What the summary of every kind of problem tells. */
export interface ProblemSummary {
  /** What the problem is solved as, which decides what else can be asked of it. */
  readonly shape: "table" | "network" | "linear";
  /** It changes whenever a number or a name in the problem does. */
  readonly fingerprint: string;
  readonly candidates?: Candidates;
  /** Why the problem cannot be solved, where there is still something to show of it. */
  readonly failure?: Failure;
}

interface RangesSummary extends ProblemSummary {
  readonly text: string;
  readonly notices: readonly Diagnostic[];
  /** The same problem with more rows or columns, such as those that were pasted under it. */
  readonly larger?: ProblemReading;
}

export interface TableSummary extends RangesSummary {
  readonly ranges: TableRanges;
  readonly layout: Table["layout"];
  readonly sourcesInColumns: boolean;
  /** Whether there are as many sources as destinations, so that the sizes do not tell rows from columns. */
  readonly square: boolean;
  /** What to say of a heading such as "Profit" under each objective, which can change without another reading. */
  readonly objectiveNotices: Readonly<Record<Objective, readonly Diagnostic[]>>;
  /** The top left corner of the table with its labels, supplies and demands, always with sources in rows. */
  readonly preview: readonly (readonly string[])[];
}

export interface NetworkSummary extends RangesSummary {
  readonly ranges: NetworkRanges;
  readonly columns: readonly Column[];
}

const PREVIEW_SOURCES = 4;
const PREVIEW_DESTINATIONS = 5;

/** Cells that a problem has outgrown always earn a notice, so without one there is no need to search. */
async function largerReading(
  { book }: Context,
  ranges: ProblemRanges,
  notices: readonly Diagnostic[],
): Promise<ProblemReading | undefined> {
  if (!notices.some(({ area }) => area)) return undefined;
  const own = allRanges(ranges);
  const [reading, rival] = await findProblemsAt(book, own[0]).catch(() => []);
  if (!reading || rival || isNetwork(reading.ranges) !== isNetwork(ranges)) return undefined;
  const extendsOwn = (found: Area): boolean =>
    own.some((area) => meets(area, found) && cellCount(found) > cellCount(area));
  return allRanges(reading.ranges).some(extendsOwn) ? reading : undefined;
}

export async function inspect(context: Context, request: TableRequest): Promise<TableSummary> {
  const instance = await previewInstance(context, request);
  const table = (instance.kind === "network" && instance.fromTable) || tableOf(instance);
  const { problem, sources, destinations, fixedCosts, ranges, layout, sourcesInColumns, notices } = table;
  return {
    shape: instance.kind,
    // The objective can change without another reading, and is no part of the cells.
    fingerprint: checksumOf([{ ...problem, objective: null }, sources, destinations, fixedCosts]),
    text: sizeText(problem),
    ranges,
    layout,
    sourcesInColumns,
    square: problem.supply.length === problem.demand.length,
    notices: notices.filter(({ kind }) => kind !== "objective"),
    objectiveNotices: {
      min: objectiveNotices(table.profitHeading, "min"),
      max: objectiveNotices(table.profitHeading, "max"),
    },
    candidates: candidatesIn(instance),
    preview: previewOf(table),
    larger: await largerReading(context, ranges, notices),
  };
}

/** The columns are given even where their cells are at fault, since another meaning may be the remedy. */
export async function inspectNetwork(context: Context, request: TableRequest): Promise<NetworkSummary> {
  const { book } = context;
  const ranges = resolvedRanges(await book.outline(), request) as NetworkRanges;
  const loaded = await loadNetwork(book, ranges, request.options);
  const known = { shape: "network", ranges, columns: loaded.layout.columns } as const;
  try {
    const read = await readLoadedNetwork(book, loaded, request.options);
    return {
      ...known,
      fingerprint: checksumOf(read.network),
      text: networkSizeText(read.network),
      notices: read.notices,
      candidates: candidatesIn({ kind: "network", ...read }),
      larger: await largerReading(context, ranges, read.notices),
    };
  } catch (error) {
    if (!(error instanceof TableError)) throw error;
    const larger = await largerReading(context, ranges, error.diagnostics);
    return { ...known, fingerprint: "", text: "", notices: [], failure: failureOf(error), larger };
  }
}

function previewOf({ problem, sources, destinations }: Table): string[][] {
  /** The first few places, and null for "and more". */
  const first = (count: number, most: number): (number | null)[] =>
    count <= most ? [...Array(count).keys()] : [...Array(most - 1).keys(), null];
  const columns = first(destinations.length, PREVIEW_DESTINATIONS);
  const line = (label: string, cell: (column: number) => string, end: string): string[] => [
    label,
    ...columns.map((column) => (column === null ? "…" : cell(column))),
    end,
  ];
  const costText = (cost: number | null): string => (cost === null ? "closed" : numberText(cost));
  return [
    line("From \\ To", (column) => destinations[column], "Supply"),
    ...first(sources.length, PREVIEW_SOURCES).map((row) =>
      row === null
        ? line("…", () => "…", "…")
        : line(sources[row], (column) => costText(problem.costs[row][column]), numberText(problem.supply[row])),
    ),
    line("Demand", (column) => numberText(problem.demand[column]), ""),
  ];
}
