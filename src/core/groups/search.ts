/** The search of a grouped network: its best plan so far, and the ways to offer it another. */

import { ProblemError } from "../errors";
import { BaseSearch } from "../search/search";
import type { Signal } from "../sites/search";
import { trimmed } from "./choice";
import { solveFlows } from "./flows";
import { type GroupedNetwork, type GroupedPlan, lossOf } from "./problem";
import { restrict } from "./restrict";

export interface GroupedOptions {
  readonly seconds?: number;
  readonly signal?: Signal;
  /** The last gate. It throws for a plan that breaks a rule of the problem as the user stated it. */
  readonly check: (plan: GroupedPlan) => void;
  readonly onProgress?: (search: GroupedSearch) => void;
}

export class GroupedSearch extends BaseSearch<GroupedPlan> {
  /** Why the last plan that should have passed the gate did not. */
  refusal?: unknown;

  constructor(
    readonly problem: GroupedNetwork,
    private readonly options: GroupedOptions,
  ) {
    super(options);
  }

  /** Keeps a plan, without the decisions that it does not need, if it beats the best and passes the gate. */
  offer(given: GroupedPlan): void {
    this.consider(given, false);
  }

  /** Offers a plan that a solver has called feasible. It also replaces one that is only as good, which may have crumbs. */
  offerSolved(given: GroupedPlan): void {
    this.consider(given, true);
  }

  /** Solves the flows for a choice, and offers them. */
  async tryChoice(choice: Float64Array): Promise<GroupedPlan | undefined> {
    const fixed = restrict(this.problem, choice, choice);
    const flows = fixed ? await solveFlows(fixed, this) : "infeasible";
    if (typeof flows === "string") return undefined;
    this.offerSolved({ flows, choice });
    return { flows, choice };
  }

  override failure(): unknown {
    return (this.secondsLeft > 0 && this.refusal) || super.failure();
  }

  protected tell(): void {
    this.options.onProgress?.(this);
  }

  private consider(given: GroupedPlan, isSolved: boolean): void {
    const plan = trimmed(this.problem, given);
    const { loss, magnitude } = lossOf(this.problem, plan);
    if (loss >= this.cutoff && !(isSolved && loss <= 2 * this.loss - this.cutoff)) return;
    try {
      this.options.check(plan);
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      if (isSolved) this.refusal = error;
      return;
    }
    this.keep(plan, loss, magnitude);
  }
}
