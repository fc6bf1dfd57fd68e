/** Runs a search with HiGHS. Only its choices are trusted: each plan is made again from them, and passes the last gate. */

import type { LinearModel } from "../linear/model";
import { type LinearOptions, type LinearResult, solveLinear, STRICT } from "../linear/solve";
import { unitFor } from "../linear/units";
import type { BaseSearch } from "./search";

/** A search's problem, or a part of it, as a mixed-integer model of its loss. */
export interface Formulated {
  readonly model: LinearModel;
  /** The search's best plan, where the model is of the whole problem. */
  readonly start?: Float64Array;
  /** Offers the search a point of the model. HiGHS is still running, and cannot be called. */
  offer(values: Float64Array): void;
  /** Offers the search the last point, when HiGHS has ended. */
  finish(values: Float64Array): void | Promise<void>;
}

/** HiGHS's bound and our total for its choice may differ by this fraction, from its tolerances alone. */
const AGREEMENT = 1e-7;

/** A cost such as 1e18 for "never" is cut to this many times the best plan's terms, which HiGHS can still work with. */
const PROHIBITIVE = 1e7;

/** HiGHS holds the thread. So that a signal can be heeded, it runs in turns that start at this length and double. */
const FIRST_TURN_SECONDS = 1;

/**
 * Offers the search the best plans of a model. Returns a bound on the loss of any plan of that model, which reaches
 * the search's cutoff unless the search was stopped.
 * @param formulate Is asked for a `strict` model if HiGHS's optimum turns out to rest on its tolerances.
 * @param isWhole Whether the model has every plan of the search's problem.
 */
export async function searchModel(
  search: BaseSearch<unknown>,
  formulate: (strict: boolean) => Formulated,
  isWhole = true,
): Promise<number> {
  let bound = -Infinity;
  let strict = false;
  // A live signal is aborted from another thread, so HiGHS need not stop for it to be seen.
  let turn = search.signal && !("live" in search.signal) ? FIRST_TURN_SECONDS : Infinity;
  while (search.secondsLeft > 0) {
    const result = await runHighs(search, formulate(strict), { turn, strict, isWhole });
    // A verdict that our own plan contradicts proves nothing.
    if (result.status === "infeasible" && (!isWhole || !search.best)) return search.loss;
    if ("bound" in result) bound = Math.max(bound, result.bound);
    if (result.status === "stopped") turn *= 2;
    else if (search.loss - bound <= AGREEMENT * search.magnitude) return search.loss;
    else if (strict) break;
    else strict = true;
    await search.rest();
  }
  return bound;
}

async function runHighs(
  search: BaseSearch<unknown>,
  { model, start, offer, finish }: Formulated,
  { turn, strict, isWhole }: { turn: number; strict: boolean; isWhole: boolean },
): Promise<LinearResult> {
  const unit = unitFor(search.magnitude || Math.abs(search.bound), 1e2, 1e9);
  // A bound at lower costs still holds.
  const dearest = PROHIBITIVE * search.magnitude || Infinity;
  const options: LinearOptions = {
    seconds: Math.min(turn, search.secondsLeft),
    signal: search.signal,
    start,
    tuning: {
      ...(strict && STRICT),
      ...(!isWhole && search.best !== undefined && { objective_bound: search.loss / unit }),
    },
    onProgress({ bound, incumbent }) {
      if (incumbent && incumbent.objective * unit < search.cutoff) offer(incumbent.values);
      if (isWhole) search.raiseBound(bound * unit);
    },
  };
  const result = await solveLinear(
    { ...model, costs: model.costs.map((cost) => Math.min(cost, dearest) / unit) },
    options,
  );
  if (!("bound" in result)) return result;
  if (result.solution) await finish(result.solution.values);
  return { ...result, bound: result.bound * unit };
}
