/**
 * Primal network simplex on a sparse graph (Ahuja, Magnanti and Orlin, Network Flows, 1993, chapter 11).
 * Model: the minimum-cost flow problem of problem.ts, with whole costs.
 * Invariant: the basis is a strongly feasible spanning tree, which rules out cycling (Cunningham, 1976).
 * It stops when a full pass finds no entering arc, so that the potentials are an optimal dual solution.
 *
 * The textbook pivot updates the potentials of a whole subtree, which is most of its cost on a large network. Here they
 * are updated once for a round of many pivots, and each candidate is priced again along its own cycle before it enters.
 */

import { type Basis, unshippedAt } from "./basis";
import { potentialDifference, type TreePaths, treePaths } from "./paths";
import { pivot } from "./pivot";
import { findEnteringArcs, type Pricing, startPricing } from "./pricing";
import { rehangAll } from "./rehang";

export interface Search {
  readonly basis: Basis;
  readonly paths: TreePaths;
  readonly pricing: Pricing;
}

/** A candidate is dropped when the pivots before it have taken more than this share of its gain. */
const SPOILT = 0.5;

/** The first and last extra charges of `raiseBigM`, as multiples of a typical cost. */
const [FIRST_EXTRA, LAST_EXTRA] = [0.1, 50];
/** The charge grows faster after a step that found fewer entering arcs than the `QUIET` share of the nodes. */
const [GROWTH, QUIET_GROWTH, QUIET] = [1.25, 1.6, 0.03];
/** A step prices all the arcs again while a pass finds more than the `BUSY` share. */
const [MOST_PASSES, BUSY] = [3, 0.1];

export function startSearch(basis: Basis): Search {
  const paths = treePaths(basis);
  return { basis, paths, pricing: startPricing(basis, paths) };
}

/**
 * Pivots to the optimum, or until `arcsToPrice` arcs have been priced, and returns `null`. If it meets a cycle that gains
 * without limit, it returns its arcs in order.
 */
export function optimise(search: Search, arcsToPrice = Infinity): number[] | null {
  const { basis, paths, pricing } = search;
  const end = pricing.priced + arcsToPrice;
  while (pricing.priced < end && findEnteringArcs(pricing, basis, paths)) {
    rehangAll(pricing.rehangs, basis, paths, pricing.candidates);
    const unblocked = pivotOnCandidates(search);
    if (unblocked >= 0) return cycleOf(basis, unblocked, paths.joinNode);
  }
  return null;
}

/** Takes the best first. Returns an entering arc whose cycle nothing blocks, or -1. */
function pivotOnCandidates({ basis, paths, pricing: { candidates } }: Search): number {
  const { tail, head, cost } = basis;
  while (candidates.length > 0) {
    const promised = candidates.keys[0];
    const arc = candidates.pop();
    const reduced = cost[arc] + potentialDifference(basis, paths, tail[arc], head[arc]);
    if (reduced <= (1 - SPOILT) * promised && !pivot(basis, arc, paths.joinNode)) return arc;
  }
  return -1;
}

/**
 * Raises the charge for what a node lacks by small steps, from a little over its `distance` from the root up to `bigM`.
 * Overloads are then relieved by their cheapest detours first, and the potentials never leap, which saves most pivots.
 */
export function raiseBigM(search: Search, distance: Float64Array, bigM: number): void {
  const { basis } = search;
  const typical = typicalCost(basis.cost);
  let lacking: number[] = [];
  for (let node = 0; node < basis.root; node++) {
    if (unshippedAt(basis, node) > 0 && distance[node] !== Infinity) lacking.push(node);
  }
  for (let extra = FIRST_EXTRA; extra < LAST_EXTRA && lacking.length > 0;) {
    for (const node of lacking) basis.parentArcCost[node] = Math.min(distance[node] + Math.ceil(extra * typical), bigM);
    extra *= settle(search) < QUIET * basis.root ? QUIET_GROWTH : GROWTH;
    lacking = lacking.filter((node) => unshippedAt(basis, node) > 0);
  }
  for (const node of lacking) basis.parentArcCost[node] = bigM;
}

/** Pivots until the basis is nearly optimal, and returns how many entering arcs were found. */
function settle(search: Search): number {
  const { basis, pricing } = search;
  const atStart = pricing.found;
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const before = pricing.found;
    optimise(search, basis.cost.length);
    if (pricing.found - before <= BUSY * basis.root) break;
  }
  return pricing.found - atStart;
}

/** The median size of the costs that are not 0, in an even sample. */
function typicalCost(cost: Float64Array): number {
  const sample: number[] = [];
  for (let arc = 0; arc < cost.length; arc += 1 + (cost.length >> 6))
    if (cost[arc] !== 0) sample.push(Math.abs(cost[arc]));
  return Float64Array.from(sample).sort()[sample.length >> 1] ?? 1;
}

function cycleOf({ tail, head, parent, parentArc }: Basis, arc: number, joinNode: number): number[] {
  const pathUp = (from: number): number[] => {
    const arcs: number[] = [];
    for (let node = from; node !== joinNode; node = parent[node]) arcs.push(parentArc[node]);
    return arcs;
  };
  return [arc, ...pathUp(head[arc]), ...pathUp(tail[arc]).reverse()];
}
