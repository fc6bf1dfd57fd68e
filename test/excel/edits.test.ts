import { areaName } from "../../src/cells/sheet/area";
import { areaAfter, mayDisplace } from "../../src/cells/sheet/edit";
import { movedBox } from "../host/state";
import { seeded } from "../support/random";
import { until } from "../support/until";
import { area, openExcel } from "./open";

async function listen() {
  jest.resetModules();
  const { onEdits } = await import("../../src/excel/edits");
  const { takeSnapshot } = await import("../../src/excel/read/snapshot");
  const { activeSheetName } = await import("../../src/excel/selection");
  const excel = await openExcel({ sheets: { Sheet1: [], Data: [] }, conditions: { editing: true } });
  const listener = jest.fn();
  onEdits(listener);
  await until(() => expect(excel.host.statistics.syncs).toBe(1));
  excel.set({ editing: false });
  await until(() => expect(excel.host.state.events.size).toBe(2));
  await activeSheetName();
  const heard = (...edits: unknown[]) => until(() => expect(listener.mock.calls).toEqual([[edits]]));
  return { excel, takeSnapshot, heard };
}

test("a burst of edits comes as one call, in order, for one sync", async () => {
  const { excel, heard } = await listen();
  const before = excel.host.statistics.syncs;
  excel.type("B2", 1);
  excel.insertLines("2:3");
  excel.deleteLines("C:C");
  excel.deleteSheet("Data");
  await heard(
    { kind: "typed", sheet: "Sheet1", area: area("B2") },
    { kind: "lines", sheet: "Sheet1", axis: "row", at: 1, count: 2 },
    { kind: "lines", sheet: "Sheet1", axis: "column", at: 2, count: -1 },
    { kind: "deleted", sheet: "Data" },
  );
  expect(excel.host.statistics.syncs - before).toBe(1);
});

test("a renamed sheet, which raises no event, is told of at the next action", async () => {
  const { excel, takeSnapshot, heard } = await listen();
  excel.renameSheet("Data", "May");
  await takeSnapshot().flushEdits();
  await heard({ kind: "renamed", sheet: "Data", to: "May" });
});

test("a range follows inserted and deleted lines as the stand-in's bindings do", () => {
  const { between } = seeded(5);
  for (let run = 0; run < 500; run++) {
    const box = { sheet: "A", row: between(0, 6), column: between(0, 6), rows: between(1, 4), columns: between(1, 4) };
    const [axis, at, count] = [run % 2 ? "row" : "column", between(0, 10), between(-4, 3) || 4] as const;
    expect(areaAfter(box, { kind: "lines", sheet: "a", axis, at, count })).toEqual(movedBox(box, axis, at, count));
  }
  expect(areaName(areaAfter(area("B2"), { kind: "renamed", sheet: "Sheet1", to: "Q 1" })!)).toBe("'Q 1'!B2");
});

test.each([
  ["C1", true],
  ["A3", true],
  ["A1", false],
  ["C9", false],
  ["H3", false],
])("cells inserted at %s may displace B2:E5: %s", (cell, expected) => {
  expect(mayDisplace({ kind: "shifted", sheet: "Sheet1", area: area(cell) }, area("B2:E5"))).toBe(expected);
});
