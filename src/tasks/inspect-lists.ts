/** A first look at a network's lists. */
import type { Diagnostic } from "../cells/diagnostic";
import { contains } from "../cells/sheet/area";
import { areaOf, type GridView, kindAt, textAt, viewOf } from "../cells/sheet/grid-view";
import { checksumOf } from "../core/checksum";
import { ROUTE_LIMITS } from "../input/fields";
import { loadNetwork, readLoadedNetwork } from "../input/load/network/read";
import { problemSizeText } from "../input/load/network/summary";
import { holdsData } from "../input/mapping/meanings";
import type { Column } from "../input/mapping/options";
import { answersOf } from "../input/mapping/spec";
import type { NetworkRanges } from "../input/ranges";
import { sizeText } from "../report/words";
import type { Context } from "./context";
import { type NetworkInstance, withAnyRules } from "./instance";
import { faultSummary, type ListColumn, type RangesSummary, rulesSummary } from "./ranges-summary";
import { candidatesIn } from "./solve/site-options";
import { simplest } from "./simplest";
import { readingOptions, type TableRequest } from "./table";

/** A column with more different values than this is filtered by typing. */
const MOST_VALUES = 12;

function withValues(column: Column, lists: readonly GridView[]): ListColumn {
  const list = lists.find((view) => contains(areaOf(view), column.area));
  if (!list || column.area.columns > 1 || holdsData(column.meaning)) return column;
  const cells = viewOf(list, column.area);
  const values = new Set<string>();
  for (let row = 0; row < cells.rows && values.size <= MOST_VALUES; row++) {
    // A date is a number here, and would be shown as one.
    if (kindAt(cells, row) === "number" && column.meaning === "period") return column;
    if (kindAt(cells, row) !== "blank") values.add(textAt(cells, row));
  }
  if (values.size === 0) return { ...column, isEmpty: true };
  return values.size > 1 && values.size <= MOST_VALUES ? { ...column, values: [...values] } : column;
}

/** The columns are given even where their cells are at fault, since another meaning may be the remedy. */
export async function listsSummary(
  context: Context,
  ranges: NetworkRanges,
  request: TableRequest,
): Promise<RangesSummary> {
  const { book } = context;
  const options = readingOptions(context, request);
  const loaded = await loadNetwork(book, ranges, options);
  const { lists, mapping } = loaded.layout;
  const columns = loaded.layout.columns.map((column) => withValues(column, loaded.views.lists ?? []));
  const answerable = (notices: readonly Diagnostic[] = []): Diagnostic[] =>
    notices.filter((notice) => answersOf(notice).length > 0);
  try {
    const plain = await readLoadedNetwork(book, loaded, options);
    const read = (await withAnyRules(book, { kind: "network", ...plain }, options)) as NetworkInstance;
    const instance = simplest(read);
    return {
      shape: instance.kind,
      isSpecial: Boolean(read.chain ?? read.maxFlow),
      ranges,
      columns,
      lists,
      hasRouteLimits: instance.kind === "table" && ROUTE_LIMITS.some(({ id }) => instance.table.problem[id]),
      sentences: read.sentences,
      questions: answerable(read.notices),
      fingerprint: checksumOf([read.chain ?? read.network, read.policy, read.tenderTerms]),
      ...rulesSummary(read),
      text: instance.kind === "table" ? sizeText(instance.table.problem) : problemSizeText(read),
      notices: read.notices,
      lanes: read.lanes?.summary,
      hasTrucks: read.chain?.routes.some(({ tripCost, tripSize }) => tripCost && tripSize),
      candidates: candidatesIn(instance),
    };
  } catch (error) {
    return { ...faultSummary(ranges, error), columns, lists, questions: answerable(mapping.questions) };
  }
}
