import { PLANTS, textbook } from "../support/tables";
import { alert, button, click, field, inspect, result, rowOf, sees, whatWasRead } from "./drive";
import { setUpPanes } from "./support";

const open = setUpPanes();

test("a scenario is stated with the keyboard, saved, run again after an edit, and swept", async () => {
  const pane = await open({ sheets: { Data: textbook(PLANTS) } });
  const { page, excel } = pane;
  const choose = (name, label) => page.getByRole("combobox", { name, exact: true }).selectOption({ label });
  const enter = (name, text) => page.getByRole("spinbutton", { name }).fill(text);
  const before = excel.sheetValues("Data");
  await whatWasRead(pane);
  await click(pane, /^What if/);
  await page.getByRole("combobox", { name: "Change" }).pressSequentially("Close a p");
  await click(pane, "Compare with the base");
  expect(await alert(pane)).toContain("Choose the place to close");
  await page.getByRole("combobox", { name: "Place" }).pressSequentially("Leeds");
  await button(pane, "Add another change").press("Enter");
  await choose("Change", "Demand");
  await enter("By", "-50");
  await field(pane, "Name").fill("=Slump");
  await inspect(pane, "what-if");
  await button(pane, "Compare with the base").press("Enter");
  expect(await result(pane)).toMatch(/Base .* =Slump .* What moves: =Slump/);
  expect(rowOf(pane, "Scenarios", "=Slump")[1]).toBeLessThan(0);
  expect(excel.sheetValues("Data")).toEqual(before);
  await inspect(pane, "scenarios");

  await click(pane, "Back");
  excel.type(`Data!A${1 + before.findIndex(([name]) => name === "Leeds")}`, "Leith");
  await click(pane, /^What if/);
  await sees(pane, "Close Leeds; Demand everywhere -50%");
  await click(pane, "Compare with the base");
  expect(await result(pane)).toContain('"Leeds" is no longer among the places');
  await click(pane, "Delete =Slump");
  await button(pane, "Delete =Slump").waitFor({ state: "detached" });

  await page.getByRole("radio", { name: "Sweep a number" }).check();
  await choose("Number", "Route cost");
  await enter("First", "0");
  await enter("Last", "100");
  await enter("Points", "3");
  await click(pane, "Run the sweep");
  await sees(pane, "+100%");
  expect(rowOf(pane, "Sweep", "+100%")[0]).toBe(2 * rowOf(pane, "Sweep", "Base")[0]);
  await inspect(pane, "sweep");
});

test("a plant that is down for one month is one scenario, which shows what falls short", async () => {
  const routes = [
    ["From", "To", "Cost"],
    ["Leeds", "York", 1],
    ["Bath", "York", 10],
  ];
  const places = [
    ["Place", "Product", "Period", "Supply", "Demand"],
    ...["Jan", "Feb"].flatMap((month) => [
      ["Leeds", "Cola", month, 20, null],
      ["Leeds", "Tea", month, 20, null],
      ["Bath", "Cola", month, 20, null],
      ["York", "Cola", month, null, 10],
      ["York", "Tea", month, null, 5],
    ]),
  ];
  const rows = places.map((row, at) => [...(routes[at] ?? [null, null, null]), null, ...row]);
  const pane = await open({ sheets: { Data: rows } });
  const choose = (name, label) => pane.page.getByRole("combobox", { name, exact: true }).selectOption({ label });
  await click(pane, /^What if/);
  await choose("Change", "Close a place");
  await choose("Place", "Leeds");
  await choose("Period", "Feb");
  await inspect(pane, "what-if-period");
  await click(pane, "Compare with the base");
  const text = await result(pane);
  expect(text).toContain("Base 30 0 Close Leeds in Feb 115 +85 5");
  expect(text).toContain("Demand goes unmet at York (5 for Tea in Feb)");
  expect(text).toContain("Bath to York (Cola, Feb) +10");
  await inspect(pane, "scenario-period");
});
