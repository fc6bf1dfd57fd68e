/** `ldvam solve`: a plan for the problem in a file. */
import type { SiteOptions } from "../tasks/solve/site-options";
import { solveInstance } from "../tasks/solve/solve-instance";
import { deliver, type AnswerOptions } from "./answer";
import { reportLines } from "./report-lines";
import type { Terminal } from "./terminal";

export interface SolveFlags extends AnswerOptions, SiteOptions {
  readonly method?: string;
  readonly shipMost?: boolean;
}

export function solveFile(path: string, flags: SolveFlags, terminal: Terminal): Promise<void> {
  return deliver(path, flags, terminal, async (instance) => {
    const result = await solveInstance(instance, flags);
    return { result, lines: () => reportLines(result.report()) };
  });
}
