/**
 * Prices limits, demands and unused routes from the shortest paths of the residual graph (detours.ts).
 *
 * Where products share limits, each arc's cost holds the tolls of its groups, at their optimal duals. A shortest path is
 * then only a bound, unless the tolls on it cannot vary (unique-duals.ts). The linear programme
 * (groups/sifting/parametric.ts) settles the other prices, and the ranges. Either way the work is budgeted, and goes first to the limits worth most and the nearest routes.
 */

import type { Change, Parametric } from "../../groups/sifting/parametric";
import { Heap } from "../../sparse/heap";
import { Detours } from "../detours";
import { cheapestPaths, maxFlowsToSink } from "../flows-to-sink";
import { CAN_INCREASE, isNoise } from "../residual-graph";
import { cleanCost, cleanQuantity, type SparseResidual } from "../sparse-residual";
import type { Demand, Limit, Questions } from "./questions";
import type { DemandPrice, LanePrice, LimitPrice, Prices } from "./types";
import { type UniqueDuals, uniqueDuals } from "./unique-duals";

export const MOST_LANES = 50;
/** So many limits lead the result. They are settled whatever that takes, unless the budget is spent several times over. */
export const LEADING_LIMITS = 5;

/** The steps of each search for paths, and the work of each list in the linear programme. Tests lower them. */
export const BUDGET = { steps: 3e6, programme: 3e5 };

type Lists = Pick<Prices, "limits" | "demands" | "lanes" | "fullRanges">;
/** A limit's worth for each unit of its own, and for how many units more that holds. */
type Worth = Pick<LimitPrice, "worth" | "exact"> & { readonly units?: number };

const WORTHLESS: Worth = { worth: 0, units: Infinity, exact: true };

export function priceArcs(residual: SparseResidual, questions: Questions, programme?: Parametric): Lists {
  const pricer = new Pricer(residual, questions, programme);
  const lists = { limits: pricer.limits(), lanes: pricer.lanes(), demands: pricer.demands() };
  return { ...lists, fullRanges: pricer.fullRanges };
}

class Pricer {
  fullRanges = true;
  private readonly detours: Detours;
  private readonly unique?: UniqueDuals;

  constructor(
    private readonly residual: SparseResidual,
    private readonly questions: Questions,
    private readonly programme?: Parametric,
  ) {
    this.detours = new Detours(residual);
    this.unique = programme && uniqueDuals(residual, this.detours.forest, programme.split);
  }

  limits(): LimitPrice[] {
    const { residual, programme } = this;
    const { limits } = this.questions;
    const bounds = limits.map((limit) => this.mostWorth(limit));
    const prices: LimitPrice[] = new Array(limits.length);
    const record = (at: number, { worth, units, exact }: Worth): void => {
      const { field, owner, product, period, limit, arc, group, weight = 1 } = limits[at];
      const used = cleanQuantity(residual, arc < 0 ? programme!.loadOf(group!) : weight * residual.flows[arc]);
      const upTo = units === undefined ? undefined : cleanQuantity(residual, limit + units);
      prices[at] = { field, owner, product, period, limit, used, worth, upTo, exact };
    };
    const promising = [...bounds.keys()].filter((at) => bounds[at] > 0).sort((a, b) => bounds[b] - bounds[a]);
    const spent = this.meter();
    const leading: number[] = [];
    for (const at of promising) {
      const mayLead = bounds[at] > (leading[LEADING_LIMITS - 1] ?? 0);
      const worth = this.worthOf(limits[at], bounds[at], spent() / (mayLead ? 8 : 1));
      record(at, worth);
      if (mayLead && worth.exact) leading.push(worth.worth);
      if (mayLead) leading.sort((a, b) => b - a);
    }
    for (let at = 0; at < limits.length; at++) if (bounds[at] === 0) record(at, WORTHLESS);
    return prices.sort((a, b) => b.worth - a.worth || b.used / b.limit - a.used / a.limit);
  }

  /** A best-first search: an arc waits under its lower bound, and then again, written ~arc, under its settled gap. */
  lanes(): LanePrice[] {
    const { residual, detours } = this;
    const { routes, routeOf, laneOf } = this.questions;
    const { flows, moves, reduced, quantityTolerance } = residual;
    const { from, to, isRoute } = residual.optimum;
    const isDone = new Uint8Array(routes);
    for (let arc = 0; arc < flows.length; arc++)
      if (flows[arc] > quantityTolerance && isRoute(arc)) isDone[routeOf(arc)] = 1;
    const heap = new Heap(flows.length + 1);
    for (let arc = 0; arc < flows.length; arc++) {
      if (moves[arc] !== CAN_INCREASE || !isRoute(arc) || isDone[routeOf(arc)]) continue;
      const bound = reduced[arc] + detours.atLeast(to[arc], from[arc]);
      if (bound < Infinity) heap.push(arc, bound);
    }
    const spent = this.meter();
    const lanes: LanePrice[] = [];
    while (heap.length > 0 && lanes.length < MOST_LANES) {
      const gap = heap.keys[0];
      const item = heap.pop();
      const arc = item < 0 ? ~item : item;
      const route = routeOf(arc);
      if (isDone[route]) continue;
      const settled = item < 0 ? undefined : this.gapOf(arc, gap, spent());
      if (settled === undefined) {
        isDone[route] = 1;
        const size = residual.potentials[to[arc]];
        lanes.push({ route, ...laneOf(arc), gap: cleanCost(residual, gap, Math.abs(size) + gap), exact: item < 0 });
      } else if (settled < Infinity) heap.push(~arc, settled);
    }
    return lanes;
  }

  demands(): DemandPrice[] {
    const { residual, programme } = this;
    const { fromRoot, toRoot } = this.detours;
    const { sign, demands } = this.questions;
    const { flows, potentials, arcs, optimum } = residual;
    const ranges = programme
      ? undefined
      : maxFlowsToSink(cheapestPaths(residual, fromRoot, -1), arcs.nodes, optimum.root, BUDGET.steps);
    if (ranges && !ranges.exact) this.fullRanges = false;
    const spent = this.meter();
    const priceOf = ({ place, product, period, node, demand, held, shortageArc }: Demand): DemandPrice => {
      const clean = (cost: number): number => cleanCost(residual, cost, Math.abs(cost) + Math.abs(potentials[node]));
      const penalty = shortageArc < 0 ? Infinity : optimum.cost[shortageArc];
      const unmet = shortageArc < 0 ? 0 : flows[shortageArc];
      const isUnserved = shortageArc >= 0 && held - unmet <= residual.quantityTolerance;
      let more = clean(potentials[node] + fromRoot[node]);
      let less = isUnserved ? -penalty : clean(toRoot[node] - potentials[node]);
      let units = ranges?.maxFlows[node];
      const isUnique = !programme || (this.unique?.ofNode(node) ?? false);
      // Prices that are in doubt get twice the budget of those that lack only their range.
      const change = programme && spent() < (isUnique ? 0.5 : 1) ? programme.demandAt(node) : undefined;
      if (change) {
        const margin = more < penalty ? programme!.marginOf(change, more) : { rate: more, units: 0 };
        more = clean(margin.rate);
        units = margin.units;
        if (!isUnserved && !isUnique) less = clean(programme!.rateOf(change, -1));
        if (change.isPartial) this.fullRanges = false;
      }
      // Any amount more may go unmet, so demand never costs more than its shortage does.
      if (more >= penalty || isNoise(residual, penalty - more, more)) {
        more = penalty;
        units = penalty < Infinity ? Infinity : 0;
      }
      return {
        place,
        product,
        period,
        demand,
        unmet: cleanQuantity(residual, demand - held + unmet),
        more: sign * more + 0,
        upTo: units === undefined ? undefined : cleanQuantity(residual, demand + units),
        less: sign * less + 0,
        exact: isUnique || change !== undefined,
      };
    };
    return demands.map(priceOf);
  }

  /** Gives a function that tells how many budgets have been spent from now on. */
  private meter(): () => number {
    const worker = this.programme ?? this.detours;
    const budget = this.programme ? BUDGET.programme : BUDGET.steps;
    const before = worker.work;
    return () => (1 + worker.work - before) / budget;
  }

  private mostWorth(limit: Limit): number {
    const { residual } = this;
    const { arc, group, weight = 1 } = limit;
    if (arc < 0) return Math.max(0, cleanCost(residual, this.programme!.tolls[group!]));
    if (residual.reduced[arc] >= 0 || this.roomOf(limit) <= residual.quantityTolerance) return 0;
    return this.gainOf(arc, this.detours.atLeast(residual.arcs.headOf(arc), residual.arcs.tailOf(arc)), weight);
  }

  /** How much more the arc could carry if this limit were gone. It is 0 unless this limit is the one that binds. */
  private roomOf({ limit, weight = 1, ceiling = Infinity }: Limit): number {
    return Math.max(0, ceiling - limit / weight);
  }

  private gainOf(arc: number, detour: number, weight: number): number {
    const { residual } = this;
    const size = Math.abs(residual.potentials[residual.arcs.headOf(arc)]) - residual.reduced[arc];
    return Math.max(0, cleanCost(residual, (-residual.reduced[arc] - detour) / weight, size / weight));
  }

  private worthOf(limit: Limit, bound: number, spent: number): Worth {
    const { residual, detours, programme, unique } = this;
    const { arc, group, weight = 1 } = limit;
    const holding = (worth: number, flow: number): Worth =>
      worth > 0 ? { worth, units: weight * Math.min(flow, this.roomOf(limit)), exact: true } : WORTHLESS;
    if (programme) {
      if (spent >= 1) return { worth: bound, exact: (arc < 0 ? unique?.ofGroup(group!) : unique?.ofArc(arc)) ?? false };
      const change: Change = arc < 0 ? programme.roomIn(group!) : programme.flowOn(arc);
      const { rate, units } = programme.marginOf(change, -bound * weight);
      return holding(cleanCost(residual, -rate / weight, bound), units);
    }
    const start = residual.arcs.headOf(arc);
    const end = residual.arcs.tailOf(arc);
    if (spent >= 2) return { worth: bound, exact: detours.isKnown(start, end) };
    const worth = this.gainOf(arc, detours.weightOf(start, end, -residual.reduced[arc]), weight);
    if (worth === 0) return WORTHLESS;
    if (spent >= 1) this.fullRanges = false;
    return holding(worth, detours.capacityOf(arc, spent < 1 ? "all" : "one"));
  }

  /** Undefined if the budget does not allow it. */
  private gapOf(arc: number, bound: number, spent: number): number | undefined {
    const { residual, detours, programme } = this;
    const start = residual.arcs.headOf(arc);
    const end = residual.arcs.tailOf(arc);
    if (programme ? this.unique?.ofArc(arc) : detours.isKnown(start, end)) return bound;
    if (spent >= 1) return undefined;
    if (!programme) return residual.reduced[arc] + detours.weightOf(start, end);
    return Math.max(0, programme.rateOf(programme.flowOn(arc), 1));
  }
}
