import { excelWorkbook } from "../../src/excel/read/workbook";
import { boxName } from "../../src/cells/sheet/area";
import { area, openExcel, syncsOf } from "./open";

const f = (formula: string) => ({ formula });
const read = async (address: string) =>
  (await excelWorkbook.formulas(area(address))).map((found) => `${boxName(found)} ${found.text}`);

test("lists defined names only where a sheet holds a saved model, at no further sync", async () => {
  const excel = await openExcel({ sheets: { Sheet1: [[1, 2]], Other: [] } });
  excel.addName("Costs", "Sheet1!A1:B1");
  const plain = await syncsOf(excel, async () => expect((await excelWorkbook.outline()).definedNames).toBeUndefined());
  excel.addHiddenNames("Other", { solver_adj: "Other!$A$1,Other!$C$1", solver_typ: "2" });
  const withModel = await syncsOf(excel, async () =>
    expect((await excelWorkbook.outline()).definedNames).toMatchObject([
      { name: "Costs", formula: "Sheet1!$A$1:$B$1" },
      { name: "solver_adj", sheet: "Other", formula: "Other!$A$1,Other!$C$1" },
      { name: "solver_typ", sheet: "Other", formula: "2", live: { number: 2 } },
    ]),
  );
  expect(withModel).toBe(plain);
});

test("reads a block with one text as an array formula", async () => {
  const rows = [
    [1, f("=SUM(A1:A2)"), f("=SUM(A1:A2)")],
    [2, f("=SUM(A1:A2)"), f("=SUM(A1:A2)")],
    [f("=A1+A2"), f("=SUM(A1:A2)"), "text"],
  ];
  await openExcel({ sheets: { Sheet1: rows } });
  expect(await read("A1:C3")).toEqual(["B1:C2 SUM(A1:A2)", "A3 A1+A2", "B3 SUM(A1:A2)"]);
});

test("finds how far a formula spills", async () => {
  await openExcel({ excelApi: "1.12", sheets: { Sheet1: [[1, f("=A1:A3"), f("=A1+1")], [2], [3]] } });
  expect(await read("A1:C3")).toEqual(["B1:B3 A1:A3", "C1 A1+1"]);
});
