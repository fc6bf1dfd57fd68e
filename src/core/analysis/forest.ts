/** A spanning forest of the arcs that can change both ways, in a sparse residual graph. Its trees are the components. */

import { graphOf } from "./graph";
import { CAN_DO_BOTH } from "./residual-graph";
import type { SparseResidual } from "./sparse-residual";

export interface Forest {
  readonly count: number;
  readonly componentOf: Int32Array;
  /** All nodes, each after its parent. */
  readonly order: Int32Array;
  /** The arc above each node, or -1 at the top of a tree. */
  readonly parentArc: Int32Array;
}

/** The root is the top of component 0. */
export function forestOf({ arcs: { nodes }, moves, optimum: { from, to, root } }: SparseResidual): Forest {
  const free: number[] = [];
  for (let arc = 0; arc < moves.length; arc++) if (moves[arc] === CAN_DO_BOTH) free.push(arc);
  const tails = free.map((arc) => from[arc]);
  const ends = free.map((arc) => to[arc]);
  const { first, heads, origins } = graphOf(nodes, tails.concat(ends), ends.concat(tails));
  const componentOf = new Int32Array(nodes).fill(-1);
  const parentArc = componentOf.slice();
  const order = new Int32Array(nodes);
  let count = 0;
  let placed = 0;
  const growTree = (top: number): void => {
    componentOf[top] = count;
    order[placed++] = top;
    for (let next = placed - 1; next < placed; next++) {
      for (let at = first[order[next]]; at < first[order[next] + 1]; at++) {
        if (componentOf[heads[at]] >= 0) continue;
        componentOf[heads[at]] = count;
        parentArc[heads[at]] = free[origins[at] % free.length];
        order[placed++] = heads[at];
      }
    }
    count++;
  };
  growTree(root);
  for (let node = 0; node < nodes; node++) if (componentOf[node] < 0) growTree(node);
  return { count, componentOf, order, parentArc };
}
