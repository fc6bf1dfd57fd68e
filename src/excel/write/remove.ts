/** Removes sheets that the add-in added. Deleting a sheet clears the user's undo history, so it is a last resort. */
import { ExcelError, hasCode, RELOAD, waitingMessage } from "../errors";
import { query } from "../read/query";
import { runExcel, runWhenIdle, type WaitOptions } from "../run";
import { queueUneditedTest, type WrittenSheet } from "./written-sheets";

/** A sheet that we asked for. Its id is unknown if the reply never came. */
export interface AddedSheet {
  readonly name: string;
  id?: string;
}

const ATTEMPTS = 3;

/** The id of each sheet that was written, by the name that it was given. */
const writtenIds = new Map<string, string | undefined>();

export function noteWritten(sheets: readonly AddedSheet[]): void {
  for (const { name, id } of sheets) writtenIds.set(name, id);
}

/** The written sheets that may hold the user's work, by their present names. */
export interface Doubts {
  /** Edited or renamed. */
  readonly changed: readonly string[];
  /** Too large to be compared with what was written, or live. */
  readonly unchecked: readonly string[];
}

/** `names` are those that `writeSheets` returned. A sheet that is gone raises no doubt. */
export async function doubtsAbout(names: readonly string[], records: readonly WrittenSheet[]): Promise<Doubts> {
  const present = await query(({ workbook }) => {
    const sheets = workbook.worksheets.load("items/id,items/name");
    return () => new Map(sheets.items.map(({ id, name }) => [id, name]));
  });
  const changed: string[] = [];
  const unchecked: string[] = [];
  for (const written of names) {
    const name = present.get(writtenIds.get(written) ?? "");
    if (name === undefined) continue;
    const record = records.find((one) => one.name === written);
    if (name !== written) changed.push(name);
    else if (!record) unchecked.push(name);
    else if (!(await query(({ workbook }) => queueUneditedTest(workbook.worksheets.getItem(name), record))))
      changed.push(name);
  }
  return { changed, unchecked };
}

/** Removes sheets by the names that `writeSheets` returned. A sheet that has taken such a name since is left alone. */
export function removeWritten(names: readonly string[]): Promise<void> {
  return removeSheets(names.map((name) => ({ name, id: writtenIds.get(name) })).filter(({ id }) => id));
}

/**
 * Removes the sheets, or throws an error that names those that may be left. While the user is busy in Excel it returns
 * at once, and the sheets go when the user has finished. `cause` is the failure that makes the removal necessary.
 */
export async function removeSheets(added: readonly AddedSheet[], cause?: unknown): Promise<void> {
  if (added.length === 0) return;
  // An Excel that has just stopped answering is not waited for a second time.
  if (hasCode(cause, "timeout")) {
    removeInBackground(added);
    throw leftBehind(added, cause);
  }
  for (let attempt = 1; ; attempt++) {
    try {
      return await runExcel((context) => remove(context, added));
    } catch (error) {
      if (waitingMessage(error)) return removeInBackground(added);
      if (attempt === ATTEMPTS || hasCode(error, "timeout")) throw leftBehind(added, error);
    }
  }
}

/** Removes the sheets as soon as the user has finished in Excel. After an abort they still go, in the background. */
export async function removeWhenIdle(added: readonly AddedSheet[], options: WaitOptions): Promise<void> {
  try {
    if (added.length > 0) await runWhenIdle((context) => remove(context, added), options);
  } catch (error) {
    await removeSheets(added, error);
    throw error;
  }
}

function removeInBackground(added: readonly AddedSheet[]): void {
  // Nobody is left to tell if this fails as well.
  runWhenIdle((context) => remove(context, added)).catch(() => undefined);
}

function leftBehind(added: readonly AddedSheet[], cause: unknown): ExcelError {
  const names = added.map(({ name }) => `"${name}"`).join(" and ");
  const message = `Excel stopped answering, and ${names} may be left unfinished. Delete what is left, then try again.`;
  return new ExcelError(hasCode(cause, "timeout") ? "timeout" : "failed", `${message} ${RELOAD}`, cause);
}

/** A sheet that is known only by its name was never filled. If that sheet holds anything, it is someone else's. */
async function remove(context: Excel.RequestContext, added: readonly AddedSheet[]): Promise<void> {
  // A batch that failed part-way has left the events off.
  context.runtime.enableEvents = true;
  const sheets = context.workbook.worksheets.load("items/id,items/name");
  await context.sync();
  const byId = sheets.items.filter((sheet) => added.some(({ id }) => id === sheet.id));
  const byName = sheets.items.filter((sheet) => added.some(({ id, name }) => !id && name === sheet.name));
  const used = byName.map((sheet) => sheet.getUsedRangeOrNullObject(true).untrack());
  if (byName.length > 0) await context.sync();
  for (const sheet of [...byId, ...byName.filter((_, index) => used[index].isNullObject)]) sheet.delete();
}
