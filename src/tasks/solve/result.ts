import type { Report, Status } from "../../report/result/report";
import { reportSheets } from "../../report/result/sheet";
import type { Sheet } from "../../report/sheet/sheet";
import type { Diagnostic } from "../../cells/diagnostic";

/** What a task has found, before the pane or the command shows it. Bad input and infeasibility are thrown instead. */
export interface Result<Value> {
  readonly status: Status;
  /** Exactly what the library returns and `--json` prints. */
  readonly value: Value;
  /** What the user should know about this answer. Those about the input come with the instance. */
  readonly diagnostics: readonly Diagnostic[];
  /** The sheets are laid out on demand, since they can take more work than the value: a plan's need the optimum. */
  sheets(): Sheet[];
}

/** The result of Solve, whatever the problem. Its report is made on demand too, and only once. */
export interface Solved<Value extends { readonly total: number } = { readonly total: number }> extends Result<Value> {
  report(): Report;
}

export function solvedOf<Value extends { readonly total: number }>(
  found: Omit<Result<Value>, "sheets">,
  reportOf: () => Report,
): Solved<Value> {
  let made: Report | undefined;
  const report = (): Report => (made ??= { ...reportOf(), diagnostics: found.diagnostics });
  return { ...found, report, sheets: () => reportSheets(report()) };
}
