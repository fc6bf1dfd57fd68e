/** The prices of a network or a chain: what a planner should take from them, and their sheets. */
import type { DemandPrice, Fixed, Prices } from "../../core/analysis/prices/types";
import { keysText } from "../../core/chain/names";
import { difference } from "../../core/model/totals";
import { joined, listOf } from "../../core/phrases";
import { networkSizeText } from "../../input/load/network/summary";
import type { LabelledNetwork, NetworkTable } from "../../input/load/network/types";
import { inputFacts } from "../ranges";
import { addList } from "../result/list-section";
import { rowCount, totalFigure } from "../result/lists";
import { formatsOf, listSheets, pointToListSheets } from "../result/sheet";
import { SheetBuilder } from "../sheet/builder";
import type { Sheet } from "../sheet/sheet";
import { STYLES } from "../sheet/theme";
import { moneyWord, numberText } from "../words";
import type { TextTable } from "./moves";
import {
  breakEven,
  demandList,
  gainTitle,
  laneList,
  leadingLimits,
  leadingList,
  limitList,
  ownerText,
  routeText,
} from "./price-lists";

const TITLE = "Prices: what one more unit is worth";

const FIXED_WORDS: Readonly<Record<Fixed, string>> = {
  sites: "the open sites",
  feeders: "each customer's supplier",
  rules: "the choices that your rules count",
  trips: "the number of trucks on each route",
};

/** A price from a linear programme may have many digits, which a sentence does not need. */
const shortText = (value: number): string =>
  numberText(Math.abs(value) < 1e4 ? Number(value.toPrecision(6)) : Math.round(value * 100) / 100);

/** The supplies and demands of a maximum flow are devices of ours, and its routes have no costs. */
export function statedPrices({ maxFlow }: LabelledNetwork, prices: Prices): Prices {
  if (!maxFlow) return prices;
  return { ...prices, limits: prices.limits.filter(({ field }) => field !== "supply"), demands: [], lanes: [] };
}

export function priceFindings(source: LabelledNetwork, prices: Prices): string[] {
  return [
    limitFinding(source, prices),
    demandFinding(source, prices),
    laneFinding(source, prices),
    fixedFinding(prices),
    boundsFinding(prices),
  ].filter(Boolean);
}

function limitFinding(source: LabelledNetwork, prices: Prices): string {
  const [best] = leadingLimits(prices);
  if (!best)
    return prices.limits.some(({ worth }) => worth > 0)
      ? ""
      : "Lifting any one limit alone would not improve the total.";
  const { field, limit, worth, upTo = Infinity } = best;
  const what = `the ${field} ${field === "capacity" ? "from" : "at"} ${ownerText(source, best)}${keysText(best)}`;
  const range = upTo === Infinity ? "" : `, for up to ${shortText(difference(upTo, limit))} more`;
  const gain = `${gainTitle(source, prices).toLowerCase()} ${shortText(worth)}`;
  // Limits are in order of worth, so any before it is one whose worth is only a bound.
  const lead = best === prices.limits[0] ? "The limit" : "Of the limits that were settled, the one";
  return `${lead} most worth lifting is ${what}: each unit more ${gain}${range}.`;
}

function demandFinding({ network }: LabelledNetwork, { demands, objective, fixed }: Prices): string {
  const served = demands.filter(({ demand, unmet }) => unmet < demand);
  const isFull = !served.some(({ more }) => Number.isFinite(more));
  const priceOf = ({ more, less }: DemandPrice): number => (isFull ? 0 - less : more);
  const priced = served.filter((row) => Number.isFinite(priceOf(row)));
  if (priced.length === 0) return "";
  const most = priced.reduce((best, row) => (priceOf(row) > priceOf(best) ? row : best));
  const least = priced.reduce((best, row) => (priceOf(row) < priceOf(best) ? row : best));
  const at = (row: DemandPrice): string =>
    `${shortText(priceOf(row))} at ${network.places[row.place].name}${keysText(row)}`;
  const span = `${objective === "max" ? "earns" : "costs"} ${most === least ? at(most) : `from ${at(least)} to ${at(most)}`}`;
  if (!isFull) return `One more unit of demand ${span}.`;
  const without = fixed.includes("trips") ? " without another truck or a higher limit" : "";
  return `No more demand could be served${without}. The last unit ${span}.`;
}

function laneFinding(source: LabelledNetwork, prices: Prices): string {
  const [lane] = prices.lanes;
  if (!lane) return "";
  const name = routeText(source, lane.route) + keysText(lane);
  if (!lane.exact) return `The unused route that looks nearest to paying is ${name}.`;
  const lead = `The unused route nearest to paying is ${name}`;
  if (lane.gap === 0) return `${lead}: it could be used with no change in the total.`;
  const move = prices.objective === "max" ? "rise from" : "fall from";
  const end = `${prices.objective === "max" ? "above" : "below"} ${shortText(breakEven(prices, lane))}`;
  return `${lead}: its unit ${moneyWord(prices.objective)} would have to ${move} ${shortText(lane.cost)} to ${end}.`;
}

function fixedFinding({ fixed, stopped }: Prices): string {
  if (fixed.length === 0) return "";
  const held = joined(
    fixed.map((what) => FIXED_WORDS[what]),
    "and",
  );
  const proof = stopped ? " The search for them was stopped before it had proved them best." : "";
  return `These prices hold with ${held} fixed as in this plan. To let those change too, use What if?${proof}`;
}

function boundsFinding({ limits, demands, lanes, fullRanges }: Prices): string {
  if ([limits, demands, lanes].some((rows) => rows.some(({ exact }) => !exact)))
    return "The problem is too large to settle every figure. Those that are only bounds are marked, and some ranges are left out.";
  return fullRanges
    ? ""
    : "Every price is exact and every range is safe, but a price may hold for longer than it says.";
}

export function leadingTable(source: LabelledNetwork, prices: Prices): TextTable | undefined {
  const rows = leadingLimits(prices).map((row) => [
    `${ownerText(source, row)}, ${row.field}${keysText(row)}`,
    shortText(row.worth),
    row.upTo === undefined ? "" : row.upTo === Infinity ? "any" : `+${shortText(difference(row.upTo, row.limit))}`,
  ]);
  const titles = ["Limit", `${gainTitle(source, prices)} a unit`, "For"];
  return rows.length > 0 ? { caption: "Limits most worth lifting", titles, firstNumber: 1, rows } : undefined;
}

export function priceSheets(source: NetworkTable, prices: Prices): Sheet[] {
  const lists = [leadingList, laneList, demandList, limitList]
    .map((listFor) => listFor(source, prices))
    .filter((list) => rowCount(list) > 0);
  const figure = totalFigure(prices.objective, prices.total);
  const total = source.maxFlow ? { ...figure, label: "Total flow" } : figure;
  const result = {
    names: ["Prices", TITLE, TITLE] as const,
    formats: source.formats,
    lists,
    total,
    parts: [],
    comparisons: [],
  };
  const formats = formatsOf(result);
  const layout = new SheetBuilder("Prices");
  layout.title(TITLE, `${networkSizeText(source.network, source.chain)}.`);
  for (const finding of priceFindings(source, prices)) layout.paragraph(finding);
  for (const { message } of source.notices) layout.paragraph(message, STYLES.warning);
  const sites = prices.fixed.includes("sites")
    ? [{ label: "Open sites", content: listOf(prices.open, String) || "None" }]
    : [];
  layout.facts([
    { label: total.label, content: total.amount, format: formats.total, strong: true },
    ...sites,
    ...inputFacts(source),
  ]);
  pointToListSheets(layout, lists);
  for (const list of lists.filter(({ position }) => position !== "apart")) {
    layout.heading(list.title);
    addList(layout, list, formats, {});
  }
  return [layout.finish(), ...listSheets(result)];
}
