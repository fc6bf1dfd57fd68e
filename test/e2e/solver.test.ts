/** A saved Solver model in the pane. */
import { type Dialog, hiddenNames } from "../saved-model/support";
import { click, inspect, result, sees, sheetText, shows } from "./drive";
import { setUpPanes } from "./support";
import type { Pane } from "./support/pane";

const open = setUpPanes();

const ROWS = [
  ["Cost", "Kent", "Leeds", "Moray", "Supply"],
  ["Alder", 4, 6, 9, 40],
  ["Birch", 7, 3, 5, 35],
  ["Cedar", 8, 7, 2, 45],
  ["Demand", 30, 50, 25],
  [],
  ["Shipments", "Kent", "Leeds", "Moray", "Sent"],
  ["Alder", 0, 40, 0],
  ["Birch", 30, null, 0],
  ["Cedar", 0, 10, 25],
  ["Received"],
  [],
  ["Total cost"],
];
const FORMULAS = {
  E8: "=SUM(B8:D8)",
  E9: "=SUM(B9:D9)",
  E10: "=SUM(B10:D10)",
  B11: "=SUM(B8:B10)",
  C11: "=SUM(C8:C10)",
  D11: "=SUM(D8:D10)",
  B13: "=SUMPRODUCT(B2:D4,B8:D10)",
};
const DIALOG = { variables: "B8:D10", objective: "B13", constraints: ["E8:E10 <= E2:E4", "B11:D11 = B5:D5"] };

async function openModel(dialog: Dialog = DIALOG, formulas = {}) {
  const pane = await open({ sheets: { Empty: [], Model: ROWS } });
  for (const [cell, formula] of Object.entries({ ...FORMULAS, ...formulas })) pane.excel.type(`Model!${cell}`, formula);
  pane.excel.addHiddenNames("Model", hiddenNames(dialog));
  await sees(pane, "Click any cell");
  pane.excel.select("Model!C9");
  await click(pane, "Find table");
  return pane;
}

async function solved(pane: Pane) {
  await click(pane, "Solve");
  return result(pane);
}

test("a saved model is solved at a click, and its plan goes in the cells only on request and comes out again", async () => {
  const pane = await openModel();
  await sees(pane, "Minimise B13 over 9 variable cells");
  await sees(pane, "The table on its own comes to the same total");
  await inspect(pane, "model-read");
  const before = pane.excel.values("Model!B8:D10");
  expect(await solved(pane)).toMatch(/Total cost 370 .*Plan in your cells 570/);
  expect(pane.excel.values("Model!B8:D10")).toEqual(before);
  expect(sheetText(pane, pane.excel.activeSheet())).toContain("Cedar");
  await inspect(pane, "model-solved");

  await click(pane, "Put this plan in my cells");
  await shows(pane, "Model!B13", 370);
  await sees(pane, "Minimise B13");
  expect(await result(pane)).not.toContain("out of date");
  await solved(pane);
  await sees(pane, "An earlier plan was put in");
  await click(pane, "Take it back");
  await shows(pane, "Model!B8:D10", before);

  pane.excel.type("Model!B2", 5);
  await sees(pane, "out of date");
  expect(await pane.page.getByRole("button", { name: "Put this plan in my cells" }).isDisabled()).toBe(true);
});

test("LD-VAM's steps and the prices work on a model that is a table", async () => {
  const pane = await openModel();
  await click(pane, /^Sensitivity/);
  await sees(pane, "Written to");
  expect(sheetText(pane, "Sensitivity")).toContain("Moray");
  await click(pane, /Back/);
  await click(pane, /^Show the steps/);
  await sees(pane, /penalty/i);
});

test("a side constraint is solved as written, with both totals on offer", async () => {
  const pane = await openModel({ ...DIALOG, constraints: [...DIALOG.constraints, "G8 <= 40"] }, { G8: "=B8+D10" });
  await sees(pane, "solved as written");
  await sees(pane, "Use the table (370)");
  await inspect(pane, "model-differs");
  expect(await solved(pane)).toMatch(/Objective 425 .*Binding constraints/);
  await inspect(pane, "model-linear");
  await click(pane, "Use the table (370)");
  await sees(pane, "Use the Solver model (425)");
  expect(await solved(pane)).toContain("Proven optimum 370");
});

test("a model that is not linear is declined by its cell, and the table is read in its place", async () => {
  const pane = await openModel(DIALOG, { B13: "=B8*C8" });
  await sees(pane, "The table is used, and not the Solver model");
  await sees(pane, /B13/);
  await inspect(pane, "model-declined");
  expect(await solved(pane)).toContain("Proven optimum 370");
});

test("the choice of a model and its method is remembered, and follows a renamed sheet", async () => {
  const pane = await openModel();
  await sees(pane, "Minimise B13");
  await pane.page.getByRole("combobox", { name: "Method" }).selectOption("ldvam");
  expect(await solved(pane)).toContain("Proven optimum 370");
  await sees(pane, "Put the optimal plan in my cells");
  pane.excel.renameSheet("Model", "Lanes");
  pane.excel.select("Empty!A1");
  await pane.reopen();
  await sees(pane, "Solver model on Lanes");
});
