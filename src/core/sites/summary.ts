/** What a manager asks of a design: which sites are open and how full, what is fixed and variable, and the saving. */

import { tidy } from "../model/decimals";
import { UNLIMITED } from "../sparse/scale";
import { optimise } from "./optimise";
import { fixedCostOf, flowsFor, loadsOf, type SitePlan } from "./plan";
import { OPEN, SHUT, type SiteProblem } from "./problem";
import { Search, type Design } from "./search";

export interface SiteUse {
  readonly place: number;
  readonly name: string;
  /** A place that is not a candidate is always open. */
  readonly isCandidate: boolean;
  readonly open: boolean;
  readonly forced: boolean;
  readonly load: number;
  /** The most that it may send, which is Infinity if it has no limit of its own. */
  readonly limit: number;
  /** What it pays in this plan. */
  readonly fixedCost: number;
  /** Its routes' costs with its own unit cost, or their profits less that cost when maximising. */
  readonly variable: number;
}

/** The total with every candidate open. If it is not `exact`, the true total is no better, and the saving no less. */
export interface Baseline {
  readonly total: number;
  readonly exact: boolean;
}

/** One for each place that can send. */
export function siteUses({ network, state, sign }: SiteProblem, { flows, open }: SitePlan): SiteUse[] {
  const { names, from, to, cost, unitCost, supply, throughput, fixedCost } = network;
  const [sends, receives] = [new Set(from), new Set(to)];
  const loads = loadsOf(network, flows);
  const variable = loads.map((load, place) => sign * load * unitCost[place]);
  for (let route = 0; route < from.length; route++) variable[from[route]] += flows[route] * cost[route];
  return names.flatMap((name, place) => {
    const isCandidate = !Number.isNaN(fixedCost[place]);
    if (!isCandidate && !sends.has(place)) return [];
    const limit = Math.min(throughput[place], receives.has(place) ? Infinity : supply[place]);
    return {
      place,
      name,
      isCandidate,
      open: open[place] === 1,
      forced: isCandidate && (state[place] === OPEN || state[place] === SHUT),
      load: tidy(loads[place]),
      limit: limit < UNLIMITED ? limit : Infinity,
      fixedCost: isCandidate && open[place] ? fixedCost[place] : 0,
      variable: tidy(variable[place]),
    };
  });
}

/** How far the design may be from the optimum, as a fraction of its total. */
export function gapOf({ total, bound }: Pick<Design, "total" | "bound">): number {
  return total === bound ? 0 : Math.abs(total - bound) / Math.max(Math.abs(total), Math.abs(bound));
}

/** The baseline with split deliveries allowed, which needs no search. */
export function quickBaseline(problem: SiteProblem): Baseline | undefined {
  const open = new Uint8Array(problem.state.length).fill(1);
  const plan = flowsFor(problem.network, { open });
  if (!plan) return undefined;
  return { total: tidy(plan.total + problem.sign * fixedCostOf(problem, open)), exact: !problem.singleSource };
}

/** The baseline under single sourcing, or a bound on it if `seconds` are too few to prove it. */
export async function searchedBaseline(problem: SiteProblem, seconds: number): Promise<Baseline> {
  const count = problem.candidates.length;
  const state = problem.state.map(() => OPEN);
  const search = new Search({ ...problem, state, least: count, most: count }, { seconds });
  await optimise(search);
  const { design } = search;
  return { total: design?.bound ?? problem.sign * search.bound, exact: design?.status === "optimal" };
}
