/**
 * Turns a recipe's formula into closures over typed arrays. A method evaluates its penalty about routes times lines
 * times, which is too often for the general evaluator. This covers arithmetic, comparisons and the usual statistics, and
 * gives null for any other formula, which the general evaluator then takes. The tests hold the two to the same results.
 *
 * An error is NaN here, and TRUE and FALSE are 1 and 0.
 */

import { variance } from "../formula/functions/ranks";
import { FUNCTIONS } from "../formula/functions/registry";
import type { CallNode, Tree } from "../formula/syntax";
import { roundAt } from "./decimal";
import { type Formula, type Inputs, LIST_NAME } from "./formula";
import {
  apply,
  countOf,
  distinct,
  FEW,
  FIRST_COMPARISON,
  largest,
  least,
  median,
  nthLeast,
  OPERATORS,
  sum,
} from "./kernels";

/** `logical` marks TRUE and FALSE, which Excel ranks apart from numbers, and skips in a list. */
interface Single {
  readonly logical: boolean;
  readonly get: () => number;
}

/** `fill` brings `values` up to date, and returns how many there are. `ragged` lists need not be as long as `costs`. */
interface List {
  readonly logical: boolean;
  readonly ragged: boolean;
  readonly values: Float64Array;
  readonly fill: () => number;
  /** The list of which this one holds the distinct values. */
  readonly uniqueOf?: List;
}

type Node = Single | List;

class NotCovered extends Error {}

const STATISTICS: Readonly<Record<string, (values: Float64Array, count: number) => number>> = {
  MIN: least,
  MAX: largest,
  SUM: sum,
  AVERAGE: (values, count) => sum(values, count) / count,
  COUNT: (values, count) => values.subarray(0, count).reduce((numbers, value) => numbers + Number(value === value), 0),
  ...Object.fromEntries(
    (["", ".S", ".P"] as const).flatMap((suffix) => {
      const of = (values: Float64Array, count: number): number =>
        variance(values.subarray(0, count), suffix === ".P" ? 0 : 1);
      return [
        [`VAR${suffix}`, of],
        [`STDEV${suffix}`, (values: Float64Array, count: number) => Math.sqrt(of(values, count))],
      ];
    }),
  ),
};

export function compile(formula: Formula, inputs: Inputs): (() => number) | null {
  try {
    return single(new Compiler(formula.names, inputs).node(formula.tree, new Map())).get;
  } catch (error) {
    if (error instanceof NotCovered) return null;
    throw error;
  }
}

function notCovered(): never {
  throw new NotCovered();
}

const isList = (node: Node): node is List => "fill" in node;
const single = (node: Node): Single => (isList(node) ? notCovered() : node);
const numeric = <Kind extends Node>(node: Kind): Kind => (node.logical ? notCovered() : node);
const numbersIn = (node: Node): List => (isList(node) ? numeric(node) : notCovered());
const constant = (value: number, logical = false): Single => ({ logical, get: () => value });

class Compiler {
  constructor(
    private readonly names: readonly string[],
    private readonly inputs: Inputs,
  ) {}

  node(tree: Tree, locals: ReadonlyMap<string, Node>): Node {
    switch (tree.kind) {
      case "constant": {
        const { value } = tree;
        if (typeof value !== "number" && typeof value !== "boolean") notCovered();
        return constant(Number(value), typeof value === "boolean");
      }
      case "name":
        return locals.get(tree.name.toLowerCase()) ?? this.input(tree.name.toLowerCase());
      case "let": {
        // A name's closure runs at each use, so a chain of names could take exponential time.
        if (locals.size + tree.names.length > 3) notCovered();
        const inner = new Map(locals);
        tree.names.forEach((name, at) => inner.set(name, this.node(tree.args[at], inner)));
        return this.node(tree.args[tree.names.length], inner);
      }
      case "chain":
        return tree.args
          .map((arg) => this.node(arg, locals))
          .reduce((left, right, at) => this.binary(tree.operators[at - 1], left, right));
      case "call":
        return (
          this.countByComparison(tree, locals) ??
          this.call(
            tree,
            tree.args.map((arg) => this.node(arg, locals)),
          )
        );
      default:
        return notCovered();
    }
  }

  private input(name: string): Node {
    const { inputs } = this;
    if (name === LIST_NAME) return { logical: false, ragged: false, values: inputs.list, fill: () => inputs.count };
    const { numbers } = inputs;
    const at = this.names.findIndex((each) => each.toLowerCase() === name);
    return { logical: false, get: () => numbers[at] };
  }

  /** `COUNTIF(costs,">"&x)` is the one use of a text that recipes often have. */
  private countByComparison({ name, args }: CallNode, locals: ReadonlyMap<string, Node>): Node | undefined {
    const [list, test] = args;
    if (name !== "COUNTIF" || args.length !== 2 || test.kind !== "chain" || test.operators.join() !== "&")
      return undefined;
    const [prefix, bound] = test.args;
    const operator = prefix.kind === "constant" ? String(prefix.value) : "";
    const costs = numbersIn(this.node(list, locals));
    // COUNTIF passes over an error in its list, and only `costs` is sure to hold none.
    if (OPERATORS.indexOf(operator) < FIRST_COMPARISON || costs.values !== this.inputs.list) notCovered();
    return this.statistic(sum, { ...this.binary(operator, costs, single(this.node(bound, locals))), logical: false });
  }

  private call({ name, args: trees }: CallNode, args: readonly Node[]): Node {
    const [first, second] = args;
    if (!first) notCovered();
    if (name === "+") return first;
    if (name === "-") return this.binary("-", constant(0), first);
    if (name === "%") return this.binary("/", first, constant(100));
    if (name === "POWER" && args.length === 2) return this.binary("^", first, second);
    if (name === "IF" && args.length === 3) {
      return this.each([first, ...args.slice(1).map(numeric)], (test, yes, no) => (test ? yes : test === 0 ? no : NaN));
    }
    if (name === "IFERROR" && args.length === 2) {
      return this.each(args.map(numeric), (value, otherwise) => (Number.isNaN(value) ? otherwise : value));
    }
    if ((name === "SMALL" || name === "LARGE") && args.length === 2) {
      const list = numbersIn(first);
      const rank = single(second).get;
      // The first few distinct values can be found without listing them all.
      const source = trees[1].kind === "constant" && rank() <= FEW ? list.uniqueOf : undefined;
      const { values, fill } = source ?? list;
      const sign = name === "SMALL" ? 1 : -1;
      return { logical: false, get: () => nthLeast(values, fill(), Math.ceil(rank()), sign, source !== undefined) };
    }
    if (name === "UNIQUE" && args.length === 1) {
      const uniqueOf = numbersIn(first);
      const values = new Float64Array(uniqueOf.values.length);
      const fill = (): number => distinct(uniqueOf.values, uniqueOf.fill(), values);
      return { logical: false, ragged: true, values, fill, uniqueOf };
    }
    if (name === "MEDIAN" && args.length === 1) {
      const scratch = new Float64Array(this.inputs.list.length);
      return this.statistic((values, count) => median(values, count, scratch), first);
    }
    if (name === "COUNTIF" && args.length === 2) {
      const wanted = single(numeric(second)).get;
      const { values, fill } = numbersIn(first);
      return { logical: false, get: () => countOf(values, fill(), wanted()) };
    }
    if (name === "SUMSQ" && args.length === 1)
      return this.statistic(sum, this.binary("^", numeric(first), constant(2)));
    if (name === "SUMPRODUCT" && args.length === 1) return this.statistic(sum, first);
    if (Object.hasOwn(STATISTICS, name) && args.length === 1) return this.statistic(STATISTICS[name], first);
    if (name === "MIN" || name === "MAX") {
      const singles = args.map((arg) => (isList(arg) ? this.statistic(STATISTICS[name], arg) : arg));
      return singles.reduce((a, b) =>
        single(this.each([a, b], name === "MIN" ? (x, y) => Math.min(x, y) : (x, y) => Math.max(x, y))),
      );
    }
    // These are the functions of plain numbers, such as ABS and ROUND, which ask nothing of their surroundings.
    const { takes, run } = FUNCTIONS[name] ?? notCovered();
    if (takes !== "|n" || args.length > 2) notCovered();
    const work = run as (call: unknown, x: number, y?: number) => unknown;
    return this.each(args, (x, y) => {
      const value = work(null, x, second ? y : undefined);
      return typeof value === "number" && !Number.isNaN(x + y) ? value : NaN;
    });
  }

  private statistic(work: (values: Float64Array, count: number) => number, node: Node): Single {
    const { values, fill } = numbersIn(node);
    return {
      logical: false,
      get() {
        const value = work(values, fill());
        return work === least || work === largest ? value : roundAt(value, value) + 0 * value;
      },
    };
  }

  private binary(operator: string, left: Node, right: Node): Node {
    const code = OPERATORS.indexOf(operator);
    const logical = code >= FIRST_COMPARISON;
    if (code < 0 || (logical && left.logical !== right.logical)) notCovered();
    if (!isList(left) && !isList(right)) return { logical, get: () => apply(code, left.get(), right.get()) };
    const values = new Float64Array(this.inputs.list.length);
    if (isList(left) && isList(right)) {
      if (left.ragged || right.ragged) notCovered();
      const fill = (): number => {
        const count = Math.min(left.fill(), right.fill());
        for (let at = 0; at < count; at++) values[at] = apply(code, left.values[at], right.values[at]);
        return count;
      };
      return { logical, ragged: false, values, fill };
    }
    const listFirst = isList(left);
    const { values: source, fill: fillSource, ragged } = (listFirst ? left : right) as List;
    const { get } = single(listFirst ? right : left);
    const fill = (): number => {
      const other = get();
      const count = fillSource();
      if (listFirst) for (let at = 0; at < count; at++) values[at] = apply(code, source[at], other);
      else for (let at = 0; at < count; at++) values[at] = apply(code, other, source[at]);
      return count;
    };
    return { logical, ragged, values, fill };
  }

  /** Applies a function of up to three numbers to its arguments, or to each item where some of them are lists. */
  private each(args: readonly Node[], work: (x: number, y: number, z: number) => number): Node {
    const all = [...args, constant(0), constant(0)].slice(0, 3);
    const lists = all.filter(isList);
    if (lists.length === 0) {
      const [x, y, z] = all.map((node) => single(node).get);
      return { logical: false, get: () => work(x(), y(), z()) };
    }
    if (lists.length > 1 && lists.some(({ ragged }) => ragged)) notCovered();
    const { length } = this.inputs.list;
    const values = new Float64Array(length);
    const sources = all.map((node) => (isList(node) ? node.values : new Float64Array(length)));
    const [x, y, z] = sources;
    const fill = (): number => {
      const count = Math.min(...lists.map((list) => list.fill()));
      all.forEach((node, at) => isList(node) || sources[at].fill(node.get(), 0, count));
      for (let at = 0; at < count; at++) values[at] = work(x[at], y[at], z[at]);
      return count;
    };
    return { logical: false, ragged: lists[0].ragged, values, fill };
  }
}
