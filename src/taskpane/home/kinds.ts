/** How the first page shows each kind of problem. The store's side of a kind is in store/kinds/. */
import { lazy, type ComponentType } from "react";
import type { Failure } from "../../tasks/failure";
import type { KindId } from "../store/kinds/outcomes";
import type { Solved } from "../store/store";
import { ModelCard } from "./model/ModelCard";
import { ModelOptions } from "./model/ModelOptions";
import { Options } from "./Options";
import { PlanCard } from "./PlanCard";
import { BestSoFar } from "./sites/BestSoFar";
import { RangeFields } from "./RangeFields";

export interface KindView<Kind extends KindId> {
  /** Shows where the problem is and what was read there. `attention` is a failure that should come into view. */
  readonly Fields: ComponentType<{ attention: Failure | null }>;
  /** Shows the choices that bear on solving it. */
  readonly Options: ComponentType;
  /** Shows the result of Solve. */
  readonly Card: ComponentType<{ result: Solved<Kind> }>;
  /** Shows the best result so far while Solve runs, for a task that reports one. */
  readonly Running?: ComponentType<{ soFar: unknown }>;
}

const ModelFields = lazy(() => import(/* webpackChunkName: "model" */ "./model/ModelFields"));

const KIND_VIEWS: { readonly [Kind in KindId]: KindView<Kind> } = {
  ranges: { Fields: RangeFields, Options, Card: PlanCard, Running: BestSoFar },
  model: { Fields: ModelFields, Options: ModelOptions, Card: ModelCard },
};

/** A result is forgotten when the form changes, so the form's kind is always the kind of the result on show. */
export function viewOf(kind: KindId): KindView<KindId> {
  return KIND_VIEWS[kind] as KindView<KindId>;
}
