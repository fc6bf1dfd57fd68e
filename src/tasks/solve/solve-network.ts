/** A plan for a network: the proven optimum, a starting method's plan on the equivalent table, or the most shipped. */
import { labelOf, type MethodId } from "../../core/methods/names";
import { equivalentTable, type EquivalentTable } from "../../core/sparse/equivalent";
import { indexNetwork } from "../../core/sparse/indexed";
import { shipMostNetwork, solveNetwork } from "../../core/sparse/solve";
import { solve } from "../../core/solve";
import type { NetworkTable } from "../../input/load/network/types";
import { canShow, equivalentSheet } from "../../report/network/equivalent-sheet";
import type { PricedPlan } from "../../report/network/lists";
import { networkWarnings } from "../../input/load/big-m";
import { asPartial, asStart, networkReport } from "../../report/network/report";
import { type Solved, solvedOf } from "./result";
import type { PlanOptions } from "./solve-table";

/** `method` is left out of the optimum, which has prices instead, and of a partial plan. */
type Value = PricedPlan & { readonly method?: MethodId; readonly repaired?: boolean };

export function solveNetworkTable(source: NetworkTable, options: PlanOptions = {}): Solved<Value> {
  const { network } = source;
  const { method, shipMost, optimumSheet = true } = options;
  if (shipMost) {
    const value = shipMostNetwork(network);
    return solvedOf({ status: "partial", value, diagnostics: networkWarnings(network, value.flows) }, () =>
      asPartial(networkReport(source, value)),
    );
  }
  const optimum = solveNetwork(network);
  const best = solvedOf(
    { status: "optimal", value: optimum, diagnostics: networkWarnings(network, optimum.flows) },
    () => networkReport(source, optimum),
  );
  if (!method || method.id === "optimal") return best;

  const table = equivalentTable(indexNetwork(network));
  const { repaired, ...start } = solve(table.problem, { method });
  const value = { ...table.toNetworkPlan(start), method: method.id, repaired };
  return solvedOf({ status: "heuristic", value, diagnostics: networkWarnings(network, value.flows) }, () => {
    const report = asStart(networkReport(source, value), { method: labelOf(method), repaired, optimum: optimum.total });
    const better = optimumSheet && report.solved?.gap.amount ? best.report : undefined;
    return { ...report, better, appendix: () => (canShow(table) ? [equivalentSheet(table)] : []) };
  });
}

/** The table on which starting methods run. It throws as `solveNetwork` does, where the network has no optimum. */
export function equivalentOf({ network }: NetworkTable): EquivalentTable {
  solveNetwork(network);
  return equivalentTable(indexNetwork(network));
}
