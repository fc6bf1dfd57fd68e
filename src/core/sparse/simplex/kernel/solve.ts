/** The kernel's way in: from a problem to its last basis, in the problem's own numbering. */

import { Doubles, Int, Ints, newDoubles, newInts } from "../../../wasm/platform";
import { ARTIFICIAL, Basis, emptyBasis, flowsOf, setUnshipped, unshippedAt } from "./basis";
import { firstDigits, nextDigits } from "./digits";
import { KernelProblem } from "./kernel-problem";
import { ALL_BLOCKED, optimise, raiseBigM, Search } from "./optimise";
import { startOnShortestPaths } from "./start";

export class KernelResult {
  isInfeasible: boolean = false;
  /** The first `cycleLength` of these are the arcs of a cycle that gains without limit, in order. */
  readonly cycle: Ints;
  cycleLength: Int = 0;
  /** These are as in a `FlowSolution`. */
  flows: Doubles = newDoubles(0);
  readonly unshipped: Doubles;
  readonly parentArc: Ints;

  constructor(root: Int) {
    this.cycle = newInts(root + 1);
    this.unshipped = newDoubles(root);
    this.parentArc = newInts(root);
  }
}

/** A cycle that gains less than this fraction of its largest cost gains only binary noise, as 0.3 - 0.1 - 0.2 does. */
const NOISE = 1e-14;

/** Up to `tolerance` may be left unshipped, for quantities that had to be rounded. */
export function solve(problem: KernelProblem, tolerance: number): KernelResult {
  const root = problem.root;
  const result = new KernelResult(root);
  const basis = emptyBasis(problem);
  const digits = firstDigits(basis);
  const bigM = (digits.bound + 1) * (root + 1);
  const distance = startOnShortestPaths(basis, bigM);
  const search = new Search(basis);
  raiseBigM(search, distance, bigM);
  if (!optimiseThroughNoise(search, result)) return result;
  const unshipped = totalUnshipped(basis);
  result.isInfeasible = unshipped > tolerance;
  if (unshipped > 0 && !result.isInfeasible) {
    for (let node = 0; node < root; node++) if (unshippedAt(basis, node) !== 0) setUnshipped(basis, node, 0, bigM);
    if (!optimiseThroughNoise(search, result)) return result;
  }
  while (!result.isInfeasible && nextDigits(digits, basis)) if (!optimiseThroughNoise(search, result)) return result;

  result.flows = flowsOf(basis);
  for (let node = 0; node < root; node++) {
    const arc = basis.parentArc[node];
    result.unshipped[node] = unshippedAt(basis, node);
    result.parentArc[node] = arc === ARTIFICIAL ? ARTIFICIAL : basis.original[arc];
  }
  return result;
}

/** Returns false if there is no optimum, and then gives the result its cycle. */
function optimiseThroughNoise(search: Search, result: KernelResult): boolean {
  const basis = search.basis;
  const cycle = result.cycle;
  for (let entering = optimise(search); entering !== ALL_BLOCKED; entering = optimise(search)) {
    const length = listCycle(basis, entering, search.paths.joinNode, cycle);
    let gain: number = 0;
    let largest: number = 0;
    let gainSeen: number = 0;
    for (let at = 0; at < length; at++) {
      const arc = cycle[at];
      const given = basis.original[arc];
      gain -= basis.problem.cost[given];
      largest = Math.max(largest, Math.abs(basis.problem.cost[given]));
      gainSeen += basis.reversed[arc] ? basis.cost[arc] : -basis.cost[arc];
      cycle[at] = given;
    }
    if (gain > NOISE * largest) {
      result.cycleLength = length;
      return false;
    }
    basis.cost[entering] += gainSeen;
  }
  return true;
}

/** Writes the arcs of an entering arc's cycle in order, and returns how many they are. */
function listCycle(basis: Basis, arc: Int, joinNode: Int, cycle: Ints): Int {
  const parent = basis.parent;
  const parentArc = basis.parentArc;
  let length = 0;
  cycle[length++] = arc;
  for (let node = basis.head[arc]; node !== joinNode; node = parent[node]) cycle[length++] = parentArc[node];
  for (let node = basis.tail[arc]; node !== joinNode; node = parent[node]) length++;
  let at = length;
  for (let node = basis.tail[arc]; node !== joinNode; node = parent[node]) cycle[--at] = parentArc[node];
  return length;
}

function totalUnshipped(basis: Basis): number {
  let total: number = 0;
  for (let node = 0; node < basis.root; node++) total += Math.abs(unshippedAt(basis, node));
  return total;
}
