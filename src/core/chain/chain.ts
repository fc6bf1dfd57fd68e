/**
 * The supply chain as callers state it, and the plan that they get back. For each place, product and period,
 *
 *   stock brought forward + produced + arrived = sent + demand - unmet + closing stock.
 *
 * A network is a chain with one product and one period.
 */

import type { Objective } from "../problem";
import type { DesignOptions } from "../sites/design";

/**
 * An entry without a period holds in each period, unless one for the same product names that period.
 *
 * A cost is for one unit, and an entry for the product beats one for all products. A limit that names a product is on
 * that product. One that names none is on all products together, a unit counting as its product's size. Both hold.
 */
export interface Entry {
  readonly product?: string;
  readonly period?: string;
  readonly value: number;
}

/** A number is one entry with no keys. */
export type Varying = number | readonly Entry[];

/** Only a place with one of the four stock fields keeps anything from one period to the next. */
export interface ChainPlace {
  readonly name: string;
  /** The most that it can originate in a period. If any entry names a product, it originates only those named. */
  readonly supply?: Varying;
  /** What it must receive and use. Each entry must name the product where there are several. */
  readonly demand?: Varying;
  /** The most that it may send in a period. */
  readonly throughput?: Varying;
  /** Paid on each unit that it sends. */
  readonly unitCost?: Varying;
  /** Paid on each unit of unmet demand. Demand that has none must be met. */
  readonly shortageCost?: Varying;
  /** Makes it a candidate site. It is paid once, and the site is then open in every period. */
  readonly fixedCost?: number;
  /** Paid on each unit that it originates. */
  readonly productionCost?: Varying;
  /** Paid on each unit in stock at the end of a period, the last one included. */
  readonly holdingCost?: Varying;
  /** The most stock at the end of a period. */
  readonly storage?: Varying;
  /** The least stock at the end of a period. It does not apply at a shut site. */
  readonly safetyStock?: Varying;
  /** The stock before the first period. An entry may not name a period. */
  readonly openingStock?: Varying;
  /** Rules know these as keys of the routes at either end, such as `to.Region`. */
  readonly tags?: Readonly<Record<string, string>>;
  /** It may go short. As much as possible goes to the lowest number first, and to places without one last. */
  readonly priority?: number;
  /** It may go short, but gets at least this fraction of each of its demands. */
  readonly minFill?: number;
}

export interface ChainRoute {
  readonly from: string;
  readonly to: string;
  /** The route is closed to a product in a period for which it has no cost. */
  readonly cost: Varying;
  readonly capacity?: Varying;
  readonly minimum?: Varying;
  /** In whole periods, and 0 by default. Nothing leaves that would arrive after the last period. */
  readonly leadTime?: number;
  /** Paid for each trip that is started, in each period. */
  readonly tripCost?: number;
  /** What a trip carries, of all products together. Without it, one trip carries everything. */
  readonly tripSize?: number;
  /** Keys for rules, such as `{ Mode: "Rail" }`. */
  readonly tags?: Readonly<Record<string, string>>;
  /** Numbers for one unit that a rule may sum, such as `{ CO2: 4.2 }`. One that a route lacks counts as 0. */
  readonly measures?: Readonly<Record<string, number>>;
}

export interface Product {
  readonly name: string;
  /** What a unit counts as in a limit on all products together, and in a trip. It is 1 by default. */
  readonly size?: number;
}

export interface SupplyChain {
  readonly places: readonly ChainPlace[];
  readonly routes: readonly ChainRoute[];
  /** With "max", a route's cost is a profit, and every other cost is taken off the total. The default is "min". */
  readonly objective?: Objective;
  readonly products?: readonly Product[];
  /** In order. */
  readonly periods?: readonly string[];
}

/**
 * For each group of routes, a measure stays within limits. A key is `from`, `to`, `product`, `period`, a route's tag, or
 * a tag of one of its ends, as in `to.Region`.
 */
export interface Rule {
  readonly name?: string;
  /** Keys. There is one limit for each combination that some route has, and by default one for all routes. */
  readonly each?: readonly string[];
  /** Keys and their values. Only these routes are measured, and by default all are. */
  readonly where?: Readonly<Record<string, string | readonly string[]>>;
  /**
   * "quantity" is the units on the measured routes, and "share" is that as a fraction of all the units in the group.
   * `count` is how many values of a key carry anything, and takes only `atMost`. `sum` is quantity times a measure.
   */
  readonly measure: "quantity" | "share" | { readonly count: string } | { readonly sum: string };
  readonly atLeast?: number;
  readonly atMost?: number;
}

export interface ChainOptions extends Omit<DesignOptions, "seconds" | "onProgress"> {
  /** Ends with at least the opening stock of each product, in total over the open sites. It is false by default. */
  readonly keepStock?: boolean;
  /** Charges a trip's cost in proportion to its load. It is false by default. */
  readonly partLoads?: boolean;
  /** Meets as much as possible of the demand that has no shortage cost, where not all can be. It is false by default. */
  readonly shipMost?: boolean;
  /** By default there are none. */
  readonly rules?: readonly Rule[];
  /** Makes every shipment whole. It is false by default. */
  readonly wholeUnits?: boolean;
  /** Any place may go short, and within each priority the fill rates are as even as can be. It is false by default. */
  readonly fair?: boolean;
  /** The time limit of a search. It is 60 by default, and none for a plain network without rules. */
  readonly seconds?: number;
  /** Called with each better plan, and now and then as the bound moves. */
  readonly onProgress?: (soFar: ChainPlan) => void;
}

/** A key is left out where the chain has no list of products, or of periods. */
export interface Keys {
  product?: string;
  period?: string;
}

/** Routes and places count from 0. */
export interface ChainPlan {
  /** "optimal" is proved. "stopped" is the best plan found before the time ran out or the signal was aborted. */
  status: "optimal" | "stopped";
  total: number;
  /** No plan has a better total. */
  bound: number;
  /** The open candidates, in the order of the places. */
  open: string[];
  /** Each is positive, and its period is that of its departure. */
  shipments: ({ route: number; quantity: number } & Keys)[];
  /** For the routes that have a trip cost or a trip size. Under `partLoads`, a count may be a fraction. */
  trips: { route: number; period?: string; trips: number }[];
  /** The stock is that at the end of the period. Rows of zeros are left out. */
  balances: ({ place: number; produced: number; unmet: number; stock: number } & Keys)[];
}

/** The most that (places + routes) x products x periods may come to. */
export const MAX_CHAIN_SIZE = 6_000_000;

/** The most groups that all the rules may make. Each value that a rule counts is one more. */
export const MAX_RULE_GROUPS = 200_000;
