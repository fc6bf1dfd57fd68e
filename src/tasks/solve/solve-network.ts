/** A plan for a network: the proven optimum, a starting method's plan on the equivalent table, or the most shipped. */
import { gapOf } from "../../core/compare/gap";
import { labelOf, type MethodId, OPTIMAL_LABEL } from "../../core/methods/names";
import { equivalentTable, type EquivalentTable } from "../../core/sparse/equivalent";
import { indexNetwork } from "../../core/sparse/indexed";
import { UNLIMITED } from "../../core/sparse/scale";
import { shipMostNetwork, solveNetwork } from "../../core/sparse/solve";
import { solve } from "../../core/solve";
import { canShow, equivalentSheet } from "../../report/network/equivalent-sheet";
import { ledgerOf, totalLabel, totalParts } from "../../report/network/ledger";
import type { PricedPlan } from "../../report/network/lists";
import { networkFlows } from "../../report/network/picture";
import { networkSheet } from "../../report/network/sheet";
import { verdict } from "../../report/plan/outcome";
import { partialLead } from "../../report/plan/plan-sheet";
import type { Sheet } from "../../report/sheet/sheet";
import { counted, numberText, sum } from "../../report/words";
import type { NetworkTable } from "../../input/load/network/types";
import type { Result } from "./result";
import type { PlanResult } from "./solve";
import type { PlanOptions } from "./solve-table";

/** `method` is left out of the optimum, which has prices instead, and of a partial plan. */
type Value = PricedPlan & { readonly method?: MethodId; readonly repaired?: boolean };

export interface NetworkResult extends Result<Value> {
  readonly kind: "network";
  readonly source: NetworkTable;
  /** How the plan stands against the optimum. It is null for a partial plan. */
  readonly solved: PlanResult["solved"];
  readonly methodName: string;
  /** How good the plan is, and what it leaves over. */
  readonly sentences: readonly string[];
}

const ON_EQUIVALENT = "It ran on the network's equivalent transportation table.";
const NOT_LIVE = "This sheet does not follow edits. For flows that do, use the formula LDVAM.FLOWS.";
const MOST_FLOW = "No plan gets more through.";

export function solveNetworkTable(source: NetworkTable, options: PlanOptions = {}): NetworkResult {
  const { network } = source;
  if (options.shipMost) return resultOf(source, shipMostNetwork(network), null, options);
  const optimum = solveNetwork(network);
  const { method } = options;
  if (!method || method.id === "optimal") return resultOf(source, optimum, optimum.total, options);

  const table = equivalentTable(indexNetwork(network));
  const start = solve(table.problem, { method });
  const result = resultOf(
    source,
    { ...table.toNetworkPlan(start), method: method.id, repaired: start.repaired },
    optimum.total,
    options,
  );
  const isBeaten = options.optimumSheet !== false && result.solved?.gap.amount !== 0;
  const sheets = (): Sheet[] => [
    ...result.sheets(),
    ...(isBeaten ? resultOf(source, optimum, optimum.total, options).sheets() : []),
    ...(canShow(table) ? [equivalentSheet(table)] : []),
  ];
  return { ...result, sheets };
}

/** The table on which starting methods run. It throws as `solveNetwork` does, where the network has no optimum. */
export function equivalentOf({ network }: NetworkTable): EquivalentTable {
  solveNetwork(network);
  return equivalentTable(indexNetwork(network));
}

function resultOf(source: NetworkTable, value: Value, optimum: number | null, options: PlanOptions): NetworkResult {
  const { objective = "min" } = source.network;
  const { repaired = false } = value;
  const method = value.method && options.method ? labelOf(options.method) : OPTIMAL_LABEL;
  const solved = optimum === null ? null : { method, optimum, gap: gapOf(value.total, optimum) };
  const status = !solved ? "partial" : method.id === "optimal" ? "optimal" : "heuristic";
  const methodName = solved ? method.name : "Most shipped";
  const quality = solved ? verdict({ objective, method, plan: { repaired }, gap: solved.gap }) : partialLead(objective);
  const sentences = [
    ...(source.maxFlow && status === "optimal" ? [MOST_FLOW] : [quality]),
    ...(status === "heuristic" ? [ON_EQUIVALENT] : []),
    ...(source.maxFlow ? [] : leftoverTexts(value)),
  ];
  const diagnostics: Result<Value>["diagnostics"] = [];
  const sheets = (): Sheet[] => {
    const [name, title] = {
      optimal: ["Optimal flows", "Optimal flows through the network"],
      heuristic: [`${methodName} flows`, `Flows through the network: ${methodName}`],
      partial: ["Partial flows", "Flows that ship as much as possible"],
    }[status];
    const lead = [solved ? "" : options.why, ...sentences].join(" ").trim();
    const warnings = [...source.notices, ...diagnostics].map(({ message }) => message);
    const page = { name, title, method: methodName, plan: value, lead, warnings };
    return [networkSheet(source, { ...page, optimum: status === "heuristic" ? solved?.optimum : undefined })];
  };
  return { kind: "network", source, status, value, solved, methodName, sentences, diagnostics, sheets };
}

/** The result as the pane shows it. */
export function describeNetwork(result: NetworkResult, liveWanted = false): PlanResult {
  const { source, value, status, solved, sentences, diagnostics } = result;
  const { network } = source;
  const ledger = ledgerOf(network, value);
  return {
    objective: network.objective ?? "min",
    total: value.total,
    totalLabel: totalLabel(source),
    parts: totalParts(network, ledger),
    ...(!source.maxFlow && { moneyFormat: source.formats.cost, unmet: sum(value.unmetDemand) }),
    solved: status === "heuristic" ? solved : null,
    sentences,
    warnings: liveWanted ? [...diagnostics, { message: NOT_LIVE }] : diagnostics,
    flows: networkFlows(network, value, ledger),
    sheets: result.sheets(),
  };
}

function leftoverTexts({ unusedSupply, unmetDemand }: Value): string[] {
  return Object.entries({ "Unused supply": unusedSupply, "Unmet demand": unmetDemand }).flatMap(([what, amounts]) => {
    // What is left of an unlimited supply is no news.
    const left = amounts.filter((amount) => amount > 0 && amount < UNLIMITED);
    return left.length > 0 ? [`${what}: ${numberText(sum(left))}, at ${counted(left.length, "place")}.`] : [];
  });
}
