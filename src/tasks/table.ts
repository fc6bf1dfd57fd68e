/** Reading the problem that the pane states. */
import type { SiteRules } from "../core/sites/problem";
import type { Table } from "../input/labelled";
import { convertRanges, type ProblemRanges } from "../input/ranges";
import { resolveRange } from "../cells/sheet/resolve";
import type { Outline } from "../cells/sheet/workbook";
import type { Context } from "./context";
import { TaskError } from "./failure";
import { type Instance, type InstanceOptions, noticesOf, readInstance, tableOf } from "./instance";
import type { ModelPlace } from "./saved-model/judge";

/** A problem as the pane states it. Every task reads the cells afresh. */
export interface TableRequest {
  /** Addresses or names, as typed, or else where a saved Solver model is. */
  readonly fields: ProblemRanges<string> | ModelPlace;
  /** Where an address without a sheet points. */
  readonly sheet: string;
  readonly options: InstanceOptions & { readonly siteRules?: SiteRules };
  /** Set while the ranges are only what a search found. A notice that asks then stops the task. */
  readonly unconfirmed?: boolean;
}

const UNCONFIRMED = "This may not be the whole problem, so it was not solved.";

export function resolvedRanges(outline: Outline, { fields, sheet }: TableRequest): ProblemRanges {
  if ("modelSheet" in fields) throw new Error("A saved Solver model has no ranges to resolve.");
  return convertRanges(fields, (text) => resolveRange(outline, text, sheet));
}

/** Resolves the pane's fields, and reads the problem that they point at. */
export async function loadInstance(context: Context, request: TableRequest): Promise<Instance> {
  const { book, report } = context;
  report({ stage: "Reading the table" });
  if ("modelSheet" in request.fields) {
    const { loadModelInstance } = await import(/* webpackChunkName: "model-tasks" */ "./saved-model/judge");
    return loadModelInstance(context, request.fields);
  }
  const outline = await book.outline();
  const ranges = resolvedRanges(outline, request);
  const instance = await readInstance({ ...book, outline: async () => outline }, ranges, request.options);
  const diagnostics = request.unconfirmed ? noticesOf(instance).filter(({ asks }) => asks) : [];
  if (diagnostics.length > 0)
    throw new TaskError({ kind: "input", message: UNCONFIRMED, diagnostics, count: 0, asks: true });
  return instance;
}

/** As `loadInstance`, for a first look. It asks nothing of the user, and leaves no trace in Excel. */
export function previewInstance(context: Context, request: TableRequest): Promise<Instance> {
  return loadInstance(context, { ...request, unconfirmed: false, options: { ...request.options, preview: true } });
}

/** As `loadInstance`, for the tasks that work on a transportation table. */
export async function loadTable(context: Context, request: TableRequest): Promise<Table> {
  return tableOf(await loadInstance(context, request));
}
