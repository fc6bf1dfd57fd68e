/** The one place where a table is solved for the pane, the formulas and the command. */
import { gapOf } from "../../core/compare/gap";
import { ProblemError } from "../../core/errors";
import { labelOf, methodArgument } from "../../core/methods/names";
import type { Method } from "../../core/methods/registry";
import { buildModel, type Model } from "../../core/model";
import type { Plan } from "../../core/problem";
import { methodFor, shipMost, solveModel, type Solution } from "../../core/solve";
import type { Outcome } from "../../report/plan/outcome";
import type { LabelledProblem } from "../../input/labelled";
import { withPlaceNames } from "../blame";

/** A problem, and whatever has been worked out for it so far. Nothing is worked out until it is asked for. */
export class CachedProblem {
  private readonly results = new Map<string, { value: unknown } | { error: unknown }>();

  constructor(readonly table: LabelledProblem) {}

  /**
   * Runs `work` the first time that `key` is asked for. A ProblemError is worded in the table's own names, and is
   * remembered too, since it would recur.
   */
  memoise<T>(key: string, work: () => T): T {
    let result = this.results.get(key);
    try {
      result ??= { value: withPlaceNames(this.table, work) };
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      result = { error };
    }
    this.results.set(key, result);
    if ("error" in result) throw result.error;
    return result.value as T;
  }

  model(): Model {
    return this.memoise("model", () => buildModel(this.table.problem));
  }

  /** The plan of a method. The default is LD-VAM, or the optimum where routes have limits. */
  solution(wanted?: string | Method): Solution {
    const model = this.model();
    const method = methodFor(model, wanted);
    return this.memoise(`plan ${methodArgument(method)}`, () => solveModel(model, method));
  }

  /** The plan of a method beside the proven optimum. */
  outcome(wanted?: string | Method): Outcome {
    const method = methodFor(this.model(), wanted);
    const plan = this.solution(method);
    const optimum = this.solution("optimal");
    return {
      objective: this.table.problem.objective ?? "min",
      method: labelOf(method),
      plan,
      optimum,
      gap: gapOf(plan.total, optimum.total),
    };
  }

  /** The optimum or, where no full plan exists, the partial one. */
  optimumOrPartialPlan(): Plan {
    try {
      return this.solution("optimal");
    } catch (error) {
      if (error instanceof ProblemError && error.code === "infeasible") return this.partialPlan();
      throw error;
    }
  }

  /** The best of the plans that ship as much as possible. */
  partialPlan(): Plan {
    return this.memoise("partial plan", () => shipMost(this.table.problem));
  }
}
