import { activeSheetName, selectedArea } from "../../src/excel/selection";
import { takeSnapshot } from "../../src/excel/read/snapshot";
import { excelWorkbook } from "../../src/excel/read/workbook";
import { cellAt, type Grid } from "../../src/cells/sheet/grid";
import { resolveRange } from "../../src/cells/sheet/resolve";
import { seeded } from "../support/random";
import { area, openExcel, syncsOf } from "./open";

const table = <T>(rows: number, columns: number, value: (row: number, column: number) => T) =>
  Array.from({ length: rows }, (_, row) => Array.from({ length: columns }, (_, column) => value(row, column)));
const rowsOf = (grid: Grid) => table(grid.rows, grid.columns, (row, column) => cellAt(grid, row, column));

test("a snapshot reads the same cells as the workbook", async () => {
  const { between, pick } = seeded(1);
  const cells = (rows: number) => [[], ...table(rows, 8, () => pick([null, 1, 2.5, "x", "#1", { error: "#N/A" }]))];
  await openExcel({ sheets: { Small: cells(10), Large: cells(1400), Empty: [] } });
  const snapshot = takeSnapshot();
  for (let round = 0; round < 15; round++) {
    const areas = Array.from({ length: 4 }, () => ({
      sheet: pick(["Small", "Large", "Empty", "small"]),
      ...{ row: between(0, 14), column: between(0, 9), rows: between(1, 12), columns: between(1, 9) },
    }));
    expect((await snapshot.read(areas)).map(rowsOf)).toEqual((await excelWorkbook.read(areas)).map(rowsOf));
  }
});

test("the selection, the outline and every small sheet take three syncs", async () => {
  const excel = await openExcel({ sheets: { Sheet1: [[1, { error: "#N/A" }]], Other: [[2]] } });
  const snapshot = takeSnapshot();
  const syncs = await syncsOf(excel, async () => {
    await Promise.all([selectedArea(), snapshot.outline()]);
    for (const address of ["A1", "A1:C3", "Other!A1:A2"]) await snapshot.read([area(address)]);
    await snapshot.outline();
  });
  expect(syncs).toBe(3);
});

test("a query that fails does not take others in its sync with it", async () => {
  await openExcel({ sheets: { Sheet1: [[1]] }, conditions: { chartSheetActive: true } });
  const [active, outline] = await Promise.allSettled([activeSheetName(), excelWorkbook.outline()]);
  expect(active).toMatchObject({ reason: { message: expect.stringMatching(/not a chart sheet/) } });
  expect(outline).toMatchObject({ value: { sheets: [{ name: "Sheet1" }] } });
});

test("with another workbook in front, addresses still resolve, and a name gets the true reason", async () => {
  const excel = await openExcel({ sheets: { Sheet1: [[1]] }, conditions: { otherWorkbookInFront: true } });
  excel.addName("Costs", "A1");
  const outline = await excelWorkbook.outline();
  expect(resolveRange(outline, "A1", "Sheet1")).toEqual(area("A1"));
  expect(() => resolveRange(outline, "Costs", "Sheet1")).toThrow(
    /did not list its named ranges.*Click in this workbook/,
  );
});
