import { useState } from "react";
import type { Objective } from "../../../core/problem";
import type { Scenario } from "../../../core/scenarios/scenario";
import { NO_SCENARIOS, updateScenarios } from "../../../excel/saved/scenarios";
import { failureOf } from "../../../tasks/failure";
import { useOnOpen } from "../../hooks/useOnOpen";
import { useKept } from "../useKept";
import { type Draft, NO_DRAFT, savedWith, scenarioOf } from "./draft";

export interface Scenarios {
  readonly saved: readonly Scenario[];
  readonly draft: Draft;
  /** If `next` throws, the draft stays as it is, and the error is the `trouble`. */
  readonly changeDraft: (next: () => Draft) => void;
  /** What went wrong with the last action, or why nothing can be saved in this workbook. */
  readonly trouble: string;
  readonly remove: (name: string) => void;
  /** Gives `solve` all of the scenarios, with the draft last if there is one. The draft is saved only if that succeeds. */
  readonly run: <Result>(solve: (all: readonly Scenario[], isLastNew: boolean) => Promise<Result>) => Promise<Result>;
}

const UNSAVED = {
  ok: "",
  newer: "This workbook's scenarios come from a newer add-in. They are left alone, and new ones are not saved.",
  damaged: "This workbook's scenarios cannot be read. They are left alone, and new ones are not saved.",
};

export function useScenarios(objective?: Objective): Scenarios {
  const [stored, setStored] = useState(NO_SCENARIOS);
  const [draft, setDraft] = useKept("scenario", NO_DRAFT);
  const [error, setError] = useState("");
  const report = (thrown: unknown): void => setError(failureOf(thrown).message);
  useOnOpen(() => void updateScenarios().then(setStored, report));

  function changeDraft(next: () => Draft): void {
    try {
      setDraft(next());
      setError("");
    } catch (thrown) {
      report(thrown);
    }
  }

  function remove(name: string): void {
    setError("");
    updateScenarios((all) => all.filter((other) => other.name !== name)).then(setStored, report);
  }

  const run: Scenarios["run"] = async (solve) => {
    setError("");
    const scenario = scenarioOf(draft, objective);
    const before = await updateScenarios();
    setStored(before);
    if (!scenario) return solve(before.scenarios, false);
    const withDraft = (saved: readonly Scenario[]): Scenario[] => savedWith(saved, scenario, draft.replaces);
    const result = await solve(withDraft(before.scenarios), true);
    const after = await updateScenarios(withDraft);
    setStored(after);
    // The user may have gone on typing while it was solved.
    if (after.state === "ok") setDraft((now) => (now === draft ? NO_DRAFT : now));
    return result;
  };

  return { saved: stored.scenarios, draft, changeDraft, trouble: error || UNSAVED[stored.state], remove, run };
}
