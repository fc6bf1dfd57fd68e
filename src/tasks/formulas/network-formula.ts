/** What each LDVAM formula on a network returns. */
import { SolverError } from "../../core/errors";
import type { Objective } from "../../core/problem";
import type { SiteRules } from "../../core/sites/problem";
import { type NetworkGrids, readNetworkArguments } from "../../input/load/network/arguments";
import type { Values } from "../../report/plan/shipments";
import { listOf, listValues } from "../../report/result/lists";
import { numberText, percentText } from "../../report/words";
import { sameGrid } from "./cache";
import type { Context } from "../context";
import { withinReplyLimit } from "./formula";
import type { Solved } from "../solve/result";
import { solveInstance } from "../solve/solve-instance";

export interface NetworkFormulaRequest {
  readonly name: NetworkFormulaName;
  readonly grids: NetworkGrids;
  readonly objective: Objective;
  readonly rules?: SiteRules;
  /** The time limit of a search, which is 60 by default: every other formula, and the pane, waits while it runs. */
  readonly seconds?: number;
}

export type NetworkFormulaName = keyof typeof FORMULAS;
export type NetworkFormulaValue<Name extends NetworkFormulaName> = ReturnType<(typeof FORMULAS)[Name]>;

type SiteValues = (string | number | boolean)[][];

const FORMULAS = {
  FLOWCOST: ({ value }): number => value.total,
  FLOWS: ({ report }): Values => listValues(listOf(report(), "flows")),
  SITES: ({ report }): SiteValues => listValues(listOf(report(), "sites")),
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

/** A cell has no room for a doubt, so only a proven plan is given. */
async function solve({ name, grids, objective, rules, seconds = 60 }: NetworkFormulaRequest): Promise<Solved> {
  const read = readNetworkArguments(grids, objective, { chains: true });
  const formats = { cost: "General", quantity: "General" };
  // A formula spills the same columns for a maximum flow as for any other network.
  const instance = { ...read, kind: "network", maxFlow: false, inputs: [], columns: [], formats } as const;
  const solved = await solveInstance(instance, { ...rules, seconds, json: true, listsSites: name === "SITES" });
  if (solved.status !== "stopped") return solved;
  throw new SolverError(
    "stopped",
    `No plan was proved optimal in ${seconds} seconds. The best has a total of ${numberText(solved.value.total)} and a gap of ` +
      `${percentText(solved.report().search!.gap)}. Use Solve in the pane, which gives the best plan that it finds.`,
  );
}

export async function networkFormula(_: Context, request: NetworkFormulaRequest): Promise<number | SiteValues> {
  if (
    !latest ||
    !isSame(latest.request, request) ||
    (request.name === "SITES" && !listOf(latest.solved.report(), "sites"))
  ) {
    latest = { request, solved: await solve(request) };
  }
  return withinReplyLimit(FORMULAS[request.name](latest.solved), "Use the pane, which writes results of any size.");
}
