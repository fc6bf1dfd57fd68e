/** A choice of sites, for a network or for a table whose sources are the sites. */
import { networkWarnings } from "../../input/load/big-m";
import { ProblemError } from "../../core/errors";
import type { Method } from "../../core/methods/registry";
import { indexNetwork } from "../../core/sparse/indexed";
import { design, toNetworkDesign, type NetworkDesign } from "../../core/sites/design";
import { siteProblem, type SiteProblem, type SiteRules } from "../../core/sites/problem";
import type { Design } from "../../core/sites/search";
import { quickBaseline, searchedBaseline, type Baseline } from "../../core/sites/summary";
import { sitesReport } from "../../report/sites/report";
import type { Diagnostic } from "../../cells/diagnostic";
import { networkOfTable } from "../../input/load/network/from-table";
import type { NetworkTable } from "../../input/load/network/types";
import type { Instance } from "../instance";
import { type Solved, solvedOf } from "./result";
import type { SiteOptions } from "./site-options";

export interface SitesRequest extends SiteOptions {
  readonly method?: Method;
  readonly shipMost?: boolean;
  /** Whether only `value` is wanted. */
  readonly json?: boolean;
  /** Set where the caller measures the saving itself, so that the report is to state none. */
  readonly measured?: boolean;
  /** Asks for the list of sites even where there are none to choose. */
  readonly listsSites?: boolean;
  /** Called with each better plan, and now and then as the bound moves. */
  readonly onPlan?: (soFar: Solved) => void;
}

/** Under single sourcing the baseline takes a search of its own, which gets this long at most. */
const BASELINE_SECONDS = 3;

/** For a supply chain the problem is that of its outline, which gives the candidates and must not be solved. */
export function sitesIn(instance: Instance, rules: SiteRules): { source: NetworkTable; problem: SiteProblem } {
  const source = instance.kind === "table" ? networkOfTable(instance.table) : instance;
  if (source.maxFlow) {
    throw new ProblemError(
      "invalid",
      "The routes have no costs, so there is nothing to choose sites by. Add their costs.",
    );
  }
  return { source, problem: siteProblem(indexNetwork(source.network), rules) };
}

export async function solveSites(instance: Instance, request: SitesRequest): Promise<Solved<NetworkDesign>> {
  const { seconds = Infinity, signal, onPlan, shipMost, measured } = request;
  const deadline = Date.now() + 1000 * seconds;
  const { source, problem } = sitesIn(instance, request);
  const diagnostics = methodNotes(request);
  let baseline: Baseline | undefined;

  // The saving takes another solve, which is made only for a report.
  const planOf = (found: Design): Solved<NetworkDesign> => {
    const status = shipMost && found.status === "optimal" ? "partial" : found.status;
    const value = toNetworkDesign(problem, found);
    const warnings = networkWarnings(source.network, value.flows);
    return solvedOf({ status, value, diagnostics: [...diagnostics, ...warnings] }, () =>
      sitesReport(source, problem, found, {
        ...request,
        baseline: shipMost || measured ? undefined : (baseline ??= quickBaseline(problem, source.existing)),
      }),
    );
  };
  const options = { seconds, signal, onProgress: onPlan && ((soFar: Design) => onPlan(planOf(soFar))) };
  if (shipMost)
    return planOf(
      await (await import("./ship-most-sites")).shipMostSites(source.network, problem, { ...request, ...options }),
    );

  const found = await design(problem, options).catch((error) => Promise.reject(withOffer(error, problem)));
  const secondsLeft = Math.min(BASELINE_SECONDS, (deadline - Date.now()) / 1000);
  const isWanted = !request.json && !measured && (source.existing || found.open.includes(0));
  if (problem.singleSource && isWanted && secondsLeft > 0 && !signal?.aborted) {
    onPlan?.(planOf(found));
    baseline = await searchedBaseline(problem, secondsLeft, source.existing);
  }
  return planOf(found);
}

/** Without minimums there is always a plan that ships less, whichever rule on the sites leaves no full one. */
function withOffer(error: unknown, { network }: SiteProblem): unknown {
  if (!(error instanceof ProblemError) || error.code !== "infeasible" || error.bottleneck) return error;
  return new ProblemError(error.code, error.message, { canShipLess: network.minimum.every((least) => least === 0) });
}

function methodNotes({ method }: SitesRequest): Diagnostic[] {
  if (!method || method.id === "optimal") return [];
  return [{ message: `${method.name} is a starting method, which cannot choose sites, so it was not used.` }];
}
