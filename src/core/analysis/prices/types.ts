/**
 * The prices of a network or a chain. Each is what solving again would show for one change at a time, with the sites,
 * the feeders and the trips as they are in the plan.
 *
 * A large problem gets only so much work. A price that is not `exact` is then a bound, and a range may be missing.
 */

import type { Keys } from "../../chain/chain";
import type { Objective } from "../../problem";

export type LimitField = "supply" | "throughput" | "storage" | "capacity";

/** A finite limit above 0. Without a product it is on all products together, and counts their sizes. */
export interface LimitPrice extends Keys {
  readonly field: LimitField;
  /** The route of a capacity, and the place of any other limit. */
  readonly owner: number;
  readonly limit: number;
  readonly used: number;
  /** How much better the total is for each unit more, in either objective. If not `exact`, the most that it can be. */
  readonly worth: number;
  /** The limit up to which that holds. */
  readonly upTo?: number;
  readonly exact: boolean;
}

export interface DemandPrice extends Keys {
  readonly place: number;
  readonly demand: number;
  readonly unmet: number;
  /** The change in the total for each unit more. Infinite if no plan could serve it. */
  readonly more: number;
  readonly upTo?: number;
  /** The change in the total for each unit less. Infinite if no plan could do without it. */
  readonly less: number;
  /** If not, the true changes may be worse than these, but no better. */
  readonly exact: boolean;
}

/** A route that carries nothing, with the product and the period for which it is nearest to paying. */
export interface LanePrice extends Keys {
  readonly route: number;
  /** Under `partLoads`, it includes a unit's share of its trip. */
  readonly cost: number;
  /** Its unit cost must improve by more than this before it pays. If not `exact`, the least that this can be. */
  readonly gap: number;
  readonly exact: boolean;
}

/** What the prices take as settled. */
export type Fixed = "sites" | "feeders" | "trips" | "rules";

export type FlowPrices = Omit<Prices, "stopped" | "fixed" | "open">;

export interface Prices {
  readonly objective: Objective;
  readonly total: number;
  /** Whether the search for the sites and the trips was stopped before it had proved them best. */
  readonly stopped: boolean;
  readonly fixed: readonly Fixed[];
  readonly open: readonly string[];
  /** Those worth most come first. */
  readonly limits: readonly LimitPrice[];
  readonly demands: readonly DemandPrice[];
  /** The nearest to paying, in order. A route that could carry nothing is left out. */
  readonly lanes: readonly LanePrice[];
  /** Whether every range is known to be the full one. Otherwise a price may hold for longer than it says. */
  readonly fullRanges: boolean;
}
