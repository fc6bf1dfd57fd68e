/** The problem and its options as the pane's controls hold them, and the pure functions that change them. */
import type { SavedProblem } from "../../excel/saved/problems";
import type { SavedOptions } from "../../excel/saved/format";
import { type Area, areaName, meets, parseArea } from "../../cells/sheet/area";
import type { ProblemReading } from "../../input/find/problems";
import type { Diagnostic } from "../../cells/diagnostic";
import { FIELDS, ROUTE_LIMITS, type FieldId } from "../../input/fields";
import {
  allRanges,
  convertRanges,
  isNetwork,
  keyedRanges,
  rangesOfKeys,
  type KeyedRanges,
  type ProblemRanges,
  type RangeKey,
} from "../../input/ranges";
import { typedRate } from "../../cells/values/typed-rate";
import type { ModelPlace } from "../../tasks/saved-model/judge";
import type { OtherReading } from "../../tasks/saved-model/summary";
import type { KindId } from "./kinds/kind";

export interface ProblemForm {
  readonly kind: KindId;
  /** The text in each field: an address, a name, or nothing. A network has further fields for its routes and places. */
  readonly fields: Readonly<Record<FieldId, string>> & KeyedRanges<string>;
  /** The saved Solver model at these cells. It is the problem itself, or else the alternative to the fields. */
  readonly model?: ModelPlace;
  readonly options: SavedOptions;
  /** The user is filling the fields in, so a click on another table must not replace them. */
  readonly editedByHand: boolean;
  /** A search chose the ranges, and the user has not yet accepted a reading that may leave something out. */
  readonly unconfirmed?: boolean;
  /** The user has since clicked numbers that are no problem that we know, and may think that Solve means those. */
  readonly strayClick?: Diagnostic;
  /** The workbook's record of this table, whose ranges follow renamed sheets and inserted rows. */
  readonly saved?: SavedProblem;
  /** This goes up whenever the user states another problem, which makes the results on show obsolete. */
  readonly revision: number;
}

export const EMPTY_FORM: ProblemForm = {
  kind: "table",
  fields: Object.fromEntries(FIELDS.map(({ id }) => [id, ""])) as ProblemForm["fields"],
  options: { objective: "min", optimumSheet: true, live: false },
  editedByHand: false,
  revision: 0,
};

type Statement = Pick<ProblemForm, "kind" | "fields" | "model">;
type Located = Pick<ProblemReading, "ranges" | "sourcesInColumns" | "objective">;

function statementOf(ranges: ProblemRanges, { rate }: Pick<SavedOptions, "rate"> = {}): Statement {
  const keyed = keyedRanges(convertRanges(ranges, areaName));
  return {
    kind: isNetwork(ranges) ? "network" : "table",
    fields: { ...EMPTY_FORM.fields, rate: String(rate ?? ""), ...keyed },
  };
}

/** A problem for which the user chose the Solver model stands for that model. */
function statementOfSaved({ ranges, options }: SavedProblem): Statement {
  const [near] = allRanges(ranges);
  const model = { modelSheet: near.sheet, near };
  return options.use === "saved"
    ? { kind: "model", fields: { ...EMPTY_FORM.fields }, model }
    : statementOf(ranges, options);
}

export function isEmpty({ kind, fields }: ProblemForm): boolean {
  return kind === "table" && !Object.values(fields).some(Boolean);
}

/** Whether nothing has pointed the form at other cells between these two states of it. Its options may differ. */
export function sameProblem(a: ProblemForm, b: ProblemForm): boolean {
  return a.kind === b.kind && a.fields === b.fields;
}

export function sameArea(a: Area, b: Area): boolean {
  return areaName(a) === areaName(b);
}

export function touches(ranges: readonly Area[], area: Area): boolean {
  return ranges.some((range) => meets(range, area));
}

/** The fields that are filled in, or null until every required one is. */
export function statedFields({ fields, options }: ProblemForm): ProblemRanges<string> | null {
  const trimmed = Object.fromEntries(Object.entries(fields).map(([key, text]) => [key, text?.trim()]));
  return rangesOfKeys({ ...trimmed, ...(options.rate !== undefined && { rate: "" }) });
}

/** Where the fields point, as far as that shows without asking Excel: null unless all are full addresses. */
export function addressedRanges(form: ProblemForm): ProblemRanges | null {
  const fields = statedFields(form);
  const areas = fields && convertRanges(fields, (text) => parseArea(text, ""));
  return areas && !allRanges(areas).includes(null) ? (areas as ProblemRanges) : null;
}

/** What was said about reading one table does not hold for another, but the method and the sheet options do. */
function carriedOver({ kind, options: { method, optimumSheet, live } }: ProblemForm): SavedOptions {
  return { method: kind === "table" ? method : undefined, optimumSheet, live, objective: "min" };
}

/** The rate's field takes a number as well as a cell. */
function rateIn(text: string): number | undefined {
  try {
    return typedRate(text);
  } catch {
    return undefined;
  }
}

export function withField(form: ProblemForm, id: RangeKey, text: string): ProblemForm {
  const options = id === "rate" ? { ...form.options, rate: rateIn(text) } : form.options;
  return {
    kind: form.kind,
    fields: { ...form.fields, [id]: text },
    // What was said about how to read the table may not hold once one of its own ranges changes.
    options: FIELDS.some((field) => field.id === id && field.required)
      ? { ...options, sourcesInColumns: undefined, blankCosts: id === "costs" ? undefined : options.blankCosts }
      : options,
    editedByHand: true,
    revision: form.revision + 1,
  };
}

/** Adds the sheet's name to an address that was typed without one, unless the field has changed meanwhile. */
export function withQualifiedField(form: ProblemForm, id: RangeKey, typed: string, qualified: string): ProblemForm {
  return form.fields[id] === typed ? { ...form, fields: { ...form.fields, [id]: qualified } } : form;
}

/** Stops a click on another table from replacing the fields. */
export function heldByHand(form: ProblemForm): ProblemForm {
  return form.editedByHand ? form : { ...form, editedByHand: true };
}

export function withOptions(form: ProblemForm, options: Partial<SavedOptions>): ProblemForm {
  return { ...form, options: { ...form.options, ...options }, revision: form.revision + 1 };
}

/** The same cells, with the sources taken for destinations and the destinations for sources. */
export function withSidesSwapped(form: ProblemForm, sourcesInColumns: boolean): ProblemForm {
  const { fields, options } = withOptions(form, { sourcesInColumns });
  return {
    kind: "table",
    fields: { ...fields, supply: fields.demand, demand: fields.supply },
    options,
    editedByHand: true,
    revision: form.revision + 1,
  };
}

export function cleared(form: ProblemForm): ProblemForm {
  const objective = form.fields.costs || form.kind !== "table" ? "min" : form.options.objective;
  return { ...EMPTY_FORM, options: { ...carriedOver(form), objective }, revision: form.revision + 1 };
}

/** A network's empty fields, for the user to fill in. */
export function blankNetwork(form: ProblemForm): ProblemForm {
  const blank = cleared(form);
  const fields = { ...blank.fields, routes1: "", places1: "" };
  return { ...blank, kind: "network", fields, options: { ...blank.options, method: undefined }, editedByHand: true };
}

export function withReading(form: ProblemForm, { ranges, sourcesInColumns, objective }: Located): ProblemForm {
  const blank = cleared(form);
  const method = isNetwork(ranges) || ROUTE_LIMITS.some(({ id }) => ranges[id]) ? undefined : blank.options.method;
  const options = { ...blank.options, method, sourcesInColumns, objective: objective ?? blank.options.objective };
  return { ...blank, ...statementOf(ranges), options, unconfirmed: true };
}

/** The same problem where a search now finds it, with what the user has said about it. */
export function withMovedRanges(form: ProblemForm, { ranges, sourcesInColumns }: Located): ProblemForm {
  const options = { ...form.options, sourcesInColumns };
  const { model, revision } = form;
  return { ...EMPTY_FORM, ...statementOf(ranges, options), model, options, unconfirmed: true, revision: revision + 1 };
}

export function withModel(form: ProblemForm, model: ModelPlace): ProblemForm {
  const blank = cleared(form);
  const options = { ...blank.options, method: undefined, use: "saved" as const };
  return { ...blank, kind: "model", fields: { ...blank.fields }, model, options };
}

/** The table beside a model, read in the same sense as the model reads it. */
export function withTableForModel(
  form: ProblemForm,
  { reading, objective }: OtherReading,
  model = form.model,
): ProblemForm {
  return { ...withReading(form, objective === "max" ? { ...reading, objective } : reading), model };
}

export function withStrayClick(form: ProblemForm, strayClick: Diagnostic | undefined): ProblemForm {
  return form.strayClick === strayClick ? form : { ...form, strayClick };
}

export function confirmed(form: ProblemForm): ProblemForm {
  return { ...form, unconfirmed: false, strayClick: undefined };
}

export function withSaved(form: ProblemForm, saved: SavedProblem, model?: ModelPlace): ProblemForm {
  return {
    model,
    ...statementOfSaved(saved),
    options: saved.options,
    editedByHand: false,
    saved,
    revision: form.revision + 1,
  };
}

/** The same table where it is now. Fields that hold names stay as they are for as long as nothing has moved. */
export function relocated(form: ProblemForm, problems: readonly SavedProblem[]): ProblemForm {
  const saved = problems.find(({ id }) => id === form.saved?.id);
  if (!saved || !form.saved) return form;
  const [before, now] = [form.saved, saved].map(statementOfSaved);
  return JSON.stringify(before) === JSON.stringify(now) ? form : { ...form, ...now, saved };
}

/** The method that the pane shows and runs. Unless the user has chosen one, only a plain table gets LD-VAM. */
export function shownMethod({ kind, fields, options }: ProblemForm): string {
  const isPlain = kind === "table" && !options.demandIsCeiling && !ROUTE_LIMITS.some(({ id }) => fields[id].trim());
  return options.method ?? (isPlain ? "ldvam" : "optimal");
}
