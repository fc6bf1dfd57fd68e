/**
 * Evaluates one formula over values that may be linear expressions in the variables. It recurses only within the
 * formula and its names, to a fixed depth: the cells that it reads have been evaluated before.
 */

import { notLinear, Unsupported } from "./unsupported";
import { callFunction, FUNCTIONS, parameterOf } from "./functions/registry";
import { flatten, Linear } from "./linear";
import { operate } from "./operators";
import type { Scope } from "./scope";
import { type CallNode, type ChainNode, checkDepth, type Tree } from "./syntax";
import {
  amountOf,
  broadcast,
  COMPARISONS,
  ERRORS,
  firstOf,
  isError,
  Matrix,
  rangesOf,
  type Scalar,
  Union,
  type Value,
} from "./values";

interface Frame {
  readonly scope: Scope;
  /** Outside an array formula, a range that stands for one value gives its cell in the formula's own row or column. */
  readonly single: boolean;
  readonly depth: number;
  /** The names that LET has given. */
  readonly locals?: ReadonlyMap<string, Value>;
}

export const DELETED = "holds #REF!, since cells that it referred to were deleted. Point it at the right cells.";
export const LINKED = "refers to another file. Copy those numbers into this workbook.";

export function evaluateFormula(tree: Tree, scope: Scope, isArray: boolean, depth = 0): Value {
  return operand(tree, { scope, single: !isArray, depth });
}

/** Excel's implicit intersection. */
function intersected(value: Value, { sheets }: Scope): Value {
  if (!(value instanceof Matrix) || value.size === 1) return value;
  return sheets ? sheets.intersect(value) : value.at(0, 0);
}

function operand(tree: Tree, frame: Frame): Value {
  const value = evaluate(tree, frame);
  return frame.single ? intersected(value, frame.scope) : value;
}

function evaluate(tree: Tree, outer: Frame): Value {
  const { scope } = outer;
  scope.spend(1);
  checkDepth(outer.depth);
  const inner = (): Frame => ({ ...outer, depth: outer.depth + 1 });
  switch (tree.kind) {
    case "constant":
      if (isError(tree.value) && tree.value.error === "#REF!") throw new Unsupported(DELETED);
      return tree.value;
    case "link":
      throw new Unsupported(LINKED);
    case "array":
      return new Matrix(tree.rows.length, tree.rows[0].length, (row, column) => tree.rows[row][column]);
    case "range":
    case "table":
      if (!scope.sheets) throw new Unsupported("refers to cells, and there is no sheet here. Use a name.");
      return scope.sheets.cells(tree);
    case "name": {
      const name = tree.name.toLowerCase();
      const value = outer.locals?.has(name) ? outer.locals.get(name) : scope.named(tree, outer.depth + 1);
      if (value !== undefined) return value;
      throw new Unsupported(`uses the name "${tree.name}", which is not defined. Define it, or use an address.`);
    }
    case "let": {
      const locals = new Map(outer.locals);
      const frame = { ...inner(), single: false, locals };
      tree.names.forEach((name, index) => locals.set(name, evaluate(tree.args[index], frame)));
      return evaluate(tree.args[tree.names.length], frame);
    }
    case "chain":
      return chain(tree, inner());
    case "call":
      return call(tree, inner());
  }
}

function chain({ operators, args }: ChainNode, frame: Frame): Value {
  const { scope } = frame;
  let result = evaluate(args[0], frame);
  operators.forEach((operator, index) => {
    const right = evaluate(args[index + 1], frame);
    if (/^[:,\s]/.test(operator)) return void (result = combineRanges(operator, result, right, scope));
    const sides = [result, right].map((side) => (frame.single ? intersected(side, scope) : side));
    if (operator === "*" && sides.every((side) => side instanceof Matrix)) scope.sheets?.pair("product", sides);
    result = broadcast(sides, scope.spend, ([a, b]) => operate(operator, a, b, scope.spend));
  });
  return result;
}

/** The operators of references: `,` joins them, `:` spans them and a space takes what they share. */
function combineRanges(operator: string, left: Value, right: Value, scope: Scope): Value {
  if (operator !== ",") return scope.sheets?.combine(operator, left, right) ?? ERRORS.value;
  const ranges = rangesOf(left).concat(rangesOf(right));
  scope.spend(ranges.length);
  return new Union(ranges);
}

function call({ name, args }: CallNode, frame: Frame): Value {
  const { scope } = frame;
  const whole = (tree: Tree): Value => evaluate(tree, frame.single ? { ...frame, single: false } : frame);
  const withConstant = (operator: string, constant: number): Value =>
    broadcast([operand(args[0], frame)], scope.spend, ([value]) => operate(operator, value, constant, scope.spend));
  if (name === "+") return evaluate(args[0], frame);
  if (name === "-") return withConstant("*", -1);
  if (name === "%") return withConstant("/", 100);
  if (name === "@") return intersected(whole(args[0]), scope);
  if (name === "IF") return branch(args, frame);
  const known = scope.sheets?.functions[name] ?? FUNCTIONS[name];
  if (!known) {
    throw new Unsupported(
      `uses ${name}, which is not linear or not known here. If it does not involve the variable cells, put it in a cell of its own.`,
    );
  }
  const values = args.map((arg, index) => {
    const parameter = parameterOf(known, index);
    if (parameter === "a" && scope.sheets?.intersectsArguments) return evaluate(arg, frame);
    return "ra".includes(parameter) ? whole(arg) : operand(arg, frame);
  });
  return callFunction(name, known, values, scope);
}

/** IF evaluates only the branch that it takes, so the other may be anything. */
function branch([test, ...branches]: readonly Tree[], frame: Frame): Value {
  const outcomes: Value[] = [];
  const outcome = (index: number): Value =>
    (outcomes[index] ??= branches[index] ? (evaluate(branches[index], frame) ?? 0) : false);
  const choose = (condition: Scalar, take: (index: number) => Value): Value => {
    const truth = amountOf(condition);
    if (truth instanceof Linear) notLinear("uses IF on a variable cell");
    return isError(truth) ? truth : take(truth ? 0 : 1);
  };
  const guarded = withoutGuard(test, outcome, frame);
  if (guarded !== undefined) return guarded;
  const condition = operand(test, frame);
  if (!(condition instanceof Matrix) || condition.size === 1) return choose(firstOf(condition), outcome);
  return broadcast([condition, outcome(0), outcome(1)], frame.scope.spend, ([truth, ...both]) =>
    choose(truth, (index) => both[index]),
  );
}

/**
 * Handles an IF whose test compares something that depends on the variables with a number. The only linear ones are
 * like `IF(x>0, x*cost, 0)`, where the test changes nothing. Any other test gives undefined.
 */
function withoutGuard(test: Tree, outcome: (index: number) => Value, frame: Frame): Value | undefined {
  if (test.kind !== "chain" || !(test.operators.at(-1)! in COMPARISONS)) return undefined;
  const { scope } = frame;
  const operator = test.operators.at(-1)!;
  const before: Tree = { kind: "chain", operators: test.operators.slice(0, -1), args: test.args.slice(0, -1) };
  const sides = [before, test.args.at(-1)!].map((side) => operand(side, frame));
  if (sides.some((side) => side instanceof Matrix && side.size > 1)) return undefined;
  const [left, right] = sides.map(firstOf);
  if (![left, right].some((side) => side instanceof Linear)) return undefined;
  if ([left, right].some((side) => typeof side === "string" || isError(side))) return undefined;

  const variable = left instanceof Linear && right === 0 ? left.variable : -1;
  const isZeroTest =
    operator === "=" || operator === "<>" || (/^(>|<=)$/.test(operator) && scope.sheets?.isNonNegative(variable));
  if (variable >= 0 && isZeroTest) {
    const atZero = COMPARISONS[operator](0) ? 0 : 1;
    const [nothing, something] = [firstOf(outcome(atZero)), firstOf(outcome(1 - atZero)) ?? 0];
    const flat = something instanceof Linear || something === 0 ? flatten(something, scope.spend) : undefined;
    if (!nothing && flat?.constant === 0 && flat.terms.every(([other]) => other === variable)) return something;
  }
  return notLinear("uses IF on a variable cell");
}
