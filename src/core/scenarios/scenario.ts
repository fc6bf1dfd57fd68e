/**
 * A what-if question as plain data. It names places and never cells, so it still means the same after the table is
 * sorted, moved or extended. Scenarios are saved in the workbook, so these keys and words never change.
 */

import type { Keys } from "../chain/chain";
import { attributesWith } from "../model/attributes";

/** The numbers of a place that an edit may change. Each is a key of `ChainPlace`. */
export const PLACE_NUMBERS = attributesWith({ owner: "place", inScenarios: true });

export type PlaceNumber = (typeof PLACE_NUMBERS)[number];

/** The routes between two places. An end that is left out stands for every place. */
export interface RouteEnds {
  readonly from?: string;
  readonly to?: string;
}

/** One number of one item, or of all items where the names are left out. The same goes for its product and its period. */
export type Target = Readonly<Keys> &
  ({ readonly subject: PlaceNumber; readonly place?: string } | ({ readonly subject: "cost" } & RouteEnds));

/** "scale" multiplies by the value, so 1.1 adds a tenth. */
export type NumberEdit = Target & { readonly action: "set" | "scale"; readonly value: number };

export type Closing = Readonly<Keys> & { readonly action: "close" } & (
    { readonly subject: "place"; readonly place: string } | ({ readonly subject: "route" } & RouteEnds)
  );

export type Edit = Closing | NumberEdit;

/** The edits apply in order. */
export interface Scenario {
  readonly name: string;
  readonly edits: readonly Edit[];
}

/** One edit at evenly spaced values, from `first` to `last`. */
export interface Sweep {
  readonly target: Target;
  readonly action: NumberEdit["action"];
  readonly first: number;
  readonly last: number;
  readonly points: number;
}

export const MOST_SWEEP_POINTS = 101;
