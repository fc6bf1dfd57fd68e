/** Reports the user's edits, in the order in which they were made. A recalculation is not an edit. */
import { type Box, parseBox, SHEET_COLUMNS, SHEET_ROWS } from "../cells/sheet/area";
import type { SheetEdit } from "../cells/sheet/edit";
import { listSheets, type SheetTab } from "./read/query";
import { whenIdle } from "./run";
import { sharedEvent } from "./shared-event";

/** An event as Excel gives it. A sheet that was deleted has no `changeType`. */
interface Change {
  readonly worksheetId: string;
  readonly changeType?: string;
  readonly address?: string;
}

const WHOLE_SHEET: Box = { row: 0, column: 0, rows: SHEET_ROWS, columns: SHEET_COLUMNS };
const GATHER_MILLISECONDS = 100;

const gathered: Change[] = [];
/** Each sheet's name by its id, as last seen. A deleted sheet can no longer be asked for its name. */
const names = new Map<string, string>();
let emitEdits: ((edits: readonly SheetEdit[]) => void) | undefined;

function editOf({ changeType, address = "" }: Change, sheet: string): SheetEdit {
  if (changeType === undefined) return { kind: "deleted", sheet };
  const box = parseBox(address);
  const area = { sheet, ...(box ?? WHOLE_SHEET) };
  if (changeType === "RangeEdited") return { kind: "typed", sheet, area };
  const sign = changeType.endsWith("Inserted") ? 1 : -1;
  if (changeType.startsWith("Row") && box?.columns === SHEET_COLUMNS)
    return { kind: "lines", sheet, axis: "row", at: box.row, count: sign * box.rows };
  if (changeType.startsWith("Column") && box?.rows === SHEET_ROWS)
    return { kind: "lines", sheet, axis: "column", at: box.column, count: sign * box.columns };
  return { kind: "shifted", sheet, area };
}

/** Reports what has been gathered. ExcelApi 1.9 has no event for a renamed sheet, so that is told from the `tabs`. */
export function flushEdits(tabs: readonly SheetTab[]): void {
  const edits: SheetEdit[] = [];
  for (const { id, name } of tabs) {
    const before = names.get(id) ?? name;
    if (before !== name) edits.push({ kind: "renamed", sheet: before, to: name });
    names.set(id, name);
  }
  for (const change of gathered.splice(0)) {
    const sheet = names.get(change.worksheetId);
    if (sheet !== undefined) edits.push(editOf(change, sheet));
  }
  if (edits.length > 0) emitEdits?.(edits);
}

const flushWhenIdle = async (): Promise<void> => flushEdits(await whenIdle(listSheets).catch(() => []));

async function gather(change: Change): Promise<void> {
  if (gathered.length === 0) setTimeout(() => void (gathered.length > 0 && flushWhenIdle()), GATHER_MILLISECONDS);
  gathered.push(change);
}

/** Calls `listener` once for each burst of edits. Returns a function that stops the calls. */
export const onEdits = sharedEvent<readonly SheetEdit[]>(async (context, emit) => {
  emitEdits = emit;
  const { worksheets } = context.workbook;
  worksheets.onChanged.add(({ worksheetId, changeType, address }) => gather({ worksheetId, changeType, address }));
  worksheets.onDeleted.add(({ worksheetId }) => gather({ worksheetId }));
  await context.sync();
  await flushWhenIdle();
});
