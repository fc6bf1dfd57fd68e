import type { Block, StyledBox } from "../../src/report/sheet/sheet";
import { writeSheets } from "../../src/excel/write/write";
import { cellName } from "../../src/cells/sheet/area";
import { area, openExcel, sheetOf, syncsOf } from "./open";

const at = (address: string, cells: Block["cells"]) => ({ ...area(address), cells });

const PLAN = sheetOf({
  blocks: [
    at("A1", [["Plan"]]),
    at("A3", [
      ["North", 4, null],
      ["South", 6, 2],
      ["Total", { formula: "=SUM(B3:B4)" }, { formula: "=SUMPRODUCT(B3:B4,C3:C4)" }],
    ]),
  ],
  styles: [
    { box: area("A1:C5"), style: { color: "#111111", numberFormat: "#,##0.00", gridLines: "#CCCCCC" } },
    { box: area("A1"), style: { bold: true, italic: true, size: 16, color: "#0000FF", wrap: true } },
    { box: area("A5:C5"), style: { fill: "#EEEEEE", align: "right", lineAbove: "#000001", lineBelow: "#000002" } },
  ],
  highlights: [{ box: area("B3:C4"), fill: "#DDFFDD", color: "#006600" }],
  merges: [area("A1:C1")],
  widths: [{ column: 1, columns: 2, width: 20 }],
  heights: [{ row: 0, height: 30 }],
  charts: [
    {
      title: "Totals",
      categories: area("A3:A4"),
      values: area("B3:B4"),
      numberFormat: "0.0%",
      color: "#336699",
      position: area("E2:K12"),
    },
  ],
});

/** Enough boxes to be formatted several at a time. */
const STRIPED = sheetOf({
  name: "Steps",
  blocks: [at("A1", [[1]])],
  styles: Array.from({ length: 300 }, (_, i) => ({ box: area(`A${2 * i + 1}`), style: { fill: "#EEEEEE" } })),
});

test.each(["en-US", "de-DE"] as const)("writes every part of a sheet in %s", async (locale) => {
  const excel = await openExcel({ locale, sheets: { Data: [[1, 2]] } });
  expect(await writeSheets([PLAN, STRIPED])).toEqual(["Plan", "Steps"]);

  expect(excel.activeSheet()).toBe("Plan");
  expect(excel.sheetValues("Data")).toEqual([[1, 2]]);
  expect(excel.values("A3:C5")).toEqual([
    ["North", 4, null],
    ["South", 6, 2],
    ["Total", 10, 12],
  ]);
  expect(excel.formulas("Plan")).toEqual({ B5: "=SUM(B3:B4)", C5: "=SUMPRODUCT(B3:B4,C3:C4)" });
  expect(excel.format("A1")).toMatchObject({ bold: true, italic: true, size: 16, color: "#0000FF", rowHeight: 30 });
  expect(excel.format("A1")).toMatchObject({ wrap: true, verticalAlign: "top" });
  expect(excel.format("B5")).toEqual({
    color: "#111111",
    fill: "#EEEEEE",
    align: "right",
    numberFormat: "#,##0.00",
    borders: { top: "#000001", bottom: "#000002", left: "#CCCCCC", right: "#CCCCCC" },
    // 20 digits of 7 pixels and a margin of 5, at 96 pixels to 72 points.
    columnWidth: expect.closeTo(108.75, 1),
  });
  expect(excel.sheet("Plan")).toMatchObject({
    gridlines: false,
    merges: [{ row: 0, column: 0, rows: 1, columns: 3 }],
    highlights: [{ place: { row: 2, column: 1, rows: 2 }, rule: "=N(B3)>0", fill: "#DDFFDD", color: "#006600" }],
    charts: [
      {
        title: "Totals",
        categories: { row: 2, column: 0, rows: 2 },
        values: { row: 2, column: 1, rows: 2 },
        position: { row: 1, column: 4, rows: 11, columns: 7 },
        color: "#336699",
        numberFormat: "0.0%",
        firstAtTop: true,
        legend: false,
      },
    ],
  });
  expect(["A118", "A119"].map((cell) => excel.format(`Steps!${cell}`).fill)).toEqual([undefined, "#EEEEEE"]);
  expect(excel.host.session.references.size).toBe(0);
});

test("a line chart runs from left to right, without labels on its points", async () => {
  const excel = await openExcel();
  await writeSheets([{ ...PLAN, charts: [{ ...PLAN.charts[0], kind: "line" }] }]);
  expect(excel.sheet("Plan").charts).toMatchObject([
    { kind: "line", color: "#336699", firstAtTop: false, dataLabels: false },
  ]);
});

test("text stays text", async () => {
  const excel = await openExcel();
  const labels = ["=1+1", "+A", "-3", "@x", "007", "1-2", "2018-12-31", "5%", "TRUE", "#N/A", "<b>", "'quoted", " "];
  await writeSheets([sheetOf({ blocks: [at("A1", [labels])] })]);
  expect(excel.sheetValues("Plan")).toEqual([labels]);
  expect(excel.formulas("Plan")).toEqual({});
});

test("a formula stays one under a text format taken from the input", async () => {
  const excel = await openExcel();
  const styles = [{ box: area("A1:B1"), style: { numberFormat: "@" } }];
  await writeSheets([sheetOf({ blocks: [at("A1", [[2, { formula: "=A1*3" }]])], styles })]);
  expect(excel.sheetValues("Plan")).toEqual([[2, 6]]);
});

test("what no cell can hold is cut or shown as an error", async () => {
  const excel = await openExcel();
  const blocks = [at("A1", [[Infinity, NaN, "x".repeat(40_000)]]), at("A2", [])];
  await writeSheets([
    sheetOf({ blocks, widths: [{ column: 0, columns: 1, width: 900 }], heights: [{ row: 0, height: 900 }] }),
  ]);
  expect(excel.sheetValues("Plan")).toEqual([[{ error: "#NUM!" }, { error: "#NUM!" }, `${"x".repeat(32_765)}…`]]);
});

test("names never collide, even between two writes at once", async () => {
  await openExcel({ sheets: { plan: [] } });
  const odd = sheetOf({ name: "a/b: a name of more than thirty-one characters" });
  expect(await Promise.all([writeSheets([PLAN, PLAN]), writeSheets([PLAN, odd])])).toEqual([
    ["Plan 2", "Plan 3"],
    ["Plan 4", "a b  a name of more than thirty"],
  ]);
});

test("new sheets are calculated when calculation is manual", async () => {
  const excel = await openExcel({ conditions: { manualCalculation: true } });
  await writeSheets([PLAN, STRIPED]);
  expect(excel.host.session.calls.get("Worksheet.Calculate")).toBe(2);
});

describe("large sheets", () => {
  test("2,000 scattered cells take a few syncs", async () => {
    const excel = await openExcel();
    const blocks = Array.from({ length: 2000 }, (_, i) => ({ row: i >> 1, column: (i * 389) % 1000, cells: [[i]] }));
    const fractions: number[] = [];
    const onProgress = (fraction: number) => fractions.push(fraction);
    expect(await syncsOf(excel, () => writeSheets([sheetOf({ blocks })], { onProgress }))).toBeLessThanOrEqual(7);
    expect(blocks.map(({ row, column }) => excel.value(cellName(row, column)))).toEqual(blocks.map((_, i) => i));
    expect(
      excel
        .sheetValues("Plan")
        .flat()
        .filter((value) => value !== null),
    ).toHaveLength(2000);
    expect(fractions).toEqual([...fractions].sort());
    expect(fractions.at(-1)).toBe(1);
  });

  test("5,000 styled boxes take a few calls", async () => {
    const excel = await openExcel({ locale: "de-DE" });
    const styles = Array.from({ length: 5000 }, (_, i): StyledBox => {
      const box = { row: Math.floor(i / 5), column: i % 5, rows: 1, columns: 1 };
      return { box, style: { fill: i % 2 ? "#EEEEEE" : "#FFEEDD", bold: true } };
    });
    expect(await syncsOf(excel, () => writeSheets([sheetOf({ styles })]))).toBeLessThanOrEqual(6);
    expect(excel.host.session.calls.get("RangeFill.Color")).toBeLessThan(20);
    expect(excel.format("E1000")).toEqual({ fill: "#EEEEEE", bold: true });
  });

  test.each([
    ["numbers", 600, 600, (i: number) => i + 1 / 3],
    ["long texts in one row", 1, 300, (i: number) => `${i}\u0001語`.repeat(6000)],
    ["a row as wide as the sheet", 1, 16_384, (i: number) => i],
  ])("%s go in requests under the limit", async (_, rows, columns, value) => {
    const excel = await openExcel();
    const cells = Array.from({ length: rows }, (_, r) =>
      Array.from({ length: columns }, (_, c) => value(r * columns + c)),
    );
    await writeSheets([sheetOf({ blocks: [at("A1", cells)] })]);
    expect(JSON.stringify(excel.sheetValues("Plan")) === JSON.stringify(cells)).toBe(true);
  });
});

describe("a write that cannot finish", () => {
  const both = () => writeSheets([PLAN, STRIPED]);

  test.each([0, 0.5, 1])("leaves nothing when any sync but the last fails with %d of it done", async (done) => {
    const excel = await openExcel();
    const syncs = await syncsOf(excel, both);
    expect(syncs).toBeGreaterThan(4);
    const before = excel.sheetNames();
    for (let sync = 1; sync < syncs; sync++) {
      excel.host.failSync(sync, { done });
      await expect(both()).rejects.toMatchObject({ name: "ExcelError", message: expect.stringMatching(/try again/) });
      expect(excel.host.state.conditions.eventsEnabled).toBe(true);
      expect(excel.sheetNames()).toEqual(before);
    }
  });

  test("leaves nothing when it is aborted at any sync but the last", async () => {
    const excel = await openExcel();
    const syncs = await syncsOf(excel, both);
    const before = excel.sheetNames();
    for (let sync = 1; sync < syncs; sync++) {
      const controller = new AbortController();
      excel.host.beforeSync(sync, () => controller.abort("stop"));
      await expect(writeSheets([PLAN, STRIPED], { signal: controller.signal })).rejects.toBe("stop");
      expect(excel.sheetNames()).toEqual(before);
    }
  });

  test("tries again to remove its sheet, and names it if that fails too", async () => {
    const excel = await openExcel();
    excel.host.failSync(3, { times: 3 });
    await expect(both()).rejects.toThrow(/GeneralException/);
    expect(excel.sheetNames()).toEqual(["Sheet1"]);
    excel.host.failSync(3, { times: 4 });
    await expect(both()).rejects.toThrow(/"Plan" and "Steps" may be left unfinished/);
  });

  test("removes its sheet though it was renamed meanwhile", async () => {
    const excel = await openExcel();
    excel.host.beforeSync(3, () => excel.renameSheet("Plan", "Other"));
    excel.host.failSync(3);
    await expect(both()).rejects.toThrow();
    expect(excel.sheetNames()).toEqual(["Sheet1"]);
  });

  test("never removes a sheet that someone else gave the same name", async () => {
    const excel = await openExcel();
    excel.host.beforeSync(2, () => excel.book.addSheet("Steps"));
    expect(await both()).toEqual(["Plan", "Steps 2"]);
    expect(excel.sheetNames()).toEqual(["Sheet1", "Steps", "Plan", "Steps 2"]);
  });

  test("says how to unprotect the workbook", async () => {
    await openExcel({ conditions: { protected: true } });
    await expect(both()).rejects.toMatchObject({
      code: "protected",
      message: expect.stringMatching(/Protect Workbook/),
    });
  });
});
