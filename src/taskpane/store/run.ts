/**
 * Runs a task on the problem in the form, writes its sheets, and remembers the problem in the workbook. All of that
 * shares one snapshot, so that a small Solve takes seven syncs: four to read and three to write.
 */
import { unlessAborted } from "../../core/async";
import type { PlannedSave, SavedProblem, SavedProblems } from "../../excel/saved/problems";
import type { Snapshot } from "../../excel/read/snapshot";
import { failureOf } from "../../tasks/failure";
import { currentProblem } from "./current";
import { ignoreOwnSelection } from "./following";
import { type ProblemForm, sameCells } from "./form";
import { keepingPartial, type Control } from "./job";
import { kindOf } from "./kinds";
import { writeResultSheets, type WithSheets, type Written } from "./result-sheets";
import { updateForm, type StoreContext } from "./state";

export type FormTask<Result> = (form: ProblemForm, control: Control) => Promise<Result>;

/** A form whose ranges were where it says when the count of moved cells was `moves`. */
interface Stated {
  readonly form: ProblemForm;
  readonly moves: number;
}

/** Whether the pane still holds this very problem, on the same cells. */
function isCurrent({ state, moves }: StoreContext, stated: Stated): boolean {
  const { form } = state.get();
  return form.revision === stated.form.revision && sameCells(form, stated.form) && moves === stated.moves;
}

const recordOf = ({ saved, outgrown }: ProblemForm): string | undefined => saved?.id ?? outgrown;

/** What to remember, or null if the user has stated another problem since. */
async function problemToSave(
  context: StoreContext,
  stated: Stated,
  snapshot: Snapshot,
): Promise<Omit<SavedProblem, "id"> | null> {
  const { form } = stated;
  const kind = kindOf(form);
  if (!isCurrent(context, stated)) return null;
  const { summary, pending } = context.state.get().inspection;
  // A summary that is pending still describes the previous problem.
  const read = summary && !pending ? summary : await kind.inspect(context, form, { book: snapshot });
  return isCurrent(context, stated) ? kind.record(read, form) : null;
}

/** The problem that was saved last is the first in the list. */
function showSaved(context: StoreContext, stated: Stated, stored: SavedProblems): void {
  context.state.patch({ stored });
  const [saved] = stored.problems;
  if (isCurrent(context, stated))
    updateForm(context, (now) => ({ ...now, saved, outgrown: undefined, held: undefined }));
}

/** Saves the problem in syncs of its own, when that could not be done together with the sheets. */
async function remember(context: StoreContext, stated: Stated, snapshot: Snapshot): Promise<void> {
  try {
    const problem = await problemToSave(context, stated, snapshot);
    if (!problem) return;
    await context.workbook.saveProblem(problem.ranges, problem.options, recordOf(stated.form));
    showSaved(context, stated, await context.workbook.loadProblems());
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
  const { form, book } = await currentProblem(context, control);
  const stated = { form, moves: context.moves };
  const [result, rest] = await keepingPartial(control, (own) => task(form, { ...own, book }));

  // These only save round trips, so the result is written without them if they fail.
  const planSave = async (): Promise<PlannedSave | null> => {
    const problem = await problemToSave(context, stated, book);
    return problem && book.planSave(problem.ranges, problem.options, recordOf(form));
  };
  const shortcuts = Promise.all([planSave().catch(() => null), book.sheetNames().catch(() => undefined)]);
  const [save, takenNames] = await unlessAborted(shortcuts, rest.signal);

  let queued = false;
  let sent = false;
  const written = await writeResultSheets(context, result, rest, {
    form,
    takenNames,
    alongside: {
      queue(request) {
        ignoreOwnSelection(context);
        queued = !!save && isCurrent(context, stated) && save.queue(request);
      },
      sent: () => void (sent = queued),
    },
  });
  if (save && sent) showSaved(context, stated, save.outcome);
  else void remember(context, stated, book);
  return written;
}
