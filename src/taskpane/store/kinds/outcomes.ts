import type { RangesSummary } from "../../../tasks/ranges-summary";
import type { ModelResult } from "../../../tasks/saved-model/solve";
import type { ModelSummary } from "../../../tasks/saved-model/summary";
import type { PlanResult } from "../../../tasks/solve/solve";

/** What reading each kind of problem gives. */
export interface Summaries {
  readonly ranges: RangesSummary;
  readonly model: ModelSummary;
}

/** What solving each kind of problem gives. Every result has `sheets`. */
export interface Results {
  readonly ranges: PlanResult;
  readonly model: ModelResult;
}

export type KindId = keyof Summaries;
