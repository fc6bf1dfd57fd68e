/** What each LDVAM formula on a network returns. */
import type { NetworkPlan } from "../../core/sparse/network";
import { solveNetwork } from "../../core/sparse/solve";
import type { Objective } from "../../core/problem";
import type { SiteRules } from "../../core/sites/problem";
import { ledgerOf } from "../../report/network/ledger";
import { flowList, listValues } from "../../report/network/lists";
import type { Values } from "../../report/plan/shipments";
import type { SiteValues } from "../../report/sites/outcome";
import { type NetworkGrids, readNetworkArguments } from "../../input/load/network/arguments";
import type { LabelledNetwork } from "../../input/load/network/types";
import { sameGrid } from "./cache";
import type { Context } from "../context";
import { withinReplyLimit } from "./formula";
import { hasSiteRules } from "../solve/site-options";

export interface NetworkFormulaRequest {
  readonly name: NetworkFormulaName;
  readonly grids: NetworkGrids;
  readonly objective: Objective;
  readonly rules?: SiteRules;
}

export type NetworkFormulaName = keyof typeof FORMULAS;
export type NetworkFormulaValue<Name extends NetworkFormulaName> = ReturnType<(typeof FORMULAS)[Name]>;

interface Solved {
  readonly labelled: LabelledNetwork;
  readonly plan: NetworkPlan;
  /** It is there once the site search has run. */
  readonly sites?: SiteValues;
}

/** A formula always spills the same columns, so that other cells can refer to them. */
const SPILLED_COLUMNS = 5;

const FORMULAS = {
  FLOWCOST: ({ plan }): number => plan.total,
  FLOWS({ labelled: { network, notices }, plan }): Values {
    return listValues(flowList({ network, notices }, plan, ledgerOf(network, plan)).slice(0, SPILLED_COLUMNS));
  },
  SITES: ({ sites = [] }): SiteValues => sites,
} satisfies Record<string, (solved: Solved) => number | SiteValues>;

/** Excel calls the formulas on the same cells one after another, so remembering one solve lets them share it. */
let latest: { readonly request: NetworkFormulaRequest; readonly solved: Solved } | undefined;

function isSame(a: NetworkFormulaRequest, b: NetworkFormulaRequest): boolean {
  return (
    a.objective === b.objective &&
    JSON.stringify(a.rules) === JSON.stringify(b.rules) &&
    sameGrid(a.grids.routes, b.grids.routes) &&
    sameGrid(a.grids.places, b.grids.places)
  );
}

async function solve({ name, grids, objective, rules = {} }: NetworkFormulaRequest): Promise<Solved> {
  const labelled = readNetworkArguments(grids, objective);
  const { network } = labelled;
  const hasSites = hasSiteRules(rules) || network.places.some(({ fixedCost }) => fixedCost !== undefined);
  if (!hasSites && name !== "SITES") return { labelled, plan: solveNetwork(network) };
  const { provenSites } = await import(/* webpackChunkName: "site-formula" */ "./sites-formula");
  return { labelled, ...(await provenSites(network, rules)) };
}

export async function networkFormula(_: Context, request: NetworkFormulaRequest): Promise<number | SiteValues> {
  if (!latest || !isSame(latest.request, request) || (request.name === "SITES" && !latest.solved.sites)) {
    latest = { request, solved: await solve(request) };
  }
  return withinReplyLimit(FORMULAS[request.name](latest.solved), "Use the pane, which writes results of any size.");
}
