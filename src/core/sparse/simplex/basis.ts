/**
 * The basis of the sparse simplex: a spanning tree, and the bound at which each other arc rests.
 *
 * Each node holds the arc to its parent. An artificial arc to or from the root carries what is not yet shipped, at a
 * prohibitive cost, and never returns once it has left the tree. The tree is always strongly feasible: every node can
 * send more flow up to the root.
 *
 * An arc outside the tree is stored in the direction in which its flow can change, so a full arc is reversed and its
 * cost negated. Pricing then needs no state: an arc may enter when cost + potential[tail] - potential[head] < 0.
 */

import { newBytes, newDoubles, newInts } from "../scratch";
import type { FlowProblem } from "./problem";

export const ARTIFICIAL = -1;

export interface Basis {
  readonly problem: FlowProblem;
  readonly root: number;
  /** The arcs are sorted by the problem's heads, and those with no capacity are left out. This is each node's first. */
  readonly firstArc: Int32Array;
  /** By arc: its number in the problem. */
  readonly original: Int32Array;
  readonly tail: Int32Array;
  readonly head: Int32Array;
  /** digits.ts makes these whole numbers before the first pivot. */
  readonly cost: Float64Array;
  readonly capacity: Float64Array;
  readonly reversed: Uint8Array;
  /** By node: whether any arc leaves it. The others are sinks, such as customers, and are often nearly all the nodes. */
  readonly sends: Uint8Array;
  /** The root is its own parent. */
  readonly parent: Int32Array;
  readonly parentArc: Int32Array;
  /** How much more can flow from a node to its parent, and from the parent to the node. */
  readonly residualUp: Float64Array;
  readonly residualDown: Float64Array;
  /** The cost of a unit sent from the parent to the node, which is the difference of their potentials. */
  readonly parentArcCost: Float64Array;
  /** A pivot leaves these stale. `updatePotentials` makes them right again. */
  readonly potential: Float64Array;
}

/** A basis with every arc empty, and no tree yet: see start.ts. */
export function emptyBasis(problem: FlowProblem): Basis {
  const { root } = problem;
  const nodes = root + 1;
  const next = newInts(nodes + 2);
  countByHead(problem, next.subarray(2));
  for (let node = 2; node <= nodes + 1; node++) next[node] += next[node - 1];
  const arcs = next[nodes + 1];
  const basis = {
    problem,
    root,
    firstArc: next,
    original: newInts(arcs),
    tail: newInts(arcs),
    head: newInts(arcs),
    cost: newDoubles(arcs),
    capacity: newDoubles(arcs),
    reversed: newBytes(arcs),
    sends: newBytes(nodes),
    parent: newInts(nodes).fill(root),
    parentArc: newInts(nodes).fill(ARTIFICIAL),
    residualUp: newDoubles(nodes),
    residualDown: newDoubles(nodes),
    parentArcCost: newDoubles(nodes),
    potential: newDoubles(nodes),
  };
  copyArcs(basis, next.subarray(1));
  return basis;
}

function countByHead({ head, capacity }: FlowProblem, counts: Int32Array): void {
  for (let arc = 0; arc < head.length; arc++) if (capacity[arc] > 0) counts[head[arc]]++;
}

function copyArcs({ problem, original, tail, head, cost, capacity, sends }: Basis, nextSlot: Int32Array): void {
  const { tail: givenTail, head: givenHead, cost: givenCost, capacity: givenCapacity } = problem;
  for (let given = 0; given < givenHead.length; given++) {
    if (givenCapacity[given] === 0) continue;
    const arc = nextSlot[givenHead[given]]++;
    original[arc] = given;
    tail[arc] = givenTail[given];
    head[arc] = givenHead[given];
    cost[arc] = givenCost[given];
    capacity[arc] = givenCapacity[given];
    sends[givenTail[given]] = 1;
  }
}

/** Sets the flow on the artificial arc above `node`: down for a positive `lack`, and otherwise up. */
export function setUnshipped(basis: Basis, node: number, lack: number, bigM: number): void {
  basis.residualUp[node] = lack > 0 ? lack : Infinity;
  basis.residualDown[node] = lack > 0 ? Infinity : 0 - lack;
  basis.parentArcCost[node] = lack > 0 ? bigM : -bigM;
}

/** What a node still lacks or, if negative, what it cannot get rid of. */
export function unshippedAt(basis: Basis, node: number): number {
  if (basis.parentArc[node] !== ARTIFICIAL) return 0;
  return basis.residualUp[node] === Infinity ? 0 - basis.residualDown[node] : basis.residualUp[node];
}

export function reverseArc(basis: Basis, arc: number): void {
  const tail = basis.tail[arc];
  basis.tail[arc] = basis.head[arc];
  basis.head[arc] = tail;
  basis.cost[arc] = -basis.cost[arc];
  basis.reversed[arc] ^= 1;
}

/** The flow on each of the problem's arcs. */
export function flowsOf(basis: Basis): Float64Array {
  const { problem, original, capacity, reversed, root, parentArc, residualUp, residualDown } = basis;
  const flows = newDoubles(problem.head.length);
  for (let arc = 0; arc < reversed.length; arc++) if (reversed[arc]) flows[original[arc]] = capacity[arc];
  for (let node = 0; node < root; node++) {
    if (parentArc[node] === ARTIFICIAL) continue;
    const given = original[parentArc[node]];
    flows[given] = problem.head[given] === node ? residualUp[node] : residualDown[node];
  }
  return flows;
}
