/** Puts a plan in a saved model's variable cells, and takes it back. Nothing else writes to the user's own cells. */
import { type Area, areaName, cellCount } from "../../cells/sheet/area";
import { type CellPlan, NAMES_UNAVAILABLE, variableCellsOf } from "../../cells/sheet/formulas";
import { cellAt } from "../../cells/sheet/grid";
import { numberText } from "../../core/format";
import { ExcelError, hasCode } from "../errors";
import { hasExcelApi } from "../host";
import { queryOnSheets } from "../read/query";
import { rangeOf, tiles } from "../ranges";
import { runExcel } from "../run";
import { excelWorkbook } from "../read/workbook";

type Entry = string | number | boolean;

/** Some cells, with what to assign to their `formulas`. */
interface Patch {
  readonly area: Area;
  readonly entries: readonly (readonly Entry[])[];
}

/** The model that a plan is for, and its list of variable cells when it was solved. */
type Target = Pick<CellPlan, "sheet" | "variableCells">;

/** What the cells held before a plan went in, and what went in. */
export interface PutPlan extends Target {
  readonly before: readonly Patch[];
  readonly after: readonly Patch[];
}

const TILE_CELLS = 1500;
const SYNC_CELLS = 30_000;
const PROTECTED = "The variable cells are locked. Turn off Review > Protect Sheet, or allow editing, then try again.";

function patchesOf({ blocks }: CellPlan): Patch[] {
  return blocks.flatMap(({ area: block, values }) =>
    [...tiles(block, TILE_CELLS)].map((area) => {
      const [down, across] = [area.row - block.row, area.column - block.column];
      const lines = values.slice(down, down + area.rows);
      return { area, entries: lines.map((line) => line.slice(across, across + area.columns)) };
    }),
  );
}

function* batchesOf(patches: readonly Patch[]): Generator<Patch[]> {
  let [batch, cells] = [[] as Patch[], 0];
  for (const patch of patches) {
    batch.push(patch);
    if ((cells += cellCount(patch.area)) < SYNC_CELLS) continue;
    yield batch;
    [batch, cells] = [[], 0];
  }
  if (batch.length > 0) yield batch;
}

/** A text is its own formula, and needs an apostrophe to go back in as text. An error goes back in as it is. */
function entryOf(formula: Entry, value: Entry): Entry {
  const isText = typeof formula === "string" && formula === value && !/^(#[A-Z/0]+[!?]?)?$/.test(formula);
  return isText ? `'${formula}` : formula;
}

/** What the patches' cells hold now. */
async function readCells(patches: readonly Patch[]): Promise<Patch[]> {
  const read: Patch[] = [];
  for (const batch of batchesOf(patches)) {
    const areas = batch.map(({ area }) => area);
    const ranges = await queryOnSheets(areas, (context) => {
      const loading = areas.map((area) => rangeOf(context, area).load("formulas,values"));
      return () => loading;
    });
    ranges.forEach(({ formulas, values }, at) => {
      const entries = formulas.map((line, down) => line.map((entry, across) => entryOf(entry, values[down][across])));
      read.push({ area: areas[at], entries });
    });
  }
  return read;
}

async function writeCells(patches: readonly Patch[], undoGroup = hasExcelApi("1.20")): Promise<void> {
  const write = async (context: Excel.RequestContext, sync: () => Promise<void>): Promise<void> => {
    for (const batch of batchesOf(patches)) {
      for (const { area, entries } of batch) rangeOf(context, area).formulas = entries as Entry[][];
      await sync();
    }
  };
  try {
    await runExcel(write, { undoGroup });
  } catch (error) {
    // Undo groups fail for reasons of their own (OfficeDev/office-js, issues 6491 and 6711).
    if (undoGroup && hasCode(error, "failed")) return writeCells(patches, false);
    throw hasCode(error, "protected") ? new ExcelError("protected", PROTECTED, error) : error;
  }
}

async function checkUnmoved({ sheet, variableCells }: Target, remedy: string): Promise<void> {
  const { definedNames, namesUnavailable } = await excelWorkbook.outline();
  if (variableCellsOf(definedNames, sheet) === variableCells) return;
  if (namesUnavailable) throw new ExcelError("failed", NAMES_UNAVAILABLE);
  throw new ExcelError("failed", `The variable cells have moved since, so nothing was changed. ${remedy}`);
}

/** The patches of `a` whose cells hold something else than in `b`. */
function differing(a: readonly Patch[], b: readonly Patch[]): Patch[] {
  // Excel keeps 15 digits of a number.
  const text = ({ entries }: Patch): string =>
    JSON.stringify(entries, (_, entry) => (typeof entry === "number" ? Number(entry.toPrecision(12)) : entry));
  return a.filter((patch, at) => text(patch) !== text(b[at]));
}

/**
 * If Excel refuses a part of the plan, what went in before that is taken out again. Where the cells still hold an
 * `earlier` plan of ours, the way back leads past it, to the user's own entries.
 */
export async function putPlan(plan: CellPlan, earlier?: PutPlan): Promise<PutPlan> {
  await checkUnmoved(plan, "Solve again first.");
  const after = patchesOf(plan);
  const before = await readCells(after);
  try {
    await writeCells(after);
  } catch (error) {
    await writeCells(differing(before, await readCells(before)));
    throw error;
  }
  const { sheet, variableCells } = plan;
  const isOverOurs = earlier?.variableCells === variableCells && differing(earlier.after, before).length === 0;
  return { sheet, variableCells, before: isOverOurs ? earlier.before : before, after };
}

/** Once a plan is in its cells, the sheet's own formulas check our reading of them. Returns a warning if they disagree. */
export async function checkObjective({ objective }: CellPlan): Promise<string | undefined> {
  if (!objective) return undefined;
  const { cell, total } = objective;
  const shown = cellAt((await excelWorkbook.read([cell]))[0], 0, 0);
  if (typeof shown === "number" && Math.abs(shown - total) <= 1e-6 * Math.abs(total) + 1e-9) return undefined;
  return (
    `${areaName(cell)} shows ${typeof shown === "number" ? numberText(shown) : "no number"} with this plan, and not ${numberText(total)}. ` +
    "Recalculate (F9). If it still differs, a formula was misread and the plan may not be the best: solve again to find which."
  );
}

/** Refuses if the user has typed over the plan, since that would be lost. */
export async function takeBack(put: PutPlan): Promise<void> {
  await checkUnmoved(put, "Move them back first, or undo in Excel.");
  const now = await readCells(put.after);
  const changed = differing(put.before, now);
  const [edited] = differing(now, put.after).filter(({ area }) => changed.some((patch) => patch.area === area));
  if (edited) {
    const message = `${areaName(edited.area)} has been edited since the plan went in, so it was left alone. Undo that edit first.`;
    throw new ExcelError("failed", message);
  }
  await writeCells(changed);
}
