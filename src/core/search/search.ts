/** What every search shares: the best plan so far, the proven bound, the clock and the listener. It minimises a loss. */

import { ProblemError, SolverError } from "../errors";
import { shown } from "../phrases";

/** An AbortSignal, stated so that the library's types need neither the DOM's nor Node's. */
export interface Signal {
  readonly aborted: boolean;
  readonly reason?: unknown;
}

export class Clock {
  readonly signal?: Signal;
  private readonly deadline: number;

  /** @throws ProblemError "invalid" */
  constructor({ seconds, signal }: { readonly seconds?: number; readonly signal?: Signal }) {
    checkSeconds(seconds);
    this.signal = signal;
    this.deadline = Date.now() + 1000 * (seconds ?? Infinity);
  }

  get secondsLeft(): number {
    return this.signal?.aborted ? 0 : Math.max(0, this.deadline - Date.now()) / 1000;
  }
}

/** Two losses are the same if they differ by less than this fraction, which is rounding in their sums. */
const ROUNDING = 1e-11;
const PROGRESS_MILLISECONDS = 250;
const BUSY_MILLISECONDS = 50;

export abstract class BaseSearch<Plan> extends Clock {
  best?: Plan;
  /** The best plan's loss, and the sum of the sizes of its terms. */
  loss = Infinity;
  magnitude = 0;
  /** No plan has a smaller loss. It is Infinity once it is proved that there is no plan. */
  bound = -Infinity;

  private reported = 0;
  private rested = Date.now();

  /** A part of the search whose bound reaches this holds no better plan. */
  get cutoff(): number {
    return this.loss - ROUNDING * this.magnitude;
  }

  get isProved(): boolean {
    return this.bound >= this.cutoff;
  }

  get isOver(): boolean {
    return this.isProved || this.secondsLeft === 0;
  }

  raiseBound(bound: number): void {
    if (!(bound > this.bound)) return;
    this.bound = bound;
    if (Date.now() >= this.reported + PROGRESS_MILLISECONDS) this.report();
  }

  /** Lets timers run now and then, since nothing else could abort the signal. */
  async rest(): Promise<void> {
    if (!this.signal || Date.now() < this.rested + BUSY_MILLISECONDS) return;
    await new Promise((resolve) => setTimeout(resolve));
    this.rested = Date.now();
  }

  /** What to throw when the search has ended with no plan, and with no proof that there is none. */
  failure(): unknown {
    if (this.signal?.aborted) return this.signal.reason;
    return this.secondsLeft === 0
      ? new SolverError("stopped", "The time ran out before any plan was found. Allow more time, or relax the rules.")
      : new SolverError(
          "failed",
          "HiGHS found no plan that keeps every limit exactly. Round the quantities, and retry.",
        );
  }

  protected keep(plan: Plan, loss: number, magnitude: number): void {
    this.best = plan;
    this.loss = loss;
    this.magnitude = magnitude;
    this.report();
  }

  /** Tells the listener of the best plan and the bound. */
  protected abstract tell(best: Plan): void;

  private report(): void {
    if (this.best) this.tell(this.best);
    this.reported = Date.now();
  }
}

/** @throws ProblemError "invalid" */
export function checkSeconds(seconds: unknown): void {
  if (seconds == null || (typeof seconds === "number" && seconds >= 0)) return;
  throw new ProblemError("invalid", `The time limit is ${shown(seconds)}. Give a number of seconds, zero or more.`);
}
