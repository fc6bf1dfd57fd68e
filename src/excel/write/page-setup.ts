/** The calls that freeze a worksheet's names and set it up for printing. */
import { boxName } from "../../cells/sheet/area";
import { PAGE, type PrintSetup, type Sheet } from "../../report/sheet/sheet";
import { around, rangeOn } from "../ranges";

export function freeze(worksheet: Excel.Worksheet, { rows, columns }: NonNullable<Sheet["frozen"]>): void {
  if (rows > 0 && columns > 0) worksheet.freezePanes.freezeAt(rangeOn(worksheet, { row: 0, column: 0, rows, columns }));
  else if (rows > 0) worksheet.freezePanes.freezeRows(rows);
  else if (columns > 0) worksheet.freezePanes.freezeColumns(columns);
}

/** `separator` joins the addresses of several print areas. With null, the sheet is printed as one. */
export function setUpPrinting(worksheet: Excel.Worksheet, print: PrintSetup, separator: string | null): void {
  const { pageLayout } = worksheet;
  pageLayout.orientation = print.landscape ? "Landscape" : "Portrait";
  pageLayout.zoom = { scale: Math.round(100 * print.scale) };
  pageLayout.setPrintMargins("Points", PAGE.margins);
  if (print.titleColumn) pageLayout.setPrintTitleColumns("$A:$A");
  if (print.titleRow !== undefined) pageLayout.setPrintTitleRows(`$${print.titleRow + 1}:$${print.titleRow + 1}`);
  for (const row of print.breaks) worksheet.horizontalPageBreaks.add(`A${row + 1}`);
  pageLayout.headersFooters.defaultForAllPages.centerFooter = PAGE.footer;
  if (print.areas.length === 0) return;
  const areas = separator === null ? [print.areas.reduce(around)] : print.areas;
  pageLayout.setPrintArea(worksheet.getRanges(areas.map(boxName).join(separator ?? "")).untrack());
}
