/**
 * The basis, as a spanning tree. The columns are the nodes from 0, the rows are the nodes from `columns`, and the last
 * node is an artificial root. Each node stores the arc to its parent, and the root is its own parent. The arcs to the
 * root are artificial, and carry what is not yet shipped.
 *
 * Invariant: the tree is strongly feasible, which means that every node can send some flow up to the root. The choice
 * of the leaving arc in `pivot` preserves this, and that rules out cycling.
 *
 * The usual thread, depth and subtree-size indices are not needed, because a pivot does not update the potentials. See
 * potentials.ts for how they are brought up to date.
 */

import { Doubles, Int, Ints, newDoubles, newInts } from "./platform";

export class Tree {
  readonly root: Int;
  readonly parent: Ints;
  /** The residual capacity of the parent arc: from the node to its parent, and from the parent to the node. */
  readonly residualUp: Doubles;
  readonly residualDown: Doubles;
  /** The cost of the parent arc, signed so that it equals the node's potential minus its parent's. */
  readonly parentArcCost: Doubles;
  /**
   * The node potentials, which are the dual variables. An arc's reduced cost is its cost, plus its row's potential,
   * minus its column's. Only the columns and the root have one stored, and it is valid after `updatePotentials`. Use
   * `rowPotentialOf` for a row.
   */
  readonly potential: Doubles;

  /** Every row and column starts as a child of the root, on an artificial arc that carries nothing. */
  constructor(
    rows: Int,
    readonly columns: Int,
  ) {
    const root = rows + columns;
    this.root = root;
    this.parent = newInts(root + 1);
    this.residualUp = newDoubles(root + 1);
    this.residualDown = newDoubles(root + 1);
    this.parentArcCost = newDoubles(root + 1);
    this.potential = newDoubles(root + 1);
    for (let node = 0; node <= root; node++) setParentArc(this, node, root, Infinity, 0, 0);
  }
}

export function setParentArc(
  tree: Tree,
  node: Int,
  parent: Int,
  residualUp: number,
  residualDown: number,
  parentArcCost: number,
): void {
  tree.parent[node] = parent;
  tree.residualUp[node] = residualUp;
  tree.residualDown[node] = residualDown;
  tree.parentArcCost[node] = parentArcCost;
}

/** Derives a row's potential from that of its parent, which is a column or the root. */
export function rowPotentialOf(tree: Tree, node: Int): number {
  return tree.potential[tree.parent[node]] + tree.parentArcCost[node];
}
