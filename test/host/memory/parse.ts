/** Parses the formulas that result sheets and tests use. */
import { type Box, parseArea } from "../../../src/cells/sheet/area";
import type { Value } from "../book";

export type Expression =
  | { readonly kind: "constant"; readonly value: Value }
  | { readonly kind: "omitted" }
  | Reference
  /** An operator is a call too. */
  | { readonly kind: "call"; readonly name: string; readonly args: readonly Expression[] };

export interface Reference {
  readonly kind: "reference";
  readonly sheetId: string | undefined;
  /** Moves with its cells, and is null once they are deleted. */
  box: Box | null;
  /** Written with #: the whole spill of that cell. */
  readonly spill: boolean;
}

const SHEET = String.raw`(?:'(?:[^']|'')+'|[\p{L}\d_.]+)!`;
const CELL = String.raw`\$?[A-Z]{1,3}\$?\d+`;
const REFERENCE = String.raw`(?:${SHEET})?(?:${CELL}(?::${CELL}|#)?|\$?[A-Z]{1,3}:\$?[A-Z]{1,3}|\$?\d+:\$?\d+)(?![\w(.])`;
const TOKEN = new RegExp(
  String.raw`"(?:[^"]|"")*"|${REFERENCE}|\d*\.?\d+(?:E[-+]?\d+)?|[A-Z_][\w.]*|<>|[<>]=|\S`,
  "giu",
);
const IS_REFERENCE = new RegExp(`^${REFERENCE}$`, "iu");
const PRECEDENCE = [["=", "<>", "<", ">", "<=", ">="], ["&"], ["+", "-"], ["*", "/"], ["^"]];

const constant = (value: Value): Expression => ({ kind: "constant", value });

/** `sheetIdOf` is given a sheet's name, or "" for the formula's own. Throws on what it cannot read. */
export function parseFormula(formula: string, sheetIdOf: (name: string) => string | undefined): Expression {
  const tokens = formula.slice(1).match(TOKEN) ?? [];
  let next = 0;
  const unreadable = (): Error => new Error(`The in-memory book cannot read the formula ${formula}`);
  const take = (token: string): boolean => tokens[next] === token && ++next > 0;

  function binary(level = 0): Expression {
    if (level === PRECEDENCE.length) return operand();
    let left = binary(level + 1);
    while (PRECEDENCE[level].includes(tokens[next])) {
      left = { kind: "call", name: tokens[next++], args: [left, binary(level + 1)] };
    }
    return left;
  }

  function operand(): Expression {
    if (take("+") || take("@")) return operand();
    if (take("-")) return { kind: "call", name: "-", args: [constant(0), operand()] };
    if (take("(")) return list()[0];
    const token = tokens[next++] ?? "";
    if (token.startsWith('"')) return constant(token.slice(1, -1).replaceAll('""', '"'));
    const area = IS_REFERENCE.test(token) && parseArea(token.replace(/#$/, ""), "\0");
    if (area) {
      const sheetId = sheetIdOf(area.sheet === "\0" ? "" : area.sheet);
      return { kind: "reference", sheetId, box: area, spill: token.endsWith("#") };
    }
    if (/^[\d.]/.test(token)) return constant(Number(token));
    if (!/^\w/.test(token)) throw unreadable();
    const name = token.toUpperCase();
    if (take("(")) return { kind: "call", name, args: take(")") ? [] : list() };
    return constant(name === "TRUE" || name === "FALSE" ? name === "TRUE" : { error: "#NAME?" });
  }

  /** Up to and including the closing bracket. */
  function list(): Expression[] {
    const args: Expression[] = [];
    do args.push([",", ")"].includes(tokens[next]) ? { kind: "omitted" } : binary());
    while (take(","));
    if (!take(")")) throw unreadable();
    return args;
  }

  const expression = binary();
  if (next < tokens.length) throw unreadable();
  return expression;
}

export function* parts(expression: Expression): Generator<Expression> {
  yield expression;
  if (expression.kind === "call") for (const arg of expression.args) yield* parts(arg);
}
