/** A score is a sum of named terms, which are kept so that `scripts/explain-find.ts` can print them. */

import { sumOf } from "../../cells/values/sums";

/** The points that each finding has added to a score, by the finding's name. */
export type Terms = Readonly<Record<string, number>>;

/** Gives the weight of each finding that holds. */
export function termsOf<Name extends string>(
  weights: Readonly<Record<Name, number>>,
  findings: Partial<Record<Name, boolean | number>>,
): Terms {
  const held = (Object.keys(findings) as Name[]).filter((name) => findings[name]);
  return Object.fromEntries(held.map((name) => [name, weights[name] * Number(findings[name])]));
}

export interface Scored {
  readonly terms: Terms;
  /** The sum of the terms. */
  readonly score: number;
}

export const scored = (terms: Terms): Scored => ({ terms, score: sumOf(Object.values(terms)) });

/** Puts a word before each term's name, to tell the supply's terms from the demand's. */
export const prefixed = (word: string, terms: Terms): Terms =>
  Object.fromEntries(Object.entries(terms).map(([name, points]) => [`${word} ${name}`, points]));
