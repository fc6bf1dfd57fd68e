/** A supply chain from its two lists to the pane's result, the formulas and the command. */
import { readFileSync, writeFileSync } from "node:fs";
import { readXlsx } from "hucre/xlsx";
import { gridOf } from "../../src/cells/sheet/grid";
import { memoryWorkbook } from "../../src/cells/sheet/memory";
import { xlsxBytes } from "../../src/cli/files/write-xlsx";
import { chainExample } from "../../src/report/examples/chain";
import { networkFormula } from "../../src/tasks/formulas/network-formula";
import { perform } from "../../src/worker/perform";
import { ldvam, ldvamJson } from "../cli/command";
import { scratch } from "../cli/support";
import { calculated, cellsOf, rowsIn, unfit } from "../report/support";

const path = scratch();

/** The manual's example. */
const ROUTES = [
  ["From", "To", "Cost"],
  ["Leeds", "London", 5],
];
const PLACES = [
  ["Place", "Product", "Period", "Supply", "Demand", "Holding cost"],
  ["Leeds", null, null, 100, null, 1],
  ["London", "Cola", "June", null, 40, null],
  ["London", "Cola", "July", null, 90, null],
  ["London", "Water", "July", null, 30, null],
];

/** Hull has stock but is dear to keep open. York's trucks take 40. */
const TRUCKS = [
  ["From", "To", "Cost", "Trip cost", "Trip size"],
  ["York", "Shop", 1, 100, 40],
  ["Hull", "Shop", 1, null, null],
];
const DEPOTS = [
  ["Place", "Period", "Supply", "Demand", "Opening stock", "Holding cost", "Production cost", "Fixed cost"],
  ["York", null, 80, null, null, 1, 2, 10],
  ["York", null, null, null, 20, null, null, null],
  ["Hull", null, null, null, 5, 3, null, 900],
  ["Shop", "May", null, 30, null, null, null, null],
  ["Shop", "June", null, 50, null, null, null, null],
];

async function inPane(routes, places, options = {}, task = "solve", more = {}) {
  const book = memoryWorkbook([
    { name: "Routes", rows: routes },
    { name: "Places", rows: places },
  ]);
  const all = (rows) => `A1:${"ABCDEFGH"[rows[0].length - 1]}${rows.length}`;
  const fields = { routes: [`Routes!${all(routes)}`], places: [`Places!${all(places)}`] };
  const table = { fields, sheet: "Routes", options: { objective: "min", ...options } };
  const reply = await perform(task as never, task === "siteCurve" ? table : { table, ...more }, {
    book,
    report: () => undefined,
  });
  return structuredClone("failure" in reply ? reply.failure : reply.value) as never;
}

function file(routes, places) {
  writeFileSync(path("chain.csv"), [...routes, [], ...places].map((row) => row.join(",")).join("\n"));
  return path("chain.csv");
}

const valuesIn = (sheet) => rowsIn(sheet).map((row) => row.map((cell) => cell?.value ?? cell));
const partsOf = ({ parts }) => Object.fromEntries(parts.map(({ label, amount }) => [label, amount]));

test("stock is built before a peak, and the result shows it by period with a chart", async () => {
  const result = await inPane(ROUTES, PLACES);
  expect([result.total, partsOf(result)]).toEqual([820, { Freight: 800, Stock: 20 }]);
  const [plan, shipments] = result.sheets;
  expect(valuesIn(plan)).toEqual(
    expect.arrayContaining([
      ["June", 60, 40, 20],
      ["July", 100, 120, 0],
      ["Leeds", "Supply", "All together", "July", 100, 100, 1],
    ]),
  );
  expect(plan.charts).toMatchObject([{ name: "Produced", more: [{ name: "Demand" }, { name: "Closing stock" }] }]);
  expect(shipments).toMatchObject({ name: "Shipments", filter: { row: 3, rows: 4, columns: 7 } });
  const slice = result.flows.slices.find(({ product, period }) => product === "Cola" && period === "July");
  expect([result.flows, slice].map(({ flows }) => flows[0].quantity)).toEqual([160, 90]);
});

test("it names the trucks' fill, and the opening stock that is used up or stranded", async () => {
  const result = await inPane(TRUCKS, DEPOTS);
  // Three trips carry 30 and 50, since the shop keeps no stock. Hull's 5 are held for both months.
  expect(partsOf(result)).toEqual({ Production: 120, Freight: 380, Stock: 30, Sites: 10 });
  expect(result.sentences.join(" ")).toMatch(/uses up 20 of the opening stock of 20.*5 is stranded at Hull/);
  expect(valuesIn(result.sheets[0])).toContainEqual(["York", "Shop", "June", 2, 50, 0.625, 200]);
  const kept = await inPane(TRUCKS, DEPOTS, { keepStock: true });
  expect([result.usesStock, kept.usesStock, partsOf(kept).Production]).toEqual([true, false, 160]);
});

test.each([
  ["products", ROUTES, PLACES, {}, {}],
  ["a starting method", ROUTES, PLACES.slice(0, 4), {}, { method: "nwc", optimumSheet: true }],
  ["trucks and sites", TRUCKS, DEPOTS, {}, {}],
  ["a profit", TRUCKS, DEPOTS, { objective: "max" }, {}],
])("every formula on the sheets gives the value that they state: %s", async (_, routes, places, options, more) => {
  const { sheets } = await inPane(routes, places, options, "solve", more);
  expect(sheets.length).toBeGreaterThan(1);
  for (const sheet of sheets) {
    const excel = calculated(sheet);
    const formulas = cellsOf(sheet).filter(([, content]) => content?.formula);
    const stated = ([at, { value }]) => [at, typeof value === "number" ? expect.closeTo(value, 9) : value];
    expect(formulas.map(([at]) => [at, excel.value(at)])).toEqual(formulas.map(stated));
    expect(unfit(rowsIn(sheet).flat())).toEqual([]);
  }
});

test("the curve has the chain's own total for each number of sites", async () => {
  const { curve } = await inPane(TRUCKS, DEPOTS, {}, "siteCurve");
  expect(curve.rows).toMatchObject([
    { sites: 1, total: 540, open: "York" },
    { sites: 2, open: "York and Hull" },
  ]);
});

test("with no plan it names the product and the period, and then ships what it can", async () => {
  const short = [...PLACES, ["London", "Water", "June", null, 70, null]];
  expect(await inPane(ROUTES, short)).toMatchObject({
    kind: "infeasible",
    canShipLess: true,
    message: expect.stringMatching(/June|July/),
  });
  const partial = await inPane(ROUTES, short, {}, "partialPlan", { why: "Too little." });
  expect([partial.unmet, partial.sheets[0].name]).toEqual([30, "Partial supply plan"]);
});

test("the formulas spill a network's columns first, and then the new ones", async () => {
  const formula = (name, routes, places) =>
    networkFormula(null as never, {
      name,
      grids: { routes: gridOf(routes), places: gridOf(places) },
      objective: "min",
    });
  expect(await formula("FLOWCOST", ROUTES, PLACES)).toBe(820);
  expect((await formula("FLOWS", ROUTES, PLACES)).slice(0, 2)).toEqual([
    ["From", "To", "Quantity", "Unit cost", "Cost", "Product", "Period"],
    ["Leeds", "London", 40, 5, 200, "Cola", "June"],
  ]);
  expect((await formula("FLOWS", TRUCKS, DEPOTS)).at(-1)).toEqual(["York", "Shop", 50, 1, 50, "June", 2, 200]);
  expect((await formula("SITES", TRUCKS, DEPOTS)).map((row) => row.slice(0, 3))).toEqual([
    ["Site", "Open", "Load"],
    ["York", true, 80],
    ["Hull", false, 0],
  ]);
});

describe("the command", () => {
  test.each([
    [[], { total: 540, open: ["York"] }],
    [["--part-loads"], { total: 440 }],
    [["--keep-stock"], { total: 600 }],
    [["--open", "Hull", "--open", "York"], { open: ["York", "Hull"] }],
  ])("prints planNetwork's result under %j", async (flags, expected) => {
    const result = await ldvamJson("solve", file(TRUCKS, DEPOTS), "--method", "optimal", ...flags);
    expect(Object.keys(result).sort()).toEqual(["balances", "bound", "open", "shipments", "status", "total", "trips"]);
    expect(result).toMatchObject(expected);
  });

  test("offers to ship less where a shut site leaves too little", async () => {
    const args = ["solve", file(TRUCKS, DEPOTS), "--shut", "York"];
    expect(await ldvam(...args)).toMatchObject({ code: 2, err: expect.stringContaining("--ship-most") });
    expect((await ldvamJson(...args, "--ship-most")).shipments).toMatchObject([{ route: 1, quantity: 5 }]);
  });

  test("compares the starting methods where there is an equivalent table, and else says why not", async () => {
    expect((await ldvamJson("compare", file(ROUTES, PLACES.slice(0, 4)))).optimum).toBe(650);
    expect((await ldvam("compare", file(ROUTES, PLACES))).err).toContain("a limit that products share");
  });

  test("says when a flag has nothing to act on", async () => {
    expect((await ldvam("solve", file(ROUTES, PLACES), "--part-loads")).err).toContain("no route has a trip cost");
  });

  test("finds and solves the example without a doubt", async () => {
    writeFileSync(path("example.xlsx"), await xlsxBytes([chainExample().sheet]));
    const { out, err } = await ldvam("solve", path("example.xlsx"), "--part-loads", "--out", path("plan.xlsx"));
    expect([out, err]).toEqual([expect.stringContaining("(Proven optimum)"), expect.stringMatching(/^Wrote/)]);
    const { sheets } = await readXlsx(readFileSync(path("plan.xlsx")));
    expect(sheets[1]).toMatchObject({ name: "Shipments", autoFilter: {}, freezePane: { rows: 4 } });
  });
});

test.each([
  ["Cola", [expect.stringMatching(/uses Leeds to London at 99,999 a unit\. That looks like a stand-in/)]],
  ["Juice", []],
])("a stand-in cost for %s is flagged only if the plan pays it", async (product, warnings) => {
  const routes = [
    ["From", "To", "Product", "Cost"],
    ["Leeds", "London", null, 5],
    ["Leeds", "London", product, 99999],
  ];
  const { err } = await ldvam("solve", file(routes, [...PLACES, ["London", "Juice", "July", null, 0, null]]));
  expect(err.split("\n").filter(Boolean)).toEqual(warnings);
});
