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

test("a plan that fails the last gate is an error that blames the cell", async () => {
  const routes = [
    ["From", "To", "Cost", "Capacity"],
    ["Leeds", "York", 1, null],
    ["Leeds", "A", 3, null],
    ["A", "B", -1, 1e14],
    ["B", "A", 0, null],
  ];
  const places = [
    ["Place", "Supply", "Demand"],
    ["Leeds", 9, null],
    ["York", null, 1 / 3],
  ];
  const grids = { routes: gridOf(routes), places: gridOf(places) };
  await expect(networkFormula(null as never, { name: "FLOWCOST", grids, objective: "min" })).rejects.toThrow(
    /because the capacity of A to B in .*4.* is too large.*demand of York .*: it comes to 0\./,
  );
});
