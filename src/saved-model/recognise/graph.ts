/**
 * The network inside a linear model, if it has one. A model is a network when, after scaling its rows, each variable has
 * a +1 in one row and a -1 in another: the rows are then the nodes, and the variables the arcs between them. Which rows
 * to negate is a two-colouring. Totals of all the arcs, and limits on what passes through a node, are set aside first.
 */

import type { LinearModel } from "../../core/linear/model";
import { tidy } from "../../core/model/decimals";

export interface Interval {
  lower: number;
  upper: number;
}

/** A row with coefficients of 1 and -1, or several rows that have the same terms. */
interface UnitRow extends Interval {
  readonly row: number;
  readonly plus: number[];
  readonly minus: number[];
}

/** The interval is that of what the node sends less what it receives. */
export interface GraphNode extends Interval {
  /** The model's row that it is from. */
  readonly row: number;
  readonly out: readonly number[];
  readonly in: readonly number[];
  /** The most that its arcs out, and its arcs in, may carry in all. */
  readonly mostOut: number;
  readonly mostIn: number;
}

export interface Arc extends Interval {
  readonly variable: number;
  readonly from: number;
  readonly to: number;
  readonly cost: number;
}

/** It is connected. A variable that is no arc is 0 in some optimal plan. */
export interface Graph {
  readonly nodes: readonly GraphNode[];
  readonly arcs: readonly Arc[];
  /** A limit on the sum of all the arcs. */
  readonly total?: Interval;
}

function narrow(interval: Interval, lower: number, upper: number): void {
  interval.lower = Math.max(interval.lower, lower);
  interval.upper = Math.min(interval.upper, upper);
}

/** Leaves out the variables that are fixed at 0. Undefined if some row has coefficients of different sizes. */
function unitRows(model: LinearModel): UnitRow[] | undefined {
  const rows = new Map<string, UnitRow>();
  for (let row = 0; row < model.rowLower.length; row++) {
    const [plus, minus]: number[][] = [[], []];
    let unit = 0;
    for (let entry = model.rowStart[row]; entry < model.rowStart[row + 1]; entry++) {
      const [variable, value] = [model.entryVariable[entry], model.entryValue[entry]];
      if (model.lower[variable] === 0 && model.upper[variable] === 0) continue;
      unit ||= value;
      if (Math.abs(value) !== Math.abs(unit)) return undefined;
      (value === unit ? plus : minus).push(variable);
    }
    const ends = [model.rowLower[row], model.rowUpper[row]].map((end) => tidy(end / (unit || 1)));
    const [lower, upper] = unit < 0 ? ends.reverse() : ends;
    if (unit === 0) {
      if (lower > 0 || upper < 0) return undefined;
      continue;
    }
    const key = `${plus}|${minus}`;
    const same = rows.get(key);
    if (same) narrow(same, lower, upper);
    else rows.set(key, { row, plus, minus, lower, upper });
  }
  return [...rows.values()];
}

/** Gives each row a sign, so that each variable has both. Undefined if none does, or if the rows fall into parts. */
function signsOf(rows: readonly UnitRow[], ends: readonly number[][]): number[] | undefined {
  const signs = rows.map((_, index) => (index === 0 ? 1 : 0) as number);
  const stack = [0];
  for (let node = stack.pop(); node !== undefined; node = stack.pop()) {
    for (const variable of [...rows[node].plus, ...rows[node].minus]) {
      const [a, b] = ends[variable];
      const other = Math.abs(a) + Math.abs(b) - node - 2;
      const wanted = -signs[node] * Math.sign(a * b);
      if (signs[other] === 0) stack.push(other);
      else if (signs[other] !== wanted) return undefined;
      signs[other] = wanted;
    }
  }
  return signs.includes(0) ? undefined : signs;
}

/** Which way its arcs run is arbitrary: see `reversed`. */
export function graphOf(model: LinearModel): Graph | undefined {
  const all = unitRows(model);
  if (!all || model.lower.some((least) => least < 0)) return undefined;
  const bounds = Array.from(model.lower, (lower, variable) => ({ lower, upper: model.upper[variable] }));
  const uses = new Int32Array(bounds.length);
  for (const { plus, minus } of all) for (const variable of [...plus, ...minus]) uses[variable]++;
  const used = uses.reduce((count, times) => count + Math.sign(times), 0);

  const sides = new Set(all.flatMap(({ plus, minus }) => (minus.length > 0 ? [`${plus}`, `${minus}`] : [])));
  const limits = new Map<string, number>();
  let total: Interval | undefined;
  const rows = all.filter(({ plus, minus, lower, upper }) => {
    if (minus.length > 0 || plus.some((variable) => uses[variable] <= 2)) return true;
    if (plus.length === 1) narrow(bounds[plus[0]], lower, upper);
    else if (lower <= 0 && sides.has(`${plus}`)) limits.set(`${plus}`, upper);
    else if (plus.length === used && !total) total = { lower, upper };
    else return true;
    for (const variable of plus) uses[variable]--;
    return false;
  });

  // Each end is a row's number from 1, with the sign of the variable's coefficient there.
  const ends = bounds.map((): number[] => []);
  rows.forEach(({ plus, minus }, index) => {
    for (const variable of plus) ends[variable].push(index + 1);
    for (const variable of minus) ends[variable].push(-index - 1);
  });
  const isIdle = (variable: number): boolean =>
    bounds[variable].lower === 0 && (bounds[variable].upper === 0 || isNoGain(model.sense, model.costs[variable]));
  if (rows.length === 0 || ends.some(({ length }, variable) => length !== 2 && (length > 0 || !isIdle(variable))))
    return undefined;
  const signs = signsOf(rows, ends);
  if (!signs) return undefined;

  const nodes = rows.map(({ row, plus, minus, lower, upper }, index) => {
    const [mostOut, mostIn] = [plus, minus].map(
      (side) => (minus.length > 0 ? limits.get(`${side}`) : undefined) ?? Infinity,
    );
    const node = { row, out: plus, in: minus, lower, upper, mostOut, mostIn };
    return signs[index] > 0 ? node : turned(node);
  });
  const arcs = ends.flatMap((pair, variable) => {
    if (pair.length === 0) return [];
    const [a, b] = pair.map((end) => Math.abs(end) - 1);
    const [from, to] = pair[0] * signs[a] > 0 ? [a, b] : [b, a];
    return { variable, from, to, cost: model.costs[variable], ...bounds[variable] };
  });
  return { nodes, arcs, total };
}

/** Whether sending more at this cost never improves the objective. */
export const isNoGain = (sense: LinearModel["sense"], cost: number): boolean =>
  sense === "min" ? cost >= 0 : cost <= 0;

function turned({ row, out, in: into, lower, upper, mostOut, mostIn }: GraphNode): GraphNode {
  return { row, out: into, in: out, lower: 0 - upper, upper: 0 - lower, mostOut: mostIn, mostIn: mostOut };
}

/** The same model with every arc the other way round. */
export function reversed({ nodes, arcs, total }: Graph): Graph {
  return { nodes: nodes.map(turned), arcs: arcs.map((arc) => ({ ...arc, from: arc.to, to: arc.from })), total };
}
