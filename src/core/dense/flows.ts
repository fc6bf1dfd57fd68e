/** Reads the flows off the kernel's spanning tree. */

import { type BasicSolution, hasLimits } from "../model";
import { capacityOf, CLOSED } from "./kernel/dense-problem";
import type { Tree } from "./kernel/tree";
import type { Layout } from "./layout";

/** A model as it was laid out for the kernel, together with the current basis. */
export interface State extends Layout {
  readonly tree: Tree;
}

/** Returns whether an arc is non-basic at its capacity. */
export function isSaturated({ problem }: State, row: number, column: number): boolean {
  return problem.costs[row * problem.columns + column] > CLOSED;
}

/** Returns whether a route is open, and its capacity is above its minimum. */
export function isFree({ problem }: State, row: number, column: number): boolean {
  return problem.costs[row * problem.columns + column] !== CLOSED;
}

/** Returns what a route carries above its minimum. */
export function flowOn(state: State, row: number, column: number): number {
  const { tree, problem } = state;
  const node = problem.columns + row;
  if (tree.parent[node] === column) return tree.residualDown[node];
  if (tree.parent[column] === node) return tree.residualUp[column];
  return isSaturated(state, row, column) ? capacityOf(problem, row, column) : 0;
}

/** Returns the cell of the arc from a node to its parent, which must not be the root. */
export function cellAbove({ tree, problem, cellOf }: State, node: number): number {
  const { columns } = problem;
  return node < columns ? cellOf(tree.parent[node] - columns, node) : cellOf(node - columns, tree.parent[node]);
}

/** Returns the flow on a node's artificial arc: positive for unshipped supply, and negative for unmet demand. */
export function excessAt({ tree }: State, node: number): number {
  if (tree.parent[node] !== tree.root) return 0;
  return tree.residualUp[node] === Infinity ? tree.residualDown[node] : -tree.residualUp[node];
}

/** Returns the basic cells, and what each carries above its minimum. */
export function treeFlows(state: State): BasicSolution {
  const { tree, problem } = state;
  const cells = new Int32Array(tree.root);
  const quantities = new Float64Array(tree.root);
  let count = 0;
  for (let node = 0; node < tree.root; node++) {
    if (tree.parent[node] === tree.root) continue;
    cells[count] = cellAbove(state, node);
    quantities[count++] = node < problem.columns ? tree.residualUp[node] : tree.residualDown[node];
  }
  return { cells: cells.subarray(0, count), quantities: quantities.subarray(0, count) };
}

/** Returns every cell that ships anything, basic or not, with its minimum included. */
export function allFlows(state: State): BasicSolution {
  const { model, problem, cellOf } = state;
  if (!hasLimits(model)) return treeFlows(state);
  const cells: number[] = [];
  const quantities: number[] = [];
  for (let row = 0; row < problem.rows; row++) {
    for (let column = 0; column < problem.columns; column++) {
      const cell = cellOf(row, column);
      const quantity = flowOn(state, row, column) + (model.minimums ? model.minimums[cell] : 0);
      if (quantity === 0) continue;
      cells.push(cell);
      quantities.push(quantity);
    }
  }
  return { cells: Int32Array.from(cells), quantities: Float64Array.from(quantities) };
}

/** Returns all nodes but the root, in an order that puts each after its parent. */
export function topDown({ parent, root }: Tree): Int32Array {
  const children = new Int32Array(root + 1);
  for (let node = 0; node < root; node++) children[parent[node]]++;
  const order = new Int32Array(root);
  let at = root;
  for (let leaf = 0; leaf < root; leaf++) {
    for (let node = leaf; node !== root && children[node] === 0; node = parent[node]) {
      order[--at] = node;
      children[node] = -1;
      children[parent[node]]--;
    }
  }
  return order;
}
