/** A method of one's own, from its first keystroke to the table in a paper. */
import { example } from "../support/tables";
import { alert, button, click, field, inspect, result, rowOf, sees, shows, solve, whatWasRead } from "./drive";
import { setUpPanes, until } from "./support";

const open = setUpPanes();

test("a new user changes LD-VAM's tie rule, benchmarks it, and copies a table for a paper", async () => {
  const pane = await open({ sheets: { Data: example(2) } });
  const { page } = pane;
  const method = page.getByRole("combobox", { name: "Method" });
  const trialSays = (text: RegExp) =>
    until(async () => expect(await page.getByLabel("Trial").innerText()).toMatch(text));
  await whatWasRead(pane);
  await method.selectOption({ label: "A method of my own…" });
  await trialSays(/My method\s+1.22% off\s+415[^]*the same steps as LD-VAM/);
  await inspect(pane, "my-method");

  await field(pane, "Tie rule").fill("score, -shipmnt");
  await sees(pane, "The names here are score, cost, shipment and costs.");
  expect(await page.locator("mark").innerText()).toBe("shipmnt");
  await inspect(pane, "my-method-slip");
  await field(pane, "Tie rule").fill("score, shipment");
  await field(pane, "Name").fill("Vogel");
  await click(pane, "Save in the workbook");
  await sees(pane, "There is a method called Vogel already.");
  await field(pane, "Name").fill("Small_first");
  await trialSays(/Small_first\s+Optimal\s+410[^]*At step \d, Small_first ships/);
  await inspect(pane, "my-method-changed");

  await click(pane, "Save and benchmark");
  await button(pane, "Run the benchmark").waitFor();
  await inspect(pane, "benchmark-form");
  await click(pane, /^Add the starter set/);
  await sees(pane, "Added 12 tables");
  await click(pane, "Run the benchmark");
  expect(await result(pane)).toMatch(
    /Small_first reaches the optimum on \d+ of 13 problems.*Against LD-VAM, Small_first won/,
  );
  expect(rowOf(pane, "Benchmark", "Das 2").slice(0, 4)).toEqual(["4 × 4", 410, 415, 470]);
  expect(pane.excel.sheet("Benchmark").charts).toMatchObject([{ kind: "stacked", more: { length: 4 } }]);
  await inspect(pane, "benchmark");
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await click(pane, "Copy as LaTeX");
  await sees(pane, "Copied.");
  expect(await page.evaluate("navigator.clipboard.readText()")).toMatch(
    /Size & Small\\_first & LD-VAM[^]*\\end\{table\}$/,
  );
  await inspect(pane, "benchmark-copied");

  await click(pane, "Try it on 1,000 random tables");
  expect(await sees(pane, /^The lead/)).toContain("1,000 random tables like yours");
  await pane.screenshot("random-check");

  pane.excel.select("Data!B2");
  await pane.reopen();
  await whatWasRead(pane);
  await method.selectOption({ label: "Small_first" });
  await page.getByText("Options", { exact: true }).click();
  await page.getByLabel("Live sheet").check();
  expect(await solve(pane)).toContain("410");
  await shows(pane, "'Live Small_first plan'!B4", 410);
  await click(pane, /^Compare methods/);
  await until(() => expect(rowOf(pane, "Comparison", "Small_first")[1]).toBe(410));
  await inspect(pane, "compare-own");
  await click(pane, "Back");
  await click(pane, /^Show the steps/);
  await sees(pane, /Small_first ships .*, and LD-VAM ships/);
  await method.selectOption("ssm");
  await sees(pane, "Each whole demand goes to the source with the least cost.");
  await click(pane, "Next step");
  await inspect(pane, "steps-ssm");
});

test("a benchmark of a workbook without tables says what one needs", async () => {
  const pane = await open({ theme: "dark" });
  await click(pane, /^Run a study/);
  await click(pane, "My method");
  await sees(pane, "No table is selected, so this is Example 1 of the paper.");
  await field(pane, "Penalty of a line").fill("MAX(costs");
  await sees(pane, "is not closed");
  await inspect(pane, "my-method-dark");
  await click(pane, "My tables");
  await click(pane, "Run the benchmark");
  expect(await alert(pane)).toContain("No table could be run");
});
