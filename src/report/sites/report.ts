/** The result of a choice of sites: a network's, with the sites, their fixed costs and the saving. */
import type { Objective } from "../../core/problem";
import { fixedCostOf } from "../../core/sites/plan";
import type { SiteProblem } from "../../core/sites/problem";
import type { Design } from "../../core/sites/search";
import { type Baseline, type SiteUse, siteUses } from "../../core/sites/summary";
import { toNetworkPlan } from "../../core/sparse/solve";
import type { NetworkTable } from "../../input/load/network/types";
import { networkReport, partOf } from "../network/report";
import { numberLiteral } from "../plan/plan-checks";
import { columnsOver, leftoverList, NOT_SPILLED, ON_SHEET, rowCount, shareOf, SPILLED } from "../result/lists";
import type { Addresses, Column, Figure, List, Report } from "../result/report";
import { numberText, percentText, sum } from "../words";
import { choiceText, difference, fullness, type Rules, searchStatus } from "./outcome";

/** Each site's formula reads every flow, so past this many pairs the sites hold plain numbers. */
const MOST_PAIRS = 2_000_000;

const EDITED = "Edited choice of sites";
const NAMES = {
  optimal: ["Site plan", "Optimal choice of sites", EDITED],
  stopped: ["Site plan (stopped)", "Best choice of sites so far", EDITED],
  partial: ["Partial site plan", "Choice of sites that ships as much as possible", EDITED],
} as const;

/** `baseline` is the total with today's sites or with every site open, if there is such a plan. */
export function sitesReport(
  source: NetworkTable,
  problem: SiteProblem,
  design: Design,
  { baseline, ...rules }: Rules & { baseline?: Baseline },
): Report {
  const { network, sign, candidates } = problem;
  const { objective } = network;
  const report = networkReport(source, toNetworkPlan(design));
  const [flows, places] = report.lists;
  const sites = siteUses(problem, design);
  const summed = (column: string) => (cell: (id: string) => string, at: Addresses) =>
    `SUMPRODUCT((${at.range(flows.id, "from")}=${cell("site")})*${at.range(flows.id, column)})`;
  const variable: Column["formula"] = (cell, at, row) => {
    const own = sign * network.unitCost[sites[row].place];
    return summed("freight")(cell, at) + (own ? `+${cell("load")}*(${numberLiteral(own)})` : "");
  };
  // Excel compares names without regard to their letter case.
  const areDistinct = new Set(sites.map(({ name }) => name.toLowerCase())).size === sites.length;
  const follows = areDistinct && rowCount(flows) > 0 && rowCount(flows) * sites.length <= MOST_PAIRS;
  const list = siteList(sites, objective, follows ? { load: summed("quantity"), variable } : {});
  const [freight = partOf(objective, "freight", sum(sites.map((site) => site.variable)), flows.id), ...others] =
    report.parts;
  const differs = baseline?.isToday || candidates.some((place) => !design.open[place]);
  const saving = baseline && differs && Number.isFinite(baseline.total) ? savingOf(sign, design, baseline) : undefined;
  const status = searchStatus(objective, design, rules);
  return {
    ...report,
    ...status,
    names: NAMES[status.status],
    total: { ...report.total, formula: undefined },
    parts: [freight, partOf(objective, "fixed", fixedCostOf(problem, design.open), list.id), ...others],
    comparisons: [...(saving?.figures ?? []), ...status.comparisons],
    sentences: [choiceText(sites), saving?.sentence ?? "", ...status.sentences].filter(Boolean),
    lists: [
      list,
      flows,
      ...(others.length > 0 ? [{ ...places, only: ON_SHEET }] : []),
      leftoverList("unmet", "Unmet demand", network.names, design.unmetDemand),
    ],
    sites,
  };
}

/** A row for each place that can send. */
export function siteList(
  sites: readonly SiteUse[],
  objective: Objective,
  formulas: Partial<Record<"load" | "variable", Column["formula"]>> = {},
): List {
  const column = columnsOver(sites);
  const variableTitle = objective === "max" ? "Contribution" : "Variable costs";
  const stateOf = ({ isCandidate, open, forced }: SiteUse): string =>
    isCandidate ? `${open ? "Open" : "Shut"}${forced ? " (forced)" : ""}` : "Always open";
  const columns = [
    column("site", "Site", undefined, ({ name }) => name),
    column("state", "State", undefined, stateOf, NOT_SPILLED),
    column("open", "Open", undefined, ({ open }) => open, SPILLED),
    column("load", "Load", "quantity", ({ load }) => load, { summed: true, formula: formulas.load }),
    column("limit", "Limit", "quantity", ({ limit }) => (Number.isNaN(limit) ? null : limit)),
    column("full", "Full", "share", fullness, shareOf("load", "limit")),
    column("fixed", "Fixed costs", "total", ({ fixedCost }) => fixedCost, { summed: true }),
    column("variable", variableTitle, "total", ({ variable }) => variable, {
      summed: true,
      formula: formulas.variable,
    }),
  ];
  return { id: "sites", title: "Sites", columns, chosen: sites.map(({ open, isCandidate }) => open && isCandidate) };
}

/** What the plan saves against keeping today's sites, or every site, open. `sign` is -1 when maximising. */
function savingOf(
  sign: number,
  design: Design,
  { total, exact, isToday }: Baseline,
): { figures: Figure[]; sentence: string } {
  const saving = difference(sign * total, sign * design.total);
  const [larger, smaller] = sign < 0 ? ["total", "allOpen"] : ["allOpen", "total"];
  const formula: Figure["formula"] = (at) => `${at.figure(larger)}-${at.figure(smaller)}`;
  const label = isToday ? "With today's sites" : "With all open";
  const rival = isToday ? "keeping today's sites" : "keeping every site open";
  const figures = [
    { id: "allOpen", label: exact ? label : `${label}, at best`, amount: total },
    { id: "saving", label: exact ? "Saving" : "Saving, at least", amount: saving, formula },
  ];
  const [verb, better, worse] = sign < 0 ? ["earns", "more", "less"] : ["costs", "less", "more"];
  if (saving === 0) return { figures, sentence: exact ? `It ${verb} the same as ${rival}.` : "" };
  const amount = numberText(Math.abs(saving)) + (total === 0 ? "" : ` (${percentText(Math.abs(saving / total))})`);
  const comparison =
    saving > 0 ? `${exact ? "" : "at least "}${amount} ${better}` : `${exact ? "" : "at most "}${amount} ${worse}`;
  return { figures, sentence: `It ${verb} ${comparison} than ${rival}.` };
}
