/**
 * What papers report of a set of trials. Gaps and improvements are fractions. A problem whose optimum is 0 has no gap, so
 * it counts as a win, a tie or a loss, and is left out of the means and the tests. A figure with nothing behind it is NaN.
 */

import { sum } from "../../model/totals";
import { gapOf } from "../gap";
import { mean, pairedT, quantile, wilcoxon } from "./statistics";
import type { Trial } from "./trials";

export interface Standing {
  /** On how many problems it has a total, reaches the optimum, and is beaten by no other entrant. */
  readonly solved: number;
  readonly optimal: number;
  readonly best: number;
  readonly meanGap: number;
  readonly worstGap: number;
  /** The least gap, the three quartiles and the worst. */
  readonly spread: readonly number[];
  readonly meanPivots: number;
  /** Over all the problems. */
  readonly milliseconds: number;
}

/** One entrant against another, on the problems where both have a total. */
export interface Duel {
  readonly wins: number;
  readonly ties: number;
  readonly losses: number;
  readonly meanImprovement: number;
  /** The mean of the rival's gap minus the entrant's own, which is what both tests are on. */
  readonly meanLead: number;
  /** Wilcoxon's sums for the wins and for the losses. */
  readonly rankSums: [number, number];
  readonly wilcoxonP: number;
  readonly t: number;
  readonly pairedTP: number;
}

export const SIGNIFICANT = 0.05;

const isKnown = (value: number | null | undefined): value is number => Number.isFinite(value);

/** By how much one total beats another, in money. It is negative where it is worse, and 0 where only rounding differs. */
export function advantage({ objective }: Pick<Trial, "objective">, own: number, rival: number): number {
  const { amount } = gapOf(own, rival);
  return own < rival === (objective === "min") ? amount : 0 - amount;
}

export function gapIn({ totals, optimum }: Trial, entrant: number): number {
  const total = totals[entrant];
  return total === null || optimum === 0 ? NaN : gapOf(total, optimum).fraction;
}

/** (rival - own) / rival, with the sign turned when maximising. */
export function improvementIn(trial: Trial, own: number, rival: number): number {
  const ours = trial.totals[own];
  const theirs = trial.totals[rival];
  if (ours === null || theirs === null || (theirs === 0 && ours !== 0)) return NaN;
  return theirs === 0 ? 0 : advantage(trial, ours, theirs) / Math.abs(theirs);
}

export function isOptimalIn({ totals, optimum }: Trial, entrant: number): boolean {
  const total = totals[entrant];
  return total !== null && gapOf(total, optimum).amount === 0;
}

export function standingOf(trials: readonly Trial[], entrant: number): Standing {
  const solved = trials.filter(({ totals }) => totals[entrant] !== null);
  const gaps = solved
    .map((trial) => gapIn(trial, entrant))
    .filter(isKnown)
    .sort((a, b) => a - b);
  const isBest = (trial: Trial): boolean =>
    trial.totals.every((rival) => rival === null || advantage(trial, trial.totals[entrant]!, rival) >= 0);
  const times = solved.map(({ milliseconds }) => milliseconds?.[entrant]).filter(isKnown);
  return {
    solved: solved.length,
    optimal: solved.filter((trial) => isOptimalIn(trial, entrant)).length,
    best: solved.filter(isBest).length,
    meanGap: mean(gaps),
    worstGap: gaps.at(-1) ?? NaN,
    spread: [0, 0.25, 0.5, 0.75, 1].map((share) => quantile(gaps, share)),
    meanPivots: mean(solved.map(({ pivots }) => pivots?.[entrant]).filter(isKnown)),
    milliseconds: times.length > 0 ? sum(times) : NaN,
  };
}

export function duelOf(trials: readonly Trial[], own: number, rival: number): Duel {
  const paired = trials.filter(({ totals }) => totals[own] !== null && totals[rival] !== null);
  const advantages = paired.map((trial) => advantage(trial, trial.totals[own]!, trial.totals[rival]!));
  // The rounding lets equal leads on two problems share a rank.
  const leads = advantages
    .map((amount, at) => Number((amount / Math.abs(paired[at].optimum)).toPrecision(12)))
    .filter(isKnown);
  const { rankSums, p: wilcoxonP } = wilcoxon(leads);
  const { t, p: pairedTP } = pairedT(leads);
  return {
    wins: advantages.filter((amount) => amount > 0).length,
    ties: advantages.filter((amount) => amount === 0).length,
    losses: advantages.filter((amount) => amount < 0).length,
    meanImprovement: mean(paired.map((trial) => improvementIn(trial, own, rival)).filter(isKnown)),
    meanLead: mean(leads),
    rankSums,
    wilcoxonP,
    t,
    pairedTP,
  };
}

/** A difference counts only where Wilcoxon's test finds one, and the mean lies on the same side. */
export function findingOf({ wilcoxonP, rankSums, meanLead }: Duel): "better" | "worse" | "undecided" {
  if (wilcoxonP >= SIGNIFICANT || rankSums[0] > rankSums[1] !== meanLead > 0) return "undecided";
  return meanLead > 0 ? "better" : "worse";
}
