/**
 * Fair shares: the largest unserved fraction as small as possible, then the next largest, and so on. The tiers' totals
 * are settled before. Each function sets the claims' `most`, and returns false if the clock stopped it first.
 */

import { charging, Extension } from "../../groups/extension";
import { priceFlows } from "../../groups/prices";
import type { GroupedNetwork } from "../../groups/problem";
import type { Clock } from "../../search/search";
import { type Claim, demandOf, holding, type Tier, unservedIn } from "./claims";

/** Less than this fraction of the demand is rounding. */
const NOISE = 1e-10;

/**
 * In a network the shortages form the base of a polymatroid, which the decomposition algorithm evens out (Fujishige,
 * "Lexicographically optimal base of a polymatroid", 1980). A set of places tries for one fraction. Where that fails, the
 * minimum cut splits it into those who must go shorter and the rest. All the sets of one depth share a run of the simplex.
 */
export async function evenOutNetwork(network: GroupedNetwork, tiers: readonly Tier[], clock: Clock): Promise<boolean> {
  const noise = NOISE * demandOf(tiers.flatMap(({ claims }) => claims));
  let sets = tiers;
  for (let before = 0; sets.length > before;) {
    if (clock.secondsLeft === 0) return false;
    before = sets.length;
    const extension = new Extension(network);
    const parts = sets.map(({ claims, most }) => {
      const pool = extension.addNode();
      const fraction = most / demandOf(claims);
      extension.addArc(extension.source, pool, most);
      const members = claims.map((claim) => {
        const node = extension.addNode();
        extension.moveTails(claim.arcs, node);
        extension.addArc(pool, node, fraction * claim.demand);
        return { claim, node, excess: extension.addArc(pool, node) };
      });
      return { pool, members };
    });
    const excesses = parts.flatMap(({ members }) => members.map(({ excess }) => excess));
    const { flows, nodePrices } = (await priceFlows(charging(extension.build(), excesses), clock))!;
    sets = parts.flatMap(({ pool, members }, at) => {
      if (members.reduce((total, { excess }) => total + flows[excess], 0) <= noise) return sets[at];
      const sides = [true, false].map((isShorter) =>
        members.filter(({ node }) => nodePrices[node] - nodePrices[pool] > 0.5 === isShorter).map(({ claim }) => claim),
      );
      return sides.filter((claims) => claims.length > 0).map((claims) => ({ claims, most: unservedIn(claims, flows) }));
    });
  }
  for (const { claims, most } of sets) {
    const fraction = most / demandOf(claims);
    for (const claim of claims) claim.most = fraction * claim.demand;
  }
  return true;
}

/** With groups, by progressive filling: each programme lowers the largest fraction, and those with a dual value stay at it. */
export async function evenOutProgramme(
  programme: GroupedNetwork,
  tiers: readonly Tier[],
  clock: Clock,
): Promise<boolean> {
  for (const { claims, most } of tiers) {
    for (let open = claims; open.length > 0;) {
      const whole = demandOf(open);
      let level = 0;
      let settled = open;
      if (most > 0) {
        const extension = new Extension(holding(programme, tiers).problem);
        const largest = extension.addArc();
        for (const claim of open) extension.addLimit([...unitWeights(claim), [largest, -claim.demand / whole]], 0);
        const priced = await priceFlows(charging(extension.build(), [largest]), clock);
        if (!priced) return false;
        const prices = priced.groupPrices.subarray(-open.length);
        level = priced.flows[largest] / whole;
        if (level > NOISE) settled = open.filter((_, at) => prices[at] < -1e-6);
      }
      if (settled.length === 0) return false;
      for (const claim of settled) claim.most = level * claim.demand * (1 + 1e-12);
      open = open.filter(({ most: own }) => own === Infinity);
    }
  }
  return true;
}

/**
 * Where choices interact, no duals say who is stuck. The sum of the k largest fractions is then minimised for each k in
 * turn (Ogryczak and Śliwiński, "On direct methods for lexicographic min-max optimization", 2006). That sum is the least
 * of k r + the sum of max(0, fraction - r). Returns the problem with variables for it, and their weights.
 */
export function withLargest(
  base: GroupedNetwork,
  claims: readonly Claim[],
  k: number,
): { problem: GroupedNetwork; sum: [number, number][] } {
  const whole = demandOf(claims);
  const extension = new Extension(base);
  const level = extension.addArc();
  const sum = claims.map((claim): [number, number] => {
    const above = extension.addArc();
    extension.addLimit([...unitWeights(claim), [level, -claim.demand / whole], [above, -claim.demand / whole]], 0);
    return [above, 1];
  });
  return { problem: extension.build(), sum: [...sum, [level, k]] };
}

const unitWeights = ({ arcs }: Claim): [number, number][] => arcs.map((arc) => [arc, 1]);
