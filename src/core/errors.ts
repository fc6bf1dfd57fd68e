import type { Breach } from "./gate/breach";
import type { Infeasibility } from "./model/infeasibility";
import type { Position } from "./problem";
import type { Bottleneck } from "./sparse/bottleneck";
import type { NetworkPosition } from "./sparse/network";

type ProblemErrorCode = "invalid" | "infeasible" | "unbounded" | "too-large" | "imprecise";

/** The part of a rule that an error is about. Rules count from 0. */
export interface RulePosition {
  readonly rule: number;
  readonly field?: "each" | "where" | "measure" | "atLeast" | "atMost";
  /** The key, value or measure that no route has, and those that exist in its place. */
  readonly unknown?: string;
  readonly known?: readonly string[];
}

interface Details {
  readonly rulePosition?: RulePosition;
  readonly clashingRules?: readonly number[];
  readonly position?: Position;
  readonly infeasibility?: Infeasibility;
  readonly networkPosition?: NetworkPosition;
  readonly bottleneck?: Bottleneck;
  readonly cycle?: readonly number[];
  readonly breach?: Breach;
  readonly canShipLess?: boolean;
}

/** A problem that cannot be solved as stated. The message says where, why and what to do. */
export class ProblemError extends Error {
  override readonly name = "ProblemError";
  readonly code: ProblemErrorCode;
  /** The value at fault, where there is one. */
  readonly position?: Position;
  /** Why no plan exists, when the code is "infeasible". */
  readonly infeasibility?: Infeasibility;
  /** In a network, these two take the place of `position` and `infeasibility`. */
  readonly networkPosition?: NetworkPosition;
  readonly bottleneck?: Bottleneck;
  /** The routes of a cycle that pays without limit, in order, when a network is "unbounded". */
  readonly cycle?: readonly number[];
  /** What the plan broke and which numbers are to blame, when the code is "imprecise". */
  readonly breach?: Breach;
  /** Set where the rules on sites leave no full plan, but there is one that leaves some demand unmet. */
  readonly canShipLess?: boolean;

  /** The rule at fault. */
  readonly rulePosition?: RulePosition;
  /** When the rules are why no plan exists: a smallest set of them that cannot all be kept. */
  readonly clashingRules?: readonly number[];

  constructor(code: ProblemErrorCode, message: string, details: Details = {}) {
    super(message);
    this.code = code;
    this.position = details.position;
    this.infeasibility = details.infeasibility;
    this.networkPosition = details.networkPosition;
    this.bottleneck = details.bottleneck;
    this.rulePosition = details.rulePosition;
    this.clashingRules = details.clashingRules;
    this.cycle = details.cycle;
    this.breach = details.breach;
    this.canShipLess = details.canShipLess;
  }
}

/** HiGHS could not give an answer, through no fault in the problem. Nothing else is affected. */
export class SolverError extends Error {
  override readonly name = "SolverError";

  constructor(
    readonly code: "load" | "memory" | "stopped" | "failed",
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}
