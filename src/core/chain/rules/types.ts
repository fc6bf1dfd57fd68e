/** What a result says of the rules and of a shortage. */

/** One group of one rule, in a plan. */
export interface RuleUse {
  readonly rule: number;
  /** The group's value of each of the rule's `each` keys, in their order. */
  readonly values: readonly string[];
  /** The rule's measure. A share of a group that carries nothing is NaN, and keeps any limit. */
  readonly value: number;
  /** How far the value is inside the nearer limit. It is 0 where the rule binds, and negative where it is broken. */
  readonly slack: number;
}

/** What dropping one rule would do. */
export interface RuleSaving {
  readonly rule: number;
  readonly total: number;
  /** By how much that total is better. It may be negative where dropping the rule lets more demand be served. */
  readonly saving: number;
  /** If it is "stopped", the saving may be larger. */
  readonly status: "optimal" | "stopped";
}

/** A place that has demand, over all products and periods. */
export interface FillRate {
  readonly place: number;
  readonly demand: number;
  readonly delivered: number;
  readonly rate: number;
}
