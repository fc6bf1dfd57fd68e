import type { Area } from "./sheet/area";

/** The causes that code tells apart. It never reads a message to learn one. */
export type DiagnosticKind =
  | "blank-cost"
  /** Any other cell that may not be blank. */
  | "blank-cell"
  /** A text such as 1,234, whose separator could mark thousands or decimals. */
  | "ambiguous-number"
  /** Cells that hold numbers, and are no part of the problem. */
  | "not-used"
  /** The problem's cells go on past the ranges that the user gave. */
  | "outgrown"
  /** A list of rules that is in the workbook, and was not asked for. */
  | "rules"
  | "bad-rule"
  /** A heading that a saved mapping uses is no longer there. */
  | "heading-gone"
  /** A question about a company's lists that no other reading of them could put. */
  | "needs-mapping"
  | "by-position"
  | "objective"
  | "loss";

/** Something about the input that the user should know or correct. */
export interface Diagnostic {
  /** A whole sentence that names the place, the cause and the remedy. */
  readonly message: string;
  readonly area?: Area;
  /** Set where the pane or the command can offer a remedy, or needs to know the cause. */
  readonly kind?: DiagnosticKind;
  /** Set where the answer probably depends on it. Ranges that were found, and not given, are then solved only on request. */
  readonly asks?: true;
}

/** Input that cannot be read. `diagnostics` may be cut short; `count` is how many faults there are in all. */
export class TableError extends Error {
  constructor(
    readonly diagnostics: readonly Diagnostic[],
    readonly count: number = diagnostics.length,
  ) {
    super(diagnostics[0].message + (count > 1 ? ` (${count - 1} more to fix.)` : ""));
    this.name = "TableError";
  }
}
