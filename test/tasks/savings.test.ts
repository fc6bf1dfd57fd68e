/** A plan against past shipments, an earlier result and today's sites, from the cells to the page for the board. */
import { writeFileSync } from "node:fs";
import { viewOfGrid } from "../../src/cells/sheet/grid-view";
import { memoryWorkbook } from "../../src/cells/sheet/memory";
import { xlsxBytes } from "../../src/cli/files/write-xlsx";
import { sourceOfReport } from "../../src/input/own-sheets";
import { EMPTY_SHEET, valueOf, type Sheet } from "../../src/report/sheet/sheet";
import { measure } from "../../src/tasks/baseline/measure";
import { baselines, savings } from "../../src/tasks/baseline/savings";
import { solveInstance } from "../../src/tasks/solve/solve-instance";
import { loadInstance } from "../../src/tasks/table";
import { ldvam, ldvamJson } from "../cli/command";
import { scratch } from "../cli/support";

type Rows = (string | number | null)[][];
const path = scratch();

const contextOf = (sheets: Record<string, Rows>) => ({
  book: memoryWorkbook(Object.entries(sheets).map(([name, rows]) => ({ name, rows }))),
  report: () => undefined,
});

async function saved(name: string, sheets: Record<string, Rows>) {
  const all = Object.entries(sheets).map(([name, cells]) => ({
    ...EMPTY_SHEET,
    name,
    blocks: [{ row: 0, column: 0, cells }],
  }));
  writeFileSync(path(name), await xlsxBytes(all));
  return path(name);
}

const textsOf = ({ blocks }: Sheet) => blocks.flatMap(({ cells }) => cells.flat().map(valueOf));
const figuresOf = ({ figures }: { figures: readonly (readonly [string, string])[] }) => Object.fromEntries(figures);

/** The optimum sends Leeds to Hull and Cork to York, for 40 x 2 + 30 x 3 = 170. */
const TABLE: Rows = [
  [null, "Hull", "York", "Supply"],
  ["Leeds", 2, 5, 50],
  ["Cork", 4, 3, 50],
  ["Demand", 40, 30, null],
];
const RANGES = [
  "--sheet",
  "Costs",
  "--costs",
  "B2:C3",
  "--supply",
  "D2:D3",
  "--demand",
  "B4:C4",
  "--method",
  "optimal",
];
const table = {
  fields: { costs: "B2:C3", supply: "D2:D3", demand: "B4:C4" },
  sheet: "Costs",
  options: { objective: "min" },
} as const;
const HEADINGS = ["Shipment", "Date", "Ship from", "Ship to", "Qty", "Freight paid"];
const ofTable = (past: Rows) => savings(contextOf({ Costs: TABLE, Past: past }), { table, baseline: "Past" });

describe("a table", () => {
  const CROSSED: Rows = [
    HEADINGS,
    [80001, "03.11.2026", "cork", "Hull", 25, 110],
    [80002, "14.11.2026", "Cork", "HULL ", 15, 66],
    [80003, "20.11.2026", "Leeds", "York", 30, 144],
    ["Total", null, null, null, 70, 320],
  ];

  test("repeats are added up, and the freight paid stands beside our price", async () => {
    const result = await ofTable(CROSSED);
    expect(figuresOf(result)).toEqual({ Saving: "140", "Past shipments": "310", "Total cost of this plan": "170" });
    expect(result.findings).toEqual([
      "This plan costs 140 (45.16%) less than the past shipments of 2026-11-03 to 2026-11-20, which cost 310 at the same rates.",
      "The supplier changes for 2 customers.",
      "The freight that was paid is 320, and our price for the same shipments is 310, 3.13% less.",
    ]);
    expect(result.moves!.rows).toEqual([
      ["Serve Hull from Leeds instead of Cork", "80"],
      ["Serve York from Cork instead of Leeds", "60"],
    ]);
    expect(result.warnings).toEqual([]);
  });

  test("a title, other headings, shuffled columns and a matrix all give the same saving", async () => {
    const shuffled = [
      ["Lieferungen"],
      [],
      ["Kunde", "Menge", "Werk"],
      ["Hull", 40, "Cork"],
      [],
      ["York", "30", "Leeds"],
    ];
    const matrix = [
      [null, "Hull", "York"],
      ["Leeds", null, 30],
      ["Cork", 40, null],
    ];
    for (const past of [shuffled, matrix]) expect(figuresOf(await ofTable(past)).Saving).toBe("140");
  });

  test("more volume in the past is no saving", async () => {
    const result = await ofTable([
      ["From", "To", "Quantity"],
      ["Leeds", "Hull", 50],
      ["Cork", "York", 50],
    ]);
    expect(figuresOf(result)).toMatchObject({ "Saving on the same demand": "0", "Past shipments": "250" });
    expect(result.findings[1]).toMatch(/delivered 100, and this plan delivers 70, so the difference .* is no saving/);
  });

  test("where the past broke a limit that its demand needed, both sides may break it", async () => {
    const result = await ofTable([
      ["From", "To", "Quantity"],
      ["Cork", "Hull", 90],
      ["Leeds", "York", 30],
    ]);
    // Leeds keeps its 50 and Cork gets 90: 50 x 2 + 40 x 4 + 30 x 3.
    expect(figuresOf(result)).toMatchObject({ "Past shipments": "510", "Best plan for that demand": "350" });
    expect(result.findings.join(" ")).toMatch(
      /break 1 limit: Cork supplies 90, and has only 50\. No plan meets that demand/,
    );
  });

  test("faults are grouped by cause, with their rows, and left out of both sides", async () => {
    const past = [
      ...CROSSED.slice(0, 4),
      [80011, null, "Cork", "Bath", 5],
      [80012, null, "Cork", "Bath", 7],
      [80013, null, "Hull", "York", 2],
      [80014, null, "Cork", "York", "n/k"],
    ];
    const { warnings, figures } = await ofTable(past);
    expect(warnings.map(({ message }) => message)).toEqual([
      '1 row of Past (row 8) was left out for no number as the quantity ("n/k"). Enter the quantities.',
      "2 rows of Past (rows 5 and 6), with a quantity of 12, were left out for a place that the problem does not have (Bath). Spell it as the problem does, or add it.",
      "1 row of Past (row 7), with a quantity of 2, was left out for a lane that has no cost (Hull to York). Add a cost for that lane, and it counts on both sides.",
    ]);
    expect(figures[0]).toEqual(["Saving", "140"]);
  });

  test("the command adds the baseline to --json, and a plan that breaks a supply is not feasible", async () => {
    const greedy = [
      ["From", "To", "Quantity"],
      ["Leeds", "Hull", 40],
      ["Leeds", "York", 30],
    ];
    const file = await saved("table.xlsx", { Costs: TABLE, Past: CROSSED, Greedy: greedy });
    const baselineOf = async (text: string) => (await ldvamJson("solve", file, ...RANGES, "--baseline", text)).baseline;
    expect(await baselineOf("Past")).toEqual({ total: 310, feasible: true, saving: 140 });
    expect(await baselineOf("Greedy!A1:C3")).toEqual({ total: 230, feasible: false, saving: 60 });
  });

  test("last week's result splits the change into volume, rates and routing", async () => {
    await ldvam("solve", await saved("week1.xlsx", { Costs: TABLE }), ...RANGES, "--out", path("plan1.xlsx"));
    // York has left and Bath has come. Hull needs 5 more, Leeds is dearer, and Cork is now the cheaper.
    const week2 = [
      [null, "Hull", "Bath", "Supply"],
      ["Leeds", 6, 1, 50],
      ["Cork", 4, 3, 50],
      ["Demand", 45, 10, null],
    ];
    const { out, err } = await ldvam(
      "solve",
      await saved("week2.xlsx", { Costs: week2 }),
      ...RANGES,
      "--baseline",
      path("plan1.xlsx"),
    );
    // Volume: 5 x 6 + 10 - 90. Rates: 40 x (6 - 2). Routing: 45 x (4 - 6).
    expect(out).toMatch(
      /from 170 to 190: .50 from volume, \+160 from rates and .90 from routing\. Newly served: Bath\. Gone: York\./,
    );
    expect(err).toBe("");
  });
});

describe("a supply chain", () => {
  const ROUTES: Rows = [
    ["From", "To", "Cost", "Trip cost", "Trip size"],
    ["Plant", "Old", 1, 50, 40],
    ["Plant", "New", 1, 50, 40],
    ["Old", "Shop", 5, null, null],
    ["New", "Shop", 2, null, null],
  ];
  const PLACES: Rows = [
    ["Place", "Period", "Supply", "Demand", "Opening stock", "Holding cost", "Production cost", "Fixed cost"],
    ["Plant", null, 100, null, null, null, 10, null],
    ["Old", null, null, null, 5, 9, null, 300],
    ["New", null, null, null, null, null, null, 200],
    ["Shop", "2027-01", null, 30, null, null, null, null],
    ["Shop", "2027-02", null, 30, null, null, null, null],
  ];
  const chain = {
    fields: { routes: ["Routes!A1:E5"], places: ["Places!A1:H6"] },
    sheet: "Routes",
    options: { objective: "min" },
  } as const;
  const leg = (from: string, to: string): Rows => [
    ["2026-11-05", from, to, 20],
    ["2026-11-25", from, to, 30],
    [46366, from, to, 40],
  ];
  const PAST = [["Date", "From", "To", "Pallets"], ...leg("Plant", "Old"), ...leg("Old", "Shop")];
  const context = (past = PAST) => contextOf({ Routes: ROUTES, Places: PLACES, Notes: [["Ask Jo"]], Export: past });

  test("an export is offered by itself", async () => {
    expect(await baselines(context(), chain)).toEqual([{ sheet: "Export", isResult: false }]);
  });

  test("other months are solved again for what they delivered, with trucks and without today's stock", async () => {
    const result = await savings(context(), { table: chain, baseline: "Export" });
    // 90 are made at 10 and trunked at 1, in 2 + 1 trucks. Old adds 450 + 300, and New 180 + 200.
    expect(figuresOf(result)).toMatchObject({
      "Past shipments": "1,890",
      "Best plan for that demand": "1,520",
      "Saving on the same demand": "370",
    });
    expect(result.moves!.rows).toEqual([["Open New, and shut Old, moving Shop", "370"]]);
    expect(result.findings.join(" ")).toContain("With today's sites kept, the saving is 0.");

    const [board, plan] = result.sheets;
    expect(board.print).toMatchObject({ landscape: false, breaks: [] });
    expect(board.print!.scale).toBeGreaterThan(0.7);
    expect([board.charts.length, board.pictures!.length]).toEqual([1, 1]);
    expect(textsOf(board)).toEqual(
      expect.arrayContaining(["Saving on the same demand", 370, "Sites", "Assumptions and notes"]),
    );
    expect(
      board.styles.flatMap(({ style }) => style.numberFormat ?? []).filter((format) => /\.0(?!%)/.test(format)),
    ).toEqual([]);
    expect(textsOf(plan)).toEqual(expect.arrayContaining(["Saving by part", "Changes of supplier"]));
  });

  test("one month pays one month's share of the fixed costs", async () => {
    const result = await savings(context(PAST.filter(([date]) => date !== 46366)), {
      table: chain,
      baseline: "Export",
    });
    expect(figuresOf(result)["Past shipments"]).toBe("1,050");
  });

  test("an export of the last leg alone has its warehouse fed in the cheapest way", async () => {
    const lastLeg = PAST.filter(([, from]) => from !== "Plant");
    const result = await savings(context(lastLeg), { table: chain, baseline: "Export" });
    expect(figuresOf(result)).toMatchObject({ "Past shipments": "1,890", "Saving on the same demand": "370" });
    expect(result.findings.join(" ")).toContain("No shipment goes to Old, so the baseline is taken to supply it");
  });

  test("what a warehouse sent from its stock is free on both sides, and that is said", async () => {
    const result = await savings(context([...PAST, ["2026-11-02", "Old", "Shop", 4]]), {
      table: chain,
      baseline: "Export",
    });
    expect(figuresOf(result)["Past shipments"]).toBe("1,910");
    expect(result.findings.join(" ")).toContain("Old sent 4 that no shipment had brought there.");
  });
});

test("a choice of sites is measured against today's, and not against all being open", async () => {
  const context = contextOf({
    Routes: [
      ["From", "To", "Cost"],
      ["Old", "Shop", 5],
      ["New", "Shop", 2],
      ["Far", "Shop", 9],
    ],
    Places: [
      ["Place", "Supply", "Demand", "Fixed cost"],
      ["Old", 99, null, 300],
      ["New", 99, null, 200],
      ["Far", 99, null, 900],
      ["Shop", null, 10, null],
    ],
  });
  const request = {
    fields: { routes: ["Routes!A1:C4"], places: ["Places!A1:D5"] },
    sheet: "Routes",
    options: { objective: "min" },
  } as const;
  const instance = { ...(await loadInstance(context, request)), existing: ["Old"] };
  for (const singleSource of [false, true]) {
    const { sentences } = (await solveInstance(instance, { singleSource })).report();
    expect(sentences).toContain("It costs 130 (37.14%) less than keeping today's sites.");
  }
  const { baseline } = await measure(instance, await solveInstance(instance, { measured: true }), undefined, {});
  expect(baseline).toMatchObject({ kind: "sites", saving: 130, changes: { opened: ["New"], shut: ["Old"] } });
});

test("a very long list also has a sheet of its own, and no sheet of a result is taken for a problem", async () => {
  const towns = Array.from({ length: 70 }, (_, at) => [`Town ${at}`, at, 70 - at, 1]);
  const context = contextOf({ Costs: [[null, "Leeds", "Cork", "Demand"], ...towns, ["Supply", 50, 50, null]] });
  const fields = { costs: "B2:C71", supply: "B72:C72", demand: "D2:D71" };
  const { sheets } = await savings(context, { table: { ...table, fields }, baseline: "" });
  expect(sheets.map(({ name }) => name)).toEqual(["Summary", "Optimal plan", "Shipments"]);
  expect(sheets[2]).toMatchObject({ filter: { row: 3, rows: 71 }, frozen: { rows: 4 } });
  for (const sheet of sheets) {
    const rows: Rows = [];
    for (const { row, column, cells } of sheet.blocks)
      cells.forEach((line, down) =>
        line.forEach((cell, across) => ((rows[row + down] ??= [])[column + across] = valueOf(cell) ?? null)),
      );
    const area = { sheet: sheet.name, row: 0, column: 0, rows: rows.length, columns: 9 };
    const [grid] = await contextOf({ [sheet.name]: rows }).book.read([area]);
    expect(sourceOfReport(viewOfGrid(grid, "costs", area))?.sheet).toBe("Costs");
  }
});
