/** Errors as plain data, since their classes do not survive the trip from a worker. */
import { ProblemError } from "../core/errors";
import { TableError, type Diagnostic } from "../cells/diagnostic";
import type { FigureInCells } from "./blame";

export interface Failure {
  /** "input" is the user's to mend, "infeasible" has no plan, and "other" comes from Excel or from us. */
  readonly kind: "input" | "infeasible" | "other";
  readonly message: string;
  /** Each bad cell, up to a limit; `count` is how many there are. */
  readonly diagnostics: readonly Diagnostic[];
  readonly count: number;
  /** By how much a problem misses having a plan, where that is known. */
  readonly shortfall?: number;
  /** Whether, with no full plan, there is one that ships less. */
  readonly canShipLess?: boolean;
  /** Set where nothing is wrong for certain, and the task goes ahead once the user confirms the reading. */
  readonly asks?: boolean;
}

export class TaskError extends Error {
  override readonly name = "TaskError";

  constructor(readonly failure: Failure) {
    super(failure.message);
  }
}

export function failureOf(error: unknown): Failure {
  if (error instanceof TaskError) return error.failure;
  const plain = { message: error instanceof Error ? error.message : String(error), diagnostics: [], count: 0 };
  if (error instanceof TableError)
    return { ...plain, kind: "input", diagnostics: error.diagnostics, count: error.count };
  if (error instanceof ProblemError) {
    if (error.breach) {
      const { area }: FigureInCells = error.breach.suspects[0] ?? error.breach.broken;
      return { ...plain, kind: "input", diagnostics: [{ message: error.message, area }], count: 1 };
    }
    if (error.code !== "infeasible") return { ...plain, kind: "input" };
    const { infeasibility, bottleneck } = error;
    return {
      ...plain,
      kind: "infeasible",
      shortfall: (infeasibility ?? bottleneck)?.shortfall,
      // Shipping less is no help where the minimums alone are too much.
      canShipLess: infeasibility ? infeasibility.kind !== "minimums" : (bottleneck ?? error).canShipLess,
    };
  }
  if (error instanceof RangeError && /allocation|memory/i.test(error.message)) {
    return { ...plain, kind: "other", message: "There is not enough memory. Close other workbooks, then try again." };
  }
  return { ...plain, kind: "other" };
}
