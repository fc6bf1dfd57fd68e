/** What a formula may ask of the workbook while it is evaluated. */

import type { Area } from "../cells/sheet/area";
import type { Spend } from "./linear";
import type { Addresses, Origin } from "../saved-model/addresses";
import type { Matrix } from "./values";

export interface Scope {
  readonly origin: Origin;
  readonly addresses: Addresses;
  readonly spend: Spend;
  /** The cells of an area, once everything that they depend on has been evaluated. */
  range(area: Area): Matrix;
  /** The cells that the formula in `anchor` fills. */
  spill(anchor: Area): Area;
  /** Whether the model keeps this variable at or above 0. */
  isNonNegative(variable: number): boolean;
  /** Keeps what has been worked out about a range, for the next formula that searches it. */
  remember<T>(area: Area, work: () => T): T;
  /** Tells of ranges that are multiplied or matched cell by cell, so that slips can be looked for. */
  pair(kind: "product" | "match", ranges: readonly Matrix[]): void;
}
