/**
 * Decides between a sheet's saved Solver model and our own reading of its cells. The model says what the author meant,
 * so it wins, unless it cannot be used, has a slip that casts doubt on its total, or is about other cells.
 */
import { ProblemError } from "../../core/errors";
import { numberText } from "../../core/format";
import type { LinearOptions } from "../../core/linear/solve";
import type { Objective } from "../../core/problem";
import { differenceText } from "../../report/saved-model/difference";
import { isSameTotal } from "../../report/saved-model/wording";
import { Declined } from "../../saved-model/declined";
import { openModel, type OpenOptions, type SolverModel, touches } from "../../saved-model/model";
import { alignedWith, isIdentical } from "../../saved-model/recognise/align";
import { wrongSense } from "../../saved-model/slips/slips";
import { type ModelOptions, type ModelPlan, solveModel } from "../../saved-model/solve";
import { type Diagnostic, TableError } from "../../cells/diagnostic";
import { allRanges, isNetwork, type ProblemRanges } from "../../input/ranges";
import { areaName } from "../../cells/sheet/area";
import { cellAt } from "../../cells/sheet/grid";
import { homeOf } from "../../saved-model/saved";
import type { Workbook } from "../../cells/sheet/workbook";
import { type Instance, noticesOf, readInstance } from "../instance";
import { solveInstance } from "../solve/solve-instance";

/** A table or a network that the finder sees in the cells. */
export interface Rival {
  readonly ranges: ProblemRanges;
  readonly sourcesInColumns?: boolean;
  readonly objective?: Objective;
}

/** A model, or why there is none, with its optimum, or why it has none. */
export interface Attempt {
  readonly sheet: string;
  readonly model?: SolverModel;
  readonly plan?: ModelPlan;
  readonly failure?: Declined | ProblemError;
}

export interface Verdict<Reading extends Rival> extends Attempt {
  readonly use: "saved" | "table";
  /** The reading to use or to offer. It is left out where there is none, or where the user must pick one of several. */
  readonly rival?: Reading;
  /** The sense in which the model has the rival's numbers. */
  readonly objective?: Objective;
  /** The rival as it was read, if it comes to the model's total. */
  readonly agreeing?: Instance;
  /** The rival's optimum, where it has one. */
  readonly rivalTotal?: number;
  /** Why the two totals differ, where there are two. */
  readonly difference?: Diagnostic;
  /** How the two readings stand to one another. */
  readonly notes: readonly Diagnostic[];
}

/** `seconds` bounds one search. `deadline`, a time as `Date.now` gives it, bounds all the work. */
function secondsLeft({ seconds, deadline }: WeighOptions): number | undefined {
  return deadline === undefined ? seconds : Math.max(0, deadline - Date.now()) / 1000;
}

export interface WeighOptions extends ModelOptions, OpenOptions {
  readonly objective?: Objective;
  /** A shorter limit on the search for the rival's total. */
  readonly forRival?: { readonly seconds: number };
}

async function caught<T>(work: Promise<T>): Promise<[T?, Attempt["failure"]?]> {
  try {
    return [await work];
  } catch (failure) {
    if (failure instanceof Declined || failure instanceof ProblemError) return [undefined, failure];
    throw failure;
  }
}

/** Reads a model, and leaves the solving to `weigh`. */
export async function attempt(book: Workbook, sheet: string, options?: OpenOptions): Promise<Attempt> {
  const [model, failure] = await caught(openModel(book, await book.outline(), sheet, options));
  return { sheet, model, failure };
}

/** Why the model should give way to a table. It is empty for a sound one. */
export function doubtsOf({ sheet, model, plan, failure }: Attempt): Diagnostic[] {
  const slips = (plan ?? model)?.slips.filter(({ grave }) => grave) ?? [];
  if (failure instanceof Declined) {
    return [{ ...failure.diagnostics[0], message: `The Solver model on ${sheet} cannot be used. ${failure.message}` }];
  }
  // A search that ran out of time says nothing against the model.
  return failure && failure.code !== "too-large" ? [{ message: failure.message }, ...slips] : slips;
}

const costsOf = ({ ranges }: Rival): string => areaName(allRanges(ranges)[0]);

/** Whether the model reads a rival's costs, or has most of them typed in again. */
function isAbout(model: SolverModel, { ranges }: Rival, instance?: Instance): boolean {
  if ((isNetwork(ranges) ? ranges.routes : [ranges.costs]).some((area) => touches(model, area))) return true;
  if (instance?.kind !== "table") return false;
  const own = new Set(model.model.costs);
  const costs = instance.table.problem.costs.flatMap((row) => Array.from(row)).filter((cost) => cost !== null);
  return costs.length <= model.model.costs.length && costs.filter((cost) => own.has(cost)).length > 0.8 * costs.length;
}

/** Gives nothing for cells that cannot be read or solved as a table, which is no fault of the model's. */
export async function orNothing<T>(work: () => Promise<T>): Promise<T | undefined> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof TableError || error instanceof ProblemError) return undefined;
    throw error;
  }
}

/** Solver's Answer, Sensitivity and Limits reports look like tables. In every language they start as this does. */
const REPORT_TITLE = /^Microsoft Excel \d+\.\d+ /;

export async function withoutReports<Reading extends Rival>(
  book: Workbook,
  readings: readonly Reading[],
): Promise<Reading[]> {
  const corners = readings.map(({ ranges }) => homeOf(allRanges(ranges)[0].sheet));
  const titles = corners.length > 0 ? await book.read(corners) : [];
  return readings.filter((_, at) => !REPORT_TITLE.test(String(cellAt(titles[at], 0, 0))));
}

/** Solves the model, and sets it against `rivals`, which are the readings that the finder has for the same place. */
export async function weigh<Reading extends Rival>(
  book: Workbook,
  opened: Attempt,
  rivals: readonly Reading[],
  options: WeighOptions = {},
): Promise<Verdict<Reading>> {
  const { sheet, model: own } = opened;
  const related = rivals.filter((reading) => own && isAbout(own, reading));
  const rival = rivals.length === 1 ? rivals[0] : related.length === 1 ? related[0] : undefined;
  const sense = own && related.includes(rival!) && wrongSense(own).length === 0 ? own.model.sense : undefined;
  const objective = options.objective ?? sense;
  const reading = { objective: objective ?? rival?.objective ?? "min", sourcesInColumns: rival?.sourcesInColumns };
  const instance = rival && (await orNothing(() => readInstance(book, rival.ranges, reading)));
  const table = instance?.kind === "table" ? instance.table : undefined;
  const model = own && table ? { ...own, shape: alignedWith(own.shape, table) } : own;
  const limits = (): LinearOptions => ({ signal: options.signal, seconds: secondsLeft(options) });
  const [plan, failure] = model ? await caught(solveModel(model, { ...options, ...limits() })) : [];
  const tried = { sheet, model, plan, failure: failure ?? opened.failure };
  const doubts = doubtsOf(tried);
  if (rivals.length === 0) return { ...tried, use: "saved", notes: [] };
  const isSame = plan && table && isIdentical(model!.shape, table);
  const solved =
    instance && !isSame
      ? await orNothing(() => solveInstance(instance, { method: "optimal", ...limits(), ...options.forRival }))
      : undefined;
  const rivalTotal = isSame ? plan.total : solved?.status === "optimal" ? solved.value.total : undefined;
  const verdict = { ...tried, rival, rivalTotal, objective };

  if (rivalTotal !== undefined && plan && isSameTotal(rivalTotal, plan.total) && model?.objective.terms.length) {
    // What the table leaves out, the model leaves out too, unless it reads those cells.
    const notes = noticesOf(instance!).filter(({ kind, area }) => kind === "not-used" && area && !touches(model, area));
    return { ...verdict, use: "saved", agreeing: instance, notes };
  }
  const difference =
    model && rivalTotal !== undefined && plan?.status === "optimal" && !isSameTotal(rivalTotal, plan.total)
      ? { message: differenceText(model, { saved: plan.total, table: rivalTotal }, table) }
      : undefined;
  if (!model || doubts.length > 0) {
    const comes = plan ? ` As it is written, the model comes to ${numberText(plan.total)}.` : "";
    const lead = { message: `The table is used in place of the Solver model on ${sheet}.${comes}` };
    // Use the model if it has a plan and the table cannot be read. Otherwise use the table.
    return plan && rival && !instance
      ? { ...verdict, use: "saved", notes: [] }
      : { ...verdict, use: "table", difference, notes: [lead, ...doubts] };
  }
  if (rival && rivalTotal !== undefined && !isAbout(model, rival, instance)) {
    const comes = plan ? `, and comes to ${numberText(plan.total)}` : "";
    const message = `The Solver model on ${sheet} is about other cells (${areaName(model.variables.blocks[0])})${comes}. The table at ${costsOf(rival)} comes to ${numberText(rivalTotal)}.`;
    return { ...verdict, use: "table", difference: { message }, notes: [{ message }] };
  }
  const notes: Diagnostic[] = difference ? [difference] : [];
  const other = rivals.find((reading) => !related.includes(reading) && reading !== rival);
  if (other)
    notes.push({
      message: `The Solver model does not use the table at ${costsOf(other)}, which may be another problem.`,
      area: allRanges(other.ranges)[0],
    });
  return { ...verdict, use: "saved", difference, notes };
}
