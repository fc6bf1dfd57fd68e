/** The result of a supply chain: the total in its parts, and the plan by period, product, site, truck and limit. */
import type { ChainOptions, ChainPlan, SupplyChain } from "../../core/chain/chain";
import { summarise } from "../../core/chain/summary";
import type { ChainSummary, TotalParts } from "../../core/chain/summary-types";
import { listOf } from "../../core/phrases";
import type { SiteUse } from "../../core/sites/summary";
import { networkSizeText } from "../../input/load/network/summary";
import type { NetworkTable } from "../../input/load/network/types";
import { inputFacts } from "../ranges";
import { ON_SHEET, totalFigure } from "../result/lists";
import type { Figure, Report } from "../result/report";
import { choiceText, searchStatus } from "../sites/outcome";
import { siteList } from "../sites/report";
import { numberText, sum } from "../words";
import { balanceLists, limitLists, periodLists, type Planned, shipmentList, stockLists, tripLists } from "./lists";
import { chainMovements } from "../map/movements";
import { chainFlows } from "./picture";

export const PART_LABELS: Readonly<Record<keyof TotalParts, string>> = {
  production: "Production",
  freight: "Freight",
  handling: "Handling",
  stock: "Stock",
  sites: "Sites",
  shortage: "Shortage",
};

const EDITED = "Edited supply plan";
const NAMES = {
  optimal: ["Supply plan", "Optimal supply plan", EDITED],
  stopped: ["Supply plan (stopped)", "Best supply plan so far", EDITED],
  partial: ["Partial supply plan", "Supply plan that ships as much as possible", EDITED],
} as const;

export function chainReport(source: NetworkTable, chain: SupplyChain, plan: ChainPlan, options: ChainOptions): Report {
  const { objective = "min" } = chain;
  const summary = summarise(chain, plan);
  const planned: Planned = { chain, plan, summary, carriers: source.carriers };
  const status = searchStatus(objective, plan, options);
  const sites = siteUses(chain, summary, options);
  const choosesSites = sites.some(({ isCandidate }) => isCandidate);
  const unmet = sum(
    plan.balances.filter(({ place }) => chain.places[place].shortageCost !== 0).map((row) => row.unmet),
  );
  return {
    ...status,
    objective,
    names: NAMES[status.status],
    size: networkSizeText(source.network, chain),
    inputs: inputFacts(source),
    formats: source.formats,
    total: totalFigure(objective, plan.total),
    parts: partsOf(chain, summary.parts),
    unmet,
    sentences: [...status.sentences, choiceText(sites), ...stockTexts(chain, summary)].filter(Boolean),
    notices: source.notices,
    diagnostics: [],
    lists: [
      shipmentList(planned),
      ...periodLists(planned),
      { ...siteList(sites, objective), only: choosesSites ? undefined : ["formula"] },
      ...stockLists(planned),
      ...tripLists(planned),
      ...limitLists(planned),
      ...balanceLists(planned).map((list) => (unmet > 0 ? list : { ...list, only: ON_SHEET })),
    ],
    sites: choosesSites ? sites : undefined,
    usesStock: summary.stock.some(({ used }) => used > 0),
    picture: () => chainFlows(source.network, chain, plan),
    movements: () => chainMovements(source.network, plan),
  };
}

/** The parts that are not zero. A profit comes first, and the costs that are taken off it are shown as positive. */
function partsOf({ objective }: SupplyChain, parts: TotalParts): Figure[] {
  const ids = (Object.keys(PART_LABELS) as (keyof TotalParts)[]).filter((id) => id === "freight" || parts[id] !== 0);
  if (objective !== "max") return ids.map((id) => ({ id, label: PART_LABELS[id], amount: parts[id] }));
  const costs = ids.filter((id) => id !== "freight");
  return [
    { id: "freight", label: "Profit on routes", amount: parts.freight },
    ...costs.map((id) => ({ id, label: `Less ${PART_LABELS[id].toLowerCase()}`, amount: -parts[id] })),
  ];
}

/**
 * A site's limit is the sum over the periods of its throughput, or else of its supply. It is unknown (NaN) where that
 * is not a limit on the units that it sends, as with products of several sizes, and the list of limits then tells.
 */
function siteUses({ places }: SupplyChain, summary: ChainSummary, options: ChainOptions): SiteUse[] {
  const forced = new Set([...(options.forcedOpen ?? []), ...(options.forcedShut ?? [])]);
  const limitsAt = new Map(summary.sites.map(({ place }) => [place, [] as ChainSummary["limits"][number][]]));
  for (const use of summary.limits) limitsAt.get(use.place!)?.push(use);
  return summary.sites.map((site) => {
    const { name, throughput, supply } = places[site.place];
    const field = throughput === undefined ? "supply" : "throughput";
    const own = limitsAt.get(site.place)!.filter((use) => use.field === field);
    const shared = own.filter(({ product }) => product === undefined);
    const uses = shared.length > 0 ? shared : own;
    const covers = uses.length > 0 && Math.abs(sum(uses.map(({ used }) => used)) - site.load) <= 1e-9 * site.load;
    const isFree = throughput === undefined && (supply === undefined || supply === Infinity);
    const limit = isFree ? Infinity : covers ? sum(uses.map((use) => use.limit)) : NaN;
    return { ...site, name, forced: forced.has(name), limit };
  });
}

/** Opening stock is free, so a plan runs it down, and may shut a site for that reason. */
function stockTexts({ places }: SupplyChain, { stock, stranded }: ChainSummary): string[] {
  const used = sum(stock.map((ends) => ends.used));
  const opening = numberText(sum(stock.map((ends) => ends.opening)));
  const sites = [...new Set(stranded.map(({ place }) => places[place].name))];
  const left = numberText(sum(stranded.map(({ quantity }) => quantity)));
  return [
    used > 0
      ? `It uses up ${numberText(used)} of the opening stock of ${opening}, which costs nothing in this total.`
      : "",
    sites.length > 0
      ? `Stock of ${left} is stranded at ${listOf(sites, String)}, which ${sites.length > 1 ? "are" : "is"} shut.`
      : "",
  ];
}
