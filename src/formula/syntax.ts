/** A formula's text as a small tree. The text is only ever parsed, and never run as code. */

import { type AstExpression, parse, parseA1Ref, parseStructRef, type RangeA1, type Token, tokenize } from "@borgar/fx";
import { Unsupported } from "./unsupported";
import type { Constant } from "./values";

/** Excel's own limit on a formula. */
const MOST_CHARACTERS = 8192;
/** Brackets, functions and names inside one another. Excel allows 64 functions. */
const MOST_DEPTH = 200;

export interface RangeNode {
  readonly kind: "range";
  /** `Jan:Mar` stands for a run of sheets. */
  readonly sheet?: string;
  readonly range: RangeA1;
}

export type NameNode = { readonly kind: "name"; readonly sheet?: string; readonly name: string };

export interface TableNode {
  readonly kind: "table";
  /** Empty for the table that holds the formula. */
  readonly table: string;
  readonly columns: readonly string[];
  readonly sections: readonly string[];
}

export interface CallNode {
  readonly kind: "call";
  /** A function in capitals, or a unary operator. */
  readonly name: string;
  readonly args: readonly Tree[];
}

/** Binary operators applied from left to right. As a list, a sum of a thousand cells is no deeper than one of two. */
export interface ChainNode {
  readonly kind: "chain";
  readonly operators: readonly string[];
  readonly args: readonly Tree[];
}

export type Tree =
  | { readonly kind: "constant"; readonly value: Constant }
  | { readonly kind: "array"; readonly rows: readonly (readonly Constant[])[] }
  | NameNode
  /** One more argument than names: the last is the body. */
  | { readonly kind: "let"; readonly names: readonly string[]; readonly args: readonly Tree[] }
  /** A reference into another file. */
  | { readonly kind: "link" }
  | RangeNode
  | TableNode
  | CallNode
  | ChainNode;

const TEXTS = /"[^"]*"/g;
/** A deleted reference may keep its sheet or its cells, which the parser does not accept. */
const DELETED = /(?:(?:'(?:[^']|'')+'|[\p{L}\p{N}_.]+)!)?#REF!(?:\$?[A-Z]+\$?\d+(?::\$?[A-Z]+\$?\d+)?)?/gu;
/** `[1]Sheet1!A1`, `[1]!Name` or `'C:\[Book.xlsx]Sheet 1'!A1`. */
const LINK = /(?:'[^'[\]!]*\[[^[\]]+\](?:[^']|'')*'|(?<![\p{L}\p{N}_.\]])\[[^[\]]+\][\p{L}\p{N}_.]*)!/gu;
/** A file numbers its links from 1, so `[0]!Name` is a name in this workbook. */
const OWN_BOOK = /(?<![\p{L}\p{N}_.\]])\[0\]!?/gu;
const LINKED = "[link]sheet!";

/** Applies `change` to what lies outside the formula's texts. */
function outsideTexts(formula: string, change: (code: string) => string): string {
  const texts = formula.match(TEXTS) ?? [];
  return formula.split(TEXTS).reduce((all, code, index) => all + change(code) + (texts[index] ?? ""), "");
}

export function parseFormula(text: string): Tree {
  if (text.length > MOST_CHARACTERS)
    throw new Unsupported(`has a formula of more than ${MOST_CHARACTERS} characters. Split it over several cells.`);
  const plain = /#REF!|\[|_xlfn\.LET/.test(text)
    ? outsideTexts(text, (code) =>
        code.replace(OWN_BOOK, "").replace(LINK, LINKED).replace(DELETED, "#REF!").replaceAll("_xlfn.LET(", "LET("),
      )
    : text;
  try {
    const tokens = tokenize(plain);
    checkBrackets(tokens);
    return convert(parse(tokens), 0);
  } catch (error) {
    if (error instanceof Unsupported) throw error;
    throw new Unsupported(
      "has a formula that could not be read. Enter it again, or put its parts in cells of their own.",
    );
  }
}

export function checkDepth(depth: number): void {
  if (depth > MOST_DEPTH) {
    throw new Unsupported(
      `has brackets or names more than ${MOST_DEPTH} deep, or a name that refers to itself. Simplify its formula.`,
    );
  }
}

/** The parser recurses on brackets, so they are counted first. */
function checkBrackets(tokens: readonly Token[]): void {
  let depth = 0;
  for (const { type, value } of tokens) {
    if (type === "operator") checkDepth((depth += value === "(" ? 1 : value === ")" ? -1 : 0));
  }
}

function convert(node: AstExpression | null, depth: number): Tree {
  checkDepth(depth);
  const all = (nodes: readonly (AstExpression | null)[]): Tree[] => nodes.map((inner) => convert(inner, depth + 1));
  if (!node) return { kind: "constant", value: null };
  switch (node.type) {
    case "Literal":
    case "ErrorLiteral":
      return { kind: "constant", value: literal(node) };
    case "ArrayExpression":
      return { kind: "array", rows: node.elements.map((row) => row.map(literal)) };
    case "ReferenceIdentifier":
      return node.kind === "table" ? tableReference(node.value) : reference(node.value);
    case "UnaryExpression":
      return { kind: "call", name: node.operator, args: all(node.arguments) };
    case "BinaryExpression": {
      const [operators, args]: [string[], AstExpression[]] = [[], []];
      let left: AstExpression = node;
      for (; left.type === "BinaryExpression"; left = left.arguments[0]) {
        operators.push(left.operator);
        args.push(left.arguments[1]);
      }
      return { kind: "chain", operators: operators.reverse(), args: all([left, ...args.reverse()]) };
    }
    case "CallExpression":
      return { kind: "call", name: functionName(node.callee.name ?? "LAMBDA"), args: all(node.arguments) };
    case "LetExpression": {
      const names = node.declarations.map(({ id }) => id.name.toLowerCase());
      return { kind: "let", names, args: all([...node.declarations.map(({ init }) => init), node.body]) };
    }
    default:
      return { kind: "call", name: "LAMBDA", args: all(node.type === "LambdaExpression" ? [node.body] : []) };
  }
}

/** A file puts `_xlfn.` before newer functions, and writes the operators `#` and `@` as functions. */
function functionName(written: string): string {
  const name = written.toUpperCase().replace(/^(_XL(FN|WS)\.)+/, "");
  return name === "ANCHORARRAY" ? "#" : name === "SINGLE" ? "@" : name;
}

function literal(node: AstExpression): Constant {
  return node.type === "Literal" ? node.value : { error: node.type === "ErrorLiteral" ? node.value : "#VALUE!" };
}

const isLink = (context: readonly string[]): boolean => context.length > 1 || /\.xls[xmb]?$/i.test(context[0] ?? "");

function reference(text: string): Tree {
  const parsed = parseA1Ref(text)!;
  const { context = [] } = parsed;
  if (isLink(context)) return { kind: "link" };
  const [sheet] = context;
  return "name" in parsed ? { kind: "name", sheet, name: parsed.name } : { kind: "range", sheet, range: parsed.range };
}

function tableReference(text: string): Tree {
  const { context = [], table = "", columns = [], sections = [] } = parseStructRef(text)!;
  return isLink(context) ? { kind: "link" } : { kind: "table", table, columns, sections };
}
