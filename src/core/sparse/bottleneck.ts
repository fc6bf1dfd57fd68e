/** Why a network has no plan, as data. Places and routes count from 0. */

/**
 * A group of `places` that cannot balance, whatever the plan: `needed - available = shortfall > 0`.
 *
 * - `"demand"`: too little can reach the group. `needed` is the demand that must be met in it, plus the `minimums` of
 *   the routes out of it. `available` is its own supply, plus the `capacities` of the routes into it, plus the
 *   `throughputs` of the places that feed it.
 * - `"surplus"`: too much is forced into the group. `needed` is the `minimums` of the routes into it. `available` is
 *   its demand, plus the `capacities` of the routes out of it, plus the `throughputs` of its places that could pass
 *   goods on.
 */
export interface Bottleneck {
  readonly kind: "demand" | "surplus";
  readonly places: readonly number[];
  /** The routes whose capacity binds. */
  readonly capacities: readonly number[];
  /** The places whose throughput binds. */
  readonly throughputs: readonly number[];
  /** The routes whose minimum binds. */
  readonly minimums: readonly number[];
  readonly needed: number;
  readonly available: number;
  readonly shortfall: number;
  /** Whether a plan that leaves demand unmet exists. None does when the minimums alone cannot be kept. */
  readonly canShipLess: boolean;
  /** In a supply chain, the product that is short, unless several are together, and the first period in which it is. */
  readonly product?: string;
  readonly period?: string;
}
