/** Reading the problem that the pane states. */
import type { Diagnostic } from "../cells/diagnostic";
import type { SiteRules } from "../core/sites/problem";
import { convertRanges, isNetwork, type ProblemRanges } from "../input/ranges";
import { resolveRange } from "../cells/sheet/resolve";
import type { Outline, Workbook } from "../cells/sheet/workbook";
import type { Context } from "./context";
import { TaskError } from "./failure";
import { type Instance, type InstanceOptions, noticesOf, readInstance } from "./instance";
import { simplest } from "./simplest";
import { growthOf, questionsIn } from "./left-out";
import type { LeftOut } from "./problem-summary";
import type { ModelPlace } from "./saved-model/judge";

/** A problem as the pane states it. Every task reads the cells afresh. */
export interface TableRequest {
  /** Addresses or names, as typed, or else where a saved Solver model is. */
  readonly fields: ProblemRanges<string> | ModelPlace;
  /** Where an address without a sheet points. */
  readonly sheet: string;
  readonly options: InstanceOptions & {
    readonly siteRules?: SiteRules;
    readonly keepStock?: boolean;
    readonly partLoads?: boolean;
  };
  /** Set where the user gave some of the ranges. Only then can they be outgrown, since a guess follows the cells. */
  readonly picked?: boolean;
  /** How much the user knows that the ranges leave out. Anything more stops the task with a question. */
  readonly accepted?: LeftOut;
  /** A doubt about the ranges themselves, which stops the task in the same way once they have been read. */
  readonly doubt?: Diagnostic;
}

const UNCONFIRMED = "This may not be the whole problem, so it was not solved.";

export function resolvedRanges(outline: Outline, { fields, sheet }: TableRequest): ProblemRanges {
  if ("modelSheet" in fields) throw new Error("A saved Solver model has no ranges to resolve.");
  return convertRanges(fields, (text) => resolveRange(outline, text, sheet));
}

async function doubtsOf(
  book: Workbook,
  ranges: ProblemRanges,
  notices: readonly Diagnostic[],
  { picked, accepted, doubt }: TableRequest,
): Promise<readonly Diagnostic[]> {
  if (doubt) return [doubt];
  if (!accepted) return [];
  const growth = picked && accepted.cells < Infinity ? await growthOf(book, ranges, notices) : undefined;
  if (growth && growth.cells > accepted.cells)
    return [{ kind: "outgrown", message: `The data goes on past these ranges. ${growth.reading.description}` }];
  const questions = questionsIn(notices);
  return questions.length > accepted.questions ? questions : [];
}

/** The pane can solve a supply chain, and shows how much of a long list has been fetched. */
export function readingOptions({ report }: Context, { options }: TableRequest): InstanceOptions {
  return { ...options, chains: true, onProgress: (fraction) => report({ stage: "Fetching a long list", fraction }) };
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
  const instance = await readInstance(
    { ...book, outline: async () => outline },
    ranges,
    readingOptions(context, request),
  );
  const diagnostics = await doubtsOf(book, ranges, noticesOf(instance), request);
  if (diagnostics.length > 0)
    throw new TaskError({ kind: "input", message: UNCONFIRMED, diagnostics, count: 0, asks: true });
  return isNetwork(ranges) ? simplest(instance) : instance;
}

/** As `loadInstance`, for a first look. It asks nothing of the user, and leaves no trace in Excel. */
export function previewInstance(context: Context, request: TableRequest): Promise<Instance> {
  return loadInstance(context, {
    ...request,
    accepted: undefined,
    doubt: undefined,
    options: { ...request.options, preview: true },
  });
}
