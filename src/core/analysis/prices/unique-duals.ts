/**
 * Tells which prices of a problem with groups are the same in every optimal dual solution, and so are exact as they are.
 *
 * Every such solution gives no toll to a group with room to spare, and a reduced cost of 0 to each arc that is between
 * its limits. Along the forest those arcs fix the potentials, given the tolls. Each of the others closes a cycle, and so
 * gives an equation on the tolls. A random solution of the homogeneous equations then shifts every price that can vary.
 */

import { scramble } from "../../compare/hash";
import { loadOf } from "../../groups/problem";
import { type Split, tollOf } from "../../groups/sifting/sinks";
import type { Forest } from "../forest";
import { CAN_DO_BOTH } from "../residual-graph";
import type { SparseResidual } from "../sparse-residual";

/** The elimination is dense, so with more full groups than this no price is taken for unique. */
const MOST_GROUPS = 700;
const ZERO = 1e-9;
/** A load within this fraction of a limit may be at it. */
const NEARLY = 1e-6;

export interface UniqueDuals {
  ofGroup(group: number): boolean;
  ofNode(node: number): boolean;
  ofArc(arc: number): boolean;
}

export function uniqueDuals(residual: SparseResidual, forest: Forest, split: Split): UniqueDuals | undefined {
  const { from, to, flows } = residual.optimum;
  const { componentOf, parentArc, order } = forest;
  let count = 0;
  const columnOf = split.problem.groups.map((group) => {
    const load = loadOf(group, flows);
    const slack = Math.min(group.upper - load, load - group.lower);
    return slack <= NEARLY * (1 + Math.abs(load)) ? count++ : -1;
  });
  if (count > MOST_GROUPS) return undefined;

  const { first, arcs: memberships } = split.memberships;
  const addArc = (row: Float64Array, arc: number, sign: number): void => {
    for (const at of memberships.subarray(first[arc], first[arc + 1]))
      if (columnOf[split.group[at]] >= 0) row[columnOf[split.group[at]]] += sign * split.weight[at];
  };
  const addPath = (row: Float64Array, bottom: number, sign: number): void => {
    for (let node = bottom, arc = parentArc[node]; arc >= 0; arc = parentArc[node]) {
      addArc(row, arc, to[arc] === node ? sign : -sign);
      node = to[arc] === node ? from[arc] : to[arc];
    }
  };
  const equations = new Echelon(count);
  residual.moves.forEach((moves, arc) => {
    if (moves !== CAN_DO_BOTH || parentArc[from[arc]] === arc || parentArc[to[arc]] === arc) return;
    const row = new Float64Array(count);
    addArc(row, arc, 1);
    addPath(row, from[arc], 1);
    addPath(row, to[arc], -1);
    equations.add(row);
  });

  const solution = equations.randomSolution();
  const tolls = Float64Array.from(columnOf, (column) => (column < 0 ? 0 : solution[column]));
  const shifts = new Float64Array(order.length);
  for (const node of order) {
    const arc = parentArc[node];
    if (arc < 0) continue;
    const toll = tollOf(split, arc, tolls);
    shifts[node] = to[arc] === node ? shifts[from[arc]] + toll : shifts[to[arc]] - toll;
  }
  return {
    ofGroup: (group) => Math.abs(tolls[group]) < ZERO,
    ofNode: (node) => componentOf[node] === 0 && Math.abs(shifts[node]) < ZERO,
    ofArc: (arc) =>
      componentOf[from[arc]] === componentOf[to[arc]] &&
      Math.abs(tollOf(split, arc, tolls) + shifts[from[arc]] - shifts[to[arc]]) < ZERO,
  };
}

/** Homogeneous linear equations. Each row has 1 at its pivot, and 0 at the pivots of the rows before it. */
class Echelon {
  private readonly rows: { readonly pivot: number; readonly values: Float64Array }[] = [];

  constructor(private readonly size: number) {}

  add(row: Float64Array): void {
    for (const { pivot, values } of this.rows) {
      const factor = row[pivot];
      if (factor !== 0) for (let at = 0; at < this.size; at++) row[at] -= factor * values[at];
    }
    const pivot = row.reduce((best, value, at) => (Math.abs(value) > Math.abs(row[best]) ? at : best), 0);
    if (Math.abs(row[pivot]) > ZERO) this.rows.push({ pivot, values: row.map((value) => value / row[pivot]) });
  }

  randomSolution(): Float64Array {
    const solution = new Float64Array(this.size).map((_, at) => 1 + (scramble(at + 1) >>> 0) / 2 ** 32);
    for (const { pivot, values } of [...this.rows].reverse())
      solution[pivot] -= values.reduce((sum, value, at) => sum + value * solution[at], 0);
    return solution;
  }
}
