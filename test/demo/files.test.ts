import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import AdmZip from "adm-zip";
import { writeXlsx } from "hucre/xlsx";
import { fileActions } from "../../demo/files/actions";
import { joinDocuments } from "../../demo/files/join";
import { readDocument } from "../../demo/files/read";
import { csvBytes, workbookBytes } from "../../demo/files/write";

const folder = mkdtempSync(join(tmpdir(), "ldvam-demo-"));
afterAll(() => rmSync(folder, { recursive: true }));

function opened(name, bytes) {
  writeFileSync(join(folder, name), bytes);
  return readDocument(join(folder, name));
}
const valuesOf = ({ cells }) => cells.map(({ value }) => value);

test.each([
  ["A,B\n007,1.5\n=1+1,40 t\n", ["A", "B", "007", 1.5, "=1+1", "40 t"]],
  ["A;B\n1,5;1,250\n2;x\n", ["A", "B", 1.5, 1.25, 2, "x"]],
])("a CSV's plain numbers become numbers, and its text stays text (%#)", async (text, values) => {
  expect(valuesOf((await opened("table.csv", text)).sheets[0])).toEqual(values);
});

test("a workbook keeps its formulas, formats, hidden sheets and Solver model, and says what it drops", async () => {
  const cells = new Map([
    ["0,0", { value: 5, style: { numFmt: "d-mmm" } }],
    ["0,1", { formula: "A1*2", formulaResult: 10 }],
    ["0,2", { value: "=A1" }],
  ]);
  const bytes = await writeXlsx({
    sheets: [
      { name: "Old", rows: [[1]], hidden: true },
      { name: "Data", cells, dataValidations: [{ type: "list", range: "A2", values: ["a"] }] },
    ],
    namedRanges: [{ name: "solver_adj", range: "Data!$A$1", scope: "Data" }],
  });
  const first = await opened("book.xlsx", bytes);
  expect(first.dropped).toEqual(["data validation"]);
  const copy = await workbookBytes(first);
  const { sheets, names, dropped } = await opened("copy.xlsx", copy);
  expect([sheets[0].hidden, valuesOf(sheets[1]), dropped]).toEqual([true, [5, 10, "=A1"], []]);
  expect(sheets[1].cells).toMatchObject([{ style: { numFmt: "d-mmm" } }, { formula: "A1*2" }, { value: "=A1" }]);
  expect(sheets[1].cells[2].formula).toBeUndefined();
  expect(names).toEqual([{ name: "solver_adj", range: "Data!$A$1", scope: "Data" }]);
  expect(new AdmZip(copy).readAsText("xl/workbook.xml")).toContain('name="solver_adj" hidden="1"');
});

test("a saved CSV quotes its text, and holds nothing that would run as a formula", () => {
  const cells = ['Leeds, "UK"', "=1+1", "@x", "-", "-3", -2.5].map((value, column) => ({ row: 1, column, value }));
  expect(String(csvBytes({ name: "Data", cells }))).toBe(`\ufeff\r\n"Leeds, ""UK""",'=1+1,'@x,-,-3,-2.5\r\n`);
});

test("a file that cannot be read gets the command's message, and leaves no copy behind", async () => {
  const { open } = fileActions(folder);
  await expect(open(Buffer.alloc(0), new URLSearchParams({ name: "../a.csv" }))).rejects.toThrow(/^a.csv is empty/);
  expect(readdirSync(join(folder, "opened"))).toEqual([]);
});

test("several files are one workbook, in which no formula points at another file's cells", async () => {
  const book = (value) => {
    const cells = new Map([
      ["0,0", { value }],
      ["0,1", { formula: "Data!A1*2", formulaResult: 2 * value }],
    ]);
    return writeXlsx({ sheets: [{ name: "Data", cells }] });
  };
  const { sheets, notices } = joinDocuments([
    await opened("lanes.csv", "From,To\nA,B\n"),
    await opened("first.xlsx", await book(1)),
    await opened("second.xlsx", await book(4)),
  ]);
  expect(sheets.map(({ name }) => name)).toEqual(["lanes", "Data", "Data 2"]);
  expect([sheets[1].cells[1].formula, sheets[2].cells[1].formula]).toEqual(["Data!A1*2", undefined]);
  expect(valuesOf(sheets[2])).toEqual([4, 8]);
  expect(notices).toEqual([expect.stringMatching(/^second uses a name .* on Data 2\.$/)]);
});
