/** The parts of a compiled formula, and the ways to join them. An error is NaN here, and TRUE and FALSE are 1 and 0. */

import { roundAt } from "./decimal";
import { apply, FIRST_COMPARISON, largest, least, OPERATORS } from "./kernels";

/** `logical` marks TRUE and FALSE, which Excel ranks apart from numbers, and skips in a list. */
export interface Single {
  readonly logical: boolean;
  readonly get: () => number;
}

/** Lists that hold the same such object are always equally long. */
export interface Shape {
  readonly isRow: boolean;
}

/** `fill` brings `values` up to date, and returns how many there are, which is at least one. */
export interface List {
  readonly logical: boolean;
  readonly shape: Shape;
  readonly values: Float64Array;
  readonly fill: () => number;
  /** The list of which this one holds the distinct values. */
  readonly uniqueOf?: List;
}

export type Node = Single | List;

export type Statistic = (values: Float64Array, count: number) => number;

export class NotCovered extends Error {}

export function notCovered(): never {
  throw new NotCovered();
}

export const isList = (node: Node): node is List => "fill" in node;
export const single = (node: Node): Single => (isList(node) ? notCovered() : node);
export const listOf = (node: Node): List => (isList(node) ? node : notCovered());
export const numeric = <Kind extends Node>(node: Kind): Kind => (node.logical ? notCovered() : node);
export const numbersIn = (node: Node): List => numeric(listOf(node));
export const constant = (value: number, logical = false): Single => ({ logical, get: () => value });
export const roomFor = ({ values }: List): Float64Array => new Float64Array(values.length);

export function statistic(work: Statistic, node: Node): Single {
  const { values, fill } = numbersIn(node);
  return {
    logical: false,
    get() {
      const value = work(values, fill());
      return work === least || work === largest ? value : roundAt(value, value) + 0 * value;
    },
  };
}

export function binary(operator: string, left: Node, right: Node): Node {
  const code = OPERATORS.indexOf(operator);
  const logical = code >= FIRST_COMPARISON;
  if (code < 0 || (logical && left.logical !== right.logical)) notCovered();
  if (!isList(left) && !isList(right)) return { logical, get: () => apply(code, left.get(), right.get()) };
  const listFirst = isList(left);
  const list = listOf(listFirst ? left : right);
  const { values: source, fill: fillSource, shape } = list;
  const values = roomFor(list);
  if (isList(left) && isList(right)) {
    if (right.shape !== shape) notCovered();
    const fill = (): number => {
      const count = Math.min(left.fill(), right.fill());
      for (let at = 0; at < count; at++) values[at] = apply(code, source[at], right.values[at]);
      return count;
    };
    return { logical, shape, values, fill };
  }
  const { get } = single(listFirst ? right : left);
  const fill = (): number => {
    const other = get();
    const count = fillSource();
    if (listFirst) for (let at = 0; at < count; at++) values[at] = apply(code, source[at], other);
    else for (let at = 0; at < count; at++) values[at] = apply(code, other, source[at]);
    return count;
  };
  return { logical, shape, values, fill };
}

/** Applies a function of up to three numbers to its arguments, or to each item where some of them are lists. */
export function each(args: readonly Node[], work: (x: number, y: number, z: number) => number, logical = false): Node {
  const all = [...args, constant(0), constant(0)].slice(0, 3);
  const lists = all.filter(isList);
  if (lists.length === 0) {
    const [x, y, z] = all.map((node) => single(node).get);
    return { logical, get: () => work(x(), y(), z()) };
  }
  const [{ shape }] = lists;
  if (lists.some((list) => list.shape !== shape)) notCovered();
  const values = roomFor(lists[0]);
  const sources = all.map((node) => (isList(node) ? node.values : roomFor(lists[0])));
  const [x, y, z] = sources;
  const singles = args.flatMap((node, at) => (isList(node) ? [] : { get: node.get, spread: sources[at] }));
  const fill = (): number => {
    let count = 0;
    for (const list of lists) count = list.fill();
    for (const { get, spread } of singles) spread.fill(get(), 0, count);
    for (let at = 0; at < count; at++) values[at] = work(x[at], y[at], z[at]);
    return count;
  };
  return { logical, shape, values, fill };
}

/** The items for which the test is not FALSE or 0, or else `otherwise` alone. */
export function filtered(list: List, test: List, otherwise: Single): List {
  if (list.shape !== test.shape || list.shape.isRow) notCovered();
  const values = roomFor(list);
  const fill = (): number => {
    const count = Math.min(list.fill(), test.fill());
    const { values: source } = list;
    const { values: tests } = test;
    let kept = 0;
    for (let at = 0; at < count; at++) {
      values[kept] = source[at];
      kept += Number(tests[at] !== 0);
    }
    if (kept === 0) values[kept++] = otherwise.get();
    return kept;
  };
  return { logical: false, shape: { isRow: false }, values, fill };
}
