/**
 * Partial pricing. Each round brings the potentials up to date and prices the next stretch of arcs, taking the best of
 * each small block as a candidate. A stretch is a few times as long as the list of nodes that send, so that updating
 * their potentials stays a fixed share of the work.
 */

import type { Basis } from "./basis";
import { Heap } from "../heap";
import { type TreePaths, updatePotentials, updateSinks } from "./paths";
import { noRehangs, offerRehang, type Rehangs } from "./rehang";

const BLOCK = 32;
const ARCS_FOR_EACH_SENDER = 3;
const SHORTEST_STRETCH = 512;

/** A round prices further until it has found this many arcs. */
const FEWEST_FOUND = 8;

export interface Pricing {
  /** Arcs by their reduced cost, which was negative at the start of the round. */
  readonly candidates: Heap;
  readonly rehangs: Rehangs;
  readonly stretch: number;
  nextArc: number;
  /** How many arcs all the rounds have priced, and how many of those they have found able to enter. */
  priced: number;
  found: number;
}

export function startPricing(basis: Basis, { order }: TreePaths): Pricing {
  const stretch = Math.min(basis.cost.length, ARCS_FOR_EACH_SENDER * order.length + SHORTEST_STRETCH);
  // A round has a candidate for each block, and at most one for each rehang that is withdrawn.
  const candidates = new Heap(Math.ceil((stretch + SHORTEST_STRETCH) / BLOCK) + 2 * FEWEST_FOUND + basis.root);
  return { candidates, rehangs: noRehangs(basis), stretch, nextArc: 0, priced: 0, found: 0 };
}

/** Returns false only if no arc at all may enter, and every potential is then up to date. */
export function findEnteringArcs(pricing: Pricing, basis: Basis, paths: TreePaths): boolean {
  const { candidates, rehangs, stretch } = pricing;
  const arcs = basis.cost.length;
  updatePotentials(basis, paths);
  candidates.length = 0;
  let priced = 0;
  while (priced < arcs && (priced < stretch || candidates.length + rehangs.count < FEWEST_FOUND)) {
    const length = priced < stretch ? stretch - priced : Math.min(SHORTEST_STRETCH, arcs - priced);
    const end = Math.min(pricing.nextArc + length, arcs);
    priceBlocks(pricing, basis, pricing.nextArc, end);
    priced += end - pricing.nextArc;
    pricing.nextArc = end === arcs ? 0 : end;
  }
  pricing.priced += priced;
  pricing.found += candidates.length + rehangs.count;
  return candidates.length + rehangs.count > 0;
}

function priceBlocks({ candidates, rehangs }: Pricing, basis: Basis, first: number, end: number): void {
  const { root, tail, head, cost, potential, residualDown } = basis;
  updateSinks(basis, ownHead(basis, first), ownHead(basis, end - 1) + 1);
  for (let arc = first; arc < end;) {
    let least = 0;
    let best = -1;
    for (const blockEnd = Math.min(arc + BLOCK, end); arc < blockEnd; arc++) {
      const reduced = cost[arc] + potential[tail[arc]] - potential[head[arc]];
      if (reduced >= least) continue;
      if (residualDown[tail[arc]] === 0 && tail[arc] !== root) offerRehang(rehangs, tail[arc], arc, reduced);
      else {
        least = reduced;
        best = arc;
      }
    }
    if (best >= 0) candidates.push(best, least);
  }
}

/** The head that an arc has in the problem, which is the only end that can be a sink. */
function ownHead({ tail, head, reversed }: Basis, arc: number): number {
  return reversed[arc] ? tail[arc] : head[arc];
}
