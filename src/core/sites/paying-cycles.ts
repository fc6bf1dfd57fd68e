/**
 * A cycle that pays without limit leaves no best plan only if all its sites can be open together. Where the count of
 * sites may rule that out, the search branches on the cycle: its first site is shut, or that is open and its second is
 * shut, and so on.
 */

import { ProblemError } from "../errors";
import { tryIndexed } from "../sparse/solve";
import { flowLimits } from "./limits";
import { FREE, OPEN, SHUT, type SiteProblem } from "./problem";
import type { Design } from "./search";

/** Gives nothing where there is no plan. */
type Solver = (problem: SiteProblem) => Promise<Design | undefined>;

export const isUnbounded = (error: unknown): error is ProblemError =>
  error instanceof ProblemError && error.code === "unbounded";

/** The problem with these sites forced, or nothing if that breaks the count. */
function forced(problem: SiteProblem, state: Int8Array): SiteProblem | undefined {
  const count = (wanted: number): number => problem.candidates.filter((place) => state[place] === wanted).length;
  const available = problem.candidates.length - count(SHUT);
  if (count(OPEN) > problem.most || available < problem.least) return undefined;
  const throughput = problem.network.throughput.map((limit, place) => (state[place] === SHUT ? 0 : limit));
  const network = { ...problem.network, throughput };
  return { ...problem, network, limits: flowLimits(network), state, most: Math.min(problem.most, available) };
}

function cycleFault({ network }: SiteProblem): ProblemError | undefined {
  try {
    return void tryIndexed(network);
  } catch (error) {
    if (isUnbounded(error)) return error;
    throw error;
  }
}

/** The best plan of each branch. It throws "unbounded" once some plan has all the sites of such a cycle open. */
async function branches(given: SiteProblem, state: Int8Array, solve: Solver): Promise<Design[]> {
  const problem = forced(given, state);
  if (!problem) return [];
  const fault = cycleFault(problem);
  if (!fault) return [(await solve(problem)) ?? []].flat();
  const { network } = problem;
  const site = fault.cycle!.map((route) => network.from[route]).find((place) => state[place] === FREE);
  if (site === undefined) {
    const free = { ...network, cost: network.cost.map(() => 0), unitCost: network.unitCost.map(() => 0) };
    if (await solve({ ...problem, network: free, limits: flowLimits(free) })) throw fault;
    return [];
  }
  const withSite = (own: number): Int8Array => state.map((other, place) => (place === site ? own : other));
  return [...(await branches(problem, withSite(OPEN), solve)), ...(await branches(problem, withSite(SHUT), solve))];
}

/** Gives nothing where no choice of sites has a plan. */
export async function designAroundCycles(problem: SiteProblem, solve: Solver): Promise<Design | undefined> {
  const { sign } = problem;
  const plans = await branches(problem, problem.state, solve);
  const [best] = plans.sort((a, b) => sign * (a.total - b.total));
  if (plans.every(({ status }) => status === "optimal")) return best;
  return { ...best, status: "stopped", bound: sign * Math.min(...plans.map(({ bound }) => sign * bound)) };
}
