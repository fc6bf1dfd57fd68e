/** A checked chain, in which the value for any place or route, product and period is one look-up. */

import type { AttributeId } from "../model/attributes";
import type { IndexedNetwork } from "../sparse/network";
import type { Keys } from "./chain";

/**
 * One attribute of one place or route. A list of entries becomes a row of periods for each product, and a last row for
 * the entries that name no product, with NaN where there is none.
 */
export type Grid = number | Float64Array | undefined;

/** In place of a product: all of them together. In place of a period: the whole plan. */
export const ALL = -1;

export class IndexedChain {
  readonly products: number;
  readonly periods: number;

  constructor(
    /** The names, the routes' ends, the fixed costs and the objective. Its other columns mean nothing. */
    readonly outline: IndexedNetwork,
    /** Empty where the chain has no such list, and so one product, or one period, without a name. */
    readonly productNames: readonly string[],
    readonly periodNames: readonly string[],
    readonly sizes: readonly number[],
    /** By attribute, and then by place or route. */
    readonly grids: Readonly<Record<AttributeId, readonly Grid[]>>,
  ) {
    this.products = Math.max(1, productNames.length);
    this.periods = Math.max(1, periodNames.length);
  }

  /** Multiplies a route's cost, or a total, to give a loss. */
  get sign(): 1 | -1 {
    return this.outline.objective === "max" ? -1 : 1;
  }

  /** The value for exactly this product, which may be ALL, or NaN. */
  exactly(grid: Grid, product: number, period: number): number {
    if (typeof grid === "object") return grid[(product === ALL ? this.products : product) * this.periods + period];
    return product === ALL && grid !== undefined ? grid : NaN;
  }

  /** The product's own value, or else the one for all products, or else `absent`. */
  value(grid: Grid, product: number, period: number, absent: number): number {
    if (typeof grid !== "object") return grid ?? absent;
    const own = grid[product * this.periods + period];
    if (!Number.isNaN(own)) return own;
    const common = grid[this.products * this.periods + period];
    return Number.isNaN(common) ? absent : common;
  }

  /** A limit on exactly this product, which may be ALL. */
  limit(grid: Grid, product: number, period: number, absent = Infinity): number {
    const limit = this.exactly(grid, product, period);
    return Number.isNaN(limit) ? absent : limit;
  }

  /** An attribute that varies by nothing. */
  constant(id: "leadTime" | "tripCost" | "tripSize", route: number): number | undefined {
    const { grids } = this;
    // Reading each by its name is several times quicker than `grids[id]`, and this runs for every shipment and arc.
    const column = id === "leadTime" ? grids.leadTime : id === "tripCost" ? grids.tripCost : grids.tripSize;
    return column[route] as number | undefined;
  }

  /** The most of one product that a place may originate, apart from any limit on all products together. */
  supplyOf(place: number, product: number, period: number): number {
    const grid = this.grids.supply[place];
    if (grid === undefined) return 0;
    const own = this.exactly(grid, product, period);
    if (!Number.isNaN(own)) return own;
    return this.limit(grid, ALL, period, 0) > 0 && !this.namesProduct(grid) ? Infinity : 0;
  }

  keepsStock(place: number): boolean {
    const { holdingCost, storage, safetyStock, openingStock } = this.grids;
    return (holdingCost[place] ?? storage[place] ?? safetyStock[place] ?? openingStock[place]) !== undefined;
  }

  hasDemand(place: number): boolean {
    const grid = this.grids.demand[place];
    return typeof grid === "object" ? grid.some((demand) => demand > 0) : (grid ?? 0) > 0;
  }

  hasTrips(route: number): boolean {
    return (this.grids.tripCost[route] ?? this.grids.tripSize[route]) !== undefined;
  }

  /** Adds the names of a product and a period to a row of a result, where they have any. */
  named<Row extends object>(row: Row, product: number, period: number): Row & Keys {
    const keyed: Row & Keys = row;
    if (product !== ALL && this.productNames.length > 0) keyed.product = this.productNames[product];
    if (period !== ALL && this.periodNames.length > 0) keyed.period = this.periodNames[period];
    return keyed;
  }

  private namesProduct(grid: Grid): boolean {
    if (typeof grid !== "object") return false;
    for (let at = 0; at < this.products * this.periods; at++) if (!Number.isNaN(grid[at])) return true;
    return false;
  }
}
