/** What a study is asked to do, and the checks on it. */

import { ProblemError } from "../../errors";
import { countText } from "../../format";

export interface Size {
  readonly sources: number;
  readonly destinations: number;
}

export interface StudyOptions {
  readonly sizes: readonly Size[];
  /** Costs are whole numbers drawn evenly from this range, both ends included. */
  readonly lowestCost: number;
  readonly highestCost: number;
  /** Total supply over total demand, less 1: 0 is balanced, 0.2 is a fifth to spare, and -0.2 is a fifth short. */
  readonly imbalance: number;
  /** How many problems of each size. */
  readonly count: number;
  readonly seed: number;
}

export const DEFAULT_STUDY: StudyOptions = {
  sizes: [{ sources: 10, destinations: 20 }],
  lowestCost: 1,
  highestCost: 100,
  imbalance: 0,
  count: 1000,
  seed: 1,
};

const MOST_SIZES = 10;
const LONGEST_SIDE = 1000;
const MOST_PROBLEMS = 20_000;
const HIGHEST_COST = 1_000_000;

/** @throws ProblemError "invalid", naming the option and what it may be. */
export function checkStudy({ sizes, lowestCost, highestCost, imbalance, count, seed }: StudyOptions): void {
  checkWhole("number of sizes", sizes.length, 1, MOST_SIZES);
  for (const { sources, destinations } of sizes) {
    checkWhole("number of sources", sources, 2, LONGEST_SIDE);
    checkWhole("number of destinations", destinations, 2, LONGEST_SIDE);
  }
  // With costs above 0 so is every optimum, and every gap is a percentage.
  checkWhole("lowest cost", lowestCost, 1, HIGHEST_COST);
  checkWhole("highest cost", highestCost, lowestCost, HIGHEST_COST);
  checkWhole("number of tables of each size", count, 1, Math.floor(MOST_PROBLEMS / sizes.length));
  checkWhole("seed", seed, 0, 2 ** 32 - 1);
  if (typeof imbalance !== "number" || !(imbalance >= -0.9 && imbalance <= 10)) {
    throw new ProblemError("invalid", "The spare supply must be from -90% (a shortage) to 1,000% (a surplus).");
  }
}

function checkWhole(name: string, value: number, least: number, most: number): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  const [from, to] = [least, most].map(countText);
  throw new ProblemError("invalid", `The ${name} must be a whole number from ${from} to ${to}.`);
}
