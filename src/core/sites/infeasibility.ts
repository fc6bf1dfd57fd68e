/** Why a site problem has no plan, in the names of its sites and customers. */

import { ProblemError } from "../errors";
import { counted, numberText } from "../format";
import { tidy } from "../model/decimals";
import { solveIndexed } from "../sparse/solve";
import { listOf } from "../phrases";
import { optimise } from "./optimise";
import { allOpen, flowsFor } from "./plan";
import { namesOf, OPEN, SHUT, siteProblem, type SiteProblem } from "./problem";
import { Search, type SearchOptions } from "./search";

/** The longest that a search for an explanation may take. */
const SECONDS_TO_EXPLAIN = 5;

/** Under single sourcing, throws if a customer is larger than any one of its suppliers can send. */
export function checkSizes(problem: SiteProblem): void {
  if (!problem.singleSource) return;
  const { network, limits, state } = problem;
  const { names, from, to, demand, supply, shortageCost } = network;
  const carried = new Map<number, number>();
  const [most, largest] = [new Float64Array(names.length), new Int32Array(names.length)];
  for (let route = 0; route < from.length; route++) {
    if (state[from[route]] === SHUT || from[route] === to[route]) continue;
    const pair = from[route] * names.length + to[route];
    carried.set(pair, Math.min(limits.send[from[route]], (carried.get(pair) ?? 0) + limits.route[route]));
    if (carried.get(pair)! > most[to[route]]) [most[to[route]], largest[to[route]]] = [carried.get(pair)!, from[route]];
  }
  const tooLarge = [...names.keys()].filter(
    (place) => shortageCost[place] === Infinity && tidy(demand[place]) > tidy(supply[place] + most[place]),
  );
  if (tooLarge.length === 0) return;
  const faults = listOf(tooLarge, (place) => {
    const [needs, gets] = [tidy(demand[place] - supply[place]), most[place]].map(numberText);
    return `${names[place]} needs ${needs} (its largest supplier, ${names[largest[place]]}, can send it ${gets})`;
  });
  throw (
    explainFlows(problem) ??
    infeasible(
      `Each customer must have one supplier, but ${faults}. ` +
        "Raise a capacity, split the customer in two, or allow more than one supplier.",
    )
  );
}

/** The fault, if there is no plan even with every site open that may be, and with no other rule. */
export function explainFlows(problem: SiteProblem): ProblemError | undefined {
  const { network, candidates, state } = problem;
  if (flowsFor(network, { open: allOpen(problem) })) return undefined;
  // If the network has no plan whatever is open, this throws its own account of why.
  solveIndexed(network);
  const shut = candidates.filter((place) => state[place] === SHUT);
  const remedy = `Let ${shut.length === 1 ? "it" : "one of them"} open.`;
  const fault = `With ${namesOf(network, shut)} forced shut, the other sites cannot meet the demand and the minimums`;
  const { unmetDemand } = flowsFor(leastShortage(problem).network, { open: allOpen(problem) }) ?? {};
  return infeasible(`${fault}${unmetDemand ? `: ${shortfalls(problem, unmetDemand)}` : ""}. ${remedy}`);
}

/** The fault, when the flows are feasible and so the count or single sourcing is to blame. */
export async function explainRules(problem: SiteProblem, { signal }: SearchOptions): Promise<ProblemError> {
  const { network, candidates, most, state } = problem;
  const solved = async (variant: SiteProblem): Promise<Search> => {
    const search = new Search(variant, { signal, seconds: SECONDS_TO_EXPLAIN });
    await optimise(search);
    return search;
  };
  const isCapped = most < candidates.filter((place) => state[place] !== SHUT).length;
  const fewest = isCapped ? await solved(fewestSites(problem)) : undefined;
  if (fewest && fewest.bound < Infinity) {
    const rule = problem.singleSource ? " with one supplier for each customer" : "";
    const fault = `${counted(most, "site")} cannot meet the demand${rule}`;
    const enough = candidates.filter((place) => fewest.best?.open[place]);
    const needed = fewest.design?.status === "optimal" ? "It takes at least" : "It can be done with";
    const example = fewest.best ? ` ${needed} ${enough.length}, such as ${namesOf(network, enough)}.` : "";
    return infeasible(`${fault}${capacityShortfall(problem)}.${example} Allow more sites, or raise their capacities.`);
  }
  const { design: best } = await solved(leastShortage(problem));
  const nearest = best ? ` In the closest plan found, ${shortfalls(problem, best.unmetDemand)}.` : "";
  return infeasible(
    `The customers do not fit within the limits when each has one supplier.${nearest} ` +
      "Raise a capacity, or allow more than one supplier.",
  );
}

/** In words, the most that the allowed number of sites can send, where that is plainly less than the demand. */
function capacityShortfall({ network, limits, candidates, state, most }: SiteProblem): string {
  const { demand, shortageCost, supply } = network;
  const isCandidate = new Set(candidates);
  if (most === 0 || supply.some((own, place) => own > 0 && (!isCandidate.has(place) || demand[place] > 0))) return "";
  const largest = candidates
    .filter((place) => state[place] === OPEN || (state[place] !== SHUT && supply[place] > 0))
    .sort((a, b) => state[b] - state[a] || limits.send[b] - limits.send[a])
    .slice(0, most);
  const available = tidy(largest.reduce((total, place) => total + limits.send[place], 0));
  const needed = tidy(demand.reduce((total, own, place) => (shortageCost[place] < Infinity ? total : total + own), 0));
  if (available >= needed) return "";
  return `: it is ${numberText(needed)}, and at best ${namesOf(network, largest)} can send ${numberText(available)}`;
}

function shortfalls({ network }: SiteProblem, unmetDemand: Float64Array): string {
  const short = [...unmetDemand.keys()].filter((at) => unmetDemand[at] > 0 && network.shortageCost[at] === Infinity);
  return listOf(short, (place) => `${network.names[place]} is ${numberText(unmetDemand[place])} short`);
}

/** The same limits with no count, where only the number of open sites costs anything. */
function fewestSites(problem: SiteProblem): SiteProblem {
  return repriced(problem, 1, Infinity);
}

/** The same limits with no count, where any demand may go unmet, and only that costs anything. */
function leastShortage(problem: SiteProblem): SiteProblem {
  return repriced(problem, 0, 1);
}

function repriced(problem: SiteProblem, perSite: number, perUnitShort: number): SiteProblem {
  const { network, singleSource, state, candidates } = problem;
  const priced = {
    ...network,
    objective: "min" as const,
    cost: new Float64Array(network.cost.length),
    unitCost: new Float64Array(network.unitCost.length),
    fixedCost: network.fixedCost.map((cost) => (Number.isNaN(cost) ? cost : perSite)),
    shortageCost: network.shortageCost.map((cost) => (cost === Infinity ? perUnitShort : 0)),
  };
  const most = candidates.filter((place) => state[place] !== SHUT).length;
  return { ...siteProblem(priced, { singleSource }), state, most };
}

function infeasible(why: string): ProblemError {
  return new ProblemError("infeasible", `No plan exists. ${why}`);
}
