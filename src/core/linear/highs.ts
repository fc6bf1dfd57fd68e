/** The only file that may import HiGHS. It is 3.5 MB of WebAssembly, so it is fetched when first needed. */
import type { Highs, Model } from "highs";
import { SolverError } from "../errors";
import type { LinearModel } from "./model";

export type { Model as HighsModel, CallbackData } from "highs";

const NOT_LOADED =
  "HiGHS, the solver that this problem needs, did not load. Check your connection or installation, then try again. " +
  "Plain tables and networks still solve without it.";
const OUT_OF_MEMORY =
  "HiGHS, the solver that this problem needs, ran out of memory. Make the problem smaller or set a time limit, " +
  "then try again.";

/** A WebAssembly memory never shrinks, so one that has grown past this is dropped after use. */
const LARGEST_KEPT_MEMORY = 128 * 2 ** 20;

let loading: Promise<Highs> | undefined;

async function load(): Promise<Highs> {
  try {
    const { default: start } = await import(/* webpackChunkName: "highs" */ "highs");
    return await start();
  } catch (cause) {
    loading = undefined;
    throw isOutOfMemory(cause)
      ? new SolverError("memory", OUT_OF_MEMORY, { cause })
      : new SolverError("load", NOT_LOADED, { cause });
  }
}

function isOutOfMemory(error: unknown): boolean {
  return /out of memory|bad_alloc|allocat|\bOOM\b/i.test(String(error));
}

/** Hands `work` the model inside HiGHS, and frees it afterwards. Every failure becomes a SolverError. */
export async function withHighs<T>(model: LinearModel, work: (loaded: Model, highs: Highs) => T): Promise<T> {
  const highs = await (loading ??= load());
  try {
    const loaded = highs.createModel();
    loaded.options.set("output_flag", false);
    pass(model, loaded, highs);
    const result = work(loaded, highs);
    loaded.dispose();
    if (highs.memoryBytes > LARGEST_KEPT_MEMORY) loading = undefined;
    return result;
  } catch (cause) {
    // After a trap the heap cannot be trusted, so the whole instance is dropped, and the model goes with it.
    loading = undefined;
    if (cause instanceof SolverError) throw cause;
    // The build aborts without a reason when a C++ allocation fails.
    if (isOutOfMemory(cause) || /Aborted\(\)/.test(String(cause))) {
      throw new SolverError("memory", OUT_OF_MEMORY, { cause });
    }
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new SolverError("failed", `HiGHS could not solve this problem: ${reason}`, { cause });
  }
}

function pass(model: LinearModel, loaded: Model, { constants }: Highs): void {
  const shape = { numCols: model.costs.length, numRows: model.rowLower.length };
  loaded.passModel({
    ...shape,
    sense: model.sense === "max" ? constants.objectiveSense.maximize : constants.objectiveSense.minimize,
    offset: model.constant,
    colCost: model.costs,
    colLower: model.lower,
    colUpper: model.upper,
    rowLower: model.rowLower,
    rowUpper: model.rowUpper,
    matrix: { ...shape, format: "csr", starts: model.rowStart, indices: model.entryVariable, values: model.entryValue },
    ...(model.integer.includes(1) && { integrality: Int32Array.from(model.integer) }),
  });
}
