import { loopSidesAt } from "../../../src/core/compare/steps/loop";
import { firstParting } from "../../../src/core/compare/steps/parting";
import { recordSteps } from "../../../src/core/compare/steps/record";
import { STARTING_METHODS } from "../../../src/core/methods/registry";
import { solve } from "../../../src/core/solve";
import paper from "../../support/paper.json";
import { randomProblem, written } from "../../support/problems";
import { feasibleProblems } from "./feasible";

const figures = (lines) => lines.map(({ figure }) => figure);
const reasons = (problem, options?) => recordSteps(problem, options).steps.map(({ reason }) => reason);

test("the paper's first example reads as the paper works it", () => {
  const { steps, total } = recordSteps(paper[0]);
  expect(total).toBe(2070);
  expect(steps.map(({ reason }) => reason)).toEqual([
    "S1, S2 and S3 tie at penalty 3; S3 has the least cost, 3; ship 40 to D2",
    "S4 has the largest penalty, 5; its least cost is 3; ship 50 to D4",
    "S2 has the largest penalty, 3; its least cost is 4; ship 80 to D5",
    "D5 has the largest penalty, 3; its least cost is 6; ship 10 from S3",
    "S4 has the largest penalty, 3; its least cost is 8; ship 40 to D3",
    "S3 and D3 tie at penalty 2; S3 and D3 share the least cost, 7; S3 comes first of those that can ship most; ship 20 to D3",
    "S1 is the only row left; its least cost is 9; ship 40 to D3",
    "S1 to D1 is the last cell; ship 60 there",
    "Every supply and demand is met, with a total cost of 2,070",
  ]);
  const [first, second] = steps.map(({ tableau }) => tableau!);
  expect([figures(first.rows), figures(first.columns)]).toEqual([
    [3, 3, 3, 1],
    [2, 1, 1, 2, 2],
  ]);
  expect([figures(second.rows), figures(second.columns)]).toEqual([
    [4, 3, 1, 5],
    [2, null, 1, 2, 2],
  ]);
  expect(second.rows.map(({ left }) => left)).toEqual([100, 80, 30, 90]);
  expect(second.columns.map(({ crossedOut }) => crossedOut)).toEqual([false, true, false, false, false]);
  expect(second.shipments).toEqual([{ source: 2, destination: 1, quantity: 40 }]);
});

test("each method explains its first step", () => {
  const firsts = STARTING_METHODS.map(({ id }) => [id, reasons(paper[0], { method: id })[0]]);
  expect(Object.fromEntries(firsts)).toMatchObject({
    vam: "S1, S2 and S3 tie at penalty 3; S1 comes first, and its least cost is 5; ship 50 to D4",
    nwc: "S1 to D1 is the top left cell; ship 60 there",
    lcm: "S3 to D2 has the least cost left, 3; ship 40 there",
    "row-minima": "S1 is the top row; its least cost is 5; ship 50 to D4",
    "column-minima": "D1 is the left column; its least cost is 7; ship 60 from S2",
    russell: "S2 to D5 has the least cost minus the largest of its row and of its column, −19; ship 80 there",
    "vam-toc": "D1 and D5 tie at penalty 5; D1 comes first, and its least opportunity cost is 3; ship 60 from S2",
    ivam: "S1, D1 and D5 have the largest penalties; of their best cells, S1 has the least shipment × cost, 50 × 5; ship 50 to D4",
    hakim: "D5 has the largest penalty, 9; its least cost is 4; ship 80 from S2",
    thp: "The two highest penalties are 9 and 8; of those lines' best cells, S4 has the least shipment × cost, 50 × 3; ship 50 to D4",
    tdm1: "S1 has the largest total difference, 20; its least cost is 5; ship 50 to D4",
    mrm: "D5 has the largest penalty, 9; its least cost is 4; ship 80 from S2",
    ssm: "Each whole demand goes to the source with the least cost",
  });
});

test("SSM's steps are its first assignment and then its moves", () => {
  const { steps, total } = recordSteps(written("1 2; 4 3", "5 15", "10 10"), { method: "ssm" });
  expect(steps.map((step) => [step.title, step.total, step.removed])).toEqual([
    ["First assignment", 30, null],
    ["Move 1", 40, "S1 to D2"],
    ["Move 2", 55, "S1 to D1"],
    ["Starting plan", total, null],
  ]);
  expect(steps[2].reason).toBe(
    "S1 is overloaded, and moving D1 to S2 changes the unit cost least, by 3; move S1's excess, 5",
  );
});

test("TOCM-MT says when it passes over the first row, and why it ships a zero", () => {
  expect(reasons(written("1 2 30; 9 9 31", "5 10", "5 5 5"), { method: "tocm-mt" })[0]).toBe(
    "S1 has the largest total difference, 30; but its least entry is 0, and the next row, S2, has the greater entry in over half the columns; ship 5 to D2",
  );
  expect(reasons(written("1 5 9; 5 1 5; 3 5 1", "5 5 5", "5 5 5"), { method: "tocm-mt" })[1]).toMatch(
    /^D1 has nothing left, and a zero keeps the plan basic; ship 0/,
  );
});

test("sentences use the user's labels, units and objective, and name the dummy and M", () => {
  const problem = { ...written("0.5 - ; 0.2 0.3", "1500.5 2", "1500 1"), objective: "max" as const };
  const names = { sources: ["Leeds", "York"], destinations: ["Hull", "Bath"] };
  const { steps, table, destinations } = recordSteps(problem, { names });
  expect(destinations).toEqual(["Hull", "Bath", "Dummy"]);
  expect(table!.costs).toEqual([
    [0.5, "−M", 0],
    [0.2, 0.3, 0],
  ]);
  expect(steps[0].reason).toBe("Bath has the largest penalty, M + 0.3; its largest profit is 0.3; ship 1 from York");
  expect(steps[1].reason).toBe("Leeds has the largest penalty, 0.5; its largest profit is 0.5; ship 1,500 to Hull");
});

test("a long list of tied lines is cut short", () => {
  const flat = written("1 1 1; 1 1 1; 1 1 1", "1 1 1", "1 1 1");
  expect(reasons(flat, { method: "vam" })[0]).toMatch(/^S1, S2, S3, D1 and others tie at penalty 0; S1 comes first/);
});

test("a plan that needs a closed route is shown before and after its repair", () => {
  const { steps, repaired, total } = recordSteps(written("- 1; 2 9", "5 5", "5 5"), { method: "nwc" });
  expect({ repaired, total }).toEqual({ repaired: true, total: 15 });
  expect(steps.map(({ kind }) => kind)).toEqual(["ship", "ship", "ship", "plan", "repair"]);
});

describe.each(STARTING_METHODS)("the steps of $id", ({ id: method }) => {
  test("end in the plan that solve gives, and go on by true MODI tableaus to the optimum", () => {
    for (const problem of feasibleProblems(25, { largest: 5 })) {
      const { steps, total, table, modi } = structuredClone(recordSteps(problem, { method, modi: true }));
      expect(total).toBe(solve(problem, { method }).total);
      expect(modi!.optimum).toBe(solve(problem, { method: "optimal" }).total);
      expect(steps.at(-1)!.reason).toMatch(/this plan is optimal/);
      expect(steps.at(-1)!.total).toBeCloseTo(modi!.optimum, 6);
      expect(steps.map(({ reason }) => reason).join()).not.toMatch(/undefined|NaN|Infinity|\d{13}/);
      for (const { tableau, move } of steps.filter((step) => step.tableau!.reducedCosts)) {
        const { rows, columns, reducedCosts, loop, shipments } = tableau!;
        const errors = table!.costs.flatMap((row, i) =>
          row.map((cost, j) =>
            typeof cost === "string" ? 0 : cost - +rows[i].figure! - +columns[j].figure! - (reducedCosts![i][j] ?? 0),
          ),
        );
        expect(Math.max(...errors.map(Math.abs))).toBeLessThan(1e-6);
        if (!move) continue;
        const leaving = loop.find(({ leaves }) => leaves)!;
        expect(loop[0]).toEqual({ source: move.source, destination: move.destination, sign: 1, leaves: false });
        expect(leaving.sign).toBe(-1);
        expect(shipments).toContainEqual({ ...move, source: leaving.source, destination: leaving.destination });
      }
    }
  });
});

test("a big table gets a log without tableaus, and a very long log is cut short", () => {
  const big = randomProblem(1, { sources: 2, destinations: 50_100, closed: 0, balanced: true, costs: "whole" });
  const { table, steps, omitted, total } = recordSteps(big, { method: "nwc" });
  expect({ table, omitted, total }).toEqual({ table: null, omitted: 101, total: solve(big, { method: "nwc" }).total });
  expect(steps.some(({ tableau }) => tableau)).toBe(false);
});

test("the running total is right after a vast cost has left the plan", () => {
  const problem = written("1e32 1 2; 3 1e32 1; 1 4 1e32", "1 1 1", "1 1 1");
  const pivots = recordSteps(problem, { method: "nwc", modi: true }).steps.filter(({ kind }) => kind === "pivot");
  expect(pivots.map(({ total }) => total)).toEqual([9, 9, 9, 3]);
});

test('"optimal" is LD-VAM and then MODI', () => {
  expect(recordSteps(paper[1], { method: "optimal" })).toMatchObject({
    method: { id: "ldvam" },
    modi: { optimum: 410 },
  });
});

test("firstParting finds the first different cell", () => {
  const [ldvam, vam, goyal] = ["ldvam", "vam", "goyal"].map((method) => recordSteps(paper[0], { method }));
  const sentence = "At step 1, LD-VAM ships 40 from S3 to D2, and Vogel ships 50 from S1 to D4.";
  expect(firstParting(ldvam, vam)).toEqual({ index: 0, sentence });
  expect(firstParting(vam, goyal)).toBeNull();
});

test("a loop turns at its corners, passes through the cells between them, and touches no other", () => {
  const loop = [
    [0, 0],
    [0, 2],
    [1, 2],
    [1, 0],
  ].map(([source, destination]) => ({ source, destination }));
  const sides = [0, 1, 2].map((source) =>
    [0, 1, 2].map((destination) => loopSidesAt(loop, { source, destination }).sort().join(" ")),
  );
  expect(sides).toEqual([
    ["down right", "left right", "down left"],
    ["right up", "left right", "left up"],
    ["", "", ""],
  ]);
});

test('"modi" is a name for the optimum', () => {
  expect(recordSteps(paper[1], { method: "MODI" }).modi).toMatchObject({ optimum: 410 });
  expect(solve(paper[1], { method: "modi" })).toMatchObject({ method: "optimal", total: 410 });
});
