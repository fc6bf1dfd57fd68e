/** A saved model as the pane states it: by its sheet. Every task reads the model and the cells afresh. */
import { Declined } from "../../saved-model/declined";
import { openModel, type SolverModel, touches } from "../../saved-model/model";
import { findProblemsAt, findProblemsIn, type ProblemReading } from "../../input/find/problems";
import type { Area } from "../../cells/sheet/area";
import { NAMES_UNAVAILABLE, sheetsWithModel } from "../../cells/sheet/formulas";
import type { Workbook } from "../../cells/sheet/workbook";
import type { Context } from "../context";
import type { Instance } from "../instance";
import { instanceOf, notShipping } from "./result";
import { attempt, orNothing, type Verdict, weigh, type WeighOptions, withoutReports } from "./weigh";

export interface ModelPlace {
  /** The sheet whose hidden names hold the model. */
  readonly modelSheet: string;
  /** Where the user clicked. A table there is the reading that the model is set against. */
  readonly near: Area;
}

export interface Judgement extends Verdict<ProblemReading> {
  readonly rivals: readonly ProblemReading[];
}

/** How long the user waits for a total that they have not asked for. */
const GLANCE = { seconds: 2 };

export async function readingsNear(book: Workbook, near: Area): Promise<ProblemReading[]> {
  const { sheets } = await book.outline();
  const exists = sheets.some(({ name }) => name === near.sheet);
  return (exists && (await orNothing(() => findProblemsAt(book, near)))) || [];
}

/** Throws a Declined if the model has gone since it was found. */
export async function checkPresent(book: Workbook, { modelSheet }: ModelPlace): Promise<void> {
  const { definedNames, namesUnavailable } = await book.outline();
  if (sheetsWithModel(definedNames).includes(modelSheet)) return;
  if (namesUnavailable) throw new Declined(NAMES_UNAVAILABLE);
  throw new Declined(
    `There is no Solver model on a sheet called ${modelSheet} any more. Click a cell of your model or table again.`,
  );
}

/** Solves a model, and sets it against the table that was clicked, or else against those on its sheet. */
export async function judge(
  book: Workbook,
  place: ModelPlace,
  optionsFor: (model: SolverModel) => WeighOptions = () => GLANCE,
  clicked?: readonly ProblemReading[],
): Promise<Judgement> {
  await checkPresent(book, place);
  const tried = await attempt(book, place.modelSheet);
  let found = clicked ?? (await readingsNear(book, place.near));
  if (found.length === 0) found = (await orNothing(() => findProblemsIn(book, tried.sheet))) ?? [];
  const rivals = await withoutReports(book, found);
  const options = { ...(tried.model && optionsFor(tried.model)), forRival: GLANCE };
  return { ...(await weigh(book, tried, rivals, options)), rivals };
}

/** The first of the models on other sheets that reads cells of this one. */
export async function modelReading(book: Workbook, sheet: string): Promise<string | undefined> {
  const outline = await book.outline();
  const used = outline.sheets.find(({ name }) => name === sheet)?.used;
  for (const other of used ? sheetsWithModel(outline.definedNames) : []) {
    const model: SolverModel | undefined = await orNothing(() => openModel(book, outline, other));
    if (model && touches(model, { ...used!, sheet })) return other;
  }
  return undefined;
}

/** The table or the network that the model is, for the tasks that work on one. */
export async function loadModelInstance({ book }: Context, place: ModelPlace): Promise<Instance> {
  const { model, failure } = await judge(book, place);
  const instance = model && instanceOf(model);
  if (!instance) throw model ? notShipping(model) : failure;
  return instance;
}
