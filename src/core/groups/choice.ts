/** From flows to the decisions that they need. */

import { type GroupedNetwork, type GroupedPlan, loadOf } from "./problem";
import { carrierOf } from "./restrict";

/** A load that is over a whole number of trips by less than this fraction is that number, with rounding in its sum. */
const ROUNDING = 1e-10;

export const wholeTrips = (load: number, room: number): number => Math.ceil((load / room) * (1 - ROUNDING));

/** Lowers each decision that costs something, the dearest first, as far as the flows and the groups allow. */
export function trimmed(problem: GroupedNetwork, { flows, choice: given }: GroupedPlan): GroupedPlan {
  const { groups, decisions } = problem;
  const choice = given.slice();
  const loads = groups.map((group) => loadOf(group, flows));
  const memberships = decisions.map((): [group: number, coefficient: number][] => []);
  groups.forEach((group, at) => {
    const carrier = carrierOf(problem, group);
    if (carrier) choice[carrier.count] = Math.max(decisions[carrier.count].lower, wholeTrips(loads[at], carrier.room));
    for (const [decision, coefficient] of group.terms) {
      memberships[decision].push([at, coefficient]);
      loads[at] += coefficient * choice[decision];
    }
  });
  const order = [...decisions.keys()].sort((a, b) => decisions[b].cost - decisions[a].cost || b - a);
  for (const decision of order) {
    const { cost, lower, upper, arcs } = decisions[decision];
    if (upper !== 1 || lower === 1 || choice[decision] === 0 || cost < 0 || arcs.some((arc) => flows[arc] > 0))
      continue;
    const isNeeded = memberships[decision].some(([group, coefficient]) =>
      coefficient > 0
        ? loads[group] - coefficient < groups[group].lower
        : loads[group] - coefficient > groups[group].upper,
    );
    if (isNeeded) continue;
    choice[decision] = 0;
    for (const [group, coefficient] of memberships[decision]) loads[group] -= coefficient;
  }
  return { flows, choice };
}
