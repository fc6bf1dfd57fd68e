/** Reads and moves the user's selection, and reports their clicks. */
import type { Area, Box } from "../cells/sheet/area";
import { ExcelError, NO_CELLS, officeCode } from "./errors";
import { query, runOnSheets } from "./read/query";
import { areaOf, rangeOn } from "./ranges";
import { sharedEvent } from "./shared-event";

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

/** Calls `listener` when the selection moves, to another sheet too. Returns a function that stops the calls. */
export const onSelectionChange = sharedEvent<void>((context, emit) =>
  context.workbook.onSelectionChanged.add(async () => emit()),
);
