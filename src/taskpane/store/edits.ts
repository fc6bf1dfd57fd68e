/** Notices edits to the workbook that bear on the problem in the form. */
import { allRanges } from "../../input/ranges";
import { SHEET_COLUMNS, SHEET_ROWS, type Area } from "../../cells/sheet/area";
import { cleared, sameProblem, withMovedRanges } from "./form";
import { kindOf } from "./kinds";
import { problemRanges } from "./kinds/ranges";
import { loadSaved } from "./saved";
import { updateForm, type StoreContext } from "./state";

/** After rows or columns were inserted or deleted, a saved table follows its bindings, and a found one is found again. */
async function followMove(context: StoreContext): Promise<void> {
  const { form } = context.state.get();
  const ranges = problemRanges(context.state.get());
  if (form.saved) await loadSaved(context);
  if (form.saved || form.editedByHand || !ranges) return;
  const [reading, rival] = (await context.engine.run("find", allRanges(ranges)[0])).readings;
  if (!sameProblem(form, context.state.get().form)) return;
  updateForm(context, (now) => (reading && !rival ? withMovedRanges(now, reading) : cleared(now)));
}

async function noteEdit(context: StoreContext, edited: Area): Promise<void> {
  const { state } = context;
  context.searchSnapshot = undefined;
  const areas = kindOf(state.get().form).areas(state.get());
  // Labels, and the cells that the table's formulas depend on, can be anywhere on its sheets.
  const isAtHome = !areas || areas.some(({ sheet }) => sheet === edited.sheet);
  if (!isAtHome && context.resultSheets.has(edited.sheet)) return;
  const moved = edited.rows === SHEET_ROWS && edited.columns === SHEET_COLUMNS;
  if (moved && isAtHome) await followMove(context).catch(() => undefined);
  // Any other edit, and one that may only have put a plan in a model's cells, is judged by the next reading.
  const isChange = isAtHome && state.get().form.kind !== "model";
  const edits = state.get().edits + 1;
  state.patch({ edits, ...(isChange && { lastChange: edits }) });
}

export function keepWatchingEdits(context: StoreContext): void {
  context.workbook.onCellsChange((area) => void noteEdit(context, area));
}
