import { perform } from "../../src/worker/perform";
import { gridOf } from "../../src/cells/sheet/grid";
import { memoryWorkbook } from "../../src/cells/sheet/memory";
import { networkFormula } from "../../src/tasks/formulas/network-formula";
import { calculated, cellsOf, rowsIn, unfit } from "../report/support";

const ROUTES = [
  ["From", "To", "Cost"],
  ["Mill", "East", 1],
  ["Mill", "West", 2],
  ["East", "Hull", 2],
  ["East", "Bath", 9],
  ["West", "Hull", 8],
  ["West", "Bath", 1.5],
];
const PLACES = [
  ["Place", "Supply", "Demand", "Throughput", "Unit cost", "Fixed cost", "Shortage cost"],
  ["Mill", 100, null, null, null, null, null],
  ["East", null, null, 50, 0.5, 100, null],
  ["West", null, null, null, null, 400, null],
  ["Hull", null, 40, null, null, null, null],
  ["Bath", null, 20, null, null, null, 12],
];

async function run(name, options = {}) {
  const book = memoryWorkbook([{ name: "Data", rows: [...ROUTES, [], ...PLACES] }]);
  const table = {
    fields: { routes: ["A1:C7"], places: ["A9:G14"] },
    sheet: "Data",
    options: { objective: "min", ...options },
  };
  const reports = [];
  const report = ({ soFar }) => soFar && reports.push(soFar);
  const reply = await perform(name, name === "solve" ? { table } : table, { book, report });
  if ("failure" in reply) throw new Error(reply.failure.message);
  return { ...(reply.value as object), reports } as never;
}

test("Solve reports each better plan whole, and calls only the last one optimal", async () => {
  const { total, parts, sentences, reports } = await run("solve");
  expect([total, parts.map(({ amount }) => amount)]).toEqual([465, [220, 100, 25, 120]]);
  expect(sentences[0]).toBe("Open 1 of 2 sites: East.");
  expect(reports[0]).toMatchObject({
    total: 710,
    warnings: [{ message: expect.stringMatching(/not proven optimal.*lower than 210, a gap of 70.42%/) }],
    sheets: [{ name: "Site plan (stopped)" }],
  });
});

test.each([
  ["min", {}],
  ["min", { forcedOpen: ["West"], singleSource: true }],
  ["max", { sites: 1 }],
])("the sheet's formulas give the values that it states (%s, %j)", async (objective, siteRules) => {
  const { sheets, reports } = await run("solve", { objective, siteRules });
  for (const sheet of [sheets[0], ...reports.slice(0, 1).map((soFar) => soFar.sheets[0])]) {
    const [excel, cells] = [calculated(sheet), cellsOf(sheet)];
    const formulas = cells.filter(([, content]) => content?.formula);
    const stated = (value) => (typeof value === "number" ? expect.closeTo(value, 9) : value);
    expect(formulas.length).toBeGreaterThan(15);
    expect(formulas.map(([at]) => [at, excel.value(at)])).toEqual(
      formulas.map(([at, { value }]) => [at, stated(value)]),
    );
    expect(unfit(cells.map(([, content]) => content))).toEqual([]);
  }
});

test("an edited sheet stops claiming to be optimal", async () => {
  const [sheet] = (await run("solve")).sheets;
  const excel = calculated(sheet);
  excel.setCells(cellsOf(sheet).find(([at, content]) => at[0] === "C" && content === 40)[0], [[39]]);
  expect(excel.value("A1")).toBe("Edited choice of sites");
});

test("the curve has a row for each count, whatever count was asked for", async () => {
  const { sentence, sheets } = await run("siteCurve", { siteRules: { sites: 2 } });
  expect(sentence).toBe("The lowest total cost is 465, with 1 site open.");
  expect(rowsIn(sheets[0]).slice(-2)).toEqual([
    [1, 465, 0, "Optimal", "East"],
    [2, 710, 245, "Optimal", "East and West"],
  ]);
  expect(sheets[0].charts).toHaveLength(1);
});

test("the formulas choose sites, and a changed rule is solved afresh", async () => {
  const formula = (name, rules = {}) =>
    networkFormula(null as never, {
      name,
      grids: { routes: gridOf(ROUTES), places: gridOf(PLACES) },
      objective: "min",
      rules,
    });
  expect([await formula("FLOWCOST"), await formula("FLOWCOST", { sites: 2 })]).toEqual([465, 710]);
  expect(await formula("SITES")).toEqual([
    ["Site", "Open", "Load", "Limit", "Full", "Fixed costs", "Variable costs"],
    ["Mill", true, 50, 100, 0.5, 0, 50],
    ["East", true, 50, 50, 1, 100, 195],
    ["West", false, 0, "", "", 0, 0],
  ]);
});

test("a formula withholds a plan that is not proved", async () => {
  const grids = { routes: gridOf(ROUTES), places: gridOf(PLACES) };
  const request = { name: "FLOWCOST", grids, objective: "min", rules: { sites: { least: 1 } }, seconds: 0 } as const;
  await expect(networkFormula(null as never, request)).rejects.toThrow(/No plan was proved optimal.*gap of/);
});
