/** Comparing methods, their steps, and studies. */
import { DEFAULT_METHODS } from "../../src/core/methods/registry";
import { example, randomTable, textbook } from "../support/tables";
import { alert, button, click, field, inspect, result, rowOf, sees, sheetText, whatWasRead } from "./drive";
import { setUpPanes, until } from "./support";

const open = setUpPanes();

test.each(["light", "dark"] as const)("Compare ranks every method on a sheet and as bars (%s)", async (theme) => {
  const pane = await open({ sheets: { Data: example(2) }, theme });
  await click(pane, /^Compare methods/);
  expect(await result(pane)).toContain("Vogel can give 6 totals from 410 to 495");
  const bars = pane.page.getByRole("list", { name: /^Totals/ }).getByRole("listitem");
  expect(await bars.count()).toBe(DEFAULT_METHODS.length);
  expect(await bars.filter({ hasText: "LD-VAM" }).innerText()).toMatch(/415\s+5 \(1.22%\) off/);
  expect(rowOf(pane, "Comparison", "Vogel").slice(1, 3)).toEqual([470, 60]);
  expect(pane.excel.sheet("Comparison").charts).toHaveLength(1);
  await inspect(pane, `compare-${theme}`);

  await click(pane, "Back");
  expect(await button(pane, /^Compare methods/).evaluate((opener) => opener === document.activeElement)).toBe(true);
});

test("on a large table rows arrive as they finish, and Cancel ends the worker and keeps them", async () => {
  const pane = await open({ sheets: { Data: textbook(randomTable(800, 800)) } });
  await click(pane, /^Compare methods/);
  await sees(pane, /(Compared|Counted the pivots of) \d+ of/);
  const ended = pane.page.workers()[0].waitForEvent("close");
  await click(pane, "Cancel");
  await ended;
  expect(await result(pane)).toMatch(/The comparison was cancelled, so it/);
  expect(rowOf(pane, "Comparison", "LD-VAM")[1]).toBeGreaterThan(0);
  expect(sheetText(pane, "Comparison")).toContain("The comparison was cancelled");
});

test.each(["light", "dark"] as const)("Steps go forward and back, and on through MODI (%s)", async (theme) => {
  const pane = await open({ sheets: { Data: example(1) }, theme });
  await click(pane, /^Show the steps/);
  await sees(pane, "S1, S2 and S3 tie at penalty 3; S3 has the least cost, 3; ship 40 to D2");
  await sees(pane, "At step 1, LD-VAM ships 40 from S3 to D2, and Vogel ships 50 from S1 to D4.");
  for (const name of ["Next step", "Next step", "Next step", "Previous step"]) await click(pane, name);
  await sees(pane, "ship 80 to D5");
  await inspect(pane, `steps-${theme}`);

  await pane.page.getByRole("combobox", { name: "Method" }).selectOption("vam");
  await pane.page.getByLabel("Go on to the optimum").check();
  await until(async () => {
    await button(pane, "Last step").dispatchEvent("click");
    expect(await pane.page.getByRole("heading", { level: 2 }).innerText()).toContain("Optimum");
  });
  await sees(pane, "Total cost after this: 2,070");
  await click(pane, "Previous step");
  await inspect(pane, `pivot-${theme}`);

  await click(pane, "Write the steps to a sheet");
  expect(await result(pane)).toContain("Written to Vogel steps.");
  expect([rowOf(pane, "Vogel steps", "Total cost"), rowOf(pane, "Vogel steps", "Optimum")]).toEqual([[2130], [2070]]);
  expect(sheetText(pane, "Vogel steps")).toContain("Pivot 1");
});

test("a big table gets a log in place of tableaus", async () => {
  const pane = await open({ sheets: { Data: textbook(randomTable(40, 40)) } });
  await whatWasRead(pane);
  await click(pane, /^Show the steps/);
  await sees(pane, "too large to draw");
  await click(pane, "Write the steps to a sheet");
  await result(pane);
  expect(rowOf(pane, "LD-VAM steps", "Step 79")).toHaveLength(6);
});

test("a study gives the same sheet for the same seed, names a bad option, and can be cancelled", async () => {
  const pane = await open();
  const count = pane.page.getByLabel("Tables of each size");
  await click(pane, /^Run a study/);
  await count.waitFor();
  await inspect(pane, "study-form");
  await field(pane, "Sizes").fill("5 x 5, ten");
  await click(pane, "Run the study");
  expect(await alert(pane)).toContain('"ten" is not a size');

  await field(pane, "Sizes").fill("5 x 5, 4x8");
  await count.fill("40");
  for (const name of ["Study", "Study 2"]) {
    await click(pane, "Run the study");
    await button(pane, name).waitFor();
  }
  expect(pane.excel.sheetValues("Study 2")).toEqual(pane.excel.sheetValues("Study"));
  expect(pane.excel.sheet("Study").charts).toHaveLength(1);
  await inspect(pane, "study");

  await field(pane, "Sizes").fill("100 x 100");
  await count.fill("5000");
  await click(pane, "Run the study");
  await sees(pane, /Solved .* of 5,000 problems/);
  await inspect(pane, "study-running");
  await click(pane, "Cancel");
  await sees(pane, "Cancelled. Nothing was written.");
  expect(pane.excel.sheetNames()).toEqual(["Sheet1", "Study", "Study 2"]);
});
