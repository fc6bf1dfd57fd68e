/** Updating our own earlier sheet in place. */
import { doubtsAbout } from "../../src/excel/write/remove";
import { writeResults } from "../../src/excel/write/write-results";
import { loadWrittenSheets, recordOf } from "../../src/excel/write/written-sheets";
import { planSheets } from "../report/support";
import type { Sheet } from "../../src/report/sheet/sheet";
import { SheetBuilder, box } from "../../src/report/sheet/builder";
import { CachedProblem } from "../../src/tasks/formulas/cached-problem";
import { PLANTS, randomTable, tableOf } from "../support/tables";
import { openExcel, sheetOf, syncsOf } from "./open";

async function plan(numbers) {
  const table = await tableOf(numbers);
  return planSheets(table, new CachedProblem(table).outcome("optimal"))[0];
}

function chart(values: number[]) {
  const layout = new SheetBuilder("Chart");
  const body = layout.table(
    [{ title: "Name" }, { title: "Value" }],
    values.map((value) => [`N${value}`, value]),
  );
  const [categories, bars] = [0, 1].map((column) => box(body.row, column, body.rows));
  layout.chart({ title: "Values", categories, values: bars, numberFormat: "0", position: box(8, 0, 9, 4) });
  return layout.finish();
}

/** The records are read from the workbook each time, as they are when it has been opened again. */
const write = async (sheets: Sheet[], options = {}) =>
  writeResults(sheets, { source: "Data!B2", updateInPlace: true, records: await loadWrittenSheets(), ...options });

test("an updated sheet is exactly what a new one would be, and keeps the references to it", async () => {
  const excel = await openExcel();
  await write([await plan(randomTable(6, 14)), chart([1, 2, 3])]);
  excel.type("Sheet1!A1", "='Optimal plan'!B5");
  const next = [await plan(PLANTS), chart([4, 5])];
  const records = await loadWrittenSheets();
  const update = () => writeResults(next, { source: "Data!B2", updateInPlace: true, records });
  expect(await syncsOf(excel, update)).toBe(2);
  expect(excel.sheetNames()).toEqual(["Sheet1", "Optimal plan", "Chart"]);
  expect((await write(next)).updated).toEqual(["Optimal plan", "Chart"]);

  const { names } = await write(next, { updateInPlace: false });
  const contents = (name: string) => {
    const { merges, highlights, charts, frozen } = excel.sheet(name);
    return [
      excel.sheetValues(name),
      merges,
      highlights.length,
      charts.length,
      frozen,
      excel.format(`'${name}'!H18`).fill,
    ];
  };
  expect(["Optimal plan", "Chart"].map(contents)).toEqual(names.map(contents));
  expect(excel.value("Sheet1!A1")).toBe(excel.value("'Optimal plan 2'!B5"));
});

test("a filter moves with its list", async () => {
  const excel = await openExcel();
  const filtered = (values: number[]) => ({ ...chart(values), filter: box(0, 0, values.length + 1, 2) });
  await write([filtered([1, 2, 3])]);
  expect((await write([filtered([4, 5])])).updated).toEqual(["Chart"]);
  expect([...excel.host.state.filters.values()]).toMatchObject([box(0, 0, 3, 2)]);
});

test.each([
  ["a changed number", (excel) => excel.type("'Optimal plan'!B6", 1)],
  ["a formula replaced by its value", (excel) => excel.type("'Optimal plan'!B5", excel.value("'Optimal plan'!B5"))],
  ["a remark beside it", (excel) => excel.type("'Optimal plan'!Z1", "Ask Leeds")],
  ["a coloured cell", (excel) => excel.setFormat("'Optimal plan'!C17", { fill: "#FFFF00" })],
  ["red type", (excel) => excel.setFormat("'Optimal plan'!C17", { color: "#FF0000" })],
  ["an inserted row", (excel) => excel.insertLines("'Optimal plan'!3:3")],
  ["protection", (excel) => excel.host.state.protectedSheets.add(excel.sheet("Optimal plan").id)],
])("a sheet with %s is never touched, and the next one is updated instead", async (_, edit) => {
  const excel = await openExcel();
  const sheet = await plan(PLANTS);
  await write([sheet]);
  edit(excel);
  const before = [excel.sheetValues("Optimal plan"), excel.sheet("Optimal plan").formats.length];
  expect(await write([sheet])).toMatchObject({ names: ["Optimal plan 2"], updated: [], edited: ["Optimal plan"] });
  expect(await write([sheet])).toMatchObject({ updated: ["Optimal plan 2"], edited: [] });
  expect([excel.sheetValues("Optimal plan"), excel.sheet("Optimal plan").formats.length]).toEqual(before);
});

test("another problem's sheet, a renamed one, and a user's sheet that took its name are left alone", async () => {
  const excel = await openExcel();
  const sheet = chart([1, 2]);
  await write([sheet]);
  expect((await write([sheet], { source: "Other!B2" })).names).toEqual(["Chart 2"]);
  excel.renameSheet("Chart", "Week 1");
  expect(await write([sheet])).toMatchObject({ names: ["Chart"], updated: [], edited: [] });
  excel.deleteSheet("Chart");
  excel.book.addSheet("Chart");
  excel.type("Chart!A1", "Mine");
  expect((await write([sheet])).names).toEqual(["Chart 3"]);
  expect(excel.sheetValues("Chart")).toEqual([["Mine"]]);
});

test("one sheet can be updated while another is added, and the first comes to the front", async () => {
  const excel = await openExcel();
  await write([chart([1])]);
  expect(await write([chart([2]), await plan(PLANTS)])).toMatchObject({
    names: ["Chart", "Optimal plan"],
    updated: ["Chart"],
  });
  expect(excel.activeSheet()).toBe("Chart");
  expect((await loadWrittenSheets()).map(({ name }) => name).sort()).toEqual(["Chart", "Optimal plan"]);
});

test("an edit that is under way when the update is sent is waited for, and then respected", async () => {
  const excel = await openExcel();
  const { records } = await write([chart([1])]);
  excel.host.beforeSync(2, () => excel.set({ editing: true }));
  const onWait = () => (excel.type("Chart!B2", 9), excel.set({ editing: false }));
  const report = await writeResults([chart([2])], { source: "Data!B2", updateInPlace: true, records, onWait });
  expect([report.edited, excel.value("Chart!B2")]).toEqual([["Chart"], 9]);
});

test("Excel's own spelling of a formula is no edit, and damaged records are passed over", async () => {
  const [ours, excels] = ["=IF(A2>7E-9,'Data'!B1,1E+21)", "=IF(A2>0.000000007,Data!B1,1000000000000000000000)"].map(
    (formula) => recordOf({ ...chart([1]), blocks: [{ row: 0, column: 0, cells: [[{ formula }]] }] }, "Chart", ""),
  );
  expect(ours?.checksum).toBe(excels!.checksum);
  await openExcel({ settings: { "ldvam.sheets": "{ not json" } });
  expect(await loadWrittenSheets()).toEqual([]);
});

test("before sheets are removed, those that may hold the user's work are told from those that cannot", async () => {
  const excel = await openExcel();
  const large = sheetOf({ name: "Large", blocks: [{ row: 20_000, column: 0, cells: [[1]] }] });
  const { names, records } = await write([1, 2, 3, 4].map((value) => chart([value])).concat(large));
  excel.type("'Chart 2'!H1", "Ask Leeds");
  excel.renameSheet("Chart 3", "Week 1");
  excel.deleteSheet("Chart 4");
  expect(await doubtsAbout(names, records)).toEqual({ changed: ["Chart 2", "Week 1"], unchecked: ["Large"] });
});
