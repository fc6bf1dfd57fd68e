/** Reads and moves the user's selection, and reports their clicks and edits. */
import { type Area, type Box, parseBox, SHEET_COLUMNS, SHEET_ROWS } from "../cells/sheet/area";
import { ExcelError, NO_CELLS, officeCode } from "./errors";
import { listSheets, query, runOnSheets } from "./read/query";
import { areaOf, around, rangeOn } from "./ranges";
import { runWhenIdle, whenIdle } from "./run";

/** Returns the selected cells. Whole rows and columns come as they are, for the reader to narrow. */
export function selectedArea(): Promise<Area> {
  return query(({ workbook }) => {
    const chart = workbook.getActiveChartOrNullObject();
    const selection = workbook.getSelectedRanges().load("address,areaCount").untrack();
    return () => {
      if (!chart.isNullObject) throw new ExcelError("no-cells", NO_CELLS);
      if (selection.areaCount === 1) return areaOf(selection);
      const message = `${selection.areaCount} separate ranges are selected. Select one block of cells, then try again.`;
      throw new ExcelError("multi-area", message);
    };
  }).catch((error) => {
    // Other calls raise this code for other reasons, so only here does it mean that no cells are selected.
    throw officeCode(error) === "InvalidSelection" ? new ExcelError("no-cells", NO_CELLS, error) : error;
  });
}

/** This fails while a chart sheet is active (OfficeDev/office-js, issue 2444), so call it only when the name is needed. */
export function activeSheetName(): Promise<string> {
  return query(({ workbook }) => {
    const sheet = workbook.worksheets.getActiveWorksheet().load("name");
    return () => sheet.name;
  });
}

export function selectArea(area: Area): Promise<void> {
  return show(area.sheet, area);
}

export function activateSheet(name: string): Promise<void> {
  return show(name);
}

function show(name: string, box?: Box): Promise<void> {
  return runOnSheets([{ sheet: name }], async (context) => {
    const sheet = context.workbook.worksheets.getItem(name).load("visibility");
    await context.sync();
    if (sheet.visibility !== "Visible") {
      throw new ExcelError("sheet-hidden", `The sheet "${name}" is hidden. Right-click a sheet tab and choose Unhide.`);
    }
    sheet.activate();
    if (box) rangeOn(sheet, box).select();
  });
}

type Subscribe<T> = (listener: (event: T) => void) => () => void;

/** Registers with Excel for the first listener, and stays registered. After a refusal the next listener tries again. */
function sharedEvent<T>(register: (context: Excel.RequestContext, emit: (event: T) => void) => unknown): Subscribe<T> {
  const listeners = new Set<(event: T) => void>();
  const emit = (event: T): void => [...listeners].forEach((listener) => listener(event));
  let registered = false;
  return (listener) => {
    listeners.add(listener);
    if (!registered)
      runWhenIdle(async (context) => void (await register(context, emit))).catch(() => (registered = false));
    registered = true;
    return () => void listeners.delete(listener);
  };
}

/** Calls `listener` when the selection moves, to another sheet too. Returns a function that stops the calls. */
export const onSelectionChange = sharedEvent<void>((context, emit) =>
  context.workbook.onSelectionChanged.add(async () => emit()),
);

const WHOLE_SHEET: Box = { row: 0, column: 0, rows: SHEET_ROWS, columns: SHEET_COLUMNS };
const GATHER_MILLISECONDS = 100;

/**
 * Calls `listener` with an area around the cells that were edited; a burst of edits comes as one call for each sheet.
 * When cells move or their sheet is deleted, the area is the whole sheet. A recalculation is not an edit.
 */
export const onCellsChange = sharedEvent<Area>(async (context, emit) => {
  const changed = new Map<string, Box>();
  // A deleted sheet can no longer be asked for its name.
  const names = new Map<string, string>();
  const learnNames = async (): Promise<void> => (await listSheets()).forEach(({ id, name }) => names.set(id, name));

  async function flush(): Promise<void> {
    await whenIdle(learnNames).catch(() => undefined);
    const boxes = [...changed];
    changed.clear();
    for (const [id, box] of boxes) {
      const sheet = names.get(id);
      if (sheet !== undefined) emit({ sheet, ...box });
    }
  }

  async function note(id: string, box: Box | null): Promise<void> {
    if (changed.size === 0) setTimeout(() => void flush(), GATHER_MILLISECONDS);
    changed.set(id, box ? around(changed.get(id) ?? box, box) : WHOLE_SHEET);
  }

  const { worksheets } = context.workbook;
  worksheets.onChanged.add(({ worksheetId, changeType, address }) =>
    note(worksheetId, changeType === "RangeEdited" ? parseBox(address) : null),
  );
  worksheets.onDeleted.add(({ worksheetId }) => note(worksheetId, null));
  await context.sync();
  await whenIdle(learnNames).catch(() => undefined);
});
