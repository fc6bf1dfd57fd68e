/** What is to be priced, in terms of arcs, nodes and groups. A network and a chain each name their own. */

import type { Keys } from "../../chain/chain";
import type { LimitField } from "./types";

export interface Limit extends Keys {
  readonly field: LimitField;
  readonly owner: number;
  readonly limit: number;
  /** The arc whose capacity it is or, where that is -1, the group of arcs that share it. */
  readonly arc: number;
  readonly group?: number;
  /** What a unit on the arc counts as, which is 1 by default. */
  readonly weight?: number;
  /** The flow at which another limit on the arc takes over. */
  readonly ceiling?: number;
}

export interface Demand extends Keys {
  readonly place: number;
  readonly node: number;
  readonly demand: number;
  /** The part of it that the arcs hold, which is less only for a huge one that may go unmet. */
  readonly held: number;
  /** The arc of its unmet demand, or -1. */
  readonly shortageArc: number;
}

export interface Questions {
  /** Multiplies a loss to give a total. */
  readonly sign: number;
  readonly limits: readonly Limit[];
  readonly demands: readonly Demand[];
  readonly routes: number;
  /** The route that an arc is a shipment on, and that route's unit cost and keys there. */
  routeOf(arc: number): number;
  laneOf(arc: number): Keys & { readonly cost: number };
}
