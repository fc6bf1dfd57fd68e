/** Who may go short without a shortage cost, in the order in which they are served, and the limits on how short. */

import { Extension } from "../../groups/extension";
import type { GroupedNetwork, GroupedPlan } from "../../groups/problem";
import { ARC, type Expanded } from "../expanded";
import type { ChainProblem } from "../problem";

/** One place's demand that may go unserved. The limits are on how much does. */
export interface Claim {
  readonly arcs: readonly number[];
  readonly demand: number;
  least: number;
  most: number;
}

/** The places of one priority, and the most that goes unserved at all of them together. */
export interface Tier {
  readonly claims: readonly Claim[];
  most: number;
}

export function tiersOf({ priority }: ChainProblem, { kind, owner, network }: Expanded): Tier[] {
  const arcsOf = new Map<number, number[]>();
  for (let arc = kind.indexOf(ARC.unserved); arc >= 0; arc = kind.indexOf(ARC.unserved, arc + 1)) {
    if (arcsOf.has(owner[arc])) arcsOf.get(owner[arc])!.push(arc);
    else arcsOf.set(owner[arc], [arc]);
  }
  const claimsOf = new Map<number, Claim[]>();
  for (const [place, arcs] of arcsOf) {
    const rank = priority[place] ?? Infinity;
    const demand = arcs.reduce((total, arc) => total + network.demand[network.to[arc]], 0);
    if (!claimsOf.has(rank)) claimsOf.set(rank, []);
    claimsOf.get(rank)!.push({ arcs, demand, least: 0, most: Infinity });
  }
  return [...claimsOf].sort(([a], [b]) => a - b).map(([, claims]) => ({ claims, most: Infinity }));
}

export const arcsOf = (claims: readonly Claim[]): number[] => claims.flatMap(({ arcs }) => arcs);
export const demandOf = (claims: readonly Claim[]): number => claims.reduce((total, { demand }) => total + demand, 0);
export const unservedIn = (claims: readonly Claim[], flows: Float64Array): number =>
  arcsOf(claims).reduce((total, arc) => total + flows[arc], 0);

export interface Held {
  readonly problem: GroupedNetwork;
  /** A plan of the base problem, or of one that extends it, as a plan of this one. */
  extend(plan: GroupedPlan): GroupedPlan;
}

/**
 * The problem within the tiers' and the claims' limits. They are arcs, so that a network stays one:
 *
 *     source --(the tier's limit)--> tier --(the claim's limits)--> claim --(each demand)--> the place's nodes
 */
export function holding(base: GroupedNetwork, tiers: readonly Tier[]): Held {
  const extension = new Extension(base);
  const carried: (readonly Claim[])[] = [];
  for (const { claims, most } of tiers) {
    const tier = extension.addNode();
    extension.addArc(extension.source, tier, most);
    carried.push(claims);
    for (const claim of claims) {
      const node = claim.most < Infinity ? extension.addNode() : tier;
      extension.moveTails(claim.arcs, node);
      if (node === tier) continue;
      extension.addArc(tier, node, claim.most, claim.least);
      carried.push([claim]);
    }
  }
  const problem = extension.build();
  const first = base.network.cost.length;
  function extend({ flows: given, choice }: GroupedPlan): GroupedPlan {
    const flows = new Float64Array(problem.network.cost.length);
    flows.set(given.subarray(0, first));
    carried.forEach((claims, at) => (flows[first + at] = unservedIn(claims, given)));
    return { flows, choice };
  }
  return { problem, extend };
}
