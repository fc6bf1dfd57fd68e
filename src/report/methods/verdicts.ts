/** What a benchmark, a study or a check on random tables shows, and no more. */
import { type Duel, duelOf, findingOf, SIGNIFICANT, standingOf } from "../../core/compare/benchmark/summary";
import { joined, listOf } from "../../core/phrases";
import { counted, numberText, percentText } from "../words";
import { LEAST_P } from "./paper/table";
import { type Contest, nameOf, ranking } from "./paper/tables";

const pText = (p: number): string => (p < LEAST_P ? `p under ${LEAST_P}` : `p = ${Number(p.toPrecision(2))}`);

const recordText = ({ wins, ties, losses }: Duel): string =>
  `won ${numberText(wins)}, tied ${numberText(ties)} and lost ${numberText(losses)}`;

export function duelSentence(own: string, rival: string, duel: Duel): string {
  const finding = {
    better: "it does better than chance explains",
    worse: "it does worse than chance explains",
    undecided: "no evidence that either is better",
  }[findingOf(duel)];
  return `Against ${rival}, ${own} ${recordText(duel)}: ${finding} (Wilcoxon's test, ${pText(duel.wilcoxonP)}).`;
}

export function contestVerdict(contest: Contest): string {
  const { entrants, trials, own, against } = contest;
  const best = ranking(contest).find(({ solved, meanGap }) => solved === trials.length && Number.isFinite(meanGap));
  const { optimal, solved, meanGap } = standingOf(trials, own);
  const { name } = entrants[own];
  const gap = Number.isFinite(meanGap) ? `, with a mean gap of ${percentText(meanGap)}` : "";
  const sentences = [
    `${name} reaches the optimum on ${numberText(optimal)} of ${counted(solved, "problem")}${gap}.`,
    solved < trials.length && `It did not finish on ${numberText(trials.length - solved)} more.`,
    best && solved === trials.length && meanGap <= best.meanGap
      ? entrants.length > 1 && "No rival has a smaller one."
      : best && `The smallest mean gap is that of ${best.name}, ${percentText(best.meanGap)}.`,
    own !== against && duelSentence(name, entrants[against].name, duelOf(trials, own, against)),
  ];
  return sentences.filter(Boolean).join(" ");
}

/** The rivals that were run, and than which the proposed method has the smaller mean gap. */
export function rivalsLed({ entrants, trials, own }: Contest): number[] {
  return [...entrants.keys()].filter((at) => entrants[at].method && duelOf(trials, own, at).meanLead > 0);
}

/** Whether a lead held on random tables. `led` has the places of the rivals that were behind on the user's own tables. */
export function leadVerdict(random: Contest, led: readonly number[]): string[] {
  const { entrants, trials, own, against } = random;
  const { name } = entrants[own];
  const names = (places: readonly number[]): string => listOf(places, (at) => nameOf(entrants[at]));
  const found = (finding: string): number[] => led.filter((at) => findingOf(duelOf(trials, own, at)) === finding);
  const [held, vanished, reversed] = ["better", "undecided", "worse"].map(found);
  const tables = `${counted(trials.length, "random table")} like yours`;
  const failures = [
    vanished.length > 0 && `against ${names(vanished)} there is no evidence of a difference`,
    reversed.length > 0 && `against ${names(reversed)} it does worse`,
  ].filter((text) => text !== false);
  // Beating weak rivals is no comfort if the lead over the one that was chosen is gone.
  const isLost = held.length === 0 || [...vanished, ...reversed].includes(against);
  const lead =
    led.length === 0
      ? `${name} led no rival on your own tables, so there was no lead to test on ${tables}.`
      : failures.length === 0
        ? `The lead held. On ${tables}, ${name} still beats ${names(held)}.`
        : `The lead ${isLost ? "did not hold" : "held only in part"}. On ${tables}, ${joined(failures, "and")}.`;
  const unfinished = trials.length - standingOf(trials, own).solved;
  return [
    lead,
    held.length > 0 && failures.length > 0 && `${name} still beats ${names(held)}.`,
    own !== against && duelSentence(name, entrants[against].name, duelOf(trials, own, against)),
    unfinished > 0 && `${name} did not finish on ${counted(unfinished, "table")}, which are left out.`,
  ].filter((sentence) => sentence !== false);
}

export const LEAD_RULE = `A lead holds where Wilcoxon's test gives a p under ${SIGNIFICANT}, and the mean gap is smaller too.`;

/** For each method that did not finish somewhere: how often, and the first reason. */
export function unfinishedSentences({ trials }: Pick<Contest, "trials">): string[] {
  const all = trials.flatMap((trial) => trial.unfinished.map((each) => ({ ...each, problem: trial.name })));
  return [...new Set(all.map(({ name }) => name))].map((method) => {
    const own = all.filter(({ name }) => name === method);
    const more = own.length > 1 ? ` and ${numberText(own.length - 1)} more` : "";
    return `${method} has no total for the problem "${own[0].problem}"${more}. ${own[0].reason}`;
  });
}
