/** The prices of an expanded chain, once its decisions are fixed. */

import type { ChainPlan, Keys } from "../../chain/chain";
import { checkChainPlan } from "../../chain/check";
import { contract } from "../../chain/contract";
import { ARC, ARC_LIMITS, type Expanded } from "../../chain/expanded";
import { ALL, type IndexedChain } from "../../chain/indexed";
import type { ChainProblem } from "../../chain/problem";
import { statedLoss } from "../../chain/reach";
import { ProblemError } from "../../errors";
import { priceFlows } from "../../groups/prices";
import type { GroupedNetwork } from "../../groups/problem";
import { restrict, withoutTerms } from "../../groups/restrict";
import { type Parametric, PROGRAMME_PRECISION, withParametric } from "../../groups/sifting/parametric";
import { Clock } from "../../search/search";
import { type OptimalArcs, SIMPLEX_PRECISION, sparseResidual } from "../sparse-residual";
import { priceArcs } from "./price-arcs";
import type { Demand, Limit, Questions } from "./questions";
import type { FlowPrices, LimitField } from "./types";

const FIELDS: readonly string[] = ["supply", "throughput", "storage", "capacity"] satisfies LimitField[];
const isPriced = (field: string | undefined): field is LimitField => FIELDS.includes(field!);

/** The decisions that a plan takes. */
export function choiceOf(chain: IndexedChain, expanded: Expanded, plan: ChainPlan): Float64Array {
  const { kind, owner, product, period } = expanded;
  const keyOf = (route: number, keys: Keys): string => JSON.stringify([route, keys.product, keys.period]);
  const open = new Set(plan.open);
  const trips = new Map(plan.trips.map((row) => [keyOf(row.route, row), row.trips]));
  const shipped = new Set(plan.shipments.map((row) => keyOf(row.route, row)));
  const carries = (arc: number): boolean =>
    kind[arc] === ARC.shipment && shipped.has(keyOf(owner[arc], chain.named({}, product[arc], period[arc])));
  return Float64Array.from(expanded.decisions, ({ name, arcs }) => {
    if (name.kind === "site") return Number(open.has(chain.outline.names[name.place]));
    if (name.kind === "trips") return trips.get(keyOf(name.route, chain.named({}, ALL, name.period))) ?? 0;
    return Number(arcs.some(carries));
  });
}

/** It rejects if there is no optimum under this choice. */
export async function priceChain(problem: ChainProblem, expanded: Expanded, choice: Float64Array): Promise<FlowPrices> {
  const { chain } = problem;
  const fixed = restrict(expanded, choice, choice);
  if (!fixed) throw new ProblemError("infeasible", "No plan exists.");
  const { kind, owner, product, period } = expanded;
  const questions: Questions = {
    sign: chain.sign,
    limits: limitsOf(chain, expanded, fixed, choice),
    demands: demandsOf(chain, expanded),
    routes: chain.outline.from.length,
    routeOf: (arc) => owner[arc],
    laneOf: (arc) => chain.named({ cost: chain.sign * expanded.network.cost[arc] + 0 }, product[arc], period[arc]),
  };
  // Every product's source is the one root. A path gains nothing by entering another product there.
  const { supply, from, to, cost, capacity, minimum } = fixed.network;
  const root = 0;
  const joined = (node: number): number => (supply[node] === Infinity ? root : node);
  const arcs = { root, from: from.map(joined), to: to.map(joined), capacity, minimum, partOf: product };
  type Solved = Pick<OptimalArcs, "cost" | "flows" | "potentials" | "precision">;
  const price = (solved: Solved, programme?: Parametric): FlowPrices => {
    const plan = { flows: solved.flows, choice };
    const total = chain.sign * statedLoss(expanded, plan) + 0;
    checkChainPlan(problem, { status: "optimal", total, bound: total, ...contract(problem, expanded, plan) });
    const residual = sparseResidual({ ...arcs, ...solved, isRoute: (arc) => kind[arc] === ARC.shipment });
    return { objective: chain.outline.objective, total, ...priceArcs(residual, questions, programme) };
  };
  if (fixed.groups.length === 0) {
    const { flows, nodePrices: potentials } = (await priceFlows(fixed, new Clock({})))!;
    return price({ cost, flows, potentials, precision: SIMPLEX_PRECISION });
  }
  return withParametric(fixed, (programme) => {
    const { flows, potentials, tolledCosts } = programme;
    return price({ cost: tolledCosts, flows, potentials, precision: PROGRAMME_PRECISION }, programme);
  });
}

function limitsOf(chain: IndexedChain, expanded: Expanded, fixed: GroupedNetwork, choice: Float64Array): Limit[] {
  const { kind, owner, product, period } = expanded;
  const own = expanded.network.capacity;
  const isOpen = (arc: number): boolean => fixed.network.capacity[arc] > 0;
  // Fixing the decisions turns each group of one arc into a further capacity of that arc.
  const groups = expanded.groups.map((group) => withoutTerms(group, choice, choice));
  const further = new Map<number, { group: number; capacity: number }[]>();
  groups.forEach(({ arcs, weights, upper }, group) => {
    if (arcs.length !== 1 || weights[0] <= 0) return;
    further.set(arcs[0], [...(further.get(arcs[0]) ?? []), { group, capacity: upper / weights[0] }]);
  });
  const ceilingBeside = (arc: number, lifted: number): number =>
    (further.get(arc) ?? []).reduce(
      (least, { group, capacity }) => (group === lifted ? least : Math.min(least, capacity)),
      lifted < 0 ? Infinity : own[arc],
    );

  const limits: Limit[] = [];
  for (let arc = 0; arc < own.length; arc++) {
    if (own[arc] === Infinity || !isOpen(arc)) continue;
    const field = ARC_LIMITS[kind[arc]]?.capacity;
    if (!isPriced(field)) continue;
    const limit = { field, owner: owner[arc], limit: own[arc], arc, ceiling: ceilingBeside(arc, -1) };
    limits.push(chain.named(limit, product[arc], period[arc]));
  }
  const sharedAt = new Map(fixed.groups.map(({ arcs }, at) => [arcs, at]));
  expanded.groups.forEach(({ name }, group) => {
    const { arcs, weights, upper } = groups[group];
    if (name.kind !== "limit" || !isPriced(name.field) || upper === Infinity || !arcs.some(isOpen)) return;
    const where =
      arcs.length === 1
        ? { arc: arcs[0], weight: weights[0], ceiling: ceilingBeside(arcs[0], group) }
        : { arc: -1, group: sharedAt.get(arcs) };
    limits.push(
      chain.named({ field: name.field, owner: name.owner, limit: upper, ...where }, name.product, name.period),
    );
  });
  return limits;
}

function demandsOf(chain: IndexedChain, { network, blocks, kind, nodePeriod }: Expanded): Demand[] {
  const shortageArc = new Int32Array(network.demand.length).fill(-1);
  for (let arc = 0; arc < kind.length; arc++) if (kind[arc] === ARC.shortage) shortageArc[network.to[arc]] = arc;
  const placeOf = new Map(chain.outline.names.map((name, place) => [name, place]));
  const demands: Demand[] = [];
  blocks.forEach(({ firstNode, endNode }, product) => {
    for (let node = firstNode; node < endNode; node++) {
      const held = network.demand[node];
      if (!(held > 0)) continue;
      const place = placeOf.get(network.names[node])!;
      const demand = chain.value(chain.grids.demand[place], product, nodePeriod[node], 0);
      demands.push(
        chain.named({ place, node, demand, held, shortageArc: shortageArc[node] }, product, nodePeriod[node]),
      );
    }
  });
  return demands;
}
