import { memoryWorkbook } from "../../src/cells/sheet/memory";
import { otherPlan } from "../../src/tasks/analysis";
import { rowsIn } from "../report/support";

const ROWS = [
  [null, "York", "Bath", "Supply"],
  ["Hull", 4, 6, 10],
  ["Leeds", 5, 7, 10],
  ["Demand", 10, 10],
];
const context = { book: memoryWorkbook([{ name: "Data", rows: ROWS }]), report() {} };
const table = { fields: { costs: "B2:C3", supply: "D2:D3", demand: "B4:C4" }, sheet: "Data", options: {} };

test("another optimal plan shows what differs, and is not given twice", async () => {
  const { sheets, shown } = await otherPlan(context, { table });
  const rows = rowsIn(sheets[0]);
  const header = rows.findIndex((row) => row.includes("First plan"));
  expect(rows[header - 1][0]).toBe("What differs");
  expect(
    rows
      .slice(header + 1, header + 5)
      .map((row) => row[4])
      .sort(),
  ).toEqual([-10, -10, 10, 10]);
  const again = await otherPlan(context, { table, shown });
  expect(again).toMatchObject({ sheets: [], findings: [expect.stringContaining("No further plan")] });
});
