/** Chooses which sites to open, and the flows between them. */

import { ProblemError } from "../errors";
import { checkNetworkOptions } from "../fields/network";
import { indexNetwork } from "../sparse/indexed";
import type { Network, NetworkPlan } from "../sparse/network";
import { toNetworkPlan } from "../sparse/solve";
import { checkSizes, explainFlows, explainRules } from "./infeasibility";
import { optimise } from "./optimise";
import { designAroundCycles, isUnbounded } from "./paying-cycles";
import { siteProblem, type SiteCount, type SiteProblem } from "./problem";
import { Search, type Design, type SearchOptions, type Signal } from "./search";

export interface NetworkDesign extends NetworkPlan {
  /** "optimal" is proved. "stopped" is the best plan found before the time ran out or the signal was aborted. */
  status: "optimal" | "stopped";
  /** No plan has a better total. */
  bound: number;
  /** The open candidates, in the order of the places. */
  open: string[];
}

export interface DesignOptions {
  /** How many candidates are open, each paying its fixed cost. By default, any number. */
  readonly sites?: SiteCount;
  /** A place with demand is fed by one place. The default is false. */
  readonly singleSource?: boolean;
  /** The names of the candidates that must be open. By default, none. */
  readonly forcedOpen?: readonly string[];
  /** The names of the candidates that must be shut. By default, none. */
  readonly forcedShut?: readonly string[];
  /** How long the search may take. By default it runs until the optimum is proved. */
  readonly seconds?: number;
  /** Aborting it ends the search with the best plan so far. By default there is none. */
  readonly signal?: Signal;
  /** Called with each better plan, and now and then as the bound moves. By default nothing is called. */
  readonly onProgress?: (soFar: NetworkDesign) => void;
}

/**
 * The best choice of sites, among the places that have a fixed cost, with its flows. The total includes the fixed costs.
 * It rejects with a ProblemError for a bad or infeasible problem, and with a SolverError if HiGHS fails or the time
 * runs out before any plan is found.
 */
export async function designNetwork(network: Network, options?: DesignOptions): Promise<NetworkDesign> {
  checkNetworkOptions(network, options);
  const { sites, singleSource, forcedOpen, forcedShut, seconds, signal, onProgress } = options ?? {};
  const problem = siteProblem(indexNetwork(network), { sites, singleSource, forcedOpen, forcedShut });
  const report = onProgress && ((soFar: Design) => onProgress(toNetworkDesign(problem, soFar)));
  return toNetworkDesign(problem, await design(problem, { seconds, signal, onProgress: report }));
}

export function toNetworkDesign({ network, candidates }: SiteProblem, found: Design): NetworkDesign {
  const open = candidates.filter((place) => found.open[place]).map((place) => network.names[place]);
  return { status: found.status, bound: found.bound, open, ...toNetworkPlan(found) };
}

/** As `designNetwork`, for a problem that is checked already. */
export async function design(problem: SiteProblem, options: SearchOptions = {}): Promise<Design> {
  const search = new Search(problem, options);
  checkSizes(problem);
  const started = Date.now();
  try {
    await optimise(search);
  } catch (error) {
    if (!isUnbounded(error)) throw error;
    const secondsLeft = (): number => Math.max(0.001, (options.seconds ?? Infinity) - (Date.now() - started) / 1000);
    const best = await designAroundCycles(problem, async (branch) => {
      const own = new Search(branch, { signal: options.signal, seconds: secondsLeft() });
      await optimise(own);
      if (!own.design && own.bound < Infinity) throw own.failure();
      return own.design;
    });
    if (best) return best;
    throw new ProblemError("infeasible", "No plan exists with that number of sites. Allow more, or force fewer shut.");
  }
  if (search.design) return search.design;
  if (search.bound === Infinity) throw explainFlows(problem) ?? (await explainRules(problem, options));
  throw search.failure();
}
