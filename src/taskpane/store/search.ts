/** Finds the table at the selection, either because the user asks or because they have clicked somewhere. */
import type { SavedProblem } from "../../excel/saved/problems";
import type { Snapshot } from "../../excel/read/snapshot";
import { allRanges, type ProblemRanges } from "../../input/ranges";
import type { Area } from "../../cells/sheet/area";
import { failureOf, TaskError } from "../../tasks/failure";
import type { Found } from "../../tasks/find";
import {
  cleared,
  EMPTY_FORM,
  isEmpty,
  sameArea,
  sameProblem,
  touches,
  withModel,
  withReading,
  withSaved,
  withStrayClick,
  withTableForModel,
} from "./form";
import { kindOf } from "./kinds";
import { problemRanges } from "./kinds/ranges";
import { loadSaved } from "./saved";
import { updateForm, type StoreContext } from "./state";

/** A click is followed only once the selection has stayed put for this long. */
const SETTLE_MILLISECONDS = 200;
/** Excel reports that a result sheet has come to the front within this time, if it reports it at all. */
const OWN_SELECTION_MILLISECONDS = 1000;
const NOT_FOUND = "No table was recognised there.";
const SELECT_RANGES = "Select each range in turn, and click the button beside its field.";

function showHint({ state }: StoreContext, hint: string): void {
  state.patch({ hint, choices: [] });
}

/** Puts what a search found into the form: the saved problem, the Solver model, the only reading, or else a choice. */
function adopt(context: StoreContext, { readings, model }: Found, saved: SavedProblem | undefined): void {
  const place = model?.summary.place;
  const [table] = model?.prefersTable ? model.summary.tables : [];
  const reading = readings.length === 1 && readings[0];
  if (saved) updateForm(context, (form) => withSaved(form, saved, place));
  else if (table) updateForm(context, (form) => withTableForModel(form, table, place));
  else if (place) updateForm(context, (form) => withModel(form, place));
  else if (reading) updateForm(context, (form) => withReading(form, reading));
  else updateForm(context, cleared);
  context.state.patch({ hint: null, choices: saved || place || reading ? [] : readings });
}

/** Returns whether there is a table at `area`. A search that nobody asked for never undoes the user's own work. */
async function search(context: StoreContext, book: Snapshot, area: Area, asked: boolean): Promise<boolean> {
  context.searchSnapshot = book;
  try {
    return await findAndAdopt(context, book, area, asked);
  } finally {
    if (context.searchSnapshot === book) context.searchSnapshot = undefined;
  }
}

async function findAndAdopt(context: StoreContext, book: Snapshot, area: Area, asked: boolean): Promise<boolean> {
  const { state, engine } = context;
  context.search?.abort();
  const { signal } = (context.search = new AbortController());
  const before = state.get().form;
  const found = await engine.run("find", { ...area, asked }, { signal, book });
  const { readings, model, nearMiss } = found;
  const overtaken = !sameProblem(before, state.get().form);
  const { problems } = await loadSaved(context, book);
  const { form } = state.get();
  const isFound = readings.length > 0 || model !== null;
  if (signal.aborted || (!asked && (form.editedByHand || overtaken))) return isFound;

  const wasFound = (ranges: ProblemRanges | null): boolean =>
    ranges !== null && readings.some((reading) => sameArea(allRanges(reading.ranges)[0], allRanges(ranges)[0]));
  const isOnShow =
    form.kind === "model"
      ? form.model?.modelSheet === model?.summary.place.modelSheet
      : wasFound(problemRanges(state.get()));
  if (!isFound || (!asked && isOnShow)) {
    if (asked) showHint(context, [NOT_FOUND, nearMiss?.message, SELECT_RANGES].filter(Boolean).join(" "));
    if (!isEmpty(form)) updateForm(context, (now) => withStrayClick(now, nearMiss ?? undefined));
    return isFound;
  }
  const saved = problems.find(({ ranges, options }) => wasFound(ranges) && (model || options.use !== "saved"));
  // Asking for the table that is already on show means "read it afresh", so its saved ranges are passed over.
  adopt(context, found, asked && saved?.id === form.saved?.id ? undefined : saved);
  return true;
}

/** Looks for the table at the selection, on request, and says so if there is none. Returns whether there is one. */
export async function findAtSelection(context: StoreContext): Promise<boolean> {
  // The click that made this selection must not start a search of its own, which would end this one.
  clearTimeout(context.settling);
  try {
    const book = context.workbook.takeSnapshot();
    return await search(context, book, await book.selectedArea(), true);
  } catch (error) {
    // A DOMException means that a later search has taken over.
    if (!(error instanceof DOMException)) showHint(context, failureOf(error).message);
  }
  return false;
}

/**
 * Makes the form hold the problem at the selection, for a command that solves it at once. A problem that is already in
 * the form keeps the user's changes. Returns false if the user has to choose or correct something first.
 */
export async function takeProblemAtSelection(context: StoreContext): Promise<boolean> {
  const { state, workbook } = context;
  const selection = await workbook
    .takeSnapshot()
    .selectedArea()
    .catch(() => null);
  const areas = kindOf(state.get().form).areas(state.get());
  const isInForm = selection && areas && touches(areas, selection);
  if (!isInForm && !(await findAtSelection(context))) return false;
  const { form } = state.get();
  return kindOf(form).statement(form) !== null;
}

/** Brings the table that the user has clicked into the form. Returns whether the selection is on a table. */
async function followSelection(context: StoreContext, book: Snapshot): Promise<boolean> {
  const { state } = context;
  try {
    const [area] = await Promise.all([book.selectedArea(), state.get().form.saved && loadSaved(context, book)]);
    updateForm(context, (now) => withStrayClick(now, undefined));
    const { form } = state.get();
    const areas = kindOf(form).areas(state.get());
    // One line of cells is more likely to be meant for a field than to be a table.
    const forField = areas && (area.rows === 1) !== (area.columns === 1);
    if (form.editedByHand || forField || context.resultSheets.has(area.sheet)) return false;
    return (areas && touches(areas, area)) || (await search(context, book, area, false));
  } catch (error) {
    // Nobody asked, so the only failure worth a word is a table that is there but cannot be taken.
    if (error instanceof TaskError && error.failure.kind === "input") showHint(context, error.message);
    return false;
  }
}

/** Fills the form when the pane first opens: from the selection, or else with the problem that was last solved. */
export async function openFirstProblem(context: StoreContext): Promise<void> {
  const book = context.workbook.takeSnapshot();
  const found = await followSelection(context, book);
  const [last] = (await loadSaved(context, book)).problems;
  if (!last || found || !sameProblem(context.state.get().form, EMPTY_FORM)) return;
  updateForm(context, (form) => withSaved(form, last));
}

/** Follows the user's clicks for as long as `state.following` is true. */
export function keepFollowing(context: StoreContext): void {
  const follow = (): void =>
    void (context.state.get().following && followSelection(context, context.workbook.takeSnapshot()));
  context.workbook.onSelectionChange(() => {
    clearTimeout(context.settling);
    const isOwn = Date.now() < (context.ownSelectionUntil ?? 0);
    context.ownSelectionUntil = undefined;
    if (!isOwn && context.state.get().following) context.settling = setTimeout(follow, SETTLE_MILLISECONDS);
  });
}

/** Bringing a result to the front moves the selection. That is no click, and following it would cost two syncs. */
export function ignoreOwnSelection(context: StoreContext): void {
  context.ownSelectionUntil = Date.now() + OWN_SELECTION_MILLISECONDS;
}
