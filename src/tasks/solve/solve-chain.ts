/** A plan for a supply chain: the best that the search finds, or a starting method's on the equivalent table. */
import { type Diagnostic, TableError } from "../../cells/diagnostic";
import type { ChainOptions, ChainPlan, SupplyChain } from "../../core/chain/chain";
import { chainTable } from "../../core/chain/equivalent";
import { hasRules } from "../../core/chain/features";
import { planNetwork } from "../../core/chain/plan-network";
import { ruleSavings } from "../../core/chain/rules/savings";
import type { RuleSaving } from "../../core/chain/rules/types";
import { ProblemError } from "../../core/errors";
import { labelOf } from "../../core/methods/names";
import { solve } from "../../core/solve";
import type { Network } from "../../core/sparse/network";
import { chainWarnings } from "../../input/load/big-m";
import type { NetworkTable } from "../../input/load/network/types";
import type { RuleOptions } from "../../input/rule-text";
import { chainReport } from "../../report/chain/report";
import { canShow, equivalentSheet } from "../../report/network/equivalent-sheet";
import { asStart } from "../../report/network/report";
import type { Report } from "../../report/result/report";
import { hasPriorities, withRuleLists } from "../../report/rules/report";
import { sum } from "../../report/words";
import { blameRules } from "../rules/blame";
import { type Solved, solvedOf } from "./result";
import type { SitesRequest } from "./solve-sites";
import type { PlanOptions } from "./solve-table";

export type ChainRequest = SitesRequest &
  PlanOptions &
  Pick<ChainOptions, "keepStock" | "partLoads"> &
  Pick<RuleOptions, "priceRules">;

const NO_TABLE =
  "needs an equivalent transportation table, and there is none with sites, trips or limits that products share";

const NO_RULES = "knows no rules, priorities or fair shares, so the optimum is given.";

const isShort = ({ places }: Network): boolean =>
  sum(places.map(({ demand = 0 }) => demand)) > sum(places.map(({ supply = 0 }) => supply));

export async function solveChain(
  source: NetworkTable,
  chain: SupplyChain,
  request: ChainRequest,
): Promise<Solved<ChainPlan>> {
  const { sites, singleSource, forcedOpen, forcedShut, keepStock, partLoads, priceRules } = request;
  const { policy, stated = [] } = source;
  const shipMost = request.shipMost || (source.whenShort === "ship-most" && !policy?.fair && isShort(source.network));
  const { method, seconds, signal, onPlan, optimumSheet = true } = request;
  const rules = { sites, singleSource, forcedOpen, forcedShut, keepStock, partLoads, shipMost, ...policy };
  const reportOf = (plan: ChainPlan, savings?: RuleSaving[]): Report =>
    withRuleLists(chainReport(source, chain, plan, rules), source, chain, plan, savings);
  const planOf = (value: ChainPlan, remarks: Diagnostic[] = [], savings?: RuleSaving[]): Solved<ChainPlan> => {
    const status = shipMost && value.status === "optimal" ? "partial" : value.status;
    const diagnostics = [...remarks, ...chainWarnings(chain, value)];
    return solvedOf({ status, value, diagnostics }, () => reportOf(value, savings));
  };
  const onProgress = onPlan && ((soFar: ChainPlan) => onPlan(planOf(soFar)));
  const best = await planNetwork(chain, { ...rules, seconds, signal, onProgress }).catch((error) => {
    throw atCell(source, blameRules(error, chain, stated));
  });
  if (hasRules(rules) || hasPriorities(chain)) {
    const unused = method && method.id !== "optimal" ? [{ message: `${method.name} ${NO_RULES}` }] : [];
    if (!priceRules || stated.length === 0) return planOf(best, unused);
    const sizes = stated.map(({ parts }) => parts.length);
    const savings = await ruleSavings(chain, { ...rules, seconds, signal }, best.total, sizes);
    return { ...planOf(best, unused, savings), value: { ...best, savings } as ChainPlan };
  }
  if (!method || method.id === "optimal" || shipMost) return planOf(best);
  const table = best.status === "optimal" ? chainTable(chain, rules) : undefined;
  if (!table) return planOf(best, [{ message: `${method.name} ${NO_TABLE}, so it was not used.` }]);

  const { repaired, ...start } = solve(table.problem, { method });
  const plan = table.toChainPlan(start);
  const status = plan.total === best.total ? "optimal" : "stopped";
  const value = { ...plan, status, bound: best.total, method: method.id, repaired } as const;
  return solvedOf({ status: "heuristic", value, diagnostics: chainWarnings(chain, plan) }, () => {
    const plain = reportOf({ ...plan, status: "optimal" });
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
