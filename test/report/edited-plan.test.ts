/** A plan's sheet after the user has typed into it. */
import { cellName } from "../../src/cells/sheet/area";
import { CachedProblem } from "../../src/tasks/formulas/cached-problem";
import { freightTable } from "../support/freight";
import { PLANTS, randomTable } from "../support/tables";
import { calculated, tableWith, planSheets } from "./support";

function open(table) {
  const excel = calculated(planSheets(table, new CachedProblem(table).outcome("optimal"))[0]);
  const rows = () => excel.sheetValues("Sheet1");
  const top = rows().findIndex(([label]) => label === "Allocation") + 2;
  const address = (source: number, destination: number) => cellName(top + source, 1 + destination);
  return {
    fact: (label: string) => rows().find(([first]) => first === label)?.[1],
    claims: () => rows().slice(0, 3).flat().join(" ") + rows().find(([first]) => first === "Method")?.[1],
    quantity: (source: number, destination: number) => Number(excel.value(address(source, destination))) || 0,
    add(source: number, destination: number, more: number) {
      excel.type(address(source, destination), this.quantity(source, destination) + more);
    },
    labels: () => rows().map(([first]) => first),
  };
}

test("moving 100 pallets onto an unused route shows what that costs, and undoing it restores the claim", async () => {
  const sheet = open(await freightTable());
  const optimum = sheet.fact("Total cost") as number;
  expect([sheet.quantity(0, 0), sheet.quantity(1, 0) >= 100]).toEqual([0, true]);
  expect(sheet.claims()).toMatch(/Optimal shipping plan.*This plan is optimal.*Proven optimum/);
  sheet.add(1, 0, -100);
  sheet.add(0, 0, 100);
  expect(sheet.fact("Total cost")).toBeCloseTo(optimum + 3498, 6);
  expect(sheet.claims()).not.toMatch(/optim/i);
  expect(sheet.labels()).toContainEqual(expect.stringMatching(/list no longer matches/));
  sheet.add(1, 0, 100);
  sheet.add(0, 0, -100);
  expect(sheet.claims()).toContain("This plan is optimal");
});

describe.each([false, true])("with sources in columns: %s", (turned) => {
  const problem = {
    costs: [
      [1, 9, null],
      [8, 2, 3],
    ],
    supply: [20, 30],
    demand: [10, 10, 10],
    capacities: [
      [null, 4, null],
      [null, null, null],
    ],
    minimums: [
      [0, 0, 0],
      [2, 0, 0],
    ],
  };

  // The optimum ships 8 from S1 to D1, and 2, 10 and 10 from S2.
  test.each([
    ["closed route", [0, 2, 1], [1, 2, -1]],
    ["over its capacity", [0, 1, 5], [1, 1, -5]],
    ["below its minimum", [0, 0, 2], [1, 0, -2]],
    ["more than its supply", [1, 0, 9], [0, 0, -8]],
    ["more than its demand", [0, 0, 1], [0, 0, 0]],
    ["less in all", [1, 1, -3], [0, 0, 0]],
    ["negative", [0, 1, -1], [1, 1, 1]],
  ])("an edit is flagged as %s, and is not compared with the optimum", async (warning, ...moves) => {
    const sheet = open({ ...(await tableWith(problem)), sourcesInColumns: turned });
    expect([sheet.fact("Edited since solving"), sheet.fact("Gap")]).toEqual([0, 0]);
    for (const [from, to, more] of moves) sheet.add(turned ? to : from, turned ? from : to, more);
    expect(sheet.claims()).toContain(warning);
    expect([sheet.fact("Gap"), sheet.fact("Gap in percent")]).toEqual(["n/a", "n/a"]);
  });

  test("an edit within the limits gets its gap and no warning", async () => {
    const sheet = open({ ...(await tableWith(problem)), sourcesInColumns: turned });
    sheet.add(turned ? 1 : 0, turned ? 0 : 1, 4);
    sheet.add(1, 1, -4);
    expect(sheet.fact("Gap")).toBe(4 * (9 - 2));
    expect(sheet.claims()).toMatch(/that was solved\. +Edited by hand$/);
  });
});

test("a sheet that is too large to carry its costs says that the total is no longer valid", async () => {
  const sheet = open(await tableWith(randomTable(142, 142)));
  expect(sheet.fact("Total cost")).toBe(sheet.fact("Proven optimum"));
  const unused = [0, 1, 2, 3].find((destination) => sheet.quantity(0, destination) === 0)!;
  sheet.add(0, unused, 1);
  expect([sheet.fact("Total cost"), sheet.fact("Gap")]).toEqual(["No longer valid", "n/a"]);
  expect(sheet.claims()).not.toMatch(/optim/i);
});

test("a shortage stands right under the total, and a plan without one has no such line", async () => {
  const short = open(await tableWith({ ...PLANTS, supply: [70, 55, 60] }));
  expect(short.labels()[short.labels().indexOf("Total cost") + 1]).toBe("Unmet demand");
  expect(short.fact("Unmet demand")).toBe(30);
  expect(open(await tableWith(PLANTS)).labels()).not.toContain("Unmet demand");
});
