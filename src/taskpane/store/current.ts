/** The problem that a task is to work on: the one that the user means, on the cells as they are now. */
import type { Diagnostic } from "../../cells/diagnostic";
import type { Snapshot } from "../../excel/read/snapshot";
import { TaskError } from "../../tasks/failure";
import { problemBasis } from "./basis";
import type { ProblemForm } from "./form";
import type { Control } from "./job";
import { kindOf } from "./kinds";
import { search } from "./search";
import type { StoreContext } from "./state";

const STRAY_CLICK = "The cells that you clicked were not recognised, so the pane still holds the earlier problem.";
const CHOOSE = "The cells can be read in more than one way. Choose one first.";
/** A search is repeated this often at most while edits keep arriving, as they may from a co-author. */
const MOST_SEARCHES = 3;

function refusal(message: string, diagnostics: readonly Diagnostic[], asks?: true): TaskError {
  return new TaskError({ kind: "input", message, diagnostics, count: 0, asks });
}

/** Takes in every click and edit up to now. Returns the snapshot that agrees with the form. */
async function catchUp(context: StoreContext, signal?: AbortSignal): Promise<Snapshot> {
  const { state } = context;
  for (let count = 1; ; count++) {
    const book = context.workbook.takeSnapshot();
    await search(context, book, "solving", signal);
    signal?.throwIfAborted();
    if (count === MOST_SEARCHES || (!context.search && state.get().searched === state.get().edits)) return book;
  }
}

/** Rejects if the user must first complete the form, or answer a question. */
export async function currentProblem(
  context: StoreContext,
  control?: Control,
): Promise<{ form: ProblemForm; book: Snapshot }> {
  const book = await catchUp(context, control?.signal);
  control?.restsOn(problemBasis(context));
  const { form, choices } = context.state.get();
  const kind = kindOf(form);
  const remedy = kind.incomplete(form);
  const cause = form.strayClick ?? form.doubt;
  if (choices.length > 0) throw refusal(CHOOSE, []);
  if (kind.statement(form) === null) throw refusal(remedy, cause ? [cause, { message: remedy }] : []);
  if (form.strayClick) throw refusal(STRAY_CLICK, [form.strayClick], true);
  return { form, book };
}
