/** The best flows of a problem that has no decisions, by the simplest engine that finds them. */

import { keeps } from "../gate/gate";
import { solveLinear } from "../linear/solve";
import type { Clock } from "../search/search";
import { solveBlocks, withImpliedCapacities } from "./blocks";
import { Formulation, withoutCrumbs } from "./formulation";
import { arcLimits } from "./limits";
import { FEW, type Group, type GroupedNetwork, loadOf } from "./problem";

import { sift } from "./sifting/sift";
import { splitSinks } from "./sifting/sinks";

export const TIGHT = { primal_feasibility_tolerance: 1e-9, dual_feasibility_tolerance: 1e-9 };

export type Flows = Float64Array | "infeasible" | "stopped";

export function keepsGroups(groups: readonly Group[], flows: Float64Array): boolean {
  return groups.every((group) => {
    const load = loadOf(group, flows);
    return keeps(group.lower, load, group.upper, Math.abs(load) / 100);
  });
}

/** The best flows if each block had its groups to itself. They are optimal if they keep the groups after all. */
export function flowsApart(problem: GroupedNetwork): Float64Array | null {
  return solveBlocks({ network: withImpliedCapacities(problem), blocks: problem.blocks });
}

export async function solveFlows(problem: GroupedNetwork, clock: Clock, apart = flowsApart(problem)): Promise<Flows> {
  if (!apart) return "infeasible";
  if (keepsGroups(problem.groups, apart)) return apart;
  const split = splitSinks(problem);
  const sifted = split.demand.length > FEW.sinks ? await sift(split, clock) : undefined;
  if (sifted) return withoutCrumbs(problem, sifted);
  if (clock.secondsLeft === 0) return "stopped";
  const formulation = new Formulation(problem, arcLimits(problem));
  const result = await solveLinear(formulation.model, {
    seconds: clock.secondsLeft,
    signal: clock.signal,
    tuning: TIGHT,
  });
  if (result.status === "optimal") return formulation.planAt(result.solution.values).flows;
  return result.status === "stopped" ? "stopped" : "infeasible";
}
