import type { ContestResult } from "../../../tasks/methods/contest";
import type { RandomCheckRequest } from "../../../tasks/methods/random-tables";
import { type Job, useJob } from "../../hooks/useJob";
import { useStore } from "../../hooks/useStore";
import type { Written } from "../../store/result-sheets";

export const RANDOM_CHECK = "Try it on 1,000 random tables";

/** The job that tries a lead on random tables, and the way to start it. */
export function useRandomCheck(): [Job<Written<ContestResult>>, (request: RandomCheckRequest) => void] {
  const { engine, write } = useStore();
  const job = useJob<Written<ContestResult>>();
  const start = (request: RandomCheckRequest): void =>
    job.start(async (control) =>
      write({ ...(await engine.run("randomCheck", request, control)), isStandalone: true }, control),
    );
  return [job, start];
}
