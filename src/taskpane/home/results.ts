/** How the first page shows the result of each kind of problem. This is fetched while the first Solve runs. */
import type { ComponentType } from "react";
import type { KindId } from "../store/kinds/outcomes";
import type { Solved } from "../store/store";
import { ModelCard } from "./model/ModelCard";
import { PlanCard } from "./PlanCard";
import { BestSoFar } from "./sites/BestSoFar";

export interface ResultView<Kind extends KindId = KindId> {
  /** Shows the result of Solve. */
  readonly Card: ComponentType<{ result: Solved<Kind> }>;
  /** Shows the best result so far while Solve runs, for a task that reports one. */
  readonly Running?: ComponentType<{ soFar: unknown }>;
}

export const RESULT_VIEWS: { readonly [Kind in KindId]: ResultView<Kind> } = {
  ranges: { Card: PlanCard, Running: BestSoFar },
  model: { Card: ModelCard },
};
