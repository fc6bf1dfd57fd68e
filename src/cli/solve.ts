/** `ldvam solve`: a plan for the problem in a file. */
import type { Signal } from "../core/sites/search";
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
  function solve(signal?: Signal): Promise<void> {
    const options = { ...flags, signal };
    return deliver(path, options, terminal, async (instance) => {
      const result = await solveInstance(instance, options);
      return { result, lines: () => reportLines(result.report()) };
    });
  }
  return terminal.stoppable?.(solve) ?? solve();
}
