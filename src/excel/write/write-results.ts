/**
 * Writes a task's sheets and records them in the workbook. If the user has asked for it, a sheet takes the place of
 * our own earlier one about the same problem, provided that nobody has edited that. An update is one request, so
 * Cancel cannot leave a sheet half cleared, and formulas elsewhere that point at the sheet keep their references.
 */
import type { Sheet } from "../../report/sheet/sheet";
import { SHEET_COLUMNS } from "../../cells/sheet/area";
import { drawSteps, findSeparator, needsSeparator, type Step } from "./draw";
import { officeCode, waitingMessage } from "../errors";
import { setUpPrinting } from "./page-setup";
import { paintPictures, pictureName } from "./pictures";
import { query } from "../read/query";
import { rangeOn } from "../ranges";
import { runExcel, whenIdle } from "../run";
import { pointsFor, writeSheets, type WriteOptions } from "./write";
import { extentOf, queueRecords, queueUneditedTest, recordOf, type WrittenSheet } from "./written-sheets";

export interface ResultOptions extends WriteOptions {
  /** Tells which problem the sheets are about. */
  readonly source: string;
  readonly records: readonly WrittenSheet[];
  readonly updateInPlace: boolean;
}

export interface WriteReport {
  /** The name of each sheet, in the order given. */
  readonly names: readonly string[];
  readonly updated: readonly string[];
  /** The earlier sheets that were left as they are, because the user has changed them. */
  readonly edited: readonly string[];
  readonly records: readonly WrittenSheet[];
}

/** An earlier sheet that may be written over, and what drawing on it needs to know. */
interface Reusable {
  readonly record: WrittenSheet;
  readonly points: (characters: number) => number;
  readonly isManual: boolean;
}

/** Excel on the web refuses a request of more than 5 MB. */
const MOST_BYTES = 3_000_000;
/** Marks the point in a request at which the sheets are complete. */
const REDRAWN = "redrawn";

export async function writeResults(sheets: readonly Sheet[], options: ResultOptions): Promise<WriteReport> {
  const nothing = { names: [], updated: [], edited: [], records: options.records };
  // After waiting for a cell edit to end, the earlier sheets are tested again, since the edit may have been to one.
  const first: WriteReport = options.updateInPlace ? await whenIdle(() => update(sheets, options), options) : nothing;
  const rest = sheets.filter((_, index) => !first.names[index]);
  let { records } = first;
  let queued = records;
  const hasUpdated = first.updated.length > 0;
  const alongside = hasUpdated ? undefined : options.alongside;
  const added = await writeSheets(rest, {
    ...options,
    // Once part of the result is in the workbook, it is too late to cancel.
    signal: hasUpdated ? undefined : options.signal,
    keepActiveSheet: Boolean(first.names[0]),
    alongside: {
      queue(context, names) {
        alongside?.queue(context, names);
        const latest = rest.flatMap((sheet, index) => recordOf(sheet, names[index], options.source) ?? []);
        queued = queueRecords(
          context,
          latest,
          records.filter(({ name }) => !names.includes(name)),
        );
      },
      sent() {
        alongside?.sent();
        records = queued;
      },
    },
  });
  const names = sheets.map((sheet, index) => first.names[index] || added[rest.indexOf(sheet)]);
  return { ...first, names, records };
}

function testEarlier(record: WrittenSheet): Promise<Reusable | "edited" | "gone"> {
  return query<Reusable | "edited">(({ workbook }) => {
    const worksheet = workbook.worksheets.getItem(record.name).load("standardWidth");
    const isUnedited = queueUneditedTest(worksheet, record);
    const last = rangeOn(worksheet, { row: 0, column: SHEET_COLUMNS - 1, rows: 1, columns: 1 });
    const standard = last.format.load("columnWidth");
    const application = workbook.application.load("calculationMode");
    return () => {
      if (!isUnedited()) return "edited";
      const points = pointsFor(worksheet.standardWidth, standard.columnWidth);
      return { record, points, isManual: application.calculationMode === "Manual" };
    };
  }).catch((error) => {
    if (waitingMessage(error)) throw error;
    return officeCode(error) === "ItemNotFound" ? "gone" : "edited";
  });
}

/** Updates the sheets that can be. In the report, the name of each of the others is empty. */
async function update(sheets: readonly Sheet[], options: ResultOptions): Promise<WriteReport> {
  const { source, signal, takenNames, alongside } = options;
  const present = options.records.filter(({ name }) => takenNames?.includes(name) ?? true);
  const earlier = sheets.map(({ name }, index) =>
    sheets.findIndex((sheet) => sheet.name === name) === index
      ? present.find((record) => record.kind === name && record.source === source)
      : undefined,
  );
  await paintPictures(sheets);
  const tests = await Promise.all(earlier.map((record) => record && testEarlier(record)));
  const edited = earlier.flatMap((record, index) => (record && tests[index] === "edited" ? record.name : []));
  const names = sheets.map(() => "");
  let { records } = options;
  signal?.throwIfAborted();

  await runExcel(async (context, sync) => {
    const reusable = tests.find((test) => typeof test === "object");
    if (!reusable) return;
    const probed = context.workbook.worksheets.getItem(reusable.record.name);
    const separator = needsSeparator(sheets) ? await findSeparator(probed, sync) : null;
    let bytes = 0;
    const updates = sheets.flatMap((sheet, index) => {
      const test = tests[index];
      if (typeof test !== "object") return [];
      const worksheet = context.workbook.worksheets.getItem(test.record.name);
      const steps = [...drawSteps(sheet, { worksheet, points: test.points, separator })];
      bytes += steps.reduce((sum, step) => sum + step.bytes, 0);
      return bytes > MOST_BYTES ? [] : [{ ...test, sheet, index, worksheet, steps }];
    });
    if (updates.length === 0) return;
    context.runtime.enableEvents = false;
    for (const one of updates) redraw(one.worksheet, one, one.steps);
    context.runtime.enableEvents = true;
    const latest = updates.flatMap(({ sheet, record }) => recordOf(sheet, record.name, source) ?? []);
    const others = records.filter((record) => !updates.some((one) => one.record === record));
    const queued = queueRecords(context, latest, others);
    context.trace(REDRAWN);
    alongside?.queue(
      context,
      updates.map(({ record }) => record.name),
    );
    updates[0].worksheet.activate();
    for (const { worksheet, sheet, record } of updates) resetPrinting(worksheet, sheet, record, separator);
    await sync().then(alongside?.sent, recoverFrom);
    records = queued;
    for (const { index, record } of updates) names[index] = record.name;
  });
  return { names, updated: names.filter(Boolean), edited, records };
}

/** The API can replace a print area or a repeated row, but not clear one. A row below the sheet's end is never repeated. */
function resetPrinting(worksheet: Excel.Worksheet, sheet: Sheet, old: WrittenSheet, separator: string | null): void {
  const { print } = sheet;
  if (!print) return;
  const extent = extentOf(sheet);
  worksheet.horizontalPageBreaks.removePageBreaks();
  const areas = old.printsInParts && print.areas.length === 0 ? [extent] : print.areas;
  const titleRow = print.titleRow ?? (old.repeatsRow ? extent.rows : undefined);
  setUpPrinting(worksheet, { ...print, areas, titleRow }, separator);
}

/** A failure after the sheets were redrawn loses nothing. One before that may have left Excel's events turned off. */
async function recoverFrom(error: unknown): Promise<void> {
  if ((error as OfficeExtension.Error).traceMessages?.includes(REDRAWN)) return;
  await runExcel(async ({ runtime }) => void (runtime.enableEvents = true)).catch(() => undefined);
  throw error;
}

/** Contents and formats are cleared separately, because clearing everything would also remove the user's notes. */
function redraw(worksheet: Excel.Worksheet, { record, isManual }: Reusable, steps: readonly Step[]): void {
  const old = rangeOn(worksheet, { row: 0, column: 0, rows: record.rows, columns: record.columns });
  for (let picture = 0; picture < (record.pictures ?? 0); picture++)
    worksheet.shapes.getItem(pictureName(picture)).delete();
  for (let chart = 0; chart < record.charts; chart++) worksheet.charts.getItemAt(0).delete();
  if (record.filtered) worksheet.autoFilter.remove();
  old.conditionalFormats.clearAll();
  old.unmerge();
  old.clear("Contents");
  old.clear("Formats");
  old.format.autofitRows();
  worksheet.freezePanes.unfreeze();
  for (const step of steps) step.queue();
  if (isManual) worksheet.calculate(true);
}
