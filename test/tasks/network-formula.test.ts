import { type Cell, gridOf } from "../../src/cells/sheet/grid";
import { networkFormula, type NetworkFormulaName } from "../../src/tasks/formulas/network-formula";
import { networkExampleRows } from "../support/networks";

const rows = networkExampleRows();
const [ROUTES, PLACES] = [rows.slice(4, 21), rows.slice(23, 34)];

function run(name: NetworkFormulaName, routes: Cell[][] = ROUTES) {
  return networkFormula(null as never, {
    name,
    grids: { routes: gridOf(routes), places: gridOf(PLACES) },
    objective: "min",
  });
}

test("FLOWCOST gives the total, and FLOWS five columns", async () => {
  expect(await run("FLOWCOST")).toBe(13630);
  expect(await run("FLOWS")).toEqual(
    expect.arrayContaining([
      ["From", "To", "Quantity", "Unit cost", "Cost"],
      ["Leeds", "Glasgow", 60, 9, 540],
    ]),
  );
});

test("an edit is never answered from the last solve", async () => {
  await run("FLOWCOST");
  expect(await run("FLOWCOST", ROUTES.with(3, ["Leeds", "Glasgow", 8, 60]))).toBe(13570);
  await expect(
    run(
      "FLOWCOST",
      ROUTES.filter(([, to]) => to !== "Luton"),
    ),
  ).rejects.toMatchObject({ code: "infeasible" });
});
