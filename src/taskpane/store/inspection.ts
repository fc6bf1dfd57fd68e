/** Keeps `state.inspection` in step with the form and the cells. */
import type { Snapshot } from "../../excel/read/snapshot";
import type { Progress } from "../../tasks/context";
import { failureOf } from "../../tasks/failure";
import type { ProblemForm } from "./form";
import type { Control } from "./job";
import { kindOf } from "./kinds";
import { NOTHING_READ, type Inspection, type PaneState, type StoreContext } from "./state";

/** While the user types in a field, the cells are read only after a pause of this length. */
const TYPING_MILLISECONDS = 350;

/** Identifies one reading: equal keys give equal summaries. It is null while there is nothing to read. */
function readingKey({ form, edits }: PaneState): string | null {
  const statement = kindOf(form).statement(form);
  return statement && JSON.stringify([form.kind, statement, form.model, edits]);
}

async function inspect(context: StoreContext, form: ProblemForm, control: Partial<Control>): Promise<Inspection> {
  const own = await kindOf(form)
    .inspect(context, form, control)
    .then(
      (summary) => ({ ...NOTHING_READ, summary, failure: summary.failure ?? null }),
      (error) => ({ ...NOTHING_READ, failure: failureOf(error) }),
    );
  if (form.kind === "model" || !form.model) return own;
  // A model that has gone is no fault of the table's.
  const model = await context.engine.run("inspectModel", form.model, control).catch(() => undefined);
  return { ...own, model };
}

/** What a result rests on: the problem's numbers and names or else its faults, and how much the ranges leave out. */
function basisOf({ summary, failure }: Inspection): string {
  const faults = failure && [failure.message, failure.count];
  return JSON.stringify([summary?.fingerprint, faults, summary?.leftOut]);
}

/**
 * Reads the problem again whenever its key changes, but only while the pane is open. A newer reading ends an older.
 * Returns the way for the user to cancel a reading, or to have one that they cancelled after all.
 */
export function keepInspecting(context: StoreContext): (wanted: boolean) => void {
  const { state } = context;
  let finished: { readonly key: string; readonly edits: number; readonly inspection: Inspection } | null = null;
  let running: { readonly key: string; stop(): void } | null = null;

  async function read(key: string, signal: AbortSignal, snapshot: Snapshot): Promise<void> {
    const { form, edits } = state.get();
    function onProgress(progress: Progress): void {
      if (signal.aborted || progress.fraction === undefined) return;
      state.patch({ inspection: { ...state.get().inspection, progress } });
    }
    const inspection = await inspect(context, form, { signal, onProgress, book: snapshot });
    if (!signal.aborted) finish(key, edits, inspection);
  }

  function finish(key: string, edits: number, inspection: Inspection): void {
    const hasChanged = finished?.edits !== edits && (!finished || basisOf(finished.inspection) !== basisOf(inspection));
    finished = { key, edits, inspection };
    running = null;
    state.patch({ inspection, ...(hasChanged && { lastChange: edits }) });
  }

  function start(key: string, delay: number): void {
    const controller = new AbortController();
    const snapshot = (delay === 0 && context.search?.book) || context.workbook.takeSnapshot();
    const timer = setTimeout(() => void read(key, controller.signal, snapshot), delay);
    const stop = (): void => {
      clearTimeout(timer);
      controller.abort();
      running = null;
    };
    running = { key, stop };
  }

  state.subscribe(() => {
    const { form, inspection, visible, edits, searched } = state.get();
    const key = readingKey(state.get());
    if (running?.key !== key || !visible) running?.stop();
    if (key === null) {
      // An edit that leaves no problem to read has changed it too.
      const isLost = finished !== null && finished.edits !== edits;
      if (isLost) finished = null;
      return state.patch({ inspection: NOTHING_READ, ...(isLost && { lastChange: edits }) });
    }
    if (finished?.key === key) return state.patch({ inspection: finished.inspection });
    const isTyping = form.held === "editing" && !context.search;
    if (visible && !running && searched === edits) start(key, isTyping ? TYPING_MILLISECONDS : 0);
    if (!inspection.pending) state.patch({ inspection: { ...inspection, pending: true } });
  });

  return (wanted) => {
    const key = running?.key;
    running?.stop();
    if (wanted) {
      finished = finished && { ...finished, key: "" };
      state.patch({ inspection: { ...NOTHING_READ, pending: true } });
    } else if (key) finish(key, state.get().edits, { ...NOTHING_READ, cancelled: true });
  };
}
