import { excelWorkbook } from "../../src/excel/read/workbook";
import { checkObjective, putPlan, takeBack } from "../../src/excel/write/put-plan";
import { checkPresent } from "../../src/tasks/saved-model/judge";
import { area, openExcel } from "./open";

const CELLS = "Sheet1!$A$1:$B$1";
const planOf = (...values: number[]) => ({
  sheet: "Sheet1",
  variableCells: CELLS,
  blocks: [{ area: area("A1:B1"), values: [values] }],
});

async function openModel(options = {}) {
  const excel = await openExcel({ sheets: { Sheet1: [[1, 2, 30]] }, ...options });
  excel.addHiddenNames("Sheet1", { solver_adj: CELLS, solver_rhs1: "100,5" });
  return excel;
}

test("the way back leads past an earlier plan, but not past the user's own edit", async () => {
  const excel = await openModel();
  await takeBack(await putPlan(planOf(5, 6), await putPlan(planOf(3, 4))));
  expect(excel.values("Sheet1!A1:B1")).toEqual([[1, 2]]);
  const first = await putPlan(planOf(3, 4));
  excel.type("Sheet1!A1", 9);
  await takeBack(await putPlan(planOf(5, 6), first));
  expect(excel.values("Sheet1!A1:B1")).toEqual([[9, 4]]);
});

test("a plan goes in without an undo group where that fails", async () => {
  const excel = await openModel({ excelApi: "1.20" });
  excel.set({ undoGroupsFail: true });
  await putPlan(planOf(3, 4));
  expect(excel.values("Sheet1!A1:B1")).toEqual([[3, 4]]);
});

test("the objective cell is compared with the plan's total", async () => {
  await openModel();
  const expecting = (total: number) => checkObjective({ ...planOf(), objective: { cell: area("C1"), total } });
  expect(await expecting(30)).toBeUndefined();
  expect(await expecting(60)).toMatch(/^Sheet1!C1 shows 30 with this plan, and not 60/);
});

test("names that Excel withholds are not taken for a model that has gone or moved", async () => {
  (await openModel()).set({ otherWorkbookInFront: true });
  await expect(putPlan(planOf(3, 4))).rejects.toThrow("Click a cell in this workbook");
  const place = { modelSheet: "Sheet1", near: area("A1") };
  await expect(checkPresent(excelWorkbook, place)).rejects.toThrow("Click a cell in this workbook");
});

test("the outline has a decimal comma as a point, and tells a table without a header row", async () => {
  (await openModel()).addTable("Bare", "Sheet1!A1:C1", false, false);
  const { definedNames, names } = await excelWorkbook.outline();
  expect(definedNames!.at(-1)).toMatchObject({ formula: "100.5" });
  expect(names).toMatchObject([{ name: "Bare", headerless: true }]);
});
