/**
 * The supply network as callers state it, and the plan that they get back. At every place,
 * originated + received = sent + demand - unmet demand.
 */

import type { PlaceAttribute, RouteAttribute } from "../model/attributes";
import type { Objective } from "../problem";

/** Any place may receive and send. */
export interface Place {
  readonly name: string;
  /** The most that it can originate. `Infinity` is no limit. */
  readonly supply?: number;
  /** What it must receive and keep. */
  readonly demand?: number;
  /** Paid on each unit that it sends, its own or passed on. */
  readonly unitCost?: number;
  /** The most that it may send. */
  readonly throughput?: number;
  /** Paid on each unit of unmet demand. Without it the demand must be met, and 0 makes the demand a ceiling. */
  readonly shortageCost?: number;
  /** Makes it a candidate site, which sends nothing unless it is open. It may be 0. */
  readonly fixedCost?: number;
}

/** A route runs one way. Several may join the same two places. */
export interface Route {
  readonly from: string;
  readonly to: string;
  readonly cost: number;
  readonly capacity?: number;
  readonly minimum?: number;
}

export interface Network {
  readonly places: readonly Place[];
  readonly routes: readonly Route[];
  /** With "max", a route's cost is a profit, and the costs at places are taken off the total. */
  readonly objective?: Objective;
}

export interface NetworkPlan {
  total: number;
  /** One for each route. */
  flows: number[];
  /** One for each place. */
  unusedSupply: number[];
  unmetDemand: number[];
}

/**
 * A checked network in columns, with places as indices, for callers that solve many variants of one network. Spread it
 * and replace a column to make a variant. Every column is full: an absent value is held as the one that has no effect.
 */
export interface IndexedNetwork {
  readonly objective: Objective;
  readonly names: readonly string[];
  readonly supply: Float64Array;
  readonly demand: Float64Array;
  readonly unitCost: Float64Array;
  /** `Infinity` is no limit, and 0 closes a site. */
  readonly throughput: Float64Array;
  /** `Infinity` where the demand must be met. */
  readonly shortageCost: Float64Array;
  /** NaN where the place is not a candidate site. Solving a flow ignores this column. */
  readonly fixedCost: Float64Array;
  /** The remaining columns have one value for each route. */
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly cost: Float64Array;
  /** `Infinity` is no limit, and 0 closes a route. */
  readonly capacity: Float64Array;
  readonly minimum: Float64Array;
}

export interface IndexedPlan {
  readonly total: number;
  readonly flows: Float64Array;
  readonly unusedSupply: Float64Array;
  readonly unmetDemand: Float64Array;
  /** How far the rounding of long fractions may have moved a balance. It is 0 where the quantities were exact. */
  readonly rounding?: number;
}

/** The value that an error is about. Places and routes count from 0. */
export type NetworkPosition = (
  | { readonly place: number; readonly field: "name" | "tags" | "priority" | "minFill" | PlaceAttribute }
  | { readonly route: number; readonly field: "from" | "to" | "tags" | "measures" | RouteAttribute }
) & {
  /** In a supply chain, the keys of the entry, where it has any. */
  readonly product?: string;
  readonly period?: string;
};

export const MAX_NETWORK_ROUTES = 5_000_000;
export const MAX_NETWORK_PLACES = 1_000_000;
