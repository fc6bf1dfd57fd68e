/** The parts of a model, each of which one file in this folder builds. */

/** Holds one number for each cell of the balanced table, row by row, so that `cell = row * columns + column`. */
export type CostTable = Int32Array | Float64Array;

/**
 * This has the same layout. It uses 32 bits only where they hold every limit exactly, so never store a result in one.
 */
export type LimitTable = Float32Array | Float64Array;

/** The balanced table ends in a dummy row if demand exceeds supply, and in a dummy column if supply exceeds demand. */
export interface Shape {
  readonly sources: number;
  readonly destinations: number;
  readonly dummy: "row" | "column" | null;
  readonly rows: number;
  readonly columns: number;
}

export interface Costs {
  /** The caller's costs times `sign` times 10 ** `costPlaces`. The dummy's are 0. */
  readonly costs: CostTable;
  /** This is -1 when maximising, since profits are held as negative costs. */
  readonly sign: 1 | -1;
  readonly costPlaces: number;
  /** What `costs` holds for a closed route. It compares above every open cost, and is no use in arithmetic. */
  readonly closed: number;
  readonly hasClosed: boolean;
  /** No open cost is larger than this in magnitude. */
  readonly costBound: number;
  /**
   * 0 when the costs are whole numbers small enough for sums of eight to be exact. Otherwise two sums of a few costs
   * are equal when they differ by no more than this fraction of the largest cost in them.
   */
  readonly costTolerance: number;
}

export interface Quantities {
  /** Whole numbers: the caller's times 10 ** `quantityPlaces`. Both have the same total, which is below 2 ** 53. */
  readonly supply: Float64Array;
  readonly demand: Float64Array;
  /**
   * Each cell's bounds, in the same units. `Infinity` means no limit, and a table is `null` if no route has a bound.
   */
  readonly capacities: LimitTable | null;
  readonly minimums: LimitTable | null;
  readonly quantityPlaces: number;
  /**
   * This is 0 unless the quantities had to be rounded, as thirds do. A quantity up to this size then counts as zero.
   */
  readonly quantityTolerance: number;
  /**
   * A huge quantity, such as 1e30 for "unlimited", is capped in the model at more than the other side can use. When
   * that happens, this holds the original supplies or demands of the larger side, in the caller's units.
   */
  readonly untrimmed: Float64Array | null;
}
