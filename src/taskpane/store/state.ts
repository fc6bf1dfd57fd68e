/** What the pane knows, and the context that the store's modules share in order to read and change it. */
import type { SavedProblems } from "../../excel/saved/problems";
import type { Snapshot } from "../../excel/read/snapshot";
import type { Area } from "../../cells/sheet/area";
import type { Progress } from "../../tasks/context";
import type { FoundReading } from "../../tasks/find";
import type { Failure } from "../../tasks/failure";
import type { ModelSummary } from "../../tasks/saved-model/summary";
import { EMPTY_FORM, hasLists, isEmpty, NOTHING, sameCells, type ProblemForm } from "./form";
import type { KindId, Summaries } from "./kinds/outcomes";
import { createObservable, type MutableObservable } from "./observable";
import type { Ports } from "./ports";
import type { WriteReport } from "../../excel/write/write-results";
import type { WrittenSheet } from "../../excel/write/written-sheets";

export interface SheetHistory {
  /** The result sheets that the workbook has a record of, latest first. */
  readonly records: readonly WrittenSheet[];
  /** Whether the user wants a result to take the place of our earlier sheet. */
  readonly updateInPlace: boolean;
  /** What became of each result's sheets since the pane opened. A result's `sheetNames` is its report's `names`. */
  readonly reports: readonly WriteReport[];
}

/** What came of reading the form's cells, for the user to check before anything is solved. */
export interface Inspection {
  readonly summary: Summaries[KindId] | null;
  readonly failure: Failure | null;
  /** The saved Solver model that could be solved in place of the table or the network. */
  readonly model?: ModelSummary;
  /** Whether the summary and the failure still describe an earlier form or earlier cells. */
  readonly pending: boolean;
  /** How much of a long list has been fetched, while that goes on. */
  readonly progress?: Progress;
  /** Set where the user stopped the reading. Solve still reads the cells. */
  readonly cancelled?: boolean;
}

export interface PaneState {
  readonly form: ProblemForm;
  readonly inspection: Inspection;
  /** The readings to choose from, when the last search found more than one. */
  readonly choices: readonly FoundReading[];
  /** Why the last search found nothing, or why the problem could not be remembered. */
  readonly hint: string | null;
  readonly stored: SavedProblems;
  readonly history: SheetHistory;
  /** Counts the edits to the workbook, after each of which the problem is read again. */
  readonly edits: number;
  /** That count when the last search began. The problem is not read while its ranges may be behind the cells. */
  readonly searched: number;
  /** That count at the latest edit that changed the problem, which is what puts a result out of date. */
  readonly lastChange: number;
  /** Counts the Solve commands given from outside the pane. Each brings the pane back to its first page. */
  readonly commands: number;
  /** Whether the pane is open. The page also runs while it is closed, for the formulas. */
  readonly visible: boolean;
  /** Whether a click on a table should bring that table into the pane. */
  readonly following: boolean;
}

/** Why a search runs. Find table is "asked", which overrules the fields and also looks on other sheets. */
export type Occasion = "following" | "solving" | "asked";

export interface StoreContext extends Ports {
  readonly state: MutableObservable<PaneState>;
  /** The search under way. Its controller aborts when it ends, and its snapshot also serves the reading of what it finds. */
  search: { readonly controller: AbortController; readonly book: Snapshot; readonly occasion: Occasion } | null;
  /** The count of edits up to which a search has renewed the form. */
  renewedAt: number;
  /** Counts the edits that moved cells. */
  moves: number;
  /** Count the moves of the selection that Excel has told of, and those that a search has taken in. */
  clicks: number;
  clicksSeen: number;
  /** The selection as the last search read it. */
  selection?: Area;
  /** The last click outside the problem in the form. Its cells may yet become a problem, so each edit brings it up again. */
  click?: { readonly area: Area; readonly isNew: boolean };
  /** The cells that were last typed in. */
  typed?: Area;
  /** Until this time, the next change of selection is taken to come from showing a result. */
  ownSelectionUntil?: number;
  /** The problems that were in the form before, latest first, so that coming back to one loses nothing. */
  earlier: readonly ProblemForm[];
  /** The names of the sheets that the pane has written as results, which are no place to look for a table. */
  readonly resultSheets: Set<string>;
}

const MOST_EARLIER = 20;

export const NOTHING_READ: Inspection = { summary: null, failure: null, pending: false };

const INITIAL_STATE: PaneState = {
  form: EMPTY_FORM,
  inspection: NOTHING_READ,
  choices: [],
  hint: null,
  stored: { problems: [], lost: 0, state: "ok" },
  history: { records: [], updateInPlace: false, reports: [] },
  edits: 0,
  searched: 0,
  lastChange: 0,
  commands: 0,
  visible: false,
  following: false,
};

export function createContext(ports: Ports): StoreContext {
  const counts = { renewedAt: 0, moves: 0, clicks: 0, clicksSeen: 0 };
  return {
    ...ports,
    ...counts,
    state: createObservable(INITIAL_STATE),
    search: null,
    earlier: [],
    resultSheets: new Set(),
  };
}

/** Changes the form. What was said or read about one problem is dropped when it no longer applies. */
export function updateForm({ state }: StoreContext, change: (form: ProblemForm) => ProblemForm): void {
  const before = state.get().form;
  const form = change(before);
  state.patch({
    form,
    ...(!sameCells(before, form) && { choices: [], hint: null }),
    ...((before.kind !== form.kind || hasLists(before) !== hasLists(form)) && { inspection: NOTHING_READ }),
  });
}

/** Puts another problem in the form, and keeps the one that was there. */
export function switchForm(context: StoreContext, change: (form: ProblemForm) => ProblemForm): void {
  const before = context.state.get().form;
  const form = change(before);
  const others = context.earlier.filter(({ said }) => said !== form.said);
  // A problem about which the user has said nothing can simply be found again.
  const isWorthKeeping = !isEmpty(before) && (before.said !== NOTHING || before.chosen);
  context.earlier = isWorthKeeping ? [{ ...before, held: undefined }, ...others].slice(0, MOST_EARLIER) : others;
  context.click = undefined;
  updateForm(context, () => form);
}

/** The latest summary, provided that the form holds a problem of this kind. */
export function summaryOf<Kind extends KindId>({ form, inspection }: PaneState, kind: Kind): Summaries[Kind] | null {
  return form.kind === kind ? (inspection.summary as Summaries[Kind] | null) : null;
}
