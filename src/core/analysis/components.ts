/**
 * Contracts the residual graph. The cells whose flow can both increase and decrease form a forest, and every path
 * inside one of its trees has weight zero. So each tree, called a component, can be treated as a single node. There is
 * only one component unless the optimum is degenerate.
 */

import { graphOf } from "./graph";
import { CAN_DO_BOTH, CAN_DECREASE, CAN_INCREASE } from "./residual-graph";
import type { TableResidual } from "./table-residual";

export interface Components {
  readonly count: number;
  /**
   * The number of major components, which come first. A major component holds a line of the table's shorter side. Each
   * of the rest is a single line of the longer side, so no arc joins two of them.
   */
  readonly major: number;
  readonly componentOf: Int32Array;
  /** All nodes, with each tree in depth-first order. Component k runs from `starts[k]` up to `starts[k + 1]`. */
  readonly order: Int32Array;
  readonly starts: readonly number[];
  /** The parent of each node, or -1 for the root of a tree. */
  readonly parentOf: Int32Array;
  /** The least weight of an arc outside the forest from each component to each, itself included. See `pairAt`. */
  readonly links: Float64Array;
}

type Counts = Pick<Components, "count" | "major">;

/** Returns the index of a pair of components. A major component has a row for all, and any other for the major ones. */
export function pairAt({ count, major }: Counts, from: number, to: number): number {
  return from < major ? from * count + to : major * count + (from - major) * major + to;
}

export function rowLength({ count, major }: Counts, from: number): number {
  return from < major ? count : major;
}

export function componentsOf(residual: TableResidual): Components {
  const forest = forestOf(residual);
  return { ...forest, links: linksOf(residual, forest) };
}

export function isOnShorterSide({ model: { rows, columns } }: TableResidual, node: number): boolean {
  return node < rows === rows <= columns;
}

function forestOf(residual: TableResidual): Omit<Components, "links"> {
  const { solution, moves } = residual;
  const { nodes, tailOf, headOf } = residual.arcs;
  const cells = Array.from(solution.cells).filter((cell) => moves[cell] === CAN_DO_BOTH);
  const rows = cells.map(tailOf);
  const columns = cells.map(headOf);
  const { first, heads } = graphOf(nodes, rows.concat(columns), columns.concat(rows));
  const [componentOf, parentOf, order] = [0, 0, 0].map(() => new Int32Array(nodes).fill(-1));
  const starts = [0];

  const growTree = (top: number): void => {
    const [component, waiting] = [starts.length - 1, [top]];
    let placed = starts[component];
    for (let node = waiting.pop(); node !== undefined; node = waiting.pop()) {
      componentOf[node] = component;
      order[placed++] = node;
      for (let arc = first[node]; arc < first[node + 1]; arc++) {
        if (heads[arc] === parentOf[node]) continue;
        parentOf[heads[arc]] = node;
        waiting.push(heads[arc]);
      }
    }
    starts.push(placed);
  };
  for (let node = 0; node < nodes; node++) if (componentOf[node] < 0 && isOnShorterSide(residual, node)) growTree(node);
  const major = starts.length - 1;
  for (let node = 0; node < nodes; node++) if (componentOf[node] < 0) growTree(node);
  return { count: starts.length - 1, major, componentOf, order, starts, parentOf };
}

function linksOf(
  { model: { rows, columns }, moves, reduced }: TableResidual,
  forest: Omit<Components, "links">,
): Float64Array {
  const { componentOf, count } = forest;
  const links = new Float64Array(pairAt(forest, count, 0)).fill(Infinity);
  for (let row = 0, cell = 0; row < rows; row++) {
    for (let column = rows; column < rows + columns; column++, cell++) {
      if (moves[cell] !== CAN_INCREASE && moves[cell] !== CAN_DECREASE) continue;
      const pair =
        moves[cell] === CAN_INCREASE
          ? pairAt(forest, componentOf[row], componentOf[column])
          : pairAt(forest, componentOf[column], componentOf[row]);
      links[pair] = Math.min(links[pair], Math.abs(reduced[cell]));
    }
  }
  return links;
}

/**
 * Another optimal plan exists exactly when the links of weight zero form a cycle. A topological sort tests that, by
 * removing components that no such link enters until none is left.
 */
export function isUnique(components: Components): boolean {
  const { count, links } = components;
  const entering = new Int32Array(count);
  const forFreeLinks = (from: number, visit: (to: number) => void): void => {
    const start = pairAt(components, from, 0);
    for (let to = 0, end = rowLength(components, from); to < end; to++) if (links[start + to] === 0) visit(to);
  };
  for (let from = 0; from < count; from++) forFreeLinks(from, (to) => entering[to]++);
  const cleared = Array.from(entering.keys()).filter((component) => entering[component] === 0);
  for (const from of cleared) forFreeLinks(from, (to) => --entering[to] === 0 && cleared.push(to));
  return cleared.length === count;
}
