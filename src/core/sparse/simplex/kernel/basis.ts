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

import { Bytes, Doubles, Int, Ints, newBytes, newDoubles, newInts } from "../../../wasm/platform";
import { KernelProblem } from "./kernel-problem";

export const ARTIFICIAL = -1;

export class Basis {
  readonly problem: KernelProblem;
  readonly root: Int;
  readonly arcs: Int;
  /** The arcs are sorted by the problem's heads, and those with no capacity are left out. This is each node's first. */
  readonly firstArc: Ints;
  /** By arc: its number in the problem. */
  readonly original: Ints;
  readonly tail: Ints;
  readonly head: Ints;
  /** digits.ts makes these whole numbers before the first pivot. */
  readonly cost: Doubles;
  readonly capacity: Doubles;
  readonly reversed: Bytes;
  /** By node: whether any arc leaves it. The others are sinks, such as customers, and are often nearly all the nodes. */
  readonly sends: Bytes;
  /** The root is its own parent. */
  readonly parent: Ints;
  readonly parentArc: Ints;
  /** How much more can flow from a node to its parent, and from the parent to the node. */
  readonly residualUp: Doubles;
  readonly residualDown: Doubles;
  /** The cost of a unit sent from the parent to the node, which is the difference of their potentials. */
  readonly parentArcCost: Doubles;
  /** A pivot leaves these stale. `updatePotentials` makes them right again. */
  readonly potential: Doubles;

  /** `firstArc` holds where each node's arcs are to start, one place late, which `copyArcs` mends. */
  constructor(problem: KernelProblem, firstArc: Ints) {
    const nodes = problem.root + 1;
    const arcs = firstArc[nodes + 1];
    this.problem = problem;
    this.root = problem.root;
    this.arcs = arcs;
    this.firstArc = firstArc;
    this.original = newInts(arcs);
    this.tail = newInts(arcs);
    this.head = newInts(arcs);
    this.cost = newDoubles(arcs);
    this.capacity = newDoubles(arcs);
    this.reversed = newBytes(arcs);
    this.sends = newBytes(nodes);
    this.parent = newInts(nodes);
    this.parentArc = newInts(nodes);
    this.residualUp = newDoubles(nodes);
    this.residualDown = newDoubles(nodes);
    this.parentArcCost = newDoubles(nodes);
    this.potential = newDoubles(nodes);
  }
}

/** A basis with every arc empty, and no tree yet: see start.ts. */
export function emptyBasis(problem: KernelProblem): Basis {
  const root = problem.root;
  const head = problem.head;
  const capacity = problem.capacity;
  const firstArc = newInts(root + 3);
  for (let arc = 0; arc < problem.arcs; arc++) if (capacity[arc] > 0) firstArc[head[arc] + 2]++;
  for (let node = 2; node <= root + 2; node++) firstArc[node] += firstArc[node - 1];
  const basis = new Basis(problem, firstArc);
  for (let node = 0; node <= root; node++) {
    basis.parent[node] = root;
    basis.parentArc[node] = ARTIFICIAL;
  }
  copyArcs(basis);
  return basis;
}

function copyArcs(basis: Basis): void {
  const problem = basis.problem;
  const firstArc = basis.firstArc;
  for (let given = 0; given < problem.arcs; given++) {
    if (problem.capacity[given] === 0) continue;
    const tail = problem.tail[given];
    const head = problem.head[given];
    const arc = firstArc[head + 1];
    firstArc[head + 1] = arc + 1;
    basis.original[arc] = given;
    basis.tail[arc] = tail;
    basis.head[arc] = head;
    basis.cost[arc] = problem.cost[given];
    basis.capacity[arc] = problem.capacity[given];
    basis.sends[tail] = 1;
  }
}

/** Sets the flow on the artificial arc above `node`: down for a positive `lack`, and otherwise up. */
export function setUnshipped(basis: Basis, node: Int, lack: number, bigM: number): void {
  basis.residualUp[node] = lack > 0 ? lack : Infinity;
  basis.residualDown[node] = lack > 0 ? Infinity : 0 - lack;
  basis.parentArcCost[node] = lack > 0 ? bigM : -bigM;
}

/** What a node still lacks or, if negative, what it cannot get rid of. */
export function unshippedAt(basis: Basis, node: Int): number {
  if (basis.parentArc[node] !== ARTIFICIAL) return 0;
  return basis.residualUp[node] === Infinity ? 0 - basis.residualDown[node] : basis.residualUp[node];
}

export function reverseArc(basis: Basis, arc: Int): void {
  const tail = basis.tail[arc];
  basis.tail[arc] = basis.head[arc];
  basis.head[arc] = tail;
  basis.cost[arc] = -basis.cost[arc];
  basis.reversed[arc] ^= 1;
}

/** The flow on each of the problem's arcs. */
export function flowsOf(basis: Basis): Doubles {
  const problem = basis.problem;
  const original = basis.original;
  const capacity = basis.capacity;
  const reversed = basis.reversed;
  const root = basis.root;
  const parentArc = basis.parentArc;
  const residualUp = basis.residualUp;
  const residualDown = basis.residualDown;
  const flows = newDoubles(problem.arcs);
  for (let arc = 0; arc < basis.arcs; arc++) if (reversed[arc]) flows[original[arc]] = capacity[arc];
  for (let node = 0; node < root; node++) {
    if (parentArc[node] === ARTIFICIAL) continue;
    const given = original[parentArc[node]];
    flows[given] = problem.head[given] === node ? residualUp[node] : residualDown[node];
  }
  return flows;
}
