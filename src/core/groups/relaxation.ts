/**
 * Bounds from the linear relaxation of a grouped network, without solving it exactly. A first-order method estimates the
 * duals of the groups and the links. Those rows are then moved into the costs at these prices, which leaves a network
 * for the sparse simplex and a choice for each decision alone. That Lagrangian bound is valid however rough the estimate.
 */

import { type Estimate, FirstOrderSolver } from "../linear/first-order";
import { solveBlocks } from "./blocks";
import type { Formulation } from "./formulation";
import { type GroupedNetwork, lossOf, typicalCost, type Ranges } from "./problem";

export interface Bound {
  /** No plan within the ranges has a smaller loss. It is Infinity if there is none. */
  readonly bound: number;
  /** By decision: a step away from its better end raises the bound by the size of this. */
  readonly reducedCosts: Float64Array;
}

/** A large limit is often far above the flow, so the flow's likely size grows only by this power of it. */
const DAMPING = 0.6;

export class Relaxation {
  private readonly solver: FirstOrderSolver;
  private readonly arcs: number;
  private readonly isBalance: Uint8Array;
  /** The priced costs are rounded down to multiples of this, which the simplex takes in one pass. */
  private readonly grain: number;

  constructor(
    private readonly problem: GroupedNetwork,
    private readonly formulation: Formulation,
  ) {
    const { model, limits, rowOfNode, rowOfGroup } = formulation;
    const typical = typicalCost(problem);
    this.arcs = limits.length;
    this.grain = 10 ** (Math.floor(Math.log10(typical)) - 5);
    this.isBalance = new Uint8Array(model.rowLower.length);
    for (const row of rowOfNode) if (row >= 0) this.isBalance[row] = 1;

    const demands = problem.network.demand.filter((demand) => demand > 0).sort();
    const median = demands[demands.length >> 1] ?? 1;
    const values = model.costs.map((_, at) =>
      at < this.arcs ? Math.min(limits[at], median * (limits[at] / median) ** DAMPING) : Math.sqrt(model.upper[at]),
    );
    const duals = model.rowLower.map(() => typical / 2);
    problem.groups.forEach(({ arcs, terms }, group) => {
      if (arcs.length > 0 || rowOfGroup[group] < 0) return;
      const carried = terms
        .flatMap(([decision]) => problem.decisions[decision].arcs)
        .reduce((sum, arc) => sum + values[arc], 0);
      duals[rowOfGroup[group]] *= carried / terms.length / 4 || 1;
    });
    this.solver = new FirstOrderSolver(model, { values, duals });
  }

  startAt(values?: Float64Array): Estimate {
    const { costs, rowLower } = this.formulation.model;
    return { values: values ?? new Float64Array(costs.length), duals: new Float64Array(rowLower.length) };
  }

  choiceOf({ values }: Estimate): Float64Array {
    return values.subarray(this.arcs);
  }

  improve(estimate: Estimate, ranges: Ranges, steps: number): Estimate {
    const { lower, upper } = this.formulation.within(ranges);
    upper.set(this.capacities(ranges));
    return this.solver.improve(estimate, lower, upper, steps);
  }

  boundAt({ duals }: Estimate, ranges: Ranges): Bound {
    const { problem, arcs, grain } = this;
    const { costs, rowLower, rowUpper, rowStart, entryVariable, entryValue } = this.formulation.model;
    const priced = costs.slice();
    let bound = 0;
    for (let row = 0; row < duals.length; row++) {
      if (duals[row] === 0 || this.isBalance[row]) continue;
      bound += duals[row] * (duals[row] > 0 ? rowLower[row] : rowUpper[row]);
      for (let at = rowStart[row]; at < rowStart[row + 1]; at++)
        priced[entryVariable[at]] -= duals[row] * entryValue[at];
    }
    const reducedCosts = priced.slice(arcs);
    const most = this.mostOf(ranges);
    reducedCosts.forEach((cost, decision) => (bound += cost * (cost > 0 ? ranges.least : most)[decision]));
    const cost = priced.subarray(0, arcs).map((own) => Math.floor(own / grain));
    const capacity = this.capacities(ranges);
    const relaxed = { ...problem, network: { ...problem.network, cost, capacity }, decisions: [] };
    const flows = capacity.some((most, arc) => most < problem.network.minimum[arc]) ? null : solveBlocks(relaxed);
    bound += flows ? grain * lossOf(relaxed, { flows, choice: new Float64Array() }).loss : Infinity;
    return { bound, reducedCosts };
  }

  /** The model has a finite limit on each count. */
  private mostOf({ most }: Ranges): Float64Array {
    return most.map((upper, decision) => Math.min(upper, this.formulation.model.upper[this.arcs + decision]));
  }

  /** Rounding a limit up keeps the quantities short decimals. */
  private capacities({ most }: Ranges): Float64Array {
    const { capacity } = this.problem.network;
    const capacities = this.formulation.limits.map((limit, arc) => Math.min(capacity[arc], Math.ceil(limit)));
    this.problem.decisions.forEach(({ arcs }, decision) => {
      if (most[decision] === 0) for (const arc of arcs) capacities[arc] = 0;
    });
    return capacities;
  }
}
