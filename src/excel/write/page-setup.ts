/** The calls that freeze a worksheet's names and set it up for printing. */
import type { PrintSetup, Sheet } from "../../report/sheet/sheet";
import { rangeOn } from "../ranges";

export function freeze(worksheet: Excel.Worksheet, { rows, columns }: NonNullable<Sheet["frozen"]>): void {
  if (rows > 0 && columns > 0) worksheet.freezePanes.freezeAt(rangeOn(worksheet, { row: 0, column: 0, rows, columns }));
  else if (rows > 0) worksheet.freezePanes.freezeRows(rows);
  else if (columns > 0) worksheet.freezePanes.freezeColumns(columns);
}

/** The size is given as a scale, because the API documents no way to fit the width while leaving the height free. */
export function setUpPrinting({ pageLayout }: Excel.Worksheet, print: PrintSetup): void {
  pageLayout.orientation = print.landscape ? "Landscape" : "Portrait";
  pageLayout.zoom = { scale: Math.floor(100 * print.scale) };
  if (print.titleColumn) pageLayout.setPrintTitleColumns("$A:$A");
  if (print.titleRow !== undefined) pageLayout.setPrintTitleRows(`$${print.titleRow + 1}:$${print.titleRow + 1}`);
}
