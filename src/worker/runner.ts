/** A runner carries out tasks in a worker or, if no worker starts, in the page. */
import { proxy, transfer, wrap } from "comlink";
import { gridBuffers } from "../cells/sheet/grid";
import type { Context } from "../tasks/context";
import type { Reply, TaskName } from "./perform";
import type { Bridge, WorkerApi } from "./worker";

export interface Job {
  readonly name: TaskName;
  readonly input: unknown;
  readonly context: Context;
  /** The worker may take over these buffers of `input`. */
  readonly buffers: ArrayBuffer[];
}

export interface Runner {
  readonly inWorker: boolean;
  /** Whether the next task should use this runner too. It should not after a crash or a stop. */
  alive(): boolean;
  /** Rejects only if the runner itself fails. */
  perform(job: Job): Promise<Reply>;
  stop(): void;
}

const CRASHED = "The solver stopped unexpectedly, perhaps for lack of memory. Nothing was changed. Try again.";

/** Starts a worker if it can. Otherwise the same code runs in the page, where a solve cannot be interrupted. */
export async function startRunner(spawn: () => Worker): Promise<Runner> {
  try {
    return await workerRunner(spawn());
  } catch {
    const { perform } = await import(/* webpackChunkName: "in-page" */ "./perform");
    return {
      inWorker: false,
      // The failure may have been a passing one, so the next task tries a worker again.
      alive: () => false,
      perform: ({ name, input, context }) => perform(name, input, context),
      stop() {},
    };
  }
}

async function workerRunner(worker: Worker): Promise<Runner> {
  const remote = wrap<WorkerApi>(worker);
  let crashed = false;
  let fail = (): void => undefined;
  const stop = (): void => {
    crashed = true;
    worker.terminate();
    fail();
  };
  worker.addEventListener("error", stop);
  worker.addEventListener("messageerror", stop);
  const unlessStopped = <T>(call: () => Promise<T>): Promise<T> =>
    new Promise((resolve, reject) => {
      fail = () => reject(new Error(CRASHED));
      if (crashed) fail();
      else call().then(resolve, reject);
    });

  await unlessStopped(() => remote.ready());
  return {
    inWorker: true,
    alive: () => !crashed,
    perform: ({ name, input, context, buffers }) =>
      unlessStopped<Reply>(() =>
        remote.perform(name, buffers.length > 0 ? transfer(input, buffers) : input, bridge(context)),
      ),
    stop,
  };
}

function bridge({ book, report }: Context): Bridge {
  return proxy({
    ...book,
    report,
    async read(areas) {
      const grids = await book.read(areas);
      return transfer(grids, grids.flatMap(gridBuffers));
    },
  } satisfies Bridge);
}
