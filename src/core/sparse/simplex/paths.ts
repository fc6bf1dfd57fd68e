/** Walks up the tree. It keeps no thread, depth or subtree size, so a pivot costs only the length of its cycle. */

import { newDoubles, newInts } from "../scratch";
import type { Basis } from "./basis";

export interface TreePaths {
  /** The number of the last walk that passed each node. */
  readonly mark: Int32Array;
  /** For a marked node, the potential of the walk's start less its own. */
  readonly climbed: Float64Array;
  readonly stack: Int32Array;
  /** The nodes that send, each after its ancestors as of the last update, so that the next seldom has to climb. */
  order: Int32Array;
  nextOrder: Int32Array;
  walk: number;
  /** The top of the cycle that `potentialDifference` last found. */
  joinNode: number;
}

const LAST_WALK = 2 ** 30;

export function treePaths({ root, sends }: Basis): TreePaths {
  const nodes = root + 1;
  const [mark, stack, order] = [newInts(nodes), newInts(nodes), newInts(nodes)];
  let senders = 0;
  for (let node = 0; node < root; node++) if (sends[node]) order[senders++] = node;
  const orders = { order: order.subarray(0, senders), nextOrder: newInts(senders) };
  return { mark, climbed: newDoubles(nodes), stack, ...orders, walk: 0, joinNode: root };
}

export function startWalk(paths: TreePaths): number {
  if (paths.walk === LAST_WALK) paths.mark.fill((paths.walk = 0));
  return ++paths.walk;
}

/** Works out the potentials of the nodes that send, and of their ancestors, from the tree's arcs. The root's is 0. */
export function updatePotentials(basis: Basis, paths: TreePaths): void {
  const { root, parent, parentArcCost, potential, sends } = basis;
  const { mark, stack, order, nextOrder } = paths;
  const walk = startWalk(paths);
  mark[root] = walk;
  let done = 0;
  for (let at = 0; at < order.length; at++) {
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
export function updateSinks({ parent, parentArcCost, potential, sends }: Basis, first: number, end: number): void {
  for (let node = first; node < end; node++) {
    if (!sends[node]) potential[node] = potential[parent[node]] + parentArcCost[node];
  }
}

/**
 * Returns potential(tail) - potential(head) from the tree's arcs, so the stored potentials may be stale, and sets
 * `paths.joinNode`. Both ends climb in turn, until one reaches a node that the other has passed.
 */
export function potentialDifference(basis: Basis, paths: TreePaths, tail: number, head: number): number {
  const { root, parent, parentArcCost } = basis;
  const { mark, climbed } = paths;
  const walk = startWalk(paths);
  let fromTail = 0;
  let fromHead = 0;
  for (let tailGoes = true, headGoes = true; ;) {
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
