/** What a manager asks of a design: which sites are open and how full, what is fixed and variable, and the saving. */

import { tidy } from "../model/decimals";
import { UNLIMITED } from "../sparse/scale";
import { optimise } from "./optimise";
import { isUnbounded } from "./paying-cycles";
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

/** The total with today's sites open, or else every candidate. If it is not `exact`, the true total is no better, and the saving no less. */
export interface Baseline {
  readonly total: number;
  readonly exact: boolean;
  readonly isToday?: boolean;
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

/** For each place, whether it is open in the baseline. `today` names the sites that are, where those are marked. */
export function openIn({ network }: SiteProblem, today?: readonly string[]): Uint8Array {
  const isOpen = new Set(today ?? network.names);
  return Uint8Array.from(network.names, (name, place) => +(isOpen.has(name) || Number.isNaN(network.fixedCost[place])));
}

/** With more sites open than the count allows, a cycle may pay without limit. There is then no plan to measure against. */
function boundedFlows({ network }: SiteProblem, open: Uint8Array): ReturnType<typeof flowsFor> {
  try {
    return flowsFor(network, { open });
  } catch (error) {
    if (isUnbounded(error)) return null;
    throw error;
  }
}

/** The baseline with split deliveries allowed, which needs no search. */
export function quickBaseline(problem: SiteProblem, today?: readonly string[]): Baseline | undefined {
  const open = openIn(problem, today);
  const plan = boundedFlows(problem, open);
  if (!plan) return undefined;
  const total = tidy(plan.total + problem.sign * fixedCostOf(problem, open));
  return { total, exact: !problem.singleSource, ...(today && { isToday: true }) };
}

/** The baseline under single sourcing, or a bound on it if `seconds` are too few to prove it. */
export async function searchedBaseline(
  problem: SiteProblem,
  seconds: number,
  today?: readonly string[],
): Promise<Baseline> {
  const open = openIn(problem, today);
  if (!boundedFlows(problem, open)) return { total: problem.sign * Infinity, exact: false };
  const count = problem.candidates.filter((place) => open[place]).length;
  const state = problem.state.map((_, place) => (open[place] ? OPEN : SHUT));
  const search = new Search({ ...problem, state, least: count, most: count }, { seconds });
  await optimise(search);
  const { design } = search;
  const total = design?.bound ?? problem.sign * search.bound;
  return { total, exact: design?.status === "optimal", ...(today && { isToday: true }) };
}
