/** The search of a grouped network: its best plan so far, and the ways to offer it another. */

import { ProblemError } from "../errors";
import { BaseSearch, type Signal } from "../search/search";
import { trimmed } from "./choice";
import { solveFlows } from "./flows";
import { type GroupedNetwork, type GroupedPlan, isWhole, lossOf, type Ranges } from "./problem";
import { relax } from "./restrict";

export interface GroupedOptions {
  readonly seconds?: number;
  readonly signal?: Signal;
  /** The last gate. It throws for a plan that breaks a rule of the problem as the user stated it. */
  readonly check: (plan: GroupedPlan) => void;
  readonly onProgress?: (search: GroupedSearch) => void;
}

/** The best flows within some ranges, and a bound on the loss of any plan within them. */
export interface Solved {
  readonly flows: Float64Array;
  readonly loss: number;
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

  /** Solves the flows for ranges in which every switch is set, and offers them with any part loads rounded up. */
  async tryRanges(ranges: Ranges): Promise<Solved | undefined> {
    const relaxed = relax(this.problem, ranges);
    const flows = relaxed ? await solveFlows(relaxed, this) : "infeasible";
    if (typeof flows === "string") return undefined;
    if (isWhole(this.problem, flows)) this.offerSolved({ flows, choice: ranges.most });
    return { flows, loss: relaxed!.lossAt(flows) };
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
