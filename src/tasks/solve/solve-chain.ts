/** A plan for a supply chain: the best that the search finds, or a starting method's on the equivalent table. */
import { type Diagnostic, TableError } from "../../cells/diagnostic";
import type { ChainOptions, ChainPlan, SupplyChain } from "../../core/chain/chain";
import { chainTable } from "../../core/chain/equivalent";
import { planNetwork } from "../../core/chain/plan-network";
import { ProblemError } from "../../core/errors";
import { labelOf } from "../../core/methods/names";
import { solve } from "../../core/solve";
import type { NetworkTable } from "../../input/load/network/types";
import { chainReport } from "../../report/chain/report";
import { canShow, equivalentSheet } from "../../report/network/equivalent-sheet";
import { asStart } from "../../report/network/report";
import { type Solved, solvedOf } from "./result";
import type { SitesRequest } from "./solve-sites";
import type { PlanOptions } from "./solve-table";

export type ChainRequest = SitesRequest & PlanOptions & Pick<ChainOptions, "keepStock" | "partLoads">;

const NO_TABLE =
  "needs an equivalent transportation table, and there is none with sites, trips or limits that products share";

export async function solveChain(
  source: NetworkTable,
  chain: SupplyChain,
  request: ChainRequest,
): Promise<Solved<ChainPlan>> {
  const { sites, singleSource, forcedOpen, forcedShut, keepStock, partLoads, shipMost } = request;
  const { method, seconds, signal, onPlan, optimumSheet = true } = request;
  const rules = { sites, singleSource, forcedOpen, forcedShut, keepStock, partLoads, shipMost };
  const planOf = (value: ChainPlan, diagnostics: Diagnostic[] = []): Solved<ChainPlan> => {
    const status = shipMost && value.status === "optimal" ? "partial" : value.status;
    return solvedOf({ status, value, diagnostics }, () => chainReport(source, chain, value, rules));
  };
  const onProgress = onPlan && ((soFar: ChainPlan) => onPlan(planOf(soFar)));
  const best = await planNetwork(chain, { ...rules, seconds, signal, onProgress }).catch((error) => {
    throw atCell(source, error);
  });
  if (!method || method.id === "optimal" || shipMost) return planOf(best);
  const table = best.status === "optimal" ? chainTable(chain, rules) : undefined;
  if (!table) return planOf(best, [{ message: `${method.name} ${NO_TABLE}, so it was not used.` }]);

  const { repaired, ...start } = solve(table.problem, { method });
  const plan = table.toChainPlan(start);
  const status = plan.total === best.total ? "optimal" : "stopped";
  const value = { ...plan, status, bound: best.total, method: method.id, repaired } as const;
  return solvedOf({ status: "heuristic", value, diagnostics: [] }, () => {
    const plain = chainReport(source, chain, { ...plan, status: "optimal" }, rules);
    const report = asStart(plain, { method: labelOf(method), repaired, optimum: best.total });
    return {
      ...report,
      names: [`${method.name} supply plan`, `Supply plan: ${method.name}`, plain.names[2]],
      search: undefined,
      better: optimumSheet && report.solved?.gap.amount ? planOf(best).report : undefined,
      appendix: () => (canShow(table) ? [equivalentSheet(table)] : []),
    };
  });
}

/** A bad value names its cell. */
function atCell({ cellOf }: NetworkTable, error: unknown): unknown {
  const position = error instanceof ProblemError && error.code === "invalid" && error.networkPosition;
  const cell = position && cellOf?.(position);
  return cell ? new TableError([{ message: `${cell.name}: ${error.message}`, area: cell.area }]) : error;
}
