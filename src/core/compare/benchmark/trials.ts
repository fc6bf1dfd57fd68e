/** The totals of several methods on several tables, from which a benchmark and a study are both summed up. */

import { labelOf, type MethodLabel } from "../../methods/names";
import type { Method } from "../../methods/registry";
import type { Model } from "../../model";
import type { Objective } from "../../problem";
import { Race, type Unmeasured } from "../race";

/** A column of totals: a method that was run, or, without `method`, a rival's totals from a paper. */
export interface Entrant {
  readonly name: string;
  readonly method?: MethodLabel;
}

/** One problem. Its lists are in the order of the entrants, with null where one has no total. */
export interface Trial {
  readonly name: string;
  readonly sources: number;
  readonly destinations: number;
  readonly objective: Objective;
  readonly optimum: number;
  readonly totals: readonly (number | null)[];
  readonly pivots?: readonly (number | null)[];
  readonly milliseconds?: readonly (number | null)[];
  readonly unfinished: readonly Unmeasured[];
}

export interface Trials {
  readonly entrants: readonly Entrant[];
  readonly trials: readonly Trial[];
}

export const entrantOf = (method: MethodLabel): Entrant => ({ name: method.name, method: labelOf(method) });

/** What a trial records besides the totals. A study leaves the time out, so that a seed always gives the same sheet. */
export interface Recorded {
  readonly pivots: boolean;
  readonly time: boolean;
}

/** @throws ProblemError "infeasible" */
export function runTrial(name: string, model: Model, methods: readonly Method[], recorded: Recorded): Trial {
  const race = new Race(model, recorded.pivots);
  const runs = methods.map((method) => race.run(method));
  const finished = runs.map((run) => ("reason" in run ? null : run));
  return {
    name,
    sources: model.sources,
    destinations: model.destinations,
    objective: model.sign > 0 ? "min" : "max",
    optimum: race.optimum,
    totals: finished.map((run) => run && run.measure.total),
    ...(recorded.pivots && { pivots: finished.map((run) => run && race.pivotsOf(run)) }),
    ...(recorded.time && { milliseconds: finished.map((run) => run && run.measure.milliseconds) }),
    unfinished: runs.filter((run) => "reason" in run),
  };
}
