/** Measures methods on one table against its proven optimum. A comparison, a benchmark and a study all do so here. */

import { optimalBasis } from "../dense/basis";
import { optimalFlows } from "../dense/optimum";
import { ProblemError } from "../errors";
import { Unfinished } from "../methods/method";
import { methodArgument, type MethodId } from "../methods/names";
import { DEFAULT_METHODS, findMethod, type Method, STARTING_METHODS } from "../methods/registry";
import { runMethod } from "../methods/tableau/run";
import type { BasicSolution, Model } from "../model";
import { gapOf } from "./gap";
import { hashWith } from "./hash";
import { Basis } from "./modi/basis";
import { runModi } from "./modi/modi";
import { Pricing } from "./modi/pricing";
import type { PivotHelper } from "./pivot-job";
import { finiteTotal, offClosedRoutes, readyForModi } from "./start";

export type MethodList = readonly (string | Method)[] | "all";

export interface Measure {
  /** The method's id, which is "recipe" for a method of the user's own. */
  readonly method: MethodId;
  readonly name: string;
  /** The one-line text of a user's own method. */
  readonly recipe?: string;
  readonly total: number;
  /** How far the total is from the optimum, in money. Never negative. */
  readonly gapAmount: number;
  /** The gap as a fraction of the optimum's size. It is `Infinity` when the optimum is 0 and the total is not. */
  readonly gap: number;
  /** The time of the method and its repair, without MODI. */
  readonly milliseconds: number;
  /** Whether the method shipped on a closed route, and had to be pivoted off it. */
  readonly repaired: boolean;
}

export interface Run {
  readonly measure: Measure;
  /** The plan that MODI starts from. The optimum has none. */
  readonly start?: BasicSolution;
}

export interface Unmeasured {
  readonly name: string;
  readonly reason: string;
}

const MOST_METHODS = 200;

/**
 * The methods of a list. A recipe whose name another method has too gets a number, so that no two rows read alike.
 * @throws ProblemError "invalid"
 */
export function methodsOf(list: MethodList = DEFAULT_METHODS): Method[] {
  if (list === "all") return [...STARTING_METHODS];
  if (!Array.isArray(list) || list.length === 0 || list.length > MOST_METHODS) {
    throw new ProblemError("invalid", `Give a list of 1 to ${MOST_METHODS} methods, or "all".`);
  }
  const methods = Array.from(list, findMethod);
  const owners = new Map(methods.flatMap(({ id, name }): [string, string][] => (id === "recipe" ? [] : [[name, id]])));
  return methods.map((method) => {
    const own = methodArgument(method);
    let { name } = method;
    for (let copy = 2; (owners.get(name) ?? own) !== own; copy++) name = `${method.name} ${copy}`;
    owners.set(name, own);
    return name === method.name ? method : { ...method, name };
  });
}

export class Race {
  readonly optimum: number;
  private readonly duals?: readonly [Float64Array, Float64Array];
  private readonly best: BasicSolution;
  private readonly milliseconds: number;
  private pricing?: Pricing;
  private shared?: (key: number) => number | undefined;
  /** Methods often reach the same basis, and three always do on a balanced table, so the counts are kept by basis. */
  private readonly pivotsByCells = new Map<number, number>();

  /** The model must have no limits. Without `withPivots`, none may be counted. */
  constructor(
    private readonly model: Model,
    withPivots: boolean,
  ) {
    const began = performance.now();
    const basis = withPivots ? optimalBasis(model) : undefined;
    this.best = basis?.flows ?? optimalFlows(model);
    this.milliseconds = performance.now() - began;
    this.duals = basis && [basis.rowDuals, basis.columnDuals];
    this.optimum = finiteTotal(model, this.best);
  }

  run(method: Method): Run | Unmeasured {
    const { model } = this;
    if (method.id === "optimal") {
      return { measure: this.measure(method, this.best, this.milliseconds, false) };
    }
    try {
      const began = performance.now();
      const picked = runMethod(model, method);
      const start = offClosedRoutes(model, picked);
      const measure = this.measure(method, start, performance.now() - began, start !== picked);
      return { measure, start };
    } catch (error) {
      if (error instanceof Unfinished) return { name: method.name, reason: error.message };
      throw error;
    }
  }

  private measure({ id, name, recipe }: Method, plan: BasicSolution, milliseconds: number, repaired: boolean): Measure {
    const total = finiteTotal(this.model, plan);
    const { amount: gapAmount, fraction: gap } = gapOf(total, this.optimum);
    return { method: id, name, ...(recipe && { recipe }), total, gapAmount, gap, milliseconds, repaired };
  }

  /** Lets a helper count some of these runs' pivots. They should then be asked for in this order. */
  share(runs: readonly Run[], helper: PivotHelper): void {
    const { model } = this;
    const distinct = new Map(runs.flatMap(({ start }) => (start ? [[keyOf(start), start] as const] : [])));
    const starts = Array.from(distinct.values(), (start) => readyForModi(model, start));
    const countFrom = helper({ model, duals: this.duals!, starts });
    const keys = [...distinct.keys()];
    this.shared = (key) => countFrom(keys.indexOf(key));
  }

  pivotsOf({ start }: Run): number {
    if (!start) return 0;
    const { model, pivotsByCells } = this;
    const pricing = (this.pricing ??= new Pricing(model, ...this.duals!));
    const key = keyOf(start);
    const pivots =
      pivotsByCells.get(key) ?? this.shared?.(key) ?? runModi(new Basis(model, readyForModi(model, start)), pricing);
    pivotsByCells.set(key, pivots);
    return pivots;
  }
}

const keyOf = ({ cells }: BasicSolution): number => cells.reduce((hash, cell) => hashWith(hash, cell, 1), 0);
