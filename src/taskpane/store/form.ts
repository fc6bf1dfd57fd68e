/**
 * The problem as the pane holds it, in two layers: what the user said, and what a search guessed. The controls show the
 * first laid over the second. The functions here record what the user says. A search has those of guess.ts, which
 * leave that layer alone.
 */
import { type Area, areaName, meets, parseArea } from "../../cells/sheet/area";
import type { Diagnostic } from "../../cells/diagnostic";
import { typedRate } from "../../cells/values/typed-rate";
import type { SavedOptions } from "../../excel/saved/format";
import type { SavedProblem } from "../../excel/saved/problems";
import { FIELDS, ROUTE_LIMITS, type FieldId } from "../../input/fields";
import type { ProblemReading } from "../../input/find/problems";
import type { ListSpecs } from "../../input/mapping/spec";
import {
  allRanges,
  convertRanges,
  isListKey,
  keyedRanges,
  rangesOfKeys,
  renumbered,
  type KeyedRanges,
  type ProblemRanges,
  type RangeKey,
} from "../../input/ranges";
import type { LeftOut } from "../../tasks/problem-summary";
import type { ModelPlace } from "../../tasks/saved-model/judge";
import { listKeys, withoutLists } from "./lists";

export interface Layer {
  /** The text of a field: an address, a name, or nothing. A network has fields for its lists. */
  readonly fields: KeyedRanges<string>;
  readonly options: Partial<SavedOptions>;
}

/** What is stored of a form. The rest follows from it. */
interface Layers {
  readonly said: Layer;
  readonly guess: Layer;
  /** The user's choices that go with them from one problem to the next. */
  readonly habits: Pick<SavedOptions, "method" | "optimumSheet" | "live">;
  /** The saved Solver model at these cells. It is the problem itself, or else the alternative to the fields. */
  readonly model?: ModelPlace;
  /**
   * The user is filling the fields in, so a click on another table must not replace them. With "selecting" they have
   * only opened the further fields, and a click on a single cell is still followed.
   */
  readonly held?: "editing" | "selecting";
  /** The user chose the guess from among several readings, and is not asked again. */
  readonly chosen?: boolean;
  /** How much the user knows that the ranges leave out. Infinity is whatever they leave out until the next edit. */
  readonly accepted: LeftOut;
  /** Why the ranges may be the wrong ones, until the user accepts them. */
  readonly doubt?: Diagnostic;
  /** The user has since clicked numbers that are no problem that we know, and may think that Solve means those. */
  readonly strayClick?: Diagnostic;
  /** The workbook's record of these very ranges, whose bindings follow the cells. */
  readonly saved?: SavedProblem;
  /** The id of the record that this problem had before its ranges changed, which the next save replaces. */
  readonly outgrown?: string;
  /** This goes up whenever the user states another problem, which makes the results on show obsolete. */
  readonly revision: number;
}

export interface ProblemForm extends Layers {
  readonly kind: "ranges" | "model";
  readonly fields: Readonly<Record<FieldId, string>> & KeyedRanges<string>;
  readonly options: SavedOptions;
}

export const NOTHING: Layer = { fields: {}, options: {} };
export const NONE_LEFT_OUT: LeftOut = { questions: 0, cells: 0 };
const WHATEVER_IS_LEFT_OUT: LeftOut = { questions: Infinity, cells: Infinity };
const BLANK_FIELDS = Object.fromEntries(FIELDS.map(({ id }) => [id, ""])) as ProblemForm["fields"];
const REQUIRED: readonly RangeKey[] = FIELDS.flatMap(({ id, required }) => (required ? id : []));

export const EMPTY_FORM: ProblemForm = {
  said: NOTHING,
  guess: NOTHING,
  habits: { optimumSheet: true, live: false },
  accepted: NONE_LEFT_OUT,
  revision: 0,
  kind: "ranges",
  fields: BLANK_FIELDS,
  options: { objective: "min", optimumSheet: true, live: false },
};

const firstList = ({ routes1, lists1 }: Layer["fields"]): string | undefined => routes1 ?? lists1;

/** Whether the fields are a network's lists, and not a table's ranges. */
export const hasLists = ({ fields }: Pick<Layer, "fields">): boolean => firstList(fields) !== undefined;

/** The field by which a problem is known: its first list, or its costs. */
export const firstField = ({ fields }: Pick<Layer, "fields">): string | undefined => firstList(fields) ?? fields.costs;

const hasRouteLimits = ({ fields }: Pick<Layer, "fields">): boolean =>
  ROUTE_LIMITS.some(({ id }) => fields[id]?.trim());

/** A guess says nothing about a table whose three ranges the user has given elsewhere. */
function isSuperseded({ said, guess }: Layers): boolean {
  if (!REQUIRED.every((key) => said.fields[key])) return false;
  const [own, guessed] = [said, guess].map(({ fields }) => parseArea(fields.costs ?? "", ""));
  return !own || !guessed || !meets(own, guessed);
}

/** Changes some of the layers, and works the rest of the form out again. Equal fields stay the same object. */
export function changed(form: ProblemForm, change: Partial<Layers>): ProblemForm {
  const layers = { ...form, ...change };
  const { said, habits } = layers;
  const guess = isSuperseded(layers) ? NOTHING : layers.guess;
  const merged = { ...BLANK_FIELDS, ...guess.fields, ...said.fields };
  const fields = JSON.stringify(merged) === JSON.stringify(form.fields) ? form.fields : merged;
  const stated = { ...guess.options, ...said.options };
  const kind = stated.use === "saved" ? "model" : "ranges";
  const isPlain = kind === "ranges" && !hasLists({ fields }) && !hasRouteLimits({ fields });
  const method = stated.method ?? (isPlain ? habits.method : undefined);
  return { ...layers, kind, fields, options: { objective: "min", ...habits, ...stated, method } };
}

export const fieldsOf = (ranges: ProblemRanges): KeyedRanges<string> => keyedRanges(convertRanges(ranges, areaName));

/** Whether the user has given any range themselves. */
export const hasPicks = ({ said }: ProblemForm): boolean => Object.keys(said.fields).length > 0;

export function isEmpty(form: ProblemForm): boolean {
  return form.kind === "ranges" && !hasLists(form) && !Object.values(form.fields).some(Boolean);
}

/** Whether nothing has pointed the form at other cells between these two states of it. Its options may differ. */
export function sameCells(a: ProblemForm, b: ProblemForm): boolean {
  return a.kind === b.kind && a.fields === b.fields && (a.kind === "ranges" || a.model === b.model);
}

/** The fields that are filled in, or null until every required one is. */
export function statedFields({ fields, options }: ProblemForm): ProblemRanges<string> | null {
  const trimmed = Object.fromEntries(Object.entries(fields).map(([key, text]) => [key, text?.trim()]));
  // A blank among the lists would shift the later ones away from what was said of them.
  const lists = listKeys(fields).map((key) => Boolean(trimmed[key]));
  if (lists.includes(false) && lists.indexOf(false) < lists.lastIndexOf(true)) return null;
  return rangesOfKeys({ ...trimmed, ...(options.rate !== undefined && { rate: "" }) });
}

/** Where the fields point, as far as that shows without asking Excel: null unless all are full addresses. */
export function addressedRanges(form: ProblemForm): ProblemRanges | null {
  const fields = statedFields(form);
  const areas = fields && convertRanges(fields, (text) => parseArea(text, ""));
  return areas && !allRanges(areas).includes(null) ? (areas as ProblemRanges) : null;
}

/** The method that the pane shows and runs. Unless the user has chosen one, only a plain table gets LD-VAM. */
export function shownMethod(form: ProblemForm, isTable = form.kind === "ranges" && !hasLists(form)): string {
  const { method, demandIsCeiling } = form.options;
  return method ?? (isTable && !demandIsCeiling && !hasRouteLimits(form) ? (form.habits.method ?? "ldvam") : "optimal");
}

/** The rate's field takes a number as well as a cell. */
function rateIn(text: string): number | undefined {
  try {
    return typedRate(text);
  } catch {
    return undefined;
  }
}

/** Records ranges that the user has given. They have seen the fields, so nothing about them is in doubt any more. */
function withPicks(form: ProblemForm, fields: Layer["fields"], options: Layer["options"] = {}): ProblemForm {
  // Where a list is says nothing of what its columns mean.
  const isList = Object.keys(fields).some(isListKey);
  return changed(form, {
    said: { fields: { ...form.said.fields, ...fields }, options: { ...form.said.options, ...options } },
    held: "editing",
    accepted: { ...WHATEVER_IS_LEFT_OUT, ...(isList && { questions: form.accepted.questions }) },
    doubt: undefined,
    strayClick: undefined,
    model: undefined,
    saved: undefined,
    revision: form.revision + 1,
  });
}

export function withField(form: ProblemForm, id: RangeKey, text: string): ProblemForm {
  // What was said about how to read the table may not hold once one of its own ranges changes.
  const options = {
    ...(id === "rate" && { rate: rateIn(text) }),
    ...(id === "costs" && { blankCosts: undefined }),
    ...(REQUIRED.includes(id) && { sourcesInColumns: undefined }),
  };
  return withPicks(form, { [id]: text }, options);
}

/** Adds the sheet's name to an address that was typed without one, unless the field has changed meanwhile. */
export function withQualifiedField(form: ProblemForm, id: RangeKey, typed: string, qualified: string): ProblemForm {
  const { said } = form;
  return said.fields[id] === typed
    ? changed(form, { said: { ...said, fields: { ...said.fields, [id]: qualified } } })
    : form;
}

/** Makes the ranges on show the user's own, so that no search changes them. */
export function pinned(form: ProblemForm): ProblemForm {
  const options = { ...form.guess.options, ...form.said.options };
  return changed(form, { said: { fields: { ...form.guess.fields, ...form.said.fields }, options } });
}

/** Says whether the user has opened the further fields, and so is about to select ranges for them. */
export function withSelecting(form: ProblemForm, selecting: boolean): ProblemForm {
  return form.held === "editing" ? form : { ...form, held: selecting ? "selecting" : undefined };
}

export function withOptions(form: ProblemForm, options: Layer["options"]): ProblemForm {
  const { method, optimumSheet, live } = { ...form.habits, ...options };
  const isTable = form.kind === "ranges" && !hasLists(form);
  return changed(form, {
    said: { ...form.said, options: { ...form.said.options, ...options } },
    habits: { method: isTable ? method : form.habits.method, optimumSheet, live },
    revision: form.revision + 1,
  });
}

/** The same cells, with the sources taken for destinations and the destinations for sources. */
export function withSidesSwapped(form: ProblemForm, sourcesInColumns: boolean): ProblemForm {
  return withPicks(form, { supply: form.fields.demand, demand: form.fields.supply }, { sourcesInColumns });
}

/** A form for another problem. Options that were chosen while there was none are meant for this one. */
export function cleared(form: ProblemForm): ProblemForm {
  const said = isEmpty(form) ? { fields: {}, options: form.said.options } : NOTHING;
  return changed(EMPTY_FORM, { said, habits: form.habits, revision: form.revision + 1 });
}

/** The same problem is to be given in other fields, so the objective and a chosen method stay. */
function blank(form: ProblemForm, fields: Layer["fields"]): ProblemForm {
  return withPicks(cleared(form), fields, { objective: form.options.objective, method: form.said.options.method });
}

export const blankTable = (form: ProblemForm): ProblemForm => blank(form, { costs: "", supply: "", demand: "" });
export const blankNetwork = (form: ProblemForm): ProblemForm => blank(form, { routes1: "", places1: "" });

/** Adds a blank field for a list of any kind. Ranges of routes and places become such lists too. */
export function withNewList(form: ProblemForm): ProblemForm {
  const count = listKeys(form.fields).length;
  if (count > 0) return form.fields[`lists${count}`] === "" ? form : withPicks(form, { [`lists${count + 1}`]: "" });
  const ranges = hasLists(form) ? statedFields(form) : null;
  const lists = [...(ranges ? allRanges({ ...ranges, rate: undefined }) : []), ""];
  return blank(form, keyedRanges({ routes: [], places: [], lists }));
}

/** Takes away a list that the user gave. One that a search found can only be left out, or it would be found again. */
export function withoutList(form: ProblemForm, key: RangeKey): ProblemForm {
  const order = listKeys(form.fields).filter((other) => other !== key);
  if (order.length === 0) return cleared(form);
  const [said, guess] = [form.said, form.guess].map(({ fields, options }) => ({
    fields: { ...withoutLists(fields), ...renumbered(fields, order) },
    options: { ...options, ...(options.mapping && { mapping: renumbered(options.mapping, order) }) },
  }));
  const outgrown = form.saved?.id ?? form.outgrown;
  return changed(form, { said, guess, doubt: undefined, saved: undefined, outgrown, revision: form.revision + 1 });
}

/** Changes what the user has said of the lists' columns. */
export const withMapping = (form: ProblemForm, change: (mapping: ListSpecs) => ListSpecs): ProblemForm =>
  withOptions(form, { mapping: change(form.options.mapping ?? {}) });

/** The user accepts the ranges, whatever they leave out. Those that were in doubt are theirs from now on. */
export function confirmed(form: ProblemForm): ProblemForm {
  const own = form.doubt ? pinned(form) : form;
  return { ...own, accepted: WHATEVER_IS_LEFT_OUT, doubt: undefined, strayClick: undefined };
}

/** The user takes in what the problem has grown by. A field that the larger reading lacks stays as they gave it. */
export function withGrowth(form: ProblemForm, { ranges, sourcesInColumns }: ProblemReading): ProblemForm {
  const guess = { fields: fieldsOf(ranges), options: { ...form.guess.options, sourcesInColumns } };
  const isKept = (key: string): boolean =>
    isListKey(key) || (!(key in guess.fields) && (key === "rate" || hasLists(guess) === hasLists(form)));
  const kept = Object.entries(form.said.fields).filter(([key, text]) => text && isKept(key));
  // Lists grow one by one and keep their numbers, so one that the user gave stays theirs.
  const fields = Object.fromEntries(kept.map(([key, text]) => [key, guess.fields[key as RangeKey] ?? text]));
  const { sourcesInColumns: _, ...options } = form.said.options;
  return changed(form, {
    said: { fields, options },
    guess,
    held: undefined,
    chosen: true,
    accepted: { ...form.accepted, cells: 0 },
    doubt: undefined,
    saved: undefined,
    outgrown: form.saved?.id ?? form.outgrown,
    revision: form.revision + 1,
  });
}

/** The Solver model that a saved problem stands for, if the user chose that and not the table beside it. */
export function modelOfSaved({ ranges, options }: SavedProblem): ModelPlace | undefined {
  const near: Area = allRanges(ranges)[0];
  return options.use === "saved" ? { modelSheet: near.sheet, near } : undefined;
}

/**
 * The workbook records which lists the user gave. It does not for other ranges, which count as the user's until a search
 * finds the same. A mapping may no longer fit its lists, so no question about those has been answered yet.
 */
export function withSaved(form: ProblemForm, saved: SavedProblem, model?: ModelPlace): ProblemForm {
  const { givenLists = [], ...options } = saved.options;
  const isFound = (key: string): boolean => isListKey(key) && !givenLists.includes(key);
  const fields = Object.entries(fieldsOf(saved.ranges));
  const given = Object.fromEntries(fields.filter(([key]) => !isFound(key)));
  const rate = options.rate === undefined ? {} : { rate: String(options.rate) };
  return changed(cleared(form), {
    said: { fields: options.use === "saved" ? {} : { ...given, ...rate }, options },
    guess: { fields: Object.fromEntries(fields.filter(([key]) => isFound(key))), options: {} },
    model: modelOfSaved(saved) ?? model,
    accepted: { questions: options.mapping ? 0 : Infinity, cells: 0 },
    saved,
  });
}
