/** Runs every starting method on one problem, and measures each against the proven optimum. */

import { runMethod } from "../methods/tableau/run";
import { DEFAULT_METHODS, type StartingMethodId } from "../methods/registry";
import type { BasicSolution, Model } from "../model";
import type { Problem } from "../problem";
import { gapOf } from "./gap";
import { hashWith } from "./hash";
import { Basis } from "./modi/basis";
import { runModi } from "./modi/modi";
import { finiteTotal, modelWithoutLimits, offClosedRoutes, readyForModi, yardstickFor } from "./start";

export interface ComparisonRow {
  readonly method: StartingMethodId;
  readonly total: number;
  /** How far the total is from the optimum, in money. Never negative. */
  readonly gapAmount: number;
  /** The gap as a fraction of the optimum's size. It is `Infinity` when the optimum is 0 and the total is not. */
  readonly gap: number;
  /** How many MODI pivots lead from the method's plan, after any repair, to the optimum. */
  readonly pivots: number;
  /** The time of the method and its repair, without MODI. */
  readonly milliseconds: number;
  /** Whether the method shipped on a closed route, and had to be pivoted off it. */
  readonly repaired: boolean;
}

export interface Comparison {
  readonly optimum: number;
  /** Best first: by total, then by pivots, then in the order of the registry. */
  readonly rows: readonly ComparisonRow[];
}

/** @throws ProblemError as `solve` does, and "invalid" for a problem with route limits. */
export function compare(problem: Problem): Comparison {
  return [...comparisons(problem)][DEFAULT_METHODS.length - 1];
}

/** Yields the comparison so far each time that a method finishes, so the last one has every row. */
export function* comparisons(problem: Problem): Generator<Comparison> {
  const { optimum, rows } = measureMethods(modelWithoutLimits(problem, "A comparison"));
  const finished: ComparisonRow[] = [];
  for (const row of rows) {
    finished.push(row);
    yield { optimum, rows: [...finished].sort((a, b) => a.gapAmount - b.gapAmount || a.pivots - b.pivots) };
  }
}

/** Returns the optimum, and the rows in the order of the registry. Each row is computed when it is asked for. */
export function measureMethods(model: Model): { optimum: number; rows: Iterable<ComparisonRow> } {
  const { optimum, pricing } = yardstickFor(model);
  // Methods often reach the same basis, and three always do on a balanced table, so the counts are kept by basis.
  const pivotsByCells = new Map<number, number>();
  function pivotsFrom(start: BasicSolution): number {
    const cells = start.cells.reduce((hash, cell) => hashWith(hash, cell, 1), 0);
    const pivots = pivotsByCells.get(cells) ?? runModi(new Basis(model, readyForModi(model, start)), pricing);
    pivotsByCells.set(cells, pivots);
    return pivots;
  }
  function* rows(): Generator<ComparisonRow> {
    for (const method of DEFAULT_METHODS) {
      const began = performance.now();
      const picked = runMethod(model, method);
      const start = offClosedRoutes(model, picked);
      const milliseconds = performance.now() - began;
      const total = finiteTotal(model, start);
      const repaired = start !== picked;
      const { amount: gapAmount, fraction: gap } = gapOf(total, optimum);
      yield { method: method.id, total, gapAmount, gap, pivots: pivotsFrom(start), milliseconds, repaired };
    }
  }
  return { optimum, rows: rows() };
}
