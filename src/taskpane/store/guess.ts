/** How the findings of a search enter the form. Within one problem they change only its guess. */
import { type Area, meets } from "../../cells/sheet/area";
import type { Diagnostic } from "../../cells/diagnostic";
import { allRanges, keyedRanges, type ProblemRanges, type RangeKey } from "../../input/ranges";
import type { FoundReading } from "../../tasks/find";
import type { ModelPlace } from "../../tasks/saved-model/judge";
import type { OtherReading } from "../../tasks/saved-model/summary";
import { changed, cleared, confirmed, fieldsOf, firstField, hasLists, type Layer, type ProblemForm } from "./form";
import { listKeys, saidOfFound } from "./lists";

type Located = Omit<FoundReading, "description">;

export function touches(ranges: readonly Area[], area: Area): boolean {
  return ranges.some((range) => meets(range, area));
}

/** A problem is known by its costs or its first routes. Two tables may share their supplies and still be two. */
export function isSameProblem(a: ProblemRanges, b: ProblemRanges): boolean {
  return touches(allRanges(a), allRanges(b)[0]) || touches(allRanges(b), allRanges(a)[0]);
}

/** Whether each range of `before` has its successor in `after`. */
export function continues(before: ProblemRanges, after: ProblemRanges): boolean {
  const next = keyedRanges(after);
  return Object.entries(keyedRanges(before)).every(([key, area]) =>
    touches([next[key as RangeKey] ?? []].flat(), area!),
  );
}

function guessOf({ ranges, sourcesInColumns, objective }: Located): Layer {
  return { fields: fieldsOf(ranges), options: { sourcesInColumns, ...(objective && { objective }) } };
}

/** Another problem, as a search found it. */
export function withReading(form: ProblemForm, reading: Located): ProblemForm {
  return changed(cleared(form), { guess: guessOf(reading), doubt: reading.doubt });
}

const isSameText = (a: Layer["fields"], b: Layer["fields"]): boolean =>
  Object.keys({ ...a, ...b }).every((key) => a[key as RangeKey] === b[key as RangeKey]);

/** Whether the ranges are the user's as a whole. What a search finds is then only offered. */
export function isPinned({ said, fields }: ProblemForm): boolean {
  return firstField(said) !== undefined && listKeys(fields).every((key) => key in said.fields);
}

/** The same problem as a search now finds it. */
export function withNewGuess(form: ProblemForm, reading: Located): ProblemForm {
  const guess = guessOf(reading);
  const { rate: _, ...picked } = form.said.fields;
  const isAlike = hasLists(guess) === hasLists(form) && "lists1" in guess.fields === "lists1" in form.fields;
  const fits = isAlike || (Object.keys(picked).length === 0 && !form.said.options.mapping);
  if (isPinned(form) || !fits) return form;
  const next = changed(form, { said: saidOfFound(form.said, form.fields, guess.fields), guess, doubt: reading.doubt });
  if (next.fields === form.fields) return next;
  const outgrown = form.saved?.id ?? form.outgrown;
  return { ...next, saved: undefined, outgrown };
}

/** Saved ranges that a search finds just so were most likely its guess, and may follow the cells as a guess does. */
export function withSavedAsGuess(form: ProblemForm, readings: readonly Located[]): ProblemForm {
  const own = form.saved && fieldsOf(form.saved.ranges);
  const reading = own && readings.find(({ ranges }) => isSameText(fieldsOf(ranges), own));
  if (!reading || own.lists1) return form;
  const { sourcesInColumns, ...options } = form.said.options;
  const isTurned = sourcesInColumns !== undefined && sourcesInColumns !== reading.sourcesInColumns;
  const fields = options.rate === undefined ? {} : { rate: form.fields.rate };
  const said = { fields, options: isTurned ? form.said.options : options };
  return changed(form, { said, guess: guessOf(reading), chosen: true });
}

/** The user picks one of several readings of the problem in the form, or of the one that they clicked. */
export function withChoice(form: ProblemForm, reading: Located): ProblemForm {
  const guess = guessOf(reading);
  const said = saidOfFound(form.said, form.fields, guess.fields);
  const next = changed(form, { said, guess, doubt: undefined, chosen: true, revision: form.revision + 1 });
  const own = confirmed(next.fields === form.fields ? next : { ...next, saved: undefined });
  // Choosing the lists answers no question about their columns.
  return guess.fields.lists1 ? { ...own, accepted: form.accepted } : own;
}

export function withModel(form: ProblemForm, model: ModelPlace): ProblemForm {
  return changed(cleared(form), { model, said: { fields: {}, options: { use: "saved" } } });
}

/** The table beside a model, read in the same sense as the model reads it. */
export function withTableForModel(
  form: ProblemForm,
  { reading, objective }: OtherReading,
  model = form.model,
): ProblemForm {
  const table = withReading(form, reading);
  const options = objective === "max" ? { ...table.said.options, objective } : table.said.options;
  return changed(table, { model, said: { ...table.said, options }, chosen: true });
}

export function withStrayClick(form: ProblemForm, strayClick: Diagnostic | undefined): ProblemForm {
  return form.strayClick === strayClick ? form : { ...form, strayClick };
}
