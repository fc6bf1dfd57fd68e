/** Searches with HiGHS, which takes any site problem. Only its choices are kept: their flows are solved again. */

import { solveLinear, STRICT, type LinearOptions, type LinearResult } from "../linear/solve";
import { Formulation, unitFor } from "./formulation";
import type { SiteProblem } from "./problem";
import type { Search } from "./search";

/** Linking each place's cheapest routes gives nearly the bound of linking all, from a far smaller model. */
const LINKS = 15;

/** HiGHS's bound and our total for its choice may differ by this fraction, from its tolerances alone. */
const AGREEMENT = 1e-7;

/** HiGHS holds the thread. So that a signal that is not live can be heeded, it runs in turns that start at this length and double. */
const FIRST_TURN_SECONDS = 1;

/**
 * Offers the search the best plans of `part`, which is its problem with perhaps more sites forced. Returns a bound on
 * the loss of any plan of that part. It reaches the search's cutoff unless the search was stopped.
 */
export async function searchWithHighs(search: Search, part: SiteProblem = search.problem): Promise<number> {
  let bound = -Infinity;
  let strict = false;
  let turn = search.options.signal && !("live" in search.options.signal) ? FIRST_TURN_SECONDS : Infinity;
  while (search.secondsLeft > 0) {
    const result = await runHighs(search, part, Math.min(turn, search.secondsLeft), strict);
    // A verdict that our own plan contradicts proves nothing.
    if (result.status === "infeasible" && (part !== search.problem || !search.best)) return search.loss;
    if ("bound" in result) bound = Math.max(bound, result.bound);
    if (result.status === "stopped") turn *= 2;
    else if (search.loss - bound <= AGREEMENT * search.magnitude) return search.loss;
    else if (strict) break;
    else strict = true;
    await search.rest();
  }
  return bound;
}

async function runHighs(search: Search, part: SiteProblem, seconds: number, strict: boolean): Promise<LinearResult> {
  const began = Date.now();
  const isWhole = part === search.problem;
  const formulation = new Formulation(part, strict ? Infinity : LINKS);
  const { model } = formulation;
  const unit = unitFor(search.magnitude || Math.abs(search.bound), 1e2, 1e9);
  const options: LinearOptions = {
    seconds: Math.max(0, seconds - (Date.now() - began) / 1000),
    signal: search.options.signal,
    start: isWhole && search.best ? formulation.valuesOf(search.best) : undefined,
    tuning: { ...(strict && STRICT), ...(!isWhole && search.best && { objective_bound: search.loss / unit }) },
    onProgress({ bound, incumbent }) {
      if (incumbent && incumbent.objective * unit < search.cutoff) {
        search.tryChoice(formulation.choiceAt(incumbent.values));
      }
      if (isWhole) search.raiseBound(bound * unit);
    },
  };
  const result = await solveLinear({ ...model, costs: model.costs.map((cost) => cost / unit) }, options);
  if (!("bound" in result)) return result;
  if (result.solution) search.tryChoice(formulation.choiceAt(result.solution.values));
  return { ...result, bound: result.bound * unit };
}
