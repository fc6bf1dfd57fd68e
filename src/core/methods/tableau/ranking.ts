/**
 * The tables by which methods rank cells. A closed route costs a symbolic M, and rounding noise does not break ties.
 */

import type { CostTable, Model } from "../../model";

/** The value `m` times M plus `rest`, where M is larger than any number. */
export interface BigMValue {
  readonly m: number;
  readonly rest: number;
}

export interface Ranking {
  readonly kind: "cost" | "dear-dummy" | "opportunity" | "score";
  /** One sort key for each cell. The keys have the same order and the same ties as the values. */
  readonly keys: CostTable;
  /** A key below this is the value itself, so differences can be taken from the keys. */
  readonly plainBelow: number;
  value(cell: number): BigMValue;
  readonly snap: Snap;
}

/** Rounds a sum of costs, so that sums which differ only by noise become equal. It keeps order, but not units. */
type Snap = (value: number) => number;

/** Costs that no power of ten makes whole are compared in steps of this fraction of the smallest that is not 0. */
const RESOLUTION = 1e-11;
/** A step is at least this fraction of the largest cost, so that the number of steps is finite. */
const WIDEST_RANGE = 1e-200;

const M: BigMValue = { m: 1, rest: 0 };
const asItIs: Snap = (value) => value;

export function costAt({ costs, closed }: Model, cell: number): BigMValue {
  return costs[cell] === closed ? M : { m: 0, rest: costs[cell] };
}

export function difference(a: BigMValue, b: BigMValue): BigMValue {
  return { m: a.m - b.m, rest: a.rest - b.rest };
}

/** Values are rounded to a grid, since a tolerance on each comparison would not give an order that can be sorted. */
function snapFor({ costs, closed, costTolerance, costBound }: Model): Snap {
  if (costTolerance === 0) return asItIs;
  let smallest = Infinity;
  let whole = true;
  for (let cell = 0; cell < costs.length; cell++) {
    const size = Math.abs(costs[cell]);
    if (size > 0 && size < smallest) smallest = size;
    whole &&= size === closed || Number.isInteger(size);
  }
  const step = Math.max(smallest * RESOLUTION, costBound * WIDEST_RANGE, Number.MIN_VALUE);
  return whole ? asItIs : (value) => Math.floor(value / step + 0.5);
}

export function byCost(model: Model): Ranking {
  const snap = snapFor(model);
  const value = (cell: number): BigMValue => costAt(model, cell);
  if (snap === asItIs) return { kind: "cost", keys: model.costs, plainBelow: model.closed, value, snap };
  const keys = new Float64Array(model.costs);
  for (let cell = 0; cell < keys.length; cell++) keys[cell] = snap(keys[cell]);
  return { kind: "cost", keys, plainBelow: -Infinity, value, snap };
}

/** Ranks by cost, but gives every cell of the dummy the largest open cost of the real table. */
export function withDearDummy(model: Model): Ranking {
  const plain = byCost(model);
  const { costs, closed, dummy, sources, destinations, columns } = model;
  if (!dummy) return plain;
  let largest = -Infinity;
  for (let row = 0; row < sources; row++) {
    for (let cell = row * columns, end = cell + destinations; cell < end; cell++) {
      if (costs[cell] > largest && costs[cell] !== closed) largest = costs[cell];
    }
  }
  const dear: BigMValue = { m: 0, rest: largest === -Infinity ? 0 : largest };
  const keys = plain.keys === costs ? costs.slice() : plain.keys;
  const [first, stride] = dummy === "row" ? [sources * columns, 1] : [destinations, columns];
  for (let cell = first; cell < keys.length; cell += stride) keys[cell] = plain.snap(dear.rest);
  const value = (cell: number): BigMValue =>
    cell >= first && (cell - first) % stride === 0 ? dear : plain.value(cell);
  return { ...plain, kind: "dear-dummy", keys, value };
}

/** Ranks by total opportunity cost, which is (cost - row minimum) + (cost - column minimum). */
export function byOpportunityCost(model: Model): Ranking {
  const { costs, closed, rows, columns } = model;
  const snap = snapFor(model);
  const [rowLeast, columnLeast] = leastCosts(model);
  const value = (cell: number): BigMValue => {
    const [cost, across, down] = [costs[cell], rowLeast[Math.floor(cell / columns)], columnLeast[cell % columns]];
    if (cost !== closed) return { m: 0, rest: cost - across + (cost - down) };
    const open = [across, down].filter((least) => least !== closed);
    return { m: open.length, rest: open.reduce((rest, least) => rest - least, 0) };
  };
  // No open cell's key reaches `span`, so steps of twice that put the multiples of M in their order above them all.
  const span = snap(4 * model.costBound) + 1;
  const narrow = costs instanceof Int32Array && !model.hasClosed;
  const keys = narrow ? new Int32Array(costs.length) : new Float64Array(costs.length);
  const closedPart = (least: number): number => (least === closed ? 0 : span * 2);
  const openPart = (least: number): number => (least === closed ? 0 : least);
  for (let row = 0, cell = 0; row < rows; row++) {
    const across = rowLeast[row];
    for (let column = 0; column < columns; column++, cell++) {
      const cost = costs[cell];
      const down = columnLeast[column];
      if (cost !== closed) keys[cell] = snap(cost - across + (cost - down));
      else keys[cell] = closedPart(across) + closedPart(down) + snap(-openPart(across) - openPart(down));
    }
  }
  return { kind: "opportunity", keys, plainBelow: model.costTolerance === 0 ? span : -Infinity, value, snap };
}

function leastCosts({ costs, rows, columns }: Model): [Float64Array, Float64Array] {
  const rowLeast = new Float64Array(rows);
  const columnLeast = new Float64Array(columns).fill(Infinity);
  for (let row = 0, cell = 0; row < rows; row++) {
    let least = Infinity;
    for (let column = 0; column < columns; column++, cell++) {
      const cost = costs[cell];
      if (cost < least) least = cost;
      if (cost < columnLeast[column]) columnLeast[column] = cost;
    }
    rowLeast[row] = least;
  }
  return [rowLeast, columnLeast];
}
