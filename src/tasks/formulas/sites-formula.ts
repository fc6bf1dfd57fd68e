/** A choice of sites for the formulas. A cell has no room for a doubt, so only a proven plan is given. */
import { SolverError } from "../../core/linear/highs";
import { indexNetwork } from "../../core/sparse/indexed";
import type { Network, NetworkPlan } from "../../core/sparse/network";
import { toNetworkPlan } from "../../core/sparse/solve";
import { design } from "../../core/sites/design";
import { siteProblem, type SiteRules } from "../../core/sites/problem";
import { sitesOutcome, siteValues, type SiteValues } from "../../report/sites/outcome";
import { numberText, percentText } from "../../report/words";

/** Every other formula, and the pane, waits while this one runs. */
const MOST_SECONDS = 60;

export async function provenSites(
  network: Network,
  rules: SiteRules,
  seconds = MOST_SECONDS,
): Promise<{ plan: NetworkPlan; sites: SiteValues }> {
  const problem = siteProblem(indexNetwork(network), rules);
  const found = await design(problem, { seconds });
  const outcome = sitesOutcome(problem, found);
  if (found.status === "optimal") return { plan: toNetworkPlan(found), sites: siteValues(outcome) };
  throw new SolverError(
    "stopped",
    `No plan was proved optimal in ${seconds} seconds. The best has a total of ${numberText(found.total)} and a gap of ` +
      `${percentText(outcome.gap)}. Use Solve in the pane, which runs until you stop it.`,
  );
}
