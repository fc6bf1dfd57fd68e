/** Nothing that the user has written or entered is lost: on a result sheet, in a view, or in the workbook's settings. */
import { example, PLANTS, textbook } from "../support/tables";
import { alert, button, click, field, inspect, result, rowOf, sees, solve, whatWasRead } from "./drive";
import { setUpPanes, until } from "./support";
import type { Pane } from "./support/pane";

const open = setUpPanes();

const number = (pane: Pane, name: string) => pane.page.getByRole("spinbutton", { name, exact: true });
const choose = (pane: Pane, name: string, label: string) =>
  pane.page.getByRole("combobox", { name, exact: true }).selectOption({ label });

test("a plan is updated in place unless it is protected, Remove asks about notes, and a study replaces no other", async () => {
  const pane = await open({ sheets: { Data: example(1) } });
  const { excel, page } = pane;
  await solve(pane);
  await page.getByRole("checkbox", { name: "Update the earlier sheet in place" }).check();
  excel.type("Data!F3", 3);
  await click(pane, "Solve");
  await sees(pane, "Updated LD-VAM plan");
  expect([excel.sheetNames(), rowOf(pane, "LD-VAM plan", "Total cost")]).toEqual([["Data", "LD-VAM plan"], [1990]]);

  excel.host.state.protectedSheets.add(excel.sheet("LD-VAM plan").id);
  excel.type("Data!F3", 4);
  await click(pane, "Solve");
  await sees(pane, "Written to LD-VAM plan 2");
  expect(rowOf(pane, "LD-VAM plan", "Total cost")).toEqual([1990]);

  excel.type("'LD-VAM plan 2'!K1", "Ask Leeds");
  await click(pane, "Remove it");
  expect(await alert(pane)).toContain("You have changed LD-VAM plan 2");
  await inspect(pane, "remove-asks");
  await click(pane, "Keep");
  await click(pane, "Remove it");
  await button(pane, "Remove anyway").waitFor();
  expect(excel.value("'LD-VAM plan 2'!K1")).toBe("Ask Leeds");
  await click(pane, "Remove anyway");
  await sees(pane, "Removed LD-VAM plan 2");

  for (const [seed, sheet] of [
    ["1", "Study"],
    ["2", "Study 2"],
  ]) {
    await click(pane, /^Run a study/);
    if (seed === "1") await number(pane, "Tables of each size").fill("3");
    expect(await number(pane, "Tables of each size").inputValue()).toBe("3");
    await number(pane, "Seed").fill(seed);
    await click(pane, "Run the study");
    await sees(pane, `Written to ${sheet}.`);
    await click(pane, "Back");
  }
  expect(excel.sheetNames()).toEqual(["Data", "LD-VAM plan", "Study", "Study 2"]);
});

test("Cancel while the sheets are being written leaves none, and a protected table is solved", async () => {
  const pane = await open({ sheets: { Data: example(2) } });
  const { excel } = pane;
  excel.host.state.protectedSheets.add(excel.sheet("Data").id);
  await whatWasRead(pane);
  let release: (() => void) | undefined;
  const addSheet = excel.book.addSheet.bind(excel.book);
  jest
    .spyOn(excel.book, "addSheet")
    .mockImplementation((name) => ((release ??= excel.host.withholdSync(1)), addSheet(name)));
  await click(pane, "Solve");
  await until(() => expect(excel.sheetNames()).toHaveLength(3));
  await sees(pane, "Writing the results…");
  await click(pane, "Cancel");
  release!();
  await sees(pane, "Cancelled. Nothing was written.");
  await until(() => expect(excel.sheetNames()).toEqual(["Data"]));
  expect(await solve(pane)).toContain("Total cost 415");
});

test("options and scenarios are there after reopening, and a scenario is edited without leaving a copy", async () => {
  const pane = await open({ sheets: { Data: textbook(PLANTS) } });
  const { page } = pane;
  const saved = () => page.getByRole("list", { name: "Saved scenarios" }).getByRole("listitem").allInnerTexts();
  await whatWasRead(pane);
  await choose(pane, "Method", "Vogel");
  await page.getByRole("radio", { name: "Maximise profit" }).check();
  const before = await solve(pane);
  await click(pane, /^What if/);
  await choose(pane, "Change", "Demand");
  await number(pane, "By").fill("-150");
  await click(pane, "Compare with the base");
  expect(await alert(pane)).toContain("cannot fall by more than 100%");
  await number(pane, "By").fill("-50");
  await field(pane, "Name").fill("Slump");
  await click(pane, "Back");
  await click(pane, /^What if/);
  await click(pane, "Compare with the base");
  await result(pane);

  await pane.reopen();
  await whatWasRead(pane);
  expect(await page.getByRole("combobox", { name: "Method" }).inputValue()).toBe("vam");
  expect((await solve(pane)).match(/Total profit \S+/)![0]).toBe(before.match(/Total profit \S+/)![0]);
  await click(pane, /^What if/);
  await click(pane, "Edit Slump");
  expect(await number(pane, "By").inputValue()).toBe("-50");
  await number(pane, "By").fill("-20");
  await field(pane, "Name").fill("Dip");
  await inspect(pane, "editing-a-scenario");
  await click(pane, "Compare with the base");
  await result(pane);
  expect(await saved()).toEqual([expect.stringMatching(/^Dip\s+Demand everywhere -20%/)]);
});

test("Check my plan takes each new selection, and Other optimal plans goes on from where it was left", async () => {
  const ties = {
    costs: [
      [1, 1],
      [1, 1],
    ],
    supply: [10, 10],
    demand: [10, 10],
  };
  const pane = await open({
    sheets: {
      Data: textbook(ties),
      Today: [
        [10, 0, null, 9, 0],
        [0, 10, null, 0, 10],
      ],
    },
  });
  await whatWasRead(pane);
  await click(pane, /^Check my plan/);
  for (const [range, verdict] of [
    ["Today!A1:B2", "feasible and optimal"],
    ["Today!D1:E2", "not feasible"],
  ]) {
    pane.excel.select(range);
    await click(pane, "Check");
    await sees(pane, `checked is in ${range}`);
    expect(await result(pane)).toContain(verdict);
  }
  for (const finding of ["is not the only one", "No further plan was found"]) {
    await click(pane, "Back");
    await click(pane, /^Other optimal plans/);
    expect(await result(pane)).toContain(finding);
  }
});

test("long names in the steps can be told apart, and leave the penalties in view", async () => {
  const sources = ["Amsterdam North plant", "Amsterdam South plant", "Amstelveen"];
  const destinations = ["Amsterdam Centraal", "Amsterdam Zuid", "Amsterdam Noord", "Amsterdam Sloterdijk"];
  const pane = await open({ sheets: { Data: textbook({ ...PLANTS, sources, destinations }) } });
  await whatWasRead(pane);
  await click(pane, /^Show the steps/);
  await sees(pane, "AmZ: Amsterdam Zuid");
  const tableau = pane.page.getByRole("group", { name: "Tableau" });
  const headings = await tableau.getByRole("columnheader").allInnerTexts();
  expect(headings).toEqual(["AmC", "AmZ", "AmN", "AmS", "Dummy", "Supply", "Penalty"]);
  const [supply, penalty] = await Promise.all(
    ["Supply", "Penalty"].map((name) => tableau.getByRole("columnheader", { name }).boundingBox()),
  );
  expect(supply!.x + supply!.width).toBeLessThanOrEqual(penalty!.x + 2);
  expect(penalty!.x + penalty!.width).toBeLessThanOrEqual(320);
  await inspect(pane, "steps-long-names");
});
