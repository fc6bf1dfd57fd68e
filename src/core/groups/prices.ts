/** The optimal flows of a problem without decisions, with the dual values that prove them optimal. */

import { solveLinear } from "../linear/solve";
import type { Clock } from "../search/search";
import { solveIndexed } from "../sparse/solve";
import { blockOf } from "./blocks";
import { TIGHT } from "./flows";
import { Formulation } from "./formulation";
import { arcLimits } from "./limits";
import type { GroupedNetwork } from "./problem";

export interface PricedFlows {
  readonly flows: Float64Array;
  /** What one more unit of a node's demand, or of a group's binding limit, adds to the loss. */
  readonly nodePrices: Float64Array;
  readonly groupPrices: Float64Array;
  /** What one more unit of an arc's binding capacity or minimum adds. */
  readonly reducedCosts: Float64Array;
}

/** The problem must have an optimum. Returns undefined if the clock stops the work. */
export async function priceFlows(problem: GroupedNetwork, clock: Clock): Promise<PricedFlows | undefined> {
  const priced = problem.groups.length === 0 ? bySimplex(problem) : await byHighs(problem, clock);
  if (!priced) return undefined;
  const { from, to, cost } = problem.network;
  const reducedCosts = cost.map((own, arc) => own + priced.nodePrices[from[arc]] - priced.nodePrices[to[arc]]);
  problem.groups.forEach(({ arcs, weights }, group) => {
    arcs.forEach((arc, at) => (reducedCosts[arc] -= weights[at] * priced.groupPrices[group]));
  });
  return { ...priced, reducedCosts };
}

type Duals = Omit<PricedFlows, "reducedCosts">;

function bySimplex({ network, blocks }: GroupedNetwork): Duals {
  const flows = new Float64Array(network.cost.length);
  const nodePrices = new Float64Array(network.demand.length);
  for (const block of blocks) {
    const plan = solveIndexed(blockOf(network, block));
    flows.set(plan.flows, block.firstArc);
    nodePrices.set(plan.prices.map((price) => price - plan.prices[0]), block.firstNode); // prettier-ignore
  }
  return { flows, nodePrices, groupPrices: new Float64Array() };
}

async function byHighs(problem: GroupedNetwork, { secondsLeft, signal }: Clock): Promise<Duals | undefined> {
  const formulation = new Formulation(problem, arcLimits(problem));
  const result = await solveLinear(formulation.model, { seconds: secondsLeft, signal, tuning: TIGHT });
  if (result.status !== "optimal") return undefined;
  const { values, duals } = result.solution;
  const pricesOf = (rows: Int32Array): Float64Array => Float64Array.from(rows, (row) => (row < 0 ? 0 : duals![row]));
  const { flows } = formulation.planAt(values);
  return { flows, nodePrices: pricesOf(formulation.rowOfNode), groupPrices: pricesOf(formulation.rowOfGroup) };
}
