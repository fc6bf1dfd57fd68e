import type { SavedProblems } from "../../excel/saved/problems";
import type { Snapshot } from "../../excel/read/snapshot";
import { relocated } from "./moves";
import { updateForm, type StoreContext } from "./state";

/** Reads the problems that the workbook remembers. If the form's own problem has moved, the form moves with it. */
export async function loadSaved(context: StoreContext, snapshot?: Snapshot): Promise<SavedProblems> {
  const stored = await (snapshot ?? context.workbook).loadProblems();
  context.state.patch({ stored });
  context.earlier = context.earlier.map((form) => relocated(form, stored.problems));
  updateForm(context, (form) => relocated(form, stored.problems));
  return stored;
}
