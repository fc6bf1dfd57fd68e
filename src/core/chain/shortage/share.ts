/**
 * Settles who goes short before cost has a say: as much as possible to each priority in turn, and then fair shares within
 * each. What is settled becomes limits of the problem whose total is then minimised.
 */

import { solveBlocks } from "../../groups/blocks";
import { charging, Extension } from "../../groups/extension";
import type { GroupedNetwork, GroupedPlan } from "../../groups/problem";
import { restrict } from "../../groups/restrict";
import type { GroupedSearch } from "../../groups/search";
import type { Clock } from "../../search/search";
import { arcsOf, holding, type Tier, unservedIn } from "./claims";
import { evenOutNetwork, evenOutProgramme, withLargest } from "./fair";

export interface Shared {
  readonly problem: GroupedNetwork;
  /** A plan of that problem, where finding one may be hard. */
  readonly start?: GroupedPlan;
  /** False if a search was stopped, so that more might have been served, or more evenly. */
  readonly isProved: boolean;
}

export interface Sharing {
  readonly tiers: readonly Tier[];
  readonly fair: boolean;
  readonly clock: Clock;
  /** Afterwards the search has a plan, or the proof that there is none. */
  search(problem: GroupedNetwork, seconds: number, start?: GroupedPlan): Promise<GroupedSearch>;
}

/** Returns `null` if there is no plan. */
export async function shareShortage(base: GroupedNetwork, sharing: Sharing): Promise<Shared | null> {
  const { tiers, fair, clock } = sharing;
  const open = restrict(base);
  if (!open) return null;
  // Unless a group ties decisions to each other or to a minimum, what can be served is what can with all of them on.
  const isLoose = base.groups.every(
    ({ arcs, terms, lower }) => terms.length === 0 || (arcs.length > 0 && lower === -Infinity),
  );
  const isNetwork = isLoose && open.groups.length === 0;
  const served = isNetwork && !base.whole ? serveNetwork(base, open, tiers) : await serveInTurn(base, sharing);
  if (!served || !fair || !served.isProved || tiers.every(({ most }) => most === 0)) return served;
  if (!isLoose) return evenOutChoices(served, sharing);
  const isProved = await (isNetwork ? evenOutNetwork : evenOutProgramme)({ ...open, whole: undefined }, tiers, clock);
  if (!isProved) return { ...served, isProved };
  for (const claim of base.whole ? tiers.flatMap(({ claims }) => claims) : []) {
    const delivered = Number((claim.demand - claim.most).toFixed(7));
    claim.least = Math.max(0, claim.demand - Math.ceil(delivered));
    claim.most = claim.demand - Math.floor(delivered);
  }
  return { problem: holding(base, tiers).problem, isProved };
}

/** In a network one greedy run serves all the tiers in order, whatever their weights are, so long as they fall. */
function serveNetwork(base: GroupedNetwork, open: GroupedNetwork, tiers: readonly Tier[]): Shared | null {
  const weights = new Map(tiers.flatMap(({ claims }, rank) => arcsOf(claims).map((arc) => [arc, tiers.length - rank])));
  const flows = solveBlocks(charging(open, [...weights.keys()], (arc) => weights.get(arc)!));
  if (!flows) return null;
  for (const tier of tiers) tier.most = unservedIn(tier.claims, flows);
  return { problem: holding(base, tiers).problem, isProved: true };
}

async function serveInTurn(base: GroupedNetwork, { tiers, clock, search }: Sharing): Promise<Shared | null> {
  let best: GroupedPlan | undefined;
  let isProved = true;
  for (const tier of tiers) {
    const { problem, extend } = holding(base, tiers);
    const found = await search(charging(problem, arcsOf(tier.claims)), clock.secondsLeft / 2, best && extend(best));
    if (!found.best) return null;
    best = found.best;
    isProved &&= found.isProved;
    tier.most = unservedIn(tier.claims, best.flows);
  }
  const { problem, extend } = holding(base, tiers);
  return { problem, start: extend(best!), isProved };
}

async function evenOutChoices(served: Shared, { tiers, clock, search }: Sharing): Promise<Shared> {
  let shared = served;
  for (const { claims, most } of tiers) {
    for (let k = 1, before = 0; k <= claims.length && most > 0 && shared.isProved; k++) {
      const { problem, sum } = withLargest(shared.problem, claims, k);
      const weights = new Map(sum);
      const charged = charging(problem, [...weights.keys()], (arc) => weights.get(arc)!);
      // The plan so far stands if this search ends without one.
      const found = await search(charged, clock.secondsLeft / 2).catch(() => undefined);
      if (!found?.best || !found.isProved) return { ...shared, isProved: false };
      const extension = new Extension(problem);
      extension.addLimit(sum, found.loss * (1 + 1e-12));
      shared = { problem: extension.build(), start: found.best, isProved: true };
      if (found.loss <= before * (1 + 1e-9)) break;
      before = found.loss;
    }
  }
  return shared;
}
