/**
 * Random tables like the user's own. A method that was picked from many on a few tables will look good on those, so it is
 * tried on tables that had no part in the choice. They copy what decides how a rule fares: the size, the spare supply,
 * which makes the dummy, and the range of the costs, which makes the ties.
 */

import type { Method } from "../../methods/registry";
import { buildModel, type Model } from "../../model";
import { sum } from "../../model/totals";
import { entrantOf, runTrial, type Trials } from "../benchmark/trials";
import type { Size } from "./options";
import { studyProblem } from "./problems";
import type { OnProgress } from "./study";

export interface Likeness extends Size {
  readonly highestCost: number;
  readonly imbalance: number;
}

export const LOOK_ALIKES = 1000;
export const LONGEST_LOOK_ALIKE = 30;

const within = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value));

export function likenessOf({ sources, destinations, costs, closed, supply, demand }: Model): Likeness {
  let largest = 0;
  for (const cost of costs) if (cost !== closed) largest = Math.max(largest, Math.abs(cost));
  const ratio = sum(supply.subarray(0, sources)) / sum(demand.subarray(0, destinations));
  return {
    sources: within(sources, 2, LONGEST_LOOK_ALIKE),
    destinations: within(destinations, 2, LONGEST_LOOK_ALIKE),
    highestCost: within(Math.round(largest), 5, 1000),
    imbalance: within(ratio - 1 || 0, -0.9, 10),
  };
}

/** Runs the methods on `LOOK_ALIKES` tables, which take after each of `originals` in turn. They are the same every time. */
export function tryLookAlikes(
  originals: readonly Likeness[],
  methods: readonly Method[],
  onProgress?: OnProgress,
): Trials {
  const trials = Array.from({ length: LOOK_ALIKES }, (_, at) => {
    const likeness = originals[at % originals.length];
    const model = buildModel(studyProblem({ ...likeness, lowestCost: 1, seed: 1 }, likeness, at + 1));
    const trial = runTrial(String(at + 1), model, methods, { pivots: false, time: false });
    onProgress?.(at + 1, LOOK_ALIKES);
    return trial;
  });
  return { entrants: methods.map(entrantOf), trials };
}
