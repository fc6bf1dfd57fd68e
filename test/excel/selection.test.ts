import { until } from "../support/until";
import { area, openExcel } from "./open";

const sheets = { Sheet1: [[1]], "Bob's, 2nd": [[2]] };

/** A module registers its events once a page, so each test needs a fresh one. */
let selection: typeof import("../../src/excel/selection");
beforeEach(async () => {
  jest.resetModules();
  selection = await import("../../src/excel/selection");
});

test.each(["Sheet1!B2:F5", "Sheet1!C3", "Sheet1!B:D", "Sheet1!2:4", "'Bob''s, 2nd'!A1:B2"])(
  "reads and makes the selection %s",
  async (address) => {
    const excel = await openExcel({ sheets });
    await selection.selectArea(area(address));
    expect(excel.selection()).toBe(address);
    expect(await selection.selectedArea()).toEqual(area(address));
    expect(await selection.activeSheetName()).toBe(area(address).sheet);
  },
);

test("refuses a selection of several areas, a chart, and a cell being edited", async () => {
  const excel = await openExcel();
  excel.select("A1:B2", "D1:D2");
  await expect(selection.selectedArea()).rejects.toMatchObject({
    code: "multi-area",
    message: expect.stringMatching(/^2 separate/),
  });
  excel.set({ chartSelected: true });
  await expect(selection.selectedArea()).rejects.toMatchObject({
    code: "no-cells",
    message: expect.stringMatching(/chart/),
  });
  excel.set({ editing: true });
  await expect(selection.selectedArea()).rejects.toMatchObject({ code: "editing" });
});

test("activates a sheet, unless it is hidden or gone", async () => {
  const excel = await openExcel({ sheets });
  await selection.activateSheet("Bob's, 2nd");
  expect(excel.activeSheet()).toBe("Bob's, 2nd");
  excel.host.state.hiddenSheets.add(excel.sheet("Sheet1").id);
  await expect(selection.selectArea(area("A1"))).rejects.toMatchObject({ code: "sheet-hidden" });
  await expect(selection.activateSheet("Plan")).rejects.toMatchObject({ code: "sheet-missing" });
});

test("tells of a new selection until told to stop, though it began during an edit", async () => {
  const excel = await openExcel({ conditions: { editing: true } });
  const [first, second] = [jest.fn(), jest.fn()];
  const stop = selection.onSelectionChange(first);
  selection.onSelectionChange(second);
  await until(() => expect(excel.host.statistics.syncs).toBe(1));
  excel.set({ editing: false });
  const moveUntilHeard = (listener: jest.Mock) =>
    until(() => {
      if (listener.mock.calls.length === 0) excel.select("B2");
      expect(listener).toHaveBeenCalled();
    });
  await moveUntilHeard(first);
  stop();
  jest.clearAllMocks();
  await moveUntilHeard(second);
  expect(first).not.toHaveBeenCalled();
  expect(second).toHaveBeenCalledTimes(1);
});
