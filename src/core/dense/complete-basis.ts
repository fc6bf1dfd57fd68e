/**
 * Completes a degenerate solution to a basis of the table alone. Without its artificial root, the kernel's tree may
 * fall into several components. This joins them with real arcs that stay at a bound, and keeps the potentials dual
 * feasible.
 */

import type { BasicSolution } from "../model";
import { flowOn, isFree, type State, topDown, treeFlows } from "./flows";
import { exactReducedCost, type ExactPotentials, reducedCost, setPotential } from "./exact-potentials";

interface Link {
  readonly row: number;
  readonly column: number;
  /** The node at the end of the arc that lies outside the component. */
  readonly far: number;
}

/**
 * Returns the tree's cells and the linking arcs, with what each carries above its minimum. Each link is the arc out of
 * a component whose reduced cost is nearest to zero. The component's potentials are shifted to make it exactly zero, so
 * no other reduced cost changes its sign.
 */
export function completeBasis(state: State, potentials: ExactPotentials): BasicSolution {
  const known = treeFlows(state);
  const [cells, quantities] = [Array.from(known.cells), Array.from(known.quantities)];
  const componentOf = componentsOf(state);
  const components = new Set(componentOf);
  // Small components go first, so each node is scanned at most once for each doubling of its component.
  for (let largest = 1; components.size > 1; largest *= 2) {
    for (const component of components) {
      if (component.length > largest || components.size === 1) continue;
      const link = nearestLink(state, potentials, component, componentOf);
      tighten(state, potentials, component, link);
      cells.push(state.cellOf(link.row, link.column));
      quantities.push(flowOn(state, link.row, link.column));
      const other = componentOf[link.far];
      for (const node of component) (componentOf[node] = other).push(node);
      components.delete(component);
    }
  }
  return { cells: Int32Array.from(cells), quantities: Float64Array.from(quantities) };
}

/** Returns, for each node, the list of the nodes in its component. */
function componentsOf({ tree }: State): number[][] {
  const componentOf = new Array<number[]>(tree.root);
  for (const node of topDown(tree)) {
    componentOf[node] = tree.parent[node] === tree.root ? [] : componentOf[tree.parent[node]];
    componentOf[node].push(node);
  }
  return componentOf;
}

/** Finds the arc that links a component to another. A closed or fixed arc is taken only if there is no other. */
function nearestLink(state: State, potentials: ExactPotentials, component: number[], componentOf: number[][]): Link {
  const { model, problem, tree, cellOf } = state;
  const { columns } = problem;
  let link = { row: -1, column: -1, far: -1 };
  let least = Infinity;
  for (const node of component) {
    const isColumn = node < columns;
    for (let far = isColumn ? columns : 0, end = isColumn ? tree.root : columns; far < end; far++) {
      if (componentOf[far] === component) continue;
      const row = (isColumn ? far : node) - columns;
      const column = isColumn ? node : far;
      const slack = isFree(state, row, column)
        ? Math.min(
            Math.abs(reducedCost(potentials, model.costs[cellOf(row, column)], columns + row, column)),
            Number.MAX_VALUE,
          )
        : Infinity;
      if (slack < least || link.far < 0) [link, least] = [{ row, column, far }, slack];
      if (least === 0) return link;
    }
  }
  return link;
}

/** Shifts the potentials of a component so that the link's reduced cost becomes zero. */
function tighten(
  { model, problem, cellOf }: State,
  potentials: ExactPotentials,
  component: number[],
  link: Link,
): void {
  const cost = model.costs[cellOf(link.row, link.column)];
  if (cost === model.closed) return;
  const reduced = exactReducedCost(potentials, cost, problem.columns + link.row, link.column);
  const change = link.far === link.column ? -reduced : reduced;
  if (change !== 0n) for (const node of component) setPotential(potentials, node, potentials.exact[node] + change);
}
