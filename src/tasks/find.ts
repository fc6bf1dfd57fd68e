/** What stands at a selection: tables, networks, a saved Solver model, or numbers that are none of these. */
import { nearMissAt } from "../input/find/near-miss";
import { findProblemsAt, type ProblemReading } from "../input/find/problems";
import type { Diagnostic } from "../cells/diagnostic";
import { allRanges } from "../input/ranges";
import type { Area } from "../cells/sheet/area";
import type { Context } from "./context";
import type { FoundModel } from "./saved-model/find";

export interface Found {
  readonly readings: readonly ProblemReading[];
  readonly model: FoundModel | null;
  /** The numbers that were clicked, where they are no part of anything that was found. */
  readonly nearMiss: Diagnostic | null;
}

/** A search that was not `asked` for gives only problems with some cells on the selection's sheet. */
export async function find(context: Context, { asked = true, ...near }: Area & { asked?: boolean }): Promise<Found> {
  const { book } = context;
  const all = await findProblemsAt(book, near);
  const readings = all.filter(({ ranges }) => asked || allRanges(ranges).some(({ sheet }) => sheet === near.sheet));
  const model = (await book.outline()).definedNames
    ? await (await import(/* webpackChunkName: "model-tasks" */ "./saved-model/find")).findModel(context, near, asked)
    : null;
  const read = [...readings.flatMap(({ ranges }) => allRanges(ranges)), ...(model?.summary.areas ?? [])];
  return { readings, model, nearMiss: await nearMissAt(book, near, read) };
}
