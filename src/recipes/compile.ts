/**
 * Turns a recipe's formula into closures over typed arrays. A method evaluates its penalty about routes times lines
 * times, which is too often for the general evaluator. This covers arithmetic, comparisons and the functions of calls.ts,
 * and gives null for any other formula, which the general evaluator then takes. The tests hold the two to the same results.
 */

import type { CallNode, Tree } from "../formula/syntax";
import { average, compileCall } from "./calls";
import { type Formula, type Inputs, LIST_NAME } from "./formula";
import { FIRST_COMPARISON, OPERATORS, sum } from "./kernels";
import {
  binary,
  constant,
  each,
  filtered,
  type List,
  listOf,
  type Node,
  NotCovered,
  notCovered,
  numeric,
  single,
  statistic,
} from "./nodes";

type Locals = ReadonlyMap<string, Node>;

/** These take a criterion such as `">"&x`, which is the one use of a text that recipes often have. */
const CONDITIONAL = ["COUNTIF", "SUMIF", "AVERAGEIF"];

export function compile(formula: Formula, inputs: Inputs): (() => number) | null {
  try {
    return single(new Compiler(formula.names, inputs).node(formula.tree, new Map())).get;
  } catch (error) {
    if (error instanceof NotCovered) return null;
    throw error;
  }
}

class Compiler {
  private readonly costs: List;

  constructor(
    private readonly names: readonly string[],
    private readonly inputs: Inputs,
  ) {
    this.costs = { logical: false, shape: { isRow: false }, values: inputs.list, fill: () => inputs.count };
  }

  node(tree: Tree, locals: Locals): Node {
    switch (tree.kind) {
      case "constant": {
        const { value } = tree;
        if (typeof value !== "number" && typeof value !== "boolean") notCovered();
        return constant(Number(value), typeof value === "boolean");
      }
      case "array": {
        const isRow = tree.rows.length === 1;
        const cells = tree.rows.flat();
        if (cells.length < 2 || (!isRow && tree.rows[0].length > 1)) notCovered();
        const values = Float64Array.from(cells, (cell) => (typeof cell === "number" ? cell : notCovered()));
        return { logical: false, shape: { isRow }, values, fill: () => values.length };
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
          .reduce((left, right, at) => binary(tree.operators[at - 1], left, right));
      case "call":
        return (
          this.conditional(tree, locals) ??
          compileCall(
            tree,
            tree.args.map((arg) => this.node(arg, locals)),
          )
        );
      default:
        return notCovered();
    }
  }

  private input(name: string): Node {
    if (name === LIST_NAME) return this.costs;
    const { numbers } = this.inputs;
    const at = this.names.findIndex((own) => own.toLowerCase() === name);
    return { logical: false, get: () => numbers[at] };
  }

  private conditional({ name, args }: CallNode, locals: Locals): Node | undefined {
    const [list, criterion] = args;
    const comparison = CONDITIONAL.includes(name) && args.length === 2 && this.comparisonIn(criterion, locals);
    if (!comparison) return undefined;
    const { costs } = this;
    // These functions pass over an error in their list, and only `costs` is sure to hold none.
    if (this.node(list, locals) !== costs) notCovered();
    const [operator, bound] = comparison;
    const passes = listOf(binary(operator, costs, bound));
    if (name === "COUNTIF") return statistic(sum, { ...passes, logical: false });
    const kept = filtered(costs, passes, constant(name === "SUMIF" ? 0 : NaN));
    return each([statistic(name === "SUMIF" ? sum : average, kept), bound], (value, limit) => value + 0 * limit);
  }

  /** The operator and the bound of a criterion such as `">"&x` or `">5"`. */
  private comparisonIn(tree: Tree, locals: Locals): [string, Node] | undefined {
    if (tree.kind === "constant" && typeof tree.value === "string") {
      const [, operator, bound] = /^([<>]=?|<>|=)(-?\d{1,15})$/.exec(tree.value) ?? notCovered();
      return [operator, constant(Number(bound))];
    }
    if (tree.kind !== "chain" || tree.operators.join() !== "&") return undefined;
    const [prefix, bound] = tree.args;
    const operator = prefix.kind === "constant" ? String(prefix.value) : "";
    if (OPERATORS.indexOf(operator) < FIRST_COMPARISON) notCovered();
    return [operator, numeric(single(this.node(bound, locals)))];
  }
}
