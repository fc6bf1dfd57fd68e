/** A network from ranges of a workbook, in three calls to it. */

import type { Diagnostic } from "../../../cells/diagnostic";
import { areaName } from "../../../cells/sheet/area";
import { objectiveNotices } from "../../review/objective";
import { questionsFirst } from "../../review/review";
import { loadWithSurroundings } from "../../review/surroundings";
import { areaOf, type GridView, subview, trim } from "../../../cells/sheet/grid-view";
import type { Workbook } from "../../../cells/sheet/workbook";
import { loadMapping } from "./assemble";
import { type LoadedNetwork, loadLists } from "./read-lists";
import { sentencesOf } from "./sentences";
import { withAnswers } from "../../mapping/questions";
import { answersOf, listKey, type ListSpecs } from "../../mapping/spec";
import { pricingColumns } from "./route-costs";
import { proposeMapping } from "../../mapping/propose/propose";
import { allColumns, columnsMeaning, type MappedColumn } from "../../mapping/mapping";
import { holdsData } from "../../mapping/meanings";
import { profitHeadingOf, reviewNetwork } from "./review";
import type { LoadOptions, NetworkTable } from "./types";
import { listRanges, mapRanges, type NetworkRanges } from "../../ranges";

const LABELS = { routes: "Routes", places: "Places", lists: "List", rate: "Rate" };

export async function loadNetwork(book: Workbook, ranges: NetworkRanges, options: LoadOptions): Promise<LoadedNetwork> {
  if (ranges.lists?.length) return loadLists(book, ranges, options);
  const wanted = listRanges(mapRanges(ranges, (area, field) => ({ area, field })));
  const { views: loaded, windows } = await loadWithSurroundings(book, await book.outline(), wanted);
  const views = mapRanges(ranges, (_area, _part, index) => loaded[index]);
  return { views, windows, layout: proposeMapping(views, options) };
}

/** The lists that are not left out, or else the first, so that a fault has cells to name. */
function inUse(lists: readonly GridView[], specs: ListSpecs): GridView[] {
  const used = lists.filter((_, at) => !specs[listKey(at)]?.leftOut);
  return used.length > 0 ? used : [lists[0]];
}

/** The guesser's question about some cells comes first and has its answers, so the review need not ask about them again. */
function withoutSecondQuestions(notices: readonly Diagnostic[]): Diagnostic[] {
  const asked = notices.flatMap((notice) => (answersOf(notice).length > 0 && notice.area ? areaName(notice.area) : []));
  return notices.filter(
    (notice) => !notice.asks || !notice.area || answersOf(notice).length > 0 || !asked.includes(areaName(notice.area)),
  );
}

/** The rest of `readNetwork`, for a caller that shows the columns even where their cells are at fault. */
export async function readLoadedNetwork(
  book: Workbook,
  { views, windows, layout }: LoadedNetwork,
  options: LoadOptions,
): Promise<NetworkTable> {
  const { mapping, lists: specs } = layout;
  const outline = await book.outline();
  const labelled = loadMapping(mapping, specs ? { ...views, lists: inUse(views.lists!, specs) } : views, {
    ...options,
    separators: outline.separators,
  });
  const contents = mapRanges(views, (view) => trim(view) ?? view);
  const stated = listRanges(
    mapRanges(contents, (view, part, at) => ({ label: LABELS[part], area: areaOf(view), spec: specs?.[listKey(at)] })),
  );
  const inputs = stated.filter(({ spec }) => !spec?.leftOut).map(({ label, area }) => ({ label, area }));
  const aside = stated.flatMap(({ spec, area }) => (spec?.leftOut && spec.holds ? { holds: spec.holds, area } : []));
  // Only whether there is a rate decides which columns are priced.
  const rate = options.rate ?? (mapping.rate && 1);
  const columns = allColumns(mapping);
  const [costs] = labelled.lanes
    ? columnsMeaning(columns, "cost", "tripCost")
    : columnsMeaning(pricingColumns(mapping, rate), "cost");
  const [amounts] = columnsMeaning(columns, "supply", "demand", "amount");
  const samples = [costs, amounts].map((column) => areaOf(subview(column?.cells ?? listRanges(views)[0], 0, 0, 1, 1)));
  const data = columns.filter(({ meaning }) => holdsData(meaning));
  const areas = data.map(({ cells }) => areaOf(cells));
  const [cost, quantity, ...looks] = await book.appearance([...samples, ...areas]);
  const used = data.map((column, at) => ({
    ...column,
    look: looks[at],
    converted: column.times !== undefined || column.per !== undefined,
  }));
  const formatOf = (column: MappedColumn | undefined, format: string): string =>
    column && format && format !== "@" ? format : "General";
  const notices = [
    ...labelled.notices,
    ...reviewNetwork(labelled, mapping, { used, ranges: listRanges(contents).map(areaOf), rate }, { outline, windows }),
    ...objectiveNotices(profitHeadingOf(mapping), labelled.network.objective ?? "min"),
  ];
  const bills = aside.find(({ holds }) => holds === "shipments");
  const asksFactor = bills && labelled.lanes?.summary.unit && labelled.lanes.summary.roadFactor === undefined;
  return {
    ...labelled,
    ...(asksFactor && { lanes: await (await import("../lanes/bills")).withFittedFactor(book, bills.area, labelled) }),
    notices: questionsFirst(
      specs ? withoutSecondQuestions(notices).map((notice) => withAnswers(notice, layout)) : notices,
    ),
    ...(specs && { aside, sentences: sentencesOf(labelled, layout, views.lists!) }),
    inputs,
    columns: layout.columns,
    formats: { cost: formatOf(costs, cost.numberFormat), quantity: formatOf(amounts, quantity.numberFormat) },
  };
}

/** Throws a TableError that lists every bad cell. */
export async function readNetwork(
  book: Workbook,
  ranges: NetworkRanges,
  options: LoadOptions = {},
): Promise<NetworkTable> {
  return readLoadedNetwork(book, await loadNetwork(book, ranges, options), options);
}
