import { solveNetwork } from "../../../src/core/sparse/solve";
import { solve } from "../../../src/core/solve";
import { findProblemsAt, findProblemsIn } from "../../../src/input/find/problems";
import type { Table } from "../../../src/input/labelled";
import { isNetwork } from "../../../src/input/ranges";
import { areaName } from "../../../src/cells/sheet/area";
import type { Workbook } from "../../../src/cells/sheet/workbook";
import { type NetworkInstance, noticesOf, readInstance } from "../../../src/tasks/instance";
import { at, bookOf, metered } from "../support/sheets";
import { brief, HUB, HUB_PLACES, HUB_ROUTES, messagesOf } from "./support";

const bookFor = (sheet: string | Workbook) => (typeof sheet === "string" ? bookOf(sheet) : sheet);

/** Each test knows which kind it has found. */
type Loose = NetworkInstance & { table: Table };

/** The one problem at a cell, or in the whole workbook. */
async function only(sheet: string | Workbook, cell?: string, options = {}) {
  const book = bookFor(sheet);
  const readings = await (cell ? findProblemsAt(book, at(cell)) : findProblemsIn(book));
  expect(readings.map(({ description }) => description)).toHaveLength(1);
  const { ranges, sourcesInColumns } = readings[0] as never;
  return readInstance(book, ranges, { objective: "min", sourcesInColumns, ...options }) as Promise<Loose>;
}

const STAGES = "Costs|Hub|Supply;Ayr|2|30;Bath|3|40;;Costs|Cork|Derby;Hub|4|5;Demand|20|25";
const PLAN =
  "Shipped|Hub|Sent||Limit;Ayr|30|30|<=|30;Bath|15|15|<=|40;;Shipped|Cork|Derby;Hub|20|25;Received|20|25;|>=|>=;Needed|20|25";

describe("a network", () => {
  test.each([
    ["lists, one under the other", `${HUB_ROUTES};;${HUB_PLACES}`, "A1 C5 A7 C11"],
    ["a matrix for each stage", STAGES, "A1 B3 C2 B6 C7"],
    ["matrices with a Solver plan", `${STAGES};;${PLAN};;Total cost|310`, "B2 B6 B10 B14"],
    ["amounts only beside the plan", `Costs|Hub;Ayr|2;Bath|3;;Costs|Cork|Derby;Hub|4|5;;${PLAN}`, "B2 C6 E9"],
    [
      "a list and a matrix",
      "From|To|Cost;Ayr|Hub|2;Bath|Hub|3;;|Cork|Derby;Hub|4|5;Demand|20|25;;Plant|Supply;Ayr|30;Bath|40",
      "B2 B6 B10",
    ],
    [
      "lists side by side, with Solver's columns",
      "Ship|From|To|Unit cost||Node|Net flow||Supply/Demand;30|Ayr|Hub|2||Ayr|-30|>=|-30;15|Bath|Hub|3||Bath|-15|>=|-40;" +
        "20|Hub|Cork|4||Hub|0|>=|0;25|Hub|Derby|5||Cork|20|>=|20;|||||Derby|25|>=|25;;||Total cost|310",
      "A2 D5 I6",
    ],
    [
      "lists in German",
      "Von|Nach|Kosten;Ayr|Hub|2;Bath|Hub|3;Hub|Cork|4;Hub|Derby|5;;Werk|Angebot;Ayr|30;Bath|40;;Kunde|Bedarf;Cork|20;Derby|25",
      "A2 B12",
    ],
    ["bare lists under titles", `${HUB_ROUTES};;Supply;Ayr|30;Bath|40;;Demand;Cork|20;Derby|25`, "A2 B8"],
  ])("is found in %s, from any part", async (_, sheet, cells) => {
    for (const cell of [...cells.split(" "), undefined]) {
      const found = await only(sheet, cell);
      expect(brief(found)).toEqual(HUB);
      expect(messagesOf(found)).toEqual([]);
    }
  });

  test("is found across sheets, from any of them", async () => {
    const book = bookOf("|Hub;Ayr|2;Bath|3", {
      Out: "|Cork|Derby;Hub|4|5",
      Plants: "Plant|Capacity;Ayr|30;Bath|40",
      Shops: "Shop|Demand;Cork|20;Derby|25",
    });
    for (const cell of ["B2", "Out!C2", "Plants!B2", "Shops!A3", undefined])
      expect(brief(await only(book, cell))).toEqual(HUB);
  });

  test("goes on to another sheet from a table that ends in capacities", async () => {
    const book = bookOf("|North|South|Supply;Ayr|2|4|30;Bath|3|1|40;Capacity|35|35", {
      Out: "|Cork|Derby;North|4|5;South|6|2;Demand|20|25",
    });
    expect(brief(await only(book, "B2")).places).toContain("North throughput 35");
  });

  test("has the products of lists on other sheets, from a click on lanes that would make a table", async () => {
    const book = bookOf("From|To|Cost;Ayr|Cork|4;Ayr|Derby|6;Bath|Cork|5;Bath|Derby|3", {
      Plants: "Product|Plant|Supply;Figs|Ayr|30;Pears|Bath|40",
      Shops: "Product|Shop|Demand;Pears|Cork|20;Figs|Derby|25",
    });
    for (const cell of ["C2", "Shops!C2"])
      expect((await only(book, cell, { chains: true })).chain!.products).toHaveLength(2);
  });

  test("takes nothing from another exercise that uses the same names", async () => {
    const book = bookOf(STAGES, { Other: "|Cork|Derby|Supply;Ayr|1|1|99;Bath|1|1|99;Demand|7|8" });
    expect(brief(await only(book, "B2"))).toEqual(HUB);
    expect((await only(book, "Other!B2")).kind).toBe("table");
  });

  test("with two sets of costs is offered both ways", async () => {
    const book = bookOf(`${STAGES};;Costs next year|Cork|Derby;Hub|6|7`);
    const routes = (await findProblemsAt(book, at("B2"))).map(
      ({ ranges }) => isNetwork(ranges) && areaName(ranges.routes[1]),
    );
    expect(routes).toEqual(["Sheet1!A5:C7", "Sheet1!A9:C10"]);
  });

  test("of distances takes the rate on its sheet", async () => {
    const sheet = `Cost per km|0.5;;From|To|km;Ayr|Hub|4;Bath|Hub|6;Hub|Cork|8;Hub|Derby|10;;${HUB_PLACES}`;
    expect(brief(await only(sheet, "A4"))).toEqual(HUB);
  });

  test("is found with a typing slip, which reading it then names", async () => {
    await expect(only(`${HUB_ROUTES.replace("Derby", "Debry")};;${HUB_PLACES}`, "A2")).rejects.toThrow(
      /"Debry".*slip for "Derby"/,
    );
  });

  test("is found in a list that is too sparse for a table", async () => {
    const size = 3200;
    const lines = Array.from({ length: size }, (_, at) => `P${at}|C${at}|2||P${at}|5||C${at}|3`);
    const found = await only(`From|To|Cost||Plant|Supply||Customer|Demand;${lines.join(";")}`, "A2");
    expect(solveNetwork(found.network).total).toBe(6 * size);
  });

  test("of sites that are also customers makes each site open to serve itself", async () => {
    const found = await only("km|A|B|C;A|0|1|9;B|1|0|9;C|9|9|0;;Town|Demand|Fixed cost;A|1|5;B|2|5;C|1|5", "B2");
    expect(brief(found).routes).toEqual(expect.arrayContaining(["A>A (demand) 0", "B>A (demand) 1"]));
    expect(brief(found).places).toEqual(
      expect.arrayContaining(["A supply Infinity fixedCost 5", "A (demand) demand 1"]),
    );
  });
});

const TABLE = "|Cork|Derby|Supply|#;Ayr|4|6|30|1;Bath|5|3|40|2;Demand|20|25";
const totalOf = ({ table }) => solve(table.problem, { method: "optimal" }).total;

describe("a table", () => {
  test.each([
    ["the same numbers on both sides", "|1|2|3|Supply;1|4|6|1|30;2|5|3|2|40;3|2|2|9|5;Demand|20|25|5"],
    ["the same towns on both sides", "|Ayr|Bath|Supply;Ayr|1|6|30;Bath|5|1|40;Demand|20|25"],
    ["a numbered list", "From|To|Cost||Plant|Supply||Shop|Demand;1|1|4||1|30||1|20;1|2|6||2|40||2|25;2|1|5;2|2|3"],
    [
      "lists that share their headings",
      "|Cork|Derby;Ayr|4|6;Bath|5|3;;Plant|Staff|Area|Supply;Ayr|7|90|30;Bath|8|70|40;;Shop|Staff|Area|Demand;Cork|3|20|20;Derby|4|60|25",
    ],
  ])("stays a table with %s", async (_, sheet) => {
    const book = bookOf(sheet);
    for (const readings of [await findProblemsAt(book, at("C2")), await findProblemsIn(book)])
      expect(new Set(readings.map(({ ranges }) => isNetwork(ranges)))).toEqual(new Set([false]));
  });

  test("that is plain costs no more calls than the table finder makes", async () => {
    const { book, meter } = metered(bookOf(TABLE, { Other: STAGES }));
    await findProblemsAt(book, at("B2"));
    expect(meter.calls).toBe(2);
  });

  test.each([
    ["beside it", TABLE.replace("#", "Production cost")],
    [
      "in a list in another order",
      "|Cork|Derby;Ayr|4|6;Bath|5|3;Demand|20|25;;Plant|Supply|Cost per unit;Bath|40|2;Ayr|30|1",
    ],
    ["under it, with sources in columns", "|Ayr|Bath|Demand;Cork|4|5|20;Derby|6|3|25;Supply|30|40;Production cost|1|2"],
    [
      "in two parts",
      "|Cork|Derby|Supply|Production cost|Handling cost;Ayr|4|6|30|0.5|0.5;Bath|5|3|40|2|0;Demand|20|25",
    ],
    [
      "beside a list of routes",
      "From|To|Cost;Ayr|Cork|4;Ayr|Derby|6;Bath|Cork|5;Bath|Derby|3;;Plant|Supply|Production cost;Ayr|30|1;Bath|40|2;;Shop|Demand;Cork|20;Derby|25",
    ],
  ])("takes a cost at the source %s", async (_, sheet) => {
    const found = await only(sheet, "C2");
    expect(found.table.costParts).toEqual({ sourceCosts: [1, 2] });
    expect([totalOf(found), noticesOf(found)]).toEqual([20 * 5 + 25 * 5, []]);
  });

  test("takes a source's cost off a profit", async () => {
    const found = await only(TABLE.replace("#", "Production cost"), "B2", { objective: "max" });
    expect(found.table.problem.costs).toEqual([
      [3, 5],
      [3, 1],
    ]);
  });

  test("with fixed costs is a network of candidate sites", async () => {
    expect(brief(await only(TABLE.replace("#", "Fixed cost"), "B2")).places).toContain("Bath supply 40 fixedCost 2");
  });

  test.each([
    ["Miles", "Cost per mile|0.5", { rate: 0.5 }],
    ["Miles", "Cost per mile|0.5;Loading fee|3", { rate: 0.5, sourceCosts: [3, 3] }],
    ["Distance", "Rate|2", { rate: 2 }],
    ["Miles", "Cost per km|0.5", undefined],
    ["Miles", "Cost per 100 miles|50", undefined],
    ["Cost", "Cost per mile|0.5", undefined],
    ["Miles", "Road, per mile|0.5;Rail, per mile|0.4", undefined],
  ])("of %s with %s has the parts %j", async (caption, cells, parts) => {
    const found = await only(`${caption}|Cork|Derby|Supply;Ayr|4|6|30;Bath|5|3|40;Demand|20|25;;;${cells}`, "B2");
    expect(found.table.costParts).toEqual(parts);
  });
});

describe("a matrix with no amounts", () => {
  test("is an assignment, square or not", async () => {
    const found = await only("|Job 1|Job 2|Job 3;Ann|4|1|6;Bob|2|3|9", "B2");
    expect([found.table.assignment, totalOf(found)]).toEqual([true, 3]);
    expect(noticesOf(found)).toEqual([{ area: at("B2:D3"), message: expect.stringMatching(/read as an assignment/) }]);
  });

  test("is asked about where nothing speaks of assigning", async () => {
    expect(noticesOf(await only("|Cork|Derby;Ayr|4|1;Bath|2|3", "B2"))).toMatchObject([{ asks: true }]);
  });

  test("is no assignment where the sheet speaks of amounts", async () => {
    expect(await findProblemsIn(bookOf("|Job 1|Job 2;Ann|4|1;Bob|2|3;;;;Demand is to follow"))).toEqual([]);
  });
});
