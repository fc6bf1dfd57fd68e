import { useState } from "react";
import type { Objective } from "../../../core/problem";
import type { Edit, Scenario } from "../../../core/scenarios/scenario";
import { editText } from "../../../core/scenarios/wording";
import { NO_SCENARIOS, updateScenarios } from "../../../excel/saved/scenarios";
import { failureOf } from "../../../tasks/failure";
import { useOnOpen } from "../../hooks/useOnOpen";
import { type ChangeForm, editOf, NO_CHANGE } from "./change-form";

/** The scenario that the user is stating: the changes that are complete, and the one in the fields. */
export interface Draft {
  readonly name: string;
  readonly edits: readonly Edit[];
  readonly change: ChangeForm;
}

export interface Scenarios {
  readonly saved: readonly Scenario[];
  readonly draft: Draft;
  readonly setDraft: (draft: Draft) => void;
  /** What went wrong with the last action, or why nothing can be saved in this workbook. */
  readonly trouble: string;
  /** Moves the change in the fields to the draft's list, to make room for another. */
  readonly addChange: () => void;
  readonly remove: (name: string) => void;
  /** Saves the draft if there is one, in place of a scenario with its name. Returns all of them, with the draft last. */
  readonly commit: () => Promise<readonly Scenario[]>;
}

const NO_DRAFT: Draft = { name: "", edits: [], change: NO_CHANGE };

const UNSAVED = {
  ok: "",
  newer: "This workbook's scenarios come from a newer add-in. They are left alone, and new ones are not saved.",
  damaged: "This workbook's scenarios cannot be read. They are left alone, and new ones are not saved.",
};

export const editsText = (edits: readonly Edit[], objective?: Objective): string =>
  edits.map((edit) => editText(edit, objective)).join("; ");

export function useScenarios(objective?: Objective): Scenarios {
  const [stored, setStored] = useState(NO_SCENARIOS);
  const [draft, setDraft] = useState(NO_DRAFT);
  const [error, setError] = useState("");
  const attempt = (action: () => Promise<void> | void): void =>
    void Promise.resolve()
      .then(action)
      .then(
        () => setError(""),
        (thrown) => setError(failureOf(thrown).message),
      );
  useOnOpen(() => attempt(() => updateScenarios().then(setStored)));

  const allEdits = (): Edit[] => [...draft.edits, ...(draft.change.subject ? [editOf(draft.change)] : [])];

  async function commit(): Promise<readonly Scenario[]> {
    const edits = allEdits();
    const name = draft.name.trim() || editsText(edits, objective);
    const withDraft = (others: readonly Scenario[]): Scenario[] => [
      ...others.filter((other) => other.name !== name),
      { name, edits },
    ];
    const now = await updateScenarios(edits.length > 0 ? withDraft : undefined);
    setStored(now);
    setError("");
    if (now.state !== "ok") return edits.length > 0 ? withDraft([]) : [];
    setDraft(NO_DRAFT);
    return now.scenarios;
  }

  return {
    saved: stored.scenarios,
    draft,
    setDraft,
    trouble: error || UNSAVED[stored.state],
    addChange: () => attempt(() => setDraft({ ...draft, edits: allEdits(), change: NO_CHANGE })),
    remove: (name) =>
      attempt(() => updateScenarios((all) => all.filter((other) => other.name !== name)).then(setStored)),
    commit,
  };
}
