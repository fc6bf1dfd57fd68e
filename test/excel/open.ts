import { EMPTY_SHEET, type Sheet } from "../../src/report/sheet/sheet";
import { parseArea } from "../../src/cells/sheet/area";
import { type ExcelOptions, StandInExcel } from "../host/excel";
import { loadOffice } from "../host/in-node";

let current: { excel: StandInExcel; close(): void } | undefined;

/** Puts the real Office.js over a new stand-in, or over the same one again as when a workbook is reopened. */
export async function openExcel(source: ExcelOptions | StandInExcel = {}) {
  closeExcel();
  const excel = source instanceof StandInExcel ? source : new StandInExcel(source);
  current = { excel, close: await loadOffice(excel.host) };
  return excel;
}

function closeExcel() {
  const violations = current?.excel.host.session.violations ?? [];
  current?.close();
  current = undefined;
  expect(violations).toEqual([]);
}

afterEach(closeExcel);

export const area = (address: string) => parseArea(address, "Sheet1")!;

export const sheetOf = (parts: Partial<Sheet>): Sheet => ({ ...EMPTY_SHEET, name: "Plan", ...parts });

/** How many syncs `work` takes. */
export async function syncsOf(excel: StandInExcel, work: () => Promise<unknown>) {
  const before = excel.host.statistics.syncs;
  await work();
  return excel.host.statistics.syncs - before;
}
