/** The random problems of a study. Only whole-number arithmetic decides them, so they are the same on every machine. */

import type { Problem } from "../../problem";
import { sum } from "../../model/totals";
import { scramble } from "../hash";
import type { Size, StudyOptions } from "./options";

const LARGEST_QUANTITY = 100;
const GOLDEN_STEP = 0x9e3779b9;

/** A problem depends only on the seed, its size and its number, so a longer study starts with a shorter one's. */
export function studyProblem(
  options: Omit<StudyOptions, "sizes" | "count">,
  { sources, destinations }: Size,
  number: number,
): Problem {
  let state = [sources, destinations, number].reduce((mixed, part) => scramble(mixed + part), scramble(options.seed));
  function between(low: number, high: number): number {
    state = (state + GOLDEN_STEP) | 0;
    return low + Math.floor((scramble(state) * (high - low + 1)) / 2 ** 32);
  }
  const draw = (length: number, low: number, high: number): number[] =>
    Array.from({ length }, () => between(low, high));
  const costs = Array.from({ length: sources }, () => draw(destinations, options.lowestCost, options.highestCost));
  const [supply, demand] = [sources, destinations].map((length) => draw(length, 1, LARGEST_QUANTITY));
  const demanded = Math.max(sum(demand), Math.ceil(sum(supply) / (1 + options.imbalance)));
  const supplied = Math.max(sum(supply), Math.round(demanded * (1 + options.imbalance)));
  return { costs, supply: raisedTo(supply, supplied), demand: raisedTo(demand, demanded) };
}

/** Whole numbers in nearly the same proportions, with this total. */
function raisedTo(values: readonly number[], total: number): number[] {
  const whole = sum(values);
  let running = 0;
  const share = (): number => Math.floor((running * total) / whole);
  return values.map((value) => {
    const before = share();
    running += value;
    return share() - before;
  });
}
