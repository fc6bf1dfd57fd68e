/** A tender and a shortage in the pane, from their raw cells. */
import { sheetsIn, SHORTAGE, TENDER } from "../rules/support";
import { click, inspect, result, sees, sheetText } from "./drive";
import { setUpPanes } from "./support";
import type { Pane } from "./support/pane";

const open = setUpPanes();

const choose = (pane: Pane, name: string, label: string) =>
  pane.page.getByRole("combobox", { name, exact: true }).selectOption({ label });
const type = (pane: Pane, name: string, text: string) => pane.page.getByRole("spinbutton", { name }).fill(text);

test("a tender keeps its sheet of rules and one that is put together, and a limit is swept", async () => {
  const pane = await open({ sheets: await sheetsIn(TENDER), height: 1100 });
  await sees(pane, "8 carriers, 60 lanes, 374 bids");
  await sees(pane, "Keep the rules on Rules");
  await inspect(pane, "tender-found");
  await click(pane, "Keep the rules on Rules");
  await sees(pane, "For each lane, use at most 2 carriers.");
  await pane.page.getByRole("checkbox", { name: "Whole loads only" }).check();
  await click(pane, "Solve");
  await sees(pane, "By carrier");
  expect(await result(pane)).toMatch(/14,045,641.*15,794,103.*At the limit: 5.*Delta Road/s);
  expect(sheetText(pane, "Award by lane")).toContain("L001 Rotterdam Hamburg Delta Road 148");

  await click(pane, "Add a rule");
  await choose(pane, "Measure", "Share");
  await choose(pane, "For each", "Carrier");
  await type(pane, "At most", "30");
  await inspect(pane, "tender-new-rule");
  await click(pane, "Add the rule");
  await sees(pane, "Overall, each carrier's share is at most 30%.");
  await click(pane, "Stop using these");
  await pane.page.getByRole("checkbox", { name: "Whole loads only" }).uncheck();

  await click(pane, /^What if/);
  await pane.page.getByRole("radio", { name: "Sweep a rule's limit" }).check();
  await type(pane, "First", "30");
  await type(pane, "Last", "100");
  await type(pane, "Points", "2");
  await click(pane, "Run the sweep");
  expect(await result(pane)).toMatch(/30% 13,.*100% 13,348,856/s);
  expect(pane.excel.sheet("Sweep").charts).toHaveLength(1);
});

test("a shortage follows the priorities, and is shared fairly with one click", async () => {
  const pane = await open({ sheets: await sheetsIn(SHORTAGE), height: 1100 });
  await sees(pane, "4 plants, 40 customers");
  await click(pane, "Solve");
  await click(pane, "Share the shortage fairly");
  await sees(pane, "as even as can be");
  await sees(pane, "Who goes short");
  expect(await result(pane)).toMatch(/70,251\.425 .*Priority 3 973/s);
  await inspect(pane, "shortage-solved");
});
