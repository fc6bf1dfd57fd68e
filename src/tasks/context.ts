import type { Workbook } from "../cells/sheet/workbook";

export interface Progress<Result = unknown> {
  readonly stage: string;
  /** From 0 to 1, where it is known. */
  readonly fraction?: number;
  /** The task's result as far as it has got, from a task whose part is worth keeping after a Cancel. */
  readonly soFar?: Result;
  /** Whether stopping is an ordinary way to end the task, so that its button says Stop in place of Cancel. */
  readonly stoppable?: boolean;
}

/** What a task may ask of the page while it runs. */
export interface Context {
  readonly book: Workbook;
  report(progress: Progress): void;
}
