/** Writes results to the workbook, and keeps what the pane needs in order to offer to update them in place. */
import type { WriteOptions } from "../../excel/write/write";
import type { Sheet } from "../../report/sheet/sheet";
import { areaName } from "../../cells/sheet/area";
import type { ProblemForm } from "./form";
import type { Control } from "./job";
import { kindOf } from "./kinds";
import { NOTHING_READ, type PaneState, type StoreContext } from "./state";
import type { SheetHistory } from "./state";

export interface WithSheets {
  readonly sheets: readonly Sheet[];
  /** Set for a result that is not about the problem in the form, such as a study. It never replaces an earlier sheet. */
  readonly isStandalone?: boolean;
}

/** This applies to each member of a union, which `Omit` alone would merge. */
type WithoutSheets<Result> = Result extends unknown ? Omit<Result, "sheets"> : never;

/** A task's result once its sheets are in the workbook. */
export type Written<Result> = WithoutSheets<Result> & { readonly sheetNames: readonly string[] };

/** Only the results that may still be on show need their reports. */
const KEPT_REPORTS = 20;

/** Tells one problem from another by the first cell of its first range, which stays put as places are added. */
function sourceOf(state: PaneState, form: ProblemForm): string {
  const isRead = state.form.revision === form.revision && !state.inspection.pending;
  const [area] = kindOf(form).areas({ ...state, form, ...(!isRead && { inspection: NOTHING_READ }) }) ?? [];
  return area ? areaName({ ...area, rows: 1, columns: 1 }) : "";
}

/** Whether a sheet has been written for the problem in the form, so that a repeat could update it. */
export function hasEarlierSheet(state: PaneState): boolean {
  const source = sourceOf(state, state.form);
  return source !== "" && state.history.records.some((record) => record.source === source);
}

export function changeHistory({ state }: StoreContext, change: Partial<SheetHistory>): void {
  state.patch({ history: { ...state.get().history, ...change } });
}

export async function loadHistory(context: StoreContext): Promise<void> {
  const records = await context.workbook.loadWrittenSheets();
  if (context.state.get().history.reports.length === 0) changeHistory(context, { records });
}

/** `form` is the problem that the result is about. */
export async function writeResultSheets<Result extends WithSheets>(
  context: StoreContext,
  { sheets, ...result }: Result,
  { signal, onProgress }: Control,
  { form = context.state.get().form, ...options }: WriteOptions & { form?: ProblemForm } = {},
): Promise<Written<Result>> {
  const state = context.state.get();
  const showProgress = (fraction: number): void => onProgress({ stage: "Writing the results", fraction });
  showProgress(0);
  const report = await context.workbook.writeResults(sheets, {
    ...options,
    signal,
    onProgress: showProgress,
    onWait: (stage) => onProgress({ stage }),
    source: result.isStandalone ? "" : sourceOf(state, form),
    records: state.history.records,
    updateInPlace: !result.isStandalone && state.history.updateInPlace && hasEarlierSheet({ ...state, form }),
  });
  const reports = [report, ...context.state.get().history.reports].slice(0, KEPT_REPORTS);
  changeHistory(context, { records: report.records, reports });
  for (const name of report.names) context.resultSheets.add(name);
  return { ...(result as WithoutSheets<Result>), sheetNames: report.names };
}
