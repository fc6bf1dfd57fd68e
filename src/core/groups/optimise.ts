/** Takes a grouped network from quick plans and bounds to exact ones, for as long as the search may go on. */

import { SolverError } from "../errors";
import { searchModel } from "../search/highs";
import { solveInTurn } from "./blocks";
import { flowsApart, keepsGroups, solveFlows } from "./flows";
import { Formulation } from "./formulation";
import { arcLimits } from "./limits";
import { FEW, type Ranges } from "./problem";
import { rangesOf, Switches } from "./ranges";
import { relax } from "./restrict";
import type { GroupedSearch, Solved } from "./search";
import { Tree } from "./tree";
import { roundTrips } from "./trips";

/** Runs the search until it is proved or stopped. Its bound ends at Infinity if there is no plan. */
export async function optimise(search: GroupedSearch): Promise<void> {
  try {
    await searchInStages(search);
  } catch (error) {
    // A plan with its bound is worth more than the news that HiGHS could get no further.
    if (!(error instanceof SolverError) || error.code === "load" || !search.best) throw error;
  }
}

async function searchInStages(search: GroupedSearch): Promise<void> {
  const { problem } = search;
  const ranges = rangesOf(problem);
  const start = await startWithAllOpen(search, ranges);
  if (search.isOver || (problem.decisions.length === 0 && !problem.whole)) return;
  const formulation = new Formulation(problem, arcLimits(problem));
  const switches = new Switches(problem);
  if (!switches.setForced(ranges)) return search.raiseBound(Infinity);
  const free = switches.freeIn(ranges).length;
  const isLarge = problem.network.cost.length >= FEW.arcs;
  if (start && !search.best && isLarge) {
    const loads = problem.decisions.map(({ arcs }) => arcs.reduce((load, arc) => load + start.flows[arc], 0));
    const busiest = switches.rounded(ranges, loads, Number.MIN_VALUE);
    if (busiest) await search.tryRanges(busiest);
  }
  if (start && isLarge) {
    if (free === 0) await roundTrips(search, ranges, start);
    else {
      const tree = new Tree(search, formulation);
      await tree.start(ranges, formulation.valuesOf({ flows: start.flows, choice: ranges.least }));
      await tree.branch();
    }
  }
  if (!search.isOver) search.raiseBound(await searchWithHighs(search, formulation));
}

/** With every switch on and trips paid by the part load, the flows give the first bound, and usually the first plan. */
async function startWithAllOpen(search: GroupedSearch, ranges: Ranges): Promise<Solved | undefined> {
  const relaxed = relax(search.problem, ranges);
  const apart = relaxed && flowsApart(relaxed);
  if (!apart) return void search.raiseBound(Infinity);
  search.raiseBound(relaxed.lossAt(apart));
  const offerInTurn = (): void => {
    const shared = keepsGroups(relaxed.groups, apart) ? null : solveInTurn(relaxed);
    if (shared && keepsGroups(relaxed.groups, shared)) search.offer({ flows: shared, choice: ranges.most });
  };
  // Someone who can stop the search should soon have a plan to keep. Otherwise this one is only a last resort.
  if (search.signal) offerInTurn();
  await search.rest();
  const flows = await solveFlows(relaxed, search, apart);
  if (flows === "infeasible" && !search.best) search.raiseBound(Infinity);
  if (flows === "stopped" && !search.signal) offerInTurn();
  if (typeof flows === "string") return undefined;
  const loss = flows === apart ? search.bound : relaxed.lossAt(flows);
  search.raiseBound(loss);
  if (search.problem.decisions.length === 0 && !search.problem.whole)
    search.offerSolved({ flows, choice: ranges.most });
  else search.offer({ flows, choice: ranges.most });
  return { flows, loss };
}

function searchWithHighs(search: GroupedSearch, formulation: Formulation): Promise<number> {
  return searchModel(search, () => ({
    model: formulation.model,
    start: search.best && formulation.valuesOf(search.best),
    offer: (values) => search.offer(formulation.planAt(values)),
    async finish(values) {
      const plan = formulation.planAt(values);
      search.offer(plan);
      await search.tryRanges({ least: plan.choice, most: plan.choice });
    },
  }));
}
