/** The transportation problem as callers state it, and the plan that they get back. Rows are sources. */

export type Objective = "min" | "max";

export interface Problem {
  /** Unit costs, one row a source. `null` closes a route. */
  readonly costs: readonly ArrayLike<number | null>[];
  readonly supply: ArrayLike<number>;
  readonly demand: ArrayLike<number>;
  readonly objective?: Objective;
  /** The most that each route may carry. `null` is no limit. */
  readonly capacities?: readonly ArrayLike<number | null>[];
  /** The least that each route must carry. `null` is none. */
  readonly minimums?: readonly ArrayLike<number | null>[];
}

/** Sources and destinations count from 0. */
export interface Shipment {
  source: number;
  destination: number;
  quantity: number;
}

export interface Plan {
  total: number;
  /** Positive quantities only, by source and then destination, without the dummy. */
  shipments: Shipment[];
  unusedSupply: number[];
  unmetDemand: number[];
}

/** The part of a problem that an error is about. Sources and destinations count from 0. */
export interface Position {
  readonly field: "costs" | "supply" | "demand" | "capacities" | "minimums";
  readonly source?: number;
  readonly destination?: number;
}

export const MAX_ROUTES = 10_000_000;
