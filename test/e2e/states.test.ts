/** Excel's bad days, as the user meets them in the pane. test/excel has each of them call by call. */
import { example } from "../support/tables";
import { alert, button, click, fill, inspect, result, sees, solve, whatWasRead } from "./drive";
import { setUpPanes, until } from "./support";

const open = setUpPanes();

async function ready() {
  const pane = await open({ sheets: { Data: example(1), Other: [] } });
  await whatWasRead(pane);
  return pane;
}

test.each([
  ["editing", "A cell is being edited"],
  ["protected", "This workbook is protected"],
])("Solve while %s says what to do, and works afterwards", async (state, message) => {
  const pane = await ready();
  pane.excel.set({ [state]: true });
  await click(pane, "Solve");
  expect(await alert(pane)).toContain(message);
  expect(pane.excel.sheetNames()).toEqual(["Data", "Other"]);
  pane.excel.set({ [state]: false });
  expect(await solve(pane)).toContain("Total cost 2,070");
});

test("several areas or a chart cannot fill a field, and the pane says so", async () => {
  const pane = await ready();
  pane.excel.select("B2:C3", "E2:F3");
  await click(pane, "Use the selection for costs");
  expect(await alert(pane)).toContain("2 separate ranges are selected");
  pane.excel.select("B2");
  pane.excel.set({ chartSelected: true });
  await click(pane, "Find table");
  await sees(pane, "A chart or another object is selected");
});

test("whole columns are narrowed to the table in them", async () => {
  const pane = await open({ sheets: { Empty: [], Data: example(1) } });
  pane.excel.select("Data!A:G");
  expect(await solve(pane)).toContain("Total cost 2,070");
});

test("merged captions are not data, and hidden rows are read with a notice", async () => {
  const pane = await open({ sheets: { Empty: [], Data: [["Freight rates"], [null, "To"], ...example(1)] } });
  pane.excel.merge("Data!A1:G1");
  pane.excel.merge("Data!B2:F2");
  pane.excel.hide("Data!5:5");
  pane.excel.select("Data!C4");
  await sees(pane, /hidden/);
  await inspect(pane, "hidden-rows");
  expect(await solve(pane)).toContain("Total cost 2,070");
});

test("a source sheet since deleted is named", async () => {
  const pane = await ready();
  await solve(pane);
  pane.excel.deleteSheet("Data");
  await click(pane, "Solve");
  await sees(pane, /no sheet called "Data"/);
});

test("a second click on Solve writes no second sheet", async () => {
  const pane = await ready();
  pane.excel.set({ latency: 50 });
  await button(pane, "Solve").dblclick();
  await button(pane, "Solve").dispatchEvent("click");
  await result(pane);
  expect(pane.excel.sheetNames()).toEqual(["Data", "Other", "LD-VAM plan"]);
});

test("a worker that crashes gives a message, and the next Solve starts a new one", async () => {
  const pane = await ready();
  // The fourth round trip of a Solve is the one in which the worker waits for the cells.
  const release = pane.excel.host.withholdSync(4);
  await click(pane, "Solve");
  await sees(pane, "Reading the table…");
  await pane.page.workers()[0].evaluate(`setTimeout(() => { throw new Error("Out of memory"); })`);
  expect(await alert(pane)).toContain("The solver stopped unexpectedly");
  expect(pane.problems().filter((problem) => !problem.includes("Out of memory"))).toEqual([]);
  release();
  expect(await solve(pane)).toContain("Total cost 2,070");
});

test("a failure part-way through a write leaves no sheet", async () => {
  const pane = await ready();
  pane.excel.set({ latency: 100 });
  await click(pane, "Solve");
  await until(() => expect(pane.excel.sheetNames()).toContain("LD-VAM plan"));
  pane.excel.host.failSync(1);
  expect(await alert(pane)).toContain("Excel could not finish");
  expect(pane.excel.sheetNames()).toEqual(["Data", "Other"]);
});

test("more than 10 million routes are refused from the size alone", async () => {
  const pane = await open({ sheets: { Empty: [], Data: [[1]] } });
  pane.excel.setCells("Data!FAN4000", [[1]]);
  await fill(pane, { Costs: "Data!A1:FAL3999", Supply: "Data!FAN1:FAN3999", Demand: "Data!A4000:FAL4000" });
  expect(await alert(pane)).toMatch(/10(,000,000| million)/);
  expect(pane.excel.host.statistics.largestPayload).toBeLessThan(100_000);
});

test("Check this Excel passes, removes its sheet, and reports nothing of the user's", async () => {
  const pane = await open({ sheets: { Payroll: [["Secret name", 123456]] } });
  await click(pane, "Help");
  await click(pane, "Check this Excel");
  expect(await result(pane)).toMatch(/self-check: (\d+) of \1 passed/);
  const report = await pane.page.getByRole("textbox", { name: "Report" }).inputValue();
  expect(report).toContain("The worker");
  expect(report).not.toMatch(/Payroll|Secret|123456/);
  expect(pane.excel.sheetNames()).toEqual(["Payroll"]);
  await inspect(pane, "help");
});
