/** Walks up the tree. It keeps no thread, depth or subtree size, so a pivot costs only the length of its cycle. */

import { Doubles, Int, Ints, newDoubles, newInts } from "../../../wasm/platform";
import { Basis } from "./basis";

export class TreePaths {
  /** The number of the last walk that passed each node. */
  readonly mark: Ints;
  /** For a marked node, the potential of the walk's start less its own. */
  readonly climbed: Doubles;
  readonly stack: Ints;
  /** The nodes that send, each after its ancestors as of the last update, so that the next seldom has to climb. */
  order: Ints;
  nextOrder: Ints;
  senders: Int = 0;
  walk: Int = 0;
  /** The top of the cycle that `potentialDifference` last found. */
  joinNode: Int = 0;

  constructor(readonly nodes: Int) {
    this.mark = newInts(nodes);
    this.climbed = newDoubles(nodes);
    this.stack = newInts(nodes);
    this.order = newInts(nodes);
    this.nextOrder = newInts(nodes);
  }
}

const LAST_WALK = 1 << 30;

export function treePaths(basis: Basis): TreePaths {
  const paths = new TreePaths(basis.root + 1);
  for (let node = 0; node < basis.root; node++) if (basis.sends[node]) paths.order[paths.senders++] = node;
  return paths;
}

export function startWalk(paths: TreePaths): Int {
  if (paths.walk === LAST_WALK) {
    for (let node = 0; node < paths.nodes; node++) paths.mark[node] = 0;
    paths.walk = 0;
  }
  return ++paths.walk;
}

/** Works out the potentials of the nodes that send, and of their ancestors, from the tree's arcs. The root's is 0. */
export function updatePotentials(basis: Basis, paths: TreePaths): void {
  const root = basis.root;
  const parent = basis.parent;
  const parentArcCost = basis.parentArcCost;
  const potential = basis.potential;
  const sends = basis.sends;
  const mark = paths.mark;
  const stack = paths.stack;
  const order = paths.order;
  const nextOrder = paths.nextOrder;
  const senders = paths.senders;
  const walk = startWalk(paths);
  mark[root] = walk;
  let done = 0;
  for (let at = 0; at < senders; at++) {
    let node = order[at];
    if (mark[node] === walk) continue;
    let depth = 0;
    for (; mark[parent[node]] !== walk; node = parent[node]) stack[depth++] = node;
    for (let value = potential[parent[node]]; ; node = stack[--depth]) {
      value += parentArcCost[node];
      potential[node] = value;
      mark[node] = walk;
      if (sends[node]) nextOrder[done++] = node;
      if (depth === 0) break;
    }
  }
  paths.order = nextOrder;
  paths.nextOrder = order;
}

/** After `updatePotentials`, works out those of the sinks from node `first` up to, but not including, `end`. */
export function updateSinks(basis: Basis, first: Int, end: Int): void {
  const parent = basis.parent;
  const parentArcCost = basis.parentArcCost;
  const potential = basis.potential;
  const sends = basis.sends;
  for (let node = first; node < end; node++) {
    if (!sends[node]) potential[node] = potential[parent[node]] + parentArcCost[node];
  }
}

/**
 * Returns potential(tail) - potential(head) from the tree's arcs, so the stored potentials may be stale, and sets
 * `paths.joinNode`. Both ends climb in turn, until one reaches a node that the other has passed.
 */
export function potentialDifference(basis: Basis, paths: TreePaths, tail: Int, head: Int): number {
  const root = basis.root;
  const parent = basis.parent;
  const parentArcCost = basis.parentArcCost;
  const mark = paths.mark;
  const climbed = paths.climbed;
  const walk = startWalk(paths);
  let fromTail: number = 0;
  let fromHead: number = 0;
  let tailGoes = true;
  let headGoes = true;
  while (true) {
    if (tailGoes) {
      if (mark[tail] === walk) {
        paths.joinNode = tail;
        return fromTail - climbed[tail];
      }
      mark[tail] = walk;
      climbed[tail] = fromTail;
      tailGoes = tail !== root;
      fromTail += parentArcCost[tail];
      tail = parent[tail];
    }
    if (headGoes) {
      if (mark[head] === walk) {
        paths.joinNode = head;
        return climbed[head] - fromHead;
      }
      mark[head] = walk;
      climbed[head] = fromHead;
      headGoes = head !== root;
      fromHead += parentArcCost[head];
      head = parent[head];
    }
  }
}
