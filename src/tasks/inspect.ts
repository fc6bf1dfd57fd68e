/** A first look at a table or a network, for the user to check before anything is solved. */
import { checksumOf } from "../core/checksum";
import type { Objective } from "../core/problem";
import { numberText, sizeText } from "../report/words";
import { objectiveNotices } from "../input/review/objective";
import type { ProblemReading } from "../input/find/problems";
import type { Table } from "../input/labelled";
import { type Diagnostic, TableError } from "../cells/diagnostic";
import { cellCount } from "../cells/sheet/area";
import { allRanges, isNetwork, type ProblemRanges, type NetworkRanges } from "../input/ranges";
import { loadNetwork, readLoadedNetwork } from "../input/load/network/read";
import { networkSizeText } from "../input/load/network/summary";
import type { Column } from "../input/mapping/options";
import type { Context } from "./context";
import { failureOf } from "./failure";
import { tableOf } from "./instance";
import { growthOf, questionsIn } from "./left-out";
import { candidatesIn } from "./solve/site-options";
import { previewInstance, resolvedRanges, simplest, type TableRequest } from "./table";
import type { ProblemSummary } from "./problem-summary";

export interface RangesSummary extends ProblemSummary {
  readonly ranges: ProblemRanges;
  readonly text: string;
  readonly notices: readonly Diagnostic[];
  /** The same problem with more rows or columns, such as those that were pasted under it. */
  readonly larger?: ProblemReading;
  /** How a table's ranges were read. */
  readonly table?: TableDetails;
  /** What each column of a network's lists was taken to mean. */
  readonly columns?: readonly Column[];
}

export interface TableDetails {
  readonly layout: Table["layout"];
  readonly sourcesInColumns: boolean;
  /** Whether there are as many sources as destinations, so that the sizes do not tell rows from columns. */
  readonly square: boolean;
  /** What to say of a heading such as "Profit" under each objective, which can change without another reading. */
  readonly objectiveNotices: Readonly<Record<Objective, readonly Diagnostic[]>>;
  /** The top left corner of the table with its labels, supplies and demands, always with sources in rows. */
  readonly preview: readonly (readonly string[])[];
}

const MOST_CELLS_AT_FAULT = 100_000;
const PREVIEW_SOURCES = 4;
const PREVIEW_DESTINATIONS = 5;

async function tableSummary(context: Context, request: TableRequest): Promise<RangesSummary> {
  const instance = await previewInstance(context, request);
  const table = (instance.kind === "network" && instance.fromTable) || tableOf(instance);
  const { problem, sources, destinations, fixedCosts, ranges, layout, sourcesInColumns, notices } = table;
  return {
    shape: instance.kind,
    // The objective can change without another reading, and is no part of the cells.
    fingerprint: checksumOf([{ ...problem, objective: null }, sources, destinations, fixedCosts]),
    text: sizeText(problem),
    ranges,
    notices: notices.filter(({ kind }) => kind !== "objective"),
    candidates: candidatesIn(instance),
    table: {
      layout,
      sourcesInColumns,
      square: problem.supply.length === problem.demand.length,
      objectiveNotices: {
        min: objectiveNotices(table.profitHeading, "min"),
        max: objectiveNotices(table.profitHeading, "max"),
      },
      preview: previewOf(table),
    },
  };
}

/** What is left to show of a problem whose cells are at fault. */
function faultSummary(ranges: ProblemRanges, error: unknown): RangesSummary {
  if (!(error instanceof TableError)) throw error;
  const shape = isNetwork(ranges) ? "network" : "table";
  return { shape, ranges, fingerprint: "", text: "", notices: [], failure: failureOf(error) };
}

/** The columns are given even where their cells are at fault, since another meaning may be the remedy. */
async function networkSummary({ book }: Context, ranges: NetworkRanges, request: TableRequest): Promise<RangesSummary> {
  const options = { ...request.options, chains: true };
  const loaded = await loadNetwork(book, ranges, options);
  const { columns } = loaded.layout;
  try {
    const read = await readLoadedNetwork(book, loaded, options);
    const instance = simplest({ kind: "network", ...read });
    return {
      shape: instance.kind,
      ranges,
      columns,
      fingerprint: checksumOf(read.chain ?? read.network),
      text: instance.kind === "table" ? sizeText(instance.table.problem) : networkSizeText(read.network, read.chain),
      notices: read.notices,
      candidates: candidatesIn(instance),
    };
  } catch (error) {
    return { ...faultSummary(ranges, error), columns };
  }
}

export async function inspect(context: Context, request: TableRequest): Promise<RangesSummary> {
  const { book } = context;
  const ranges = resolvedRanges(await book.outline(), request);
  const summary = await (
    isNetwork(ranges) ? networkSummary(context, ranges, request) : tableSummary(context, request)
  ).catch((error) => faultSummary(ranges, error));
  // Ranges may be at fault for their size alone, and must then not be read at all.
  const faults = cellCount(allRanges(ranges)[0]) > MOST_CELLS_AT_FAULT ? [] : summary.failure?.diagnostics;
  const growth = request.picked
    ? await growthOf(book, ranges, summary.failure ? (faults ?? []) : summary.notices)
    : undefined;
  const leftOut = { questions: questionsIn(summary.notices).length, cells: growth?.cells ?? 0 };
  return { ...summary, larger: growth?.reading, leftOut };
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
