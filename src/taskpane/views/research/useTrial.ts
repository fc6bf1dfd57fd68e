import { useEffect, useEffectEvent, useState } from "react";
import type { Slip } from "../../../recipes/recipe";
import { type Failure, failureOf } from "../../../tasks/failure";
import type { RecipeTrial } from "../../../tasks/methods/try-recipe";
import { usePaneState, useStore } from "../../hooks/useStore";
import { type Draft, recipeOf } from "./draft";

export interface Tried {
  readonly trial?: RecipeTrial;
  readonly slip?: Slip;
  readonly failure?: Failure;
  /** False while the outcome is still that of an earlier draft, or of earlier cells. */
  readonly isCurrent: boolean;
}

const PAUSE_MILLISECONDS = 150;
/** Stopping a task ends the worker, so one that is out of date gets this long to end by itself. */
const GRACE_MILLISECONDS = 1500;

/** Tries the draft on the pane's table whenever either changes. */
export function useTrial(draft: Draft): Tried {
  const { engine, request } = useStore();
  const { lastChange } = usePaneState();
  const [last, setLast] = useState<Omit<Tried, "isCurrent"> & { key?: string }>({});
  const key = JSON.stringify([recipeOf(draft), draft.origin.argument, lastChange]);
  const attempt = useEffectEvent(async (signal: AbortSignal): Promise<Omit<Tried, "isCurrent">> => {
    try {
      const table = await request().catch(() => undefined);
      const outcome = await engine.run(
        "tryRecipe",
        { recipe: recipeOf(draft), origin: draft.origin.argument, table },
        { signal },
      );
      return "slip" in outcome ? outcome : { trial: outcome };
    } catch (error) {
      return { failure: failureOf(error) };
    }
  });
  useEffect(() => {
    const controller = new AbortController();
    let isWanted = true;
    const timer = setTimeout(
      () => void attempt(controller.signal).then((outcome) => isWanted && setLast({ ...outcome, key })),
      PAUSE_MILLISECONDS,
    );
    return () => {
      isWanted = false;
      clearTimeout(timer);
      setTimeout(() => controller.abort(), GRACE_MILLISECONDS);
    };
  }, [key]);
  return { ...last, isCurrent: last.key === key };
}
