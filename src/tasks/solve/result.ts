import type { Sheet } from "../../report/sheet/sheet";
import type { Diagnostic } from "../../cells/diagnostic";

/** What a task has found, before the pane or the command shows it. Bad input and infeasibility are thrown instead. */
export interface Result<Value> {
  readonly status: "optimal" | "heuristic" | "partial" | "stopped";
  /** Exactly what the library returns and `--json` prints. */
  readonly value: Value;
  /** What the user should know about this answer. Those about the input come with the instance. */
  readonly diagnostics: readonly Diagnostic[];
  /** The sheets are laid out on demand, since they can take more work than the value: a plan's need the optimum. */
  sheets(): Sheet[];
}
