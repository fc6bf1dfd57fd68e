/** One formula of a recipe: parsed, checked for slips, and made ready to run. Its text is never run as code. */

import { joined } from "../core/phrases";
import { evaluateFormula } from "../formula/evaluate";
import { FUNCTIONS } from "../formula/functions/registry";
import { parseFormula, type Tree } from "../formula/syntax";
import { Unsupported } from "../formula/unsupported";
import { isError, Matrix, type Scalar, Union } from "../formula/values";
import { CELL_NAMES, LINE_NAMES, RecipeError } from "./recipe";

export type FormulaField = "score" | "penalty" | "ties";

export interface Formula {
  readonly field: FormulaField;
  readonly text: string;
  readonly tree: Tree;
  /** The names that its field offers. */
  readonly names: readonly string[];
  /** Those of them that it uses, as they are spelt in `names`. */
  readonly uses: ReadonlySet<string>;
}

/** What a formula's names stand for at the moment. */
export interface Inputs {
  /** In the order of the formula's `names`. */
  readonly numbers: Float64Array;
  /** `costs` is the first `count` of these. */
  readonly list: Float64Array;
  count: number;
}

export const LIST_NAME = "costs";

const SUBJECTS = { score: "The score", penalty: "The penalty", ties: "The tie rule" };
const OPERATORS = new Set(["+", "-", "%", "IF"]);
const STEPS_FOR_A_TRIAL = 100_000;

export const subjectOf = ({ field, text }: Pick<Formula, "field" | "text">): string =>
  `${SUBJECTS[field]} "${text.length > 60 ? `${text.slice(0, 60)}…` : text}"`;

/** @throws RecipeError, with the place of the slip. */
export function readFormula(field: FormulaField, given: string): Formula {
  const text = given.trim().replace(/^=\s*/, "");
  const names = field === "score" ? CELL_NAMES : LINE_NAMES;
  const offered = `The names here are ${joined(names, "and")}.`;
  function refuse(fault: string, start = 0, length = text.length): never {
    const place = { formula: text, start, end: start + length };
    const where = length < text.length ? `, at character ${start + 1},` : "";
    throw new RecipeError({ field, place, message: `${subjectOf({ field, text })}${where} ${fault}` });
  }
  function refuseWord(word: string, fault: string): never {
    const words = [...text.matchAll(/[\p{L}\p{N}_.$]+/gu)];
    const found = words.find(([each]) => each.toLowerCase() === word.toLowerCase());
    return found ? refuse(fault, found.index, word.length) : refuse(fault);
  }

  const uses = new Set<string>();
  function visit(tree: Tree, locals: readonly string[]): void {
    if (
      tree.kind === "range" ||
      tree.kind === "table" ||
      tree.kind === "link" ||
      (tree.kind === "name" && tree.sheet)
    ) {
      const address = /(?<![\p{L}\p{N}_.])\$?[a-z]{1,3}\$?\d+(?![\p{L}\p{N}_.(])/iu.exec(text)?.[0] ?? "";
      refuseWord(address, `refers to cells, which a recipe cannot do. ${offered}`);
    }
    if (tree.kind === "name" && !locals.includes(tree.name.toLowerCase())) {
      const known = names.find((name) => name.toLowerCase() === tree.name.toLowerCase());
      uses.add(known ?? refuseWord(tree.name, `uses the unknown name "${tree.name}". ${offered}`));
    }
    if (tree.kind === "call" && !OPERATORS.has(tree.name) && !Object.hasOwn(FUNCTIONS, tree.name)) {
      const some = "MIN, MAX, SMALL, LARGE, SUM, AVERAGE, MEDIAN, STDEV, COUNT, UNIQUE, ABS, SQRT, IF and IFERROR";
      refuseWord(tree.name, `uses the unknown function ${tree.name}. Functions are in English, such as ${some}.`);
    }
    if (tree.kind === "chain" && tree.operators.some((operator) => /^[:,\s]/.test(operator))) {
      refuse("has two values with no operator between them. Write a product with *, and a decimal with a point.");
    }
    if (tree.kind === "let") tree.args.forEach((arg, at) => visit(arg, [...locals, ...tree.names.slice(0, at)]));
    else if ("args" in tree) for (const arg of tree.args) visit(arg, locals);
  }

  if (text === "") refuse(`is empty. Write a formula. ${offered}`);
  try {
    const tree = parsed(text, refuse);
    visit(tree, []);
    const formula = { field, text, tree, names, uses };
    const trial = { numbers: Float64Array.of(2, 3, 5, 7, 11, 13, 17), list: Float64Array.of(2, 3, 5, 7), count: 4 };
    let steps = 0;
    const value = interpret(formula, trial, (more) => {
      if ((steps += more) > STEPS_FOR_A_TRIAL) refuse("takes too much work. Make it simpler.");
    });
    if (typeof value === "string" || value === null) refuse("gives no number. Check its arguments.");
    return formula;
  } catch (error) {
    if (error instanceof Unsupported) refuse(error.message);
    throw error;
  }
}

/** The parser does not say where it failed, so the commonest slips are looked for first. */
function parsed(text: string, refuse: (fault: string, start?: number, length?: number) => never): Tree {
  const opened: number[] = [];
  const code = text.replace(/"[^"]*"|\{[^}]*\}/g, (literal) => "0".repeat(literal.length));
  for (const { 0: mark, index } of code.matchAll(/[();]/g)) {
    if (mark === ";") refuse("has a semicolon. Put commas between arguments, whatever Excel's language.", index, 1);
    if (mark === "(") opened.push(index);
    else if (opened.pop() === undefined) refuse('has a ")" that closes nothing. Remove it.', index, 1);
  }
  if (opened.length > 0) refuse('has a "(" that is not closed. Add its ")".', opened.at(-1), 1);
  try {
    return parseFormula(text);
  } catch {
    const dangling = /[-+*/^<>=&]\s*(?=$|[)*/^,])/.exec(code);
    if (dangling) refuse(`has nothing after "${dangling[0].trim()}". Finish the formula.`, dangling.index, 1);
    return refuse("is not a formula that Excel would take. Check its operators and commas.");
  }
}

/** Evaluates with the general evaluator, which knows every function and error. */
export function interpret({ tree, names }: Formula, inputs: Inputs, spend: (steps: number) => void): Scalar {
  const value = evaluateFormula(
    tree,
    {
      spend,
      named({ name }) {
        const wanted = name.toLowerCase();
        if (wanted === LIST_NAME) return new Matrix(inputs.count, 1, (row) => inputs.list[row]);
        return inputs.numbers[names.findIndex((each) => each.toLowerCase() === wanted)];
      },
    },
    true,
  );
  if (value instanceof Union || (value instanceof Matrix && value.size !== 1)) {
    throw new Unsupported("gives a list, and must give one number. Put it inside MIN, MAX, SUM or the like.");
  }
  return value instanceof Matrix ? value.at(0, 0) : value;
}

/** The error that a formula shows for these inputs, such as "#DIV/0!". */
export function errorOf(formula: Formula, inputs: Inputs): string {
  const value = interpret(formula, inputs, () => undefined);
  return isError(value) ? value.error : typeof value === "number" ? "#NUM!" : "#VALUE!";
}
