import { existsSync, linkSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { readXlsx, writeXlsx } from "hucre/xlsx";
import { compare } from "../../src/core/compare/compare";
import { EXAMPLES } from "../../src/core/examples";
import { solve } from "../../src/core/solve";
import { ldvam, ldvamJson } from "./command";
import { scratch } from "./support";

const path = scratch();
const PROBLEM = EXAMPLES[1];
const ROWS = [
  [null, "North", "South", "East", "West", "Supply"],
  ...PROBLEM.costs.map((row, index) => [`Mill ${"ABCD"[index]}`, ...row, PROBLEM.supply[index]]),
  ["Demand", ...PROBLEM.demand],
];
const CSV = ROWS.map((row) => row.join(",")).join("\n");
const RANGES = ["--costs", "B2:E5", "--supply", "F2:F5", "--demand", "B6:E6"];

function file(content: string | Uint8Array, name = "table.csv") {
  writeFileSync(path(name), content);
  return path(name);
}

describe("results", () => {
  test("--json is the library's result, and nothing else is printed", async () => {
    expect(await ldvam("solve", file(CSV), "--json")).toEqual({
      code: 0,
      out: `${JSON.stringify(solve(PROBLEM))}\n`,
      err: "",
    });
    expect(await ldvamJson("solve", file(CSV), ...RANGES, "--method", "VAM", "--max")).toEqual(
      solve({ ...PROBLEM, objective: "max" }, { method: "vam" }),
    );
  });

  test("the plan is readable", async () => {
    const table = ",Köln,東京,Supply\nLeeds,1.5,4,1200\nOslo,2,9,900\nDemand,1000,1000";
    expect((await ldvam("solve", file(table), "--method", "nwc")).out).toBe(
      [
        "2 sources, 2 destinations, supply 2,100, demand 2,000",
        "  Costs   table!B2:C3",
        "  Supply  table!D2:D3",
        "  Demand  table!B4:C4",
        "",
        "From   To    Quantity  Unit cost   Cost",
        "Leeds  Köln     1,000        1.5  1,500",
        "Leeds  東京       200          4    800",
        "Oslo   東京       800          9  7,200",
        "",
        "Unused supply  Quantity",
        "Oslo                100",
        "",
        "Total cost: 9,500 (North-west corner)",
        "North-west corner is 3,600 (61.02%) above the proven optimum.",
        "Unused supply: 100, at 1 source.",
        "--method optimal gives the plan that reaches 5,900.",
        "",
      ].join("\n"),
    );
  });

  test("control characters in labels do not reach the terminal", async () => {
    const marked = CSV.replace("North", "No\x1b[2J\u202erth");
    const plan = await ldvam("solve", file(marked));
    const fault = await ldvam("solve", file(marked.replace(",7,", ",\x1b[2J,")), ...RANGES);
    expect(plan.out).toContain("No\\u001b[2J");
    expect(fault.err).toContain("\\u001b[2J");
    expect((plan.out + fault.err).replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202e]/u);
  });

  test("compare gives the library's rows, and says what ties are worth", async () => {
    const untimed = ({ optimum, rows }: ReturnType<typeof compare>) => [
      optimum,
      rows.map((row) => ({ ...row, milliseconds: 0 })),
    ];
    expect(untimed(await ldvamJson("compare", file(CSV)))).toEqual(untimed(compare(PROBLEM)));
    const { out } = await ldvam("compare", file(CSV), "--out", path("compared.xlsx"));
    expect(out).toMatch(/ nwc +540 +130 +31.71% /);
    expect(out).toContain("from 410 to 495");
    expect((await readXlsx(readFileSync(path("compared.xlsx")))).sheets).toMatchObject([
      { name: "Comparison", charts: [{}] },
    ]);
  });

  test("limits mean the optimum", async () => {
    const table = file("1,2,10,,4,\n3,1,10,,,\n10,10,,,,\n,,,,,\n,,,,,7");
    const ranges = ["--costs", "A1:B2", "--supply", "C1:C2", "--demand", "A3:B3"];
    expect(await ldvamJson("solve", table, ...ranges, "--capacities", "E1:F2")).toMatchObject({
      method: "optimal",
      total: 38,
    });
    expect(await ldvamJson("solve", table, ...ranges, "--minimums", "E5:F6")).toMatchObject({
      method: "optimal",
      total: 41,
    });
  });

  test("an infeasible table is explained in its own labels, and can be shipped in part", async () => {
    const table = file(",Ayr,Bath,Cork,Supply\nYork,4,-,-,5\nHull,6,-,-,5\nRye,1,2,3,10\nDemand,8,6,6");
    const { code, out, err } = await ldvam("solve", table, "--json");
    expect([code, out]).toEqual([2, ""]);
    expect(err).toMatch(/Bath and Cork need 12, but only Rye reaches them, with 10[^]*--ship-most/);
    expect(await ldvamJson("solve", table, "--ship-most")).toMatchObject({ total: 62, unmetDemand: [0, 0, 2] });
  });

  test("a stand-in cost that the plan pays gets a note", async () => {
    const { err } = await ldvam("solve", file(",A,B,Supply\nX,1,999,10\nY,2,3,5\nDemand,5,10"), "--json");
    expect(err).toMatch(/^note: The plan uses X to B at 999/);
  });
});

describe("choosing the table", () => {
  const doubled = ROWS.map((row, at) => row.map((cell, column) => (at % 5 && column % 5 ? Number(cell) * 2 : cell)));
  const twoTables = async () =>
    file(
      await writeXlsx({
        sheets: [
          { name: "Road", rows: ROWS },
          { name: "Rail", rows: doubled },
        ],
      }),
      "two.xlsx",
    );

  test("with two readings it stops, and the flags that it prints give each", async () => {
    const { code, out, err } = await ldvam("solve", await twoTables());
    expect([code, out]).toEqual([1, ""]);
    const totals = [];
    for (const flags of err.match(/--sheet .*/g)!)
      totals.push((await ldvamJson("solve", path("two.xlsx"), ...flags.split(" "))).total);
    expect(totals.sort()).toEqual([1, 2].map((times) => times * solve(PROBLEM).total));
  });

  test("--sheet, or the sheet of --costs, picks one", async () => {
    const total = 2 * solve(PROBLEM).total;
    expect(await ldvamJson("solve", await twoTables(), "--sheet", "rail")).toMatchObject({ total });
    expect(await ldvamJson("solve", path("two.xlsx"), ...RANGES, "--costs", "Rail!B2:E5")).toMatchObject({ total });
  });

  test("--sources turns a square table", async () => {
    const table = file("1,9\n2,3\n\n10,0\n0,10");
    const ranges = ["--costs", "A1:B2", "--supply", "A4:B4", "--demand", "A5:B5"];
    expect((await ldvamJson("solve", table, ...ranges, "--sources", "rows")).total).toBe(90);
    expect((await ldvamJson("solve", table, ...ranges, "--sources", "columns")).total).toBe(20);
  });

  test("a blank cost is never guessed", async () => {
    const table = file(",A,B,Supply\nX,,4,10\nY,2,3,10\nDemand,10,10");
    expect((await ldvam("solve", table)).err).toMatch(/B2 is blank[^]*--blank closed or --blank zero/);
    expect((await ldvamJson("solve", table, "--blank", "closed")).total).toBe(60);
    expect((await ldvamJson("solve", table, "--blank", "zero")).total).toBe(30);
  });

  test("nor is a separator that could be either", async () => {
    const table = file(";A;B;Supply\nX;1,250;4000;10\nY;2000;3;10\nDemand;10;10");
    expect((await ldvam("solve", table)).err).toMatch(
      /B2 holds the text "1,250"[^]*--decimal point or --decimal comma/,
    );
    expect((await ldvamJson("solve", table, "--decimal", "comma")).total).toBe(42.5);
    expect((await ldvamJson("solve", table, "--decimal", "point")).total).toBe(12530);
  });

  test.each([
    ["no table", "just,words", [], /No table.*\n.*--costs B2:F5/],
    ["no values", ",,\n", [], /holds no values/],
    ["one range of three", CSV, ["--costs", "B2:E5"], /together/],
    ["a missing sheet", CSV, ["--sheet", "Other"], /no sheet called "Other". The file has "table"/],
    ["a bad range", CSV, [...RANGES, "--supply", "F2:"], /not an address/],
    [
      "the other orientation",
      CSV,
      ["--sources", "columns"],
      /No table was found with its sources in columns[^]*--sources rows/,
    ],
    ["an unknown method", CSV, ["--method", "best"], /no method "best". Use one of: ldvam/],
    ["an unknown flag", CSV, ["--maxi"], /Did you mean --max/],
    [
      "two bad cells",
      CSV.replace(",5,", ",five,").replace(",25", ",-25"),
      RANGES,
      /2 faults:\n(?=[^]*C2 holds)(?=[^]*F3 is -25)/,
    ],
  ])("%s is an error without a stack trace", async (_, content, flags, message) => {
    const { code, out, err } = await ldvam("solve", file(content), ...flags);
    expect([code, out]).toEqual([1, ""]);
    expect(err).toMatch(message);
    expect(err).not.toMatch(/^\s+at /m);
  });
});

describe("--out", () => {
  test("writes the plan and the better optimum, and replaces a file only when forced", async () => {
    const args = ["solve", file(CSV), "--method", "nwc", "--out", file("mine", "plan.xlsx")];
    expect(await ldvam(...args)).toMatchObject({ code: 1, out: "", err: expect.stringContaining("already exists") });
    expect(readFileSync(path("plan.xlsx"), "utf8")).toBe("mine");
    expect((await ldvam(...args, "--force")).code).toBe(0);
    const { sheets } = await readXlsx(readFileSync(path("plan.xlsx")));
    expect(sheets.map(({ name }) => name)).toEqual(["North-west corner plan", "Optimal plan"]);
  });

  test("never overwrites the input, under any of its names", async () => {
    const input = file(await writeXlsx({ sheets: [{ name: "Data", rows: ROWS }] }), "input.xlsx");
    const before = readFileSync(input);
    linkSync(input, path("hard.xlsx"));
    symlinkSync(path(), path("folder"), "junction");
    const otherCase = [path("INPUT.xlsx")].filter(existsSync);
    for (const out of [input, `${path()}/./input.xlsx`, path("hard.xlsx"), path("folder/input.xlsx"), ...otherCase]) {
      expect((await ldvam("solve", input, "--out", out, "--force")).err).toContain("is the input file");
    }
    expect(readFileSync(input)).toEqual(before);
  });

  test.each([
    ["plan.csv", /must end in .xlsx/],
    ["nowhere/plan.xlsx", /Cannot write .*no such file or folder/],
  ])("refuses %s", async (name, message) => {
    expect(await ldvam("solve", file(CSV), "--out", path(name))).toMatchObject({
      code: 1,
      err: expect.stringMatching(message),
    });
  });
});
