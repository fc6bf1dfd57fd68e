/**
 * Runs tasks one at a time, for the pane and the formulas alike. A solve never yields, so the only way to cancel one
 * is to end its worker; the next task starts a new one.
 */
import { createQueue, unlessAborted, withGracePeriod } from "../core/async";
import type { Workbook } from "../cells/sheet/workbook";
import type { Context, Progress } from "../tasks/context";
import { TaskError } from "../tasks/failure";
import type { Input, Output, Reply, TaskName } from "./perform";
import type { Job, Runner } from "./runner";

export interface RunOptions<Result> {
  /** Aborting rejects the run at once, with the signal's reason. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress<Result>) => void;
  /** The workbook to read in place of the engine's own, such as a snapshot that several tasks share. */
  readonly book?: Workbook;
  /** The worker may take over these buffers of the input. */
  readonly buffers?: ArrayBuffer[];
}

export interface Engine {
  /** Rejects with a TaskError when the task fails. */
  run<Name extends TaskName>(name: Name, input: Input<Name>, options?: RunOptions<Output<Name>>): Promise<Output<Name>>;
  inWorker(): Promise<boolean>;
}

/** A cancelled task gets this long to finish by itself, which spares the worker and what it has cached. */
const GRACE_MILLISECONDS = 150;

export function createEngine(workbook: Workbook, start: () => Promise<Runner>): Engine {
  let runner: Runner | undefined;
  const queue = createQueue();

  function inTurn<T>(work: (runner: Runner) => Promise<T>): Promise<T> {
    return queue(async () => {
      if (!runner?.alive()) runner = await start();
      return work(runner);
    });
  }

  /** A task in the page cannot be stopped, but if it is only waiting for Excel, the next task need not wait with it. */
  async function perform(own: Runner, job: Job, signal?: AbortSignal): Promise<Reply> {
    signal?.throwIfAborted();
    try {
      return await withGracePeriod(own.perform(job), signal, GRACE_MILLISECONDS);
    } catch (error) {
      if (signal?.aborted) own.stop();
      throw error;
    }
  }

  return {
    async run<Name extends TaskName>(name: Name, input: Input<Name>, options: RunOptions<Output<Name>> = {}) {
      const { signal, onProgress, buffers = [], book = workbook } = options;
      let running = true;
      const context: Context = {
        book,
        report: (progress) => void (running && onProgress?.(progress as Progress<Output<Name>>)),
      };
      const turn = inTurn((own) => perform(own, { name, input, context, buffers }, signal));
      const reply = await unlessAborted(turn, signal).finally(() => (running = false));
      if ("failure" in reply) throw new TaskError(reply.failure);
      return reply.value as Output<Name>;
    },
    inWorker: () => inTurn(async ({ inWorker }) => inWorker),
  };
}
