/** A company's lists in the browser: the question, the cards and the blank supply chain. */
import { COMPANY } from "../taskpane/problems";
import { click, inspect, result, sees } from "./drive";
import { setUpPanes, until } from "./support";

const open = setUpPanes();

const Forecast = [
  ["Customer", "Demand"],
  ["C1", 40],
  ["C2", 10],
];

test("a doubt is one question, and a card's corrections are remembered", async () => {
  const pane = await open({ sheets: { ...COMPANY, Forecast } });
  const { page } = pane;
  await sees(pane, /Is the demand in/);
  await click(pane, "Solve");
  await sees(pane, "Nothing was solved");
  await inspect(pane, "lists-question");
  await click(pane, /Orders$/);
  await page.getByText(/Is the demand in/).waitFor({ state: "hidden" });

  const card = page.getByRole("group", { name: "Orders", exact: true });
  await card.locator("summary").first().click();
  await click(pane, "More about Stage");
  await card.getByRole("checkbox", { name: "Quote" }).click();
  await click(pane, "More about Qty");
  const factor = card.getByRole("textbox", { name: "Multiply by: Qty" });
  await factor.fill("twice");
  await factor.press("Enter");
  await sees(pane, "Enter a number above zero");
  await factor.fill("2");
  await factor.press("Enter");
  await sees(pane, "was multiplied by 2");
  await inspect(pane, "lists-card");
  await click(pane, "Solve");
  expect(await result(pane)).toContain("Total cost 310");

  pane.excel.renameSheet("Orders", "March");
  pane.excel.select("Lanes!B2");
  await pane.reopen();
  await sees(pane, "was multiplied by 2");
  await click(pane, "Solve");
  expect(await result(pane)).toContain("Total cost 310");
});

test("a blank supply chain is one click away", async () => {
  const pane = await open();
  await click(pane, "Insert a blank supply chain");
  await until(() => expect(pane.excel.sheetNames()).toEqual(expect.arrayContaining(["Guide", "Plants", "Lanes"])));
});
