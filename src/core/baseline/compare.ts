/** A plan against its baseline: past shipments, or the best plan with today's sites. Both are priced alike, on one demand. */

import type { ChainOptions, ChainPlan, SupplyChain } from "../chain/chain";
import { CHAIN_SECONDS, planNetwork } from "../chain/plan-network";
import { isPlainNetwork } from "../chain/features";
import { ProblemError } from "../errors";
import { difference } from "../model/totals";
import type { BrokenLimit } from "./broken";
import { type Changes, changesBetween, servedBy, totalServed } from "./changes";
import { beyondNoise } from "./complete";
import { type PricedPlan, pricePlan, rounded, type Shipments } from "./price";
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
  /** Set where the shipments delivered other demand than the plan's. */
  readonly restated?: Pick<Restated, "given"> & {
    /** Whether that demand could be met only by breaking the limits that the shipments broke. */
    readonly loosened: boolean;
  };
}

const signOf = ({ objective }: SupplyChain): number => (objective === "max" ? -1 : 1);
const savingOf = (chain: SupplyChain, before: number, after: number): number =>
  rounded(signOf(chain) * difference(before, after));

export function priceFound(chain: SupplyChain, found: FoundPlan, { partLoads }: ChainOptions): PricedPlan {
  const { shipments, open, balances, trips, total, status = "optimal" } = found;
  const priced = pricePlan(chain, shipments, { open, balances, trips, partLoads });
  return { ...priced, plan: { ...priced.plan, total, status } };
}

export function deliveredBy(chain: SupplyChain, priced: PricedPlan): number {
  let quantity = 0;
  for (const served of servedBy(chain, priced).values()) quantity += totalServed(served).quantity;
  return rounded(quantity);
}

/** The best plan, or undefined where there is none. A comparison may take two searches, so each gets half the time. */
async function bestPlan(
  chain: SupplyChain,
  { existing: _, ...options }: CompareOptions,
): Promise<ChainPlan | undefined> {
  const limit = options.seconds ?? (isPlainNetwork(chain) ? Infinity : CHAIN_SECONDS);
  return planNetwork(chain, { ...options, ...(limit < Infinity && { seconds: limit / 2 }) }).catch((error) => {
    if (error instanceof ProblemError && error.code === "infeasible") return undefined;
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

/** `past` may have shipments on closed routes, which are broken limits of the comparison's `before`. */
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
  const asStated = pricePlan(dated, past.shipments, pricing);
  const delivered = deliveredBy(dated, asStated);
  const planned = deliveredBy(stated, plan);
  const isPlanned = arePlanned(stated, past.periods);
  const isSameVolume = beyondNoise(Math.abs(delivered - planned), planned) === 0;
  const feasible = isPlanned && asStated.broken.length === 0 && (!shipMost || isSameVolume || delivered > planned);
  if (isPlanned && isSameVolume && !asStated.broken.some(isOfVolume))
    return withSameSites({ ...compared(stated, asStated, plan), feasible }, stated, { ...given, shipMost });

  const { shipments } = asStated.plan;
  const { chain, given: free } = onDelivered(dated, shipments);
  const priced = pricePlan(chain, shipments, pricing);
  const before = { ...priced, broken: [...asStated.broken.filter(({ kind }) => kind === "closed"), ...priced.broken] };
  // It is this plan's sites that are proposed, so the saving is theirs, unless they cannot meet that demand.
  const { partLoads, seconds, signal } = given;
  const ruled = { ...given, keepStock: false, shipMost: false, fair: undefined };
  const loosened = allowing(chain, priced.broken);
  const attempts = [
    [chain, ruled],
    [loosened, { partLoads, seconds, signal }],
  ] as const;
  const hasSites = chain.places.some(({ fixedCost }) => fixedCost !== undefined);
  for (const [problem, options] of attempts) {
    const best =
      (hasSites && (await bestPlan(problem, withOnly(plan.plan.open, problem, options)))) ||
      (await bestPlan(problem, options));
    if (!best) continue;
    const restated = { given: free, loosened: problem !== chain };
    const comparison = compared(chain, before, priceFound(chain, best, options));
    return withSameSites({ ...comparison, feasible, restated }, problem, options);
  }
  return { ...compared(chain, before, priced), feasible, restated: { given: free, loosened: true } };
}

async function withSameSites(comparison: Comparison, chain: SupplyChain, options: CompareOptions): Promise<Comparison> {
  const { before, changes } = comparison;
  if (changes.opened.length + changes.shut.length === 0 || options.signal?.aborted) return comparison;
  const found = await bestPlan(chain, withOnly(before.plan.open, chain, options));
  return found ? { ...comparison, savingAtSameSites: savingOf(chain, before.plan.total, found.total) } : comparison;
}
