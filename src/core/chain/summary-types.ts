import type { Keys } from "./chain";

/** The parts add up to the total. When maximising, `freight` is the routes' profit and the costs are negative. */
export interface TotalParts {
  readonly production: number;
  /** The routes' costs for each unit, and the trips. */
  readonly freight: number;
  /** The places' unit costs. */
  readonly handling: number;
  readonly stock: number;
  readonly sites: number;
  readonly shortage: number;
}

/** A finite limit in one period. Without a product it is on all products together, and `used` counts their sizes. */
export interface LimitUse extends Keys {
  readonly field: "supply" | "throughput" | "storage" | "capacity";
  /** A capacity has a route, and the others have a place. */
  readonly place?: number;
  readonly route?: number;
  readonly limit: number;
  readonly used: number;
}

export interface TripUse {
  readonly route: number;
  readonly period?: string;
  readonly trips: number;
  /** What the trips carry together, counting the products' sizes. */
  readonly load: number;
  /** The load as a fraction of what the trips could carry. A route without a trip size has none. */
  readonly fill?: number;
  readonly cost: number;
}

/** One product in one period, over all places. */
export interface PeriodTotals extends Keys {
  readonly demand: number;
  readonly produced: number;
  readonly unmet: number;
  readonly stock: number;
}

/** One product's stock at the two ends of the plan, in total over the places that are open. */
export interface StockEnds {
  readonly product?: string;
  readonly opening: number;
  readonly closing: number;
  /** By how much the plan runs the opening stock down, or 0. */
  readonly used: number;
}

/** Opening stock that is still at a shut site at the end. */
export interface StrandedStock {
  readonly place: number;
  readonly product?: string;
  readonly quantity: number;
  /** What holding it costs over all the periods. */
  readonly holdingCost: number;
}

/** A place that is a candidate, or that can send. */
export interface ChainSiteUse {
  readonly place: number;
  readonly isCandidate: boolean;
  readonly open: boolean;
  /** The units that it sends, of all products in all periods. */
  readonly load: number;
  /** What it pays in this plan. */
  readonly fixedCost: number;
  /** What its routes, their trips and its handling cost, or the routes' profit less the other two when maximising. */
  readonly variable: number;
}

export interface ChainSummary {
  readonly parts: TotalParts;
  /** For each of the plan's shipments, the route's cost (or profit) for one unit. */
  readonly unitCosts: readonly number[];
  /** A shut site's limits are left out. */
  readonly limits: readonly LimitUse[];
  readonly trips: readonly TripUse[];
  /** By product, and then by period. */
  readonly periods: readonly PeriodTotals[];
  /** For the products that have any opening stock. */
  readonly stock: readonly StockEnds[];
  readonly stranded: readonly StrandedStock[];
  readonly sites: readonly ChainSiteUse[];
  /** The unmet demand that has no shortage cost, which only `shipMost` leaves. */
  readonly unserved: number;
}
