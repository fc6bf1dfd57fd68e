/** Keeps a form on its cells when rows and columns come and go, or their sheet is renamed. */
import { type Area, areaName, parseArea } from "../../cells/sheet/area";
import { areaAfter, mayDisplace, type SheetEdit } from "../../cells/sheet/edit";
import type { SavedProblem } from "../../excel/saved/problems";
import { allRanges, convertRanges, type ProblemRanges, type RangeKey } from "../../input/ranges";
import { changed, fieldsOf, type Layer, modelOfSaved, type ProblemForm } from "./form";

/** Changes the fields that hold full addresses. A name follows its cells by itself. A layer that stays is the same object. */
function withAddresses(layer: Layer, change: (area: Area, key: RangeKey) => string | undefined): Layer {
  const fields = Object.entries(layer.fields).map(([key, text]) => {
    const area = parseArea(text ?? "", "");
    return [key, (area && change(area, key as RangeKey)) ?? text];
  });
  const isSame = fields.every(([key, text]) => layer.fields[key as RangeKey] === text);
  return isSame ? layer : { ...layer, fields: Object.fromEntries(fields) };
}

function savedAfter(saved: SavedProblem | undefined, edit: SheetEdit): SavedProblem | undefined {
  const ranges = saved && convertRanges(saved.ranges, (area) => areaAfter(area, edit));
  return ranges && !allRanges(ranges).includes(null) ? { ...saved, ranges: ranges as ProblemRanges } : undefined;
}

/** A field whose cells are gone is emptied, and the user is asked before anything is solved without it. */
export function formAfter(form: ProblemForm, edit: SheetEdit): ProblemForm {
  // Fields on a sheet that was deleted stay, and reading them names that sheet.
  if (edit.kind === "typed" || edit.kind === "deleted") return form;
  let { doubt } = form;
  function move(area: Area): string | undefined {
    const now = areaAfter(area, edit);
    if (!now) doubt = { message: `The cells of ${areaName(area)} have been deleted. Check the ranges.` };
    else if (!form.saved && mayDisplace(edit, area))
      doubt = { area, message: `Cells have been shifted, so ${areaName(area)} may hold others now. Check the ranges.` };
    // An address that has not moved stays as it was typed.
    return !now ? "" : areaName(now) === areaName(area) ? undefined : areaName(now);
  }
  const said = withAddresses(form.said, move);
  const guess = withAddresses(form.guess, (area, key) => (key in said.fields ? undefined : move(area)));
  const isRenamed = edit.kind === "renamed" && form.model?.modelSheet === edit.sheet;
  const model = isRenamed ? { modelSheet: edit.to, near: { ...form.model!.near, sheet: edit.to } } : form.model;
  return changed(form, { said, guess, model, doubt, saved: savedAfter(form.saved, edit) });
}

/** The bindings of a saved problem have the last word, since they also follow cells that were cut or shifted. */
export function relocated(form: ProblemForm, problems: readonly SavedProblem[]): ProblemForm {
  const saved = problems.find(({ id }) => id === form.saved?.id);
  if (!saved || !form.saved) return form;
  const [before, now] = [form.saved, saved].map(({ ranges }) => fieldsOf(ranges));
  if (JSON.stringify(before) === JSON.stringify(now)) return form;
  const [said, guess] = [form.said, form.guess].map((layer) => withAddresses(layer, (_, key) => now[key]));
  return changed(form, { said, guess, model: modelOfSaved(saved) ?? form.model, saved });
}
