/** A solved problem of any kind, measured against its baseline and summed up for the board. The pane and the command share it. */
import { type Area, areaName, quoteSheet } from "../../cells/sheet/area";
import type { Workbook } from "../../cells/sheet/workbook";
import { type CompareOptions, compareWithSites, type FoundPlan, priceFound } from "../../core/baseline/compare";
import type { PricedPlan } from "../../core/baseline/price";
import type { ChainPlan } from "../../core/chain/chain";
import { ProblemError } from "../../core/errors";
import type { Plan } from "../../core/problem";
import type { NetworkPlan } from "../../core/sparse/network";
import { readHeading } from "../../input/headings/rules";
import { networkOfTable } from "../../input/load/network/from-table";
import type { NetworkTable } from "../../input/load/network/types";
import { type PastShipments, readShipments, routeNumbers } from "../../input/load/shipments/read";
import { withBaseline } from "../../report/baseline/report";
import type { Baseline } from "../../report/baseline/types";
import { BASELINE_NAMES } from "../../report/baseline/wording";
import { boardSheet } from "../../report/board/sheet";
import type { Panel } from "../../report/map/page";
import type { Report } from "../../report/result/report";
import type { Sheet } from "../../report/sheet/sheet";
import { rulesOf } from "../../report/sites/outcome";
import { type Instance, lanesOf } from "../instance";
import { type Solved, solvedOf } from "../solve/result";
import { withSiteChoices } from "../solve/site-choices";
import type { SolveOptions } from "../solve/solve-instance";
import { againstPast } from "./past";

export interface Past extends PastShipments {
  /** Where they stand. */
  readonly source: string;
}

export interface Measured {
  /** Its report has the baseline, and its sheets start with the page for the board. */
  readonly solved: Solved;
  readonly plan: PricedPlan;
  readonly baseline?: Baseline;
  /** The maps before and after, where the places have coordinates. */
  readonly panels?: readonly Panel[];
}

/** A map on the page for the board is at most this many pixels high. */
const MAP_HEIGHT = 340;
const NO_PLAN_TODAY = {
  message: "Today's sites cannot meet the demand, so there is no saving to measure against them.",
};

const sources = new WeakMap<Instance, NetworkTable>();

function sourceOf(instance: Instance): NetworkTable {
  if (instance.kind === "network" && instance.maxFlow)
    throw new ProblemError("invalid", "The routes have no costs, so there is no saving to measure. Add their costs.");
  if (instance.kind === "network") return instance;
  return sources.get(instance) ?? sources.set(instance, networkOfTable(instance.table)).get(instance)!;
}

/** It is read before anything is solved, so that its faults come at once. */
export async function readPast(book: Workbook, area: Area, instance: Instance): Promise<Past> {
  const table = instance.kind === "table" ? instance.table : instance.fromTable;
  const past = await readShipments(book, area, sourceOf(instance), table);
  return { ...past, source: past.earlier ? quoteSheet(area.sheet) : areaName(area) };
}

/** The three shapes of a result's value, as a chain's plan. */
function foundPlan(instance: Instance, value: Solved["value"]): FoundPlan {
  if ("balances" in value) return value as ChainPlan;
  if ("flows" in value) {
    const shipments: ChainPlan["shipments"] = [];
    (value as NetworkPlan).flows.forEach((quantity, route) => quantity > 0 && shipments.push({ route, quantity }));
    return { ...value, shipments };
  }
  const { total, shipments } = value as Plan;
  const routeOf = routeNumbers((instance as Instance & { kind: "table" }).table);
  return { total, shipments: shipments.map((own) => ({ route: routeOf(own), quantity: own.quantity })) };
}

async function baselineOf(
  source: NetworkTable,
  plan: PricedPlan,
  past: Past | undefined,
  options: CompareOptions,
): Promise<Baseline | undefined> {
  if (past) return { ...(await againstPast(source, plan, past, options)), source: past.source };
  const { chain = source.network, existing } = source;
  const comparison = existing && (await compareWithSites(chain, plan, { ...options, existing }));
  if (!comparison) return undefined;
  const delivered = [comparison.before.delivered, plan.delivered] as const;
  return { ...comparison, kind: "sites", delivered, bills: [], notices: [] };
}

/** Without past shipments, the baseline is the best plan with today's sites, if those are marked. */
export async function measure(
  instance: Instance,
  solved: Solved,
  past: Past | undefined,
  given: SolveOptions,
): Promise<Measured> {
  const source = sourceOf(instance);
  const { network, chain = network, positions, existing } = source;
  const { sites, singleSource, forcedOpen, forcedShut, keepStock, partLoads, shipMost, seconds, signal } =
    withSiteChoices(instance, given);
  const options = {
    sites,
    singleSource,
    forcedOpen,
    forcedShut,
    keepStock,
    partLoads,
    shipMost,
    seconds,
    signal,
    existing,
    ...source.policy,
  };
  const plan = priceFound(chain, foundPlan(instance, solved.value), options);
  const baseline = await baselineOf(source, plan, past, options);

  const maps = given.withMap && positions && (await import(/* webpackChunkName: "map-tasks" */ "./maps"));
  const before = baseline ? [[BASELINE_NAMES[baseline.kind], baseline.before] as const] : [];
  const panels = maps
    ? await maps.panelsOf(network, positions, [...before, [baseline ? "This plan" : "", plan]])
    : undefined;
  function reportOf(): Report {
    const report = baseline ? withBaseline(solved.report(), baseline, plan) : solved.report();
    if (!maps || !report.map) return report;
    return { ...report, map: { ...report.map, picture: (heading) => maps.panelsPicture(panels!, heading) } };
  }
  const { status, value } = solved;
  const notices = baseline?.notices ?? (existing ? [NO_PLAN_TODAY] : []);
  const measured = solvedOf({ status, value, diagnostics: [...solved.diagnostics, ...notices] }, reportOf);
  function board(): Sheet {
    const rules = rulesOf(options);
    return boardSheet({
      report: measured.report(),
      chain,
      plan,
      baseline,
      map: maps ? maps.panelsPicture(panels!, undefined, MAP_HEIGHT) : undefined,
      assumptions: [
        ...(rules.length > 0 ? [`It has ${rules.join("; ")}.`] : []),
        ...(lanesOf(instance)?.assumptions ?? []).map(({ label, text }) => `${label}: ${text}`.replace(/\.?$/, ".")),
      ],
      currency: source.columns.map(({ heading }) => readHeading(heading, "route").unit.currency).find(Boolean),
    });
  }
  return { solved: { ...measured, sheets: () => [board(), ...measured.sheets()] }, plan, baseline, panels };
}
