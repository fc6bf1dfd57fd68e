/**
 * Brings the form up to date with the sheet. One search serves a click, an edit, Find table and Solve alike:
 *
 * 1. If the user's last click was outside the problem in the form, it looks there, and takes up another problem.
 * 2. Otherwise, if the cells may have changed, it looks for the form's own problem again, and renews the guess.
 */
import { unlessAborted } from "../../core/async";
import { type Area, areaName, cellCount, parseArea, grow } from "../../cells/sheet/area";
import type { Snapshot } from "../../excel/read/snapshot";
import { allRanges, type ProblemRanges } from "../../input/ranges";
import { failureOf, TaskError } from "../../tasks/failure";
import type { Found } from "../../tasks/find";
import { addressedRanges, changed, cleared, firstField, isEmpty, type ProblemForm, sameCells, withSaved } from "./form";
import {
  continues,
  isPinned,
  isSameProblem,
  touches,
  withModel,
  withNewGuess,
  withReading,
  withSavedAsGuess,
  withStrayClick,
  withTableForModel,
} from "./guess";
import { kindOf } from "./kinds";
import { problemRanges } from "./kinds/ranges";
import { saidOfFound } from "./lists";
import { loadSaved } from "./saved";
import { switchForm, updateForm, type Occasion, type StoreContext } from "./state";

interface Search {
  readonly context: StoreContext;
  readonly book: Snapshot;
  readonly signal: AbortSignal;
  readonly asked: boolean;
}

/** How far from a problem a click may be and still mean it, and not the one on show. */
const NEAR = 3;
/** Solve searches again for a problem of up to this many cells even without an edit, since formulas raise no event. */
const SMALL_CELLS = 10_000;
const NOT_FOUND = "No table was recognised there.";
const SELECT_RANGES = "Select each range in turn, and click the button beside its field.";
const LOST = { message: "The cells have changed, and these ranges are no longer recognised as a whole problem." };

/** Rejects if the form has been pointed at other cells meanwhile, since the answer is then of no use. */
async function findAt({ context, book, signal, asked }: Search, area: Area, withModels: boolean): Promise<Found> {
  const before = context.state.get().form;
  const anywhere = asked || isEmpty(before);
  const found = await context.engine.run("find", { ...area, asked, withModels, anywhere }, { signal, book });
  const isOvertaken = !sameCells(before, context.state.get().form);
  await loadSaved(context, book);
  signal.throwIfAborted();
  if (isOvertaken && !asked) throw new DOMException("The fields have changed.", "AbortError");
  return found;
}

/** The problem that the user had in the pane or saved before, with all that they said about it. */
function knownForm(
  context: StoreContext,
  isMeant: (ranges: ProblemRanges) => boolean,
  found: Found,
): ProblemForm | undefined {
  const { form, stored } = context.state.get();
  const earlier = context.earlier.find((other) => [addressedRanges(other) ?? []].flat().some(isMeant));
  if (earlier) return changed(earlier, { habits: form.habits, strayClick: undefined, revision: form.revision + 1 });
  const saved = stored.problems.find(({ ranges, options }) => isMeant(ranges) && (found.model || !options.use));
  return saved && withSavedAsGuess(withSaved(form, saved, found.model?.summary.place), found.readings);
}

/** The form for what a search found: the Solver model or the only reading. With several readings it is empty. */
function freshForm(form: ProblemForm, { readings, model }: Found): ProblemForm {
  if (!model) return readings.length === 1 ? withReading(form, readings[0]) : cleared(form);
  const { place, tables } = model.summary;
  return model.prefersTable && tables[0] ? withTableForModel(form, tables[0], place) : withModel(form, place);
}

/** The first range of a problem that a search may move, which is where to look for it again. */
function anchorOf(form: ProblemForm): Area | null {
  return form.kind === "model" || isPinned(form) ? null : parseArea(firstField(form)!, "");
}

/** Renews the guess from the readings of the form's own problem. `edited` says whether its cells may have changed. */
function renewGuess(context: StoreContext, { readings }: Found, edited: boolean): void {
  const { form } = context.state.get();
  const ranges = addressedRanges(form);
  const anchor = anchorOf(form);
  if (!anchor) return;
  const own = readings.filter((reading) =>
    ranges ? isSameProblem(reading.ranges, ranges) : touches(allRanges(reading.ranges), anchor),
  );
  const successors = own.filter(
    (reading) =>
      ranges && continues(ranges, reading.ranges) && reading.sourcesInColumns === form.guess.options.sourcesInColumns,
  );
  const [reading, rival] = own.length > 1 && successors.length > 0 && (form.chosen || !edited) ? successors : own;
  if (reading && !rival) updateForm(context, (now) => withNewGuess(now, reading));
  else if (!reading && edited) updateForm(context, (now) => ({ ...now, doubt: LOST }));
  if (edited || !rival) context.state.patch({ choices: rival ? own : [] });
}

/** Whether a search at `click` found the problem that is on show, or nothing that the click can be taken to mean. */
function staysWithForm(context: StoreContext, click: Area, { readings, model }: Found): boolean {
  const state = context.state.get();
  const { form } = state;
  if (readings.length === 0 && !model) return true;
  if (form.kind === "model") return form.model?.modelSheet === model?.summary.place.modelSheet;
  const ranges = problemRanges(state);
  if (!ranges) return false;
  if (readings.some((reading) => isSameProblem(reading.ranges, ranges))) return true;
  const areas = [...readings.flatMap((reading) => allRanges(reading.ranges)), ...(model?.summary.areas ?? [])];
  return allRanges(ranges)[0].sheet === click.sheet && !touches(areas, grow(click, NEAR, NEAR, NEAR, NEAR));
}

/** Looks at a click. Returns whether that has also settled the form's guess. */
async function searchAtClick(search: Search, click: Area, edited: boolean): Promise<boolean> {
  const { context, asked } = search;
  const { state } = context;
  const found = await findAt(search, click, true);
  const { readings, model, nearMiss } = found;
  const ranges = problemRanges(state.get());
  const isOnShow = (other: ProblemRanges): boolean => ranges !== null && isSameProblem(other, ranges);
  const isFound = (other: ProblemRanges): boolean => readings.some((reading) => isSameProblem(reading.ranges, other));
  const isClicked = (other: ProblemRanges): boolean => !isOnShow(other) && touches([allRanges(other)[0]], click);
  const stays = asked ? readings.length === 0 && !model : staysWithForm(context, click, found);
  // Asking for the problem that is on show means "read it afresh", so what was said about its ranges is passed over.
  const known = knownForm(
    context,
    (other) => isClicked(other) || (!stays && !isOnShow(other) && isFound(other)),
    found,
  );
  const isAgain = !known && readings.some((reading) => isOnShow(reading.ranges));

  if (known || !stays) {
    switchForm(
      context,
      (form) => known ?? (isAgain ? keepingOptions(freshForm(form, found), form) : freshForm(form, found)),
    );
    if (known) renewGuess(context, found, false);
    else if (!model && readings.length > 1) state.patch({ choices: readings });
  } else if (asked) {
    state.patch({ hint: [NOT_FOUND, nearMiss?.message, SELECT_RANGES].filter(Boolean).join(" "), choices: [] });
  } else if (isAgain) renewGuess(context, found, edited);
  else if (isEmpty(state.get().form)) state.patch({ choices: [] });

  const stray = known || (asked && !stays) ? undefined : (nearMiss ?? undefined);
  // The cells that were clicked may yet become a problem, so they are looked at again after the next edit.
  if (stray || (stays && !known)) context.click = { area: click, isNew: false };
  updateForm(context, (form) => withStrayClick(form, stray));
  return Boolean(known) || !stays || isAgain;
}

/** The same problem, found afresh, keeps what the user said about solving it. */
function keepingOptions(fresh: ProblemForm, before: ProblemForm): ProblemForm {
  if (fresh.kind !== before.kind) return fresh;
  const { sourcesInColumns: _, ...options } = before.said.options;
  const fields = options.rate === undefined ? {} : { rate: before.fields.rate };
  const said = fresh.fields.lists1
    ? saidOfFound({ fields, options }, before.fields, fresh.fields)
    : { fields, options: { ...options, mapping: undefined } };
  return changed(fresh, { said, outgrown: before.saved?.id ?? before.outgrown });
}

/** Takes the selection for a click if it has moved. `clicks` is how many moves Excel had told of when it was read. */
function noteSelection(context: StoreContext, selection: Area | null, clicks: number): void {
  const hasMoved = selection && context.selection && areaName(selection) !== areaName(context.selection);
  const isClick = (clicks > context.clicksSeen || hasMoved) && context.state.get().following;
  if (selection && isClick && !context.resultSheets.has(selection.sheet))
    context.click = { area: selection, isNew: true };
  context.selection = selection ?? undefined;
  context.clicksSeen = clicks;
}

/** Forgets the last click if it was on the problem in the form, or was meant for one of its fields. */
function dropOwnClick(context: StoreContext): void {
  const state = context.state.get();
  const click = context.click?.area;
  if (!click) return;
  const { held } = state.form;
  const areas = kindOf(state.form).areas(state);
  // One line of cells is more likely to be meant for a field than to be a table.
  const isLine = (click.rows === 1) !== (click.columns === 1);
  const isForField = held ? held === "editing" || cellCount(click) > 1 : areas !== null && isLine;
  if (!isForField && !(areas && touches(areas, click))) return;
  context.click = undefined;
  updateForm(context, (form) => withStrayClick(form, undefined));
}

/** Renews the form for the cells as they were at the count of `edits`. */
async function renew(search: Search, occasion: Occasion, edits: number): Promise<void> {
  const { context, asked } = search;
  const { state } = context;
  const edited = context.renewedAt < edits;
  const { click } = context;
  const isDue = click && (asked || click.isNew || edited || (occasion === "solving" && isEmpty(state.get().form)));
  if (isDue && (await searchAtClick(search, click.area, edited))) return;
  const anchor = anchorOf(state.get().form);
  if (anchor && (edited || (occasion === "solving" && cellCount(anchor) <= SMALL_CELLS)))
    renewGuess(context, await findAt(search, anchor, false), edited);
  // With no problem in the form, the user may have just completed one.
  else if (edited && context.typed && isEmpty(state.get().form) && !state.get().form.held)
    await searchAtClick(search, context.typed, edited);
}

/** Unless the user asked, the only failure worth a word is a table that is there but cannot be taken. */
function reportFailure(context: StoreContext, error: unknown, asked: boolean): void {
  const { message } = failureOf(error);
  const isRefusal = error instanceof TaskError && error.failure.kind === "input";
  const isClick = context.click?.isNew;
  if (asked || (isRefusal && isClick)) context.state.patch({ hint: message, choices: [] });
  if (!isRefusal) return;
  context.click = undefined;
  updateForm(context, (form) => (isClick ? withStrayClick(form, { message }) : { ...form, doubt: { message } }));
}

/** Never rejects. It ends any search that is under way, and does that one's work too. */
export async function search(
  context: StoreContext,
  book: Snapshot,
  occasion: Occasion,
  cancel?: AbortSignal,
): Promise<void> {
  const { state, clicks } = context;
  const asked = occasion === "asked";
  const controller = new AbortController();
  const { signal } = controller;
  cancel?.addEventListener("abort", () => controller.abort(), { signal });
  context.search?.controller.abort();
  const own = (context.search = { controller, book, occasion });
  let { edits } = state.get();

  async function steps(): Promise<void> {
    const selected = asked ? book.selectedArea() : book.selectedArea().catch(() => null);
    const [selection] = await Promise.all([selected, book.flushEdits()]);
    signal.throwIfAborted();
    ({ edits } = state.get());
    noteSelection(context, selection, clicks);
    if (state.get().form.saved) await loadSaved(context, book);
    signal.throwIfAborted();
    if (asked) context.click = { area: selection!, isNew: true };
    else dropOwnClick(context);
    await renew({ context, book, signal, asked }, occasion, edits);
    context.renewedAt = edits;
  }

  try {
    await unlessAborted(steps(), signal);
  } catch (error) {
    if (!signal.aborted) reportFailure(context, error, asked);
  }
  const isOvertaken = signal.aborted && occasion === "following";
  controller.abort();
  if (context.search !== own) return;
  if (isOvertaken) return void (context.search = null);
  context.clicksSeen = Math.max(context.clicksSeen, clicks);
  // The reading of the problem waits for this count, and then shares the snapshot.
  state.patch({ searched: edits });
  context.search = null;
}
