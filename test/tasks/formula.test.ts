import * as solver from "../../src/core/solve";
import { formula, type FormulaName, type FormulaRequest } from "../../src/tasks/formulas/formula";
import { gridOf, type Cell } from "../../src/cells/sheet/grid";
import { PLANTS, randomTable } from "../support/tables";

jest.mock("../../src/core/solve", () => {
  const actual = jest.requireActual("../../src/core/solve");
  return { ...actual, solveModel: jest.fn(actual.solveModel) };
});

type Given = { costs: Cell[][]; supply: number[]; demand: number[] };

function run(name: FormulaName, { costs, supply, demand }: Given, more: Partial<FormulaRequest> = {}) {
  const grids = { costs: gridOf(costs), supply: gridOf(supply.map((amount) => [amount])), demand: gridOf([demand]) };
  return formula(null as never, { name, grids, objective: "min", ...more });
}

test("several formulas on the same data share one solve", async () => {
  const solves = jest.mocked(solver.solveModel).mockClear();
  const table = randomTable(4, 6, 7);
  for (const name of ["COST", "ALLOCATION", "SHIPMENTS", "BALANCE", "GAP"] as const) await run(name, table);
  await run("COST", table, { method: "LD-VAM" });
  await run("COST", table, { method: "optimal" });
  expect(solves.mock.calls.map(([, method]) => method.id)).toEqual(["ldvam", "optimal"]);
});

test("tables that differ in one cell, a marker or the objective never share an answer", async () => {
  const table = (corner: Cell) => ({
    costs: [
      [corner, 5],
      [4, 1],
    ],
    supply: [1, 1],
    demand: [1, 1],
  });
  const totals = [];
  for (const corner of [1, 2, "x", "3", 1]) totals.push(await run("COST", table(corner)));
  totals.push(await run("COST", table(1), { objective: "max" }));
  expect(totals).toEqual([2, 3, 9, 4, 2, 9]);
});

test("the allocation is turned as the costs are", async () => {
  const turned = {
    costs: [
      [1, 9],
      [9, 1],
      [9, 2],
    ],
    supply: [4, 6],
    demand: [4, 5, 1],
  };
  expect(await run("ALLOCATION", turned)).toEqual([
    [4, 0],
    [0, 5],
    [0, 1],
  ]);
});

test("BALANCE shows what is left over", async () => {
  const rows = (await run("BALANCE", PLANTS, { method: "optimal" })) as (string | number)[][];
  expect(rows).toHaveLength(8);
  expect(rows.slice(1).reduce((left, row) => left + Number(row[4]), 0)).toBe(20);
  expect(rows[4]).toEqual(["D1", "Demand", 85, 85, 0]);
});

test("a gap from an optimum of 0 is refused in words, not as infinity", async () => {
  const table = {
    costs: [
      [1, 0],
      [0, 1],
    ],
    supply: [1, 1],
    demand: [1, 1],
  };
  await expect(run("GAP", table, { method: "nwc" })).rejects.toThrow("The optimum is 0");
  expect(await run("GAP", table)).toBe(0);
});

test("a result that Excel would not take is refused, with the way round", async () => {
  await expect(run("COSTRANGES", randomTable(500, 500))).rejects.toThrow(/5 MB.*pane/);
});
