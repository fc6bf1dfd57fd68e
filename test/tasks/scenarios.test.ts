import { solve } from "../../src/core/solve";
import { memoryWorkbook } from "../../src/cells/sheet/memory";
import { scenarios, sweep, whatIfChoices } from "../../src/tasks/scenarios";
import { writeSheets } from "../../src/excel/write/write";
import { openExcel } from "../excel/open";
import { calculated, cellsOf, rowsIn } from "../report/support";
import { seeded } from "../support/random";
import { textbook } from "../support/tables";

const ROWS = [
  [null, "York", "Bath", "Ayr", "Supply"],
  ["Hull", 4, 6, 9, 30],
  ["Leeds", 5, 3, "x", 30],
  ["Derby", 7, 7, 2, 20],
  ["Demand", 20, 25, 15],
];
const contextOf = (rows) => ({ book: memoryWorkbook([{ name: "Data", rows }]), report() {} });
const requestOf = (options = {}, fields: object = { costs: "B2:D4", supply: "E2:E4", demand: "B5:D5" }) => ({
  fields,
  sheet: "Data",
  options: { objective: "min", ...options },
});
const close = (place) => ({ name: `No ${place}`, edits: [{ action: "close", subject: "place", place }] });
const run = (list, table = requestOf(), rows = ROWS) => scenarios(contextOf(rows), { table, scenarios: list });

test("scenarios stand beside the base, with their change, unmet demand and moves", async () => {
  const dearer = { name: "Fuel", edits: [{ action: "scale", subject: "cost", value: 1.1 }] };
  const { tables, warnings, sheets } = await run([dearer, close("Leith"), close("Leeds"), close("Derby")]);
  expect(tables.map(({ rows }) => rows)).toEqual([
    [
      ["Base", "185", "", "0"],
      ["Fuel", "203.5", "+18.5", "0"],
      ["No Leith", "No plan", "", ""],
      ["No Leeds", "205", "+20", "10"],
      ["No Derby", "295", "+110", "0"],
    ],
    [
      ["Hull to Ayr", "+15"],
      ["Derby to Ayr", "-15"],
      ["Hull to York", "-5"],
      ["Leeds to York", "+5"],
    ],
  ]);
  expect(warnings).toEqual([
    expect.stringContaining('No Leith: "Leith" is no longer among the places'),
    "No Leeds: Demand goes unmet at Bath (10). The total covers only what is shipped.",
  ]);
  expect(rowsIn(sheets[0])).toEqual(expect.arrayContaining([["Derby", "Ayr", 15, 0, -15], [warnings[1]]]));
  const formulas = cellsOf(sheets[0]).filter(([, content]) => content?.formula);
  const excel = calculated(sheets[0]);
  expect(formulas).toHaveLength(6);
  for (const [address, { value }] of formulas) expect(excel.value(address)).toBeCloseTo(value, 9);
});

test("a scenario's total is that of the table edited by hand, and one that changes no choice moves nothing", async () => {
  const { between, pick } = seeded(16);
  for (let trial = 0; trial < 40; trial++) {
    const line = (high) => [0, 1, 2].map(() => between(1, high));
    const problem = { costs: [line(3), line(3), line(3)], supply: line(20), demand: line(20) };
    const objective = pick(["min", "max"]);
    const [at, value] = [between(0, 2), between(0, 30)];
    const list = [
      { name: "Demand", edits: [{ action: "set", subject: "demand", place: `D${at + 1}`, value }] },
      { name: "Doubled", edits: [{ action: "scale", subject: "cost", value: 2 }] },
    ];
    const { tables } = await run(list, requestOf({ objective }), textbook(problem));
    const demand = problem.demand.map((old, place) => (place === at ? value : old));
    expect(Number(tables[0].rows[1][1])).toBe(solve({ ...problem, demand, objective }, { method: "optimal" }).total);
    expect(tables).toHaveLength(1);
  }
});

test("closing a site in a design opens another, and an equally good design keeps the base's sites", async () => {
  const rows = [ROWS[0], ["Hull", 1, 1, 1, 60], ["Leeds", 1, 1, 1, 60], ["Derby", 2, 2, 2, 60], ROWS[4]];
  const dearer = (from) => ({ name: from, edits: [{ action: "set", subject: "cost", from, value: 1 }] });
  const { tables, sheets } = await run([dearer("Derby")], requestOf({ siteRules: { sites: 1 } }), rows);
  expect([tables.length, tables[0].rows[1]]).toEqual([1, ["Derby", "60", "0"]]);
  expect(rowsIn(sheets[0]).flat().join()).toContain("No shipment moves");
  const both = { name: "Both", edits: [...close("Hull").edits, ...close("Leeds").edits] };
  const closed = await run([both], requestOf({ siteRules: { sites: 1, singleSource: true } }), rows);
  expect(closed.tables[0].rows[1]).toEqual(["Both", "120", "+60"]);
  expect(rowsIn(closed.sheets[0]).flat().join()).toMatch(/Opened: Derby\. Shut: (Hull|Leeds)\./);
});

test("a network's warehouse can be closed", async () => {
  const rows = [
    ["From", "To", "Cost", null, "Place", "Supply", "Demand"],
    ["Hull", "Hub", 1, null, "Hull", 10],
    ["Hub", "York", 1, null, "York", null, 8],
    ["Hull", "York", 5],
  ];
  const table = requestOf({}, { routes: ["A1:C4"], places: ["E1:G3"] });
  expect((await run([close("Hub")], table, rows)).tables[0].rows[1]).toEqual(["No Hub", "40", "+24"]);
  expect(await whatIfChoices(contextOf(rows), table)).toMatchObject({
    holders: { supply: ["Hull"], demand: ["York"] },
  });
});

test("a new scenario with a change that cannot be made is an error, so that it is not saved", async () => {
  const request = { table: requestOf(), scenarios: [close("Leith")], isLastNew: true };
  await expect(scenarios(contextOf(ROWS), request)).rejects.toThrow('"Leith" is no longer among the places');
});

describe("a sweep", () => {
  const swept = (more) =>
    sweep(contextOf(ROWS), {
      table: requestOf(),
      sweep: { target: { subject: "supply", place: "Derby" }, action: "set", first: 0, last: 20, points: 3, ...more },
    });

  test("gives the total at each value, and charts it", async () => {
    const { tables, sheets } = await swept({});
    expect(tables[0].rows.map(([value, total]) => `${value} ${total}`)).toEqual([
      "Base 185",
      "0 295",
      "10 220",
      "20 185",
    ]);
    const [{ values }] = sheets[0].charts;
    const excel = calculated(sheets[0]);
    expect([1, 2, 3].map((row) => excel.value(`B${values.row + row}`))).toEqual([295, 220, 185]);
  });

  test("marks on its chart the points that are cheap because they fall short", async () => {
    expect((await swept({})).sheets[0].charts[0].more).toBeUndefined();
    const [sheet] = (await swept({ target: { subject: "supply" }, action: "scale", first: 0.5, last: 1 })).sheets;
    const excel = await openExcel();
    await writeSheets([sheet]);
    const [{ values, more, title }] = excel.sheet("Sweep").charts;
    expect(excel.book.read(more![0].values).flat()).toEqual([excel.book.read(values)[0][0], null, null]);
    expect(title).toContain("red: demand unmet");
  });

  test("warns once of the points at which demand goes unmet", async () => {
    const { warnings } = await swept({
      target: { subject: "supply" },
      action: "scale",
      first: 0.4,
      last: 1,
      points: 4,
    });
    expect(warnings).toEqual([expect.stringMatching(/^At -60% and 1 more: Demand goes unmet/)]);
  });

  test.each([
    [{ last: 0 }, "two different numbers"],
    [{ points: 1000 }, "from 2 to 101"],
    [{ first: -5 }, "is negative"],
    [{ target: { subject: "supply", place: "Leith" } }, "no longer among the places"],
  ])("is refused when it cannot be run (%#)", (more, message) => expect(swept(more)).rejects.toThrow(message));
});
