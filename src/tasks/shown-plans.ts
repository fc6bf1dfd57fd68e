import type { Shipment } from "../core/problem";
import type { Findings } from "../report/analysis/findings";

/** The other optimal plans that the user has been shown. None is given again while the problem has the same checksum. */
export interface ShownPlans {
  readonly problem: string;
  /** A table's plans, and a network's, which have a quantity for each route. */
  readonly plans: readonly (readonly Shipment[])[];
  readonly flows: readonly Float64Array[];
}

export type OtherPlan = Findings & { readonly shown: ShownPlans };

export function shownFor(problem: string, before?: ShownPlans): ShownPlans {
  return before?.problem === problem ? before : { problem, plans: [], flows: [] };
}
