import type { Failure } from "./failure";
import type { Candidates } from "./solve/site-options";

export interface LeftOut {
  /** How many notices say that the answer probably depends on something that was not used. */
  readonly questions: number;
  /** How many more cells the problem has as a search finds it. */
  readonly cells: number;
}

/** What the summary of every kind of problem tells. */
export interface ProblemSummary {
  /** What the problem is solved as, which decides what else can be asked of it. */
  readonly shape: "table" | "network" | "linear";
  /** Set for a supply chain and for a maximum flow, of which less can be asked than of a plain network. */
  readonly isSpecial?: boolean;
  /** It changes whenever a number or a name in the problem does. */
  readonly fingerprint: string;
  readonly candidates?: Candidates;
  readonly leftOut?: LeftOut;
  /** Why the problem cannot be solved, where there is still something to show of it. */
  readonly failure?: Failure;
}
