/** A plan against its baseline: past shipments, or the best plan with today's sites. Both are priced alike, on one demand. */

import type { ChainOptions, ChainPlace, ChainPlan, SupplyChain } from "../chain/chain";
import { CHAIN_SECONDS, planNetwork } from "../chain/plan-network";
import { isPlainNetwork } from "../chain/features";
import { indexOf } from "../chain/ledger";
import { ProblemError } from "../errors";
import { difference } from "../model/totals";
import type { BrokenLimit } from "./broken";
import { type Changes, changesBetween } from "./changes";
import { beyondNoise } from "./complete";
import { type PricedPlan, pricePlan, pricerFor, rounded, type Shipments } from "./price";
import { allowing, arePlanned, onDelivered, overPeriods, type PastPeriod, type Restated } from "./restate";

/** What any engine's result says of its plan. */
export type FoundPlan = Pick<ChainPlan, "total" | "shipments"> & Partial<ChainPlan>;

export interface CompareOptions extends Omit<ChainOptions, "onProgress"> {
  /** The sites that are open today. */
  readonly existing?: readonly string[];
}

export interface Comparison {
  /** The problem on which both plans are priced. */
  readonly chain: SupplyChain;
  readonly before: PricedPlan;
  /** The plan itself, or where the chain was `restated`, the best plan for that with the same sites. */
  readonly after: PricedPlan;
  /** By how much `after` costs less, or earns more. */
  readonly saving: number;
  /** Whether the baseline is a feasible plan for the problem as it was stated, its demand included. */
  readonly feasible: boolean;
  readonly changes: Changes;
  /** The part of the saving that needs no site to open or shut, where any does. */
  readonly savingAtSameSites?: number;
  /** The warehouses whose deliveries were missing from the shipments, and were planned. Those follow the others in `before`. */
  readonly fed?: readonly string[];
  /** Set where the shipments delivered other demand than the plan's. */
  readonly restated?: Pick<Restated, "given"> & {
    /** Whether that demand could be met only by breaking the limits that the shipments broke. */
    readonly loosened: boolean;
  };
}

const signOf = ({ objective }: SupplyChain): number => (objective === "max" ? -1 : 1);
const savingOf = (chain: SupplyChain, before: number, after: number): number =>
  rounded(signOf(chain) * difference(before, after));

export function priceFound(
  chain: SupplyChain,
  found: FoundPlan,
  { partLoads }: ChainOptions,
  price = pricerFor(chain, [found.shipments]),
): PricedPlan {
  const { shipments, open, balances, trips, total, status = "optimal" } = found;
  const priced = price(shipments, { open, balances, trips, partLoads });
  return { ...priced, plan: { ...priced.plan, total, status } };
}

/** The best plan, or undefined where there is none. A comparison takes several searches, so each gets half the time. */
async function bestPlan(
  chain: SupplyChain,
  { existing: _, ...options }: CompareOptions,
): Promise<ChainPlan | undefined> {
  const limit = options.seconds ?? (isPlainNetwork(chain) ? Infinity : CHAIN_SECONDS);
  return planNetwork(chain, { ...options, ...(limit < Infinity && { seconds: limit / 2 }) }).catch((error) => {
    // A rule may name a period that the past does not have.
    if (error instanceof ProblemError && (error.code === "infeasible" || error.rulePosition)) return undefined;
    throw error;
  });
}

function withOnly(open: readonly string[], { places }: SupplyChain, options: CompareOptions): CompareOptions {
  const isOpen = new Set(open);
  const sites = places.flatMap(({ name, fixedCost }) => (fixedCost === undefined ? [] : name));
  const forcedOpen = sites.filter((name) => isOpen.has(name));
  return { ...options, sites: undefined, forcedOpen, forcedShut: sites.filter((name) => !isOpen.has(name)) };
}

function compared(chain: SupplyChain, before: PricedPlan, after: PricedPlan): Omit<Comparison, "feasible"> {
  const saving = savingOf(chain, before.plan.total, after.plan.total);
  return { chain, before, after, saving, changes: changesBetween(chain, before, after) };
}

/** Undefined where today's sites cannot meet the demand. */
export async function compareWithSites(
  chain: SupplyChain,
  plan: PricedPlan,
  options: CompareOptions & { readonly existing: readonly string[] },
): Promise<Comparison | undefined> {
  const { open } = plan.plan;
  const isSame = open.length === options.existing.length && open.every((name) => options.existing.includes(name));
  const found = isSame ? plan.plan : await bestPlan(chain, withOnly(options.existing, chain, options));
  return found && { ...compared(chain, priceFound(chain, found, options), plan), feasible: true };
}

const isOfVolume = ({ kind }: BrokenLimit): boolean => kind === "demand" || kind === "missing" || kind === "surplus";

/** Shipments on closed routes are left out of both sides. */
export async function compareWithPast(
  stated: SupplyChain,
  plan: PricedPlan,
  past: { readonly shipments: Shipments; readonly periods?: readonly PastPeriod[] },
  given: CompareOptions,
): Promise<Comparison> {
  // A table that is short of supply ships what it can without being asked to.
  const shipMost = given.shipMost || plan.broken.some(({ kind }) => kind === "demand");
  const pricing = { ...given, shipMost, forcedOpen: undefined, open: given.existing };
  const dated = overPeriods(stated, past.periods);
  const isPlanned = arePlanned(stated, past.periods);
  const closed = closedAmong(dated, past.shipments);
  const listed = past.shipments.filter((shipment) => !closed.has(shipment));
  const asListed = onDelivered(dated, listed);
  const { fed, feeds } = await feedsFor(asListed, listed, given);
  const shipments = listed.concat(feeds);
  const { chain, given: free, delivered } = fed.length > 0 ? onDelivered(dated, shipments) : asListed;
  const isSameVolume = beyondNoise(Math.abs(delivered - plan.delivered), plan.delivered) === 0;
  // Other volume can be feasible only where demand may go unmet, or stock may be kept.
  const isLoose = (place: ChainPlace): boolean =>
    (place.shortageCost ?? place.holdingCost ?? place.storage ?? place.openingStock ?? place.safetyStock) !==
      undefined || Boolean(place.supply && place.demand);
  const asStated =
    isPlanned && (isSameVolume || stated.places.some(isLoose)) ? pricePlan(stated, shipments, pricing) : undefined;
  const feasible = asStated?.broken.length === 0 && closed.size === 0 && (isSameVolume || !shipMost);
  if (asStated && isSameVolume && !asStated.broken.some(isOfVolume))
    return withSameSites({ ...compared(stated, asStated, plan), feasible, fed }, stated, { ...given, shipMost });

  // It is this plan's sites that are proposed, so the saving is theirs, unless they cannot meet that demand.
  const hasSites = chain.places.some(({ fixedCost }) => fixedCost !== undefined);
  const replanned = async (problem: SupplyChain, options: CompareOptions): Promise<ChainPlan | undefined> =>
    (hasSites && (await bestPlan(problem, withOnly(plan.plan.open, problem, options)))) || bestPlan(problem, options);
  let problem = chain;
  let options: CompareOptions = { ...given, keepStock: false, shipMost: false, fair: undefined };
  let best = await replanned(problem, options);
  if (!best) {
    const priced = pricePlan(chain, shipments, pricing);
    problem = allowing(chain, priced.broken);
    options = { partLoads: given.partLoads, seconds: given.seconds, signal: given.signal };
    best = (await replanned(problem, options)) ?? priced.plan;
  }
  const price = pricerFor(chain, [shipments, best.shipments]);
  const comparison = compared(chain, price(shipments, pricing), priceFound(chain, best, options, price));
  return withSameSites(
    { ...comparison, feasible, fed, restated: { given: free, loosened: problem !== chain } },
    problem,
    options,
  );
}

/** Many exports have only the last leg. A warehouse to which nothing at all went is then fed in the cheapest way. */
async function feedsFor(
  { chain, given }: Restated,
  shipments: Shipments,
  options: CompareOptions,
): Promise<{ fed: string[]; feeds: Shipments }> {
  const none = { fed: [], feeds: [] };
  if (given.length === 0) return none;
  const reached = new Set(shipments.map(({ route }) => chain.routes[route].to));
  const free = new Set(given.map(({ name }) => name));
  const fed = [...free].filter((name) => !reached.has(name));
  if (fed.length === 0) return none;
  const places = chain.places.map(({ demand: _, ...place }) =>
    free.has(place.name)
      ? { ...place, supply: undefined, demand: reached.has(place.name) ? undefined : place.supply }
      : place,
  );
  const upstream = { ...chain, places, routes: chain.routes.map(({ minimum: _, ...route }) => route) };
  const open = [...(options.existing ?? []), ...shipments.map(({ route }) => chain.routes[route].from)];
  const { partLoads, seconds, signal } = options;
  const found = await bestPlan(upstream, withOnly(open, upstream, { partLoads, seconds, signal }));
  return found ? { fed, feeds: found.shipments } : none;
}

/** The shipments whose route has no cost for their product and period, or that would arrive after the last period. */
export function closedAmong<Shipment extends Shipments[number]>(
  chain: SupplyChain,
  shipments: readonly Shipment[],
): Set<Shipment> {
  const periodAt = indexOf(chain.periods ?? []);
  const isClosed = ({ route, product, period }: Shipment): boolean => {
    const { cost, leadTime = 0 } = chain.routes[route];
    if (periodAt(period) + leadTime >= (chain.periods?.length || 1)) return true;
    return (
      typeof cost !== "number" &&
      !cost.some((entry) => (entry.product ?? product) === product && (entry.period ?? period) === period)
    );
  };
  return new Set(shipments.filter(isClosed));
}

async function withSameSites(comparison: Comparison, chain: SupplyChain, options: CompareOptions): Promise<Comparison> {
  const { before, changes } = comparison;
  if (changes.opened.length + changes.shut.length === 0 || options.signal?.aborted) return comparison;
  const found = await bestPlan(chain, withOnly(before.plan.open, chain, options));
  return found ? { ...comparison, savingAtSameSites: savingOf(chain, before.plan.total, found.total) } : comparison;
}
