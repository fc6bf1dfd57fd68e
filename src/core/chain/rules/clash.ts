/** Finds a smallest set of rules that no plan can keep. */

import type { IndexedRule } from "./read";

/** The most sets that are tried in looking for a smaller clash than the first. */
const MOST_TRIES = 64;

/**
 * `rules` clash, and no rules do not. A deletion filter (Chinneck and Dravnieks, 1991) leaves a set from which no rule can
 * be dropped. Smaller sets are then tried, the smallest first.
 */
export async function smallestClash(
  rules: readonly IndexedRule[],
  clashes: (some: readonly IndexedRule[]) => Promise<boolean>,
): Promise<readonly IndexedRule[]> {
  let clash = rules;
  for (const rule of rules) {
    const others = clash.filter((other) => other !== rule);
    if (others.length > 0 && (await clashes(others))) clash = others;
  }
  let sets = rules.map((rule) => [rule]);
  for (let size = 1, tries = 0; size < clash.length && tries < MOST_TRIES; size++) {
    for (const set of sets) {
      if (!set.every((rule) => clash.includes(rule)) && tries++ < MOST_TRIES && (await clashes(set))) return set;
    }
    sets = sets
      .slice(0, MOST_TRIES)
      .flatMap((set) => rules.slice(rules.indexOf(set.at(-1)!) + 1).map((rule) => [...set, rule]));
  }
  return clash;
}
