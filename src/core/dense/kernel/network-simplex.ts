/**
 * The primal network simplex for a dense transportation problem, with candidate-list pricing.
 *
 * Model: minimise the sum of c[i][j] x[i][j], where each row sums to its supply, each column sums to its demand, and 0
 * <= x[i][j] <= capacity[i][j]. Each route is an arc from its row to its column. Artificial arcs to a root node carry
 * whatever is not yet shipped, and those that feed unmet demand cost a big M.
 *
 * Invariants: the flow is always feasible for the network with its artificial arcs, and the basis is always a strongly
 * feasible spanning tree, which rules out cycling. The search stops only when a pass over every arc finds none that may
 * enter, so the final potentials are an optimal dual solution.
 *
 * Sources: Ahuja, Magnanti and Orlin, Network Flows, 1993, chapter 11. Cunningham, "A network simplex method",
 * Mathematical Programming 11, 1976.
 */

import { EnteringArcs, BATCH_SIZE, selectEnteringArcs, pivotOn } from "./entering-arcs";
import { TreePaths, updatePotentials } from "./potentials";
import { isTall, DenseProblem, bigM } from "./dense-problem";
import { Int } from "./platform";
import { listCheapest, priceAllArcs, priceSomeRows, CandidateList } from "./candidate-list";
import { buildInitialTree } from "./initial-tree";
import { warmStart, sampleOf } from "./warm-start";
import { Tree } from "./tree";

/** The working storage of one run. It is allocated once and reused by every pivot. */
export class SimplexState {
  readonly candidates: CandidateList;
  readonly paths: TreePaths;
  readonly batch: EnteringArcs = new EnteringArcs();

  constructor(problem: DenseProblem, tree: Tree) {
    this.candidates = new CandidateList(problem, tree);
    this.paths = new TreePaths(tree);
  }
}

/** Returns an optimal basis. If the problem is infeasible, the basis ships as much as can be shipped. */
export function optimise(problem: DenseProblem): Tree {
  const tree = new Tree(problem.rows, problem.columns);
  const simplex = new SimplexState(problem, tree);
  if (isTall(problem)) {
    warmStart(simplex.candidates, optimise(sampleOf(problem)).potential);
    buildInitialTree(simplex.candidates);
  } else {
    listCheapest(simplex.candidates);
    buildInitialTree(simplex.candidates);
    raiseBigM(simplex);
  }
  pivotToOptimum(simplex, 0);
  return tree;
}

/** Pivots until no arc in the whole table has a dual violation above `margin`. */
export function pivotToOptimum(simplex: SimplexState, margin: number): void {
  do pivotUntil(simplex, 0, margin);
  while (priceAllArcs(simplex.candidates, margin));
}

/** Pivots on one batch of entering arcs after another, and stops after a batch that has `few` arcs or fewer. */
function pivotUntil(simplex: SimplexState, few: Int, margin: number): void {
  do {
    updatePotentials(simplex.paths);
    priceSomeRows(simplex.candidates, margin);
    selectEnteringArcs(simplex.batch, simplex.candidates, margin);
    pivotOn(simplex.batch, simplex.candidates, simplex.paths, margin);
  } while (simplex.batch.length > few);
}

/**
 * Doubles the cost of the artificial arcs step by step, from about the cost of a cheap route up to the big M, and
 * pivots after each step. Demand is then met by its cheapest augmenting paths first, which about halves the number of
 * pivots on tables whose costs are not distances.
 */
function raiseBigM(simplex: SimplexState): void {
  const candidates = simplex.candidates;
  const problem = candidates.problem;
  let least = Infinity;
  let most = -Infinity;
  for (let row = 0; row < problem.rows; row++) {
    const cheapest = candidates.cost[row * candidates.width];
    least = Math.min(least, cheapest);
    if (cheapest < Infinity) most = Math.max(most, cheapest);
  }
  for (let extra = Math.max(1, Math.floor((most - least) / 8)); least + extra < problem.costBound; extra *= 2) {
    if (!setArtificialCost(candidates.tree, least + extra)) return;
    pivotUntil(simplex, BATCH_SIZE >> 1, 0);
  }
  setArtificialCost(candidates.tree, bigM(problem));
}

/** Sets the cost of each artificial arc that still feeds unmet demand, and returns whether there is any such arc. */
function setArtificialCost(tree: Tree, charge: number): boolean {
  let found = false;
  for (let column = 0; column < tree.columns; column++) {
    if (tree.parent[column] !== tree.root || tree.residualUp[column] === Infinity) continue;
    tree.parentArcCost[column] = charge;
    found = true;
  }
  return found;
}
