/** The worksheet functions that a formula may use and still be compiled. */

import { variance } from "../formula/functions/ranks";
import { FUNCTIONS } from "../formula/functions/registry";
import type { CallNode } from "../formula/syntax";
import { countOf, distinct, FEW, largest, least, median, nthLeast, numbersAmong, placeOf, sum } from "./kernels";
import {
  binary,
  constant,
  each,
  filtered,
  isList,
  type List,
  listOf,
  type Node,
  notCovered,
  numbersIn,
  numeric,
  roomFor,
  type Single,
  single,
  type Statistic,
  statistic,
} from "./nodes";

/** A function's least and most arguments, and what it compiles to. */
type Form = readonly [least: number, most: number, make: (args: readonly Node[], call: CallNode) => Node];

export const average: Statistic = (values, count) => sum(values, count) / count;

const columnOf = (node: Node): List => (listOf(node).shape.isRow ? notCovered() : listOf(node));
const overList = (work: Statistic): Form => [1, 1, ([list]) => statistic(work, list)];

/** A function of any number of lists and single values, which is worked out for each and then joined. */
const overAll = (work: Statistic, join: (a: Node, b: Node) => Node): Form => [
  1,
  Infinity,
  (args) =>
    args
      .map((arg): Node => (isList(arg) ? statistic(work, arg) : { ...arg, logical: false }))
      .reduce((a, b) => join(a, b)),
];

/** AND is the least of its arguments' truths, and OR the largest. */
const overTruths = (work: Statistic, pick: (x: number, y: number) => number): Form => [
  1,
  Infinity,
  (args, call) => {
    const truths = args.map((arg) => each([arg], (x) => Math.abs(Math.sign(x))));
    return { ...overAll(work, (a, b) => each([a, b], pick))[2](truths, call), logical: true };
  },
];

function spreads(suffix: string, lost: 0 | 1): Record<string, Form> {
  const of: Statistic = (values, count) => variance(values.subarray(0, count), lost);
  return {
    [`VAR${suffix}`]: overList(of),
    [`STDEV${suffix}`]: overList((values, count) => Math.sqrt(of(values, count))),
  };
}

function ranked(sign: 1 | -1, [first, rank]: readonly Node[], { args }: CallNode): Node {
  const list = numbersIn(first);
  // The first few distinct values can be found without listing them all.
  const source = args[1].kind === "constant" && single(rank).get() <= FEW ? list.uniqueOf : undefined;
  const { values, fill } = source ?? list;
  return each([rank], (nth) => nthLeast(values, fill(), Math.ceil(nth), sign, source !== undefined));
}

function unique([first]: readonly Node[]): List {
  const uniqueOf = numeric(columnOf(first));
  const values = roomFor(uniqueOf);
  const fill = (): number => distinct(uniqueOf.values, uniqueOf.fill(), values);
  return { logical: false, shape: { isRow: false }, values, fill, uniqueOf };
}

/** A function of a list and one number. */
function searching(
  list: Node,
  wanted: Node,
  work: (values: Float64Array, count: number, wanted: number) => number,
): Single {
  const { values, fill } = numbersIn(list);
  const { get } = single(numeric(wanted));
  return { logical: false, get: () => work(values, fill(), get()) };
}

/** Place 0 stands for the whole list, so only a place that cannot be 0 is covered. */
function item([list, place]: readonly Node[], { args: [, given] }: CallNode): Single {
  const isCounted = given.kind === "call" && ["MATCH", "ROWS"].includes(given.name);
  if (!isCounted && !(given.kind === "constant" && single(place).get() >= 1)) notCovered();
  return searching(list, place, (values, count, at) => (at < count + 1 ? values[Math.trunc(at) - 1] : NaN));
}

const lesser = (x: number, y: number): number => Math.min(x, y);
const greater = (x: number, y: number): number => Math.max(x, y);

const FORMS: Readonly<Record<string, Form>> = {
  "+": [1, 1, ([value]) => value],
  "-": [1, 1, ([value]) => binary("-", constant(0), value)],
  "%": [1, 1, ([value]) => binary("/", value, constant(100))],
  POWER: [2, 2, ([base, exponent]) => binary("^", base, exponent)],
  IF: [3, 3, ([test, ...both]) => each([test, ...both.map(numeric)], (x, yes, no) => (x ? yes : x === 0 ? no : NaN))],
  IFERROR: [2, 2, (args) => each(args.map(numeric), (value, otherwise) => (Number.isNaN(value) ? otherwise : value))],
  ISERROR: [1, 1, (args) => each(args, (value) => Number(Number.isNaN(value)), true)],
  NOT: [1, 1, (args) => each(args, (value) => Number(value === 0) + 0 * value, true)],
  AND: overTruths(least, lesser),
  OR: overTruths(largest, greater),
  MIN: overAll(least, (a, b) => each([a, b], lesser)),
  MAX: overAll(largest, (a, b) => each([a, b], greater)),
  SUM: overAll(sum, (a, b) => binary("+", a, b)),
  SUMSQ: [1, 1, ([list]) => statistic(sum, binary("^", numeric(list), constant(2)))],
  SUMPRODUCT: [
    1,
    Infinity,
    (args) =>
      statistic(
        sum,
        args.map<Node>(numbersIn).reduce((a, b) => binary("*", a, b)),
      ),
  ],
  AVERAGE: overList(average),
  COUNT: overList(numbersAmong),
  COUNTA: overList((_, count) => count),
  ROWS: [1, 1, ([list]) => ({ logical: false, get: columnOf(list).fill })],
  ...spreads("", 1),
  ...spreads(".S", 1),
  ...spreads(".P", 0),
  MEDIAN: [
    1,
    1,
    ([list]) => {
      const scratch = roomFor(listOf(list));
      return statistic((values, count) => median(values, count, scratch), list);
    },
  ],
  SMALL: [2, 2, (args, call) => ranked(1, args, call)],
  LARGE: [2, 2, (args, call) => ranked(-1, args, call)],
  UNIQUE: [1, 1, unique],
  FILTER: [
    2,
    3,
    ([list, test, otherwise = constant(NaN)]) => filtered(numbersIn(list), listOf(test), numeric(single(otherwise))),
  ],
  COUNTIF: [2, 2, ([list, wanted]) => searching(list, wanted, countOf)],
  INDEX: [2, 2, item],
  MATCH: [
    3,
    3,
    ([wanted, list], { args: [, , kind] }) =>
      kind.kind === "constant" && kind.value === 0 ? searching(list, wanted, placeOf) : notCovered(),
  ],
};

/** @throws NotCovered */
export function compileCall(call: CallNode, args: readonly Node[]): Node {
  if (Object.hasOwn(FORMS, call.name)) {
    const [fewest, most, make] = FORMS[call.name];
    return args.length >= fewest && args.length <= most ? make(args, call) : notCovered();
  }
  // These are the functions of plain numbers, such as ABS and ROUND, which ask nothing of their surroundings.
  const { takes, run } = FUNCTIONS[call.name] ?? notCovered();
  if (takes !== "|n" || args.length < 1 || args.length > 2) notCovered();
  const work = run as (call: unknown, x: number, y?: number) => unknown;
  return each(args, (x, y) => {
    const value = args.length > 1 ? work(null, x, y) : work(null, x);
    return typeof value === "number" && !Number.isNaN(x + y) ? value : NaN;
  });
}
