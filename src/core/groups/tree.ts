/**
 * Branch and bound over the switches of a large problem, best bound first. HiGHS would spend the whole time limit on the
 * first relaxation, while the first-order bounds of relaxation.ts take a fraction of a second from the parent's estimate.
 * The tree sets only the major switches, such as sites or carriers, and leaves the rest to HiGHS.
 */

import type { Estimate } from "../linear/first-order";
import { solveLinear } from "../linear/solve";
import { Clock } from "../search/search";
import type { Formulation } from "./formulation";
import { interchange } from "./interchange";
import type { Ranges } from "./problem";
import { copyOf, rangesOf, Switches } from "./ranges";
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
/** Past this gap, the relaxation is too weak to be the only guide to a plan. */
const WIDE_GAP = 0.05;
/** The open nodes keep their own estimates up to this many numbers in all. Later ones share their parent's. */
const MOST_KEPT = 2e7;

/** A major switch costs something, or has far more arcs than most. The tree branches on those, unless they are too many. */
const MOST_MAJOR = 150;
const FAR_MORE = 10;
/** Ties can stall the tree, so HiGHS takes over after a turn, unless there are so many arcs that it would do no better. */
const LONGEST_TURN_SECONDS = 20;
const TOO_MANY_FOR_HIGHS = 15_000;
/** HiGHS completes a setting of the major switches to within this gap, in at most this share of the time that is left. */
const COMPLETION = { gap: 2e-3, share: 0.4 };

export class Tree {
  private readonly switches: Switches;
  private readonly relaxation: Relaxation;
  private readonly major: readonly number[];
  private readonly isWorthBranching: boolean;
  private readonly open: Node[] = [];
  /** The loss of the best flows for each setting of the switches that was tried, with trips paid by the part load. */
  private readonly tried = new Map<string, number>();
  private bestTried = Infinity;
  /** The least bound of the settings that are not searched further, though their trips are not proved. */
  private floor = Infinity;

  constructor(
    private readonly search: GroupedSearch,
    private readonly formulation: Formulation,
  ) {
    this.switches = new Switches(search.problem);
    const { decisions } = search.problem;
    const free = this.switches.freeIn(rangesOf(search.problem));
    const median = Float64Array.from(free, (decision) => decisions[decision].arcs.length).sort()[free.length >> 1];
    const major = free.filter((at) => decisions[at].cost !== 0 || decisions[at].arcs.length > FAR_MORE * median);
    this.major = major.length > 0 ? major : free;
    this.isWorthBranching = major.length > 0 && major.length <= MOST_MAJOR;
    this.relaxation = new Relaxation(search.problem, formulation);
  }

  /** Bounds the whole problem, and looks for a good plan: by a dive, and then by local search if the gap is still wide. */
  async start(ranges: Ranges, values?: Float64Array): Promise<void> {
    const { search, switches } = this;
    await this.visit(ranges, this.relaxation.startAt(values), search.bound, TURNS.root);
    this.raiseBound();
    if (this.open.length === 0) return;
    await this.dive(this.open[0]);
    if (!search.best || !this.isWorthBranching || search.loss - search.bound <= WIDE_GAP * search.magnitude) return;
    const attempt = (setting: Ranges): Promise<number> => this.trySwitches(setting);
    await interchange(search, { switches, ranges, movable: this.freeMajors(ranges), attempt }, this.turnSeconds());
  }

  /** Without a plan nothing is ever pruned, so finding the first is left to HiGHS. */
  async branch(): Promise<void> {
    const { search, open } = this;
    if (!this.isWorthBranching || !search.best) return;
    const isHuge = search.problem.network.cost.length > TOO_MANY_FOR_HIGHS;
    const turn = new Clock({ seconds: isHuge ? Infinity : this.turnSeconds() });
    while (open.length > 0 && !search.isOver && turn.secondsLeft > 0) {
      const { ranges, estimate, bound, decision } = open.sort((a, b) => b.bound - a.bound).pop()!;
      for (const value of [1, 0]) {
        const child = copyOf(ranges);
        if (bound < search.cutoff && this.switches.set(child, decision, value))
          await this.visit(child, estimate, bound, TURNS.node);
      }
      this.raiseBound();
    }
  }

  private turnSeconds(): number {
    return Math.min(this.search.secondsLeft / 3, LONGEST_TURN_SECONDS);
  }

  private freeMajors({ least, most }: Ranges): number[] {
    return this.major.filter((decision) => least[decision] < most[decision]);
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
      const [decision] = this.freeMajors(ranges).sort((a, b) => doubt(b) - doubt(a));
      if (decision !== undefined) {
        const hasRoom = this.open.length * (estimate.values.length + estimate.duals.length) < MOST_KEPT;
        this.open.push({ ranges, estimate: hasRoom ? estimate : start, bound, decision });
        return;
      }
    }
    this.floor = Math.min(this.floor, Math.max(bound, await this.complete(ranges, bound)));
  }

  /** Switches on what the relaxation likes best, a few at a time, and lets the rest of it adjust. */
  private async dive({ ranges: given, estimate: start }: Node): Promise<void> {
    const { switches, relaxation } = this;
    const ranges = copyOf(given);
    let estimate = start;
    while (!this.search.isOver) {
      const values = relaxation.choiceOf(estimate);
      const liked = this.freeMajors(ranges)
        .filter((decision) => values[decision] > DECIDED)
        .sort((a, b) => values[b] - values[a]);
      const undecided = liked.filter((decision) => values[decision] < 1 - DECIDED).length;
      if (undecided === 0) break;
      const chosen = liked.slice(0, liked.length - undecided + Math.ceil(DIVE_SHARE * undecided));
      if (!chosen.every((decision) => switches.set(ranges, decision, 1))) return;
      estimate = await this.improve(estimate, ranges, TURNS.dive);
    }
    const values = relaxation.choiceOf(estimate);
    await this.trySwitches(switches.rounded(ranges, values, 0.5));
    const settled = switches.rounded(ranges, values, 0.5, this.major);
    if (settled) await this.complete(settled, this.search.bound);
  }

  /** Offers plans for ranges in which the major switches are set, and returns a bound on their loss. */
  private async complete(ranges: Ranges, bound: number): Promise<number> {
    const { search, formulation } = this;
    const isSet = this.switches.freeIn(ranges).length === 0;
    const known = isSet ? await this.trySwitches(ranges) : bound;
    if ((isSet && !search.problem.whole) || known >= search.loss - COMPLETION.gap * search.magnitude || search.isOver)
      return known;
    const options = {
      seconds: COMPLETION.share * search.secondsLeft,
      signal: search.signal,
      tuning: { mip_rel_gap: COMPLETION.gap },
    };
    const result = await solveLinear(formulation.within(ranges), options);
    if ("solution" in result && result.solution) search.offer(formulation.planAt(result.solution.values));
    return known;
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
