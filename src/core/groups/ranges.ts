/** What is still open of each decision, as a search narrows it down. */

import type { GroupedNetwork, Ranges } from "./problem";
import { restrict } from "./restrict";

export function rangesOf({ decisions }: GroupedNetwork): Ranges {
  return {
    least: Float64Array.from(decisions, ({ lower }) => lower),
    most: Float64Array.from(decisions, ({ upper }) => upper),
  };
}

export const copyOf = ({ least, most }: Ranges): Ranges => ({ least: least.slice(), most: most.slice() });

/** Sets switches, and with each, those that a group of decisions alone then leaves no choice about. */
export class Switches {
  /** The decisions that are 0 or 1. The others are counts. */
  readonly all: readonly number[];
  /** By decision: the groups without arcs that it is in. */
  private readonly groupsOf: number[][];

  constructor(private readonly problem: GroupedNetwork) {
    const { decisions, groups } = problem;
    this.all = [...decisions.keys()].filter((decision) => decisions[decision].upper <= 1);
    this.groupsOf = decisions.map(() => []);
    groups.forEach(({ arcs, terms }, group) => {
      if (arcs.length === 0) for (const [decision] of terms) this.groupsOf[decision].push(group);
    });
  }

  freeIn({ least, most }: Ranges): number[] {
    return this.all.filter((decision) => least[decision] < most[decision]);
  }

  /** Switches on those that have an arc with a minimum. Returns as `set` does. */
  setForced(ranges: Ranges): boolean {
    const { minimum } = (restrict(this.problem) ?? this.problem).network;
    const isForced = (decision: number): boolean =>
      this.problem.decisions[decision].arcs.some((arc) => minimum[arc] > 0);
    return this.all.filter(isForced).every((decision) => this.set(ranges, decision, 1) && ranges.most[decision] === 1);
  }

  /** Changes `ranges`. Returns false if they then break a group. A switch that is set already stays as it is. */
  set(ranges: Ranges, decision: number, value: number): boolean {
    const { least, most } = ranges;
    if (least[decision] === most[decision]) return true;
    least[decision] = most[decision] = value;
    const changed = [decision];
    for (const group of lazily(changed, this.groupsOf)) {
      const { terms, lower, upper } = this.problem.groups[group];
      let lowest = 0;
      let highest = 0;
      for (const [member, coefficient] of terms) {
        lowest += coefficient * (coefficient > 0 ? least : most)[member];
        highest += coefficient * (coefficient > 0 ? most : least)[member];
      }
      if (lowest > upper || highest < lower) return false;
      for (const [member, coefficient] of terms) {
        const isTooMuch = lowest + Math.abs(coefficient) > upper;
        if (least[member] === most[member] || !(isTooMuch || highest - Math.abs(coefficient) < lower)) continue;
        least[member] = most[member] = Number(isTooMuch !== coefficient > 0);
        changed.push(member);
      }
    }
    return true;
  }

  /** Sets the switches, the highest value first: on if that is at least `threshold`, or if it costs nothing. */
  rounded(given: Ranges, values: ArrayLike<number>, threshold: number, among = this.all): Ranges | undefined {
    const ranges = copyOf(given);
    const isOn = (decision: number): boolean =>
      values[decision] >= threshold || this.problem.decisions[decision].cost <= 0;
    const free = among.filter((at) => ranges.least[at] < ranges.most[at]).sort((a, b) => values[b] - values[a]);
    const order = [...free.filter(isOn), ...free.filter((decision) => !isOn(decision)).reverse()];
    return order.every((decision) => this.set(ranges, decision, Number(isOn(decision)))) ? ranges : undefined;
  }
}

/** The groups of each decision, while the list of decisions still grows. */
function* lazily(decisions: readonly number[], groupsOf: readonly number[][]): Generator<number> {
  for (const decision of decisions) yield* groupsOf[decision];
}
