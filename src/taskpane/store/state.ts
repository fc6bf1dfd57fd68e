/** What the pane knows, and the context that the store's modules share in order to read and change it. */
import type { SavedProblems } from "../../excel/saved/problems";
import type { Snapshot } from "../../excel/read/snapshot";
import type { ProblemReading } from "../../input/find/problems";
import type { Failure } from "../../tasks/failure";
import type { ModelSummary } from "../../tasks/saved-model/summary";
import { EMPTY_FORM, sameProblem, type ProblemForm } from "./form";
import type { KindId, Summaries } from "./kinds/kind";
import { createObservable, type MutableObservable } from "./observable";
import type { Ports } from "./ports";
import type { SheetHistory } from "./result-sheets";

/** What came of reading the form's cells, for the user to check before anything is solved. */
export interface Inspection {
  readonly summary: Summaries[KindId] | null;
  readonly failure: Failure | null;
  /** The saved Solver model that could be solved in place of the table or the network. */
  readonly model?: ModelSummary;
  /** Whether the summary and the failure still describe an earlier form or earlier cells. */
  readonly pending: boolean;
}

export interface PaneState {
  readonly form: ProblemForm;
  readonly inspection: Inspection;
  /** The readings to choose from, when the last search found more than one. */
  readonly choices: readonly ProblemReading[];
  /** Why the last search found nothing, or why the problem could not be remembered. */
  readonly hint: string | null;
  readonly stored: SavedProblems;
  readonly history: SheetHistory;
  /** Counts the edits to the workbook, after each of which the problem is read again. */
  readonly edits: number;
  /** That count at the latest edit that was on the problem's own sheets, or changed its numbers from elsewhere. */
  readonly lastChange: number;
  /** Counts the Solve commands given from outside the pane. Each brings the pane back to its first page. */
  readonly commands: number;
  /** Whether the pane is open. The page also runs while it is closed, for the formulas. */
  readonly visible: boolean;
  /** Whether a click on a table should bring that table into the pane. */
  readonly following: boolean;
}

export interface StoreContext extends Ports {
  readonly state: MutableObservable<PaneState>;
  /** The search for a table that is under way, if there is one. */
  search: AbortController | null;
  /** The timer that waits for the selection to stay put before it is followed. */
  settling?: ReturnType<typeof setTimeout>;
  /** Until this time, the next change of selection is taken to come from showing a result. */
  ownSelectionUntil?: number;
  /** The snapshot of the search under way, which also serves the first reading of what it finds. An edit drops it. */
  searchSnapshot?: Snapshot;
  /** The names of the sheets that the pane has written as results, which are no place to look for a table. */
  readonly resultSheets: Set<string>;
}

export const NOTHING_READ: Inspection = { summary: null, failure: null, pending: false };

const INITIAL_STATE: PaneState = {
  form: EMPTY_FORM,
  inspection: NOTHING_READ,
  choices: [],
  hint: null,
  stored: { problems: [], lost: 0, state: "ok" },
  history: { records: [], updateInPlace: false, reports: [] },
  edits: 0,
  lastChange: 0,
  commands: 0,
  visible: false,
  following: false,
};

export function createContext(ports: Ports): StoreContext {
  return { ...ports, state: createObservable(INITIAL_STATE), search: null, resultSheets: new Set() };
}

/** Changes the form. What was said or read about one problem is dropped when it no longer applies. */
export function updateForm({ state }: StoreContext, change: (form: ProblemForm) => ProblemForm): void {
  const before = state.get().form;
  const form = change(before);
  state.patch({
    form,
    ...(!sameProblem(before, form) && { choices: [], hint: null }),
    ...(before.kind !== form.kind && { inspection: NOTHING_READ }),
  });
}

/** The latest summary, provided that the form holds a problem of this kind. */
export function summaryOf<Kind extends KindId>({ form, inspection }: PaneState, kind: Kind): Summaries[Kind] | null {
  return form.kind === kind ? (inspection.summary as Summaries[Kind] | null) : null;
}
