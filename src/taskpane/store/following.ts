/** Listens to the user's clicks and edits, and starts a search once they pause. */
import { areaAfter, type SheetEdit } from "../../cells/sheet/edit";
import type { LeftOut } from "../../tasks/problem-summary";
import { cleared, EMPTY_FORM, firstField, hasPicks, isEmpty, type ProblemForm, sameCells, withSaved } from "./form";
import { kindOf } from "./kinds";
import { formAfter } from "./moves";
import { loadSaved } from "./saved";
import { search } from "./search";
import { type PaneState, type StoreContext, updateForm } from "./state";

/** A search starts only once the selection has stayed put for this long. */
const SETTLE_MILLISECONDS = 200;
/** Excel reports that a result sheet has come to the front within this time, if it reports it at all. */
const OWN_SELECTION_MILLISECONDS = 1000;

/** The user has accepted only what the pane showed them, so whatever an edit leaves out beyond that is asked about. */
function acceptedSoFar({ form: { accepted }, inspection: { summary, pending } }: PaneState): LeftOut {
  const shown = pending ? undefined : summary?.leftOut;
  const least = (key: keyof LeftOut): number =>
    shown ? Math.min(accepted[key], shown[key]) : accepted[key] < Infinity ? accepted[key] : 0;
  return { questions: least("questions"), cells: least("cells") };
}

function formAfterAll(state: PaneState, edits: readonly SheetEdit[]): ProblemForm {
  const form = edits.reduce(formAfter, state.form);
  const isGone = form.kind === "ranges" && !isEmpty(state.form) && !firstField(form);
  return isGone && !hasPicks(form) && !form.options.mapping
    ? cleared(state.form)
    : { ...form, accepted: acceptedSoFar(state) };
}

function noteEdits(context: StoreContext, all: readonly SheetEdit[]): void {
  const { state, resultSheets } = context;
  const areas = kindOf(state.get().form).areas(state.get()) ?? [];
  const edits = all.filter(({ sheet }) => !resultSheets.has(sheet) || areas.some((area) => area.sheet === sheet));
  for (const edit of all) {
    const isGone = edit.kind === "deleted" || edit.kind === "renamed";
    if (isGone && resultSheets.delete(edit.sheet) && edit.kind === "renamed") resultSheets.add(edit.to);
  }
  if (edits.length === 0) return;
  for (const edit of edits) {
    const isTyped = edit.kind === "typed";
    context.typed = isTyped ? edit.area : ((context.typed && areaAfter(context.typed, edit)) ?? undefined);
    if (!isTyped) context.moves++;
    const area = context.click && areaAfter(context.click.area, edit);
    context.click = area ? { ...context.click!, area } : undefined;
  }
  context.earlier = context.earlier.map((form) => edits.reduce(formAfter, form));
  state.patch({ edits: state.get().edits + 1, form: formAfterAll(state.get(), edits) });
}

/** Follows edits for as long as the page lives, and clicks while `state.following` is true. */
export function keepFollowing(context: StoreContext): void {
  const { state, workbook } = context;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function isDue(): boolean {
    const { visible, edits, searched } = state.get();
    return visible && (searched < edits || context.clicksSeen < context.clicks);
  }

  function searchSoon(): void {
    clearTimeout(timer);
    timer = setTimeout(() => {
      timer = undefined;
      // A search that the user asked for is never cut short.
      if (context.search && context.search.occasion !== "following")
        context.search.controller.signal.addEventListener("abort", searchSoon);
      else if (isDue()) void search(context, workbook.takeSnapshot(), "following");
    }, SETTLE_MILLISECONDS);
  }

  workbook.onEdits((edits) => {
    noteEdits(context, edits);
    searchSoon();
  });
  workbook.onSelectionChange(() => {
    const isOwn = Date.now() < (context.ownSelectionUntil ?? 0);
    context.ownSelectionUntil = undefined;
    if (!state.get().following) context.selection = undefined;
    if (isOwn || !state.get().following) return;
    context.clicks++;
    // The answer to an earlier click must not arrive after this one.
    if (context.search?.occasion === "following") context.search.controller.abort();
    searchSoon();
  });
  let wasVisible = true;
  state.subscribe(() => {
    const { visible } = state.get();
    if (visible && !wasVisible) searchSoon();
    wasVisible = visible;
  });
}

/** Fills the form when the pane first opens: from the selection, or else with the problem that was last solved. */
export async function openFirstProblem(context: StoreContext): Promise<void> {
  const book = context.workbook.takeSnapshot();
  context.clicks++;
  await search(context, book, "following");
  const [last] = (await loadSaved(context, book)).problems;
  const { form, choices } = context.state.get();
  if (last && !context.search && choices.length === 0 && sameCells(form, EMPTY_FORM))
    updateForm(context, (now) => withSaved(now, last));
}

/** Bringing a result to the front moves the selection. That is no click, and following it would cost two syncs. */
export function ignoreOwnSelection(context: StoreContext): void {
  context.ownSelectionUntil = Date.now() + OWN_SELECTION_MILLISECONDS;
}
