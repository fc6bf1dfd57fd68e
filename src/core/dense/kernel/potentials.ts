/**
 * Computes potentials by walking up the tree. A pivot leaves the stored potentials stale. `potentialDifference` finds
 * the true reduced cost of one arc all the same, and `updatePotentials` catches up once for a whole batch of pivots.
 * Both step two arcs at a time, from column to column, so rows that are leaves cost no time.
 */

import { Doubles, Int, Ints, newDoubles, newInts } from "./platform";
import { Tree } from "./tree";

export class TreePaths {
  /** The node where the two paths of the last `potentialDifference` met. It is the top of that arc's cycle. */
  joinNode: Int = 0;
  /** For each column, these hold the last walk to reach it, the row that the walk came from, and its cost so far. */
  readonly visited: Ints;
  readonly cameFrom: Ints;
  readonly pathCost: Doubles;
  /** Walks are numbered. `updatePotentials` marks every column afresh, so the count may safely wrap round. */
  visit: Int = 0;
  /** The columns in the order of their last update, parents first. A batch of pivots changes this order little. */
  order: Ints;
  nextOrder: Ints;
  readonly waiting: Ints;

  constructor(readonly tree: Tree) {
    this.visited = newInts(tree.root + 1);
    this.cameFrom = newInts(tree.root + 1);
    this.pathCost = newDoubles(tree.root + 1);
    this.order = newInts(tree.columns);
    this.nextOrder = newInts(tree.columns);
    this.waiting = newInts(tree.columns);
    for (let column = 0; column < tree.columns; column++) this.order[column] = column;
  }
}

function newVisit(paths: TreePaths): Int {
  return (paths.visit = (paths.visit + 1) | 0);
}

/** Recomputes every column's potential, by walking up to a column that is already done and coming back down. */
export function updatePotentials(paths: TreePaths): void {
  const tree = paths.tree;
  const parent = tree.parent;
  const parentArcCost = tree.parentArcCost;
  const potential = tree.potential;
  const visited = paths.visited;
  const waiting = paths.waiting;
  const order = paths.order;
  const nextOrder = paths.nextOrder;
  const visit = newVisit(paths);
  visited[tree.root] = visit;
  for (let at = 0, priced = 0, columns = tree.columns; at < columns; at++) {
    let column = order[at];
    if (visited[column] === visit) continue;
    let depth = 0;
    let above = parent[parent[column]];
    for (; visited[above] !== visit; above = parent[parent[column]]) {
      waiting[depth++] = column;
      column = above;
    }
    let sum = potential[above];
    while (true) {
      sum += parentArcCost[column] + parentArcCost[parent[column]];
      potential[column] = sum;
      visited[column] = visit;
      nextOrder[priced++] = column;
      if (depth === 0) break;
      column = waiting[--depth];
    }
  }
  paths.order = nextOrder;
  paths.nextOrder = order;
}

/**
 * Returns potential(row) - potential(column) from the tree's arcs, so the stored potentials may be stale. Adding the
 * arc's cost gives its reduced cost. It also sets `paths.joinNode` to the top of the cycle that the arc would close.
 * The two ends walk up in turn, until one reaches a column that the other has passed.
 */
export function potentialDifference(paths: TreePaths, rowNode: Int, column: Int): number {
  const parent = paths.tree.parent;
  const parentArcCost = paths.tree.parentArcCost;
  const visited = paths.visited;
  const cameFrom = paths.cameFrom;
  const pathCost = paths.pathCost;
  const leftVisit = newVisit(paths);
  const rightVisit = newVisit(paths);
  let left = parent[rowNode];
  let leftRow = rowNode;
  let leftSum = parentArcCost[rowNode];
  let right = column;
  let rightRow = -1;
  let rightSum: number = 0;
  while (true) {
    if (visited[left] === rightVisit) {
      paths.joinNode = cameFrom[left] === leftRow ? leftRow : left;
      return leftSum - pathCost[left];
    }
    // A walk that has reached the root stays there, and must not forget the row by which it arrived.
    if (visited[left] !== leftVisit) cameFrom[left] = leftRow;
    visited[left] = leftVisit;
    pathCost[left] = leftSum;

    if (visited[right] === leftVisit) {
      paths.joinNode = cameFrom[right] === rightRow ? rightRow : right;
      return pathCost[right] - rightSum;
    }
    if (visited[right] !== rightVisit) cameFrom[right] = rightRow;
    visited[right] = rightVisit;
    pathCost[right] = rightSum;

    leftRow = parent[left];
    rightRow = parent[right];
    leftSum += parentArcCost[left] + parentArcCost[leftRow];
    rightSum += parentArcCost[right] + parentArcCost[rightRow];
    left = parent[leftRow];
    right = parent[rightRow];
  }
}
