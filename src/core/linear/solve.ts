/**
 * Solves a linear or mixed-integer model with HiGHS. Only a closed gap is called optimal, and an integer point is given
 * only if it keeps every row once its integers are exactly whole:
 *
 * 1. Each big M is cut down to what the other rows allow. Where they allow anything, a first plan is found with a modest
 *    M, and its total then bounds the rows of any better plan.
 * 2. If rounding HiGHS's point breaks a row, the integers are fixed and the rest is solved again.
 * 3. If that costs more than HiGHS claimed, the search branches on the switch that leaked most.
 */
import { keeps } from "../gate/gate";
import { switchedRows, tightened, withBigM } from "./big-m";
import { SolverError } from "../errors";
import { activitiesOf, type LinearModel, objectiveOf, sizesOf } from "./model";
import { noBound, type Run, runHighs, type RunOptions } from "./run";
import { amountsOf } from "./units";

/** A feasible point. The values of integer variables are exactly whole. */
export interface LinearPoint {
  readonly objective: number;
  readonly values: Float64Array;
}

export interface LinearSolution extends LinearPoint {
  /** The value of each row's terms. */
  readonly activities: Float64Array;
  /** The objective's change for a unit more in each row's binding bound. Only a continuous optimum has these two. */
  readonly duals?: Float64Array;
  readonly reducedCosts?: Float64Array;
}

/** No feasible point beats `bound`, which is infinite until something is proved. */
export type LinearResult =
  | { readonly status: "optimal"; readonly bound: number; readonly solution: LinearSolution }
  | { readonly status: "stopped"; readonly bound: number; readonly solution?: LinearSolution }
  | { readonly status: "infeasible" }
  | { readonly status: "unbounded" };

export interface LinearProgress {
  readonly bound: number;
  /** Present when the search has just found a better point. */
  readonly incumbent?: LinearPoint;
}

export interface LinearOptions {
  readonly seconds?: number;
  /** HiGHS holds the thread while it runs, so this is heeded only if it is aborted beforehand or from `onProgress`. */
  readonly signal?: { readonly aborted: boolean };
  /** Called during an integer search, for each better point and as the bound moves. It may be silent for long. */
  readonly onProgress?: (progress: LinearProgress) => void;
  /** A feasible point for an integer search to start from. */
  readonly start?: Float64Array;
  /** Options of HiGHS itself, by their own names. */
  readonly tuning?: Readonly<Record<string, boolean | number | string>>;
}

const PROGRESS_MILLISECONDS = 200;
const MENDING_MILLISECONDS = 500;
/** Two totals agree if they differ by less than this share of their terms. */
const AGREEMENT = 1e-8;
/** The modest M is tried only where the model's own is this many times as large, and grows by as much if it is too small. */
const LOOSE = 1e3;

/** By default a row may be off by a millionth, and a switch of a millionth counts as shut. */
export const STRICT = { mip_feasibility_tolerance: 1e-9, primal_feasibility_tolerance: 1e-9 };

/** Rejects with a SolverError if HiGHS does not load, runs out of memory or fails. */
export async function solveLinear(model: LinearModel, options: LinearOptions = {}): Promise<LinearResult> {
  if (hasCrossedBounds(model)) return { status: "infeasible" };
  if (model.costs.length === 0) return withoutVariables(model);
  const search = new Search(model, options);
  const result = await (model.integer.includes(1) ? search.integer() : search.continuous());
  if (search.failure) throw search.failure.error;
  return result;
}

class Search {
  /** An error from the caller's listener, which is held until HiGHS has returned. */
  failure?: { readonly error: unknown };
  private best?: LinearPoint;
  private lastTime = 0;
  private lastBound = NaN;
  private readonly limits: RunOptions;
  /** Times this, a smaller objective is better. */
  private readonly sign: number;

  constructor(
    private readonly model: LinearModel,
    private readonly options: LinearOptions,
  ) {
    this.sign = model.sense === "min" ? 1 : -1;
    this.limits = {
      deadline: Date.now() + 1000 * (options.seconds ?? Infinity),
      wantsStop: () => this.failure !== undefined || options.signal?.aborted === true,
    };
  }

  async continuous(): Promise<LinearResult> {
    const { model, limits, options } = this;
    const { status, values, duals, reducedCosts } = await runHighs(model, { ...limits, tuning: options.tuning });
    if (status === "infeasible" || status === "unbounded") return { status };
    const solution = values && { ...this.solutionOf(pointOf(model, values)), ...(duals && { duals, reducedCosts }) };
    return status === "optimal" && solution
      ? { status, bound: solution.objective, solution }
      : { status: "stopped", bound: noBound(model), solution };
  }

  async integer(): Promise<LinearResult> {
    const { start } = this.options;
    const { status, bound } = await this.branch(await this.withoutBigM(), this.best?.values ?? start);
    const solution = this.best && this.solutionOf(this.best);
    if (status === "optimal" && solution) return { status, bound: solution.objective, solution };
    if (status === "unbounded" || (status !== "stopped" && !solution)) {
      return { status: status === "unbounded" ? status : "infeasible" };
    }
    // A verdict of infeasible that our own point contradicts proves nothing.
    return { status: "stopped", bound: status === "stopped" ? bound : noBound(this.model), solution };
  }

  private async withoutBigM(): Promise<LinearModel> {
    const model = tightened(this.model, switchedRows(this.model));
    const rows = switchedRows(model);
    if (rows.length === 0) return model;
    const amounts = amountsOf(model, (variable) => !model.integer[variable] || model.upper[variable] > 1);
    let modest = (amounts[amounts.length >> 2] ?? 1) * (amounts.length + 1);
    const isLoose = (): boolean => rows.some(({ bigM, least }) => bigM > LOOSE * modest * least);
    if (!isLoose()) return model;
    if (this.options.start) this.offer(this.options.start);
    for (; !this.best && isLoose(); modest *= LOOSE) {
      const restricted = withBigM(model, rows, ({ least }) => modest * least);
      const { status, values } = await runHighs(restricted, { ...this.limits, tuning: { mip_rel_gap: 0.1 } });
      if (values) await this.settle(restricted, values);
      if (status === "stopped" || status === "unbounded") break;
    }
    if (!this.best) return model;
    this.report(noBound(model), this.best);
    return tightened(model, rows, this.best.objective);
  }

  /** Searches one part of the model. `proven` is the bound on the whole, if this is not the whole. */
  private async branch(part: LinearModel, start?: Float64Array, proven?: number, strict = false): Promise<Run> {
    const report = (bound: number, values?: Float64Array): void =>
      this.report(proven ?? bound, values && this.offer(values));
    const tuning = { ...this.options.tuning, ...(strict && STRICT) };
    const run = await runHighs(part, { ...this.limits, start, tuning, report });
    const { values } = run;
    if (!values) return run;
    const isSound = await this.settle(part, values);
    if (isSound || run.status === "stopped" || this.matches(objectiveOf(part, values))) return run;
    const variable = leakiest(part, values);
    // Where no switch leaked, HiGHS gained from the tolerance on its rows.
    if (variable < 0 && !strict) return this.branch(part, this.best?.values, proven, true);
    if (variable < 0) {
      throw new SolverError(
        "failed",
        "HiGHS found no plan that keeps every limit. Look for numbers of very different sizes.",
      );
    }
    const whole = Math.round(values[variable]);
    for (const [least, most] of [
      [whole, whole],
      [whole + 1, part.upper[variable]],
      [part.lower[variable], whole - 1],
    ]) {
      if (least > most) continue;
      const lower = part.lower.slice().fill(least, variable, variable + 1);
      const upper = part.upper.slice().fill(most, variable, variable + 1);
      const { status } = await this.branch({ ...part, lower, upper }, undefined, proven ?? run.bound);
      if (status === "stopped" || status === "unbounded") return { ...run, status };
    }
    return run;
  }

  /** Keeps the best whole point that has these integers. Returns whether that is the point itself, rounded. */
  private async settle(part: LinearModel, values: Float64Array): Promise<boolean> {
    const rounded = pointOf(part, values);
    if (isFeasible(this.model, rounded.values, 0)) {
      this.offer(values);
      return true;
    }
    const fixed = (bounds: Float64Array): Float64Array =>
      bounds.map((bound, variable) => (part.integer[variable] ? rounded.values[variable] : bound));
    const rest = { ...part, lower: fixed(part.lower), upper: fixed(part.upper), integer: part.integer.map(() => 0) };
    // A search that was stopped must still be able to mend its last point.
    const deadline = Math.max(this.limits.deadline, Date.now() + MENDING_MILLISECONDS);
    const mended = await runHighs(rest, { deadline, wantsStop: () => false });
    this.offer(mended.values ?? values, Infinity);
    return false;
  }

  /** Whether the best point so far is as good as `objective` but for rounding. */
  private matches(objective: number): boolean {
    const { best, model, sign } = this;
    if (!best) return false;
    const size = model.costs.reduce((sum, cost, variable) => sum + Math.abs(cost * best.values[variable]), 0);
    return sign * (best.objective - objective) <= AGREEMENT * size;
  }

  /** Returns the rounded point if it is feasible and the best so far. */
  private offer(values: Float64Array, rounding = 0): LinearPoint | undefined {
    const point = pointOf(this.model, values);
    if (this.best && this.sign * (point.objective - this.best.objective) > 0) return undefined;
    return isFeasible(this.model, point.values, rounding) ? (this.best = point) : undefined;
  }

  private report(bound: number, incumbent?: LinearPoint): void {
    if (!incumbent && (bound === this.lastBound || Date.now() < this.lastTime + PROGRESS_MILLISECONDS)) return;
    this.lastTime = Date.now();
    this.lastBound = bound;
    try {
      this.options.onProgress?.({ bound, incumbent });
    } catch (error) {
      this.failure ??= { error };
    }
  }

  private solutionOf(point: LinearPoint): LinearSolution {
    return { ...point, activities: activitiesOf(this.model, point.values) };
  }
}

function pointOf(model: LinearModel, found: Float64Array): LinearPoint {
  // Adding 0 turns -0 into 0.
  const values = found.map((value, variable) => (model.integer[variable] ? Math.round(value) : value) + 0);
  return { objective: objectiveOf(model, values), values };
}

/** `rounding` is as the gate takes it: 0 for its strictest test, and Infinity for its loosest. */
function isFeasible(model: LinearModel, values: Float64Array, rounding: number): boolean {
  const sizes = sizesOf(model, values);
  return (
    values.every((value, at) => keeps(model.lower[at], value, model.upper[at], Math.abs(value), rounding)) &&
    activitiesOf(model, values).every((sum, row) =>
      keeps(model.rowLower[row], sum, model.rowUpper[row], sizes[row], rounding),
    )
  );
}

/** The integer variable whose rounding moves a row most, or -1 if all are whole or fixed. */
function leakiest({ entryVariable, entryValue, integer, lower, upper }: LinearModel, values: Float64Array): number {
  let found = -1;
  let most = 0;
  entryVariable.forEach((variable, entry) => {
    const leak = Math.abs(entryValue[entry] * (values[variable] - Math.round(values[variable])));
    if (!integer[variable] || lower[variable] === upper[variable] || leak <= most) return;
    found = variable;
    most = leak;
  });
  return found;
}

function hasCrossedBounds({ lower, upper, rowLower, rowUpper }: LinearModel): boolean {
  return lower.some((least, at) => least > upper[at]) || rowLower.some((least, at) => least > rowUpper[at]);
}

/** HiGHS calls such a model empty, and does not look at its rows. */
function withoutVariables(model: LinearModel): LinearResult {
  if (model.rowLower.some((least, row) => least > 0 || model.rowUpper[row] < 0)) return { status: "infeasible" };
  const values = new Float64Array();
  const solution = { objective: model.constant, values, activities: activitiesOf(model, values) };
  return { status: "optimal", bound: model.constant, solution };
}
