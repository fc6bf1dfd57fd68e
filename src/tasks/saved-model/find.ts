/** The pane's tasks that find and read a saved model. */
import { touches } from "../../saved-model/model";
import { allRanges } from "../../input/ranges";
import type { Area } from "../../cells/sheet/area";
import { sheetsWithModel } from "../../cells/sheet/formulas";
import type { Context } from "../context";
import { judge, type ModelPlace, modelReading, readingsNear } from "./judge";
import { type ModelSummary, summarise } from "./summary";
import { doubtsOf } from "./weigh";

export interface FoundModel {
  readonly summary: ModelSummary;
  /** Whether the summary's one table is the better guide. */
  readonly prefersTable: boolean;
}

/**
 * The model that a selection means: its own sheet's, or one that reads that sheet. A search that was `asked` for also
 * goes to other sheets, as the search for a table does.
 */
export async function findModel({ book }: Context, near: Area, asked: boolean): Promise<FoundModel | null> {
  const sheets = sheetsWithModel((await book.outline()).definedNames);
  const found = await readingsNear(book, near);
  const isHere = ({ sheet }: Area): boolean => sheet === near.sheet;
  const clicked = found.filter(({ ranges }) => allRanges(ranges).some(isHere));
  const ofTable = found.length > 0 ? allRanges(found[0].ranges)[0].sheet : sheets[0];
  const modelSheet = sheets.includes(near.sheet)
    ? near.sheet
    : ((await modelReading(book, near.sheet)) ?? (asked && clicked.length === 0 ? ofTable : undefined));
  if (modelSheet === undefined || !sheets.includes(modelSheet)) return null;

  const judgement = await judge(book, { modelSheet, near }, undefined, found);
  const isMeant = judgement.model && touches(judgement.model, near) && doubtsOf(judgement).length === 0;
  return {
    summary: summarise({ modelSheet, near }, judgement),
    prefersTable: judgement.use === "table" && judgement.rival !== undefined && !isMeant,
  };
}

export async function inspectModel({ book }: Context, place: ModelPlace): Promise<ModelSummary> {
  return summarise(place, await judge(book, place));
}
