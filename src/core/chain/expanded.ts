/** A chain as a network with a node for each place, product and period, and with a name for each arc, group and decision. */

import type { Decision, Group, GroupedNetwork } from "../groups/problem";
import type { FigureName } from "./names";

/** What an arc's flow is. The owner of a shipment is a route, and that of any other arc is a place, or -1. */
export const ARC = {
  shipment: 0,
  production: 1,
  /** From a place's stock to its routes. It holds the unit cost and the throughput. */
  dispatch: 2,
  stock: 3,
  opening: 4,
  /** Unmet demand that has a shortage cost. */
  shortage: 5,
  /** Unmet demand that has none. */
  unserved: 6,
  /** Closing stock on its way out of the network. */
  closing: 7,
} as const;

/** The attributes that an arc's capacity and its minimum stand for. */
export const ARC_LIMITS: Readonly<Record<number, { capacity?: FigureName["field"]; minimum?: FigureName["field"] }>> = {
  [ARC.shipment]: { capacity: "capacity", minimum: "minimum" },
  [ARC.production]: { capacity: "supply" },
  [ARC.dispatch]: { capacity: "throughput" },
  [ARC.stock]: { capacity: "storage", minimum: "safetyStock" },
  [ARC.opening]: { capacity: "openingStock", minimum: "openingStock" },
};

export type GroupName =
  | ({ readonly kind: "limit" } & FigureName)
  | { readonly kind: "closing stock"; readonly product: number }
  | { readonly kind: "one feeder"; readonly place: number }
  | { readonly kind: "site count" }
  | { readonly kind: "rule"; readonly rule: number; readonly group: number };

export type DecisionName =
  | { readonly kind: "site"; readonly place: number }
  | { readonly kind: "feeder"; readonly place: number; readonly feeder: number }
  | { readonly kind: "rule"; readonly rule: number; readonly group: number; readonly value: number }
  | { readonly kind: "trips"; readonly route: number; readonly period: number };

export interface NamedGroup extends Group {
  readonly name: GroupName;
}

export interface NamedDecision extends Decision {
  readonly name: DecisionName;
}

/** Block k is product k. Its arcs are in order of period. */
export interface Expanded extends GroupedNetwork {
  readonly groups: readonly NamedGroup[];
  readonly decisions: readonly NamedDecision[];
  /** By shortage arc: demand so far beyond any supply that the network leaves it out. It goes unmet in every plan. */
  readonly beyondReach: ReadonlyMap<number, number>;
  /** By node. It is ALL for those that serve a whole product. */
  readonly nodePeriod: readonly number[];
  /** By arc. */
  readonly kind: Uint8Array;
  readonly owner: Int32Array;
  readonly product: Int32Array;
  readonly period: Int32Array;
}
