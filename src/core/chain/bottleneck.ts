/**
 * Why a chain has no plan. The requirement at fault is made elastic, its shortfall is minimised, and the limits that
 * bind are those with a dual value, which together prove that shortfall. Decisions are left out: every site is open that
 * may be, and a customer may have many feeders.
 */

import { charging, Extension } from "../groups/extension";
import { solveFlows } from "../groups/flows";
import { type PricedFlows, priceFlows } from "../groups/prices";
import { type Group, type GroupedNetwork, loadOf } from "../groups/problem";
import { restrict, withoutTerms } from "../groups/restrict";
import type { Clock } from "../search/search";
import { ARC, ARC_LIMITS, type Expanded, type GroupName, type NamedGroup } from "./expanded";
import { ALL } from "./indexed";

/** A limit or a requirement, with its value. */
export interface Binding {
  readonly name: GroupName | { readonly kind: "shut site"; readonly place: number };
  readonly value: number;
}

export interface Shortfall {
  readonly needed: number;
  readonly shortfall: number;
  /** Either may be ALL. */
  readonly product: number;
  readonly period: number;
  /** The places whose demand cannot all be met, or else the other requirement that cannot be. */
  readonly places: readonly number[];
  readonly requirement?: Binding;
  /** Whether that requirement forces goods to where they have no use. */
  readonly isSurplus?: boolean;
  readonly limits: readonly Binding[];
}

/** All costs here are 0 or more than this, so a smaller price or shortfall is a solver's noise. */
const NOISE = 1e-7;

/** `expanded` lets demand go unserved. Returns undefined if its flows are not at fault, or if the clock stops the work. */
export async function findShortfall(expanded: Expanded, periods: number, clock: Clock): Promise<Shortfall | undefined> {
  const open = withoutDecisions(expanded);
  const { kind, period: periodOf, product: productOf } = expanded;
  const unserved = [...kind.keys()].filter((arc) => kind[arc] === ARC.unserved);
  // Early demand comes first, so that the shortage shows in the first period that cannot be served.
  const early = restrict(charging(open, unserved, (arc) => periods - periodOf[arc]));
  const flows = early ? await solveFlows(early, clock) : "infeasible";
  if (flows === "infeasible") return shortOfMinimum(open, clock);
  const firstShort = flows === "stopped" ? [] : unserved.filter((arc) => flows[arc] > NOISE);
  const start = firstShort.reduce((least, arc) => Math.min(least, periodOf[arc]), periods);
  for (let period = start; period < periods; period++) {
    const capacity = open.network.capacity.slice();
    for (const arc of unserved) if (periodOf[arc] < period) capacity[arc] = 0;
    const served = { ...open, network: { ...open.network, capacity } };
    const suspect = firstShort.find((arc) => periodOf[arc] === period);
    for (const product of suspect === undefined ? [ALL] : [productOf[suspect], ALL]) {
      const arcs = unserved.filter(
        (arc) => periodOf[arc] === period && (product === ALL || productOf[arc] === product),
      );
      const found = await shortOfDemand(served, arcs, clock);
      if (found) return { ...found, period };
    }
  }
  return undefined;
}

/** The decisions stay, at their most generous, only to name the sites that are forced shut. */
function withoutDecisions(expanded: Expanded): Expanded {
  const least = expanded.decisions.map(({ lower }) => lower);
  const most = expanded.decisions.map(({ upper }) => upper);
  return { ...expanded, groups: expanded.groups.map((group) => withoutTerms(group, least, most)) };
}

async function shortOfDemand(
  open: Expanded,
  arcs: readonly number[],
  clock: Clock,
): Promise<Omit<Shortfall, "period"> | undefined> {
  const solved = await solvePriced(charging(open, arcs), clock);
  const shortfall = arcs.reduce((total, arc) => total + (solved?.flows[arc] ?? 0), 0);
  if (!solved || shortfall <= NOISE) return undefined;
  const { to, capacity } = open.network;
  const needy = arcs.filter((arc) => solved.nodePrices[to[arc]] > NOISE);
  const products = new Set(needy.map((arc) => open.product[arc]));
  return {
    needed: needy.reduce((total, arc) => total + capacity[arc], 0),
    shortfall,
    product: products.size === 1 ? open.product[needy[0]] : ALL,
    places: [...new Set(needy.map((arc) => open.owner[arc]))],
    limits: bindingLimits(open, solved),
  };
}

/** Each lower limit gets an arc of its own, a loop at a source, that makes up what it lacks. */
async function shortOfMinimum(open: Expanded, clock: Clock): Promise<Shortfall | undefined> {
  const { network } = open;
  const arcs = network.cost.length;
  const ofArcs = [...network.minimum.keys()].flatMap((arc): NamedGroup[] => {
    const lower = network.minimum[arc];
    return lower > 0
      ? [{ name: arcLimit(open, arc, "minimum")!, arcs: [arc], weights: [1], terms: [], lower, upper: Infinity }]
      : [];
  });
  const required = [...ofArcs, ...open.groups.filter(({ lower }) => lower > 0)];
  const extension = new Extension({ ...open, network: { ...network, minimum: new Float64Array(arcs) } });
  const slacks = required.map(() => extension.addArc());
  const groups = [
    ...required.map((group, at) => ({ ...group, arcs: [...group.arcs, slacks[at]], weights: [...group.weights, 1] })),
    ...open.groups.filter(({ lower }) => lower <= 0),
  ];
  const elastic = charging({ ...open, ...extension.build(), groups, decisions: open.decisions }, slacks);
  const together = await solvePriced(elastic, clock);
  const broken = required.findIndex((_, at) => (together?.flows[arcs + at] ?? 0) > NOISE);
  if (!together || broken < 0) return undefined;
  // Where it cannot be kept even by itself, the other requirements are no part of the reason.
  const alone = await solvePriced(charging(elastic, [arcs + broken]), clock);
  const solved = alone && alone.flows[arcs + broken] > NOISE ? alone : together;
  // An opening stock is a capacity as well as a minimum, and is named once.
  const ofOpeningStock = new Set<unknown>(
    ofArcs.filter(({ arcs }) => open.kind[arcs[0]] === ARC.opening).map(({ name }) => name),
  );
  const { name, lower, arcs: own } = required[broken];
  return {
    needed: lower,
    shortfall: solved.flows[arcs + broken],
    product: "product" in name ? name.product : ALL,
    period: "period" in name ? name.period : ALL,
    places: [],
    requirement: { name, value: lower },
    isSurplus: own.some((arc) => solved.nodePrices[network.to[arc]] < -NOISE),
    limits: bindingLimits(elastic, solved).filter((limit) => limit.name !== name && !ofOpeningStock.has(limit.name)),
  };
}

interface Solved extends PricedFlows {
  /** Those that `groupPrices` is about. The others became limits on arcs. */
  readonly groups: readonly Group[];
}

async function solvePriced(problem: GroupedNetwork, clock: Clock): Promise<Solved | undefined> {
  const restricted = restrict(problem);
  const priced = restricted && (await priceFlows(restricted, clock));
  return priced ? { ...priced, groups: restricted.groups } : undefined;
}

function bindingLimits(open: Expanded, { flows, reducedCosts, groupPrices, groups }: Solved): Binding[] {
  const { capacity, minimum } = open.network;
  const limits: Binding[] = [];
  const isAt = (limit: number, value: number): boolean => Math.abs(limit - value) <= NOISE * (1 + value);
  const shut = new Set<number>();
  for (const { name, upper, arcs } of open.decisions) {
    if (name.kind !== "site" || upper > 0) continue;
    for (const arc of arcs) shut.add(arc);
    if (arcs.some((arc) => reducedCosts[arc] < -NOISE))
      limits.push({ name: { kind: "shut site", place: name.place }, value: 0 });
  }
  for (let arc = 0; arc < open.kind.length; arc++) {
    if (Math.abs(reducedCosts[arc]) <= NOISE || shut.has(arc)) continue;
    const side = reducedCosts[arc] < 0 ? "capacity" : "minimum";
    const value = side === "capacity" ? capacity[arc] : minimum[arc];
    const name = arcLimit(open, arc, side);
    if (name && isAt(value, flows[arc]) && (value > 0 || side === "capacity")) limits.push({ name, value });
  }
  const priceOf = new Map(groups.map(({ arcs }, at) => [arcs, groupPrices[at]]));
  for (const group of open.groups) {
    const { name, arcs, lower, upper } = group;
    if (arcs.length === 0 || arcs.every((arc) => shut.has(arc))) continue;
    const prices = priceOf.has(arcs) ? [priceOf.get(arcs)!] : arcs.map((arc) => reducedCosts[arc]);
    const load = loadOf(group, flows);
    if (prices.some((price) => price < -NOISE) && isAt(upper, load)) limits.push({ name, value: upper });
    else if (prices.some((price) => price > NOISE) && lower > 0 && isAt(lower, load))
      limits.push({ name, value: lower });
  }
  return limits;
}

function arcLimit(
  { kind, owner, product, period }: Expanded,
  arc: number,
  side: "capacity" | "minimum",
): GroupName | undefined {
  const field = ARC_LIMITS[kind[arc]]?.[side];
  return (
    field && {
      kind: "limit",
      field,
      owner: owner[arc],
      product: product[arc],
      period: field === "openingStock" ? ALL : period[arc],
    }
  );
}
