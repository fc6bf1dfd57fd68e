import { solve } from "../../src";
import { analyse } from "../../src/core/analysis/sensitivity";
import { sensitivityFindings, sensitivitySheet } from "../../src/report/analysis/sensitivity";
import {
  costRangeValues,
  priceValues,
  reducedCostValues,
  unusedRoutes,
} from "../../src/report/analysis/sensitivity-values";
import { degenerateProblem, feasibleProblems, matrixOf } from "../core/analysis/support";
import { type PlainProblem, written, writtenTable } from "../support/problems";
import { PLANTS } from "../support/tables";
import { cellsOf, rowsIn, tableWith, unfit } from "./support";

const spare = written("2 3; 6 4", "40 50", "30 25");

const analysed = async (problem: PlainProblem) => [await tableWith(problem), analyse(problem)] as const;
const findings = async (problem: PlainProblem) => sensitivityFindings(...(await analysed(problem)));

describe("findings", () => {
  test("with spare supply", async () => {
    expect(await findings(spare)).toEqual([
      "More supply saves the most at S1: 1 a unit, for up to 15 more.",
      "Demand is dearest to serve at D2, where one more unit adds 4 to the cost.",
      "The unused route nearest to paying is S2 to D1: its unit cost would have to fall from 6 to below 3.",
      "This is the only optimal plan.",
    ]);
  });

  test("when maximising", async () => {
    expect(await findings({ ...spare, objective: "max" })).toEqual([
      "More supply earns the most at S2: 1 a unit, for up to 5 more.",
      "Demand is most profitable to serve at D1, where one more unit earns 5.",
      "The unused route nearest to paying is S1 to D1: its unit profit would have to rise from 2 to above 5.",
      "This is the only optimal plan.",
    ]);
  });

  test.each([
    [{ ...spare, supply: [10, 10] }, "It is best added at S1, where one more unit adds 2 to the cost."],
    [{ ...spare, supply: [40, 15] }, "Supply equals demand, so more supply leaves some unused"],
    [{ ...spare, supply: [40, 15] }, "Demand is dearest to serve at D2, where one unit less saves 4."],
    [{ ...spare, supply: [30, 50] }, "The optimum is degenerate, so prices are one-sided at 2 places"],
    [{ ...spare, capacities: writtenTable("20 -; - -") }, "More capacity saves the most on S1 to D1: 3 a unit."],
    [{ ...spare, capacities: writtenTable("- -; 0 -") }, "No unused route would pay, whatever its unit cost."],
    [written("1 1; 1 1", "4 1", "2 3"), "it could be used with no change in the total. Other plans have the same"],
    [written("1 -", "5", "5 3"), "the open routes could not carry more from any source"],
  ])("%#: %j", async (problem, sentence) => {
    expect((await findings(problem)).join(" ")).toContain(sentence);
  });

  test("say so when the ranges are only safe ones", async () => {
    const problem = degenerateProblem(5, 20, 22, 3);
    const sheet = sensitivitySheet(await tableWith(problem), analyse(problem, 0));
    expect(rowsIn(sheet).join()).toContain("each range is safe but may be narrower");
  });
});

test("the formulas' rows have words where a number cannot stand", async () => {
  const given = await analysed(written("2 - 1; - 4 1", "30 50", "30 25 0"));
  expect(priceValues(...given)).toEqual([
    ["Place", "Side", "Quantity", "Moved", "One more unit", "Holds up to", "One less unit", "Holds down to"],
    ["S1", "Supply", 30, 30, 0, "no limit", "no plan", ""],
    ["S2", "Supply", 50, 25, 0, "no limit", 0, 25],
    ["D1", "Demand", 30, 30, "no plan", "", -2, 0],
    ["D2", "Demand", 25, 25, 4, 50, -4, 0],
    ["D3", "Demand", 0, 0, 1, 25, "", ""],
  ]);
  expect(reducedCostValues(...given).slice(1)).toEqual([
    ["S1", 0, "closed", "no plan"],
    ["S2", "closed", 0, "no plan"],
  ]);
  expect(costRangeValues(...(await analysed(spare)))).toEqual([
    ["From", "To", "Quantity", "Unit cost", "Reduced cost", "Lowest cost", "Highest cost"],
    ["S1", "D1", 30, 2, 0, "no limit", 5],
    ["S1", "D2", 10, 3, 0, 0, 4],
    ["S2", "D1", 0, 6, 3, 3, "no limit"],
    ["S2", "D2", 15, 4, 0, 3, 7],
  ]);
});

test("any problem gives fit cells, and a sheet that lists each open route once", async () => {
  for (const problem of feasibleProblems(120)) {
    const given = await analysed(problem);
    const sheet = sensitivitySheet(...given);
    const cells = cellsOf(sheet);
    const values = [priceValues, reducedCostValues, costRangeValues].flatMap((rowsOf) => rowsOf(...given).flat());
    expect(unfit([...cells.map(([, content]) => content), ...values])).toEqual([]);
    expect(new Set(cells.map(([address]) => address)).size).toBe(cells.length);
    const routes = rowsIn(sheet).filter(([, to]) => /^D\d+$/.test(String(to)));
    const open = costRangeValues(...given).slice(1);
    expect(routes.map((row) => row.slice(0, 7).join()).sort()).toEqual(open.map((row) => row.join()).sort());
  }
});

test("the routes nearest to paying are those whose cost has least far to move", () => {
  for (const problem of feasibleProblems(100, { costs: "whole" })) {
    const analysis = analyse(problem);
    const quantities = matrixOf(problem, analysis.plan.shipments).flat();
    const ends = problem.objective === "max" ? analysis.highCosts : analysis.lowCosts;
    const gaps = problem.costs.flat().map((cost, route) => (cost === null ? NaN : Math.abs(cost - ends[route])));
    const unused = gaps.filter((gap, route) => gap >= 0 && quantities[route] === 0).sort((a, b) => a - b || 0);
    const { count, nearest } = unusedRoutes(analysis, 3);
    expect([count, nearest.map((route) => gaps[route])]).toEqual([unused.length, unused.slice(0, 3)]);
  }
});

test("a large table lists only the unused routes nearest to paying, and says so", async () => {
  const rows = rowsIn(sensitivitySheet(...(await analysed(degenerateProblem(1, 80, 80, 1)))));
  expect(rows).toContainEqual(["Only the first 5,000 of 6,320 are listed."]);
  expect(rows.length).toBeLessThan(5300);
});

test.each([
  ["min", undefined, [12, 0.1, 7]],
  ["min", 0.37, undefined],
  ["min", 2.5, [12, 0.1, 7]],
  ["max", 0.3, [1, 0.5, 0]],
] as const)(
  "to %s with a rate of %s and costs %j at the sources, each range is of the user's own cell",
  async (objective, rate, sourceCosts) => {
    const { supply, demand } = PLANTS;
    const cells = [
      [6.5, 1, 9.25, 3],
      [11, 5.75, 2, 8.4],
      [10.1, 12, 4.3, 7.9],
    ];
    const problemOf = (figures: number[][]) => {
      const own = (source: number) => (objective === "max" ? -1 : 1) * (sourceCosts?.[source] ?? 0);
      const costs = figures.map((row, source) =>
        row.map((cell) => Number((cell * (rate ?? 1) + own(source)).toFixed(9))),
      );
      return { costs, supply, demand, objective };
    };
    const table = { ...(await tableWith(problemOf(cells))), costParts: { rate, sourceCosts } };
    const analysis = analyse(table.problem);
    const rows = rowsIn(sensitivitySheet(table, analysis)).filter(([from, to]) => /^S\d,D\d$/.test(`${from},${to}`));
    expect(rows).toHaveLength(12);
    for (const [from, to, , figure, , low, high] of rows) {
      const [source, destination] = [from, to].map((name) => Number(String(name)[1]) - 1);
      expect(figure).toBe(cells[source][destination]);
      const staysOptimal = (value: number) => {
        const changed = problemOf(cells.with(source, cells[source].with(destination, value)));
        const total = analysis.plan.shipments.reduce(
          (sum, one) => sum + one.quantity * changed.costs[one.source][one.destination],
          0,
        );
        return Math.abs(total - solve(changed, { method: "optimal" }).total) < 1e-6;
      };
      for (const [end, outwards] of [
        [low, -0.01],
        [high, 0.01],
      ] as const) {
        if (typeof end === "number")
          expect([staysOptimal(end - outwards / 10), staysOptimal(end + outwards)]).toEqual([true, false]);
      }
    }
    const nearest = rows.find(([, , quantity]) => quantity === 0)!;
    expect(sensitivityFindings(table, analysis).join()).toMatch(
      `in your table would have to ${objective === "max" ? "rise" : "fall"} from ${nearest[3]} to`,
    );
  },
);
