/**
 * Many degenerate pivots at once, as in policy iteration for shortest paths.
 *
 * When no more can flow down the arc above a node, a pivot on an arc out of that node moves no flow: the node just
 * hangs from the new arc, with its subtree. In a mesh most places are idle and most pivots are of this kind. Any number
 * of them can be made together, without walking their cycles, if all were priced at the same potentials and the result
 * is still a tree. It stays strongly feasible and potentials only rise, as in single pivots, so nothing can cycle.
 */

import { Doubles, Int, Ints, newDoubles, newInts } from "../../../wasm/platform";
import { Basis } from "./basis";
import { Heap } from "../../heap";
import { startWalk, TreePaths } from "./paths";
import { releaseArc } from "./pivot";

export class Rehangs {
  /** The nodes that have an offer. */
  readonly nodes: Ints;
  count: Int = 0;
  /** By node: the best arc offered, and its reduced cost, which is 0 where there is none. */
  readonly arc: Ints;
  readonly reduced: Doubles;

  constructor(root: Int) {
    this.nodes = newInts(root);
    this.arc = newInts(root);
    this.reduced = newDoubles(root + 1);
  }
}

export function offerRehang(rehangs: Rehangs, node: Int, arc: Int, reduced: number): void {
  if (reduced >= rehangs.reduced[node]) return;
  if (rehangs.reduced[node] === 0) rehangs.nodes[rehangs.count++] = node;
  rehangs.arc[node] = arc;
  rehangs.reduced[node] = reduced;
}

/** Takes up the offers. One that would close a cycle may move flow after all, and joins the `candidates` instead. */
export function rehangAll(rehangs: Rehangs, basis: Basis, paths: TreePaths, candidates: Heap): void {
  const nodes = rehangs.nodes;
  const count = rehangs.count;
  const arc = rehangs.arc;
  const reduced = rehangs.reduced;
  const head = basis.head;
  const cost = basis.cost;
  const capacity = basis.capacity;
  const parent = basis.parent;
  const parentArc = basis.parentArc;
  const parentArcCost = basis.parentArcCost;
  const residualUp = basis.residualUp;
  withdrawCycles(rehangs, basis, paths, candidates);
  for (let at = 0; at < count; at++) {
    const node = nodes[at];
    if (reduced[node] === 0) continue;
    reduced[node] = 0;
    releaseArc(basis, node);
    parent[node] = head[arc[node]];
    parentArc[node] = arc[node];
    parentArcCost[node] = -cost[arc[node]];
    residualUp[node] = capacity[arc[node]];
  }
  rehangs.count = 0;
}

/** Climbs from each offer along the parents that the offers would give, until it meets a node known to reach the root. */
function withdrawCycles(rehangs: Rehangs, basis: Basis, paths: TreePaths, candidates: Heap): void {
  const nodes = rehangs.nodes;
  const count = rehangs.count;
  const arc = rehangs.arc;
  const reduced = rehangs.reduced;
  const head = basis.head;
  const parent = basis.parent;
  const mark = paths.mark;
  const stack = paths.stack;
  const onPath = startWalk(paths);
  const rooted = startWalk(paths);
  mark[basis.root] = rooted;
  for (let at = 0; at < count; at++) {
    let depth = 0;
    for (let node = nodes[at]; mark[node] !== rooted;) {
      if (mark[node] === onPath) {
        // The last offer on the path is on the cycle, since the tree itself has none.
        do {
          node = stack[--depth];
          mark[node] = 0;
        } while (reduced[node] === 0);
        candidates.push(arc[node], reduced[node]);
        reduced[node] = 0;
      }
      mark[node] = onPath;
      stack[depth++] = node;
      node = reduced[node] === 0 ? parent[node] : head[arc[node]];
    }
    while (depth > 0) mark[stack[--depth]] = rooted;
  }
}
