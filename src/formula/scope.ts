/** What a formula may ask of its surroundings while it is evaluated. */

import type { Spend } from "./linear";
import type { NameNode, RangeNode, TableNode } from "./syntax";
import type { Matrix, Value } from "./values";

export interface Scope {
  readonly spend: Spend;
  /** Undefined for a name that does not exist. A name that stands for a formula is evaluated from `depth` on. */
  named(name: NameNode, depth: number): Value | undefined;
  /** Left out where a formula stands in no cell, and so can refer to none. */
  readonly sheets?: Sheets;
}

/** The workbook as one cell's formula sees it. */
export interface Sheets {
  /** Whether an operator takes one cell of a range even inside SUM or MAX, as it does in a file's ordinary formula. */
  readonly intersectsArguments: boolean;
  cells(reference: RangeNode | TableNode): Value;
  /** `:` spans two references, and a space takes what they share. */
  combine(operator: string, left: Value, right: Value): Value;
  /** The cell of a reference that is in the formula's own row or column. */
  intersect(range: Matrix): Value;
  /** The reference that starts where `range` does, and has the shape of `like`. */
  resize(range: Matrix, like: Matrix): Matrix;
  /** The functions that need to know where cells are. */
  readonly functions: Definitions;
  /** Keeps what has been worked out about a range, for the next formula that searches it. */
  remember<T>(range: Matrix, work: () => T): T;
  /** Tells of ranges that are multiplied or matched cell by cell, so that slips can be looked for. */
  pair(kind: "product" | "match", ranges: readonly Matrix[]): void;
  /** Whether the model keeps this variable at or above 0. */
  isNonNegative(variable: number): boolean;
}

/**
 * How an argument reaches a function. `a` is as it is, and `r` is as a Matrix. The rest are one value: `v` is any, and
 * `c`, `n` and `t` are a constant, a number and a text. For those three an error is the result, and a variable is declined.
 */
export type Parameter = "a" | "r" | "v" | "c" | "n" | "t";

export interface Call extends Pick<Scope, "spend" | "sheets"> {
  readonly name: string;
}

export interface Definition {
  /** A letter for each parameter. Those after a `|` repeat. */
  readonly takes: string;
  run(call: Call, ...args: never[]): Value;
}

export type Definitions = Readonly<Record<string, Definition>>;
