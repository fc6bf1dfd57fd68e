/**
 * Local search over the major switches: drop one, add one, or swap two, and solve the flows again. These are the moves of
 * Kuehn and Hamburger (1963) and of Teitz and Bart (1968) for choosing sites. They need no relaxation, so they still find
 * good plans where loose limits make the relaxation a poor guide.
 */

import { Clock } from "../search/search";
import type { Ranges } from "./problem";
import type { Switches } from "./ranges";
import type { GroupedSearch } from "./search";

export interface Neighbourhood {
  readonly switches: Switches;
  /** What is still open of each decision. */
  readonly ranges: Ranges;
  /** The switches that a move may flip. */
  readonly movable: readonly number[];
  /** Offers the search the plans of one setting of all the switches. */
  readonly attempt: (setting: Ranges) => Promise<unknown>;
}

/** Takes the first move that improves the search's best plan, until none does or the time is up. */
export async function interchange(search: GroupedSearch, around: Neighbourhood, seconds: number): Promise<void> {
  const { switches, ranges, movable, attempt } = around;
  const turn = new Clock({ seconds });
  const costOf = (decision: number): number => search.problem.decisions[decision].cost;
  const dearestFirst = [...movable].sort((a, b) => costOf(b) - costOf(a));
  for (let loss = Infinity; search.best && search.loss < loss;) {
    const { choice } = search.best;
    loss = search.loss;
    for (const move of movesFrom(choice, dearestFirst)) {
      if (search.isOver || turn.secondsLeft <= 0) return;
      const values = Float64Array.from(choice);
      for (const decision of move) values[decision] = 1 - values[decision];
      const setting = switches.rounded(ranges, values, 0.5);
      if (setting) await attempt(setting);
      if (search.loss < loss) break;
    }
  }
}

/** The switches that each move flips. The moves that save the most fixed cost come first. */
function* movesFrom(choice: ArrayLike<number>, dearestFirst: readonly number[]): Generator<number[]> {
  const on = dearestFirst.filter((decision) => choice[decision] > 0);
  const off = dearestFirst.filter((decision) => choice[decision] === 0).reverse();
  for (const decision of [...on, ...off]) yield [decision];
  for (const dropped of on) for (const added of off) yield [dropped, added];
}
