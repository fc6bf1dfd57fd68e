/** Rules, tenders and shortages, from the cells to the result. The small totals are worked out in the comments. */
import { writeFileSync } from "node:fs";
import { areaName } from "../../src/cells/sheet/area";
import { memoryWorkbook } from "../../src/cells/sheet/memory";
import { xlsxBytes } from "../../src/cli/files/write-xlsx";
import { decode, encode } from "../../src/excel/saved/format";
import { findProblemsAt, findProblemsIn } from "../../src/input/find/problems";
import { convertRanges } from "../../src/input/ranges";
import type { RuleText } from "../../src/input/rule-text";
import { EMPTY_SHEET, valueOf } from "../../src/report/sheet/sheet";
import { noticesOf } from "../../src/tasks/instance";
import { ruleChoices } from "../../src/tasks/rules/choices";
import { ruleSweep } from "../../src/tasks/scenarios";
import { solve } from "../../src/tasks/solve/solve";
import { loadInstance, type TableRequest } from "../../src/tasks/table";
import { ldvam, ldvamJson } from "../cli/command";
import { scratch } from "../cli/support";
import { MANUAL } from "../support/manual";
import { type Rows, SHORTAGE, TENDER } from "./support";

type Sheets = Record<string, Rows>;
type Options = Partial<TableRequest["options"]>;

const path = scratch();
const bookOf = (sheets: Sheets) => memoryWorkbook(Object.entries(sheets).map(([name, rows]) => ({ name, rows })));

/** The problem as the pane would state it after a click on the first sheet. */
async function stated(sheets: Sheets, options: Options = {}) {
  const book = bookOf(sheets);
  const [sheet] = Object.keys(sheets);
  const [reading] = await findProblemsAt(book, { sheet, row: 1, column: 1, rows: 1, columns: 1 });
  const table: TableRequest = {
    fields: convertRanges(reading.ranges, areaName),
    sheet,
    options: { objective: "min", sourcesInColumns: reading.sourcesInColumns, ...options },
  };
  return { context: { book, report: () => undefined }, table };
}

async function solved(sheets: Sheets, options?: Options, method = "optimal") {
  const { context, table } = await stated(sheets, options);
  const result = await solve(context, { table, method, optimumSheet: false, live: false });
  return { ...result, warnings: [...noticesOf(await loadInstance(context, table)), ...result.warnings] };
}

const HEADINGS = ["Rule", "For each", "Where", "Measure", "At least", "At most"];

/** Without rules all goes by road, from Leeds to Hull and from Cork to York: 40 x 2 + 30 x 3 = 170, with 700 of CO2. */
const NETWORK: Sheets = {
  Lanes: [
    ["From", "To", "Mode", "Cost", "CO2 (kg)"],
    ["Leeds", "Hull", "Road", 2, 10],
    ["Leeds", "Hull", "Rail, slow", 3, 2],
    ["Leeds", "York", "Road", 5, 10],
    ["Cork", "Hull", "Road", 4, 10],
    ["Cork", "York", "Road", 3, 10],
    ["Cork", "York", "Rail, slow", 6, 2],
  ],
  Plants: [
    ["Plant", "Supply"],
    ["Leeds", 100],
    ["Cork", 100],
  ],
  Customers: [
    ["Customer", "Region", "Demand"],
    ["Hull", "East", 40],
    ["York", "North and West", 30],
  ],
};

/** The same optimum. */
const TABLE: Sheets = {
  Costs: [
    [null, "Hull", "York", "Supply"],
    ["Leeds", 2, 5, 100],
    ["Cork", 4, 3, 100],
    ["Demand", 40, 30, null],
  ],
};

describe("a rule in the user's headings", () => {
  test.each<[RuleText, number, string]>([
    // Each unit by rail to Hull saves 8 of CO2 for 1.
    [{ measure: "co2", atMost: 540 }, 190, "Overall, the total CO2 (kg) is at most 540."],
    [
      { where: "mode = rail, slow", measure: "Share", atLeast: 0.5 },
      205,
      "Overall, the share where Mode is Rail, slow is at least 50%.",
    ],
    [
      { each: "Customer", where: "Mode is not Road", measure: "Share", atLeast: 10 },
      183,
      "For each customer, the share where Mode is not Road is at least 10%.",
    ],
    [
      { where: "Region = North and West and CO2 < 5", measure: "Quantity", atLeast: 10 },
      200,
      "Overall, the quantity where Region is North and West and CO2 (kg) is below 5 is at least 10.",
    ],
    [
      { where: "to.Region = East; From = Cork or Leeds; Cost >= 4", measure: "Units", atLeast: 5, atMost: 5 },
      180,
      "Overall, the quantity where To Region is East and From is Cork or Leeds and Cost is at least 4 is exactly 5.",
    ],
    // Leeds alone costs 80 + 150.
    [{ measure: "Number of plants", atMost: 1 }, 230, "Overall, use at most 1 plant."],
    [{ each: "Plant", measure: "Share", atMost: 0.5 }, 180, "Overall, each plant's share is at most 50%."],
  ])("%j costs %d", async (text, total, sentence) => {
    const result = await solved(NETWORK, { rules: [text] });
    expect(result.total).toBe(total);
    expect(result.tables[0].rows[0][0]).toBe(sentence);
  });

  test("a column is no longer called unused once a rule names it, and is totalled with no limit", async () => {
    expect((await solved(NETWORK)).warnings).toEqual([expect.objectContaining({ kind: "not-used" })]);
    const { warnings, tables, total } = await solved(NETWORK, { rules: [{ measure: "CO2" }] });
    expect({ warnings, total }).toEqual({ warnings: [], total: 170 });
    expect(tables[0].rows).toEqual([["CO2 (kg)", "700", "10"]]);
  });

  test("a sheet may have a title, other words, another order and empty rows, and each rule is priced", async () => {
    const Regeln = [
      ["Unsere Regeln"],
      [],
      ["Höchstens", "Kennzahl", "Regel"],
      ["540", "CO2", "Klima"],
      [],
      [2, "Anzahl Plant", "Werke"],
    ];
    const { total, tables } = await solved({ ...NETWORK, Regeln }, { rulesAt: "regeln", priceRules: true });
    expect(total).toBe(190);
    expect(tables[0].rows).toEqual([
      ["Klima", "At the limit: 540", "20"],
      ["Werke", "At the limit: 2", "0"],
    ]);
  });

  test("a sheet of rules that was not asked for is a question, and one in another layout is named", async () => {
    const Rules = [HEADINGS, ["One plant", null, null, "Count of From", null, 1]];
    expect((await solved({ ...TABLE, Rules })).warnings).toEqual([
      expect.objectContaining({ kind: "rules", asks: true }),
    ]);
    expect((await solved({ ...TABLE, Rules }, { rulesAt: null })).warnings).toEqual([]);
    expect((await solved({ ...TABLE, Rules: [["Only one plant, please"]] })).warnings[0].message).toMatch(
      /^Not used: Rules!A1/,
    );
  });

  test.each([
    [["Zone", null, "Quantity", null, 1], /^Rules!B2 names "Zone".*"Mode".*"Region"/],
    [[null, "Mode = Air", "Quantity", null, 1], /^Rules!C2 names "Air".*"Road" and "Rail, slow"/],
    [[null, "process.exit(1)", "Quantity", null, 1], /^Rules!C2 .*compares nothing/],
    [[null, "constructor = 1", "Quantity", null, 1], /^Rules!C2 names "constructor"/],
    [[null, "CO2 > 99", "Quantity", null, 1], /^Rules!C2 picks nothing/],
    [[null, null, "NOx", null, 1], /^Rules!D2 names "NOx".*"CO2 \(kg\)"/],
    [[null, null, "Count of Mode", 1, null], /^Rules!E2 is a least count/],
    [[null, null, "Quantity", null, "many"], /^Rules!F2 holds "many"/],
    [[null, null, "Quantity", null, null], /^Rules!F2 is blank/],
    [[null, null, "Share", 0.2, null], /^Rules!C2 is blank, so the share is of nothing/],
  ])("the slip in %j names its cell", async (row, message) => {
    await expect(solved({ ...NETWORK, Rules: [HEADINGS, ["Bad", ...row]] }, { rulesAt: "Rules" })).rejects.toThrow(
      message,
    );
  });

  test("a column that both ends have must be named with its end", async () => {
    const Plants = NETWORK.Plants.map((row, at) => [...row, ["Region", "East", "South"][at]]);
    const { context, table } = await stated({ ...NETWORK, Plants });
    const names = (await ruleChoices(context, table)).columns.map(({ name }) => name);
    expect(names.filter((name) => name.includes("Region"))).toEqual(["From Region", "To Region"]);
    const rules = [{ each: "Region", measure: "Quantity", atMost: 50 }];
    await expect(solved({ ...NETWORK, Plants }, { rules })).rejects.toThrow('Write "From Region" or "To Region".');
  });

  test("the workbook keeps the rules as they were stated", () => {
    const rules = [{ each: "Lane", where: "Mode = Rail", measure: "Share", atLeast: 0.2 }];
    const options = {
      objective: "min",
      optimumSheet: true,
      live: false,
      rulesAt: null,
      rules,
      fair: true,
      wholeUnits: true,
    } as const;
    const entries = [{ id: "one", bindings: { routes1: "a" }, options }];
    expect(decode(encode(entries))).toEqual({ state: "ok", entries });
  });

  test("a clash names only the rules that are in it", async () => {
    const Rules = [
      HEADINGS,
      ["Two plants", null, null, "Count of Plant", null, 2],
      ["Carbon", null, null, "CO2", null, 200],
      ["Hauliers", null, "Mode = Road", "Share", 0.5, null],
    ];
    await expect(solved({ ...NETWORK, Rules }, { rulesAt: "Rules" })).rejects.toThrow(
      'The rules "Carbon" (Rules!A3:F3) and "Hauliers" (Rules!A4:F4) cannot both be kept',
    );
  });

  test("a table keeps its rules, and a starting method says that it knows none", async () => {
    const { total, warnings } = await solved(TABLE, { rules: [{ measure: "Count of sources", atMost: 1 }] }, "ldvam");
    expect(total).toBe(230);
    expect(warnings[0].message).toMatch(/LD-VAM knows no rules.*optimum/);
  });

  test("a table's rules can name the columns beside its amounts", async () => {
    const sheets = {
      Costs: TABLE.Costs.slice(0, 3).map((row) => row.slice(0, 3)),
      Plants: NETWORK.Plants,
      Customers: NETWORK.Customers,
    };
    const { context, table } = await stated(sheets);
    expect((await loadInstance(context, table)).kind).toBe("table");
    expect((await ruleChoices(context, table)).columns).toContainEqual({
      name: "Region",
      isNumeric: false,
      values: ["East", "North and West"],
    });
    expect(
      (await solved(sheets, { rules: [{ where: "Region = East and Plant = Cork", measure: "Quantity", atLeast: 10 }] }))
        .total,
    ).toBe(190);
  });

  test("whole units leave a whole table to its own engine, and round a rule's plan", async () => {
    const { context, table } = await stated(TABLE, { wholeUnits: true });
    expect((await loadInstance(context, table)).kind).toBe("table");
    const rules = [{ measure: "CO2", atMost: 690 }];
    expect((await solved(NETWORK, { rules })).total).toBe(171.25);
    expect((await solved(NETWORK, { rules, wholeUnits: true })).total).toBe(172);
  });

  test("a chain's rule holds in each period", async () => {
    const Customers = [
      ["Customer", "Month", "Demand"],
      ["Hull", "Jan", 40],
      ["York", "Jan", 30],
      ["Hull", "Feb", 40],
      ["York", "Feb", 30],
    ];
    const rule = { measure: "CO2", atMost: 540 };
    expect((await solved({ ...NETWORK, Customers }, { rules: [{ ...rule, each: "Month" }] })).total).toBe(380);
    expect((await solved({ ...NETWORK, Customers }, { rules: [{ ...rule, where: "Month = Feb" }] })).total).toBe(360);
  });

  // Today costs 40 x 4 + 30 x 5 = 310. Moving Hull saves 80, and York 60 more.
  const Past = [
    ["From", "To", "Quantity"],
    ["Cork", "Hull", 40],
    ["Leeds", "York", 30],
  ];

  test("past shipments give the key Today, and a sweep shows what each move saves", async () => {
    const rules = [{ where: "Today = No", measure: "Count of To", atMost: 0 }];
    const { context, table } = await stated({ ...TABLE, Past }, { rules, todayAt: "Past" });
    const { tables, sheets } = await ruleSweep(context, { table, limit: 0, range: { first: 0, last: 2, points: 11 } });
    expect(tables[0].rows.map((row) => row.slice(0, 2).join())).toEqual(["Base,310", "0,310", "1,230", "2,170"]);
    expect(sheets[0].charts).toHaveLength(1);
  });

  test("the command takes Today from its baseline", async () => {
    const Rules = [HEADINGS, ["One move", null, "Today = No", "Count of To", null, 1]];
    const sheets = Object.entries({ ...TABLE, Past, Rules }).map(([name, cells]) => ({
      ...EMPTY_SHEET,
      name,
      blocks: [{ row: 0, column: 0, cells }],
    }));
    writeFileSync(path("moves.xlsx"), await xlsxBytes(sheets));
    expect(await ldvamJson("solve", path("moves.xlsx"), "--rules", "Rules", "--baseline", "Past")).toMatchObject({
      total: 230,
      baseline: { total: 310 },
    });
  });
});

describe("a tender", () => {
  test("gives its award with the rules and whole loads, against the current rates", async () => {
    const { code, out, err } = await ldvam("solve", TENDER, "--rules", "Rules", "--whole-units");
    expect({ code, err }).toEqual({ code: 0, err: "" });
    expect(out).toMatch(/^8 carriers, 60 lanes, 374 bids/);
    expect(out).toMatch(/Total cost: 14,045,641 .*15,794,103 at current rates/s);
  });

  test("is not called optimal when a starting method awards it", async () => {
    const { out } = await ldvam("solve", TENDER, "--no-rules", "--method", "ldvam");
    expect(out).toMatch(/above the proven optimum.*at current rates/s);
    expect(out).not.toContain("This plan is optimal");
  });

  test("names the rules that the command was not asked to keep", async () => {
    expect((await ldvam("solve", TENDER)).err).toMatch(
      /^note: Rules!A1:F4 holds rules, which are not being kept.*--rules/,
    );
  });

  /** Ace takes Leeds to Hull and Bolt the other, for 10 x 4 + 20 x 6 = 160. Today costs 10 x 5 + 20 x 8 = 210. */
  const BIDS: Rows = [
    ["Lane ID", "Origin", "Destination", "Annual volume", "Current rate", "Carrier", "Bid"],
    [1, "Leeds", "Hull", 10, 5, "Ace", 4],
    [1, "Leeds", "Hull", 10, 5, "Bolt", 5],
    [2, "Cork", "Hull", 20, 8, "Ace", null],
    [2, "Cork", "Hull", 20, 8, "Bolt", 6],
  ];
  test.each<[string, Sheets]>([
    ["on one sheet, with a lane left blank", { Bids: BIDS }],
    [
      "with no ids for its lanes",
      {
        Bids: BIDS.map((row, at) => [row[1], row[2], row[5], at === 0 ? "Rate" : row[6]]),
        Lanes: [0, 1, 3].map((at) => BIDS[at].slice(1, 5)),
      },
    ],
  ])("is read %s", async (_, sheets) => {
    const { total, sentences, warnings, sheets: written } = await solved(sheets);
    expect({ total, warnings }).toEqual({ total: 160, warnings: [] });
    expect(sentences[1]).toBe("It costs 50 (23.81%) less than the 210 at current rates.");
    // The award is not found as a second list of bids.
    const Award: Rows = [];
    for (const { row, cells } of written[1].blocks)
      cells.forEach((line, at) => (Award[row + at] ??= line.map((cell) => valueOf(cell) ?? null) as Rows[0]));
    expect(await findProblemsIn(bookOf({ ...sheets, Award: Array.from(Award, (row = []) => row) }))).toHaveLength(1);
  });

  test("says on which lane the incumbent did not bid", async () => {
    const Bids = BIDS.map((row, at) => [...row, at === 0 ? "Incumbent" : "Ace"]);
    const rules = [{ each: "Lane ID", where: "Carrier = Incumbent", measure: "Share", atLeast: 0.2 }];
    await expect(solved({ Bids }, { rules })).rejects.toThrow("No route of 2 has Carrier = Incumbent.");
  });
});

describe("a shortage", () => {
  test("is shared by priority, least fill rate and fairness", async () => {
    const { out, err } = await ldvam("solve", SHORTAGE, "--fair");
    expect(err).toBe("");
    expect(out).toMatch(/Priority 3 +973 .*Total cost: 70,251\.425/s);
    expect(out).toContain("Not all demand can be met. Every least fill rate is met. Each priority gets as much");
  });

  const PLANTS = [
    ["Plant", "Supply"],
    ["Leeds", 20],
    ["Cork", 15],
  ];

  test("of a plain table is shared evenly", async () => {
    // Each gets half.
    const Costs = TABLE.Costs.map((row, at) => [...row.slice(0, 3), [row[3], 30, 5, null][at]]);
    const { total, tables, sheets } = await solved({ Costs }, { fair: true });
    expect(total).toBe(20 * 2 + 10 * 5 + 5 * 3);
    expect(tables[0].rows).toEqual([["All", "35", "50%", "50%"]]);
    expect(sheets[0].charts).toMatchObject([{ title: "Fill rates" }]);
  });

  test.each([
    ["Priority", "Min fill rate", 0.25],
    ["Priorität", "Mindestlieferquote", "25%"],
    ["Prioridad", "Nivel de servicio mínimo", 25],
  ])("reads %s and %s", async (priority, least, quarter) => {
    // Hull gets its quarter, and York the other 25.
    const Customers = [
      ["Customer", priority, least, "Demand"],
      ["Hull", 2, quarter, 40],
      ["York", 1, null, 30],
    ];
    const { total, warnings } = await solved({
      ...NETWORK,
      Lanes: NETWORK.Lanes.map((row) => row.slice(0, 4)),
      Plants: PLANTS,
      Customers,
    });
    expect({ total, warnings }).toEqual({ total: 10 * 2 + 10 * 5 + 15 * 3, warnings: [] });
  });

  test("reads priorities in words, and leaves a table that has enough for everyone a table", async () => {
    const Costs = TABLE.Costs.slice(0, 3).map((row) => row.slice(0, 3));
    const Customers = [
      ["Customer", "Priority", "Demand"],
      ["Hull", "Low", 40],
      ["York", "High", 30],
    ];
    // York gets its 30, and Hull the other 5.
    expect((await solved({ Costs, Plants: PLANTS, Customers })).total).toBe(15 * 3 + 15 * 5 + 5 * 2);
    const { context, table } = await stated({ Costs, Plants: NETWORK.Plants, Customers });
    expect((await loadInstance(context, table)).kind).toBe("table");
  });

  test("claims nothing of the priorities of customers that have shortage costs", async () => {
    const Customers = [
      ["Customer", "Priority", "Shortage cost", "Demand"],
      ["Hull", 1, 1, 40],
      ["York", 2, 50, 30],
    ];
    const { sheets } = await solved({ ...NETWORK, Lanes: NETWORK.Lanes.map((row) => row.slice(0, 4)), Customers });
    const text = JSON.stringify(sheets);
    expect(text).toContain("Some demand is left unmet. A customer with a shortage cost is served only where that pays");
    expect(text).not.toMatch(/Not all demand can be met|as much as it can/);
  });

  test("refuses a fill rate above 100% at its cell", async () => {
    const Customers = [
      ["Customer", "Min fill rate", "Demand"],
      ["Hull", 0.5, 40],
      ["York", 90, 30],
    ];
    await expect(solved({ ...NETWORK, Plants: PLANTS, Customers })).rejects.toThrow(
      /^Customers!B3 is a least fill rate of 90/,
    );
  });
});

describe("the manual's example", () => {
  /** Each table that stands under a bold name, as a sheet. */
  function sheetsOfPage(name: string): Sheets {
    const { text } = MANUAL.find(({ path }) => path === `docs/${name}.md`)!;
    const rowsOf = (table: string) =>
      table
        .trim()
        .split("\n")
        .filter((_, at) => at !== 1)
        .map((line) =>
          line
            .split("|")
            .slice(1, -1)
            .map((cell) => cell.trim() || null),
        );
    return Object.fromEntries(
      [...text.matchAll(/^\*\*(\w+)\*\*\n\n((?:\|.*\n)+)/gm)].map(([, sheet, table]) => [sheet, rowsOf(table)]),
    );
  }

  test("of a tender", async () => {
    const sheets = sheetsOfPage("tenders");
    expect((await solved(sheets)).total).toBe(16_000);
    expect(await solved(sheets, { rulesAt: "Rules" })).toMatchObject({
      total: 16_600,
      warnings: [],
      sentences: [expect.anything(), expect.stringContaining("21,000")],
    });
  });

  test("of a shortage", async () => {
    const Lanes = [["From", "To", "Cost"], ...["Hull", "York", "Bath", "Ayr"].map((to, at) => ["Leeds", to, 10 ** at])];
    const sheets = {
      Lanes,
      ...sheetsOfPage("shortages"),
      Plants: [
        ["Plant", "Supply"],
        ["Leeds", 90],
      ],
    };
    expect((await solved(sheets, { fair: true })).total).toBe(40 + 30 * 10 + 12 * 100 + 8 * 1000);
  });
});
