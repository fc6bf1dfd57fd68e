/** Takes a grouped network from quick plans and bounds to exact ones, for as long as the search may go on. */

import { searchModel } from "../search/highs";
import { solveInTurn } from "./blocks";
import { flowsApart, keepsGroups, solveFlows } from "./flows";
import { Formulation } from "./formulation";
import { arcLimits } from "./limits";
import { lossOf } from "./problem";
import { partLoadCosts, restrict } from "./restrict";
import type { GroupedSearch } from "./search";

/** Runs the search until it is proved or stopped. Its bound ends at Infinity if there is no plan. */
export async function optimise(search: GroupedSearch): Promise<void> {
  await startWithAllOpen(search);
  if (search.isOver || search.problem.decisions.length === 0) return;
  if (search.best) await search.tryChoice(search.best.choice);
  if (!search.isOver) search.raiseBound(await searchWithHighs(search));
}

/** With every switch on and trips paid by the part load, the flows give the first bound, and usually the first plan. */
async function startWithAllOpen(search: GroupedSearch): Promise<void> {
  const { problem } = search;
  const open = restrict(problem);
  const relaxed = open && { ...open, network: { ...open.network, cost: partLoadCosts(problem) } };
  const apart = relaxed && flowsApart(relaxed);
  if (!apart) return search.raiseBound(Infinity);
  const choice = Float64Array.from(problem.decisions, ({ upper }) => upper);
  const cheapest = problem.decisions.reduce(
    (sum, { cost, lower, upper }) => sum + cost * (cost < 0 ? upper : lower),
    0,
  );
  const boundAt = (flows: Float64Array): number => cheapest + lossOf(relaxed, { flows, choice }).loss;
  search.raiseBound(boundAt(apart));
  if (!keepsGroups(relaxed.groups, apart)) {
    const shared = solveInTurn(relaxed);
    if (shared) search.offer({ flows: shared, choice });
    await search.rest();
    if (search.isOver) return;
  }
  const flows = await solveFlows(relaxed, search, apart);
  if (flows === "infeasible" && !search.best) search.raiseBound(Infinity);
  if (typeof flows === "string") return;
  if (problem.decisions.length === 0) search.offerSolved({ flows, choice });
  else search.offer({ flows, choice });
  if (flows !== apart) search.raiseBound(boundAt(flows));
}

function searchWithHighs(search: GroupedSearch): Promise<number> {
  const formulation = new Formulation(search.problem, arcLimits(search.problem));
  return searchModel(search, () => ({
    model: formulation.model,
    start: search.best && formulation.valuesOf(search.best),
    offer: (values) => search.offer(formulation.planAt(values)),
    async finish(values) {
      const plan = formulation.planAt(values);
      search.offer(plan);
      await search.tryChoice(plan.choice);
    },
  }));
}
