/** What the marks in a tableau mean. The pane and the sheet explain them in the same words. */
import type { Objective } from "../../core/problem";
import { moneyWord } from "../words";

export const PENALTY_LEGEND = "The winning penalty is green, and any that tie with it are yellow.";

export const MOVE_LEGEND = "A move goes from the yellow cell to the green one.";

export function tieLegend(objective: Objective): string {
  const best = objective === "max" ? "largest profit" : "least cost";
  return `LD-VAM breaks a tie by the ${best} in each tied line, which is yellow too.`;
}

export function bracketLegend(objective: Objective): string {
  const [money, sign] = [moneyWord(objective), objective === "max" ? "positive" : "negative"];
  return (
    `In brackets is an unused route's reduced ${money}, ${money} − u − v: what each unit sent that way would add to ` +
    `the total. A ${sign} one improves the plan.`
  );
}

export const LOOP_LEGEND = "Round the loop, cells marked + gain the amount moved, and cells marked − lose it.";
