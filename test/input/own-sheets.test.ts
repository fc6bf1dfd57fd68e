import { checkPlan } from "../../src/core/analysis/check";
import { analyse } from "../../src/core/analysis/sensitivity";
import { compare } from "../../src/core/compare/compare";
import { recordSteps } from "../../src/core/compare/steps/record";
import { checkSheet, tableSubject } from "../../src/report/analysis/check";
import { comparisonSheet } from "../../src/report/methods/comparison";
import { exampleSheet } from "../../src/report/examples/table";
import { solveTable } from "../../src/tasks/solve/solve-table";
import { findMethod } from "../../src/core/methods/registry";
import { sensitivitySheet } from "../../src/report/analysis/sensitivity";
import type { Sheet } from "../../src/report/sheet/sheet";
import { allocationValues, balanceValues, shipmentList } from "../../src/report/plan/shipments";
import { listValues } from "../../src/report/result/lists";
import { stepsSheet } from "../../src/report/methods/steps";
import type { Cell } from "../../src/cells/sheet/grid";
import { memoryWorkbook } from "../../src/cells/sheet/memory";
import { mapFields } from "../../src/input/fields";
import { readTable } from "../../src/input/load/read";
import { at, tablesAt, tablesIn } from "./support/sheets";

function valuesOf({ name, blocks }: Sheet) {
  const rows: Cell[][] = [];
  for (const { row, column, cells } of blocks) {
    cells.forEach((line, down) =>
      line.forEach((cell, across) => {
        (rows[row + down] ??= [])[column + across] = cell && typeof cell === "object" ? (cell.value ?? null) : cell;
      }),
    );
  }
  return { name, rows };
}

test.each([0, 1, 4])("example %i is the only table among the sheets made from it", async (index) => {
  const example = exampleSheet(index);
  const input = valuesOf(example.sheet);
  const ranges = mapFields(example.boxes, (box) => ({ ...box, sheet: input.name }));
  const table = await readTable(memoryWorkbook([input]), ranges);
  const { problem } = table;
  const solved = solveTable(table, { method: findMethod("nwc") });
  const plan = solved.value;
  const reports = [
    ...solved.sheets(),
    stepsSheet(table, recordSteps(problem)),
    comparisonSheet(table, compare(problem)),
    sensitivitySheet(table, analyse(problem)),
    checkSheet(tableSubject(table), checkPlan(problem, plan.shipments)),
  ].map(valuesOf);
  const spills = [
    allocationValues(table, plan),
    balanceValues(table, plan),
    listValues(shipmentList(table, plan, "min")),
  ];
  const results = [...reports, { name: "Live", rows: spills.flatMap((rows) => [...rows, []]) }];

  const book = memoryWorkbook([...results, input]);
  const expected = [expect.objectContaining({ ranges, sourcesInColumns: false })];
  expect(await tablesIn(book)).toEqual(expected);
  for (const { name } of [input, ...results]) {
    expect(await tablesAt(book, { ...at("A:Z"), sheet: name })).toEqual(expected);
  }
  expect(await tablesIn(memoryWorkbook(results))).toEqual([]);
  expect(await tablesAt(memoryWorkbook(results), { ...at("A:Z"), sheet: reports[0].name })).toEqual([]);
});
