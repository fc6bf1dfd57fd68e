import { memoryWorkbook } from "../../src/cells/sheet/memory";
import { check, otherPlan, prices } from "../../src/tasks/analysis";
import { rowsIn, unfit } from "../report/support";

const ROUTES = [
  ["From", "To", "Cost"],
  ["Ayr", "Hub", 2],
  ["Bath", "Hub", 3],
  ["Hub", "Cork", 4],
  ["Hub", "Derby", 5],
  ["Bath", "Cork", 9],
  ["Bath", "Derby", 10],
  ["Ayr", "Derby", 12],
];
const PLACES = [
  ["Place", "Supply", "Demand", "Throughput"],
  ["Ayr", 30, null, null],
  ["Bath", 40, null, null],
  ["Hub", null, null, 40],
  ["Cork", null, 20, null],
  ["Derby", null, 25, null],
];
const TODAY = [
  ["From", "To", "Quantity"],
  ["Bath", "Cork", 20],
  ["Ayr", "Derby", 25],
];

const contextOf = (sheets: object) => ({
  book: memoryWorkbook(
    Object.entries({ Routes: ROUTES, Places: PLACES, ...sheets }).map(([name, rows]) => ({ name, rows })),
  ),
  report() {},
});
const table = { fields: { routes: ["Routes!A1:C8"], places: ["Places!A1:D6"] }, sheet: "Routes", options: {} };

test("a network's prices lead with the limits most worth lifting", async () => {
  const result = await prices(contextOf({}), table);
  expect(result.findings).toEqual([
    "The limit most worth lifting is the throughput at Hub: each unit more saves 2, for up to 5 more.",
    "One more unit of demand costs from 9 at Cork to 10 at Derby.",
    expect.stringContaining("it could be used with no change in the total"),
  ]);
  expect(result.table.rows).toEqual([
    ["Hub, throughput", "2", "+5"],
    ["Ayr, supply", "1", "+10"],
  ]);
  const rows = rowsIn(result.sheets[0]);
  expect(rows).toContainEqual(["Ayr to Derby", 12, 9, 3]);
  expect(rows).toContainEqual(["Cork", 20, 9, 45, -9]);
  expect(unfit(rows.flat())).toEqual([]);
});

test("a table with a rule on its sites is priced with those sites fixed", async () => {
  const Costs = [
    [null, "York", "Supply"],
    ["Hull", 4, 10],
    ["Leeds", 5, 30],
    ["Demand", 20],
  ];
  const fields = { costs: "B2:B3", supply: "C2:C3", demand: "B4" };
  const { findings, sheets } = await prices(contextOf({ Costs }), {
    fields,
    sheet: "Costs",
    options: { siteRules: { sites: 1 } },
  });
  expect(findings.at(-1)).toContain("hold with the open sites fixed");
  expect(rowsIn(sheets[0])).toContainEqual(["York", 20, 5, 30, -5]);
});

test("a maximum flow has prices only for its capacities", async () => {
  const Pipes = [
    ["From", "To", "Capacity"],
    ["Source", "Mid", 5],
    ["Mid", "Sink", 8],
  ];
  const { findings } = await prices(contextOf({ Pipes }), {
    ...table,
    fields: { routes: ["Pipes!A1:C3"], places: [] },
  });
  expect(findings).toEqual([
    "The limit most worth lifting is the capacity from Source to Mid: each unit more adds 1, for up to 3 more.",
  ]);
});

test("a network's other optimal plan is given once", async () => {
  const { findings, shown, sheets } = await otherPlan(contextOf({}), { table });
  expect(findings[0]).toContain("the same total cost, 320, and differs on 4 routes");
  expect(sheets[0].name).toBe("Other optimal plan");
  expect((await otherPlan(contextOf({}), { table, shown })).findings[0]).toContain("No further plan");
});

test("a network's plan is checked, and its faults are named", async () => {
  const feasible = await check(contextOf({ Today: TODAY }), { table, plan: "Today!A1:C3" });
  expect(feasible.findings[0]).toBe(
    "Your plan is feasible, and costs 480. The optimum costs 320, which is 160 (33.33%) less.",
  );
  expect(feasible.table.rows.reduce((sum, row) => sum + Number(row[3]), 0)).toBe(160);
  const Today = [TODAY[0], ["Bath", "Cork", 15], ["Ayr", "Derby", 25], ["Ayr", "Cork", 5]];
  const { findings } = await check(contextOf({ Today }), { table, plan: "Today!A1:C4" });
  expect(findings[0]).toBe("Your plan is not feasible: it has 2 faults.");
  expect(findings.slice(2)).toEqual([
    expect.stringMatching(/row 4.*no cost \(Ayr to Cork\)/),
    "Cork gets 15, and needs 20.",
  ]);
});
