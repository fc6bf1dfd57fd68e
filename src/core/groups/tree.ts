/**
 * Branch and bound over the switches of a large problem, best bound first. HiGHS would spend the whole time limit on the
 * first relaxation, while the first-order bounds of relaxation.ts take a fraction of a second from the parent's estimate.
 */

import type { Estimate } from "../linear/first-order";
import type { Formulation } from "./formulation";
import { copyOf, type Ranges, Switches } from "./ranges";
import { Relaxation } from "./relaxation";
import type { GroupedSearch } from "./search";
import { roundTrips } from "./trips";

interface Node {
  readonly ranges: Ranges;
  readonly estimate: Estimate;
  readonly bound: number;
  /** The switch to branch on. */
  readonly decision: number;
}

/** The steps of the first-order method between looks at the clock, and how many such turns each use gets. */
const STEPS = 50;
const TURNS = { root: 10, node: 3, dive: 2 };
/** A value this near to 0 or 1 counts as decided. */
const DECIDED = 0.05;
/** Each round of a dive switches on this share of the undecided switches. */
const DIVE_SHARE = 0.15;
/** The open nodes keep their own estimates up to this many numbers in all. Later ones share their parent's. */
const MOST_KEPT = 2e7;

export class Tree {
  private readonly switches: Switches;
  private readonly relaxation: Relaxation;
  private readonly open: Node[] = [];
  /** The loss of the best flows for each setting of the switches that was tried, with trips paid by the part load. */
  private readonly tried = new Map<string, number>();
  private bestTried = Infinity;
  /** The least bound of the settings that are not searched further, though their trips are not proved. */
  private floor = Infinity;

  constructor(
    private readonly search: GroupedSearch,
    formulation: Formulation,
  ) {
    this.switches = new Switches(search.problem);
    this.relaxation = new Relaxation(search.problem, formulation);
  }

  /** Bounds the whole problem, and dives for a good plan. */
  async start(ranges: Ranges, values?: Float64Array): Promise<void> {
    await this.visit(ranges, this.relaxation.startAt(values), this.search.bound, TURNS.root);
    this.raiseBound();
    if (this.open.length > 0) await this.dive(this.open[0]);
  }

  async branch(): Promise<void> {
    const { search, open } = this;
    while (open.length > 0 && !search.isOver) {
      const { ranges, estimate, bound, decision } = open.sort((a, b) => b.bound - a.bound).pop()!;
      for (const value of [1, 0]) {
        const child = copyOf(ranges);
        if (bound < search.cutoff && this.switches.set(child, decision, value))
          await this.visit(child, estimate, bound, TURNS.node);
      }
      this.raiseBound();
    }
  }

  private raiseBound(): void {
    const { search } = this;
    const bound = this.open.reduce((least, node) => Math.min(least, node.bound), Math.min(this.floor, search.loss));
    // A plan that the gate refused must not pass for the proof that there is none.
    if (bound < Infinity || !search.refusal) search.raiseBound(bound);
  }

  private async visit(ranges: Ranges, start: Estimate, inherited: number, turns: number): Promise<void> {
    const { search, switches, relaxation } = this;
    let bound = inherited;
    if (switches.freeIn(ranges).length > 0) {
      const estimate = await this.improve(start, ranges, turns);
      const relaxed = relaxation.boundAt(estimate, ranges);
      bound = Math.max(bound, relaxed.bound);
      if (bound >= search.cutoff) return;
      if (turns === TURNS.root) search.raiseBound(bound);
      const values = relaxation.choiceOf(estimate);
      await this.trySwitches(switches.rounded(ranges, values, 0.5));
      for (const decision of switches.freeIn(ranges)) {
        const reduced = relaxed.reducedCosts[decision];
        if (relaxed.bound + Math.abs(reduced) >= search.cutoff && !switches.set(ranges, decision, Number(reduced < 0)))
          return;
      }
      const doubt = (decision: number): number =>
        (Math.min(values[decision], 1 - values[decision]) + 1e-3) *
        (1 + Math.abs(search.problem.decisions[decision].cost));
      const [decision] = switches.freeIn(ranges).sort((a, b) => doubt(b) - doubt(a));
      if (decision !== undefined) {
        const hasRoom = this.open.length * (estimate.values.length + estimate.duals.length) < MOST_KEPT;
        this.open.push({ ranges, estimate: hasRoom ? estimate : start, bound, decision });
        return;
      }
    }
    this.floor = Math.min(this.floor, Math.max(bound, await this.trySwitches(ranges)));
  }

  /** Switches on what the relaxation likes best, a few at a time, and lets the rest of it adjust. */
  private async dive({ ranges: given, estimate: start }: Node): Promise<void> {
    const { switches, relaxation } = this;
    const ranges = copyOf(given);
    let estimate = start;
    while (!this.search.isOver) {
      const values = relaxation.choiceOf(estimate);
      const liked = switches
        .freeIn(ranges)
        .filter((decision) => values[decision] > DECIDED)
        .sort((a, b) => values[b] - values[a]);
      const undecided = liked.filter((decision) => values[decision] < 1 - DECIDED).length;
      if (undecided === 0) break;
      const chosen = liked.slice(0, liked.length - undecided + Math.ceil(DIVE_SHARE * undecided));
      if (!chosen.every((decision) => switches.set(ranges, decision, 1))) return;
      estimate = await this.improve(estimate, ranges, TURNS.dive);
    }
    await this.trySwitches(switches.rounded(ranges, relaxation.choiceOf(estimate), 0.5));
  }

  private async improve(start: Estimate, ranges: Ranges, turns: number): Promise<Estimate> {
    let estimate = start;
    for (let turn = 0; turn < turns && !this.search.isOver; turn++) {
      estimate = this.relaxation.improve(estimate, ranges, STEPS);
      await this.search.rest();
    }
    return estimate;
  }

  /** Offers the plans of one setting of the switches, and returns a bound on their loss. */
  private async trySwitches(ranges: Ranges | undefined): Promise<number> {
    const { search, tried } = this;
    if (!ranges || search.isOver) return -Infinity;
    const key = ranges.most.join("");
    if (tried.has(key)) return tried.get(key)!;
    const solved = await search.tryRanges(ranges);
    const loss = solved?.loss ?? (search.secondsLeft > 0 ? Infinity : -Infinity);
    tried.set(key, loss);
    if (solved && loss < this.bestTried) {
      this.bestTried = loss;
      await roundTrips(search, ranges, solved);
    }
    return loss;
  }
}
