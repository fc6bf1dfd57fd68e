/**
 * Turns the first Ctrl+C of a search into a signal to stop, and leaves the second to end the process.
 *
 * A search holds the main thread, so an ordinary handler would not run until it was over. A second thread therefore waits
 * inside a script that Node breaks off on SIGINT, and then sets a flag in shared memory. Once that script has ended,
 * SIGINT has its usual effect again.
 */
import { once } from "node:events";
import { Worker } from "node:worker_threads";
import type { Signal } from "../core/sites/search";
import { CommandError } from "./errors";

const WAITING = 0;
const INTERRUPTED = 1;
const OVER = 2;
/** What shells give a command that Ctrl+C ended. */
const INTERRUPTED_EXIT = 130;

const WATCHER = `
  const { workerData: state } = require("node:worker_threads");
  try {
    require("node:vm").runInNewContext("Atomics.wait(state, 0, ${WAITING})", { state }, { breakOnSigint: true });
  } catch {
    Atomics.store(state, 0, ${INTERRUPTED});
    require("node:fs").writeSync(2, "Stopping with the best plan so far. Press Ctrl+C again to quit without it.\\n");
  }`;

/** The watch starts when `work` first looks at the signal. Work that cannot stop early never does, so Ctrl+C ends it at once. */
export async function stopOnInterrupt<T>(work: (signal: Signal) => Promise<T>): Promise<T> {
  const state = new Int32Array(new SharedArrayBuffer(4));
  let watching: Promise<unknown> | undefined;
  const signal = {
    live: true,
    reason: new CommandError("The search was stopped before it had found any plan.", [], INTERRUPTED_EXIT),
    get aborted(): boolean {
      watching ??= once(new Worker(WATCHER, { eval: true, workerData: state }), "exit");
      return Atomics.load(state, 0) === INTERRUPTED;
    },
  };
  try {
    return await work(signal);
  } finally {
    Atomics.compareExchange(state, 0, WAITING, OVER);
    Atomics.notify(state, 0);
    await watching;
  }
}
