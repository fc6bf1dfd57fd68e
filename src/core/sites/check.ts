/** The last gate for a choice of sites: the network's own, and the rules on which sites are open and feed whom. */

import { brokenPlan } from "../gate/gate";
import { checkNetworkPlan } from "../gate/network";
import { feedersOf, fixedCostOf, loadsOf, type SitePlan } from "./plan";
import { OPEN, SHUT, type SiteProblem } from "./problem";

/**
 * Returns the sum of the sizes of the total's terms.
 * @throws ProblemError "imprecise"
 */
export function checkSitePlan(problem: SiteProblem, plan: SitePlan): number {
  const name = brokenRule(problem, plan);
  if (name) throw brokenPlan({ name });
  const otherCosts = fixedCostOf(problem, plan.open);
  return checkNetworkPlan(problem.network, plan, { otherCosts, rounding: plan.rounding });
}

function brokenRule(problem: SiteProblem, { flows, open }: SitePlan): string | undefined {
  const { network, candidates, state } = problem;
  const loads = loadsOf(network, flows);
  for (const place of candidates) {
    if (!open[place] && loads[place] > 0) return `the rule that ${network.names[place]} sends nothing when shut`;
    if (state[place] === (open[place] ? SHUT : OPEN)) return `the forced state of ${network.names[place]}`;
  }
  const count = candidates.filter((place) => open[place]).length;
  if (count < problem.least || count > problem.most) return "the number of sites";
  const [split] = problem.singleSource ? feedersOf(network, flows).split : [];
  return split === undefined ? undefined : `the single sourcing of ${network.names[split]}`;
}
