/**
 * Partial pricing, in passes over all the arcs or over a shortlist. A pass is cut into rounds. Each round brings the
 * potentials up to date and prices the next stretch of arcs, taking the best of each small block as a candidate. A
 * stretch grows with the number of nodes that send, so that updating their potentials stays a fixed share
 * of the work.
 *
 * Most arcs are far too dear ever to enter. So a full pass also lists those whose reduced cost is below a bar, and most
 * pivots are then found among these few.
 */

import { Int, Ints, newInts, oneIf } from "../../../wasm/platform";
import { Heap } from "../../heap";
import { Basis } from "./basis";
import { TreePaths, updatePotentials, updateSinks } from "./paths";
import { offerRehang, Rehangs } from "./rehang";

const BLOCK = 4;
/** A stretch of a full pass has this many arcs for each node that sends, and a stretch of the shortlist has one. */
const ARCS_FOR_EACH_SENDER = 3;
const SHORTEST_STRETCH = 512;

/** A round prices further until it has found this many arcs. */
const FEWEST_FOUND = 8;

/** The bar is set so that this share of the arcs is listed, or one arc for each node if that is less. */
const LISTED_SHARE = 0.06;

export class Pricing {
  /** Arcs by their reduced cost, which was negative at the start of the round. */
  readonly candidates: Heap = new Heap(SHORTEST_STRETCH);
  readonly rehangs: Rehangs;
  /** The first `listed` of these are the arcs whose reduced cost the last full pass found below `bar`, and not 0. */
  readonly shortlist: Ints;
  listed: Int = 0;
  bar: number = 0;
  isFullPass: boolean = true;
  /** The pass's next arc, or its next place in the shortlist. */
  next: Int = 0;
  /** How many arcs the pass has found able to enter. */
  found: Int = 0;

  constructor(basis: Basis) {
    this.rehangs = new Rehangs(basis.root);
    this.shortlist = newInts(basis.arcs);
  }
}

export function startPass(pricing: Pricing, isFull: boolean): void {
  pricing.isFullPass = isFull;
  pricing.next = 0;
  pricing.found = 0;
  if (isFull) pricing.listed = 0;
}

/** One round. It returns false at the end of the pass. After a full pass that found nothing, every potential is up to date. */
export function findEnteringArcs(pricing: Pricing, basis: Basis, paths: TreePaths): boolean {
  const candidates = pricing.candidates;
  const rehangs = pricing.rehangs;
  const isFullPass = pricing.isFullPass;
  const size = isFullPass ? basis.arcs : pricing.listed;
  if (pricing.next === size) return false;
  updatePotentials(basis, paths);
  if (isFullPass && pricing.next === 0) pricing.bar = chooseBar(basis, candidates);
  let stretch = (isFullPass ? ARCS_FOR_EACH_SENDER : 1) * paths.senders + SHORTEST_STRETCH;
  do {
    const first = pricing.next;
    // A remnant of less than half a stretch is not worth a round of its own.
    const end = size - first < stretch + (stretch >> 1) ? size : first + stretch;
    if (isFullPass) {
      const listedBefore = pricing.listed;
      updateHeads(basis, first, end - 1);
      listArcs(pricing, basis, first, end);
      priceListed(pricing, basis, listedBefore, pricing.listed);
    } else {
      updateHeads(basis, pricing.shortlist[first], pricing.shortlist[end - 1]);
      priceListed(pricing, basis, first, end);
    }
    pricing.next = end;
    stretch = SHORTEST_STRETCH;
  } while (pricing.next < size && candidates.length + rehangs.count < FEWEST_FOUND);
  pricing.found += candidates.length + rehangs.count;
  return candidates.length + rehangs.count > 0;
}

/** A quantile of the positive reduced costs in an even sample. The heap is empty before and after. */
function chooseBar(basis: Basis, heap: Heap): number {
  const arcs = basis.arcs;
  const tail = basis.tail;
  const head = basis.head;
  const cost = basis.cost;
  const potential = basis.potential;
  const step = 16 + (arcs >> 8);
  let samples = 0;
  for (let first = 0; first + step <= arcs; first += step) {
    // Each draw is shifted within its step, so that no period in the order of the arcs can bias the sample.
    const arc = first + ((7919 * samples++) % step);
    updateHeads(basis, arc, arc);
    const reduced = cost[arc] + potential[tail[arc]] - potential[head[arc]];
    if (reduced > 0) heap.push(arc, reduced);
  }
  const wanted = Math.min(LISTED_SHARE * samples, basis.root / step);
  for (let below: number = 1; below <= wanted && heap.length > 0; below++) heap.pop();
  const bar = heap.length > 0 ? heap.keys[0] : Infinity;
  heap.length = 0;
  return bar;
}

function listArcs(pricing: Pricing, basis: Basis, first: Int, end: Int): void {
  const shortlist = pricing.shortlist;
  const bar = pricing.bar;
  const tail = basis.tail;
  const head = basis.head;
  const cost = basis.cost;
  const potential = basis.potential;
  let listed = pricing.listed;
  for (let arc = first; arc < end; arc++) {
    const reduced = cost[arc] + potential[tail[arc]] - potential[head[arc]];
    shortlist[listed] = arc;
    listed += oneIf(reduced < bar) & oneIf(reduced !== 0);
  }
  pricing.listed = listed;
}

function priceListed(pricing: Pricing, basis: Basis, first: Int, end: Int): void {
  const shortlist = pricing.shortlist;
  const root = basis.root;
  const tail = basis.tail;
  const head = basis.head;
  const cost = basis.cost;
  const potential = basis.potential;
  const residualDown = basis.residualDown;
  for (let block = first; block < end; block += BLOCK) {
    const blockEnd = block + BLOCK < end ? block + BLOCK : end;
    let least: number = 0;
    let best = -1;
    for (let at = block; at < blockEnd; at++) {
      const arc = shortlist[at];
      const from = tail[arc];
      const reduced = cost[arc] + potential[from] - potential[head[arc]];
      if (reduced >= least) continue;
      if (residualDown[from] === 0 && from !== root) offerRehang(pricing.rehangs, from, arc, reduced);
      else {
        least = reduced;
        best = arc;
      }
    }
    if (best >= 0) pricing.candidates.push(best, least);
  }
}

/** Brings the sinks up to date at which the arcs from `first` to `last` end. */
function updateHeads(basis: Basis, first: Int, last: Int): void {
  updateSinks(basis, ownHead(basis, first), ownHead(basis, last) + 1);
}

/** The head that an arc has in the problem, which is the only end that can be a sink. */
function ownHead(basis: Basis, arc: Int): Int {
  return basis.reversed[arc] ? basis.tail[arc] : basis.head[arc];
}
