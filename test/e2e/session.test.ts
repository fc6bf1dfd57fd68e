/** The pane while people type, insert, click around and solve again. */
import { columnName } from "../../src/cells/sheet/area";
import { Session } from "../support/session";
import { N, T, T_APART } from "../taskpane/problems";
import { button, click, field, fields, fill, inspect, result, sees, solve } from "./drive";
import { setUpPanes, until } from "./support";

const open = setUpPanes();
const STALE = /This is out of date/;

test("three ranges on three sheets give LD-VAM's matrix", async () => {
  const pane = await open({ sheets: { Notes: [], ...T_APART } });
  await sees(pane, "New here?");
  pane.excel.select("Costs!B2:E5");
  await until(async () => expect(await fields(pane)).toEqual(["Costs!B2:E5", "Plants!B2:B5", "Orders!A2:D2"]));
  for (const [label, range] of Object.entries({
    Costs: "Costs!A1:E5",
    Supply: "Plants!A1:B5",
    Demand: "Orders!A1:D2",
  })) {
    pane.excel.select(range);
    await click(pane, `Use the selection for ${label.toLowerCase()}`);
    await until(async () => expect(await field(pane, label).inputValue()).toBe(range));
  }
  expect(await solve(pane)).toContain("Total cost 415");
  expect(pane.excel.sheetValues("LD-VAM plan").map((row) => row.slice(1, 5))).toContainEqual(["W", "X", "Y", "Z"]);
});

test("typed ranges follow an inserted row, and ask in view about one at their edge", async () => {
  const pane = await open({ sheets: { Notes: [], T } });
  await fill(pane, { Costs: "T!B2:E5", Supply: "T!F2:F5", Demand: "T!B6:E6" });
  await sees(pane, "4 sources");
  pane.excel.insertLines("T!4:4");
  pane.excel.setCells("T!A4", [["E", 6, 4, 5, 9, 20]]);
  await click(pane, "Solve");
  expect(await result(pane)).toContain("Proven optimum 330");

  pane.excel.insertLines("T!7:7");
  pane.excel.setCells("T!A7", [["F", 1, 1, 1, 1, 90]]);
  await sees(pane, STALE);
  await click(pane, "Solve");
  await sees(pane, "This may not be the whole problem");
  const { y, height } = (await button(pane, "Take in the new cells").boundingBox())!;
  expect([y > 40, y + height < (await button(pane, "Solve").boundingBox())!.y]).toEqual([true, true]);
  await inspect(pane, "outgrown");
  await click(pane, "Take in the new cells");
  expect(await result(pane)).toContain("Total cost 90");
});

test("a network is solved straight after a click, and keeps its objective as it grows", async () => {
  const pane = await open({ sheets: { T, N } });
  await sees(pane, "4 sources");
  pane.excel.select("N!B3");
  await click(pane, "Solve");
  expect(await result(pane)).toContain("Total cost 270");
  await button(pane, "give a plain table").waitFor();
  await pane.page.getByRole("radio", { name: "Maximise profit" }).check();
  pane.excel.select("N!A7");
  pane.excel.setCells("N!A7", [["Bath", "York", 2]]);
  await click(pane, "Solve");
  expect(await result(pane)).toContain("Total profit 470");
  pane.excel.type("N!C7", 3);
  await sees(pane, STALE);
  await inspect(pane, "network-stale");
});

test("a checked plan goes out of date when it is edited", async () => {
  const plan = [T[0].slice(0, 5), ["A", 30], ["B", null, 25], ["C", null, 5, 15], ["D", null, null, 5, 10]];
  const pane = await open({ sheets: { T, Plan: plan } });
  await click(pane, /^Check my plan/);
  await fill(pane, { "My plan": "Plan!A1:E5" });
  await click(pane, "Check");
  await result(pane);
  pane.excel.type("Plan!B2", 3);
  await sees(pane, STALE);
});

test.each([
  ["the table", T, 3, "Proven optimum 410"],
  ["the network", N, 4, "Total cost 270"],
])("%s is solved rightly after it was typed in a seeded order", async (_, rows, seed, expected) => {
  const pane = await open({ sheets: { Data: [], Notes: [["Nothing here"]] } });
  await sees(pane, "New here?");
  const session = new Session(rows, seed, {
    type: (address, value) => pane.excel.type(address, value as string),
    select: (address) => pane.excel.select(address),
    insert: (axis, at) =>
      pane.excel.insertLines(`Data!${axis === "row" ? `${at + 1}:${at + 1}` : `${columnName(at)}:${columnName(at)}`}`),
    choose: (options) =>
      "method" in options
        ? pane.page.getByRole("combobox", { name: "Method" }).selectOption(options.method)
        : pane.page.getByRole("radio", { name: options.objective === "max" ? /^Maximise/ : /^Minimise/ }).check(),
    pause: (milliseconds) => pane.page.waitForTimeout(Math.min(milliseconds, 350)),
  });
  while (await session.step());
  await session.finish();
  await click(pane, "Solve");
  expect(await result(pane)).toMatch(new RegExp(`${expected}|Total cost ${expected.split(" ").at(-1)}`));
});
