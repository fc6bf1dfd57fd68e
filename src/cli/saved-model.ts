/** The command on a workbook that holds a saved Solver model. It is loaded only for such a workbook. */
import { modelText, presentText, shapeText } from "../report/saved-model/wording";
import { type SolverModel, touches } from "../saved-model/model";
import type { ModelPlan } from "../saved-model/solve";
import { findProblemsIn, type ProblemReading } from "../input/find/problems";
import type { Diagnostic } from "../cells/diagnostic";
import { allRanges } from "../input/ranges";
import { sheetsWithModel } from "../cells/sheet/formulas";
import type { Workbook } from "../cells/sheet/workbook";
import type { Instance } from "../tasks/instance";
import { asShipments, notShipping, savedModelResult, Shipping } from "../tasks/saved-model/result";
import { attempt, doubtsOf, orNothing, type Verdict, weigh, withoutReports } from "../tasks/saved-model/weigh";
import type { Answer, AnswerOptions } from "./answer-types";
import { CommandError } from "./errors";
import { notify, statedSheet } from "./input";
import { reportLines } from "./report-lines";
import { shellWord, type Terminal } from "./terminal";

export interface Job {
  readonly book: Workbook;
  readonly options: AnswerOptions & { readonly method?: string; readonly seconds?: number };
  readonly terminal: Terminal;
  answerFor(instance: Instance): Promise<Answer>;
  /** What the command does without a model. Left to itself, it finds the table. */
  fromCells(picked?: ProblemReading): Promise<Answer>;
}

const USE_SAVED = "--use saved solves the Solver model as it is written.";
const USE_TABLE = "--use table solves the table alone.";

function whichSheet(sheets: readonly string[]): CommandError {
  return new CommandError(
    `${sheets.length} sheets hold a saved Solver model. Run this again with one of these, or with --use table:`,
    sheets.map((sheet) => `  --sheet ${shellWord(sheet)}`),
  );
}

/** Undefined where the sheet that was asked for has no model, or the only table is on a sheet without one. */
async function verdictOf(
  { book, options }: Job,
  { optimumOf }: Shipping<Answer>,
): Promise<Verdict<ProblemReading> | undefined> {
  const outline = await book.outline();
  const sheets = sheetsWithModel(outline.definedNames);
  const stated = options.sheet === undefined ? undefined : statedSheet(outline, options.sheet);
  const goal = options.max ? "max" : options.min ? "min" : undefined;
  const limits = {
    deadline: options.seconds === undefined ? undefined : Date.now() + 1000 * options.seconds,
    signal: options.signal,
    optimumOf,
  };
  if (options.use === "saved") {
    const [sheet, another] = sheets.filter((name) => stated === undefined || name === stated);
    if (!sheet) throw new CommandError(`${stated ?? "The file"} holds no saved Solver model. Leave out --use saved.`);
    if (another) throw whichSheet(sheets);
    return weigh(book, await attempt(book, sheet, { goal, ...limits }), [], limits);
  }

  const rivals = await withoutReports(book, (await orNothing(() => findProblemsIn(book, stated))) ?? []);
  const home = stated ?? (rivals.length === 1 && sheets.length > 1 ? allRanges(rivals[0].ranges)[0].sheet : undefined);
  if (home === undefined && sheets.length > 1) throw whichSheet(sheets);
  const isElsewhere = home !== undefined && !sheets.includes(home);
  if (isElsewhere && (rivals.length > 0 || sheets.length > 1)) return undefined;
  const tried = await attempt(book, isElsewhere ? sheets[0] : (home ?? sheets[0]), {
    goal: rivals.length > 0 ? undefined : goal,
    ...limits,
  });
  const { used } = outline.sheets.find(({ name }) => name === home) ?? {};
  if (isElsewhere && !(tried.model && used && touches(tried.model, { ...used, sheet: home }))) return undefined;
  if (goal && tried.model && tried.model.saved.goal !== goal) {
    const message = `--${goal} differs from the Solver model on ${tried.sheet}, so the table is used.`;
    return { ...tried, use: "table", notes: [{ message }] };
  }
  return weigh(book, tried, rivals, { ...(goal && { objective: goal }), ...limits });
}

async function modelAnswer(
  job: Job,
  shipping: Shipping<Answer>,
  model: SolverModel,
  optimum: ModelPlan,
  verdict: Verdict<ProblemReading>,
): Promise<Answer> {
  const inner = await shipping.answer(model);
  const own = inner?.result.value as object | undefined;
  const plan = await shipping.plan(model, optimum);
  const result = savedModelResult(model, plan, verdict.notes);
  const { savedModel } = result.value;
  const { agreeing, rival, notes } = verdict;
  const shipments = agreeing?.kind === "table" && asShipments(model, plan, agreeing.table);
  const hint: Diagnostic[] = rival && !agreeing && notes.length > 0 ? [{ message: USE_TABLE }] : [];
  return {
    result: {
      status: inner?.result.status ?? result.status,
      value: own
        ? { ...own, savedModel }
        : { ...result.value, ...(shipments && { ...shipments, method: "optimal", repaired: false }) },
      diagnostics: [...result.diagnostics, ...hint, ...(inner?.result.diagnostics ?? [])],
      sheets: () => [...(job.options.compares ? [] : result.sheets()), ...(inner?.result.sheets() ?? [])],
    },
    lines: () => [
      `Solver model on ${model.saved.sheet}: ${modelText(model)}.`,
      shapeText(model),
      "",
      ...(inner ? [...inner.lines(), presentText(model, plan)] : reportLines(result.report())),
    ],
  };
}

export async function answerWithModel(job: Job): Promise<Answer> {
  const { options, terminal } = job;
  const shipping = new Shipping(job.answerFor, options.compares ? undefined : options.method);
  const verdict = await verdictOf(job, shipping);
  if (!verdict) return job.fromCells();
  const { model, plan, failure, rival, objective } = verdict;
  const fromTable = (notes: readonly Diagnostic[]): Promise<Answer> => {
    notify(terminal, notes);
    return job.fromCells(rival && { ...rival, objective: objective === "max" ? objective : rival.objective });
  };
  if (verdict.use === "table")
    return fromTable([...verdict.notes, ...(model && !failure ? [{ message: USE_SAVED }] : [])]);
  if (!model || !plan) {
    const [why, ...slips] = doubtsOf(verdict);
    notify(terminal, slips);
    throw model || !why ? failure : new CommandError(why.message, ["Mend it, or give the table's ranges."]);
  }
  const needsMethods = job.options.compares || (options.method ?? "optimal") !== "optimal";
  if (!needsMethods || model.shape.kind !== "linear") return modelAnswer(job, shipping, model, plan, verdict);
  if (!rival) throw notShipping(model);
  const message = `Starting methods do not apply to the Solver model on ${verdict.sheet}, so the table alone is used, without the model's other constraints.`;
  return fromTable([{ message }, ...verdict.notes]);
}
