/** A first look at a table or a network, for the user to check before anything is solved. */
import { checksumOf } from "../core/checksum";
import { numberText, sizeText } from "../report/words";
import { objectiveNotices } from "../input/review/objective";
import type { Table } from "../input/labelled";
import { cellCount } from "../cells/sheet/area";
import { allRanges, isNetwork, type NetworkRanges } from "../input/ranges";
import type { Context } from "./context";
import { tableOf } from "./instance";
import { growthOf, questionsIn } from "./left-out";
import { candidatesIn } from "./solve/site-options";
import { previewInstance, resolvedRanges, type TableRequest } from "./table";
import { faultSummary, type RangesSummary, rulesSummary } from "./ranges-summary";

const MOST_CELLS_AT_FAULT = 100_000;
const PREVIEW_SOURCES = 4;
const PREVIEW_DESTINATIONS = 5;

async function tableSummary(context: Context, request: TableRequest): Promise<RangesSummary> {
  const instance = await previewInstance(context, request);
  const table = (instance.kind === "network" && instance.fromTable) || tableOf(instance);
  const ruled = instance.kind === "network" && instance.policy ? instance : undefined;
  const { problem, sources, destinations, fixedCosts, ranges, layout, sourcesInColumns, notices } = table;
  return {
    shape: instance.kind,
    // The objective can change without another reading, and is no part of the cells.
    fingerprint: checksumOf([
      { ...problem, objective: null },
      sources,
      destinations,
      fixedCosts,
      ...(ruled ? [ruled.policy, ruled.chain?.routes] : []),
    ]),
    ...(ruled && { isSpecial: true, ...rulesSummary(ruled) }),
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

async function networkSummary(context: Context, ranges: NetworkRanges, request: TableRequest): Promise<RangesSummary> {
  const { listsSummary } = await import(/* webpackChunkName: "network-tasks" */ "./inspect-lists");
  return listsSummary(context, ranges, request);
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
