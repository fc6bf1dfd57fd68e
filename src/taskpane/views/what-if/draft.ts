/** The scenario that the user is stating, and what saving it does to the saved ones. */
import type { Objective } from "../../../core/problem";
import type { Edit, Scenario } from "../../../core/scenarios/scenario";
import { editText } from "../../../core/scenarios/wording";
import { type ChangeForm, editOf, formOf, NO_CHANGE } from "./change-form";

export interface Draft {
  readonly name: string;
  /** The changes that are complete. */
  readonly edits: readonly Edit[];
  /** The change in the fields, and its place among the others, since they apply in order. Without one it comes last. */
  readonly change: ChangeForm;
  readonly position?: number;
  /** The name of the saved scenario that is being edited. */
  readonly replaces?: string;
}

export const NO_DRAFT: Draft = { name: "", edits: [], change: NO_CHANGE };

export const editsText = (edits: readonly Edit[], objective?: Objective): string =>
  edits.map((edit) => editText(edit, objective)).join("; ");

/** Moves the change in the fields to the list. Throws an error that says what it still lacks. */
export function withChangeListed(draft: Draft): Draft {
  const edits = [...draft.edits];
  if (draft.change.subject) edits.splice(draft.position ?? edits.length, 0, editOf(draft.change));
  return { ...draft, edits, change: NO_CHANGE, position: undefined };
}

/** Moves a listed change to the fields. */
export function withChangeOpen(draft: Draft, edit: Edit): Draft {
  const { edits } = withChangeListed(draft);
  const others = edits.filter((other) => other !== edit);
  return { ...draft, edits: others, change: formOf(edit), position: edits.indexOf(edit) };
}

export function withoutChange(draft: Draft, at: number): Draft {
  const { edits, position } = draft;
  const moved = position !== undefined && at < position ? position - 1 : position;
  return { ...draft, edits: edits.filter((_, other) => other !== at), position: moved };
}

/** Opens a saved scenario, with its last change in the fields. */
export function draftOf({ name, edits }: Scenario, objective?: Objective): Draft {
  // A name that only spells out the changes would be untrue once they are edited.
  const draft = { ...NO_DRAFT, name: name === editsText(edits, objective) ? "" : name, edits, replaces: name };
  return edits.length > 0 ? withChangeOpen(draft, edits[edits.length - 1]) : draft;
}

/** The scenario that the draft states, or null if it has no change. */
export function scenarioOf(draft: Draft, objective?: Objective): Scenario | null {
  const { edits } = withChangeListed(draft);
  return edits.length > 0 ? { name: draft.name.trim() || editsText(edits, objective), edits } : null;
}

/** The saved scenarios with `scenario` last, in place of the one that it `replaces`. No other is ever lost to it. */
export function savedWith(saved: readonly Scenario[], scenario: Scenario, replaces?: string): Scenario[] {
  const { name, edits } = scenario;
  const others = saved.filter((other) => other.name !== replaces);
  if (others.some((other) => other.name === name && editsText(other.edits) !== editsText(edits))) {
    throw new Error(`Another scenario is called "${name}". Choose another name, or edit that one.`);
  }
  return [...others.filter((other) => other.name !== name), scenario];
}
