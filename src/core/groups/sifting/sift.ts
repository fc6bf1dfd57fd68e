/**
 * Solves a problem without decisions exactly, as a far smaller linear programme, by column generation over generalised
 * upper bounds (Dantzig and Van Slyke, 1967).
 *
 * Each plain sink has a key arc, which brings whatever its other arcs do not. Its demand then falls on the key's tail,
 * and its row is gone. A further arc is a column that moves flow off the key, and is added only once the dual values
 * show that it would pay. So is an arc of the core. A sink gets its row back with its second such column. When no arc would pay, the dual values
 * are feasible for the whole problem, and so the flows are optimal.
 */

import { type HighsModel, withHighs } from "../../linear/highs";
import { ModelBuilder } from "../../linear/model";
import type { Clock } from "../../search/search";
import { Master } from "./master";
import type { Split } from "./sinks";
import { estimatePrices } from "./tolls";

/** The codes of HiGHS's model statuses. */
export const STATUS = { optimal: 7, infeasible: 8, unboundedOrInfeasible: 9, unbounded: 10 };

/** The optimal flows. Returns undefined if the clock stops it, or if it cannot tell, as when there is no plan. */
export function sift(split: Split, clock: Clock): Promise<Float64Array | undefined> {
  const master = new Master(split, estimatePrices(split));
  return withHighs(new ModelBuilder().build(), (loaded) => {
    master.load(loaded);
    if (optimiseMaster(master, loaded, clock) !== STATUS.optimal) return undefined;
    return master.flows(loaded.getSolution().colValue);
  });
}

/** Runs HiGHS until no further column would pay, and returns its last status, or undefined if the time is up. */
export function optimiseMaster(master: Master, loaded: HighsModel, clock: Clock): number | undefined {
  while (clock.secondsLeft > 0) {
    loaded.zeroAllClocks();
    if (clock.secondsLeft < Infinity) loaded.options.set("time_limit", clock.secondsLeft);
    const status = loaded.run().modelStatus;
    // Forced goods, such as a safety stock, may need arcs that the estimate thought too dear.
    const added =
      status === STATUS.optimal
        ? master.addPaying(loaded)
        : status === STATUS.infeasible && master.addCoreArcs(loaded) > 0;
    if (!added) return status;
  }
  return undefined;
}
