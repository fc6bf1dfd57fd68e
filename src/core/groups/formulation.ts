/**
 * A grouped network as a linear or mixed-integer model. Arc a is variable a, and the decisions follow. Its rows are:
 *
 *   balance  inflow - outflow = demand, at each node but a source
 *   groups   as they are stated, but that no coefficient of a decision exceeds the load that the arcs could have
 *   links    x[a] <= limit[a] y[d], for each arc of a decision
 */

import { type LinearModel, ModelBuilder } from "../linear/model";
import { groupArcs } from "../sparse/adjacency";
import { type Group, type GroupedNetwork, type GroupedPlan, loadOf, type Ranges } from "./problem";
import { carrierOf } from "./restrict";

/** A solver's quantities are good to this fraction of a small demand. */
const NOISE = 1e-9;

export class Formulation {
  readonly model: LinearModel;
  /** By node and by group: its row, or -1 if it needs none. */
  readonly rowOfNode: Int32Array;
  readonly rowOfGroup: Int32Array;

  private readonly builder = new ModelBuilder();

  constructor(
    private readonly problem: GroupedNetwork,
    readonly limits: Float64Array,
  ) {
    const { network, groups } = problem;
    this.addVariables();
    this.rowOfNode = new Int32Array(network.demand.length).fill(-1);
    this.addBalances();
    this.rowOfGroup = Int32Array.from(groups, (group) => this.addGroup(group));
    this.addLinks();
    this.model = this.builder.build();
  }

  planAt(values: Float64Array): GroupedPlan {
    const arcs = this.limits.length;
    const flows = withoutCrumbs(this.problem, values.slice(0, arcs));
    const choice = values.slice(arcs);
    this.problem.decisions.forEach((decision, at) => {
      if (choice[at] === 0) for (const arc of decision.arcs) flows[arc] = 0;
    });
    return { flows, choice };
  }

  valuesOf({ flows, choice }: GroupedPlan): Float64Array {
    const values = new Float64Array(this.model.costs.length);
    values.set(flows);
    values.set(choice, flows.length);
    return values;
  }

  /** The model with its decisions narrowed. */
  within({ least, most }: Ranges): LinearModel {
    const { model, limits } = this;
    const narrowed = (bounds: Float64Array, own: Float64Array, tighter: typeof Math.min): Float64Array =>
      bounds.map((bound, at) => (at < limits.length ? bound : tighter(bound, own[at - limits.length])));
    return { ...model, lower: narrowed(model.lower, least, Math.max), upper: narrowed(model.upper, most, Math.min) };
  }

  private addVariables(): void {
    const { problem, limits, builder } = this;
    const { cost, capacity, minimum } = problem.network;
    const whole = new Set(problem.whole);
    for (let arc = 0; arc < cost.length; arc++) {
      // A capacity that other limits keep out of reach is left out, since it may be a huge number.
      const upper = capacity[arc] > limits[arc] ? Infinity : capacity[arc];
      builder.addVariable({ cost: cost[arc], lower: minimum[arc], upper, integer: whole.has(arc) });
    }
    const most = problem.decisions.map(({ upper }) => upper);
    for (const group of problem.groups) {
      const carrier = carrierOf(problem, group);
      if (carrier) most[carrier.count] = Math.ceil(loadOf(group, limits) / carrier.room);
    }
    problem.decisions.forEach(({ cost, lower }, at) =>
      builder.addVariable({ cost, lower, upper: most[at], integer: true }),
    );
  }

  private addBalances(): void {
    const { from, to, demand, supply } = this.problem.network;
    const into = groupArcs(demand.length, to);
    const outOf = groupArcs(demand.length, from);
    for (let node = 0; node < demand.length; node++) {
      if (supply[node] === Infinity) continue;
      const terms: [number, number][] = [];
      for (let at = into.first[node]; at < into.first[node + 1]; at++) terms.push([into.arcs[at], 1]);
      for (let at = outOf.first[node]; at < outOf.first[node + 1]; at++) terms.push([outOf.arcs[at], -1]);
      const needed = demand[node];
      if (terms.length > 0 || needed > 0) this.rowOfNode[node] = this.builder.addRow(needed, terms, needed);
    }
  }

  private addGroup(group: Group): number {
    const { arcs, weights, terms, lower } = group;
    const most = arcs.length > 0 && weights.every((weight) => weight > 0) ? loadOf(group, this.limits) : Infinity;
    const upper = terms.length === 0 && most < group.upper ? Infinity : group.upper;
    if (lower === -Infinity && upper === Infinity) return -1;
    const makesRoom = terms.length === 1 && lower === -Infinity && upper === 0;
    const entries = [
      ...arcs.map((arc, at) => [arc, weights[at]] as const),
      ...terms.map(([decision, coefficient]) => {
        return [this.limits.length + decision, makesRoom ? Math.max(coefficient, -most) : coefficient] as const;
      }),
    ];
    return this.builder.addRow(lower, entries, upper);
  }

  private addLinks(): void {
    const { limits } = this;
    this.problem.decisions.forEach(({ arcs, lower }, decision) => {
      if (lower > 0) return;
      const variable = limits.length + decision;
      for (const arc of arcs) this.builder.addRow(-Infinity, [[arc, 1], [variable, -limits[arc]]], 0); // prettier-ignore
    });
  }
}

/** Takes each of a solver's flows that is only noise away from 0, or from a short decimal, as that number. */
export function withoutCrumbs({ network: { demand } }: GroupedNetwork, flows: Float64Array): Float64Array {
  const noise = NOISE * demand.reduce((least, amount) => (amount > 0 && amount < least ? amount : least), 1);
  return flows.map((flow) => {
    const short = Math.round(flow * 1e4) / 1e4;
    return flow < noise ? 0 : Math.abs(flow - short) <= noise + 1e-13 * flow ? short : flow;
  });
}
