/**
 * The minimum-cost flow problem: minimise the sum of cost[a] * flow[a], with 0 <= flow[a] <= capacity[a], so that
 * inflow - outflow = demand at every node but the root, which makes up the balance.
 */
export interface FlowProblem {
  /** The last node. The others count from 0. */
  readonly root: number;
  /** Whole numbers. A negative demand is a supply that must all be shipped. */
  readonly demand: Float64Array;
  readonly tail: Int32Array;
  readonly head: Int32Array;
  /** Any finite numbers. */
  readonly cost: Float64Array;
  /** Whole numbers, or `Infinity`. */
  readonly capacity: Float64Array;
}
