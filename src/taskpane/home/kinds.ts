/** How the first page shows each kind of problem. The store's side of a kind is in store/kinds/. */
import { lazy, type ComponentType, useEffect, useState } from "react";
import type { Failure } from "../../tasks/failure";
import type { KindId } from "../store/kinds/outcomes";
import { ModelOptions } from "./model/ModelOptions";
import { Options } from "./Options";
import { RangeFields } from "./RangeFields";
import type { RESULT_VIEWS, ResultView } from "./results";

export interface KindView {
  /** Shows where the problem is and what was read there. `attention` is a failure that should come into view. */
  readonly Fields: ComponentType<{ attention: Failure | null }>;
  /** Shows the choices that bear on solving it. */
  readonly Options: ComponentType;
}

const ModelFields = lazy(() => import(/* webpackChunkName: "model" */ "./model/ModelFields"));

const KIND_VIEWS: Readonly<Record<KindId, KindView>> = {
  ranges: { Fields: RangeFields, Options },
  model: { Fields: ModelFields, Options: ModelOptions },
};

export const viewOf = (kind: KindId): KindView => KIND_VIEWS[kind];

const NOT_FETCHED: ResultView = {
  Card: () => "The result is on its sheets, but a part of the add-in did not load. Check your connection.",
};

/**
 * The view of a result, which is fetched once Solve has started. A result is forgotten when the form
 * changes, so the form's kind is always the kind of the result on show.
 */
export function useResultView(kind: KindId, isRunning: boolean, isSolved: boolean): ResultView | undefined {
  const [views, setViews] = useState<typeof RESULT_VIEWS | null>();
  useEffect(() => {
    if (!isRunning && !isSolved) return;
    import(/* webpackChunkName: "writer" */ "./results").then(
      (module) => setViews(module.RESULT_VIEWS),
      () => setViews(null),
    );
  }, [isRunning, isSolved]);
  return views === null ? NOT_FETCHED : (views?.[kind] as ResultView | undefined);
}
