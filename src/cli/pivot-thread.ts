/** The second thread of pivot-helper.ts. */
import { workerData } from "node:worker_threads";
import { Basis } from "../core/compare/modi/basis";
import { runModi } from "../core/compare/modi/modi";
import { Pricing } from "../core/compare/modi/pricing";
import type { PivotJob } from "../core/compare/pivot-job";
import { CLAIMED, FREE } from "./pivot-helper";

const { job, counts } = workerData as { job: PivotJob; counts: Int32Array };
const pricing = new Pricing(job.model, ...job.duals);
for (let start = job.starts.length - 1; start >= 0; start--) {
  if (Atomics.compareExchange(counts, start, FREE, CLAIMED) !== FREE) break;
  Atomics.store(counts, start, runModi(new Basis(job.model, job.starts[start]), pricing));
  Atomics.notify(counts, start);
}
