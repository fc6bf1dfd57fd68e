/** The search for sites in a network: its best plan so far, and the ways to offer it another. */

import { BaseSearch, type Signal } from "../search/search";
import { untrimPlan, untrimTotal } from "../sparse/most-flow";
import type { IndexedPlan } from "../sparse/network";
import { checkSitePlan } from "./check";
import { cheapestSites, feedersOf, flowsFor, loadsOf, withFixedCosts, type Choice, type SitePlan } from "./plan";
import type { SiteProblem } from "./problem";

/** A plan that keeps every limit. No plan has a better total than `bound`, which is the total itself when optimal. */
export interface Design extends SitePlan {
  readonly status: "optimal" | "stopped";
  readonly bound: number;
}

export type { Signal };

export interface SearchOptions {
  /** How long the search may take. By default it runs until the optimum is proved. */
  readonly seconds?: number;
  /** Aborting it ends the search with the best plan so far. By default there is none. */
  readonly signal?: Signal;
  /** Called with each better plan, and now and then as the bound moves. */
  readonly onProgress?: (soFar: Design) => void;
}

export class Search extends BaseSearch<SitePlan> {
  /** The stated problem with any huge optional demand trimmed. Everything here but `design` is in its terms. */
  readonly problem: SiteProblem;

  constructor(
    private readonly stated: SiteProblem,
    private readonly options: SearchOptions,
  ) {
    super(options);
    this.problem = { ...stated, network: { ...stated.network, demand: stated.limits.demand } };
  }

  get design(): Design | undefined {
    if (!this.best) return undefined;
    const { network, sign } = this.problem;
    const plan = untrimPlan(this.stated.network, network, this.best);
    if (this.isProved) return { ...plan, status: "optimal", bound: plan.total };
    return { ...plan, status: "stopped", bound: untrimTotal(this.stated.network, network, sign * this.bound + 0) };
  }

  /** Solves the flows for a choice and offers them. */
  tryChoice(choice: Choice): IndexedPlan | null {
    const flows = flowsFor(this.problem.network, choice);
    const before = this.best;
    if (flows) this.offer(flows);
    // To make up the count, an idle site may have been swapped for a cheaper one, which the flows could use.
    const open = this.best === before ? undefined : this.best?.open;
    if (open?.some((isOpen, place) => isOpen > choice.open[place])) this.tryChoice({ ...choice, open });
    return flows;
  }

  /** Keeps the flows, with the cheapest sites that allow them, if they obey the rules and beat the best plan. */
  offer(flows: IndexedPlan): void {
    const { problem } = this;
    const open = cheapestSites(problem, loadsOf(problem.network, flows.flows));
    if (!open) return;
    const plan = withFixedCosts(problem, flows, open);
    if (problem.sign * plan.total >= this.cutoff) return;
    if (problem.singleSource && feedersOf(problem.network, flows.flows).split.length > 0) return;
    this.keep(plan, problem.sign * plan.total, checkSitePlan(problem, plan));
  }

  protected tell(): void {
    this.options.onProgress?.(this.design!);
  }
}
