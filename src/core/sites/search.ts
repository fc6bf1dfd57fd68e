/** What every way of searching shares: the best plan so far, the proven bound, the clock and the listener. */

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

/** An AbortSignal, stated so that the library's types need neither the DOM's nor Node's. */
export interface Signal {
  readonly aborted: boolean;
  readonly reason?: unknown;
}

export interface SearchOptions {
  /** How long the search may take. By default it runs until the optimum is proved. */
  readonly seconds?: number;
  /** Aborting it ends the search with the best plan so far. By default there is none. */
  readonly signal?: Signal;
  /** Called with each better plan, and now and then as the bound moves. */
  readonly onProgress?: (soFar: Design) => void;
}

/** Two losses are the same if they differ by less than this fraction, which is rounding in their sums. */
const ROUNDING = 1e-11;
const PROGRESS_MILLISECONDS = 250;
const BUSY_MILLISECONDS = 50;

export class Search {
  /** The stated problem with any huge optional demand trimmed. Everything here but `design` is in its terms. */
  readonly problem: SiteProblem;
  best?: SitePlan;
  /** The best plan's loss, and the sum of the sizes of its terms. */
  loss = Infinity;
  magnitude = 0;
  /** No plan has a smaller loss. It is Infinity once it is proved that there is no plan. */
  bound = -Infinity;

  private readonly deadline: number;
  private reported = 0;
  private rested = Date.now();

  constructor(
    private readonly stated: SiteProblem,
    readonly options: SearchOptions,
  ) {
    this.problem = { ...stated, network: { ...stated.network, demand: stated.limits.demand } };
    this.deadline = Date.now() + 1000 * (options.seconds ?? Infinity);
  }

  /** A part of the search whose bound reaches this holds no better plan. */
  get cutoff(): number {
    return this.loss - ROUNDING * this.magnitude;
  }

  get secondsLeft(): number {
    return this.options.signal?.aborted ? 0 : Math.max(0, this.deadline - Date.now()) / 1000;
  }

  get isOver(): boolean {
    return this.bound >= this.cutoff || this.secondsLeft === 0;
  }

  get design(): Design | undefined {
    if (!this.best) return undefined;
    const { network, sign } = this.problem;
    const plan = untrimPlan(this.stated.network, network, this.best);
    if (this.bound >= this.cutoff) return { ...plan, status: "optimal", bound: plan.total };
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
    this.magnitude = checkSitePlan(problem, plan);
    this.best = plan;
    this.loss = problem.sign * plan.total;
    this.report();
  }

  raiseBound(bound: number): void {
    if (!(bound > this.bound)) return;
    this.bound = bound;
    if (Date.now() >= this.reported + PROGRESS_MILLISECONDS) this.report();
  }

  /** Lets timers run now and then, since nothing else could abort the signal. */
  async rest(): Promise<void> {
    if (!this.options.signal || Date.now() < this.rested + BUSY_MILLISECONDS) return;
    await new Promise((resolve) => setTimeout(resolve));
    this.rested = Date.now();
  }

  report(): void {
    const { design } = this;
    if (design) this.options.onProgress?.(design);
    this.reported = Date.now();
  }
}
