/**
 * Primal network simplex on a sparse graph (Ahuja, Magnanti and Orlin, Network Flows, 1993, chapter 11).
 * Model: the minimum-cost flow problem of ../problem.ts, with whole costs.
 * Invariant: the basis is a strongly feasible spanning tree, which rules out cycling (Cunningham, 1976).
 * It stops when a full pass finds no entering arc, so that the potentials are an optimal dual solution.
 *
 * The textbook pivot updates the potentials of a whole subtree, which is most of its cost on a large network. Here they
 * are updated once for a round of many pivots, and each candidate is priced again along its own cycle before it enters.
 */

import { Doubles, Int, Ints, newInts } from "../../../wasm/platform";
import { Heap } from "../../heap";
import { Basis, unshippedAt } from "./basis";
import { potentialDifference, TreePaths, treePaths } from "./paths";
import { pivot } from "./pivot";
import { findEnteringArcs, Pricing, startPass } from "./pricing";
import { rehangAll } from "./rehang";

export class Search {
  readonly paths: TreePaths;
  readonly pricing: Pricing;

  constructor(readonly basis: Basis) {
    this.paths = treePaths(basis);
    this.pricing = new Pricing(basis);
  }
}

/** What the functions below return in place of an entering arc whose cycle nothing blocks. */
export const ALL_BLOCKED = -1;

/** A candidate is dropped when the pivots before it have taken more than this share of its gain. */
const SPOILT = 0.8;
/** All the arcs are priced again once the shortlist gives at most this share of what the last full pass did. */
const FADED = 0.2;

/** The first and last extra charges of `raiseBigM`, as multiples of a typical cost. */
const FIRST_EXTRA = 0.1;
const LAST_EXTRA: number = 50;
/** The charge grows faster after a step that found fewer entering arcs than the `QUIET` share of the nodes. */
const GROWTH = 1.15;
const QUIET_GROWTH = 1.6;
const QUIET = 0.03;
/** A step makes one full pass, and prices the shortlist while a pass finds more than the `BUSY` share of the nodes. */
const MOST_PASSES = 6;
const BUSY = 0.05;

/** Pivots to the optimum, unless it meets an arc whose cycle gains without limit, which it then returns. */
export function optimise(search: Search): Int {
  const pricing = search.pricing;
  while (true) {
    let unblocked = pass(search, true);
    if (pricing.found === 0) return ALL_BLOCKED;
    const few = FADED * pricing.found;
    while (unblocked === ALL_BLOCKED && few < pricing.found) unblocked = pass(search, false);
    if (unblocked !== ALL_BLOCKED) return unblocked;
  }
}

/** Prices each arc, or each on the shortlist, and pivots along the way. It returns an arc as `optimise` does. */
export function pass(search: Search, isFull: boolean): Int {
  const basis = search.basis;
  const paths = search.paths;
  const pricing = search.pricing;
  startPass(pricing, isFull);
  while (findEnteringArcs(pricing, basis, paths)) {
    rehangAll(pricing.rehangs, basis, paths, pricing.candidates);
    const unblocked = pivotOnCandidates(basis, paths, pricing.candidates);
    if (unblocked !== ALL_BLOCKED) return unblocked;
  }
  return ALL_BLOCKED;
}

/** Takes the best first, and leaves none. */
function pivotOnCandidates(basis: Basis, paths: TreePaths, candidates: Heap): Int {
  while (candidates.length > 0) {
    const promised = candidates.keys[0];
    const arc = candidates.pop();
    const reduced = basis.cost[arc] + potentialDifference(basis, paths, basis.tail[arc], basis.head[arc]);
    if (reduced > (1 - SPOILT) * promised || pivot(basis, arc, paths.joinNode)) continue;
    candidates.length = 0;
    return arc;
  }
  return ALL_BLOCKED;
}

/**
 * Raises the charge for what a node lacks by small steps, from a little over its `distance` from the root up to `bigM`.
 * Overloads are then relieved by their cheapest detours first, and the potentials never leap, which saves most pivots.
 */
export function raiseBigM(search: Search, distance: Doubles, bigM: number): void {
  const basis = search.basis;
  const typical = typicalCost(basis);
  const lacking = newInts(basis.root);
  let count = 0;
  for (let node = 0; node < basis.root; node++) if (distance[node] !== Infinity) lacking[count++] = node;
  count = keepLacking(basis, lacking, count);
  for (let extra = FIRST_EXTRA; extra < LAST_EXTRA && count > 0;) {
    for (let at = 0; at < count; at++) {
      basis.parentArcCost[lacking[at]] = Math.min(distance[lacking[at]] + Math.ceil(extra * typical), bigM);
    }
    extra *= QUIET * basis.root > settle(search) ? QUIET_GROWTH : GROWTH;
    count = keepLacking(basis, lacking, count);
  }
  for (let at = 0; at < count; at++) basis.parentArcCost[lacking[at]] = bigM;
}

/** Of the first `count` nodes, keeps those that lack something, and returns how many they are. */
function keepLacking(basis: Basis, nodes: Ints, count: Int): Int {
  let kept = 0;
  for (let at = 0; at < count; at++) if (unshippedAt(basis, nodes[at]) > 0) nodes[kept++] = nodes[at];
  return kept;
}

/** Pivots until the basis is nearly optimal, and returns how many entering arcs were found. */
function settle(search: Search): Int {
  const basis = search.basis;
  const pricing = search.pricing;
  let found = 0;
  for (let passes = 0; passes < MOST_PASSES; passes++) {
    pass(search, passes === 0);
    found += pricing.found;
    if (BUSY * basis.root >= pricing.found) break;
  }
  return found;
}

/** The median size of the costs that are not 0, in an even sample. */
function typicalCost(basis: Basis): number {
  const sample = new Heap(64);
  for (let arc = 0; arc < basis.arcs; arc += 1 + (basis.arcs >> 6)) {
    if (basis.cost[arc] !== 0) sample.push(arc, Math.abs(basis.cost[arc]));
  }
  for (let below = sample.length >> 1; below > 0; below--) sample.pop();
  return sample.length > 0 ? sample.keys[0] : 1;
}
