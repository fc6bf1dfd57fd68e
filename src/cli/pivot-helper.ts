/**
 * Shares the counting of MODI's pivots with a second thread. That thread takes the starts from the last, and this one
 * from the first. Each claims a start in shared memory, where the other thread also leaves its counts.
 */
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import type { PivotHelper } from "../core/compare/pivot-job";

/** What a start's place holds until it holds its count. */
export const FREE = -1;
export const CLAIMED = -2;

/** Below this many routes the counting is over before a thread has started. */
const LEAST_ROUTES = 100_000;
/** A thread that has died leaves its claim behind, so it is awaited for only so many times as long as the job has run. */
const PATIENCE = 10;

export const pivotHelper: PivotHelper = (job) => {
  if (job.model.costs.length < LEAST_ROUTES || availableParallelism() < 2) return () => undefined;
  const began = performance.now();
  const counts = new Int32Array(new SharedArrayBuffer(4 * job.starts.length)).fill(FREE);
  // The counting needs only the model's own tables, so the problem as it was stated is not copied.
  const workerData = { job: { ...job, model: { ...job.model, problem: undefined } }, counts };
  // Whatever the thread does not count is counted here, so its failure costs only time.
  new Worker(join(__dirname, "pivot-thread.js"), { workerData, execArgv: [] }).on("error", () => undefined).unref();
  return (start) => {
    if (Atomics.compareExchange(counts, start, FREE, CLAIMED) === FREE) return undefined;
    Atomics.wait(counts, start, CLAIMED, PATIENCE * (performance.now() - began));
    const count = Atomics.load(counts, start);
    return count === CLAIMED ? undefined : count;
  };
};
