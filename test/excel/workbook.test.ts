import { excelWorkbook } from "../../src/excel/read/workbook";
import { cellAt, type Grid } from "../../src/cells/sheet/grid";
import { area, openExcel, syncsOf } from "./open";

const table = <T>(rows: number, columns: number, value: (row: number, column: number) => T) =>
  Array.from({ length: rows }, (_, row) => Array.from({ length: columns }, (_, column) => value(row, column)));
const rowsOf = (grid: Grid) => table(grid.rows, grid.columns, (row, column) => cellAt(grid, row, column));
const read = async (...addresses: string[]) => (await excelWorkbook.read(addresses.map(area))).map(rowsOf);

describe("read", () => {
  test("takes one sync for areas on several sheets", async () => {
    const excel = await openExcel({ sheets: { Sheet1: [[1, "x", null, true]], "Bob's 2nd": [[], [0, "007"]] } });
    const both = () => read("A1:E1", "'Bob''s 2nd'!A2:B2");
    expect(await both()).toEqual([[[1, "x", null, true, null]], [[0, "007"]]]);
    expect(await syncsOf(excel, both)).toBe(1);
  });

  test.each([
    ["en-US", "#N/A"],
    ["de-DE", "#NV"],
  ] as const)("tells errors from text in %s", async (locale, error) => {
    const cells = [[], [0, 1, { error: "#N/A" }, 2], [0, "#N/A", "#1", { formula: "=1/0" }]];
    await openExcel({ locale, sheets: { Sheet1: cells } });
    const expected = [
      [1, { error }, 2],
      ["#N/A", "#1", { error: "#DIV/0!" }],
    ];
    expect(await read("B2:D3")).toEqual([expected]);
  });

  test("gives a merged value once, and hidden cells too", async () => {
    const excel = await openExcel({ sheets: { Sheet1: table(2, 2, (row) => row + 1) } });
    excel.merge("A1:B1");
    excel.hide("2:2");
    expect((await read("A1:B2")).flat(2)).toEqual([1, null, 2, 2]);
  });

  test("reads whole rows and columns, for which Excel gives no values", async () => {
    await openExcel({ sheets: { Sheet1: [[7, 8], [9]] } });
    const [row, column] = await excelWorkbook.read([area("1:1"), area("A:A")]);
    expect([row.columns, cellAt(row, 0, 1), column.rows, cellAt(column, 1, 0)]).toEqual([16_384, 8, 1_048_576, 9]);
  });

  test("takes 7 syncs for a million long numbers", async () => {
    const rows = 1000;
    const columns = 1000;
    const cells = table(rows, columns, (row, column) => -(row * columns + column + 1) / 3e20);
    const excel = await openExcel({ sheets: { Sheet1: cells } });
    const [grid] = await excelWorkbook.read([{ ...area("A1"), rows, columns }]);
    expect(excel.host.statistics.syncs).toBe(7);
    expect(cells.flat().every((value, i) => value === grid.numbers[i])).toBe(true);
  });

  test("asks again in smaller pieces when texts are long", async () => {
    const cells = table(40, 20, (row, column) => `${row},${column} `.padEnd(20_000, "é"));
    await openExcel({ sheets: { Sheet1: cells } });
    expect(JSON.stringify(await read("A1:T40")) === JSON.stringify([cells])).toBe(true);
  });

  test("names a sheet that is gone", async () => {
    await openExcel();
    const missing = { code: "sheet-missing", message: expect.stringMatching(/"Costs".*select the table again/) };
    await expect(read("sheet1!A1", "Costs!A1")).rejects.toMatchObject(missing);
    await expect(excelWorkbook.appearance([area("Costs!A1")])).rejects.toMatchObject(missing);
  });

  test("says that a cell is being edited", async () => {
    await openExcel({ conditions: { editing: true } });
    await expect(read("A1")).rejects.toMatchObject({ code: "editing" });
    await expect(excelWorkbook.outline()).rejects.toMatchObject({ code: "editing" });
  });
});

describe("outline", () => {
  test("has used ranges, names and tables", async () => {
    const excel = await openExcel({ sheets: { Sheet1: [[], [null, 1], [null, null, 2]], "My data": [], Old: [] } });
    excel.addName("Costs", "$B$2:$C$3");
    excel.addName("Local", "'My data'!A:A", { scope: "My data" });
    excel.addName("_FilterDatabase", "A1:B2", { hidden: true });
    excel.addName("Broken", "Old!A1");
    excel.deleteSheet("Old");
    excel.setCells("B2", [["From", "Cost"]]);
    excel.addTable("Routes", "B2:C9");
    excel.addTable("Totalled", "'My data'!A1:B5", true);
    expect(await excelWorkbook.outline()).toEqual({
      sheets: [
        { name: "Sheet1", used: { row: 1, column: 1, rows: 2, columns: 2 } },
        { name: "My data", used: null },
      ],
      names: [
        { name: "Costs", kind: "name", area: area("B2:C3") },
        { name: "Local", kind: "name", area: area("'My data'!A:A") },
        { name: "Routes", kind: "table", area: area("B2:C9"), columns: ["From", "Cost"] },
        { name: "Totalled", kind: "table", area: area("'My data'!A1:B4"), columns: ["Column1", "Column2"] },
      ],
    });
    expect(excel.host.statistics.syncs).toBe(2);
  });

  test("has the separators from ExcelApi 1.11 on", async () => {
    await openExcel({ locale: "de-DE", excelApi: "1.11" });
    expect((await excelWorkbook.outline()).separators).toEqual({ decimal: ",", thousands: "." });
  });
});

test("appearance has the first cell's format, and whether any line is hidden", async () => {
  const excel = await openExcel();
  excel.setFormat("A1", { numberFormat: "0.00" });
  excel.hide("5:5");
  excel.hide("E:E");
  expect(await excelWorkbook.appearance(["A1:C3", "A4:C6", "A5", "D1:F1"].map(area))).toMatchObject([
    { numberFormat: "0.00", hidden: false },
    ...Array(3).fill({ numberFormat: "General", hidden: true }),
  ]);
});

test.each([
  ["1.9", undefined],
  ["1.13", [{ row: 0, column: 0, rows: 1, columns: 2 }]],
] as const)("appearance under ExcelApi %s has each format and the struck-out cells", async (excelApi, merges) => {
  const excel = await openExcel({ excelApi });
  excel.setFormat("B2", { numberFormat: "d-mmm" });
  excel.setFormat("C3", { strikethrough: true });
  await Excel.run(async ({ workbook }) =>
    workbook.worksheets.getItem("Sheet1").getRangeByIndexes(0, 0, 1, 2).merge(false),
  );
  const [look] = await excelWorkbook.appearance([{ ...area("A1:C3"), withMerges: true }]);
  expect(look.formats).toContainEqual({ format: "d-mmm", cell: { row: 1, column: 1, rows: 1, columns: 1 } });
  expect([look.struck, look.merges]).toEqual([[{ row: 2, column: 2, rows: 1, columns: 1 }], merges]);
});
