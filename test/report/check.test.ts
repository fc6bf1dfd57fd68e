import { checkPlan } from "../../src/core/analysis/check";
import { bestMoves, checkFindings, checkSheet, checkValues, tableSubject } from "../../src/report/analysis/check";
import { feasibleProblems, optimumOf, shipmentsOf } from "../core/analysis/support";
import { written, writtenTable } from "../support/problems";
import { calculated, cellsOf, tableWith, unfit } from "./support";

const spare = written("2 3; 6 4", "40 50", "30 25");
const checked = (rows: string, problem = spare) => checkPlan(problem, shipmentsOf(writtenTable(rows)));

test("the findings give the verdict, and a table the best moves", async () => {
  expect(checkFindings(checked("0 25; 30 0"))).toEqual([
    "Your plan is feasible, and costs 255. The optimum costs 150, which is 105 (41.18%) less.",
    "Getting there changes 4 routes, in 2 moves. The first alone gives 57.14% of the difference.",
  ]);
  const names = tableSubject({ ...(await tableWith(spare)), sources: ["Hull", "York"], destinations: ["Ayr", "Bath"] });
  expect(bestMoves(names, checked("0 25; 30 0")).rows).toEqual([
    ["1", "Hull to Ayr", "+15", "60"],
    ["", "York to Ayr", "-15", ""],
    ["2", "Hull to Ayr", "+15", "45"],
    ["", "York to Ayr", "-15", ""],
    ["", "York to Bath", "+15", ""],
    ["", "Hull to Bath", "-15", ""],
  ]);
  expect(bestMoves(names, checked("30 10; 0 15"))).toBeUndefined();
  expect(checkFindings(checked("30 10; 0 15"))).toEqual([
    "Your plan is feasible and optimal: no other beats its total cost of 150.",
  ]);
  expect(checkFindings(checked("30 10; 0 15", { ...spare, objective: "max" }))[0]).toBe(
    "Your plan is feasible, and earns 150. The optimum earns 275, which is 125 (83.33%) more.",
  );
});

test("a plan that is not feasible gets its faults", () => {
  expect(checkValues(checked("30 25; 0 0"))).toEqual([
    ["Item", "Value", "Detail"],
    ["Feasible", "No", "Your plan is not feasible: it has 1 fault."],
    ["Total cost", 135, ""],
    ["Optimum", 150, ""],
    ["Saving", -15, "Not a fair comparison, since the plan is not feasible."],
    ["Fault 1", "", "S1 ships 55 but has only 40: 15 too many."],
  ]);
});

test("any plan gives fit cells, and formulas that work out to their stored values", async () => {
  let formulas = 0;
  for (const problem of feasibleProblems(40, { largest: 5 })) {
    const worst = optimumOf({ ...problem, objective: problem.objective === "max" ? "min" : "max" })!.shipments;
    const everywhere = shipmentsOf(problem.costs.map((row) => row.map(() => 1.5)));
    for (const shipments of [worst, everywhere, optimumOf(problem)!.shipments]) {
      const check = checkPlan(problem, shipments);
      const sheet = checkSheet(tableSubject(await tableWith(problem)), check);
      const [cells, excel] = [cellsOf(sheet), calculated(sheet)];
      expect(unfit([...cells.map(([, content]) => content), ...checkValues(check).flat()])).toEqual([]);
      expect(new Set(cells.map(([address]) => address)).size).toBe(cells.length);
      for (const [address, content] of cells) {
        if (typeof content !== "object" || content === null) continue;
        formulas++;
        expect(excel.value(address)).toBeCloseTo(content.value as number, 6);
      }
    }
  }
  expect(formulas).toBeGreaterThan(300);
});
