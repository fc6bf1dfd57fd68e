/**
 * Runs a task on the problem in the form, writes its sheets, and remembers the problem in the workbook. All of that
 * shares one snapshot, so that a small Solve takes seven syncs: four to read and three to write.
 */
import { unlessAborted } from "../../core/async";
import type { PlannedSave, SavedProblem, SavedProblems } from "../../excel/saved/problems";
import type { Snapshot } from "../../excel/read/snapshot";
import { failureOf, TaskError } from "../../tasks/failure";
import type { ProblemForm } from "./form";
import { keepingPartial, type Control } from "./job";
import { kindOf } from "./kinds";
import { writeResultSheets, type WithSheets, type Written } from "./result-sheets";
import { loadSaved } from "./saved";
import { ignoreOwnSelection } from "./search";
import { updateForm, type StoreContext } from "./state";

export type FormTask<Result> = (form: ProblemForm, control: Control) => Promise<Result>;

const STRAY_CLICK = "The cells that you clicked were not recognised, so the pane still holds the earlier problem.";

/** The form, with its ranges where they are now. Rejects while the form is not complete. */
export async function currentForm(context: StoreContext, snapshot?: Snapshot): Promise<ProblemForm> {
  const isComplete = (form: ProblemForm): boolean => kindOf(form).statement(form) !== null;
  // The user means the problem on show, and not one that a search under way may yet find.
  if (isComplete(context.state.get().form)) context.search?.abort();
  if (context.state.get().form.saved) await loadSaved(context, snapshot);
  const { form } = context.state.get();
  if (!isComplete(form)) throw new Error(kindOf(form).incomplete);
  if (form.strayClick) {
    const diagnostics = [form.strayClick];
    throw new TaskError({ kind: "input", message: STRAY_CLICK, diagnostics, count: 0, asks: true });
  }
  return form;
}

function isCurrent({ state }: StoreContext, form: ProblemForm): boolean {
  return state.get().form.revision === form.revision;
}

/** The ranges to remember, or null if the user has stated another problem since. */
async function rangesToSave(
  context: StoreContext,
  form: ProblemForm,
  snapshot: Snapshot,
): Promise<SavedProblem["ranges"] | null> {
  const kind = kindOf(form);
  if (!isCurrent(context, form)) return null;
  const { summary, pending } = context.state.get().inspection;
  // A summary that is pending still describes the previous problem.
  const read = summary && !pending ? summary : await kind.inspect(context, form, undefined, snapshot);
  return isCurrent(context, form) ? kind.savedRanges(read) : null;
}

/** The problem that was saved last is the first in the list. */
function showSaved(context: StoreContext, form: ProblemForm, stored: SavedProblems): void {
  context.state.patch({ stored });
  const [saved] = stored.problems;
  if (isCurrent(context, form))
    updateForm(context, (now) => ({ ...now, saved, editedByHand: now.editedByHand && !saved }));
}

/** Saves the problem in syncs of its own, when that could not be done together with the sheets. */
async function remember(context: StoreContext, form: ProblemForm, snapshot: Snapshot): Promise<void> {
  try {
    const ranges = await rangesToSave(context, form, snapshot);
    if (!ranges) return;
    await context.workbook.saveProblem(ranges, form.options);
    showSaved(context, form, await context.workbook.loadProblems());
  } catch (error) {
    const hint = `The ranges could not be remembered in this workbook. ${failureOf(error).message}`;
    context.state.patch({ hint, choices: [] });
  }
}

/** If the task reports partial results and the user cancels it, the last of them is written and returned. */
export async function runOnProblem<Result extends WithSheets>(
  context: StoreContext,
  task: FormTask<Result>,
  control: Control,
): Promise<Written<Result>> {
  const book = context.workbook.takeSnapshot();
  const form = await unlessAborted(currentForm(context, book), control.signal);
  const [result, rest] = await keepingPartial(control, (own) => task(form, { ...own, book }));

  // These only save round trips, so the result is written without them if they fail.
  const planSave = async (): Promise<PlannedSave | null> => {
    const ranges = await rangesToSave(context, form, book);
    return ranges && book.planSave(ranges, form.options);
  };
  const shortcuts = Promise.all([planSave().catch(() => null), book.sheetNames().catch(() => undefined)]);
  const [save, takenNames] = await unlessAborted(shortcuts, rest.signal);

  let [queued, sent] = [false, false];
  const written = await writeResultSheets(context, result, rest, {
    form,
    takenNames,
    alongside: {
      queue(request) {
        ignoreOwnSelection(context);
        queued = !!save && isCurrent(context, form) && save.queue(request);
      },
      sent: () => void (sent = queued),
    },
  });
  if (save && sent) showSaved(context, form, save.outcome);
  else void remember(context, form, book);
  return written;
}
