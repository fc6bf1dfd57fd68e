/** The cells and the mapping of a company's lists. A long list is sampled first, and then only its used columns are fetched. */

import type { Area } from "../../../cells/sheet/area";
import type { GridView } from "../../../cells/sheet/grid-view";
import { narrow } from "../../../cells/sheet/load";
import type { Workbook } from "../../../cells/sheet/workbook";
import type { Guess } from "../../mapping/guess/guess";
import { frameOf } from "../../mapping/frame";
import type { Proposal } from "../../mapping/propose/propose";
import { resolveLists } from "../../mapping/resolve";
import { detailsOf, isSettled, listKey, type ListSpec, type ListSpecs } from "../../mapping/spec";
import { withCorrections } from "../../mapping/corrections";
import type { NetworkRanges } from "../../ranges";
import { loadWithSurroundings } from "../../review/surroundings";
import { fetchColumns, isLong, sampleList, sampleView } from "./long-lists";
import { mayQualifyOrders } from "./review";
import type { LoadOptions } from "./types";

/** The ranges' cells and those around them, and what each column holds. No number has been read yet. */
export interface LoadedNetwork {
  readonly views: NetworkRanges<GridView>;
  readonly windows: readonly GridView[];
  readonly layout: Proposal;
}

/** The columns of the sheet that the loader or the review looks at. Of order lines, the review needs only a status or a unit. */
function columnsNeeded(sample: GridView, spec: ListSpec): Set<number> {
  const needed = frameOf(sample, spec.layout).columns.filter(({ heading }) => {
    const { meaning = "unknown", only, by } = detailsOf(spec.columns?.[heading]);
    if (only || spec.across) return true;
    if (meaning === "unknown") return !spec.addsUp || mayQualifyOrders(heading);
    return meaning !== "ignored" && by !== "all";
  });
  return new Set(needed.map(({ cells }) => cells.column));
}

async function mappingOf(samples: readonly GridView[], stated: ListSpecs, { period }: LoadOptions): Promise<Guess> {
  if (!period && samples.every((_, at) => isSettled(stated[listKey(at)]))) return { lists: stated, doubts: [] };
  const { guessLists } = await import(/* webpackChunkName: "guess-lists" */ "../../mapping/guess/guess");
  return guessLists(samples, stated, period);
}

export async function loadLists(book: Workbook, ranges: NetworkRanges, options: LoadOptions): Promise<LoadedNetwork> {
  const outline = await book.outline();
  const areas = [...ranges.lists!, ...ranges.routes, ...ranges.places].map((area) => narrow(outline, area));
  const short = areas.filter((area) => !isLong(area));
  const fields = [
    ...short.map((area) => ({ area, field: "lists" })),
    ...(ranges.rate ? [{ area: ranges.rate, field: "rate" }] : []),
  ];
  const { views: read, windows } = await loadWithSurroundings(book, outline, fields);
  const long = new Map<Area, Awaited<ReturnType<typeof sampleList>>>();
  for (const area of areas.filter(isLong)) long.set(area, await sampleList(book, outline, area));
  const lists = areas.map((area) =>
    long.has(area) ? sampleView(long.get(area)!, "lists") : read[short.indexOf(area)],
  );
  const stated = withCorrections(lists, options);
  const { lists: specs, doubts } = await mappingOf(lists, stated, options);
  for (const [area, list] of long) {
    const at = areas.indexOf(area);
    const spec = specs[listKey(at)]!;
    // A rule may name any column.
    const all =
      options.rulesAt || options.rules
        ? Array.from({ length: area.columns }, (_, own) => area.column + own)
        : undefined;
    const needed = spec.leftOut ? new Set<number>() : new Set(all ?? columnsNeeded(lists[at], spec));
    lists[at] = await fetchColumns(book, list, needed, "lists", options.onProgress);
  }
  const layout = resolveLists(lists, specs, stated, doubts);
  const rate = ranges.rate && read.at(-1);
  return {
    views: { routes: [], places: [], lists, ...(rate && { rate }) },
    windows,
    layout: rate ? { ...layout, mapping: { ...layout.mapping, rate } } : layout,
  };
}
