/**
 * Writes result sheets: all of them, or none. A small result takes three syncs, which add the sheets, fill them and
 * bring the first to the front. Once they are filled, nothing removes them again.
 */
import { createQueue, pause, withGracePeriod } from "../../core/async";
import { freeSheetName, type Sheet } from "../../report/sheet/sheet";
import { drawSteps, findSeparator, needsSeparator, type Step, type Target } from "./draw";
import { ExcelError, explain, hasCode, officeCode, PROTECTED, waitingMessage } from "../errors";
import { hasExcelApi } from "../host";
import { setUpPrinting } from "./page-setup";
import { paintPictures } from "./pictures";
import { listSheets, query } from "../read/query";
import { rangeOn } from "../ranges";
import { type AddedSheet, noteWritten, removeSheets, removeWhenIdle } from "./remove";
import { RETRY_MILLISECONDS, runExcel, type WaitOptions, whenIdle } from "../run";

export interface WriteOptions extends WaitOptions {
  onProgress?(fraction: number): void;
  /** The workbook's sheet names, if they were read a moment ago. They save a sync, and may be out of date. */
  readonly takenNames?: readonly string[];
  /** Further calls for the last sync, which share the sheets' undo step. `sent` is called only if they succeed. */
  readonly alongside?: { queue(context: Excel.RequestContext, names: readonly string[]): void; sent(): void };
  /** Leaves the active sheet in front, instead of the first new one. */
  readonly keepActiveSheet?: boolean;
}

/** This is far below Excel's 5 MB, so that building one request never holds up the pane. */
const BYTES_PER_SYNC = 500_000;
/** The margins of a column, in digits. */
const COLUMN_PADDING = 5 / 7;
/** How long a Cancel waits for the unfinished sheets to go. After that they are removed in the background. */
const CANCEL_MILLISECONDS = 1000;
const MOST_NAME_CLASHES = 5;
const LONGEST_RETRY_MILLISECONDS = 8000;

/** One try at writing the sheets. */
interface Attempt extends WriteOptions {
  readonly names: readonly string[];
  readonly added: AddedSheet[];
  /** True once every cell and format is in place. */
  complete: boolean;
  /** True once the try has failed, though its last request may still be answered. */
  abandoned: boolean;
}

type Sync = () => Promise<void>;

const inTurn = createQueue();

/**
 * Adds the sheets after the last one, activates the first, and returns the names that they got. It waits while a cell
 * is being edited or another workbook is in front. After a failure none of the sheets stays, nor after an abort, which
 * rejects with the signal's reason.
 */
export async function writeSheets(sheets: readonly Sheet[], options: WriteOptions = {}): Promise<string[]> {
  const { signal } = options;
  signal?.throwIfAborted();
  if (sheets.length === 0) return [];
  return inTurn(() => withGracePeriod(writeWithRetries(sheets, options), signal, CANCEL_MILLISECONDS));
}

async function writeWithRetries(sheets: readonly Sheet[], options: WriteOptions): Promise<string[]> {
  const { signal } = options;
  await paintPictures(sheets);
  signal?.throwIfAborted();
  const taken = [...(options.takenNames ?? (await whenIdle(listSheets, options)).map(({ name }) => name))];
  let undoGroup = hasExcelApi("1.20");
  let [clashes, delay] = [0, RETRY_MILLISECONDS];
  for (;;) {
    const names = freeNames(sheets, taken);
    const attempt: Attempt = { ...options, names, added: [], complete: false, abandoned: false };
    try {
      await runExcel((context, sync) => writeAll(context, sync, sheets, attempt), { signal, undoGroup });
      return names;
    } catch (error) {
      if (attempt.complete) return names;
      attempt.abandoned = true;
      if (hasCode(error, "inactive")) {
        // Nothing tells how much of the batch was done, so the sheets are written afresh when the user is back.
        options.onWait?.(waitingMessage(error)!);
        await removeWhenIdle(attempt.added, options);
        await pause(delay, signal);
        delay = Math.min(2 * delay, LONGEST_RETRY_MILLISECONDS);
        continue;
      }
      const [isClash, clashingName] = [officeCode(error) === "ItemAlreadyExists", names[attempt.added.length]];
      await removeSheets(attempt.added, error);
      if (isClash && ++clashes <= MOST_NAME_CLASHES)
        taken.push(clashingName, ...(await listSheets()).map(({ name }) => name));
      // Undo groups fail for reasons of their own (OfficeDev/office-js, issues 6255, 6491 and 6711).
      else if (undoGroup && hasCode(error, "failed")) undoGroup = false;
      else throw hasCode(error, "protected") && (await isProtected()) ? new ExcelError("protected", PROTECTED) : error;
    }
  }
}

function freeNames(sheets: readonly Sheet[], taken: readonly string[]): string[] {
  const names: string[] = [];
  for (const { name } of sheets) names.push(freeSheetName(name, [...taken, ...names]));
  return names;
}

function isProtected(): Promise<boolean> {
  return query(({ workbook }) => {
    const protection = workbook.protection.load("protected");
    return () => protection.protected;
  });
}

async function writeAll(
  context: Excel.RequestContext,
  sync: Sync,
  sheets: readonly Sheet[],
  attempt: Attempt,
): Promise<void> {
  try {
    const { targets, isManual } = await whileEditing(() => addSheets(context, sync, attempt), attempt);
    const separator = needsSeparator(sheets)
      ? await whileEditing(() => findSeparator(targets[0].worksheet, sync), attempt)
      : null;
    const steps = sheets.flatMap((sheet, index) => [...drawSteps(sheet, { ...targets[index], separator })]);
    // With manual calculation, a total would keep the value that it had before the cells under it were written.
    if (isManual) steps.push(...targets.map(({ worksheet }) => ({ bytes: 0, queue: () => worksheet.calculate(true) })));
    let done = 0;
    for (const request of requestsOf(steps)) {
      await whileEditing(() => send(context, sync, request, isManual), attempt);
      attempt.signal?.throwIfAborted();
      if (!attempt.abandoned) attempt.onProgress?.((done += request.length) / steps.length);
    }
    if (attempt.abandoned) return;
    attempt.complete = true;
    noteWritten(attempt.added);
    attempt.alongside?.queue(context, attempt.names);
    if (!attempt.keepActiveSheet) targets[0].worksheet.activate();
    // This comes last of all, so that an Excel which cannot set up a page still keeps and shows the sheets.
    sheets.forEach(({ print }, index) => print && setUpPrinting(targets[index].worksheet, print, separator));
    await sync();
    attempt.alongside?.sent();
  } finally {
    // A request that was answered late may have added sheets after we removed the others.
    if (attempt.abandoned) await removeSheets(attempt.added.filter(({ id }) => id));
  }
}

/** During a cell edit Excel refuses a request as a whole, so the same request can be sent again. */
function whileEditing<T>(request: () => Promise<T>, options: WaitOptions): Promise<T> {
  const explained = (): Promise<T> => request().catch((error) => Promise.reject(explain(error)));
  return whenIdle(explained, options, (error) => hasCode(error, "editing"));
}

async function addSheets(
  context: Excel.RequestContext,
  sync: Sync,
  { names, added }: Attempt,
): Promise<{ targets: Omit<Target, "separator">[]; isManual: boolean }> {
  const application = context.workbook.application.load("calculationMode");
  const worksheets = names.map((name) => {
    const worksheet = context.workbook.worksheets.add(name).load("id,standardWidth");
    context.trace(name);
    worksheet.showGridlines = false;
    return worksheet;
  });
  // Widths are set in points, and how many a digit takes depends on the platform and the workbook's font.
  const standard = rangeOn(worksheets[0], { row: 0, column: 0, rows: 1, columns: 1 }).format.load("columnWidth");
  added.push(...names.map((name) => ({ name })));
  try {
    await sync();
  } catch (error) {
    // A sheet that already had the name is not ours to remove. The traces tell how many were added before it.
    if (["ItemAlreadyExists", "InvalidOperationInCellEditMode"].includes(officeCode(error) ?? "")) {
      added.length = (error as OfficeExtension.Error).traceMessages?.length ?? 0;
    }
    throw error;
  }
  worksheets.forEach(({ id }, index) => (added[index].id = id));
  const points = pointsFor(worksheets[0].standardWidth, standard.columnWidth);
  return {
    targets: worksheets.map((worksheet) => ({ worksheet, points })),
    isManual: application.calculationMode === "Manual",
  };
}

/** Converts widths from digits to points, given the width of a standard column in both. */
export function pointsFor(standardDigits: number, standardPoints: number): Target["points"] {
  const digit = standardPoints / (standardDigits + COLUMN_PADDING);
  return (characters) => (characters + COLUMN_PADDING) * digit;
}

function* requestsOf(steps: readonly Step[]): Generator<Step[]> {
  for (let next = 0; next < steps.length;) {
    const first = next;
    for (let bytes = 0; next < steps.length && bytes < BYTES_PER_SYNC; next++) bytes += steps[next].bytes;
    yield steps.slice(first, next);
  }
}

function send(context: Excel.RequestContext, sync: Sync, steps: readonly Step[], isManual: boolean): Promise<void> {
  // Each write would otherwise come back to us as an event, thousands of them for a large plan.
  context.runtime.enableEvents = false;
  if (!isManual) context.workbook.application.suspendApiCalculationUntilNextSync();
  for (const step of steps) step.queue();
  context.runtime.enableEvents = true;
  return sync();
}
