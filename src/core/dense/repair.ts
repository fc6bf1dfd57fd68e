/**
 * Moves a starting plan off closed routes, and changes no more than that takes. This is phase one of the big-M method:
 * a closed route costs M, and an arc enters only if its reduced cost is of the order of -M.
 */

import type { BasicSolution, Model } from "../model";
import { shipsOnClosed } from "../model/unscale";
import { optimalBasis } from "./basis";
import { completeBasis } from "./complete-basis";
import { cellAbove, type State, treeFlows } from "./flows";
import { CLOSED, bigM } from "./kernel/dense-problem";
import { pivotToOptimum, SimplexState } from "./kernel/network-simplex";
import { setParentArc, Tree } from "./kernel/tree";
import { type Layout, layOut, routeOf } from "./layout";
import { exactPotentialsOf } from "./exact-potentials";

/**
 * Returns a basic solution that ships nothing on a closed route. A closed cell stays in the basis, with no flow, only
 * where no open cell could take its place. The model must have no capacities or minimums.
 * @throws ProblemError "infeasible"
 */
export function repair(model: Model, start: BasicSolution): BasicSolution {
  const layout = layOut(model);
  const state = { ...layout, tree: treeOfSolution(layout, start) };
  const { problem, tree } = state;
  pivotToOptimum(new SimplexState(problem, tree), bigM(problem) / 2);
  // Either the problem is infeasible, which `optimalBasis` will explain, or rounding error in the start was in the way.
  if (shipsOnClosed(model, treeFlows(state))) return optimalBasis(model);
  cutClosedArcs(state);
  return completeBasis(state, exactPotentialsOf(state));
}

/**
 * Builds the tree of the cells that ship, with closed ones at the big M. Leaves are peeled off one by one, and each
 * becomes a child of its one remaining neighbour. The last node of each component stays a child of the root.
 */
function treeOfSolution(layout: Layout, { cells, quantities }: BasicSolution): Tree {
  const { rows, columns, costs } = layout.problem;
  const tree = new Tree(rows, columns);
  const degree = new Int32Array(tree.root);
  const indexSum = new Float64Array(tree.root);
  const tally = (index: number, change: number): void => {
    const { row, column } = routeOf(layout, cells[index]);
    for (const node of [columns + row, column]) {
      degree[node] += change;
      indexSum[node] += change * index;
    }
  };
  quantities.forEach((quantity, index) => quantity > 0 && tally(index, 1));
  for (let leaf = 0; leaf < tree.root; leaf++) {
    for (let node = leaf; degree[node] === 1; node = tree.parent[node]) {
      const index = indexSum[node];
      const { row, column } = routeOf(layout, cells[index]);
      const given = costs[row * columns + column];
      const cost = given === CLOSED ? bigM(layout.problem) : given;
      if (node === column) setParentArc(tree, node, columns + row, quantities[index], Infinity, cost);
      else setParentArc(tree, node, column, Infinity, quantities[index], -cost);
      tally(index, -1);
    }
  }
  return tree;
}

function cutClosedArcs(state: State): void {
  const { model, tree } = state;
  for (let node = 0; node < tree.root; node++) {
    if (tree.parent[node] === tree.root || model.costs[cellAbove(state, node)] !== model.closed) continue;
    setParentArc(tree, node, tree.root, Infinity, 0, 0);
  }
}
