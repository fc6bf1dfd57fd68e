/**
 * The loader of lists: a mapping to a labelled network or supply chain. The pane, the formulas and the command all
 * come through here. It goes by the meanings that the mapping states, and never by a guess at a column.
 */

import { type GridView, placeName, trim } from "../../../cells/sheet/grid-view";
import type { Separators } from "../../../cells/sheet/workbook";
import { CellReader } from "../../../cells/values/cells";
import { quote, refuse } from "../../../cells/values/diagnostics";
import { mentions } from "../../../cells/values/words";
import { countText } from "../../../core/format";
import { attributesWith } from "../../../core/model/attributes";
import { MAX_NETWORK_ROUTES } from "../../../core/sparse/network";
import {
  allColumns,
  columnFor,
  columnsMeaning,
  isOfRoutes,
  type MappedColumn,
  type MappedList,
  type Mapping,
} from "../../mapping/mapping";
import { isSellingPrice } from "../../headings/rules";
import { whyRuledOut } from "../../review/unused";
import { makeLanes, needsLanes, placeOnMap } from "../lanes/geography";
import { applyTermsToRoutes } from "../lanes/listed";
import { isOfTerms, termColumns } from "../lanes/terms";
import { withEndsByName } from "../lanes/tiers";
import { readRate } from "../rate";
import { Draft } from "./draft";
import { cellFinder } from "./cell-finder";
import { chainOf, checkKeys, networkOf } from "./finish";
import { placeMeaning, saysMoney } from "../../headings/questions";
import { numberPeriods, placeKeys, productKeys, routeKeys } from "./keys";
import { listedColumns } from "./listed";
import { poseMaxFlow } from "./max-flow";
import { holdsData, MEANING_LABELS } from "../../mapping/meanings";
import { loadPlaces, loadSizes } from "./place-values";
import { poseAssignment, poseTender, settlePlaces } from "./places";
import { pricingColumns } from "./route-costs";
import { loadRoutes } from "./routes";
import { loadSiteMarks, SITE_MARKS } from "./site-marks";
import { priceDistances } from "./tariffs";
import { querySlips } from "./slips";
import type { LabelledNetwork, LoadOptions } from "./types";
import { listRanges, type NetworkRanges } from "../../ranges";
import { hasAny } from "./values";

/** The first column that makes the problem a supply chain, if it is one. */
export const chainColumnOf = ({ lists }: Mapping): MappedColumn | undefined =>
  columnsMeaning(
    lists.flatMap(({ columns, across }) => (across ? [across, ...columns] : columns)),
    "product",
    "period",
    "tripRate",
    ...attributesWith({ model: "chain" }),
  )[0];

function checkSize(lists: readonly MappedList[]): void {
  const sizeOf = ({ columns, across }: MappedList): number => columns[0].cells.rows * (across?.cells.rows ?? 1);
  const routes = lists.reduce((sum, list) => sum + sizeOf(list), 0);
  if (routes <= MAX_NETWORK_ROUTES) return;
  refuse(
    lists.at(-1)!.columns.at(-1)!.cells,
    `brings the network to ${countText(routes)} routes, and the limit is ${countText(MAX_NETWORK_ROUTES)}. Leave out routes that would never be used.`,
  );
}

/** Says what the mapping does to the numbers before they are used. */
function noteConversions(mapping: Mapping, { reader, periods }: Draft): void {
  for (const { columns, mirrored } of mapping.lists)
    if (mirrored)
      reader.notice(columns.at(-1)!.cells, "is filled on one side, so each figure was read for both directions.");
  for (const { cells, heading, meaning, times = 1, per } of allColumns(mapping)) {
    const factors = [
      times !== 1 && (Number.isInteger(times) ? countText(times) : `${Number(times.toPrecision(6))}`),
      per && periods.names.length > 1 && `the ${periods.names.length} periods`,
    ];
    if (holdsData(meaning) && factors.some(Boolean))
      reader.notice(cells, `(${quote(heading)}) was multiplied by ${factors.filter(Boolean).join(" and by ")}.`);
  }
}

const isOfProducts = ({ cells }: MappedColumn, lists: readonly MappedList[]): boolean =>
  lists.some(
    (list) => columnFor(list, "product") && !columnFor(list, "name") && list.columns.some((own) => own.cells === cells),
  );

/** Whether a column that was not understood is money, other than a selling price. Even a formula asks about that. */
export const isAskedAbout = (column: MappedColumn, { lists }: Mapping): boolean =>
  saysMoney(column.heading) &&
  (!isSellingPrice(column.heading) ||
    (placeMeaning(column.heading) !== "unitCost" && !isOfProducts(column, lists)) ||
    lists.some((list) => isOfRoutes(list) && list.columns.some(({ cells }) => cells === column.cells)));

/** Asks about money that was left out, and about distances that would be added to money as they stand. */
function askAboutCosts(mapping: Mapping, { reader, rate }: Draft): void {
  const columns = allColumns(mapping);
  const pricing = [
    ...pricingColumns(mapping, rate),
    ...mapping.lists.filter(isOfTerms).flatMap((list) => list.columns),
  ];
  for (const column of columns) {
    const { meaning, heading, cells } = column;
    if (
      meaning === "unknown"
        ? isAskedAbout(column, mapping)
        : (meaning === "rate" || meaning === "surcharge") && !pricing.includes(column)
    )
      reader.question(
        cells,
        [`(${quote(heading)}) was not used.`, whyRuledOut(heading), "Say what it means, or that it is to be ignored."]
          .filter(Boolean)
          .join(" "),
      );
  }
  const distance = columnsMeaning(pricing, "distance").find(
    ({ heading, stated }) => mentions(heading, "distance") && !stated,
  );
  const [money] = [
    ...columnsMeaning(pricing, "extra"),
    ...columnsMeaning(columns, "unitCost", "fixedCost", "shortageCost", "productionCost", "holdingCost"),
  ];
  if (distance && money && rate === undefined && columnsMeaning(pricing, "rate", "tripRate").length === 0)
    reader.question(
      distance.cells,
      `holds distances, which were added to the costs in ${placeName(money.cells)} as they stand. Give the rate for a unit of distance.`,
    );
}

/** A list that names no place may hold the products' sizes, the terms of lanes or a number of sites, and nothing else. */
function loadPlaceless(list: MappedList, draft: Draft): void {
  for (const column of list.columns.filter(({ meaning }) => holdsData(meaning))) {
    const { meaning, cells, heading } = column;
    if (meaning === "size") loadSizes(column, productKeys(list, draft), draft);
    else if (meaning !== "sites" && meaning !== "mostSites" && !termColumns(list).includes(column))
      refuse(
        cells,
        `(${quote(heading)}) is the ${MEANING_LABELS[meaning].toLowerCase()} of no place. Say which column names the places, or leave the list out.`,
      );
  }
}

/** `ranges` hold all the mapping's cells. Throws a TableError with every bad cell. */
export function loadMapping(
  mapping: Mapping,
  ranges: NetworkRanges<GridView>,
  options: LoadOptions & { readonly separators?: Separators },
): LabelledNetwork {
  const chainColumn = chainColumnOf(mapping);
  if (chainColumn && !options.chains)
    refuse(
      chainColumn.cells,
      `(${quote(chainColumn.heading)}) was read as the ${MEANING_LABELS[chainColumn.meaning].toLowerCase()}, which cannot be used here. Solve the whole plan, or say that the column is to be ignored.`,
    );
  checkSize(mapping.lists.filter(isOfRoutes));
  const reader = new CellReader(
    listRanges(ranges).flatMap((range) => trim(range) ?? []),
    // A carrier that leaves its rate blank makes no bid.
    mapping.tender ? { ...options, blankCosts: options.blankCosts ?? "closed" } : options,
  );
  const draft = new Draft(reader, options.rate ?? (mapping.rate && readRate(mapping.rate, reader)), mapping.labels);
  numberPeriods(mapping.lists, draft);
  noteConversions(mapping, draft);
  const routeLists = mapping.lists.filter(isOfRoutes).map((list) => routeKeys(list, draft));
  const makesLanes = needsLanes(mapping);
  const placeLists = mapping.lists
    .filter((list) => !isOfRoutes(list) && columnFor(list, "name"))
    .filter(
      (list) =>
        makesLanes ||
        list.columns.some(({ meaning }) => holdsData(meaning) || SITE_MARKS.some((mark) => mark === meaning)),
    )
    .map((list) => placeKeys(list, draft));
  loadRoutes(routeLists, draft);
  const loadAmounts = (): void => placeLists.forEach((keys) => loadPlaces(keys, draft));
  if (makesLanes) withEndsByName(placeLists, draft, loadAmounts);
  else loadAmounts();
  for (const list of mapping.lists) if (!isOfRoutes(list) && !columnFor(list, "name")) loadPlaceless(list, draft);
  const siteMarks = loadSiteMarks(mapping, placeLists, draft);
  reader.throwFaults();
  const geography = makesLanes
    ? makeLanes(mapping, placeLists, options, draft)
    : () => placeOnMap(mapping, placeLists, draft);
  const pricing = priceDistances(mapping, routeLists, placeLists, draft);
  const terms = mapping.lists.filter(isOfTerms).flatMap(termColumns);
  applyTermsToRoutes(
    terms.filter((column) => !pricing.includes(column)),
    routeLists,
    options,
    draft,
  );
  reader.throwFaults();

  const [first] = listRanges(ranges);
  const { routes, carriers, places } = draft;
  if (routes.length + draft.ownRoutes.length === 0)
    refuse(first, "has no open route. Give each route its two ends and its cost.");
  const maxFlow =
    !makesLanes &&
    pricingColumns(mapping, draft.rate).length + columnsMeaning(allColumns(mapping), "tripCost").length === 0;
  if (maxFlow && (chainColumn || routeLists.some(({ list }) => !columnFor(list, "capacity"))))
    refuse(first, "has no column of costs. Head it Cost, or say which column it is.");
  if (maxFlow) poseMaxFlow(draft, first);
  if (mapping.assignment) poseAssignment(draft, first);
  if (mapping.tender) poseTender(draft);
  const objective = maxFlow ? "max" : (options.objective ?? "min");
  settlePlaces(draft, objective === "max");
  checkKeys(draft);
  if (!makesLanes) querySlips(draft);
  reader.throwFaults();
  for (const field of ["demand", "supply"] as const) {
    if (!places.some((place) => hasAny(place?.[field]) || (field === "supply" && hasAny(place?.openingStock))))
      refuse(
        ranges.places[0] ?? first,
        `gives no place a ${field}. Add a list of the places, with Supply and Demand columns.`,
      );
  }
  askAboutCosts(mapping, draft);
  const labels = [...draft.directory.labelled, ...draft.products.labelled];
  return {
    network: { ...networkOf(draft, chainColumn !== undefined, options.demandIsCeiling), objective },
    ...(chainColumn && { chain: { ...chainOf(draft, options.demandIsCeiling), objective } }),
    ...(carriers.some(Boolean) && { carriers }),
    ...(maxFlow && { maxFlow }),
    ...(mapping.assignment && { whenShort: "ship-most" }),
    ...geography(),
    ...siteMarks,
    ...(labels.length > 0 && { labels }),
    ...(mapping.tender && { tender: true }),
    cellOf: cellFinder(routeLists, draft),
    listed: listedColumns(mapping, [...routeLists, ...placeLists], draft),
    // One list of the user's may be loaded as several, each of which makes the same remark.
    notices: [...new Map([...reader.notices, ...(mapping.questions ?? [])].map((own) => [own.message, own])).values()],
  };
}
