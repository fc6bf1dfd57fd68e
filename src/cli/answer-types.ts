import type { Signal } from "../core/sites/search";
import type { LabelledNetwork } from "../input/load/network/types";
import type { Result } from "../tasks/solve/result";
import type { InputOptions } from "./input";

export interface AnswerOptions extends InputOptions {
  readonly json?: boolean;
  readonly out?: string;
  /** Set by `compare` and by `--steps`, which need a table or a network. */
  readonly compares?: boolean;
  /** Ends a search with the best plan so far. */
  readonly signal?: Signal;
}

export interface Answer {
  readonly result: Result<unknown>;
  /** A program knows a place or a product by its id alone, so JSON has those. */
  readonly labels?: LabelledNetwork["labels"];
  /** The result as text. It is made on demand, since it may take more work than JSON does. */
  lines(): string[];
}
