import { Int } from "../../../wasm/platform";
import { ARTIFICIAL, Basis, reverseArc } from "./basis";

/**
 * Sends as much as possible round the cycle of the entering arc. Of the arcs that block it, the last one met from the
 * join node leaves, which keeps the tree strongly feasible. Returns false, and changes nothing, if no arc blocks it.
 *
 *            joinNode
 *       down  /    \  up
 *          tail -> head
 */
export function pivot(basis: Basis, arc: Int, joinNode: Int): boolean {
  const parent = basis.parent;
  const residualUp = basis.residualUp;
  const residualDown = basis.residualDown;
  const tail = basis.tail[arc];
  const head = basis.head[arc];
  const capacity = basis.capacity[arc];

  let amount = capacity;
  let leaving = -1;
  for (let node = tail; node !== joinNode && amount > 0; node = parent[node]) {
    if (residualDown[node] < amount) {
      amount = residualDown[node];
      leaving = node;
    }
  }
  const leavingOnTailSide = leaving;
  // Nothing on the way up can be full, so a cycle that is blocked already needs no more searching.
  if (amount > 0) {
    for (let node = head; node !== joinNode; node = parent[node]) {
      if (residualUp[node] <= amount) {
        amount = residualUp[node];
        leaving = node;
      }
    }
    if (amount === Infinity) return false;
    augmentPath(basis, tail, joinNode, -amount);
    augmentPath(basis, head, joinNode, amount);
  }

  if (leaving < 0) reverseArc(basis, arc);
  else {
    releaseArc(basis, leaving);
    if (leaving === leavingOnTailSide) reverseStem(basis, arc, tail, leaving, amount);
    else reverseStem(basis, arc, head, leaving, amount);
  }
  return true;
}

function augmentPath(basis: Basis, from: Int, joinNode: Int, amount: number): void {
  const parent = basis.parent;
  const residualUp = basis.residualUp;
  const residualDown = basis.residualDown;
  for (let node = from; node !== joinNode; node = parent[node]) {
    residualUp[node] -= amount;
    residualDown[node] += amount;
  }
}

/** Turns the arc above `node`, which is about to leave the tree, to the direction in which it still has room. */
export function releaseArc(basis: Basis, node: Int): void {
  const arc = basis.parentArc[node];
  if (arc !== ARTIFICIAL && (basis.tail[arc] === node) === (basis.residualUp[node] === 0)) reverseArc(basis, arc);
}

/** Hangs `node` from the entering arc, which now carries `amount`, and each ancestor up to `last` from its old child. */
function reverseStem(basis: Basis, arc: Int, node: Int, last: Int, amount: number): void {
  const parent = basis.parent;
  const parentArc = basis.parentArc;
  const residualUp = basis.residualUp;
  const residualDown = basis.residualDown;
  const parentArcCost = basis.parentArcCost;
  const pointsUp = basis.tail[arc] === node;
  const room = basis.capacity[arc] - amount;
  let above = pointsUp ? basis.head[arc] : basis.tail[arc];
  let up = pointsUp ? room : amount;
  let down = pointsUp ? amount : room;
  let cost = pointsUp ? -basis.cost[arc] : basis.cost[arc];
  for (;;) {
    const oldParent = parent[node];
    const oldArc = parentArc[node];
    const oldUp = residualUp[node];
    const oldDown = residualDown[node];
    const oldCost = parentArcCost[node];
    parent[node] = above;
    parentArc[node] = arc;
    residualUp[node] = up;
    residualDown[node] = down;
    parentArcCost[node] = cost;
    if (node === last) return;
    above = node;
    node = oldParent;
    arc = oldArc;
    up = oldDown;
    down = oldUp;
    cost = -oldCost;
  }
}
