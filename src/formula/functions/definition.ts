import type { Scope } from "../scope";
import type { Value } from "../values";

/**
 * How an argument reaches a function. `a` is as it is, and `r` is as a Matrix. The rest are one value: `v` is any, and
 * `c`, `n` and `t` are a constant, a number and a text. For those three an error is the result, and a variable is declined.
 */
export type Parameter = "a" | "r" | "v" | "c" | "n" | "t";

export interface Call extends Scope {
  readonly name: string;
}

export interface Definition {
  /** A letter for each parameter. Those after a `|` repeat. */
  readonly takes: string;
  readonly run: (call: Call, ...args: never[]) => Value;
}

export type Definitions = Readonly<Record<string, Definition>>;
