import { capacityOf, CLOSED, SATURATED, DenseProblem } from "./dense-problem";
import { Int } from "./platform";
import { setParentArc, Tree } from "./tree";

/**
 * Brings the arc from `row` to `column` into the basis, by sending as much flow as possible round the cycle that it
 * closes. The flow goes from the row to the column, or backwards if the arc is saturated. The leaving arc is the last
 * blocking arc that is met when going round from the join node, which keeps the tree strongly feasible. If the entering
 * arc is itself the last to block, it only moves to its other bound, and the tree keeps its shape.
 *
 *                joinNode
 *           down  /    \  up
 *              tail -> head
 */
export function pivot(problem: DenseProblem, tree: Tree, row: Int, column: Int, joinNode: Int): void {
  const parent = tree.parent;
  const residualUp = tree.residualUp;
  const residualDown = tree.residualDown;
  const cell = row * problem.columns + column;
  const wasSaturated = problem.costs[cell] > CLOSED;
  const tail = wasSaturated ? column : problem.columns + row;
  const head = wasSaturated ? problem.columns + row : column;
  const capacity = capacityOf(problem, row, column);

  let amount = capacity;
  let leaving = -1;
  for (let node = tail; node !== joinNode; node = parent[node]) {
    if (residualDown[node] < amount) {
      amount = residualDown[node];
      leaving = node;
    }
  }
  const leavingOnTailSide = leaving;
  for (let node = head; node !== joinNode; node = parent[node]) {
    if (residualUp[node] <= amount) {
      amount = residualUp[node];
      leaving = node;
    }
  }
  if (amount > 0) {
    augmentPath(tree, tail, joinNode, -amount);
    augmentPath(tree, head, joinNode, amount);
  }

  if (wasSaturated) problem.costs[cell] -= SATURATED;
  if (leaving < 0) {
    if (!wasSaturated) problem.costs[cell] += SATURATED;
    return;
  }
  if (problem.capacities !== null) markIfSaturated(problem, tree, leaving);
  const cost: number = wasSaturated ? -problem.costs[cell] : problem.costs[cell];
  if (leaving === leavingOnTailSide) reverseStem(tree, leaving, tail, head, capacity - amount, amount, -cost);
  else reverseStem(tree, leaving, head, tail, amount, capacity - amount, cost);
}

/** Sends `amount` up the tree from the node `from` to the join node. A negative amount travels down. */
function augmentPath(tree: Tree, from: Int, joinNode: Int, amount: number): void {
  const parent = tree.parent;
  const residualUp = tree.residualUp;
  const residualDown = tree.residualDown;
  for (let node = from; node !== joinNode; node = parent[node]) {
    residualUp[node] -= amount;
    residualDown[node] += amount;
  }
}

/** Marks the leaving arc, which is the parent arc of `node`, if it leaves the basis at its capacity. */
function markIfSaturated(problem: DenseProblem, tree: Tree, node: Int): void {
  const columns = problem.columns;
  const parent = tree.parent[node];
  if (parent === tree.root) return;
  if (node < columns) {
    if (tree.residualDown[node] === 0) problem.costs[(parent - columns) * columns + node] += SATURATED;
  } else if (tree.residualUp[node] === 0) problem.costs[(node - columns) * columns + parent] += SATURATED;
}

/**
 * Reverses the stem, which is the path from an end of the entering arc (`node`) up to the leaving arc (above `last`).
 * `node` becomes a child of `parent`, and each of its ancestors on the stem becomes a child of its former child.
 */
function reverseStem(
  tree: Tree,
  last: Int,
  node: Int,
  parent: Int,
  residualUp: number,
  residualDown: number,
  parentArcCost: number,
): void {
  while (true) {
    const oldParent = tree.parent[node];
    const oldResidualUp = tree.residualUp[node];
    const oldResidualDown = tree.residualDown[node];
    const oldParentArcCost = tree.parentArcCost[node];
    setParentArc(tree, node, parent, residualUp, residualDown, parentArcCost);
    if (node === last) return;
    parent = node;
    node = oldParent;
    residualUp = oldResidualDown;
    residualDown = oldResidualUp;
    parentArcCost = -oldParentArcCost;
  }
}
