/** Ranges of cells to a labelled network. The pane, the formulas and the command all come through here. */

import { countText } from "../../../core/format";
import { MAX_NETWORK_ROUTES } from "../../../core/sparse/network";
import { type GridView, placeName, trim } from "../../../cells/sheet/grid-view";
import type { Separators } from "../../../cells/sheet/workbook";
import { CellReader } from "../../../cells/values/cells";
import { diagnosticOn, quote, refuse } from "../../../cells/values/diagnostics";
import { isSellingPrice } from "../../headings/rules";
import { whyRuledOut } from "../../review/unused";
import { readRate } from "../rate";
import { addChartRoutes, stageOf } from "./chart-routes";
import { Directory } from "./directory";
import { placeMeaning, saysMoney, says } from "./headings";
import type { Layout } from "../../mapping/propose";
import { type Line, linesMeaning } from "../../mapping/columns";
import { addListRoutes, costLines } from "./routes";
import { poseMaxFlow } from "./max-flow";
import { readPlaceValues } from "./place-values";
import { placeOf, settlePlaces } from "./places";
import { type Gathering, RouteSet } from "./draft";
import { querySlips } from "./slips";
import { type LabelledNetwork, listRanges, type LoadOptions, type NetworkRanges } from "./types";

/** The lines and matrices whose numbers are in the routes' unit costs. */
export function pricingLines({ lists, charts }: Layout, rate: number | undefined): Line[] {
  const listed = lists.flatMap(({ lines }) => {
    const parts = costLines(lines, rate);
    return [parts.distance, parts.rate, ...parts.added].filter((line) => line !== undefined);
  });
  return [
    ...listed,
    ...linesMeaning(
      charts.map(({ chart }) => chart.numbers),
      "cost",
      "distance",
      "extra",
    ),
  ];
}

function checkSize({ lists, charts }: Layout): void {
  const bodies = [
    ...lists.map(({ body }) => ({ ...body, columns: 1 })),
    ...charts.map(({ chart }) => chart.numbers.cells),
  ];
  const routes = bodies.reduce((sum, { rows, columns }) => sum + rows * columns, 0);
  if (routes <= MAX_NETWORK_ROUTES) return;
  refuse(
    bodies.at(-1)!,
    `brings the network to ${countText(routes)} routes, and the limit is ${countText(MAX_NETWORK_ROUTES)}. Leave out routes that would never be used.`,
  );
}

/** Whether a column that was not understood is money, other than a customer's price. Even a formula asks about that. */
export const isAskedAbout = ({ heading }: Line): boolean =>
  saysMoney(heading) && !(isSellingPrice(heading) && placeMeaning(heading) === "unitCost");

/** Asks about money that was left out, and about distances that would be added to money as they stand. */
function askAboutCosts(layout: Layout, { reader, rate }: Gathering): void {
  const ask = (cells: GridView, predicate: string): unknown =>
    reader.notices.push({ ...diagnosticOn(cells, predicate), asks: true });
  const lines = [...layout.lists, ...layout.places].flatMap((list) => list.lines);
  const pricing = pricingLines(layout, rate);
  for (const line of lines) {
    const isLeftOut =
      line.meaning === "unknown" ? isAskedAbout(line) : line.meaning === "rate" && !pricing.includes(line);
    if (isLeftOut)
      ask(
        line.cells,
        [
          `(${quote(line.heading)}) was not used.`,
          whyRuledOut(line.heading),
          "Say what it means, or that it is to be ignored.",
        ]
          .filter(Boolean)
          .join(" "),
      );
  }
  const distance = pricing.find(
    ({ meaning, heading, stated }) => meaning === "distance" && says(heading, "distance") && !stated,
  );
  const money = [...linesMeaning(pricing, "extra"), ...linesMeaning(lines, "unitCost", "fixedCost", "shortageCost")];
  if (distance && money.length > 0 && rate === undefined && linesMeaning(pricing, "rate").length === 0)
    ask(
      distance.cells,
      `holds distances, which were added to the costs in ${placeName(money[0].cells)} as they stand. Give the rate for a unit of distance.`,
    );
}

/** Throws a TableError with every bad cell. */
export function assembleNetwork(
  ranges: NetworkRanges<GridView>,
  layout: Layout,
  options: LoadOptions & { readonly separators?: Separators },
): LabelledNetwork {
  checkSize(layout);
  const reader = new CellReader(
    listRanges(ranges).flatMap((range) => trim(range) ?? []),
    options,
  );
  const directory = new Directory();
  const rate = options.rate ?? (ranges.rate && readRate(ranges.rate, reader));
  const gathering = { reader, directory, routes: new RouteSet(directory), rate };
  for (const list of layout.lists) addListRoutes(list, gathering);
  addChartRoutes(
    layout.charts.map(({ chart, turned }) => stageOf(chart, turned, gathering)),
    gathering,
  );
  const values = readPlaceValues(layout.places, gathering);
  reader.throwFaults();

  const [first] = ranges.routes;
  const { all: routes, carriers } = gathering.routes;
  if (routes.length === 0) refuse(first, "has no open route. Give each route its two ends and its cost.");
  const maxFlow = pricingLines(layout, rate).length === 0;
  if (maxFlow && routes.some(({ capacity }) => capacity === undefined))
    refuse(first, "has no column of costs. Head it Cost, or say which column it is.");
  if (maxFlow) poseMaxFlow(values, gathering, first);
  const objective = maxFlow ? "max" : (options.objective ?? "min");
  settlePlaces(values, gathering, objective === "max");
  querySlips(values, gathering);
  reader.throwFaults();
  const places = directory.names.map((name, id) => placeOf(name, values.drafts[id], options.demandIsCeiling));
  for (const field of ["demand", "supply"] as const) {
    if (!places.some((place) => place[field]))
      refuse(
        ranges.places[0] ?? first,
        `gives no place a ${field}. Add a list of the places, with Supply and Demand columns.`,
      );
  }
  askAboutCosts(layout, gathering);
  return {
    network: { places, routes, objective },
    ...(carriers.some(Boolean) && { carriers }),
    ...(maxFlow && { maxFlow }),
    notices: reader.notices,
  };
}
